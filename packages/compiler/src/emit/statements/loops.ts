import { arityOf } from "../../analyze/signatures.ts";
import { callKey } from "../../analyze/suspension.ts";
import { contains, withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { isUserSub } from "../calls/sub-call.ts";
import { callMethod } from "../calls/method-call.ts";
import { emitGivingWay, emitPull } from "../concurrency/loops.ts";
import { type Context, emitted } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import { type BlockFrame, type LoopFrame, type Mode, SINK, type Target } from "../frames.ts";
import { truthy } from "../modes.ts";
import { RANGE_OPERATOR } from "../operators/inline-match.ts";
import { coreOperation, emitCondition } from "../operators/logic.ts";
import { findBinding } from "../variables/implicit.ts";
import { readBinding } from "../variables/references.ts";
import { emitBody, type EmittedBody, takesArguments } from "./bodies.ts";
import { phasersOf } from "./phasers.ts";
import { emitInto } from "./positions.ts";
import { emitGather } from "./prefixes.ts";

export type LoopStatement = Raku.While | Raku.Loop | Raku.For;

const isCodeVariable = (binding: Binding | undefined): boolean =>
  binding !== undefined && binding.kind !== "routine";

/** Emits one loop's body, with what `next`, `last`, `redo` and the loop phasers need around it. */
class LoopBuilder {
  readonly frame: LoopFrame;
  /** What goes before and after the JS loop. */
  readonly before: js.Statement[] = [];
  readonly after: js.Statement[] = [];
  readonly #labels = new Map<string, js.Identifier>();
  readonly #hasNext: boolean;

  constructor(
    readonly cx: Context,
    readonly node: LoopStatement,
  ) {
    const { body } = node;
    this.#hasNext =
      cx.facts.mentions.has("NEXT") &&
      body.kind === "Block" &&
      contains(body, (each) =>
        each.kind === "Phaser"
          ? each.name === "NEXT"
          : each.kind === "VariableDeclaration" && each.traits.some(({ name }) => name === "next"),
      );
    this.frame = {
      kind: "loop",
      parent: cx.jumps,
      fn: cx.fn,
      label: node.label,
      catches: false,
      jump: (verb) => this.#jump(verb),
      skip: () => js.continueAt(this.#label("loop")),
    };
  }

  #label(role: string): js.Identifier {
    if (!this.#labels.has(role))
      this.#labels.set(
        role,
        js.id(this.frame.fn.names.fresh(role === "loop" ? (this.node.label?.name ?? role) : role)),
      );
    return this.#labels.get(role) as js.Identifier;
  }

  #jump(verb: "next" | "last" | "redo"): js.Statement {
    if (verb === "redo") return js.continueAt(this.#label("redo"));
    if (verb === "last") return js.breakTo(this.#label("loop"));
    return this.#hasNext ? js.breakTo(this.#label("iteration")) : js.continueAt(this.#label("loop"));
  }

  #catching(body: js.Statement[]): js.Statement[] {
    const { cx, frame, node } = this;
    const { mentions } = cx.facts;
    // A block from another unit may jump out of a loop that calls it.
    const callsBack =
      cx.unit.role === "module" &&
      contains(
        node.body,
        (each) =>
          each.kind === "Invoke" ||
          (each.kind === "Call" && isCodeVariable(findBinding(cx, `&${each.name}`))),
      );
    if (!callsBack && !["next", "last", "redo"].some((verb) => mentions.has(verb))) return body;
    const [thrown, verb] = [cx.name("thrown"), cx.name("verb")];
    const label = node.label ? [readBinding(cx, node.label)] : [];
    const on = (name: "last" | "redo"): js.Statement =>
      js.ifThen(js.binary(verb, "===", js.literal(name)), [this.#jump(name)]);
    const handler = [on("last"), ...(mentions.has("redo") ? [on("redo")] : [])];
    const guarded = (): js.Statement =>
      js.tryBlock(body, [
        thrown,
        [js.constVariable(verb, cx.call("loopControl", thrown, ...label)), ...handler],
      ]);
    // A label is also a value, whose methods jump.
    const isOpen = (): boolean => callsBack || cx.hasLooseLoopControl || node.label !== undefined;
    return [cx.later(() => (frame.catches || isOpen() ? guarded() : js.block(body)))];
  }

  wrap(statements: js.Statement[], block: BlockFrame): js.Statement[] {
    const { cx } = this;
    let body = this.#catching(statements);
    if (this.#labels.has("redo"))
      body = [js.labeled(this.#label("redo"), js.loop({}, [...body, js.breakTo()]))];
    if (this.#hasNext)
      body = [
        js.labeled(this.#label("iteration"), js.block(body)),
        ...phasersOf(block, "NEXT").reverse().flat(),
      ];
    const [first, last] = [phasersOf(block, "FIRST").flat(), phasersOf(block, "LAST").flat()];
    if (first.length > 0) {
      const isFirst = cx.name("isFirst");
      this.before.push(js.letVariable(isFirst, js.literal(true)));
      block.entry.push(js.ifThen(isFirst, [js.statement(js.assign(isFirst, js.literal(false))), ...first]));
    }
    if (last.length > 0) {
      // A closure, since it sees the variables of the last iteration.
      const onLast = cx.name("onLast");
      this.before.push(js.letVariable(onLast));
      block.entry.push(js.statement(js.assign(onLast, js.arrow([], last))));
      this.after.push(js.ifThen(onLast, [js.statement(js.call(onLast))]));
    }
    return body;
  }

  body(target: Target, args: js.Expression[]): EmittedBody {
    const { cx, node } = this;
    const options = { args, topicalizes: node.kind === "For", wrap: this.wrap.bind(this) };
    return cx.within({ jumps: this.frame }, () => emitBody(cx, node.body, target, options));
  }

  /** Emits part of the loop's header. It runs many times, but no jump can leave it as a statement. */
  header(build: () => js.Expression): js.Expression {
    return this.cx.within({ jumps: this.frame }, build);
  }

  finish(loop: js.Statement): js.Statement[] {
    const label = this.#labels.get("loop");
    return [...this.before, label ? js.labeled(label, loop) : loop, ...this.after];
  }
}

/** An iterator for a range that is written out, whose elements are all bare values. */
function emitCounter(cx: Context, source: Raku.Expression): js.Expression | undefined {
  if (!cx.optimize) return undefined;
  const node = withoutParentheses(source);
  const [symbol, operands] = coreOperation(cx, node) ?? ["", []];
  const excludes = RANGE_OPERATOR.exec(symbol)
    ?.slice(1)
    .map((caret) => js.literal(caret !== ""));
  if (excludes) return cx.call("countRange", ...operands.map((each) => emit(cx, each)), ...excludes);
  const isUpTo = node.kind === "Prefix" && node.symbol === "^" && !node.hyper && !isUserSub(cx, "prefix:<^>");
  return isUpTo ? cx.call("countUpTo", emit(cx, node.operand)) : undefined;
}

function emitIterator(cx: Context, source: Raku.Expression, needs: Mode): js.Expression {
  const node = withoutParentheses(source);
  // Only an Iterable is marked when it is an item, so for anything else the syntax must tell.
  const isItem =
    node.kind === "Subscript"
      ? node.indices.length > 0
      : "sigil" in node && node.sigil === "$" && !(node.kind === "Variable" && node.name === "$/");
  const helper = isItem ? "iterateItem" : "loopOver";
  if (needs !== "container") return cx.call(helper, emitSource(cx, node));
  return cx.call("aliasing", cx.call(helper, emit(cx, node, "container")));
}

function emitFor(loop: LoopBuilder, node: Raku.For, target: Target): js.Statement {
  const { cx } = loop;
  const { max } = node.body.kind === "Block" ? arityOf(node.body.signature) : { max: 1 };
  const iterator = cx.name("iterator");
  const args = Array.from({ length: max === Infinity ? 1 : Math.max(max, 1) }, () => cx.name("element"));
  const counter = emitCounter(cx, node.source);
  if (counter) for (const element of args) js.known(element, "plain");
  const { statements, needs } = loop.body(target, args);
  const pull = (): js.Expression => emitPull(cx, iterator);
  const init = js.declare("let", [iterator, counter ?? emitIterator(cx, node.source, needs)], [args[0]]);
  const others = args.slice(1).map((name) => js.constVariable(name, pull()));
  return js.loop({ init, test: js.isPresent(js.assign(args[0], pull())) }, [...others, ...statements]);
}

function emitWhile(loop: LoopBuilder, node: Raku.While, target: Target): js.Statement {
  const { cx } = loop;
  const tested = takesArguments(node.body) ? cx.name("tested") : undefined;
  if (tested) loop.before.push(js.letVariable(tested, coreTerm(cx, "Mu")));
  const holds = loop.header(() =>
    tested ? truthy(cx, js.assign(tested, emit(cx, node.condition))) : emitCondition(cx, node.condition),
  );
  const test = node.until ? js.not(holds) : holds;
  const { statements } = loop.body(target, tested ? [tested] : []);
  statements.unshift(...emitGivingWay(cx, node.body));
  return node.repeat
    ? { type: "DoWhileStatement", body: js.block(statements), test }
    : js.loop({ test }, statements);
}

function emitThreePartLoop(loop: LoopBuilder, node: Raku.Loop, target: Target): js.Statement {
  const { cx } = loop;
  if (node.initial) loop.before.push(js.statement(emit(cx, node.initial)));
  const test = node.condition && emitCondition(cx, node.condition);
  const step = node.step?.kind === "Postfix" ? emitInto(cx, node.step, SINK)[0] : undefined;
  const update = step?.type === "ExpressionStatement" ? step.expression : node.step && emit(cx, node.step);
  return js.loop({ test, update }, [
    ...(node.step ? [] : emitGivingWay(cx, node.body)),
    ...loop.body(target, []).statements,
  ]);
}

/** Runs a loop, and gives each iteration's value to `each`. */
export function emitIterations(cx: Context, node: LoopStatement, each: Target): js.Statement[] {
  const loop = new LoopBuilder(cx, node);
  if (node.kind === "For") return loop.finish(emitFor(loop, node, each));
  return loop.finish(
    node.kind === "While" ? emitWhile(loop, node, each) : emitThreePartLoop(loop, node, each),
  );
}

/** A Seq of a loop's values, which runs only as far as they are wanted. */
export function emitLazyLoop(cx: Context, node: LoopStatement): js.Expression {
  const each: Target = { mode: "item", deliver: (value) => js.statement(js.yieldValue(value)) };
  return emitGather(cx, node, () => emitIterations(cx, node, each));
}

export function emitLoop(cx: Context, node: LoopStatement, target: Target): js.Statement[] {
  if (target.mode === "sink") return emitIterations(cx, node, SINK);
  const isEndless =
    node.kind === "Loop" &&
    !node.condition &&
    !contains(node.body, (each) => each.kind === "Call" && /^(last|return|take)$/.test(each.name));
  if (isEndless)
    return [target.deliver(callMethod(cx, emitted(emitLazyLoop(cx, node), node), "lazy", [], node, "value"))];
  const results = cx.name("results");
  const each: Target = { mode: "item", deliver: (value) => js.statement(js.method(results, "push", value)) };
  return [
    js.constVariable(results, js.array([])),
    ...emitIterations(cx, node, each),
    target.deliver(cx.call("list", results)),
  ];
}

/** Where code can suspend, a `map` whose values are dropped runs as a `for`, so that its block can suspend too. */
export function loopForSunkMap(cx: Context, node: Raku.Expression): Raku.For | undefined {
  if (cx.suspension !== "yield" || cx.facts.methods.has("map") || isUserSub(cx, "map")) return undefined;
  const span = { from: node.from, to: node.to };
  if (node.kind === "Call") {
    const [body, ...items] = node.arguments;
    const source: Raku.Expression = items.length === 1 ? items[0] : { kind: "List", items, ...span };
    return node.name === "map" && body?.kind === "Block" ? { kind: "For", source, body, ...span } : undefined;
  }
  if (node.kind !== "MethodCall" || node.modifier) return undefined;
  const [body, ...others] = node.arguments;
  if (callKey(node) === ".sink" && !body) return loopForSunkMap(cx, node.invocant);
  if (callKey(node) !== ".map" || body?.kind !== "Block" || others.length > 0) return undefined;
  return {
    kind: "For",
    source: { ...node, method: { by: "name", name: "list" }, arguments: [] },
    body,
    ...span,
  };
}
