// The runtime as the project's build linked it: one module, with an index of its top-level statements.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";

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
  mentions?: Set<string>;
}

/** A module that holds these statements, in order. */
export interface Pruned {
  code: string;
  statements: Statement[];
}

/** A statement that a program needs, and the one that led to it unless the program imports it. */
export type Reached = Map<Statement, Statement | undefined>;

function collectNames(node: unknown, names: Set<string>): Set<string> {
  if (typeof node !== "object" || node === null) return names;
  const fields = node as Record<string, unknown>;
  if (fields.type === "Identifier") return names.add(fields.name as string);
  for (const key in fields) {
    const isLabel = (key === "key" || key === "property") && !fields.computed;
    if (!isLabel) collectNames(fields[key], names);
  }
  return names;
}

function mentionsOf(statement: Statement): Set<string> {
  statement.mentions ??= collectNames(
    parse(statement.text, { ecmaVersion: "latest", sourceType: "module" }),
    new Set(),
  );
  return statement.mentions;
}

export function readDistributed(name: string): string {
  return readFileSync(join(import.meta.dirname, name), "utf8");
}

export class LinkedRuntime {
  readonly text = readDistributed("runtime.js");
  readonly #statements: Statement[] = [];
  readonly #declaring = new Map<string, Statement>();
  readonly #exports: Map<string, string>;

  constructor() {
    const index: RuntimeIndex = JSON.parse(readDistributed("runtime.json"));
    this.#exports = new Map(Object.entries(index.exports));
    let offset = 0;
    for (const [name, file, length] of index.statements) {
      const statement = { name, file, text: this.text.slice(offset, (offset += length)) };
      this.#statements.push(statement);
      this.#declaring.set(name, statement);
    }
  }

  get whole(): Pruned {
    return { code: this.text, statements: this.#statements };
  }

  declarationOf(exported: string): Statement | undefined {
    return this.#declaring.get(this.#exports.get(exported) ?? " ");
  }

  /** All that these exports may need, breadth first. */
  reach(exports: Iterable<string>, within: (statement: Statement) => boolean = () => true): Reached {
    const reached: Reached = new Map();
    const add = (statement: Statement | undefined, from?: Statement): void => {
      if (statement && !reached.has(statement) && within(statement)) reached.set(statement, from);
    };
    for (const name of exports) add(this.declarationOf(name));
    for (const statement of this.#statements) if (statement.name === "") add(statement);
    for (const statement of reached.keys()) {
      for (const name of mentionsOf(statement)) add(this.#declaring.get(name), statement);
    }
    return reached;
  }

  /** A module with only these exports. Rollup would find the same, but takes seconds over the whole runtime. */
  prune(exports: string[]): Pruned {
    const reached = this.reach(exports);
    const statements = this.#statements.filter((statement) => reached.has(statement));
    const list = exports.map((name) => `${this.#exports.get(name)} as ${name}`);
    return {
      code: `${statements.map(({ text }) => text).join("")}export { ${list.join(", ")} };\n`,
      statements,
    };
  }
}
