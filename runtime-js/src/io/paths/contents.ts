// Reading and writing a file by its path.
import { isBlob } from "../../buffers/blob.ts";
import { Failure } from "../../errors/failure.ts";
import { throwException } from "../../errors/throw.ts";
import { ownMethod } from "../../values/object.ts";
import { options } from "../../values/capture.ts";
import type { MethodTable } from "../../values/core-class.ts";
import type { Code, Item, Named, Nameds, Value } from "../../values/value.ts";
import { Handle } from "../handles/handle.ts";
import { linesOf, slurpHandle, spurtHandle, wordsOf } from "../handles/methods.ts";
import { isSet, openHandle } from "../handles/open.ts";
import type { Path } from "./path.ts";

export function openPath(path: Path, named: Named): Handle | Failure {
  return openHandle(Object.assign(new Handle(), { path }), named) as Handle | Failure;
}

function opened(path: Path, named: Named): Handle {
  const handle = openPath(path, named);
  return handle instanceof Failure ? throwException(handle.exception) : handle;
}

export function slurpPath(path: Path, { $bin, $enc }: Named): Value {
  return slurpHandle(opened(path, isSet($bin) ? { $bin } : { $enc }), { $close: path.text !== "-" });
}

export function spurtPath(path: Path, content: Value, { $enc, $append, $createonly }: Named): Value {
  const mode = isSet($createonly) ? "$x" : isSet($append) ? "$a" : "$w";
  const handle = openPath(path, { [mode]: true, $enc: isBlob(content) ? undefined : $enc });
  return handle instanceof Failure ? handle : spurtHandle(handle, content, path.text !== "-");
}

export function contentMethods(): MethodTable<Path> {
  const viaHandle = (name: string) =>
    function (this: Nameds, self: Path, ...args: Value[]): Item {
      const { $enc, ...rest } = options(this);
      const handle = opened(self, { $enc });
      return (ownMethod(handle, name) as Code).call({ ...rest, $close: true }, handle, ...args);
    };
  return {
    open(self) {
      return openPath(self, options(this));
    },
    slurp(self) {
      return slurpPath(self, options(this));
    },
    spurt(self, content: Value = "") {
      return spurtPath(self, content, options(this));
    },
    lines(self, limit?: Value) {
      return linesOf(opened(self, options(this)), limit, true);
    },
    words(self, limit?: Value) {
      return wordsOf(opened(self, options(this)), limit, true);
    },
    comb: viaHandle("comb"),
    split: viaHandle("split"),
  };
}
