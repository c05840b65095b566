import { throwError } from "../errors/throw.ts";
import { graphemes } from "../strings/graphemes.ts";

let strictDecoder: TextDecoder | undefined;

export function encodeUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** The text, with any byte-order mark kept, or `undefined` for bytes that are not UTF-8. */
function tryDecode(bytes: Uint8Array): string | undefined {
  try {
    return (strictDecoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch {
    return undefined;
  }
}

function announcedLength(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : Math.clz32(~lead << 24);
}

/** Decodes each valid stretch with `valid`, and each other byte with `invalid`. */
function decodeStretches(
  bytes: Uint8Array,
  valid: (text: string) => string,
  invalid: (at: number) => string,
): string {
  const whole = tryDecode(bytes);
  if (whole !== undefined) return valid(whole);
  let result = "";
  let start = 0;
  for (let at = 0; at < bytes.length;) {
    const end = at + announcedLength(bytes[at]);
    if (bytes[at] < 0x80 || tryDecode(bytes.subarray(at, end)) !== undefined) at = end;
    else {
      result += valid(tryDecode(bytes.subarray(start, at)) ?? "") + invalid(at);
      start = ++at;
    }
  }
  return result + valid(tryDecode(bytes.subarray(start)) ?? "");
}

function hex(byte: number): string {
  return byte.toString(16).padStart(2, "0");
}

function malformed(bytes: Uint8Array, at: number): never {
  const rest = bytes.subarray(at + 1);
  if (at + announcedLength(bytes[at]) > bytes.length && rest.every((byte) => byte >> 6 === 2)) {
    return throwError("X::AdHoc", "Malformed termination of UTF-8 string");
  }
  const lines = (tryDecode(bytes.subarray(0, at)) ?? "").split("\n");
  const near = Array.from(bytes.subarray(at, at + 2), hex).join(" ");
  const column = [...lines[lines.length - 1]].length + 1;
  return throwError("X::AdHoc", `Malformed UTF-8 near bytes ${near} at line ${lines.length} col ${column}`);
}

export function decodeUtf8(bytes: Uint8Array, replacement?: string): string {
  const text = decodeStretches(bytes, String, (at) => replacement ?? malformed(bytes, at));
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

// utf8-c8 round-trips any bytes. One that would be lost becomes this mark and two hex digits.
const BYTE_MARK = "\u{10fffd}x";

function markByte(byte: number): string {
  return BYTE_MARK + hex(byte).toUpperCase();
}

/** Normalising would change the bytes, and so would a real U+10FFFD that reads as a mark. */
function survives(text: string): boolean {
  return text.normalize() === text && !text.includes("\u{10fffd}");
}

function markUnstable(text: string): string {
  if (survives(text)) return text;
  const mark = (char: string): string =>
    survives(char) ? char : Array.from(encodeUtf8(char), markByte).join("");
  return graphemes(text).map(mark).join("");
}

export function decodeUtf8Clean(bytes: Uint8Array): string {
  return decodeStretches(bytes, markUnstable, (at) => markByte(bytes[at]));
}

export function encodeUtf8Clean(text: string): Uint8Array {
  const parts = text.split(/\u{10fffd}x([\dA-F]{2})/u);
  return Uint8Array.from(
    parts.flatMap((part, index) => (index % 2 ? parseInt(part, 16) : [...encodeUtf8(part)])),
  );
}
