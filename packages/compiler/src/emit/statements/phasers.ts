import { walk } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { assigning, type BlockFrame, type Mode, returning, SINK, type Target } from "../frames.ts";
import { fromItem, truthy } from "../modes.ts";
import { homeFor } from "../units/symbols.ts";
import { stateVariable } from "../variables/assignment.ts";
import { enclosingScope } from "../variables/declarations.ts";
import { emitBody } from "./bodies.ts";
import { emitOperand } from "./prefixes.ts";

/** Takes a block's phasers of one kind, in source order. */
export function phasersOf(block: BlockFrame, name: Raku.PhaserName): js.Statement[][] {
  const found = block.phasers.filter((each) => each.name === name);
  for (const each of found) block.phasers.splice(block.phasers.indexOf(each), 1);
  return found.map(({ code }) => code);
}

function emitCallback(cx: Context, build: () => js.Statement[]): js.Expression {
  const fn = cx.newFunction();
  const body = cx.within({ fn, suspension: "none", segment: {} }, build);
  return js.arrow([], [...fn.declarations(), ...body]);
}

function addProgramPhaser(
  cx: Context,
  name: "BEGIN" | "CHECK" | "INIT" | "END",
  node: Raku.Expression,
  build: () => js.Statement[],
): void {
  const home = homeFor(cx, node);
  cx.hoist(home, build, () => {
    // One that needs a routine's variables runs the first time that they exist.
    const isFirst = (): js.Expression => {
      const runs = cx.constant(`phaser ${node.from}`, "runs", () => js.array([]));
      return js.logical(js.not(js.member(runs, "length")), "&&", js.method(runs, "push", js.literal(1)));
    };
    const code =
      name === "END" ? js.statement(cx.call("atExit", emitCallback(cx, build))) : js.block(build());
    if (home !== cx.top) return [name === "END" ? js.ifThen(isFirst(), [code]) : code];
    if (name === "BEGIN" || name === "END") return [code];
    cx.startup[name][name === "CHECK" ? "unshift" : "push"](code);
    return [];
  });
}

/** Schedules code as a phaser of the enclosing block. `node` is what it is made from. */
export function addPhaser(
  cx: Context,
  name: Raku.PhaserName,
  node: Raku.Expression,
  build: () => js.Statement[],
): void {
  if (name === "BEGIN" || name === "CHECK" || name === "INIT" || name === "END")
    return addProgramPhaser(cx, name, node, build);
  const block = enclosingScope(cx);
  // LAST runs after its loop has ended, so it cannot use the loop's jumps.
  const run = (): js.Statement =>
    name === "LAST" ? js.statement(js.call(emitCallback(cx, build))) : js.block(build());
  const loop =
    block.jumps?.kind === "loop" && (name === "NEXT" || name === "FIRST") ? block.jumps : undefined;
  const jumps = loop
    ? { ...loop, jump: (verb: string) => (verb === "last" ? loop.jump(verb) : loop.skip()) }
    : block.jumps;
  let code = [cx.within({ segment: {}, block, fn: block.fn, jumps, suspension: block.suspension }, run)];
  if (name === "KEEP" || name === "UNDO") {
    const succeeded = block.result ? cx.call("succeeded", block.result) : js.literal(false);
    code = [js.ifThen(name === "KEEP" ? succeeded : js.not(succeeded), code)];
  }
  block.phasers.push({ name: name === "KEEP" || name === "UNDO" ? "LEAVE" : name, code });
}

const HAS_VALUE = new Set(["BEGIN", "CHECK", "INIT", "ENTER", "FIRST"]);
const phaserValues = new WeakMap<Raku.Phaser, js.Identifier>();

function emitAssertion(cx: Context, node: Raku.Phaser): js.Statement[] {
  const holds = cx.temp();
  const { result } = enclosingScope(cx);
  const body = node.body.kind === "BlockStatement" ? node.body.block : node.body;
  const options = { args: result ? [result] : [], topicalizes: node.name === "POST" };
  const condition = js.literal(cx.unit.source.slice(node.body.from, node.body.to).trim());
  const check = [
    js.block(emitBody(cx, body, assigning(holds, "value"), options).statements),
    js.ifThen(js.not(truthy(cx, holds)), [
      js.statement(cx.call("brokenCondition", js.literal(node.name), condition)),
    ]),
  ];
  return node.name === "POST" && result ? [js.ifThen(js.isPresent(result), check)] : check;
}

