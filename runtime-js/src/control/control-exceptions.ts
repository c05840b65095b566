import { type Attributes, CoreException } from "../errors/exception.ts";
import { dynamicScope } from "./dynamic-scope.ts";
import { Handler, runHandlers } from "./handlers.ts";

/** Shows a transfer of control to the CONTROL blocks in scope. True means that one resumed it. */
export function offerControl(type: string, message: string, attributes?: Attributes): boolean {
  let frame = dynamicScope.top;
  while (frame !== undefined && !(frame instanceof Handler && frame.kind === "CONTROL")) frame = frame.parent;
  return frame !== undefined && runHandlers("CONTROL", new CoreException(type, message, attributes));
}
