// `hyper` and `race` promise the results of the plain operations, and on one thread that is how they are computed.
import { attempt } from "../control/handlers.ts";
import { throwError } from "../errors/throw.ts";
import { $grep, $map } from "../generated/methods.ts";
import { iterate } from "../lists/iterate.ts";
import { toIndex } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { coreClass } from "../values/core-class.ts";
import { IterableType, Sequence } from "../values/core-types.ts";
import { Iter } from "../values/iterator.ts";
import { Seq } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { rethrowAs } from "./promise.ts";

class Configuration extends Obj {
  batch = 64;
  degree = 1;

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
  const staying = (operation: Code) =>
    function (this: Nameds, self: HyperSeq, ...args: Value[]): Value {
      return parallel(kind, val(operation.call(this, new Seq(iterate(self)), ...args)), self.configuration);
    };
  return coreClass(name, kind, {
    roles: [IterableType, Sequence],
    methods: {
      map: staying($map as Code),
      grep: staying($grep as Code),
      configuration: (self) => self.configuration,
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
