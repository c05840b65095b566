// What `:i` and `:m` ignore.

export const IGNORE_CASE = 1;
export const IGNORE_MARK = 2;

export function withoutMarks(text: string): string {
  return text
    .normalize("NFD")
    .replace(/(?<=[^])\p{M}+/gu, "")
    .normalize();
}

/** The form in which texts are compared. One character may fold to several. */
export function fold(text: string, folding: number): string {
  const base = folding & IGNORE_MARK ? withoutMarks(text) : text;
  return folding & IGNORE_CASE ? base.toLowerCase().toUpperCase() : base;
}
