// `&[!op]` and `&[Rop]`: operators that are made from another at run time.
import { truthy } from "../protocols/coerce.ts";
import { applyCode, type CodeInfo } from "../values/code.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds } from "../values/value.ts";

export const VARIADIC: CodeInfo = { kind: "Block", arity: 0, count: Infinity };

export function derived(base: Code, apply: Code): Code {
  // It takes over the base's identity and its wish for containers.
  return Object.assign(apply, base, {
    twin: undefined,
    info: { ...VARIADIC, ...base.info, candidates: undefined },
  });
}

/** @helper */
export function negatedOperator(base: Code): Code {
  return derived(base, function (this: Nameds, ...operands: Item[]) {
    return operands.length < 2 || !truthy(val(applyCode(base, this, operands)));
  });
}

/** @helper */
export function reversedOperator(base: Code): Code {
  return derived(base, function (this: Nameds, ...operands: Item[]) {
    return applyCode(base, this, operands.reverse());
  });
}
