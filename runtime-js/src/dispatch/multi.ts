import { dynamicScope, findFrame, Frame, withFrame } from "../control/dynamic-scope.ts";
import { callTwin } from "../control/suspension.ts";
import { throwError } from "../errors/throw.ts";
import { threadArguments } from "../signatures/bind.ts";
import { applyCode, code } from "../values/code.ts";
import { autothread, isJunction } from "../values/junction.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Named, Nameds, Value } from "../values/value.ts";
import { passAll } from "./arguments.ts";
import { DispatchCache } from "./cache.ts";
import { type Candidate, ranked } from "./candidates.ts";
import { Dispatch } from "./dispatch-frame.ts";
import { ambiguous, noMatch } from "./multi-errors.ts";

class Multi {
  readonly name: string;
  readonly own: Code[];
  /** The dispatchers of outer scopes and of imports. They are fetched late, since they may be declared later. */
  inherited: (() => Value)[] = [];
  /** The core routine that it extends. */
  core: Code | undefined = undefined;
  proto: Code | undefined = undefined;
  #sorted: Candidate[] | undefined;
  cache = new DispatchCache();

  constructor(name: string, own: Code[]) {
    this.name = name;
    this.own = own;
  }

  get hasProtoBody(): boolean {
    return this.proto !== undefined && !this.proto.info?.onlyStar;
  }

  all(seen = new Set<Multi>()): Code[] {
    if (seen.has(this)) return [];
    seen.add(this);
    const codes = [...this.own];
    for (const fetch of this.inherited) {
      const outer = fetch();
      const other = multis.get(outer as Code);
      if (other === undefined && typeof outer === "function") this.core ??= outer;
      if (other === undefined) continue;
      codes.push(...other.all(seen));
      this.core ??= other.core;
      this.proto ??= other.proto;
    }
    return [...new Set(codes)];
  }

  reset(): void {
    this.#sorted = undefined;
    this.cache = new DispatchCache();
  }

