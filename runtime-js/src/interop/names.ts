/** `add-item` as `addItem`. A name that cannot become an identifier keeps its spelling. */
export function camelCase(name: string): string {
  const joined = name.replace(/-(\p{L})/gu, (_, letter: string) => letter.toUpperCase());
  return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(joined) ? joined : name;
}

/** The JavaScript name of each Raku name. Those that would clash keep their Raku spelling. */
export function javaScriptNames(names: Iterable<string>): Map<string, string> {
  const distinct = [...new Set(names)];
  const uses = new Map<string, number>();
  for (const name of distinct) uses.set(camelCase(name), (uses.get(camelCase(name)) ?? 0) + 1);
  return new Map(distinct.map((name) => [name, uses.get(camelCase(name)) === 1 ? camelCase(name) : name]));
}

/** Methods that only the language calls, and names that a JavaScript class or error needs for itself. */
export function isHiddenMethod(name: string, ofException: boolean): boolean {
  return (
    /^(new|BUILD|TWEAK|DESTROY|FALLBACK|constructor|prototype)$/.test(name) ||
    (ofException && name === "message")
  );
}
