// `$*RAKU`, `$*VM`, `$*DISTRO` and `$*KERNEL`.
import { hashOf } from "../hashes/store.ts";
import { fileSystem, systemCall } from "../host/files.ts";
import { nodeModule, nodeProcess, unavailable } from "../host/host.ts";
import { Allomorph } from "../numbers/allomorph.ts";
import { str } from "../protocols/coerce.ts";
import { coreClass, type MethodTable } from "../values/core-class.ts";
import { Any, coreRole, Nil, StrType } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { makeVersion } from "../versions/version.ts";
import { BigEndian, LittleEndian } from "../buffers/binary.ts";
import { BlobType } from "../buffers/blob-types.ts";
import { signalNumber, SignalType } from "./signals.ts";
import { toIndex } from "../protocols/numeric.ts";
import { toPath } from "../io/paths/path.ts";

const COMPILER_VERSION = "0.1.0";

/** @type Systemic */
export const Systemic = /* @__PURE__ */ coreRole("Systemic");

interface Identity {
  name: string;
  version: string;
  auth?: string;
  desc?: string;
}

/** A type whose instances all describe the one running system, so its methods need no instance. */
function systemicType(name: string, role: Type, identify: () => Identity, extra: MethodTable<Value>): Type {
  class Description extends Obj {
    get type(): Type {
      return type;
    }
  }
  const type: Type = coreClass(name, Description, {
    roles: [role],
    methods: {
      Str: () => identify().name,
      gist: () => `${identify().name} (${identify().version})`,
      raku: () => `${name}.new`,
    },
    typeMethods: {
      name: () => identify().name,
      version: () => makeVersion(identify().version),
      auth: () => identify().auth ?? "unknown",
      desc: () => identify().desc ?? StrType,
      signature: () => BlobType,
      ...extra,
    },
  });
  return type;
}

function instanceOf({ representation }: Type): Value {
  return new (representation as unknown as new () => Obj)();
}

function os(): typeof import("node:os") {
  return nodeModule("os", "Information on the operating system");
}

function isWindows(): boolean {
  return nodeProcess()?.platform === "win32";
}

/** @type Compiler */
export const CompilerType = /* @__PURE__ */ systemicType(
  "Compiler",
  Systemic,
  () => ({ name: "rakujs", version: COMPILER_VERSION, auth: "The rakujs authors" }),
  {
    backend: () => "js",
    id: () => `rakujs-${COMPILER_VERSION}`,
    release: () => StrType,
    codename: () => StrType,
  },
);

/** @type Raku @type Perl */
export const RakuType = /* @__PURE__ */ systemicType(
  "Raku",
  Systemic,
  () => ({ name: "Raku", version: "6.d", auth: "Yet Another Society" }),
  {
    compiler: () => instanceOf(CompilerType),
    VMnames: () => new RakuList(["moar", "jvm", "js"]),
    DISTROnames: () =>
      new RakuList(["macos", "linux", "freebsd", "mswin32", "openbsd", "dragonfly", "netbsd", "browser"]),
    KERNELnames: () =>
      new RakuList(["darwin", "linux", "freebsd", "openbsd", "netbsd", "dragonfly", "win32", "browser"]),
  },
);

function libraryName(_self: Value, library: Value): Value {
  const [path, platform] = [toPath(library), nodeProcess()?.platform];
  const { basename } = path.parts;
  return path.withBasename(
    platform === "win32" ? `${basename}.dll` : `lib${basename}.${platform === "darwin" ? "dylib" : "so"}`,
  );
}

/** @type VM */
export const VmType = /* @__PURE__ */ systemicType(
  "VM",
  Systemic,
  () => ({ name: "js", version: nodeProcess()?.versions.node ?? "0", desc: "JavaScript" }),
  {
    config: () => hashOf([["osname", kernelName()]]),
    osname: kernelName,
    prefix: () => nodeProcess()?.execPath.replace(/[\\/]bin[\\/][^\\/]*$/, "") ?? "",
    "precomp-ext": () => "js",
    "precomp-target": () => "js",
    "platform-library-name": libraryName,
    "request-garbage-collection": () => Nil,
  },
);

function distribution(): Identity {
  const platform = nodeProcess()?.platform;
  if (platform === undefined) return { name: "browser", version: "0" };
  const release = systemCall(
    () => fileSystem().readFileSync("/etc/os-release", "utf8"),
    () => "",
  );
  const field = (name: string): string | undefined =>
    new RegExp(`^${name}="?([^"\n]*)`, "m").exec(release)?.[1];
  const name = field("ID") ?? (platform === "darwin" ? "macos" : platform === "win32" ? "mswin32" : platform);
  return {
    name,
    version: field("VERSION_ID") ?? os().release(),
    auth: field("HOME_URL"),
    desc: field("PRETTY_NAME"),
  };
}

/** @type Distro */
export const DistroType = /* @__PURE__ */ systemicType("Distro", Systemic, distribution, {
  "is-win": isWindows,
  "path-sep": () => (isWindows() ? ";" : ":"),
  "cur-sep": () => ",",
  release: () => distribution().version,
});

function kernelName(): string {
  return nodeProcess()?.platform ?? "browser";
}

function signalList(): Value {
  const signals: Value[] = [];
  for (const signal of SignalType.values) signals[toIndex(signal.value)] = signal;
  return new RakuList(Array.from(signals, (signal) => signal ?? Any));
}

/** @type Kernel */
export const KernelType = /* @__PURE__ */ systemicType(
  "Kernel",
  Systemic,
  () => ({ name: kernelName(), version: nodeProcess() ? os().release() : "0" }),
  {
    release: () => os().release(),
    hardware: () => os().machine(),
    arch: () => os().machine(),
    archname: () => `${os().machine()}-${kernelName()}`,
    // Native integers are 64 bits wide whatever the machine.
    bits: () => 64,
    endian: () => (new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? LittleEndian : BigEndian),
    hostname: () => os().hostname(),
    signals: signalList,
    signal: (_self, signal: Value) => signalNumber(signal),
    "cpu-cores": () => (nodeProcess() ? os().availableParallelism() : navigator.hardwareConcurrency),
    "cpu-usage": () =>
      Object.values(nodeProcess()?.cpuUsage() ?? unavailable("CPU usage")).reduce((sum, part) => sum + part),
    "free-memory": () => os().freemem(),
    "total-memory": () => os().totalmem(),
  },
);

/** @dynamic $*RAKU @dynamic $*PERL */
export function language(): Value {
  return instanceOf(RakuType);
}

/** @dynamic $*VM */
export function virtualMachine(): Value {
  return instanceOf(VmType);
}

/** @dynamic $*DISTRO */
export function distro(): Value {
  return instanceOf(DistroType);
}

/** @dynamic $*KERNEL */
export function kernel(): Value {
  return instanceOf(KernelType);
}

/** @dynamic $*USER */
export function user(): Value {
  const { uid, username } = os().userInfo();
  return new Allomorph(uid, username);
}

/** @dynamic $*GROUP */
export function group(): Value {
  const { gid } = os().userInfo();
  const groups = systemCall(
    () => fileSystem().readFileSync("/etc/group", "utf8"),
    () => "",
  );
  return new Allomorph(gid, new RegExp(`^([^:\n]*):[^:]*:${gid}:`, "m").exec(groups)?.[1] ?? str(gid));
}
