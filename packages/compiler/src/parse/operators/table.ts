import type { Associativity, OperatorCategory, Precedence } from "../../ast/index.ts";
import type { Scanner } from "../scanner.ts";

export const Level = {
  methodCall: "y=",
  autoincrement: "x=",
  exponentiation: "w=",
  symbolicUnary: "v=",
  multiplicative: "u=",
  additive: "t=",
  replication: "s=",
  concatenation: "r=",
  junctiveAnd: "q=",
  junctiveOr: "p=",
  structural: "n=",
  chaining: "m=",
  tightAnd: "l=",
  tightOr: "k=",
  conditional: "j=",
  itemAssignment: "i=",
  looseUnary: "h=",
  comma: "g=",
  listInfix: "f=",
  listPrefix: "e=",
  looseAnd: "d=",
  looseOr: "c=",
  sequencer: "b=",
  loosest: "a=",
} as const;

export const tighterThan = (level: string): string => level.replace("=", "@=");
export const looserThan = (level: string): string => level.replace("=", ":=");
/** A floor that admits operators of `level` and nothing looser. */
export const including = (level: string): string => level.replace("=", "<");

export interface OperatorEntry extends Precedence {
  /** What the source says. */
  spelling: string;
  /** What the tree says. */
  symbol: string;
  /** Of a circumfix or a postcircumfix. */
  closer?: string;
  wordy: boolean;
  userDefined?: boolean;
}

/** Entries by their first UTF-16 unit, longest first. */
type Entries = ReadonlyMap<string, readonly OperatorEntry[]>;

/** Never changed, so that scopes can share one. */
export type OperatorTable = Readonly<Record<OperatorCategory, Entries>>;

function insert(entries: Map<string, readonly OperatorEntry[]>, entry: OperatorEntry): void {
  const others = entries.get(entry.spelling[0])?.filter((other) => other.spelling !== entry.spelling) ?? [];
  entries.set(
    entry.spelling[0],
    [...others, entry].sort((a, b) => b.spelling.length - a.spelling.length),
  );
}

export function withOperator(
  table: OperatorTable,
  category: OperatorCategory,
  entry: OperatorEntry,
): OperatorTable {
  const entries = new Map(table[category]);
  insert(entries, entry);
  return { ...table, [category]: entries };
}

export function operatorSpelled(
  table: OperatorTable,
  category: OperatorCategory,
  spelling: string,
): OperatorEntry | undefined {
  return table[category].get(spelling[0])?.find((entry) => entry.spelling === spelling);
}

/** Whether an operator that is spelled so must not run into a following word. */
export function isWordy(spelling: string): boolean {
  return /[\p{L}_]$/u.test(spelling);
}

/** The longest operator of the category at the cursor, which does not move. */
export function operatorAt(p: Scanner, entries: Entries): OperatorEntry | undefined {
  return entries.get(p.peek())?.find(({ spelling, wordy }) => {
    return p.at(spelling) && !(wordy && p.atWordCharacter(p.pos + spelling.length));
  });
}

const asciiSpellings: Record<string, string> = {
  "−": "-",
  "×": "*",
  "÷": "/",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "…": "...",
  "⩵": "==",
  "⩶": "===",
};

function asciiSymbol(spelling: string): string {
  return spelling.replace(/[−×÷≤≥≠…⩵⩶]/g, (character) => asciiSpellings[character]);
}

function entriesOf(...rows: [level: string, associativity: Associativity, spellings: string][]): Entries {
  const entries = new Map<string, readonly OperatorEntry[]>();
  for (const [level, associativity, spellings] of rows) {
    for (const spelling of spellings.split(" ")) {
      insert(entries, {
        spelling,
        symbol: asciiSymbol(spelling),
        wordy: isWordy(spelling),
        level,
        associativity,
      });
    }
  }
  return entries;
}

export const coreOperators: OperatorTable = {
  infix: entriesOf(
    [Level.exponentiation, "right", "**"],
    [Level.multiplicative, "left", "* × / ÷ % %% div mod gcd lcm +& +< +> ~& ~< ~> ?&"],
    [Level.additive, "left", "+ - − +| +^ ~| ~^ ?| ?^"],
    [Level.replication, "left", "x xx"],
    [Level.concatenation, "left", "~ o ∘"],
    [Level.junctiveAnd, "list", "& (&) ∩ (.) ⊍"],
    [Level.junctiveOr, "list", "| ^ (|) ∪ (^) ⊖ (+) ⊎ (-) ∖"],
    [Level.structural, "non", "but does <=> leg cmp unicmp coll .. ..^ ^.. ^..^"],
    [Level.chaining, "chain", "== ⩵ != ≠ < <= ≤ > >= ≥ eq ne lt le gt ge before after"],
    [Level.chaining, "chain", "~~ === ⩶ =:= eqv =~= ≅ (elem) ∈ ∊ ∉ (cont) ∋ ∍ ∌ (==) ≡ ≢"],
    [Level.chaining, "chain", "(<) ⊂ ⊄ (>) ⊃ ⊅ (<=) ⊆ ⊈ (>=) ⊇ ⊉ (<+) ≼ (>+) ≽"],
    [Level.tightAnd, "left", "&&"],
    [Level.tightOr, "left", "|| //"],
    [Level.tightOr, "list", "^^ min max"],
    [Level.conditional, "right", "?? ff ^ff ff^ ^ff^ fff ^fff fff^ ^fff^"],
    [Level.itemAssignment, "right", "= => := ::= ⚛= ⚛+= ⚛-= ⚛−="],
    [Level.comma, "list", ","],
    [Level.listInfix, "list", "Z X minmax ... … ...^ …^ ^... ^… ^...^ ^…^"],
    [Level.looseAnd, "left", "and"],
    [Level.looseAnd, "list", "andthen notandthen"],
    [Level.looseOr, "left", "or"],
    [Level.looseOr, "list", "xor orelse"],
    [Level.sequencer, "left", "==> ==>>"],
    [Level.sequencer, "right", "<== <<=="],
  ),
  prefix: entriesOf(
    [Level.autoincrement, "right", "++ -- ++⚛ --⚛ temp let"],
    [Level.symbolicUnary, "right", "+ - − ~ ? ! | || ^ +^ ~^ ?^ ⚛"],
    [Level.looseUnary, "right", "so not"],
  ),
  postfix: entriesOf([Level.autoincrement, "left", "++ -- ⚛++ ⚛--"], [Level.methodCall, "left", "i"]),
  circumfix: new Map(),
  postcircumfix: new Map(),
  term: new Map(),
};
