import type { Doc } from "../pod/document.ts";
import type { Type } from "./object.ts";
import { val } from "./scalar.ts";
import type { Code, Item, Nameds, Twin, Value } from "./value.ts";

export type CodeKind = "Block" | "WhateverCode" | "Sub" | "Method" | "Submethod" | "Regex";

/** What a function cannot say of itself. Binding is compiled, so only dispatch and introspection read this. */
export interface CodeInfo {
  kind: CodeKind;
  name?: string;
  /** The least and the most positionals, counting an invocant. */
  arity: number;
  count: number;
  /** Made on demand, since it may name types that are declared later. */
  signature?: () => SignatureInfo;
  /** The package that it was declared in. */
  package?: Type;
  /** It mentions `callsame` or its kin, so its dispatcher must record what comes next. */
  redispatches?: boolean;
  /** `is default` */
  isDefault?: boolean;
  rw?: boolean;
  /** It looks for wrappers when it is called. */
  wrappable?: boolean;
  /** From `is assoc`. */
  associativity?: string;
  /** A proto that only dispatches. */
  onlyStar?: boolean;
  /** A multi's candidate. */
  multi?: boolean;
  file?: string;
  line?: number;
  /** For the dispatcher of a multi. */
  candidates?: Code[];
  proto?: Code;
  /** Tests arguments against the whole signature, `where` clauses too, without running the body. */
  test?: (this: Nameds, ...args: Item[]) => boolean;
}

export interface SignatureInfo {
  parameters: ParameterInfo[];
  returns?: Value;
  package?: Type;
}

export interface ParameterInfo {
  /** With its sigil; only the sigil when it is anonymous. Empty for an anonymous `\` or `|`. */
  name: string;
  /** As written, so for `Int @a` it is Int. */
  type?: Type;
  names?: string[];
  optional?: boolean;
  slurpy?: "flat" | "unflattened" | "single" | "capture";
  invocant?: boolean;
  ignoredByDispatch?: boolean;
  mode?: "rw" | "copy" | "raw";
  typeCapture?: string;
  /** The values that it is constrained to. */
  literals?: Value[];
  /** It has some other `where` clause. */
  where?: boolean;
  hasDefault?: boolean;
  /** Present when the default depends on no variable. */
  default?: () => Value;
  doc?: Doc;
  unpack?: SignatureInfo;
}

/** Marks a function as one that wants its arguments' containers. @helper */
export function raw<Fn extends (...args: never[]) => unknown>(fn: Fn): Fn {
  (fn as unknown as Code).raw = true;
  return fn;
}

/** Marks a function as one that wants to know which of its arguments are items. @helper */
export function rawItems(fn: Code): Code {
  fn.raw = fn.readsOnly = true;
  return fn;
}

/** Gives a function its generator twin. @helper */
export function suspending<Fn extends (...args: never[]) => unknown>(
  fn: Fn,
  twin: (...args: never[]) => Generator<unknown, Item, never>,
): Fn {
  (fn as unknown as Code).twin = Object.assign(twin as unknown as Twin, { plain: fn });
  return fn;
}

/** Makes a JS function a Raku code object. @helper */
export function code(fn: (this: Nameds, ...args: never[]) => Item, info: CodeInfo): Code {
  (fn as Code).info = info;
  return fn as Code;
}

/** An argument as `callee` wants it. @helper */
export function pass(callee: Code, argument: Item): Item {
  return callee.raw === true ? argument : val(argument);
}

/** Calls with arguments that may be in containers. @helper */
export function applyCode(callee: Code, named: Nameds, args: Item[]): Item {
  return Reflect.apply(callee, named, callee.raw === true ? args : args.map(val));
}

/** `.count`: how many positionals it can take. */
export function countOf(callee: Code): number {
  return callee.info?.count ?? callee.length;
}

/** `.arity`: how many positionals it needs. */
export function arityOf(callee: Code): number {
  return callee.info?.arity ?? callee.length;
}
