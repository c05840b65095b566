import { throwError } from "../errors/throw.ts";
import { str } from "../protocols/coerce.ts";
import { compareStrings } from "../strings/compare.ts";
import { digitValue } from "../unicode/digits.ts";
import { coreClass } from "../values/core-class.ts";
import { RakuList } from "../values/list.ts";
import { normalizeInt } from "../values/number.ts";
import { Obj, type Type } from "../values/object.ts";
import type { Int, Value } from "../values/value.ts";

/** A number, a word, or `*`. */
type Part = Int | string;

function partOf(written: string): Part {
  const digits = [...written].map((char) => digitValue(char.codePointAt(0) ?? 0));
  return digits[0] === undefined ? written : normalizeInt(BigInt(digits.join("")));
}

/** A missing part is zero. A word marks a pre-release, so it comes before any number. */
function compareParts(left: Part = 0, right: Part = 0): number {
  if (typeof left === "string") return typeof right === "string" ? compareStrings(left, right) : -1;
  return typeof right === "string" || left > right ? 1 : left < right ? -1 : 0;
}

export class Version extends Obj {
  readonly text: string;
  readonly parts: Part[];
  /** 1 when it also stands for every later version, and -1 for every earlier one. */
  readonly reach: number;

  constructor(written: string) {
    super();
    const pieces = written.match(/\*|\p{Nd}+|[\p{L}_]+/gu) ?? [];
    const sign = /[-+]?$/.exec(written)?.[0] ?? "";
    this.reach = sign === "" ? 0 : sign === "+" ? 1 : -1;
    this.parts = pieces.map(partOf);
    this.text = pieces.join(".") + sign;
  }

  get type(): Type {
    return VersionType;
  }

  compareTo(other: Value): number | undefined {
    if (!(other instanceof Version)) return undefined;
    for (let at = 0; at < Math.max(this.parts.length, other.parts.length); at++) {
      const order = compareParts(this.parts[at], other.parts[at]);
      if (order !== 0) return order;
    }
    return this.reach - other.reach;
  }

  equivalent(other: Value): boolean {
    return this.compareTo(other) === 0;
  }

  identity(): string {
    return this.text;
  }

  matches({ parts }: Version): boolean {
    for (const [at, wanted] of this.parts.entries()) {
      const order = wanted === "*" || parts[at] === "*" ? 0 : compareParts(parts[at], wanted);
      if (order !== 0) return order === this.reach;
    }
    return true;
  }
}

/** @type Version */
export const VersionType: Type = /* @__PURE__ */ coreClass("Version", Version, {
  typeMethods: { new: (_self, text: Value = "") => new Version(str(text)) },
  methods: {
    parts: (self) => new RakuList([...self.parts]),
    plus: (self) => self.reach > 0,
    whatever: (self) => self.parts.includes("*"),
    Version: (self) => self,
    Str: (self) => self.text,
    gist: (self) => "v" + self.text,
    raku(self) {
      if (/^\d/.test(self.text)) return "v" + self.text;
      return self.text === "" ? "Version.new" : `Version.new('${self.text}')`;
    },
    ACCEPTS: (self, topic: Value) => self.matches(topic instanceof Version ? topic : new Version(str(topic))),
    Capture: (self) =>
      throwError("X::Cannot::Capture", `Cannot unpack or Capture \`v${self.text}\`.`, { what: self }),
  },
});

/** A literal's value, from its text with or without the `v`. @helper */
export function makeVersion(text: string): Value {
  return new Version(text.replace(/^v(?=\d)/, ""));
}

/** @method Cool.Version */
export function toVersion(self: Value): Value {
  return new Version(str(self));
}
