import { HyperWhateverType, WhateverType } from "./core-types.ts";
import { Obj, type Type } from "./object.ts";
import type { Value } from "./value.ts";

class Star extends Obj {
  readonly #type: Type;

  constructor(type: Type) {
    super();
    this.#type = type;
  }

  get type(): Type {
    return this.#type;
  }
}

/** `*` @helper */
export const WHATEVER: Obj = /* @__PURE__ */ new Star(WhateverType);

/** `**` @helper */
export const HYPER_WHATEVER: Obj = /* @__PURE__ */ new Star(HyperWhateverType);

/** @method Whatever.ACCEPTS */
export function whateverAccepts(_self: Value, _topic: Value): boolean {
  return true;
}

/** @method Whatever.gist @method Whatever.raku @method Whatever.Str */
export function whateverText(_self: Value): string {
  return "*";
}
