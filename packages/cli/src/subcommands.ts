import { resolve } from "node:path";
import { parseArgs, type ParseArgsConfig } from "node:util";

import { build, type BuildOptions } from "./build/build.ts";
import { buildAndWatch } from "./build/watch.ts";
import { HELP } from "./help.ts";
import { servePlayground, writePlayground } from "./playground.ts";
import { printLine, report } from "./report.ts";
import { usageError } from "./run/arguments.ts";
import { Importer } from "./sources/importer.ts";
import { NodeHost } from "./sources/node-host.ts";

const FLAG = { type: "boolean" } as const;
const LIBRARIES = { include: { type: "string", short: "I", multiple: true } } as const;
const OUT = { out: { type: "string", short: "o" } } as const;
const INTS = { ints: { type: "string" } } as const;

function parse<Options extends ParseArgsConfig["options"]>(args: string[], options: Options) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw usageError((error as Error).message.replace(/\. To specify.*/s, ""));
  }
}

function intsFrom(value: string | undefined): BuildOptions["ints"] {
  if (value === undefined || value === "number" || value === "bigint") return value;
  throw usageError(`--ints takes 'number' or 'bigint', not '${value}'`);
}

async function buildCommand(args: string[]): Promise<void> {
  const flags = { bundle: FLAG, minify: FLAG, analyze: FLAG, watch: { ...FLAG, short: "w" } } as const;
  const { values, positionals: entries } = parse(args, { ...LIBRARIES, ...OUT, ...INTS, ...flags });
  if (values.analyze && !values.bundle) throw usageError("--analyze needs --bundle");
  const options = {
    ...values,
    entries,
    libraries: values.include ?? [],
    out: values.out ?? "dist",
    ints: intsFrom(values.ints),
  };
  await (values.watch ? buildAndWatch(options) : build(new NodeHost(), options));
}

/** Goes on to the other files after an error in one. */
function forEachFile(command: string, files: string[], action: (file: string) => void): void {
  if (files.length === 0) throw usageError(`'rakujs ${command}' needs at least one file`);
  for (const file of files) {
    try {
      action(file);
    } catch (error) {
      process.exitCode = report(error);
    }
  }
}

function checkCommand(args: string[]): void {
  const { values, positionals } = parse(args, LIBRARIES);
  forEachFile("check", positionals, (file) => {
    const host = new NodeHost();
    host.compileEntry(host.session(values.include ?? []), host.read(file));
    printLine(`${file}: Syntax OK`, 1);
  });
}

function typesCommand(args: string[]): void {
  const { values, positionals } = parse(args, { ...LIBRARIES, ...INTS });
  const importer = new Importer({
    lib: values.include,
    ints: intsFrom(values.ints),
    declarations: true,
    specifierOf: String,
  });
  forEachFile("types", positionals, (file) => {
    const { module, diagnostics } = importer.compile(resolve(file));
    for (const { formatted } of diagnostics) printLine(formatted);
    if (module === undefined) process.exitCode = 1;
  });
}

async function playgroundCommand(args: string[]): Promise<void> {
  const { values, positionals } = parse(args, { ...OUT, port: { type: "string" } });
  if (positionals.length > 0)
    throw usageError(`'rakujs playground' takes no argument such as '${positionals[0]}'`);
  const port = values.port === undefined ? undefined : Number(values.port);
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65536))
    throw usageError("--port takes a number up to 65535");
  await (values.out === undefined ? servePlayground(port) : writePlayground(values.out));
}

const COMMANDS = {
  build: buildCommand,
  check: checkCommand,
  types: typesCommand,
  playground: playgroundCommand,
};

export async function runSubcommand(name: keyof typeof COMMANDS, args: string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) printLine(HELP.trimEnd(), 1);
  else await COMMANDS[name](args);
}
