// IO::Path, and those of its methods that only look at the path's text.
import { requiring } from "../../dispatch/requiring.ts";
import { failWith } from "../../errors/failure.ts";
import { throwError } from "../../errors/throw.ts";
import * as dot from "../../generated/dot.ts";
import { flatValues } from "../../lists/flatten.ts";
import { bless } from "../../objects/construct.ts";
import { str } from "../../protocols/coerce.ts";
import { toDouble, toIndex } from "../../protocols/numeric.ts";
import { makeRange } from "../../ranges/make.ts";
import { quoteString } from "../../strings/quote.ts";
import { options } from "../../values/capture.ts";
import { coreClass, type MethodTable } from "../../values/core-class.ts";
import { Cool } from "../../values/core-types.ts";
import type { Type } from "../../values/object.ts";
import { Range } from "../../values/range.ts";
import type { Named, Nameds, Value } from "../../values/value.ts";
import { isSet } from "../handles/open.ts";
import { contentMethods } from "./contents.ts";
import { directoryMethods, resolve } from "./directories.ts";
import { fileMethods } from "./file-operations.ts";
import { Parts } from "./parts.ts";
import { checkedPath, currentDirectory, IoRole, Path, toPath } from "./path.ts";
import { currentSpec, CygwinSpec, QnxSpec, syntaxOf, UnixSpec, Win32Spec } from "./spec.ts";

function construct(type: Value, args: Value[], named: Named): Value {
  const { $basename, $dirname = "", $volume = "", $CWD, $SPEC = currentSpec() } = named;
  if (args.length > 1 || (args.length === 0 && $basename === undefined)) {
    throwError("X::AdHoc", "Must specify a non-empty string as a path");
  }
  const text =
    $basename === undefined || args.length > 0
      ? str(args[0])
      : syntaxOf($SPEC).join({ volume: str($volume), dirname: str($dirname), basename: str($basename) });
  const directory = $CWD === undefined ? currentDirectory() : str($CWD);
  return Object.assign(bless.call(named, type), { text: checkedPath(text), directory, spec: $SPEC });
}

function parentOf(path: Path): Path {
  const { volume, dirname, basename } = path.parts;
  const join = (dirname: string, basename: string): Path =>
    path.with(path.syntax.join({ volume, dirname, basename }));
  if (path.syntax.isAbsolute(path.text)) return join(dirname, "");
  if (dirname === "." && basename === ".") return join(".", "..");
  const onlyClimbs =
    basename === ".." && path.syntax.splitdir(dirname).every((name) => name === "." || name === "..");
  return onlyClimbs ? join(path.syntax.join({ volume: "", dirname, basename }), "..") : join(dirname, "");
}

/** Where the longest extension with an acceptable number of parts starts, dot included. */
function extensionStart(basename: string, parts: Value): number | undefined {
  const [least, most] =
    parts instanceof Range
      ? [toDouble(parts.min) + Number(parts.excludesMin), toDouble(parts.max) - Number(parts.excludesMax)]
      : [toDouble(parts), toDouble(parts)];
  if (Number.isNaN(least + most) && least !== -Infinity)
    throwError("X::AdHoc", "Can only use numeric, non-NaN Ranges as :parts");
  const dots = [...basename.matchAll(/\./g)].map(({ index }) => index);
  const count = Math.min(dots.length, Math.floor(most));
  return count < Math.max(least, 0) ? undefined : (dots[dots.length - count] ?? basename.length);
}

function extension(this: Nameds, self: Path, replacement?: Value): Value {
  const { basename } = self.parts;
  const { $parts = 1, $joiner } = options(this);
  const start = extensionStart(basename, $parts);
  if (replacement === undefined) return start === undefined ? "" : basename.slice(start + 1);
  if (start === undefined) return self;
  const joiner = str($joiner ?? (str(replacement) && "."));
  return self.withBasename(basename.slice(0, start) + joiner + str(replacement) || ".");
}

function secureChild(self: Path, name: string): Value {
  const parent = resolve(self, true);
  const child = parent instanceof Path ? resolve(self.add(name), true) : parent;
  if (!(parent instanceof Path && child instanceof Path)) return child;
  if (child.text.startsWith(parent.add("x").text.slice(0, -1))) return child;
  const message = `Path "${child.text}" is not a child of path "${parent.text}"`;
  return failWith("X::IO::NotAChild", message, { path: parent.text, child: child.text });
}

