// Until a program mentions `$*OUT` or `$*ERR` there is no handle to honour, so IO::Handle need not ship.
import { findDynamicFrame, processVariables } from "../control/dynamic-variables.ts";
import { throwError } from "../errors/throw.ts";
import { writeError, writeOut } from "../host/output.ts";

import { methodsOf } from "../values/object.ts";
import { contentsOf } from "../values/contents.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";

function write(variable: "$*OUT" | "$*ERR", text: string, endsLine: boolean): true {
  const bound = findDynamicFrame(variable)?.item ?? processVariables.get(variable);
  if (bound !== undefined) printTo(contentsOf(bound), text, endsLine);
  else (variable === "$*OUT" ? writeOut : writeError)(endsLine ? text + "\n" : text);
  return true;
}

/** Any object with a `print` method serves as a handle. */
function printTo(handle: Value, text: string, endsLine: boolean): Item {
  const { $print, "$nl-out": newline } = methodsOf(handle);
  const ending = endsLine ? contentsOf(newline?.(handle) ?? "\n") : "";
  // Joining any other kind of ending here would ship every coercion, so the handle's `print` does it.
  if ($print)
    return typeof ending === "string" ? $print(handle, text + ending) : $print(handle, text, ending);
  const typename = typeOf(handle).name;
  return throwError("X::Method::NotFound", `No such method 'print' for invocant of type '${typename}'`, {
    method: "print",
    typename,
  });
}

/** Writes to `$*OUT`. */
export function printOut(text: string): true {
  return write("$*OUT", text, false);
}

/** Writes to `$*ERR`. */
export function printError(text: string): true {
  return write("$*ERR", text, false);
}

/** `say` for a known string. @helper */
export function sayText(text: string): true {
  return write("$*OUT", text, true);
}

export function noteText(text: string): true {
  return write("$*ERR", text, true);
}
