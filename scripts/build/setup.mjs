// Makes a checkout ready to run: installs what the lock file lists, then builds. It needs only Node and npm.
import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const PNPM = "pnpm@10.34.10";
const LOCK = ".setup.lock";
const INSTALLED = "node_modules/.installed-lock.yaml";

const contents = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);
const builtAt = () => statSync("dist/.built", { throwIfNoEntry: false })?.mtimeMs;

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === "EPERM";
  }
}

/** Several commands may start at once in a fresh checkout. One sets it up, and the others wait. */
async function takeLock() {
  for (;;) {
    try {
      writeFileSync(LOCK, String(process.pid), { flag: "wx" });
      return process.on("exit", () => rmSync(LOCK, { force: true }));
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
    await sleep(100);
    const holder = contents(LOCK);
    if (holder !== undefined && !(Number(holder) > 0 && isRunning(Number(holder))))
      rmSync(LOCK, { force: true });
  }
}

function install() {
  // A linked node_modules belongs to another checkout.
  if (lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const wanted = contents("pnpm-lock.yaml");
  if (contents(INSTALLED) === wanted) return;
  console.error("rakujs: installing dependencies");
  const flags = [
    "--frozen-lockfile",
    "--ignore-scripts",
    "--prod=false",
    "--config.confirmModulesPurge=false",
  ];
  execFileSync("npm", ["exec", "--yes", "--", PNPM, "install", ...flags], { stdio: ["ignore", 2, 2] });
  writeFileSync(INSTALLED, wanted);
}

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
const before = builtAt();
await takeLock();
if (builtAt() === before) {
  install();
  await import("./build.mjs");
}
