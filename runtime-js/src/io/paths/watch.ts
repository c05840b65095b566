// Node's own watcher reports only through the event loop, which code that blocks does not turn; so this one polls.
import { repeatEvery } from "../../concurrency/scheduler.ts";
import { Supply } from "../../concurrency/supply/supply.ts";
import { CoreException } from "../../errors/exception.ts";
import { fileSystem, statusOf, systemCall } from "../../host/files.ts";
import { coreEnum, enumMember } from "../../objects/enum.ts";
import { str } from "../../protocols/coerce.ts";
import { coreClass } from "../../values/core-class.ts";
import { Obj, type Type } from "../../values/object.ts";
import type { Value } from "../../values/value.ts";
import { newPath, type Path, toPath } from "./path.ts";

const POLL_SECONDS = 0.05;

/** @type FileChangeEvent */
export const FileChangeEvent = /* @__PURE__ */ coreEnum(
  "FileChangeEvent",
  ["FileChanged", "FileRenamed"],
  [1, 2],
);
/** @term FileChanged */
export const FileChanged: Value = /* @__PURE__ */ enumMember(FileChangeEvent, 0);
/** @term FileRenamed */
export const FileRenamed: Value = /* @__PURE__ */ enumMember(FileChangeEvent, 1);

class Change extends Obj {
  readonly path: string;
  readonly event: Value;

  constructor(path: string, event: Value) {
    super();
    this.path = path;
    this.event = event;
  }

  get type(): Type {
    return ChangeType;
  }
}

/** @type IO::Notification::Change */
export const ChangeType: Type = /* @__PURE__ */ coreClass("IO::Notification::Change", Change, {
  methods: {
    path: (self) => self.path,
    event: (self) => self.event,
    IO: (self) => newPath(self.path),
    gist: (self) => `${self.path}: ${str(self.event)}`,
  },
});

/** A fingerprint of the file, or of each entry of the directory. */
function survey(path: Path): Map<string, string> {
  const watched = systemCall(
    () =>
      fileSystem()
        .readdirSync(path.absolute)
        .map((name) => path.add(name).absolute),
    () => [path.absolute],
  );
  const found = new Map<string, string>();
  for (const name of watched) {
    const status = statusOf(name);
    if (status) found.set(name, `${status.size} ${status.ctimeMs}`);
  }
  return found;
}

/** @method IO::Path.watch */
export function watch(self: Path): Value {
  return new Supply((out, tap) => {
    if (!statusOf(self.absolute))
      return out.quit(
        new CoreException("X::AdHoc", `Cannot watch '${self.text}': no such file or directory`),
      );
    let known = survey(self);
    const polling = repeatEvery(POLL_SECONDS, POLL_SECONDS, () => {
      const [before, after] = [known, (known = survey(self))];
      for (const name of new Set([...before.keys(), ...after.keys()])) {
        if (before.get(name) !== after.get(name))
          out.emit(new Change(name, before.has(name) && after.has(name) ? FileChanged : FileRenamed));
      }
    });
    tap.onClose(() => polling.cancel());
  }, true);
}

/** @type IO::Notification */
export const NotificationType: Type = /* @__PURE__ */ coreClass("IO::Notification", undefined, {
  typeMethods: { "watch-path": (_type, path: Value) => watch(toPath(path)) },
});
