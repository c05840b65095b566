import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const here = (path) => new URL(path, import.meta.url).pathname;

export default defineConfig({
  resolve: {
    alias: [
      { find: "@rakujs/compiler", replacement: here("packages/compiler/src") },
      { find: /^@rakujs\/runtime\//, replacement: here("runtime-js/src/") },
    ],
  },
  test: {
    include: ["tests/**/*.test.ts", "{packages/*,runtime-js}/src/**/*.test.ts"],
    maxConcurrency: availableParallelism(),
    maxWorkers: availableParallelism(),
    testTimeout: 420_000,
    hookTimeout: 420_000,
  },
});
