import type { Expression } from "../ast/index.ts";
import { emitArithmetic } from "./arithmetic/index.ts";
import { emitCapture } from "./calls/arguments.ts";
import { emitInvoke } from "./calls/invoke.ts";
import { emitMethodCall } from "./calls/method-call.ts";
import { emitCall } from "./calls/sub-call.ts";
import type { Context } from "./context.ts";
import * as js from "./estree.ts";
import type { Mode } from "./frames.ts";
import { emitComposer, emitContextualizer, emitList, emitPair } from "./lists/composers.ts";
import { emitHyperPostfix, emitOperand, emitReduce, operatorCode } from "./lists/meta-operators.ts";
import { emitSubscript } from "./lists/subscripts.ts";
import { emitInterpolation, emitLiteral, emitWords } from "./literals.ts";
import { emitLongChain } from "./long-chains.ts";
import { fromItem } from "./modes.ts";
import { emitAttribute, emitAttributeDeclaration, emitEnum, emitSubset } from "./objects/index.ts";
import { emitChain, emitInfix, emitListInfix } from "./operators/infix.ts";
import { emitTernary } from "./operators/logic.ts";
import { emitPostfix, emitPrefix } from "./operators/unary.ts";
import { withDoc } from "./pod/index.ts";
import { emitRegex } from "./regex/index.ts";
import { emitBlockCode, emitWhateverArgument, emitWhateverCode } from "./routines/closures.ts";
import { emitOnlyStar, emitRoutineDeclaration } from "./routines/declarations.ts";
import { emitSignatureLiteral } from "./routines/info.ts";
import { emitPhaser } from "./statements/phasers.ts";
import { emitAsExpression, emitStub } from "./statements/positions.ts";
import { emitStatementPrefix } from "./statements/prefixes.ts";
import { emitPackageLookup, emitRequire } from "./units/lookups.ts";
import { emitAssignment } from "./variables/assignment.ts";
import { emitBind } from "./variables/binding.ts";
import { emitConstant, emitListDeclaration, emitVariableDeclaration } from "./variables/declarations.ts";
import { emitRightFirst, hasVariableChangedLater } from "./variables/late-reads.ts";
import { emitSelf, emitTerm, emitTypeName, emitVariable } from "./variables/references.ts";

export function emit(cx: Context, node: Expression, mode: Mode = "value"): js.Expression {
  return js.at(
    emitLongChain(cx, node, mode) ??
      emitRightFirst(cx, node, mode) ??
      emitArithmetic(cx, node) ??
      emitByKind(cx, node, mode),
    node,
  );
}

/** Emits what is iterated or copied at once, so that a list need not hold its elements' containers. */
export function emitSource(cx: Context, node: Expression): js.Expression {
  if (node.kind === "Parenthesized") return emitSource(cx, node.expression);
  return node.kind === "List" && !hasVariableChangedLater(cx, node.items)
    ? emitList(cx, node, "item")
    : emit(cx, node, "item");
}

function emitByKind(cx: Context, node: Expression, mode: Mode): js.Expression {
  switch (node.kind) {
    case "IntLiteral":
    case "RatLiteral":
    case "NumLiteral":
    case "StrLiteral":
    case "VersionLiteral":
      return emitLiteral(cx, node);
    case "Emitted":
      return node.isItem ? fromItem(cx, node.code, mode) : node.code;
    case "Parenthesized":
      return emit(cx, node.expression, mode);
    case "Whatever":
      return cx.runtime(node.hyper ? "HYPER_WHATEVER" : "WHATEVER");
    case "Interpolation":
      return emitInterpolation(cx, node);
    case "Words":
      return emitWords(cx, node);
    case "List":
      return emitList(cx, node, "container");
    case "Composer":
      return emitComposer(cx, node);
    case "Pair":
      return emitPair(cx, node);
    case "Contextualizer":
      return emitContextualizer(cx, node, mode);
    case "CaptureLiteral":
      return emitCapture(cx, node.arguments);
    case "SignatureLiteral":
      return emitSignatureLiteral(cx, node);
    case "Variable":
      return emitVariable(cx, node, mode);
    case "Attribute":
      return emitAttribute(cx, node, mode);
    case "Term":
      return emitTerm(cx, node, mode);
    case "TypeName":
      return emitTypeName(cx, node);
    case "PackageLookup":
      return emitPackageLookup(cx, node, mode);
    case "Self":
      return emitSelf(cx, node);
    case "Block":
      return withDoc(cx, node, emitBlockCode(cx, node));
    case "WhateverCode":
      return emitWhateverCode(cx, node);
    case "WhateverArgument":
      return emitWhateverArgument(cx, node, mode);
    case "Regex":
      return emitRegex(cx, node, mode);
    case "Call":
      return emitCall(cx, node, mode);
    case "Invoke":
      return emitInvoke(cx, node, mode);
    case "MethodCall":
      return emitMethodCall(cx, node, mode);
    case "Subscript":
      return emitSubscript(cx, node, mode);
    case "Prefix":
      return emitPrefix(cx, node, mode);
    case "Postfix":
      return emitPostfix(cx, node, mode);
    case "HyperPostfix":
      return emitHyperPostfix(cx, node);
    case "Operand":
      return emitOperand(cx, node, mode);
    case "Infix":
      return emitInfix(cx, node, mode);
    case "ListInfix":
      return emitListInfix(cx, node, mode);
    case "Chain":
      return emitChain(cx, node);
    case "Ternary":
      return emitTernary(cx, node, mode);
    case "Assignment":
      return emitAssignment(cx, node, mode);
    case "Bind":
      return emitBind(cx, node, mode);
    case "Reduce":
      return emitReduce(cx, node, mode);
    case "OperatorCode":
      return operatorCode(cx, node.operator);
    case "VariableDeclaration":
      return emitVariableDeclaration(cx, node, mode);
    case "ListDeclaration":
      return emitListDeclaration(cx, node);
    case "ConstantDeclaration":
      return emitConstant(cx, node, mode);
    case "RoutineDeclaration":
      return emitRoutineDeclaration(cx, node, true);
    case "AttributeDeclaration":
      return emitAttributeDeclaration(cx, node);
    case "EnumDeclaration":
      return emitEnum(cx, node);
    case "SubsetDeclaration":
      return emitSubset(cx, node);
    case "StatementPrefix":
      return emitStatementPrefix(cx, node, mode);
    case "Phaser":
      return emitPhaser(cx, node, mode);
    case "PackageDeclaration":
    case "StatementExpression":
      return emitAsExpression(cx, node, mode);
    case "Stub":
      return emitStub(cx, node);
    case "OnlyStar":
      return emitOnlyStar(cx, mode);
    case "Require":
      return emitRequire(cx, node);
  }
}
