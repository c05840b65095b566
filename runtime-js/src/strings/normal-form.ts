// Every Str is in NFC.
import { growing, isPlain, LONG } from "./plain.ts";

const BEYOND_LATIN = /[\u0300-\uffff]/;
/** All that can compose with, or be reordered against, the character before it. */
const COMBINING_START = /^[\p{M}\u1160-\u11ff\u{16d67}\u{16d68}]/u;

/** ASCII that composes with nothing after it, or no text at all. */
const INERT_END = /(?:^|[\t\n -;?@[-`{-~])$/;

/** NFC, the form of every Str. @helper */
export function normalize(text: string): string {
  return BEYOND_LATIN.test(text) ? text.normalize() : text;
}

function startsCombining(text: string): boolean {
  return text.charCodeAt(0) >= 0x300 && COMBINING_START.test(text);
}

/** Concatenates two strings in NFC. It never reads the left one unless the right one combines with it. @helper */
export function joinText(left: string, right: string): string {
  const quick = left.length < LONG && right.length < LONG && right.charCodeAt(0) < 0x300;
  return quick ? left + right : joinCarefully(left, right);
}

function joinCarefully(left: string, right: string): string {
  const prepends = right.length >= LONG && left.length < LONG;
  const known = prepends && right === growing.text;
  if (!known && !(prepends && INERT_END.test(left)) && startsCombining(right)) return recompose(left, right);
  const joined = left + right;
  if (prepends) {
    growing.plain &&= known && isPlain(left);
    growing.text = left === "" || startsCombining(left) ? "" : joined;
  } else if (left.length >= LONG && left.length === growing.text.length) {
    // Comparing different strings of one length is slow, so a miss ends the tracking.
    growing.text = left === growing.text ? joined : "";
    growing.plain &&= right.length < LONG && isPlain(right);
  }
  return joined;
}

function recompose(left: string, right: string): string {
  let cut = left.length - 1;
  const isTrailSurrogate = (): boolean => left.charCodeAt(cut) >> 10 === 0x37;
  while (cut > 0 && (isTrailSurrogate() || startsCombining(left.slice(cut, cut + 2)))) cut--;
  return left.slice(0, cut) + (left.slice(cut) + right).normalize();
}
