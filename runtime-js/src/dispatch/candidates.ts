// Ranks a multi's candidates by narrowness, and tests their nominal types.
import * as dot from "../generated/dot.ts";
import type { NativeType } from "../numbers/native.ts";

import { coercionIn } from "../objects/coercion.ts";
import { nominalType } from "../objects/type-forms.ts";
import type { CodeInfo, ParameterInfo } from "../values/code.ts";
import { Any, Associative, Callable, Mu, Positional, PositionalBindFailover } from "../values/core-types.ts";
import type { Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { isConcrete, typeOf } from "../values/type-of.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";

export function isPositionalParameter({ names, slurpy, name }: ParameterInfo): boolean {
  return names === undefined && !(slurpy && name[0] === "%");
}

export function roleOfSigil({ name, slurpy }: ParameterInfo): Type | undefined {
  if (slurpy === "capture") return undefined;
  return name[0] === "@"
    ? Positional
    : name[0] === "%"
      ? Associative
      : name[0] === "&"
        ? Callable
        : undefined;
}

/** One positional, as dispatch sees it. */
interface Slot {
  /** A class or a role, so that the argument's own type decides whether it fits. */
  nominal: Type;
  smiley: string | undefined;
  /** A subset, or the element type of an `@` or `%` parameter, which must be tried on the value. */
  refined: ((value: Value) => boolean) | undefined;
  ranks: boolean;
  isNative: boolean;
  isRw: boolean;
}

function slotOf(parameter: ParameterInfo): Slot {
  const { type: written, mode, invocant } = parameter;
  const role = roleOfSigil(parameter);
  const isNative = written?.kind === "native";
  let type = role ?? written ?? (invocant ? Mu : Any);
  if (type.kind === "native") type = (type as NativeType).boxed;
  type = coercionIn(type)?.from ?? type;
  const smiley = /:([DU])$/.exec((role ? written : type)?.name ?? "")?.[1];
  const nominal = nominalType(type);
  const isPlain = type === nominal || type.name === `${nominal.name}:${smiley}`;
  let refined = isPlain && !nominal.name.includes("[") ? undefined : (value: Value) => type.accepts(value);
  if (role && role !== Callable && written && written !== Mu)
    refined = (value) => nominalType(written).accepts(dot.of(value));
  return {
    nominal,
    smiley: role ? undefined : smiley,
    refined,
    ranks: !parameter.ignoredByDispatch,
    isNative,
    isRw: mode === "rw",
  };
}

export class Candidate {
  readonly code: Code;
  readonly slots: Slot[];
  readonly min: number;
  readonly max: number;
  readonly takesAnyNamed: boolean;
  /** Whether anything but its arguments' types decides if it fits. */
  readonly isConditional: boolean;
  readonly test: CodeInfo["test"];
  /** Candidates of one rank are tied. */
  rank = 0;

  constructor(code: Code) {
    const parameters = code.info?.signature?.().parameters ?? [{ name: "", slurpy: "capture" }];
    this.code = code;
    this.slots = parameters.filter((each) => isPositionalParameter(each) && !each.slurpy).map(slotOf);
    this.min = code.info?.arity ?? 0;
    this.max = code.info?.count ?? Infinity;
    this.takesAnyNamed = parameters.some(
      (each) => each.invocant || each.slurpy === "capture" || !isPositionalParameter(each),
    );
    this.isConditional = code.info?.test !== undefined || this.slots.some(({ refined }) => refined);
    this.test = code.info?.test;
  }

  /** The part of the test that depends only on the arguments' types and definedness. */
  fitsTypes(args: Item[]): boolean {
    if (args.length < this.min || args.length > this.max) return false;
    return this.slots.every(({ nominal, smiley }, index) => {
      if (index >= args.length) return true;
      const value = val(args[index]);
      if (smiley !== undefined && isConcrete(value) !== (smiley === "D")) return false;
      return (
        nominal.name.includes("[") ||
        nominal.accepts(value) ||
        (nominal === Positional && typeOf(value).ancestors.has(PositionalBindFailover))
      );
    });
  }

  fitsValues(named: Nameds, args: Item[]): boolean {
    if (named !== undefined && !this.takesAnyNamed) return false;
    const { slots, code, test } = this;
    if (test !== undefined) return Reflect.apply(test, named, code.raw ? args : args.map(val));
    for (let index = 0; index < slots.length && index < args.length; index++) {
      const { refined } = slots[index];
      if (refined !== undefined && !refined(val(args[index]))) return false;
    }
    return true;
  }

  /** `fitsValues` for one or two bare positionals, without an array. */
  fitsPositionals(first: Value, second: Value | undefined): boolean {
    const { test, slots } = this;
    if (test !== undefined) return second === undefined ? test(first) : test(first, second);
    if (slots[0]?.refined?.(first) === false) return false;
    return second === undefined || slots[1]?.refined?.(second) !== false;
  }

  isNarrowerThan(other: Candidate): boolean {
    const [mine, theirs] = [this, other].map(({ slots }) => slots.filter(({ ranks }) => ranks));
    const isSlurpyAgainstFixed = this.max < Infinity && other.max === Infinity;
    if (mine.length !== theirs.length && this.min !== other.min)
      return (
        isSlurpyAgainstFixed || (this.max === Infinity && other.max === Infinity && this.min > other.min)
      );
    let isNarrower = false;
    for (let index = 0; index < Math.min(mine.length, theirs.length); index++) {
      const [a, b] = [mine[index], theirs[index]];
      if (a.nominal === b.nominal) {
        if (a.isRw !== b.isRw ? b.isRw : a.isNative && !b.isNative) return false;
        isNarrower ||= a.isRw !== b.isRw || a.isNative !== b.isNative;
      } else if (b.nominal.accepts(a.nominal)) isNarrower = true;
      else if (a.nominal.accepts(b.nominal)) return false;
    }
    if (isNarrower || isSlurpyAgainstFixed) return true;
    return (this.max < Infinity || other.max === Infinity) && this.isConditional && !other.isConditional;
  }
}

/** Narrowest first; among equals, in the order given. */
export function ranked(codes: Code[]): Candidate[] {
  let left = codes.map((code) => new Candidate(code));
  const sorted: Candidate[] = [];
  for (let rank = 0; left.length > 0; rank++) {
    const remaining = left;
    const narrowest = remaining.filter(
      (each) => !remaining.some((other) => other !== each && other.isNarrowerThan(each)),
    );
    const group = narrowest.length > 0 ? narrowest : remaining;
    for (const each of group) each.rank = rank;
    sorted.push(...group);
    left = remaining.filter((each) => !group.includes(each));
  }
  return sorted;
}
