// On one thread, `hyper` and `race` gain only where a block waits. Any other block runs as it would without them.
import { attempt } from "../control/handlers.ts";
import { loopControl } from "../control/loop-control.ts";
import { throwError } from "../errors/throw.ts";
import { $grep, $map } from "../generated/methods.ts";
import { iterate, list, SlippingIter } from "../lists/iterate.ts";
import { truthy } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { countOf } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { IterableType, Sequence } from "../values/core-types.ts";
import { Iter } from "../values/iterator.ts";
import { Empty, Seq, Slip } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { type RakuPromise, rethrowAs, startTask } from "./promise.ts";
import { block, callSteps, type Steps } from "./wait.ts";

class Configuration extends Obj {
  batch = 64;
  degree = 8;

  get type(): Type {
    return ConfigurationType;
  }
}

/** @type HyperConfiguration */
export const ConfigurationType: Type = /* @__PURE__ */ coreClass("HyperConfiguration", Configuration, {
  methods: { batch: (self) => self.batch, degree: (self) => self.degree },
});

/** Is never lazy, and marks what its source throws as a worker's exception. */
class WorkerIter extends Iter {
  readonly source: Iter;

  constructor(source: Iter) {
    super();
    this.source = source;
  }

  pull(): Item | undefined {
    return attempt(
      () => this.source.pull(),
      (exception) => rethrowAs(exception, "X::HyperRace::Died"),
    );
  }
}

/** Runs a block that can wait as one task for each batch, `degree` of them at a time. */
class BatchIter extends Iter {
  readonly source: Iter;
  readonly configuration: Configuration;
  readonly process: (element: Value) => Steps<Item>;
  readonly running: RakuPromise[] = [];

  constructor(source: Iter, configuration: Configuration, process: (element: Value) => Steps<Item>) {
    super();
    this.source = source;
    this.configuration = configuration;
    this.process = process;
  }

  *#run(batch: Value[]): Steps<Value> {
    const results: Item[] = [];
    for (const element of batch) {
      try {
        results.push(yield* this.process(element));
      } catch (thrown) {
        if (loopControl(thrown) === "last") break;
      }
    }
    return new Slip(list(results).reify());
  }

  /** Gives the results of one batch. */
  pull(): Item | undefined {
    const { running, configuration } = this;
    while (running.length < configuration.degree) {
      const batch: Value[] = [];
      for (let next; batch.length < configuration.batch && (next = this.source.pull()) !== undefined;)
        batch.push(val(next));
      if (batch.length === 0) break;
      running.push(startTask(() => this.#run(batch)));
    }
    const first = running.shift();
    return first && block(first.outcome("X::HyperRace::Died"));
  }
}

class HyperSeq extends Seq {
  configuration = new Configuration();

  override get type(): Type {
    return HyperSeqType;
  }
}

class RaceSeq extends HyperSeq {
  override get type(): Type {
    return RaceSeqType;
  }
}

function parallel(kind: typeof HyperSeq, source: Value, configuration: Configuration): HyperSeq {
  return Object.assign(new kind(new WorkerIter(iterate(source))), { configuration });
}

function configure(method: string, named: Nameds, source: Value): Configuration {
  const configuration = Object.assign(
    new Configuration(),
    source instanceof HyperSeq && source.configuration,
  );
  for (const name of ["batch", "degree"] as const) {
    const value = toIndex(options(named)[`$${name}`] ?? configuration[name]);
    if (value <= 0)
      throwError("X::Invalid::Value", `Invalid value '${value}' for :${name} on method ${method}`, {
        method,
        name,
        value,
      });
    configuration[name] = value;
  }
  return configuration;
}

function parallelType(name: string, kind: typeof HyperSeq): Type {
  const staying = (operation: Code, resultOf: (element: Value, outcome: Value) => Value) =>
    function (this: Nameds, self: HyperSeq, ...args: Value[]): Value {
      const [[body], { configuration }] = [args, self];
      if (
        typeof body !== "function" ||
        body.twin === undefined ||
        countOf(body) !== 1 ||
        this !== undefined
      ) {
        return parallel(kind, val(operation.call(this, new Seq(iterate(self)), ...args)), configuration);
      }
      const batches = new BatchIter(iterate(self), configuration, function* (element) {
        return resultOf(element, yield* callSteps(body, element));
      });
      return parallel(kind, new Seq(new SlippingIter(batches)), configuration);
    };
  return coreClass(name, kind, {
    roles: [IterableType, Sequence],
    methods: {
      map: staying($map as Code, (_element, outcome) => outcome),
      grep: staying($grep as Code, (element, outcome) => (truthy(outcome) ? element : Empty)),
      configuration: (self) => self.configuration,
      Seq: (self) => new Seq(iterate(self)),
      serial: (self) => new Seq(iterate(self)),
    },
  });
}

/** @type HyperSeq */
export const HyperSeqType: Type = /* @__PURE__ */ parallelType("HyperSeq", HyperSeq);

/** @type RaceSeq */
export const RaceSeqType: Type = /* @__PURE__ */ parallelType("RaceSeq", RaceSeq);

/** @method Any.hyper */
export function hyper(this: Nameds, self: Value): Value {
  return parallel(HyperSeq, self, configure("hyper", this, self));
}

/** @method Any.race */
export function race(this: Nameds, self: Value): Value {
  return parallel(RaceSeq, self, configure("race", this, self));
}
