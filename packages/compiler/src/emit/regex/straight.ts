// Code for a node that is not backtracked into. It is plain loops and labelled blocks, with no stack.
import type { RegexAlternation, RegexLook, RegexNode, RegexRepeat } from "../../ast/index.ts";
import * as js from "../estree.ts";
import { emitAtom, emitRun, moveTo, runClass, simpleTest } from "./atoms.ts";
import { Machine } from "./backtracking.ts";
import { classConstant, ownConstant } from "./constants.ts";
import { add, type Fail, isOptional, type Matcher, mayStall, optional, plus, set } from "./matcher.ts";
import { emitPrefix } from "./prefix.ts";
import { classOfEdge, edgeOf, isDeterministic, someNode, widthOf } from "./properties.ts";
import { addsCaptures } from "./shape.ts";
import { ratchet, withoutRatchets } from "./simplify.ts";
import { acceptResult, emitSubrule, isWhitespace } from "./subrules.ts";

/** Takes the first way in which `node` matches. */
export function emitFirst(m: Matcher, node: RegexNode, fail: Fail): js.Statement[] {
  switch (node.kind) {
    case "RegexAtomic":
      return emitFirst(m, node.body, fail);
    case "RegexSequence":
      if (!node.items.slice(0, -1).every(isDeterministic)) break;
      return node.items.flatMap((item) => emitFirst(m, item, fail));
    case "RegexAlternation":
      return node.longest && !node.presorted
        ? emitLongest(m, node, fail)
        : emitOrdered(m, node.branches, fail);
    case "RegexRepeat":
      if (!isDeterministic(node)) break;
      return emitRepeat(m, node, fail);
    case "RegexLook":
      return emitLook(m, node, fail);
    case "RegexCapture": {
      const code: js.Statement[] = [];
      const close = m.capturing(node, (open) => code.push(...open, ...emitFirst(m, node.body, fail)));
      return [...code, close];
    }
    case "RegexCall":
    case "RegexInterpolation": {
      if (isWhitespace(node)) return moveTo(m, m.cx.call("whitespaceEnd", m.cursor, m.pos), fail);
      const result = m.register("found");
      return [...emitSubrule(m, node, result), ...acceptResult(m, node, result, fail)];
    }
    case "RegexConjunction":
      break;
    default:
      return emitAtom(m, node, fail);
  }
  return new Machine(m).firstMatch(node, fail);
}

/** Runs `attempt`, and goes on after it if it fails. */
function attempting(m: Matcher, attempt: (fail: Fail) => js.Statement[]): js.Statement {
  const label = m.cx.name("attempt");
  return js.labeled(label, js.block(attempt(() => js.breakTo(label))));
}

function emitOrdered(m: Matcher, branches: RegexNode[], fail: Fail): js.Statement[] {
  const done = m.cx.name("matched");
  const earlier = branches.slice(0, -1).flatMap((branch) => {
    const simple = simpleTest(m, branch);
    if (simple) return [js.ifThen(simple[0], [add(m.pos, simple[1]), js.breakTo(done)])];
    const { save, restore } = m.checkpoint(branch);
    return [...save, attempting(m, (next) => [...emitFirst(m, branch, next), js.breakTo(done)]), ...restore];
  });
  return [js.labeled(done, js.block([...earlier, ...emitFirst(m, branches.at(-1)!, fail)]))];
}

function emitLongest(m: Matcher, node: RegexAlternation, fail: Fail): js.Statement[] {
  const [order, index] = [m.register("order"), m.register("index")];
  const loop = m.cx.name("ranked");
  const { save, restore } = m.checkpoint(node);
  const cases = node.branches.map((branch, number) => ({
    type: "SwitchCase" as const,
    test: js.literal(number),
    consequent: [js.block([...emitFirst(m, branch, () => js.continueAt(loop)), js.breakTo(loop)])],
  }));
  const body: js.Statement[] = [
    js.ifThen(js.binary(index, "===", js.member(order, "length")), [fail()]),
    ...restore,
    { type: "SwitchStatement", discriminant: js.member(order, index), cases },
  ];
  const header = { init: js.assign(index, js.literal(0)), update: js.assign(index, js.literal(1), "+=") };
  return [...save, set(order, m.ranking(node)), js.labeled(loop, js.loop(header, body))];
}

