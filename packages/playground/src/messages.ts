import type { CompileResult } from "@rakujs/compiler/api.d.ts";

export interface Request {
  source: string;
  run: boolean;
}

export type Compiled = Pick<CompileResult, "code" | "map" | "declarations" | "diagnostics">;

export type Stream = "stdout" | "stderr";

export type Reply =
  | { kind: "compiled"; result: Compiled }
  | { kind: "output"; text: string; stream: Stream }
  | { kind: "finished" };
