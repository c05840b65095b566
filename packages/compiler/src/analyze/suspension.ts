// Finds the code that needs a generator twin. It goes by names, so it may find too much, which costs only size.
import { coreSubs, tableMethods } from "@rakujs/runtime/generated/names.ts";
import type { Unit } from "../ast/index.ts";
import type { Facts } from "./facts.ts";
import { isClosure, type Node, walk } from "./walk.ts";

export interface Suspending {
  /** `&name` for a sub, `.name` for a method, and `()` when calling a code value may suspend. */
  calls: Set<string>;
  /** The routines and blocks that make such a call. */
  code: Set<Node>;
}

/** Statement prefixes whose body is a coroutine of its own. */
const COROUTINES = new Set(["gather", "start", "supply"]);

/** The key in `Suspending.calls` for a call. */
export function callKey(node: Node): string | undefined {
  if (node.kind === "Call") return `&${node.name}`;
  if (node.kind === "Invoke") return "()";
  if (node.kind === "StatementPrefix" && node.keyword === "react") return "&await";
  if (node.kind !== "MethodCall") return undefined;
  return node.method.by === "name" ? `.${node.method.name}` : "()";
}

function coreCalls(reason: "take" | "wait"): string[] {
  if (reason === "take") return ["&take", "&take-rw", ".take"];
  const subs = [...coreSubs].filter(([name, { twin }]) => twin && !name.startsWith("take"));
  const methods = [...tableMethods].filter(([, { suspending }]) => suspending);
  return [...subs.map(([name]) => `&${name}`), ...methods.map(([name]) => `.${name}`)];
}

export function findSuspending(unit: Unit, reason: "take" | "wait", used: Facts[]): Suspending {
  const calls = new Set(coreCalls(reason));
  for (const facts of used)
    for (const key of facts[reason === "take" ? "takes" : "waits"].calls) calls.add(key);

  // For each key, the code that makes that call, and the key by which that code is itself called.
  const callers = new Map<string, { node?: Node; key?: string }[]>();
  const link = (key: string, node?: Node, calledBy?: string): void => {
    if (!callers.has(key)) callers.set(key, []);
    callers.get(key)?.push({ node, key: calledBy });
  };
  const scan = (owner: Node, calledBy: string | undefined, body: unknown): void =>
    walk(
      body,
      (node, parent) => {
        if (node === owner) return true;
        if (node.kind === "RoutineDeclaration") {
          const prefix = node.keyword === "sub" ? "&" : ".";
          scan(node, node.name ? prefix + node.name : "()", node.body);
        } else if (isClosure(node, parent)) {
          scan(node, "()", node);
          // A sunk `map` runs as a loop, so its block's calls are also its caller's.
          return parent !== undefined && callKey(parent)?.slice(1) === "map";
        } else if (node.kind === "StatementPrefix" && COROUTINES.has(node.keyword))
          scan(node, undefined, node.body);
        else {
          const key = callKey(node);
          if (key !== undefined) link(key, owner, calledBy);
          if (node.kind === "Variable" && node.sigil === "&") link(node.name, undefined, "()");
          // A `&` variable or parameter is called by name.
          if (node.kind === "Parameter" || node.kind === "VariableDeclaration") {
            if (node.sigil === "&" && node.binding) link("()", undefined, node.binding.name);
          }
          return true;
        }
        return false;
      },
      owner,
    );
  scan(unit.body, undefined, unit.body);

  const code = new Set<Node>();
  for (const key of calls) {
    for (const caller of callers.get(key) ?? []) {
      if (caller.node) code.add(caller.node);
      if (caller.key) calls.add(caller.key);
    }
  }
  return { calls, code };
}
