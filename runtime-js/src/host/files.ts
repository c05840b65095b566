import { encodeUtf8Clean } from "../buffers/utf8.ts";
import { errorCode, nodeModule } from "./host.ts";

export function fileSystem(): typeof import("node:fs") {
  return nodeModule("fs", "The file system");
}

/** A name that is not valid UTF-8 reaches a program as UTF8-C8, and goes back as the bytes that it was. */
export function nativePath(path: string): string | Buffer {
  return path.includes("\u{10fffd}") ? Buffer.from(encodeUtf8Clean(path)) : path;
}

/** Runs a system call, and gives `recover` the system's reason if it is refused. */
export function systemCall<Result, Recovered>(
  action: () => Result,
  recover: (reason: string, code: string) => Recovered,
): Result | Recovered {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    if (typeof code !== "string" || !(error instanceof Error)) throw error;
    const reason = /^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message;
    return recover(reason[0].toUpperCase() + reason.slice(1), code);
  }
}

/** What is at a path, or nothing if it cannot be reached. */
export function statusOf(path: string, followsLinks = true): import("node:fs").Stats | undefined {
  const fs = fileSystem();
  return systemCall(
    () => (followsLinks ? fs.statSync : fs.lstatSync)(nativePath(path), { throwIfNoEntry: false }),
    () => undefined,
  );
}

/** `access` is `r`, `w` and `x` in any combination. */
export function isPermitted(path: string, access: string): boolean {
  const mode =
    (access.includes("r") ? 4 : 0) | (access.includes("w") ? 2 : 0) | (access.includes("x") ? 1 : 0);
  return systemCall(
    () => (fileSystem().accessSync(nativePath(path), mode), true),
    () => false,
  );
}
