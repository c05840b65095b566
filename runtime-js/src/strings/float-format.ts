// The digits of `%e`, `%f`, `%g` and `%a`, for a finite number that is not negative.
// Raku rounds the shortest decimal that identifies the double, half up, and pads it with zeros.

/** The value 0.`digits` times ten to the `point`. */
interface Decimal {
  digits: string;
  point: number;
}

function decimalOf(value: number): Decimal {
  const [mantissa, exponent] = value.toExponential().split("e");
  return { digits: mantissa.replace(".", ""), point: Number(exponent) + 1 };
}

/** Rounds to `count` significant digits. */
function rounded({ digits, point }: Decimal, count: number): Decimal {
  if (count >= digits.length) return { digits, point };
  const kept = digits.slice(0, Math.max(count, 0));
  if (count < 0 || digits[count] < "5") return { digits: kept, point };
  const raised = String(kept.length < 16 ? Number(kept) + 1 : BigInt(kept) + 1n);
  return { digits: raised, point: point + raised.length - kept.length };
}

function withPoint(whole: string, fraction: string, keepPoint: boolean): string {
  return fraction !== "" || keepPoint ? `${whole}.${fraction}` : whole;
}

export function fixed(value: number, precision: number, keepPoint: boolean): string {
  const exact = decimalOf(value);
  const { digits, point } = rounded(exact, exact.point + precision);
  const split = Math.max(point, 1);
  const all = ("0".repeat(split - point) + digits).padEnd(split + precision, "0");
  return withPoint(all.slice(0, split), all.slice(split, split + precision), keepPoint);
}

export function scientific(value: number, precision: number, keepPoint: boolean): string {
  const { digits, point } = rounded(decimalOf(value), precision + 1);
  const fraction = digits.slice(1, precision + 1).padEnd(precision, "0");
  const exponent = String(Math.abs(point - 1)).padStart(2, "0");
  return `${withPoint(digits[0], fraction, keepPoint)}e${point < 1 ? "-" : "+"}${exponent}`;
}

export function general(value: number, precision: number): string {
  const count = precision || 1;
  const { point } = rounded(decimalOf(value), count);
  const shown =
    point < -3 || point > count ? scientific(value, count - 1, true) : fixed(value, count - point, true);
  return shown.replace(/\.?0*(?=e|$)/, "");
}

/** Without its `0x`. It is exact unless a precision is given, and then a tie goes to the even digit. */
export function hexadecimal(value: number, precision: number | undefined, keepPoint: boolean): string {
  const bits = new BigUint64Array(Float64Array.of(value).buffer)[0];
  const biased = Number(bits >> 52n);
  const exponent = value === 0 ? 0 : Math.max(biased, 1) - 1023;
  let mantissa = BigInt.asUintN(52, bits) | (biased > 0 ? 1n << 52n : 0n);
  const count = Math.min(precision ?? 13, 13);
  if (count < 13) {
    const dropped = BigInt(52 - 4 * count);
    mantissa = (mantissa + (1n << (dropped - 1n)) - 1n + ((mantissa >> dropped) & 1n)) >> dropped;
  }
  const digits = mantissa.toString(16).padStart(count + 1, "0");
  const fraction =
    precision === undefined ? digits.slice(1).replace(/0+$/, "") : digits.slice(1).padEnd(precision, "0");
  return `${withPoint(digits[0], fraction, keepPoint)}p${exponent < 0 ? "" : "+"}${exponent}`;
}
