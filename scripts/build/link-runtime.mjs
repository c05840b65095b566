// The runtime ships as one module. Its source files import each other in cycles, so the linker, rather
// than import order, makes sure that each class and constant is initialised after those that it reads.
import { parse } from "acorn";

const FUNCTIONS = new Set(["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"]);

/** esbuild starts each top-level statement, and the comment that names each source file, in the first column. */
const BOUNDARY = /^(?=var |(?:async )?function\*? |export \{|\/\/ \S+\.(?:[cm]?[jt]s|json)$)/m;
const DECLARED = /^(?:var|(?:async )?function\*?) ([\w$]+)/;

/** Collects the names that evaluating `node` reads and calls, which leaves out the bodies of functions. */
function namesRead(node, names) {
  if (Array.isArray(node)) for (const child of node) namesRead(child, names);
  else if (node?.type === "Identifier") names.read.add(node.name);
  else if (node?.type && !FUNCTIONS.has(node.type)) {
    if (node.callee?.type === "Identifier") names.called.add(node.callee.name);
    for (const key in node) {
      const isLabel = (key === "key" || key === "property") && !node.computed;
      if (!isLabel && typeof node[key] === "object") namesRead(node[key], names);
    }
  }
  return names;
}

function split(code) {
  const statements = [];
  const exports = {};
  let file = "";
  for (const text of code.split(BOUNDARY)) {
    if (text.startsWith("// ")) {
      const end = text.indexOf("\n");
      file = text.slice(3, end).replace(/^runtime-js\/src\/|^.*node_modules\//, "");
      if (text.slice(end).trim()) statements.push({ name: "", file, text: text.slice(end + 1) });
    } else if (text.startsWith("export {")) {
      const list = text.slice("export {".length, text.indexOf("}"));
      for (const [, local, exported = local] of list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g))
        exports[exported] = local;
    } else statements.push({ name: DECLARED.exec(text)?.[1] ?? "", file, text });
  }
  return { statements, exports };
}

/** `values/` goes first: the functions that declare types rely on it. */
function order(statements) {
  const declaring = new Map(statements.map((statement) => [statement.name, statement]));
  const isVariable = (statement) => statement?.text.startsWith("var ");

  const ordered = new Set();
  const visited = new Set();
  /** Places what running a variable's initialiser, or a function that it calls, reads. */
  const placeNeeds = (statement) => {
    visited.add(statement);
    const [node] = parse(statement.text, { ecmaVersion: "latest", sourceType: "module" }).body;
    const code = node.type === "FunctionDeclaration" ? [node.params, node.body] : node;
    const { read, called } = namesRead(code, { read: new Set(), called: new Set() });
    for (const name of read) {
      const needed = declaring.get(name);
      if (isVariable(needed)) place(needed);
      else if (needed && called.has(name) && !visited.has(needed)) placeNeeds(needed);
    }
  };
  const place = (statement) => {
    if (isVariable(statement)) {
      if (visited.has(statement)) return;
      placeNeeds(statement);
    }
    ordered.add(statement);
  };
  for (const first of ["values/object.ts", "values/core-types.ts", "values/", ""]) {
    for (const statement of statements) if (statement.file.startsWith(first)) place(statement);
  }
  return [...ordered];
}

/**
 * Turns esbuild's bundle into the runtime's three forms: an ES module, a script that V8 can cache, and an index
 * of the module's statements, by which a bundle takes only those that it reaches.
 */
export function linkRuntime(code) {
  const { statements, exports } = split(code);
  const ordered = order(statements);
  const body = ordered.map(({ text }) => text).join("");
  const list = (write) => Object.entries(exports).map(write).join(",\n  ");
  return {
    module: `${body}export {\n  ${list(([name, local]) => (name === local ? name : `${local} as ${name}`))}\n};\n`,
    script: `"use strict";${body}module.exports = {\n  ${list(([name, local]) => `${name}: ${local}`)}\n};\n`,
    index: { statements: ordered.map(({ name, file, text }) => [name, file, text.length]), exports },
  };
}
