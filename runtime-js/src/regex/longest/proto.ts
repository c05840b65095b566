import type { Code, Item, Nameds, Value } from "../../values/value.ts";
import { applyCode } from "../../values/code.ts";
import { NO_MATCH } from "../match.ts";
import { Pattern, regex } from "../pattern.ts";
import { cursorOf, subruleResult } from "../rule.ts";
import { Automaton } from "./automaton.ts";
import { candidatesOf } from "./candidates.ts";
import { PerGrammar } from "./per-grammar.ts";
import { Ranking } from "./ranking.ts";

/** `proto token name {*}`: tries the candidates, longest prefix first. @helper */
export function protoRegex(name: string, source: string): Code {
  const tables = new PerGrammar((grammar) => {
    const candidates = candidatesOf(grammar, name);
    const entries = candidates.map((candidate, branch) => {
      const automaton = new Automaton(grammar, branch);
      return automaton.rule(candidate, automaton.accept, [proto]);
    });
    return { candidates, ranking: new Ranking(entries) };
  });
  function proto(this: Nameds, self: Item, ...args: Item[]): Item {
    const cursor = cursorOf(self as Value);
    const { candidates, ranking } = tables.for(cursor.subject);
    const order = ranking.rank(cursor.subject, cursor.pos);
    for (let index = 0; index < order.length; index++) {
      const candidate = candidates[order[index]];
      const isPlain = args.length === 0 && this === undefined;
      const match = subruleResult(
        isPlain ? candidate(cursor) : applyCode(candidate, this, [cursor, ...args]),
      );
      if (match.pos >= 0) return match;
    }
    return NO_MATCH;
  }
  return regex(proto, new Pattern(source, { name, proto: true }));
}
