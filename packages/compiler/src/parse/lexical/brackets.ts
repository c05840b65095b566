const pairs = "()[]{}<>«»‹›‘’“”‚’„”‛’‟”⦍⦐⦏⦎﴾﴿〝〞＜＞［］｛｝⸂⸃⸄⸅⸉⸊⸌⸍⸜⸝⸠⸡∈∋∉∌∊∍⋲⋺⋳⋻⋴⋼⋶⋽⋷⋾⊘⦸∕⧵∼∽≃⋍⊦⫞⊨⫤⊩⫣⊫⫥";
const known = new Map<string, string>();
for (let index = 0; index < pairs.length; index += 2) known.set(pairs[index], pairs[index + 1]);

/** Relations that face each other, where the mirror image is the next code point. */
const mirrored =
  "≒≔≤≦≨≪≮≰≲≴≶≸≺≼≾⊀⊂⊄⊆⊈⊏⊑⊢⊰⊲⊴⊶⋉⋋⋐⋖⋘⋚⋜⋞⋠⋢⋤⋦⋨⋪⋬⋰⟃⟕⟝⟢⟤⧀⧄⧏⧑⧔⧸⨫⨭⨴⨼⩤⩹⩽⩿⪁⪃⪋⪑⪓⪕⪗⪙⪛⪡⪦⪨⪪⪬⪯⪳⪻⪽⪿⫁⫃⫅⫍⫏⫑⫓⫕⫬⫷⫹﹤";

/** The bracket that closes `open`, if that is an opening bracket. */
function closerOf(open: string): string | undefined {
  const closer = known.get(open);
  if (closer || open.length !== 1 || open < "\x80") return closer;
  const next = String.fromCharCode(open.charCodeAt(0) + 1);
  return mirrored.includes(open) || (/\p{Ps}/u.test(open) && /\p{Pe}/u.test(next)) ? next : undefined;
}

export interface Delimiters {
  open: string;
  close: string;
}

/** The opening brackets at `position`, which may be repeated, and what closes them. */
export function bracketsAt(source: string, position: number): Delimiters | undefined {
  const first = source.charAt(position);
  const closer = closerOf(first);
  if (!closer) return undefined;
  let count = 1;
  while (source[position + count] === first) count++;
  return { open: first.repeat(count), close: closer.repeat(count) };
}

/** Where the brackets that were opened just before `position` close, or -1. */
export function findCloser(source: string, position: number, { open, close }: Delimiters): number {
  let depth = 1;
  for (let index = position; index < source.length; index++) {
    if (source.startsWith(close, index)) {
      if (--depth === 0) return index;
      index += close.length - 1;
    } else if (source.startsWith(open, index)) {
      depth++;
      index += open.length - 1;
    }
  }
  return -1;
}
