// EVAL and `require`. The compiler arrives by an import that the emitter adds to the programs that need it.
import { attempt } from "../control/handlers.ts";
import { Candidate } from "../dispatch/candidates.ts";
import { compileException, type Problem } from "../errors/compile-problem.ts";
import type { Attributes } from "../errors/exception.ts";
import { throwError, throwException } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { flatValues } from "../lists/flatten.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { Nil } from "../values/core-types.ts";
import { Pair } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { Num, Rat } from "../values/number.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { computedImports, type Exporter } from "./imports.ts";
import { callerPad, exposePad, type Pad } from "./pad.ts";
import { PseudoStash } from "./pseudo-packages.ts";
import { findSymbol, GLOBAL, splitName } from "./stash.ts";

export interface Evaluator {
  /** Throws a Raku exception if the code does not compile. */
  compile(source: string, pad: Pad, options: { file: string; keepsScope?: boolean }): () => Item;
  require(name: string, isFile: boolean): { exporter?: Exporter; exported(name: string): Item | undefined };
}

let installed: Evaluator | undefined;
let evaluations = 0;
let kept: Pad | undefined;

/** @helper */
export function setEvaluator(evaluator: Evaluator): void {
  installed = evaluator;
}

function evaluator(): Evaluator {
  return (
    installed ??
    throwError("X::NYI", "This program was built without the compiler, so it cannot evaluate code here")
  );
}

function evaluate(source: string, pad: Pad, file = `EVAL_${evaluations++}`, onlyCheck = false): Item {
  const caller = callerPad();
  const run = evaluator().compile(source, pad, { file });
  try {
    return onlyCheck ? Nil : run();
  } finally {
    exposePad(caller);
  }
}

/** For a `@lexical` sub. */
export function evalInCaller(source: string): Item {
  return evaluate(source, callerPad());
}

/** @sub EVAL @lexical */
export function evalSub(this: Nameds, code: Value): Item {
  const { $lang, $context, $filename, $check } = options(this);
  if ($lang !== undefined && !/^(Raku|perl6)$/i.test(str($lang))) {
    throwError("X::Eval::NoSuchLang", `No compiler available for language '${str($lang)}'`, { lang: $lang });
  }
  if (typeof code === "function")
    throwError("X::AdHoc", "EVAL() in Raku is intended to evaluate strings, did you mean 'try'?");
  const source =
    typeof code === "object" && /^(Buf|Blob|utf8)/.test(code.type.name) ? dot.decode(code) : code;
  const pad = $context instanceof PseudoStash ? $context.pad : callerPad();
  return evaluate(
    str(source),
    pad,
    $filename === undefined ? undefined : str($filename),
    truthy($check ?? false),
  );
}

/** @method Cool.EVAL */
export function evalMethod(this: Nameds, self: Value): Item {
  return evalSub.call(this, self);
}

/** @sub EVALFILE @lexical */
export function evalFile(this: Nameds, path: Value): Item {
  return evalSub.call({ ...options(this), $filename: path }, dot.slurp(dot.IO(path)));
}

/** @helper */
export function keepPad(pad: Pad): void {
  kept = pad;
}

/** For a REPL: evaluates a line in the scope of the lines before it. @helper */
export function evaluateLine(source: string): Value {
  return val(evaluator().compile(source, kept ?? callerPad(), { file: "<repl>", keepsScope: true })());
}

/** @helper */
export function requireModule(name: string, isFile: boolean): { value: Value; symbol(name: string): Item } {
  const { exporter, exported } = evaluator().require(name, isFile);
  const computed = exporter && computedImports(exporter, [], []);
  return {
    value: isFile ? name : val(findSymbol(GLOBAL, splitName(name)) ?? name),
    symbol: (wanted) =>
      exported(wanted) ??
      computed?.get(wanted) ??
      throwError(
        "X::Import::MissingSymbols",
        `Trying to import from '${name}', but the following symbols are missing: ${wanted}`,
        {
          from: name,
          missing: new RakuList([wanted]),
        },
      ),
  };
}

/** @helper */
export function throwCompileError(problem: Problem, place: Attributes): never {
  return throwException(compileException(problem, place));
}

/** Runs code for the compiler, and gives the message of what it throws to `report`. @helper */
export function atCompileTime<Result>(action: () => Result, report: (message: string) => never): Result {
  return attempt(action, (exception) => report(str(dot.message(exception))));
}

/** The strings in a list, or the keys of its pairs. @helper */
export function keysIn(value: Value): string[] {
  return flatValues([value]).map((each) => str(each instanceof Pair ? each.key : each));
}

/** Whether a plain sub is sure to refuse literals of the named types. @helper */
export function neverBinds(routine: Code, types: string[]): boolean {
  const { info, wrapped } = routine;
  const parameters = info?.candidates || wrapped ? undefined : info?.signature?.().parameters;
  if (parameters === undefined || parameters.some(({ names }) => names)) return false;
  const samples: Record<string, Value> = { Int: 0, Str: "", Num: new Num(0), Rat: new Rat(0, 1) };
  return !new Candidate(routine).fitsTypes(types.map((name) => samples[name]));
}
