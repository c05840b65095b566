import { abbreviated, afterFailure, expectedButGot } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import { nominalType } from "../objects/type-forms.ts";
import { gist } from "../protocols/coerce.ts";
import type { Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { isConcrete, typeOf } from "../values/type-of.ts";
import type { Item, Nameds, Value } from "../values/value.ts";

function wrongConcreteness(param: string, type: Type, got: Value, routine: string): never {
  const expected = type.name.replace(/:[DU]$/, "");
  const actual = typeOf(got).name;
  const who =
    param === ""
      ? `Invocant of method '${routine}'`
      : `Parameter '${param}' of routine '${routine || "<anon>"}'`;
  const problem = isConcrete(got)
    ? `must be a type object of type '${expected}', not an object instance of type '${actual}'.  Did you forget a 'multi'?`
    : `must be an object instance of type '${expected}', not a type object of type '${actual}'.  Did you forget a '.new'?`;
  return throwError("X::Parameter::InvalidConcreteness", `${who} ${problem}`, {
    param,
    routine,
    expected,
    got: actual,
    "should-be-concrete": !isConcrete(got),
    "param-is-invocant": param === "",
  });
}

/** `symbol` is empty for an invocant. `routine` is given when the type has a smiley. @helper */
export function bindingFailed(symbol: string, expected: Type, got: Value, routine?: string): never {
  if (routine !== undefined && expected.name.endsWith(isConcrete(got) ? ":U" : ":D")) {
    if (typeOf(got).ancestors.has(nominalType(expected))) wrongConcreteness(symbol, expected, got, routine);
  }
  const isConstraint = expected.kind === "subset" && nominalType(expected).accepts(got);
  const shown = routine === undefined ? expected : nominalType(expected);
  return throwError(
    "X::TypeCheck::Binding::Parameter",
    afterFailure(
      got,
      `${isConstraint ? "Constraint type" : "Type"} check failed in binding to parameter '${symbol || "<anon>"}'; ${expectedButGot(shown, got)}`,
    ),
    { symbol, expected: shown, got, constraint: isConstraint, operation: "binding" },
  );
}

/** @helper */
export function constraintFailed(symbol: string, got: Value): never {
  return throwError(
    "X::TypeCheck::Binding::Parameter",
    `Constraint type check failed in binding to parameter '${symbol}'; expected anonymous constraint to be met ` +
      `but got ${typeOf(got).name} (${abbreviated(got)})`,
    { symbol, got, constraint: true, operation: "binding" },
  );
}

/** @helper */
export function notWritable(symbol: string, argument: Item): never {
  const got = val(argument);
  const message =
    `Parameter '${symbol}' expects a writable container (variable) as an argument, ` +
    `but got '${gist(got)}' (${typeOf(got).name}) as a value without a container.`;
  return throwError("X::Parameter::RW", message, { symbol, got });
}

/** @helper */
export function missingNamed(name: string): never {
  return throwError("X::AdHoc", `Required named parameter '${name}' not passed`);
}

/** @helper */
export function unexpectedNamed(named: Nameds, known: string[]): never {
  const names = Object.keys(named ?? {})
    .filter((key) => !known.includes(key))
    .map((key) => `'${key.slice(1)}'`);
  const message =
    names.length === 1
      ? `Unexpected named argument ${names} passed`
      : `${names.length} unexpected named arguments passed (${names})`;
  return throwError("X::AdHoc", message);
}

export function returnFailed(expected: Type, got: Value): never {
  return throwError(
    "X::TypeCheck::Return",
    `Type check failed for return value; ${expectedButGot(expected, got)}`,
    {
      expected,
      got,
      operation: "returning",
    },
  );
}
