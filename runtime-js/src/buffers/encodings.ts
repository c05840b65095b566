import { throwError } from "../errors/throw.ts";
import { normalize } from "../strings/normal-form.ts";
import { decodeUtf8, decodeUtf8Clean, encodeUtf8, encodeUtf8Clean } from "./utf8.ts";

/** With a `replacement`, it stands in for what cannot be converted; without one, that is an error. */
export interface Codec {
  /** The canonical name first. */
  names: string[];
  encode(text: string, replacement?: string): Uint8Array;
  decode(bytes: Uint8Array, replacement?: string): string;
}

/** A codec that looks up each character. `charOf` takes a byte, or two as one number, high first. */
function tableCodec(
  names: string,
  label: string,
  charOf: (code: number) => string | undefined,
  wide = false,
): Codec {
  let codes: Map<string, number> | undefined;
  const invert = (): Map<string, number> => {
    const inverse = new Map<string, number>();
    for (let code = wide ? 0xfefe : 0xff; code >= 0; code = code === 0x8140 ? 0xff : code - 1) {
      inverse.set(charOf(code) ?? "", code);
    }
    return inverse;
  };
  const encode = (text: string, replacement?: string): Uint8Array => {
    const bytes: number[] = [];
    for (const char of text) {
      const code = (codes ??= invert()).get(char);
      if (code !== undefined) bytes.push(...(code > 0xff ? [code >> 8, code & 0xff] : [code]));
      else if (replacement !== undefined) bytes.push(...encode(replacement));
      else
        throwError(
          "X::AdHoc",
          `Error encoding ${label} string: could not encode codepoint ${char.codePointAt(0)}`,
        );
    }
    return Uint8Array.from(bytes);
  };
  const decode = (bytes: Uint8Array, replacement?: string): string => {
    let text = "";
    for (let at = 0; at < bytes.length; at++) {
      let char = charOf(bytes[at]);
      if (char === undefined && wide && at + 1 < bytes.length) {
        char = charOf((bytes[at] << 8) | bytes[at + 1]);
        if (char !== undefined) at++;
      }
      text +=
        char ??
        replacement ??
        throwError("X::AdHoc", `Will not decode invalid ${label} (byte ${bytes[at]} found)`);
    }
    return text;
  };
  return { names: names.split(" "), encode, decode };
}

/** Reads a legacy encoding's table out of the engine's decoder. */
function engineTable(
  encoding: string,
  isValid: (code: number) => boolean = () => true,
): (code: number) => string | undefined {
  const chars = new Map<number, string>();
  let decoder: TextDecoder | undefined;
  return (code) => {
    if (code < 0x80) return String.fromCharCode(code);
    if (!isValid(code)) return undefined;
    let char = chars.get(code);
    if (char === undefined) {
      decoder ??= new TextDecoder(encoding);
      chars.set(
        code,
        (char = decoder.decode(code > 0xff ? Uint8Array.of(code >> 8, code) : Uint8Array.of(code))),
      );
    }
    return char.length === 1 && char !== "\ufffd" ? char : undefined;
  };
}

/** UTF-16 or UTF-32. Without a byte order of its own it follows a mark, and is otherwise little-endian. */
function unitCodec(names: string, size: 2 | 4, order?: "little" | "big"): Codec {
  const encode = (text: string): Uint8Array => {
    const units = size === 2 ? text.split("") : [...text];
    const view = new DataView(new ArrayBuffer(units.length * size));
    const write = size === 2 ? "setUint16" : "setUint32";
    units.forEach((unit, index) => view[write](index * size, unit.codePointAt(0) ?? 0, order !== "big"));
    return new Uint8Array(view.buffer);
  };
  const decode = (bytes: Uint8Array, replacement?: string): string => {
    const bad = (why: string): string =>
      replacement ?? throwError("X::AdHoc", `Malformed UTF-${size * 8}; ${why}`);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const read = size === 2 ? "getUint16" : "getUint32";
    const hasMark = (little: boolean): boolean =>
      !order && bytes.length >= size && view[read](0, little) === 0xfeff;
    const little = order !== "big" && !hasMark(false);
    let text = "";
    for (let at = hasMark(little) ? size : 0; at < bytes.length; at += size) {
      if (at + size > bytes.length) text += bad(`odd number of bytes (${bytes.length})`);
      else if (view[read](at, little) > 0x10ffff) text += bad("code point out of range");
      else text += String.fromCodePoint(view[read](at, little));
    }
    return text.replace(/\p{Cs}/gu, () => bad("incomplete surrogate pair"));
  };
  return { names: names.split(" "), encode, decode };
}

