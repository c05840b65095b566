/** What a generator twin yields to wait. Anything else that it yields is being taken. */
export abstract class Suspension {
  /** Waits without suspending, by running other tasks. It dies when the wait cannot end that way. */
  abstract block(): void;

  /** Calls `resume` once the wait is over. */
  abstract whenReady(resume: () => void): void;
}
