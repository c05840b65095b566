// `is DEPRECATED`: each use is noted, and reported when the program ends.
import { callsame } from "../dispatch/redispatch.ts";
import { wrap } from "../dispatch/wrap.ts";
import { writeError } from "../host/output.ts";
import { type Attribute, makeAccessor } from "../objects/attribute.ts";
import { afterEndPhasers } from "../process/program.ts";
import { str } from "../protocols/coerce.ts";
import { code } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import type { Type } from "../values/object.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { sourceFrames } from "./frames.ts";

interface Uses {
  alternative: string;
  linesByFile: Map<string, Set<number>>;
}

/** By the description of what is deprecated. */
const seen = /* @__PURE__ */ new Map<string, Uses>();

/** `depth` is how many frames lie between here and the caller. */
function noteUse({ info }: Code, alternative: Value, depth: number): void {
  const frames = sourceFrames(new Error());
  const owner = info?.package?.name ?? (frames[0]?.package || "GLOBAL");
  if (seen.size === 0) afterEndPhasers(() => seen.size > 0 && writeError(`${report()}\n`));
  const description = `${info?.kind} ${info?.name} (from ${owner})`;
  const uses = seen.get(description) ?? { alternative: str(alternative), linesByFile: new Map() };
  seen.set(description, uses);
  const caller = frames.at(depth);
  if (caller)
    uses.linesByFile.set(caller.file, (uses.linesByFile.get(caller.file) ?? new Set()).add(caller.line));
}

/** Describes the uses since the last report. */
function report(): string {
  const sections = [...seen].map(([description, { alternative, linesByFile }]) => {
    const places = [...linesByFile].map(
      ([file, lines]) =>
        `  ${file}, line${lines.size > 1 ? "s" : ""} ${[...lines].sort((a, b) => a - b).join(",")}\n`,
    );
    return `${description} seen at:\n${places.join("")}Please use ${alternative} instead.\n${"-".repeat(80)}`;
  });
  const heading = `Saw ${seen.size} occurrence${seen.size === 1 ? "" : "s"} of deprecated code.`;
  seen.clear();
  return [heading, "=".repeat(80), ...sections].join("\n");
}

/** The routine must be one that can be wrapped. @helper */
export function deprecateRoutine(routine: Code, alternative: Value = "something else"): void {
  const noting = (): Item => {
    noteUse(routine, alternative, 1);
    return callsame();
  };
  wrap(routine, code(noting, { kind: "Block", arity: 0, count: Infinity }));
}

/** @helper */
export function deprecateAttribute(attribute: Attribute, alternative: Value = "something else"): void {
  const accessor = makeAccessor(attribute);
  attribute.read = function (this: Nameds, ...args: Item[]): Item {
    noteUse(accessor, alternative, 0);
    return accessor.apply(this, args);
  };
}

/** @type Deprecation */
export const DeprecationType: Type = /* @__PURE__ */ coreClass("Deprecation", undefined, {
  typeMethods: { report: () => (seen.size === 0 ? Nil : report()) },
});
