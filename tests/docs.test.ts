// Runs the manual. A code block with `file=NAME` is a file of the page's project; a `console` block is a transcript.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { root, run } from "./support/command.ts";
import { projectWith } from "./support/project.ts";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);

for (const page of pages) {
  const text = readFileSync(join(root, page), "utf8");
  const files = Array.from(text.matchAll(/^```\w+ file=(\S+)\n([^]*?)^```$/gm), ([, name, contents]) => [
    name,
    contents,
  ]);
  const transcripts = Array.from(
    text.matchAll(/^```console\n([^]*?)^```$/gm),
    ([, transcript]) => transcript,
  );

  test(`${page} links to files that exist`, () => {
    const prose = text.replace(/^```[^]*?^```$|`.*?`/gm, "");
    const links = Array.from(prose.matchAll(/\]\((?!\w+:|#)([^)#]+)/g), ([, target]) =>
      join(root, page, "..", target),
    );
    expect(links.filter((path) => !existsSync(path))).toEqual([]);
  });

  if (transcripts.length === 0) continue;
  test.concurrent(`${page} shows what its examples print`, async () => {
    const cwd = projectWith(Object.fromEntries(files));
    const PATH = [join(root, "scripts"), join(root, "node_modules/.bin"), process.env.PATH].join(delimiter);
    for (const [, command, output] of transcripts.join("").matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { stdout, stderr } = await run("sh", ["-c", command.replaceAll("npx ", "")], {
        cwd,
        env: { PATH },
      });
      expect({ stdout: stdout.trimEnd(), stderr }, command).toEqual({ stdout: output.trimEnd(), stderr: "" });
    }
  });
}
