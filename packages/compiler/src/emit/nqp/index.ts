// The `nqp::` ops that are syntax. The others are core subs.
import { coreSubs } from "@rakujs/runtime/generated/names.ts";
import type * as Raku from "../../ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { callSub } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { type Mode, SINK, type Target } from "../frames.ts";
import { fromItem, truthy } from "../modes.ts";
import { emitCondition } from "../operators/logic.ts";
import { handling } from "../statements/handlers.ts";
import { emitInto, inlineStatements } from "../statements/positions.ts";
import { emitStatement } from "../statements/statement.ts";

const CONSTANTS: Record<string, number> = {
  CCLASS_ANY: 65535,
  CCLASS_UPPERCASE: 1,
  CCLASS_LOWERCASE: 2,
  CCLASS_ALPHABETIC: 4,
  CCLASS_NUMERIC: 8,
  CCLASS_HEXADECIMAL: 16,
  CCLASS_WHITESPACE: 32,
  CCLASS_PRINTING: 64,
  CCLASS_BLANK: 256,
  CCLASS_CONTROL: 512,
  CCLASS_PUNCTUATION: 1024,
  CCLASS_ALPHANUMERIC: 2048,
  CCLASS_NEWLINE: 4096,
  CCLASS_WORD: 8192,
  NORMALIZE_NONE: 0,
  NORMALIZE_NFC: 1,
  NORMALIZE_NFD: 2,
  NORMALIZE_NFKC: 3,
  NORMALIZE_NFKD: 4,
};

/** The control ops, each with the fewest operands that it takes. */
const CONTROL = new Map(
  Object.entries({
    stmts: 1,
    if: 2,
    unless: 2,
    while: 2,
    until: 2,
    repeat_while: 2,
    repeat_until: 2,
    handle: 3,
  }),
);

/** The op's name, if `node` is a control op. */
function controlOp(node: Raku.Expression): string | undefined {
  if (node.kind !== "Call" || !node.name.startsWith("nqp::")) return undefined;
  const op = node.name.slice("nqp::".length);
  if (node.arguments.length < (CONTROL.get(op) ?? 0))
    throw new CompileError(node, "X::Comp::AdHoc", `Too few operands for ${node.name}`);
  return CONTROL.has(op) ? op : undefined;
}

function emitOperandInto(cx: Context, node: Raku.Expression, target: Target): js.Statement[] {
  if (node.kind === "Parenthesized") return emitOperandInto(cx, node.expression, target);
  return (node.kind === "Call" && emitNqpInto(cx, node, target)) || emitInto(cx, node, target);
}

function emitLoop(cx: Context, node: Raku.Call, op: string): js.Statement[] {
  const [condition, ...steps] = node.arguments.filter((each) => each.kind !== "Pair");
  const span = { from: node.from, to: node.to };
  const body: Raku.Statement = {
    ...span,
    kind: "ExpressionStatement",
    expression: { ...node, name: "nqp::stmts", arguments: steps },
  };
  return emitStatement(
    cx,
    { ...span, kind: "While", until: op.endsWith("until"), repeat: op.startsWith("repeat"), condition, body },
    SINK,
  );
}

/** A control op as statements, so that a `last` or `return` in it can be JavaScript's own. */
export function emitNqpInto(cx: Context, node: Raku.Call, target: Target): js.Statement[] | undefined {
  const op = controlOp(node);
  if (op === undefined) return undefined;
  const [first, second, third] = node.arguments;
  if (op === "stmts") {
    return node.arguments.flatMap((each, index, all) =>
      emitOperandInto(cx, each, index === all.length - 1 ? target : SINK),
    );
  }
  if (op === "handle") {
    if (second.kind !== "StrLiteral" || second.value !== "CATCH")
      return [target.deliver(cx.notImplemented("nqp::handle without CATCH"))];
    const recover = (exception: js.Expression): js.Statement[] => [
      js.statement(exception),
      ...emitOperandInto(cx, third, target),
    ];
    return handling(cx, [js.literal("CATCH")], emitOperandInto(cx, first, target), recover);
  }
  if (op !== "if" && op !== "unless")
    return [
      ...emitLoop(cx, node, op),
      ...(target.mode === "sink" ? [] : [target.deliver(coreTerm(cx, "Nil"))]),
    ];

  // Without an else, the value is the condition's.
  const [tested, kept] = third || target.mode === "sink" ? [] : cx.save(emit(cx, first));
  const test = tested ? truthy(cx, tested) : emitCondition(cx, first);
  const then = emitOperandInto(cx, second, target);
  const otherwise = third ? emitOperandInto(cx, third, target) : kept ? [target.deliver(kept)] : [];
  return [js.ifThen(op === "if" ? test : js.not(test), then, otherwise)];
}

export function emitNqp(cx: Context, node: Raku.Call, mode: Mode): js.Expression {
  const { name, arguments: args } = node;
  if (controlOp(node)) return inlineStatements(cx, mode, (target) => emitOperandInto(cx, node, target));
  const constant = name.replace("nqp::const::", "");
  if (Object.hasOwn(CONSTANTS, constant)) return js.literal(CONSTANTS[constant]);
  if (name === "nqp::ifnull" && args.length === 2) {
    const [first, kept] = cx.save(emit(cx, args[0], mode));
    const isNull = js.call(
      cx.runtime(coreSubs.get("nqp::isnull")?.export ?? ""),
      mode === "value" ? first : fromItem(cx, first, "value"),
    );
    return js.conditional(isNull, emit(cx, args[1], mode), kept);
  }
  return coreSubs.has(name) ? callSub(cx, name, args, node, mode) : cx.notImplemented(name);
}
