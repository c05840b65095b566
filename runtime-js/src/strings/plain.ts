// Plain text is made of UTF-16 units that are each a whole grapheme and that combine with nothing.
// It is most text, and native string operations are right for it.

const NOT_PLAIN =
  // eslint-disable-next-line no-control-regex
  /[^\0-\f\x0e-\u02ff\u0370-\u0482\u048a-\u058f\u1e00-\u200b\u200e-\u20cf\u2100-\u2cee\u3000-\u3029\u3030-\u3098\u309b-\ua66e\uac00-\ud7a3\uff00-\uff9d]/;

/** From this length on, what is found out about a string is remembered. */
export const LONG = 128;

export function isPlain(text: string): boolean {
  return !NOT_PLAIN.test(text);
}

/**
 * The long string that is being built by concatenation. Reading any unit of such a string makes the engine
 * copy all of it, so what is known of it is handed from each version to the next.
 * It never starts with a combining character.
 */
export const growing = { text: "", plain: false };
