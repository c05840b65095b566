import { contains } from "../analyze/walk.ts";
import type { Phaser } from "../ast/index.ts";
import type { Linkage } from "../emit/units/linkage.ts";
import type { ParseHooks } from "../parse/options.ts";
import { CompileTime } from "./compile-time.ts";
import { Importer } from "./importer.ts";
import type { CompileOptions, Session, Source } from "./session.ts";

export interface SessionHooks extends ParseHooks {
  /** BEGIN blocks wait for their unit to load. If it never will, this runs those that Raku would have run by now. */
  runPendingBegins(): void;
}

function evaluatesCode(phaser: Phaser): boolean {
  return contains(phaser, (node) =>
    node.kind === "Call"
      ? node.name === "EVAL"
      : node.kind === "MethodCall" && node.method.by === "name" && node.method.name === "EVAL",
  );
}

export function parseHooks(
  session: Session,
  source: Source,
  linkage: Linkage,
  { padScopes }: CompileOptions,
): SessionHooks {
  const compileTime = new CompileTime(session, source, linkage, padScopes);
  const importer = new Importer(session, linkage, compileTime);
  const pending: (() => void)[] = [];
  return {
    use: (statement, scope) => importer.use(statement, scope),
    begin(phaser, scope) {
      compileTime.begins.push(phaser);
      if (evaluatesCode(phaser)) compileTime.declareGlobalsOf(phaser, scope);
      else pending.push(() => compileTime.evaluate(phaser, scope));
    },
    runPendingBegins: () => pending.forEach((run) => run()),
    keysOf: (expression, scope) => session.runtime.keysIn(compileTime.evaluate(expression, scope)),
    warn: (diagnostic) => session.host.warn(diagnostic, source),
  };
}
