import { dynamic } from "../../control/dynamic-variables.ts";
import { throwError } from "../../errors/throw.ts";
import * as dot from "../../generated/dot.ts";
import { nodeProcess } from "../../host/host.ts";
import { str } from "../../protocols/coerce.ts";
import { coreRole } from "../../values/core-types.ts";
import { methodsOf, Obj, Type } from "../../values/object.ts";
import { val } from "../../values/scalar.ts";
import type { Value } from "../../values/value.ts";
import { PathType } from "./methods.ts";
import { currentSpec, hostSpec, syntaxOf } from "./spec.ts";
import type { PathParts, UnixSyntax } from "./syntax.ts";

/** @type IO */
export const IoRole = /* @__PURE__ */ coreRole("IO");

export class Path extends Obj {
  text = ".";
  /** What a relative path is relative to. */
  directory = "";
  spec: Value = hostSpec();

  get type(): Type {
    return PathType;
  }

  get syntax(): UnixSyntax {
    return syntaxOf(this.spec);
  }

  get parts(): PathParts {
    return this.syntax.split(this.text);
  }

  get absolute(): string {
    return this.syntax.toAbsolute(this.text, this.directory);
  }

  /** A path of the same kind, and relative to the same directory. */
  with(text: string, directory = this.directory): Path {
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as Path, this, {
      text: checkedPath(text),
      directory,
    });
  }

  withBasename(basename: string): Path {
    return this.with(this.syntax.join({ ...this.parts, basename }));
  }

  add(name: string): Path {
    return this.with(this.syntax.join({ volume: "", dirname: this.text, basename: name }));
  }
}

export function checkedPath(text: string): string {
  if (text === "") throwError("X::AdHoc", "Must specify a non-empty string as a path");
  if (text.includes("\0"))
    throwError("X::IO::Null", "Cannot use null character (U+0000) as part of the path");
  return text;
}

export function newPath(text: string, directory = currentDirectory(), spec = currentSpec()): Path {
  return Object.assign(new Path(), { text: checkedPath(text), directory, spec });
}

/** @method Cool.IO */
export function pathOf(self: Value): Value {
  return self instanceof Type ? PathType : newPath(str(self));
}

/** The coercion of an argument that names a file. */
export function toPath(value: Value): Path {
  const path = value instanceof Path ? value : methodsOf(value).$IO ? dot.IO(value) : newPath(str(value));
  return path instanceof Path ? path : newPath(str(path));
}

/** @dynamic $*CWD */
export function processDirectory(): Value {
  const directory = nodeProcess()?.cwd() ?? "/";
  return newPath(directory, directory, hostSpec());
}

export function currentDirectory(): string {
  const directory = val(dynamic("$*CWD", processDirectory));
  // It has no value yet in the initialiser of `my $*CWD`.
  if (directory instanceof Type) return str(processDirectory());
  return directory instanceof Path && !directory.syntax.isAbsolute(directory.text)
    ? directory.absolute
    : str(directory);
}
