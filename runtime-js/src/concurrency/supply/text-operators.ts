// The operators that treat a supply's values as the chunks of one text.
import * as dot from "../../generated/dot.ts";
import { valuesOf } from "../../lists/elements.ts";
import { str, truthy } from "../../protocols/coerce.ts";
import { toIndex } from "../../protocols/numeric.ts";
import { charCount, graphemes } from "../../strings/graphemes.ts";
import { options } from "../../values/capture.ts";
import type { MethodTable } from "../../values/core-class.ts";
import { isInt } from "../../values/owners.ts";
import type { Value } from "../../values/value.ts";
import { ChunkDecoder } from "../../io/chunk-decoder.ts";
import { bytesOf } from "../../buffers/blob.ts";
import { head, transform } from "./list-operators.ts";
import { orQuit, type Supply } from "./supply.ts";

/** Splits off the pieces that no later chunk can change, and gives them with the text that is left. */
type Cutter = (text: string, isLast: boolean) => [pieces: Value[], rest: string];

function cut(source: Supply, cutter: Cutter): Supply {
  return source.derive((out) => {
    let held = "";
    const feed = (chunk: Value, isLast: boolean): void => {
      const [pieces, rest] = orQuit(out, () => cutter(held + str(chunk), isLast)) ?? [[], ""];
      held = rest;
      for (const piece of pieces) out.emit(piece);
    };
    return { emit: (chunk) => feed(chunk, false), done: () => (feed("", true), out.done()) };
  });
}

function lineCutter(chomps: boolean): Cutter {
  return (text, isLast) => {
    const lines = text.match(/[^\r\n]*(?:\r\n|[\r\n])|[^\r\n]+/g) ?? [];
    const rest = isLast || text.endsWith("\n") ? "" : (lines.pop() ?? "");
    return [chomps ? lines.map((line) => line.replace(/\r?\n?$/, "")) : lines, rest];
  };
}

function cutWords(text: string, isLast: boolean): [Value[], string] {
  const words = text.match(/\S+/g) ?? [];
  return [words, isLast || /\s$/.test(text) ? "" : (words.pop() ?? "")];
}

function combCutter(matcher: Value): Cutter {
  if (isInt(matcher)) {
    const size = Math.max(toIndex(matcher), 1);
    return (text, isLast) => {
      const pieces = valuesOf(dot.comb(text, size)).map(str);
      return [pieces, isLast || charCount(text) % size === 0 ? "" : (pieces.pop() ?? "")];
    };
  }
  return (text) => {
    const pieces: Value[] = [];
    let end = 0;
    for (const piece of valuesOf(dot.comb(text, matcher))) {
      end = text.indexOf(str(piece), end) + str(piece).length;
      pieces.push(piece);
    }
    return [pieces, text.slice(end)];
  };
}

function splitCutter(needle: Value, skipsEmpty: boolean): Cutter {
  return (text, isLast) => {
    const pieces = valuesOf(dot.split(text, needle)).map(str);
    const rest = isLast ? "" : (pieces.pop() ?? "");
    return [skipsEmpty ? pieces.filter(Boolean) : pieces, rest];
  };
}

/** The last character waits for the next chunk, which may start with marks that belong to it. */
function cutSettled(text: string, isLast: boolean): [Value[], string] {
  const rest = isLast ? "" : (graphemes(text).at(-1) ?? "");
  const settled = text.slice(0, text.length - rest.length);
  return [settled ? [settled.normalize()] : [], rest];
}

export function textOperators(): MethodTable<Supply> {
  const limited = (pieces: Supply, limit: Value | undefined): Supply =>
    limit === undefined ? pieces : head(pieces, limit);
  return {
    lines(self) {
      return cut(self, lineCutter(truthy(options(this).$chomp ?? true)));
    },
    words: (self) => cut(self, cutWords),
    comb: (self, matcher: Value = 1, limit?: Value) => limited(cut(self, combCutter(matcher)), limit),
    split(self, needle: Value, limit?: Value) {
      return limited(cut(self, splitCutter(needle, truthy(options(this)["$skip-empty"] ?? false))), limit);
    },
    encode: (self, ...encoding: Value[]) => transform(self, () => (text) => [dot.encode(text, ...encoding)]),
    decode(self, encoding: Value = "utf8") {
      const chunks = transform(self, (decoder = new ChunkDecoder(str(encoding))) => (blob) => [
        decoder.decode(bytesOf(blob)),
      ]);
      return cut(chunks, cutSettled);
    },
  };
}
