import { raiseWarning } from "../errors/die.ts";

/** Raises a warning, which prints unless a CONTROL block or `quietly` takes it. @helper */
export function warning(message: string): void {
  raiseWarning(message);
}