function emitRepeat(m: Matcher, node: RegexRepeat, fail: Fail): js.Statement[] {
  const members = runClass(node);
  if (isOptional(node)) return emitFirst(m, optional(node.body), fail);
  if (members) return emitRun(m, node, members, node.min > 0 ? m.register("least") : undefined, fail);
  const { separator } = node;
  const counter = m.counter(node);
  const { at, save, restore } = m.checkpoint(node);
  const loop = m.cx.name("repeat");
  const leave = () => js.breakTo(loop);
  const once = attempting(m, (stop) => [
    ...(separator ? [js.ifThen(js.not(counter.isFirst), emitFirst(m, separator, stop))] : []),
    ...emitFirst(m, node.body, stop),
    ...(mayStall(node) ? [js.ifThen(m.stalled(node, counter, at), [leave()])] : []),
    ...counter.step,
    js.continueAt(loop),
  ]);
  return [
    ...counter.setup,
    js.labeled(loop, js.loop({ test: counter.wantsMore }, [...save, once, ...restore, leave()])),
    ...(counter.hasEnough ? [js.ifThen(js.not(counter.hasEnough), [fail()])] : []),
  ];
}

function emitLook(m: Matcher, node: RegexLook, fail: Fail): js.Statement[] {
  const simple = node.behind ? undefined : simpleTest(m, node.body);
  if (simple) return [js.ifThen(node.negated ? simple[0] : js.not(simple[0]), [fail()])];
  const { at, save, restore } = m.checkpoint(node.body);
  const test = (missed: Fail) =>
    node.behind ? emitBehind(m, node.body, at, missed) : emitFirst(m, node.body, missed);
  const tested = node.negated ? [attempting(m, (missed) => [...test(missed), fail()])] : test(fail);
  return [...save, ...tested, ...(node.keepsCaptures ? [set(m.pos, at)] : restore)];
}

/** Tries each start from which `written` could end at `end`, the nearest first. */
function emitBehind(m: Matcher, written: RegexNode, end: js.Identifier, fail: Fail): js.Statement[] {
  const body = ratchet(withoutRatchets(written), undefined);
  const [min, max] = widthOf(body);
  if (min === max) return [...moveTo(m, plus(m.pos, -min), fail), ...emitFirst(m, body, fail)];
  const from = m.register("from");
  const kept = addsCaptures(body) ? m.register("kept") : undefined;
  const loop = m.cx.name("behind");
  const last = classOfEdge(edgeOf(body, "last"));
  const mayEndHere = last && js.method(classConstant(m.cx, last), "before", m.subject, end);
  const lowest = js.method(js.id("Math"), "max", js.literal(0), js.binary(end, "-", mostWidth(m, body, max)));
  const header = { init: js.assign(from, plus(end, -min)), update: js.assign(from, js.literal(1), "-=") };
  const attempt = [
    js.ifThen(js.binary(from, "<", lowest), [fail()]),
    set(m.pos, from),
    ...(kept ? [set(m.chain, kept)] : []),
    ...new Machine(m).firstMatch(body, () => js.continueAt(loop), end),
    js.breakTo(loop),
  ];
  return [
    ...(mayEndHere ? [js.ifThen(js.not(mayEndHere), [fail()])] : []),
    ...(kept ? [set(kept, m.chain)] : []),
    js.labeled(loop, js.loop(header, attempt)),
  ];
}

/** A subrule's width depends on the grammar, and so is worked out when the regex runs. */
function mostWidth(m: Matcher, node: RegexNode, known: number): js.Expression {
  const { cx } = m;
  if (known < Infinity || !someNode(node, ({ kind }) => kind === "RegexCall")) return js.literal(known);
  const widths = ownConstant(cx, "widths", cx.call("mostWidthOf", js.arrow([], emitPrefix(cx, node))));
  return js.method(widths, "for", m.subject);
}
