// Reads a Pod block into the objects of `$=pod`.
import { adHoc } from "../../diagnostics/catalogue.ts";
import { literalWords } from "../literals.ts";
import { coreTerm } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { parseConfig } from "./config.ts";
import { parseFormatting } from "./formatting.ts";
import { squeeze, type PodConfig, type PodNode, type PodValue } from "./node.ts";
import { parseTable } from "./tables.ts";

const blanks = /[^\S\n]*/y;
const blankLine = /[^\S\n]*(?:\n|$)/y;
const directive = /[^\S\n]*=[\p{L}_]/uy;
const verbatimBlocks = new Set(["code", "input", "output", "comment", "table", "data"]);
/** The blocks in which indented text is code. */
const takesCode = /^(?:pod|item\d*|nested|defn|[A-Z]+)$/;

function readLine(p: Parser): string {
  const line = p.scan(/[^\n]*/y)!;
  p.eat("\n");
  return line;
}

function indentHere(p: Parser): number {
  return p.look(blanks)!.length;
}

function readParagraph(p: Parser): string[] {
  const lines: string[] = [];
  while (!p.sees(blankLine) && !p.sees(directive)) lines.push(readLine(p));
  return lines;
}

function paragraph(lines: string[], allowed?: string): PodNode {
  return {
    type: "Pod::Block::Para",
    fields: { contents: parseFormatting(squeeze(lines.join(" ")), allowed) },
  };
}

function readIndentedCode(p: Parser): PodNode {
  const indent = indentHere(p);
  const lines: string[] = [];
  while (!p.atEnd && !p.sees(directive) && (p.sees(blankLine) || indentHere(p) >= indent)) {
    lines.push(readLine(p).slice(indent));
  }
  return { type: "Pod::Block::Code", fields: { contents: [lines.join("\n").trimEnd()] } };
}

function endMarker(name: string): RegExp {
  return new RegExp(`[^\\S\\n]*=end[^\\S\\n]+${name}(?![\\p{L}\\p{Nd}_'-])`, "uy");
}

function readVerbatim(p: Parser, name: string, margin: number): string[] {
  const end = endMarker(name);
  const lines: string[] = [];
  while (!p.atEnd && !(p.sees(end) && (indentHere(p) <= margin || name === "table"))) {
    const indent = Math.min(margin, indentHere(p));
    lines.push(readLine(p).slice(indent));
  }
  readLine(p);
  return lines;
}

function readContents(p: Parser, name: string, margin: number): PodValue[] {
  const end = endMarker(name);
  const contents: PodValue[] = [];
  while (!p.atEnd && !p.sees(end)) {
    if (p.sees(blankLine)) readLine(p);
    else if (p.sees(directive)) {
      p.scan(blanks);
      contents.push(p.nested(() => parsePodBlock(p)));
    } else if (indentHere(p) > margin && takesCode.test(name)) contents.push(readIndentedCode(p));
    else contents.push(paragraph(readParagraph(p), name === "defn" ? "" : undefined));
  }
  readLine(p);
  return contents;
}

function verbatimBlock(p: Parser, name: string, config: PodConfig, lines: string[], from: number): PodNode {
  if (name === "table") {
    const table = parseTable(lines, (reason) => p.report(adHoc(`Table ${reason}`), from));
    return { type: "Pod::Block::Table", fields: { ...table, config, caption: config.get("caption") ?? "" } };
  }
  const text = lines.map((line) => `${line}\n`).join("");
  if (name === "comment") return { type: "Pod::Block::Comment", fields: { config, contents: [text] } };
  if (name === "data") return { type: "Pod::Block::Named", fields: { name, config, contents: [text] } };
  const allow = config.get("allow");
  const allowed = (allow && literalWords(allow)?.join("")) ?? "";
  return {
    type: "Pod::Block::Code",
    fields: { config, contents: lines.flatMap((line) => [...parseFormatting(line, allowed), "\n"]) },
  };
}

function textBlock(name: string, fields: PodNode["fields"]): PodNode {
  const [, kind, level] = /^(head|item)(\d{0,9})$/.exec(name) ?? [];
  if (kind)
    return {
      type: kind === "head" ? "Pod::Heading" : "Pod::Item",
      fields: { level: Number(level || 1), ...fields },
    };
  return name === "defn"
    ? { type: "Pod::Defn", fields }
    : { type: "Pod::Block::Named", fields: { name, ...fields } };
}

/** At the `=` of a directive. Moves to the start of the line after the block. */
export function parsePodBlock(p: Parser): PodNode {
  const from = p.pos++;
  const margin = from - p.source.lastIndexOf("\n", from) - 1;
  const form = p.identifier()!;
  p.scan(blanks);
  const isAbbreviated = form !== "begin" && form !== "for" && form !== "config";
  const name = isAbbreviated ? form : (p.identifier() ?? "");
  const config: PodConfig = isAbbreviated ? new Map() : parseConfig(p);
  if (isAbbreviated && p.scan(/#(?:[^\S\n]+|(?=\n))/y))
    config.set("numbered", coreTerm(p.span(from), "True"));
  if (!isAbbreviated || p.sees(blankLine)) readLine(p);
  if (form === "config") return { type: "Pod::Config", fields: { type: name, config } };
  // Text on the directive's own line belongs to the block, even if it looks like another directive.
  const first = p.source[p.pos - 1] === "\n" || p.atEnd ? [] : [readLine(p)];
  if (verbatimBlocks.has(name)) {
    const lines = form === "begin" ? readVerbatim(p, name, margin) : [...first, ...readParagraph(p)];
    return verbatimBlock(p, name, config, lines, from);
  }
  const fields: PodNode["fields"] = { config };
  if (name === "defn") fields.term = squeeze(first.pop() ?? (p.sees(directive) ? "" : readLine(p)));
  if (form === "begin") return textBlock(name, { ...fields, contents: readContents(p, name, margin) });
  const lines = [...first, ...readParagraph(p)];
  return textBlock(name, {
    ...fields,
    contents: lines.length > 0 ? [paragraph(lines, name === "defn" ? "" : undefined)] : [],
  });
}