  lookup(args: Item[]): DispatchCache {
    let cache = this.cache;
    for (let index = 0; index < args.length && index < 8; index++) cache = cache.after(val(args[index]));
    if (args.length > 8) cache = new DispatchCache();
    if (cache.fitting === undefined)
      cache.fill((this.#sorted ??= ranked(this.all())).filter((each) => each.fitsTypes(args)));
    return cache;
  }

  /** The index of the candidate to call, or -1. */
  choose(fitting: Candidate[], named: Nameds, args: Item[]): number {
    for (let index = 0; index < fitting.length; index++) {
      const candidate = fitting[index];
      if (!candidate.fitsValues(named, args)) continue;
      if (candidate.isConditional || fitting[index + 1]?.rank !== candidate.rank) return index;
      const tied = fitting
        .slice(index)
        .filter((each) => each.rank === candidate.rank && each.fitsValues(named, args));
      return fitting.indexOf(this.#breakTie(tied, named, args));
    }
    return -1;
  }

  #breakTie(tied: Candidate[], named: Nameds, args: Item[]): Candidate {
    const preferences = [
      (each: Candidate) => each.isConditional,
      (each: Candidate) => each.code.info?.isDefault,
      (each: Candidate) => each.min === each.max,
    ];
    for (const prefers of preferences) {
      const preferred = tied.filter(prefers);
      if (preferred.length === 1 || preferred[0]?.isConditional) return preferred[0];
    }
    // An inner scope's candidate hides an outer one's, and a class's hides its parent's.
    const own = tied.filter((each) => this.own.includes(each.code));
    if (own.length === 1 || tied.length === 1) return own[0] ?? tied[0];
    const isMethod = tied[0].code.info?.kind !== "Sub";
    if (isMethod && tied[0].code.info?.package !== tied[1].code.info?.package) return tied[0];
    return ambiguous(this.name, tied, named, args);
  }

  /** What to call for these arguments. A candidate that redispatches also needs its frame pushed. */
  resolve(self: Code, named: Nameds, args: Item[]): Code | Dispatch {
    const fitting = this.lookup(args).fitting as Candidate[];
    const index = this.choose(fitting, named, args);
    if (index < 0) return this.#unmatched(self, named, args);
    const chosen = fitting[index].code;
    return chosen.info?.redispatches
      ? new Dispatch(chosen, self, named, args, fitting.slice(index + 1), this.core)
      : chosen;
  }

  #unmatched(self: Code, named: Nameds, args: Item[]): Code {
    const values = args.map(val);
    if (values.some(isJunction))
      return () => autothread(args, (threaded) => val(applyCode(self, named, threaded)), values);
    const threaded = Object.keys(named ?? {}).filter((key) => isJunction((named as Named)[key as "$"]));
    if (threaded.length > 0) return () => threadArguments(self, named, passAll(self, args), [], threaded);
    return this.core ?? noMatch(this.name, this.#sorted ?? [], named, args);
  }

  dispatch(self: Code, named: Nameds, args: Item[]): Item {
    const found = this.resolve(self, named, args);
    if (found instanceof Dispatch) return withFrame(found, () => applyCode(found.code, named, args));
    return self.raw === true ? applyCode(found, named, args) : Reflect.apply(found, named, args);
  }
}

class ProtoFrame extends Frame {
  readonly dispatch: () => Item;

  constructor(dispatch: () => Item) {
    super();
    this.dispatch = dispatch;
  }
}

const multis = /* @__PURE__ */ new WeakMap<Code, Multi>();

function dispatcherOf(state: Multi): Code {
  const dispatcher: Code = function (this: Nameds, ...args: Item[]): Item {
    const count = args.length;
    const isPlain = this === undefined && (state.proto === undefined || !state.hasProtoBody);
    if (isPlain && count > 0 && count <= 3 && dispatcher.wrapped === undefined) {
      const first = args[0] as Value;
      const second = count > 1 ? (args[1] as Value) : undefined;
      const third = count > 2 ? (args[2] as Value) : undefined;
      let cache = first === undefined ? first : state.cache.find(first);
      if (second !== undefined) cache = cache?.find(second);
      if (third !== undefined) cache = cache?.find(third);
      const chosen = cache?.certain ?? (third === undefined ? cache?.pick(first, second) : undefined);
      if (chosen !== undefined) {
        if (second === undefined) return chosen(first);
        return third === undefined ? chosen(first, second) : chosen(first, second, third);
      }
    }
    // Spreading lets an engine leave out the array on the quick path.
    return dispatchFully.apply(this, args);
  };
  const dispatchFully = function (this: Nameds, ...args: Item[]): Item {
    while (args.length > 0 && args[args.length - 1] === undefined) args.pop();
    if (dispatcher.wrapped?.intercepts()) return dispatcher.wrapped.run(this, args);
    const { proto } = state;
    if (proto === undefined || !state.hasProtoBody) return state.dispatch(dispatcher, this, args);
    return withFrame(new ProtoFrame(() => state.dispatch(dispatcher, this, args)), () =>
      applyCode(proto, this, args),
    );
  };
  multis.set(dispatcher, state);
  return code(dispatcher, {
    kind: "Sub",
    name: state.name,
    wrappable: true,
    get arity() {
      return state.proto?.info?.arity ?? state.core?.info?.arity ?? 0;
    },
    get count() {
      return (
        state.proto?.info?.count ??
        state.core?.info?.count ??
        (state.name.startsWith("infix:") ? 2 : Infinity)
      );
    },
    get candidates() {
      return state.all();
    },
    signature: () =>
      state.proto?.info?.signature?.() ?? {
        parameters: [{ name: "", slurpy: "capture", ignoredByDispatch: true }],
      },
  });
}

/** Gives a dispatcher what one of its routines needs of its callers. */
function adopt(dispatcher: Code, routine: Code): void {
  if (routine.raw) dispatcher.raw = true;
  if (dispatcher.info && routine.info) dispatcher.info.kind = routine.info.kind;
  if (!routine.twin) return;
  dispatcher.twin ??= function* (this: Nameds, ...args: Item[]) {
    const state = multis.get(dispatcher) as Multi;
    if (dispatcher.wrapped || state.hasProtoBody) return Reflect.apply(dispatcher, this, args);
    const found = state.resolve(dispatcher, this, args);
    const [callee, saved] = [found instanceof Dispatch ? found.code : found, dynamicScope.top];
    if (found instanceof Dispatch) dynamicScope.top = found;
    try {
      return yield* callTwin(callee, this, passAll(callee, args));
    } finally {
      dynamicScope.top = saved;
    }
  };
}

/** A dispatcher. `core` runs when no candidate fits. @helper */
export function multi(name: string, candidates: Code[], proto?: Code, core?: Code): Code {
  const state = new Multi(name, []);
  const dispatcher = dispatcherOf(state);
  state.core = core;
  if (core?.raw) dispatcher.raw = true;
  for (const candidate of candidates) addCandidate(dispatcher, candidate);
  if (proto) setProto(dispatcher, proto);
  return dispatcher;
}

/** The dispatcher of a scope's multi subs, which also has the candidates of `inherited`. @helper */
export function extendMulti(name: string, inherited: (() => Value)[], core?: Code): Code {
  const dispatcher = multi(name, [], undefined, core);
  (multis.get(dispatcher) as Multi).inherited = inherited;
  if (inherited.length > 0) dispatcher.raw = true;
  return dispatcher;
}

/** @helper */
export function addCandidate(dispatcher: Code, candidate: Code): void {
  const state = multis.get(dispatcher) as Multi;
  state.own.push(candidate);
  state.reset();
  adopt(dispatcher, candidate);
}

/** @helper */
export function setProto(dispatcher: Code, proto: Code): void {
  (multis.get(dispatcher) as Multi).proto = proto;
  if (dispatcher.info) dispatcher.info.proto = proto;
  adopt(dispatcher, proto);
}

/** The candidates that would take these arguments, best first. */
export function candidatesFor(routine: Code, named: Nameds, args: Item[]): Code[] {
  const fitting =
    multis.get(routine)?.lookup(args).fitting ?? ranked([routine]).filter((each) => each.fitsTypes(args));
  return fitting.filter((each) => each.fitsValues(named, args)).map((each) => each.code);
}

/** `{*}` @helper */
export function onlyStar(): Item {
  return (findFrame(ProtoFrame) ?? throwError("X::AdHoc", "{*} is only allowed in a proto")).dispatch();
}
