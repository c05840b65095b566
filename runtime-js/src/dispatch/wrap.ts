import { withFrame } from "../control/dynamic-scope.ts";
import { which } from "../compare/identity.ts";
import { throwError } from "../errors/throw.ts";
import { applyCode, code, raw } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Obj, type Type } from "../values/object.ts";
import { gist } from "../protocols/coerce.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { callable } from "./arguments.ts";
import { Dispatch } from "./dispatch-frame.ts";
import { callsame } from "./redispatch.ts";

/** A routine's wrappers. The routine asks `intercepts` when it is called, and then hands over to `run`. */
export class Wrappers {
  readonly routine: Code;
  /** Outermost first. */
  handles: WrapHandle[] = [];
  /** Calls the routine's own body. */
  readonly original: Code;
  #bypass = false;

  constructor(routine: Code) {
    const callBody = (named: Nameds, args: Item[]): Item => {
      this.#bypass = true;
      return applyCode(routine, named, args);
    };
    this.routine = routine;
    this.original = raw(function (this: Nameds, ...args: Item[]) {
      return callBody(this, args);
    });
    this.original.info = routine.info;
  }

  intercepts(): boolean {
    const intercepted = !this.#bypass && this.handles.length > 0;
    this.#bypass = false;
    return intercepted;
  }

  has(wrapper: Code): boolean {
    return this.handles.some((handle) => handle.wrapper === wrapper);
  }

  run(named: Nameds, args: Item[]): Item {
    const [first, ...rest] = this.handles.map(({ wrapper }) => wrapper);
    return withFrame(new Dispatch(first, this.routine, named, args, [...rest, this.original]), () =>
      applyCode(first, named, args),
    );
  }
}

class WrapHandle extends Obj {
  readonly wrappers: Wrappers;
  readonly wrapper: Code;

  constructor(wrappers: Wrappers, wrapper: Code) {
    super();
    this.wrappers = wrappers;
    this.wrapper = wrapper;
  }

  get type(): Type {
    return WrapHandleType;
  }

  restore(): boolean {
    const { wrappers } = this;
    const wasActive = wrappers.handles.includes(this);
    wrappers.handles = wrappers.handles.filter((handle) => handle !== this);
    return wasActive;
  }
}

/** @type Routine::WrapHandle */
export const WrapHandleType: Type = /* @__PURE__ */ coreClass("Routine::WrapHandle", WrapHandle, {
  methods: { restore: (self) => self.restore() },
});

/** @method Code.wrap */
export function wrap(self: Code, wrapper: Value): Value {
  if (!self.info?.wrappable) {
    throwError(
      "X::NYI",
      `Cannot wrap '${self.info?.name ?? ""}': only a program's own routines and a module's exported subs can be wrapped`,
    );
  }
  const wrappers = (self.wrapped ??= new Wrappers(self));
  const handle = new WrapHandle(wrappers, callable(wrapper));
  wrappers.handles = [handle, ...wrappers.handles];
  return handle;
}

/** @method Code.unwrap */
export function unwrap(self: Code, handle: Value): Value {
  const isRemoved = handle instanceof WrapHandle && handle.wrappers === self.wrapped && handle.restore();
  return isRemoved ? self : throwError("X::Routine::Unwrap", "Cannot unwrap routine: invalid wrap handle");
}

/** @method Code.is-wrapped */
export function isWrapped(self: Code): boolean {
  return (self.wrapped?.handles.length ?? 0) > 0;
}

/** `is cached` @helper */
export function cacheResults(routine: Code): void {
  const results = new Map<string, Item>();
  const remembering = (...args: Value[]): Item => {
    const key = JSON.stringify(
      args.map((arg) => (typeof arg === "object" && arg.iterable ? gist(arg) : which(arg))),
    );
    if (!results.has(key)) results.set(key, callsame());
    return results.get(key) as Item;
  };
  wrap(routine, code(remembering, { kind: "Block", arity: 0, count: Infinity }));
}
