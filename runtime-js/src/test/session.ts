// The state of a test run, and the TAP that it writes.
import { findDynamic } from "../control/dynamic-variables.ts";
import { sourceFrames } from "../errors/frames.ts";
import * as dot from "../generated/dot.ts";
import { nodeProcess } from "../host/host.ts";
import { writeError, writeOut } from "../host/output.ts";
import { afterEndPhasers, exitProgram, program } from "../process/program.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { val } from "../values/scalar.ts";
import type { Code, Value } from "../values/value.ts";

/** The whole file, or one subtest. */
export class Suite {
  readonly parent: Suite | undefined;
  readonly indent: string;
  /** Why every failure in it is expected: it is a subtest that was itself marked. */
  readonly excuse: string | undefined;
  body: Code | undefined = undefined;
  planned: number | undefined = undefined;
  run = 0;
  failed = 0;
  todoUntil = 0;
  todoReason = "";
  finished = false;

  constructor(parent?: Suite) {
    this.parent = parent;
    this.indent = parent ? parent.indent + "    " : "";
    this.excuse = parent && (parent.run < parent.todoUntil ? parent.todoReason : parent.excuse);
  }

  get passed(): boolean {
    return this.failed === 0 && (this.planned ?? this.run) === this.run;
  }
}

let current: Suite | undefined;
/** A failure has been reported, and its diagnostics may still be to come. */
let mustStop = false;

/** The names of the routines that are marked `is test-assertion`. */
const assertionNames = /* @__PURE__ */ new Set<string>();

export function suite(): Suite {
  if (current === undefined) {
    const top = (current = new Suite());
    afterEndPhasers(() => conclude(top));
  }
  return current;
}

export function enterSuite(entered: Suite): void {
  current = entered;
}

function conclude(top: Suite): void {
  current = top;
  if (!top.finished && top.planned !== undefined) finish();
  if (mustStop) program.exitCode = 255;
  else if (top.failed > 0) program.exitCode = Math.min(top.failed, 254);
  else if (!top.passed) program.exitCode = 255;
}

export function writeLine(line: string): void {
  writeOut(`${suite().indent}${line}\n`);
}

function asComment(text: string): string {
  const prefix = suite().indent + "# ";
  return prefix + text.replace(/\n(?!$)/g, "\n" + prefix).replace(/\n?$/, "\n");
}

/** A diagnostic. That of a test which is expected to fail goes with the results rather than the errors. */
export function comment(text: string): void {
  const { run, todoUntil, excuse } = suite();
  const expected = excuse !== undefined || (run > 0 && run <= todoUntil);
  (expected ? writeOut : writeError)(asComment(text));
}

export function errorComment(text: string): void {
  writeError(asComment(text));
}

export function escapeDescription(text: string): string {
  return text
    .replaceAll("#", " \\#")
    .replace(/\n(?!$)/g, `\n${suite().indent}# `)
    .replace(/\n$/, "");
}

/** Reports one test. `explain` gives the diagnostics of a failure. */
export function record(passed: boolean, description: Value = "", explain?: () => string): boolean {
  const text = typeof description === "string" || truthy(dot.defined(description)) ? str(description) : "";
  const tests = suite();
  const number = ++tests.run;
  const isTodo = number <= tests.todoUntil;
  const reason = isTodo ? tests.todoReason : passed ? undefined : tests.excuse;
  const todo = reason === undefined ? "" : ` # TODO ${reason}`;
  writeLine(`${passed ? "ok" : "not ok"} ${number} - ${escapeDescription(text)}${todo}`);
  if (passed) return true;
  if (!isTodo || tests.excuse !== undefined) tests.failed++;
  comment(text ? `Failed test '${text}'\n${callerPlace()}` : `Failed test ${callerPlace()}`);
  if (explain) comment(explain());
  if (reason === undefined && tests.parent === undefined && diesOnFailure()) stop();
  return false;
}

/** Where the test was called from: outside every routine that is marked as an assertion. */
function callerPlace(): string {
  const frames = sourceFrames(new Error());
  const outermost = frames.findLastIndex(({ name }) => assertionNames.has(name));
  const frame = frames[outermost + 1] ?? frames[0];
  return frame ? `at ${frame.file} line ${frame.line}` : "";
}

function diesOnFailure(): boolean {
  const environment = findDynamic("%*ENV");
  return ["RAKU_TEST_DIE_ON_FAIL", "PERL6_TEST_DIE_ON_FAIL"].some((name) =>
    environment === undefined
      ? !["", "0"].includes(nodeProcess()?.env[name] ?? "")
      : truthy(dot.AT_KEY(val(environment), name)),
  );
}

function stop(): never {
  comment(
    "Test failed. Stopping test suite, because the RAKU_TEST_DIE_ON_FAIL\nenvironment variable is set to a true value.",
  );
  mustStop = true;
  return exitProgram(255);
}

function countTests(count: number): string {
  return `${count} test${count === 1 ? "" : "s"}`;
}

/** Ends the current suite, and tells whether it passed. */
export function finish(): boolean {
  const tests = suite();
  const { planned, run, failed } = tests;
  tests.finished = true;
  if (planned === undefined) writeLine(`1..${(tests.planned = run)}`);
  else if (planned !== run) comment(`You planned ${countTests(planned)}, but ran ${run}`);
  if (failed > 0 && tests.excuse === undefined) comment(`You failed ${countTests(failed)} of ${run}`);
  return tests.passed;
}

/** `is test-assertion` @helper */
export function markAssertion(routineName: string): void {
  assertionNames.add(routineName);
}
