import { errorCode, nodeModule } from "./host.ts";

export function fileSystem(): typeof import("node:fs") {
  return nodeModule("fs", "The file system");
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
    () => (followsLinks ? fs.statSync : fs.lstatSync)(path, { throwIfNoEntry: false }),
    () => undefined,
  );
}

/** `access` is `r`, `w` and `x` in any combination. */
export function isPermitted(path: string, access: string): boolean {
  const mode =
    (access.includes("r") ? 4 : 0) | (access.includes("w") ? 2 : 0) | (access.includes("x") ? 1 : 0);
  return systemCall(
    () => (fileSystem().accessSync(path, mode), true),
    () => false,
  );
}
