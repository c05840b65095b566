import type { Literal } from "estree";

/** Text that would end a script element, start an HTML comment, or read as a source map comment or line end. */
export const HAZARD = /<(?=\/script|!--)|(?<=\/[/*])[#@](?=\s*source)|[\u2028\u2029]/gi;

/** Escapes what is unsafe inside a JS string, template or regular expression. */
export function defuse(text: string): string {
  return text.replace(HAZARD, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A string, or any other data, as safe JSON. */
export function quote(data: string | object): string {
  return defuse(JSON.stringify(data));
}

/** A name as an object key or in an export list: bare when it can be. */
export function propertyName(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

export function literalText(node: Literal): string {
  if ("regex" in node) return `/${defuse(node.regex.pattern)}/${node.regex.flags}`;
  const { value } = node;
  if (typeof value === "string") return quote(value);
  let text = Object.is(value, -0) ? "-0" : String(value);
  if ("bigint" in node) text = `${node.bigint}n`;
  else if (typeof value === "bigint") text += "n";
  // astring takes every literal for a primary expression.
  return text.startsWith("-") ? `(${text})` : text;
}
