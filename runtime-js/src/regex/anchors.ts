import { NEWLINE_CLASS, WORD_CLASS } from "./char-class.ts";
import type { Subject } from "./subject.ts";

/** `^^` @helper */
export function atLineStart(subject: Subject, pos: number): boolean {
  return pos === 0 || (pos < subject.length && NEWLINE_CLASS.before(subject, pos));
}

/** `$$` @helper */
export function atLineEnd(subject: Subject, pos: number): boolean {
  return pos < subject.length ? NEWLINE_CLASS.at(subject, pos) : !NEWLINE_CLASS.before(subject, pos);
}

/** `«` @helper */
export function atWordStart(subject: Subject, pos: number): boolean {
  return WORD_CLASS.at(subject, pos) && !WORD_CLASS.before(subject, pos);
}

/** `»` @helper */
export function atWordEnd(subject: Subject, pos: number): boolean {
  return WORD_CLASS.before(subject, pos) && !WORD_CLASS.at(subject, pos);
}

/** `<?wb>` @helper */
export function atWordBoundary(subject: Subject, pos: number): boolean {
  return WORD_CLASS.before(subject, pos) !== WORD_CLASS.at(subject, pos);
}

/** `<?ww>` @helper */
export function withinWord(subject: Subject, pos: number): boolean {
  return WORD_CLASS.at(subject, pos) && WORD_CLASS.before(subject, pos);
}

/** `<?same>` @helper */
export function betweenSame(subject: Subject, pos: number): boolean {
  return pos > 0 && subject.slice(pos - 1, pos) === subject.slice(pos, pos + 1);
}
