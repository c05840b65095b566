// `m//`, `s///` and `tr///`, applied to `$_` or to the left side of `~~`.
import type * as Raku from "../../ast/index.ts";
import { emitNamed } from "../calls/arguments.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { stringOf } from "../modes.ts";
import { emitThunk } from "../statements/positions.ts";
import { modify } from "../variables/places.ts";
import { readsMatch } from "./embedded.ts";
import { emitRegexLiteral } from "./function.ts";
import { matchSetter, readMatch, strictMatchSetter, writeMatch } from "./match-variable.ts";

export function wantsEveryMatch(args: Raku.Argument[]): boolean {
  return args.some((arg) =>
    arg.kind === "Pair" ? /^ex(?:haustive)?$/.test(arg.key) : arg.kind === "Prefix",
  );
}

function emitAdverbs(cx: Context, { adverbs, form }: Raku.RegexExpression): js.Expression {
  const pairs = adverbs.map((pair) => {
    const continues =
      /^[smS]$/.test(form) &&
      /^(?:c|continue|p|pos)$/.test(pair.key) &&
      pair.value.kind === "Term" &&
      pair.value.name === "True";
    return continues ? { ...pair, value: emitted(cx.call("endOfLastMatch", readMatch(cx)), pair) } : pair;
  });
  return emitNamed(cx, pairs) ?? js.undefinedValue();
}

function emitReplacement(cx: Context, { replacement, operator }: Raku.RegexQuote): js.Expression {
  const value = replacement!;
  if (value.kind === "StrLiteral" && !operator) return emit(cx, value);
  const { from, to } = value;
  const left: Raku.Variable = { kind: "Variable", sigil: "$", name: "$/", from, to };
  return emitThunk(cx, () =>
    emit(cx, operator ? { kind: "Infix", operator, left, right: value, from, to } : value),
  );
}

/** Assigns to `target` the text of a `Substitution`, if anything matched, and gives what matched. */
export function emitMutation(
  cx: Context,
  target: Raku.Expression,
  substitution: (text: js.Expression) => js.Expression,
): js.Expression {
  const result = cx.temp();
  const text = js.member(result, "text");
  const change = modify(cx, target, false, (place) =>
    js.sequence(
      js.assign(result, substitution(place.read())),
      js.logical(js.isPresent(text), "&&", place.write(js.known(js.member(result, "text"), "string"))),
    ),
  );
  return js.sequence(change, js.member(result, "matches"));
}

function emitTransliteration(
  cx: Context,
  node: Raku.Transliteration,
  target: Raku.Expression,
): js.Expression {
  const pair = cx.construct("Pair", js.literal(node.search), js.literal(node.replace));
  const change = (text: js.Expression) =>
    js.known(cx.call("transliterate", text, js.array([pair]), emitAdverbs(cx, node)), "string");
  if (node.form === "TR") return change(stringOf(cx, emit(cx, target)));
  const [before, after] = [cx.temp(), cx.temp()];
  const assignment = modify(cx, target, false, (place) =>
    place.write(js.assign(after, change(js.assign(before, stringOf(cx, place.read()))))),
  );
  return js.sequence(assignment, cx.construct("StrDistance", before, after));
}

/** Applies a regex, or an operator that holds one, to `target`. */
export function emitApplied(cx: Context, node: Raku.RegexExpression, target: Raku.Expression): js.Expression {
  if (!("pattern" in node)) return emitTransliteration(cx, node, target);
  const regex = () => emitRegexLiteral(cx, node, !wantsEveryMatch(node.adverbs));
  const substitution = (text: js.Expression) => {
    // The replacement may read `$/`, so it would be wrong to leave a readonly one as it is.
    const needsMatch = node.operator !== undefined || readsMatch(node.replacement);
    const setter = needsMatch ? strictMatchSetter(cx) : matchSetter(cx);
    return cx.call("substitute", text, regex(), emitReplacement(cx, node), emitAdverbs(cx, node), setter);
  };
  switch (node.form) {
    case "rx":
      return writeMatch(cx, cx.call("matchRegex", emit(cx, target), regex()));
    case "m":
      return writeMatch(cx, cx.call("matchWith", emit(cx, target), regex(), emitAdverbs(cx, node)));
    case "s":
      return emitMutation(cx, target, substitution);
    case "S": {
      const [first, text] = cx.save(stringOf(cx, emit(cx, target)));
      return js.known(js.logical(js.member(substitution(first), "text"), "??", text), "string");
    }
  }
}
