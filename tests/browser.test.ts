import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SourceMapConsumer } from "source-map";
import { expect } from "vitest";
import { browserTest, newPage, serve, startServer } from "./support/browser.ts";
import { folderWith, outputOf, rakujs } from "./support/command.ts";
import { projectWith, vite } from "./support/project.ts";

const PRICES = `unit module Prices;

sub with-tax(Int $net --> Int) is export {
    my $tax = $net div 5;
    my $gross = $net + $tax;
    say "tax $tax, gross $gross";
    $gross
}

sub refuse(Str $why) is export {
    die $why;
}
`;

const PAGE = {
  "Prices.rakumod": PRICES,
  "index.html": '<!doctype html><link rel="icon" href="data:,"><script type="module" src="page.js"></script>',
  "page.js": 'import * as prices from "./dist/Prices.js";\nglobalThis.prices = prices;',
};

interface Location {
  lineNumber: number;
  columnNumber?: number;
}

browserTest.for([[], ["--bundle", "--minify"]])(
  "a debugger works by Raku file and line: %j",
  async (flags) => {
    const cwd = folderWith(PAGE);
    await outputOf(rakujs(["build", "Prices.rakumod", ...flags], { cwd }));
    const page = await newPage();
    const devtools = await page.context().newCDPSession(page);
    const next = <Event extends "Debugger.paused" | "Runtime.exceptionThrown">(event: Event) =>
      new Promise<Parameters<Parameters<typeof devtools.once<Event>>[1]>[0]>((resolve) =>
        devtools.once(event, resolve),
      );
    const mapUrls = new Map<string, string | undefined>();
    devtools.on("Debugger.scriptParsed", ({ url, sourceMapURL }) => mapUrls.set(url, sourceMapURL));
    await devtools.send("Debugger.enable");
    await devtools.send("Runtime.enable");
    const site = await serve(cwd, { "content-security-policy": "script-src 'self'" });
    await page.goto(site);

    // The protocol speaks of generated positions. As DevTools does, the test reads the map that the script names.
    const url = `${site}dist/Prices.js`;
    const map = await new SourceMapConsumer(await (await fetch(new URL(mapUrls.get(url)!, url))).text());
    const original = ({ lineNumber, columnNumber = 0 }: Location) =>
      map.originalPositionFor({ line: lineNumber + 1, column: columnNumber });
    const [first] = map.allGeneratedPositionsFor({ source: "../Prices.rakumod", line: 5, column: 0 });
    await devtools.send("Debugger.setBreakpointByUrl", {
      url,
      lineNumber: first.line! - 1,
      columnNumber: first.column!,
    });

    const logged = page.waitForEvent("console");
    let pausing = next("Debugger.paused");
    const result = devtools.send("Runtime.evaluate", { expression: "prices.withTax(100)" });
    let [frame] = (await pausing).callFrames;
    expect(original(frame.location)).toMatchObject({ source: "../Prices.rakumod", line: 5 });
    expect(original(frame.functionLocation!).line).toBe(3);
    if (flags.length === 0) expect(frame.functionName).toBe("with_tax");
    while (original(frame.location).line === 5) {
      pausing = next("Debugger.paused");
      await devtools.send("Debugger.stepOver");
      [frame] = (await pausing).callFrames;
    }
    expect(original(frame.location).line).toBe(6);

    const lines = readFileSync(join(cwd, "dist/Prices.js"), "utf8").split("\n");
    let expression = "";
    map.eachMapping(({ name, originalLine, generatedLine, generatedColumn }) => {
      if (name === "$gross" && originalLine === 6)
        expression = /^[\w$]+/.exec(lines[generatedLine - 1].slice(generatedColumn))![0];
    });
    if (flags.length === 0) expect(expression).toBe("$gross");
    expect(
      (await devtools.send("Debugger.evaluateOnCallFrame", { callFrameId: frame.callFrameId, expression }))
        .result.value,
    ).toBe(120);
    await devtools.send("Debugger.resume");
    expect([(await result).result.value, (await logged).text()]).toEqual([
      120,
      expect.stringContaining("tax 20, gross 120"),
    ]);

    const throwing = next("Runtime.exceptionThrown");
    await devtools.send("Runtime.evaluate", { expression: "setTimeout(prices.refuse, 0, 'no')" });
    const stack = (await throwing).exceptionDetails.exception!.description!;
    const lineNumbers = [...stack.matchAll(/Prices\.js:(\d+):(\d+)/g)]
      .map(([, line, column]) => original({ lineNumber: +line - 1, columnNumber: +column - 1 }))
      .filter(({ source }) => source === "../Prices.rakumod");
    expect([stack.split("\n")[0], lineNumbers[0].line]).toEqual(["X::AdHoc: no", 11]);
  },
);

browserTest("EVAL works in a page, and a file is an error that says why", async () => {
  const cwd = folderWith({
    "main.raku": "my $x = 6; say EVAL '$x * 7'; try slurp 'a'; say $!.message",
    "index.html":
      '<!doctype html><link rel="icon" href="data:,"><script type="module" src="dist/main.js"></script>',
  });
  await outputOf(rakujs(["build", "main.raku"], { cwd }));
  const [page, lines] = [await newPage(), [] as string[]];
  page.on("console", (message) => lines.push(message.text()));
  await page.goto(await serve(cwd));
  await expect.poll(() => lines.join("\n")).toMatch(/42\n.*a browser gives no access/);
});

browserTest("the Vite example handles events in Raku, and follows edits under the dev server", async () => {
  const [cwd, page] = [projectWith({}, "apps/calculator"), await newPage()];
  const calculate = async (url: string): Promise<string | null> => {
    await page.goto(url);
    await page.getByText("0.1 + 0.2 is 0.3").waitFor();
    await page.fill("input", "2 * (3 + 4)");
    await page.click("button");
    return page.textContent("output");
  };
  await vite(cwd, "build");
  expect(await calculate(await serve(join(cwd, "dist")))).toBe("14");
  expect(
    await calculate(
      await startServer(
        process.execPath,
        ["node_modules/vite/bin/vite.js", "--host", "127.0.0.1", "--port", "0"],
        cwd,
      ),
    ),
  ).toBe("14");

  const module = join(cwd, "lib/Arithmetic.rakumod");
  const source = readFileSync(module, "utf8");
  writeFileSync(module, source.replace("~$match.made", '"about {$match.made}"'));
  await page.getByText("0.1 + 0.2 is about 0.3").waitFor();

  // Vite loses an error that it sends while the page is reconnecting, so the test asks again.
  writeFileSync(module, `${source}say $oops;`);
  const shownError = async (): Promise<string[]> => {
    await page.evaluate(`import("/lib/Arithmetic.rakumod?import&t=${Date.now()}")`).catch(() => {});
    return page
      .locator("vite-error-overlay .file")
      .allTextContents()
      .catch(() => []);
  };
  await expect
    .poll(shownError, { timeout: 60_000, interval: 500 })
    .toEqual([expect.stringContaining(`Arithmetic.rakumod:${source.split("\n").length}`)]);
});
