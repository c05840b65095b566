// Where the rest of the emitter meets regexes.
import { contains, withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { emitArguments } from "../calls/arguments.ts";
import { callUnknown } from "../calls/invoke.ts";
import { callMethod, lookupMethod } from "../calls/method-call.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { fromItem, truthy } from "../modes.ts";
import { topicVariable } from "../operators/smartmatch.ts";
import { emitThunk } from "../statements/positions.ts";
import { topic, withTopic } from "../variables/implicit.ts";
import { emitRegexLiteral } from "./function.ts";
import { matchSetter, readMatch, withMatchSetter } from "./match-variable.ts";
import { emitApplied, emitMutation, wantsEveryMatch } from "./operators.ts";

export { emitRegexRoutine } from "./function.ts";

function isLiteral(node: Raku.Expression): node is Raku.RegexQuote {
  return node.kind === "Regex" && node.form === "rx";
}

export function emitRegex(cx: Context, node: Raku.RegexExpression, _mode: Mode): js.Expression {
  if (!isLiteral(node)) return emitApplied(cx, node, topicVariable(node));
  const subject = emitThunk(cx, () => topic(cx));
  return js.pure(cx.call("withTopic", emitRegexLiteral(cx, node, false), subject, matchSetter(cx)));
}

/** A regex literal in boolean context matches against `$_`. */
export function emitRegexCondition(cx: Context, node: Raku.Expression): js.Expression | undefined {
  if (!isLiteral(node)) return undefined;
  return js.known(
    js.logical(cx.call("defined", topic(cx)), "&&", truthy(cx, emitApplied(cx, node, topicVariable(node)))),
    "boolean",
  );
}

function readsTopic(node: Raku.Expression): boolean {
  const isUse = (kind: string, name: unknown) => kind === "PackageLookup" || name === "$_" || name === "EVAL";
  return contains(
    node,
    (inner) => isUse(inner.kind, "name" in inner && inner.name) || (inner.kind === "Regex" && inner !== node),
  );
}

/** Matchers that may turn out to be a Regex. */
const OPAQUE =
  /^(?:Variable|Attribute|Subscript|MethodCall|Call|Invoke|Term|PackageLookup|RoutineDeclaration|Ternary|Contextualizer)$/;

export function emitRegexSmartmatch(
  cx: Context,
  left: Raku.Expression,
  matcher: Raku.Expression,
): js.Expression | undefined {
  const right = withoutParentheses(matcher);
  const isDirect = left.kind === "Variable" && left.name === "$_";
  const underTopic = (build: (target: Raku.Expression) => js.Expression): js.Expression => {
    const changes = right.kind === "Regex" && (right.form === "s" || right.form === "tr");
    const needsTopic =
      !isDirect &&
      matcher.kind !== "Variable" &&
      (readsTopic(right) || (changes && left.kind !== "Variable"));
    return needsTopic ? withTopic(cx, left, () => build(topicVariable(left))) : build(left);
  };
  if (right.kind === "Regex") {
    if (right.form === "S" || right.form === "TR") return undefined;
    const result = underTopic((target) => emitApplied(cx, right, target));
    return right.form === "m" || right.form === "s" ? cx.call("smartmatchResult", result) : result;
  }
  const isCore =
    right.kind === "Term" &&
    right.binding?.kind !== "constant" &&
    right.binding?.kind !== "parameter" &&
    right.binding?.kind !== "variable";
  if (
    !OPAQUE.test(right.kind) ||
    isCore ||
    ("sigil" in right && /[@%]/.test(right.sigil)) ||
    !cx.facts.mentions.has("$/")
  )
    return undefined;
  return underTopic((target) =>
    cx.call("smartmatchSetting", emit(cx, target), emit(cx, right), matchSetter(cx)),
  );
}

/** `make` */
export function emitRegexCall(cx: Context, node: Raku.Call, mode: Mode): js.Expression | undefined {
  if (node.name !== "make" || node.arguments.length !== 1) return undefined;
  return fromItem(cx, cx.call("makeOn", readMatch(cx), emit(cx, node.arguments[0], "item")), mode);
}

/** The core methods that only search with a regex, and keep no hold of it. */
const SEARCHING = new Set(["match", "subst", "subst-mutate", "comb", "split", "contains", "grep", "first"]);
const SETTING = new Set(["match", "subst", "trans", "parse", "subparse", "parsefile"]);

function isLiteralSubstitution(args: Raku.Argument[]): boolean {
  const isText = ({ kind }: Raku.Argument) => kind === "StrLiteral" || kind === "Interpolation";
  const positionals = args.filter((arg) => arg.kind !== "Pair" || !/^g(?:lobal)?$/.test(arg.key));
  return positionals.length === 2 && positionals.every(isText);
}

export function emitRegexMethod(cx: Context, node: Raku.MethodCall, mode: Mode): js.Expression | undefined {
  const { method, invocant } = node;
  if (method.by !== "name" || method.qualifier || node.modifier) return undefined;
  const { name } = method;
  const isCore = !cx.facts.methods.has(name);
  const searches = isCore && SEARCHING.has(name) && node.arguments.some(isLiteral);
  if (!searches && !SETTING.has(name) && !(isCore && name === "subst-mutate")) return undefined;
  const once = !wantsEveryMatch(node.arguments);
  const args = node.arguments.map((arg) =>
    searches && isLiteral(arg) ? emitted(emitRegexLiteral(cx, arg, once), arg) : arg,
  );
  if (name === "subst-mutate") {
    const { setup, named = js.undefinedValue(), positionals } = emitArguments(cx, args, () => "value");
    const substitution = (text: js.Expression) =>
      cx.call("substituteWith", text, js.array(positionals), named, matchSetter(cx));
    return js.sequence(...setup, emitMutation(cx, invocant, substitution));
  }
  if (!SETTING.has(name)) return callMethod(cx, invocant, name, args, node, mode);
  const [first, self] = cx.save(emit(cx, invocant));
  let callee: js.Expression;
  if (name === "subst" && isLiteralSubstitution(args))
    callee = js.logical(js.member(first, "$subst"), "??", cx.runtime("substText"));
  else {
    const found = lookupMethod(cx, first, name);
    callee = withMatchSetter(cx, found, (setter) => cx.call("settingMatch", setter, found));
  }
  return fromItem(cx, js.at(callUnknown(cx, callee, args, `.${name}`, [self]), node), mode);
}
