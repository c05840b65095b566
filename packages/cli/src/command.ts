import manifest from "../../../package.json" with { type: "json" };
import { HELP } from "./help.ts";
import { printLine, report } from "./report.ts";
import { parseRunArguments } from "./run/arguments.ts";
import { runProgram } from "./run/run.ts";

function run(argv: string[]): void {
  const options = parseRunArguments(argv);
  if (options.show === "help") printLine(HELP.trimEnd(), 1);
  else if (options.show === "version") printLine(`rakujs ${manifest.version}, implementing Raku 6.d`, 1);
  else runProgram(options);
}

export function main(argv: string[]): void {
  try {
    run(argv[0] === "run" ? argv.slice(1) : argv);
  } catch (error) {
    process.exitCode = report(error);
  }
}
