// The life of a main program: its start, its END phasers, and its exit code.
import { dynamicScope } from "../control/dynamic-scope.ts";
import { attempt } from "../control/handlers.ts";
import type { LoopControl } from "../control/loop-control.ts";
import { type RakuException, textOf } from "../errors/exception.ts";
import { exceptionFrom } from "../errors/throw.ts";
import { nodeProcess } from "../host/host.ts";
import { bufferOutput, finishOutput, writeError } from "../host/output.ts";

export interface ProgramSettings {
  /** The source file, or `-e`. */
  path?: string;
  args?: string[];
  /** A command that runs Raku programs. */
  executable?: string;
  /** Gives something to print in place of an uncaught exception's gist. */
  describeUncaught?: (exception: RakuException) => string | undefined;
}

export const programSettings: ProgramSettings = {};

/** `started` is false when the Raku code is a library of a JavaScript program. */
export const program = {
  started: false,
  hooked: false,
  inMain: false,
  exitCode: undefined as number | undefined,
  uncaught: undefined as RakuException | undefined,
};

const exitActions: (() => unknown)[] = [];

/** Thrown by `exit` where there is no process to end. No Raku handler takes it. @helper */
export class ProgramExit {
  readonly code: number;

  constructor(code: number) {
    this.code = code;
  }
}

/** @helper */
export function startProgram(): void {
  if (program.started) return;
  program.started = true;
  const process = nodeProcess();
  if (!process) return;
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 50);
  hookExit();
  bufferOutput(true);
  process.on("uncaughtException", reportUncaught);
}

function hookExit(): void {
  if (!program.hooked) nodeProcess()?.on("exit", finishProgram);
  program.hooked = true;
}

/** Registers an END phaser. The last one registered runs first. @helper */
export function atExit(action: () => unknown): void {
  hookExit();
  exitActions.push(action);
}

/** Runs the END phasers that are left, and gives the exit code. Node calls it as the process ends. @helper */
export function finishProgram(): number {
  dynamicScope.top = undefined;
  for (let action; (action = exitActions.pop());) {
    attempt<unknown>(action, (exception) => {
      report(exception);
      program.exitCode ||= 1;
    });
  }
  finishOutput();
  const process = nodeProcess();
  if (process && program.exitCode !== undefined) process.exitCode = program.exitCode;
  return program.exitCode ?? 0;
}

export function exitProgram(code: number): never {
  program.exitCode = code;
  code = finishProgram();
  nodeProcess()?.exit(code);
  throw new ProgramExit(code);
}

function report(exception: RakuException): void {
  const gist = (of: RakuException): string => textOf(of, "$gist") ?? "";
  writeError(attempt(() => programSettings.describeUncaught?.(exception) ?? gist(exception), gist) + "\n");
}

/** Ends the program as an exception that nothing handled does. @helper */
export function reportUncaught(thrown: unknown): void {
  if (thrown instanceof ProgramExit) return;
  dynamicScope.top = undefined;
  // Asking for the method rather than the class keeps loop control out of programs that have none.
  const stray = (thrown as Partial<LoopControl> | undefined)?.asStray?.();
  program.uncaught =
    stray ??
    exceptionFrom(thrown instanceof Error ? thrown : new Error("A control exception left its scope"));
  report(program.uncaught);
  program.exitCode = 1;
  nodeProcess()?.exit(finishProgram());
}

/** Registers something to run after every END phaser. */
export function afterEndPhasers(action: () => unknown): void {
  hookExit();
  exitActions.unshift(action);
}
