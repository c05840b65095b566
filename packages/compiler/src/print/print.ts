// Prints ESTree with astring, and on request records where each piece of Raku ended up.
import { generate, GENERATOR } from "astring";
import type * as ES from "estree";
import type { Span } from "../ast/span.ts";
import type { Annotated } from "./annotations.ts";
import { defuse, literalText, propertyName, quote } from "./literals.ts";

/** The printed text from `at` on came from `from` in the source; without `from`, it came from nowhere. */
export interface Mark {
  at: number;
  from?: number;
  name?: string;
}

/** The printed extent of a Raku routine or block. */
export interface CodeExtent {
  from: number;
  to: number;
  name: string;
  kind: string;
  package?: string;
  span?: Span;
}

export interface Printed {
  code: string;
  /** In order of `at`. */
  marks: Mark[];
  /** Each comes before those that enclose it. */
  routines: CodeExtent[];
}

interface State {
  output: string;
  write(code: string): void;
}

type Printer = (this: Printers, node: never, state: State) => void;
type Printers = { [type: string]: Printer };

const standard = GENERATOR as unknown as Printers;

const withPurity = (print: Printer): Printer =>
  function (node: Annotated, state) {
    if (node.pure) state.write("/* @__PURE__ */ ");
    print.call(this, node as never, state);
  };

const externalName = (node: ES.Identifier | ES.Literal): string =>
  node.type === "Identifier" ? node.name : propertyName(String(node.value));

function writeList(
  state: State,
  keyword: string,
  names: [string, string][],
  source?: ES.Literal | null,
): void {
  const list = names.map(([first, second]) => (first === second ? first : `${first} as ${second}`));
  state.write(`${keyword} { ${list.join(", ")} }${source ? ` from ${quote(String(source.value))}` : ""};`);
}

/** Without the statements that turned out to be empty, or a second pair of braces. */
function tidy(statements: ES.Node[]): ES.Node[] {
  const kept = statements.filter(({ type }) => type !== "EmptyStatement");
  return kept.length === 1 && kept[0].type === "BlockStatement" && !declaresAny(kept[0])
    ? tidy(kept[0].body)
    : kept;
}

/** Its names might meet the parameters of the function around it. */
const declaresAny = ({ body }: ES.BlockStatement): boolean =>
  body.some(({ type }) => type.endsWith("Declaration"));

const tidied = (print: Printer): Printer =>
  function (node: ES.BlockStatement, state) {
    print.call(this, { ...node, body: tidy(node.body) } as never, state);
  };

const printers: Printers = {
  ...standard,
  Program: tidied(standard.Program),
  BlockStatement: tidied(standard.BlockStatement),
  CallExpression: withPurity(standard.CallExpression),
  NewExpression: withPurity(standard.NewExpression),
  Literal: (node: ES.Literal, state) => state.write(literalText(node)),
  TemplateLiteral({ quasis, expressions }: ES.TemplateLiteral, state) {
    state.write("`");
    quasis.forEach(({ value }, index) => {
      state.write(defuse(value.raw));
      if (index === expressions.length) return state.write("`");
      state.write("${");
      this[expressions[index].type](expressions[index] as never, state);
      state.write("}");
    });
  },
  // astring does not know that an export's name may be a string.
  ImportDeclaration(node: ES.ImportDeclaration, state) {
    const named = node.specifiers.filter((specifier) => specifier.type === "ImportSpecifier");
    if (named.length === 0 || named.length < node.specifiers.length)
      return standard.ImportDeclaration.call(this, node as never, state);
    const names = named.map(({ imported, local }): [string, string] => [externalName(imported), local.name]);
    writeList(state, "import", names, node.source);
  },
  ExportNamedDeclaration(node: ES.ExportNamedDeclaration, state) {
    if (node.declaration) return standard.ExportNamedDeclaration.call(this, node as never, state);
    const names = node.specifiers.map(({ local, exported }): [string, string] => [
      externalName(local),
      externalName(exported),
    ]);
    writeList(state, "export", names, node.source);
  },
};

export function printProgram(node: ES.Node): string {
  return generate(node, { generator: printers as never });
}

/** The same text as `printProgram` gives, with its positions. */
export function printWithPositions(root: ES.Node): Printed {
  const marks: Mark[] = [];
  const routines: CodeExtent[] = [];
  let enclosing: number | undefined;

  const mark = (at: number, from: number | undefined, name?: string): void => {
    if (marks.at(-1)?.at === at) marks.pop();
    marks.push({ at, from, name });
  };

  const marked = (print: Printer): Printer =>
    function (node: Annotated, state) {
      const [start, outer] = [state.output.length, enclosing];
      const name = node.rakuName || undefined;
      // Debuggers name a frame by the mapping at its function's start, or at its identifier.
      if (name && "id" in node && node.id)
        node = { ...node, id: { ...node.id, rakuName: name } } as Annotated;
      enclosing = node.span?.from ?? outer;
      if (node.span || name) mark(start, enclosing, name);
      print.call(this, node as never, state);
      // What follows a node, such as the bracket of a call, belongs to the node around it.
      if (node.span || name) mark(state.output.length, outer);
      enclosing = outer;
      const { rakuKind: kind, rakuName = "", span } = node;
      if (kind && kind !== "unit")
        routines.push({
          from: start,
          to: state.output.length,
          name: rakuName,
          kind: kind.replace(/token|rule/, "regex"),
          package: node.rakuPackage,
          span,
        });
    };

  const generator = Object.fromEntries(
    Object.entries(printers).map(([type, print]) => [type, marked(print)]),
  );
  return { code: generate(root, { generator: generator as never }), marks, routines };
}
