import { findDynamic } from "../control/dynamic-variables.ts";
import { ExceptionType } from "../errors/exception.ts";
import { toIndex } from "../protocols/numeric.ts";
import { type Scalar, val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { ComputedVariable } from "./computed-variable.ts";
import { exitProgram, program } from "./program.ts";

/** @sub exit */
export function exit(status: Value = 0): Item {
  const replacement = val(findDynamic("&*EXIT") ?? 0);
  return typeof replacement === "function" ? replacement(status) : exitProgram(toIndex(status));
}

/** For END phasers. @dynamic $*EXIT */
export function exitStatus(): Scalar {
  return new ComputedVariable(() => program.exitCode ?? 0);
}

/** For END phasers. @dynamic $*EXCEPTION */
export function uncaughtException(): Scalar {
  return new ComputedVariable(() => program.uncaught ?? ExceptionType);
}
