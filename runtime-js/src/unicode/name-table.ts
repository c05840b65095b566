// Character names. The compiler uses this too, so it imports nothing of the runtime.
//
// Both tables are rows between bars. A row's first character says how much it shares with the row before.
// CHARACTER_NAMES has a name for each code point in turn: `@N` jumps to N, and a name that is empty or
// ends in `*` (for the code point in hex) holds until the next jump. OTHER_NAMES has `NAME=HEX HEX`.
import { CHARACTER_NAMES, OTHER_NAMES } from "../generated/unicode-data.ts";

interface Names {
  single: Map<number, string>;
  ranges: { from: number; to: number; prefix: string }[];
}

const SYLLABLES = 0xac00;
const SYLLABLE_COUNT = 11172;
let names: Names | undefined;
let byName: Map<string, string> | undefined;

function rowsOf(table: string): string[] {
  let previous = "";
  return table.split("|").map((row) => (previous = previous.slice(0, row.charCodeAt(0) - 35) + row.slice(1)));
}

function readNames(): Names {
  const found: Names = { single: new Map(), ranges: [] };
  let point = 0;
  rowsOf(CHARACTER_NAMES).forEach((row, index, rows) => {
    if (row[0] === "@") point = Number(row.slice(1));
    else if (row.endsWith("*"))
      found.ranges.push({ from: point, to: +rows[index + 1].slice(1), prefix: row.slice(0, -1) });
    else if (row !== "") found.single.set(point++, row);
  });
  return found;
}

export function hexOf(point: number): string {
  return point.toString(16).toUpperCase().padStart(4, "0");
}

function syllableName(index: number): string {
  const lead = "G GG N D DD R M B BB S SS  J JJ C K T P H".split(" ")[Math.floor(index / 588)];
  const vowel = "A AE YA YAE EO E YEO YE O WA WAE OE YO U WEO WE WI YU EU YI I".split(" ")[
    Math.floor(index / 28) % 21
  ];
  const tail = " G GG GS N NJ NH D L LG LM LB LS LT LP LH M B BS S SS NG J C K T P H".split(" ")[index % 28];
  return `HANGUL SYLLABLE ${lead}${vowel}${tail}`;
}

export function nameOfCharacter(point: number): string | undefined {
  if (point >= SYLLABLES && point < SYLLABLES + SYLLABLE_COUNT) return syllableName(point - SYLLABLES);
  names ??= readNames();
  const range = names.ranges.find(({ from, to }) => point >= from && point < to);
  return range ? range.prefix + hexOf(point) : names.single.get(point);
}

function indexNames(): Map<string, string> {
  const index = new Map<string, string>();
  for (const row of rowsOf(OTHER_NAMES)) {
    const [name, points] = row.split("=");
    index.set(
      name.replaceAll(",", ""),
      String.fromCodePoint(...points.split(" ").map((hex) => parseInt(hex, 16))),
    );
  }
  for (const [point, name] of (names ??= readNames()).single) index.set(name, String.fromCodePoint(point));
  return index;
}

/** A name that is computed from its code point. */
function derivedCharacter(name: string): string | undefined {
  if (name.startsWith("HANGUL SYLLABLE ")) {
    for (let index = 0; index < SYLLABLE_COUNT; index++) {
      if (syllableName(index) === name) return String.fromCharCode(SYLLABLES + index);
    }
  }
  const point = parseInt(name.slice(name.lastIndexOf("-") + 1), 16);
  return nameOfCharacter(point) === name ? String.fromCodePoint(point) : undefined;
}

function withSkinTone(name: string): string | undefined {
  const [, emoji = "", tone] = /^(.+): (\S+) SKIN TONE$/.exec(name) ?? [];
  const shade = ["LIGHT", "MEDIUM-LIGHT", "MEDIUM", "MEDIUM-DARK", "DARK"].indexOf(tone);
  return shade < 0
    ? undefined
    : characterNamed(emoji)?.replace(/^(.)\ufe0f?/u, "$1" + String.fromCodePoint(0x1f3fb + shade));
}

/** The text for a name, an alias or the name of a sequence, in any case. It is not normalised. */
export function characterNamed(written: string): string | undefined {
  const name = written.trim().replace(/\s+/g, " ").toUpperCase();
  byName ??= indexNames();
  return byName.get(name) ?? byName.get(`FLAG: ${name}`) ?? derivedCharacter(name) ?? withSkinTone(name);
}
