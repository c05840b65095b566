// A module's JavaScript exports. Each is a pure call on the value that other Raku modules import.
import type * as ES from "estree";
import { contains } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import * as js from "../estree.ts";
import type { CompiledUnit } from "../units/linkage.ts";
import {
  type Ints,
  type JavaScriptExport,
  javaScriptExportsOf,
  routinesOf,
  waitingMethods,
  waits,
} from "./surface.ts";

/** Gives the local name of one of the runtime's exports. */
export type UseRuntime = (name: string) => js.Identifier;

const SCALAR_TYPES = /^(U?Int|Str|Bool|Num|Rat|FatRat|Real|Numeric|Nil|u?int\d*|num\d*|str)$/;

function isScalar(type: Raku.Expression | undefined): boolean {
  if (type?.kind !== "TypeName") return type !== undefined;
  const declaration = type.binding?.declaration;
  if (declaration?.kind === "SubsetDeclaration") return isScalar(declaration.type);
  return type.binding
    ? declaration?.kind === "EnumDeclaration"
    : SCALAR_TYPES.test(type.name) && !type.coerceFrom;
}

function returnsScalar({ body }: Raku.RoutineDeclaration): boolean {
  if (body.signature?.returns) return isScalar(body.signature.returns);
  const last = body.statements.at(-1);
  const endsInText =
    last?.kind === "ExpressionStatement" && /^(Interpolation|StrLiteral)$/.test(last.expression.kind);
  return endsInText && !contains(body, (node) => node.kind === "Call" && node.name === "return");
}

/** Whether JavaScript could pass it a promise, a set or the like, if only by way of what it returns. */
function takesRareTypes({ kind, binding }: JavaScriptExport): boolean {
  const { declaration } = binding;
  if (declaration?.kind === "ConstantDeclaration") return !declaration.value.kind.endsWith("Literal");
  if (kind !== "routine") return kind !== "enum" && binding.kind !== "enumValue";
  return !routinesOf(binding).every(
    (routine) =>
      returnsScalar(routine) &&
      (routine.body.signature?.parameters ?? []).every(({ type }) => isScalar(type)),
  );
}

const HELPERS: Record<JavaScriptExport["kind"], string> = {
  routine: "exportValue",
  value: "exportValue",
  variable: "exportVariable",
  class: "exportClass",
  grammar: "exportGrammar",
  enum: "exportEnum",
  subset: "exportSubset",
};

export function emitJavaScriptExports(
  unit: CompiledUnit,
  runtime: UseRuntime,
  ints?: Ints,
): ES.Program["body"] {
  const call = (helper: string, ...args: js.Expression[]): js.Expression =>
    js.pure(js.call(runtime(helper), ...args));
  const exported = javaScriptExportsOf(unit);
  const specifiers: ES.ExportSpecifier[] = [];
  const declarations = exported.map((each, index) => {
    const { name, kind, binding } = each;
    let value: js.Expression = js.id(unit.linkage.shared.get(binding)!);
    if (kind === "routine" && routinesOf(binding).some((routine) => waits(routine)))
      value = call("promising", value);
    const waiting = kind === "class" ? waitingMethods(binding.declaration as Raku.PackageDeclaration) : [];
    if (waiting.length > 0) value = call("promisingMethods", value, js.array(waiting.map(js.literal)));

    const rare = takesRareTypes(each) ? [runtime("acceptRareTypes")] : [];
    const crossing = call("crossing", ints ? js.literal(ints) : js.undefinedValue(), ...rare);
    const local = js.id(`js$$${/^\p{ID_Start}\p{ID_Continue}*$/u.test(name) ? name : index}`);
    specifiers.push({ type: "ExportSpecifier", local, exported: { type: "Literal", value: name } });
    return js.constVariable(local, call(HELPERS[kind], value, crossing));
  });
  return exported.length === 0
    ? []
    : [...declarations, { type: "ExportNamedDeclaration", specifiers, attributes: [] }];
}
