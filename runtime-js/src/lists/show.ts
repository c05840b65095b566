// `gist`, `raku` and `Str` of the collections. Nearly every program ships this file, so it stays small.
import * as dot from "../generated/dot.ts";
import { gist, str, text } from "../protocols/coerce.ts";
import { type Capture, namedEntries } from "../values/capture.ts";
import { Pair, RakuHash, RakuMap } from "../values/hash.ts";
import { RakuArray, RakuList, Seq, Slip } from "../values/list.ts";
import { type Obj, Type } from "../values/object.ts";
import type { Range } from "../values/range.ts";
import { Scalar, val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { iterates, listIterator, pullSome } from "./iterate.ts";
import { slotItem } from "./slots.ts";

const GIST_LIMIT = 100;

/** The collections that are being shown, each with the name it got if it turned out to contain itself. */
const showing = /* @__PURE__ */ new Map<Obj, string>();

function guardCycle(self: Obj, sigil: string, show: () => string): string {
  if (showing.has(self)) {
    const name = showing.get(self) || `${sigil}${self.type.name}_${showing.size}`;
    showing.set(self, name);
    return name;
  }
  showing.set(self, "");
  try {
    const shown = show();
    const name = showing.get(self);
    return name ? (sigil ? `((my ${name}) = ${shown})` : `(\\${name} = ${shown})`) : shown;
  } finally {
    showing.delete(self);
  }
}

/** `.raku` as a program calls it. @helper */
export function rakuMethod(invocant: Item): Value {
  return iterates(val(invocant)) ? rakuOf(invocant) : dot.raku(val(invocant));
}

/** `.raku` of something that may be in a container. @helper */
export function rakuOf(element: Item): string {
  const value = val(element);
  const shown = text(dot.raku(value));
  if (!(
    element instanceof Scalar &&
    (value instanceof RakuList || value instanceof RakuMap || value instanceof Seq)
  ))
    return shown;
  if (shown === "()") return "$( )";
  const isBracketed = /^[[({]/.test(shown) && !/^\(my |\.\w+$/.test(shown);
  return isBracketed ? "$" + shown : /^[@%]|^Empty$/.test(shown) ? shown : `$(${shown})`;
}

function firstElements(self: RakuList, count: number): Item[] {
  return pullSome(listIterator(self), count);
}

function abbreviate(elements: Item[], separator: string): string {
  return elements.map((element, index) => (index < GIST_LIMIT ? gist(element) : "...")).join(separator);
}

/** @method List.gist */
export function listGist(self: RakuList): string {
  return guardCycle(self, "", () => {
    const shown = self.lazy ? "..." : abbreviate(firstElements(self, GIST_LIMIT + 1), " ");
    return self instanceof RakuArray ? `[${shown}]` : `(${shown})`;
  });
}

/** @method List.Str */
export function listStr(self: RakuList): string {
  return guardCycle(self, "", () => {
    const shown = firstElements(self, self.lazy ? self.items.length : Infinity).map((element) =>
      str(val(element)),
    );
    return (self.lazy ? [...shown, "..."] : shown).join(" ");
  });
}

/** @method List.raku */
export function listRaku(self: RakuList): string {
  return guardCycle(self, "@", () => {
    if (self instanceof RakuArray) return arrayRaku(self);
    const lazy = self.lazy;
    const elements = firstElements(self, lazy ? GIST_LIMIT : Infinity);
    const shown = elements.map(rakuOf).join(", ");
    if (lazy) return `(${shown}${self.pending ? "..." : ""}).lazy`;
    const listed = `(${shown}${elements.length === 1 ? "," : ""})`;
    return self instanceof Slip ? (shown ? "slip" + listed : "Empty") : listed;
  });
}

function arrayRaku(self: RakuArray): string {
  if (self.lazy) return "[...]";
  const values = firstElements(self, Infinity).map(val);
  const shown = values.map(rakuOf).join(", ") + (values.length === 1 && iterates(values[0]) ? "," : "");
  return self.type.name.endsWith("]") ? `${self.type.name}.new(${shown})` : `[${shown}]`;
}

/** @method Seq.gist */
export function seqGist(self: Seq): string {
  return listGist(self.cache());
}

/** @method Seq.Str */
export function seqStr(self: Seq): string {
  return listStr(self.cache());
}

/** @method Seq.raku */
export function seqRaku(self: Seq): string {
  return self.source || self.cached ? listRaku(self.cache()) + ".Seq" : "Seq.new()";
}

/** @method Range.gist @method Range.raku */
export function rangeRaku(self: Range): string {
  return self.format();
}

/** @method Range.Str */
export function rangeStr(self: Range): string {
  return self.text();
}

export function sortedPairs(self: RakuMap): Pair[] {
  return [...self.entries]
    .sort((a, b) => self.compareSlots(a[0], b[0]))
    .map(([slot, value]) => new Pair(self.keyAt(slot), self instanceof RakuHash ? slotItem(value) : value));
}

/** @method Map.gist */
export function mapGist(self: RakuMap): string {
  return guardCycle(self, "", () => {
    const shown = abbreviate(sortedPairs(self).slice(0, GIST_LIMIT + 1), ", ");
    return self instanceof RakuHash ? `{${shown}}` : `${self.type.name}.new((${shown}))`;
  });
}

/** @method Map.Str */
export function mapStr(self: RakuMap): string {
  return guardCycle(self, "", () => sortedPairs(self).map(pairStr).join("\n"));
}

/** @method Map.raku */
export function mapRaku(self: RakuMap): string {
  return guardCycle(self, "%", () => {
    const isHash = self instanceof RakuHash;
    const shown = sortedPairs(self).map((pair) => pairCode(pair, isHash));
    if (!isHash) return `${self.type.name}.new${shown.length > 0 ? `((${shown.join(",")}))` : ""}`;
    return self.declaration(shown.join(", "));
  });
}

/** @method Pair.gist */
export function pairGist({ key, value }: Pair): string {
  return `${key instanceof Pair ? `(${gist(key)})` : gist(key)} => ${gist(value)}`;
}

/** @method Pair.Str */
export function pairStr({ key, value }: Pair): string {
  return `${str(key)}\t${str(val(value))}`;
}

/** @method Pair.raku */
export function pairRaku(self: Pair): string {
  return guardCycle(self, "$", () => pairCode(self, false));
}

function pairCode({ key, value }: Pair, inContainer: boolean): string {
  if (typeof key === "string" && /^[\p{L}_][\p{L}\p{Nd}_]*(?:['-][\p{L}_][\p{L}\p{Nd}_]*)*$/u.test(key)) {
    return typeof value === "boolean" && !inContainer
      ? `:${value ? "" : "!"}${key}`
      : `:${key}(${rakuOf(value)})`;
  }
  return `${key instanceof Pair || key instanceof Type ? `(${rakuOf(key)})` : rakuOf(key)} => ${rakuOf(value)}`;
}

export function namedPairs(self: Capture): Pair[] {
  return namedEntries(self.named)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, value]) => new Pair(name, value));
}

/** @method Capture.gist @method Capture.raku */
export function captureRaku(self: Capture): string {
  const positionals = self.positionals.map((element) => {
    const value = val(element);
    return value instanceof Pair ? `${rakuOf(value.key)} => ${rakuOf(value.value)}` : rakuOf(element);
  });
  return `\\(${[...positionals, ...namedPairs(self).map((pair) => pairCode(pair, true))].join(", ")})`;
}

/** @method Capture.Str */
export function captureStr(self: Capture): string {
  return listStr(new RakuList([...self.positionals, ...namedPairs(self)]));
}
