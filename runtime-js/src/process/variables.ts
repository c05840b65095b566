import { findDynamic } from "../control/dynamic-variables.ts";
import * as dot from "../generated/dot.ts";
import { nodeProcess, unavailable } from "../host/host.ts";
import { newPath } from "../io/paths/path.ts";
import { allomorph } from "../numbers/allomorph.ts";
import { defined, str } from "../protocols/coerce.ts";
import { RakuHash, RakuMap } from "../values/hash.ts";
import { RakuArray } from "../values/list.ts";
import { type Scalar, val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { ComputedVariable } from "./computed-variable.ts";
import { programSettings } from "./program.ts";

/** @dynamic @*ARGS */
export function programArguments(): Value {
  return new RakuArray(
    (programSettings.args ?? nodeProcess()?.argv.slice(2) ?? []).map((text) => text.normalize()),
  );
}

/** @dynamic %*ENV */
export function environment(): Value {
  const entries = Object.entries(nodeProcess()?.env ?? {});
  return new RakuHash(new Map(entries.map(([name, text = ""]) => [name, allomorph(text.normalize())])));
}

/** Variables as a child process gets them: those of `source`, or else of `%*ENV`. */
export function environmentText(source = findDynamic("%*ENV")): Record<string, string | undefined> {
  if (source === undefined) return nodeProcess()?.env ?? {};
  const held = val(source);
  const { entries } = held instanceof RakuMap ? held : (dot.hash(held) as RakuMap);
  return Object.fromEntries(
    [...entries].map(([name, item]) => [name, defined(val(item)) ? str(val(item)) : ""]),
  );
}

export function environmentValue(name: string): string | undefined {
  return environmentText()[name];
}

/** @dynamic $*PROGRAM-NAME */
export function programName(): string {
  return programSettings.path ?? nodeProcess()?.argv[1] ?? "interactive";
}

/** @dynamic $*PROGRAM */
export function programPath(): Value {
  return newPath(programName());
}

/** A built program has no Raku command of its own, so it names the one on the PATH. @dynamic $*EXECUTABLE */
export function executable(): Value {
  return newPath(programSettings.executable ?? "rakujs");
}

/** @dynamic $*EXECUTABLE-NAME */
export function executableName(): Value {
  return dot.basename(executable());
}

/** @dynamic $*PID */
export function processId(): Scalar {
  return new ComputedVariable(() => nodeProcess()?.pid ?? unavailable("$*PID"));
}

/** @dynamic $*DEFAULT-READ-ELEMS */
export function defaultReadSize(): Value {
  return 65536;
}
