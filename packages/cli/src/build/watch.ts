import { type FSWatcher, watch } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { printLine, report } from "../report.ts";
import { NodeHost } from "../sources/node-host.ts";
import { build, type BuildOptions } from "./build.ts";

/** An editor's save is often several events. */
const SETTLE_MILLISECONDS = 40;

/** Builds, and builds again whenever a source changes. Only the files that differ are written. */
export async function buildAndWatch(options: BuildOptions): Promise<never> {
  const sources = new Set(options.entries.map((file) => resolve(file)));
  const watchers = new Map<string, FSWatcher>();
  let stale: boolean;
  let wake = (): void => {};

  // Folders are watched rather than files, which an editor may replace, and which may be yet to be made.
  function watchFolder(folder: string, recursive: boolean): void {
    const key = `${recursive} ${folder}`;
    if (watchers.has(key)) return;
    const notice = (_event: string, name: string | null): void => {
      if (name !== null && !sources.has(resolve(folder, name)) && !/\.(rakumod|pm6?)$/.test(basename(name)))
        return;
      stale = true;
      wake();
    };
    try {
      watchers.set(
        key,
        watch(folder, { recursive }, notice).on("error", () => watchers.delete(key)),
      );
    } catch {
      // It does not exist yet. The next build tries again.
    }
  }

  for (;;) {
    stale = false;
    const host = new NodeHost();
    for (const folder of options.libraries) watchFolder(resolve(folder), true);
    let outcome: string;
    try {
      const changed = await build(host, options);
      outcome = `Built; ${changed.length} ${changed.length === 1 ? "file" : "files"} changed.`;
    } catch (error) {
      report(error);
      outcome = "The build failed.";
    }
    for (const file of host.files) sources.add(resolve(file));
    for (const file of sources) watchFolder(dirname(file), false);
    if (watchers.size === 0) process.exit(1);
    printLine(`${outcome} Watching for changes.`);
    if (!stale) await new Promise<void>((resolve) => (wake = resolve));
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
  }
}
