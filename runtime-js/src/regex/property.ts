import { matchesProperty } from "../unicode/properties.ts";
import type { Value } from "../values/value.ts";
import type { Subject } from "./subject.ts";

/** `<:Name>` or `<:Name(value)>`, when JavaScript's patterns lack the property. It ships the Unicode tables. @helper */
export function propertyEnd(subject: Subject, pos: number, name: string, value: Value | undefined): number {
  const code = subject.text.codePointAt(subject.offset(pos));
  return code !== undefined && matchesProperty(code, name, value) ? pos + 1 : -1;
}
