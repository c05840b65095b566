// Until a program mentions `$*OUT` or `$*ERR` there is no handle to honour, so IO::Handle need not ship.
import { findDynamic } from "../control/dynamic-variables.ts";
import { missing } from "../dispatch/missing.ts";
import { writeError, writeOut } from "../host/output.ts";
import { str } from "../protocols/coerce.ts";
import { methodsOf } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";

function write(variable: "$*OUT" | "$*ERR", text: string, endsLine: boolean): true {
  const bound = findDynamic(variable);
  if (bound !== undefined) printTo(val(bound), text, endsLine);
  else (variable === "$*OUT" ? writeOut : writeError)(endsLine ? text + "\n" : text);
  return true;
}

/** Any object with a `print` method serves as a handle. */
function printTo(handle: Value, text: string, endsLine: boolean): Item {
  const { $print, "$nl-out": newline } = methodsOf(handle);
  if (endsLine) text += newline ? str(val(newline(handle))) : "\n";
  return $print ? $print(handle, text) : missing("print", undefined, handle, [text]);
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
