// Perl 5's syntax, under `:P5`. It gives the same nodes as Raku's.
import { NAMED_CLASSES, VERTICAL, WORD } from "@rakujs/runtime/regex/named-classes.ts";
import type { CaptureKey, RegexClass, RegexNode, RegexRepeat } from "../../ast/index.ts";
import { parseBlock, parseVariable } from "../embedded.ts";
import { interpolation, readGrapheme } from "./atoms.ts";
import { CLASS_ESCAPES } from "./backslash.ts";
import { Enumeration, nativeProperty } from "./classes.ts";
import * as build from "./nodes.ts";
import type { RegexReader } from "./reader.ts";

const CHARACTER_ESCAPES = new Map(
  Object.entries({ a: "\x07", e: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t" }),
);
const POSIX_CLASSES: Record<string, string | undefined> = {
  ...NAMED_CLASSES,
  word: WORD,
  ascii: "[\\0-\\x7f]",
};
const NEWLINE = build.charClass(VERTICAL);

export function parsePerl5(r: RegexReader): RegexNode {
  return new Perl5Reader(r).alternatives();
}

function beforeFinalNewline(): RegexNode {
  const end = build.anchor("end");
  return build.look(build.alternation([end, build.sequence([NEWLINE, end])], false), false);
}

class Perl5Reader {
  flags = { m: false, s: false, x: false };

  constructor(readonly r: RegexReader) {}

  alternatives(): RegexNode {
    return build.alternation(this.branches(), false);
  }

  branches(): RegexNode[] {
    const { r } = this;
    const branches: RegexNode[] = [];
    do {
      const items: RegexNode[] = [];
      for (this.skip(); !r.atClose && !r.p.sees(/[|)]/y); this.skip()) items.push(this.quantified());
      branches.push(build.sequence(items));
    } while (r.eat("|"));
    return branches;
  }

  skip(): void {
    this.r.p.scan(this.flags.x ? /(?:\s|#.*|\(\?#[^)]*\))+/y : /(?:\(\?#[^)]*\))+/y);
  }

  quantified(): RegexNode {
    const { r } = this;
    const body = this.atom();
    this.skip();
    const found = r.atClose ? undefined : r.p.match(/([*+?])|\{(\d+)(,?)(\d*)\}/y);
    if (!found) return body;
    const [, symbol, low, comma, high] = found;
    const min = symbol ? Number(symbol === "+") : Number(low);
    const max = symbol ? (symbol === "?" ? 1 : Infinity) : comma ? Number(high || Infinity) : min;
    const mode: RegexRepeat["mode"] = r.eat("?") ? "frugal" : r.eat("+") ? "ratchet" : "greedy";
    return min > max
      ? build.anchor("nowhere")
      : { kind: "RegexRepeat", body, min, max, mode, collects: false };
  }

  atom(): RegexNode {
    const { r, flags } = this;
    const { p } = r;
    if (p.eat("(")) return this.group();
    if (p.eat("[")) return this.enumeration();
    if (p.eat(".")) return flags.s ? build.ANY_CHARACTER : build.complement(NEWLINE);
    if (p.eat("^")) return build.anchor(flags.m ? "lineStart" : "start");
    if (p.sees(/\$[\p{L}_]/uy)) {
      r.permitCode();
      return { ...interpolation(r, parseVariable(p)!, true), perl5: true };
    }
    if (p.eat("$")) {
      return flags.m ? build.look(build.complement(NEWLINE), true) : beforeFinalNewline();
    }
    if (p.sees(/[*+?]/y)) p.fail("X::Syntax::Regex::SolitaryQuantifier", "Quantifier quantifies nothing");
    const member = p.eat("\\") ? (this.assertion() ?? this.escape()) : readGrapheme(p);
    return typeof member === "string" ? build.text(member, r.modifiers) : member;
  }

  /** After the `(`. */
  group(): RegexNode {
    const { r } = this;
    const { p } = r;
    const setting = p.match(/\?([imsx]*)(?:-([imsx]*))?\)/y);
    if (setting) {
      this.setFlags(setting);
      return build.sequence([]);
    }
    const outer = this.flags;
    this.flags = { ...outer };
    const node = r.scoped(() => this.groupContents());
    this.flags = outer;
    r.expect(")", "expression in a regex group");
    return node;
  }

  groupContents(): RegexNode {
    const { r } = this;
    const { p } = r;
    const setting = p.match(/\?([imsx]*)(?:-([imsx]*))?:/y);
    if (setting) {
      this.setFlags(setting);
      return this.alternatives();
    }
    const look = p.match(/\?(<?)([=!])/y);
    if (look) {
      const negated = look[2] === "!";
      return {
        kind: "RegexLook",
        body: this.alternatives(),
        negated,
        behind: look[1] === "<",
        keepsCaptures: !negated,
      };
    }
    if (p.sees(/\?\??\{/y)) return this.code(false);
    if (p.eat("?(")) return this.conditional();
    if (p.eat("?>")) return build.atomic(this.alternatives());
    const name = p.match(/\?P?[<'](\w+)[>']/y)?.[1];
    if (name === undefined && p.at("?")) {
      p.fail("X::NYI", "This Perl 5 group is not implemented", { feature: "This Perl 5 group" });
    }
    const key: CaptureKey = name ?? r.nextPosition++;
    return { kind: "RegexCapture", keys: [key], body: this.alternatives(), nests: false };
  }

  /** `?{ }` or `??{ }`, whose code is Raku. */
  code(isCondition: boolean): RegexNode {
    const { r } = this;
    const givesPattern = r.p.scan(/\?+/y) === "??";
    r.permitCode();
    const block = parseBlock(r.p);
    if (givesPattern) return { ...interpolation(r, block, true), perl5: true };
    return { kind: "RegexCode", block, expects: isCondition || undefined };
  }

  /** After `(?(`. */
  conditional(): RegexNode {
    const { p } = this.r;
    const found = p.match(/(\d+)|<(\w+)>/y);
    let test: RegexNode;
    if (found)
      test = {
        kind: "RegexBackReference",
        key: found[2] ?? Number(found[1]) - 1,
        perl5: "exists",
        ...build.EXACT,
      };
    else test = p.at("?{") ? this.code(true) : this.groupContents();
    this.r.expect(")", "condition");
    const [then, otherwise = build.sequence([]), extra] = this.branches();
    if (extra) p.fail("X::Comp::AdHoc", "A conditional group has at most two branches");
    return build.alternation(
      [build.sequence([test, then]), build.sequence([build.look(test, true), otherwise])],
      false,
    );
  }

  setFlags([, on, off = ""]: RegExpExecArray): void {
    for (const letter of on + off) {
      if (letter === "i") this.r.modifiers.ignoreCase = !off.includes(letter);
      else this.flags[letter as "m" | "s" | "x"] = !off.includes(letter);
    }
  }

  /** The escapes that mean nothing in a class. */
  assertion(): RegexNode | undefined {
    const { p, modifiers } = this.r;
    // Two digits are an octal escape, unless there are that many groups.
    const isOctal = Number(p.look(/\d\d+/y)) > this.r.nextPosition;
    const reference = isOctal ? undefined : p.match(/([1-9]\d*)|k<(\w+)>/y);
    if (reference) {
      const key = reference[2] ?? Number(reference[1]) - 1;
      return {
        kind: "RegexBackReference",
        key,
        perl5: "last",
        ignoreCase: modifiers.ignoreCase,
        ignoreMark: false,
      };
    }
    if (p.eat("A")) return build.anchor("start");
    if (p.eat("z")) return build.anchor("end");
    if (p.eat("Z")) return beforeFinalNewline();
    if (p.eat("b")) return build.anchor("wordBoundary");
    if (p.eat("B")) return build.look(build.anchor("wordBoundary"), true);
    if (p.eat("K")) return { kind: "RegexMarker", side: "from" };
    if (p.eat("R")) return NEWLINE;
    return undefined;
  }

  /** After the backslash. */
  escape(): string | RegexClass {
    const { p } = this.r;
    const code = p.match(/x\{([\da-fA-F]{1,5})\}|x([\da-fA-F]{1,2})|([0-7]{1,3})/y);
    if (code) return String.fromCodePoint(code[3] ? parseInt(code[3], 8) : parseInt(code[1] ?? code[2], 16));
    const property = p.match(/([pP])(?:\{(\w+)\}|(\w))/y);
    const written = property?.[1] ?? readGrapheme(p);
    const character = written === "b" ? "\b" : CHARACTER_ESCAPES.get(written);
    if (character !== undefined || !/[a-z]/i.test(written)) return character ?? written;
    const letter = written.toLowerCase();
    const test = property ? nativeProperty(property[2] ?? property[3]) : CLASS_ESCAPES[letter];
    if (test !== undefined) return build.charClass(letter === written ? test : `(?!${test})`);
    const message = `Unrecognized Perl 5 regex backslash sequence: '\\${written}'`;
    return p.fail("X::Backslash::UnrecognizedSequence", message, { sequence: written });
  }

  /** After the `[`. */
  enumeration(): RegexNode {
    const { r } = this;
    const { p } = r;
    const negated = p.eat("^");
    const members = new Enumeration(r.modifiers);
    do {
      const first = this.member();
      const last = p.scan(/-(?!\])/y) && this.member();
      if (typeof first !== "string" || typeof last !== "string") {
        for (const member of last ? [first, "-", last] : [first]) members.add(member);
      } else if (!members.addRange(first, last))
        p.fail("X::Comp::AdHoc", "Illegal reversed character range in regex");
    } while (!p.atEnd && !p.at("]"));
    r.expect("]", "character class");
    return negated ? build.complement(members.finish()) : members.finish();
  }

  member(): string | RegexClass {
    const { p } = this.r;
    const posix = p.match(/\[:(\^?)([a-z]+):\]/y);
    if (!posix) return p.eat("\\") ? this.escape() : readGrapheme(p);
    const test = Object.hasOwn(POSIX_CLASSES, posix[2]) ? POSIX_CLASSES[posix[2]] : undefined;
    if (test === undefined) return p.fail("X::Comp::AdHoc", `Unknown POSIX class ${posix[0]}`);
    return build.charClass(posix[1] ? `(?!${test})` : test);
  }
}
