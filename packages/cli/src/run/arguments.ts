// `raku`'s own arguments. The first that is not an option is the program, and all after it are the program's.
import { UserError } from "../user-error.ts";

export interface RunArguments {
  /** The text after `-e`. */
  code?: string;
  /** `-` stands for standard input. */
  file?: string;
  args: string[];
  libraries: string[];
  modules: string[];
  /** `-n` and `-p` */
  eachLine?: "run" | "print";
  checkOnly?: boolean;
  optimize?: boolean;
  printsJavaScript?: boolean;
  /** The renderer after `--doc=`, or `Text`. */
  doc?: string;
  interactive?: boolean;
  show?: "help" | "version";
}

export function usageError(message: string): UserError {
  return new UserError(`${message}\nSee 'rakujs --help'.`, 2);
}

function readLongOption(option: string, parsed: RunArguments): void {
  const [name, value] = option.split(/=(.*)/s) as [string, string?];
  if (name === "--help") parsed.show = "help";
  else if (name === "--version") parsed.show = "version";
  else if (option === "--target=js") parsed.printsJavaScript = true;
  else if (name === "--optimize") parsed.optimize = value !== "off" && value !== "0";
  else if (name === "--doc") parsed.doc = value ?? "Text";
  else if (name === "--repl-mode" && (value === "interactive" || value === "non-interactive"))
    parsed.interactive = value === "interactive";
  else throw usageError(`Illegal option ${option}`);
}

function readShortOptions(cluster: string, rest: string[], parsed: RunArguments): void {
  for (let at = 1; at < cluster.length; at++) {
    const letter = cluster[at];
    if ("eIM".includes(letter)) {
      const value = cluster.slice(at + 1).replace(/^=/, "") || rest.shift();
      if (value === undefined) throw usageError(`Option -${letter} needs a value`);
      if (letter === "e") parsed.code = value;
      else parsed[letter === "I" ? "libraries" : "modules"].push(value);
      return;
    }
    if (letter === "c") parsed.checkOnly = true;
    else if (letter === "n") parsed.eachLine ??= "run";
    else if (letter === "p") parsed.eachLine = "print";
    else if (letter === "h") parsed.show = "help";
    else if (letter === "v") parsed.show = "version";
    else throw usageError(`Illegal option -${letter}`);
  }
}

export function parseRunArguments(argv: string[]): RunArguments {
  const parsed: RunArguments = { args: [...argv], libraries: [], modules: [] };
  const rest = parsed.args;
  while (parsed.code === undefined && /^-./s.test(rest[0] ?? "")) {
    const option = rest.shift()!;
    if (option === "--") break;
    if (option.startsWith("--")) readLongOption(option, parsed);
    else readShortOptions(option, rest, parsed);
  }
  if (parsed.code === undefined) parsed.file = rest.shift();
  return parsed;
}
