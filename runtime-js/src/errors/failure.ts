import * as dot from "../generated/dot.ts";
import { gist, str, truthy } from "../protocols/coerce.ts";
import { coreClass } from "../values/core-class.ts";
import { IntType, Nil } from "../values/core-types.ts";
import { Num } from "../values/number.ts";
import { Obj, type Type } from "../values/object.ts";
import { options } from "../values/capture.ts";
import { Variable } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { exceptionFor } from "./die.ts";
import { type Attributes, CoreException, type RakuException } from "./exception.ts";
import { raise, throwException } from "./throw.ts";

/** An exception that is thrown when it is used as a value, or dropped without having been tested. */
export class Failure extends Obj {
  readonly exception: RakuException;
  /** `.handled` can be assigned to. */
  readonly flag = new Variable(false);

  constructor(exception: RakuException) {
    super();
    this.exception = exception;
    exception.origin ??= new Error();
  }

  get handled(): boolean {
    return truthy(this.flag.value);
  }

  set handled(handled: boolean) {
    this.flag.value = handled;
  }

  get type(): Type {
    return FailureType;
  }
}

function explode(self: Failure): never {
  self.handled = true;
  return throwException(self.exception);
}

function sink(self: Failure): Value {
  if (self.handled) return Nil;
  self.handled = true;
  raise(self.exception);
  return Nil;
}

function defuse(self: Failure): boolean {
  self.handled = true;
  return false;
}

/** A method that gives `result` once the Failure has been handled, and throws until then. */
function onceHandled(result: (self: Failure) => Value): (self: Failure) => Value {
  return (self) => (self.handled ? result(self) : explode(self));
}

function handledText(self: Failure): string {
  return `(HANDLED) ${gist(self.exception)}`;
}

function failureType(representation: typeof Failure): Type {
  // The core library has these for any value.
  const refused = "iterator list elems Capture Set SetHash Bag BagHash Mix MixHash STORE CALL-ME FALLBACK";
  const notANumber = onceHandled(() => new Num(NaN));
  return coreClass("Failure", representation, {
    parent: Nil,
    typeMethods: {
      new(self, ...args) {
        if (self instanceof Failure) return sink(self);
        const { $exception } = options(this);
        return new Failure(exceptionFor($exception === undefined ? args : [$exception], "Failed"));
      },
    },
    methods: {
      ...Object.fromEntries(refused.split(" ").map((name) => [name, explode])),
      Bool: defuse,
      defined: defuse,
      exception: (self) => self.exception,
      handled: (self) => self.flag,
      self: onceHandled((self) => self),
      sink,
      gist: onceHandled(handledText),
      Str: onceHandled(handledText),
      raku(self) {
        const made = `Failure.new(${str(dot.raku(self.exception))})`;
        return self.handled ? `&CORE::infix:<orelse>(${made}, *.self)` : made;
      },
      Numeric: notANumber,
      Num: notANumber,
      Int: onceHandled(() => IntType),
      "AT-POS": (self) => self,
      "AT-KEY": (self) => self,
    },
  });
}

/** @type Failure */
export const FailureType: Type = /* @__PURE__ */ failureType(Failure);

/** A Failure that holds a core exception. @helper */
export function failWith(type: string, message: string, attributes?: Attributes): Failure {
  return new Failure(new CoreException(type, message, attributes));
}
