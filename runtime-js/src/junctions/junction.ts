import { callable } from "../dispatch/arguments.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { isSettled, valuesOf } from "../lists/elements.ts";
import { collect, iterate, iterateArguments } from "../lists/iterate.ts";
import { defined, gist, str, truthy } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { options } from "../values/capture.ts";
import { coreClass } from "../values/core-class.ts";
import { Mu, Nil } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";

export type JunctionKind = "any" | "all" | "one" | "none";

export class Junction extends Obj {
  readonly kind: JunctionKind;
  readonly states: Value[];

  constructor(kind: JunctionKind, states: Value[]) {
    super();
    this.kind = kind;
    this.states = states;
  }

  get type(): Type {
    return JunctionType;
  }

  override get junctive(): boolean {
    return true;
  }

  thread(operation: (state: Value) => Value): Junction {
    const { states } = this;
    const results = new Array<Value>(states.length);
    for (let at = 0; at < results.length; at++) results[at] = operation(states[at]);
    return new Junction(this.kind, results);
  }

  collapse(test: (state: Value) => boolean): boolean {
    const { kind, states } = this;
    if (kind === "one") {
      let count = 0;
      for (const state of states) if (test(state)) count++;
      return count === 1;
    }
    const deciding = kind !== "all";
    for (const state of states) if (test(state) === deciding) return kind === "any";
    return kind !== "any";
  }

  format(show: (state: Value) => string): string {
    return `${this.kind}(${this.states.map((state) => show(state)).join(", ")})`;
  }
}

/** @type Junction */
export const JunctionType: Type = /* @__PURE__ */ coreClass("Junction", Junction, {
  parent: Mu,
  typeMethods: {
    new(_self, first: Value, second?: Value) {
      const [kind, values] = second === undefined ? [options(this).$type ?? "any", first] : [first, second];
      return new Junction(str(kind) as JunctionKind, collect(iterate(values)).map(val));
    },
  },
  methods: {
    Bool: (self) => self.collapse(truthy),
    defined: (self) => self.collapse(defined),
    ACCEPTS: (self, topic: Value) => self.collapse((state) => accepts(state, topic)),
    THREAD(self, block: Value) {
      self.thread((state) => val(callable(block)(state)));
      return Nil;
    },
    Numeric: (self) => self.thread((state) => dot.Numeric(state)),
    Str: (self) => self.thread((state) => dot.Str(state)),
    gist: (self) => self.format(gist),
    raku: (self) => self.format((state) => str(dot.raku(state))),
  },
});

function isPrimitive(element: Item): element is Value {
  return typeof element !== "object";
}

function junctionOf(kind: JunctionKind, args: Item[]): Junction {
  // All but `any` iterate a lone item too.
  if (args.length === 1 && kind !== "any") args[0] = val(args[0]);
  const only = args[0];
  if (args.every(isPrimitive)) return new Junction(kind, args);
  if (args.length === 1 && isSettled(only)) return new Junction(kind, valuesOf(only));
  const elements = iterateArguments(args);
  if (elements.lazy) throwError("X::Cannot::Lazy", `Cannot make a Junction of a lazy list`, { action: kind });
  return new Junction(kind, collect(elements).map(val));
}

/** @sub any @raw */
export function any(...args: Item[]): Junction {
  return junctionOf("any", args);
}

/** @method Any.any */
export function anyOf(self: Value): Junction {
  return junctionOf("any", [dot.list(self)]);
}

/** @sub all @raw */
export function all(...args: Item[]): Junction {
  return junctionOf("all", args);
}

/** @method Any.all */
export function allOf(self: Value): Junction {
  return junctionOf("all", [dot.list(self)]);
}

/** @sub one @raw */
export function one(...args: Item[]): Junction {
  return junctionOf("one", args);
}

/** @method Any.one */
export function oneOf(self: Value): Junction {
  return junctionOf("one", [dot.list(self)]);
}

/** @sub none @raw */
export function none(...args: Item[]): Junction {
  return junctionOf("none", args);
}

/** @method Any.none */
export function noneOf(self: Value): Junction {
  return junctionOf("none", [dot.list(self)]);
}

/** @sub infix:<|> */
export function anyJunction(...states: Value[]): Junction {
  return new Junction("any", states);
}

/** @sub infix:<&> */
export function allJunction(...states: Value[]): Junction {
  return new Junction("all", states);
}

/** @sub infix:<^> */
export function oneJunction(...states: Value[]): Junction {
  return new Junction("one", states);
}

/** Whether a comparison is true, without making a Junction of its results. @helper */
export function holdsOver(
  operator: (left: Value, right: Value) => Value,
  left: Value,
  right: Value,
): boolean {
  const isLeft = left instanceof Junction;
  if (isLeft === right instanceof Junction) return truthy(operator(left, right));
  const { kind, states } = (isLeft ? left : right) as Junction;
  let count = 0;
  // Every state is tried, since any of them may warn or die.
  for (let at = 0; at < states.length; at++)
    if (truthy(isLeft ? operator(states[at], right) : operator(left, states[at]))) count++;
  return kind === "any" ? count > 0 : count === (kind === "all" ? states.length : kind === "one" ? 1 : 0);
}
