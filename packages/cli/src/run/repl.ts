// The REPL. Each line is an EVAL in the scope that the lines before it left.
import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setImmediate as nextTurn } from "node:timers/promises";
import { printLine } from "../report.ts";
import { NodeHost } from "../sources/node-host.ts";
import type { RunArguments } from "./arguments.ts";

const HISTORY_SIZE = 1000;
const historyFile = (): string => process.env.RAKUJS_HISTORY ?? join(homedir(), ".rakujs_history");

function readHistory(): string[] {
  try {
    return readFileSync(historyFile(), "utf8").split("\n").filter(Boolean).reverse();
  } catch {
    return [];
  }
}

function saveHistory(lines: string[]): void {
  try {
    writeFileSync(historyFile(), `${lines.toReversed().join("\n")}\n`, { mode: 0o600 });
  } catch {
    // The session goes on without a lasting history.
  }
}

export async function repl({ libraries, modules }: RunArguments, executable: string): Promise<void> {
  const { runtime } = new NodeHost().session(libraries);
  runtime.configureProgram({ path: "interactive", args: [], executable });
  runtime.startProgram();
  for (const name of modules) runtime.replLine(`use ${name}; Nil`, false);

  const terminal = process.stdin.isTTY === true;
  const input = createInterface({
    input: process.stdin,
    output: process.stdout,
    terminal,
    history: readHistory(),
    historySize: HISTORY_SIZE,
  });
  let pending = "";
  const prompt = (): void => {
    input.setPrompt(pending ? "* " : "> ");
    input.prompt();
  };
  input.on("history", saveHistory).on("SIGINT", () => {
    pending = "";
    input.write(null, { ctrl: true, name: "e" });
    input.write(null, { ctrl: true, name: "u" });
    printLine("", 1);
    prompt();
  });

  printLine("rakujs, implementing Raku 6.d. To leave, type 'exit' or ^D.", 1);
  prompt();
  for await (const line of input) {
    const source = `${pending}${line}\n`;
    // While the code runs, it has the terminal: it may read a line, or be interrupted.
    if (terminal) process.stdin.setRawMode(false);
    pending = source.trim() === "" || runtime.replLine(source, true) ? "" : source;
    await nextTurn();
    if (terminal) process.stdin.setRawMode(true);
    prompt();
  }
  printLine("", 1);
  process.exit();
}
