// A shared program is in the URL's fragment, so it never reaches a server.
const KEY = "code";

export function fragmentFor(source: string): string {
  const binary = Array.from(new TextEncoder().encode(source), (byte) => String.fromCharCode(byte)).join("");
  return `#${KEY}=${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** The program in a fragment, if there is one. It throws when the link is damaged. */
export function sourceIn(fragment: string): string | undefined {
  const encoded = new URLSearchParams(fragment.slice(1)).get(KEY);
  if (encoded === null) return undefined;
  const binary = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  return new TextDecoder("utf-8", { fatal: true }).decode(
    Uint8Array.from(binary, (char) => char.charCodeAt(0)),
  );
}
