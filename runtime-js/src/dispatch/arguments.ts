import { aliasing } from "../control/loops.ts";
import { isJunction } from "../values/junction.ts";
import * as dot from "../generated/dot.ts";
import { invokeType } from "../objects/coercion.ts";
import { Capture } from "../values/capture.ts";
import { applyCode, code, raw } from "../values/code.ts";
import { RakuArray, RakuList, Seq } from "../values/list.ts";
import { methodsOf, ownMethod, Type } from "../values/object.ts";
import { isMatch } from "../values/regex-owners.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Named, Nameds, Value } from "../values/value.ts";
import { collect, iterate } from "../lists/iterate.ts";
import { missing, wrongArity } from "./missing.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { str } from "../protocols/coerce.ts";
import { throwError } from "../errors/throw.ts";

/** An argument with a `|` before it. @helper */
export class Flattened {
  readonly value: Value;

  constructor(value: Value) {
    this.value = value;
  }
}

/** @helper */
export function flattenArguments(args: (Item | Flattened)[]): Capture {
  const positionals: Item[] = [];
  let named: Named | undefined;
  const setNamed = (key: Value, value: Item): void => {
    (named ??= {})[`$${str(key)}`] = val(value);
  };
  for (const argument of args) {
    if (!(argument instanceof Flattened)) {
      positionals.push(argument);
      continue;
    }
    const { value } = argument;
    if (value instanceof Pair) setNamed(value.key, value.value);
    else if (value instanceof RakuMap)
      for (const [slot, each] of value.entries) setNamed(value.keyAt(slot), each);
    else {
      const capture =
        value instanceof Capture
          ? value
          : isMatch(value)
            ? (dot.Capture(value) as Capture)
            : new Capture(elementsOf(value));
      for (const each of capture.positionals) positionals.push(each);
      if (capture.named) named = { ...named, ...capture.named };
    }
  }
  return new Capture(positionals, named);
}

/** An array as a list of its elements' containers. @helper */
export function withContainers(held: Item): Value {
  const value = val(held);
  return value instanceof RakuArray ? new RakuList(collect(aliasing(iterate(value)))) : value;
}

function elementsOf(value: Value): Item[] {
  const elements = iterate(
    value instanceof RakuList ? value : value instanceof Seq ? value.cache() : dot.list(value),
  );
  if (elements.lazy)
    throwError("X::Cannot::Lazy", "Cannot flatten a lazy list into arguments", { action: "flatten" });
  return collect(elements);
}

/** @helper */
export function passAll(callee: Code, args: Item[]): Item[] {
  return callee.raw === true ? args : args.map(val);
}

/** What `$value(...)` calls. @helper */
export function callable(value: Value): Code {
  return typeof value === "function" ? value : invoker(value);
}

function invoker(value: Value): Code {
  return raw(function (this: Nameds, ...args: Item[]): Item {
    const own = methodsOf(value)["$CALL-ME"];
    if (own !== undefined) return applyCode(own, this, [value, ...args]);
    if (isJunction(value)) return value.thread((state) => val(applyCode(callable(state), this, args)));
    if (value instanceof Type) return invokeType(value, args.map(val));
    return missing("CALL-ME", this, value, args);
  });
}

/** A method, as one whose result will be assigned to. @helper */
export function containerForm(method: Code): Code {
  return method.ref ?? method;
}

/** A method that `is export`, as a sub. @helper */
export function methodAsSub(name: string, fallback: Code): Code {
  const call = function (this: Nameds, ...args: Item[]): Item {
    if (args.length === 0) wrongArity(0, 1, Infinity);
    const self = val(args[0]);
    return applyCode(ownMethod(self, name) ?? fallback, this, [self, ...args.slice(1)]);
  };
  return code(raw(call), { kind: "Sub", name, arity: 1, count: Infinity });
}
