// Asking about files, and changing them as wholes.
import type { Stats } from "node:fs";
import type { Attributes } from "../../errors/exception.ts";
import { failWith } from "../../errors/failure.ts";
import { fileSystem, isPermitted, nativePath, statusOf, systemCall } from "../../host/files.ts";
import { makeRat } from "../../numbers/rat.ts";
import { Allomorph } from "../../numbers/allomorph.ts";
import { toIndex } from "../../protocols/numeric.ts";
import { instantFromPosix } from "../../temporal/instant.ts";
import { options } from "../../values/capture.ts";
import type { MethodTable } from "../../values/core-class.ts";
import type { Named, Value } from "../../values/value.ts";
import { isSet } from "../handles/open.ts";
import { type Path, toPath } from "./path.ts";

/** Gives True, or a Failure of `type` whose message is `summary` and the reason. `action` may give a reason itself. */
export function operation(
  type: string,
  summary: string,
  attributes: Attributes,
  action: () => string | void,
): Value {
  const reason = systemCall(action, (reason) => reason);
  return reason === undefined
    ? true
    : failWith(type, `${summary}: ${reason}`, { ...attributes, "os-error": reason });
}

function inspect(trying: string, read: (status: Stats, path: string) => Value) {
  return ({ absolute: path }: Path): Value => {
    const status = statusOf(path, trying !== "l");
    if (status) return read(status, path);
    return failWith("X::IO::DoesNotExist", `Failed to find '${path}' while trying to do '.${trying}'`, {
      path,
      trying,
    });
  };
}

function instantAt(milliseconds: number): Value {
  return instantFromPosix(makeRat(Math.floor(milliseconds * 1000), 1e6));
}

/** A mode is a number that shows in octal. */
function modeOf({ mode }: Stats): Value {
  const bits = mode & 0o7777;
  return new Allomorph(bits, bits.toString(8).padStart(4, "0"));
}

function inspections(): MethodTable<Path> {
  const readers: Record<string, (status: Stats, path: string) => Value> = {
    d: (status) => status.isDirectory(),
    f: (status) => status.isFile(),
    l: (status) => status.isSymbolicLink(),
    s: (status) => status.size,
    z: (status) => status.size === 0,
    mode: modeOf,
    inode: (status) => status.ino,
    dev: (status) => status.dev,
    devtype: (status) => status.rdev,
    user: (status) => status.uid,
    group: (status) => status.gid,
    modified: (status) => instantAt(status.mtimeMs),
    accessed: (status) => instantAt(status.atimeMs),
    changed: (status) => instantAt(status.ctimeMs),
    created: (status) => instantAt(status.birthtimeMs),
  };
  for (const access of ["r", "w", "x", "rw", "rwx"])
    readers[access] = (_status, path) => isPermitted(path, access);
  return Object.fromEntries(Object.entries(readers).map(([name, read]) => [name, inspect(name, read)]));
}

function transfer(
  verb: "copy" | "rename" | "move",
  self: Path,
  target: Value,
  { $createonly }: Named,
): Value {
  const [from, to, fs] = [self.absolute, toPath(target).absolute, fileSystem()];
  const type = `X::IO::${verb[0].toUpperCase()}${verb.slice(1)}`;
  return operation(type, `Failed to ${verb} '${from}' to '${to}'`, { from, to }, () => {
    const [source, existing] = [statusOf(from), statusOf(to)];
    if (existing && isSet($createonly)) return ":createonly specified and destination exists";
    if (verb === "rename") return fs.renameSync(nativePath(from), nativePath(to));
    if (existing && source?.ino === existing.ino && source.dev === existing.dev)
      return "source and target are the same";
    if (source?.isDirectory()) return `cannot ${verb} a directory to a file`;
    fs.copyFileSync(nativePath(from), nativePath(to));
    if (verb === "move") fs.unlinkSync(nativePath(from));
  });
}

function link(kind: "link" | "symlink", target: string, linkPath: Value): Value {
  const name = toPath(linkPath).absolute;
  const summary = `Failed to create ${kind} called '${name}' on target '${target}'`;
  return operation(kind === "link" ? "X::IO::Link" : "X::IO::Symlink", summary, { target, name }, () =>
    fileSystem()[`${kind}Sync`](target, name),
  );
}

export function fileMethods(): MethodTable<Path> {
  return {
    ...inspections(),
    e: (self) => statusOf(self.absolute) !== undefined,
    copy(self, to: Value) {
      return transfer("copy", self, to, options(this));
    },
    rename(self, to: Value) {
      return transfer("rename", self, to, options(this));
    },
    move(self, to: Value) {
      return transfer("move", self, to, options(this));
    },
    link: (self, name: Value) => link("link", self.absolute, name),
    symlink(self, name: Value) {
      return link("symlink", isSet(options(this).$absolute ?? true) ? self.absolute : self.text, name);
    },
    readlink: (self) => inspect("l", (_status, path) => self.with(fileSystem().readlinkSync(path)))(self),
    unlink: ({ absolute: path }) =>
      operation("X::IO::Unlink", `Failed to remove the file '${path}'`, { path }, () => {
        if (statusOf(path, false)) fileSystem().unlinkSync(nativePath(path));
      }),
    chmod({ absolute: path }, mode: Value) {
      const summary = `Failed to set the mode of '${path}' to '0o${toIndex(mode).toString(8)}'`;
      return operation("X::IO::Chmod", summary, { path, mode }, () =>
        fileSystem().chmodSync(nativePath(path), toIndex(mode)),
      );
    },
    chown({ absolute: path }) {
      const { $uid: uid = -1, $gid: gid = -1 } = options(this);
      return operation("X::IO::Chown", `Failed to change owner of '${path}'`, { path, uid, gid }, () =>
        fileSystem().chownSync(path, toIndex(uid), toIndex(gid)),
      );
    },
  };
}
