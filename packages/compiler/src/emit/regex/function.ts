// A regex as a JS function, which takes a cursor and gives a Match.
import type * as Raku from "../../ast/index.ts";
import { atomic } from "../../parse/regex/nodes.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { type BlockFrame, returning, type Target } from "../frames.ts";
import { emitRoutineCode } from "../routines/declarations.ts";
import { emitBlock } from "../statements/block.ts";
import { declareImplicit } from "../variables/implicit.ts";
import { identifierOf, storage } from "../variables/locals.ts";
import { Machine } from "./backtracking.ts";
import { ownConstant } from "./constants.ts";
import { Matcher } from "./matcher.ts";
import { emitPrefix } from "./prefix.ts";
import { childrenOf, isDeterministic, runsCode, someNode } from "./properties.ts";
import { type Fields, searchFields, shapeFields } from "./shape.ts";
import { merge, ratchet } from "./simplify.ts";
import { emitFirst } from "./straight.ts";

interface Compiled {
  node: Raku.RegexNode;
  pattern: js.Expression;
}

function prepare(
  cx: Context,
  { source, node: written }: Raku.RegexPattern,
  overridable: boolean,
  fields: (node: Raku.RegexNode) => Fields,
): Compiled {
  const merged = merge(written, overridable);
  const node = cx.optimize ? ratchet(merged, undefined) : merged;
  const facts = js.object({ ...shapeFields(merged), ...searchFields(cx, merged), ...fields(merged) });
  return { node, pattern: ownConstant(cx, "pattern", cx.construct("Pattern", js.literal(source), facts)) };
}

/** A regex has a `$/` of its own, which is also its `$¢`. */
function declareMatchVariable(cx: Context): js.Statement {
  const local = declareImplicit(cx, "$/", "variable");
  cx.block.implicit.set("$¢", local.binding);
  const initial = coreTerm(cx, "Nil");
  return cx.later(() =>
    local.used ? js.letVariable(identifierOf(local), storage(cx, local, initial)) : js.empty(),
  );
}

function emitMatcher(
  cx: Context,
  { node, pattern }: Compiled,
  invocant: js.Expression,
  self: () => js.Expression,
  target: Target,
): js.Statement[] {
  const m = Object.assign(new Matcher(cx, node, pattern), { self });
  const { cursor, subject, start, pos, captures } = m;
  cx.block.prologue.push(declareMatchVariable(cx));
  const constants = js.declare(
    "const",
    [cursor, cx.call("cursorOf", invocant)],
    [subject, js.member(cursor, "subject")],
    [m.units, js.member(subject, "units")],
    [m.end, js.member(subject, "length")],
    [start, js.member(cursor, "pos")],
  );
  const fail = () => js.returnValue(cx.call("failRule", cursor, start));
  const succeed = (...retry: js.Expression[]) =>
    cx.call("succeed", cursor, pattern, start, pos, m.chain, ...retry);
  const withVariables = (code: js.Statement[]) => {
    const others = [...(captures ? [captures] : []), ...m.registers].map((name): [js.Identifier] => [name]);
    return [js.declare("let", [pos, start], ...others), ...code];
  };
  return cx.within({ suspension: "none" }, () => {
    if (isDeterministic(node))
      return [constants, ...withVariables([...emitFirst(m, node, fail), target.deliver(succeed())])];
    // Calling `run` again backtracks into a match that has been returned.
    const machine = new Machine(m);
    const run = cx.name("run");
    const { block } = cx;
    const resume = cx.later(() => (block.hasDynamics ? cx.call("inThisScope", run) : run));
    const retry = js.conditional(js.member(machine.stack, "length"), resume, js.undefinedValue());
    const body = withVariables([machine.run(node, js.returnValue(succeed(retry)), fail)]);
    return [
      constants,
      js.declare("const", [machine.stack, js.array([])], [run, js.arrow([machine.state], body)]),
      target.deliver(js.call(run, js.literal(0))),
    ];
  });
}

/** The block with the regex's `:my` and `:let` as its statements, for what inspects a block before it is emitted. */
function withStatements(block: Raku.Block, { node }: Raku.RegexPattern): Raku.Block {
  const within = (inner: Raku.RegexNode): Raku.Statement[] =>
    inner.kind === "RegexStatement" ? [inner.statement] : childrenOf(inner).flatMap(within);
  return { ...block, statements: within(node) };
}

/** A `regex`, `token` or `rule` declaration, as a Code. */
export function emitRegexRoutine(cx: Context, node: Raku.RoutineDeclaration): js.Expression {
  const { name, keyword, pattern } = node;
  if (!pattern) return js.pure(cx.call("protoRegex", js.literal(name), js.literal(`${keyword} ${name} {*}`)));
  const isMethod = node.declarator === "has" && cx.package !== undefined;
  const compiled = prepare(cx, pattern, isMethod, (merged) => ({
    name: name ? js.literal(name) : undefined,
    prefix:
      isMethod || cx.facts.mentions.has("add_method") ? js.arrow([], emitPrefix(cx, merged)) : undefined,
  }));
  const body = (target: Target) =>
    emitMatcher(
      cx,
      compiled,
      emit(cx, { kind: "Self", from: node.from, to: node.from }),
      cx.block.self!,
      target,
    );
  return js.pure(
    cx.call(
      "regex",
      emitRoutineCode(cx, node, { body, block: withStatements(node.body, pattern) }),
      compiled.pattern,
    ),
  );
}

function isClosed(node: Raku.RegexNode): boolean {
  const isMethodCall = (inner: Raku.RegexNode) =>
    inner.kind === "RegexCall" &&
    /name|failedGoal/.test(inner.callee.by) &&
    inner.arguments.every(({ kind }) => kind === "StrLiteral");
  return !someNode(node, (inner) => runsCode(inner) && !isMethodCall(inner));
}

/** A regex literal as a Code. With `once`, only its first match at each position is ever asked for. */
export function emitRegexLiteral(
  cx: Context,
  { pattern, body: block }: Raku.RegexQuote,
  once: boolean,
): js.Expression {
  const compiled = prepare(cx, pattern, false, () => ({}));
  if (once && cx.optimize) compiled.node = atomic(ratchet(compiled.node, "success"));
  const fn = cx.newFunction();
  const [invocant, name] = ["self", "matcher"].map((hint) => js.id(fn.names.fresh(hint)));
  const bind = (frame: BlockFrame): js.Statement[] => {
    frame.self = () => name;
    return [];
  };
  const body = (target: Target) => emitMatcher(cx, compiled, invocant, () => name, target);
  const statements = cx.within({ fn }, () =>
    emitBlock(cx, withStatements(block, pattern), returning("value"), { bind, body }),
  );
  const matcher = js.at(js.func(name, [invocant], [...fn.declarations(), ...statements]), pattern);
  matcher.rakuKind = "regex";
  const code = cx.call("regex", matcher, compiled.pattern);
  return isClosed(pattern.node) ? ownConstant(cx, "regex", code) : js.pure(code);
}
