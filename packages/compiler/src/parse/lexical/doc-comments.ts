import type * as ast from "../../ast/index.ts";
import type { Frame, Parser } from "../parser.ts";

export type Documentable = ast.Declaration | ast.Parameter | ast.Block;

function joined(first: string | undefined, second: string): string {
  return first ? `${first} ${second}` : second;
}

/** Gives `#|` comments to the next declaration, and `#=` comments to the one before. */
export class DocComments {
  /** Where each Pod block starts. */
  readonly podStarts: number[] = [];
  /** The declarations that have comments, in the order of their first ones. */
  readonly documented = new Set<Documentable>();
  /** The frame that each declaration stands in. */
  readonly homes = new Map<Documentable, Frame>();
  /** What a `#=` comment is now about. */
  latest?: Documentable;
  private leading?: string;
  /** The parser may look ahead over the same whitespace twice. */
  private seen = -1;

  constructor(private readonly p: Parser) {}

  private docOf(node: Documentable): ast.DeclaratorDoc {
    this.documented.add(node);
    return (node.doc ??= {
      id: `${this.p.options.file.replace(/.*[/\\]/, "")}:${this.p.source.length}:${node.from}`,
    });
  }

  private isNew(position: number): boolean {
    if (position <= this.seen) return false;
    this.seen = position;
    return true;
  }

  addComment(position: number, marker: "|" | "=", content: string): void {
    if (!this.isNew(position)) return;
    const text = content.trim().replace(/\s+/g, " ");
    if (text === "") return;
    if (marker === "|") this.leading = joined(this.leading, text);
    else if (this.latest) {
      const doc = this.docOf(this.latest);
      doc.trailing = joined(doc.trailing, text);
    }
  }

  addPod(position: number): void {
    if (this.isNew(position)) this.podStarts.push(position);
  }

  /** Call it as soon as a declaration is known to start. */
  attach<T extends Documentable>(node: T, takesTrailing = true): T {
    if (this.leading !== undefined) {
      this.docOf(node).leading = this.leading;
      this.leading = undefined;
    }
    this.homes.set(node, this.p.frame);
    if (takesTrailing) this.latest = node;
    return node;
  }
}
