// A fixture is NAME.raku beside NAME.out. NAME.in is its input, and `lib` is on its path.
// Its header may have the lines `# args:`, `# exit:`, `# stderr:` and `# line:`.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { root } from "./command.ts";

export interface Fixture {
  /** Its path under `fixtures/`. */
  name: string;
  folder: string;
  file: string;
  args: string[];
  input: Buffer | undefined;
  expected: { code: number; stdout: string };
  /** Text that standard error must hold. */
  stderr: string[];
  /** The line that the error report must name. */
  line: string | undefined;
  /** What Node needs to run it once it is built. */
  nodeFlags: string[];
}

function readFixture(name: string): Fixture {
  const path = join(root, "fixtures", name);
  const beside = (extension: string): string => path.replace(/\.raku$/, extension);
  const source = readFileSync(path, "utf8");
  const header = (key: string): string[] =>
    [...source.matchAll(new RegExp(`^# ${key}: (.*)$`, "gm"))].map((match) => match[1]);
  return {
    name,
    folder: dirname(path),
    file: basename(path),
    args: header("args").flatMap((line) => line.split(" ")),
    input: existsSync(beside(".in")) ? readFileSync(beside(".in")) : undefined,
    expected: { code: Number(header("exit")[0] ?? 0), stdout: readFileSync(beside(".out"), "utf8") },
    stderr: header("stderr"),
    line: header("line")[0],
    nodeFlags: header("node"),
  };
}

/** The fixtures under these folders of `fixtures/`. */
export function fixturesIn(...folders: string[]): Fixture[] {
  return folders
    .flatMap((folder) =>
      readdirSync(join(root, "fixtures", folder), { recursive: true, encoding: "utf8" }).map((file) =>
        join(folder, file),
      ),
    )
    .filter((name) => name.endsWith(".raku") && existsSync(join(root, "fixtures", name.slice(0, -4) + "out")))
    .sort()
    .map(readFixture);
}
