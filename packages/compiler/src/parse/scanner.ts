import type { Span } from "../ast/index.ts";
import { CompileError, type Diagnostic } from "../diagnostics/compile-error.ts";

const identifier = /[\p{L}_][\p{L}\p{Nd}\p{M}_]*(?:['-][\p{L}_][\p{L}\p{Nd}\p{M}_]*)*/uy;
const identifierStart = /[\p{L}_]/uy;
const wordCharacter = /[\p{L}\p{Nd}\p{M}_]/uy;
const identifierTail = /[\p{L}\p{Nd}\p{M}_]|['-][\p{L}_]/uy;
const space = /[\s\x85]/y;

/** A cursor over the source. Every pattern given to it must be sticky (`y`). */
export class Scanner {
  pos = 0;

  constructor(readonly source: string) {}

  get atEnd(): boolean {
    return this.pos >= this.source.length;
  }

  /** One UTF-16 unit, or "" past the end. */
  peek(ahead = 0): string {
    return this.source.charAt(this.pos + ahead);
  }

  /** The whole code point at the cursor, or "" past the end. */
  peekCodePoint(): string {
    const code = this.source.codePointAt(this.pos);
    return code === undefined ? "" : String.fromCodePoint(code);
  }

  at(text: string): boolean {
    return this.source.startsWith(text, this.pos);
  }

  eat(text: string): boolean {
    if (!this.at(text)) return false;
    this.pos += text.length;
    return true;
  }

  /** Whether `pattern` matches, without moving. */
  sees(pattern: RegExp, position = this.pos): boolean {
    pattern.lastIndex = position;
    return pattern.test(this.source);
  }

  /** The text that `pattern` matches, without moving. */
  look(pattern: RegExp): string | undefined {
    return this.sees(pattern) ? this.source.slice(this.pos, pattern.lastIndex) : undefined;
  }

  /** Moves past the text that `pattern` matches, and gives it. */
  scan(pattern: RegExp): string | undefined {
    const text = this.look(pattern);
    if (text !== undefined) this.pos += text.length;
    return text;
  }

  /** As `scan`, with the groups. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.pos;
    const found = pattern.exec(this.source);
    if (found) this.pos += found[0].length;
    return found ?? undefined;
  }

  atIdentifier(position = this.pos): boolean {
    return this.sees(identifierStart, position);
  }

  atWordCharacter(position = this.pos): boolean {
    return this.sees(wordCharacter, position);
  }

  atSpace(position = this.pos): boolean {
    return this.sees(space, position);
  }

  peekIdentifier(): string | undefined {
    return this.look(identifier);
  }

  /** One identifier, with any inner `-` and `'` but no `::`. */
  identifier(): string | undefined {
    return this.scan(identifier);
  }

  /** Whether `word` is here as a whole identifier. */
  atWord(word: string): boolean {
    return this.at(word) && !this.sees(identifierTail, this.pos + word.length);
  }

  eatWord(word: string): boolean {
    return this.atWord(word) && this.eat(word);
  }

  /** From `from` to the cursor. */
  span(from: number): Span {
    return { from, to: Math.max(from, this.pos) };
  }

  /** Throws a compile error that covers `from` to the cursor. */
  fail(type: string, message: string, attributes?: Diagnostic["attributes"], from = this.pos): never {
    throw new CompileError(this.span(from), type, message, attributes);
  }
}
