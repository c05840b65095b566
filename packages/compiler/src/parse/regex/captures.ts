// Aliases, such as `$<name>=`.
import type { CaptureKey, RegexCall, RegexCapture, RegexInterpolation, RegexNode } from "../../ast/index.ts";
import type { RegexReader } from "./reader.ts";

export interface Alias {
  key: CaptureKey;
  list?: boolean;
}

const ALIAS = /([$@])(?:<([^>]*)>|(\d+)|([\p{L}_][\p{L}\d_-]*))\s*=\s*/uy;

export function readAlias(r: RegexReader): Alias | undefined {
  const found = r.atClose || r.close === "=" ? undefined : r.p.match(ALIAS);
  if (!found) return undefined;
  const [, sigil, name, digits, variable] = found;
  const list = sigil === "@";
  if (digits === undefined) return { key: name ?? sigil + variable, list };
  r.nextPosition = Number(digits) + 1;
  return { key: Number(digits), list };
}

/** Whether the atom gives a Match of its own, which an alias then names each time that it is repeated. */
export function takesAlias(atom: RegexNode): atom is RegexCall | RegexCapture | RegexInterpolation {
  return atom.kind === "RegexCall" || atom.kind === "RegexCapture" || atom.kind === "RegexInterpolation";
}

/** With `asSpan`, the alias names the text that `node` matches, whatever kind of node it is. */
export function aliased(node: RegexNode, { key, list }: Alias, asSpan = false): RegexNode {
  if (!asSpan && takesAlias(node)) return { ...node, keys: [...new Set([...node.keys, key])], list };
  return { kind: "RegexCapture", keys: [key], body: node, nests: false };
}
