import { dynamic } from "../../control/dynamic-variables.ts";
import { Failure } from "../../errors/failure.ts";
import { notImplemented, throwException } from "../../errors/throw.ts";
import * as dot from "../../generated/dot.ts";
import { valuesOf } from "../../lists/elements.ts";
import { flatten } from "../../lists/flatten.ts";
import { collect } from "../../lists/iterate.ts";
import { bless } from "../../objects/construct.ts";
import { program } from "../../process/program.ts";
import { programArguments } from "../../process/variables.ts";
import { gist, str } from "../../protocols/coerce.ts";
import { charCount } from "../../strings/graphemes.ts";
import { options } from "../../values/capture.ts";
import { countOf } from "../../values/code.ts";
import { coreClass, type MethodTable } from "../../values/core-class.ts";
import { Callable, Nil } from "../../values/core-types.ts";
import { RakuList, Seq } from "../../values/list.ts";
import type { Type } from "../../values/object.ts";
import { val, Variable } from "../../values/scalar.ts";
import type { Item, Named, Value } from "../../values/value.ts";
import { joinBytes } from "../chunk-decoder.ts";
import { toPath } from "../paths/path.ts";
import { Handle } from "./handle.ts";
import { HandleIter, HandleType, seekHandle, slurpHandle } from "./methods.ts";
import { configure, openHandle } from "./open.ts";
import { currentInput } from "./standard.ts";

/** Reads from several handles or paths in turn. */
class CatHandle extends Handle {
  /** Those still to be opened. They may come from a lazy list. */
  sources = new RakuList();
  active: Handle | undefined = undefined;
  readonly onSwitch = new Variable(Callable);

  override get type(): Type {
    return CatHandleType;
  }

  override get isOpen(): boolean {
    return this.active !== undefined;
  }

  start(sources: Item[], named: Named): this {
    const pending = flatten(sources);
    configure(this, named).sources = pending.lazy
      ? new RakuList([], pending)
      : new RakuList(collect(pending).map(val));
    this.onSwitch.set(named["$on-switch"] ?? Callable);
    this.advance();
    return this;
  }

  advance(): Value {
    const previous = this.active;
    if (previous?.reader?.device.descriptor !== 0) previous?.close();
    const [source] = this.sources.reify(1).splice(0, 1).map(val);
    this.active = undefined;
    if (source !== undefined) {
      const handle =
        source instanceof Handle ? source : Object.assign(new Handle(), { path: toPath(source) });
      const opened = handle.isOpen ? handle : openHandle(handle, {});
      this.active = opened instanceof Failure ? throwException(opened.exception) : (opened as Handle);
    }
    const notify = this.onSwitch.value;
    if (typeof notify === "function")
      notify(...[this.current ?? Nil, previous ?? Nil].slice(0, countOf(notify)));
    return this.current ?? Nil;
  }

  /** The active handle, with this one's settings. */
  get current(): Handle | undefined {
    const { active } = this;
    if (active === undefined) return undefined;
    active.codec = this.codec;
    active.chomp.value = this.chomp.value;
    active.nlIn.value = this.nlIn.value;
    return active;
  }

  override line(trying?: string): string | undefined {
    for (let handle; (handle = this.current); this.advance()) {
      const line = handle.line(trying);
      if (line !== undefined) return line;
    }
    return undefined;
  }

