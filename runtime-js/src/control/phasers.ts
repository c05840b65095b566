import { assignItem } from "../containers/assign.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { defined } from "../protocols/coerce.ts";
import { Scalar, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";

/** Whether KEEP runs rather than UNDO. A block that threw has no result. @helper */
export function succeeded(result: Item | undefined): boolean {
  return result !== undefined && defined(val(result));
}

/** @helper */
export function brokenCondition(phaser: "PRE" | "POST", condition: string): never {
  const what = phaser === "PRE" ? "Precondition" : "Postcondition";
  return throwError("X::Phaser::PrePost", `${what} '${condition}' failed`, { phaser, condition });
}

/** `temp` and `let` note a container's value. @helper */
export function remember(saved: [Item, Value][], container: Item): Item {
  saved.push([container, container instanceof Scalar ? container.get() : dot.clone(container)]);
  return container;
}

/** @helper */
export function restoreAll(saved: [Item, Value][]): void {
  for (const [container, value] of saved.reverse()) assignItem(container, value);
}

/** The CONTROL handler of `quietly`. @helper */
export function muteWarning(exception: Value): boolean {
  if (typeOf(exception).name === "CX::Warn") dot.resume(exception);
  return false;
}
