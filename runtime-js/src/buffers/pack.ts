import { throwError } from "../errors/throw.ts";
import { flatValues } from "../lists/flatten.ts";
import { str } from "../protocols/coerce.ts";
import { toInt } from "../protocols/numeric.ts";
import { RakuList } from "../values/list.ts";
import { normalizeInt } from "../values/number.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { readUnsigned, writeUnsigned } from "./binary.ts";
import { BufType } from "./blob-types.ts";
import { blobOfValues, bytesOf, isBlob } from "./blob.ts";
import { encodeUtf8 } from "./utf8.ts";

/** The size of each integer directive. Only `n` and `N` are big-endian. */
const SIZES: Record<string, number | undefined> = { C: 1, S: 2, v: 2, n: 2, L: 4, V: 4, N: 4, Q: 8 };

/** Each directive's letter, and its count: `Infinity` for a star. */
function directivesOf(template: Value): [letter: string, count: number][] {
  return Array.from(str(template).matchAll(/([a-z])(\d+|\*)?/gi), ([, directive, count = "1"]) => {
    if (!(directive in SIZES) && !"AaZHx".includes(directive)) {
      throwError("X::Buf::Pack", `Unrecognized directive '${directive}'`, { directive });
    }
    return [directive, count === "*" ? Infinity : Number(count)];
  });
}

function packText(letter: string, count: number, value: Value): number[] {
  if (letter === "H")
    return (str(value).match(/..?/g) ?? []).map((pair) => parseInt(pair.padEnd(2, "0"), 16));
  const char = letter === "A" ? /[^\0-~\x7f]/u.exec(str(value))?.[0] : undefined;
  if (char !== undefined) {
    throwError(
      "X::Buf::Pack::NonASCII",
      `non-ASCII character '${char}' while processing an 'A' template in pack`,
      { char },
    );
  }
  const bytes = isBlob(value) ? bytesOf(value) : encodeUtf8(str(value));
  const length = count === Infinity ? bytes.length + Number(letter === "Z") : count;
  return Array.from({ length }, (_, at) =>
    letter === "Z" && at === length - 1 ? 0 : (bytes[at] ?? (letter === "A" ? 32 : 0)),
  );
}

/** @sub pack @raw */
export function pack(template: Item, ...args: Item[]): Value {
  const values = flatValues(args);
  let next = 0;
  const parts = directivesOf(val(template)).flatMap(([letter, count]) => {
    const size = SIZES[letter];
    if (letter === "x") return Array<number>(count === Infinity ? 0 : count).fill(0);
    if (size === undefined) return packText(letter, count, values[next++] ?? "");
    const bytes = new Uint8Array(size * (count === Infinity ? Math.max(values.length - next, 0) : count));
    for (let at = 0; at < bytes.length; at += size) {
      writeUnsigned(
        bytes.subarray(at, at + size),
        BigInt(toInt(values[next++] ?? 0)),
        !"nN".includes(letter),
      );
    }
    return [...bytes];
  });
  return blobOfValues(BufType, parts);
}

/** One field comes alone, and several in a List. @sub unpack */
export function unpack(blob: Value, template: Value): Value {
  let rest = bytesOf(blob);
  const take = (count: number): Uint8Array => {
    const taken = rest.subarray(0, count);
    rest = rest.subarray(taken.length);
    return taken;
  };
  const fields: Value[] = [];
  for (const [letter, count] of directivesOf(template)) {
    const size = SIZES[letter];
    if (letter === "x") take(count);
    else if (letter === "H")
      fields.push(Array.from(take(count), (byte) => byte.toString(16).padStart(2, "0")).join(""));
    else if (size === undefined)
      fields.push(Array.from(take(count), (byte) => String.fromCharCode(byte)).join(""));
    for (let left = count; size !== undefined && left > 0 && rest.length >= size; left--) {
      fields.push(normalizeInt(readUnsigned(take(size), !"nN".includes(letter))));
    }
  }
  return fields.length === 1 ? fields[0] : new RakuList(fields);
}
