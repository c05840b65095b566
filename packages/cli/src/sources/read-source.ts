import { readFileSync } from "node:fs";
import { decodeSource } from "@rakujs/compiler/parse/source.ts";
import { explaining } from "../user-error.ts";

export function readSource(file: string): string {
  return decodeSource(
    explaining(`Could not open ${file}`, () => readFileSync(file)),
    file,
  );
}
