import { failWith } from "../errors/failure.ts";
import { code } from "../values/code.ts";
import { methodsOf } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds, Twin, Value } from "../values/value.ts";
import { wrongArity } from "./missing.ts";

interface CoreSubTraits {
  raw?: boolean;
  /** What an infix gives for no operands. */
  identity?: Value;
  twin?: Twin;
}

const made = /* @__PURE__ */ new Map<string, Code>();

/** A core sub as a Raku value, which checks the arity that the compiler checks for a direct call. */
export function coreSub(fn: Code, name: string, min: number, max: number, traits: CoreSubTraits): Code {
  let sub = made.get(name);
  if (sub === undefined) {
    const isInfix = name.startsWith("infix:");
    const otherArity = isInfix
      ? (args: Item[]) => foldOperands(fn, name, traits.identity, args)
      : (args: Item[]) => wrongArity(args.length, min, max);
    sub = code(
      function (this: Nameds, ...args: Item[]) {
        return args.length < min || args.length > max ? otherArity(args) : Reflect.apply(fn, this, args);
      },
      { kind: "Sub", name, arity: isInfix ? 2 : min, count: isInfix ? 2 : max },
    );
    made.set(name, Object.assign(sub, traits));
  }
  return sub;
}

function foldOperands(fn: Code, name: string, identity: Value | undefined, args: Item[]): Item {
  if (args.length === 0) {
    return identity ?? failWith("X::NoZeroArgMeaning", `No zero-argument meaning for: ${name}`, { name });
  }
  if (args.length > 1) return args.reduce((left, right) => fn(val(left), right));
  // One operand is only coerced, which combining it with the identity does. A comparison of one is true.
  if (identity === true) return true;
  const isBytes =
    identity === "" && typeof args[0] === "object" && methodsOf(val(args[0])).$bytes !== undefined;
  return identity === undefined || isBytes ? args[0] : fn(args[0], identity);
}
