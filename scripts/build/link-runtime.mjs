// The runtime ships as one ES module. Its source files import each other in cycles, so the linker, rather
// than import order, makes sure that each class and constant is initialised after those that it reads.
import { parse } from "acorn";

const FUNCTIONS = new Set(["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"]);

/** Collects the names that evaluating `node` reads, which leaves out the bodies of functions. */
function namesRead(node, names) {
  if (Array.isArray(node)) for (const child of node) namesRead(child, names);
  else if (node?.type === "Identifier") names.add(node.name);
  else if (node?.type && !FUNCTIONS.has(node.type)) {
    for (const key in node) {
      const isLabel = (key === "key" || key === "property") && !node.computed;
      if (!isLabel && typeof node[key] === "object") namesRead(node[key], names);
    }
  }
  return names;
}

/** Reorders esbuild's bundle. `values/` goes first: the functions that declare types rely on it. */
export function orderDeclarations(code) {
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const statements = [];
  const declaring = new Map();
  let [from, file] = [0, ""];
  for (const node of body) {
    file = /^\/\/ (\S+\.[cm]?[jt]s)\s*$/m.exec(code.slice(from, node.start))?.[1] ?? file;
    const statement = { node, file, text: code.slice(from, node.end) };
    if (node.type === "VariableDeclaration")
      for (const { id } of node.declarations) declaring.set(id.name, statement);
    statements.push(statement);
    from = node.end;
  }

  const ordered = new Set();
  const visiting = new Set();
  const place = (statement) => {
    if (!statement || visiting.has(statement)) return;
    visiting.add(statement);
    if (statement.node.type === "VariableDeclaration") {
      for (const name of namesRead(statement.node, new Set())) place(declaring.get(name));
    }
    ordered.add(statement);
  };
  for (const first of ["/values/object.ts", "/values/core-types.ts", "/values/", ""]) {
    for (const statement of statements) if (statement.file.includes(first)) place(statement);
  }
  return [...ordered].map(({ text }) => text).join("\n") + "\n";
}
