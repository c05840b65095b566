import { failWith } from "../errors/failure.ts";
import * as dot from "../generated/dot.ts";
import type { MethodTable } from "../values/core-class.ts";
import { Iter } from "../values/iterator.ts";
import { RakuList } from "../values/list.ts";
import { Scalar } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { writingMethods } from "./binary.ts";
import { indexInto, sizeOf, subbufSpan } from "./blob-methods.ts";
import { storageFor } from "./blob-types.ts";
import type { RakuBuf } from "./blob.ts";
import { elementFrom, storageFrom } from "./elements.ts";

function assign(buf: RakuBuf, index: number, value: Value): Value {
  buf.storage.set(index, elementFrom(buf.kind, value, "assigning", index));
  return buf.storage.get(index);
}

class Cell extends Scalar {
  readonly buf: RakuBuf;
  readonly index: number;

  constructor(buf: RakuBuf, index: number) {
    super();
    this.buf = buf;
    this.index = index;
  }

  get(): Value {
    return this.buf.storage.get(this.index);
  }

  set(value: Value): Value {
    return assign(this.buf, this.index, value);
  }
}

class CellIter extends Iter {
  readonly buf: RakuBuf;
  index = 0;
  aliased = false;

  constructor(buf: RakuBuf) {
    super();
    this.buf = buf;
  }

  pull(): Item | undefined {
    if (this.index >= this.buf.storage.length) return undefined;
    return this.aliased ? new Cell(this.buf, this.index++) : this.buf.storage.get(this.index++);
  }

  override alias(): void {
    this.aliased = true;
  }
}

/** What `subbuf-rw` gives. */
class Stretch extends Scalar {
  readonly buf: RakuBuf;
  readonly from: number;
  readonly to: number;

  constructor(buf: RakuBuf, from: number, to: number) {
    super();
    this.buf = buf;
    this.from = from;
    this.to = to;
  }

  get(): Value {
    return this.buf.holding(this.buf.storage.slice(this.from, this.to));
  }

  set(value: Value): Value {
    this.buf.storage.splice(this.from, this.to - this.from, storageFrom(this.buf.kind, [value], "assigning"));
    return value;
  }
}

function stretchOf(self: RakuBuf, start: Value = 0, want?: Value): Item {
  const span = subbufSpan(self, start, want);
  return Array.isArray(span) ? new Stretch(self, span[0], span[1]) : dot.sink(span);
}

/** @sub subbuf-rw */
export function subbufRw(buf: Value, start?: Value, want?: Value): Item {
  const own = (buf as { "$subbuf-rw"?: typeof stretchOf })["$subbuf-rw"];
  return own ? own(buf as RakuBuf, start, want) : dot.subbuf_rw(buf);
}

function append(self: RakuBuf, ...values: Value[]): Value {
  if (values.length === 1 && typeof values[0] === "number") self.storage.set(self.storage.length, values[0]);
  else self.storage.append(storageFrom(self.kind, values, "appending"));
  return self;
}

function prepend(self: RakuBuf, ...values: Value[]): Value {
  self.storage.splice(0, 0, storageFrom(self.kind, values, "prepending"));
  return self;
}

function remove(self: RakuBuf, action: string, index: number): Value {
  const what = self.type.name;
  if (self.storage.length === 0)
    return failWith("X::Cannot::Empty", `Cannot ${action} from an empty ${what}`, { action, what });
  const value = self.storage.get(index);
  self.storage.splice(index, 1, storageFor(self.kind));
  return value;
}

export function bufTypeMethods(): MethodTable<Value> {
  return writingMethods();
}

export function bufMethods(): MethodTable<RakuBuf> {
  return {
    "AT-POS": (self, index: Value) => new Cell(self, indexInto(self, index)),
    "ASSIGN-POS": (self, index: Value, value: Value) => assign(self, indexInto(self, index), value),
    iterator: (self) => new CellIter(self),
    list: (self) =>
      new RakuList(Array.from({ length: self.storage.length }, (_, index) => new Cell(self, index))),
    STORE(self, source: Value) {
      self.storage = storageFrom(self.kind, [source], "assigning");
      return self;
    },
    push: append,
    append,
    unshift: prepend,
    prepend,
    pop: (self) => remove(self, "pop", self.storage.length - 1),
    shift: (self) => remove(self, "shift", 0),
    splice(self, start: Value = 0, want?: Value, ...replacement: Value[]) {
      const span = subbufSpan(self, start, want);
      if (!Array.isArray(span)) return span;
      const removed = self.storage.slice(span[0], span[1]);
      self.storage.splice(span[0], removed.length, storageFrom(self.kind, replacement, "splicing"));
      return self.holding(removed);
    },
    reallocate(self, count: Value) {
      self.storage.resize(sizeOf(count));
      return self;
    },
    "subbuf-rw": stretchOf,
  };
}
