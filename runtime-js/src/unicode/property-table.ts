// One Unicode property, read from `names!values!runs`. Aliases are joined by `=` and values by commas.
// The runs are pairs of a length and a value's index, in base 32; a digit from `]` up is not its number's last.

/** Names of properties and values match without regard to case, spaces, hyphens and underscores. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, "");
}

export class PropertyTable {
  /** Each value, followed by its aliases. */
  readonly values: string[][];
  readonly #ends: number[] = [];
  readonly #indexes: number[] = [];

  constructor(encoded: string) {
    const [, values, runs] = encoded.split("!");
    this.values = values.split(",").map((value) => value.split("="));
    let end = 0;
    for (let at = 0, number = 0; at < runs.length; at++) {
      const digit = runs.charCodeAt(at);
      number = number * 32 + digit - (digit < 93 ? 40 : 93);
      if (digit >= 93) continue;
      if (this.#ends.length > this.#indexes.length) this.#indexes.push(number);
      else this.#ends.push((end += number));
      number = 0;
    }
  }

  get isBinary(): boolean {
    return this.values.length === 2 && this.values[1][0] === "Y";
  }

  /** The value and its aliases. */
  at(point: number): string[] {
    let [low, high] = [0, this.#ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#ends[middle] <= point) low = middle + 1;
      else high = middle;
    }
    return this.values[this.#indexes[low] ?? 0];
  }
}
