import { attempt } from "../control/handlers.ts";
import { CoreException, messageOf, type RakuException } from "../errors/exception.ts";
import { nodeModule, writeFully } from "../host/host.ts";
import { flushOutput, setOutputSink, writeError, writeOut } from "../host/output.ts";
import { gist } from "../protocols/coerce.ts";
import { evaluateLine } from "../units/eval.ts";

/** A syntax error at the very end of the text may be mended by the next line. */
function isUnfinished(exception: RakuException, source: string): boolean {
  if (!(exception instanceof CoreException) || exception.attributes.filename !== "<repl>") return false;
  const { typeName, attributes, text } = exception;
  const isAtEnd = (attributes.pos as number) >= source.trimEnd().length;
  return (
    isAtEnd ||
    typeName === "X::Comp::FailGoal" ||
    /^(Missing block|Ending delimiter|Couldn't find terminator)/.test(text)
  );
}

/** Runs a REPL's input, and shows its value unless it printed. False means that the input is not complete. @helper */
export function replLine(source: string, showsValue: boolean): boolean {
  let hasPrinted = false;
  setOutputSink((text, stream) => {
    hasPrinted ||= stream === "stdout";
    writeFully(nodeModule("fs", "The REPL"), stream === "stdout" ? 1 : 2, Buffer.from(text));
  });
  const run = (): boolean => {
    const value = evaluateLine(source);
    flushOutput();
    if (showsValue && !hasPrinted) writeOut(`${gist(value)}\n`);
    return true;
  };
  const isComplete = attempt(run, (exception) => {
    if (isUnfinished(exception, source)) return false;
    writeError(`${messageOf(exception) ?? exception.type.name}\n`);
    return true;
  });
  setOutputSink();
  return isComplete;
}
