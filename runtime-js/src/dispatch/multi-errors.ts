import { throwError } from "../errors/throw.ts";
import { signatureText } from "../signatures/text.ts";
import { Capture, namedEntries } from "../values/capture.ts";
import { val } from "../values/scalar.ts";
import { isConcrete, typeOf } from "../values/type-of.ts";
import type { Item, Nameds } from "../values/value.ts";
import type { Candidate } from "./candidates.ts";

function describeCall(name: string, candidates: Candidate[], named: Nameds, args: Item[]): string {
  const types = args.map(val).map((value) => `${typeOf(value).name}:${isConcrete(value) ? "D" : "U"}`);
  const invocant = candidates[0] && candidates[0].code.info?.kind !== "Sub" ? `${types.shift()}: ` : "";
  const options = namedEntries(named).map(([key, value]) =>
    typeof value === "boolean" ? `:${value ? "" : "!"}${key}` : `:${key}(${typeOf(value).name})`,
  );
  return `${name}(${invocant}${[...types, ...options].join(", ")})`;
}

function listSignatures(candidates: Candidate[]): string {
  return candidates
    .map(({ code }) => `\n    (${code.info?.signature ? signatureText(code.info.signature()) : "|"})`)
    .join("");
}

export function noMatch(name: string, candidates: Candidate[], named: Nameds, args: Item[]): never {
  const reason =
    candidates.length > 0
      ? `none of these signatures matches:${listSignatures(candidates)}`
      : "Routine does not have any candidates.  Is only the proto defined?";
  return throwError(
    "X::Multi::NoMatch",
    `Cannot resolve caller ${describeCall(name, candidates, named, args)}; ${reason}`,
    {
      capture: new Capture(args, named),
    },
  );
}

export function ambiguous(name: string, tied: Candidate[], named: Nameds, args: Item[]): never {
  const call = describeCall(name, tied, named, args).replace(/:[DU]\b/g, "");
  return throwError(
    "X::Multi::Ambiguous",
    `Ambiguous call to '${call}'; these signatures all match:${listSignatures(tied)}`,
    {
      capture: new Capture(args, named),
    },
  );
}
