import { readFileSync } from "node:fs";
import { decodeSource } from "@rakujs/compiler/parse/source.ts";
import { printProgram } from "@rakujs/compiler/print/print.ts";
import { toModule } from "@rakujs/compiler/units/es-module.ts";
import type { Source } from "@rakujs/compiler/units/session.ts";
import { printLine } from "../report.ts";
import { NodeHost } from "../sources/node-host.ts";
import { explaining } from "../user-error.ts";
import type { RunArguments } from "./arguments.ts";

function readProgram({ code, file = "-" }: RunArguments, host: NodeHost): Source {
  if (code !== undefined) return { file: "-e", source: code };
  if (file !== "-") return host.read(file);
  return {
    file,
    source: decodeSource(
      explaining("Could not read standard input", () => readFileSync(0)),
      file,
    ),
  };
}

/** Adds what `-M`, `-n` and `-p` stand for, without moving a line. */
function surround(source: string, { modules, eachLine }: RunArguments): string {
  if (modules.length === 0 && !eachLine) return source;
  const [version] = /^(?:\s|#.*\n)*use\s+v\d[\w.*+]*\s*;/.exec(source) ?? [""];
  const body = source.slice(version.length);
  const loop = `for lines() -> $_ is copy { ${body}\n${eachLine === "print" ? "; put $_ " : ""}}`;
  return `${version}${modules.map((name) => `use ${name}; `).join("")}${eachLine ? loop : body}`;
}

export function runProgram(options: RunArguments, executable: string): void {
  const host = new NodeHost();
  const session = host.session(options.libraries, options.optimize);
  const program = readProgram(options, host);
  const { runtime } = session;
  runtime.configureProgram({ path: program.file, args: options.args, executable });
  const unit = session.compile({ ...program, source: surround(program.source, options) }, "program", {
    willRun: true,
    doc: options.doc,
  });
  if (options.checkOnly) return printLine("Syntax OK", 1);
  if (options.printsJavaScript) {
    const specifiers = { runtime: "rakujs/runtime", compiler: "rakujs/eval", of: ({ file }: Source) => file };
    return printLine(printProgram(toModule(unit, specifiers).ast).trimEnd(), 1);
  }
  try {
    runtime.startProgram();
    session.run(unit);
  } catch (thrown) {
    runtime.reportUncaught(thrown);
  }
}
