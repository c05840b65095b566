// The nodes that hold no other node.
import { fold } from "@rakujs/runtime/regex/folding.ts";
import { FROM_MARK, TO_MARK } from "@rakujs/runtime/regex/marks.ts";
import type { RegexAnchor, RegexClass, RegexNode, RegexRepeat, RegexText } from "../../ast/index.ts";
import { unionOf } from "../../parse/regex/nodes.ts";
import * as js from "../estree.ts";
import { classConstant } from "./constants.ts";
import { embeddedCode, embeddedStatement, embeddedValue } from "./embedded.ts";
import { add, type Fail, type Matcher, plus, set } from "./matcher.ts";
import { foldingOf, isPlainText } from "./properties.ts";

const ANCHOR_HELPERS = {
  lineStart: "atLineStart",
  lineEnd: "atLineEnd",
  wordStart: "atWordStart",
  wordEnd: "atWordEnd",
  wordBoundary: "atWordBoundary",
  withinWord: "withinWord",
  same: "betweenSame",
};

function anchorTest(m: Matcher, { at }: RegexAnchor): js.Expression {
  if (at === "nowhere") return js.literal(false);
  if (at === "start" || at === "end") return js.binary(m.pos, "===", at === "start" ? js.literal(0) : m.end);
  return m.cx.call(ANCHOR_HELPERS[at], m.subject, m.pos);
}

function textTest(m: Matcher, { text }: RegexText): js.Expression {
  if (text.length > 1) return js.method(m.units, "startsWith", js.literal(text), m.pos);
  const isThere = js.binary(js.method(m.units, "charCodeAt", m.pos), "===", js.literal(text.charCodeAt(0)));
  return js.logical(js.binary(m.pos, "<", m.end), "&&", isThere);
}

/** For a node that one expression can test: that expression, and how far the node goes. */
export function simpleTest(m: Matcher, node: RegexNode): [js.Expression, number] | undefined {
  if (node.kind === "RegexAnchor") return [anchorTest(m, node), 0];
  if (isPlainText(node)) return [textTest(m, node), node.text.length];
  if (node.kind !== "RegexClass") return undefined;
  return [
    node.test === ""
      ? js.binary(m.pos, "<", m.end)
      : js.method(classConstant(m.cx, node), "at", m.subject, m.pos),
    1,
  ];
}

/** Moves to a position that is negative on failure. */
export function moveTo(m: Matcher, position: js.Expression, fail: Fail): js.Statement[] {
  return [js.ifThen(js.binary(js.assign(m.pos, position), "<", js.literal(0)), [fail()])];
}

export function emitAtom(m: Matcher, node: RegexNode, fail: Fail): js.Statement[] {
  const { cx, subject, pos } = m;
  const simple = simpleTest(m, node);
  if (simple)
    return [js.ifThen(js.not(simple[0]), [fail()]), ...(simple[1] > 0 ? [add(pos, simple[1])] : [])];
  switch (node.kind) {
    case "RegexText": {
      const folding = foldingOf(node);
      if (folding === 0) return moveTo(m, js.method(subject, "textEnd", pos, js.literal(node.text)), fail);
      return moveTo(
        m,
        cx.call("foldedEnd", subject, pos, js.literal(fold(node.text, folding)), js.literal(folding)),
        fail,
      );
    }
    case "RegexProperty": {
      const [setup, value] = node.value ? embeddedValue(m, node.value, "closure") : [[], js.undefinedValue()];
      return [
        ...setup,
        ...moveTo(m, cx.call("propertyEnd", subject, pos, js.literal(node.name), value), fail),
      ];
    }
    case "RegexBackReference": {
      if (node.perl5 === "exists")
        return [js.ifThen(js.isUndefined(cx.call("lastCaptured", m.chain, js.literal(node.key))), [fail()])];
      const args = [m.chain, js.literal(node.key), js.literal(foldingOf(node)), js.literal(!node.perl5)];
      return moveTo(m, cx.call("backReferenceEnd", subject, pos, ...args), fail);
    }
    case "RegexMarker":
      return [
        m.addCapture(
          cx.call("spanOf", m.cursor, pos, pos),
          js.literal(node.side === "from" ? FROM_MARK : TO_MARK),
        ),
      ];
    case "RegexCode":
      return embeddedCode(m, node, fail);
    case "RegexStatement":
      return embeddedStatement(m, node.statement);
    default:
      throw new Error(`${node.kind} is not an atom`);
  }
}

/** The class that a repetition is a run of, if it is that simple. */
export function runClass(node: RegexRepeat): RegexClass | undefined {
  return node.separator || node.count ? undefined : unionOf([node.body]);
}

/** Consumes as long a run as it may. `least` is left at the end of the shortest run that would do. */
export function emitRun(
  m: Matcher,
  node: RegexRepeat,
  members: RegexClass,
  least: js.Identifier | undefined,
  fail: Fail,
): js.Statement[] {
  const limit = node.max < Infinity ? js.method(js.id("Math"), "min", m.end, plus(m.pos, node.max)) : m.end;
  const end =
    members.test === "" ? limit : js.method(classConstant(m.cx, members), "span", m.subject, m.pos, limit);
  if (least === undefined) return [set(m.pos, end)];
  const check = node.min > 0 ? [js.ifThen(js.binary(m.pos, "<", least), [fail()])] : [];
  return [set(least, plus(m.pos, node.min)), set(m.pos, end), ...check];
}
