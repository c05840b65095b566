import { throwError } from "../errors/throw.ts";
import { writeOut } from "../host/output.ts";
import { exitProgram } from "../process/program.ts";
import { defined, str, truthy } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { Nil } from "../values/core-types.ts";
import { Pair } from "../values/hash.ts";
import { isInt, isWhatever } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Code, Nameds, Value } from "../values/value.ts";
import {
  enterSuite,
  errorComment,
  escapeDescription,
  finish,
  record,
  Suite,
  suite,
  writeLine,
} from "./session.ts";

/** @sub Test::plan */
export function plan(this: Nameds, count?: Value): Value {
  const reason = options(this)["$skip-all"];
  if (reason !== undefined) skipAll(str(reason));
  if (count === undefined) throwError("X::AdHoc", "plan needs a number of tests, or :skip-all with a reason");
  const tests = suite();
  if (!isWhatever(count)) writeLine(`1..${(tests.planned = toIndex(count))}`);
  return Nil;
}

function skipAll(reason: string): never {
  const tests = suite();
  if (tests.body?.info?.kind === "Block") {
    throwError(
      "X::AdHoc",
      "Must give `subtest` a (Sub) or a (Method) to be able to use `skip-all` plan inside, but you gave a (Block)",
    );
  }
  writeLine(`1..0 # Skipped: ${reason}`);
  tests.planned = 0;
  tests.finished = true;
  if (tests.parent === undefined) exitProgram(0);
  throw tests;
}

/** @sub Test::done-testing */
export function doneTesting(): boolean {
  return finish();
}

/** @sub Test::todo */
export function todo(reason: Value, count: Value = 1): Value {
  const tests = suite();
  tests.todoUntil = tests.run + toIndex(count);
  tests.todoReason = escapeDescription(str(reason));
  return Nil;
}

/** @sub Test::skip */
export function skip(reason?: Value, count: Value = 1): Value {
  if (!isInt(count)) {
    throwError(
      "X::AdHoc",
      "skip() was passed a non-integer number of tests.  Did you get the arguments backwards or use a non-integer number?",
    );
  }
  const why = reason === undefined ? "" : " " + escapeDescription(str(reason));
  for (let left = toIndex(count); left > 0; left--) writeLine(`ok ${++suite().run} - # SKIP${why}`);
  return Nil;
}

/** @sub Test::skip-rest */
export function skipRest(reason: Value = "<unknown>"): Value {
  const { planned, run } = suite();
  if (planned === undefined) throwError("X::AdHoc", "A plan is required in order to use skip-rest");
  return skip(reason, planned - run);
}

/** @sub Test::diag */
export function diag(message: Value): Value {
  errorComment(str(message));
  return true;
}

/** @sub Test::bail-out */
export function bailOut(reason?: Value): Value {
  writeOut(
    reason !== undefined && defined(reason) && truthy(reason) ? `Bail out! ${str(reason)}\n` : "Bail out!\n",
  );
  for (let tests: Suite | undefined = suite(); tests; tests = tests.parent) {
    Object.assign(tests, { finished: true, failed: 0, planned: undefined });
  }
  return exitProgram(255);
}

/** @sub Test::subtest */
export function subtest(first: Value, second?: Value): boolean {
  const parts =
    first instanceof Pair && second === undefined ? [first.key, val(first.value)] : [first, second ?? ""];
  const [description, body] = typeof parts[1] === "function" ? parts : parts.reverse();
  if (typeof body !== "function") throwError("X::AdHoc", "subtest needs a block of tests to run");
  return runSubtest(str(description), body);
}

export function runSubtest(description: string, body: Code): boolean {
  const outer = suite();
  const inner = new Suite(outer);
  inner.body = body;
  writeLine(description ? `# Subtest: ${escapeDescription(description)}` : "# Subtest");
  enterSuite(inner);
  try {
    body();
    if (!inner.finished) finish();
  } catch (thrown) {
    if (thrown !== inner) throw thrown;
  } finally {
    enterSuite(outer);
  }
  return record(inner.passed, description);
}
