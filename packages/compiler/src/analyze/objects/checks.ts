// The mistakes in a class that can be seen without running anything. Composition finds the rest as the unit loads.
import type * as Raku from "../../ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { declaredMembers, isExtensible, isStub, withRoles } from "./members.ts";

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

export function checkPackage(node: Raku.PackageDeclaration): void {
  checkDuplicates(node);
  if (node.keyword !== "role") checkConflicts(node);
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
