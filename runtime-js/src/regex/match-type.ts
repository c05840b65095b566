import { throwError } from "../errors/throw.ts";
import { listIterator } from "../lists/iterate.ts";
import { allocate } from "../objects/representation.ts";
import { str } from "../protocols/coerce.ts";
import { Capture, options } from "../values/capture.ts";
import { raw } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { CaptureType, Cool, Mu, Nil } from "../values/core-types.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { RakuList, seqOf } from "../values/list.ts";
import type { Type } from "../values/object.ts";
import { detach, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Named, Value } from "../values/value.ts";
import { captured, madeBy, namedCaptures, positionalCaptures } from "./captures.ts";
import { Match } from "./match.ts";
import { buildMatch, capsOf, chunksOf, matchGist } from "./match-text.ts";

function pairsOf(match: Match): [Value, Value][] {
  return [...positionalCaptures(match).entries(), ...namedCaptures(match)];
}

/** Subscripts have made it an Int already. A negative key would find a mark. */
function positionOf(index: Value): number {
  const position = typeof index === "number" ? index : parseInt(str(index));
  return position < 0 ? NaN : position;
}

function listOf(match: Match): RakuList {
  return new RakuList(positionalCaptures(match));
}

/** A quantified capture gives each of its matches. */
function matchesIn(capture: Value): Item[] {
  return capture instanceof RakuList ? capture.items : [capture];
}

/** A cursor has consumed nothing of its own. */
function startOf(match: Match): number {
  return match.isCursor ? match.pos : match.from;
}

function withCool(type: Type): Type {
  return type.inherit([CaptureType, Cool], [], [type, CaptureType, ...Cool.mro]);
}

/** @type Match @type Cursor */
export const MatchType: Type = /* @__PURE__ */ withCool(
  /* @__PURE__ */ coreClass("Match", Match, {
    typeMethods: {
      new(self) {
        return buildMatch(allocate(typeOf(self)) as Match, options(this));
      },
    },
    methods: {
      Str: (self) => self.text,
      Stringy: (self) => self.text,
      Bool: (self) => self.pos >= 0,
      ACCEPTS: (self) => self,
      gist: (self) => matchGist(self, 0),
      clone: (self) => (self.isCursor ? Object.assign(allocate(self.type), self) : self.copy()),

      orig: (self) => self.subject.orig,
      target: (self) => self.subject.text,
      actions: (self) => self.subject.actions ?? Mu,
      from: (self) => self.from,
      to: (self) => self.to,
      pos: (self) => self.pos,
      chars: (self) => Math.max(0, self.to - self.from),
      prematch: (self) => self.subject.slice(0, startOf(self)),
      postmatch: (self) => self.subject.slice(Math.max(0, self.to)),
      "replace-with": (self, text: Value = "") =>
        self.pos < 0 ? Nil : self.subject.slice(0, self.from) + str(text) + self.subject.slice(self.to),
      CURSOR: (self) => self,
      MATCH: (self) => self,

      made: madeBy,
      ast: madeBy,
      make: /* @__PURE__ */ raw((self: Item, made: Item = Nil) => makeOn(val(self), made)),

      "AT-POS": (self, index: Value) => captured(self, positionOf(index)) ?? Nil,
      "AT-KEY": (self, key: Value) => captured(self, str(key)) ?? Nil,
      "EXISTS-POS": (self, index: Value) => captured(self, positionOf(index)) !== undefined,
      "EXISTS-KEY": (self, key: Value) => captured(self, str(key)) !== undefined,
      list: listOf,
      iterator: (self) => listIterator(listOf(self)),
      elems: (self) => positionalCaptures(self).length,
      hash: (self) => new RakuMap(new Map(namedCaptures(self))),
      keys: (self) => seqOf(pairsOf(self).map(([key]) => key)),
      values: (self) => seqOf(pairsOf(self).flatMap(([, value]) => matchesIn(value))),
      kv: (self) => seqOf(pairsOf(self).flatMap(([key, value]) => [key, ...matchesIn(value)])),
      pairs: (self) => seqOf(pairsOf(self).map(([key, value]) => new Pair(key, value))),
      antipairs: (self) => seqOf(pairsOf(self).map(([key, value]) => new Pair(value, key))),
      caps: (self) => new RakuList(capsOf(self).map(([key, value]) => new Pair(key, value))),
      chunks: (self) => seqOf(chunksOf(self)),
      Capture(self) {
        const named: Named = Object.fromEntries(
          namedCaptures(self).map(([key, value]) => ["$" + key, value]),
        );
        return new Capture(positionalCaptures(self), named);
      },
    },
  }),
);

/** `make`, with the caller's `$/`. An item stays an item. @helper */
export function makeOn(match: Value, made: Item): Item {
  if (match instanceof Match) return (match.made = detach(made));
  const message = `The make function expects $/ to contain a Match, but it contains ${typeOf(match).name}`;
  return throwError("X::Make::MatchRequired", message, { got: match });
}
