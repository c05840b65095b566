// How a lexical lives in JavaScript. That depends on every use of it, so its reads and writes are `later` nodes.
import type { RoutineDeclaration } from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { box, ofKind } from "../arithmetic/kinds.ts";
import { admittedNative, holdsDouble, nativeKind } from "../arithmetic/native-variables.ts";
import { admittedToShadow, withShadow } from "../arithmetic/shadows.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import type { BlockFrame, Mode } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { adoptForeign } from "../units/imports.ts";

export interface Local {
  binding: Binding;
  name: string;
  /**
   * `variable` is assignable, and is a bare `let` unless it gets boxed. `value` is not assignable.
   * `alias` stands for whatever it was bound to, and keeps as much of that as `needs` says.
   */
  form: "variable" | "value" | "alias";
  needs: Mode;
  /** A variable whose container escapes, so that it holds a Variable. */
  boxed: boolean;
  /** A variable that `:=` rebinds, so that it holds any Item. */
  rebound: boolean;
  used: boolean;
  /** Something that is hoisted, or that comes before its declaration, uses it. */
  hoisted: boolean;
  /** A sub that may be called in ways that the compiler has not checked. */
  escapes: boolean;
  declaredBy?: object;
  /** The segment that its declaration is in. */
  segment?: object;
  /** Its ContainerSpec, unless it is untyped. */
  spec?: js.Expression;
  /** What it is read as, when that is not a JS variable of its own. */
  external?: () => js.Expression;
  /** The name of a sub's Code, once it is used as a value. */
  asValue?: string;
  /** The name of a sub's generator twin. */
  twin?: string;
}

const STATIC_KINDS = new Set(["type", "constant", "enumValue", "label"]);

export function isScalarName(name: string): boolean {
  return name[0] === "$";
}

/** The block whose prologue declares a binding. */
export function homeOf(cx: Context, binding: Binding): BlockFrame {
  return (cx.blocks.get(binding.scope) ?? cx.top).owner;
}

