import { throwError } from "../errors/throw.ts";
import { graphemes } from "../strings/graphemes.ts";

let encoder: TextEncoder | undefined;
let strictDecoder: TextDecoder | undefined;

export function encodeUtf8(text: string): Uint8Array {
  return (encoder ??= new TextEncoder()).encode(text);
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

/** The second byte's range rules out overlong forms, surrogates and what is beyond Unicode. */
function isSequence(bytes: Uint8Array, at: number, end: number): boolean {
  const lead = bytes[at];
  if (end === at + 1) return lead < 0x80;
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let next = at + 2; next < end; next++) if (bytes[next] >> 6 !== 2) return false;
  return bytes[at + 1] >= least && bytes[at + 1] <= most;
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
    if (isSequence(bytes, at, end)) at = end;
    else {
      if (start < at) result += valid(tryDecode(bytes.subarray(start, at)) ?? "");
      result += invalid(at);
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
  const bytes = encodeUtf8(text);
  const mark = encodeUtf8(BYTE_MARK);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const isMark = bytes[at] === mark[0] && mark.every((byte, offset) => bytes[at + offset] === byte);
    const digits = isMark ? String.fromCharCode(bytes[at + 5], bytes[at + 6]) : "";
    const marked = isMark && /[\dA-F]{2}/.test(digits);
    bytes[length++] = marked ? parseInt(digits, 16) : bytes[at];
    if (marked) at += 6;
  }
  return bytes.subarray(0, length);
}
