// What is ready to run, and what will be at a set time. The host's event loop drains it, and so does code that blocks.
import { dynamicScope } from "../control/dynamic-scope.ts";
import { nodeProcess, pause } from "../host/host.ts";
import { flushOutput } from "../host/output.ts";
import { program } from "../process/program.ts";
import { Fifo } from "./fifo.ts";

export type Job = () => void;

export interface Timer {
  due: number;
  job: Job;
}

/** Work outside this thread, such as a child process. */
export interface EventSource {
  /** Queues a job for each thing that has happened. */
  poll(): void;
}

/** How long the queue keeps the event loop before a page gets its turn. */
const SLICE_MILLISECONDS = 12;
const POLL_MILLISECONDS = 2;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

const ready = /* @__PURE__ */ new Fifo<Job>();
/** Latest first, so that the next one due is popped. */
const timers: Timer[] = [];
const sources = /* @__PURE__ */ new Set<EventSource>();
let wake: { due: number; cancel(): void } | undefined;
let holds = 0;
let depth = 0;
let spins = 0;

export function enqueue(job: Job): void {
  ready.push(job);
  if (wake?.due !== 0) scheduleWake();
}

export function setTimer(seconds: number, job: Job): Timer {
  const timer = { due: performance.now() + Math.max(seconds * 1000 || 0, 0), job };
  let [low, high] = [0, timers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (timers[middle].due > timer.due) low = middle + 1;
    else high = middle;
  }
  timers.splice(low, 0, timer);
  scheduleWake();
  return timer;
}

export function cancelTimer(timer: Timer): void {
  const index = timers.lastIndexOf(timer);
  if (index >= 0) timers.splice(index, 1);
}

export function watchSource(source: EventSource, watching: boolean): void {
  if (watching) sources.add(source);
  else sources.delete(source);
  scheduleWake();
}

export function readyCount(): number {
  return ready.length;
}

/** Whether some caller is blocked beneath the job that is running. */
export function isNested(): boolean {
  return depth > 1;
}

function runNext(): boolean {
  if (timers.length > 0) {
    const now = performance.now();
    while (timers.length > 0 && timers[timers.length - 1].due <= now) ready.push((timers.pop() as Timer).job);
  }
  if (ready.length === 0) for (const source of sources) source.poll();
  const job = ready.shift();
  if (job === undefined) return false;
  const caller = dynamicScope.top;
  dynamicScope.top = undefined;
  depth++;
  try {
    job();
  } finally {
    depth--;
    dynamicScope.top = caller;
  }
  return true;
}

/** Milliseconds until there may be something to run; Infinity if nothing is expected. */
function idleTime(): number {
  if (ready.length > 0) return 0;
  const untilTimer = Math.max((timers.at(-1)?.due ?? Infinity) - performance.now(), 0);
  return sources.size > 0 ? Math.min(untilTimer, POLL_MILLISECONDS) : untilTimer;
}

/** Runs jobs until `isOver` holds. False means that it never will. */
export function runUntil(isOver: () => boolean): boolean {
  while (!isOver()) {
    if (runNext() || isOver()) continue;
    const idle = idleTime();
    if (idle === Infinity && timers.length === 0) return false;
    flushOutput();
    pause(Math.min(idle, LONGEST_TIMEOUT));
  }
  scheduleWake();
  return true;
}

/** Lets everything that is ready run once. */
export function giveTurn(): void {
  for (let left = ready.length + 1; left > 0 && runNext(); left--);
}

/** For what a loop may be polling: no other thread can end that loop, so it must give way now and then. @helper */
export function notePoll(): void {
  if (++spins % 500 === 0) giveTurn();
}

/** A main program's tasks end with it, so they keep Node alive only while something waits for them. */
export function holdEventLoop(): () => void {
  const change = (by: number): void => {
    holds += by;
    wake?.cancel();
    wake = undefined;
    scheduleWake();
  };
  change(1);
  return () => change(-1);
}

function scheduleWake(): void {
  const delay = idleTime();
  const due = delay === 0 ? 0 : performance.now() + delay;
  if ((delay === Infinity && timers.length === 0) || (wake !== undefined && wake.due <= due)) return;
  wake?.cancel();
  const isImmediate = delay === 0 && nodeProcess() !== undefined;
  const handle = isImmediate ? setImmediate(drain) : setTimeout(drain, Math.min(delay, LONGEST_TIMEOUT));
  if (program.started && holds === 0) handle.unref?.();
  const cancel = (isImmediate ? clearImmediate : clearTimeout) as (handle: unknown) => void;
  wake = { due, cancel: () => cancel(handle) };
}

function drain(): void {
  try {
    for (const end = performance.now() + SLICE_MILLISECONDS; runNext() && performance.now() < end;);
  } finally {
    wake?.cancel();
    wake = undefined;
    scheduleWake();
  }
}
