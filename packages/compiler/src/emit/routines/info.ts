// What dispatch and introspection know of a routine.
import { arityOf, wantsItems } from "../../analyze/signatures.ts";
import { contains } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { Scope } from "../../ast/scope.ts";
import { literalWords } from "../../parse/literals.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { docLiteral } from "../pod/index.ts";
import { emitThunk } from "../statements/positions.ts";
import { currentPackage } from "../units/symbols.ts";
import { findTrait } from "../variables/declarations.ts";
import { emitFunction, fullSignature, type FunctionShape, isWrappable } from "./function.ts";

const REDISPATCHERS = ["callsame", "callwith", "nextsame", "nextwith", "samewith", "nextcallee", "lastcall"];
const INTROSPECTION = [
  "Pod::Block::Declarator",
  "signature",
  "cando",
  "returns",
  "of",
  "raku",
  "perl",
  "assuming",
  "package",
  "callframe",
  "dd",
];

export function redispatches(cx: Context, declaration: Raku.RoutineDeclaration): boolean {
  if (!REDISPATCHERS.some((name) => cx.facts.mentions.has(name))) return false;
  return contains(declaration.body, (node) => node.kind === "Call" && REDISPATCHERS.includes(node.name));
}

/** Whether the node mentions something that exists only while the signature is being bound. */
function isBoundLater(node: Raku.Expression | undefined, block: Raku.Block): boolean {
  return contains(
    node,
    (each) =>
      ("binding" in each && each.binding?.scope === block.scope) || /^(Self|Attribute)$/.test(each.kind),
  );
}

/** Whether types alone cannot tell if arguments fit. */
function needsTest(signature: Raku.Signature, block: Raku.Block): boolean {
  return signature.parameters.some(
    ({ constraints, unpack, names, mode, shape, type, codeSignature, sigil, optional }) =>
      constraints.length > 0 ||
      (optional && type?.smiley === "D") ||
      codeSignature ||
      (sigil === "&" && type) ||
      unpack ||
      names.length > 0 ||
      mode === "rw" ||
      shape ||
      isBoundLater(type, block),
  );
}

const flag = (value: boolean | undefined): js.Expression | undefined =>
  value ? js.literal(true) : undefined;
const text = (value: string | undefined): js.Expression | undefined =>
  value === undefined ? undefined : js.literal(value);

function literalTrait(declaration: Raku.RoutineDeclaration, name: string): string | undefined {
  const argument = findTrait(declaration, name)?.argument;
  return argument && literalWords(argument)?.[0];
}

function parameterInfo(cx: Context, parameter: Raku.Parameter, block: Raku.Block): js.Expression {
  const { binding, attribute, sigil, type, names, constraints, unpack, doc, default: fallback } = parameter;
  const isFixed = (node: Raku.Expression): boolean =>
    /Literal$|^Term$/.test(node.kind) && !isBoundLater(node, block);
  const isSimple = (node: Raku.Expression): boolean =>
    !isBoundLater(node, block) &&
    !contains(node, (each) => /^(Block|Variable|Call)$|Declaration$/.test(each.kind));
  return js.object({
    name: js.literal(binding?.name ?? attribute ?? sigil),
    type: type && !isBoundLater(type, block) ? emit(cx, type) : undefined,
    names: names.length > 0 ? js.array(names.map(js.literal)) : undefined,
    optional: flag(parameter.optional),
    slurpy: text(parameter.slurpy),
    invocant: flag(parameter.invocant),
    ignoredByDispatch: flag(parameter.ignoredByDispatch),
    mode: text(parameter.mode),
    typeCapture: text(parameter.typeCapture?.name),
    literals: constraints.some(isFixed)
      ? js.array(constraints.filter(isFixed).map((each) => emit(cx, each)))
      : undefined,
    where: flag(!constraints.every(isFixed)),
    default: fallback && isSimple(fallback) ? emitThunk(cx, () => emit(cx, fallback)) : undefined,
    hasDefault: flag(fallback !== undefined),
    unpack: unpack && signatureInfo(cx, unpack, block),
    doc: docLiteral(doc),
  });
}

