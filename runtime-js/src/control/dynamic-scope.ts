/**
 * One link of the dynamic scope. Dynamic variables, handlers, gathers and redispatch all share the chain,
 * so suspending code saves and restores a single pointer.
 */
export class Frame {
  parent: Frame | undefined = dynamicScope.top;
}

/** @helper */
export const dynamicScope: { top: Frame | undefined } = { top: undefined };

/** Makes `frame` the innermost. The caller restores `dynamicScope.top` when it leaves. */
export function pushFrame<Kind extends Frame>(frame: Kind): Kind {
  return (dynamicScope.top = frame);
}

/** Runs `action` with `frame` as the innermost. */
export function withFrame<Result>(frame: Frame | undefined, action: () => Result): Result {
  const saved = dynamicScope.top;
  dynamicScope.top = frame;
  try {
    return action();
  } finally {
    dynamicScope.top = saved;
  }
}

export function findFrame<Kind extends Frame>(
  kind: abstract new (...args: never[]) => Kind,
): Kind | undefined {
  let frame = dynamicScope.top;
  while (frame !== undefined && !(frame instanceof kind)) frame = frame.parent;
  return frame as Kind | undefined;
}
