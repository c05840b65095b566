import type { RakuException } from "../../errors/exception.ts";
import { coreClass } from "../../values/core-class.ts";
import { Obj, type Type } from "../../values/object.ts";
import type { Value } from "../../values/value.ts";

export interface Observer {
  emit(value: Value): void;
  done(): void;
  quit(exception: RakuException): void;
}

/** A subscription. It exists before the first value, so that a consumer can stop a source that never returns. */
export class Tap extends Obj {
  closed = false;
  #closers = new Set<() => unknown>();

  get type(): Type {
    return TapType;
  }

  onClose(closer: () => unknown): void {
    if (this.closed) closer();
    else this.#closers.add(closer);
  }

  /** A subscription that ends when this one does, if not sooner. */
  child(): Tap {
    const child = new Tap();
    const close = (): void => child.close();
    this.onClose(close);
    child.onClose(() => this.#closers.delete(close));
    return child;
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    for (const closer of [...this.#closers]) closer();
    this.#closers.clear();
  }
}

/** @type Tap */
export const TapType: Type = /* @__PURE__ */ coreClass("Tap", Tap, {
  typeMethods: {
    new(_type, closer?: Value) {
      const tap = new Tap();
      if (typeof closer === "function") tap.onClose(() => closer());
      return tap;
    },
  },
  methods: {
    close(self) {
      self.close();
      return true;
    },
  },
});
