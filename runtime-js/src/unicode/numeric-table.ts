// The compiler uses this too, so it imports nothing of the runtime.
import { NUMERIC_VALUES } from "../generated/unicode-data.ts";
import { PropertyTable } from "./property-table.ts";

let table: PropertyTable | undefined;

/** The value of a digit, a numeral or a fraction such as ¾. */
export function numeralValue(point: number): [numerator: bigint, denominator: bigint] | undefined {
  const [value] = (table ??= new PropertyTable(NUMERIC_VALUES)).at(point);
  const [numerator, denominator = "1"] = value.split("/");
  return value === "NaN" ? undefined : [BigInt(numerator), BigInt(denominator)];
}
