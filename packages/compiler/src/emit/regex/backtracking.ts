// Code for nodes that can match in several ways: a `switch` in a loop, with the choices on an array, so that
// repetition takes no JS stack. A choice holds the registers that were live, and the state that restores them.
import type * as ES from "estree";
import type {
  RegexAlternation,
  RegexCall,
  RegexConjunction,
  RegexInterpolation,
  RegexNode,
  RegexRepeat,
} from "../../ast/index.ts";
import * as js from "../estree.ts";
import { emitRun, runClass } from "./atoms.ts";
import { add, type Fail, isOptional, type Matcher, mayStall, optional, set } from "./matcher.ts";
import { isDeterministic } from "./properties.ts";
import { emitFirst } from "./straight.ts";
import { acceptResult, emitSubrule } from "./subrules.ts";

export class Machine {
  readonly stack: js.Identifier;
  readonly state: js.Identifier;
  readonly #m: Matcher;
  readonly #loop: js.Identifier;
  readonly #switch: js.Identifier;
  /** Each falls through to the next. */
  readonly #cases: ES.SwitchCase[] = [];
  /** The states that choices resume at, which nothing falls into. */
  readonly #resumptions: ES.SwitchCase[] = [];
  #live: js.Identifier[];
  #stateCount = 0;

  constructor(m: Matcher) {
    this.#m = m;
    [this.stack, this.state, this.#loop, this.#switch] = ["choices", "state", "machine", "step"].map((name) =>
      m.cx.name(name),
    );
    this.#live = m.captures ? [m.pos, m.captures] : [m.pos];
    this.#enter(this.#newState());
  }

  /** The loop, which starts at state 0. Any state that does not exist resumes the latest choice. */
  run(node: RegexNode, succeed: js.Statement, fail: Fail, mustEnd?: js.Expression): js.Statement {
    const { stack, state } = this;
    this.#emit(node);
    if (mustEnd) this.#failIf(js.binary(this.#m.pos, "!==", mustEnd));
    this.#add(succeed);
    const cases = [...this.#cases, ...this.#resumptions];
    const body = [
      js.labeled(this.#switch, { type: "SwitchStatement", discriminant: state, cases }),
      js.ifThen(js.binary(js.member(stack, "length"), "===", js.literal(0)), [fail()]),
      set(state, js.method(stack, "pop")),
    ];
    return js.labeled(this.#loop, js.loop({}, body));
  }

  firstMatch(node: RegexNode, fail: Fail, mustEnd?: js.Expression): js.Statement[] {
    const variables = js.declare("let", [this.stack, js.array([])], [this.state, js.literal(0)]);
    return [js.block([variables, this.run(node, js.breakTo(this.#loop), fail, mustEnd)])];
  }

  readonly #fail: Fail = () => js.breakTo(this.#switch);

  #newState(): number {
    return this.#stateCount++;
  }

  #enter(state: number): void {
    this.#cases.push({ type: "SwitchCase", test: js.literal(state), consequent: [] });
  }

  #add(...statements: js.Statement[]): void {
    this.#cases.at(-1)!.consequent.push(...statements);
  }

  #failIf(condition: js.Expression): void {
    this.#add(js.ifThen(condition, [this.#fail()]));
  }

  #goTo(state: number | js.Expression): js.Statement[] {
    return [
      set(this.state, typeof state === "number" ? js.literal(state) : state),
      js.continueAt(this.#loop),
    ];
  }

  /** The statement that records a choice. Backtracking to it restores the live registers, and runs `resume`. */
  #choice(resume: js.Statement[]): js.Statement {
    const state = js.literal(this.#newState());
    const restore = this.#live.toReversed().map((register) => set(register, js.method(this.stack, "pop")));
    this.#resumptions.push({ type: "SwitchCase", test: state, consequent: [...restore, ...resume] });
    return js.statement(js.method(this.stack, "push", ...this.#live, state));
  }

  #holding(registers: js.Identifier[], emit: () => void): void {
    const outer = this.#live;
    this.#live = [...outer, ...registers];
    emit();
    this.#live = outer;
  }

  #emit(node: RegexNode): void {
    const m = this.#m;
    if (node.kind !== "RegexConjunction" && isDeterministic(node))
      return this.#add(...emitFirst(m, node, this.#fail));
    switch (node.kind) {
      case "RegexSequence":
        return node.items.forEach((item) => this.#emit(item));
      case "RegexAlternation":
        return node.longest && !node.presorted ? this.#longest(node) : this.#ordered(node.branches);
      case "RegexConjunction":
        return this.#conjunction(node);
      case "RegexRepeat":
        return isOptional(node)
          ? this.#emit(optional(node.body, node.mode === "frugal"))
          : this.#repeat(node);
      case "RegexCapture": {
        const close = m.capturing(node, (open, live) => {
          this.#add(...open);
          this.#holding(live, () => this.#emit(node.body));
        });
        return this.#add(close);
      }
      case "RegexCall":
      case "RegexInterpolation":
        return this.#subrule(node);
    }
  }

  #ordered(branches: RegexNode[]): void {
    const done = this.#newState();
    for (const branch of branches.slice(0, -1)) {
      const next = this.#newState();
      this.#add(this.#choice(this.#goTo(next)));
      this.#emit(branch);
      this.#add(...this.#goTo(done));
      this.#enter(next);
    }
    this.#emit(branches.at(-1)!);
    this.#enter(done);
  }

  #longest(node: RegexAlternation): void {
    const m = this.#m;
    const [order, index] = [m.register("order"), m.register("index")];
    const [choose, done] = [this.#newState(), this.#newState()];
    const states = node.branches.map(() => this.#newState());
    const left = js.member(order, "length");
    this.#add(set(order, m.ranking(node)), set(index, js.literal(-1)));
    this.#failIf(js.binary(left, "===", js.literal(0)));
    this.#enter(choose);
    this.#add(add(index, 1));
    this.#holding([order, index], () => {
      const hasMore = js.binary(js.binary(index, "+", js.literal(1)), "<", left);
      this.#add(js.ifThen(hasMore, [this.#choice(this.#goTo(choose))]));
    });
    this.#add(...this.#goTo(js.binary(js.literal(states[0]), "+", js.member(order, index))));
    node.branches.forEach((branch, number) => {
      this.#enter(states[number]);
      this.#emit(branch);
      this.#add(...this.#goTo(done));
    });
    this.#enter(done);
  }

  #conjunction({ branches: [first, ...others] }: RegexConjunction): void {
    const m = this.#m;
    const [from, to] = [m.register("from"), m.register("to")];
    this.#add(set(from, m.pos));
    this.#holding([from, to], () => {
      this.#emit(first);
      this.#add(set(to, m.pos));
      for (const branch of others) {
        this.#add(set(m.pos, from));
        this.#emit(branch);
        this.#failIf(js.binary(m.pos, "!==", to));
      }
    });
  }

