import { toIndex } from "../protocols/numeric.ts";
import { raw } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Mu, Nil } from "../values/core-types.ts";
import { ItemsIter } from "../values/iterator.ts";
import { RakuList, seqOf, Slip } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { itemsOf } from "./elements.ts";
import { listRaku } from "./show.ts";

/** A bare run of elements, without containers of its own or laziness. */
export class IterationBuffer extends Obj {
  items: Item[];

  constructor(items: Item[] = []) {
    super();
    this.items = items;
  }

  get type(): Type {
    return IterationBufferType;
  }
}

/** @type IterationBuffer */
export const IterationBufferType: Type = /* @__PURE__ */ coreClass("IterationBuffer", IterationBuffer, {
  typeMethods: {
    new: (_self, source?: Value) =>
      new IterationBuffer(source === undefined ? [] : itemsOf(source, "buffer")),
  },
  methods: {
    elems: (self) => self.items.length,
    push: /* @__PURE__ */ raw((self: IterationBuffer, element: Item) => (self.items.push(element), element)),
    unshift: /* @__PURE__ */ raw(
      (self: IterationBuffer, element: Item) => (self.items.unshift(element), element),
    ),
    append: (self, other: Value) => ((self.items = self.items.concat(itemsOf(other, "append"))), self),
    prepend: (self, other: Value) => ((self.items = itemsOf(other, "prepend").concat(self.items)), self),
    clear: (self) => ((self.items.length = 0), Nil),
    "AT-POS": (self, index: Value) => self.items[toIndex(index)] ?? Mu,
    "BIND-POS": /* @__PURE__ */ raw(
      (self: IterationBuffer, index: Item, element: Item) => (self.items[toIndex(val(index))] = element),
    ),
    iterator: (self) => new ItemsIter(self.items),
    List: (self) => new RakuList(self.items),
    Slip: (self) => new Slip(self.items),
    Seq: (self) => seqOf(self.items),
    raku: (self) => listRaku(new RakuList(self.items)) + ".IterationBuffer",
  },
});
