// Recognises Perl 5, to say how Raku spells it.
import { adHoc, group, malformed, obsolete } from "../diagnostics/catalogue.ts";
import type { Parser } from "./parser.ts";

type Habit = [pattern: RegExp, old: string, replacement: string];

function refuse(p: Parser, habits: Habit[]): void {
  for (const [pattern, old, replacement] of habits) {
    if (p.sees(pattern) && !p.scope.pragma("isms")) p.report(obsolete(old, replacement));
  }
}

const infixes: Habit[] = [
  [/=~(?!=)/y, "=~ to do pattern matching", "~~"],
  [
    /->[[{(]/y,
    "->(), ->{} or ->[] as postfix dereferencer",
    ".(), .[] or .{} to deref, or whitespace to delimit a pointy block",
  ],
  [/->(?=\p{L})/uy, "-> as postfix", "either . to call a method, or whitespace to delimit a pointy block"],
  [/<<\s/y, "<< to do left shift", "+< or ~<"],
  [/>>\s/y, ">> to do right shift", "+> or ~>"],
];

/** At an operator of one character, which may be the start of a longer one from Perl. */
export function refusePerlInfix(p: Parser): void {
  if ("=-<>".includes(p.peek())) refuse(p, infixes);
}

const strays: Habit[] = [
  [/!~\s/y, "!~ to do negated pattern matching", "!~~"],
  [/\?\s[^;\n]*:/y, "? and : for the ternary conditional operator", "?? and !!"],
];

/** Where an expression ended for want of an operator. */
export function refusePerlOperator(p: Parser): void {
  refuse(p, strays);
}

/** After a dot at `from` that no method follows. */
export function refusePerlDot(p: Parser, from: number, spaced: boolean): never {
  return p.report(spaced ? obsolete(". to concatenate strings", "~") : malformed("postfix call"), from);
}

const words = new Map<string, Habit>([
  ["foreach", [/foreach\s/y, "'foreach'", "'for'"]],
  ["undef", [/undef(?!\()/y, "undef as a value", "something more specific, such as Any or Nil"]],
  ["new", [/new\s+[A-Z]\w*(?:::\w+)*\s*(?:[(;]|$)/y, "C++ constructor syntax", "method call syntax"]],
  ["qr", [/qr[^\w\s(,;]/y, "qr for regex quoting", "rx//"]],
  ["y", [/y\/[^/\n]*\/[^/\n]*\//y, "y///", "tr///"]],
  ["local", [/local\s+[$@%]/y, "'local'", "temp (or dynamic variables)"]],
  ["__END__", [/__END__/y, "__END__ as end of code", "the =finish pod marker and $=finish to read"]],
  ["__DATA__", [/__DATA__/y, "__DATA__ as start of data", "the =finish pod marker and $=finish to read"]],
  ["__FILE__", [/__FILE__/y, "__FILE__", "$?FILE"]],
  ["__LINE__", [/__LINE__/y, "__LINE__", "$?LINE"]],
  ["__PACKAGE__", [/__PACKAGE__/y, "__PACKAGE__", "$?PACKAGE"]],
  ["rand", [/rand\(\)/y, "rand()", "rand"]],
]);

/** At a word that has not been declared. */
export function refusePerlWord(p: Parser, word: string): void {
  const habit = words.get(word);
  if (habit) refuse(p, [habit]);
  if (word === "rand")
    refuse(p, [[/rand(?:\(|[^\S\n]+[\d$])/y, "rand(N)", "N.rand for Num or (^N).pick for Int result"]]);
}

const quotes: Habit[] = [
  [/<STDIN>/y, "<STDIN>", "$*IN.lines (or add whitespace to suppress warning)"],
  [/<>/y, "<>", "lines() to read input, ('') to represent a null string or () to represent an empty list"],
];

export function refusePerlAngles(p: Parser): void {
  refuse(p, quotes);
}

const variables: [pattern: RegExp, replacement: string][] = [
  [/\$#\p{L}\w*/uy, "@array.end"],
  [/\$\$(?![\p{L}_$@%&*!.^/<({[\d])/uy, "$*PID"],

  [/\$\/(?=\s*=\s*["'])/y, "the filehandle's .nl-in attribute"],
  [/\$&(?![\p{L}_*!.(])/uy, "$<>"],
  [/\$`/y, "$/.prematch"],
  [/\$'(?=\s*[=;,])/y, "$/.postmatch"],

  [/\$\\(?=\s*=[^=>])/y, "the filehandle's .nl-out attribute"],
  [/\$[;,."|@](?=\s+=[^=>])/y, "the matching method or attribute"],
  [/\$\?(?![\p{L}_?:])/uy, "$! for handling child errors also"],
  [/\$\^[A-Z](?![\w-])/y, "the matching dynamic variable"],
  [/[@%][-+](?=[[{]|\s+=\s)/y, "the .from and .to methods"],
  [/%!(?![\p{L}_])/uy, "$!"],
];

/** At a sigil. */
export function refusePerlVariable(p: Parser): void {
  const braced = p.look(/[$@]\{\s*\$?[\p{L}_\p{Nd}][\w:]*\s*\}/uy);
  if (braced)
    p.report(
      obsolete(
        braced,
        braced.includes("$", 1) ? `${braced[0]}(${braced.slice(2, -1)})` : braced.replace(/[{}]/g, ""),
      ),
    );
  for (const [pattern, replacement] of variables) {
    const name = p.look(pattern);
    if (!name) continue;
    const message = `Unsupported use of ${name} variable. In Raku please use: ${replacement}.`;
    p.fail("X::Syntax::Perl5Var", message, { name });
  }
}

const defaultsToTopic = new Set(
  "abs chomp chop chr cos defined exp lc log mkdir ord print put rmdir say sin sqrt uc unlink".split(" "),
);

/** After the name of a core routine that was given neither arguments nor parentheses. */
export function refuseBareCall(p: Parser, name: string, from: number): void {
  if (/^(?:set|bag|mix)$/.test(name) && p.sees(/\s*(?:;|$)/y)) {
    p.report(
      adHoc(
        `The '${name}' listop may not be called without arguments (please use () or whitespace to clarify)`,
      ),
      from,
    );
  }
  if (!defaultsToTopic.has(name) || p.scope.pragma("isms")) return;
  const replacement = `.${name} if you meant to call it as a method on $_, or use an explicit invocant or argument, or use &${name} to refer to the function as a noun`;
  const problem = obsolete(`bare "${name}"`, replacement);
  const unmet = adHoc(`Argument to "${name}" seems to be malformed`);
  p.report(/^(?:say|print|put)$/.test(name) && !p.sees(/\s+\w/y) ? group([problem], unmet) : problem, from);
}
