// Child processes that run beside the program. Node tells of them only through its event loop, which Raku code that
// blocks does not turn; so a worker thread owns them, and the run queue polls its messages.
import type { MessagePort } from "node:worker_threads";
import { enqueue, type EventSource, watchSource } from "../concurrency/run-queue.ts";
import { nodeModule } from "../host/host.ts";

export interface SpawnRequest {
  command: string[];
  cwd: string;
  env: Record<string, string | undefined>;
  /** For standard input, output and error: a descriptor, or what Node calls it. */
  stdio: (number | "pipe" | "ignore")[];
}

export interface Ending {
  exitCode: number;
  signal: number;
  /** Why it could not be started. */
  error?: string;
}

export interface ChildListener {
  started(pid: number): void;
  /** `stream` is 1 or 2. No bytes means its end. */
  output(stream: number, bytes: Uint8Array | undefined): void;
  ended(ending: Ending): void;
}

type Report = [id: number, event: keyof ChildListener, ...args: never[]];

const WORKER = `
const { workerData: port } = process.getBuiltinModule("worker_threads");
const { spawn } = process.getBuiltinModule("child_process");
const { signals } = process.getBuiltinModule("os").constants;
const children = new Map();
port.on("message", ([id, order, argument]) => {
  if (order === "write") return void children.get(id)?.stdin?.write(argument);
  if (order === "close") return void children.get(id)?.stdio[argument]?.[argument ? "destroy" : "end"]();
  if (order === "kill") return void children.get(id)?.kill(argument);
  const report = (...event) => port.postMessage([id, ...event]);
  const refused = (error) => report("ended", { exitCode: -1, signal: 0, error: error.code ?? error.message });
  try {
    const { command, ...options } = argument;
    const child = spawn(command[0], command.slice(1), options);
    child.on("error", (error) => child.pid === undefined && refused(error));
    child.stdin?.on("error", () => {});
    if (child.pid === undefined) return;
    children.set(id, child);
    report("started", child.pid);
    for (const stream of [1, 2]) {
      child.stdio[stream]?.on("data", (bytes) => report("output", stream, new Uint8Array(bytes)));
      child.stdio[stream]?.on("close", () => report("output", stream));
    }
    child.on("close", (code, signal) => {
      children.delete(id);
      setImmediate(report, "ended", { exitCode: code ?? 0, signal: signals[signal] ?? 0 });
    });
  } catch (error) {
    refused(error);
  }
});`;

class Nursery implements EventSource {
  readonly threads = nodeModule("worker_threads", "Running a program");
  readonly port: MessagePort;
  readonly listeners = new Map<number, ChildListener>();
  lastId = 0;

  constructor() {
    const { port1, port2 } = new this.threads.MessageChannel();
    new this.threads.Worker(WORKER, {
      eval: true,
      workerData: port2,
      transferList: [port2],
      execArgv: [],
    }).unref();
    this.port = port1;
  }

  poll(): void {
    for (let received; (received = this.threads.receiveMessageOnPort(this.port));) {
      const [id, event, ...args] = received.message as Report;
      const listener = this.listeners.get(id);
      if (event === "ended") this.listeners.delete(id);
      enqueue(() => listener && Reflect.apply(listener[event], listener, args));
    }
    if (this.listeners.size === 0) watchSource(this, false);
  }
}

let nursery: Nursery | undefined;

export class Child {
  readonly #nursery = (nursery ??= new Nursery());
  readonly #id = ++this.#nursery.lastId;

  constructor(request: SpawnRequest, listener: ChildListener) {
    this.#nursery.listeners.set(this.#id, listener);
    this.#order("spawn", { ...request, env: { ...request.env } });
    watchSource(this.#nursery, true);
  }

  #order(order: string, argument: unknown): void {
    this.#nursery.port.postMessage([this.#id, order, argument]);
  }

  write(bytes: Uint8Array): void {
    this.#order("write", new Uint8Array(bytes));
  }

  /** Closes the pipe to its descriptor `stream`. */
  close(stream: number): void {
    this.#order("close", stream);
  }

  kill(signal: number): void {
    this.#order("kill", signal);
  }
}
