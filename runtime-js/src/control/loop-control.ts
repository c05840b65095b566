import { CoreException, type RakuException } from "../errors/exception.ts";
import { coreClass } from "../values/core-class.ts";
import { Obj, type Type } from "../values/object.ts";
import type { Item, Value } from "../values/value.ts";
import { offerControl } from "./control-exceptions.ts";

export type LoopVerb = "next" | "last" | "redo";

/** What `next`, `last` and `redo` throw when they cross a closure. It is no Error, which would cost a stack trace. */
export class LoopControl {
  readonly verb: LoopVerb;
  readonly label: Value | undefined;

  constructor(verb: LoopVerb, label?: Value) {
    this.verb = verb;
    this.label = label;
  }

  /** The error that it is when no loop catches it. */
  asStray(): RakuException {
    const illegal = this.label === undefined ? this.verb : `labeled ${this.verb}`;
    return new CoreException("X::ControlFlow", `${illegal} without loop construct`, {
      illegal,
      enclosing: "loop construct",
    });
  }
}

/** The loop phasers of a block that is a value. Whatever iterates with the block runs them. */
export interface LoopPhasers {
  first?: () => Item;
  next?: () => Item;
  last?: () => Item;
}

/** For the `catch` of a loop: the verb, if `thrown` is for this loop. Anything else is rethrown. @helper */
export function loopControl(thrown: unknown, label?: Value): LoopVerb {
  if (thrown instanceof LoopControl && (thrown.label === undefined || thrown.label === label))
    return thrown.verb;
  throw thrown;
}

/** @helper */
export function throwLoopControl(verb: LoopVerb, label?: Value): never {
  offerControl(`CX::${verb[0].toUpperCase()}${verb.slice(1)}`, `<${verb} control exception>`);
  throw new LoopControl(verb, label);
}

/** @sub next */
export function next(label?: Value): Value {
  return throwLoopControl("next", label);
}

/** @sub last */
export function last(label?: Value): Value {
  return throwLoopControl("last", label);
}

/** @sub redo */
export function redo(label?: Value): Value {
  return throwLoopControl("redo", label);
}

/** @helper */
export class Label extends Obj {
  readonly name: string;

  constructor(name: string) {
    super();
    this.name = name;
  }

  get type(): Type {
    return LabelType;
  }
}

/** @type Label */
export const LabelType: Type = /* @__PURE__ */ coreClass("Label", Label, {
  methods: {
    name: (self) => self.name,
    Str: (self) => self.name,
    gist: (self) => `Label<${self.name}>`,
    next: (self) => next(self),
    last: (self) => last(self),
    redo: (self) => redo(self),
  },
});
