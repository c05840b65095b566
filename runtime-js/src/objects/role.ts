import { attempt } from "../control/handlers.ts";
import { noMethod } from "../dispatch/missing.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { applyCode, raw } from "../values/code.ts";
import { Any, Mu } from "../values/core-types.ts";
import { methodsOf, ownMethod, Type } from "../values/object.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { bless, create, defaultNew } from "./construct.ts";
import { addAccessors, compose, declareClass } from "./declare.ts";
import { membersOf } from "./members.ts";
import { addRole, applyRoles } from "./role-composition.ts";
import { Parameterized } from "./type-forms.ts";

/** A role by its name: all the declarations that differ only in their signatures. @helper */
export class Role extends Type {
  readonly variants: RoleVariant[] = [];
  /** The methods that its type object answers by punning. */
  readonly methodNames = new Set(["new", "bless", "CREATE"]);
  /** Runs the body that fits the arguments. */
  body: Code | undefined = undefined;
  /** What it inherits and does depends on its arguments. */
  ancestryVaries = false;
  punned: Type | undefined = undefined;

  constructor(name: string) {
    super(name, "role");
    this.ancestors.add(Any).add(Mu);
  }

  override pun(): Type {
    return (this.punned ??= punOf(this));
  }

  override specialize(target: Type): Type {
    return runBody(this, this, target, [], undefined);
  }

  override parameterized(args: Value[], named: Nameds): Type {
    return new CurriedRole(this, args, named);
  }
}

/** One declaration of a role. */
export class RoleVariant extends Type {
  readonly body: Code;

  constructor(role: Role, body: Code) {
    super(role.name, "role");
    this.base = role;
    this.body = body;
    this.inherit([], [role]).roles = [];
  }
}

class CurriedRole extends Parameterized {
  declare base: Role;
  punned: Type | undefined = undefined;

  constructor(role: Role, args: Value[], named: Nameds) {
    super(role, args, named);
    forwardToPun(this, role.methodNames);
  }

  override settle(): void {
    if (!this.base.ancestryVaries) return;
    this.ancestors = new Set([this, this.base, Any, Mu]);
    // Arguments that fit no declaration are an error only once the role is composed.
    attempt(
      () => {
        const { ancestors, parents } = this.specialize(new Type(this.name, "role"));
        for (const each of [...ancestors, ...parents.flatMap((parent) => [...parent.ancestors])])
          this.ancestors.add(each);
      },
      () => {},
    );
  }

  override pun(): Type {
    return (this.punned ??= punOf(this));
  }

  override specialize(target: Type): Type {
    return runBody(this.base, this, target, this.arguments, this.named);
  }
}

/** What a role's body declared for one class. */
export class Concretization extends Type {
  /** `$?CLASS` */
  readonly target: Type;
  /** The role as it was named, with its arguments. */
  readonly role: Type;
  variant: RoleVariant | undefined = undefined;

  constructor(role: Type, target: Type) {
    super(role.name, "role");
    this.role = role;
    this.target = target;
    this.inherit([], [role]).roles = [];
  }
}

let starting: Concretization | undefined;

/**
 * Adds a declaration to a role. `does` holds the roles that it does whatever its arguments are, and `choose`
 * makes a dispatcher once there are several declarations.
 * @helper
 */
export function addRoleVariant(
  role: Role,
  index: number,
  body: Code,
  methodNames: string[],
  does: Type[] = [],
  choose?: (name: string, candidates: Code[]) => Code,
): RoleVariant {
  const variant = (role.variants[index] = new RoleVariant(role, body));
  const bodies = role.variants.flatMap((each) => each.body);
  role.body = choose ? choose(role.name, bodies) : body;
  for (const each of index === 0 || body.info?.arity === 0 ? [role, variant] : [variant]) {
    each.inherit([], does).roles = does.filter(({ kind }) => kind === "role");
  }
  for (const other of does) {
    const named = other instanceof CurriedRole ? other.base : other;
    if (named instanceof Role) methodNames.push(...named.methodNames);
  }
  for (const name of methodNames) role.methodNames.add(name);
  forwardToPun(role, role.methodNames);
  return variant;
}

/** The first thing that a role's body does. @helper */
export function beginRole(role: Role, index: number): Concretization {
  const concrete = starting ?? new Concretization(role, role);
  starting = undefined;
  concrete.variant = role.variants[index];
  return concrete;
}

/** The last thing that a role's body does. @helper */
export function endRole(concrete: Concretization): Type {
  const how = concrete.variant?.how;
  const custom = how && ownMethod(how, "compose");
  if (custom) custom(how, concrete.variant!);
  addAccessors(concrete);
  applyRoles(concrete, concrete.target);
  return concrete;
}

export function runBody(
  group: Role,
  role: Type,
  target: Type,
  args: Value[],
  named: Nameds,
  body = group.body,
): Type {
  const concrete = new Concretization(role, target);
  const noVariant = (reason: string): never =>
    throwError(
      "X::Role::Parametric::NoSuchCandidate",
      `No appropriate parametric role variant available for '${group.name}':\n    ${reason}`,
      { role: group },
    );
  if (!body) return noVariant("it has only been stubbed");
  const outer = starting;
  starting = concrete;
  try {
    // Until the body has begun, an error means that the arguments did not bind.
    if (args.length === 0 && body.info?.arity === 0 && !body.info.candidates) applyCode(body, named, args);
    else {
      attempt(
        () => applyCode(body, named, args),
        (error) => (concrete.variant ? dot.rethrow(error) : noVariant(str(dot.message(error)))),
      );
    }
  } finally {
    starting = outer;
  }
  return concrete;
}

function punOf(role: Type): Type {
  const type = declareClass(role.name);
  addRole(type, role);
  membersOf(type).punOf = role;
  return compose(type);
}

function forwardToPun(role: Type, names: Iterable<string>): void {
  const core: Partial<Record<string, unknown>> = { new: defaultNew, bless, CREATE: create };
  for (const name of names) {
    methodsOf(role)[`$${name}`] = raw(function (this: Nameds, _self: Item, ...args: Item[]): Item {
      const type = role.pun!();
      const method = ownMethod(type, name) ?? (core[name] as Code | undefined) ?? noMethod(name);
      return applyCode(method, this, [type, ...args]);
    });
  }
}
