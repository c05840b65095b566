import { requiring } from "../dispatch/requiring.ts";
import type { SpawnSyncOptions, SpawnSyncReturns } from "node:child_process";
import { Fifo } from "../concurrency/fifo.ts";
import { runUntil } from "../concurrency/run-queue.ts";
import { throwError } from "../errors/throw.ts";
import { systemCall } from "../host/files.ts";
import { errorCode, nodeModule, nodeProcess } from "../host/host.ts";
import { flushOutput } from "../host/output.ts";
import { Device, flushFiles } from "../io/handles/device.ts";
import { Handle } from "../io/handles/handle.ts";
import { HandleType } from "../io/handles/methods.ts";
import { configure, isSet } from "../io/handles/open.ts";
import { fileText } from "../io/handles/reader.ts";
import { currentDirectory, toPath } from "../io/paths/path.ts";
import { flatValues } from "../lists/flatten.ts";
import { str } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { coreClass } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import type { Named, Nameds, Value } from "../values/value.ts";
import { Child, type Ending, type SpawnRequest } from "./child.ts";
import { environmentText } from "./variables.ts";

/** One of a child's standard streams, from this end. */
class PipeDevice extends Device {
  readonly proc: Proc;
  readonly stream: number;
  readonly chunks = new Fifo<Uint8Array>();
  /** The child's streams that feed it and have not ended. */
  feeds = 1;
  /** Takes the output instead, when it is another child's input. */
  forward: ((bytes: Uint8Array | undefined) => void) | undefined = undefined;

  constructor(proc: Proc, stream: number) {
    super();
    this.proc = proc;
    this.stream = stream;
  }

  receive(bytes: Uint8Array | undefined): void {
    if (bytes === undefined && --this.feeds > 0) return;
    if (this.forward) this.forward(bytes);
    else if (bytes) this.chunks.push(bytes);
  }

  feed(child: Child): void {
    this.forward = (bytes) => (bytes ? child.write(bytes) : child.close(0));
    for (let bytes; (bytes = this.chunks.shift());) child.write(bytes);
    if (this.feeds <= 0) child.close(0);
  }

  override read(wanted: number): Uint8Array {
    if (this.stream === 0) return super.read(wanted);
    runUntil(() => this.chunks.length > 0 || this.feeds <= 0 || this.proc.ending !== undefined);
    return this.chunks.shift() ?? new Uint8Array();
  }

  override write(bytes: Uint8Array): void {
    if (this.stream === 0) this.proc.child?.write(bytes);
    else super.write(bytes);
  }

  override close(): void {
    if (this.stream === 0) this.proc.child?.close(0);
  }
}

class Pipe extends Handle {
  readonly device: PipeDevice;

  constructor(proc: Proc, stream: number) {
    super();
    this.attach((this.device = new PipeDevice(proc, stream)));
  }

  override get type(): Type {
    return PipeType;
  }

  override close(): Value {
    super.close();
    const { proc } = this.device;
    if (proc.pipes.every((pipe) => !pipe?.isOpen)) proc.wait();
    return proc;
  }
}

/** @type IO::Pipe */
export const PipeType: Type = /* @__PURE__ */ coreClass("IO::Pipe", Pipe, {
  parent: HandleType,
  methods: { proc: (self) => self.device.proc },
});

export function spawnRequest(
  command: string[],
  { $cwd, $env }: Named,
  stdio: SpawnRequest["stdio"],
): SpawnRequest {
  flushOutput();
  flushFiles();
  return {
    command,
    cwd: $cwd === undefined ? currentDirectory() : toPath($cwd).absolute,
    env: environmentText($env),
    stdio,
  };
}

export class Proc extends Obj {
  command: Value[] = [];
  settings: Value[] = [];
  merges = false;
  pipes: (Pipe | undefined)[] = [];
  child: Child | undefined = undefined;
  pid: number | undefined = undefined;
  ending: Ending | undefined = undefined;

  get type(): Type {
    return ProcType;
  }

  /** Each stream is inherited (`-`), piped (True), closed (False) or bound to a handle. */
  connect(named: Named): this {
    const { $merge, $in = "-", $out = isSet($merge) || "-", $err = "-", $bin, $chomp, $enc, $nl } = named;
    this.merges = isSet($merge);
    this.settings = [$in, $out, this.merges ? $out : $err];
    const shared = { $bin, $chomp, $enc: isSet($bin) ? undefined : $enc, "$nl-in": $nl, "$nl-out": $nl };
    this.pipes = this.settings.map((setting, stream) =>
      setting === true && !(this.merges && stream === 2)
        ? configure(new Pipe(this, stream), shared)
        : undefined,
    );
    return this;
  }

