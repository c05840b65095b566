// Finds the part of a runtime statement that can run. A bundler keeps all that is named, but most of the runtime
// is named only behind a test such as `value instanceof Range`, which cannot hold if nothing ever makes a Range.
// Likewise a rarer type's table holds all its methods, and one whose name appears nowhere is never called.
import type { AnyNode, ObjectExpression } from "acorn";

/** What is known of the program so far. */
export interface World {
  /** Whether this is a class or a type object that nothing has used, other than to test for it. */
  isAbsent(name: string): boolean;
  /** The expression that a top-level predicate returns. A predicate does nothing but test its argument. */
  predicate(name: string): AnyNode | undefined;
  /** Whether no code so far has this word as a property or in a string. */
  isUnsaid(word: string): boolean;
}

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Undefined when it depends on the run. */
type Truth = boolean | undefined;

/** A longer string is a table of data, and names no method. */
const DATA_LENGTH = 4000;

const nameOf = (node: AnyNode): string => (node.type === "Identifier" ? node.name : "");

function isInert(node: AnyNode): boolean {
  if (node.type === "MemberExpression") return isInert(node.object) && isInert(node.property);
  return node.type === "Identifier" || node.type === "Literal" || node.type === "ThisExpression";
}

/** Each way to read the text as method names. In minified code, `a-b` may also be a subtraction. */
export function wordsIn(text: string): string[] {
  return [...(text.match(/\w[\w-]*/g) ?? []), ...(text.match(/\w+/g) ?? [])];
}

/** The object literal that a `methods` property holds, or that a function such as `pathMethods` returns. */
function methodTableIn(node: AnyNode): AnyNode | null | undefined {
  if (node.type === "Property")
    return /^(methods|typeMethods)$/.test(nameOf(node.key)) ? node.value : undefined;
  const last =
    node.type === "FunctionDeclaration" && /(Methods|Operators)\d*$/.test(node.id?.name ?? "")
      ? node.body.body.at(-1)
      : undefined;
  return last?.type === "ReturnStatement" ? last.argument : undefined;
}

export class LiveCode {
  /** The words of its strings and property names. */
  readonly words = new Set<string>();
  /** The names that the live part uses. */
  readonly uses = new Set<string>();
  /** In order. They take the dead part out. */
  readonly edits: Edit[] = [];
  readonly #world: World;
  readonly #tables = new Set<unknown>();

  constructor(world: World, root: AnyNode) {
    this.#world = world;
    this.#visit(root);
  }

