// What gives a Match of its own: a call of a rule, or an interpolated value.
import { walk, withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { callFunction, emitArguments } from "../calls/arguments.ts";
import { fallbackMethod } from "../calls/method-call.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { stringOf } from "../modes.ts";
import { emitThunk } from "../statements/positions.ts";
import { moveTo } from "./atoms.ts";
import { keyConstant, ownConstant } from "./constants.ts";
import { embeddedValue, exposeMatch } from "./embedded.ts";
import { type Fail, type Matcher, set } from "./matcher.ts";
import { foldingOf } from "./properties.ts";
import { isBuiltinClass } from "./simplify.ts";

type Subrule = Raku.RegexCall | Raku.RegexInterpolation;

const OTHER_BUILTINS = new Set(["ws", "ident", "ww", "wb", "same", "at", "before", "after", "FAILGOAL"]);

export function isWhitespace(node: Subrule): boolean {
  const isPlain = node.kind === "RegexCall" && node.keys.length === 0 && node.arguments.length === 0;
  return isPlain && node.callee.by === "name" && node.callee.name === "ws";
}

function ruleOf(cx: Context, holder: js.Expression, name: string): js.Expression {
  const isBuiltin = isBuiltinClass(name) || OTHER_BUILTINS.has(name);
  const fallback = isBuiltin ? cx.call("builtinRule", js.literal(name)) : fallbackMethod(cx, name);
  return js.logical(js.member(holder, `$${name}`), "??", fallback);
}

function emitCallee(m: Matcher, { callee }: Raku.RegexCall): js.Expression {
  const { cx, cursor } = m;
  switch (callee.by) {
    case "name":
      return ruleOf(cx, cursor, callee.name);
    case "failedGoal":
      return ruleOf(cx, cursor, "FAILGOAL");
    case "qualified":
      return cx.call("qualifiedRule", emit(cx, callee.grammar), js.literal(callee.name));
    case "string":
      return cx.call("ruleCalled", cursor, stringOf(cx, emit(cx, callee.name)));
    case "code":
      return cx.call("ruleFrom", cursor, emit(cx, callee.code));
    case "recursion":
      return m.self();
  }
}

/** Leaves the subrule's first Match, which may be a failed one, in `result`. */
export function emitSubrule(m: Matcher, node: Subrule, result: js.Identifier): js.Statement[] {
  const { cx, cursor, pos } = m;
  if (node.kind === "RegexInterpolation") {
    const [setup, value] = embeddedValue(m, node.value);
    const args = [cursor, pos, value, js.literal(foldingOf(node))];
    if (node.alternatives) args.push(js.literal(node.alternatives === "longest"));
    if (node.compiles) args.push(emitCompiler(m, node));
    return [...setup, set(result, cx.call(node.alternatives ? "interpolateEach" : "interpolate", ...args))];
  }
  const callee = emitCallee(m, node);
  const { setup, named, positionals } = emitArguments(cx, node.arguments, () => "value");
  const call = js.at(callFunction(callee, { named, positionals: [cursor, ...positionals] }), node);
  return [
    ...exposeMatch(m, [node.callee, node.arguments]),
    set(js.member(cursor, "pos"), pos),
    set(result, cx.call("subruleResult", js.sequence(...setup, call))),
  ];
}

export function acceptResult(m: Matcher, node: Subrule, result: js.Identifier, fail: Fail): js.Statement[] {
  const captured = node.keys.length > 0 ? [m.addCapture(result, keyConstant(m.cx, node.keys))] : [];
  return [...moveTo(m, js.member(result, "pos"), fail), ...captured];
}

/** What turns a string into a Regex. It needs the compiler, so it is left out where no string should come. */
function emitCompiler(m: Matcher, node: Raku.RegexInterpolation): js.Expression {
  const { cx } = m;
  if (holdsRegex(cx, node.value))
    return js.arrow([], cx.notImplemented("A string in a variable that is only assigned regexes"));
  const adverbs = [
    node.ignoreCase && ":i",
    node.ignoreMark && ":m",
    node.perl5 && ":P5",
    !node.trusted && ":INTERPOLATED",
  ];
  const patterns = ownConstant(
    cx,
    "patterns",
    cx.construct("PatternCache", js.literal(adverbs.filter(Boolean).join(""))),
  );
  const [source, code] = [cx.name("source"), cx.name("code")];
  const { from, to } = node.value;
  const invocant = emitted(code, node.value);
  const evaluate = emitThunk(
    cx,
    () =>
      emit(cx, {
        kind: "MethodCall",
        invocant,
        method: { by: "name", name: "EVAL" },
        arguments: [],
        from,
        to,
      }),
    [code],
  );
  return js.arrow([source], js.method(patterns, "compile", source, m.subject, evaluate));
}

function isRegexLiteral(expression: Raku.Expression): boolean {
  const node = withoutParentheses(expression);
  return node.kind === "Regex"
    ? node.form === "rx"
    : node.kind === "RoutineDeclaration" && node.pattern !== undefined;
}

const onlyRegexes = new WeakMap<Context, Map<Binding, boolean>>();

/** For each variable that is assigned to, whether it is only ever assigned regex literals. */
function assignedRegexes(cx: Context): Map<Binding, boolean> {
  let found = onlyRegexes.get(cx);
  if (found) return found;
  const assigned = (found = new Map<Binding, boolean>());
  walk(cx.unit.ast.body, (node) => {
    if (node.kind !== "Assignment" && node.kind !== "Bind") return;
    const isWhole = node.target.kind === "Variable" || node.target.kind === "VariableDeclaration";
    walk(node.target, (target) => {
      if ((target.kind !== "Variable" && target.kind !== "VariableDeclaration") || !target.binding) return;
      assigned.set(
        target.binding,
        isWhole && isRegexLiteral(node.value) && assigned.get(target.binding) !== false,
      );
    });
  });
  onlyRegexes.set(cx, found);
  return found;
}

function holdsRegex(cx: Context, value: Raku.Expression): boolean {
  const binding = value.kind === "Variable" ? value.binding : undefined;
  const declaration = binding?.declaration;
  if (declaration?.kind === "ConstantDeclaration") return isRegexLiteral(declaration.value);
  if (declaration?.kind !== "VariableDeclaration" && declaration?.kind !== "Parameter") return false;
  if (declaration.type?.name === "Regex") return true;
  return (
    declaration.kind === "VariableDeclaration" &&
    declaration.declarator === "my" &&
    assignedRegexes(cx).get(binding!) === true
  );
}
