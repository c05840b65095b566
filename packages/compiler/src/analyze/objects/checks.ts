// The mistakes in a class that can be seen without running anything. Composition finds the rest as the unit loads.
import { coreMethods } from "@rakujs/runtime/generated/names.ts";
import type * as Raku from "../../ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { declaredMembers, isExtensible, isStub, packageOf, withRoles } from "./members.ts";

function checkDuplicates(node: Raku.PackageDeclaration): void {
  const { attributes, methods } = declaredMembers(node);
  const seen = new Map<string, Raku.RoutineDeclaration>();
  for (const method of methods) {
    const key = `${method.access ?? ""} ${method.name}`;
    const earlier = seen.get(key);
    seen.set(key, method);
    if (!earlier || (earlier.multiness && method.multiness) || (isStub(earlier) && !earlier.pattern))
      continue;
    const what = `${method.access === "private" ? "private " : ""}${method.keyword.replace(/token|rule/, "regex")}`;
    const message =
      earlier.multiness || method.multiness
        ? `Cannot have a multi candidate for '${method.name}' when an only method is also in the package '${node.name}'`
        : `Package '${node.name}' already has a ${what} '${method.name}' (did you mean to declare a multi method?)`;
    throw new CompileError(method, "X::Method::Duplicate", message, {
      method: method.name,
      typename: node.name,
      "method-type": what,
    });
  }
  const [names, accessors] = [new Set<string>(), new Set<string>()];
  for (const attribute of attributes) {
    const { name } = attribute;
    if (names.has(name)) {
      const message = `Package '${node.name}' already has an attribute named '${name}'`;
      throw new CompileError(attribute, "X::Redeclaration", message, { symbol: name, what: "attribute" });
    }
    names.add(name);
    if (!attribute.public) continue;
    if (accessors.has(name.slice(2))) {
      throw new CompileError(
        attribute,
        "X::Comp::AdHoc",
        `Two or more attributes declared that both want an accessor method '${name.slice(2)}'`,
      );
    }
    accessors.add(name.slice(2));
  }
}

function provides(node: Raku.PackageDeclaration, name: string): boolean {
  const { attributes, methods } = declaredMembers(node);
  return (
    methods.some((method) => method.name === name && !method.access) ||
    attributes.some((attribute) => attribute.public && attribute.name.slice(2) === name)
  );
}

function delegates(node: Raku.PackageDeclaration): boolean {
  const { attributes, methods } = declaredMembers(node);
  return [...attributes, ...methods].some(({ traits }) => traits.some(({ verb }) => verb === "handles"));
}

/** Finds a method that two roles supply, where neither does the other and the class does not settle it. */
function checkConflicts(node: Raku.PackageDeclaration): void {
  const all = withRoles(node);
  if (all.some((each) => each === undefined || isExtensible(each) || delegates(each))) return;
  const roles = all.slice(1) as Raku.PackageDeclaration[];
  const suppliers = new Map<string, Raku.PackageDeclaration[]>();
  for (const role of roles) {
    for (const method of declaredMembers(role).methods) {
      if (method.keyword !== "method" || method.multiness || method.access || isStub(method)) continue;
      suppliers.set(method.name, [...(suppliers.get(method.name) ?? []), role]);
    }
  }
  for (const [method, found] of suppliers) {
    const rivals = found.filter(
      (role) =>
        !roles.some((other) => other !== role && provides(other, method) && withRoles(other).includes(role)),
    );
    if (rivals.length < 2 || provides(node, method)) continue;
    const names = rivals
      .map(({ name }) => name)
      .toReversed()
      .join(", ");
    const message = `Method '${method}' must be resolved by class ${node.name} because it exists in multiple roles (${names})`;
    throw new CompileError(node, "X::Role::Unresolved::Method", message, { method });
  }
}

/** A class, its roles, and the same of each ancestor. `undefined` stands for any whose members are not all known. */
function suppliersOf(
  node: Raku.PackageDeclaration | undefined,
  seen = new Set<object>(),
): (Raku.PackageDeclaration | undefined)[] {
  return withRoles(node, seen).flatMap((each) => {
    if (each === undefined || each.keyword === "grammar" || isExtensible(each) || delegates(each))
      return [undefined];
    const parents = each.traits.filter(({ verb, type }) => verb !== "does" && type);
    return [each, ...parents.flatMap(({ type }) => suppliersOf(packageOf(type?.binding), seen))];
  });
}

/** Finds a role's stub that nothing implements. */
function checkStubs(node: Raku.PackageDeclaration): void {
  const suppliers = node.body.scope.pragma("MONKEY-TYPING") ? [undefined] : suppliersOf(node);
  if (!suppliers.every((each) => each !== undefined)) return;
  const isImplemented = (name: string): boolean =>
    coreMethods.has(name) ||
    suppliers.some((each) => {
      const isOnlyStub = declaredMembers(each).methods.some(
        (method) => method.name === name && isStub(method),
      );
      const isShared = [...each.body.scope.bindings.keys()].some((key) => key.slice(1) === `.${name}`);
      return isShared || (provides(each, name) && !(isOnlyStub && each.keyword === "role"));
    });
  for (const role of withRoles(node).slice(1) as Raku.PackageDeclaration[]) {
    for (const method of declaredMembers(role).methods) {
      if (!isStub(method) || method.multiness || method.access || isImplemented(method.name)) continue;
      const message = `Method '${method.name}' must be implemented by ${node.name} because it is required by roles: ${role.name}.`;
      throw new CompileError(node, "X::Comp::AdHoc", message, { payload: message });
    }
  }
}

export function checkPackage(node: Raku.PackageDeclaration): void {
  checkDuplicates(node);
  if (node.keyword !== "role") {
    checkConflicts(node);
    checkStubs(node);
  }
  for (const trait of node.traits) {
    if (!node.binding || trait.type?.binding !== node.binding || trait.type.arguments) continue;
    if (trait.verb === "is") {
      throw new CompileError(
        trait,
        "X::Inheritance::SelfInherit",
        `'${node.name}' cannot inherit from itself.`,
        { name: node.name },
      );
    }
    if (node.binding.declaration === node) {
      throw new CompileError(trait, "X::InvalidType", `Invalid typename '${node.name}'`, {
        typename: node.name,
      });
    }
  }
}
