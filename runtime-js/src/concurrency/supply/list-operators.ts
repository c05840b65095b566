// The operators that do for a supply's values what the method of the same name does for a list.
import { which } from "../../compare/identity.ts";
import { compare, orderToNumber } from "../../compare/order.ts";
import { requireCode } from "../../dispatch/requiring.ts";
import { throwError } from "../../errors/throw.ts";
import * as dot from "../../generated/dot.ts";
import { valuesOf } from "../../lists/elements.ts";
import { flatValues } from "../../lists/flatten.ts";
import { defined, truthy } from "../../protocols/coerce.ts";
import { toDouble, toIndex } from "../../protocols/numeric.ts";
import { accepts } from "../../protocols/smartmatch.ts";
import { makeRange } from "../../ranges/make.ts";
import { options } from "../../values/capture.ts";
import { arityOf } from "../../values/code.ts";
import type { MethodTable } from "../../values/core-class.ts";
import { Associative, Nil } from "../../values/core-types.ts";
import { Pair } from "../../values/hash.ts";
import { RakuArray, RakuList } from "../../values/list.ts";
import { isWhatever } from "../../values/owners.ts";
import { val } from "../../values/scalar.ts";

import type { Code, Named, Value } from "../../values/value.ts";
import { PreservingSupplier } from "./supplier.ts";
import { orQuit, Supply } from "./supply.ts";
import type { Tap } from "./tap.ts";

/** `start` makes each tap's step, which gives the values to emit for one value, or for none at the end. */
export function transform(source: Supply, start: () => (value: Value) => Value[], live = false): Supply {
  return source.derive((out) => {
    const step = start();
    return { emit: (value) => orQuit(out, () => step(value))?.forEach((result) => out.emit(result)) };
  }, live);
}

function filter(source: Supply, start: () => (value: Value) => boolean, live = false): Supply {
  const startStep = () => {
    const keeps = start();
    return (value: Value) => (keeps(value) ? [value] : []);
  };
  return transform(source, startStep, live);
}

/** Waits for all the values, and emits the elements of what `finish` makes of them. */
export function grab(source: Supply, finish: (values: RakuArray) => Value): Supply {
  return source.derive((out) => {
    const values = new RakuArray();
    return {
      emit: (value) => void values.items.push(value),
      done() {
        orQuit(out, () => valuesOf(finish(values)))?.forEach((value) => out.emit(value));
        out.done();
      },
    };
  });
}

export function head(source: Supply, limit: Value = 1): Supply {
  if (typeof limit === "function") return grab(source, (values) => dot.head(values, limit));
  const count = isWhatever(limit) ? Infinity : toDouble(limit);
  return source.derive((out) => {
    let left = count;
    if (left < 1) out.done();
    return {
      emit(value) {
        if (left-- >= 1) out.emit(value);
        if (left < 1) out.done();
      },
    };
  });
}

function keyed(as: Value | undefined, value: Value): Value {
  return typeof as === "function" ? val(as(value)) : value;
}

/** Makes a test of whether a value is new. A key is forgotten `:expires` seconds after it was first seen. */
function noveltyTest({ $as, $with, $expires }: Named): (value: Value) => boolean {
  const seen = new Map<Value, number>();
  const lifetime = $expires === undefined ? Infinity : toDouble($expires) * 1000;
  return (value) => {
    const own = keyed($as, value);
    const key =
      typeof $with === "function"
        ? ([...seen.keys()].find((old) => truthy(val($with(own, old)))) ?? own)
        : which(own);
    const now = performance.now();
    if (now < (seen.get(key) ?? 0)) return false;
    seen.set(key, now + lifetime);
    return true;
  };
}

function changeTest({ $as, $with }: Named): (value: Value) => boolean {
  let previous: Value | undefined;
  return (value) => {
    const [before, key] = [previous, (previous = keyed($as, value))];
    if (before === undefined) return true;
    return typeof $with === "function" ? !truthy(val($with(before, key))) : which(before) !== which(key);
  };
}

function comparison(by: Value | undefined): (left: Value, right: Value) => number {
  if (by === undefined) return compare;
  const code = requireCode(by);
  if (arityOf(code) === 2) return (left, right) => orderToNumber(val(code(left, right)));
  return (left, right) => compare(val(code(left)), val(code(right)));
}

/** Emits whenever a value is beyond those before it, on a side that is wanted. */
function extremes(source: Supply, by: Value | undefined, sides: "min" | "max" | "minmax"): Supply {
  const order = comparison(by);
  return transform(source, () => {
    let [min, max]: (Value | undefined)[] = [];
    return (value) => {
      if (!defined(value)) return [];
      const isMin = sides !== "max" && (min === undefined || order(value, min) < 0);
      const isMax = sides !== "min" && (max === undefined || order(value, max) > 0);
      if (isMin) min = value;
      if (isMax) max = value;
      if (!isMin && !isMax) return [];
      return [sides === "minmax" ? makeRange(min as Value, max as Value, false, false) : value];
    };
  });
}

function produce(source: Supply, combine: Code): Supply {
  return transform(source, () => {
    let sum: Value | undefined;
    return (value) => [(sum = sum === undefined ? value : val(combine(sum, value)))];
  });
}

