import { requiring } from "../../dispatch/requiring.ts";
import { iterate } from "../../lists/iterate.ts";
import { str } from "../../protocols/coerce.ts";
import { toIndex } from "../../protocols/numeric.ts";
import { quoteString } from "../../strings/quote.ts";
import { coreClass } from "../../values/core-class.ts";
import { Associative, IterableType, Nil, Positional } from "../../values/core-types.ts";
import { Pair, RakuMap } from "../../values/hash.ts";
import { RakuList } from "../../values/list.ts";
import { Obj, type Type } from "../../values/object.ts";
import type { Value } from "../../values/value.ts";
import type { PathParts } from "./syntax.ts";

export class Parts extends Obj {
  readonly byName: Map<string, string>;

  constructor({ volume, dirname, basename }: PathParts) {
    super();
    this.byName = new Map(Object.entries({ volume, dirname, basename }));
  }

  get type(): Type {
    return PartsType;
  }

  get pairs(): RakuList {
    return new RakuList([...this.byName].map(([name, part]) => new Pair(name, part)));
  }

  part(name: Value): Value {
    return this.byName.get(str(name)) ?? Nil;
  }
}

/** @type IO::Path::Parts */
export const PartsType: Type = /* @__PURE__ */ coreClass(
  "IO::Path::Parts",
  Parts,
  /* @__PURE__ */ requiring(
    { $: "AT-KEY EXISTS-KEY AT-POS", $$$: "new" },
    {
      roles: [Positional, Associative, IterableType],
      typeMethods: {
        new: (_type, volume: Value, dirname: Value, basename: Value) =>
          new Parts({ volume: str(volume), dirname: str(dirname), basename: str(basename) }),
      },
      methods: {
        volume: (self) => self.part("volume"),
        dirname: (self) => self.part("dirname"),
        basename: (self) => self.part("basename"),
        "AT-KEY": (self, name: Value) => self.part(name),
        "EXISTS-KEY": (self, name: Value) => self.byName.has(str(name)),
        "AT-POS": (self, index: Value) => self.pairs.items[toIndex(index)] ?? Nil,
        iterator: (self) => iterate(self.pairs),
        list: (self) => self.pairs,
        hash: (self) => new RakuMap(self.byName),
        raku: (self) =>
          `IO::Path::Parts.new(${[...self.byName.values()].map((part) => quoteString(part)).join(",")})`,
      },
    },
  ),
);
