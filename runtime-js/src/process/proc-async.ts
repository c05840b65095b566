import { requiring } from "../dispatch/requiring.ts";
import { bufOf, bytesOf } from "../buffers/blob.ts";
import { encodeText } from "../buffers/encodings.ts";
import { type RakuPromise, vowedPromise } from "../concurrency/promise.ts";
import { PreservingSupplier } from "../concurrency/supply/supplier.ts";
import { CoreException } from "../errors/exception.ts";
import { throwError } from "../errors/throw.ts";
import { ChunkDecoder } from "../io/chunk-decoder.ts";
import { Handle } from "../io/handles/handle.ts";
import { isSet } from "../io/handles/open.ts";
import { fileText } from "../io/handles/reader.ts";
import { flatValues } from "../lists/flatten.ts";
import { gist, str } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { coreClass } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import type { Named, Value } from "../values/value.ts";
import { Child, type Ending } from "./child.ts";
import { Proc, spawnRequest } from "./proc.ts";
import { signalNumber } from "./signals.ts";

/** The supply of one of the child's streams, or of both. */
class Outlet {
  readonly supplier = new PreservingSupplier();
  readonly decoder: ChunkDecoder | undefined;

  constructor(encoding: string | undefined) {
    this.decoder = encoding === undefined ? undefined : new ChunkDecoder(encoding);
  }

  receive(bytes: Uint8Array): void {
    const chunk = this.decoder ? fileText(this.decoder.decode(bytes)) : bufOf(bytes);
    if (chunk !== "") this.supplier.emit(chunk);
  }
}

class AsyncProc extends Obj {
  readonly command: Value[];
  readonly encoding: string;
  readonly writes: boolean;
  readonly ready = vowedPromise();
  /** By descriptor. */
  readonly outlets: (Outlet | undefined)[] = [];
  readonly bindings: (number | undefined)[] = [];
  child: Child | undefined = undefined;

  constructor(command: Value[], { $w, $enc = "utf8" }: Named) {
    super();
    this.command = command;
    this.encoding = str($enc);
    this.writes = isSet($w);
  }

  get type(): Type {
    return AsyncProcType;
  }

  tapStreams(handle: string, streams: number[], { $bin, $enc = this.encoding }: Named): Value {
    if (this.child) {
      const message = `To avoid data races, you must tap ${handle} before running the process`;
      throwError("X::Proc::Async::TapBeforeSpawn", message, { handle, proc: this });
    }
    const outlet = this.outlets[streams[0]] ?? new Outlet(isSet($bin) ? undefined : str($enc));
    if (isSet($bin) === (outlet.decoder !== undefined)) {
      throwError("X::Proc::Async::CharsOrBytes", `Can only tap one of chars or bytes supply for ${handle}`, {
        handle,
        proc: this,
      });
    }
    for (const stream of streams) this.outlets[stream] = outlet;
    return outlet.supplier.supply;
  }

  bind(stream: number, handle: Value): Value {
    if (!(handle instanceof Handle))
      throwError("X::AdHoc", "Can only bind a stream of a process to an IO::Handle");
    this.bindings[stream] = handle.opened("bind").device.descriptor;
    return Nil;
  }

  start({ $cwd, $ENV }: Named): RakuPromise {
    if (this.child)
      throwError("X::Proc::Async::AlreadyStarted", "Process has already been started", { proc: this });
    const finished = vowedPromise();
    const stdio = [0, 1, 2].map(
      (stream) =>
        this.bindings[stream] ?? ((stream === 0 ? this.writes : this.outlets[stream]) ? "pipe" : stream),
    );
    this.child = new Child(spawnRequest(this.command.map(str), { $cwd, $env: $ENV }, stdio), {
      started: (pid) => this.ready.keep(pid),
      output: (stream, bytes) => bytes && this.outlets[stream]?.receive(bytes),
      ended: (ending) => this.#finish(ending, finished),
    });
    return finished;
  }

  #finish(ending: Ending, finished: RakuPromise): void {
    const suppliers = [...new Set(this.outlets)].flatMap((outlet) => outlet?.supplier ?? []);
    if (ending.error === undefined) {
      for (const supplier of suppliers) supplier.done();
      return finished.keep(
        Object.assign(new Proc(), { command: this.command, pid: this.ready.result, ending }),
      );
    }
    const failure = new CoreException(
      "X::AdHoc",
      `Failed to spawn process ${str(this.command[0])}: ${ending.error}`,
    );
    for (const promise of [this.ready, finished]) promise.break(failure);
    for (const supplier of suppliers) supplier.quit(failure);
  }

  running(method: string, needsInput = true): Child {
    if (needsInput && !this.writes) {
      throwError(
        "X::Proc::Async::OpenForWriting",
        `Process must be opened for writing with :w to call '${method}'`,
        { method, proc: this },
      );
    }
    const message = `Process must be started first before calling '${method}'`;
    return this.child ?? throwError("X::Proc::Async::MustBeStarted", message, { method, proc: this });
  }

  send(method: string, data: Uint8Array | string): RakuPromise {
    const bytes = typeof data === "string" ? encodeText(data, this.encoding) : data;
    this.running(method).write(bytes);
    const sent = vowedPromise();
    sent.keep(bytes.length);
    return sent;
  }
}

/** @type Proc::Async */
export const AsyncProcType: Type = /* @__PURE__ */ coreClass(
  "Proc::Async",
  AsyncProc,
  /* @__PURE__ */ requiring(
    { $: "new write print put say bind-stdin bind-stdout bind-stderr" },
    {
      typeMethods: {
        new(_type, ...command: Value[]) {
          return new AsyncProc(flatValues(command), options(this));
        },
      },
      methods: {
        stdout(self) {
          return self.tapStreams("stdout", [1], options(this));
        },
        stderr(self) {
          return self.tapStreams("stderr", [2], options(this));
        },
        Supply(self) {
          return self.tapStreams("merge", [1, 2], options(this));
        },
        start(self) {
          return self.start(options(this));
        },
        "bind-stdin": (self, handle: Value) => self.bind(0, handle),
        "bind-stdout": (self, handle: Value) => self.bind(1, handle),
        "bind-stderr": (self, handle: Value) => self.bind(2, handle),
        write: (self, blob: Value) => self.send("write", bytesOf(blob)),
        print: (self, text: Value) => self.send("print", str(text)),
        put: (self, text: Value) => self.send("put", str(text) + "\n"),
        say: (self, value: Value) => self.send("say", gist(value) + "\n"),
        "close-stdin": (self) => (self.running("close-stdin").close(0), true),
        kill: (self, signal: Value = "HUP") => (self.running("kill", false).kill(signalNumber(signal)), Nil),
        ready: (self) => self.ready,
        pid: (self) => self.ready,
        started: (self) => self.child !== undefined,
        command: (self) => new RakuList(self.command),
        path: (self) => self.command[0],
        args: (self) => new RakuList(self.command.slice(1)),
        w: (self) => self.writes,
      },
    },
  ),
);
