import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

export const rakujs = fileURLToPath(new URL("../rakujs", import.meta.url));

const OUTPUT_LIMIT = 64 * 2 ** 20;

/** Runs a command to its end, or stops it and its children when it takes too long or prints too much. */
export function execute(command, args, { cwd, seconds = 600 } = {}) {
  const started = performance.now();
  const child = spawn(command, args, { cwd, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const result = { stdout: "", stderr: "", stopped: false };
  const stop = () => {
    result.stopped = true;
    try {
      process.kill(-child.pid, "SIGKILL");
    } catch {
      // It ended in the meantime.
    }
  };
  const timer = setTimeout(stop, seconds * 1000);
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      if (result[stream].length > OUTPUT_LIMIT) stop();
      else result[stream] += text;
    });
  }
  return new Promise((done) => {
    child.on("error", (error) => (result.stderr += error.message));
    child.on("close", (code) => {
      clearTimeout(timer);
      done({ ...result, code, milliseconds: performance.now() - started });
    });
  });
}

/** Prints rows as a Markdown table. */
export function printTable(header, rows) {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...rows].map((row) => `${row[column]}`.length)),
  );
  const rule = widths.map((width, column) =>
    column === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`,
  );
  for (const row of [header, rule, ...rows]) {
    const cells = row.map((cell, column) => `${cell}`[column === 0 ? "padEnd" : "padStart"](widths[column]));
    console.log(`| ${cells.join(" | ")} |`);
  }
}