export function createLocal(cx: Context, binding: Binding, home: BlockFrame, form: Local["form"]): Local {
  const hint = binding.name
    .replace(/^\$\/$/, "$$match")
    .replace(/^\$!$/, "$$error")
    .replace(/#\d+$/, "anonymous");
  const flags = { boxed: false, rebound: false, used: false, hoisted: false, escapes: false };
  const local: Local = { binding, name: home.fn.names.fresh(hint), form, needs: "value", ...flags };
  cx.locals.set(binding, local);
  return local;
}

function formOf({ name, kind, declaration }: Binding): Local["form"] {
  const isSigilless = !/^[$@%&]/.test(name);
  if (declaration?.kind === "Parameter") {
    const isScalar = isSigilless || /^[$&]/.test(name);
    if (!isScalar || declaration.slurpy || declaration.invocant) return "value";
    if (declaration.mode === "copy") return "variable";
    return declaration.mode === undefined ? "value" : "alias";
  }
  if (kind !== "variable" || /^[@%]/.test(name)) return "value";
  return isSigilless ? "alias" : "variable";
}

export function localOf(cx: Context, binding: Binding): Local {
  const existing = cx.locals.get(binding);
  if (existing) return existing;
  // A type may be hoisted out of its scope, so its name must be free everywhere.
  const isStatic = STATIC_KINDS.has(binding.kind) && binding.declaration?.kind !== "Parameter";
  const isImported = binding.imports !== undefined && binding.candidates === undefined;
  const local = createLocal(
    cx,
    binding,
    isStatic || isImported ? cx.top : homeOf(cx, binding),
    formOf(binding),
  );
  adoptForeign(cx, local);
  return local;
}

export function identifierOf(local: Local): js.Identifier {
  return { ...js.id(local.name), rakuName: local.binding.name };
}

/** Asks that an alias keep at least this much of what it is bound to. */
export function need(local: Local, mode: Mode): void {
  if (mode === "container" || local.needs === "value") local.needs = mode;
}

export function holdsItem(local: Local): boolean {
  return local.rebound || (local.form === "alias" && local.needs !== "value");
}

function touch(cx: Context, local: Local): void {
  local.used = true;
  if (local.segment !== cx.segment) local.hoisted = true;
}

export function readLocal(cx: Context, local: Local, mode: Mode): js.Expression {
  touch(cx, local);
  local.escapes = true;
  if (local.external) return local.form === "alias" ? fromItem(cx, local.external(), mode) : local.external();
  if (plainSub(local.binding))
    return js.id((local.asValue ??= homeOf(cx, local.binding).fn.names.fresh(`${local.name}$code`)));
  if (local.form === "alias") need(local, mode);
  if (local.form === "variable" && mode === "container") local.boxed = true;
  const read = cx.later((): js.Expression => {
    const name = identifierOf(local);
    if (holdsDouble(cx, local)) return box(cx, name);
    if (holdsItem(local)) return fromItem(cx, name, mode);
    if (local.boxed && mode === "container") return name;
    const value = local.boxed ? js.member(name, "value") : withShadow(cx, local, name);
    const isItem =
      local.form !== "alias" && local.binding.kind !== "constant" && isScalarName(local.binding.name);
    return mode !== "value" && isItem ? cx.call("item", value) : value;
  });
  read.repeatable = true;
  if (mode === "value") read.reads = local.binding;
  return mode === "value" ? ofKind(read, nativeKind(local)) : read;
}

/** What a variable stores when it is assigned `value`. */
export function admitted(cx: Context, local: Local, value: js.Expression): js.Expression {
  if (local.spec) return admittedNative(cx, local, value) ?? js.method(local.spec, "admit", value);
  const keepsNil = local.binding.name === "$/" || local.binding.name === "$!";
  return admittedToShadow(local, value) ?? (value.known || keepsNil ? value : cx.call("orAny", value));
}

/** Assigns to a `$`, `&` or sigilless name, and gives the stored value. */
export function writeLocal(cx: Context, local: Local, value: js.Expression): js.Expression {
  touch(cx, local);
  if (local.form === "alias") return cx.call("assignItem", readLocal(cx, local, "container"), value);
  return cx.later(() => {
    const name = identifierOf(local);
    if (local.rebound) return cx.call("assignItem", name, value);
    if (local.form === "value") {
      const isParameter = local.binding.kind === "parameter";
      return isParameter
        ? cx.call("readonlyAssignment", js.literal(local.binding.name))
        : cx.call("immutable", name);
    }
    const store = js.assign(local.boxed ? js.member(name, "value") : name, admitted(cx, local, value));
    return holdsDouble(cx, local) ? box(cx, store) : withShadow(cx, local, store);
  });
}

/** Makes a name stand for `bound`, which is an Item unless the name has `@` or `%`. */
export function bindLocal(cx: Context, local: Local, bound: js.Expression): js.Expression {
  touch(cx, local);
  if (local.external) return cx.notImplemented("Rebinding a variable of another unit");
  if (local.form === "alias") need(local, "container");
  else if (!/^[@%]/.test(local.binding.name)) local.rebound = true;
  return js.assign(identifierOf(local), bound);
}

/** What a variable's JS name holds when its value is `value`, which has been admitted. Call it in a `later`. */
export function storage(cx: Context, local: Local, value: js.Expression): js.Expression {
  if (local.form !== "variable" || !(local.boxed || local.rebound)) return value;
  const { name } = local.binding;
  const keepsNil = (): js.Expression =>
    cx.construct("ContainerSpec", js.literal(name), coreTerm(cx, "Mu"), coreTerm(cx, "Nil"));
  const spec =
    local.spec ??
    (name === "$/" || name === "$!" ? cx.constant(`spec ${name}`, "nilSpec", keepsNil) : undefined);
  return cx.construct("Variable", value, ...(spec ? [spec] : []));
}

export function defaultOf(cx: Context, local: Local): js.Expression {
  if (holdsDouble(cx, local)) return js.literal(0);
  return local.spec ? js.member(local.spec, "default") : coreTerm(cx, "Any");
}

/** The declaration of a sub that is sure to be what runs when the name is called. */
export function plainSub(binding: Binding): RoutineDeclaration | undefined {
  const { declaration, candidates, imports } = binding;
  const isOnly =
    declaration?.kind === "RoutineDeclaration" &&
    declaration.multiness !== "proto" &&
    !candidates &&
    !imports;
  return isOnly && declaration.keyword === "sub" ? declaration : undefined;
}
