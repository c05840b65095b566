import * as dot from "../generated/dot.ts";
import { gist } from "../protocols/coerce.ts";
import { coreClass } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { type Attributes, CoreException, type RakuException } from "./exception.ts";
import { throwException } from "./throw.ts";

/** An exception that is thrown when it is used as a value, or dropped without having been tested. */
export class Failure extends Obj {
  readonly exception: RakuException;
  handled = false;

  constructor(exception: RakuException) {
    super();
    this.exception = exception;
    exception.origin ??= new Error();
  }

  get type(): Type {
    return FailureType;
  }
}

function explode(self: Failure): never {
  self.handled = true;
  return throwException(self.exception);
}

function defuse(self: Failure): boolean {
  self.handled = true;
  return false;
}

function unlessHandled(self: Failure, result: () => Value): Value {
  return self.handled ? result() : explode(self);
}

/** @type Failure */
export const FailureType: Type = /* @__PURE__ */ coreClass("Failure", Failure, {
  parent: Nil,
  methods: {
    Bool: defuse,
    defined: defuse,
    exception: (self) => self.exception,
    handled: (self) => self.handled,
    self: (self) => unlessHandled(self, () => self),
    sink: (self) => unlessHandled(self, () => Nil),
    gist: (self) => unlessHandled(self, () => `(HANDLED) ${gist(self.exception)}`),
    Str: (self) => unlessHandled(self, () => `(HANDLED) ${gist(dot.message(self.exception))}`),
    Numeric: explode,
    Int: explode,
    iterator: explode,
    list: explode,
    elems: explode,
    FALLBACK: explode,
  },
});

/** A Failure that holds a core exception. @helper */
export function failWith(type: string, message: string, attributes?: Attributes): Failure {
  return new Failure(new CoreException(type, message, attributes));
}
