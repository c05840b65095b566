// A class or a multi is built by a run of statements, which a bundler would keep for their effects. Here each run
// becomes a pure reassignment of the thing that it builds, so that it goes when nothing uses that thing.
import * as js from "../emit/estree.ts";
import type { CompiledUnit } from "../emit/units/linkage.ts";

/** The helpers that change nothing but their first argument. */
const BUILDERS = /^(add[A-Z]\w*|equip\w+|endClass|hideParent|setProto|defineEnum|documented)$/;

function soleDeclarator(statement: js.Statement) {
  const isSole =
    statement.type === "VariableDeclaration" &&
    statement.kind === "const" &&
    statement.declarations.length === 1;
  const [{ id, init }] = isSole ? statement.declarations : [{}];
  return id?.type === "Identifier" && init ? { id, init } : undefined;
}

export function shakeableBody({ body, runtimeImports }: CompiledUnit): js.Statement[] {
  const helpers = new Map([...runtimeImports].map(([name, local]) => [local.name, name]));

  /** The variable that a statement only builds upon. */
  function subjectOf(statement: js.Statement): string | undefined {
    const call =
      statement.type === "ExpressionStatement" ? statement.expression : soleDeclarator(statement)?.init;
    if (call?.type !== "CallExpression" || call.callee.type !== "Identifier") return undefined;
    const [subject, action] = call.arguments;
    const helper = helpers.get(call.callee.name) ?? "";
    const inner =
      helper === "withinPackage" && action.type === "ArrowFunctionExpression" ? action.body : undefined;
    const onlyBuilds = inner?.type === "BlockStatement" ? inner.body.every(subjectOf) : BUILDERS.test(helper);
    return onlyBuilds && subject.type === "Identifier" ? subject.name : undefined;
  }

  const result: js.Statement[] = [];
  /** Where in the result each pure constant is declared. */
  const constants = new Map<string, number>();
  let run: { subject: string; steps: js.Statement[] } | undefined;
  for (const statement of body) {
    const [subject = "", declarator] = [subjectOf(statement), soleDeclarator(statement)];
    const at = constants.get(subject);
    if (at === undefined) {
      if (declarator?.init.pure) constants.set(declarator.id.name, result.length);
      if (statement.type === "EmptyStatement") continue;
      run = undefined;
      result.push(statement);
      continue;
    }
    if (run?.subject !== subject) {
      result[at] = { ...result[at], kind: "let" } as js.Statement;
      run = { subject, steps: [js.returnValue(js.id(subject))] };
      const build = {
        ...js.arrow([], js.id(subject)),
        body: js.block(run.steps),
        expression: false,
      } as js.Expression;
      result.push(js.statement(js.assign(js.id(subject), js.pure(js.call(build)))));
    }
    if (declarator) result.splice(-1, 0, js.letVariable(declarator.id));
    run.steps.splice(-1, 0, declarator ? js.statement(js.assign(declarator.id, declarator.init)) : statement);
  }
  return result;
}
