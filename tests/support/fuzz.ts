// Damages the fixtures. The compiler must answer each with a positioned diagnostic or with valid JavaScript.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, Script } from "node:vm";
import { CompileError } from "@rakujs/compiler/diagnostics/compile-error.ts";
import { formatDiagnostic } from "@rakujs/compiler/diagnostics/format.ts";
import { printProgram } from "@rakujs/compiler/print/print.ts";
import { toModule } from "@rakujs/compiler/units/es-module.ts";
import { Session, type SessionHost } from "@rakujs/compiler/units/session.ts";
import { parse as parseJavaScript } from "acorn";

export interface Fault {
  message: string;
  count: number;
  /** The shortest input that showed it. */
  source: string;
}

export interface Findings {
  compiled: number;
  refused: number;
  faults: Fault[];
}

const secondsPerInput = 10;
const fragments =
  String.raw`( ) [ ] { } < > << >> « » ' " / \ , ; : :: . .. ... = := .= => --> -> * ** ! ? ?? !! | & $ @ % ^ ~ # $_ $/ $0
  $^a @_ %_ $!a $.a $*a self my our has state sub method class role multi enum constant for if else while loop given when
  default return next last do try gather take start await BEGIN LEAVE CATCH is where does Z X R xx q:to/E/ =begin Int Nil ² é 𝑒`.split(
    /\s+/,
  );

const contexts =
  String.raw`◊ = 1 ¦ ◊ := 1 ¦ ◊++ ¦ ◊ //= ◊ ¦ ◊.=abs ¦ ◊[0] ¦ ◊<a>:delete ¦ ◊(1) ¦ ◊».abs ¦ |◊ ¦ temp ◊ ¦ ◊ xx 2 ¦ ◊ ~~ ◊
  ¦ ◊ ?? ◊ !! 2 ¦ 1 < ◊ < 3 ¦ ◊ ff ◊ ¦ ◊ andthen ◊ ¦ [+] ◊ ¦ ◊ Z+ ◊ ¦ * + ◊ ¦ "a{◊}" ¦ /<{◊}>/ ¦ :a(◊) ¦ my $z = ◊ ¦ state @z = ◊
  ¦ my ($y, $z) := ◊ ¦ constant z = ◊ ¦ do { ◊ } ¦ try ◊ ¦ gather ◊ ¦ start { ◊ } ¦ once ◊ ¦ BEGIN ◊ ¦ INIT ◊ ¦ LEAVE ◊ ¦ FIRST ◊
  ¦ ◊ for ◊ ¦ ◊ if ◊ ¦ ◊ while 0 ¦ ◊ with ◊ ¦ loop { NEXT ◊ } ¦ given 1 { when ◊ { ◊ } } ¦ do { CATCH { ◊ } } ¦ react whenever 1 { ◊ }
  ¦ sub ($z = ◊) { ◊ } ¦ -> $z where ◊ { } ¦ class { has $.z = ◊; method m { ◊ } } ¦ role { ◊ } ¦ subset :: where ◊`.split(
    /\s+¦\s+/,
  );
const oddTerms =
  String.raw`return 1 ¦ next ¦ last ¦ redo ¦ take 1 ¦ await 1 ¦ succeed ¦ proceed ¦ callsame ¦ fail ¦ $_ ¦ $/ ¦ $! ¦ $0 ¦ $ ¦ @_ ¦ $^q
  ¦ * ¦ Nil ¦ Int ¦ () ¦ -1 ¦ &?ROUTINE ¦ &?BLOCK ¦ $*q ¦ my %q ¦ sub q1 { } ¦ my class Q { } ¦ enum <q2> ¦ s/a/b/ ¦ MY::<$q> ¦ ...`.split(
    /\s+¦\s+/,
  );

/** Mulberry32: gives a whole number below its argument. */
function randomFrom(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), 1 | state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) % limit;
  };
}

