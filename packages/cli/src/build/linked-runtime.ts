// The runtime as the project's build linked it: one module, with an index of its top-level statements.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type AnyNode, parse } from "acorn";
import { applyEdits, type Edit, LiveCode } from "./live-code.ts";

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

/** A module that holds these statements, in order, each with as many lines as it has in the whole runtime. */
export interface Pruned {
  code: string;
  statements: Statement[];
  reached: Reached;
}

/** A class, or a type object that no value can have or inherit unless some code names it. */
const TESTED_FOR = /^var [\w$]+ = (class\b|\/\* @__PURE__ \*\/ core(Type|Role)\()/;
const PREDICATE = /^function (is[A-Z][\w$]*)\([\w$]+\) \{\n {2}return /;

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

  get whole(): Pruned {
    return { code: this.#text, statements: this.#statements, reached: new Map() };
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

  /** A module with only these exports, and only the code that can run for a program that imports no others. */
  prune(exports: string[]): Pruned {
    const reached: Reached = new Map();
    const edits = new Map<Statement, Edit[]>();
    /** For each absent class, the statements to look at again if it turns up. */
    const assuming = new Map<Statement, Set<Statement>>();
    const pending = new Set<Statement>();

    const add = (statement: Statement | undefined, from?: Statement): void => {
      if (statement === undefined || reached.has(statement)) return;
      reached.set(statement, from);
      for (const each of [statement, ...(assuming.get(statement) ?? [])]) pending.add(each);
    };
    for (const name of exports) add(this.declarationOf(name));
    for (const statement of this.#statements) if (statement.name === "") add(statement);

    for (const statement of pending) {
      pending.delete(statement);
      const isAbsent = (name: string): boolean => {
        const tested = this.#declaring.get(name);
        if (tested === undefined || reached.has(tested) || !TESTED_FOR.test(tested.text)) return false;
        assuming.set(tested, (assuming.get(tested) ?? new Set()).add(statement));
        return true;
      };
      const live = new LiveCode({ isAbsent, predicate: this.#predicate }, treeOf(statement));
      edits.set(statement, live.edits);
      for (const name of live.uses) add(this.#declaring.get(name), statement);
    }

    const statements = this.#statements.filter((statement) => reached.has(statement));
    const body = statements.map((statement) => applyEdits(statement.text, edits.get(statement)!)).join("");
    const list = exports.map((name) => `${this.#exports.get(name)} as ${name}`);
    return { code: `${body}export { ${list.join(", ")} };\n`, statements, reached };
  }
}
