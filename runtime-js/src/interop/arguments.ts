// Fits the arguments of a JavaScript call to a Raku routine's signature.
import { attempt } from "../control/handlers.ts";
import type { ParameterInfo, SignatureInfo } from "../values/code.ts";
import { Any, Associative, Mu } from "../values/core-types.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Named, Value } from "../values/value.ts";
import { type Crossing, isPlainObject } from "./crossing.ts";
import { fromJs, type Wanted, wholeType } from "./from-js.ts";
import { javaScriptNames } from "./names.ts";

export interface Arguments {
  positionals: Value[];
  named: Named | undefined;
  returns?: Value;
}

/** A signature, arranged for calls. */
export interface Shape {
  positionals: (Wanted & { optional?: boolean })[];
  /** What each further argument must be, if there may be any. */
  rest?: Wanted;
  /** By JavaScript name. */
  named: Map<string, Wanted & { name: string }>;
  takesAnyNamed: boolean;
  returns?: Value;
}

const wantedBy = ({ name, type, optional }: ParameterInfo) => ({
  sigil: name[0],
  type,
  optional: !!optional,
});

export function shapeOf({ parameters, returns }: SignatureInfo): Shape {
  const shape: Shape = { positionals: [], named: new Map(), takesAnyNamed: false, returns };
  const jsNames = javaScriptNames(parameters.flatMap(({ names }) => names ?? []));
  for (const parameter of parameters) {
    const { name, names = [], slurpy, invocant, type } = parameter;
    for (const name of names) shape.named.set(jsNames.get(name)!, { ...wantedBy(parameter), name });
    if (invocant || names.length > 0 || name === "%_") continue;
    if (!slurpy) shape.positionals.push(wantedBy(parameter));
    else if (name[0] === "%") shape.takesAnyNamed = true;
    else shape.rest = { type };
  }
  return shape;
}

const shapes = /* @__PURE__ */ new WeakMap<Code, Shape>();

/** One for each candidate. Code that does not describe itself takes whatever it is given. */
export function shapesOf(code: Code): Shape[] {
  return (code.info?.candidates?.length ? code.info.candidates : [code]).map((candidate) => {
    const unknown = { parameters: [{ name: "", slurpy: "capture" as const }] };
    if (!shapes.has(candidate)) shapes.set(candidate, shapeOf(candidate.info?.signature?.() ?? unknown));
    return shapes.get(candidate)!;
  });
}

/** Whether the last argument holds the named arguments, rather than being a Hash. */
function endsWithOptions({ positionals, rest, named, takesAnyNamed }: Shape, args: unknown[]): boolean {
  const last = args.at(-1);
  if (!isPlainObject(last) || (named.size === 0 && !takesAnyNamed)) return false;
  const place = positionals[args.length - 1] ?? (rest && { optional: true });
  if (place === undefined) return true;
  const wantsHash = wholeType(place).ancestors.has(Associative);
  return (
    !!place.optional && !wantsHash && (takesAnyNamed || Object.keys(last).every((key) => named.has(key)))
  );
}

/** How far the arguments are from what the shape asks for: least when each is exactly of its type. */
type Fitted = Arguments & { distance: number };

function fit(shape: Shape, args: unknown[], crossing: Crossing): Fitted {
  const options = endsWithOptions(shape, args) ? (args.at(-1) as object) : undefined;
  const given = args.slice(0, options && -1);
  while (
    given.length > 0 &&
    given.at(-1) === undefined &&
    shape.positionals[given.length - 1]?.optional !== false
  )
    given.pop();

  const tooFew = shape.positionals[given.length]?.optional === false;
  let distance = tooFew || (!shape.rest && given.length > shape.positionals.length) ? Infinity : 0;
  const convert = (argument: unknown, wanted: Wanted = {}): Value => {
    const value = fromJs(argument, crossing, wanted);
    const type = wholeType(wanted);
    if (!type.accepts(value)) distance = Infinity;
    else if (typeOf(value) !== type) distance += type === Any || type === Mu ? 3 : 2;
    else if (typeof argument === "number" && typeOf(fromJs(argument, crossing)) !== type) distance += 1;
    return value;
  };

  const positionals = given.map((argument, index) => {
    const wanted = shape.positionals[index];
    // The binder takes `undefined` for an argument that was left out.
    return argument === undefined && wanted?.optional
      ? (argument as unknown as Value)
      : convert(argument, wanted ?? shape.rest);
  });
  const named: Named = {};
  for (const [key, argument] of Object.entries(options ?? {})) {
    const wanted = shape.named.get(key);
    if (argument !== undefined) named[`$${wanted?.name ?? key}`] = convert(argument, wanted);
  }
  const hasNamed = Object.keys(named).length > 0;
  return { positionals, named: hasNamed ? named : undefined, returns: shape.returns, distance };
}

/** With several candidates, the closest decides how numbers are read. Raku's own dispatch then picks. */
export function fitArguments(candidates: Shape[], args: unknown[], crossing: Crossing): Arguments {
  if (candidates.length === 1) return fit(candidates[0], args, crossing);
  let best: Fitted | undefined;
  for (const shape of candidates) {
    const fitted = attempt(
      () => fit(shape, args, crossing),
      () => undefined,
    );
    if (fitted && (best === undefined || fitted.distance < best.distance)) best = fitted;
  }
  return best ?? fit(candidates[0], args, crossing);
}
