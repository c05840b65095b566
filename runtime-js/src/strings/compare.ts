/** Surrogates stand for code points above every other unit. */
function rank(unit: number): number {
  return unit >> 11 === 0x1b ? unit + 0x10000 : unit;
}

/** -1, 0 or 1, by code point. */
export function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let offset = 0; offset < shared; offset++) {
    const a = left.charCodeAt(offset);
    const b = right.charCodeAt(offset);
    if (a !== b) return rank(a) < rank(b) ? -1 : 1;
  }
  return Math.sign(left.length - right.length);
}
