// The runtime as the project's build linked it: one module, with an index of its top-level statements.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type AnyNode, parse } from "acorn";
import { applyEdits, type Edit, LiveCode, wordsIn } from "./live-code.ts";

interface RuntimeIndex {
  /** The name that each statement declares, its source file, and its length. */
  statements: [string, string, number][];
  /** The local name of each export. */
  exports: Record<string, string>;
}

export interface Statement {
  name: string;
  file: string;
  text: string;
  tree?: AnyNode;
}

/** Each statement that a program needs, with the one that led to it unless the program imports it. */
export type Reached = Map<Statement, Statement | undefined>;

/** These statements, in order, each with as many lines as it has in the whole runtime. */
export interface Pruned {
  code: string;
  /** The properties of an object of the exports. */
  exports: string;
  statements: Statement[];
  reached: Reached;
}

/** A class, or a type object that no value can have or inherit unless some code names it. */
const TESTED_FOR = /^var [\w$]+ = (class\b|\/\* @__PURE__ \*\/ core(Type|Role)\()/;
const PREDICATE = /^function (is[A-Z][\w$]*)\([\w$]+\) \{\n {2}return /;

/**
 * With one of these, the methods in these files can be found without their names being written. Introspection finds
 * any. JavaScript finds those of the types that reach it as handles, rather than as its own kinds of value.
 */
const METHOD_FINDERS = new Map([
  ["methodTable", /^/],
  ["classToJs", /^(?!concurrency\/(promise|supply\/(?!tap|supplier))|quanthash|buffers|regex)/],
]);

export function readDistributed(name: string): string {
  return readFileSync(join(import.meta.dirname, name), "utf8");
}

function treeOf(statement: Statement): AnyNode {
  return (statement.tree ??= parse(statement.text, {
    ecmaVersion: "latest",
    sourceType: "module",
    preserveParens: true,
  }).body[0]);
}

export class LinkedRuntime {
  readonly #text = readDistributed("runtime.js");
  readonly #statements: Statement[] = [];
  readonly #declaring = new Map<string, Statement>();
  readonly #exports: Map<string, string>;

  constructor() {
    const index: RuntimeIndex = JSON.parse(readDistributed("runtime.json"));
    this.#exports = new Map(Object.entries(index.exports));
    let offset = 0;
    for (const [name, file, length] of index.statements) {
      const statement = { name, file, text: this.#text.slice(offset, (offset += length)) };
      this.#statements.push(statement);
      this.#declaring.set(name, statement);
    }
  }

  get exportNames(): string[] {
    return [...this.#exports.keys()];
  }

  get whole(): Pruned {
    const statements = this.#statements;
    const code = statements.map(({ text }) => text).join("");
    return { code, exports: this.#properties(this.exportNames), statements, reached: new Map() };
  }

  #properties(exports: string[]): string {
    return exports.map((name) => `${name}: ${this.#exports.get(name)}`).join(", ");
  }

  declarationOf(exported: string): Statement | undefined {
    return this.#declaring.get(this.#exports.get(exported) ?? " ");
  }

  #predicate = (name: string): AnyNode | undefined => {
    const statement = this.#declaring.get(name);
    const tree = statement && PREDICATE.test(statement.text) ? treeOf(statement) : undefined;
    const [first] = tree?.type === "FunctionDeclaration" ? tree.body.body : [];
    const isRecursive = statement?.text.includes(`${name}(`, "function ".length + 1);
    return first?.type === "ReturnStatement" && !isRecursive ? (first.argument ?? undefined) : undefined;
  };

  /** The code that can run for a program that uses only these exports. `program` is its text. */
  prune(exports: string[], program: string): Pruned {
    const reached: Reached = new Map();
    const edits = new Map<Statement, Edit[]>();
    const said = new Set(wordsIn(program));
    /** For each absent class and unsaid word, the statements to look at again if it turns up. */
    const assuming = new Map<Statement | string, Set<Statement>>();
    const pending = new Set<Statement>();
    const exposedFiles: RegExp[] = [];

    const revisit = (turnedUp: Statement | string): void =>
      assuming.get(turnedUp)?.forEach((each) => pending.add(each));
    const add = (statement: Statement | undefined, from?: Statement): void => {
      if (statement === undefined || reached.has(statement)) return;
      reached.set(statement, from);
      pending.add(statement);
      revisit(statement);
      if (!METHOD_FINDERS.has(statement.name)) return;
      exposedFiles.push(METHOD_FINDERS.get(statement.name)!);
      for (const each of reached.keys()) pending.add(each);
    };
    for (const name of exports) add(this.declarationOf(name));
    for (const statement of this.#statements) if (statement.name === "") add(statement);

    for (const statement of pending) {
      pending.delete(statement);
      const assume = (missing: Statement | string): boolean =>
        !!assuming.set(missing, (assuming.get(missing) ?? new Set()).add(statement));
      const isAbsent = (name: string): boolean => {
        const tested = this.#declaring.get(name);
        return tested !== undefined && !reached.has(tested) && TESTED_FOR.test(tested.text) && assume(tested);
      };
      const isExposed = exposedFiles.some((files) => files.test(statement.file));
      const isUnsaid = (word: string): boolean => !isExposed && !said.has(word) && assume(word);
      const live = new LiveCode({ isAbsent, isUnsaid, predicate: this.#predicate }, treeOf(statement));
      edits.set(statement, live.edits);
      for (const name of live.uses) add(this.#declaring.get(name), statement);
      for (const word of live.words) {
        if (!said.has(word)) revisit(word);
        said.add(word);
      }
    }

    const statements = this.#statements.filter((statement) => reached.has(statement));
    const body = statements.map((statement) => applyEdits(statement.text, edits.get(statement)!)).join("");
    return { code: body, exports: this.#properties(exports), statements, reached };
  }
}
