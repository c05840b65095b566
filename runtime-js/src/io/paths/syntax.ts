// How each kind of system spells paths. Nothing here looks at a disk.

export interface PathParts {
  volume: string;
  dirname: string;
  basename: string;
}

export class UnixSyntax {
  readonly separator: string = "/";
  readonly devnull: string = "/dev/null";

  /** Splits off the volume. */
  volumeOf(path: string): [volume: string, rest: string] {
    return ["", path];
  }

  /** The path with `/` for each separator, at the same length. */
  slashed(path: string): string {
    return path;
  }

  isAbsolute(path: string): boolean {
    return path[0] === "/";
  }

  /** Without repeated separators and `.`; with `collapses`, without `name/..` either. */
  canonical(path: string, collapses = false): string {
    if (path === "") return "";
    const [volume, rest] = this.volumeOf(path);
    return this.tidy(volume, this.slashed(rest), collapses);
  }

  tidy(volume: string, path: string, collapses: boolean): string {
    const isRooted = path[0] === "/";
    const names: string[] = [];
    for (const name of path.split("/")) {
      if (name === "" || name === "." || (name === ".." && isRooted && names.length === 0)) continue;
      if (name === ".." && collapses && (names.at(-1) ?? "..") !== "..") names.pop();
      else names.push(name);
    }
    const isShare = volume.length > 2 && names.length === 0;
    return volume + (isRooted && !isShare ? this.separator : "") + names.join(this.separator) || ".";
  }

  split(path: string): PathParts {
    const [volume, rest] = this.volumeOf(path);
    const slashed = this.slashed(rest).replace(/(?<=.)\/+$/s, "");
    if (slashed === "/" || (slashed === "" && volume.length > 2)) {
      const root = rest[0] ?? this.separator;
      return { volume, dirname: root, basename: root };
    }
    const start = slashed.lastIndexOf("/") + 1;
    const dirname = rest.slice(0, slashed.slice(0, start).replace(/(?<=.)\/+$/s, "").length);
    return { volume, dirname: dirname || (slashed && "."), basename: rest.slice(start, slashed.length) };
  }

  join({ volume, dirname, basename }: PathParts): string {
    const [directory, file] = [this.slashed(dirname), this.slashed(basename)];
    if (directory === "/" && file === "/") return this.catpath(volume, volume.length > 2 ? "" : dirname, "");
    return this.catpath(volume, directory === "." && file !== "" ? "" : dirname, basename);
  }

  /** The volume, the directory with its last separator, and the file. */
  splitpath(path: string, hasNoFile: boolean): string[] {
    const [volume, rest] = this.volumeOf(path);
    const slashed = this.slashed(rest);
    const start = hasNoFile || /\/\.\.?$/.test(slashed) ? rest.length : slashed.lastIndexOf("/") + 1;
    return [volume, rest.slice(0, start), rest.slice(start)];
  }

  catpath(_volume: string, directory: string, file: string): string {
    const touches =
      directory === "" ||
      file === "" ||
      this.slashed(directory).endsWith("/") ||
      this.slashed(file)[0] === "/";
    return touches ? directory + file : directory + this.separator + file;
  }

  catdir(names: string[]): string {
    return names.length === 0 ? "" : this.canonical(names.join("/") + "/");
  }

  splitdir(path: string): string[] {
    return this.slashed(path).split("/");
  }

  toAbsolute(path: string, base: string): string {
    return this.isAbsolute(path) ? this.canonical(path) : this.catdir([base, path]);
  }

  /** Both paths are absolute. */
  toRelative(path: string, base: string): string {
    const [[volume, to], [baseVolume, from]] = [path, base].map((each) =>
      this.volumeOf(this.canonical(each)),
    );
    if (volume !== baseVolume) return this.canonical(path);
    const [names, baseNames] = [to, from].map((each) => this.splitdir(each).filter(Boolean));
    let shared = 0;
    while (shared < names.length && names[shared] === baseNames[shared]) shared++;
    return [...baseNames.slice(shared).map(() => ".."), ...names.slice(shared)].join(this.separator) || ".";
  }
}

/** Keeps `//node` at the start of a path. */
export class QnxSyntax extends UnixSyntax {
  override canonical(path: string, collapses = false): string {
    const node = /^\/\/[^/]+/.exec(path)?.[0] ?? "";
    return node ? this.tidy(node, path.slice(node.length), collapses) : super.canonical(path, collapses);
  }
}

/** Has drives and network shares, and takes either slash. */
abstract class VolumeSyntax extends UnixSyntax {
  override volumeOf(path: string): [string, string] {
    const volume = /^(?:[a-z]:|[\\/]{2}[^\\/]+[\\/][^\\/]+)/i.exec(path)?.[0] ?? "";
    return [volume, path.slice(volume.length)];
  }

  override slashed(path: string): string {
    return path.replaceAll("\\", "/");
  }

  override isAbsolute(path: string): boolean {
    return /^(?:[a-z]:)?[\\/]/i.test(path);
  }

  override catpath(volume: string, directory: string, file: string): string {
    const rest = super.catpath("", directory, file);
    return (
      volume +
      (volume.length > 2 && /^[^\\/]/.test(rest) && /[^\\/]$/.test(volume) ? this.separator : "") +
      rest
    );
  }

  override catdir(names: string[]): string {
    if (names.length === 0) return "";
    if (/^[\\/]{2}[^\\/]+$/.test(names[0]) && this.separator === "\\") return this.canonical(names.join("/"));
    const [volume, first] = this.volumeOf(names[0]);
    const path = [first, ...names.slice(1)].join("/").replace(/^$/, "/");
    const isDriveRelative = volume.length === 2 && first === "";
    return this.tidy(this.spellVolume(volume), this.slashed(isDriveRelative ? path.slice(1) : path), false);
  }

  override canonical(path: string, collapses = false): string {
    const [volume, rest] = this.volumeOf(path);
    return path && this.tidy(this.spellVolume(volume), this.slashed(rest), collapses);
  }

  override toAbsolute(path: string, base: string): string {
    const [volume, rest] = this.volumeOf(path);
    if (!this.isAbsolute(path)) return this.catdir([base, rest]);
    return this.canonical(volume === "" ? this.volumeOf(base)[0] + path : path);
  }

  abstract spellVolume(volume: string): string;
}

export class Win32Syntax extends VolumeSyntax {
  override readonly separator = "\\";
  override readonly devnull = "nul";

  spellVolume(volume: string): string {
    return volume.length === 2 ? volume.toUpperCase() : volume.replaceAll("/", "\\");
  }
}

export class CygwinSyntax extends VolumeSyntax {
  spellVolume(volume: string): string {
    return this.slashed(volume);
  }

  override split(path: string): PathParts {
    return super.split(this.slashed(path));
  }

  override catpath(volume: string, directory: string, file: string): string {
    return this.slashed(super.catpath(volume, directory, file));
  }
}
