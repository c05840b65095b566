// Character names. runtime-js/src/unicode/name-table.ts describes the formats.
import { unicodeAliases, unicodeBaseName, unicodeSequenceName } from "unicode-name";

const hex = (point) => point.toString(16).toUpperCase().padStart(4, "0");

function frontCoded(rows) {
  let previous = "";
  const encode = (row) => {
    let shared = 0;
    while (shared < Math.min(row.length, 90) && row[shared] === previous[shared]) shared++;
    previous = row;
    return String.fromCharCode(35 + shared) + row.slice(shared);
  };
  return rows.map(encode).join("|");
}

export async function nameTables() {
  const rows = [];
  const aliases = [];
  let previous = "";
  for (let point = 0; point < 0xe01f0; point = point === 0x3ffff ? 0xe0000 : point + 1) {
    const written = point >= 0xac00 && point <= 0xd7a3 ? "" : (unicodeBaseName(point) ?? "");
    const name = written.replace(new RegExp(`-${hex(point)}$`), "-*");
    if (name !== previous)
      rows.push(...(previous === "" || previous.endsWith("*") ? [`@${point}`] : []), name);
    previous = name;
    for (const alias of Object.values(unicodeAliases(point) ?? {}).flat())
      aliases.push(`${alias}=${hex(point)}`);
  }

  // The package can name a sequence, but lists them only in its data.
  const { default: data } = await import(new URL("sequence_name.js", import.meta.resolve("unicode-name")));
  const sequences = Object.keys(data.SEQUENCES)
    .filter((text) => !/^.[\ufe00-\ufe0f\u{e0100}-\u{e01ef}\u180b-\u180f]$/u.test(text))
    .map((text) => [unicodeSequenceName(text), [...text].map((char) => hex(char.codePointAt(0))).join(" ")])
    .filter(([name]) => !name.includes("SKIN TONE"))
    .map(([name, points]) => `${name.replace(/ \(.*\)$/, "")}=${points}`);
  return {
    CHARACTER_NAMES: frontCoded([...rows, ""]),
    OTHER_NAMES: frontCoded([...aliases, ...sequences].sort()),
  };
}
