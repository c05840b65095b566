import { notImplemented } from "../errors/throw.ts";
import { fileSystem, statusOf } from "../host/files.ts";
import { str } from "../protocols/coerce.ts";
import { coreClass } from "../values/core-class.ts";
import { Associative, Nil } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { newPath, type Path } from "./paths/path.ts";

class Resources extends Obj {
  readonly folder: Path;

  constructor(folder: Path) {
    super();
    this.folder = folder;
  }

  get type(): Type {
    return ResourcesType;
  }
}

/** A repository of installed distributions keeps each resource under a digest, which its metadata gives. */
function installedNames(folder: Path, name: string): string[] {
  const metadata = folder.add("../dist");
  if (!statusOf(metadata.absolute)?.isDirectory()) return [];
  const fs = fileSystem();
  return fs.readdirSync(metadata.absolute).flatMap((entry) => {
    try {
      const { files } = JSON.parse(fs.readFileSync(metadata.add(entry).absolute, "utf8")) as {
        files?: Record<string, string>;
      };
      return files?.[`resources/${name}`] ?? [];
    } catch {
      return [];
    }
  });
}

function locate({ folder }: Resources, name: Value): Path {
  const plain = folder.add(str(name));
  if (statusOf(plain.absolute)) return plain;
  const [installed, other] = installedNames(folder, str(name));
  if (other !== undefined)
    notImplemented(`Choosing among the installed distributions that have the resource '${str(name)}'`);
  return installed === undefined ? plain : folder.add(installed);
}

/** @type Distribution::Resources */
export const ResourcesType: Type = /* @__PURE__ */ coreClass("Distribution::Resources", Resources, {
  roles: [Associative],
  methods: {
    "AT-KEY": locate,
    "EXISTS-KEY": (self, name: Value) => statusOf(locate(self, name).absolute) !== undefined,
  },
});

/** `%?RESOURCES`. A module outside a distribution has no folder. @helper */
export function resourcesAt(folder: string): Value {
  return folder === "" ? Nil : new Resources(newPath(folder));
}
