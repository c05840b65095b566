import { str } from "../protocols/coerce.ts";
import { graphemes } from "../strings/graphemes.ts";
import { quoteString } from "../strings/quote.ts";
import { options } from "../values/capture.ts";
import { coreClass } from "../values/core-class.ts";
import { Cool } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";

/** What `tr///` gives. @helper */
export class StrDistance extends Obj {
  readonly before: string;
  readonly after: string;

  constructor(before = "", after = "") {
    super();
    this.before = before;
    this.after = after;
  }

  get type(): Type {
    return StrDistanceType;
  }
}

/** The least number of characters to insert, delete or replace. */
function distance({ before, after }: StrDistance): number {
  const target = graphemes(after);
  const row = Array.from({ length: target.length + 1 }, (_, index) => index);
  for (const char of graphemes(before)) {
    let diagonal = row[0]++;
    for (let index = 1; index < row.length; index++) {
      const replaced = diagonal + Number(char !== target[index - 1]);
      diagonal = row[index];
      row[index] = Math.min(replaced, diagonal + 1, row[index - 1] + 1);
    }
  }
  return row[target.length];
}

function show({ before, after }: StrDistance): string {
  return `StrDistance.new(before => ${quoteString(before)}, after => ${quoteString(after)})`;
}

/** @type StrDistance */
export const StrDistanceType: Type = /* @__PURE__ */ coreClass("StrDistance", StrDistance, {
  parent: Cool,
  typeMethods: {
    new() {
      const { $before = "", $after = "" } = options(this);
      return new StrDistance(str($before), str($after));
    },
  },
  methods: {
    before: (self) => self.before,
    after: (self) => self.after,
    Str: (self) => self.after,
    Bool: (self) => self.before !== self.after,
    Numeric: distance,
    Int: distance,
    gist: show,
    raku: show,
  },
});
