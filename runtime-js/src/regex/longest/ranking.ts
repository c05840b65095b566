// Longest-token matching. The automaton is made deterministic as text is seen, and each deterministic state
// holds the order of the alternatives so far, so ranking costs one lookup for each character and allocates nothing.
import type { Subject } from "../subject.ts";
import { Automaton, type State } from "./automaton.ts";
import { PerGrammar } from "./per-grammar.ts";
import type { Prefix } from "./prefix.ts";

/** Beyond this many deterministic states, they are all dropped and made again as needed. */
const MOST_STATES = 4000;

interface Progress {
  /** The states that can consume the next grapheme. */
  readonly waiting: State[];
  /** Those of them that only literal text has led to, and how much of it. */
  readonly literal: Set<State>;
  readonly depth: number;
  /** For each alternative, the length of the literal text that it starts with. It breaks ties. */
  readonly literalLengths: number[];
  /** The alternatives that have matched, best first. */
  readonly order: number[];
  readonly afterUnit: (Progress | undefined)[];
  afterGrapheme: Map<string, Progress> | undefined;
}

/** Ranks one set of alternatives for one grammar. */
export class Ranking {
  readonly entries: State[];
  readonly known = new Map<string, Progress>();
  first: Progress;

  constructor(entries: State[]) {
    this.entries = entries;
    this.first = this.begin();
  }

  /** The indexes of the alternatives whose prefixes match at `pos`, best first. */
  rank(subject: Subject, pos: number): number[] {
    const { units, length } = subject;
    let progress = this.first;
    for (; pos < length && progress.waiting.length > 0; pos++) {
      const unit = units.charCodeAt(pos);
      progress = (unit < 128 ? progress.afterUnit[unit] : undefined) ?? this.step(progress, subject, pos);
    }
    return progress.order;
  }

  begin(): Progress {
    const lengths = this.entries.map(() => 0);
    return this.settle(this.entries, [], 0, lengths, []);
  }

  step(progress: Progress, subject: Subject, pos: number): Progress {
    const grapheme = subject.slice(pos, pos + 1);
    let next = progress.afterGrapheme?.get(grapheme);
    if (next !== undefined) return next;
    if (this.known.size > MOST_STATES) {
      this.known.clear();
      this.first = this.begin();
    }
    const [literal, other]: State[][] = [[], []];
    const lengths = [...progress.literalLengths];
    for (const state of progress.waiting) {
      if (!state.test!(grapheme)) continue;
      const isLiteral = state.literal && progress.literal.has(state);
      if (isLiteral && state.literal === "end") lengths[state.branch] = progress.depth + 1;
      (isLiteral ? literal : other).push(state.next!);
    }
    next = this.settle(literal, other, progress.depth + 1, lengths, progress.order);
    const unit = subject.units.charCodeAt(pos);
    if (unit < 128) progress.afterUnit[unit] = next;
    else (progress.afterGrapheme ??= new Map()).set(grapheme, next);
    return next;
  }

  /** Follows the moves that consume nothing, and finds the deterministic state that they come to. */
  settle(
    fromLiteral: State[],
    other: State[],
    depth: number,
    literalLengths: number[],
    before: number[],
  ): Progress {
    const literal = reach(fromLiteral, true);
    const reached = [...reach([...fromLiteral, ...other], false)];
    const waiting = reached.filter(({ test }) => test).sort((a, b) => a.id - b.id);
    const accepted = reached.filter(({ test, expand }) => !test && !expand).map(({ branch }) => branch);
    accepted.sort((a, b) => literalLengths[b] - literalLengths[a] || a - b);
    const order = [...new Set([...accepted, ...before])];
    if (!waiting.some((state) => literal.has(state))) depth = 0;
    const threads = waiting.map((state) => (literal.has(state) ? `${state.id}'` : state.id));
    const key = [threads, depth, literalLengths, order].join(";");
    let progress = this.known.get(key);
    if (progress === undefined) {
      const afterUnit = Array.from<Progress | undefined>({ length: waiting.length > 0 ? 128 : 0 });
      progress = { waiting, literal, depth, literalLengths, order, afterUnit, afterGrapheme: undefined };
      this.known.set(key, progress);
    }
    return progress;
  }
}

function reach(from: State[], onlyLiteral: boolean): Set<State> {
  const reached = new Set(from);
  for (const state of reached) {
    if (state.expand === undefined || (onlyLiteral && state.literal === false)) continue;
    for (const next of (state.expansion ??= state.expand())) reached.add(next);
  }
  return reached;
}

/** The rankings of the branches of one `|`. @helper */
export function longestOf(branches: () => Prefix[]): PerGrammar<Ranking> {
  return new PerGrammar((grammar) => {
    const entries = branches().map((prefix, branch) => {
      const automaton = new Automaton(grammar, branch);
      return automaton.build(prefix, automaton.accept, []);
    });
    return new Ranking(entries);
  });
}
