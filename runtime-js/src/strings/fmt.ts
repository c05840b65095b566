import { flatValues } from "../lists/flatten.ts";
import { str } from "../protocols/coerce.ts";
import { isList } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { formatText } from "./sprintf.ts";

/** @sub sprintf @raw @threads */
export function sprintf(format: Item, ...args: Item[]): string {
  const value = val(format);
  if (!isList(value) || args.length > 0) return formatText(str(value), flatValues(args));
  const [first = "", ...rest] = flatValues([value]);
  return formatText(str(first), rest);
}

/** @method Cool.sprintf @raw */
export function sprintfMethod(self: Value, ...args: Item[]): string {
  return formatText(str(self), flatValues(args));
}

/** @method Cool.fmt */
export function fmt(self: Value, format: Value = "%s"): string {
  return formatText(str(format), [self]);
}
