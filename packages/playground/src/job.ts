import type { Reply, Request } from "./messages.ts";

/** Does one request at a time in a worker, which can be stopped whatever the program is doing. */
export class Job {
  #worker: Worker | undefined;
  #busy = false;

  constructor(private readonly receive: (reply: Reply) => void) {}

  start(request: Request): void {
    // A program starts with a runtime of its own. Compiling may reuse an idle one.
    if (this.#busy || request.run) this.stop();
    this.#busy = true;
    this.#worker ??= new Worker("worker.js", { type: "module" });
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.kind === "finished") this.#busy = false;
      this.receive(data);
    };
    this.#worker.onerror = ({ message = "The compiler did not load" }) => {
      this.stop();
      this.receive({ kind: "output", stream: "stderr", text: `${message}\n` });
      this.receive({ kind: "finished" });
    };
    this.#worker.postMessage(request);
  }

  stop(): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#busy = false;
  }
}
