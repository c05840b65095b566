// Pod::To::Text
import * as dot from "../generated/dot.ts";
import { valuesOf } from "../lists/elements.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { charCount } from "../strings/graphemes.ts";
import { coreClass } from "../values/core-class.ts";
import { Any, AttributeType, Mu } from "../values/core-types.ts";
import { RakuList, Seq } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Value } from "../values/value.ts";
import { PodObject } from "./blocks.ts";
import { declarationOf } from "./declarators.ts";

function indented(text: string, columns: number): string {
  return text.replace(/^(?=.)/gm, " ".repeat(columns));
}

function inline(node: PodObject): string {
  return node.contents.map(podToText).join("");
}

function paragraphs(nodes: Value[]): string {
  return nodes
    .map(podToText)
    .filter((text) => text !== "")
    .join("\n\n");
}

function table(node: PodObject): string {
  const rows = [node.get("headers"), ...node.contents]
    .map((row) => valuesOf(row).map(str))
    .filter((row) => row.length > 0);
  const widths =
    rows[0]?.map((_, column) => Math.max(...rows.map((row) => charCount(row[column] ?? "")))) ?? [];
  const pad = (cell: string, column: number): string =>
    cell + " ".repeat(Math.max(0, widths[column] - charCount(cell)));
  const lines = rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd() + "\n");
  return (truthy(node.get("caption")) ? `${str(node.get("caption"))}\n` : "") + lines.join("");
}

function routineHeading(routine: Code): string {
  const isMethod = routine.info?.kind !== "Sub" && routine.info?.kind !== "Block";
  const signature = dot.signature(routine);
  const lines = valuesOf(dot.params(signature))
    .slice(Number(isMethod))
    .map((parameter) => `\t${str(dot.raku(parameter))}, \n`)
    .filter((line) => line !== "\t*%_, \n");
  const returns = dot.returns(signature);
  if (returns !== Mu) lines.push(`\t--> ${str(dot.raku(returns))}\n`);
  return `${isMethod ? "method" : "sub"} ${routine.info?.name ?? ""}(${lines.length > 0 ? "\n" : ""}${lines.join("")})`;
}

function declarationHeading(declared: Value): string | undefined {
  if (typeof declared === "function") return routineHeading(declared);
  if (typeOf(declared) === AttributeType) return `attribute ${str(dot.gist(declared))}`;
  if (!(declared instanceof Type) || declared === Any) return undefined;
  if (declared.kind === "enum") {
    return `enum ${declared.name} (\n${valuesOf(dot.pairs(dot.enums(declared)))
      .map((pair) => `\t${str(dot.raku(pair))}, \n`)
      .join("")}) \n`;
  }
  return `${declared.kind} ${declared.name}${declared.kind === "subset" ? ` of ${declared.base?.name}` : ""}`;
}

function named(node: PodObject): string {
  const name = str(node.get("name"));
  const body = paragraphs(node.contents);
  if (name === "pod" || name === "para") return body;
  return name === "nested" ? indented(body, 4) : `${name}\n${body}`;
}

/** @sub Pod::To::Text::pod2text */
export function podToText(node: Value): string {
  if (node instanceof RakuList || node instanceof Seq) return paragraphs(valuesOf(node));
  if (!(node instanceof PodObject)) return str(node);
  switch (node.type.name) {
    case "Pod::Block::Named":
      return named(node);
    case "Pod::Heading":
      return indented(paragraphs(node.contents), Math.min(4, 2 * (Number(node.get("level")) - 1)));
    case "Pod::Item":
      return indented(`* ${paragraphs(node.contents)}`, 2 * Number(node.get("level")));
    case "Pod::Defn":
      return `${str(node.get("term"))}\n${paragraphs(node.contents)}`;
    case "Pod::Block::Code":
      return indented(inline(node), 4);
    case "Pod::Block::Table":
      return table(node);
    case "Pod::Block::Declarator": {
      const heading = declarationHeading(declarationOf(node));
      return heading === undefined ? str(node) : `${heading}\n${str(node)}`;
    }
    case "Pod::Block::Comment":
    case "Pod::Config":
      return "";
    default:
      return inline(node);
  }
}

/** @type Pod::To::Text */
export const PodToTextType: Type = /* @__PURE__ */ coreClass("Pod::To::Text", undefined, {
  typeMethods: { render: (_self, pod: Value) => podToText(pod) },
});