  #repeat(node: RegexRepeat): void {
    const m = this.#m;
    const members = node.mode === "greedy" ? runClass(node) : undefined;
    if (!members) return this.#repeatEach(node);
    // A run of single characters needs one choice, which gives them back one at a time.
    const least = m.register("least");
    const shorter = this.#newState();
    this.#add(...emitRun(m, node, members, least, this.#fail));
    this.#enter(shorter);
    this.#holding([least], () => {
      this.#add(
        js.ifThen(js.binary(m.pos, ">", least), [this.#choice([add(m.pos, -1), ...this.#goTo(shorter)])]),
      );
    });
  }

  #repeatEach(node: RegexRepeat): void {
    const m = this.#m;
    const { separator } = node;
    const counter = m.counter(node);
    const at = mayStall(node) ? m.register("at") : undefined;
    const [decide, again, item, exit] = Array.from({ length: 4 }, () => this.#newState());
    const when = (condition: js.Expression | undefined, body: js.Statement[]) =>
      condition ? [js.ifThen(condition, body)] : body;
    this.#add(...counter.setup);
    this.#enter(decide);
    this.#holding(counter.registers, () => {
      if (node.mode === "frugal") {
        const later = when(counter.wantsMore, [this.#choice(this.#goTo(again))]);
        this.#add(...when(counter.hasEnough, [...later, ...this.#goTo(exit)]));
      } else {
        if (counter.wantsMore) this.#add(js.ifThen(js.not(counter.wantsMore), this.#goTo(exit)));
        this.#add(...when(counter.hasEnough, [this.#choice(this.#goTo(exit))]));
      }
      this.#enter(again);
      if (at) this.#add(set(at, m.pos));
      this.#holding(at ? [at] : [], () => {
        if (separator) {
          this.#add(js.ifThen(counter.isFirst, this.#goTo(item)));
          this.#emit(separator);
          this.#enter(item);
        }
        this.#emit(node.body);
      });
      if (at) this.#add(js.ifThen(m.stalled(node, counter, at), this.#goTo(exit)));
      this.#add(...counter.step, ...this.#goTo(decide));
    });
    this.#enter(exit);
  }

  #subrule(node: RegexCall | RegexInterpolation): void {
    const m = this.#m;
    const result = m.register("found");
    const returned = this.#newState();
    const retry = js.member(result, "retry");
    this.#add(...emitSubrule(m, node, result));
    this.#enter(returned);
    this.#holding([result], () => {
      const resume = [set(result, js.call(retry, js.literal(-1))), ...this.#goTo(returned)];
      this.#add(js.ifThen(js.isPresent(retry), [this.#choice(resume)]));
    });
    this.#add(...acceptResult(m, node, result, this.#fail));
  }
}
