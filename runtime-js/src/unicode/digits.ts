function isDigit(point: number): boolean {
  return /\p{Nd}/u.test(String.fromCodePoint(point));
}

/** The value of a decimal digit of any script. It needs no table: Unicode keeps digits in runs from 0 to 9. */
export function digitValue(point: number): number | undefined {
  if (!isDigit(point)) return undefined;
  let zero = point;
  while (isDigit(zero - 1)) zero--;
  return (point - zero) % 10;
}
