// Raku programs recurse far deeper than Node's default stack allows, and a process cannot grow its own.

/** In kilobytes. V8's share leaves room for native frames. `scripts/rakujs` has the same figures. */
const SYSTEM_STACK = 262144;
const V8_STACK = 245760;

const RAISE_AND_RUN = `node=$1; shift
ulimit -s ${SYSTEM_STACK} 2>/dev/null && exec "$node" --stack-size=${V8_STACK} "$@"
ulimit -s "$(ulimit -H -s)" && exec "$node" --stack-size=$(($(ulimit -s) * 7 / 8)) "$@"`;

export function canGrowStack(): boolean {
  return (
    process.platform !== "win32" && !process.execArgv.some((flag) => /^--(stack.size|inspect)/.test(flag))
  );
}

/** Runs this same command in a process with a large stack, and ends as that process does. */
export async function relaunchWithLargeStack(): Promise<void> {
  const { spawn } = await import("node:child_process");
  const command = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
  const child = spawn("/bin/sh", ["-c", RAISE_AND_RUN, "rakujs", ...command], { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => {
    if (signal === null) process.exit(code ?? 1);
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
}
