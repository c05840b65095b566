import { coreMethods } from "@rakujs/runtime/generated/names.ts";
import { packageOf } from "../../analyze/objects/members.ts";
import { metaclassFor } from "../../analyze/objects/metaclasses.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import type { BlockFrame, PackageFrame } from "../frames.ts";

/** What the emitter keeps of a package while it emits the body. */
export class ClassFrame implements PackageFrame {
  /** The JS variables of its attributes and private methods. */
  readonly #names = new Map<object, string>();
  /** What it has added to the prologue. */
  readonly statements: js.Statement[] = [];

  constructor(
    readonly declaration: Raku.PackageDeclaration,
    readonly value: js.Identifier,
    readonly parent: PackageFrame | undefined,
    /** The block whose prologue declares its members. */
    readonly home: BlockFrame,
    /** What its members are added to. For a role, that is made each time the role is composed. */
    readonly receiver: js.Identifier = value,
  ) {}

  get isRole(): boolean {
    return this.declaration.keyword === "role";
  }

  /** The meta-class that a module has given its declarator. */
  get metaclass(): Binding | undefined {
    return metaclassOf(this.declaration);
  }

  /** Adds a step of its declaration to the prologue, once for each key. */
  hoist(cx: Context, key: object | undefined, emit: () => js.Statement[]): void {
    cx.hoist(this.home, key, () => {
      const added = emit();
      this.statements.push(...added);
      return added;
    });
  }

  nameOf(member: Raku.AttributeDeclaration | Raku.RoutineDeclaration): js.Identifier {
    const hint = `${this.declaration.name.replace(/.*::/, "")}$${member.name.replace(/^[$@%&]!/, "")}`;
    if (!this.#names.has(member)) this.#names.set(member, this.home.fn.names.fresh(hint));
    return js.id(this.#names.get(member) as string);
  }
}

/** The nearest class, role or grammar. */
export function classFrame(cx: Context): ClassFrame | undefined {
  let frame = cx.package;
  while (frame && /module|package/.test(frame.declaration.keyword)) frame = frame.parent;
  return frame instanceof ClassFrame ? frame : undefined;
}

/** `$?CLASS`, or `$?ROLE`. */
export function currentClass(cx: Context, wantsRole: boolean): js.Expression {
  const frame = classFrame(cx);
  if (frame?.isRole && !wantsRole) return js.member({ ...frame.receiver }, "target");
  return { ...((frame ?? cx.package)?.value ?? cx.runtime("Mu")) };
}

/** The core method of a name and its test, or nothing. */
export function coreMethodArguments(cx: Context, name: string): js.Expression[] {
  const core = coreMethods.get(name);
  // A class that inherits another core `new` finds it among its own methods.
  if (
    name === "new" &&
    !cx.facts.mentions.has("Rational") &&
    classFrame(cx)?.declaration.declarator !== "augment"
  )
    return [cx.runtime("defaultNew"), cx.runtime("can$new")];
  return core ? [cx.runtime(core.export), cx.runtime(`can${core.export}`)] : [];
}

export function helperStatement(cx: Context, helper: string, ...args: js.Argument[]): js.Statement {
  return js.statement(cx.call(helper, ...args));
}

/** Lets the traits in `statements` see `$*PACKAGE`. */
export function withinPackage(cx: Context, type: js.Expression, statements: js.Statement[]): js.Statement[] {
  return statements.length === 0
    ? []
    : [helperStatement(cx, "withinPackage", type, js.arrow([], statements))];
}

const CORE_CONSTRUCTED =
  /^(Str|Int|UInt|Bool|Num|Rat|List|Slip|Seq|Array|Range|Map|Hash|Pair|Capture|Attribute|Stash|PseudoStash|Backtrace|Allomorph|Order|[a-z]\w*)$/;

/** Whether a type's `new` may be that of an ever-present type, rather than the default one or a method of its class. */
export function mayHaveCoreNew({ name, binding }: Raku.TypeName): boolean {
  if (binding) return !packageOf(binding);
  return CORE_CONSTRUCTED.test(name) || name.includes("?");
}

export function metaclassOf(node: Raku.PackageDeclaration): Binding | undefined {
  if (!/class|grammar/.test(node.keyword) || node.declarator === "augment") return undefined;
  return metaclassFor(node.body?.scope, (node as { written?: string }).written ?? node.keyword);
}

export function askMetaclass(
  cx: Context,
  { receiver }: ClassFrame,
  step: string,
  ...args: js.Expression[]
): js.Expression {
  return cx.call("askMetaclass", receiver, js.literal(step), coreMethodArguments(cx, step)[0], ...args);
}
