const RESERVED = new Set(
  (
    "await break case catch class const continue debugger default delete do else enum eval export extends false " +
    "finally for function if implements import in instanceof interface let new null package private protected " +
    "public return static super switch this throw true try typeof var void while with yield arguments async of " +
    "undefined NaN Infinity Math Number BigInt Object Array Map Set String Symbol RegExp Reflect Error globalThis"
  ).split(" "),
);

/** Hands out the identifiers of one JS function, so that none hides another that is in use. */
export class Names {
  readonly #parent: Names | undefined;
  readonly #own = new Set<string>();
  /** Those of the functions inside, which a later name here would be hidden by. */
  readonly #inner = new Set<string>();
  readonly #nextSuffix = new Map<string, number>();

  constructor(parent?: Names) {
    this.#parent = parent;
  }

  #isVisible(name: string): boolean {
    return this.#own.has(name) || (this.#parent !== undefined && this.#parent.#isVisible(name));
  }

  /** A free identifier that looks like `hint`. */
  fresh(hint: string): string {
    let base = hint.replace(/^[@%&][*!.]?|(?<=^\$)[*!.]/, "").replace(/[^\p{ID_Continue}$]+/gu, "_");
    if (!/^[\p{ID_Start}$_]/u.test(base)) base = `_${base}`;
    let suffix = this.#nextSuffix.get(base) ?? 1;
    let name: string;
    do name = suffix++ === 1 ? base : `${base}${/[_\d]$/.test(base) && base !== "_" ? "_" : ""}${suffix - 1}`;
    while (RESERVED.has(name) || this.#inner.has(name) || this.#isVisible(name));
    this.#nextSuffix.set(base, suffix);
    this.#own.add(name);
    for (let outer = this.#parent; outer !== undefined; outer = outer.#parent) outer.#inner.add(name);
    return name;
  }
}
