// `$!x`. A class's own attributes are JS fields; any other goes through its Attribute object.
import {
  declaredMembers,
  fieldKey,
  isExtensible,
  packageOf,
  withRoles,
} from "../../analyze/objects/members.ts";
import type * as Raku from "../../ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import type { Mode } from "../frames.ts";
import { asItem } from "../modes.ts";
import { isAggregate } from "../variables/declarations.ts";
import { findBinding } from "../variables/implicit.ts";
import type { Place } from "../variables/places.ts";
import { emitSelf } from "../variables/references.ts";
import { admitted, isBare, readField } from "./attributes.ts";
import { type ClassFrame, classFrame, currentClass } from "./state.ts";

interface Access {
  self: js.Expression;
  /** Its Attribute object. */
  attribute: js.Expression;
  /** Its field, when that is known. */
  key?: string;
  /** It is declared here and holds a bare value. */
  direct?: { frame: ClassFrame; declaration: Raku.AttributeDeclaration };
}

function declarationIn(owner: Raku.PackageDeclaration, name: string): Raku.AttributeDeclaration | undefined {
  return declaredMembers(owner).attributes.find((each) => each.name === name);
}

function undeclared({ keyword, name }: Raku.PackageDeclaration, node: Raku.Attribute): CompileError {
  const attributes = { symbol: node.name, "package-kind": keyword, "package-name": name, what: "attribute" };
  return new CompileError(
    node,
    "X::Attribute::Undeclared",
    `Attribute ${node.name} not declared in ${keyword} ${name}`,
    attributes,
  );
}

function resolve(cx: Context, node: Raku.Attribute): Access {
  const { name } = node;
  if (!findBinding(cx, "self")) {
    throw new CompileError(node, "X::Syntax::NoSelf", `Variable ${name} used where no 'self' is available`, {
      variable: name,
    });
  }
  const self = emitSelf(cx, node);
  const frame = classFrame(cx);
  if (!frame) {
    if (!cx.unit.padScopes || cx.unit.ast.body.scope.parent?.lookup("self") !== findBinding(cx, "self")) {
      throw new CompileError(
        node,
        "X::Attribute::NoPackage",
        `Cannot understand ${name} outside of a class or a role`,
        { name },
      );
    }
    return { self, attribute: cx.call("attributeOfObject", self, js.literal(name)) };
  }
  const owner = frame.declaration;
  const declaration = declarationIn(owner, name);
  if (declaration) {
    const direct = isBare(cx, owner, declaration) ? { frame, declaration } : undefined;
    return { self, attribute: frame.nameOf(declaration), key: fieldKey(owner, name), direct };
  }
  const sources = [
    ...withRoles(owner),
    ...(owner.declarator === "augment" ? withRoles(packageOf(owner.binding)) : []),
  ];
  const source = sources.find((each) => each && declarationIn(each, name));
  if (!source && !sources.includes(undefined) && !isExtensible(owner)) throw undeclared(owner, node);
  const attribute = cx.call("findAttribute", currentClass(cx, false), js.literal(name));
  return { self, attribute, key: source && fieldKey(source, name) };
}

function read(cx: Context, { self, attribute, key, direct }: Access): js.Expression {
  const field = key === undefined ? js.method(attribute, "field", self) : readField(cx, self, key);
  return direct ? field : cx.call("val", field);
}

export function emitAttribute(cx: Context, node: Raku.Attribute, mode: Mode): js.Expression {
  const access = resolve(cx, node);
  if (isAggregate(node.sigil)) return read(cx, access);
  if (mode === "container") return js.method(access.attribute, "ref", access.self);
  if (mode === "item" && !access.direct) return js.method(access.attribute, "get", access.self);
  return asItem(cx, read(cx, access), mode);
}

/** For a `$` or `&` attribute. */
export function attributePlace(cx: Context, node: Raku.Attribute): Place {
  const access = resolve(cx, node);
  const { self, attribute, key = "", direct } = access;
  return {
    setup: direct ? [readField(cx, self, key)] : [],
    read: () => (direct ? js.member(self, key) : read(cx, access)),
    write: (value) =>
      direct
        ? js.assign(js.member(self, key), admitted(cx, direct.frame, direct.declaration, value))
        : js.method(attribute, "assign", self, value),
  };
}

export function bindAttribute(cx: Context, node: Raku.Attribute, bound: js.Expression): js.Expression {
  const { self, attribute } = resolve(cx, node);
  return js.method(attribute, "bind", self, bound);
}
