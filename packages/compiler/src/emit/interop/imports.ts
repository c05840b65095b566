// `use NAME:from<JavaScript>`, and `EVAL` of a JavaScript literal.
import { parse } from "acorn";
import type * as ES from "estree";
import type { Node } from "../../analyze/walk.ts";
import type { Call, Expression, Use } from "../../ast/index.ts";
import type { Binding, Scope } from "../../ast/scope.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { literalWords } from "../../parse/literals.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import type { Linkage } from "../units/linkage.ts";
import { camelCase } from "@rakujs/runtime/interop/names.ts";

/** An export of a JavaScript module, or without `name` its whole namespace. */
export interface JavaScriptImport {
  specifier: string;
  name?: string;
}

const GLOBAL_OBJECT = "globalThis";

const origins = new WeakMap<Binding, JavaScriptImport>();
const importsByUnit = new WeakMap<Linkage, Map<JavaScriptImport, js.Identifier | undefined>>();

/** What a unit imports, each with the variable that holds it if the unit uses it. */
export function javaScriptImportsOf(linkage: Linkage): Map<JavaScriptImport, js.Identifier | undefined> {
  if (!importsByUnit.has(linkage)) importsByUnit.set(linkage, new Map());
  return importsByUnit.get(linkage)!;
}

const isJavaScript = (language: Expression): boolean =>
  /^(javascript|node\.js)$/i.test(literalWords(language)?.join(" ") ?? "");

function wordsOf(expression: Expression, what: string): string[] {
  const words = literalWords(expression);
  if (words) return words;
  throw new CompileError(
    expression,
    "X::AdHoc",
    `${what} must be literal, since it becomes an import statement`,
  );
}

/** Declares NAME as the module, and each word of the argument as one of its exports. */
export function importForeign(statement: Use, scope: Scope, linkage: Linkage): void {
  const { name, adverbs, argument } = statement;
  const language = adverbs.get("from")!;
  if (!isJavaScript(language)) {
    const message = `Modules from ${literalWords(language)} are not supported. JavaScript's are: use ${name}:from<JavaScript>`;
    throw new CompileError(statement, "X::NYI", message);
  }
  const named = adverbs.get("specifier");
  const specifier = named ? wordsOf(named, "A specifier").join(" ") : name;
  const declare = (symbol: string, origin: JavaScriptImport): void => {
    const binding = scope.declare(symbol, symbol[0] === "&" ? "routine" : "constant");
    binding.imports = [{ module: name }];
    origins.set(binding, origin);
    statement.imported.push(binding);
  };
  const whole = { specifier };
  if (specifier !== GLOBAL_OBJECT) javaScriptImportsOf(linkage).set(whole, undefined);
  const symbols = argument ? wordsOf(argument, "The list of names to import") : [];
  if (!symbols.includes(name)) declare(name, whole);
  for (const symbol of symbols) declare(symbol, { specifier, name: camelCase(symbol.replace(/^&/, "")) });
}

export function isFromJavaScript(binding: Binding): boolean {
  return origins.has(binding);
}

/** JavaScript can hand Raku a promise at any point, but an async iterable is of use only as a Supply. */
function foreign(cx: Context, helper: string, value: js.Expression): js.Expression {
  const usesSupplies = /\b(whenever|Supply)\b/.test(cx.unit.source);
  return cx.call(helper, value, cx.runtime(usesSupplies ? "acceptRareTypes" : "acceptPromises"));
}

export function emitJavaScriptImport(cx: Context, binding: Binding): js.Expression {
  const origin = origins.get(binding)!;
  const { specifier, name } = origin;
  if (specifier === GLOBAL_OBJECT) {
    return foreign(cx, "foreignValue", name ? js.member(js.id(GLOBAL_OBJECT), name) : js.id(GLOBAL_OBJECT));
  }
  const imports = javaScriptImportsOf(cx.linkage);
  const local = imports.get(origin) ?? js.id(cx.top.fn.names.fresh(`${binding.name}$js`));
  imports.set(origin, local);
  return cx.constant(`import ${local.name}`, binding.name, () =>
    foreign(cx, name ? "foreignValue" : "foreignModule", { ...local }),
  );
}

export function isInlineJavaScript(node: Node): boolean {
  return (
    node.kind === "Call" &&
    node.name === "EVAL" &&
    node.arguments.some((each) => each.kind === "Pair" && each.key === "lang" && isJavaScript(each.value))
  );
}

function parseJavaScript(code: Expression): js.Statement[] {
  if (code.kind !== "StrLiteral") {
    const message = "JavaScript is inlined when the program is compiled, so EVAL needs a literal string here";
    throw new CompileError(
      code,
      "X::AdHoc",
      `${message}. To pass it values, make it a function and call that`,
    );
  }
  try {
    // The directive gives a module's strictness, where a module's `import` and `await` have no place.
    const { body } = parse(`"use strict";${code.value}`, {
      ecmaVersion: "latest",
      allowReturnOutsideFunction: true,
    });
    return (body as ES.Statement[]).slice(1);
  } catch (error) {
    throw new CompileError(
      code,
      "X::AdHoc",
      `Invalid JavaScript: ${(error as Error).message.replace(/ \(\d+:\d+\)$/, "")}`,
    );
  }
}

function identifiersIn(node: unknown, names = new Set<string>()): Set<string> {
  if (typeof node !== "object" || node === null) return names;
  if ((node as ES.Node).type === "Identifier") return names.add((node as ES.Identifier).name);
  for (const child of Object.values(node)) identifiersIn(child, names);
  return names;
}

/** The names that inlined JavaScript mentions. No compiled name may hide one of those globals. */
export function namesInJavaScript(calls: Call[]): Set<string> {
  return identifiersIn(calls.map((call) => parseJavaScript(codeOf(call))));
}

function codeOf(call: Call): Expression {
  return call.arguments.find((each) => each.kind !== "Pair") ?? call;
}

/** Its value is that of its last expression, or what it returns. */
export function emitInlineJavaScript(cx: Context, call: Call): js.Expression {
  const body = parseJavaScript(codeOf(call));
  const last = body.at(-1);
  if (last?.type === "ExpressionStatement") body[body.length - 1] = js.returnValue(last.expression);
  return js.at(foreign(cx, "foreignResult", js.arrow([], body)), call);
}
