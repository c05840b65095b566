// Method calls other than the plain one, and mixins.
import { coreMethods } from "@rakujs/runtime/generated/names.ts";
import { declaredMembers, isExtensible, isStub, packageOf, rolesOf } from "../../analyze/objects/members.ts";
import { walk, withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { callFunction, emitNamed, isNamed } from "../calls/arguments.ts";
import { callUnknown } from "../calls/invoke.ts";
import { fallbackMethod, lookupMethod } from "../calls/method-call.ts";
import { suspendsOn } from "../calls/suspension.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { fromItem, stringOf } from "../modes.ts";
import { currentPackage } from "../units/symbols.ts";
import { findBinding } from "../variables/implicit.ts";
import { emitAccessorCall } from "./accessor-calls.ts";
import { classFrame, coreMethodArguments, currentClass, mayHaveCoreNew } from "./state.ts";

/** `.WHAT` and its kin are operators that a class cannot override. */
function emitMacro(cx: Context, { invocant }: Raku.MethodCall, name: string): js.Expression | undefined {
  if (name === "VAR") return cx.call("containerOf", emit(cx, invocant, "container"));
  if (name === "DEFINITE") return js.known(cx.call("isConcrete", emit(cx, invocant)), "boolean");
  const helper = new Map([
    ["WHAT", "typeOf"],
    ["HOW", "howOf"],
  ]).get(name);
  return helper === undefined ? undefined : cx.call(helper, emit(cx, invocant));
}

function callNew(
  cx: Context,
  method: js.Expression,
  self: js.Expression,
  args: Raku.Argument[],
): js.Expression {
  if (!args.every(isNamed) || suspendsOn(cx, ".new")) return callUnknown(cx, method, args, ".new", [self]);
  return callFunction(method, { named: emitNamed(cx, args), positionals: [self] });
}

/** The core `new` brings the constructor of every ever-present type with it, so leave it out where none can be meant. */
function emitNew(cx: Context, node: Raku.MethodCall, mode: Mode): js.Expression | undefined {
  const { invocant, arguments: args } = node;
  const owner =
    invocant.kind === "MethodCall" && invocant.method.by === "name" && invocant.method.name === "WHAT"
      ? invocant.invocant
      : invocant;
  const isOwnClass =
    owner.kind === "Self" ||
    ((owner.kind === "TypeName" || owner.kind === "Variable") && owner.name.endsWith("?CLASS"));
  if (cx.facts.mentions.has("Rational")) return undefined;
  const inClass = classFrame(cx)?.declaration;
  if (
    isOwnClass
      ? !inClass || inClass.declarator === "augment" || inClass.keyword === "role"
      : owner.kind !== "TypeName" || mayHaveCoreNew(owner)
  )
    return undefined;
  const [first, self] = cx.reuse(emit(cx, invocant));
  const method = js.logical(js.member(first, "$new"), "??", cx.runtime("defaultNew"));
  return fromItem(cx, js.at(callNew(cx, method, self, args), node), mode);
}

const augmented = new WeakMap<Context, Set<string>>();

/** Whether the unit augments a core type with a method whose name the core library has too. */
function overridesCore(cx: Context, name: string): boolean {
  if (!cx.facts.methods.has(name) || !coreMethods.has(name)) return false;
  if (!augmented.has(cx)) {
    const names = new Set<string>();
    walk(cx.unit.ast.body, (node) => {
      if (node.kind !== "PackageDeclaration" || node.declarator !== "augment" || node.binding) return;
      for (const method of declaredMembers(node).methods) names.add(method.name);
    });
    augmented.set(cx, names);
  }
  return augmented.get(cx)?.has(name) ?? false;
}

function emitAugmentedCall(cx: Context, node: Raku.MethodCall, name: string, mode: Mode): js.Expression {
  const [first, self] = cx.save(emit(cx, node.invocant));
  const found = cx.call("augmentedMethod", first, js.literal(name), fallbackMethod(cx, name));
  return fromItem(cx, js.at(callUnknown(cx, found, node.arguments, `.${name}`, [self]), node), mode);
}

function checkTrust(cx: Context, node: Raku.MethodCall, name: string, qualifier: Raku.TypeName): void {
  const caller = classFrame(cx)?.declaration;
  const owner = packageOf(qualifier.binding);
  const trusts = (type: Raku.TypeName): boolean =>
    caller ? type.binding === caller.binding || type.name === caller.name : type.name === "GLOBAL";
  if (owner === caller ? owner !== undefined : owner?.trusts.some(trusts) || qualifier.name.includes("?"))
    return;
  const [source, calling] = [owner?.name ?? qualifier.name, caller?.name ?? "GLOBAL"];
  const message = `Cannot call private method '${name}' on package '${source}' because it does not trust the '${calling}' package.`;
  throw new CompileError(node, "X::Method::Private::Permission", message, {
    method: name,
    "source-package": source,
    "calling-package": calling,
  });
}

function privateMethod(
  cx: Context,
  node: Raku.MethodCall,
  name: js.Expression,
  first: js.Expression,
): js.Expression {
  const { method } = node;
  const frame = classFrame(cx);
  const written = method.by === "name" ? method.name : "";
  if (method.by === "name" && method.qualifier) {
    checkTrust(cx, node, written, method.qualifier);
    return cx.call("privateMethod", emit(cx, method.qualifier), name, first);
  }
  if (!frame && cx.unit.padScopes && findBinding(cx, "self"))
    return cx.call("privateMethod", currentPackage(cx), name, first);
  if (!frame) {
    const message = `Calling private method '${written}' must be fully qualified with the package containing that private method.`;
    throw new CompileError(node, "X::Method::Private::Unqualified", message, { method: written });
  }
  const owner = frame.declaration;
  if (written && !frame.isRole) {
    const declared = declaredMembers(owner).methods.findLast(
      (each) => each.access === "private" && each.name === written,
    );
    if (declared && (!isStub(declared) || rolesOf(owner).length === 0))
      return js.sequence(first, frame.nameOf(declared));
    if (rolesOf(owner).length === 0 && !isExtensible(owner) && !cx.facts.mentions.has("add_private_method")) {
      const message = `No such private method '!${written}' for invocant of type '${owner.name}'`;
      throw new CompileError(node, "X::Method::NotFound", message, {
        method: written,
        typename: owner.name,
        private: true,
      });
    }
  }
  return cx.call("privateMethod", currentClass(cx, false), name, first);
}

function emitMetaCall(cx: Context, node: Raku.MethodCall): js.Expression {
  const { method, invocant, arguments: args } = node;
  if (method.by === "name" && method.name === "name" && args.length === 0)
    return js.known(cx.call("nameOfType", emit(cx, invocant)), "string");
  const [first, self] = cx.save(emit(cx, invocant));
  const [made, how] = cx.save(cx.call("howOf", first));
  let found: js.Expression;
  if (method.by === "name") found = lookupMethod(cx, made, method.name);
  else if (method.by === "code") found = js.sequence(made, cx.call("callable", emit(cx, method.code)));
  else found = cx.call("methodNamed", made, stringOf(cx, emit(cx, method.name)));
  return callUnknown(cx, found, args, "", [how, self]);
}

/** Calls with a modifier other than `.=`, qualified calls, and the likes of `.VAR`. */
export function emitObjectCall(cx: Context, node: Raku.MethodCall, mode: Mode): js.Expression | undefined {
  const { method, modifier, invocant, arguments: args } = node;
  const qualifier = method.by === "name" ? method.qualifier : undefined;
  if (!modifier && !qualifier) {
    if (method.by !== "name") return undefined;
    if (overridesCore(cx, method.name)) return emitAugmentedCall(cx, node, method.name, mode);
    if (method.name === "new") return emitNew(cx, node, mode);
    return args.length === 0
      ? (emitMacro(cx, node, method.name) ?? emitAccessorCall(cx, node, mode))
      : undefined;
  }
  if (modifier === "^") return fromItem(cx, js.at(emitMetaCall(cx, node), node), mode);
  if (method.by === "code") {
    const call = emit(cx, { ...node, modifier: undefined }, modifier === "?" ? mode : "item");
    return modifier === "?" ? call : cx.construct("RakuList", js.array([call]));
  }
  const [first, self] = cx.save(emit(cx, invocant));
  const [firstName, name] = cx.save(
    method.by === "name" ? js.literal(method.name) : stringOf(cx, emit(cx, method.name)),
  );
  const core = (): js.Expression[] =>
    method.by === "name" ? coreMethodArguments(cx, method.name) : [cx.call("findCoreMethod", self, name)];
  let found: js.Expression;
  if (modifier === "!") found = privateMethod(cx, node, firstName, first);
  else if (qualifier) {
    const caller = classFrame(cx)?.receiver;
    found = cx.call(
      "qualifiedMethod",
      first,
      emit(cx, qualifier),
      firstName,
      core()[0] ?? js.undefinedValue(),
      ...(caller ? [caller] : []),
    );
  } else if (modifier === "?") found = cx.call("optionalMethod", first, firstName, ...core());
  else found = cx.call("everyMethod", first, firstName, js.literal(modifier === "+"), ...core());
  if (mode === "container" && args.length === 0) found = cx.call("containerForm", found);
  const key = method.by === "name" ? `.${method.name}` : "()";
  return fromItem(cx, js.at(callUnknown(cx, found, args, key, [self]), node), mode);
}

/** Splits `Role(value)` into the role and the value of its attribute. */
function roleAndValue(cx: Context, operand: Raku.Expression): js.Expression[] {
  const node = withoutParentheses(operand);
  const isRole = (type: Raku.Expression): boolean =>
    type.kind === "TypeName" && packageOf(type.binding)?.keyword === "role";
  if (node.kind === "Invoke" && isRole(node.callee) && node.arguments.length === 1)
    return [emit(cx, node.callee), emit(cx, node.arguments[0])];
  if (node.kind === "Subscript" && isRole(node.target) && node.indices.length === 1)
    return [emit(cx, node.target), emit(cx, node.indices[0])];
  if (node.kind === "TypeName" && isRole(node) && node.coerceFrom)
    return [emit(cx, { ...node, coerceFrom: undefined }), emit(cx, node.coerceFrom)];
  return [
    node.kind === "List"
      ? cx.construct("Slip", js.array(node.items.map((each) => emit(cx, each))))
      : emit(cx, node),
  ];
}

export function emitMixin(
  cx: Context,
  symbol: "but" | "does",
  left: Raku.Expression,
  right: Raku.Expression,
  _mode: Mode,
): js.Expression {
  const target = emit(cx, left, symbol === "does" ? "container" : "value");
  return cx.call(symbol === "does" ? "mixInto" : "mixIntoCopy", target, ...roleAndValue(cx, right));
}

/** The further arguments of `coercionType` and `invokeType`: the core method that converts to this type, and its test. */
export function coercerArguments(cx: Context, node: Raku.TypeName): js.Expression[] {
  const { name, binding } = node;
  // No method converts to `Array[Int]`, so its constructor does, and has no test.
  if (node.arguments && !binding && mayHaveCoreNew(node)) return [cx.runtime("$new")];
  const base = binding?.declaration?.kind === "SubsetDeclaration" ? binding.declaration.type : undefined;
  if (base) return coercerArguments(cx, base);
  return binding || !coreMethods.has(name) ? [] : coreMethodArguments(cx, name);
}
