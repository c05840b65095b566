import type { Expression, Parameter, Signature, SignatureLiteral } from "../../ast/index.ts";
import { malformed } from "../../diagnostics/catalogue.ts";
import type { Parser } from "../parser.ts";
import { finishBlock } from "../statements/blocks.ts";
import { expectTypeName } from "../terms/types.ts";
import { parseLiteralValue, parseParameter } from "./parameters.ts";

/** `my (...)` uses the syntax of a signature, with fewer rules. */
export type SignatureUse = "parameters" | "variables";

const signatureEnd = /[)\]{]|-->|$/y;

function checkOrder(p: Parser, earlier: Parameter[], parameter: Parameter): void {
  const isPositional = ({ names, slurpy, sigil }: Parameter): boolean =>
    names.length === 0 && !(slurpy && sigil === "%");
  const previous = earlier.at(-1);
  if (!isPositional(parameter) || parameter.slurpy || !previous) return;
  const after = previous.slurpy
    ? "variadic"
    : previous.names.length > 0
      ? "named"
      : previous.optional && "optional";
  if (!after || (after === "optional" && parameter.optional)) return;
  const misplaced = parameter.optional ? "optional positional" : "required";
  const name = parameter.binding?.name ?? parameter.sigil;
  const message = `Cannot put ${misplaced} parameter ${name} after ${after} parameters`;
  p.fail("X::Parameter::WrongOrder", message, { misplaced, after, parameter: name }, parameter.from);
}

function checkNames(p: Parser, seen: Set<string>, { names, from }: Parameter): void {
  for (const name of names) {
    if (seen.has(name))
      p.fail(
        "X::Signature::NameClash",
        `Name ${name} used for more than one named parameter`,
        { name },
        from,
      );
    seen.add(name);
  }
}

function parseReturns(p: Parser): Expression {
  p.ws();
  const returns = parseLiteralValue(p) ?? expectTypeName(p);
  if (p.afterSpace(() => p.sees(/[,;$@%]/y))) {
    p.report(malformed("return value (return constraints only allowed at the end of the signature)"));
  }
  return returns;
}

function markInvocant(p: Parser, parameters: Parameter[]): void {
  if (parameters.length > 1) {
    p.fail(
      "X::Syntax::Signature::InvocantMarker",
      "Can only use : as invocant marker in a signature after the first parameter",
    );
  }
  if (p.frame.routine ? p.frame.routine.keyword === "sub" : p.frame.signature === "explicit") {
    p.fail(
      "X::Syntax::Signature::InvocantNotAllowed",
      "Can only use the : invocant marker in the signature for a method",
    );
  }
  parameters[0].invocant = true;
}

/** Parameters and a return type, without brackets. They are declared in the current scope. */
export function parseSignature(p: Parser, use: SignatureUse = "parameters"): Signature {
  const from = p.pos;
  const parameters: Parameter[] = [];
  const names = new Set<string>();
  let ignored = p.afterSpace(() => p.eat(";;"));
  for (p.ws(); !p.sees(signatureEnd); p.ws()) {
    const parameter = p.nested(() => parseParameter(p, use));
    if (ignored) parameter.ignoredByDispatch = true;
    if (use === "parameters") checkOrder(p, parameters, parameter);
    checkNames(p, names, parameter);
    parameters.push(parameter);
    p.ws();
    const separator = p.scan(/;;|[,:;]/y);
    if (separator === ":") markInvocant(p, parameters);
    ignored ||= separator === ";;";
    if (!separator && !p.sees(signatureEnd)) p.report(malformed("parameter"));
  }
  const returns = p.eat("-->") ? parseReturns(p) : undefined;
  return { from, to: p.pos, parameters, returns };
}

/** At `(`. */
export function parseParenthesizedSignature(p: Parser, use?: SignatureUse): Signature {
  return p.bracketed("(", ")", "signature", () => parseSignature(p, use));
}

/** At `:(`. */
export function parseSignatureLiteral(p: Parser): SignatureLiteral {
  const from = p.pos++;
  const block = p.inScope("block", () => finishBlock(p, from, parseParenthesizedSignature(p)));
  return { kind: "SignatureLiteral", from, to: p.pos, block };
}
