import { dynamicScope, findFrame, pushFrame, withFrame } from "../control/dynamic-scope.ts";
import { throwError } from "../errors/throw.ts";
import { methodAfter } from "../objects/method-calls.ts";
import { applyCode } from "../values/code.ts";
import { Nil } from "../values/core-types.ts";
import { ownMethod } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { Dispatch } from "./dispatch-frame.ts";

/** Starts a routine that mentions `callsame` or its kin. A method gives its name, and the core method of that name. @helper */
export function enterDispatch(
  routine: Code,
  named: Nameds,
  args: Item[],
  name?: string,
  core?: Code,
  hasCore?: (self: Value) => boolean,
): void {
  const { top } = dynamicScope;
  const isOwn = top instanceof Dispatch && top.code === routine && !top.isEntered;
  const frame = isOwn ? top : pushFrame(new Dispatch(routine, routine, named, args, []));
  frame.isEntered = true;
  frame.isAlone = !isOwn && name === undefined;
  if (name === undefined) return;
  const self = val(args[0]);
  frame.overridden = () => methodAfter(self, routine, name) ?? (hasCore?.(self) ? core : undefined);
}

function current(redispatcher: string): Dispatch {
  const frame = findFrame(Dispatch);
  if (frame && (!frame.isAlone || redispatcher === "samewith")) return frame;
  return throwError("X::NoDispatcher", `${redispatcher} is not in the dynamic scope of a dispatcher`, {
    redispatcher,
  });
}

/** Takes the next routine off a frame. Candidates are tried on the original arguments. */
function advance(frame: Dispatch): Code | undefined {
  for (let next; (next = frame.rest.shift()) !== undefined;) {
    if (typeof next === "function") return next;
    if (next.fitsValues(frame.named, frame.args)) return next.code;
  }
  const last = frame.overridden?.() ?? frame.last;
  frame.overridden = frame.last = undefined;
  return last;
}

function callNext(frame: Dispatch, named: Nameds, args: Item[]): Item {
  // The frame is left as it was, so that a second `callsame` calls the same routine.
  const rest = Object.assign(
    new Dispatch(frame.code, frame.origin, frame.named, frame.args, [...frame.rest], frame.last),
    { overridden: frame.overridden },
  );
  const next = advance(rest);
  if (next === undefined) return Nil;
  return withFrame(new Dispatch(next, frame.origin, named, args, rest.rest, rest.last), () =>
    applyCode(next, named, args),
  );
}

function withInvocant(frame: Dispatch, args: Item[]): Item[] {
  return frame.overridden ? [frame.args[0], ...args] : args;
}

/** @sub callsame */
export function callsame(): Item {
  const frame = current("callsame");
  return callNext(frame, frame.named, frame.args);
}

/** @sub callwith @raw @rw */
export function callwith(this: Nameds, ...args: Item[]): Item {
  const frame = current("callwith");
  // A wrapper is given the invocant like any other argument.
  return callNext(frame, this, frame.origin.wrapped?.has(frame.code) ? args : withInvocant(frame, args));
}

/** @sub samewith @raw @rw */
export function samewith(this: Nameds, ...args: Item[]): Item {
  const frame = current("samewith");
  const { origin } = frame;
  const method = frame.overridden && ownMethod(val(frame.args[0]), origin.info?.name ?? "");
  return applyCode(method ?? origin, this, withInvocant(frame, args));
}

/** @sub nextcallee */
export function nextcallee(): Value {
  const frame = current("nextcallee");
  const next = advance(frame);
  return next ?? Nil;
}

/** @sub lastcall */
export function lastcall(): boolean {
  const frame = current("lastcall");
  frame.rest = [];
  frame.last = undefined;
  frame.overridden &&= () => undefined;
  return true;
}
