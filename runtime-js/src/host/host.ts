// The one door to the outside world. Node's modules are fetched on demand, so a bundle also loads in a browser.
import { throwError } from "../errors/throw.ts";

export type StreamName = "stdout" | "stderr";
export type OutputSink = (text: string, stream: StreamName) => void;

interface NodeModules {
  fs: typeof import("node:fs");
  os: typeof import("node:os");
  child_process: typeof import("node:child_process");
  tty: typeof import("node:tty");
  worker_threads: typeof import("node:worker_threads");
}

/** Node's `process`, or nothing in a browser. */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis as { process?: NodeJS.Process };
  return process?.versions?.node ? process : undefined;
}

/** One of Node's modules. `feature` names what needs it, for the error where there is none. */
export function nodeModule<Name extends keyof NodeModules>(name: Name, feature: string): NodeModules[Name] {
  const found = nodeProcess()?.getBuiltinModule?.(name) as NodeModules[Name] | undefined;
  return found ?? unavailable(feature);
}

export function unavailable(feature: string): never {
  const reason = nodeProcess() ? "it needs Node.js 20.16 or later" : "a browser gives no access to it";
  return throwError("X::AdHoc", `${feature} is not available: ${reason}`);
}

/** Stops the thread. A page cannot sleep, so it spins. */
export function pause(milliseconds: number): void {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    for (const end = performance.now() + milliseconds; performance.now() < end;);
  }
}

/** Writes all of `bytes`, waiting whenever the descriptor is a full pipe that does not block. */
export function writeFully(
  fs: NodeModules["fs"],
  descriptor: number,
  bytes: Uint8Array,
  position?: number,
): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(
        descriptor,
        bytes,
        written,
        undefined,
        position === undefined ? null : position + written,
      );
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      pause(1);
    }
  }
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
