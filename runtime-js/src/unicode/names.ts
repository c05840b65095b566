import { failWith } from "../errors/failure.ts";
import { str } from "../protocols/coerce.ts";
import { codePointsOf } from "../strings/basics.ts";
import { normalize } from "../strings/normal-form.ts";
import { type Seq, seqOf } from "../values/list.ts";
import type { Value } from "../values/value.ts";
import { characterNamed, hexOf, nameOfCharacter } from "./name-table.ts";
import { aboutCharacter } from "./subject.ts";

function kindOfNameless(char: string): string {
  if (/\p{Cc}/u.test(char)) return "control";
  if (/\p{Cs}/u.test(char)) return "surrogate";
  if (/\p{Co}/u.test(char)) return "private-use";
  return /\p{NChar}/u.test(char) ? "noncharacter" : "reserved";
}

export function nameOrLabel(point: number): string {
  if (point < 0 || point > 0x10ffff) return point < 0 ? "<illegal>" : "<unassigned>";
  return nameOfCharacter(point) ?? `<${kindOfNameless(String.fromCodePoint(point))}-${hexOf(point)}>`;
}

/** @method Cool.uniname @sub uniname */
export function uniname(self: Value): Value {
  return aboutCharacter("uniname", self, nameOrLabel);
}

/** @method Cool.uninames @sub uninames */
export function uninames(self: Value): Seq {
  return seqOf(codePointsOf(str(self)).map(nameOrLabel));
}

/** @method Cool.uniparse @sub uniparse @method Cool.parse-names @sub parse-names */
export function uniparse(self: Value): Value {
  let text = "";
  for (const written of str(self).split(",")) {
    const name = written.trim();
    const found = name && characterNamed(name);
    if (found === undefined)
      return failWith("X::Str::InvalidCharName", `Unrecognized character name [${name}]`, { name });
    text += found;
  }
  return normalize(text);
}
