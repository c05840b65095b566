import type { LoopPhasers } from "../control/loop-control.ts";
import type { Wrappers } from "../dispatch/wrap.ts";
import type { CodeInfo } from "./code.ts";
import type { Obj, Type } from "./object.ts";
import type { Scalar } from "./scalar.ts";

/** A `number` while it is a safe integer (never -0), and a `bigint` only beyond. */
export type Int = number | bigint;

/** Any Raku value. A Str is a `string` in NFC. `undefined` and `null` are never values. */
export type Value = Int | string | boolean | Obj | Code;

/** A value, or a container that holds one. */
export type Item = Value | Scalar;

/** Named arguments. Keys have a `$` before the name, so none can meet a property of `Object.prototype`. */
export interface Named {
  [name: `$${string}`]: Value | undefined;
}

/** The `this` of every Raku function: its named arguments, if it got any. */
export type Nameds = Named | void;

/** A routine's generator twin. It yields what it takes, and a Suspension for what it waits on. */
export type Twin = (this: Nameds, ...args: Item[]) => Generator<unknown, Item, unknown>;

/** A sub, method or block. Positionals are arguments, with a method's invocant first. */
export interface Code {
  (this: Nameds, ...args: Item[]): Item;
  info?: CodeInfo;
  /** Only then may an argument be a Scalar. A method's invocant never is. */
  raw?: boolean;
  /** With `raw`: it tells items from lists, but never assigns to an argument. */
  readsOnly?: boolean;
  /** A JavaScript function, which passes any check of its signature. */
  isForeign?: boolean;
  twin?: Twin;
  wrapped?: Wrappers;
  phasers?: LoopPhasers;
  /** For an `is rw` accessor: the same call, giving the attribute's container. */
  ref?: Code;
  /** For an `is rw` accessor: assigns without making a container. */
  store?: (self: Value, value: Value) => Value;
  /** A core class's method that a type object cannot run. */
  needsInstance?: boolean;
  /** Set by a mixin; otherwise `info.kind` gives the type. */
  type?: Type;
}
