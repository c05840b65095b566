import { failWith } from "../errors/failure.ts";
import { Scalar, Variable } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { dynamicScope, Frame, pushFrame } from "./dynamic-scope.ts";

export class DynamicVariable extends Frame {
  readonly name: string;
  item: Item;

  constructor(name: string, item: Item) {
    super();
    this.name = name;
    this.item = item;
  }
}

/** The PROCESS package's variables, by their dynamic names, such as `$*OUT`. */
export const processVariables = /* @__PURE__ */ new Map<string, Item>();

/** @helper */
export function declareDynamic(name: string, item: Item): DynamicVariable {
  return pushFrame(new DynamicVariable(name, item));
}

export function findDynamicFrame(name: string): DynamicVariable | undefined {
  for (let frame = dynamicScope.top; frame !== undefined; frame = frame.parent) {
    if (frame instanceof DynamicVariable && frame.name === name) return frame;
  }
  return undefined;
}

/** A dynamic variable's container, if it exists. `initial` is the `@dynamic` function of a core one. */
export function findDynamic(name: string, initial?: () => Value | Scalar): Item | undefined {
  let found = findDynamicFrame(name)?.item ?? processVariables.get(name);
  if (found === undefined && initial !== undefined) {
    found = initial();
    if (name[0] === "$" && !(found instanceof Scalar)) found = new Variable(found);
    processVariables.set(name, found);
  }
  return found;
}

/** @helper */
export function dynamic(name: string, initial?: () => Value | Scalar): Item {
  return (
    findDynamic(name, initial) ??
    failWith("X::Dynamic::NotFound", `Dynamic variable ${name} not found`, { name })
  );
}

/** @helper */
export function bindDynamic(name: string, item: Item): Item {
  const frame = findDynamicFrame(name);
  if (frame) frame.item = item;
  else processVariables.set(name, item);
  return item;
}
