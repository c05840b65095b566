// What a loop adds in a program that has tasks, since they all share one thread.
import { contains } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { delegate } from "../calls/suspension.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";

function mentionsAny(cx: Context, names: string[]): boolean {
  return names.some((name) => cx.facts.mentions.has(name));
}

/** A `for` loop's next element. Where it can, the loop suspends for one that a channel has yet to get. */
export function emitPull(cx: Context, iterator: js.Expression): js.Expression {
  const pull = js.method(iterator, "pull");
  if (cx.suspension === "none" || !mentionsAny(cx, ["Channel", "Supply", "supply"])) return pull;
  return js.sequence(delegate(cx, cx.call("untilPullable", iterator)), pull);
}

/** Goes first in the body of a loop that has no set end, which may be waiting for another task. */
export function emitGivingWay(cx: Context, body: Raku.Body): js.Statement[] {
  if (!mentionsAny(cx, ["start", "Thread", "cue"])) return [];
  if (cx.suspension === "none") {
    const isIdle = !contains(
      body,
      ({ kind }) => !/Literal$|^(Block|ExpressionStatement|Term|TypeName)$/.test(kind),
    );
    return isIdle ? [js.statement(cx.call("notePoll"))] : [];
  }
  const turn = cx.temp();
  cx.fn.suspends = true;
  return [js.ifThen(js.assign(turn, cx.call("sliceOver")), [js.statement(js.yieldValue(turn))])];
}
