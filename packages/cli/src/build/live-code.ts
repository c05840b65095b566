// Finds the part of a runtime statement that can run. A bundler keeps all that is named, but most of the runtime
// is named only behind a test such as `value instanceof Range`, which cannot hold if nothing ever makes a Range.
import type { AnyNode } from "acorn";

/** What is known of the program so far. */
export interface World {
  /** Whether this is a class or a type object that nothing has used, other than to test for it. */
  isAbsent(name: string): boolean;
  /** The expression that a top-level predicate returns. A predicate does nothing but test its argument. */
  predicate(name: string): AnyNode | undefined;
}

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Undefined when it depends on the run. */
type Truth = boolean | undefined;

const nameOf = (node: AnyNode): string => (node.type === "Identifier" ? node.name : "");

function isInert(node: AnyNode): boolean {
  if (node.type === "MemberExpression") return isInert(node.object) && isInert(node.property);
  return node.type === "Identifier" || node.type === "Literal" || node.type === "ThisExpression";
}

export class LiveCode {
  /** The names that the live part uses. */
  readonly uses = new Set<string>();
  /** In order. They take the dead part out. */
  readonly edits: Edit[] = [];
  readonly #world: World;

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

  #visit(node: AnyNode): void {
    const operand = this.#futileOperand(node);
    if (operand) this.#visitFutile(node, operand);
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
      if ((key === "key" || key === "property") && !(node as { computed?: boolean }).computed) continue;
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
