// Signature and Parameter objects, which are made only when a program asks for them.
import { isPositionalParameter, ranked, roleOfSigil } from "../dispatch/candidates.ts";
import { notImplemented } from "../errors/throw.ts";
import { parameterize, nominalType, type Coercion } from "../objects/type-forms.ts";
import { Junction } from "../junctions/junction.ts";
import { Capture } from "../values/capture.ts";
import { code, type CodeInfo, type ParameterInfo, type SignatureInfo } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Any, CodeType, Mu, Nil } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { Num } from "../values/number.ts";
import { Obj, Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { captureOf } from "./bind.ts";
import { parameterText, signatureText, SLURPY_PREFIXES } from "./text.ts";

export const countValue = (count: number): Value => (count === Infinity ? new Num(count) : count);

export class Parameter extends Obj {
  readonly info: ParameterInfo;
  /** The type of an untyped `$` parameter. */
  readonly untyped: Type;

  constructor(info: ParameterInfo, untyped: Type) {
    super();
    this.info = info;
    this.untyped = untyped;
  }

  get type(): Type {
    return ParameterType;
  }

  get expected(): Type {
    const { type } = this.info;
    const role = roleOfSigil(this.info);
    if (role) return type ? parameterize(role, [type]) : role;
    return type === undefined ? this.untyped : type.kind === "coercion" ? type : nominalType(type);
  }

  get constraints(): Value[] {
    const { type, literals = [], where } = this.info;
    return [...(type?.kind === "subset" ? [type] : []), ...literals, ...(where ? [CodeType] : [])];
  }

  /** Whether it takes everything that `other` does. */
  subsumes(other: Parameter): boolean {
    const [mine, theirs] = [this.info, other.info];
    if (!this.expected.accepts(other.expected) || (mine.mode === "rw" && theirs.mode !== "rw") || mine.where)
      return false;
    if (theirs.optional && !mine.optional && !mine.slurpy) return false;
    if (this.modifier !== "" && this.modifier !== other.modifier) return false;
    if (!this.constraints.every((each) => other.constraints.includes(each))) return false;
    if (mine.unpack && !(theirs.unpack && subsumes(this.wrap(mine.unpack), other.wrap(theirs.unpack))))
      return false;
    return (theirs.names ?? [""]).every((name) => (mine.names ?? [""]).includes(name));
  }

  get modifier(): string {
    return /:[DU]$/.exec(this.info.type?.name ?? "")?.[0] ?? "";
  }

  wrap(info: SignatureInfo): Signature {
    const positionals = info.parameters.filter(isPositionalParameter);
    const arity = positionals.filter(({ optional, slurpy }) => !optional && !slurpy).length;
    const count = positionals.some(({ slurpy }) => slurpy) ? Infinity : positionals.length;
    return new Signature({ kind: "Block", arity, count, signature: () => info });
  }
}

const sigilOf = ({ name, slurpy }: ParameterInfo): string =>
  /^[$@%&]/.test(name) ? name[0] : slurpy === "capture" ? "|" : "\\";
const showParameter = (self: Parameter): string => parameterText(self.info);

/** @type Parameter */
export const ParameterType: Type = /* @__PURE__ */ coreClass("Parameter", Parameter, {
  methods: {
    name: ({ info: { name } }) => (/^[$@%&]$/.test(name) ? "" : name),
    "usage-name": ({ info }) => info.name.replace(/^[$@%&][!.*]?/, ""),
    sigil: ({ info }) => sigilOf(info),
    twigil: ({ info }) => /^[$@%&]([!.*])./.exec(info.name)?.[1] ?? "",
    prefix: ({ info: { slurpy } }) => (slurpy && slurpy !== "capture" ? SLURPY_PREFIXES[slurpy] : ""),
    suffix: ({ info }) =>
      info.names ? (info.optional ? "" : "!") : info.optional && !info.hasDefault ? "?" : "",
    type: (self) => self.expected,
    nominal_type: (self) => nominalType(self.expected),
    coerce_type: ({ info: { type } }) => (type?.kind === "coercion" ? (type as Coercion).base : Mu),
    modifier: (self) => self.modifier,
    constraints: (self) => new Junction("all", self.constraints),
    constraint_list: (self) => new RakuList(self.constraints),
    named: ({ info }) => !isPositionalParameter(info),
    named_names: ({ info }) => new RakuList(info.names?.toReversed() ?? []),
    positional: ({ info }) => isPositionalParameter(info) && !info.slurpy,
    slurpy: ({ info: { slurpy } }) => slurpy !== undefined && slurpy !== "capture",
    capture: ({ info }) => info.slurpy === "capture",
    optional: ({ info }) => info.optional === true,
    raw: ({ info }) => info.mode === "raw" || info.slurpy === "capture",
    rw: ({ info }) => info.mode === "rw",
    copy: ({ info }) => info.mode === "copy",
    readonly: ({ info }) => info.mode === undefined,
    invocant: ({ info }) => info.invocant === true,
    "multi-invocant": ({ info }) => !info.ignoredByDispatch,
    default({ info }) {
      const fallback = info.default ?? (() => notImplemented("Calling a default that depends on a variable"));
      return info.hasDefault ? code(() => fallback(), { kind: "Block", arity: 0, count: 0 }) : CodeType;
    },
    type_captures: ({ info }) => new RakuList(info.typeCapture ? [info.typeCapture] : []),
    sub_signature: (self) => (self.info.unpack ? self.wrap(self.info.unpack) : SignatureType),

    ACCEPTS: (self, other: Value) => other instanceof Parameter && self.subsumes(other),
    raku: showParameter,
    gist: showParameter,
    Str: showParameter,
  },
});

export class Signature extends Obj {
  readonly code: CodeInfo;
  readonly info: SignatureInfo;
  readonly parameters: Parameter[];

  constructor(of: CodeInfo) {
    super();
    const info = of.signature?.() ?? impliedSignature(of);
    const isMethod = info.parameters[0]?.invocant === true;
    const takesNamed = info.parameters.some(
      (each) => each.slurpy === "capture" || (each.slurpy && each.name[0] === "%"),
    );
    const parameters = info.parameters.map((each) =>
      each.invocant && !each.type ? { ...each, type: of.package ?? info.package ?? Mu } : each,
    );
    this.code = of;
    this.info = {
      ...info,
      parameters: isMethod && !takesNamed ? [...parameters, { name: "%_", slurpy: "flat" }] : parameters,
    };
    this.parameters = this.info.parameters.map(
      (each) => new Parameter(each, of.kind === "Block" && !of.test ? Mu : Any),
    );
  }

  get type(): Type {
    return SignatureType;
  }
}

/** For code whose parameters were not written, or not recorded. */
function impliedSignature({ kind, arity, count }: CodeInfo): SignatureInfo {
  if (kind === "Block" && arity === 0 && count === 1) {
    return { parameters: [{ name: "$_", optional: true, mode: "raw", ignoredByDispatch: true }] };
  }
  const fixed = Array.from({ length: count === Infinity ? arity : count }, (_, index): ParameterInfo => ({
    name: "$",
    optional: index >= arity,
  }));
  return { parameters: count === Infinity ? [...fixed, { name: "", slurpy: "capture" }] : fixed };
}

/** Whether everything that binds to `inner` binds to `outer`. */
function subsumes(outer: Signature, inner: Signature): boolean {
  if (outer.code.arity > inner.code.arity || outer.code.count < inner.code.count) return false;
  const [mine, theirs] = [outer, inner].map(({ parameters }) =>
    parameters.filter(({ info }) => isPositionalParameter(info) && !info.slurpy),
  );
  if (!mine.every((each, index) => index >= theirs.length || each.subsumes(theirs[index]))) return false;
  const [myNamed, theirNamed] = [outer, inner].map(({ parameters }) =>
    parameters.filter(({ info }) => !isPositionalParameter(info)),
  );
  const takesAll = outer.parameters.some(
    ({ info }) => info.slurpy === "capture" || (info.slurpy && info.name[0] === "%"),
  );
  if (
    !theirNamed.every((each) => takesAll || (!each.info.slurpy && myNamed.some((own) => own.subsumes(each))))
  )
    return false;
  if (
    !myNamed.every(
      (own) => own.info.optional || own.info.slurpy || theirNamed.some((each) => own.subsumes(each)),
    )
  )
    return false;
  return (outer.info.returns ?? Mu) === (inner.info.returns ?? Mu);
}

function binds(self: Signature, { positionals, named }: Capture): boolean {
  const [candidate] = ranked([
    Object.assign(
      code(() => Nil, self.code),
      { raw: true },
    ),
  ]);
  return candidate.fitsTypes(positionals) && candidate.fitsValues(named, positionals);
}

/** @type Signature */
export const SignatureType: Type = /* @__PURE__ */ coreClass("Signature", Signature, {
  methods: {
    params: (self) => new RakuList([...self.parameters]),
    arity: (self) => self.code.arity,
    count: (self) => countValue(self.code.count),
    returns: (self) => self.info.returns ?? Mu,
    gist: (self) => `(${signatureText(self.info)})`,
    raku: (self) => `:(${signatureText(self.info)})`,
    Str: (self) => `:(${signatureText(self.info)})`,
    ACCEPTS(self, topic: Value) {
      if (topic instanceof Signature) return subsumes(self, topic);
      return (
        topic instanceof Obj &&
        !(topic instanceof Type) &&
        binds(self, topic instanceof Capture ? topic : captureOf(topic))
      );
    },
  },
});

/** @helper */
export function signatureOf(info: CodeInfo): Signature {
  return new Signature(info);
}
