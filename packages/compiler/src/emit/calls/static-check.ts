import type { CoreSub } from "@rakujs/runtime/dispatch/core-names.ts";
import { coreSubs } from "@rakujs/runtime/generated/names.ts";
import { arityOf, isPositional } from "../../analyze/signatures.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Context } from "../context.ts";
import { isFlattening, isNamed } from "./arguments.ts";

/** For each kind of literal, its type and then the other core types that accept it. */
const LITERAL_TYPES: Record<string, string[] | undefined> = {
  IntLiteral: ["Int", "Real", "Numeric", "Cool"],
  RatLiteral: ["Rat", "Real", "Numeric", "Cool"],
  NumLiteral: ["Num", "Real", "Numeric", "Cool"],
  StrLiteral: ["Str", "Cool"],
};
const DECIDABLE = new Set(Object.values(LITERAL_TYPES).flat());

function refuses(
  { type, slurpy, sigil, typeCapture }: Raku.Parameter,
  argument: Raku.Expression | undefined,
): boolean {
  const accepted = argument && LITERAL_TYPES[argument.kind];
  if (!accepted || slurpy || typeCapture) return false;
  if (sigil === "@" || sigil === "%") return true;
  return (
    type !== undefined &&
    !type.binding &&
    !type.coerceFrom &&
    DECIDABLE.has(type.name) &&
    !accepted.includes(type.name)
  );
}

function fits(signature: Raku.Signature | undefined, args: Raku.Expression[]): boolean {
  const { min, max } = arityOf(signature);
  const parameters = signature?.parameters.filter(isPositional) ?? [];
  return (
    args.length >= min && args.length <= max && !parameters.some((each, index) => refuses(each, args[index]))
  );
}

function neverWorks(
  span: Raku.Span,
  objname: string,
  types: string[],
  declared: string,
  signature: string,
): CompileError {
  const message = `Calling ${objname}(${types.join(", ")}) will never work with ${declared}`;
  return new CompileError(span, "X::TypeCheck::Argument", message, { objname, arguments: types, signature });
}

/** Rejects a call that can never bind. True means that the number of arguments is known to be right. */
export function checkCall(cx: Context, binding: Binding, args: Raku.Argument[], span: Raku.Span): boolean {
  const { declaration, candidates, imports, scope, name } = binding;
  const literals = args.flatMap((each) => LITERAL_TYPES[each.kind]?.[0] ?? []);
  if (literals.length === args.length && binding.refuses?.(literals))
    throw neverWorks(span, name.slice(1), literals, "its declared signature", "");
  if (imports || args.some(isFlattening) || args.some(isNamed) || !cx.blocks.has(scope)) return false;
  const routines =
    candidates ??
    (declaration?.kind === "RoutineDeclaration" && declaration.multiness !== "proto" ? [declaration] : []);
  const isOpen =
    candidates && (/:[<«]/.test(name) || scope.parent?.lookup(name) || coreSubs.has(name.slice(1)));
  if (routines.length === 0 || isOpen || routines.some(({ keyword }) => keyword !== "sub")) return false;
  const proto =
    declaration?.kind === "RoutineDeclaration" && declaration.multiness === "proto"
      ? declaration.body.signature
      : undefined;
  if ((!proto || fits(proto, args)) && routines.some(({ body }) => fits(body.signature, args))) return true;
  if (routines.some(({ body }) => body.signature?.parameters.some(({ names }) => names.length > 0)))
    return false;

  // As in Rakudo, a call is only refused when the types of all its arguments are known.
  const types = args.map((each) => LITERAL_TYPES[each.kind]?.[0]);
  if (
    types.includes(undefined) ||
    routines.some(({ traits }) => traits.some((trait) => trait.name !== "export"))
  )
    return false;
  const signatures = routines.map(
    ({ body: { signature } }) =>
      `(${
        signature
          ? cx.unit.source
              .slice(signature.from, signature.to)
              .trim()
              .replace(/^\((.*)\)$/s, "$1")
          : ""
      })`,
  );
  const declared = candidates
    ? `any of these multi signatures:\n    ${signatures.join("\n    ")}`
    : `declared signature ${signatures[0]}`;
  throw neverWorks(span, name.slice(1), types as string[], declared, signatures.join("\n"));
}

/** Rejects a call of a core sub with too few or too many arguments, all of them literals. */
export function checkCoreCall(
  name: string,
  { min, max = Infinity }: CoreSub,
  args: Raku.Argument[],
  span: Raku.Span,
): void {
  const types = args.map((each) => LITERAL_TYPES[each.kind]?.[0]);
  if ((args.length >= min && args.length <= max) || types.includes(undefined) || name.includes(":")) return;
  const signature = `(${Array.from({ length: min }, () => "$").join(", ")}${max > min ? `${min > 0 ? ", " : ""}|` : ""})`;
  throw neverWorks(span, name, types as string[], `signature of the proto ${signature}`, signature);
}
