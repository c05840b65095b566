import { multi } from "../dispatch/multi.ts";
import { throwError } from "../errors/throw.ts";
import type { ParameterInfo } from "../values/code.ts";
import { Any } from "../values/core-types.ts";
import type { Type } from "../values/object.ts";
import type { Code, Value } from "../values/value.ts";
import { membersOf, type MultiMethod } from "./members.ts";
import { roleNames } from "./role-composition.ts";

function multiMethod(type: Type, name: string): MultiMethod {
  const members = Object.assign(membersOf(type), { makeDispatchers, takeMultis });
  let found = members.multis.get(name);
  if (found === undefined)
    members.multis.set(
      name,
      (found = {
        candidates: [],
        stubs: [],
        original: members.declared || type.kind === "role" ? undefined : type.methods.get(name),
      }),
    );
  return found;
}

/** Adds a proto, a candidate or a role's stub. `core` and `can` are the core method of that name and its test. @helper */
export function addMultiMethod(
  type: Type,
  name: string,
  part: "proto" | "multi" | "stub",
  method: Code,
  core?: Code,
  can?: (self: Value) => boolean,
): Code {
  const declared = multiMethod(type, name);
  if (method.info) method.info.package ??= type;
  if (part === "proto") declared.proto = method;
  else (part === "stub" ? declared.stubs : declared.candidates).push(method);
  if (core && can) declared.core = { method: core, can };
  return method;
}

/** A class's dispatcher has the candidates of its ancestors too, up to the nearest proto or only method. */
function makeDispatchers(type: Type): void {
  for (const [name, { core, candidates: own }] of membersOf(type).multis) {
    const candidates: Code[] = [];
    let proto: Code | undefined;
    const hasCore =
      core && (core.can(type) || type.mro.some((owner) => owner.mro.length > 3 && !owner.members?.declared));
    let last = hasCore ? core.method : undefined;
    for (const owner of type.mro) {
      const declared = owner.members?.multis.get(name);
      const only = declared ? declared.original : owner.methods.get(name);
      if (owner !== type && only?.info?.kind === "Submethod") continue;
      if (declared)
        candidates.push(
          ...declared.candidates.filter(({ info }) => owner === type || info?.kind !== "Submethod"),
        );
      proto = declared?.proto;
      const construct = name === "new" ? owner.members?.adoptingNew : undefined;
      if (proto || only || construct) {
        last = proto || (only && owner.members?.declared) ? undefined : (only ?? construct);
        break;
      }
    }
    if (own.length > 0 || proto) type.methods.set(name, multi(name, candidates, proto, last));
  }
}

function isSameParameter(left: ParameterInfo, right: ParameterInfo): boolean {
  const traits = ({ name, names, optional, slurpy, literals, where }: ParameterInfo) => [
    /^[@%&]/.exec(name)?.[0],
    String(names),
    optional,
    slurpy,
    where,
    ...(literals ?? []),
  ];
  const [a, b] = [traits(left), traits(right)];
  return (
    (left.type ?? Any) === (right.type ?? Any) &&
    a.length === b.length &&
    a.every((trait, at) => trait === b[at])
  );
}

function isSameSignature(left: Code, right: Code): boolean {
  const [a, b] = [left, right].map(({ info }) => info?.signature?.().parameters ?? []);
  const smiley = ([{ type }]: ParameterInfo[]) => (type?.kind === "definite" ? type.name.at(-1) : "");
  return (
    a.length === b.length &&
    smiley(a) === smiley(b) &&
    a.every((each, at) => at === 0 || isSameParameter(each, b[at]))
  );
}

function takeMultis(type: Type, roles: Type[], isClass: boolean): void {
  const own = new Map([...membersOf(type).multis].map(([name, { candidates }]) => [name, [...candidates]]));
  for (const role of roles) {
    for (const [name, offered] of role.members?.multis ?? []) {
      // The type's own only method replaces all of a role's candidates.
      if (
        type.methods.has(name) &&
        !own.has(name) &&
        !roles.some(({ methods }) => methods.get(name) === type.methods.get(name))
      )
        continue;
      const declared = multiMethod(type, name);
      declared.proto ??= offered.proto;
      declared.core ??= offered.core;
      declared.stubs.push(...offered.stubs);
      for (const candidate of offered.candidates) {
        if (
          declared.candidates.includes(candidate) ||
          own.get(name)?.some((each) => isSameSignature(each, candidate))
        )
          continue;
        const rival = declared.candidates.find(
          (each) => each.info?.package !== candidate.info?.package && isSameSignature(each, candidate),
        );
        if (rival && isClass && !candidate.info?.test) unresolved(type, name, [rival, candidate]);
        declared.candidates.push(candidate);
      }
    }
  }
  if (isClass && type.kind !== "role") checkStubs(type);
}

function unresolved(type: Type, method: string, rivals: Code[]): never {
  const roles = roleNames(rivals.map(({ info }) => info!.package!));
  const message = `Multi method '${method}' must be resolved by class ${type.name} because it exists in multiple roles (${roles})`;
  return throwError("X::Role::Unresolved::Multi", message, { method, target: type });
}

function checkStubs(type: Type): void {
  for (const [method, { stubs, candidates }] of membersOf(type).multis) {
    const inherited = type.parents
      .flatMap(({ mro }) => mro)
      .flatMap(({ members }) => members?.multis.get(method)?.candidates ?? []);
    for (const stub of stubs.splice(0)) {
      if ([...candidates, ...inherited].some((candidate) => isSameSignature(candidate, stub))) continue;
      const message = `Multi method '${method}' must be implemented by ${type.name} because it is required by a role`;
      throwError("X::Role::Unimplemented::Multi", message, { method: stub, target: type });
    }
  }
}
