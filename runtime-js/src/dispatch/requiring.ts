import { bindingFailed } from "../signatures/errors.ts";
import type { CoreClass } from "../values/core-class.ts";
import { Callable } from "../values/core-types.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { wrongArity } from "./missing.ts";

export function requireCode(argument: Value): Code {
  return typeof argument === "function" ? argument : bindingFailed("&code", Callable, argument);
}

function checking<Result>(pattern: string, method: (this: Nameds, ...args: Item[]) => Result): typeof method {
  const codeAt = pattern.indexOf("&") + 1;
  return function (...args) {
    if (args.length <= pattern.length) wrongArity(args.length, pattern.length + 1, Infinity);
    if (codeAt > 0) requireCode(val(args[codeAt]));
    return method.apply(this, args);
  };
}

/**
 * Makes a class table's methods check their required arguments. Each key of `needs` has a `$` for any value or a `&`
 * for code, and its value names the methods that need those.
 */
export function requiring<Self>(needs: Record<string, string>, definition: CoreClass<Self>): CoreClass<Self> {
  for (const table of [definition.methods, definition.typeMethods] as (Record<string, Code> | undefined)[]) {
    for (const [pattern, names] of Object.entries(needs)) {
      for (const name of names.split(" ")) {
        const method = table?.[name];
        if (method === undefined) continue;
        const twin = method.twin && checking(pattern, method.twin);
        Object.assign(table as object, {
          [name]: Object.assign(checking(pattern, method), method, twin && { twin }),
        });
      }
    }
  }
  return definition;
}
