// Reads the Raku frames out of a JavaScript stack trace.

/** A line of `error.stack`. */
export interface StackFrame {
  name: string;
  url: string;
  line: number;
  column: number;
}

export interface SourceFrame {
  file: string;
  line: number;
  /** `<unit>` for a mainline, and empty for a block. */
  name: string;
  /** `sub`, `method`, `regex` or `block`. */
  kind?: string;
  /** The full name of the package that the code is in. */
  package?: string;
}

export type FrameResolver = (frame: StackFrame) => SourceFrame | undefined;

/** Without a resolver, only frames that the host has already mapped to Raku source are known. */
let resolveFrame: FrameResolver = ({ name, url, line }) =>
  /\.(raku\w*|p[lm]?6|t)$/.test(url) ? { file: url, line, name: name.replace(/.*\./, "") } : undefined;

/** @helper */
export function setFrameResolver(resolver: FrameResolver): void {
  resolveFrame = resolver;
}

export function sourceFrames(origin: Error | undefined): SourceFrame[] {
  const frames: SourceFrame[] = [];
  for (const text of origin?.stack?.split("\n") ?? []) {
    const [, name = "", url, line, column] =
      /^\s+at (?:async )?(?:(.*?) \()?(.+):(\d+):(\d+)\)?$/.exec(text) ?? [];
    const frame = url && resolveFrame({ name, url, line: +line, column: +column });
    if (!frame) continue;
    // A mainline that waits is a generator inside its unit, and the two make one frame.
    const inner = frames.at(-1);
    if (frame.name !== "<unit>" && frame.kind !== "unit") frames.push(frame);
    else if (inner?.name !== "<unit>" || inner.file !== frame.file)
      frames.push({ ...frame, name: "<unit>", kind: "block" });
  }
  return frames;
}

export function isRoutineFrame({ name }: SourceFrame): boolean {
  return name !== "" && name !== "<unit>";
}

export function frameText(frame: SourceFrame): string {
  const { kind = isRoutineFrame(frame) ? "sub" : "block", name, file, line } = frame;
  return `  in ${kind} ${name} at ${file} line ${line}\n`;
}

/** A line for each frame. A recursion's repeats are left out. */
export function backtraceText(origin: Error | undefined, limit?: number): string {
  const lines = sourceFrames(origin).slice(0, limit).map(frameText);
  return lines
    .filter((line, index) => index < 3 || line !== lines[index - 3] || line !== lines[index - 1])
    .join("");
}