function signatureInfo(
  cx: Context,
  { parameters, returns }: Raku.Signature,
  block: Raku.Block,
  owner?: js.Expression,
): js.Expression {
  return js.object({
    parameters: js.array(parameters.map((each) => parameterInfo(cx, each, block))),
    returns: returns && !isBoundLater(returns, block) ? emit(cx, returns) : undefined,
    package: owner,
  });
}

export function emitInfo(cx: Context, shape: FunctionShape, isLiteral = false): js.Expression {
  const { kind, declaration, block } = shape;
  const { mentions, open } = cx.facts;
  const signature = fullSignature(shape);
  const { min, max } = arityOf(signature);
  const isDispatched = declaration?.multiness !== undefined || declaration?.name === "MAIN" || isLiteral;
  const isSeen = isDispatched || open || INTROSPECTION.some((name) => mentions.has(name));
  const isTested =
    isLiteral ||
    ((isDispatched || mentions.has("cando") || mentions.has("signature")) && needsTest(signature, block));
  const [only] = block.statements;
  const isOnlyStar =
    block.statements.length === 1 &&
    only.kind === "ExpressionStatement" &&
    only.expression.kind === "OnlyStar";
  const info = js.object({
    kind: js.literal(kind),
    name: text(declaration?.name || undefined),
    arity: js.literal(min),
    count: js.literal(max),
    signature: isSeen
      ? emitThunk(cx, () =>
          signatureInfo(cx, signature, block, cx.package && declaration ? currentPackage(cx) : undefined),
        )
      : undefined,
    test: isTested ? emitFunction(cx, { ...shape, checksArity: undefined }, "test") : undefined,
    redispatches: flag(declaration && redispatches(cx, declaration)),
    isDefault: flag(declaration && findTrait(declaration, "default") !== undefined),
    rw: flag(declaration && findTrait(declaration, "rw") !== undefined),
    associativity: text(declaration && literalTrait(declaration, "assoc")),
    wrappable: flag(isWrappable(cx, shape)),
    onlyStar: flag(isOnlyStar && !needsTest(signature, block) && !block.signature?.returns),
    multi: flag(declaration?.multiness === "multi"),
    line: mentions.has("line") ? js.literal(cx.lineOf(declaration ?? block)) : undefined,
    file: mentions.has("file") ? js.literal(cx.unit.file) : undefined,
  });
  return info.properties.length === 3 ? sharedInfo(cx, kind, min, max) : info;
}

export function sharedInfo(cx: Context, kind: string, arity: number, count: number): js.Expression {
  return cx.constant(`info ${kind} ${arity} ${count}`, `${kind.toLowerCase()}Of${arity}`, () =>
    js.object({ kind: js.literal(kind), arity: js.literal(arity), count: js.literal(count) }),
  );
}

/** Makes a JS function a Raku code object. */
export function asCode(
  cx: Context,
  shape: FunctionShape,
  fn: js.Expression,
  twin: js.Expression | undefined,
  info: js.Expression,
): js.Expression {
  if (wantsItems(shape.block.signature)) fn = js.pure(cx.call("raw", fn));
  if (twin) fn = js.pure(cx.call("suspending", fn, twin));
  return js.pure(cx.call("code", fn, info));
}

export function emitSignatureLiteral(cx: Context, { block }: Raku.SignatureLiteral): js.Expression {
  return cx.call("signatureOf", emitInfo(cx, { block, kind: "Block" }, true));
}

/** A signature that is only compared with others, as in `&code:(Int --> Str)`. */
export function emitBareSignature(cx: Context, signature: Raku.Signature): js.Expression {
  const { min, max } = arityOf(signature);
  const block: Raku.Block = {
    kind: "Block",
    scope: new Scope("block"),
    statements: [],
    from: signature.from,
    to: signature.to,
  };
  const described = emitThunk(cx, () => signatureInfo(cx, signature, block));
  return cx.call(
    "signatureOf",
    js.object({
      kind: js.literal("Sub"),
      arity: js.literal(min),
      count: js.literal(max),
      signature: described,
    }),
  );
}
