import { isHiddenMethod, javaScriptNames } from "@rakujs/runtime/interop/names.ts";
import { contains, type Node } from "../analyze/walk.ts";
import type * as Raku from "../ast/index.ts";
import { membersOf, waitingMethods } from "../emit/interop/surface.ts";
import { literalWords } from "../parse/literals.ts";
import { propertyName, quote } from "../print/literals.ts";
import {
  docText,
  jsDoc,
  type Option,
  optionsOf,
  overloads,
  parameterLists,
  routineDoc,
} from "./signatures.ts";
import { originalOf, typeOf, type TypeScope, variableType } from "./types.ts";

type Package = Raku.PackageDeclaration;

const hasTrait = ({ traits }: { traits: Raku.Trait[] }, name: string): boolean =>
  traits.some((trait) => trait.verb === "is" && trait.name === name);

function declarationOf({ binding }: Raku.TypeName): Package | undefined {
  const declaration = binding && originalOf(binding).declaration;
  return declaration?.kind === "PackageDeclaration" ? declaration : undefined;
}

const basesOf = ({ traits }: Package): Raku.TypeName[] =>
  traits.flatMap(({ verb, type }) => (type && (verb === "is" || verb === "does") ? [type] : []));

const isCoreException = ({ binding, name }: Raku.TypeName): boolean =>
  !binding && /^(Exception$|X::)/.test(name);

/** Itself, and then all that it inherits or does. */
function lineage(declaration: Package | undefined, found = new Set<Package>()): Set<Package> {
  if (declaration === undefined || found.has(declaration)) return found;
  found.add(declaration);
  for (const base of basesOf(declaration)) lineage(declarationOf(base), found);
  return found;
}

/** Whether it can be called on the class: it uses no attribute, and `self` only to make an instance. */
function isStatic({ body }: Raku.RoutineDeclaration): boolean {
  const invocant = body.signature?.parameters.find((parameter) => parameter.invocant);
  if (invocant?.type?.smiley) return invocant.type.smiley === "U";
  const usesInstance = (node: Node): boolean =>
    node.kind === "Attribute" ||
    (node.kind === "MethodCall" &&
      node.invocant.kind === "Self" &&
      !(node.method.by === "name" && /^(new|bless)$/.test(node.method.name)));
  return !contains(body, usesInstance);
}

function constructors(all: Package[], scope: TypeScope): string[] {
  const members = all.map(membersOf);
  const builders = members
    .flatMap(({ methods }) => methods)
    .filter(({ name }) => name === "BUILD" || name === "TWEAK");
  const fields = members
    .flatMap(({ attributes }) => attributes)
    .filter((attribute) => attribute.public || hasTrait(attribute, "built"))
    .map((attribute): Option => {
      const { name, sigil, type, doc } = attribute;
      return {
        name: name.slice(2),
        type: variableType(sigil, type, "in", scope),
        optional: !hasTrait(attribute, "required"),
        doc,
      };
    });
  const built = builders.flatMap(({ body }) => optionsOf(body.signature?.parameters ?? [], scope));
  const more = [...built.filter(({ type }) => type !== "unknown"), ...fields, ...built];
  const standard = parameterLists([], scope, { more }).map((list) => `constructor(${list});`);
  const custom =
    members
      .map(({ methods }) => methods.filter(({ name }) => name === "new"))
      .find((found) => found.length > 0) ?? [];
  const written = custom.flatMap((method) =>
    parameterLists(method.body.signature?.parameters ?? [], scope).map(
      (list) => `${routineDoc(method)}constructor(${list});`,
    ),
  );
  return custom.every(({ multiness }) => multiness) ? [...written, ...standard] : written;
}

function property(key: string, [read, written]: [string, string], isWritable: boolean, doc: string): string {
  if (isWritable && read !== written) return `${doc}get ${key}(): ${read};\nset ${key}(value: ${written});`;
  return `${doc}${isWritable ? "" : "readonly "}${key}: ${read};`;
}

