import type { DeclaratorDoc, Span } from "../../ast/index.ts";

export type Documentable = Span & { doc?: DeclaratorDoc };

function joined(first: string | undefined, second: string): string {
  return first ? `${first} ${second}` : second;
}

/** Gives `#|` comments to the next declaration, and `#=` comments to the one before. */
export class DocComments {
  /** Where each Pod block starts. */
  readonly podStarts: number[] = [];
  /** The declarations that have comments, in the order of their first ones. */
  readonly documented = new Set<Documentable>();
  /** What a `#=` comment is now about. */
  latest?: Documentable;
  private leading?: string;
  /** The parser may look ahead over the same whitespace twice. */
  private seen = -1;

  private isNew(position: number): boolean {
    if (position <= this.seen) return false;
    this.seen = position;
    return true;
  }

  addComment(position: number, marker: "|" | "=", content: string): void {
    if (!this.isNew(position)) return;
    const text = content.trim().replace(/\s+/g, " ");
    if (marker === "|") this.leading = joined(this.leading, text);
    else if (this.latest) {
      const doc = (this.latest.doc ??= {});
      doc.trailing = joined(doc.trailing, text);
      this.documented.add(this.latest);
    }
  }

  addPod(position: number): void {
    if (this.isNew(position)) this.podStarts.push(position);
  }

  /** Call it as soon as a declaration is known to start. */
  attach<T extends Documentable>(node: T, takesTrailing = true): T {
    if (this.leading !== undefined) {
      node.doc = { leading: this.leading };
      this.leading = undefined;
      this.documented.add(node);
    }
    if (takesTrailing) this.latest = node;
    return node;
  }
}
