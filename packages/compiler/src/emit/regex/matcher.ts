// The variables of a compiled regex, and the pieces that both kinds of generated code are made of.
import type { RegexAlternation, RegexCapture, RegexNode, RegexRepeat } from "../../ast/index.ts";
import { alternation, sequence } from "../../parse/regex/nodes.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { keyConstant, ownConstant } from "./constants.ts";
import { embeddedValue } from "./embedded.ts";
import { emitPrefix } from "./prefix.ts";
import { runsCode, someNode, widthOf } from "./properties.ts";
import { addsCaptures, shapeFields } from "./shape.ts";

/** The statement that gives up. `pos` and the captures are then invalid, until whoever goes on restores them. */
export type Fail = () => js.Statement;

export const set = (variable: js.Expression, value: js.Expression) =>
  js.statement(js.assign(variable, value));
export const add = (variable: js.Expression, amount: number) =>
  js.statement(js.assign(variable, js.literal(amount), "+="));
export const plus = (value: js.Expression, amount: number) =>
  amount === 0 ? value : js.binary(value, amount < 0 ? "-" : "+", js.literal(Math.abs(amount)));

/** Where the match that `$/` stands for starts, and its shape: the regex's own, or those of a `( )`. */
interface Level {
  from: js.Expression;
  shape: js.Expression | undefined;
}

export interface Counter {
  setup: js.Statement[];
  /** The variables that hold its state. */
  registers: js.Identifier[];
  /** Each is absent when it is always true. */
  hasEnough?: js.Expression;
  wantsMore?: js.Expression;
  isFirst: js.Expression;
  step: js.Statement[];
}

export class Matcher {
  readonly cursor: js.Identifier;
  readonly subject: js.Identifier;
  readonly units: js.Identifier;
  readonly end: js.Identifier;
  readonly start: js.Identifier;
  readonly pos: js.Identifier;
  /** The chain of captures; absent when the regex has none. */
  readonly captures: js.Identifier | undefined;
  readonly registers: js.Identifier[] = [];
  level: Level;
  /** The regex itself, for `<~~>`. */
  self: () => js.Expression = () => js.undefinedValue();

  constructor(
    readonly cx: Context,
    root: RegexNode,
    readonly pattern: js.Expression,
  ) {
    const names = ["cursor", "subject", "units", "end", "start", "pos"];
    [this.cursor, this.subject, this.units, this.end, this.start, this.pos] = names.map((name) =>
      cx.name(name),
    );
    this.captures = addsCaptures(root) ? cx.name("captures") : undefined;
    this.level = { from: this.start, shape: pattern };
  }

  register(hint: string): js.Identifier {
    const name = this.cx.name(hint);
    this.registers.push(name);
    return name;
  }

  get chain(): js.Expression {
    return this.captures ?? js.undefinedValue();
  }

  /** A Match of what has been matched so far. */
  progress(): js.Expression {
    const { from, shape } = this.level;
    return this.cx.call("spanOf", this.cursor, from, this.pos, this.chain, ...(shape ? [shape] : []));
  }

  addCapture(match: js.Expression, key: js.Expression, previous = this.chain): js.Statement {
    return set(this.captures!, this.cx.call("capture", match, key, previous));
  }

  /** Statements that remember the state before `node`, and those that go back to it. */
  checkpoint(node: RegexNode): { at: js.Identifier; save: js.Statement[]; restore: js.Statement[] } {
    const at = this.register("at");
    const saved: [js.Identifier, js.Identifier][] = [[at, this.pos]];
    if (addsCaptures(node)) saved.push([this.register("kept"), this.captures!]);
    return { at, save: saved.map(([a, b]) => set(a, b)), restore: saved.map(([a, b]) => set(b, a)) };
  }

  /** `inside` gets the statements that open the capture, and the registers that they set. Gives the closing one. */
  capturing(node: RegexCapture, inside: (open: js.Statement[], live: js.Identifier[]) => void): js.Statement {
    const { cx, level } = this;
    const from = this.register("from");
    const key = keyConstant(cx, node.keys);
    const hasOwnChain =
      node.nests &&
      (addsCaptures(node.body) ||
        someNode(node.body, (inner) => runsCode(inner) || inner.kind === "RegexBackReference"));
    if (!hasOwnChain) {
      inside([set(from, this.pos)], [from]);
      return this.addCapture(cx.call("spanOf", this.cursor, from, this.pos), key);
    }
    const outer = this.register("outer");
    const fields = shapeFields(node.body);
    const isPlain = Object.values(fields).every((field) => field === undefined);
    const shape = isPlain
      ? undefined
      : ownConstant(cx, "shape", js.object({ ...fields, lists: fields.lists ?? js.array([]) }));
    this.level = { from, shape };
    inside(
      [set(from, this.pos), set(outer, this.chain), set(this.chain, js.undefinedValue())],
      [from, outer],
    );
    const match = this.progress();
    this.level = level;
    return this.addCapture(match, key, outer);
  }

  /** The indexes of the branches to try, in order. */
  ranking(node: RegexAlternation): js.Expression {
    const { cx } = this;
    const prefixes = js.array(node.branches.map((branch) => emitPrefix(cx, branch)));
    const rankings = ownConstant(cx, "longest", cx.call("longestOf", js.arrow([], prefixes)));
    return js.method(js.method(rankings, "for", this.subject), "rank", this.subject, this.pos);
  }

  counter(node: RegexRepeat): Counter {
    if (node.min === 0 && node.max === Infinity && !node.separator && !node.count) {
      return { setup: [], registers: [], isFirst: js.literal(false), step: [] };
    }
    const count = this.register("count");
    const counter: Counter = {
      setup: [set(count, js.literal(0))],
      registers: [count],
      hasEnough: node.min > 0 ? js.binary(count, ">=", js.literal(node.min)) : undefined,
      wantsMore: node.max < Infinity ? js.binary(count, "<", js.literal(node.max)) : undefined,
      isFirst: js.binary(count, "===", js.literal(0)),
      step: [add(count, 1)],
    };
    if (node.count) {
      const bounds = this.register("bounds");
      counter.registers.push(bounds);
      const [setup, value] = embeddedValue(this, node.count);
      counter.setup.push(...setup, set(bounds, this.cx.call("repeatBounds", value)));
      counter.hasEnough = js.binary(count, ">=", js.member(bounds, js.literal(0)));
      counter.wantsMore = js.binary(count, "<", js.member(bounds, js.literal(1)));
    }
    return counter;
  }

  /** Tests, before the count goes up, for a repetition that consumed nothing, which would go on for ever. */
  stalled(node: RegexRepeat, counter: Counter, at: js.Expression): js.Expression {
    const conditions = [counter.hasEnough, node.separator && js.not(counter.isFirst)];
    return conditions.reduce<js.Expression>(
      (all, one) => (one ? js.logical(all, "&&", one) : all),
      js.binary(this.pos, "===", at),
    );
  }
}

export function mayStall({ body, separator, max }: RegexRepeat): boolean {
  return max === Infinity && widthOf(sequence(separator ? [separator, body] : [body]))[0] === 0;
}

export function optional(node: RegexNode, frugal = false): RegexNode {
  return alternation(frugal ? [sequence([]), node] : [node, sequence([])], false);
}

export function isOptional({ min, max, count }: RegexRepeat): boolean {
  return min === 0 && max === 1 && !count;
}
