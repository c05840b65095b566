// How a program starts, writes, waits and ends.
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, outputOf, rakujs, root, run } from "./support/command.ts";

const evaluate = (code: string, ...args: string[]) => rakujs(["-e", code, ...args]);

test("output and errors keep their order", async () => {
  const script = `"$0" -e 'for ^3 { say "out"; say "out"; note "err" }' 2>&1`;
  const output = await outputOf(run("sh", ["-c", script, join(root, "scripts/rakujs")]));
  expect(output).toBe("out\nout\nerr\n".repeat(3));
});

test("END phasers run last first after exit, and see its code", async () => {
  const outcome = await evaluate("END say 'first'; END say $*EXIT; exit 3; say 'never'");
  expect(outcome).toEqual({ code: 3, stdout: "3\nfirst\n", stderr: "" });
});

test("a file that is never closed still gets its output", async () => {
  const cwd = folderWith();
  await outputOf(rakujs(["-e", "my $log = open 'log', :w; $log.print: 'a'; END $log.print: 'b'"], { cwd }));
  expect(await outputOf(rakujs(["-e", "print slurp 'log'"], { cwd }))).toBe("ab");
});

test("the end of the mainline ends its tasks", async () => {
  const code = "start { .say for Channel.new.list }; Supply.interval(1).tap({;}); sleep 0.01; say 'end'";
  expect(await outputOf(evaluate(code))).toBe("end\n");
});

test.each(["await Promise.new", "my @all = (1,).map({ await Promise.new })"])(
  "%s is reported as a deadlock",
  async (code) => {
    expect(await evaluate(code)).toMatchObject({ code: 1, stderr: expect.stringContaining("Deadlock") });
  },
);

test("MAIN reads standard input rather than its arguments", async () => {
  const outcome = rakujs(["-e", "sub MAIN($name) { say $name, lines.elems }", "count"], { input: "a\nb\n" });
  expect(await outputOf(outcome)).toBe("count2\n");
});

test("a call into C says what to use instead", async () => {
  const { code, stderr } = await evaluate("use NativeCall; sub getpid(--> int32) is native { * }; getpid");
  expect([code, stderr]).toEqual([1, expect.stringContaining("from<JavaScript>")]);
});

test("failed tests set the exit code and name their line", async () => {
  expect(await evaluate("use Test;\nplan 2;\nis 1, 2, 'differs';\nEND pass")).toEqual({
    code: 1,
    stdout: "1..2\nnot ok 1 - differs\nok 2 - \n",
    stderr:
      "# Failed test 'differs'\n# at -e line 3\n# expected: '2'\n#      got: '1'\n# You failed 1 test of 2\n",
  });
});
