// The compiler's diagnostics as Raku exceptions.
import { termTable } from "../generated/table.ts";
import { hashOf } from "../hashes/store.ts";
import { parseNumber } from "../numbers/parse.ts";

import { RakuList } from "../values/list.ts";

import type { Value } from "../values/value.ts";
import { coreException } from "./catalogue.ts";
import { type Attributes, CoreException } from "./exception.ts";

/** A compile error without its place. */
export interface Problem {
  /** The Raku exception type that EVAL throws for it, such as `X::Undeclared`. */
  type: string;
  message: string;
  /** That exception's attributes. */
  attributes?: Record<string, AttributeValue>;
}

/** `term` names a core type, and `number` is the text of a numeric literal. */
export type AttributeValue =
  | string
  | number
  | boolean
  | { term: string }
  | { number: string }
  | { hash: Record<string, AttributeValue> }
  | Problem
  | AttributeValue[];

function typeNamed(name: string): Value {
  return termTable().get(name)?.() ?? name;
}

function valueOf(attribute: AttributeValue, place: Attributes): Value {
  if (typeof attribute !== "object") return attribute;
  if (Array.isArray(attribute)) return new RakuList(attribute.map((each) => valueOf(each, place)));
  if ("hash" in attribute)
    return hashOf(Object.entries(attribute.hash).map(([key, each]) => [key, valueOf(each, place)]));
  if ("term" in attribute) return typeNamed(attribute.term);
  if ("number" in attribute) return parseNumber(attribute.number.replace(/[<>]/g, "")) ?? attribute.number;
  return compileException(attribute, place);
}

/** `place` has the attributes that say where it is, such as `line`. */
export function compileException(
  { type, message, attributes = {} }: Problem,
  place: Attributes,
): CoreException {
  const all = { ...place };
  for (const [name, attribute] of Object.entries(attributes)) all[name] = valueOf(attribute, place);
  // Naming the type gives it its parents, such as X::Comp.
  coreException(type);
  return new CoreException(type, message, all);
}