  #stdio(setting: Value, stream: number): SpawnRequest["stdio"][number] {
    if (setting === true || setting instanceof Pipe) return "pipe";
    if (setting === false) return "ignore";
    const inherited = this.merges && stream === 2 ? 1 : stream;
    return setting instanceof Handle ? (setting.opened("run").device.descriptor ?? inherited) : inherited;
  }

  spawn(command: string[], named: Named): boolean {
    if (command.length === 0) throwError("X::AdHoc", "Must give a command to run");
    const request = spawnRequest(
      command,
      named,
      this.settings.map((setting, stream) => this.#stdio(setting, stream)),
    );
    const previous = this.pid;
    this.child = this.ending = this.pid = undefined;
    if (request.stdio.includes("pipe")) this.#startBeside(request);
    else this.#runToEnd(request);
    const started = this.pid !== undefined;
    this.pid ??= previous;
    return started;
  }

  #runToEnd({ command, ...settings }: SpawnRequest): void {
    const { pid, status, signal, error } = spawnAndWait(command, settings);
    const { signals } = nodeModule("os", "Running a program").constants;
    this.pid = error ? undefined : pid;
    this.ending = {
      exitCode: error ? -1 : (status ?? 0),
      signal: signal ? signals[signal] : 0,
      error: error && errorCode(error),
    };
  }

  #startBeside(request: SpawnRequest): void {
    const [input, output] = [this.settings[0], this.pipes[1]?.device];
    if (output && this.merges) output.feeds = 2;
    const child: Child = new Child(request, {
      started: (pid) => (this.pid = pid),
      output: (stream, bytes) => {
        const [bound, pipe] = [this.settings[stream], this.pipes[this.merges ? 1 : stream]];
        if (bound instanceof Pipe && bytes) bound.device.write(bytes);
        pipe?.device.receive(bytes);
      },
      ended: (ending) => {
        // The Proc may have started another program since.
        if (this.child === child) this.ending = ending;
      },
    });
    this.child = child;
    if (input instanceof Pipe) input.device.feed(child);
    runUntil(() => this.pid !== undefined || this.ending !== undefined);
  }

  wait(): Ending {
    if (this.child) runUntil(() => this.ending !== undefined);
    return this.ending ?? { exitCode: -1, signal: 0 };
  }

  get succeeded(): boolean {
    const { exitCode, signal } = this.wait();
    return exitCode === 0 && signal === 0;
  }
}

function spawnAndWait(
  [file, ...args]: string[],
  settings: SpawnSyncOptions,
): SpawnSyncReturns<Buffer | string> {
  const { spawnSync } = nodeModule("child_process", "Running a program");
  return systemCall(
    () => spawnSync(file, args, { ...settings, maxBuffer: Infinity }),
    (reason) => throwError("X::AdHoc", `Failed to spawn process: ${reason}`),
  );
}

function shellCommand(line: Value): string[] {
  const isWindows = nodeProcess()?.platform === "win32";
  return isWindows ? ["cmd.exe", "/d", "/s", "/c", str(line)] : ["/bin/sh", "-c", str(line)];
}

function spawn(proc: Proc, args: Value[], named: Named): boolean {
  proc.command = flatValues(args);
  return proc.spawn(proc.command.map(str), named);
}

function spawnShell(proc: Proc, line: Value, named: Named): boolean {
  proc.command = [line];
  return proc.spawn(shellCommand(line), named);
}

function sink(proc: Proc): Value {
  // A pipe that is still open may be what the child is waiting for.
  if ((proc.ending === undefined && proc.pipes.some((pipe) => pipe?.isOpen)) || proc.succeeded) return Nil;
  const { exitCode, signal, error } = proc.wait();
  const reason = error ? `\n(OS error = ${error})` : "";
  const message = `The spawned command '${str(proc.command[0] ?? "")}' exited unsuccessfully (exit code: ${exitCode}, signal: ${signal})`;
  return throwError("X::Proc::Unsuccessful", message + reason, { proc });
}

/** @type Proc */
export const ProcType: Type = /* @__PURE__ */ coreClass(
  "Proc",
  Proc,
  /* @__PURE__ */ requiring(
    { $: "shell" },
    {
      typeMethods: {
        new() {
          return new Proc().connect(options(this));
        },
      },
      methods: {
        spawn(self, ...args: Value[]) {
          return spawn(self, args, options(this));
        },
        shell(self, line: Value) {
          return spawnShell(self, line, options(this));
        },
        in: (self) => self.pipes[0] ?? PipeType,
        out: (self) => self.pipes[1] ?? PipeType,
        err: (self) => self.pipes[2] ?? PipeType,
        command: (self) => new RakuList(self.command),
        pid: (self) => self.pid ?? Nil,
        exitcode: (self) => self.wait().exitCode,
        signal: (self) => self.wait().signal,
        status: (self) => (self.wait().exitCode << 8) | self.wait().signal,
        "os-error": (self) => self.wait().error ?? Nil,
        Numeric: (self) => self.wait().exitCode,
        Int: (self) => self.wait().exitCode,
        Bool: (self) => self.succeeded,
        sink,
      },
    },
  ),
);

/** @sub run */
export function run(this: Nameds, ...args: Value[]): Value {
  const proc = new Proc().connect(options(this));
  spawn(proc, args, options(this));
  return proc;
}

/** @sub shell */
export function shell(this: Nameds, line: Value): Value {
  const proc = new Proc().connect(options(this));
  spawnShell(proc, line, options(this));
  return proc;
}

/** `qx`: what a shell command writes. @sub QX @helper */
export function shellOutput(this: Nameds, line: Value): string {
  const { command, ...settings } = spawnRequest(shellCommand(line), options(this), [0, "pipe", 2]);
  return fileText(spawnAndWait(command, settings).stdout?.toString() ?? "");
}
