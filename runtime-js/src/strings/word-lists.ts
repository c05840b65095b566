import { str } from "../protocols/coerce.ts";
import { RakuList } from "../values/list.ts";
import type { Value } from "../values/value.ts";

/** The words of something interpolated into `«...»` or `qqw`. @helper */
export function splitWords(value: Value, convert: (word: string) => Value = (word) => word): Value[] {
  return (str(value).match(/\S+/g) ?? []).map((word) => convert(word));
}

/** @helper */
export function wordList(words: Value[]): Value {
  return words.length === 1 ? words[0] : new RakuList(words);
}
