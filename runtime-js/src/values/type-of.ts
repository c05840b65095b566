import * as types from "./core-types.ts";
import { Type } from "./object.ts";
import type { Code, Value } from "./value.ts";

/** @helper */
export function typeOf(value: Value): Type {
  if (typeof value === "object") return value.type;
  if (typeof value === "string") return types.StrType;
  if (typeof value === "function") return value.type ?? typeOfCode(value);
  return typeof value === "boolean" ? types.BoolType : types.IntType;
}

function typeOfCode(code: Code): Type {
  switch (code.info?.kind) {
    case "Block":
      return types.BlockType;
    case "WhateverCode":
      return types.WhateverCodeType;
    case "Method":
      return types.MethodType;
    case "Submethod":
      return types.SubmethodType;
    case "Regex":
      return types.RegexType;
    default:
      return types.SubType;
  }
}

/** `.DEFINITE`: false only for a type object. @helper */
export function isConcrete(value: Value): boolean {
  return !(value instanceof Type);
}
