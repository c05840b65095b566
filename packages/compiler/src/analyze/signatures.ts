import type { Parameter, Signature } from "../ast/index.ts";

export function isPositional(parameter: Parameter): boolean {
  return parameter.names.length === 0 && !(parameter.slurpy && parameter.sigil === "%");
}

/** The least and the most positionals that a signature takes, not counting an implicit invocant. */
export function arityOf(signature: Signature | undefined): { min: number; max: number } {
  const positionals = signature?.parameters.filter(isPositional) ?? [];
  return {
    min: positionals.filter(({ optional, slurpy }) => !optional && !slurpy).length,
    max: positionals.some(({ slurpy }) => slurpy) ? Infinity : positionals.length,
  };
}

/** How much of its argument a parameter can observe. */
export function argumentMode(parameter: Parameter): "value" | "item" | "container" {
  if (parameter.invocant) return "value";
  if (parameter.mode === "rw" || parameter.mode === "raw" || parameter.slurpy === "capture")
    return "container";
  return parameter.slurpy && isPositional(parameter) ? "item" : "value";
}

export function wantsItems(signature: Signature | undefined): boolean {
  return signature?.parameters.some((each) => isPositional(each) && argumentMode(each) !== "value") ?? false;
}
