/** Writes to `$*ERR`. */
export function printError(text: string): void {
  process.stderr.write(text);
}
