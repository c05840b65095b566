import { iterate } from "../lists/iterate.ts";
import { truthy } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { findSymbol, GLOBAL, splitName } from "../units/stash.ts";
import { options } from "../values/capture.ts";
import { code } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import { RakuMap } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { Obj, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { Failure } from "./failure.ts";
import { RakuException } from "./exception.ts";
import { frameText, isRoutineFrame, type SourceFrame, sourceFrames } from "./frames.ts";
import { notImplemented, throwError } from "./throw.ts";

class BacktraceFrame extends Obj {
  readonly frame: SourceFrame;

  constructor(frame: SourceFrame) {
    super();
    this.frame = frame;
  }

  get type(): Type {
    return BacktraceFrameType;
  }
}

/** A stack trace names a routine but does not hold it, so this stand-in can be inspected and not called. */
function codeOf(frame: SourceFrame): Code {
  const kind = frame.kind === "method" ? "Method" : isRoutineFrame(frame) ? "Sub" : "Block";
  const standIn = code(() => notImplemented("Calling the code of a stack frame"), {
    kind,
    name: frame.name,
    arity: 0,
    count: Infinity,
  });
  const $package = (): Value =>
    frame.package
      ? val(findSymbol(GLOBAL, splitName(frame.package)) ?? new Type(frame.package, "package"))
      : GLOBAL;
  return Object.assign(standIn, { $package, $file: () => frame.file, $line: () => frame.line });
}

/** @type Backtrace::Frame */
export const BacktraceFrameType: Type = /* @__PURE__ */ coreClass("Backtrace::Frame", BacktraceFrame, {
  methods: {
    file: ({ frame }) => frame.file,
    line: ({ frame }) => frame.line,
    subname: ({ frame }) => frame.name,
    subtype: ({ frame }) => frame.kind ?? (isRoutineFrame(frame) ? "sub" : "block"),
    code: ({ frame }) => codeOf(frame),
    "is-routine": ({ frame }) => isRoutineFrame(frame),
    "is-hidden": () => false,
    "is-setting": () => false,
    Str: ({ frame }) => frameText(frame),
  },
});

class Backtrace extends Obj {
  readonly frames: SourceFrame[];

  constructor(frames: SourceFrame[]) {
    super();
    this.frames = frames;
  }

  get type(): Type {
    return BacktraceType;
  }

  get list(): RakuList {
    return new RakuList(this.frames.map((frame) => new BacktraceFrame(frame)));
  }
}

function fullText({ frames }: Backtrace): string {
  return frames.map(frameText).join("");
}

/** @type Backtrace */
export const BacktraceType: Type = /* @__PURE__ */ coreClass("Backtrace", Backtrace, {
  typeMethods: {
    new: (_type, offset: Value = 0) =>
      offset instanceof RakuException
        ? new Backtrace(sourceFrames(offset.origin))
        : new Backtrace(sourceFrames(new Error()).slice(toIndex(offset))),
  },
  methods: {
    list: (self) => self.list,
    flat: (self) => self.list,
    iterator: (self) => iterate(self.list),
    elems: (self) => self.frames.length,
    "AT-POS": (self, index: Value) => self.list.items[toIndex(index)] ?? Nil,
    Str: fullText,
    full: fullText,
    nice: fullText,
    summary: fullText,
    concise: ({ frames }) => frames.filter(isRoutineFrame).map(frameText).join(""),
    gist: ({ frames }) => `Backtrace(${frames.length} frame${frames.length === 1 ? "" : "s"})`,
    "is-runtime": () => true,
    "next-interesting-index"({ frames }, after: Value = 0) {
      const onlyNamed = truthy(options(this).$named ?? false);
      const index = frames.findIndex((frame, at) => at > toIndex(after) && (!onlyNamed || frame.name !== ""));
      return index < 0 ? Nil : index;
    },
  },
});

/** @method Exception.backtrace */
export function backtrace(self: RakuException): Value {
  return self.origin ? new Backtrace(sourceFrames(self.origin)) : Nil;
}

/** @method Failure.backtrace */
export function failureBacktrace(self: Failure): Value {
  return backtrace(self.exception);
}

class CallFrame extends BacktraceFrame {
  override get type(): Type {
    return CallFrameType;
  }
}

/** @type CallFrame */
export const CallFrameType: Type = /* @__PURE__ */ coreClass("CallFrame", CallFrame, {
  typeMethods: { new: (_type, level?: Value) => callframe(level) },
  methods: {
    file: ({ frame }) => frame.file,
    line: ({ frame }) => frame.line,
    code: ({ frame }) => codeOf(frame),
    annotations: ({ frame }) =>
      new RakuMap(
        new Map<string, Item>([
          ["file", frame.file],
          ["line", `${frame.line}`],
        ]),
      ),
    gist: ({ frame }) => `${frame.file} at line ${frame.line}`,
    my: () => notImplemented("Reading the variables of a call frame"),
  },
});

/** @sub callframe */
export function callframe(level: Value = 0): Value {
  const frames = sourceFrames(new Error());
  if (frames.length === 0) {
    throwError(
      "X::AdHoc",
      "callframe needs source maps: run the program with rakujs, or with node --enable-source-maps",
    );
  }
  const frame = frames[toIndex(level)];
  return frame ? new CallFrame(frame) : Nil;
}
