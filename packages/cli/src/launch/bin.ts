#!/usr/bin/env node
import { requireCached } from "./cached-script.ts";
import { canGrowStack, relaunchWithLargeStack } from "./stack.ts";

if (canGrowStack()) void relaunchWithLargeStack();
else requireCached<typeof import("../command.ts")>("command.cjs").main(process.argv.slice(2));
