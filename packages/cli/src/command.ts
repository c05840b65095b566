import manifest from "../../../package.json" with { type: "json" };
import { HELP } from "./help.ts";
import { printLine, report } from "./report.ts";
import { parseRunArguments, type RunArguments } from "./run/arguments.ts";
import { runProgram } from "./run/run.ts";

export { enclosedRuntime, runtimeStandIn } from "./build/enclosure.ts";
export { LinkedRuntime } from "./build/linked-runtime.ts";
export { relativePath } from "./build/generate.ts";
export { Importer } from "./sources/importer.ts";

function wantsRepl({ code, file = "-", interactive, checkOnly }: RunArguments): boolean {
  if (code !== undefined || file !== "-" || checkOnly) return false;
  return interactive ?? process.getBuiltinModule("tty").isatty(0);
}

/** Whatever running a program does not need is loaded only when it is asked for. */
async function dispatch(argv: string[]): Promise<void> {
  const [first, ...rest] = argv;
  if (first === "build" || first === "check" || first === "types" || first === "playground")
    return (await import("./subcommands.ts")).runSubcommand(first, rest);
  const options = parseRunArguments(first === "run" ? rest : argv);
  const executable = process.argv[1];
  if (options.show === "help") printLine(HELP.trimEnd(), 1);
  else if (options.show === "version") printLine(`rakujs ${manifest.version}, implementing Raku 6.d`, 1);
  else if (wantsRepl(options)) await (await import("./run/repl.ts")).repl(options, executable);
  else runProgram(options, executable);
}

export function main(argv: string[]): void {
  dispatch(argv).catch((error: unknown) => (process.exitCode = report(error)));
}
