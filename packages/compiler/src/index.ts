// The package's main export. `api.d.ts` is its published description.
import { compileWith } from "@rakujs/compiler/portable.ts";
import * as runtime from "@rakujs/runtime";
import type * as Api from "./api.d.ts";

export const compile: typeof Api.compile = (source, options) => compileWith(runtime, source, options);
