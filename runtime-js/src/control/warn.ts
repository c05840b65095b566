import { CoreException } from "../errors/exception.ts";
import { printError } from "../io/standard-streams.ts";
import { runHandlers } from "./handlers.ts";

/** Raises a warning, which prints unless a CONTROL block or `quietly` takes it. @helper */
export function warning(message: string): void {
  if (!runHandlers("CONTROL", new CoreException("CX::Warn", message))) printError(message + "\n");
}
