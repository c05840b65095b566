import { writeSync } from "node:fs";
import { CompileError } from "@rakujs/compiler/diagnostics/compile-error.ts";
import { formatDiagnostic } from "@rakujs/compiler/diagnostics/format.ts";
import { UserError } from "./user-error.ts";

const INTERNAL_ERROR = 70;

/** Writes at once, in order with the program's own output. Opening `process.stderr` would also slow the start. */
export function printLine(text: string, descriptor: 1 | 2 = 2): void {
  const bytes = Buffer.from(`${text}\n`);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return;
    }
  }
}

export function describeCompileError({ diagnostic, origin }: CompileError): string {
  return origin ? formatDiagnostic(diagnostic, origin.file, origin.source) : diagnostic.message;
}

/** Says what went wrong, and gives the exit code for it. */
export function report(error: unknown): number {
  if (error instanceof CompileError) {
    printLine(`===SORRY!=== Error while compiling\n${describeCompileError(error)}`);
    return 1;
  }
  if (error instanceof UserError) {
    printLine(error.message);
    return error.exitCode;
  }
  printLine(`Internal error in rakujs; please report it. ${error instanceof Error ? error.stack : error}`);
  return INTERNAL_ERROR;
}
