// In a bundle the pruned runtime is a closure. A bundler sees only a stand-in module, and shakes that.
import type { Pruned } from "./linked-runtime.ts";

/** The function by which the stand-in takes each export of the runtime, or all of them. */
export const TAKE = "raku$$take";
export const TAKEN = /raku\$\$take\("([\w$]+)"\)/g;

export function runtimeStandIn(exports: Iterable<string>): string {
  return Array.from(exports, (name) => `export const ${name} = /* @__PURE__ */ ${TAKE}("${name}");\n`).join(
    "",
  );
}

/** Nothing comes before the body's first line, so each of its lines keeps its number. */
export function enclosing(name: string, body: string, result: string): string {
  return `const ${name} = (() => { ${body}return ${result};\n})();\n`;
}

export function enclosedRuntime({ code, exports }: Pruned): string {
  return enclosing(
    TAKE,
    `${code}const ${TAKE} = { ${exports} };\n`,
    `(name) => (name ? ${TAKE}[name] : ${TAKE})`,
  );
}
