import { contains } from "../analyze/walk.ts";
import type { Linkage } from "../emit/units/linkage.ts";
import type { ParseHooks } from "../parse/options.ts";
import { CompileTime } from "./compile-time.ts";
import { Importer } from "./importer.ts";
import type { Session, Source } from "./session.ts";

export function parseHooks(session: Session, source: Source, linkage: Linkage): ParseHooks {
  const compileTime = new CompileTime(session, source, linkage);
  const importer = new Importer(session, linkage, compileTime);
  return {
    use: (statement, scope) => importer.use(statement, scope),
    begin(phaser, scope) {
      const evaluates = contains(phaser, (node) =>
        node.kind === "Call" ? node.name === "EVAL" : node.kind === "MethodCall" && node.method.by === "name" && node.method.name === "EVAL",
      );
      if (evaluates) compileTime.declareGlobalsOf(phaser, scope);
    },
    keysOf: (expression, scope) => session.runtime.keysIn(compileTime.evaluate(expression, scope)),
    warn: (diagnostic) => session.host.warn(diagnostic, source),
  };
}
