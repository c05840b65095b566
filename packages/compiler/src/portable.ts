// `rakujs/eval`: the compiler as one module that imports nothing. Its callers hand it the runtime.
export { compileWith } from "./compile.ts";
export { installCompiler } from "./install.ts";
