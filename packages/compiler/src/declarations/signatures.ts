import { camelCase, javaScriptNames } from "@rakujs/runtime/interop/names.ts";
import type * as Raku from "../ast/index.ts";
import { defuse, propertyName } from "../print/literals.ts";
import { arrayOf, type Direction, typeOf, type TypeScope, union, variableType } from "./types.ts";

const RESERVED = new Set(
  (
    "await break case catch class const continue debugger default delete do else enum eval export extends false " +
    "finally for function if implements import in instanceof interface let new null package private protected public " +
    "return static super switch this throw true try typeof var void while with yield arguments " +
    "any bigint boolean never number object string symbol undefined unknown globalThis"
  ).split(" "),
);

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) && !RESERVED.has(name);
}

export const docText = (doc: Raku.DeclaratorDoc | undefined): string =>
  [doc?.leading, doc?.trailing].filter(Boolean).join("\n");

/** A JSDoc comment and a newline, or nothing. */
export function jsDoc(text: string): string {
  if (text.trim() === "") return "";
  const lines = defuse(text.trim().replaceAll("*/", "*\\/")).split(/\r\n?|\n/);
  return lines.length === 1
    ? `/** ${lines[0]} */\n`
    : `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** A property of a call's last argument. */
export interface Option {
  name: string;
  type: string;
  optional: boolean;
  doc?: Raku.DeclaratorDoc;
}

function parameterType(
  { sigil, type, codeSignature, slurpy }: Raku.Parameter,
  direction: Direction,
  scope: TypeScope,
): string {
  if (codeSignature === undefined) return variableType(slurpy ? "$" : sigil, type, direction, scope);
  const { parameters, returns } = codeSignature;
  const [list] = parameterLists(parameters, scope, { direction: direction === "in" ? "out" : "in" });
  return `((${list}) => ${typeOf(returns, direction, scope)})`;
}

export function optionsOf(
  parameters: Raku.Parameter[],
  scope: TypeScope,
  direction: Direction = "in",
): Option[] {
  return parameters.flatMap((parameter) => {
    const { names, optional, doc } = parameter;
    return names.map((name) => ({
      name,
      type: parameterType(parameter, direction, scope),
      optional: optional || names.length > 1,
      doc,
    }));
  });
}

function optionsType(options: Option[], isOpen: boolean): string {
  const names = javaScriptNames(options.map(({ name }) => name));
  const distinct = options.filter(
    ({ name }, index) => options.findIndex((other) => other.name === name) === index,
  );
  const fields = distinct.map(
    ({ name, type, optional, doc }) =>
      `${jsDoc(docText(doc)).replace(/^(?=.)/, "\n")}${propertyName(names.get(name)!)}${optional ? "?" : ""}: ${type}`,
  );
  return `{ ${[...fields, ...(isOpen ? ["[name: string]: unknown"] : [])].join("; ")} }`;
}

const isSlurpyHash = ({ slurpy, sigil }: Raku.Parameter): boolean => slurpy !== undefined && sigil === "%";

function parameterName({ binding, attribute }: Raku.Parameter, index: number): string {
  const name = camelCase((binding?.name ?? attribute ?? "").replace(/^[$@%&]?[!.*]?/, ""));
  return isIdentifier(name) ? name : `arg${index + 1}`;
}

/** The text between the parentheses. Named arguments after a slurpy take a second overload. */
export function parameterLists(
  parameters: Raku.Parameter[],
  scope: TypeScope,
  { direction = "in", more = [] }: { direction?: Direction; more?: Option[] } = {},
): string[] {
  const options = [...optionsOf(parameters, scope, direction), ...more];
  const isOpen = parameters.some(isSlurpyHash);
  const needsOptions = options.some(({ optional }) => !optional);
  const positionals = parameters.filter(
    (each) => !each.invocant && each.names.length === 0 && !isSlurpyHash(each),
  );
  const names = [...positionals.map(parameterName), "options", "args"].map((name, index, all) =>
    all.indexOf(name) < index ? `${name}$${index}` : name,
  );
  const [optionsName, restName] = names.slice(-2);
  const slurpy = positionals.findIndex(({ slurpy }) => slurpy);
  const types = positionals.map((parameter) => parameterType(parameter, direction, scope));

  const fixed = (allowsOmission: boolean): string[] =>
    positionals.slice(0, slurpy < 0 ? undefined : slurpy).map(({ optional }, index) => {
      if (!optional) return `${names[index]}: ${types[index]}`;
      return allowsOmission
        ? `${names[index]}?: ${types[index]}`
        : `${names[index]}: ${union(types[index], "undefined")}`;
    });
  const last = options.length > 0 || isOpen ? optionsType(options, isOpen) : undefined;
  if (slurpy < 0)
    return [
      [...fixed(!needsOptions), ...(last ? [`${optionsName}${needsOptions ? "" : "?"}: ${last}`] : [])].join(
        ", ",
      ),
    ];
  const rest = `...${names[slurpy]}: ${arrayOf(types[slurpy], "out")}`;
  return [
    ...(needsOptions ? [] : [[...fixed(true), rest]]),
    ...(last ? [[...fixed(false), `...${restName}: [${rest}, ${optionsName}: ${last}]`]] : []),
  ].map((list) => list.join(", "));
}

export function routineDoc({ doc, body }: Raku.RoutineDeclaration): string {
  const positionals =
    body.signature?.parameters.filter(({ invocant, names }) => !invocant && names.length === 0) ?? [];
  const tags = positionals.flatMap((each, index) =>
    each.doc ? [`@param ${parameterName(each, index)} ${docText(each.doc)}`] : [],
  );
  return jsDoc([docText(doc), ...tags].join("\n"));
}

/** An overload for each candidate, after `head`. TypeScript takes the first that fits, so the loosest go last. */
export function overloads(
  head: string,
  routines: Raku.RoutineDeclaration[],
  scope: TypeScope,
  isPromised: boolean,
): string[] {
  const looseness = ({ body }: Raku.RoutineDeclaration): number =>
    body.signature?.parameters.filter(({ type, sigil, slurpy }) => slurpy || (!type && !/[@%&]/.test(sigil)))
      .length ?? 0;
  return routines
    .toSorted((a, b) => looseness(a) - looseness(b))
    .flatMap((routine) => {
      const { parameters = [], returns } = routine.body.signature ?? {};
      const result = typeOf(returns, "out", scope);
      const promise = scope.global("Promise");
      const promised = isPromised && !result.startsWith(`${promise}<`) ? `${promise}<${result}>` : result;
      return parameterLists(parameters, scope).map(
        (list) => `${routineDoc(routine)}${head}(${list}): ${promised};`,
      );
    });
}
