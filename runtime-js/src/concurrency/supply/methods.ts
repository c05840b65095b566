// The Supply type: making a supply, and consuming one. The files beside this one hold the operators.
import { requiring } from "../../dispatch/requiring.ts";
import { attempt } from "../../control/handlers.ts";
import { needsInstance } from "../../dispatch/missing.ts";
import { throwError, throwException } from "../../errors/throw.ts";
import * as dot from "../../generated/dot.ts";
import { iterate, iterateArguments } from "../../lists/iterate.ts";
import { toDouble } from "../../protocols/numeric.ts";
import { options } from "../../values/capture.ts";
import { countOf, raw, suspending } from "../../values/code.ts";
import { coreClass, type MethodTable } from "../../values/core-class.ts";
import { Nil } from "../../values/core-types.ts";
import { RakuList, Seq, seqOf } from "../../values/list.ts";
import { ownMethod, type Type } from "../../values/object.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Code, Item, Named, Nameds, Value } from "../../values/value.ts";
import { ChannelIter } from "../channel.ts";
import { Awaitable } from "../promise.ts";
import { repeatEvery } from "../scheduler.ts";
import { bothForms } from "../wait.ts";
import { combinators } from "./combinators.ts";
import { listOperators } from "./list-operators.ts";
import { Supplier } from "./supplier.ts";
import { Supply, supplyOfItems } from "./supply.ts";
import { type Observer, Tap } from "./tap.ts";
import { textOperators } from "./text-operators.ts";
import { cue, timedOperators } from "./timed-operators.ts";

/** Calls a callback, if there is one, with the argument if it takes one. */
function notify(callback: Value | undefined, ...args: Value[]): void {
  if (typeof callback === "function") callback(...args.slice(0, countOf(callback)));
}

function tap(this: Nameds, self: Supply, onEmit?: Value): Tap {
  const { $done, $quit, $tap, $emit = onEmit } = options(this);
  const subscription = new Tap();
  notify($tap, subscription);
  const observer: Observer = {
    emit: (value) => typeof $emit === "function" && $emit(value),
    done: () => notify($done),
    quit: (exception) => (typeof $quit === "function" ? notify($quit, exception) : throwException(exception)),
  };
  return self.subscribe(observer, subscription);
}

function classMethod(name: string, self: Value): void {
  if (self instanceof Supply)
    throwError("X::AdHoc", `Supply.${name} must be called on the type object, not on an instance`);
}

function interval(period: Value, delay: Value, { $scheduler }: Named): Supply {
  return new Supply((out, subscription) => {
    let count = 0;
    const tick = (): Value => (out.emit(count++), Nil);
    const cancellation =
      $scheduler === undefined
        ? repeatEvery(toDouble(period), toDouble(delay), tick)
        : cue($scheduler, tick, { $every: period, $in: delay });
    subscription.onClose(() => ownMethod(cancellation, "cancel")?.(cancellation));
  });
}

function onDemand(producer: Code, { $closing }: Named): Supply {
  return new Supply((out, subscription) => {
    const supplier = new Supplier();
    supplier.attach(out, subscription);
    subscription.onClose(() => notify($closing));
    attempt<unknown>(() => producer(supplier), out.quit);
  });
}

function constructors(): MethodTable<Value> {
  return {
    new: () =>
      throwError(
        "X::Supply::New",
        "Cannot directly create a Supply. You might want:\n - To use a Supplier in order to get a live supply\n" +
          " - To use Supply.on-demand to create an on-demand supply\n - To create a Supply using a supply block",
      ),
    Supply: (self) => self,
    "from-list": raw((self: Value, ...args: Item[]) => {
      classMethod("from-list", self);
      const values = new RakuList([], iterateArguments(args));
      return supplyOfItems(() => iterate(values));
    }),
    interval(self, period: Value, delay: Value = 0) {
      classMethod("interval", self);
      return interval(period, delay, options(this));
    },
    "on-demand"(self, producer: Value) {
      classMethod("on-demand", self);
      return onDemand(producer as Code, options(this));
    },
  };
}

function supplyType(representation: typeof Supply, awaitable: Type): Type {
  const listOf = (self: Supply): RakuList => new RakuList([], new ChannelIter(self.channel()));
  const operators = { ...listOperators(), ...textOperators(), ...timedOperators() };
  // Any has methods of these names, which would otherwise treat the type object as a list of one.
  const forInstances = Object.entries(operators).map(([name, operator]) => [
    name,
    function (this: Nameds, self: Value, ...args: Value[]): Item {
      if (self instanceof Supply) return operator.call(this, self, ...args);
      return name === "sort" || name === "collate" ? seqOf([self]) : needsInstance(name, typeOf(self));
    },
  ]);
  return coreClass(
    "Supply",
    representation,
    requiring(
      {
        $: "interval grep classify categorize split delayed stable schedule-on",
        $$: "throttle",
        "&": "on-demand on-close map do produce reduce grab start",
      },
      {
        roles: [awaitable],
        typeMethods: { ...constructors(), ...combinators(), ...Object.fromEntries(forInstances) },
        methods: {
          tap,
          act: tap,
          live: (self) => self.live,
          serial: () => true,
          serialize: (self) => self,
          sanitize: (self) => self,
          Promise: (self) => self.promise(),
          Channel: (self) => self.channel(),
          wait: suspending(...bothForms((self: Supply) => self.awaited())),
          list: listOf,
          iterator: (self) => new ChannelIter(self.channel()),
          Seq: (self) => new Seq(new ChannelIter(self.channel())),
          Capture: (self) => dot.Capture(listOf(self)),
          "on-close": (self, closer: Value) =>
            self.derive((_out, subscription) => (subscription.onClose(() => notify(closer)), {}), self.live),
          share(self) {
            const supplier = new Supplier();
            self.subscribe(supplier);
            return supplier.supply;
          },
        },
      },
    ),
  );
}

/** @type Supply */
export const SupplyType: Type = /* @__PURE__ */ supplyType(Supply, Awaitable);
