// Gives the compiler the file system, and a way to run code in this process.
import { join } from "node:path";
import { Script } from "node:vm";
import { formatDiagnostic } from "@rakujs/compiler/diagnostics/format.ts";
import { frameLocator } from "@rakujs/compiler/print/frames.ts";
import { printProgram, printWithPositions } from "@rakujs/compiler/print/print.ts";
import type { CompiledUnit } from "@rakujs/compiler/emit/units/linkage.ts";
import { Session, type SessionHost, type Source, type UnitFunction } from "@rakujs/compiler/units/session.ts";
import { compileEntry } from "@rakujs/compiler/units/entry.ts";
import type * as Runtime from "@rakujs/runtime";
import type { SourceFrame, StackFrame } from "@rakujs/runtime/errors/frames.ts";
import type * as ES from "estree";
import { requireCached } from "../launch/cached-script.ts";
import { printLine } from "../report.ts";
import { readSource } from "./read-source.ts";
import { environmentPaths, findModule, installations, isFile } from "./repositories.ts";

export class NodeHost implements SessionHost {
  /** Every source file that was read, for a watcher. */
  readonly files = new Set<string>();
  /** By script name. Positions are worked out only when a backtrace needs them. */
  readonly #scripts = new Map<string, (frame: StackFrame) => SourceFrame | undefined>();

  #runtime: typeof Runtime | undefined;
  #program: string | undefined;

  session(libraries: string[], optimize = true): Session {
    return new Session(this, [...libraries, ...environmentPaths()], optimize);
  }

  /** Compiles a file that is not to be run now. Code that runs as it compiles may still ask for `$*PROGRAM`. */
  compileEntry(session: Session, source: Source): CompiledUnit {
    this.#program = source.file;
    this.#runtime?.configureProgram({ path: source.file });
    return compileEntry(session, source);
  }

  read(file: string, resources?: string): Source {
    this.files.add(file);
    return { file, source: readSource(file), resources };
  }

  findModule(name: string, searchPaths: string[]): Source | undefined {
    const found = findModule(name, searchPaths) ?? findModule(name, installations());
    return found && this.read(found.path, found.resources);
  }

  findFile(path: string, searchPaths: string[]): Source | undefined {
    const file = [path, ...searchPaths.map((folder) => join(folder, path))].find(isFile);
    return file === undefined ? undefined : this.read(file);
  }

  runtime(): typeof Runtime {
    const runtime = (this.#runtime = requireCached<typeof Runtime>("runtime.cjs"));
    runtime.configureProgram({ path: this.#program, args: [] });
    runtime.setFrameResolver((frame) => this.#scripts.get(frame.url)?.(frame) ?? internalFrame(frame));
    return runtime;
  }

  evaluate({ file, source }: CompiledUnit, code: ES.FunctionExpression): UnitFunction {
    const statement: ES.Statement = { type: "ExpressionStatement", expression: code };
    const filename = `raku-unit-${this.#scripts.size}`;
    let locate: ReturnType<typeof frameLocator> | undefined;
    this.#scripts.set(filename, ({ line, column }) => {
      const frame = (locate ??= frameLocator(printWithPositions(statement), source))(line, column);
      return frame && { ...frame, file };
    });
    return new Script(printProgram(statement), { filename }).runInThisContext({ displayErrors: false });
  }

  warn: SessionHost["warn"] = (diagnostic, { file, source }) =>
    printLine(formatDiagnostic(diagnostic, file, source));
}

/** With RAKUJS_DEBUG set, a backtrace also shows the frames of the runtime and the compiler. */
function internalFrame({ name, url, line }: StackFrame): SourceFrame | undefined {
  return process.env.RAKUJS_DEBUG ? { name, file: url, line, kind: "JavaScript" } : undefined;
}
