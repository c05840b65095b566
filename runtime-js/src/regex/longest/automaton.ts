// A nondeterministic automaton for declarative prefixes. States are made when they are first reached,
// since following every subrule of a large grammar would make very many.
import { graphemes } from "../../strings/graphemes.ts";
import type { Type } from "../../values/object.ts";
import type { Code } from "../../values/value.ts";
import { CharClass } from "../char-class.ts";
import { fold } from "../folding.ts";
import type { RegexCode } from "../search.ts";
import { candidatesOf, ruleNamed } from "./candidates.ts";
import type { Prefix, RepeatPrefix } from "./prefix.ts";

export interface State {
  readonly id: number;
  /** The alternative that it belongs to. */
  readonly branch: number;
  /** With `test`, it consumes a grapheme and goes to `next`. With neither this nor `expand`, it accepts. */
  test?: (grapheme: string) => boolean;
  next?: State;
  expand?: () => State[];
  expansion?: State[];
  /** Whether a literal prefix goes on through it, and whether it is a literal's last character. */
  literal?: "part" | "end" | false;
}

/** The rules being expanded, so that recursion ends a prefix. */
type Path = readonly Code[];

let stateCount = 0;

export class Automaton {
  readonly grammar: Type | undefined;
  readonly branch: number;
  readonly accept: State;

  constructor(grammar: Type | undefined, branch: number) {
    this.grammar = grammar;
    this.branch = branch;
    this.accept = this.state({});
  }

  state(parts: Partial<State>): State {
    return { id: stateCount++, branch: this.branch, ...parts };
  }

  /** The state that matches `prefix` and then goes to `next`. */
  build(prefix: Prefix, next: State, path: Path): State {
    if (prefix === null) return this.accept;
    if (typeof prefix === "string") return this.literal(prefix, 0, next);
    if (prefix instanceof CharClass)
      return this.state({ test: (char) => prefix.has(char), next, literal: false });
    if (Array.isArray(prefix) && prefix.length === 0) return this.endLiteral(next);
    if (Array.isArray(prefix))
      return prefix.reduceRight<State>((rest, item) => this.build(item, rest, path), next);
    if ("text" in prefix) return this.literal(prefix.text, prefix.folding, next);
    if ("repeat" in prefix) return this.repeat(prefix, 0, next, path);
    if ("any" in prefix)
      return this.state({ expand: () => prefix.any.map((one) => this.build(one, next, path)) });
    return this.state({
      expand: () => [this.rule(ruleNamed(this.grammar, prefix.call), this.endLiteral(next), path)],
    });
  }

  endLiteral(next: State): State {
    return this.state({ expand: () => [next], literal: false });
  }

  literal(text: string, folding: number, next: State): State {
    return graphemes(text).reduceRight((rest, char) => {
      const folded = fold(char, folding);
      const literal = rest === next ? "end" : "part";
      return this.state({ test: (other) => fold(other, folding) === folded, next: rest, literal });
    }, next);
  }

  /** The state after `count` repetitions. */
  repeat(prefix: RepeatPrefix, count: number, next: State, path: Path): State {
    const { repeat, min, max, separator = [] } = prefix;
    const state: State = this.state({
      literal: false,
      expand: () => {
        const exits = count < min ? [] : [next];
        if (count >= max) return exits;
        const loops = max === Infinity && count >= Math.max(min, 1);
        const after = loops ? state : this.repeat(prefix, count + 1, next, path);
        return [...exits, this.build(count > 0 ? [separator, repeat] : repeat, after, path)];
      },
    });
    return state;
  }

  rule(rule: Code | undefined, next: State, path: Path): State {
    const code = rule?.info?.candidates?.length === 1 ? rule.info.candidates[0] : rule;
    const facts = (code as Partial<RegexCode> | undefined)?.pattern?.facts;
    if (code === undefined || facts === undefined || path.includes(code)) return this.accept;
    const deeper = [...path, code];
    if (!facts.proto) return this.build(facts.prefix?.() ?? null, next, deeper);
    const candidates = candidatesOf(this.grammar, facts.name!);
    return this.state({ expand: () => candidates.map((candidate) => this.rule(candidate, next, deeper)) });
  }
}
