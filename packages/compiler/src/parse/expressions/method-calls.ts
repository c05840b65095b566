import type { Argument, Expression, MethodCall } from "../../ast/index.ts";
import { adHoc, malformed } from "../../diagnostics/catalogue.ts";
import { skipUnspace } from "../lexical/whitespace.ts";
import type { Parser } from "../parser.ts";
import { parseQuote } from "../quotes/quote.ts";
import { parseNameExtension, readQualifiedName } from "../terms/names.ts";
import { typeNamed } from "../terms/types.ts";
import { parseVariable } from "../terms/variables.ts";
import { parseArguments, parseParenthesizedArguments } from "./arguments.ts";
import { macros } from "./whatever.ts";

const argumentColon = /:(?=[\s{])/y;

function parseMethod(p: Parser): MethodCall["method"] | undefined {
  const from = p.pos;
  if (p.sees(/::\p{L}/uy)) p.pos += 2;
  if (p.at("::") && !p.at("::(")) p.report(malformed("class-qualified postfix call"));
  const written = readQualifiedName(p);
  if (written) {
    const separator = written.lastIndexOf("::");
    if (separator < 0)
      return { by: "name", name: p.at(":sym") ? written + parseNameExtension(p, written) : written };
    const name = written.slice(0, separator);
    const qualifier = typeNamed(p, name, p.span(from)) ?? { kind: "TypeName", from, to: p.pos, name };
    return { by: "name", name: written.slice(separator + 2), qualifier };
  }
  const code = parseVariable(p);
  if (code) return { by: "code", code };
  const name = parseQuote(p);
  if (!name) return undefined;
  if (!p.sees(/\\?\s*\(/y) || p.atSpace()) {
    const message =
      "Quoted method name requires parenthesized arguments. If you meant to concatenate two strings, use '~'.";
    p.report(adHoc(message), from);
  }
  return { by: "string", name };
}

function parseMethodArguments(p: Parser, inString: boolean): Argument[] {
  const start = p.pos;
  skipUnspace(p);
  if (p.peek() !== "(" && !p.sees(argumentColon)) p.pos = start;
  const args = p.peek() === "(" ? parseParenthesizedArguments(p) : [];
  return !inString && p.scan(argumentColon) ? args.concat(parseArguments(p)) : args;
}

/** After the dot and its modifier: the method and its arguments. */
export function parseMethodCall(
  p: Parser,
  invocant: Expression,
  modifier: string | undefined,
  inString: boolean,
): MethodCall | undefined {
  const method = parseMethod(p);
  if (!method) return undefined;
  const args = parseMethodArguments(p, inString);
  const isMacro = method.by === "name" && macros.has(method.name);
  if (isMacro && args.length > 0 && !modifier) {
    p.fail(
      "X::Syntax::Argument::MOPMacro",
      `Cannot give arguments to ${method.name}`,
      { macro: method.name },
      invocant.to,
    );
  }
  if (isMacro && (modifier === "*" || modifier === "+"))
    p.report(adHoc(`Cannot use .${modifier} on a non-identifier method call`), invocant.to);
  const node: MethodCall = {
    kind: "MethodCall",
    from: invocant.from,
    to: p.pos,
    invocant,
    method,
    arguments: args,
  };
  if (modifier) node.modifier = modifier as MethodCall["modifier"];
  return node;
}
