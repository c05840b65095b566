// What a package's declaration says of its members, before any of it is emitted.
import type * as Raku from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { walk } from "../walk.ts";

export interface DeclaredMembers {
  attributes: Raku.AttributeDeclaration[];
  methods: Raku.RoutineDeclaration[];
  /** The attributes that are the target of `:=`. */
  bound: Set<string>;
}

const found = new WeakMap<Raku.PackageDeclaration, DeclaredMembers>();

export function declaredMembers(node: Raku.PackageDeclaration): DeclaredMembers {
  let members = found.get(node);
  if (members) return members;
  const { attributes, methods, bound } = (members = {
    attributes: [],
    methods: [],
    bound: new Set(),
  } as DeclaredMembers);
  walk(node.body, (each) => {
    if (each.kind === "AttributeDeclaration") attributes.push(each);
    if (each.kind === "RoutineDeclaration" && each.declarator === "has" && each.name) methods.push(each);
    if (each.kind === "Bind") {
      walk(each.target, (target) => {
        if (target.kind === "Attribute") bound.add(target.name);
        return target.kind === "List" || target.kind === "Parenthesized";
      });
    }
    return each.kind !== "PackageDeclaration";
  });
  // A BEGIN block is compiled while the packages around it are still being parsed.
  if (node.body) found.set(node, members);
  return members;
}

/** The declaration of a package, in this unit or in the module that it is imported from. */
export function packageOf(binding: Binding | undefined): Raku.PackageDeclaration | undefined {
  const declaration = binding?.declaration;
  if (declaration) return declaration.kind === "PackageDeclaration" ? declaration : undefined;
  return binding && packageOf(binding.imports?.[0]?.original);
}

/** The roles that a package does directly; `undefined` for one whose declaration is not at hand. */
export function rolesOf(node: Raku.PackageDeclaration): (Raku.PackageDeclaration | undefined)[] {
  return node.traits
    .filter(({ verb }) => verb === "does")
    .map(({ type }) => {
      const role = packageOf(type?.binding);
      // A role with arguments may mean another of its declarations.
      return role?.keyword === "role" && !role.stub && !type?.arguments && role.body && !role.body.signature
        ? role
        : undefined;
    });
}

/** A package and the roles that it does, however indirectly. */
export function withRoles(
  node: Raku.PackageDeclaration | undefined,
  seen = new Set<object>(),
): (Raku.PackageDeclaration | undefined)[] {
  if (node === undefined) return [undefined];
  if (seen.has(node)) return [];
  seen.add(node);
  return [node, ...rolesOf(node).flatMap((role) => withRoles(role, seen))];
}

const ATTRIBUTE_TRAITS = new Set([
  "rw",
  "readonly",
  "required",
  "default",
  "built",
  "DEPRECATED",
  "box_target",
  "export",
]);
const PACKAGE_TRAITS = new Set([
  "rw",
  "repr",
  "hidden",
  "export",
  "DEPRECATED",
  "implementation-detail",
  "array_type",
  "nativesize",
  "ctype",
  "unsigned",
]);

/** The traits that call a `trait_mod` of the program's. */
export function customTraits(
  node: Raku.AttributeDeclaration | Raku.PackageDeclaration | Raku.EnumDeclaration | Raku.SubsetDeclaration,
): Raku.Trait[] {
  const isAttribute = node.kind === "AttributeDeclaration";
  return node.traits.filter(({ verb, name, type, argument }) => {
    if (verb !== "is") return verb === "will";
    if (type) return argument !== undefined || (isAttribute && !/[@%]/.test(node.sigil));
    return !(isAttribute ? ATTRIBUTE_TRAITS : PACKAGE_TRAITS).has(name ?? "");
  });
}

/** Whether code that runs while the package is declared may add members to it. */
export function isExtensible(node: Raku.PackageDeclaration): boolean {
  const { attributes, methods } = declaredMembers(node);
  return (
    node.declarator === "augment" ||
    !node.body ||
    [node, ...attributes].some((each) => customTraits(each).length > 0) ||
    methods.some(({ traits }) => traits.some(({ name }) => name !== "rw")) ||
    node.body.statements.some(
      (each) => each.kind === "ExpressionStatement" && each.expression.kind === "Phaser",
    )
  );
}

/** The JS field of an attribute. */
export function fieldKey(owner: Raku.PackageDeclaration, attribute: string): string {
  return `${owner.name}${owner.declarator === "our" && owner.name ? "" : `#${owner.from}`}.${attribute}`;
}

export function isStub({ body: { statements } }: Raku.RoutineDeclaration): boolean {
  const [only] = statements;
  return statements.length === 1 && only.kind === "ExpressionStatement" && only.expression.kind === "Stub";
}

/** The attributes that a class's BUILD sets whatever it is passed. */
export function setByBuild(node: Raku.PackageDeclaration): Set<string> {
  const build = declaredMembers(node).methods.find(({ name, multiness }) => name === "BUILD" && !multiness);
  const names = build?.body.signature?.parameters.flatMap(({ attribute }) => attribute ?? []) ?? [];
  for (const statement of build?.body.statements ?? []) {
    const expression = statement.kind === "ExpressionStatement" ? statement.expression : undefined;
    const isStore = expression?.kind === "Assignment" || expression?.kind === "Bind";
    if (isStore && expression.target.kind === "Attribute") names.push(expression.target.name);
  }
  return new Set(names);
}

/** Whether binding to a type converts the value: it is a coercion, or a subset or an alias of one. */
export function isCoercive(type: Raku.Expression | undefined): boolean {
  if (type?.kind !== "TypeName" && type?.kind !== "Term") return false;
  if (type.kind === "TypeName" && type.coerceFrom) return true;
  const declaration = type.binding?.declaration ?? type.binding?.imports?.[0]?.original?.declaration;
  // A type parameter may be given a coercion.
  if (declaration?.kind === "Parameter") return true;
  if (declaration?.kind === "ConstantDeclaration") return isCoercive(declaration.value);
  return declaration?.kind === "SubsetDeclaration" && isCoercive(declaration.type);
}

const declarations = new WeakMap<Raku.Unit, Map<Binding | undefined, Raku.PackageDeclaration[]>>();

/** The other declarations in a unit of the same package: stubs, augmentations and a role's variants. */
export function otherDeclarations(unit: Raku.Unit, node: Raku.PackageDeclaration): Raku.PackageDeclaration[] {
  if (!declarations.has(unit)) {
    const byBinding = new Map<Binding | undefined, Raku.PackageDeclaration[]>();
    walk(unit.body, (each) => {
      if (each.kind === "PackageDeclaration" && each.binding)
        byBinding.set(each.binding, [...(byBinding.get(each.binding) ?? []), each]);
    });
    declarations.set(unit, byBinding);
  }
  return (
    declarations
      .get(unit)
      ?.get(node.binding)
      ?.filter((each) => each !== node) ?? []
  );
}
