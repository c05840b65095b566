import type { Unit } from "../ast/index.ts";
import type { Binding } from "../ast/scope.ts";
import { isInlineJavaScript } from "../emit/interop/index.ts";
import { argumentMode, wantsItems } from "./signatures.ts";
import { type Suspending, findSuspending } from "./suspension.ts";
import { type Node, walk } from "./walk.ts";
import { findSharedWrites, writtenBy } from "./writes.ts";

/** What a unit and the modules that it uses contain. It lets the emitter leave out what cannot happen. */
export interface Facts {
  /** The subs, methods, types, terms and operators that are mentioned, by name. */
  mentions: Set<string>;
  /** Code that the compiler cannot see may call this code, or be called by it. */
  open: boolean;
  /** It looks symbols up through packages when it runs, so stashes must be filled. */
  reflective: boolean;
  /** A Junction may reach a parameter. */
  junctions: boolean;
  /** Some routine or block may assign to an argument. */
  mutatesArguments: boolean;
  /** The user's methods that want containers. Absent when any method might. */
  rawMethods: Set<string> | undefined;
  /** The user's methods. */
  methods: Set<string>;
  sharedWrites: Set<Binding>;
  takes: Suspending;
  waits: Suspending;
}

const EVALUATORS = ["EVAL", "EVALFILE", "throws-like", "eval-lives-ok", "eval-dies-ok"];
const METHOD_MAKERS = ["add_method", "add_multi_method", "wrap", "FALLBACK", "handles"];
const JUNCTION_SOURCES = ["any", "all", "one", "none", "|", "&", "^", "Junction", "Mu"];

function mentionedBy(node: Node): string | undefined {
  switch (node.kind) {
    case "Prefix":
      return node.symbol === "let" ? "let" : undefined;
    case "StatementPrefix":
      return node.keyword;
    case "Call":
    case "Phaser":
    case "Handler":
    case "Term":
    case "TypeName":
    case "RoutineDeclaration":
      return node.name;
    case "Variable":
      return node.name.replace(/^&(?:infix:<(.*)>$)?/, "$1");
    case "MethodCall":
      return node.method.by === "name" ? node.method.name : undefined;
    case "Infix":
    case "ListInfix":
    case "Reduce":
    case "OperatorCode":
    case "Assignment": {
      let { operator } = node;
      while (operator && "base" in operator) operator = operator.base;
      return operator?.kind === "plain" ? operator.symbol : undefined;
    }
    default:
      return undefined;
  }
}

function assignsTopic(node: Node): boolean {
  const target = writtenBy(node);
  return target?.kind === "WhateverArgument" || (target?.kind === "Variable" && target.name === "$_");
}

export type UnitRole = "program" | "module" | "eval";

export function gatherFacts(unit: Unit, used: Facts[], role: UnitRole): Facts {
  const mentions = new Set(used.flatMap((facts) => [...facts.mentions]));
  const methods = new Set(used.flatMap((facts) => [...facts.methods]));
  const rawMethods = new Set(used.flatMap((facts) => [...(facts.rawMethods ?? [])]));
  let reflective = used.some((facts) => facts.reflective);
  let mutatesArguments = false;
  walk(unit.body, (node) => {
    const name = isInlineJavaScript(node) ? undefined : mentionedBy(node);
    if (name !== undefined) mentions.add(name);
    if ("traits" in node)
      for (const trait of node.traits)
        mentions
          .add(trait.name ?? trait.verb)
          .add(trait.verb === "will" ? `${trait.name}`.toUpperCase() : trait.verb);
    if (
      node.kind === "SignatureLiteral" ||
      (node.kind === "Parameter" &&
        (node.codeSignature || node.traits.length > 0 || (node.sigil === "&" && node.type)))
    )
      mentions.add("signature");
    if (node.kind === "VariableDeclaration" && node.declarator === "our" && node.sigil === "&")
      reflective = true;
    if (node.kind === "VariableDeclaration" && node.declarator === "state") mentions.add("state");
    if (node.kind === "Require") mentions.add("require");
    if (node.kind === "PackageDeclaration" && /\bEXPORT\b/.test(node.name)) mentions.add("EXPORT");
    if (node.kind === "PackageLookup" || node.kind === "Require") reflective = true;
    if (node.kind === "Parameter" ? argumentMode(node) === "container" : assignsTopic(node))
      mutatesArguments = true;
    if (node.kind === "RoutineDeclaration" && node.keyword !== "sub") {
      methods.add(node.name);
      if (wantsItems(node.body.signature)) rawMethods.add(node.name);
    }
  });
  const some = (names: string[]): boolean => names.some((name) => mentions.has(name));
  const open = role !== "program" || used.length > 0 || some(EVALUATORS) || mentions.has("require");
  return {
    mentions,
    open,
    reflective: reflective || role === "eval" || some(EVALUATORS) || some(["WHO", "EXPORT"]),
    junctions: open || some(JUNCTION_SOURCES),
    mutatesArguments: open || mutatesArguments,
    rawMethods: open || some(METHOD_MAKERS) ? undefined : rawMethods,
    methods,
    sharedWrites: findSharedWrites(unit),
    takes: findSuspending(unit, "take", used),
    waits: findSuspending(unit, "wait", used),
  };
}
