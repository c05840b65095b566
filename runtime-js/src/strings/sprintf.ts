import { attempt } from "../control/handlers.ts";
import { abbreviated } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { defined, str } from "../protocols/coerce.ts";
import { toDouble, toIndex, toInt } from "../protocols/numeric.ts";
import { Num, Rat } from "../values/number.ts";
import { Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Value } from "../values/value.ts";
import { joinText, normalize } from "./normal-form.ts";
import { fixed, general, hexadecimal, scientific } from "./float-format.ts";
import { charCount, sliceChars } from "./graphemes.ts";

/** A width or a precision: as written, or the position of the argument that gives it. */
type Size = number | { argument: number } | undefined;

interface Directive {
  flags: string;
  width: Size;
  precision: Size;
  conversion: string;
  argument: number;
  /** The literal text that follows it. */
  after: string;
}

export interface Template {
  format: string;
  start: string;
  directives: Directive[];
  /** How many arguments it takes in order. */
  count: number;
  /** Some directive names its argument, as `%2$s` does. */
  indexed: boolean;
}

const DIRECTIVE =
  /%(?:(\d+)\$)?([-+ #0]*)(\d+|\*(?:\d+\$)?)?(?:\.(\*(?:\d+\$)?|\d*))?([%aAbBcdeEfFgGiosuxX]?)([^%]*)/g;
const RADIX: Record<string, number | undefined> = { b: 2, o: 8, d: 10, i: 10, u: 10, x: 16 };
const templates = /* @__PURE__ */ new Map<string, Template>();

function parseTemplate(format: string): Template {
  const template: Template = {
    format,
    start: format.split("%", 1)[0],
    directives: [],
    count: 0,
    indexed: false,
  };
  const position = (written: string | undefined): number => {
    template.indexed ||= Boolean(written);
    return written ? parseInt(written) - 1 : template.count++;
  };
  const size = (written: string | undefined): Size =>
    written?.[0] === "*"
      ? { argument: position(written.slice(1)) }
      : written === undefined
        ? written
        : +written;
  for (const [whole, index, flags, width, precision, conversion, after] of format.matchAll(DIRECTIVE)) {
    if (conversion === "") {
      const directive = /^\w*/.exec(after)?.[0] ?? "";
      const message = `Directive ${directive && directive + " "}is not valid in sprintf format '${format}'`;
      throwError("X::Str::Sprintf::Directives::Unsupported", message, { directive, sequence: whole });
    }
    const sizes = { width: size(width), precision: size(precision) };
    template.directives.push({
      flags,
      ...sizes,
      conversion,
      after,
      argument: conversion === "%" ? -1 : position(index),
    });
  }
  return template;
}

export function templateOf(format: string): Template {
  let template = templates.get(format);
  if (template === undefined) {
    if (templates.size > 500) templates.clear();
    templates.set(format, (template = parseTemplate(format)));
  }
  return template;
}

function wrongArgumentCount(format: string, used: number, have: number): never {
  const supplied = have === 0 ? "no argument was" : have === 1 ? "1 argument was" : `${have} arguments were`;
  const hint = used > have ? "  Are you using an interpolated '$'?" : "";
  return throwError(
    "X::Str::Sprintf::Directives::Count",
    `Your printf-style directives specify ${used} argument${used === 1 ? "" : "s"}, but ${supplied}\nsupplied to format '${format}'.${hint}`,
    { "args-used": used, "args-have": have, format },
  );
}

function badType(format: string, directive: string, value: Value): never {
  const type = typeOf(value).name;
  return throwError(
    "X::Str::Sprintf::Directives::BadType",
    `Directive %${directive} not applicable for value of type ${type} (${abbreviated(value)}) in format '${format}'`,
    { type, directive, value, format },
  );
}

/** The argument of a numeric directive, as `convert` gives it. */
function numberFor(format: string, directive: string, value: Value, convert: (value: Value) => Value): Value {
  if (value instanceof Type) return dot.Numeric(value);
  const converted = attempt<Value | undefined>(
    () => convert(value),
    () => undefined,
  );
  return converted !== undefined && defined(converted) ? converted : badType(format, directive, value);
}

/** Fills out to `width`. Zeros go between `prefix`, which is the sign and the radix mark, and the rest. */
function pad(prefix: string, body: string, flags: string, width: number, zeros: boolean): string {
  const missing = width === 0 ? 0 : Math.abs(width) - prefix.length - charCount(body);
  if (missing <= 0) return prefix + body;
  if (width < 0 || flags.includes("-")) return prefix + body + " ".repeat(missing);
  return zeros && flags.includes("0")
    ? prefix + "0".repeat(missing) + body
    : " ".repeat(missing) + prefix + body;
}

function positiveSign(flags: string): string {
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function formatInteger(
  value: number | bigint,
  kind: string,
  flags: string,
  width: number,
  precision?: number,
): string {
  let digits = (value < 0 ? -value : value).toString(RADIX[kind]);
  if (precision !== undefined) digits = (value === 0 ? "" : digits).padStart(precision, "0");
  let prefix = value < 0 ? "-" : kind === "d" || kind === "i" ? positiveSign(flags) : "";
  if (value !== 0 && flags.includes("#")) {
    if (kind === "b" || kind === "x") prefix += "0" + kind;
    else if (kind === "o" && digits[0] !== "0") prefix += "0";
  }
  return pad(prefix, digits, flags, width, precision === undefined);
}

function formatFloat(value: number, kind: string, flags: string, width: number, precision?: number): string {
  const sign = value < 0 || Object.is(value, -0) ? "-" : positiveSign(flags);
  const size = Math.abs(value);
  const keepPoint = flags.includes("#");
  if (!Number.isFinite(size)) return pad(sign, size > 0 ? "Inf" : "NaN", flags, width, false);
  if (kind === "a") return pad(sign + "0x", hexadecimal(size, precision, keepPoint), flags, width, true);
  // In `%f` alone, zeros win over left alignment.
  if (kind === "f" && flags.includes("0")) flags = flags.replaceAll("-", "");
  const show = kind === "f" ? fixed : kind === "e" ? scientific : general;
  return pad(sign, show(size, precision ?? 6, keepPoint), flags, width, true);
}

function formatOne({ format, count }: Template, directive: Directive, args: Value[]): string {
  const { flags, conversion } = directive;
  const argument = (at: number): Value =>
    args[at] ?? wrongArgumentCount(format, Math.max(count, at + 1), args.length);
  const sizeOf = (size: Size): number | undefined =>
    typeof size === "object" ? toIndex(argument(size.argument)) : size;
  const width = sizeOf(directive.width) ?? 0;
  let precision = sizeOf(directive.precision);
  if (precision !== undefined && precision < 0) precision = undefined;
  if (conversion === "%") return pad("", "%", flags, width, true);

  const value = argument(directive.argument);
  if (conversion === "s") {
    const text = precision === undefined ? str(value) : sliceChars(str(value), 0, precision);
    return pad("", text, flags, width, true);
  }
  const kind = conversion.toLowerCase();
  let shown: string;
  if (kind in RADIX || kind === "c") {
    const integer = typeof value === "number" ? value : toInt(numberFor(format, kind, value, dot.Int));
    if (kind === "c") return pad("", normalize(str(dot.chr(integer))), flags, width, true);
    if (kind === "u" && integer < 0) badType(format, kind, value);
    shown = formatInteger(integer, kind, flags, width, precision);
  } else {
    const isPlainNumber = typeof value === "number" || value instanceof Num || value instanceof Rat;
    shown = formatFloat(
      toDouble(isPlainNumber ? value : numberFor(format, kind, value, dot.Num)),
      kind,
      flags,
      width,
      precision,
    );
  }
  const keepsCase = kind === conversion || (kind !== "g" && /Inf|NaN/.test(shown));
  return keepsCase ? shown : shown.toUpperCase();
}

/** What `sprintf` gives. */
export function formatText(format: string, args: Value[]): string {
  const template = templateOf(format);
  if (!template.indexed && template.count !== args.length)
    wrongArgumentCount(format, template.count, args.length);
  let result = template.start;
  for (const directive of template.directives) {
    result = joinText(joinText(result, formatOne(template, directive, args)), directive.after);
  }
  return result;
}
