import type { Attributes } from "../errors/exception.ts";
import { type Failure, failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import { gist } from "../protocols/coerce.ts";
import type { Value } from "../values/value.ts";

/** The arguments of `throwError` and of `failWith`. */
export type Problem = [type: string, message: string, attributes: Attributes];

function lazyProblem(action: string, what = ""): Problem {
  return ["X::Cannot::Lazy", `Cannot ${action} a lazy list${what && ` onto a ${what}`}`, { action, what }];
}

export function throwLazy(action: string, what?: string): never {
  return throwError(...lazyProblem(action, what));
}

export function failLazy(action: string, what?: string): Failure {
  return failWith(...lazyProblem(action, what));
}

export function outOfRange(what: string, got: Value, range: string): Problem {
  return [
    "X::OutOfRange",
    `${what} out of range. Is: ${gist(got)}, should be in ${range}`,
    { what, got, range },
  ];
}

export function emptyProblem(action: string, what: string): Problem {
  return ["X::Cannot::Empty", `Cannot ${action} from an empty ${what}`, { action, what }];
}
