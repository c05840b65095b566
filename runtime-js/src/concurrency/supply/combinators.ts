// The operators that join several supplies. An instance counts as the first of them.
import { throwError } from "../../errors/throw.ts";
import { flatValues } from "../../lists/flatten.ts";
import { valuesOf } from "../../lists/elements.ts";
import { options } from "../../values/capture.ts";
import type { MethodTable, TableMethod } from "../../values/core-class.ts";
import { RakuList } from "../../values/list.ts";
import { val } from "../../values/scalar.ts";
import type { Named, Value } from "../../values/value.ts";
import { orQuit, type Source, Supply } from "./supply.ts";
import type { Observer } from "./tap.ts";

function combinator(name: string, connect: (supplies: Supply[], named: Named) => Source): TableMethod<Value> {
  return function (self, ...args) {
    const supplies = flatValues(self instanceof Supply ? [self, ...args] : args);
    if (!supplies.every((supply) => supply instanceof Supply)) {
      throwError("X::Supply::Combinator", `Can only use ${name} to combine defined Supply objects`, {
        combinator: name,
      });
    }
    if (supplies.length === 0) return new Supply((out) => out.done());
    return supplies.length === 1 ? supplies[0] : new Supply(connect(supplies, options(this)));
  };
}

/** Hands on each supply's values with its index, and is done when all of them are. */
function listenToAll(
  supplies: Supply[],
  start: (out: Observer) => (value: Value, index: number) => void,
): Source {
  return (out, tap) => {
    const receive = start(out);
    let open = supplies.length;
    supplies.forEach((supply, index) => {
      const done = (): unknown => --open === 0 && out.done();
      supply.subscribe({ emit: (value) => receive(value, index), done, quit: out.quit }, tap.child());
    });
  };
}

function emitRow(out: Observer, row: Value[], { $with }: Named): void {
  const joined =
    typeof $with === "function"
      ? orQuit(out, () => row.reduce((left, right) => val($with(left, right))))
      : new RakuList(row);
  if (joined !== undefined) out.emit(joined);
}

function zip(supplies: Supply[], named: Named): Source {
  return (out, tap) => {
    const lanes = supplies.map(() => ({ values: [] as Value[], ended: false }));
    const advance = (): void => {
      if (lanes.every(({ values }) => values.length > 0)) {
        emitRow(
          out,
          lanes.map(({ values }) => values.shift() as Value),
          named,
        );
      }
      if (lanes.some(({ values, ended }) => ended && values.length === 0)) out.done();
    };
    lanes.forEach((lane, index) => {
      const emit = (value: Value): void => (lane.values.push(value), advance());
      const done = (): void => ((lane.ended = true), advance());
      supplies[index].subscribe({ emit, done, quit: out.quit }, tap.child());
    });
  };
}

function zipLatest(supplies: Supply[], named: Named): Source {
  return listenToAll(supplies, (out) => {
    const initial = named.$initial === undefined ? [] : valuesOf(named.$initial);
    const latest = supplies.map((_, index): Value | undefined => initial[index]);
    return (value, index) => {
      latest[index] = value;
      if (!latest.includes(undefined)) emitRow(out, [...latest] as Value[], named);
    };
  });
}

export function combinators(): MethodTable<Value> {
  return {
    merge: combinator("merge", (supplies) => listenToAll(supplies, (out) => out.emit)),
    zip: combinator("zip", zip),
    "zip-latest": combinator("zip-latest", zipLatest),
  };
}