function textMethods(): MethodTable<Path> {
  const base = (self: Path, given?: Value): string =>
    given === undefined
      ? currentDirectory()
      : self.syntax.isAbsolute(str(given))
        ? str(given)
        : self.syntax.toAbsolute(str(given), currentDirectory());
  const ofBasename = (convert: (basename: string) => Value) => (self: Path) => convert(self.parts.basename);
  return {
    Str: (self) => self.text,
    path: (self) => self.text,
    CWD: (self) => self.directory,
    SPEC: (self) => self.spec,
    gist: (self) => `"${self.syntax.isAbsolute(self.text) ? self.absolute : self.text}".IO`,
    raku: ({ type, text, spec, directory }) =>
      `${type.name}.new(${quoteString(text)}, :SPEC(${str(dot.raku(spec))}), :CWD(${quoteString(directory)}))`,
    ACCEPTS: (self, topic: Value) =>
      Cool.accepts(topic) && str(topic) !== "" && self.absolute === toPath(topic).absolute,
    parts: (self) => new Parts(self.parts),
    volume: (self) => self.parts.volume,
    dirname: (self) => self.parts.dirname,
    basename: (self) => self.parts.basename,
    extension,
    stem(self, parts: Value = Number.MAX_SAFE_INTEGER) {
      const { basename } = self.parts;
      return basename.slice(0, extensionStart(basename, makeRange(0, parts, false, false)));
    },
    "is-absolute": (self) => self.syntax.isAbsolute(self.text),
    "is-relative": (self) => !self.syntax.isAbsolute(self.text),
    absolute: (self, from?: Value) =>
      from === undefined ? self.absolute : self.syntax.toAbsolute(self.text, base(self, from)),
    relative: (self, from?: Value) =>
      self.syntax.toRelative(self.absolute, self.syntax.toAbsolute(base(self, from), currentDirectory())),
    cleanup: (self) => self.with(self.syntax.canonical(self.text)),
    add: (self, ...names: Value[]) =>
      flatValues(names).reduce((path: Path, name) => path.add(str(name)), self),
    child(self, name: Value) {
      return isSet(options(this).$secure) ? secureChild(self, str(name)) : self.add(str(name));
    },
    sibling: (self, name: Value) => self.withBasename(str(name)),
    parent(self, depth: Value = 1) {
      const levels = toIndex(depth);
      if (levels < 0)
        throwError("X::OutOfRange", `Depth of .parent out of range. Is: ${levels}, should be in 0..*`, {
          got: depth,
        });
      return Array.from({ length: levels }).reduce(parentOf, self);
    },
    succ: (self) => self.withBasename(str(dot.succ(self.parts.basename))),
    pred: (self) => self.withBasename(str(dot.pred(self.parts.basename))),
    Numeric: ofBasename((basename) => dot.Numeric(basename)),
    Int: ofBasename((basename) => dot.Int(basename)),
    Num: ofBasename((basename) => dot.Num(basename)),
    Rat: ofBasename((basename) => dot.Rat(basename)),
    FatRat: ofBasename((basename) => dot.FatRat(basename)),
  };
}

function pathType(representation: typeof Path, role: Type): Type {
  return coreClass(
    "IO::Path",
    representation,
    requiring(
      { $: "ACCEPTS child sibling copy rename move link symlink chmod chdir" },
      {
        parent: Cool,
        roles: [role],
        typeMethods: {
          new(type, ...args: Value[]) {
            return construct(type, args, options(this));
          },
          IO: (self) => self,
        },
        methods: { ...textMethods(), ...fileMethods(), ...directoryMethods(), ...contentMethods() },
      },
    ),
  );
}

/** @type IO::Path */
export const PathType: Type = /* @__PURE__ */ pathType(Path, IoRole);

function systemPathType(name: string, parent: Type, spec: Type): Type {
  class SystemPath extends Path {
    override get type(): Type {
      return type;
    }
  }
  const type: Type = coreClass(`IO::Path::${name}`, SystemPath, {
    parent,
    typeMethods: {
      new(self, ...args: Value[]) {
        return construct(self, args, { ...options(this), $SPEC: spec });
      },
    },
  });
  return type;
}

/** @type IO::Path::Unix */
export const UnixPathType = /* @__PURE__ */ systemPathType("Unix", PathType, UnixSpec);
/** @type IO::Path::Win32 */
export const Win32PathType = /* @__PURE__ */ systemPathType("Win32", PathType, Win32Spec);
/** @type IO::Path::Cygwin */
export const CygwinPathType = /* @__PURE__ */ systemPathType("Cygwin", PathType, CygwinSpec);
/** @type IO::Path::QNX */
export const QnxPathType = /* @__PURE__ */ systemPathType("QNX", PathType, QnxSpec);
