import { gist, str } from "../protocols/coerce.ts";
import { formatText } from "../strings/sprintf.ts";
import { flatValues } from "../lists/flatten.ts";
import { autothread, isJunction } from "../values/junction.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { noteText, printOut, sayText } from "./standard-streams.ts";

export function joinGists(args: Value[]): string {
  let text = "";
  for (const arg of args) text += gist(arg);
  return text;
}

/** Gives `write` the arguments as one string, once for each state of any Junction among them. */
export function writeStrings(args: Value[], write: (text: string) => Value): Value {
  if (args.some(isJunction)) {
    autothread(args, (states) => writeStrings(states as Value[], write));
    return true;
  }
  let text = "";
  for (const arg of args) text += str(arg);
  return write(text);
}

/** @sub say */
export function say(...args: Value[]): boolean {
  return sayText(joinGists(args));
}

/** @sub note */
export function note(...args: Value[]): boolean {
  return noteText(args.length === 0 ? "Noted" : joinGists(args));
}

/** @sub put */
export function put(...args: Value[]): Value {
  return writeStrings(args, sayText);
}

/** @sub print */
export function print(...args: Value[]): Value {
  return writeStrings(args, printOut);
}

/** @sub printf @raw */
export function printf(format: Item, ...args: Item[]): Value {
  return writeFormatted(val(format), args, printOut);
}

export function writeFormatted(format: Value, args: Item[], write: (text: string) => Value): Value {
  const values = [format, ...flatValues(args)];
  const writeOne = (all: Item[]): Value =>
    all.some(isJunction)
      ? autothread(all, writeOne)
      : write(formatText(str(val(all[0])), all.slice(1).map(val)));
  return writeOne(values);
}

/** @method Mu.say */
export function saySelf(self: Value): boolean {
  return sayText(gist(self));
}

/** @method Mu.note */
export function noteSelf(self: Value): boolean {
  return noteText(gist(self));
}

/** @method Mu.put */
export function putSelf(self: Value): Value {
  return put(self);
}

/** @method Mu.print */
export function printSelf(self: Value): Value {
  return print(self);
}

/** @method Cool.printf @raw @unthreaded */
export function printfSelf(self: Value, ...args: Item[]): Value {
  return printf(self, ...args);
}

/** @method Any.nl-out */
export function defaultNewline(_self: Value): string {
  return "\n";
}

/** @method Any.print-nl */
export function printNewline(_self: Value): boolean {
  return sayText("");
}
