import { codecOf } from "../../buffers/encodings.ts";
import { failWith } from "../../errors/failure.ts";
import { throwError } from "../../errors/throw.ts";
import { fileSystem, nativePath, systemCall } from "../../host/files.ts";
import { defined, str, truthy } from "../../protocols/coerce.ts";
import { toIndex } from "../../protocols/numeric.ts";
import type { Named, Value } from "../../values/value.ts";
import { Path } from "../paths/path.ts";
import { FileDevice } from "./device.ts";
import type { Handle } from "./handle.ts";
import { SpecialPath, standardDevice, standardHandle } from "./standard.ts";

const DEFAULT_BUFFER_SIZE = 8192;

export function isSet(option: Value | undefined): boolean {
  return option !== undefined && truthy(option);
}

export function bufferSizeOf(setting: Value | undefined): number {
  return setting === undefined || setting === true || !defined(setting)
    ? DEFAULT_BUFFER_SIZE
    : toIndex(setting);
}

/** Applies the options that `new` and `open` share. */
export function configure<Kind extends Handle>(handle: Kind, named: Named): Kind {
  const { $bin, $chomp, $encoding, $enc = $encoding, "$nl-in": nlIn, "$nl-out": nlOut } = named;
  const encoding = $enc !== undefined && defined($enc) ? str($enc) : undefined;
  if (isSet($bin) && encoding !== undefined) {
    throwError(
      "X::IO::BinaryAndEncoding",
      "Cannot open a handle in binary mode (:bin) and also specify an encoding",
    );
  }
  if (isSet($bin) || encoding === "bin") handle.codec = undefined;
  else if (encoding !== undefined) handle.codec = codecOf(encoding);
  if ($chomp !== undefined) handle.chomp.set($chomp);
  if (nlIn !== undefined) handle.nlIn.set(nlIn);
  if (nlOut !== undefined) handle.nlOut.set(nlOut);
  return handle;
}

interface Access {
  mode: string;
  create: boolean;
  append: boolean;
  truncate: boolean;
  exclusive: boolean;
}

/** Spells out the shorthands, such as `:w` and `:ra`. */
function accessOf(named: Named): Access {
  const any = (names: string): boolean => names.split(" ").some((name) => isSet(named[`$${name}`]));
  const writes = any("w a x");
  const isBoth = any("rw ra rx update") || (writes && any("r"));
  return {
    mode:
      named.$mode !== undefined && defined(named.$mode)
        ? str(named.$mode)
        : isBoth
          ? "rw"
          : writes
            ? "wo"
            : "ro",
    create: any("create w a x rw ra rx"),
    append: any("append a ra"),
    truncate: any("truncate") || (any("w") && !any("r a x append")),
    exclusive: any("exclusive x rx"),
  };
}

function flagsOf({ mode, create, append, truncate, exclusive }: Access): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_APPEND, O_TRUNC, O_EXCL } = fileSystem().constants;
  const base =
    { ro: O_RDONLY, wo: O_WRONLY, rw: O_RDWR }[mode] ?? throwError("X::AdHoc", `Unknown mode '${mode}'`);
  return (
    base |
    (create ? O_CREAT : 0) |
    (append ? O_APPEND : 0) |
    (truncate ? O_TRUNC : 0) |
    (exclusive ? O_EXCL : 0)
  );
}

/** Gives the handle, or a Failure. */
export function openHandle(handle: Handle, named: Named): Value {
  const { path } = handle;
  const access = accessOf(named);

  if (path instanceof SpecialPath) return configure(handle, named).attach(standardDevice(path.what));
  if (!(path instanceof Path)) return throwError("X::AdHoc", "Cannot open a handle that has no path");
  if (path.text === "-") {
    if (access.mode === "rw") throwError("X::AdHoc", "Cannot open standard stream in mode 'rw'");
    const standard = standardHandle(access.mode === "ro" ? "$*IN" : "$*OUT");
    return standard.isOpen ? configure(standard, named) : openHandle(standard, named);
  }
  configure(handle, named);
  const fs = fileSystem();
  const isDirectory = (): Value =>
    failWith("X::IO::Directory", `'${path.text}' is a directory, cannot do '.open' on a directory`, {
      path,
      trying: "open",
    });
  const descriptor = systemCall(
    () => fs.openSync(nativePath(path.absolute), flagsOf(access)),
    (reason, code) =>
      code === "EISDIR"
        ? isDirectory()
        : failWith("X::AdHoc", `Failed to open file ${path.absolute}: ${reason}`),
  );
  if (typeof descriptor !== "number") return descriptor;
  const status = fs.fstatSync(descriptor);
  if (status.isDirectory()) return (fs.closeSync(descriptor), isDirectory());

  const writes = access.mode !== "ro";
  const device = new FileDevice(descriptor, { seeks: status.isFile(), appends: access.append, writes });
  device.bufferSize = status.isFile() ? bufferSizeOf(named["$out-buffer"]) : 0;
  if (access.append && access.mode === "wo") device.position = status.size;
  handle.close();
  handle.attach(device);
  if (writes && status.size === 0 && handle.codec?.names[0] === "utf16") handle.writeText("\ufeff", "open");
  return handle;
}