/** The declaration of each public name of one class or role. */
function describeMembers(
  owner: Package,
  keyOf: (name: string) => string,
  scope: TypeScope,
): Map<string, string> {
  const { attributes, methods } = membersOf(owner);
  const waiting = waitingMethods(owner);
  const hasStatics = owner.keyword !== "role";
  const described = new Map<string, string>();
  const both = (sigil: string, type?: Raku.Expression): [string, string] => [
    variableType(sigil, type, "out", scope),
    variableType(sigil, type, "in", scope),
  ];
  for (const attribute of attributes) {
    const { name, sigil, type, doc, traits } = attribute;
    const isWritable =
      hasTrait(attribute, "rw") || (hasTrait(owner, "rw") && !hasTrait(attribute, "readonly"));
    if (attribute.public)
      described.set(
        name.slice(2),
        property(keyOf(name.slice(2)), both(sigil, type), isWritable, jsDoc(docText(doc))),
      );
    for (const { verb, argument } of traits) {
      const delegated = (verb === "handles" && argument && literalWords(argument)) || [];
      for (const method of delegated) described.set(method, `${keyOf(method)}(...args: unknown[]): unknown;`);
    }
  }
  for (const name of new Set(methods.map((method) => method.name))) {
    const candidates = methods.filter((method) => method.name === name);
    const [{ body, multiness, doc }] = candidates;
    const isParameterless =
      !multiness &&
      (body.signature?.parameters ?? []).every(({ invocant, names }) => invocant || names.length > 0);
    const attribute = attributes.find((each) => each.public && each.name.slice(2) === name);
    const isWritable = hasTrait(candidates[0], "rw");
    if (isParameterless && (isWritable || attribute)) {
      const types = body.signature?.returns
        ? both("$", body.signature.returns)
        : both(attribute?.sigil ?? "$", attribute?.type);
      described.set(name, property(keyOf(name), types, isWritable, jsDoc(docText(doc))));
      continue;
    }
    const declare = (head: string, routines: Raku.RoutineDeclaration[]): string[] =>
      overloads(head, routines, scope, waiting.includes(name));
    described.set(
      name,
      [
        ...declare(keyOf(name), candidates),
        ...declare(`static ${keyOf(name)}`, hasStatics ? candidates.filter(isStatic) : []),
      ].join("\n"),
    );
  }
  return described;
}

/** Raku lets a child change a member's type, so TypeScript is told not to mind. */
const UNCHECKED = "// @ts-ignore\n";

export function classDeclaration(
  declaration: Package,
  name: string,
  prefix: string,
  outer: TypeScope,
): string {
  const scope = { ...outer, self: name };
  const all = [...lineage(declaration)];
  const base = basesOf(declaration).find(
    (type) => isCoreException(type) || /class|grammar/.test(declarationOf(type)?.keyword ?? ""),
  );
  const inherited = lineage(base && declarationOf(base));
  const namesIn = (owner: Package): string[] => [...describeMembers(owner, String, scope).keys()];
  const keys = javaScriptNames(all.flatMap(namesIn));
  const keyOf = (member: string): string => propertyName(keys.get(member) ?? member);
  const own = new Map(
    all
      .filter((owner) => !inherited.has(owner))
      .reverse()
      .flatMap((owner) => [...describeMembers(owner, keyOf, scope)]),
  );
  const isError = all.flatMap(basesOf).some(isCoreException);
  const taken = new Set([...[...inherited].flatMap(namesIn), ...(isError ? ["name", "stack", "cause"] : [])]);

  const isGrammar = declaration.keyword === "grammar";
  const members = [...own].filter(
    ([member]) => !isHiddenMethod(member, isError) && !(isGrammar && /^(sub)?parse$/.test(member)),
  );
  const parsers = (): string[] =>
    ["parse", "subparse"].map(
      (verb) =>
        `static ${verb}(text: string, options?: ${scope.shared("ParseOptions")}): ${scope.shared("Match")} | null;`,
    );
  const body = [
    ...(isGrammar ? parsers() : constructors(all, scope)),
    ...members.map(([member, text]) => (taken.has(member) ? text.replace(/^(?=[^/ ])/gm, UNCHECKED) : text)),
  ];
  if (all.flatMap(basesOf).some((type) => type.name === "Iterable"))
    body.push(`[${scope.global("Symbol")}.iterator](): ${scope.global("Iterator")}<unknown>;`);
  // A private member keeps a look-alike object from passing for an instance.
  if (declaration.keyword !== "role") body.push(`private ${quote(`raku ${declaration.name}`)};`);

  const head = `${prefix}declare class ${name}${base ? ` extends ${typeOf(base, "out", scope)}` : ""}`;
  const overrides = members.some(([member]) => taken.has(member));
  return `${jsDoc(docText(declaration.doc))}${overrides ? UNCHECKED : ""}${head} {\n${body.join("\n").replace(/^/gm, "  ")}\n}`;
}

export function enumDeclaration(
  { members, type, values, doc }: Raku.EnumDeclaration,
  name: string,
  prefix: string,
  scope: TypeScope,
): string {
  const keys = members.map((member) => member.name.replace(/.*::/, ""));
  const anyKey = keys.map(quote).join(" | ") || "never";
  const counted: Raku.TypeName | undefined = literalWords(values) && {
    kind: "TypeName",
    name: "Int",
    from: 0,
    to: 0,
  };
  return `${jsDoc(docText(doc))}${prefix}interface ${name}<Key$ extends ${anyKey} = ${anyKey}> {
  readonly key: Key$;
  readonly value: ${typeOf(type ?? counted, "out", scope)};
  toString(): Key$;
  toJSON(): Key$;
}
${prefix}declare const ${name}: {
${keys.map((key) => `  readonly ${propertyName(key)}: ${name}<${quote(key)}>;\n`).join("")}};`;
}
