export function characterNamed(name: string): string | undefined {
  return name === "SPACE" ? " " : undefined;
}
