import { findFrame } from "../control/dynamic-scope.ts";
import { RunningHandler } from "../control/handlers.ts";
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { coreClass, installMethods } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import { methodsOf, Obj, Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { raise, throwError } from "./throw.ts";

export type Attributes = Record<string, Value>;

/** The JS class of Exception, and so of a user's exception classes. */
export class RakuException extends Obj {
  /** Holds the JS stack of the first throw. */
  origin: Error | undefined = undefined;

  get type(): Type {
    return ExceptionType;
  }
}

/** An exception that the runtime throws. It carries its message, so no catalogue of types need ship. */
export class CoreException extends RakuException {
  readonly typeName: string;
  readonly text: string;
  readonly attributes: Attributes;

  constructor(typeName: string, text: string, attributes: Attributes = {}) {
    super();
    this.typeName = typeName;
    this.text = text;
    this.attributes = typeName === "X::AdHoc" ? { payload: text, ...attributes } : attributes;
    for (const name in this.attributes) methodsOf(this)[`$${name}`] = () => this.attributes[name];
  }

  override get type(): Type {
    return exceptionType(this.typeName);
  }
}

/** @type Exception */
export const ExceptionType: Type = /* @__PURE__ */ coreClass("Exception", RakuException, {
  methods: {
    message: (self) => (self instanceof CoreException ? self.text : `Died with ${self.type.name}`),
    Str: (self) => str(dot.message(self)),
    gist: (self) => str(dot.message(self)),
    throw(self) {
      self.origin = undefined;
      raise(self);
      return Nil;
    },
    rethrow(self) {
      raise(self);
      return Nil;
    },
    resume() {
      throw findFrame(RunningHandler) ?? throwError("X::AdHoc", "Too late to resume this exception");
    },
  },
});

const exceptionTypes = /* @__PURE__ */ new Map<string, Type>();

/** The core exception type of this name. It is a plain child of Exception until the catalogue refines it. */
export function exceptionType(name: string): Type {
  let type = exceptionTypes.get(name);
  if (type === undefined) {
    exceptionTypes.set(name, (type = new Type(name).inherit([ExceptionType], [])));
    type.representation = RakuException;
    installMethods(type, undefined);
  }
  return type;
}