export function emitPhaser(cx: Context, node: Raku.Phaser, position: Mode | "sink"): js.Expression {
  const { name, body } = node;
  if (name === "CLOSE")
    return cx.call(
      "onSupplyClose",
      emitCallback(cx, () => emitOperand(cx, body, returning("value"))),
    );
  if (!HAS_VALUE.has(name)) {
    addPhaser(cx, name, node, () =>
      name === "PRE" || name === "POST" ? emitAssertion(cx, node) : emitOperand(cx, body, SINK),
    );
    return coreTerm(cx, "Nil");
  }
  const isStatic = name !== "ENTER" && name !== "FIRST";
  const home = isStatic ? homeFor(cx, node) : enclosingScope(cx).owner;
  if (!isStatic || !home.declared.has(node)) {
    const value =
      name === "FIRST" ? stateVariable(cx, node, "first") : js.id(home.fn.names.fresh(name.toLowerCase()));
    phaserValues.set(node, value);
    if (name !== "FIRST") cx.hoist(home, node, () => (position === "sink" ? [] : [js.letVariable(value)]));
    addPhaser(cx, name, node, () =>
      emitOperand(cx, body, position === "sink" ? SINK : assigning(value, "item")),
    );
  }
  const nil = coreTerm(cx, "Nil");
  return position === "sink"
    ? nil
    : fromItem(cx, js.logical(phaserValues.get(node) as js.Identifier, "??", nil), position);
}

/** `temp` and `let`: gives the container, after arranging for its value to come back. */
export function emitTemporization(
  cx: Context,
  keyword: "temp" | "let",
  operand: Raku.Expression,
): js.Expression {
  const block = enclosingScope(cx);
  const saved = js.id(block.fn.names.fresh("saved"));
  block.entry.push(js.constVariable(saved, js.array([])));
  addPhaser(cx, keyword === "temp" ? "LEAVE" : "UNDO", operand, () => [
    js.statement(cx.call("restoreAll", saved)),
  ]);
  return cx.call("remember", saved, emit(cx, operand, "container"));
}

const SEE_RESULT = ["KEEP", "UNDO", "POST", "let", "keep", "undo"];

function observesResult(block: Raku.Block): boolean {
  let found = false;
  walk(block.statements, (node) => {
    if (node.kind === "Phaser") found ||= SEE_RESULT.includes(node.name);
    else if (node.kind === "Prefix") found ||= node.symbol === "let";
    else if (node.kind === "VariableDeclaration")
      found ||= node.traits.some(({ name = "" }) => SEE_RESULT.includes(name));
    return node.kind !== "Block";
  });
  return found;
}

/** The block's target, which also keeps its value if a phaser depends on that. */
export function capturingResult(cx: Context, block: Raku.Block, target: Target): Target {
  if (!SEE_RESULT.some((name) => cx.facts.mentions.has(name)) || !observesResult(block)) return target;
  const result = (cx.block.result = cx.name("result"));
  cx.block.entry.push(js.letVariable(result));
  const mode = target.mode === "sink" ? "item" : target.mode;
  return { ...target, mode, deliver: (value) => target.deliver(js.assign(result, value)) };
}

/** Puts the current block's entry and exit phasers around its statements. */
export function withPhasers(cx: Context, body: js.Statement[]): js.Statement[] {
  const { block } = cx;
  if (block.phasers.length === 0) return body;
  const [pre, enter, leave, post] = (["PRE", "ENTER", "LEAVE", "POST"] as const).map((name) =>
    phasersOf(block, name),
  );
  // Each LEAVE runs even if an earlier one throws.
  const leaving = [...leave.reverse(), ...(post.length > 0 ? [post.reverse().flat()] : [])];
  return [
    ...pre.flat(),
    ...leaving.reduce((inner, code) => [js.tryBlock(inner, undefined, code)], [...enter.flat(), ...body]),
  ];
}
