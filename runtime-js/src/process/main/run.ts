import { block, type Steps } from "../../concurrency/wait.ts";
import { dynamicScope } from "../../control/dynamic-scope.ts";
import { declareDynamic, dynamic } from "../../control/dynamic-variables.ts";
import { sink } from "../../control/sink.ts";
import { candidatesFor } from "../../dispatch/multi.ts";

import { noteText, sayText } from "../../io/standard-streams.ts";
import { valuesOf } from "../../lists/elements.ts";
import { str, truthy } from "../../protocols/coerce.ts";
import { type Capture, options } from "../../values/capture.ts";
import { applyCode, arityOf } from "../../values/code.ts";
import { Nil } from "../../values/core-types.ts";
import { val } from "../../values/scalar.ts";
import type { Code, Item, Value } from "../../values/value.ts";
import { callerPad } from "../../units/pad.ts";
import { ComputedVariable } from "../computed-variable.ts";
import { exit } from "../exit.ts";
import { program } from "../program.ts";
import { programArguments } from "../variables.ts";
import { candidatesOf, parametersOf, parseArguments } from "./arguments.ts";
import { usageText } from "./usage.ts";

/** The program's own USAGE, GENERATE-USAGE and ARGS-TO-CAPTURE. */
export interface MainHooks {
  usage?: Code;
  generateUsage?: Code;
  argsToCapture?: Code;
}

/** @helper */
export function runMain(main: Code, hooks: MainHooks): Value {
  return block(runMainTwin(main, hooks));
}

/** @helper */
export function* runMainTwin(main: Code, hooks: MainHooks): Steps<Value> {
  const outer = dynamicScope.top;
  const parse = (routine: Item, words: Item): Capture =>
    parseArguments(val(routine) as Code, valuesOf(val(words)).map(str));
  try {
    declareDynamic("&*ARGS-TO-CAPTURE", parse);
    declareDynamic("&*GENERATE-USAGE", (routine, ...args) => usageText(val(routine) as Code, args));
    const { argsToCapture = parse } = hooks;
    const capture = val(argsToCapture(main, val(dynamic("@*ARGS", programArguments)))) as Capture;
    const { named, positionals } = capture;
    if (
      candidatesOf(main)
        .flatMap(parametersOf)
        .some(({ mode }) => mode === "rw")
    ) {
      noteText("'is rw' on parameters of 'sub MAIN' usually cannot be satisfied.\nDid you mean 'is copy'?");
    }
    declareDynamic("$*USAGE", new ComputedVariable(() => usageText(main, positionals)));
    if (candidatesFor(main, named, positionals).length === 0) return showUsage(main, capture, hooks);
    program.inMain = true;
    const { twin } = main;
    sink(twin ? yield* twin.apply(named, positionals.map(val)) : applyCode(main, named, positionals));
    return Nil;
  } finally {
    program.inMain = false;
    dynamicScope.top = outer;
  }
}

function showUsage(main: Code, { named, positionals }: Capture, { usage, generateUsage }: MainHooks): Value {
  const wasAsked = truthy(options(named).$help ?? false);
  if (usage && !generateUsage) usage();
  else {
    const text = generateUsage
      ? str(val(applyCode(generateUsage, named, [main, ...positionals])))
      : usageText(main, positionals);
    (wasAsked ? sayText : noteText)(text);
  }
  return val(exit(wasAsked ? 0 : 2));
}

/** @sub RUN-MAIN @lexical */
export function runMainSub(main: Value, mainline: Value = Nil): Value {
  const hook = (name: string): Code | undefined => {
    const found = val(callerPad().lexical(name) ?? Nil);
    return typeof found === "function" ? found : undefined;
  };
  // Before 6.d, a program could take over the whole dispatch.
  const helper = (hook("&ARGS-TO-CAPTURE") ?? hook("&GENERATE-USAGE")) ? undefined : hook("&MAIN_HELPER");
  if (helper) return val(arityOf(helper) > 0 ? helper(false, mainline) : helper(mainline));
  return runMain(main as Code, {
    usage: hook("&USAGE"),
    generateUsage: hook("&GENERATE-USAGE"),
    argsToCapture: hook("&ARGS-TO-CAPTURE"),
  });
}
