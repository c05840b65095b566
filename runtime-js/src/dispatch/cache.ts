import type { Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Value } from "../values/value.ts";
import type { Candidate } from "./candidates.ts";

function branchOf(type: Type, argument: Item): number {
  return 2 * type.id + (type === argument ? 1 : 0);
}

/** A trie of argument types, which leads to the candidates that fit them. */
export class DispatchCache {
  /** A type object and the instances of its type have separate branches. */
  readonly branches: (DispatchCache | undefined)[] = [];
  fitting: Candidate[] | undefined = undefined;
  /** The candidates that need no tie-break and no frame, up to the first that always fits. */
  quick: Candidate[] = [];
  /** The first of those, if it always fits. */
  certain: Code | undefined = undefined;

  after(value: Value): DispatchCache {
    return (this.branches[branchOf(typeOf(value), value)] ??= new DispatchCache());
  }

  /** The branch that is there already. A container has no type, and so no branch. */
  find(argument: Item): DispatchCache | undefined {
    const type = typeOf(argument as Value) as Type | undefined;
    return type === undefined ? type : this.branches[branchOf(type, argument)];
  }

  fill(fitting: Candidate[]): void {
    this.fitting = fitting;
    for (const [index, candidate] of fitting.entries()) {
      const isTied = !candidate.isConditional && fitting[index + 1]?.rank === candidate.rank;
      if (isTied || candidate.code.info?.redispatches) return;
      this.quick.push(candidate);
      if (index === 0 && !candidate.isConditional) this.certain = candidate.code;
      if (!candidate.isConditional) return;
    }
  }

  /** The candidate for one or two bare positionals, if that is quick to tell. */
  pick(first: Value, second: Value | undefined): Code | undefined {
    const { quick } = this;
    for (let index = 0; index < quick.length; index++) {
      const candidate = quick[index];
      if (!candidate.isConditional || candidate.fitsPositionals(first, second)) return candidate.code;
    }
    return undefined;
  }
}
