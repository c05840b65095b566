import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { browserTest, newPage, serve, startServer } from "./support/browser.ts";
import { folderWith, outputOf, rakujs, root } from "./support/command.ts";

async function open(): Promise<Page> {
  const page = await newPage();
  await page.goto(await startServer(join(root, "scripts/rakujs"), ["playground", "--port", "0"]));
  return page;
}

const write = (page: Page, source: string): Promise<void> =>
  page.getByRole("textbox", { name: "Raku source" }).fill(source);
const press = (page: Page, name: string): Promise<void> => page.getByRole("button", { name }).click();

async function run(page: Page): Promise<string | null> {
  await press(page, "Run");
  await page.getByText("Finished in").waitFor();
  return page.textContent("#output");
}

browserTest("each example runs", async () => {
  const page = await open();
  const endings = {
    "A tour": "hat: #\n",
    Grammar: "* 10 = 3\n",
    Classes: "Triangle of area 7.5\n",
    Concurrency: "tick 4\ndone\n",
  };
  expect((await page.locator("option").allTextContents()).slice(1)).toEqual(Object.keys(endings));
  for (const [name, ending] of Object.entries(endings)) {
    await page.selectOption("select", name);
    expect((await run(page))?.slice(-ending.length)).toBe(ending);
  }
});

browserTest("it shows errors inline, the declarations, and the JavaScript of the selection", async () => {
  const page = await open();
  await write(page, "say $oops");
  expect(await page.textContent(".cm-lintRange-error")).toBe("$oops");
  await write(page, "sub f(--> Str) is export { 'first' }\nsay 'second'");
  await page.getByRole("tab", { name: ".d.ts" }).click();
  await page.getByText("function f(): string").waitFor();
  await page.getByRole("tab", { name: "JavaScript" }).click();
  await page.locator("#source").getByText("second").dblclick();
  await page.keyboard.press("End");
  const highlighted = async (): Promise<string> => (await page.locator(".mapped").allTextContents()).join("");
  await expect.poll(highlighted).toContain("second");
  expect(await highlighted()).not.toContain("first");
});

browserTest("Stop ends an endless program, and output is only text", async () => {
  const page = await open();
  await write(page, "loop { say '<img src=x>' }");
  await press(page, "Run");
  await page.locator("#output").getByText("<img src=x>").waitFor();
  await press(page, "Stop");
  expect([await page.textContent("#status"), await page.locator("#output img").count()]).toEqual([
    "Stopped.",
    0,
  ]);
  await write(page, "say 1; die 'ouch'");
  expect(await run(page)).toMatch(/^1\nouch\n/);
});

browserTest("a shared program waits for Run, on a copy that is hosted elsewhere", async () => {
  const [page, site] = [await open(), folderWith()];
  await write(page, "say 'caf\u00e9'");
  await press(page, "Share");
  await outputOf(rakujs(["playground", "-o", join(site, "any/path")]));

  const reader = await newPage({ width: 390, height: 780 });
  await reader.clock.install();
  await reader.goto(`${await serve(site)}any/path/${new URL(page.url()).hash}`);
  await reader.clock.runFor(5000);
  expect([reader.workers(), await reader.textContent("#status")]).toEqual([
    [],
    expect.stringContaining("came from a link"),
  ]);
  expect(await reader.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await run(reader)).toBe("caf\u00e9\n");
});
