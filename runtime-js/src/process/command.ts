// What only the `rakujs` command adds to a program.
import { messageOf, type RakuException } from "../errors/exception.ts";
import { attributesOf } from "../objects/members.ts";
import { defined, str } from "../protocols/coerce.ts";
import { RakuMap } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { val } from "../values/scalar.ts";
import type { Item } from "../values/value.ts";
import { type ProgramSettings, programSettings } from "./program.ts";
import { environmentValue } from "./variables.ts";

function jsonOf(item: Item): unknown {
  const value = val(item);
  if (value instanceof RakuList) return value.reify().map(jsonOf);
  if (value instanceof RakuMap) return jsonObject([...value.entries]);
  return typeof value === "number" || typeof value === "boolean" ? value : defined(value) ? str(value) : null;
}

function jsonObject(entries: [string, Item][]): object {
  return Object.fromEntries(entries.map(([name, item]) => [name, jsonOf(item)]));
}

/** `RAKU_EXCEPTIONS_HANDLER=JSON` asks for an uncaught exception in a form that tools can read. */
function describeUncaught(exception: RakuException): string | undefined {
  if (
    (environmentValue("RAKU_EXCEPTIONS_HANDLER") ?? environmentValue("PERL6_EXCEPTIONS_HANDLER")) !== "JSON"
  )
    return undefined;
  const own = attributesOf(exception.type).filter(({ isPublic }) => isPublic);
  const attributes = jsonObject([
    ...Object.entries(exception.attributes ?? {}),
    ...own.map((attribute): [string, Item] => [attribute.shortName, attribute.get(exception)]),
  ]);
  return JSON.stringify({ [exception.type.name]: { message: messageOf(exception) ?? null, ...attributes } });
}

/** Tells the runtime what the command was asked to run. @helper */
export function configureProgram(settings: ProgramSettings): void {
  Object.assign(programSettings, { describeUncaught }, settings);
}
