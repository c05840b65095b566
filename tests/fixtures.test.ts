import { expect, test } from "vitest";
import { rakujs } from "./support/command.ts";
import { fixturesIn } from "./support/fixtures.ts";

for (const { name, folder, file, args, input, expected, stderr, line } of fixturesIn("cases", "language")) {
  test.concurrent(name, async () => {
    const outcome = await rakujs(["-I", "lib", file, ...args], { cwd: folder, input });
    expect({ code: outcome.code, stdout: outcome.stdout }, outcome.stderr).toEqual(expected);
    for (const text of stderr) expect(outcome.stderr).toContain(text);
    if (line) expect(outcome.stderr).toMatch(new RegExp(`${file}(:|[^]*\\bline )${line}\\b`));
  });
}
