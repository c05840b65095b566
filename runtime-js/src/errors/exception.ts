import { findFrame } from "../control/dynamic-scope.ts";
import { RunningHandler } from "../control/handlers.ts";

import { defined, str } from "../protocols/coerce.ts";
import { coreClass, installMethods } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import { methodsOf, Obj, Type } from "../values/object.ts";
import { contentsOf } from "../values/contents.ts";
import type { Code, Value } from "../values/value.ts";
import { backtraceText } from "./frames.ts";
import { raise, throwError } from "./throw.ts";

export type Attributes = Record<string, Value>;

/** The JS class of Exception, and so of a user's exception classes. */
export class RakuException extends Obj {
  /** Holds the JS stack of the first throw. */
  origin: Error | undefined = undefined;
  /** The attributes that it has from core exception types. */
  attributes: Attributes | undefined = undefined;

  get type(): Type {
    return ExceptionType;
  }
}

/** An exception that the runtime throws. It carries its message, so no catalogue of types need ship. */
export class CoreException extends RakuException {
  readonly typeName: string;
  readonly text: string;
  declare attributes: Attributes;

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

function ownMessage(self: Value): Value {
  return self instanceof CoreException ? self.text : Nil;
}

/** What the exception's `message` or `gist` method gives, as text, if it is defined. */
export function textOf(exception: RakuException, method: "$message" | "$gist"): string | undefined {
  const call = methodsOf(exception)[method] as Code;
  return exceptionSetup.stringify(contentsOf(call(exception)));
}

export function messageOf(exception: RakuException): string | undefined {
  return textOf(exception, "$message");
}

export const ExceptionType: Type = /* @__PURE__ */ coreClass("Exception", RakuException, {
  methods: {
    message: ownMessage,
    Str: (self) => messageOf(self) ?? `Something went wrong in (${self.type.name})`,
    gist(self) {
      const { origin, type } = self;
      const message =
        messageOf(self) ?? (origin ? `Died with ${type.name}` : `Unthrown ${type.name} with no message`);
      const backtrace = backtraceText(origin);
      return backtrace ? `${message}\n${backtrace}` : message;
    },
    throw(self) {
      self.origin = undefined;
      raise(self);
      return Nil;
    },
    rethrow(self) {
      raise(self);
      // Something resumed it, and so it goes on from where it was first thrown.
      const running = findFrame(RunningHandler);
      if (running?.exception === self) throw running;
      return Nil;
    },
    resume() {
      throw findFrame(RunningHandler) ?? throwError("X::AdHoc", "Too late to resume this exception");
    },
  },
});

/** Only a user's exception class can have a message that is not a plain string, and it must name this type. */
function openToSubclasses(type: Type, setup: typeof exceptionSetup): Type {
  setup.stringify = (value) => (defined(value) ? str(value) : undefined);
  return type;
}

export const exceptionTypes = /* @__PURE__ */ new Map<string, Type>();

/** What every program needs of exceptions. One that names an exception type replaces these with the full versions. */
export const exceptionSetup = {
  stringify: (value: Value): string | undefined => (typeof value === "string" ? value : undefined),
  /** Gives a core exception type its parents and methods. */
  define(type: Type): void {
    installMethods(type.inherit([ExceptionType], []), undefined);
  },
};

/** @type Exception */
export const NamedExceptionType: Type = /* @__PURE__ */ openToSubclasses(ExceptionType, exceptionSetup);

/** The core exception type of this name. It is a plain child of Exception until the catalogue refines it. */
export function exceptionType(name: string): Type {
  let type = exceptionTypes.get(name);
  if (type === undefined) {
    exceptionTypes.set(name, (type = new Type(name)));
    type.representation = RakuException;
    exceptionSetup.define(type);
  }
  return type;
}