function rotor(source: Supply, cycle: Value[], partial: boolean): Supply {
  if (cycle.length === 0) throwError("X::AdHoc", "Must specify *how* to rotor a Supply");
  const steps = cycle.map((step) =>
    (step instanceof Pair ? [step.key, val(step.value)] : [step, 0]).map(toIndex),
  );
  return source.derive((out) => {
    let [batch, turn, skipping] = [[] as Value[], 0, 0];
    return {
      emit(value) {
        const [size, gap] = steps[turn % steps.length];
        if (skipping-- > 0 || batch.push(value) < size) return;
        const full = batch;
        [batch, skipping] = [gap < 0 ? full.slice(gap) : [], gap];
        turn++;
        out.emit(new RakuArray(full));
      },
      done() {
        if (partial && batch.length > 0) out.emit(new RakuArray(batch));
        out.done();
      },
    };
  });
}

function classify(source: Supply, mapper: Value, isMultiple: boolean): Supply {
  const keyFor = (value: Value): Value => {
    if (typeof mapper === "function") return val(mapper(value));
    return Associative.accepts(mapper) ? dot.AT_KEY(mapper, value) : dot.AT_POS(mapper, value);
  };
  return source.derive((out) => {
    const classes = new Map<string, PreservingSupplier>();
    return {
      emit(value) {
        for (const key of orQuit(out, () => (isMultiple ? valuesOf(keyFor(value)) : [keyFor(value)])) ?? []) {
          let supplier = classes.get(which(key));
          if (supplier === undefined) {
            classes.set(which(key), (supplier = new PreservingSupplier()));
            out.emit(new Pair(key, supplier.supply));
          }
          supplier.emit(value);
        }
      },
      done() {
        for (const supplier of classes.values()) supplier.done();
        out.done();
      },
    };
  });
}

/** Passes on the values of the supplies that `source` emits: of all of them, or only of the latest. */
function unnest(source: Supply, latestOnly: boolean): Supply {
  return source.derive((out, tap) => {
    let [open, current] = [1, undefined as Tap | undefined];
    const leave = (): unknown => --open === 0 && out.done();
    return {
      emit(inner) {
        if (!(inner instanceof Supply)) {
          if (latestOnly) throwError("X::Supply::Migrate::Needs", ".migrate needs Supplies to be emitted");
          return flatValues([inner]).forEach((value) => out.emit(value));
        }
        open++;
        if (latestOnly) current?.close();
        (current = tap.child()).onClose(leave);
        inner.subscribe({ ...out, done() {} }, current);
      },
      done: leave,
    };
  });
}

export function listOperators(): MethodTable<Supply> {
  const grep = (self: Supply, test: Value): Supply =>
    filter(self, () => (value) => accepts(test, value), self.live);
  const tail = (self: Supply, limit: Value = 1): Supply => {
    const count =
      typeof limit === "function" || isWhatever(limit) ? limit : Math.min(toDouble(limit), 2 ** 32);
    return grab(self, (values) => dot.tail(values, count));
  };
  return {
    map(self, mapper: Value) {
      const code = requireCode(mapper);
      return transform(self, () => (value) => [val(code(value))], self.live);
    },
    do: (self, effect: Value) => filter(self, () => (value) => (requireCode(effect)(value), true)),
    grep,
    first(self, test?: Value) {
      const matches = test === undefined ? self : grep(self, test);
      return truthy(options(this).$end ?? false) ? tail(matches) : head(matches);
    },
    head,
    tail,
    skip(self, count: Value = 1) {
      const skipped = toIndex(dot.Int(count));
      return filter(
        self,
        (seen = 0) =>
          () =>
            seen++ >= skipped,
      );
    },
    unique(self) {
      return filter(self, () => noveltyTest(options(this)));
    },
    repeated(self) {
      return filter(self, () => {
        const isNew = noveltyTest(options(this));
        return (value) => !isNew(value);
      });
    },
    squish(self) {
      return filter(self, () => changeTest(options(this)));
    },
    min: (self, by?: Value) => extremes(self, by, "min"),
    max: (self, by?: Value) => extremes(self, by, "max"),
    minmax: (self, by?: Value) => extremes(self, by, "minmax"),
    produce: (self, combine: Value) => produce(self, requireCode(combine)),
    reduce: (self, combine: Value) =>
      grab(produce(self, requireCode(combine)), ({ items }) => new RakuList([items.at(-1) ?? Nil])),
    grab: (self, finish: Value) => grab(self, (values) => val(requireCode(finish)(values))),
    reverse: (self) => grab(self, (values) => dot.reverse(values)),
    sort: (self, ...by: Value[]) => grab(self, (values) => dot.sort(values, ...by)),
    rotate: (self, by: Value = 1) => grab(self, (values) => dot.rotate(values, by)),
    rotor(self, ...cycle: Value[]) {
      return rotor(self, flatValues(cycle), truthy(options(this).$partial ?? false));
    },
    classify: (self, mapper: Value) => classify(self, mapper, false),
    categorize: (self, mapper: Value) => classify(self, mapper, true),
    flat: (self) => unnest(self, false),
    migrate: (self) => unnest(self, true),
    collate: (self) => grab(self, (values) => dot.collate(values)),
  };
}
