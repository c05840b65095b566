import { decodeUtf8Clean } from "../../buffers/utf8.ts";
import { dynamicScope, withFrame } from "../../control/dynamic-scope.ts";
import { declareDynamic, dynamic } from "../../control/dynamic-variables.ts";
import { requireCode } from "../../dispatch/requiring.ts";
import { Failure, failWith } from "../../errors/failure.ts";
import { throwError } from "../../errors/throw.ts";
import { fileSystem, isPermitted, nativePath, statusOf, systemCall } from "../../host/files.ts";
import { nodeModule, nodeProcess } from "../../host/host.ts";
import { environmentValue } from "../../process/variables.ts";
import { str } from "../../protocols/coerce.ts";
import { toIndex } from "../../protocols/numeric.ts";
import { accepts } from "../../protocols/smartmatch.ts";
import { options } from "../../values/capture.ts";
import type { MethodTable } from "../../values/core-class.ts";
import { Nil } from "../../values/core-types.ts";
import { seqOf } from "../../values/list.ts";
import { setItem, Variable } from "../../values/scalar.ts";
import type { Code, Item, Named, Nameds, Value } from "../../values/value.ts";
import { isSet } from "../handles/open.ts";
import { operation } from "./file-operations.ts";
import { currentDirectory, newPath, Path, processDirectory, toPath } from "./path.ts";

/** Follows links and `..` as far as the path exists. With `completely`, only its last part may be missing. */
export function resolve(path: Path, completely: boolean): Value {
  const { syntax } = path;
  const [volume, rest] = syntax.volumeOf(path.absolute);
  const names = syntax.splitdir(rest).filter(Boolean);
  const root = volume + syntax.separator;
  for (let known = names.length; known >= 0; known--) {
    const real = systemCall(
      () => fileSystem().realpathSync.native(`${volume}/${names.slice(0, known).join("/")}`),
      () => undefined,
    );
    if (real === undefined && known > 0) continue;
    if (completely && known < names.length - 1) break;
    return path.with(syntax.catdir([real ?? root, ...names.slice(known)]), root);
  }
  return failWith("X::IO::Resolve", `Failed to completely resolve "${path.text}"`, { path });
}

function inDirectory<Result>(directory: Path, action: () => Result): Result {
  return withFrame(dynamicScope.top, () => {
    declareDynamic("$*CWD", new Variable(directory));
    return action();
  });
}

/** @sub dir */
export function dir(this: Nameds, where: Value = "."): Value {
  const [path, { $test }] = [toPath(where), options(this)];
  const names = systemCall(
    () => fileSystem().readdirSync(nativePath(path.absolute), "buffer"),
    (reason) => {
      const attributes = { path: path.absolute, "os-error": reason };
      return throwError(
        "X::IO::Dir",
        `Failed to get the directory contents of '${path.absolute}': ${reason}`,
        attributes,
      );
    },
  ).map(decodeUtf8Clean);
  const kept =
    $test === undefined
      ? names
      : inDirectory(path.with(path.absolute), () =>
          [".", "..", ...names].filter((name) => accepts($test, name)),
        );
  return seqOf(kept.map((name) => path.add(name)));
}

/** The absolute path of a directory that passes the tests among `named`, or a Failure. */
function enterable(target: Path, named: Named): Path | Failure {
  const path = target.syntax.canonical(target.absolute, true);
  const tests: [string, string][] = [
    ["r", "did not pass :r test"],
    ["w", "did not pass :w test"],
    ["x", "did not pass :x test"],
  ];
  const checked = operation(
    "X::IO::Chdir",
    `Failed to change the working directory to '${path}'`,
    { path },
    () => {
      if (isSet(named.$d ?? true) && !statusOf(path)?.isDirectory())
        return statusOf(path) ? "is not a directory" : "does not exist";
      return tests.find(([access]) => isSet(named[`$${access}`]) && !isPermitted(path, access))?.[1];
    },
  );
  return checked instanceof Failure ? checked : target.with(path, path);
}

function moveTo(directory: Path | Failure): Value {
  return directory instanceof Path ? setItem(dynamic("$*CWD", processDirectory), directory) : directory;
}

/** @sub chdir */
export function chdir(this: Nameds, where: Value): Value {
  return moveTo(enterable(toPath(where), options(this)));
}

/** @dynamic &*chdir */
export function processChdir(): Code {
  return (where) => {
    const directory = enterable(toPath(where as Value), {});
    if (directory instanceof Path) nodeProcess()?.chdir(directory.text);
    return moveTo(directory);
  };
}

/** @sub indir */
export function indir(this: Nameds, where: Value, body: Value): Item {
  const directory = enterable(toPath(where), options(this));
  return directory instanceof Path ? inDirectory(directory, requireCode(body)) : directory;
}

/** @sub mkdir */
export function mkdir(where: Value, mode: Value = 0o777): Value {
  const directory = toPath(where);
  const path = directory.absolute;
  const summary = `Failed to create directory '${path}' with mode '0o${toIndex(mode).toString(8)}'`;
  const made = operation("X::IO::Mkdir", summary, { path, mode }, () => {
    fileSystem().mkdirSync(nativePath(path), { recursive: true, mode: toIndex(mode) });
  });
  return made === true ? directory : made;
}

/** @dynamic $*TMPDIR */
export function temporaryDirectory(): Value {
  const candidates = [environmentValue("TMPDIR"), nodeModule("os", "The file system").tmpdir()];
  return newPath(
    candidates.find((path) => path && statusOf(path)?.isDirectory() && isPermitted(path, "rwx")) ??
      currentDirectory(),
  );
}

/** @dynamic $*HOME */
export function homeDirectory(): Value {
  const home = environmentValue("HOME") ?? environmentValue("USERPROFILE");
  return home ? newPath(home) : Nil;
}

export function directoryMethods(): MethodTable<Path> {
  return {
    dir(self) {
      return dir.call(this, self);
    },
    "dir-with-entries": ({ absolute }) =>
      statusOf(absolute)?.isDirectory() === true && fileSystem().readdirSync(nativePath(absolute)).length > 0,
    mkdir: (self, mode?: Value) => mkdir(self, mode),
    rmdir: ({ absolute: path }) =>
      operation("X::IO::Rmdir", `Failed to remove the directory '${path}'`, { path }, () =>
        fileSystem().rmdirSync(nativePath(path)),
      ),
    resolve(self) {
      return resolve(self, isSet(options(this).$completely));
    },
    chdir(self, where: Value) {
      return enterable(self.with(str(where), self.absolute), options(this));
    },
  };
}
