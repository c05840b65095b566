import { describe, expect, test } from "vitest";
import type { Statement } from "../ast/index.ts";
import { CompileError, type Diagnostic } from "../diagnostics/compile-error.ts";
import { formatDiagnostic } from "../diagnostics/format.ts";
import { parse } from "./parse.ts";
import { cleanSource, decodeSource } from "./source.ts";

function statementsOf(source: string): Statement[] {
  const hooks = { use() {}, begin() {}, keysOf: () => [], warn() {} };
  return parse(source, { file: "test.raku", hooks }).body.statements;
}

function errorOf(action: () => unknown): CompileError {
  try {
    action();
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
  throw new Error("There was no error");
}

function diagnosticOf(source: string): Diagnostic {
  return errorOf(() => statementsOf(source)).diagnostic;
}

describe("mistakes", () => {
  test.each([
    ["my $total; $totla", "X::Undeclared", "Did you mean '$total'?"],
    ["1 2", "X::Syntax::Confused", "Two terms in a row"],
    ["my $a = 1\nmy $b", "X::Syntax::Confused", "missing semicolon"],
    ['say "open', "X::Comp::FailGoal", "double quotes; couldn't find final '\"'"],
    ["if 1 { 2", "X::Syntax::Missing", "Missing block"],
    ["1 +", "X::Syntax::Missing", "Missing required term after infix"],
    ["say q:to/END/;\ntext", "X::Comp::AdHoc", "Ending delimiter END not found"],
    ["sub f {}; sub f {}", "X::Redeclaration", "Redeclaration of routine 'f'"],
    ["my $x; { $x; my $x }", "X::Redeclaration::Outer", "already bound to an outer symbol"],
    ["class A { ... }", "X::Package::Stubbed", "stubbed but not defined"],
    ["role R { class C {} }", "X::Declaration::OurScopeInRole", "our-scoped class"],
    ["sub f(Strr $x) {}", "X::Parameter::InvalidType", "Did you mean 'Str'?"],
    ["sub f($a?, $b) {}", "X::Parameter::WrongOrder", "required parameter $b after optional"],
    ["sub f($a) { $^b }", "X::Signature::Placeholder", "cannot override existing signature"],
    ["1 <=> 2 <=> 3", "X::Syntax::NonAssociative", "require parentheses"],
    ["1 | 2 ^ 3", "X::Syntax::NonListAssociative", "Only identical operators"],
    ["1 !+ 2", "X::Syntax::CannotMeta", "not iffy enough"],
    ["my $a; $a R[and]= 1", "X::Syntax::CannotMeta", "too fiddly"],
    ["package P {}; my P $x", "X::Syntax::Variable::BadType", "insufficiently type-like"],
    ["class A {...}; class B is A {}", "X::Inheritance::NotComposed", "isn't composed yet"],
    ["use fatal; |1..3", "X::Worry::Precedence::Range", "parenthesize the whole range"],
    ["set;", "X::Comp::AdHoc", "may not be called without arguments"],
    ["//", "X::Syntax::Regex::NullRegex", "Null regex"],
    ["OUTER := 1", "X::Bind", "pseudo-package OUTER"],
    ["say 1 if+1", "X::Syntax::Confused", "Whitespace required after keyword"],
    [":2nd(1)", "X::Comp::AdHoc", "Extra argument not allowed"],
    ["my Num $n = 1", "X::Syntax::Number::LiteralType", "literal of type Int"],
    ["use variables :D; my Int $n", "X::Syntax::Variable::MissingInitializer", "implicit :D by pragma"],
    ["unless 1 {} else {}", "X::Syntax::UnlessElse", 'does not take "else"'],
    ["for 1, { 2 }", "X::Comp::Group", "needs parens to avoid gobbling block"],
    ["whenever 1 {}", "X::Comp::WheneverOutOfScope", "outside the scope"],
    ["=begin pod\ntext", "X::Syntax::Pod::BeginWithoutEnd", "'=end pod'"],
    ["=table\n1 | 2\n3  4", "X::Comp::AdHoc", "mixture of visible and invisible"],
    ["foreach 1 {}", "X::Obsolete", "Unsupported use of 'foreach'"],
    ["'a' . 'b'", "X::Obsolete", ". to concatenate strings"],
    ["my $x; $x =~ /a/", "X::Obsolete", "=~ to do pattern matching"],
    ["my $x; $x->{a}", "X::Obsolete", "postfix dereferencer"],
    ["my @a; @a[-1]", "X::Obsolete", "*-1"],
    ["my @a; $#a", "X::Syntax::Perl5Var", "@array.end"],
  ])("%j", (source, type, phrase) => {
    expect(diagnosticOf(source)).toMatchObject({ type, message: expect.stringContaining(phrase) });
  });

  test("a bare `mix` inside a list is a call, and no mistake", () => {
    expect(statementsOf("mix, 1")).toMatchObject([
      { expression: { items: [{ kind: "Call", name: "mix" }, { value: 1n }] } },
    ]);
  });

  test("a report marks the place, and shows no control characters", () => {
    const source = "say 1;\n\tsay $nope; # \x1b[31m\n";
    expect(formatDiagnostic(diagnosticOf(source), "a.raku", source).split("\n")).toEqual([
      "a.raku:2:6: error: Variable '$nope' is not declared.",
      "  2 |     say $nope; # \ufffd[31m",
      "    |         ^^^^^",
    ]);
  });
});

describe("literals", () => {
  test.each([
    ["0x1.8p+1", 3],
    ["0x1.8p-1074", 1e-323],
    ["0x1p+9999", Infinity],
  ])("%s", (source, value) => {
    expect(statementsOf(source)).toMatchObject([{ expression: { kind: "NumLiteral", value } }]);
  });
});

describe("limits", () => {
  test.each(["(", "[", "{", "-", '"{', "do ", "sub {", "if 1 {"])("nesting of %j is refused", (opener) => {
    expect(diagnosticOf(opener.repeat(20_000)).message).toContain("the limit is 400 levels");
  });

  test("a huge source is refused", () => {
    expect(diagnosticOf(" ".repeat(2 ** 24 + 1)).message).toContain("the limit is 16 MB");
  });

  test("long flat code is not nesting", () => {
    const [sum, list, branches] = statementsOf(
      `1${" + 1".repeat(10_000)}; 1${", 1".repeat(99_999)}; if 1 {}${" elsif 1 {}".repeat(2000)}`,
    );
    expect(sum).toHaveProperty("expression.kind", "Infix");
    expect(list).toHaveProperty("expression.items.length", 100_000);
    expect(branches).toHaveProperty("branches.length", 2001);
  });
});

describe("source text", () => {
  const clean = "say q:to/END/;\n  café\n  END\n";
  const utf16 = Buffer.from(`\ufeff${clean}`, "utf16le");

  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${clean}`)],
    ["CRLF", Buffer.from(clean.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(clean.replaceAll("\n", "\r"))],
    ["decomposed accents", Buffer.from(clean.normalize("NFD"))],
    ["UTF-16LE", utf16],
    ["UTF-16BE", Buffer.from(utf16).swap16()],
  ])("%s makes no difference", (_, bytes) => {
    expect(decodeSource(bytes, "a.raku")).toBe(clean);
  });

  test("cleaning twice changes nothing", () => {
    const once = cleanSource("\ufeff\ufeffa\r\r\nb");
    expect([once, cleanSource(once)]).toEqual(["a\nb", "a\nb"]);
  });

  test("malformed bytes are reported with their encoding, file and line", () => {
    const { diagnostic, origin } = errorOf(() =>
      decodeSource(Buffer.from("1;\r\n'caf\xe9';\n", "latin1"), "a.raku"),
    );
    expect(formatDiagnostic(diagnostic, origin!.file, origin!.source)).toMatch(
      /^a\.raku:2:5: error: Malformed UTF-8/,
    );
  });
});
