import { throwError } from "../errors/throw.ts";

/** The body of a routine that is marked `is native`. @helper */
export function nativeCall(name: string): never {
  return throwError(
    "X::NYI",
    `Cannot call '${name}': JavaScript cannot call into a C library, so NativeCall's 'is native' is not available. ` +
      "Import a JavaScript module instead, with 'use NAME:from<JavaScript>'",
    { feature: "NativeCall" },
  );
}
