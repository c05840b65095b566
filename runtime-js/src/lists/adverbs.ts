// `:k`, `:v`, `:kv` and `:p`, which choose how an element that was found is reported.
import { throwError } from "../errors/throw.ts";
import { truthy } from "../protocols/coerce.ts";
import { namedEntries } from "../values/capture.ts";
import { Pair } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import type { Problem } from "./errors.ts";

export type Report = "k" | "v" | "kv" | "p";

export function isReport(name: string): name is Report {
  return name === "k" || name === "v" || name === "kv" || name === "p";
}

/** The elements that stand for one that was found under `key`. */
export function report(form: Report, key: Value, element: Item): Item[] {
  if (form === "kv") return [key, element];
  return [form === "k" ? key : form === "p" ? new Pair(key, element) : element];
}

/** The same, as the result of a search for one element. */
export function reportOne(form: Report, key: Value, element: Item): Item {
  const parts = report(form, key, element);
  return form === "kv" ? new RakuList(parts) : parts[0];
}

export function adverbProblem(what: string, source: string, unexpected: string[], nogo: string[]): Problem {
  const quoted = (names: string[]) => names.map((name) => `'${name}'`).join(", ");
  const problems = [
    unexpected.length > 0 && `Unexpected adverb${unexpected.length > 1 ? "s" : ""} ${quoted(unexpected)}`,
    nogo.length > 0 && `Unsupported combination of adverbs (${quoted(nogo)})`,
  ];
  return [
    "X::Adverb",
    problems.flatMap((problem) => (problem ? `${problem} passed to ${what} on '${source}'.` : [])).join("\n"),
    { what, source, unexpected: new RakuList(unexpected.sort()), nogo: new RakuList(nogo.sort()) },
  ];
}

/** The form that a search routine's adverbs ask for. `others` are the rest that it knows. */
export function reportAsked(named: Nameds, routine: string, source: Value, others: string[] = []): Report {
  if (!named) return "v";
  const given = namedEntries(named).filter(([name]) => !others.includes(name));
  const unexpected = given.map(([name]) => name).filter((name) => !isReport(name));
  const asked = given.flatMap(([name, value]) => (isReport(name) && truthy(value) ? name : []));
  if (unexpected.length > 0 || asked.length > 1) {
    throwError(...adverbProblem(routine, typeOf(source).name, unexpected, asked.length > 1 ? asked : []));
  }
  if (asked.length === 0 && named.$v !== undefined) throwError("X::AdHoc", "Specified a negated :v adverb");
  return asked[0] ?? "v";
}
