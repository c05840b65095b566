import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { readDistributed } from "./build/linked-runtime.ts";
import { BANNER, writeOutput } from "./build/output-folder.ts";
import { printLine } from "./report.ts";
import { UserError } from "./user-error.ts";

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = 7258;
const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
};

function playgroundFiles(): Map<string, string> {
  const page = readdirSync(join(import.meta.dirname, "playground")).map((name) => [
    name,
    `playground/${name}`,
  ]);
  const libraries = ["index.js", "runtime.js", "eval.js"].map((name) => [name, name]);
  return new Map([...page, ...libraries].map(([name, path]) => [name, readDistributed(path)]));
}

export function writePlayground(out: string): void {
  const title = BANNER.slice(3, -1);
  const banners: Record<string, string> = {
    ".html": `<!-- ${title} -->\n`,
    ".css": `/* ${title} */\n`,
    ".js": BANNER,
  };
  writeOutput(
    out,
    new Map([...playgroundFiles()].map(([name, text]) => [name, banners[extname(name)] + text])),
  );
}

/** Without `port`, it takes any free one if the usual one is busy. */
export function servePlayground(port: number | undefined): Promise<void> {
  const files = playgroundFiles();
  const server = createServer(({ url = "" }, response) => {
    const name = url.replace(/\?.*/, "").slice(1) || "index.html";
    const type = files.has(name) ? MEDIA_TYPES[extname(name)] : "text/plain";
    response.writeHead(files.has(name) ? 200 : 404, { "content-type": `${type}; charset=utf-8` });
    response.end(files.get(name) ?? "Not found\n");
  });
  return new Promise((started, failed) => {
    server.on("listening", () => {
      started(
        printLine(`The playground is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`, 1),
      );
    });
    server.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      if (port === undefined && code === "EADDRINUSE") server.listen(0, LOOPBACK);
      else failed(new UserError(code === "EADDRINUSE" ? `Port ${port} is in use` : message));
    });
    server.listen(port ?? USUAL_PORT, LOOPBACK);
  });
}
