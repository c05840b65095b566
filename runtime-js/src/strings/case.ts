import { str } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { options } from "../values/capture.ts";
import { val } from "../values/scalar.ts";
import type { Nameds, Value } from "../values/value.ts";
import { normalize } from "./normal-form.ts";
import { graphemeEnd, graphemes } from "./graphemes.ts";

/** Where a ligature becomes several letters, its marks go on the first. */
function expandCase(text: string, change: (text: string) => string): string {
  const changed = change(text);
  if (changed.length === text.length) return normalize(changed);
  const expand = (_: string, ligature: string, marks: string): string =>
    change(ligature).replace(/./, "$&" + marks);
  return normalize(change(text.replace(/([ß\ufb00-\ufb06])(\p{M}+)/gu, expand)));
}

function upper(text: string): string {
  return text.toUpperCase();
}

/** @method Cool.uc @sub uc */
export function uc(self: Value): string {
  return expandCase(str(self), upper);
}

/** @method Cool.lc @sub lc */
export function lc(self: Value): string {
  return normalize(str(self).toLowerCase());
}

function foldCharacter(char: string): string {
  // Cherokee alone folds to its capitals.
  return /\p{sc=Cher}/u.test(char) ? char.toUpperCase() : char.toLowerCase().toUpperCase().toLowerCase();
}

/** @method Cool.fc @sub fc */
export function fc(self: Value): string {
  const text = str(self);
  return /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : expandCase(text, (part) => part.replace(/\p{CWCF}/gu, foldCharacter));
}

/** Four digraphs, each in upper, title and lower case. */
const DIGRAPHS = "ǄǅǆǇǈǉǊǋǌǱǲǳ";

function titleCase(grapheme: string): string {
  if (grapheme < "\x80" && grapheme.length < 2) return grapheme.toUpperCase();
  const [base, ...marks] = grapheme.normalize("NFD");
  if (!/\p{CWT}/u.test(base)) return grapheme;
  const digraph = DIGRAPHS.indexOf(base);
  const capital = base.toUpperCase().replace(/(?<=\p{Lu})\p{Lu}+/u, (rest) => rest.toLowerCase());
  const [first, ...rest] = digraph < 0 ? capital : DIGRAPHS[digraph - (digraph % 3) + 1];
  return [first, ...marks, ...rest].join("").normalize();
}

/** @method Cool.tc @sub tc */
export function tc(self: Value): string {
  const text = str(self);
  const end = graphemeEnd(text, 0);
  return titleCase(text.slice(0, end)) + text.slice(end);
}

/** @method Cool.tclc @sub tclc */
export function tclc(self: Value): string {
  const text = str(self);
  const end = graphemeEnd(text, 0);
  const first = text.slice(0, end);
  // A final sigma is only seen as one after the letter before it.
  return normalize(titleCase(first) + text.toLowerCase().slice(first.toLowerCase().length));
}

/** @method Cool.wordcase @sub wordcase */
export function wordcase(this: Nameds, self: Value): string {
  const { $filter: filter, $where: where = true } = options(this);
  const change = (word: string): string =>
    typeof filter === "function" ? str(val(filter(word))) : tclc(word);
  const words = /[\p{L}_][\p{L}\p{M}\p{Nd}_]*(?:['-][\p{L}_][\p{L}\p{M}\p{Nd}_]*)*/gu;
  return normalize(str(self).replace(words, (word) => (accepts(where, word) ? change(word) : word)));
}

/** Pairs each grapheme with the pattern's. The pattern's last one serves for all that remain. */
function followPattern(self: Value, pattern: Value, apply: (char: string, model: string) => string): string {
  const models = graphemes(str(pattern));
  if (models.length === 0) return str(self);
  const changed = graphemes(str(self)).map((char, index) =>
    apply(char, models[Math.min(index, models.length - 1)]),
  );
  return normalize(changed.join(""));
}

/** @method Cool.samecase @sub samecase */
export function samecase(self: Value, pattern: Value): string {
  return followPattern(self, pattern, (char, model) =>
    /^\p{Upper}/u.test(model) ? char.toUpperCase() : /^\p{Lower}/u.test(model) ? char.toLowerCase() : char,
  );
}

/** A grapheme without its marks. */
export function baseOf(grapheme: string): string {
  return [...grapheme.normalize("NFD")][0];
}

/** @method Cool.samemark @sub samemark */
export function samemark(self: Value, pattern: Value): string {
  return followPattern(
    self,
    pattern,
    (char, model) => baseOf(char) + model.normalize("NFD").slice(baseOf(model).length),
  );
}
