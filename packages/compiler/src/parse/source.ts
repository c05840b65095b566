import { overLimit } from "../diagnostics/catalogue.ts";
import { CompileError } from "../diagnostics/compile-error.ts";

const maxMegabytes = 16;

function checkSize(size: number): void {
  if (size <= maxMegabytes * 2 ** 20) return;
  const { type, message } = overLimit("The source is too large", `${maxMegabytes} MB`);
  throw new CompileError({ from: 0, to: 0 }, type, message);
}

/** The text that is compiled: no byte-order mark, "\n" line ends, NFC. Cleaning it again changes nothing. */
export function cleanSource(text: string): string {
  checkSize(text.length);
  // A lone CR ends a line only where nothing else does.
  const lineEnd = text.includes("\n") ? /(?<!\r)\r+\n/g : /\r/g;
  return text
    .replace(/^\ufeff+/, "")
    .replace(lineEnd, "\n")
    .normalize("NFC");
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "UTF-16LE";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "UTF-16BE" : "UTF-8";
}

/** The text before the first malformed sequence. */
function validPrefix(bytes: Uint8Array, encoding: string): string {
  let text = "";
  for (let low = 0, high = bytes.length; low < high;) {
    const middle = (low + high + 1) >> 1;
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true });
      low = middle;
    } catch {
      high = middle - 1;
    }
  }
  return text;
}

/** The clean text of a source file, which is UTF-8, or UTF-16 with a byte-order mark. Throws a CompileError. */
export function decodeSource(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    checkSize(bytes.length);
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    if (cause instanceof CompileError) throw Object.assign(cause, { origin: { file, source: "" } });
    const from = cleanSource(validPrefix(bytes, encoding)).length;
    const message = `Malformed ${encoding}: save the file as UTF-8`;
    const error = new CompileError({ from, to: from + 1 }, "X::AdHoc", message);
    error.origin = { file, source: cleanSource(new TextDecoder(encoding).decode(bytes)) };
    throw error;
  }
  return cleanSource(text);
}
