import { immutable } from "../errors/containers.ts";
import { Scalar } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";

/** A process variable that is worked out each time it is read, and cannot be assigned to. */
export class ComputedVariable extends Scalar {
  readonly get: () => Value;

  constructor(compute: () => Value) {
    super();
    this.get = compute;
  }

  set(): Value {
    return immutable(this.get());
  }

  override get writable(): boolean {
    return false;
  }
}
