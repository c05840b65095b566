import { normalizeInt } from "../values/number.ts";
import type { Int } from "../values/value.ts";

type Cells =
  | Uint8Array
  | Int8Array
  | Uint16Array
  | Int16Array
  | Uint32Array
  | Int32Array
  | BigUint64Array
  | BigInt64Array;

function allocateCells(size: number, signed: boolean, count: number): Cells {
  if (size === 1) return signed ? new Int8Array(count) : new Uint8Array(count);
  if (size === 2) return signed ? new Int16Array(count) : new Uint16Array(count);
  if (size === 4) return signed ? new Int32Array(count) : new Uint32Array(count);
  return signed ? new BigInt64Array(count) : new BigUint64Array(count);
}

/** A growable array of integers of one size. What is stored wraps around to fit. */
export class Storage {
  /** Bytes per element. */
  readonly size: number;
  readonly signed: boolean;
  /** All past `length` are zero. */
  cells: Cells;
  length: number;

  constructor(size: number, signed: boolean, length = 0, cells = allocateCells(size, signed, length)) {
    this.size = size;
    this.signed = signed;
    this.cells = cells;
    this.length = length;
  }

  get(index: number): Int {
    const cell = this.cells[index] ?? 0;
    return typeof cell === "number" ? cell : normalizeInt(cell);
  }

  set(index: number, value: Int): void {
    if (index >= this.length) this.resize(index + 1);
    if (this.size === 8) this.cells[index] = BigInt(value);
    else this.cells[index] = typeof value === "number" ? value : Number(BigInt.asUintN(32, value));
  }

  resize(length: number): void {
    if (length < this.length) this.bytes().fill(0, length * this.size);
    else if (length > this.cells.length) {
      const old = this.bytes();
      this.cells = allocateCells(this.size, this.signed, Math.max(length, this.length * 2));
      this.bytes().set(old);
    }
    this.length = length;
  }

  /** A view, not a copy. */
  bytes(): Uint8Array {
    return new Uint8Array(this.cells.buffer, this.cells.byteOffset, this.length * this.size);
  }

  values(): Int[] {
    const values: Int[] = [];
    for (let index = 0; index < this.length; index++) values.push(this.get(index));
    return values;
  }

  slice(from: number, to: number): Storage {
    const cells = this.cells.slice(from, Math.max(from, Math.min(to, this.length)));
    return new Storage(this.size, this.signed, cells.length, cells);
  }

  /** Replaces `count` elements at `at`. */
  splice(at: number, count: number, insert: Storage): void {
    const source = insert === this ? this.slice(0, this.length) : insert;
    const oldLength = this.length;
    const end = Math.min(at + count, oldLength);
    const length = oldLength - (end - at) + source.length;
    this.resize(Math.max(length, oldLength));
    this.cells.copyWithin(at + source.length, end, oldLength);
    if (source.size === this.size) this.bytes().set(source.bytes(), at * this.size);
    else for (let index = 0; index < source.length; index++) this.set(at + index, source.get(index));
    this.resize(length);
  }

  append(more: Storage): this {
    this.splice(this.length, 0, more);
    return this;
  }
}
