import { requiring } from "../../dispatch/requiring.ts";
import { dynamic } from "../../control/dynamic-variables.ts";
import { throwError } from "../../errors/throw.ts";
import { nodeProcess } from "../../host/host.ts";
import { str } from "../../protocols/coerce.ts";
import { InstantType } from "../../temporal/instant.ts";
import { coreClass } from "../../values/core-class.ts";
import { Nil } from "../../values/core-types.ts";
import { Obj, type Type } from "../../values/object.ts";
import { val } from "../../values/scalar.ts";
import type { Value } from "../../values/value.ts";
import { IoRole } from "../paths/path.ts";
import { type Device, EmptyInput, FileDevice, StandardOutput } from "./device.ts";
import { Handle } from "./handle.ts";

/** What a standard stream has for a path. */
export class SpecialPath extends Obj {
  readonly what: string;

  constructor(what: string) {
    super();
    this.what = what;
  }

  get type(): Type {
    return SpecialPathType;
  }
}

function specialPathType(representation: typeof SpecialPath, role: Type): Type {
  const each = (names: string, method: () => Value) =>
    Object.fromEntries(names.split(" ").map((name) => [name, method]));
  return coreClass(
    "IO::Special",
    representation,
    requiring(
      { $: "new" },
      {
        roles: [role],
        typeMethods: { new: (_type, what: Value) => new SpecialPath(str(what)) },
        methods: {
          ...each("d f l x", () => false),
          ...each("modified accessed changed", () => InstantType),
          IO: (self) => self,
          what: ({ what }) => what,
          Str: ({ what }) => what,
          WHICH: ({ what }) => `IO::Special|${what}`,
          raku: ({ what }) => `IO::Special.new("${what}")`,
          e: () => true,
          s: () => 0,
          r: ({ what }) => what === "<STDIN>",
          w: ({ what }) => what !== "<STDIN>",
          mode: () => Nil,
        },
      },
    ),
  );
}

/** @type IO::Special */
export const SpecialPathType: Type = /* @__PURE__ */ specialPathType(SpecialPath, IoRole);

export function standardDevice(what: string): Device {
  if (what !== "<STDIN>") return new StandardOutput(what === "<STDOUT>" ? "stdout" : "stderr");
  return nodeProcess() ? new FileDevice(0) : new EmptyInput();
}

function newStandard(what: string): Handle {
  return Object.assign(new Handle(), { path: new SpecialPath(what) }).attach(standardDevice(what));
}

/** @dynamic $*IN */
export function standardInput(): Value {
  return newStandard("<STDIN>");
}

/** @dynamic $*OUT */
export function standardOutput(): Value {
  return newStandard("<STDOUT>");
}

/** @dynamic $*ERR */
export function standardError(): Value {
  return newStandard("<STDERR>");
}

export function currentInput(): Value {
  return val(dynamic("$*IN", standardInput));
}

export function standardHandle(name: "$*IN" | "$*OUT"): Handle {
  const handle = name === "$*IN" ? currentInput() : val(dynamic(name, standardOutput));
  return handle instanceof Handle
    ? handle
    : throwError("X::AdHoc", `Cannot open '-', because ${name} is not an IO::Handle`);
}