  /** Reads from one handle after another until `count` units have come. */
  #gather<Piece>(
    count: number,
    read: (handle: Handle, left: number) => Piece,
    size: (piece: Piece) => number,
  ): Piece[] {
    const pieces: Piece[] = [];
    for (let handle; (handle = this.current); this.advance()) {
      count -= size(pieces[pieces.push(read(handle, count)) - 1]);
      if (count <= 0) break;
    }
    return pieces;
  }

  override characters(count: number, trying: string): string {
    return this.#gather(count, (handle, left) => handle.characters(left, trying), charCount).join("");
  }

  /** No word spans two handles. */
  override wordChunk(): string {
    const chunk = this.current?.wordChunk();
    if (chunk === "") this.advance();
    return chunk === "" ? " " : (chunk ?? "");
  }

  override bytes(count: number, trying: string): Uint8Array {
    return joinBytes(
      this.#gather(
        count,
        (handle, left) => handle.bytes(left, trying),
        ({ length }) => length,
      ),
    );
  }

  override text(trying: string): string {
    return this.#gather(
      1,
      (handle) => handle.text(trying),
      () => 0,
    ).join("");
  }

  override atEnd(): boolean {
    return this.active === undefined || (this.sources.reify(1).length === 0 && this.active.atEnd());
  }

  override writeText(_text: string, trying: string): true {
    return notImplemented(`IO::CatHandle.${trying}`);
  }

  override writeBytes(_bytes: Uint8Array, trying: string): true {
    return this.writeText("", trying);
  }

  override close(): Value {
    for (const source of [this.active, ...this.sources.items]) if (source instanceof Handle) source.close();
    this.sources = new RakuList();
    this.active = undefined;
    return true;
  }
}

function catHandleType(representation: typeof CatHandle, parent: Type): Type {
  const ofActive =
    (method: (handle: Handle, ...args: Value[]) => Value) =>
    (self: CatHandle, ...args: Value[]) =>
      self.active ? method(self.active, ...args) : Nil;
  const path = ofActive((handle) => dot.path(handle));
  const unwritable = ["flush", "out-buffer", "nl-out", "slurp-rest"].map((name) => [
    name,
    () => notImplemented(`IO::CatHandle.${name}`),
  ]);
  return coreClass("IO::CatHandle", representation, {
    parent,
    typeMethods: {
      new(type, ...sources: Value[]) {
        return (bless.call(this, type) as CatHandle).start(sources, options(this));
      },
    },
    methods: {
      ...Object.fromEntries(unwritable),
      "next-handle": (self) => self.advance(),
      "on-switch": (self) => self.onSwitch,
      handles(self) {
        let isFirst = true;
        return new Seq(new HandleIter(() => (isFirst ? (isFirst = false) : self.advance(), self.current)));
      },
      slurp(self) {
        return self.active ? slurpHandle(self, options(this)) : Nil;
      },
      open: (self) => self,
      path,
      IO: path,
      tell: ofActive((handle) => handle.tell()),
      seek: ofActive(seekHandle),
      "native-descriptor": ofActive((handle) => dot.native_descriptor(handle)),
      t: (self) => self.active?.reader?.device.isTerminal ?? false,
      Str: (self) => (self.active ? str(self.active) : "<closed IO::CatHandle>"),
      gist: (self) => `${self.type.name}(${self.active ? `opened on ${gist(path(self))}` : "closed"})`,
      raku(self) {
        const sources = [...(self.active ? [self.active] : []), ...self.sources.items.map(val)].map(
          (source) => str(dot.raku(dot.IO(source))),
        );
        const encoding = self.codec ? `:encoding<${self.codec.names[0]}>` : ":bin";
        const settings = [
          `:chomp(${gist(self.chomp)})`,
          `:nl-in(${str(dot.raku(self.nlIn.value))})`,
          encoding,
        ];
        return `${self.type.name}.new(${[...sources, ...settings].join(", ")})`;
      },
    } as MethodTable<CatHandle>,
  });
}

/** @type IO::CatHandle */
export const CatHandleType: Type = /* @__PURE__ */ catHandleType(CatHandle, HandleType);

class ArgFiles extends CatHandle {
  override get type(): Type {
    return ArgFilesType;
  }
}

/** @type IO::ArgFiles */
export const ArgFilesType: Type = /* @__PURE__ */ coreClass("IO::ArgFiles", ArgFiles, {
  parent: CatHandleType,
});

/** @dynamic $*ARGFILES */
export function argumentFiles(): Value {
  // MAIN has taken the arguments for its own.
  const names = program.inMain ? [] : valuesOf(val(dynamic("@*ARGS", programArguments)));
  const input = currentInput();
  if (names.length > 0) return new ArgFiles().start(names, {});
  if (!(input instanceof Handle)) return input;
  const { chomp, nlIn, codec } = input;
  return new ArgFiles().start([input], {
    $chomp: chomp.value,
    "$nl-in": nlIn.value,
    $enc: codec?.names[0] ?? "bin",
  });
}
