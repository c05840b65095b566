import { requiring } from "../../dispatch/requiring.ts";
import type { RakuException } from "../../errors/exception.ts";
import { suspending } from "../../values/code.ts";
import { coreClass } from "../../values/core-class.ts";
import { Nil } from "../../values/core-types.ts";
import { Obj, type Type } from "../../values/object.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Value } from "../../values/value.ts";
import { Fifo } from "../fifo.ts";
import { causeFrom } from "../promise.ts";
import { bothForms, shareThread } from "../wait.ts";
import { Supply } from "./supply.ts";
import type { Observer, Tap } from "./tap.ts";

type Event = (observer: Observer) => void;

export class Supplier extends Obj implements Observer {
  /** Replaced rather than changed, since a tap may come or go in the middle of an event. */
  observers: readonly Observer[] = [];

  get type(): Type {
    return SupplierType;
  }

  get supply(): Supply {
    return new Supply((observer, tap) => this.attach(observer, tap), true);
  }

  attach(observer: Observer, tap: Tap): void {
    this.observers = [...this.observers, observer];
    tap.onClose(() => (this.observers = this.observers.filter((other) => other !== observer)));
  }

  publish(event: Event): void {
    for (const observer of this.observers) event(observer);
  }

  emit(value: Value): void {
    this.publish((observer) => observer.emit(value));
  }

  done(): void {
    this.publish((observer) => observer.done());
  }

  quit(exception: RakuException): void {
    this.publish((observer) => observer.quit(exception));
  }
}

/** Keeps what happens while nobody is listening, for the next tap. */
export class PreservingSupplier extends Supplier {
  readonly missed = new Fifo<Event>();

  override get type(): Type {
    return PreservingSupplierType;
  }

  override attach(observer: Observer, tap: Tap): void {
    for (let event; !tap.closed && (event = this.missed.shift());) event(observer);
    super.attach(observer, tap);
  }

  override publish(event: Event): void {
    if (this.observers.length === 0) this.missed.push(event);
    else super.publish(event);
  }
}

function supplierType(representation: typeof Supplier): Type {
  return coreClass(
    "Supplier",
    representation,
    requiring(
      { $: "emit quit" },
      {
        typeMethods: { new: (type) => new (typeOf(type).representation as typeof Supplier)() },
        methods: {
          emit: suspending(
            ...bothForms(function* (self: Supplier, value: Value) {
              self.emit(value);
              yield* shareThread();
              return Nil;
            }),
          ),
          done(self) {
            self.done();
            return Nil;
          },
          quit(self, reason: Value) {
            self.quit(causeFrom(reason));
            return Nil;
          },
          Supply: (self) => self.supply,
          "unsanitized-supply": (self) => self.supply,
        },
      },
    ),
  );
}

/** @type Supplier */
export const SupplierType: Type = /* @__PURE__ */ supplierType(Supplier);

/** @type Supplier::Preserving */
export const PreservingSupplierType: Type = /* @__PURE__ */ coreClass(
  "Supplier::Preserving",
  PreservingSupplier,
  {
    parent: SupplierType,
  },
);
