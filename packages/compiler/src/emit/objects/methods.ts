import { coreMethods } from "@rakujs/runtime/generated/names.ts";
import { isStub } from "../../analyze/objects/members.ts";
import { withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { emitRoutineCode, emitRoutineTraits, emitRoutineValue } from "../routines/declarations.ts";
import { defineValue, publish } from "../units/symbols.ts";
import {
  askMetaclass,
  type ClassFrame,
  classFrame,
  coreMethodArguments,
  helperStatement,
  withinPackage,
} from "./state.ts";

function install(
  cx: Context,
  frame: ClassFrame,
  node: Raku.RoutineDeclaration,
  code: js.Expression,
): js.Expression {
  const { receiver, isRole } = frame;
  const { access, multiness, keyword } = node;
  const name = js.literal(node.name);
  const isRequirement = isRole && isStub(node);
  // A proto regex finds its candidates by their names.
  const isProtoRegex = multiness === "proto" && keyword !== "method" && keyword !== "submethod";
  if (access === "meta") return cx.call("addMetaMethod", receiver, name, code);
  if (multiness && multiness !== "only" && !isProtoRegex && !access) {
    const part = js.literal(isRequirement && multiness === "multi" ? "stub" : multiness);
    return cx.call("addMultiMethod", receiver, name, part, code, ...coreMethodArguments(cx, node.name));
  }
  if (frame.metaclass)
    return askMetaclass(cx, frame, access ? "add_private_method" : "add_method", name, code);
  if (isRequirement)
    return cx.call("addStub", receiver, js.literal(`${access ? "!" : ""}${node.name}`), code);
  return cx.call(access ? "addPrivateMethod" : "addMethod", receiver, name, code);
}

function declareMethod(
  cx: Context,
  frame: ClassFrame,
  node: Raku.RoutineDeclaration,
  wanted: boolean,
): js.Statement[] {
  const code = emitRoutineCode(cx, node);
  if (!wanted && !node.access && !node.doc && !node.binding && node.traits.length === 0)
    return [js.at(js.statement(install(cx, frame, node, code)), node)];
  const name = frame.nameOf(node);
  const exported =
    node.binding && !node.binding.candidates
      ? [defineValue(cx, node.binding, name, frame.home), ...publish(cx, node.binding, node)]
      : [];
  return [
    js.constVariable(name, code),
    js.at(js.statement(install(cx, frame, node, name)), node),
    ...withinPackage(
      cx,
      frame.receiver,
      emitRoutineTraits(cx, node, () => name),
    ),
    ...emitHandles(cx, frame, node, () => name),
    ...exported,
  ];
}

/** Gives a literal when its value is not `wanted`. */
export function emitMethodDeclaration(
  cx: Context,
  node: Raku.RoutineDeclaration,
  wanted: boolean,
): js.Expression {
  const frame = classFrame(cx);
  if (!frame) return emitRoutineValue(cx, node);
  // A method in an inner routine closes over that routine's variables, and so is declared when it runs.
  const home = cx.block.owner;
  if (home !== frame.home) {
    cx.hoist(home, node, () => [
      js.constVariable(frame.nameOf(node), install(cx, frame, node, emitRoutineCode(cx, node))),
      helperStatement(cx, "refresh", frame.receiver),
    ]);
  } else frame.hoist(cx, node, () => declareMethod(cx, frame, node, wanted));
  return wanted ? frame.nameOf(node) : js.literal(true);
}

function literalText(node: Raku.Expression): string | undefined {
  const inner = withoutParentheses(node);
  if (inner.kind === "Words" && inner.parts.length === 1) return literalText(inner.parts[0].value);
  return inner.kind === "StrLiteral" ? inner.value : undefined;
}

/** The methods that a `handles` names, each with the name that it has on the delegate, if they are all written out. */
function handledNames(node: Raku.Expression): [string, string][] | undefined {
  const inner = withoutParentheses(node);
  const text = literalText(inner);
  if (text !== undefined) return [[text, text]];
  if (inner.kind === "Pair") {
    const remote = literalText(inner.value);
    return remote === undefined ? undefined : [[inner.key, remote]];
  }
  const parts =
    inner.kind === "Words"
      ? inner.parts.map(({ value }) => value)
      : inner.kind === "List"
        ? inner.items
        : undefined;
  const names = parts?.map(handledNames);
  return names?.every((each) => each !== undefined) ? names.flat() : undefined;
}

export function emitHandles(
  cx: Context,
  { receiver }: ClassFrame,
  { traits }: { traits: Raku.Trait[] },
  delegate: () => js.Expression,
): js.Statement[] {
  return traits.flatMap(({ verb, argument, type }) => {
    const handled = argument ?? type;
    if (verb !== "handles" || !handled) return [];
    const named = handledNames(handled)?.map(([name, remote]) => {
      const core = coreMethods.get(remote);
      return helperStatement(
        cx,
        "addDelegation",
        receiver,
        delegate(),
        js.literal(name),
        js.literal(remote),
        ...(core ? [cx.runtime(core.export)] : []),
      );
    });
    return named ?? [helperStatement(cx, "addHandles", receiver, delegate(), emit(cx, handled))];
  });
}
