import { throwError } from "../errors/throw.ts";
import { options } from "../values/capture.ts";
import { countOf } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import type { Type } from "../values/object.ts";
import { Scalar, val } from "../values/scalar.ts";
import type { Code, Value } from "../values/value.ts";
import { ContainerView } from "./container-view.ts";

/** A container that runs code to fetch and to store. */
class RakuProxy extends Scalar {
  readonly fetch: Code;
  readonly store: Code;
  /** What FETCH and STORE get as their first argument. */
  readonly view: Value = new ContainerView(this, ProxyType);

  constructor(fetch: Code, store: Code) {
    super();
    this.fetch = fetch;
    this.store = store;
  }

  get(): Value {
    const { fetch } = this;
    return val(countOf(fetch) === 0 ? fetch() : fetch(this.view));
  }

  set(value: Value): Value {
    const { store } = this;
    store(this.view, value);
    return value;
  }
}

function required(name: string, given: Value | undefined): Code {
  if (typeof given === "function") return given;
  return throwError("X::AdHoc", `Required named parameter '${name}' not passed`);
}

/** @type Proxy */
export const ProxyType: Type = /* @__PURE__ */ coreClass("Proxy", undefined, {
  typeMethods: {
    new() {
      const { $FETCH, $STORE } = options(this);
      return new RakuProxy(required("FETCH", $FETCH), required("STORE", $STORE));
    },
  },
});
