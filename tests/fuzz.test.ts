import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/command.ts";
import { fuzz } from "./support/fuzz.ts";

test("a damaged program gets a positioned diagnostic or valid JavaScript", () => {
  const { compiled, refused, faults } = fuzz(join(root, "fixtures/cases"), 1, 1500);
  expect(faults).toEqual([]);
  expect(compiled).toBeGreaterThan(100);
  expect(refused).toBeGreaterThan(100);
});
