import { bufOf } from "../../buffers/blob.ts";
import { supplyOfItems } from "../../concurrency/supply/supply.ts";
import { toIndex } from "../../protocols/numeric.ts";
import { options } from "../../values/capture.ts";
import type { Nameds, Value } from "../../values/value.ts";
import type { Handle } from "./handle.ts";
import { HandleIter, READ_SIZE } from "./methods.ts";

/** @method IO::Handle.Supply */
export function handleSupply(this: Nameds, self: Handle): Value {
  const size = toIndex(options(this).$size ?? READ_SIZE);
  const next = (): Value | undefined => {
    if (self.codec) return self.characters(size, "Supply") || undefined;
    const bytes = self.bytes(size, "Supply");
    return bytes.length > 0 ? bufOf(bytes.slice()) : undefined;
  };
  return supplyOfItems(() => new HandleIter(next));
}
