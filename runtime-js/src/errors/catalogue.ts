// The core exception types. Each row is `name|parents and roles|attributes|message`, and names drop their `X::`.
// In a message, `{name}` is an attribute, `{^name}` the name of its type, `\r` a line break, and a part in square
// brackets is left out unless its attributes are defined.
import { $new } from "../generated/methods.ts";
import { arrayFrom } from "../lists/store.ts";
import { defined, gist, str } from "../protocols/coerce.ts";
import { namedEntries } from "../values/capture.ts";
import { installMethods } from "../values/core-class.ts";
import { Any } from "../values/core-types.ts";
import { RakuHash } from "../values/hash.ts";
import { RakuArray } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { COMPILE_TIME_TYPES } from "./compile-time-types.ts";
import { exceptionFor } from "./die.ts";
import {
  CoreException,
  exceptionSetup,
  exceptionType,
  exceptionTypes,
  NamedExceptionType,
  RakuException,
} from "./exception.ts";
import { RUN_TIME_TYPES } from "./run-time-types.ts";

interface Entry {
  isRole: boolean;
  bases: string[];
  /** With `@` or `%` where it has that sigil. */
  attributes: string[];
  message: string | undefined;
}

let entries: Map<string, Entry> | undefined;

function catalogue(): Map<string, Entry> {
  if (entries) return entries;
  entries = new Map();
  const fullName = (name: string): string => (name.startsWith("CX::") ? name : `X::${name}`);
  for (const row of (RUN_TIME_TYPES + COMPILE_TIME_TYPES).trim().split("\n")) {
    const [head, bases = "", attributes = "", ...message] = row.split("|");
    entries.set(fullName(head.replace("role ", "")), {
      isRole: head.startsWith("role "),
      bases: (bases.match(/\S+/g) ?? []).map(fullName),
      attributes: attributes.match(/\S+/g) ?? [],
      message: message.join("|") || undefined,
    });
  }
  return entries;
}

export function coreExceptionNames(): string[] {
  return [...catalogue().keys()];
}

/** The type that a program means by this `X::` or `CX::` name. @helper */
export function coreException(name: string): Type {
  if (exceptionSetup.define !== define) {
    exceptionSetup.define = define;
    const plain = [...exceptionTypes.values()];
    plain.forEach(define);
  }
  return exceptionType(name);
}

const described = /* @__PURE__ */ new Set<Type>();

function define(type: Type): void {
  if (described.has(type)) return;
  described.add(type);
  const { isRole = false, bases: names = [], attributes = [], message } = catalogue().get(type.name) ?? {};
  const bases = names.map(exceptionType);
  bases.forEach(define);
  const roles = bases.filter(({ kind }) => kind === "role");
  const parent = bases.find(({ kind }) => kind !== "role") ?? NamedExceptionType;
  if (isRole) type.kind = "role";
  type.inherit([parent], roles);

  const { methods } = type;
  const addMethod = (name: string, method: (self: RakuException) => Value): unknown =>
    methods.set(name, Object.assign(method as Code, { needsInstance: true }));
  for (const role of roles) for (const [name, method] of role.methods) methods.set(name, method);
  for (const declared of attributes) {
    addMethod(declared.replace(/^[@%]/, ""), (self) => attributeOf(self, declared));
  }
  if (message !== undefined) {
    addMethod("message", (self) => (self instanceof CoreException ? self.text : fillIn(message, self)));
  }
  methods.set("new", construct as Code);
  if (type.name === "X::AdHoc")
    methods.set("from-slurpy", (_type, ...args) => exceptionFor(args.map(val), "Died"));

  const representation = class extends RakuException {
    override get type(): Type {
      return type;
    }
  };
  type.representation = representation;
  installMethods(type, representation.prototype);
}

function attributeOf(self: RakuException, declared: string): Value {
  const given = self.attributes?.[declared.replace(/^[@%]/, "")];
  if (declared[0] === "@") return given === undefined ? new RakuArray() : arrayFrom(given);
  if (declared === "payload") return given ?? "Unexplained error";
  return given ?? (declared[0] === "%" ? new RakuHash() : Any);
}

function fillIn(template: string, self: RakuException): string {
  const read = (name: string): Value => attributeOf(self, name);
  const isGiven = (part: string): boolean =>
    [...part.matchAll(/\{([\w-]+)\}/g)].every(([, name]) => defined(read(name)));
  return template
    .replace(/\[(.*?)\]/gs, (_, part: string) => (isGiven(part) ? part : ""))
    .replaceAll("\r", "\n")
    .replace(/\{(\^?)([\w-]+)\}/g, (_, ofType: string, name: string) => {
      const value = read(name);
      if (ofType) return typeOf(value).name;
      return value instanceof Type ? gist(value) : str(value);
    });
}

function construct(this: Nameds, type: Type, ...args: Item[]): Value {
  const Representation = typeOf(type).representation as unknown as new () => RakuException;
  const exception = described.has(typeOf(type))
    ? new Representation()
    : (val($new.call(this, type, ...args)) as RakuException);
  exception.attributes = Object.fromEntries(namedEntries(this));
  return exception;
}