function mutate(source: string, donor: string, random: (limit: number) => number): string {
  const tokens = source.match(/[$@%&]?[\w-]+|\s+|./gsu) ?? [""];
  const pool = donor.match(/[$@%&]?[\w-]+|\S/gu) ?? [""];
  const pick = (from: string[]): string => from[random(from.length)];
  const at = random(tokens.length);
  const terms = tokens.flatMap((token, index) => (/^[$@%&]\w|^\d/.test(token) ? [index] : []));
  const term = terms[random(terms.length || 1)] ?? at;
  const lineEnds = tokens.flatMap((token, index) =>
    token.includes("\n") && tokens[index - 1] === ";" ? [index] : [],
  );
  const lineEnd = lineEnds[random(lineEnds.length || 1)] ?? 0;
  const wrapped = (inner: string): string => pick(contexts).replaceAll("◊", () => inner);
  const edits = [
    // These mostly still parse, and so reach the emitter.
    () => tokens.splice(term, 1, `(${wrapped(tokens[term])})`),
    () => tokens.splice(term, 1, `(${wrapped(`(${wrapped(tokens[term])})`)})`),
    () => tokens.splice(term, 1, `(${wrapped(pick(oddTerms))})`),
    () => tokens.splice(lineEnd, 0, ` ${wrapped(`(${wrapped(pick(oddTerms))})`)};`),
    () => tokens.splice(lineEnd, 0, ` ${wrapped(pick(oddTerms))};`),
    () => tokens.splice(at),
    () => tokens.splice(at, 1 + random(3)),
    () => tokens.splice(at, 0, pick(fragments)),
    () => tokens.splice(at, 0, ` ${pick(fragments)} `),
    () => tokens.splice(at, 1, pick(fragments)),
    () => tokens.splice(at, 1, pick(pool)),
    () => tokens.splice(at, 1, pick(tokens)),
    () => tokens.splice(random(tokens.length), 0, ...tokens.slice(at, at + 1 + random(8))),
  ];
  edits[random(edits.length)]();
  return tokens.join("");
}

/** Damaged programs are only compiled: none of their code may run, even at compile time. */
function refuseToRun(): never {
  throw new CompileError({ from: 0, to: 0 }, "X::Comp::BeginTime", "This would run code");
}

const host: SessionHost = {
  findModule: () => undefined,
  runtime: refuseToRun,
  evaluate: refuseToRun,
  warn() {},
};

function compile(source: string): "compiled" | "refused" {
  try {
    const unit = new Session(host).compile({ file: "fuzz.raku", source }, "program");
    const code = printProgram(
      toModule(unit, { runtime: "runtime", compiler: "compiler", of: ({ file }) => file }).ast,
    );
    parseJavaScript(code, { ecmaVersion: "latest", sourceType: "module" });
    return "compiled";
  } catch (error) {
    if (!(error instanceof CompileError) || !error.origin) throw error;
    const { from, to } = error.diagnostic.span;
    if (!(from >= 0 && from <= to && to <= error.origin.source.length)) {
      throw new Error(`No position for ${error.diagnostic.type}`, { cause: error });
    }
    formatDiagnostic(error.diagnostic, error.origin.file, error.origin.source);
    return "refused";
  }
}

const timedCall = new Script("action()");

/** How a fault is told from others: its message without particulars, and where it was thrown. */
function kindOf(error: unknown): string {
  const { message, stack = "" } = error as Error;
  return `${message.replace(/\(\d+:\d+\)/, "").replace(/(Identifier|Label) '.*'/, "$1")} ${/\n\s+at (\S+)/.exec(stack)?.[1] ?? ""}`;
}

export function fuzz(fixtures: string, seed: number, count: number): Findings {
  const files = readdirSync(fixtures, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.raku(mod)?$/.test(name),
  );
  const sources = files.sort().map((name) => readFileSync(join(fixtures, name), "utf8"));
  const random = randomFrom(seed);
  const totals = { compiled: 0, refused: 0 };
  const faults = new Map<string, Fault>();
  const context = createContext({});
  for (let index = 0; index < count; index++) {
    let source = sources[random(sources.length)];
    for (let edits = 1 + random(2); edits > 0; edits--)
      source = mutate(source, sources[random(sources.length)], random);
    try {
      context.action = () => totals[compile(source)]++;
      timedCall.runInContext(context, { timeout: secondsPerInput * 1000 });
    } catch (error) {
      const message = kindOf(error);
      const fault = faults.get(message) ?? { message, count: 0, source };
      faults.set(message, {
        message,
        count: fault.count + 1,
        source: source.length < fault.source.length ? source : fault.source,
      });
    }
  }
  return { ...totals, faults: [...faults.values()] };
}

/** The input with every line and token removed that the fault does not need. */
export function shrink({ message, source }: Fault): string {
  const shows = (text: string): boolean => {
    try {
      timedCall.runInNewContext({ action: () => compile(text) }, { timeout: 1000 });
      return false;
    } catch (error) {
      return kindOf(error) === message;
    }
  };
  let smallest = source;
  for (const [piece, widest] of [
    [/.*\n?/g, 16],
    [/[$@%&]?[\w-]+\s*|.\s*/gsu, 6],
  ] as const) {
    const pieces: string[] = smallest.match(piece) ?? [];
    for (let width: number = widest; width > 0; width--) {
      for (let at = pieces.length - width; at >= 0; at--) {
        if (shows(pieces.toSpliced(at, width).join(""))) pieces.splice(at, width);
      }
    }
    smallest = pieces.join("");
  }
  return smallest;
}
