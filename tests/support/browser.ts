import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import { type ChildProcess, spawn } from "node:child_process";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, onTestFinished, test } from "vitest";

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);

if (executablePath === undefined && process.env.RAKUJS_REQUIRE_BROWSER)
  throw new Error("Chromium is required, and is not on PATH");

/** A test that is reported as skipped where there is no Chromium. */
export const browserTest = test.skipIf(executablePath === undefined);

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

export async function newPage(viewport = { width: 1280, height: 720 }): Promise<Page> {
  browser ??= chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const page = await (await browser).newPage({ viewport });
  page.setDefaultTimeout(60_000);
  onTestFinished(() => page.close());
  return page;
}

/** Serves a folder on loopback until the test ends, and gives its URL. */
export async function serve(folder: string, headers: Record<string, string> = {}): Promise<string> {
  const types: Record<string, string> = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
  };
  const server = createServer(({ url = "" }, response) => {
    const path = join(folder, new URL(url, "http://localhost").pathname.replace(/\/$/, "/index.html"));
    response.writeHead(existsSync(path) ? 200 : 404, {
      "content-type": types[extname(path)] ?? "text/plain",
      ...headers,
    });
    response.end(existsSync(path) ? readFileSync(path) : "");
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** Starts a server command, which runs until the test ends, and gives the URL that it prints. */
export function startServer(command: string, args: string[], cwd?: string): Promise<string> {
  const child: ChildProcess = spawn(command, args, { cwd, env: { ...process.env, NO_COLOR: "1" } });
  onTestFinished(() => void child.kill());
  return new Promise((started, failed) => {
    let log = "";
    const read = (chunk: Buffer): void => {
      const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec((log += chunk)) ?? [];
      if (url) started(url);
    };
    child.stdout!.on("data", read);
    child.stderr!.on("data", read);
    child.on("exit", () => failed(new Error(log)));
  });
}
