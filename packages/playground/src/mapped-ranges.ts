// Highlights the JavaScript that the selected Raku became.
import { type EditorState, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { decode } from "@jridgewell/sourcemap-codec";

const setHighlights = StateEffect.define<DecorationSet>();
const highlight = Decoration.mark({ class: "mapped" });

export const mappedRanges = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setHighlights))?.value ?? (docChanged ? Decoration.none : old),
  provide: (field) => EditorView.decorations.from(field),
});

function rangesFor({ doc, selection }: EditorState, generated: Text, mappings: string) {
  const { from, to } = selection.main.empty ? doc.lineAt(selection.main.head) : selection.main;
  return decode(mappings).flatMap((segments, index) =>
    segments.flatMap(([column, , sourceLine, sourceColumn = 0], at) => {
      if (sourceLine === undefined || sourceLine >= doc.lines) return [];
      const origin = doc.line(sourceLine + 1).from + sourceColumn;
      const line = generated.line(index + 1);
      const end = segments[at + 1]?.[0] ?? line.length;
      const selected = origin >= from && origin < to && end > column;
      return selected ? [highlight.range(line.from + column, line.from + end)] : [];
    }),
  );
}

export function showMappedRanges(source: EditorState, view: EditorView, mappings: string): void {
  const ranges = rangesFor(source, view.state.doc, mappings);
  const scroll = ranges.slice(0, 1).map(({ from }) => EditorView.scrollIntoView(from, { yMargin: 60 }));
  view.dispatch({ effects: [setHighlights.of(Decoration.set(ranges)), ...scroll] });
}
