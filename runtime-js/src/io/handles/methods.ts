import { requiring } from "../../dispatch/requiring.ts";
import { bufOf, bytesOf, isBlob } from "../../buffers/blob.ts";
import { codecOf } from "../../buffers/encodings.ts";
import { failWith } from "../../errors/failure.ts";
import { notImplemented, throwError } from "../../errors/throw.ts";
import * as dot from "../../generated/dot.ts";
import { $comb, $split } from "../../generated/methods.ts";
import { bless } from "../../objects/construct.ts";
import { coreEnum, enumMember } from "../../objects/enum.ts";
import { defined, gist, str } from "../../protocols/coerce.ts";
import { toDouble, toIndex } from "../../protocols/numeric.ts";
import { options } from "../../values/capture.ts";
import { coreClass, type MethodTable } from "../../values/core-class.ts";
import { Nil } from "../../values/core-types.ts";
import { Iter } from "../../values/iterator.ts";
import { Seq } from "../../values/list.ts";
import { methodsOf, type Type } from "../../values/object.ts";
import { isWhatever } from "../../values/owners.ts";
import { Scalar } from "../../values/scalar.ts";
import type { Code, Item, Named, Nameds, Value } from "../../values/value.ts";
import { PathType } from "../paths/methods.ts";
import { toPath } from "../paths/path.ts";
import { joinGists, writeFormatted, writeStrings } from "../print.ts";
import { Handle } from "./handle.ts";
import { bufferSizeOf, configure, isSet, openHandle } from "./open.ts";
import { SpecialPath } from "./standard.ts";

export const READ_SIZE = 65536;

/** @type SeekType */
export const SeekType = /* @__PURE__ */ coreEnum("SeekType", [
  "SeekFromBeginning",
  "SeekFromCurrent",
  "SeekFromEnd",
]);
/** @term SeekFromBeginning @term SeekType::SeekFromBeginning */
export const SeekFromBeginning: Value = /* @__PURE__ */ enumMember(SeekType, 0);
/** @term SeekFromCurrent @term SeekType::SeekFromCurrent */
export const SeekFromCurrent: Value = /* @__PURE__ */ enumMember(SeekType, 1);
/** @term SeekFromEnd @term SeekType::SeekFromEnd */
export const SeekFromEnd: Value = /* @__PURE__ */ enumMember(SeekType, 2);

/** Reads up to `limit` elements, and then closes the handle if that was asked for. */
export class HandleIter extends Iter {
  readonly next: () => Value | undefined;
  left: number;
  closing: Handle | undefined;

  constructor(next: () => Value | undefined, limit?: Value, closing?: Handle) {
    super();
    this.next = next;
    this.left = limit === undefined || isWhatever(limit) ? Infinity : toDouble(limit);
    this.closing = closing;
  }

  pull(): Value | undefined {
    const element = this.left-- >= 1 ? this.next() : undefined;
    if (element !== undefined && this.left >= 1) return element;
    this.left = 0;
    this.closing?.close();
    this.closing = undefined;
    return element;
  }
}

export function linesOf(handle: Handle, limit: Value | undefined, closes: boolean): Seq {
  handle.textCodec("lines");
  return new Seq(new HandleIter(() => handle.line("lines"), limit, closes ? handle : undefined));
}

export function wordsOf(handle: Handle, limit: Value | undefined, closes: boolean): Seq {
  handle.textCodec("words");
  let [words, index, partial] = [[] as string[], 0, ""];
  const next = (): string | undefined => {
    while (index === words.length) {
      const chunk = handle.wordChunk();
      [words, index] = [(partial + chunk).match(/[^\p{White_Space}]+/gu) ?? [], 0];
      partial = chunk === "" || /\p{White_Space}/u.test(chunk.slice(-1)) ? "" : (words.pop() ?? "");
      if (chunk === "") break;
    }
    return index < words.length ? words[index++] : undefined;
  };
  return new Seq(new HandleIter(next, limit, closes ? handle : undefined));
}

export function slurpHandle(handle: Handle, { $bin, $close }: Named): Value {
  try {
    return isSet($bin) || !handle.codec ? bufOf(handle.bytes(Infinity, "slurp")) : handle.text("slurp");
  } finally {
    if (isSet($close)) handle.close();
  }
}

export function spurtHandle(handle: Handle, content: Value, closes: boolean): Value {
  try {
    return isBlob(content)
      ? handle.writeBytes(bytesOf(content), "spurt")
      : handle.writeText(str(content), "spurt");
  } finally {
    if (closes) handle.close();
  }
}

/** A method that does to the text that is left what the Str method does. */
function onText(name: string, method: Code) {
  return function (this: Nameds, self: Handle, ...args: Value[]): Item {
    const { $close, ...rest } = options(this);
    self.textCodec(name);
    return method.call(rest, slurpHandle(self, { $close }), ...args);
  };
}

class OutBuffer extends Scalar {
  readonly handle: Handle;

  constructor(handle: Handle) {
    super();
    this.handle = handle;
  }

  get(): Value {
    return this.handle.opened("out-buffer").device.bufferSize;
  }

  set(size: Value): Value {
    const { device } = this.handle.opened("out-buffer");
    device.flush();
    return (device.bufferSize = bufferSizeOf(size));
  }
}