  /** If the node is a test that must fail, what it tests. */
  #futileOperand(node: AnyNode): AnyNode | undefined {
    const isAbsent = (tested: AnyNode): boolean => this.#world.isAbsent(nameOf(tested));
    if (node.type === "BinaryExpression")
      return /^(instanceof|===|!==)$/.test(node.operator) && isAbsent(node.right) ? node.left : undefined;
    if (node.type !== "CallExpression" || node.arguments.length !== 1) return undefined;
    const { callee } = node;
    if (callee.type === "MemberExpression")
      return !callee.computed && nameOf(callee.property) === "accepts" && isAbsent(callee.object)
        ? node.arguments[0]
        : undefined;
    const result = this.#world.predicate(nameOf(callee));
    return result && this.#truth(result) === false ? node.arguments[0] : undefined;
  }

  #truth(node: AnyNode): Truth {
    if (node.type === "ParenthesizedExpression") return this.#truth(node.expression);
    if (this.#futileOperand(node)) return node.type === "BinaryExpression" && node.operator === "!==";
    if (node.type === "UnaryExpression" && node.operator === "!") {
      const operand = this.#truth(node.argument);
      return operand === undefined ? undefined : !operand;
    }
    if (node.type !== "LogicalExpression" || node.operator === "??") return undefined;
    const decisive = node.operator === "||";
    const [left, right] = [this.#truth(node.left), this.#truth(node.right)];
    return left === decisive || right === decisive ? decisive : left === right ? left : undefined;
  }

  #drop({ start, end }: AnyNode, text: string): void {
    this.edits.push({ start, end, text });
  }

  /** Whether nothing after the statement runs. */
  #leaves(node: AnyNode | null | undefined): boolean {
    if (node?.type === "BlockStatement") return node.body.some((each) => this.#leaves(each));
    if (node?.type !== "IfStatement")
      return node?.type === "ReturnStatement" || node?.type === "ThrowStatement";
    const truth = this.#truth(node.test);
    return (
      (truth === false || this.#leaves(node.consequent)) && (truth === true || this.#leaves(node.alternate))
    );
  }

  #visitBlock(statements: AnyNode[]): void {
    let isReachable = true;
    for (const statement of statements) {
      if (isReachable || statement.type === "FunctionDeclaration") this.#visit(statement);
      else this.#drop(statement, "");
      isReachable &&= !this.#leaves(statement);
    }
  }

  #visitFutile(test: AnyNode, operand: AnyNode): void {
    const truth = String(this.#truth(test));
    if (isInert(operand)) return this.#drop(test, truth);
    this.edits.push({ start: test.start, end: operand.start, text: "(" });
    this.#visit(operand);
    this.edits.push({ start: operand.end, end: test.end, text: `, ${truth})` });
  }

  #say(text: unknown): void {
    if (typeof text === "string" && text.length < DATA_LENGTH)
      for (const word of wordsIn(text)) this.words.add(word);
  }

  /** The language calls capitalised methods by computed names, so those always stay. */
  #visitTable({ properties, end }: ObjectExpression): void {
    properties.forEach((property, index) => {
      const key = property.type === "Property" && !property.computed ? property.key : undefined;
      const name = key?.type === "Literal" ? String(key.value) : key ? nameOf(key) : "";
      const isDead = /^[a-z][\w-]*$/.test(name) && this.#world.isUnsaid(name);
      if (isDead)
        this.edits.push({ start: property.start, end: properties[index + 1]?.start ?? end - 1, text: "" });
      else this.#visit(key && property.type === "Property" ? property.value : property);
    });
  }

  #visit(node: AnyNode): void {
    const operand = this.#futileOperand(node);
    this.#tables.add(methodTableIn(node));
    if (operand) this.#visitFutile(node, operand);
    else if (node.type === "ObjectExpression" && this.#tables.has(node)) this.#visitTable(node);
    else if (node.type === "Literal") this.#say(node.value);
    else if (node.type === "TemplateElement") this.#say(node.value.raw);
    else if (node.type === "Identifier") this.uses.add(node.name);
    else if (node.type === "BlockStatement") this.#visitBlock(node.body);
    else if (node.type === "IfStatement" || node.type === "ConditionalExpression") {
      const truth = this.#truth(node.test);
      const nothing = node.type === "IfStatement" ? ";" : "0";
      this.#visit(node.test);
      for (const [branch, skippedIf] of [
        [node.consequent, false],
        [node.alternate, true],
      ] as const) {
        if (branch && truth === skippedIf) this.#drop(branch, nothing);
        else if (branch) this.#visit(branch);
      }
    } else if (
      node.type === "LogicalExpression" &&
      node.operator !== "??" &&
      this.#truth(node.left) === (node.operator === "||")
    ) {
      this.#visit(node.left);
      this.#drop(node.right, "0");
    } else this.#visitChildren(node);
  }

  #visitChildren(node: AnyNode): void {
    for (const [key, value] of Object.entries(node)) {
      const isLabel = (key === "key" || key === "property") && !(node as { computed?: boolean }).computed;
      if (isLabel) this.#say(value.name ?? value.value);
      else
        for (const child of Array.isArray(value) ? value : [value])
          if (typeof child?.type === "string") this.#visit(child);
    }
  }
}

/** Keeps the line breaks of what it takes out, so that each line stays where it was. */
export function applyEdits(text: string, edits: Edit[]): string {
  let [result, at] = ["", 0];
  for (const { start, end, text: replacement } of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(at, start) + replacement + text.slice(start, end).replace(/[^\n]/g, "");
    at = end;
  }
  return result + text.slice(at);
}
