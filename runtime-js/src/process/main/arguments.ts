// Turns a command line into the arguments of MAIN.
import { Endian } from "../../buffers/binary.ts";
import { Order } from "../../compare/order.ts";
import { findDynamic } from "../../control/dynamic-variables.ts";
import * as dot from "../../generated/dot.ts";
import { allomorph } from "../../numbers/allomorph.ts";
import { EnumType } from "../../objects/enum.ts";
import { mixIntoCopy } from "../../objects/mixin.ts";
import { coerce } from "../../objects/type-forms.ts";
import { truthy } from "../../protocols/coerce.ts";
import { Capture } from "../../values/capture.ts";
import type { ParameterInfo } from "../../values/code.ts";
import { Any, BoolType, StrType } from "../../values/core-types.ts";
import { RakuArray } from "../../values/list.ts";

import { val } from "../../values/scalar.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Code, Named, Value } from "../../values/value.ts";

export function candidatesOf(main: Code): Code[] {
  return main.info?.candidates ?? [main];
}

export function parametersOf(candidate: Code): ParameterInfo[] {
  return candidate.info?.signature?.().parameters ?? [];
}

/** An entry of `%*SUB-MAIN-OPTS`. */
function setting(name: string): Value {
  const settings = findDynamic("%*SUB-MAIN-OPTS");
  return settings === undefined ? Any : dot.AT_KEY(val(settings), name);
}

export function namedAnywhere(): boolean {
  return truthy(setting("named-anywhere"));
}

/** A word names a member of a core enum or of one that MAIN takes, and otherwise may be a number. */
function valueOf(word: string, parameters: ParameterInfo[]): Value {
  if (/^(Bool::)?(True|False)$/.test(word)) return word.endsWith("True");
  for (const type of [...parameters.map(({ type }) => type), Order, Endian]) {
    const member =
      type instanceof EnumType &&
      type.values.find(({ key }) => key === word || `${type.name}::${key}` === word);
    if (member) return member;
  }
  const [value, target] = [allomorph(word), setting("coerce-allomorphs-to")];
  if (typeof value === "string" || target === Any) return value;
  return target === StrType ? word : val(coerce(typeOf(target), dot.Numeric(value)));
}

/** Whether an option cannot stand alone, so that the next word is its value. */
function needsValue(name: string, parameters: ParameterInfo[]): boolean {
  const declared = parameters.filter(({ names }) => names?.includes(name));
  return (
    declared.length > 0 &&
    declared.every(({ type }) => type !== undefined && type !== BoolType && !type.accepts(true))
  );
}

export function parseArguments(main: Code, words: string[]): Capture {
  const parameters = candidatesOf(main).flatMap(parametersOf);
  const positionals: Value[] = [];
  const given = new Map<string, Value[]>();
  const add = (name: string, value: Value): unknown => given.set(name, [...(given.get(name) ?? []), value]);
  let takesOptions = true;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    const option = takesOptions ? /^(--?|:)(\/?)([^-=][^=]*)(?:=(.*))?$/s.exec(word) : null;
    if (takesOptions && word === "--") takesOptions = false;
    else if (option === null) {
      positionals.push(valueOf(word, parameters));
      takesOptions &&= namedAnywhere();
    } else {
      const [, dashes, slash, name, text] = option;
      const suffixed = truthy(setting("numeric-suffix-as-value")) && /^(\D)(\d+)$/.exec(name);
      if (text !== undefined)
        add(name, slash ? negated(valueOf(text, parameters)) : valueOf(text, parameters));
      else if (suffixed) add(suffixed[1], valueOf(suffixed[2], parameters));
      else if (dashes === "-" && truthy(setting("bundling"))) for (const letter of name) add(letter, !slash);
      else if (name.startsWith("no-") && truthy(setting("allow-no"))) add(name.slice(3), false);
      else if (!slash && index + 1 < words.length && needsValue(name, parameters))
        add(name, valueOf(words[++index], parameters));
      else add(name, !slash);
    }
  }

  const named: Named = {};
  for (const [name, values] of given) {
    const declared = parameters.filter(({ names }) => names?.includes(name));
    const isList =
      values.length > 1 || (declared.length > 0 && declared.every((each) => each.name[0] === "@"));
    named[`$${name}`] = isList ? new RakuArray(values) : values[0];
  }
  return new Capture(positionals, given.size > 0 ? named : undefined);
}

/** `--/name=text` is the text, but false. */
function negated(value: Value): Value {
  return typeof value === "boolean" ? !value : mixIntoCopy(value, false);
}
