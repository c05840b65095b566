import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { explaining, UserError } from "../user-error.ts";

const MAX_MEGABYTES = 64;

function firstMalformedLine(bytes: Buffer): number {
  let [line, from] = [1, 0];
  for (let end; (end = bytes.indexOf(10, from)) >= 0 && isUtf8(bytes.subarray(from, end)); from = end + 1)
    line++;
  return line;
}

function decodeUtf16(bytes: Buffer, file: string): string {
  const units = Buffer.from(bytes.subarray(2, bytes.length & ~1));
  const text = (bytes[0] === 0xfe ? units.swap16() : units).toString("utf16le");
  const fault = /\p{Cs}/u.exec(text)?.index ?? (bytes.length % 2 === 1 ? text.length : undefined);
  if (fault === undefined) return text;
  const line = text.slice(0, fault).split("\n").length;
  throw new UserError(`${file}:${line}: error: Malformed UTF-16 at line ${line}`);
}

/** The text of a source file: UTF-8, or UTF-16 if it starts with a byte-order mark. */
export function decodeSource(bytes: Buffer, file: string): string {
  if (bytes.length >= 2 && [0xfeff, 0xfffe].includes(bytes.readUInt16BE())) return decodeUtf16(bytes, file);
  if (isUtf8(bytes)) return bytes.toString("utf8").replace(/^\ufeff/, "");
  const line = firstMalformedLine(bytes);
  throw new UserError(`${file}:${line}: error: Malformed UTF-8 at line ${line}; save the file as UTF-8`);
}

export function readSource(file: string): string {
  const bytes = explaining(`Could not open ${file}`, () => {
    if (statSync(file).size > MAX_MEGABYTES * 2 ** 20)
      throw new UserError(`Could not open ${file}: a source file may be at most ${MAX_MEGABYTES} MB`);
    return readFileSync(file);
  });
  return decodeSource(bytes, file);
}
