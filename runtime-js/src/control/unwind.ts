import { throwError } from "../errors/throw.ts";
import { flattenArguments, Flattened } from "../dispatch/arguments.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { offerControl } from "./control-exceptions.ts";
import { packed } from "./gather.ts";

/** One activation of a routine, as something that a closure inside it can throw to `return`. @helper */
export class Unwind {
  value: Item | undefined = undefined;
  expired = false;

  send(value: Item): never {
    if (this.expired) strayJump("return", value, true);
    this.value = value;
    throw this;
  }

  receive(thrown: unknown): Item {
    if (thrown !== this) throw thrown;
    return this.value as Item;
  }

  expire(): void {
    this.expired = true;
  }
}

/** A `return` or `succeed` with nothing to leave. @helper */
export function strayJump(verb: string, value: Item, hasEnded = false): never {
  offerControl(`CX::${verb[0].toUpperCase()}${verb.slice(1)}`, `<${verb} control exception>`, {
    payload: val(value),
  });
  if (verb === "succeed" || verb === "proceed") {
    return throwError("X::ControlFlow", `${verb} without when clause`, {
      illegal: verb,
      enclosing: "when clause",
    });
  }
  const where = hasEnded
    ? "immediately-enclosing Routine (i.e. `return` execution is outside the dynamic scope of the Routine where `return` was used)"
    : "any Routine";
  return throwError("X::ControlFlow::Return", `Attempt to return outside of ${where}`, {
    illegal: "return",
    enclosing: "Routine",
    "out-of-dynamic-scope": hasEnded,
  });
}

/** `return |$list` @helper */
export function packFlattened(value: Value): Item {
  return packed(flattenArguments([new Flattened(value)]).positionals);
}
