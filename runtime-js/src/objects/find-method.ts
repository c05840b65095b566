// Finding any method by a computed name. This ships every core method.
import { type CoreMethodEntry, noMethod } from "../dispatch/missing.ts";
import { methodTable } from "../generated/table.ts";
import { str } from "../protocols/coerce.ts";
import { RakuList } from "../values/list.ts";
import { ownMethod, Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Value } from "../values/value.ts";
import { declaredMethod, methodsAlong } from "./method-calls.ts";
import { sampleOf } from "./samples.ts";

let table: Map<string, CoreMethodEntry> | undefined;

export function coreMethods(): Map<string, CoreMethodEntry> {
  return (table ??= methodTable());
}

/** The core method of an ever-present type. A type object has those of its instances. @helper */
export function findCoreMethod(value: Value, name: string): Code | undefined {
  const entry = coreMethods().get(name);
  if (!entry || !(entry.can(value) || (value instanceof Type && entry.can(sampleOf(value)))))
    return undefined;
  entry.call.info ??= {
    kind: "Method",
    name,
    arity: Math.min(...entry.owners.map(([, min]) => min)),
    count: Math.max(...entry.owners.map(([, , max]) => max)),
  };
  return entry.call;
}

/* */
export function findMethod(value: Value, name: string): Code | undefined {
  return ownMethod(value, name) ?? declaredMethod(typeOf(value), name) ?? findCoreMethod(value, name);
}

/** What `$value."$name"()` calls. @helper */
export function methodNamed(value: Value, name: string): Code {
  return ownMethod(value, name) ?? coreMethods().get(name)?.call ?? noMethod(name);
}

/** @method Mu.can */
export function can(self: Value, name: Value): RakuList {
  const type = typeOf(self);
  const own = ownMethod(self, str(name));
  const found = methodsAlong(type.pun?.() ?? type, str(name), findCoreMethod(self, str(name)));
  return new RakuList(found.length === 0 && own ? [own] : found);
}
