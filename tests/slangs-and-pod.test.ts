import { expect, test } from "vitest";
import { folderWith, outputOf, rakujs } from "./support/command.ts";

function slangWith(token: string): string {
  return `my role Syntax { ${token} }
    sub EXPORT {
      $*LANG.define_slang('MAIN', $*LANG.slang_grammar('MAIN').^mixin(Syntax), $*LANG.actions);
      Map.new
    }`;
}

const cwd = folderWith({
  "Except.rakumod": slangWith("token statement_control:sym<unless> { 'except-when' <.kok> <.ws> <xblock> }"),
  "Sigils.rakumod": slangWith("token sigil { '£' }"),
  "doc.raku": "say 'not run';\n#| Doubles it\nsub twice() { }\n=head1 Usage\n\n=item B<one>\n",
});

test("a slang respells a keyword in its importer's scope alone", async () => {
  const code = "{ use Except; except-when 0 { say 1 } }; unless 0 { say 2 }";
  expect(await outputOf(rakujs(["-I.", "-e", code], { cwd }))).toBe("1\n2\n");
});

test("a rule that cannot be overridden is named", async () => {
  const { code, stderr } = await rakujs(["-I.", "-e", "use Sigils"], { cwd });
  expect([code, stderr]).toEqual([1, expect.stringContaining("cannot override the rule 'sigil'")]);
});

test("--doc prints the Pod in place of running the program", async () => {
  expect(await outputOf(rakujs(["--doc", "doc.raku"], { cwd }))).toBe(
    "sub twice()\nDoubles it\n\nUsage\n\n  * one\n",
  );
});
