// `$^a`, `$:a`, `@_` and `%_` give their block a signature.
import type { Parameter, Sigil, Signature, Span, Variable } from "../../ast/index.ts";
import { redeclaration } from "../../diagnostics/catalogue.ts";
import { lateVariable } from "../nodes.ts";
import type { Frame, Parser } from "../parser.ts";

export function newParameter({ from, to }: Span, sigil: Sigil): Parameter {
  return { kind: "Parameter", from, to, sigil, names: [], optional: false, constraints: [], traits: [] };
}

function checkAllowed(p: Parser, from: number): void {
  const placeholder = p.source.slice(from, p.pos);
  const refuse = (type: string, reason: string): never =>
    p.fail(type, `Placeholder variable '${placeholder}' ${reason}`, { placeholder }, from);
  if (p.frame.signature === "explicit")
    refuse("X::Signature::Placeholder", "cannot override existing signature");
  if (p.frame.signature === "open") return;
  if (p.frame.hasSelf) refuse("X::Placeholder::Attribute", "cannot be used in an attribute initializer");
  if (!p.frame.parent) refuse("X::Placeholder::Mainline", "cannot be used outside of a sub or block");
  refuse(
    "X::Placeholder::Block",
    "may not be used here because the surrounding block does not take a signature",
  );
}

function declarePlaceholder(p: Parser, from: number, name: string): Parameter {
  checkAllowed(p, from);
  const parameter = newParameter(p.span(from), name[0] as Sigil);
  parameter.binding = p.scope.declare(name, "parameter", parameter);
  p.frame.placeholders.push(parameter);
  return parameter;
}

export function usePlaceholder(
  p: Parser,
  from: number,
  sigil: Sigil,
  bare: string,
  named: boolean,
): Variable {
  const name = sigil + bare;
  let parameter = p.frame.placeholders.find((other) => other.binding?.name === name);
  if (!parameter) {
    const placeholder = p.source.slice(from, p.pos);
    checkAllowed(p, from);
    if (p.scope.bindings.has(name))
      p.report(redeclaration("symbol", placeholder, " as a placeholder parameter"), from);
    if (p.frame.outerUses.has(name)) {
      const message = `'${name}' has already been used as a non-placeholder in the surrounding block, so you will confuse the reader if you suddenly declare ${placeholder} here`;
      p.fail(
        "X::Placeholder::NonPlaceholder",
        message,
        { placeholder, variable_name: name, decl: p.frame.routine?.keyword ?? "block" },
        from,
      );
    }
    parameter = declarePlaceholder(p, from, name);
    if (named) parameter.names.push(bare);
  }
  return { kind: "Variable", from, to: p.pos, sigil, name, binding: parameter.binding };
}

export function useSlurpyPlaceholder(p: Parser, from: number, name: "@_" | "%_"): Variable {
  const variable = lateVariable(p.span(from), name);
  let binding = p.scope.lookup(name);
  const inMethod = p.enclosing(({ routine }) => routine && routine.keyword !== "sub");
  if (name === "%_" && !binding && inMethod) return variable;
  // A routine never shares the arguments of the one around it.
  if (!binding || (p.frame.routine && p.frame.signature === "open" && binding.scope !== p.scope)) {
    const parameter = declarePlaceholder(p, from, name);
    parameter.slurpy = "flat";
    binding = parameter.binding;
  }
  return { ...variable, binding };
}

/** Positionals in the order of their names, then `@_`, the nameds and `%_`. */
export function placeholderSignature({ placeholders }: Frame, span: Span): Signature | undefined {
  if (placeholders.length === 0) return undefined;
  const sortKey = ({ slurpy, sigil, names, binding }: Parameter): string => {
    if (slurpy) return sigil === "@" ? "1" : "3";
    return names.length > 0 ? "2" : `0${binding!.name.slice(1)}`;
  };
  const parameters = [...placeholders].sort(
    (a, b) => Number(sortKey(a) > sortKey(b)) - Number(sortKey(a) < sortKey(b)),
  );
  return { ...span, parameters };
}
