import { callKey } from "../../analyze/suspension.ts";
import { contains } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { delegate } from "../calls/suspension.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { type Mode, returning, SINK, type Target } from "../frames.ts";
import { emitBlockCode } from "../routines/closures.ts";
import { emitHandlerFunction } from "../statements/handlers.ts";
import { emitGenerator, emitOperand } from "../statements/prefixes.ts";
import { declareImplicit, topic, withNewTopic } from "../variables/implicit.ts";
import { identifierOf, storage } from "../variables/locals.ts";

/** Code that runs as a task of its own, which no `return` or `last` can leave. */
function emitTask(cx: Context, body: Raku.Statement): js.Expression {
  return cx.within({ jumps: undefined }, () => emitGenerator(cx, body, () => emitOperand(cx, body, SINK)));
}

/** Tasks interleave, so each has a `$/` and a `$!` of its own. */
function emitStart(cx: Context, body: Raku.Statement): js.Expression {
  const emitBody = (): js.Statement[] => {
    const declarations = ["$/", "$!"].map((name) => {
      const [local, nil] = [declareImplicit(cx, name, "variable"), coreTerm(cx, "Nil")];
      return cx.later(() =>
        local.used ? js.letVariable(identifierOf(local), storage(cx, local, nil)) : js.empty(),
      );
    });
    return [...declarations, ...emitOperand(cx, body, returning("value"))];
  };
  return cx.within({ jumps: undefined }, () =>
    emitGenerator(cx, body, () => withNewTopic(cx, emitBody, false)[0]),
  );
}

export function emitConcurrentPrefix(
  cx: Context,
  { keyword, body }: Raku.StatementPrefix,
  _mode: Mode,
): js.Expression {
  if (keyword === "start") return cx.call("startTask", emitStart(cx, body));
  const task = emitTask(cx, closersFirst(body));
  if (keyword === "supply") return cx.call("supplyBlock", task);
  return cx.suspension === "none" ? cx.call("react", task) : delegate(cx, cx.call("reactTwin", task));
}

function phaserOf(statement: Raku.Statement, name: Raku.PhaserName): Raku.Phaser | undefined {
  const node = statement.kind === "ExpressionStatement" ? statement.expression : undefined;
  return node?.kind === "Phaser" && node.name === name ? node : undefined;
}

/** A CLOSE phaser holds from the start of its block, which may never get to the end. */
function closersFirst(body: Raku.Statement): Raku.Statement {
  if (body.kind !== "BlockStatement") return body;
  const isCloser = (each: Raku.Statement): number => Number(phaserOf(each, "CLOSE") !== undefined);
  body.block.statements.sort((a, b) => isCloser(b) - isCloser(a));
  return body;
}

/** A LAST phaser. Its topic is the last value, unless the block names its parameter. */
function emitLast(cx: Context, { body }: Raku.Phaser, { signature }: Raku.Block): js.Expression {
  const [task, local] = withNewTopic(cx, () => emitTask(cx, body), signature === undefined);
  if (!local?.used) return task;
  const parameter = identifierOf(local);
  return js.arrow(
    [parameter],
    js.sequence(js.assign(parameter, topic(cx, local.needs), "??="), js.call(task)),
  );
}

function usesScope(node: Raku.Statement, { scope }: Raku.Block): boolean {
  const own = new Set<unknown>(scope.bindings.values());
  return contains(node, (inner) => "binding" in inner && own.has(inner.binding));
}

/**
 * LAST and QUIT must run even if the block never does, so they are moved out of it. A LAST that needs the
 * block's variables stays, and the block hands it over each time that it runs.
 */
export function emitWhenever(cx: Context, node: Raku.Whenever, target: Target): js.Statement[] {
  const { statements } = node.body;
  const lasts = statements.filter((each) => phaserOf(each, "LAST") && !usesScope(each, node.body));
  const quits = statements.filter(
    (each): each is Raku.Handler => each.kind === "Handler" && each.name === "QUIT",
  );
  const block = blockOf(cx, node, lasts);
  const source = emit(cx, node.source);
  const call = cx.within({ jumps: undefined }, () => {
    const last = lasts.map((each) => emitLast(cx, phaserOf(each, "LAST") as Raku.Phaser, node.body));
    const quit = quits.map((handler) =>
      usesScope(handler, node.body)
        ? js.arrow([], cx.notImplemented("A QUIT block that uses the variables of its whenever block is"))
        : emitHandlerFunction(cx, handler),
    );
    const phasers =
      last.length + quit.length > 0 ? [js.object({ last: js.array(last), quit: js.array(quit) })] : [];
    return cx.call("whenever", source, emitBlockCode(cx, block), ...phasers);
  });
  return [target.deliver(call)];
}

const blocks = new WeakMap<Raku.Whenever, Raku.Block>();

/** The block as a code value, with a twin if it can wait. An enclosing twin emits it again, and must get the same node. */
function blockOf(cx: Context, node: Raku.Whenever, moved: Raku.Statement[]): Raku.Block {
  let block = blocks.get(node);
  if (block === undefined) {
    block = { ...node.body, statements: node.body.statements.filter((each) => !moved.includes(each)) };
    blocks.set(node, block);
    const { calls, code } = cx.facts.waits;
    if (contains(block.statements, (inner) => calls.has(callKey(inner) ?? ""))) code.add(block);
  }
  return block;
}