/** The engine decodes its four-byte forms, which cover all of Unicode in the order of a table it does not expose. */
function gb18030Codec(): Codec {
  const table = tableCodec("gb18030", "GB18030", engineTable("gb18030"), true);
  const fourBytes = (index: number): number[] =>
    [
      index / 12600 + 0x81,
      ((index / 1260) % 10) + 0x30,
      ((index / 10) % 126) + 0x81,
      (index % 10) + 0x30,
    ].map(Math.floor);
  const decode = (bytes: Uint8Array, replacement?: string): string =>
    new TextDecoder("gb18030")
      .decode(bytes)
      .replace(/\ufffd/g, () => replacement ?? throwError("X::AdHoc", "Will not decode invalid GB18030"));
  let basicPlane: string | undefined;
  const encodeChar = (char: string, replacement?: string): number[] => {
    if (char.length > 1) return fourBytes((char.codePointAt(0) ?? 0) - 0x10000 + 189000);
    const short = table.encode(char, "");
    if (short.length > 0) return [...short];
    basicPlane ??= decode(
      Uint8Array.from(Array.from({ length: 39420 }, (_, index) => fourBytes(index)).flat()),
      "\ufffd",
    );
    if (basicPlane.includes(char)) return fourBytes(basicPlane.indexOf(char));
    return [...(replacement === undefined ? table.encode(char) : encode(replacement))];
  };
  const encode = (text: string, replacement?: string): Uint8Array =>
    Uint8Array.from([...text].flatMap((char) => encodeChar(char, replacement)));
  return { names: table.names, encode, decode };
}

/** Bytes 0x80 to 0x9F. Some engines decode this encoding as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function makeCodecs(): Codec[] {
  const latin = (code: number): string => String.fromCharCode(code);
  const inGb2312 = (code: number): boolean => code >= 0xa1a1 && code < 0xf800 && (code & 0xff) >= 0xa1;
  return [
    { names: ["utf8", "utf-8"], encode: encodeUtf8, decode: decodeUtf8 },
    { names: ["utf8-c8", "utf-8-c8"], encode: encodeUtf8Clean, decode: decodeUtf8Clean },
    unitCodec("utf16 utf-16", 2),
    unitCodec("utf16le utf-16le utf16-le utf-16-le", 2, "little"),
    unitCodec("utf16be utf-16be utf16-be utf-16-be", 2, "big"),
    unitCodec("utf32 utf-32", 4),
    tableCodec("ascii", "ASCII", (code) => (code < 0x80 ? latin(code) : undefined)),
    tableCodec(
      "iso-8859-1 iso_8859-1:1987 iso_8859-1 iso-ir-100 latin1 latin-1 csisolatin1 l1 ibm819 cp819",
      "Latin-1",
      latin,
    ),
    tableCodec(
      "windows-1252 windows1252",
      "Windows-1252",
      (code) => WINDOWS_1252[code - 0x80] ?? latin(code),
    ),
    tableCodec("windows-1251 windows1251", "Windows-1251", engineTable("windows-1251")),
    tableCodec("windows-932 windows932", "Shift-JIS", engineTable("shift_jis"), true),
    tableCodec("gb2312", "GB2312", engineTable("gb18030", inGb2312), true),
    gb18030Codec(),
  ];
}

let codecs: Codec[] | undefined;

/** The built-in codec with this name, in any case. */
export function findCodec(name: string): Codec | undefined {
  const wanted = name.toLowerCase();
  return (codecs ??= makeCodecs()).find(({ names }) => names.includes(wanted));
}

export function unknownEncoding(name: string): never {
  return throwError("X::Encoding::Unknown", `Unknown string encoding '${name}'`, { name });
}

export function codecOf(name: string): Codec {
  return findCodec(name) ?? unknownEncoding(name);
}

export function encodeText(text: string, encoding = "utf8", replacement?: string): Uint8Array {
  return codecOf(encoding).encode(text, replacement);
}

/** Gives text in NFC. */
export function decodeBytes(bytes: Uint8Array, encoding = "utf8", replacement?: string): string {
  return normalize(codecOf(encoding).decode(bytes, replacement));
}
