import { str } from "../protocols/coerce.ts";
import { code } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { StrType } from "../values/core-types.ts";
import { Boxed, type Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { quoteString } from "./quote.ts";
import { formatText, templateOf } from "./sprintf.ts";

/** A `sprintf` format that is checked when it is made, and that can be called. */
class Format extends Boxed {
  readonly count: number;

  constructor(text: string) {
    super(text);
    this.count = templateOf(text).count;
  }

  get type(): Type {
    return FormatType;
  }
}

function apply(self: Format, ...args: Value[]): string {
  return formatText(str(self.value), args);
}

/** @type Format */
export const FormatType: Type = /* @__PURE__ */ coreClass("Format", Format, {
  parent: StrType,
  typeMethods: { new: (_self, text: Value) => new Format(str(text)) },
  methods: {
    "CALL-ME": apply,
    Callable: (self) =>
      code((...args: Value[]) => apply(self, ...args), {
        kind: "Block",
        arity: self.count,
        count: self.count,
      }),
    arity: (self) => self.count,
    count: (self) => self.count,
    raku: (self) => `Format.new(${quoteString(str(self.value))})`,
  },
});
