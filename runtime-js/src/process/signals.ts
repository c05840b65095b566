import { nodeProcess, unavailable } from "../host/host.ts";
import { Supply } from "../concurrency/supply/supply.ts";
import { cancelTimer, enqueue, setTimer } from "../concurrency/run-queue.ts";
import { throwError } from "../errors/throw.ts";
import { flatValues } from "../lists/flatten.ts";
import { coreEnum, type EnumType, type EnumValue } from "../objects/enum.ts";
import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import type { Value } from "../values/value.ts";

const NAMES =
  "HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM CHLD CONT STOP TSTP TTIN TTOU URG WINCH";

/** A signal that the host lacks is numbered 0. */
function signalEnum(names: string): EnumType {
  const numbers: Record<string, number> = nodeProcess()?.getBuiltinModule?.("os").constants.signals ?? {};
  const keys = names.split(" ").map((name) => `SIG${name}`);
  return coreEnum(
    "Signal",
    keys,
    keys.map((key) => numbers[key] ?? 0),
  );
}

/** @type Signal */
export const SignalType: EnumType = /* @__PURE__ */ signalEnum(NAMES);

function signalNamed(type: EnumType, name: string): EnumValue {
  return (
    type.values.find(({ key }) => key === name || key === `SIG${name}`) ??
    throwError("X::AdHoc", `Unknown signal '${name}'`)
  );
}

export function signalNumber(signal: Value): number {
  return toIndex(typeof signal === "string" ? signalNamed(SignalType, signal).value : signal);
}

/** Node hears of a signal only while the program waits in a way that lets its event loop turn. @sub signal */
export function signalSupply(...args: Value[]): Value {
  const process = nodeProcess() ?? unavailable("A signal");
  return new Supply((out, tap) => {
    for (const signal of flatValues(args)) {
      const name = signalNamed(SignalType, str(signal)).key;
      const listener = (): void => enqueue(() => out.emit(signal));
      // A signal listener does not keep Node alive, so a timer that never fires does while something waits.
      const keepAlive = setTimer(Infinity, () => {});
      process.on(name, listener);
      tap.onClose(() => (cancelTimer(keepAlive), process.off(name, listener)));
    }
  }, true);
}
/** @term SIGHUP */
export const SIGHUP: Value = /* @__PURE__ */ signalNamed(SignalType, "HUP");
/** @term SIGINT */
export const SIGINT: Value = /* @__PURE__ */ signalNamed(SignalType, "INT");
/** @term SIGQUIT */
export const SIGQUIT: Value = /* @__PURE__ */ signalNamed(SignalType, "QUIT");
/** @term SIGILL */
export const SIGILL: Value = /* @__PURE__ */ signalNamed(SignalType, "ILL");
/** @term SIGTRAP */
export const SIGTRAP: Value = /* @__PURE__ */ signalNamed(SignalType, "TRAP");
/** @term SIGABRT */
export const SIGABRT: Value = /* @__PURE__ */ signalNamed(SignalType, "ABRT");
/** @term SIGBUS */
export const SIGBUS: Value = /* @__PURE__ */ signalNamed(SignalType, "BUS");
/** @term SIGFPE */
export const SIGFPE: Value = /* @__PURE__ */ signalNamed(SignalType, "FPE");
/** @term SIGKILL */
export const SIGKILL: Value = /* @__PURE__ */ signalNamed(SignalType, "KILL");
/** @term SIGUSR1 */
export const SIGUSR1: Value = /* @__PURE__ */ signalNamed(SignalType, "USR1");
/** @term SIGSEGV */
export const SIGSEGV: Value = /* @__PURE__ */ signalNamed(SignalType, "SEGV");
/** @term SIGUSR2 */
export const SIGUSR2: Value = /* @__PURE__ */ signalNamed(SignalType, "USR2");
/** @term SIGPIPE */
export const SIGPIPE: Value = /* @__PURE__ */ signalNamed(SignalType, "PIPE");
/** @term SIGALRM */
export const SIGALRM: Value = /* @__PURE__ */ signalNamed(SignalType, "ALRM");
/** @term SIGTERM */
export const SIGTERM: Value = /* @__PURE__ */ signalNamed(SignalType, "TERM");
/** @term SIGCHLD */
export const SIGCHLD: Value = /* @__PURE__ */ signalNamed(SignalType, "CHLD");
/** @term SIGCONT */
export const SIGCONT: Value = /* @__PURE__ */ signalNamed(SignalType, "CONT");
/** @term SIGSTOP */
export const SIGSTOP: Value = /* @__PURE__ */ signalNamed(SignalType, "STOP");
/** @term SIGTSTP */
export const SIGTSTP: Value = /* @__PURE__ */ signalNamed(SignalType, "TSTP");
/** @term SIGTTIN */
export const SIGTTIN: Value = /* @__PURE__ */ signalNamed(SignalType, "TTIN");
/** @term SIGTTOU */
export const SIGTTOU: Value = /* @__PURE__ */ signalNamed(SignalType, "TTOU");
/** @term SIGURG */
export const SIGURG: Value = /* @__PURE__ */ signalNamed(SignalType, "URG");
/** @term SIGWINCH */
export const SIGWINCH: Value = /* @__PURE__ */ signalNamed(SignalType, "WINCH");
