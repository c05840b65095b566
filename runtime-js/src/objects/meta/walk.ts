import { attempt } from "../../control/handlers.ts";
import { Failure } from "../../errors/failure.ts";
import { str } from "../../protocols/coerce.ts";
import { accepts } from "../../protocols/smartmatch.ts";
import { options } from "../../values/capture.ts";
import { applyCode } from "../../values/code.ts";
import { coreClass } from "../../values/core-class.ts";
import { ListType } from "../../values/core-types.ts";
import { Iter } from "../../values/iterator.ts";
import { RakuList, Seq } from "../../values/list.ts";
import type { Type } from "../../values/object.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Code, Item, Nameds, Value } from "../../values/value.ts";
import { flag } from "./introspection.ts";

/** The methods that WALK found, which can be called together. */
class WalkList extends RakuList {
  readonly invocant: Value;
  readonly isQuiet: boolean;

  constructor(methods: Item[], invocant: Value, isQuiet = false) {
    super(methods);
    this.invocant = invocant;
    this.isQuiet = isQuiet;
  }

  override get type(): Type {
    return WalkListType;
  }
}

class CallingIter extends Iter {
  readonly calls: (() => Item)[];

  constructor(calls: (() => Item)[]) {
    super();
    this.calls = calls;
  }

  pull(): Item | undefined {
    return this.calls.shift()?.();
  }
}

function invoke(this: Nameds, self: WalkList, ...args: Value[]): Seq {
  const calls = self.items.map((method) => {
    const call = () => applyCode(method as Code, this, [self.invocant, ...args]);
    return self.isQuiet ? () => attempt(call, (exception) => new Failure(exception)) : call;
  });
  return new Seq(new CallingIter(calls));
}

/** @type WalkList */
export const WalkListType: Type = /* @__PURE__ */ coreClass("WalkList", WalkList, {
  parent: ListType,
  methods: {
    invoke,
    "CALL-ME": invoke,
    reverse: (self) => new WalkList(self.items.toReversed(), self.invocant, self.isQuiet),
    quiet: (self) => new WalkList(self.items, self.invocant, true),
  },
});

function classesInOrder(type: Type, named: Nameds): Type[] {
  const preorder = (each: Type): Type[] => [each, ...each.parents.flatMap(preorder)];
  const postorder = (each: Type): Type[] => [...each.parents.flatMap(postorder), each];
  if (flag(named, "super")) return type.parents;
  if (flag(named, "ascendant") || flag(named, "preorder")) return preorder(type);
  if (flag(named, "descendant")) return postorder(type);
  if (!flag(named, "breadth")) return type.mro;
  const found = [type];
  for (const each of found) found.push(...each.parents);
  return found;
}

function rolesByLevel(type: Type): Type[] {
  const found = new Set([type]);
  for (const { roles, members } of found)
    for (const role of roles) found.add(members?.concretizations.get(role) ?? role);
  return [...found].slice(1);
}

/** @method Mu.WALK */
export function walkMethods(this: Nameds, self: Value, positionalName?: Value): Value {
  const { $name = positionalName ?? "", $omit, $include } = options(this);
  const name = str($name);
  const methods = [...new Set(classesInOrder(typeOf(self), this))]
    .filter(
      (type) =>
        ($include === undefined || accepts($include, type)) && !($omit !== undefined && accepts($omit, type)),
    )
    .flatMap((type) => {
      const roles = flag(this, "roles") ? rolesByLevel(type) : [];
      const submethods = roles
        .map((role) => role.methods.get(name))
        .filter((method) => method?.info?.kind === "Submethod");
      return [type.methods.get(name), ...submethods];
    })
    .filter((method) => method !== undefined);
  for (const method of methods) method.info ??= { kind: "Method", name, arity: 1, count: Infinity };
  return new WalkList([...new Set(methods)], self);
}
