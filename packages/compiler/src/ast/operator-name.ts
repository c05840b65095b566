/** The one spelling of an operator's routine name, whatever brackets the source used: `infix:<+>`. */
export function operatorName(category: string, symbol: string): string {
  if (!/[<>]/.test(symbol)) return `${category}:<${symbol}>`;
  if (!/[«»]/.test(symbol)) return `${category}:«${symbol}»`;
  return `${category}:<${symbol.replace(/[<>]/g, "\\$&")}>`;
}
