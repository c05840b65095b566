import { PROPERTIES } from "../generated/unicode-data.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { characterOf, codePointsOf } from "../strings/basics.ts";
import { fc, lc, tc, uc } from "../strings/case.ts";
import { type Seq, seqOf } from "../values/list.ts";
import { isStr } from "../values/owners.ts";
import type { Value } from "../values/value.ts";
import { nameOrLabel } from "./names.ts";
import { numericValueOf } from "./numerals.ts";
import { looseName, PropertyTable } from "./property-table.ts";
import { aboutCharacter } from "./subject.ts";

type Property = PropertyTable | ((point: number) => Value);

let makers: Map<string, () => Property> | undefined;
const properties = /* @__PURE__ */ new Map<string, Property | undefined>();

function listProperties(): Map<string, () => Property> {
  const found = new Map<string, () => Property>();
  const add = (names: string, make: () => Property): void => {
    for (const name of names.split("=")) found.set(looseName(name), make);
  };
  for (const encoded of PROPERTIES.split("\n")) {
    const names = encoded.slice(0, encoded.indexOf("!"));
    add(names, () => {
      const table = new PropertyTable(encoded);
      if (!/^(bmg|bpb)=/.test(names)) return table;
      return (point) => table.at(point)[0].replace(/.+/, (hex) => characterOf(parseInt(hex, 16)));
    });
  }
  add("na=Name", () => nameOrLabel);
  add("nv=Numeric_Value", () => numericValueOf);
  add("isc=ISO_Comment", () => () => "");
  const mappings = {
    "uc=Uppercase_Mapping": uc,
    "lc=Lowercase_Mapping": lc,
    "tc=Titlecase_Mapping": tc,
    "cf=Case_Folding": fc,
  };
  for (const [names, map] of Object.entries(mappings)) {
    const full = (point: number): string => map(characterOf(point));
    add(names, () => full);
    add(
      "s" + names.replace("=", "=Simple_"),
      () => (point) => ([...full(point)].length > 1 ? characterOf(point) : full(point)),
    );
  }
  return found;
}

function propertyNamed(name: string): Property | undefined {
  if (!properties.has(name)) properties.set(name, (makers ??= listProperties()).get(looseName(name))?.());
  return properties.get(name);
}

function valueOf(property: Property, point: number): Value {
  if (typeof property === "function") return property(point);
  return property.isBinary ? property.at(point)[0] === "Y" : property.at(point)[0];
}

const CATEGORY_GROUPS: Record<string, string | undefined> = {
  letter: "l",
  mark: "m",
  combiningmark: "m",
  number: "n",
  punctuation: "p",
  punct: "p",
  symbol: "s",
  separator: "z",
  other: "c",
};

function inCategoryGroup(category: string, group: string): boolean {
  if (group === "lc" || group === "l&" || group === "casedletter") return /L[ult]/.test(category);
  return category[0].toLowerCase() === (CATEGORY_GROUPS[group] ?? group);
}

function hasValue(property: Property | undefined, point: number, written: string): boolean {
  if (!(property instanceof PropertyTable)) return property !== undefined && str(property(point)) === written;
  const wanted = looseName(written);
  const aliases = property.at(point);
  if (aliases.some((alias) => looseName(alias) === wanted)) return true;
  return property.values[0][0] === "Cn" && inCategoryGroup(aliases[0], wanted);
}

/**
 * Without a value, `name` is a category, a binary property, a script or `In` and a block.
 * With one, it is a property: a string must name its value, and anything else is smartmatched.
 */
export function matchesProperty(point: number, name: string, value?: Value): boolean {
  const property = propertyNamed(name);
  if (value !== undefined && property !== undefined) {
    return isStr(value) ? hasValue(property, point, str(value)) : accepts(value, valueOf(property, point));
  }
  if (value !== undefined) return matchesProperty(point, name) === truthy(value);
  if (property instanceof PropertyTable && property.isBinary) return valueOf(property, point) === true;
  const loose = looseName(name);
  if (loose === "any" || loose === "ascii") return loose === "any" || point < 0x80;
  if (loose === "assigned") return !hasValue(propertyNamed("gc"), point, "Cn");
  if (hasValue(propertyNamed("gc"), point, name) || hasValue(propertyNamed("sc"), point, name)) return true;
  return [loose, loose.replace(/^in/, "")].some((block) => hasValue(propertyNamed("blk"), point, block));
}

function propertyAt(point: number, name: string): Value {
  const property = propertyNamed(name);
  return property ? valueOf(property, point) : Number(matchesProperty(point, name));
}

/** @method Cool.uniprop @sub uniprop */
export function uniprop(self: Value, name: Value = "gc"): Value {
  return aboutCharacter("uniprop", self, (point) => propertyAt(point, str(name)));
}

/** @method Cool.uniprops @sub uniprops */
export function uniprops(self: Value, name: Value = "gc"): Seq {
  return seqOf(codePointsOf(str(self)).map((point) => propertyAt(point, str(name))));
}

/** @method Cool.unimatch @sub unimatch */
export function unimatch(self: Value, value: Value, name?: Value): Value {
  return aboutCharacter("unimatch", self, (point) =>
    name === undefined ? matchesProperty(point, str(value)) : matchesProperty(point, str(name), str(value)),
  );
}
