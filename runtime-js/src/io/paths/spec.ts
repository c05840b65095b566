import { dynamic } from "../../control/dynamic-variables.ts";
import { requiring } from "../../dispatch/requiring.ts";
import * as dot from "../../generated/dot.ts";
import { nodeProcess } from "../../host/host.ts";
import { flatValues } from "../../lists/flatten.ts";
import { environmentValue } from "../../process/variables.ts";
import { defined, str } from "../../protocols/coerce.ts";
import { options } from "../../values/capture.ts";
import { coreClass, type MethodTable } from "../../values/core-class.ts";
import { RakuList, seqOf } from "../../values/list.ts";
import { Obj, type Type } from "../../values/object.ts";
import { val } from "../../values/scalar.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Value } from "../../values/value.ts";
import { isSet } from "../handles/open.ts";
import { temporaryDirectory } from "./directories.ts";
import { Parts } from "./parts.ts";
import { currentDirectory } from "./path.ts";
import { CygwinSyntax, QnxSyntax, UnixSyntax, Win32Syntax } from "./syntax.ts";

type SpecType = Type & { syntax?: UnixSyntax };

export function syntaxOf(spec: Value): UnixSyntax {
  const owner = (typeOf(spec).mro as SpecType[]).find(({ syntax }) => syntax);
  return (owner ?? UnixSpec).syntax as UnixSyntax;
}

/** The directories of the PATH variable. */
function searchPath(syntax: UnixSyntax): string[] {
  if (syntax instanceof Win32Syntax) {
    const path = environmentValue("PATH") ?? environmentValue("Path") ?? "";
    return [".", ...path.replaceAll('"', "").split(";").filter(Boolean)];
  }
  const path = environmentValue("PATH");
  return path ? path.split(":").map((directory) => directory || ".") : [];
}

function specMethods(): MethodTable<Value> {
  const catdir = (self: Value, ...names: Value[]): string =>
    syntaxOf(self).catdir(flatValues(names).map(str));
  const toAbsolute = (self: Value, path: Value, base?: Value): string => {
    const [syntax, here] = [syntaxOf(self), currentDirectory()];
    return syntax.toAbsolute(str(path), base === undefined ? here : syntax.toAbsolute(str(base), here));
  };
  return {
    canonpath(self, path: Value) {
      return syntaxOf(self).canonical(defined(path) ? str(path) : "", isSet(options(this).$parent));
    },
    "dir-sep": (self) => syntaxOf(self).separator,
    rootdir: (self) => syntaxOf(self).separator,
    devnull: (self) => syntaxOf(self).devnull,
    curdir: () => ".",
    updir: () => "..",
    curupdir: () => dot.none(new RakuList([".", ".."])),
    tmpdir: () => temporaryDirectory(),
    path: (self) => seqOf(searchPath(syntaxOf(self))),
    "is-absolute": (self, path: Value) => syntaxOf(self).isAbsolute(str(path)),
    basename: (self, path: Value) => syntaxOf(self).splitdir(str(path)).pop() ?? "",
    extension: (_self, path: Value) => /\.([^.]*)$/.exec(str(path))?.[1] ?? "",
    split: (self, path: Value) => new Parts(syntaxOf(self).split(str(path))),
    join: (self, volume: Value, dirname: Value, basename: Value) =>
      syntaxOf(self).join({ volume: str(volume), dirname: str(dirname), basename: str(basename) }),
    splitpath(self, path: Value) {
      return new RakuList(syntaxOf(self).splitpath(str(path), isSet(options(this).$nofile)));
    },
    catpath: (self, volume: Value, directory: Value, file: Value) =>
      syntaxOf(self).catpath(str(volume), str(directory), str(file)),
    splitdir: (self, path: Value) => new RakuList(syntaxOf(self).splitdir(str(path))),
    catdir,
    catfile: catdir,
    rel2abs: toAbsolute,
    abs2rel: (self, path: Value, base: Value = ".") =>
      syntaxOf(self).toRelative(toAbsolute(self, path), toAbsolute(self, base)),
  };
}

function specType(
  name: string,
  parent: Type,
  Syntax: typeof UnixSyntax,
  typeMethods?: MethodTable<Value>,
): SpecType {
  class Spec extends Obj {
    get type(): Type {
      return type;
    }
  }
  const type: Type = coreClass(
    name,
    Spec,
    requiring(
      {
        $: "canonpath is-absolute basename extension split splitpath splitdir rel2abs abs2rel",
        $$$: "join catpath",
      },
      { parent, typeMethods },
    ),
  );
  return Object.assign(type, { syntax: new Syntax() });
}

/** @type IO::Spec */
export const SpecBase: Type = /* @__PURE__ */ coreClass("IO::Spec", undefined, {});
/** @type IO::Spec::Unix */
export const UnixSpec = /* @__PURE__ */ specType(
  "IO::Spec::Unix",
  SpecBase,
  UnixSyntax,
  /* @__PURE__ */ specMethods(),
);
/** @type IO::Spec::Win32 */
export const Win32Spec = /* @__PURE__ */ specType("IO::Spec::Win32", UnixSpec, Win32Syntax);
/** @type IO::Spec::Cygwin */
export const CygwinSpec = /* @__PURE__ */ specType("IO::Spec::Cygwin", UnixSpec, CygwinSyntax);
/** @type IO::Spec::QNX */
export const QnxSpec = /* @__PURE__ */ specType("IO::Spec::QNX", UnixSpec, QnxSyntax);

/** @dynamic $*SPEC */
export function hostSpec(): Value {
  return nodeProcess()?.platform === "win32" ? Win32Spec : UnixSpec;
}

export function currentSpec(): Value {
  return val(dynamic("$*SPEC", hostSpec));
}
