import { withFrame } from "../control/dynamic-scope.ts";
import { DynamicVariable } from "../control/dynamic-variables.ts";
import { assignmentMismatch } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import * as core from "../generated/methods.ts";
import { Any, Associative, Callable, Nil, Positional } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { ownMethod, Type } from "../values/object.ts";
import { ContainerSpec, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Nameds, Value } from "../values/value.ts";
import { EnumType } from "./enum.ts";
import { Coercion, coercionType, nominalType } from "./type-forms.ts";

type CoreMethod = [method: Code, can: (self: Value) => boolean];

/** The coercers that every program with a coercion gets. The compiler supplies the others where it sees them. */
function commonCoercer(name: string): CoreMethod | undefined {
  const coercers: Partial<Record<string, unknown>> = {
    Int: [core.$Int, core.can$Int],
    Num: [core.$Num, core.can$Num],
    Rat: [core.$Rat, core.can$Rat],
    Numeric: [core.$Numeric, core.can$Numeric],
    Real: [core.$Real, core.can$Real],
    Str: [core.$Str, core.can$Str],
    Stringy: [core.$Stringy, core.can$Stringy],
    Bool: [core.$Bool, core.can$Bool],
  };
  return Object.hasOwn(coercers, name) ? (coercers[name] as CoreMethod) : undefined;
}

/** The coercion that a type is, or is a subset of. */
export function coercionIn(type: Type): Coercion | undefined {
  return type instanceof Coercion ? type : nominalType(type) === type ? undefined : coercionIn(type.base!);
}

/** Converts a value to a type, or to a coercion type's target. @helper */
export function coerce(type: Type, value: Value): Value {
  const inner = coercionIn(type);
  if (inner && inner !== type) return coerce(inner, value);
  const coercion = inner;
  const target = coercion?.base ?? type;
  if (target.accepts(value)) return value;
  if (coercion?.from instanceof Coercion) value = coerce(coercion.from, value);
  if (target instanceof Coercion) return coerce(target, value);
  const nominal = nominalType(target);
  const [name, result] = convert(nominal, value, coercion);
  const isFailure = !(result instanceof Type) && Nil.accepts(result);
  if (isFailure || target.accepts(result)) return result;
  const got = `${result instanceof Type ? "a type object" : "an instance of"} ${typeOf(result).name}`;
  return impossible(target, value, `method ${name} returned ${got}`);
}

/** Tries the value's method that is named after the type, then the type's COERCE, then its `new`. */
function convert(type: Type, value: Value, coercion: Coercion | undefined): [method: string, result: Value] {
  const { name } = type.arguments ? type.base! : type;
  const [coreMethod, can] = coercion?.core ?? commonCoercer(name) ?? [];
  const method = ownMethod(value, name) ?? (can?.(value) ? coreMethod : undefined);
  if (method) {
    const result = val(method(value));
    if (!type.arguments || type.accepts(result)) return [name, result];
  }
  if (coreMethod && !can) return ["new", val(coreMethod(type, value))];
  if (type instanceof EnumType) return [name, type.lookUp(value)];
  const owner = type.pun?.() ?? type;
  for (const constructor of ["COERCE", "new"]) {
    const candidate = ownMethod(owner, constructor);
    if (!candidate || !takes(candidate, owner, value)) continue;
    const context = new DynamicVariable("$*COERCION-TYPE", coercion ?? type);
    return [constructor, withFrame(context, () => val(candidate(owner, value)))];
  }
  return impossible(type, value, "no acceptable coercion method found");
}

function takes(method: Code, self: Type, value: Value): boolean {
  const { candidates, test, signature, arity = 0, count = 2 } = method.info ?? {};
  if (candidates) return candidates.some((candidate) => takes(candidate, self, value));
  const parameter = signature?.().parameters[1];
  const role = parameter?.slurpy
    ? undefined
    : { "@": Positional, "%": Associative, "&": Callable }[parameter?.name[0] ?? ""];
  const fits = (role ?? parameter?.type)?.accepts(value) ?? true;
  return arity <= 2 && count >= 2 && fits && (test?.(self, value) ?? true);
}

export function impossible(target: Type, value: Value, hint: string): never {
  const from = typeOf(value);
  return throwError(
    "X::Coerce::Impossible",
    `Impossible coercion from '${from.name}' into '${target.name}': ${hint}`,
    { "target-type": target, "from-type": from, hint },
  );
}

/** `Int("3")` and `Int(Str)`. @method Type.CALL-ME */
export function callType(this: Nameds, self: Type, ...args: Value[]): Value {
  return invokeType(self, args);
}

/** Calls a type object. `method` and `can` are as for `coercionType`. @helper */
export function invokeType(type: Type, args: Value[], method?: Code, can?: (self: Value) => boolean): Value {
  if (args.length === 0) return coercionType(type, Any, method, can);
  const value = args.length === 1 ? args[0] : new RakuList(args);
  if (type instanceof EnumType) return type.lookUp(value);
  return coerce(type instanceof Coercion ? type : coercionType(type, Any, method, can), value);
}

/** The container of `my Int(Str) $x`. */
export class CoercingSpec extends ContainerSpec {
  override admit(value: Value): Value {
    if (value === Nil) return this.default;
    const type = this.of;
    if (!type.accepts(value)) assignmentMismatch(this, value);

    return coerce(type, value);
  }
}
