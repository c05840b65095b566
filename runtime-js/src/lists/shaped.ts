// Arrays of a fixed shape. Their elements lie in one run, with the last index changing fastest.
import { notImplemented, throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { antipair } from "../hashes/pair.ts";
import { gist } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { CORE_POSITIONS } from "../subscripts/positions.ts";
import { code, raw } from "../values/code.ts";
import { Pair } from "../values/hash.ts";
import { RakuArray, RakuList, seqOf } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { isWhatever } from "../values/owners.ts";
import { type ContainerSpec, val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { valuesOf } from "./elements.ts";
import { outOfRange } from "./errors.ts";
import { flatValues } from "./flatten.ts";
import { iterateItem, iterates } from "./iterate.ts";
import { cannotBindNative, cannotDeleteNative, NativeArray } from "./native.ts";
import { reverse, rotate } from "./reorder.ts";
import { rakuOf } from "./show.ts";
import { TypedArray } from "./typed.ts";

/** About the most that a JS array can hold. */
const MOST_ELEMENTS = 2 ** 27 - 2 ** 10;

export class ShapedArray extends TypedArray {
  readonly shape: number[];

  constructor(spec: ContainerSpec, shape: number[]) {
    super([], spec);
    this.shape = shape;
    this.empty();
  }

  empty(): void {
    const size = this.shape.reduce((product, length) => product * length, 1);
    if (size > MOST_ELEMENTS) throwError(...outOfRange("Number of elements", size, `1..${MOST_ELEMENTS}`));
    // A JS array that is made very long in one go is stored as a slow dictionary, so it grows by doubling.
    let items = new Array<Item>(Math.min(size, 2 ** 20)).fill(this.hole as Item);
    while (items.length < size)
      items = items.concat(items.length * 2 <= size ? items : items.slice(0, size - items.length));
    this.items = items;
  }

  override get hole(): Item | undefined {
    return this.spec.of.kind === "native" ? this.spec.default : undefined;
  }

  override sliced(elements: RakuList): RakuList {
    return this.hole === undefined ? elements : new NativeArray([], this.spec).sliced(elements);
  }

  override checkIndex(index: number): void {
    if (index < 0 || index >= this.items.length) outOfShape(index, 0, this.shape);
  }

  /** Where the element at these indices lies. */
  offset(indices: Item[], operation: string): number {
    const { shape } = this;
    if (indices.length !== shape.length) wrongDimensions(operation, indices.length, shape.length);
    let offset = 0;
    for (let dimension = 0; dimension < shape.length; dimension++) {
      const index = toIndex(val(indices[dimension]));
      if (index < 0 || index >= shape[dimension]) outOfShape(index, dimension, shape);
      offset = offset * shape[dimension] + index;
    }
    return offset;
  }

  /** The key of the element at an offset. */
  keyAt(offset: number): Value {
    if (this.shape.length === 1) return offset;
    const indices: number[] = [];
    for (const length of this.shape.toReversed()) {
      indices.unshift(offset % length);
      offset = Math.floor(offset / length);
    }
    return new RakuList(indices);
  }

  /** The elements, bracketed once for each dimension. */
  nested(show: (element: Value) => string, separator: (dimension: number) => string): string[] {
    let parts = valuesOf(this).map(show);
    for (let dimension = this.shape.length; dimension-- > 0;) {
      const length = this.shape[dimension];
      if (dimension === 0 && this.shape.length > 1) break;
      parts = Array.from(
        { length: parts.length / length },
        (_, row) => `[${parts.slice(row * length, (row + 1) * length).join(separator(dimension))}]`,
      );
    }
    return parts;
  }
}

function outOfShape(index: number, dimension: number, shape: number[]): never {
  const range = `0..${shape[dimension] - 1}`;
  return throwError(
    "X::AdHoc",
    `Index ${index} for dimension ${dimension + 1} out of range (must be ${range})`,
  );
}

function wrongDimensions(operation: string, got: number, needed: number): never {
  return throwError(
    got < needed ? "X::NotEnoughDimensions" : "X::TooManyDimensions",
    `Cannot ${operation} a ${needed} dimension array with ${got < needed ? "only " : ""}${got} dimensions`,
    { operation, "got-dimensions": got, "needed-dimensions": needed },
  );
}

function fixed(operation: string): () => never {
  return () =>
    throwError("X::IllegalOnFixedDimensionArray", `Cannot ${operation} a fixed-dimension array`, {
      operation,
    });
}

/** Reads nested lists into `slots`, one level for each dimension. */
function readRows(self: ShapedArray, source: Item, path: number[], slots: [number, Value][]): void {
  const { shape } = self;
  const rows = iterateItem(source);
  for (let index = 0, next; (next = rows.pull()) !== undefined; index++) {
    const row = val(next);
    if (index >= shape[path.length]) {
      if (rows.lazy) return;
      outOfShape(index, path.length, shape);
    }
    if (path.length === shape.length - 1)
      slots.push([self.offset([...path, index], "assign to"), self.spec.admit(row)]);
    else if (iterates(row)) readRows(self, row, [...path, index], slots);
    else {
      const message = `Assignment to array with shape ${shape.join(" ")} must provide structured data`;
      throwError("X::Assignment::ToShaped", message, { shape: new RakuList(shape) });
    }
  }
}

function store(self: ShapedArray, source: Item): ShapedArray {
  const slots: [number, Value][] = [];
  if (!(source instanceof ShapedArray)) readRows(self, source, [], slots);
  else if (source.shape.join() === self.shape.join()) {
    source.items.forEach(
      (slot: Item | undefined, at) => slot !== undefined && slots.push([at, self.spec.admit(val(slot))]),
    );
  } else {
    throwError(
      "X::Assignment::ArrayShapeMismatch",
      `Cannot assign an array of shape ${source.shape.join(" ")} to an array of shape ${self.shape.join(" ")}`,
      { "source-shape": new RakuList(source.shape), "target-shape": new RakuList(self.shape) },
    );
  }
  self.empty();
  for (const [offset, value] of slots) self.items[offset] = value;
  return self;
}

function pairsOf(self: ShapedArray): Pair[] {
  return self.items.map((_, offset) => new Pair(self.keyAt(offset), CORE_POSITIONS.container(self, offset)));
}

/** Indices beyond the shape's go into the element. */
function beyond<Result>(
  self: ShapedArray,
  indices: Item[],
  deeper: (element: Value, ...rest: Value[]) => Result,
): Result {
  const { length } = self.shape;
  const element = CORE_POSITIONS.at(self, self.offset(indices.slice(0, length), "access"));
  return deeper(val(element), ...indices.slice(length).map(val));
}

/** What a shaped array does differently. They are its own methods, so every core fast path leaves it alone. */
function shapedMethods(): object {
  const unlessNested =
    (operation: string, reorder: (self: Value, ...args: Value[]) => Value) =>
    (self: ShapedArray, ...args: Value[]) =>
      self.shape.length > 1 ? fixed(operation)() : reorder(self, ...args);
  return {
    "$BIND-POS": raw((self: ShapedArray, ...args: Item[]) =>
      self.hole !== undefined
        ? cannotBindNative()
        : CORE_POSITIONS.bind(self, self.offset(args.slice(0, -1), "bind to"), args[args.length - 1]),
    ),
    "$EXISTS-POS"(self: ShapedArray, ...indices: Value[]) {
      const { shape } = self;
      if (
        !indices.every(
          (index, at) => at >= shape.length || (toIndex(index) >= 0 && toIndex(index) < shape[at]),
        )
      )
        return false;
      if (indices.length > shape.length) return beyond(self, indices, dot.EXISTS_POS);
      return indices.length < shape.length || CORE_POSITIONS.exists(self, self.offset(indices, "access"));
    },
    "$DELETE-POS"(self: ShapedArray, ...indices: Value[]) {
      if (self.hole !== undefined) cannotDeleteNative();
      const { length } = self.items;
      const removed = CORE_POSITIONS.remove(self, self.offset(indices, "delete from"));
      while (self.items.length < length) self.items.push(undefined as unknown as Item);
      return removed;
    },
    $STORE: raw(store),
    $shape: (self: ShapedArray) => new RakuList(self.shape.slice()),
    $elems: (self: ShapedArray) => self.shape[0],
    $keys: (self: ShapedArray) => seqOf(self.items.map((_, offset) => self.keyAt(offset))),
    $pairs: (self: ShapedArray) => seqOf(pairsOf(self)),
    $kv: (self: ShapedArray) => seqOf(pairsOf(self).flatMap(({ key, value }) => [key, value])),
    $antipairs: (self: ShapedArray) => seqOf(pairsOf(self).map(antipair)),
    $gist(self: ShapedArray) {
      const lineBreak = (dimension: number) => "\n" + " ".repeat(dimension + 1);
      const rows = self.nested(gist, (dimension) =>
        dimension === self.shape.length - 1 ? " " : lineBreak(dimension),
      );
      return self.shape.length === 1 ? rows[0] : `[${rows.join(lineBreak(0))}]`;
    },
    $raku: (self: ShapedArray) =>
      `${self.type.name}.new(:shape${rakuOf(new RakuList(self.shape))}, ${self.nested(rakuOf, () => ", ").join(", ")})`,
    $reverse: unlessNested("reverse", reverse),
    $rotate: unlessNested("rotate", rotate),
    ...Object.fromEntries(
      ["push", "append", "unshift", "prepend", "pop", "shift", "splice", "grab"].map((name) => [
        "$" + name,
        fixed(name),
      ]),
    ),
  };
}

/** With one dimension, the core reads and assigns elements itself. */
class MultidimensionalArray extends ShapedArray {}

function multidimensionalMethods(): object {
  return {
    "$AT-POS": code(
      (self: ShapedArray, ...indices: Value[]) => {
        if (indices.length < self.shape.length)
          notImplemented("Partially dimensioned views of shaped arrays");
        if (indices.length > self.shape.length) return beyond(self, indices, dot.AT_POS);
        return CORE_POSITIONS.container(self, self.offset(indices, "access"));
      },
      { kind: "Method", arity: 2, count: Infinity },
    ),
    "$ASSIGN-POS": (self: ShapedArray, ...args: Value[]) =>
      CORE_POSITIONS.assign(self, self.offset(args.slice(0, -1), "assign to"), args[args.length - 1]),
  };
}

function dimensionLength(dimension: Value): number {
  if (isWhatever(dimension)) notImplemented("Jagged array shapes");
  const dim =
    dimension instanceof Type && dimension.kind === "enum"
      ? toIndex(dot.elems(dot.enums(dimension)))
      : toIndex(dimension);
  if (dim > 0 && dim < 2 ** 30) return dim;
  const message = `Illegal dimension in shape: ${dim}. All dimensions must be integers bigger than 0`;
  return throwError("X::IllegalDimensionInShape", message, { dim });
}

/** An array of this shape, unless the shape is `*`, which fixes nothing. */
export function newShapedArray(spec: ContainerSpec, shape: Value): RakuArray | undefined {
  const dimensions = flatValues([shape]);
  if (dimensions.length === 1 && isWhatever(dimensions[0])) return undefined;
  if (dimensions.length === 0) wrongDimensions("create", 0, 1);
  if (!("$shape" in ShapedArray.prototype)) {
    Object.assign(ShapedArray.prototype, shapedMethods());
    Object.assign(MultidimensionalArray.prototype, multidimensionalMethods());
  }
  return new (dimensions.length > 1 ? MultidimensionalArray : ShapedArray)(
    spec,
    dimensions.map(dimensionLength),
  );
}
