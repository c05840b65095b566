// The usage message that MAIN's signatures and declarator comments make.
import { findDynamic } from "../../control/dynamic-variables.ts";
import { EnumType } from "../../objects/enum.ts";
import { defined, gist, str } from "../../protocols/coerce.ts";
import type { ParameterInfo } from "../../values/code.ts";
import { Any, BoolType } from "../../values/core-types.ts";
import type { Type } from "../../values/object.ts";
import { val } from "../../values/scalar.ts";
import type { Code, Item } from "../../values/value.ts";
import { programName } from "../variables.ts";
import { candidatesOf, namedAnywhere, parametersOf } from "./arguments.ts";

const hidden = /* @__PURE__ */ new WeakSet<Code>();

/** `is hidden-from-USAGE` @helper */
export function hideFromUsage(candidate: Code): void {
  hidden.add(candidate);
}

function shortName({ name }: Type): string {
  return name.replace(/.*::/, "");
}

function isOption({ names, slurpy, name }: ParameterInfo): boolean {
  return names !== undefined || (slurpy !== undefined && name[0] === "%");
}

function optionText({ name, names, type = Any }: ParameterInfo): string {
  if (names === undefined) return `--<${name.slice(1)}>=...`;
  const spellings = names.map((each) => (each.length === 1 ? "-" : "--") + each).join("|");
  if (name[0] === "@") return `${spellings}=<${shortName(type)}> ...`;
  if (type === BoolType) return spellings;
  if (type instanceof EnumType)
    return `${spellings}=<${shortName(type)}> (${type.values
      .map(({ key }) => key)
      .sort()
      .join(" ")})`;
  const nominal = type.kind === "subset" ? (type.base ?? type) : type;
  return nominal.accepts(true) ? `${spellings}[=${shortName(type)}]` : `${spellings}=<${shortName(type)}>`;
}

function positionalText({ name, type = Any, literals, slurpy, optional, hasDefault }: ParameterInfo): string {
  const bare = name.replace(/^[$@%&]/, "");
  const text =
    !bare && literals?.length
      ? literals.map((literal) => gist(literal)).join(" ")
      : `<${bare || shortName(type)}>`;
  return slurpy ? `[${text} ...]` : optional || hasDefault ? `[${text}]` : text;
}

function textOf(parameter: ParameterInfo): string {
  return isOption(parameter) ? optionText(parameter) : positionalText(parameter);
}

function synopsis(candidate: Code, command: string): string {
  const parameters = parametersOf(candidate).filter(({ slurpy, name }) => !slurpy || name !== "%");
  const isRequired = ({ optional, hasDefault, slurpy }: ParameterInfo): boolean =>
    !(optional || hasDefault || slurpy);
  const options = parameters.filter(isOption);
  const named = [
    ...options.filter(isRequired).map(textOf),
    ...options.filter((each) => !isRequired(each)).map((each) => `[${textOf(each)}]`),
  ];
  const positional = parameters.filter((each) => !isOption(each)).map(textOf);
  const { leading, trailing } = (candidate as { doc?: { leading?: string; trailing?: string } }).doc ?? {};
  const purpose = [leading, trailing].filter(Boolean).join("\n");
  const words = namedAnywhere() ? [...positional, ...named] : [...named, ...positional];
  return `  ${[command, ...words].join(" ")}${purpose && ` -- ${purpose}`}`;
}

function explanations(candidates: Code[]): string[] {
  const rows = new Map<string, string>();
  for (const parameter of candidates.flatMap(parametersOf)) {
    if (parameter.doc === undefined || rows.has(textOf(parameter))) continue;
    const fallback = parameter.default?.() ?? Any;
    const shown = typeof fallback === "string" ? `'${fallback}'` : gist(fallback);
    rows.set(
      textOf(parameter),
      [parameter.doc.leading, parameter.doc.trailing].filter(Boolean).join(" ").replaceAll("\n", " ") +
        (defined(fallback) ? ` [default: ${shown}]` : ""),
    );
  }
  const width = Math.max(...[...rows.keys()].map(({ length }) => length));
  return rows.size === 0
    ? []
    : ["  ", ...[...rows].map(([text, doc]) => `    ${text.padEnd(width)}    ${doc}`)];
}

/** When the first argument names a subcommand, only that one is shown. */
export function usageText(main: Code, [first]: Item[]): string {
  const all = candidatesOf(main).filter((candidate) => !hidden.has(candidate));
  const isChosen = (candidate: Code): boolean =>
    first !== undefined &&
    (parametersOf(candidate)[0]?.literals ?? []).some((literal) => str(literal) === str(val(first)));
  const candidates = all.some(isChosen) ? all.filter(isChosen) : all;
  const name = str(val(findDynamic("$*PROGRAM-NAME") ?? programName()));
  const command = name === "-e" ? "-e '...'" : name;
  return [
    "Usage:",
    ...candidates.map((candidate) => synopsis(candidate, command)),
    ...explanations(candidates),
  ].join("\n");
}
