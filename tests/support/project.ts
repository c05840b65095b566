// Projects outside the checkout that have rakujs, and the tools beside it, in their node_modules.
import { cpSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { folderWith, node, outputOf, root } from "./command.ts";

const TOOLS = ["typescript", "vite", "vitest", "rollup", "@types/node"];

/** A project with these files, on top of a copy of a folder of `fixtures/`. */
export function projectWith(files: Record<string, string>, fixture?: string): string {
  const folder = folderWith({ "package.json": '{ "type": "module" }', ...files });
  if (fixture) cpSync(join(root, "fixtures", fixture), folder, { recursive: true });
  const link = (name: string, target: string): void => {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(realpathSync(target), join(folder, "node_modules", name));
  };
  for (const name of TOOLS) link(name, join(root, "node_modules", name));
  // A copy, as an installed package is: Vite treats a linked one as the project's own source.
  for (const part of ["package.json", "dist"])
    cpSync(join(root, part), join(folder, "node_modules/rakujs", part), {
      recursive: true,
      filter: (path) => !path.endsWith("cache"),
    });
  return folder;
}

export function tsc(cwd: string, ...args: string[]): Promise<string> {
  return outputOf(node([join(root, "node_modules/typescript/bin/tsc"), ...args], { cwd }));
}

export const STRICT = ["--strict", "--module", "nodenext", "--target", "es2022"];

export function vite(cwd: string, ...args: string[]): Promise<string> {
  return outputOf(node([join(root, "node_modules/vite/bin/vite.js"), ...args], { cwd }));
}
