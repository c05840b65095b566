// Compiles, and runs, away from the page. The libraries are the package's own files, served beside this one.
import { compile } from "@rakujs/compiler/index.ts";
import * as runtime from "@rakujs/runtime";
import type { Reply, Request, Stream } from "./messages.ts";

/** More than a person will read, and little enough that an endless loop cannot flood the page. */
const OUTPUT_LIMIT = 200_000;
const PIECES_LIMIT = 10_000;

const reply = (message: Reply): void => postMessage(message);
const beside = (name: string): string => new URL(name, import.meta.url).href;

let [printed, pieces] = [0, 0];

function print(text: string, stream: Stream): void {
  if (printed > OUTPUT_LIMIT || pieces > PIECES_LIMIT) return;
  reply({ kind: "output", text: text.slice(0, OUTPUT_LIMIT), stream });
  if ((printed += text.length) > OUTPUT_LIMIT || ++pieces > PIECES_LIMIT)
    reply({ kind: "output", text: "\n(The rest of the output is not shown.)\n", stream: "stderr" });
}

async function run(source: string): Promise<void> {
  runtime.setOutputSink(print);
  console.log = (...parts: unknown[]) => print(`${parts.join(" ")}\n`, "stdout");
  const { code, diagnostics } = compile(source, {
    runtime: beside("runtime.js"),
    evaluator: beside("eval.js"),
  });
  for (const { formatted } of diagnostics) print(`${formatted}\n`, "stderr");
  if (code === undefined) return;
  try {
    await import(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
  } catch (thrown) {
    runtime.reportUncaught(thrown);
  }
  runtime.finishProgram();
}

onmessage = async ({ data: { source, run: shouldRun } }: MessageEvent<Request>) => {
  try {
    if (shouldRun) await run(source);
    else {
      const { code, map, declarations, diagnostics } = compile(source);
      reply({ kind: "compiled", result: { code, map, declarations, diagnostics } });
    }
  } catch (thrown) {
    print(`${thrown}\n`, "stderr");
  }
  reply({ kind: "finished" });
};
