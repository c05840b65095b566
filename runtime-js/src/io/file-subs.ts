import { Failure } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { flatValues } from "../lists/flatten.ts";
import { options } from "../values/capture.ts";
import { RakuArray } from "../values/list.ts";
import { ownMethod } from "../values/object.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { Handle } from "./handles/handle.ts";
import { spurtHandle } from "./handles/methods.ts";
import { isSet } from "./handles/open.ts";
import { openPath, spurtPath } from "./paths/contents.ts";
import { toPath } from "./paths/path.ts";

function onPath(name: string, named: Nameds, where: Value, ...args: Value[]): Item {
  const path = toPath(where);
  return (ownMethod(path, name) as Code).call(named, path, ...args);
}

/** Those of `names` for which the method succeeds. */
function succeeding(method: string, names: Item[], named?: Nameds, ...args: Value[]): RakuArray {
  const succeeds = (name: Value): boolean => !(onPath(method, named, name, ...args) instanceof Failure);
  return new RakuArray(flatValues(names).filter(succeeds));
}

/** @sub open */
export function open(this: Nameds, where: Value): Value {
  return openPath(toPath(where), options(this));
}

/** @sub close */
export function close(handle: Value): Value {
  return dot.close(handle);
}

/** @sub spurt */
export function spurt(this: Nameds, where: Value, content: Value = ""): Value {
  if (where instanceof Handle) return spurtHandle(where, content, isSet(options(this).$close));
  return spurtPath(toPath(where), content, options(this));
}

/** @sub copy */
export function copy(this: Nameds, from: Value, to: Value): Item {
  return onPath("copy", this, from, to);
}

/** @sub rename */
export function rename(this: Nameds, from: Value, to: Value): Item {
  return onPath("rename", this, from, to);
}

/** @sub move */
export function move(this: Nameds, from: Value, to: Value): Item {
  return onPath("move", this, from, to);
}

/** @sub link */
export function link(target: Value, name: Value): Item {
  return onPath("link", undefined, target, name);
}

/** @sub symlink */
export function symlink(this: Nameds, target: Value, name: Value): Item {
  return onPath("symlink", this, target, name);
}

/** @sub unlink @raw */
export function unlink(...names: Item[]): Value {
  if (names.length === 0)
    throwError("X::NoZeroArgMeaning", "No zero-argument meaning for: unlink()", { name: "unlink()" });
  return succeeding("unlink", names);
}

/** @sub rmdir @raw */
export function rmdir(...names: Item[]): Value {
  if (names.length === 0)
    throwError("X::NoZeroArgMeaning", "No zero-argument meaning for: rmdir()", { name: "rmdir()" });
  return succeeding("rmdir", names);
}

/** @sub chmod */
export function chmod(mode: Value, ...names: Value[]): Value {
  return succeeding("chmod", names, undefined, mode);
}

/** @sub chown */
export function chown(this: Nameds, ...names: Value[]): Value {
  return succeeding("chown", names, this);
}
