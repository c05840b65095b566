import { describe, expect, it } from "vitest";
import { compareStrings } from "./compare.ts";
import { joinText } from "./normal-form.ts";
import {
  charCount,
  charToUnitIndex,
  graphemes,
  isBoundary,
  sliceChars,
  unitToCharIndex,
} from "./graphemes.ts";
import { isPlain } from "./plain.ts";

const segmenter = new Intl.Segmenter();
const segments = (text: string): string[] => Array.from(segmenter.segment(text), ({ segment }) => segment);

/** One or two of each class that the rules for grapheme breaks and for composition tell apart. */
const SAMPLES = [
  ..."aeZ 9\r\n\0\xadéя日",
  ..."\u0301\u0323\u0338\u200c\u200d\ufe0f\u0903\u102b\u0e33\u0600",
  ..."\u1100\u1161\u11a8가각\u0915\u0937\u094d\u093c\u0b47\u0b3e\u304b\u3099",
  ..."👩💻©\u{1f3fd}\u{1f1eb}\u{1f1f7}\u{e0067}𝄞\uffff",
];

/** A seeded source of integers below a limit. */
function seeded(seed: number): (limit: number) => number {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}

function randomText(random: (limit: number) => number, longest: number): string {
  const length = random(longest + 1);
  const plain = random(3) === 0;
  return Array.from({ length }, () => SAMPLES[random(plain ? 5 : SAMPLES.length)])
    .join("")
    .normalize();
}

describe("strings against Intl.Segmenter", () => {
  it("split, count, index and slice by the same graphemes", () => {
    const random = seeded(1);
    for (let round = 0; round < 3000; round++) {
      const text = randomText(random, round % 10 === 0 ? 200 : 10);
      const expected = segments(text);
      const [from, to] = [random(expected.length + 1), random(expected.length + 2)];
      const offset = expected.slice(0, from).join("").length;
      expect(graphemes(text)).toEqual(expected);
      expect(charCount(text)).toBe(expected.length);
      expect(sliceChars(text, from, to)).toBe(expected.slice(from, to).join(""));
      expect([charToUnitIndex(text, from), unitToCharIndex(text, offset)]).toEqual([offset, from]);
      expect(isBoundary(text, offset + 1)).toBe((expected[from]?.length ?? 1) === 1);
    }
  });

  it("stay in NFC, and keep their count, as they grow at either end", () => {
    const random = seeded(2);
    for (let round = 0; round < 60; round++) {
      let text = "a".repeat(random(200));
      for (let step = 0; step < 30; step++) {
        const more = random(4) === 0 ? randomText(random, 3) : "ab";
        const [left, right] = random(3) === 0 ? [more, text] : [text, more];
        text = joinText(left, right);
        expect(text).toBe((left + right).normalize());
        if (random(2) === 0) expect(charCount(text)).toBe(segments(text).length);
      }
    }
  });

  it("keep their graphemes as they shrink from the start", () => {
    const random = seeded(4);
    for (let round = 0; round < 30; round++) {
      for (let text = randomText(random, 300); text !== ""; text = [...text].slice(1 + random(9)).join("")) {
        expect(graphemes(text)).toEqual(segments(text));
      }
    }
  });

  it("call a character plain only if it stands alone beside any other plain one", () => {
    const plain = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).filter(isPlain);
    for (let at = 0; at < plain.length; at += 100) {
      const doubled = plain.slice(at, at + 100).flatMap((char) => [char, char]);
      expect(segments(doubled.join("")).length).toBe(doubled.length);
    }
  });

  it("sort by code point", () => {
    const random = seeded(3);
    for (let round = 0; round < 2000; round++) {
      const [left, right] = [randomText(random, 2), randomText(random, 2)];
      expect(compareStrings(left, right)).toBe(Buffer.compare(Buffer.from(left), Buffer.from(right)));
    }
  });
});
