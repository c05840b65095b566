import { syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap, type ViewUpdate } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import { EXAMPLES } from "./examples.ts";
import { javascript, raku } from "./highlighting.ts";
import { Job } from "./job.ts";
import { mappedRanges, showMappedRanges } from "./mapped-ranges.ts";
import type { Compiled, Stream } from "./messages.ts";
import { fragmentFor, sourceIn } from "./share-link.ts";

const TYPING_PAUSE_MS = 300;

const element = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const [output, status, stopButton] = [
  element("output"),
  element("status"),
  element<HTMLButtonElement>("stop"),
];
const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];

function editorIn(id: string, label: string, ...extensions: Extension[]): EditorView {
  const common = [basicSetup, syntaxHighlighting(classHighlighter)];
  const labelled = EditorView.contentAttributes.of({ "aria-label": label });
  return new EditorView({ parent: element(id), extensions: [common, labelled, extensions] });
}

const readOnly = [javascript, EditorState.readOnly.of(true)];
const javascriptView = editorIn("javascript", "Generated JavaScript", readOnly, mappedRanges);
const declarationsView = editorIn("declarations", "Generated declarations", readOnly);
const editor = editorIn(
  "source",
  "Raku source",
  raku,
  lintGutter(),
  EditorView.lineWrapping,
  EditorView.updateListener.of(onEdit),
  Prec.highest(keymap.of([{ key: "Mod-Enter", run }])),
);

let mappings = "";
let typing: ReturnType<typeof setTimeout> | undefined;
/** Compiling runs BEGIN blocks, so someone else's program is not even compiled until Run is pressed. */
let awaitingRun = false;
let startedAt = 0;

const checker = new Job((reply) => reply.kind === "compiled" && showCompiled(reply.result));
const runner = new Job((reply) => {
  if (reply.kind === "output") print(reply.text, reply.stream);
  else if (reply.kind === "finished") finish(`Finished in ${Math.round(performance.now() - startedAt)} ms.`);
});

function replaceText(view: EditorView, text: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}

function showCompiled({ code, map, declarations, diagnostics }: Compiled): void {
  const within = (offset: number): number => Math.min(offset, editor.state.doc.length);
  const marks = diagnostics.map(({ start, end, severity, message }) => ({
    from: within(start),
    to: within(end),
    severity,
    message,
  }));
  editor.dispatch(setDiagnostics(editor.state, marks));
  if (code === undefined) return;
  mappings = map?.mappings ?? "";
  replaceText(javascriptView, code);
  replaceText(declarationsView, declarations ?? "");
  showMappedRanges(editor.state, javascriptView, mappings);
}

function check(): void {
  if (!awaitingRun) checker.start({ source: editor.state.doc.toString(), run: false });
}

function onEdit({ docChanged, selectionSet, state }: ViewUpdate): void {
  if (docChanged) {
    mappings = "";
    clearTimeout(typing);
    typing = setTimeout(check, TYPING_PAUSE_MS);
  }
  if (docChanged || selectionSet) showMappedRanges(state, javascriptView, mappings);
}

function print(text: string, stream: Stream): void {
  const last = output.lastElementChild;
  if (last?.className === stream) last.append(text);
  else output.append(Object.assign(document.createElement("span"), { className: stream, textContent: text }));
}

function finish(message: string): void {
  stopButton.disabled = true;
  status.textContent = message;
}

function run(): boolean {
  if (awaitingRun) setTimeout(check);
  awaitingRun = false;
  selectTab(tabs[0]);
  output.replaceChildren();
  status.textContent = "Running…";
  stopButton.disabled = false;
  startedAt = performance.now();
  runner.start({ source: editor.state.doc.toString(), run: true });
  return true;
}

function selectTab(chosen: HTMLElement): void {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    element(tab.getAttribute("aria-controls")!).hidden = tab !== chosen;
  }
  showMappedRanges(editor.state, javascriptView, mappings);
}

function load(source: string, { shared = false, note = "Press Run, or Ctrl+Enter." } = {}): void {
  runner.stop();
  checker.stop();
  awaitingRun = shared;
  replaceText(editor, source);
  showCompiled({ code: "", diagnostics: [] });
  output.replaceChildren();
  finish(note);
}

function loadFromLink(): void {
  const [example] = Object.values(EXAMPLES);
  try {
    const shared = sourceIn(location.hash);
    if (shared === undefined) load(example);
    else load(shared, { shared: true, note: "This program came from a link. Read it, then press Run." });
  } catch {
    load(example, { note: "The link is damaged, so here is an example instead." });
  }
}

async function share(): Promise<void> {
  history.replaceState(null, "", fragmentFor(editor.state.doc.toString()));
  status.textContent = "The address bar now holds a link to this program.";
  // A browser may refuse the clipboard; the address bar still has the link.
  await navigator.clipboard?.writeText(location.href).then(
    () => (status.textContent = "Copied a link to this program."),
    () => {},
  );
}

const examples = element<HTMLSelectElement>("examples");
examples.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
examples.onchange = () => load(EXAMPLES[examples.value]);
for (const tab of tabs) tab.onclick = () => selectTab(tab);
element("run").onclick = run;
element("share").onclick = share;
stopButton.onclick = () => {
  runner.stop();
  finish("Stopped.");
};
addEventListener("hashchange", loadFromLink);
loadFromLink();
