import { HyperWhateverType, WhateverType } from "./core-types.ts";
import { Obj, type Type } from "./object.ts";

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
