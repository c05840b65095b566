import { statusOf } from "../host/files.ts";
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

/** @type Distribution::Resources */
export const ResourcesType: Type = /* @__PURE__ */ coreClass("Distribution::Resources", Resources, {
  roles: [Associative],
  methods: {
    "AT-KEY": ({ folder }, name: Value) => folder.add(str(name)),
    "EXISTS-KEY": ({ folder }, name: Value) => statusOf(folder.add(str(name)).absolute) !== undefined,
  },
});

/** `%?RESOURCES`. A module outside a distribution has no folder. @helper */
export function resourcesAt(folder: string): Value {
  return folder === "" ? Nil : new Resources(newPath(folder));
}