function readingMethods(): MethodTable<Handle> {
  return {
    get: (self) => self.line() ?? Nil,
    getc: (self) => self.characters(1, "getc") || Nil,
    readchars: (self, count: Value = READ_SIZE) => self.characters(toIndex(count), "readchars"),
    read: (self, count: Value = READ_SIZE) => bufOf(self.bytes(toIndex(count), "read").slice()),
    eof: (self) => self.atEnd(),
    lines(self, limit?: Value) {
      return linesOf(self, limit, isSet(options(this).$close));
    },
    words(self, limit?: Value) {
      return wordsOf(self, limit, isSet(options(this).$close));
    },
    slurp(self) {
      return slurpHandle(self, options(this));
    },
    "slurp-rest"(self) {
      return slurpHandle(configure(self, { $enc: options(this).$enc }), options(this));
    },
    comb: onText("comb", $comb as Code),
    split: onText("split", $split as Code),
  };
}

function writingMethods(): MethodTable<Handle> {
  // A subclass that overrides `print` redirects the rest with it.
  const printLine = (self: Handle, text: string, trying: string): Value => {
    const line = text + str(self.nlOut.value);
    return methodsOf(self).$print === (print as Code) ? self.writeText(line, trying) : dot.print(self, line);
  };
  const print = (self: Handle, ...args: Value[]): Value =>
    args.length === 1 && typeof args[0] === "string"
      ? self.writeText(args[0], "print")
      : writeStrings(args, (text) => self.writeText(text, "print"));
  return {
    print,
    put: (self, ...args: Value[]) => writeStrings(args, (text) => printLine(self, text, "put")),
    say: (self, ...args: Value[]) => printLine(self, joinGists(args), "say"),
    printf: (self, format: Value, ...args: Value[]) =>
      writeFormatted(format, args, (text) => dot.print(self, text)),
    "print-nl": (self) => printLine(self, "", "print-nl"),
    write: (self, blob: Value) => self.writeBytes(bytesOf(blob), "write"),
    spurt(self, content: Value) {
      return spurtHandle(self, content, isSet(options(this).$close));
    },
    flush(self) {
      const reason = "File handle not open, so cannot flush";
      if (!self.reader)
        return failWith("X::IO::Flush", `Cannot flush handle: ${reason}`, { "os-error": reason });
      self.reader.device.flush();
      return true;
    },
    "out-buffer": (self) => new OutBuffer(self),
  };
}

export function seekHandle(self: Handle, offset: Value, whence: Value = SeekFromBeginning): Value {
  const here = self.tell();
  const origin =
    whence === SeekFromEnd ? (self.reader?.device.size() ?? 0) : whence === SeekFromCurrent ? here : 0;
  self.seek(origin + toIndex(offset));
  return true;
}

function handleType(representation: typeof Handle): Type {
  const pathOf = (self: Handle): Value => self.path ?? PathType;
  const lock = (): never => notImplemented("Locking a file, which Node.js cannot do, is");
  return coreClass(
    "IO::Handle",
    representation,
    requiring(
      { $: "write spurt seek printf" },
      {
        typeMethods: {
          new(type) {
            const handle = bless.call(this, type);
            const { $path } = options(this);
            if (!(handle instanceof Handle)) return handle;
            if ($path !== undefined) handle.path = $path instanceof SpecialPath ? $path : toPath($path);
            return configure(handle, options(this));
          },
        },
        methods: {
          ...readingMethods(),
          ...writingMethods(),
          open(self) {
            return openHandle(self, options(this));
          },
          close: (self) => self.close(),
          DESTROY: (self) => self.path instanceof SpecialPath || self.close(),
          opened: (self) => self.isOpen,
          path: pathOf,
          IO: pathOf,
          chomp: (self) => self.chomp,
          "nl-in": (self) => self.nlIn,
          "nl-out": (self) => self.nlOut,
          encoding(self, name?: Value) {
            if (name !== undefined)
              self.codec = defined(name) && name !== "bin" ? codecOf(str(name)) : undefined;
            return self.codec?.names[0] ?? Nil;
          },
          tell: (self) => self.tell(),
          seek: seekHandle,
          t: (self) => self.reader?.device.isTerminal ?? false,
          "native-descriptor": (self) =>
            self.reader?.device.descriptor ??
            throwError("X::AdHoc", "File handle not open, so cannot get native descriptor"),
          lock,
          unlock: lock,
          Str: (self) => (self.path === undefined ? "" : str(self.path)),
          gist: (self) => `${self.type.name}<${gist(pathOf(self))}>(${self.isOpen ? "opened" : "closed"})`,
          raku(self) {
            const settings = {
              path: pathOf(self),
              chomp: self.chomp.value,
              "nl-in": self.nlIn.value,
              "nl-out": self.nlOut.value,
              encoding: self.codec?.names[0] ?? "bin",
            };
            return `${self.type.name}.new(${Object.entries(settings)
              .map(([name, value]) => `${name} => ${str(dot.raku(value))}`)
              .join(", ")})`;
          },
        },
      },
    ),
  );
}

/** @type IO::Handle */
export const HandleType: Type = /* @__PURE__ */ handleType(Handle);
