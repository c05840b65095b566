import * as dot from "../generated/dot.ts";
import { toDouble } from "../protocols/numeric.ts";
import { Duration } from "../temporal/instant.ts";
import { Nil } from "../values/core-types.ts";
import type { RakuList } from "../values/list.ts";
import { Num } from "../values/number.ts";
import { isWhatever } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { block, elapsed, type Steps } from "./wait.ts";

/** Seconds from now to an Instant or a DateTime. */
export function secondsUntil(time: Value): number {
  if (time instanceof Num && !Number.isFinite(time.value)) return time.value;
  return toDouble(val((dot.to_posix(dot.Instant(time)) as RakuList).items[0])) - Date.now() / 1000;
}

/** @sub sleep @suspends sleepTwin */
export function sleep(seconds?: Value): Value {
  return block(sleepTwin(seconds));
}

export function* sleepTwin(seconds?: Value): Steps<Value> {
  yield elapsed(seconds === undefined || isWhatever(seconds) ? Infinity : toDouble(seconds));
  return Nil;
}

/** @sub sleep-until @suspends sleepUntilTwin */
export function sleepUntil(time: Value): boolean {
  return block(sleepUntilTwin(time));
}

export function* sleepUntilTwin(time: Value): Steps<boolean> {
  const seconds = secondsUntil(time);
  if (seconds < 0) return false;
  yield elapsed(seconds + 0.001);
  return true;
}

/** Nothing wakes a sleeper early, so no time is ever left. @sub sleep-timer @suspends sleepTimerTwin */
export function sleepTimer(seconds?: Value): Value {
  return block(sleepTimerTwin(seconds));
}

export function* sleepTimerTwin(seconds?: Value): Steps<Value> {
  yield* sleepTwin(seconds);
  return new Duration(0);
}
