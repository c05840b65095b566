// From Raku 6.e, a parse that fails gives a Failure that says how far it got.
import { failWith } from "../errors/failure.ts";
import { membersOf } from "../objects/members.ts";
import { charCount } from "../strings/graphemes.ts";
import { coreClass } from "../values/core-class.ts";
import type { Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { GrammarType, parser } from "./grammar.ts";
import type { Match } from "./match.ts";

function confusion({ subject }: Match, parsePrefix: () => Match): Value {
  const before = subject.slice(0, Math.max(0, parsePrefix().pos)).replace(/\r?\n$/, "");
  const lines = before.split("\n");
  const pre = lines.at(-1)!;
  const post = /^.*/.exec(subject.text.slice(before.length))![0] || "<EOL>";
  const attributes = { reason: "unknown", pos: charCount(before), line: lines.length, pre, post };
  return failWith("X::Syntax::Confused", `Confused at line ${lines.length}: ${pre}⏏${post}`, attributes);
}

let type: Type | undefined;

/** @helper */
export function grammar6e(): Type {
  if (type === undefined) {
    type = coreClass("Grammar", undefined, {
      parent: GrammarType,
      typeMethods: { parse: parser(true, confusion) },
    });
    membersOf(type).adverbs = { ver: "6.e" };
  }
  return type;
}
