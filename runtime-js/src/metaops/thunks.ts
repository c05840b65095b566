// Operands that a meta-operator must not evaluate before its short-circuit operator asks for them.
import { onlyTrue } from "../control/logic.ts";
import { immutable } from "../errors/containers.ts";
import { code, raw } from "../values/code.ts";
import { Scalar, val } from "../values/scalar.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { VARIADIC } from "./derived.ts";

/** @helper */
export class Thunk extends Scalar {
  readonly evaluate: () => Item;
  result: Value | undefined = undefined;

  constructor(evaluate: () => Item) {
    super();
    this.evaluate = evaluate;
  }

  get(): Value {
    return (this.result ??= val(this.evaluate()));
  }

  set(): Value {
    return immutable(this.get());
  }
}

/** Evaluates an operand afresh, if it was left unevaluated. @helper */
export function forced(operand: Item): Item {
  return operand instanceof Thunk ? operand.evaluate() : operand;
}

/** `^^` for operands that may be unevaluated. @helper */
export function thunkingXor(): Code {
  return code(
    raw((...operands: Item[]) => onlyTrue(operands.map((operand) => () => val(operand)))),
    VARIADIC,
  );
}
