// Questions about what a list holds, and how it nests.
import { failWith } from "../errors/failure.ts";
import * as dot from "../generated/dot.ts";
import { toIndex } from "../protocols/numeric.ts";
import { Nil } from "../values/core-types.ts";
import { Seq, seqOf } from "../values/list.ts";
import type { Type } from "../values/object.ts";
import { isWhatever } from "../values/owners.ts";
import { item } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { valuesOf } from "./elements.ts";
import { flatValues } from "./flatten.ts";
import { iterates } from "./iterate.ts";

/** The narrowest type of all the elements, or whether they are all of a given type. @method Any.are */
export function are(self: Value, expected?: Type): Value {
  const values = valuesOf(self, ".are");
  if (expected !== undefined) {
    const at = values.findIndex((value) => !expected.accepts(value));
    return (
      at < 0 ||
      failWith(
        "X::AdHoc",
        `Expected '${expected.name}' but got '${typeOf(values[at]).name}' in element ${at}`,
      )
    );
  }
  if (values.length === 0) return Nil;
  const rolesOf = (type: Type): Type[] => type.roles.flatMap((role) => [role, ...rolesOf(role)]);
  const candidates = typeOf(values[0]).mro.flatMap((type) => [type, ...rolesOf(type)]);
  return candidates.find((type) => values.every((value) => type.accepts(value))) ?? Nil;
}

function branch(node: Value, depth: number, mappers: Value[]): Item {
  if (!iterates(node) || depth <= 0) return node;
  const branches =
    depth === 1
      ? node
      : seqOf(valuesOf(node, ".tree").map((child) => branch(child, depth - 1, mappers.slice(1))));
  const mapper = mappers.at(0) as Code | undefined;
  return mapper === undefined ? item(branches) : mapper(branches);
}

/** Itemizes nested lists to a depth, or hands each level to a block of its own. @method Any.tree */
export function tree(self: Value, ...levels: Value[]): Item {
  const given = flatValues(levels);
  if (typeof given[0] === "function") return branch(self, given.length, given);
  return branch(self, given.length === 0 || isWhatever(given[0]) ? Infinity : toIndex(given[0]), []);
}

/** Shows a value on its way through a chain of calls. @method Any.snitch */
export function snitch(self: Value, snitcher?: Code): Value {
  if (self instanceof Seq) self.cache();
  if (snitcher === undefined) dot.note(self);
  else snitcher(self);
  return self;
}

/** @sub snitch */
export function snitchSub(first: Value, subject?: Value): Value {
  return subject === undefined ? snitch(first) : snitch(subject, first as Code);
}
