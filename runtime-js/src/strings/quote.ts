const ESCAPES: Record<string, string> = { "\0": "\\0", "\b": "\\b", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** What interpolates or ends a string, control characters, and marks with nothing before them to sit on. */
const NEEDS_ESCAPE = /["$%&@\\{]|\p{Cc}|(?<=^|\p{Cc})\p{Mn}+/gu;

function escape(found: string): string {
  if (found > " " && found < "\x7f") return "\\" + found;
  const codes = [...found].map((char) => char.codePointAt(0)?.toString(16).toUpperCase());
  return ESCAPES[found] ?? `\\x[${codes.join()}]`;
}

/** The string as a double-quoted Raku literal. */
export function quoteString(text: string): string {
  return `"${text.replace(NEEDS_ESCAPE, escape)}"`;
}
