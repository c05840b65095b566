import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import type { ParameterInfo, SignatureInfo } from "../values/code.ts";
import { Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";

export const SLURPY_PREFIXES = { flat: "*", unflattened: "**", single: "+", capture: "|" };

const shown = (value: Value): string => (value instanceof Type ? value.name : str(dot.raku(value)));

function namedText({ name, names = [] }: ParameterInfo): string {
  const isOwn = names.at(-1) === name.replace(/^[$@%&][!.*]?/, "");
  return (isOwn ? names.slice(0, -1) : names).reduceRight(
    (inner, each) => `:${each}(${inner})`,
    isOwn ? `:${name}` : name,
  );
}

/** A parameter as it would be written. */
export function parameterText(parameter: ParameterInfo): string {
  const { name, type, names, optional, slurpy, mode, literals, hasDefault, unpack, typeCapture } = parameter;
  if (literals?.length === 1 && name === "$") return shown(literals[0]);
  const isSigilless = !/^[$@%&]/.test(name);
  let text = names ? namedText(parameter) : name;
  if (slurpy) text = SLURPY_PREFIXES[slurpy] + text;
  else if (isSigilless) text = `\\${text}`;
  if (names ? !optional : optional && !hasDefault && !slurpy) text += names ? "!" : "?";
  const fallback = parameter.default;
  return [
    type?.name,
    typeCapture && `::${typeCapture}`,
    text,
    mode && !(mode === "raw" && isSigilless) && `is ${mode}`,
    unpack && `(${signatureText(unpack)})`,
    (parameter.where || literals) && "where { ... }",
    hasDefault && `= ${fallback ? shown(fallback()) : "{ ... }"}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Without the parentheses. */
export function signatureText({ parameters, returns }: SignatureInfo): string {
  let text = "";
  parameters.forEach((parameter, index) => {
    const previous = parameters[index - 1] as ParameterInfo | undefined;
    if (parameter.ignoredByDispatch && !previous?.ignoredByDispatch) text += ";; ";
    else if (previous) text += previous.invocant ? " " : ", ";
    text += parameterText(parameter) + (parameter.invocant ? ":" : "");
  });
  return returns === undefined ? text : `${text} --> ${shown(returns)}`;
}
