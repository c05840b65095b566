// Reads the runtime's tagged exports. docs/runtime.md describes the tags.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const TAGGED_EXPORT =
  /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*export (?:abstract )?(function\*?|const|class) ([\w$]+)/g;
const TAG = /(?<=^|\s)@(\w+)(?:[ \t]+(?!@\w)(\w*circumfix:<\S+ \S+>|\S+))?/g;
const CLOSERS = { "(": ")", "[": "]", "{": "}", "<": ">" };

/** Splits the parameter list that opens at `start`, and finds the return type after it. */
function readSignature(text, start) {
  const parameters = [];
  const open = [];
  let [from, at] = [start + 1, start];
  do {
    const char = text[at];
    if (char === '"') at = text.indexOf('"', at + 1);
    else if (char in CLOSERS) open.push(CLOSERS[char]);
    else if (char === open.at(-1) && text[at - 1] + char !== "=>") open.pop();
    if (open.length === 0 || (char === "," && open.length === 1)) {
      parameters.push(text.slice(from, at).trim());
      from = at + 1;
    }
    at++;
  } while (open.length > 0 && at < text.length);

  const written = parameters.filter(Boolean);
  const positional = written.filter((parameter) => !/^this\b/.test(parameter));
  const isRequired = (parameter) => !/^\.\.\.|^[\w$]+\?| = /.test(parameter);
  return {
    takesNamed: positional.length < written.length,
    min: positional.filter(isRequired).length,
    max: positional.at(-1)?.startsWith("...") ? Infinity : positional.length,
    returns: /^:\s*([^{]*?)\s*\{/.exec(text.slice(at, at + 200))?.[1] ?? "Item",
  };
}

function definitionsIn(file, text) {
  return [...text.matchAll(TAGGED_EXPORT)].flatMap((match) => {
    const [whole, comment, keyword, name] = match;
    const tags = {};
    for (const [, tag, argument] of comment.matchAll(TAG)) (tags[tag] ??= []).push(argument ?? "");
    if (Object.keys(tags).length === 0) return [];
    const isFunction = keyword.startsWith("function");
    const signature = isFunction ? readSignature(text, text.indexOf("(", match.index + whole.length)) : {};
    return [{ file, name, tags, isFunction, ...signature }];
  });
}

/** The tagged exports under `root`, the `dot.name` calls made there, and what its class tables declare. */
export function readDefinitions(root) {
  const found = { definitions: [], dotCalls: new Set(), tableTraits: new Map() };
  const files = readdirSync(root, { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts") && !/(^|\/)generated\//.test(file));
  for (const file of files.sort()) {
    const text = readFileSync(join(root, file), "utf8");
    found.definitions.push(...definitionsIn(file, text));
    for (const [, name] of text.matchAll(/\bdot\.(?!ts\b)(\w+)/g)) found.dotCalls.add(name);
    for (const [, name, trait] of text.matchAll(
      /"?([\w-]+)"?: (?:\/\* @__PURE__ \*\/ )?(raw|suspending)\(/g,
    )) {
      found.tableTraits.set(name, { ...found.tableTraits.get(name), [trait]: true });
    }
  }
  return found;
}
