// The Raku code inside a regex.
import { contains } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { assigning, SINK, type Target } from "../frames.ts";
import { truthy } from "../modes.ts";
import { emitBlock } from "../statements/block.ts";
import { emitStatement } from "../statements/statement.ts";
import { specialVariable, withNewTopic } from "../variables/implicit.ts";
import { writeLocal } from "../variables/locals.ts";
import { type Fail, type Matcher, set } from "./matcher.ts";

/** A block's last value is not sunk, since it is often what `make` has just stored. */
const DISCARD: Target = { mode: "value", deliver: js.statement };

export function readsMatch(code: unknown): boolean {
  return contains(code, (node) => {
    if (node.kind === "Call") return node.name === "make" || node.name === "EVAL";
    return (
      node.kind === "PackageLookup" ||
      (node.kind === "Variable" && (node.name === "$/" || node.name === "$¢"))
    );
  });
}

/** Makes `$/` the match so far, if `code` could tell. */
export function exposeMatch(m: Matcher, code: unknown, progress = m.progress()): js.Statement[] {
  return readsMatch(code) ? [js.statement(writeLocal(m.cx, specialVariable(m.cx, "$/"), progress))] : [];
}

function runBlock(m: Matcher, block: Raku.Block, target: Target): js.Statement[] {
  // The block may call a method on the cursor, which then expects to be here.
  return [set(js.member(m.cursor, "pos"), m.pos), js.block(emitBlock(m.cx, block, target))];
}

/** Statements to run, and then the value. A Block is run, unless it is wanted as a closure. */
export function embeddedValue(
  m: Matcher,
  node: Raku.Expression,
  as?: "closure",
): [js.Statement[], js.Expression] {
  const setup = exposeMatch(m, node);
  if (node.kind !== "Block" || as === "closure") return [setup, emit(m.cx, node)];
  const result = m.register("result");
  return [[...setup, ...runBlock(m, node, assigning(result, "value"))], result];
}

export function embeddedCode(m: Matcher, { block, expects }: Raku.RegexCode, fail: Fail): js.Statement[] {
  const result = expects === undefined ? undefined : m.register("result");
  let code = runBlock(m, block, result ? assigning(result, "value") : DISCARD);
  if (readsMatch(block)) {
    const progress = m.register("progress");
    const keep = set(m.chain, m.cx.call("keepMade", progress, m.chain));
    code = [set(progress, m.progress()), ...exposeMatch(m, block, progress), ...code, keep];
  }
  if (result === undefined) return code;
  const isTrue = truthy(m.cx, result);
  return [...code, js.ifThen(expects ? js.not(isTrue) : isTrue, [fail()])];
}

export function embeddedStatement(m: Matcher, statement: Raku.Statement): js.Statement[] {
  // In a frame of its own, a `my` is declared at the start of the regex, outside the matcher's loops.
  const [code] = withNewTopic(m.cx, () => emitStatement(m.cx, statement, SINK), false);
  return [...exposeMatch(m, statement), set(js.member(m.cursor, "pos"), m.pos), ...code];
}
