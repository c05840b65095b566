import { callable, flattenArguments, Flattened } from "../dispatch/arguments.ts";
import { candidatesFor } from "../dispatch/multi.ts";
import { str } from "../protocols/coerce.ts";
import { warning } from "../control/warn.ts";
import { GLOBAL } from "../units/stash.ts";
import { applyCode, arityOf, code, type CodeInfo, countOf, raw } from "../values/code.ts";
import { Mu, Nil } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { WHATEVER } from "../values/whatever.ts";
import { isPositionalParameter } from "../dispatch/candidates.ts";
import { captureOf } from "./bind.ts";
import { countValue, Signature } from "./introspection.ts";
import { signatureText } from "./text.ts";

function infoOf(self: Code): CodeInfo {
  return self.info ?? { kind: "Sub", arity: arityOf(self), count: countOf(self) };
}

/** @method Code.name */
export function codeName(self: Code): string {
  return self.info?.name ?? "";
}

/** @method Code.set_name */
export function setName(self: Code, name: Value): Value {
  self.info = { ...infoOf(self), name: str(name) };
  return name;
}

/** @method Code.arity */
export function codeArity(self: Code): number {
  return arityOf(self);
}

/** @method Code.count */
export function codeCount(self: Code): Value {
  return countValue(countOf(self));
}

const signatures = /* @__PURE__ */ new WeakMap<Code, Signature>();

/** @method Code.signature */
export function signature(self: Code): Signature {
  if (!signatures.has(self)) signatures.set(self, new Signature(infoOf(self)));
  return signatures.get(self) as Signature;
}

/** @method Code.returns @method Code.of */
export function returnType(self: Code): Value {
  return self.info?.signature?.().returns ?? Mu;
}

/** @method Code.package */
export function codePackage(self: Code): Value {
  const { info } = self.info?.proto ?? self.info?.candidates?.[0] ?? self;
  return info?.package ?? info?.signature?.().package ?? GLOBAL;
}

/** @method Code.file */
export function codeFile(self: Code): Value {
  return self.info?.file ?? Nil;
}

/** @method Code.line */
export function codeLine(self: Code): Value {
  return self.info?.line ?? Nil;
}

/** @method Code.rw */
export function isRw(self: Code): boolean {
  return self.info?.rw === true || self.ref !== undefined;
}

/** @method Code.multi */
export function isMulti(self: Code): boolean {
  return self.info?.multi === true;
}

/** @method Code.is_dispatcher */
export function isDispatcher(self: Code): boolean {
  return self.info?.candidates !== undefined;
}

/** @method Code.candidates @method Code.dispatchees */
export function candidates(self: Code): RakuList {
  return new RakuList([...(self.info?.candidates ?? [self])]);
}

/** @method Code.cando */
export function cando(self: Code, capture: Value): RakuList {
  const { named, positionals } = captureOf(capture);
  return new RakuList(candidatesFor(self, named, positionals));
}

/** @method Code.ACCEPTS */
export function codeAccepts(self: Code, topic: Value): Item {
  return countOf(self) > 0 ? self(topic) : self();
}

/** @method Code.CALL-ME @raw */
export function callCode(this: Nameds, self: Code, ...args: Item[]): Item {
  return applyCode(self, this, args);
}

/** @method Code.raku */
export function codeRaku(self: Code): string {
  const { kind, name, signature: described } = infoOf(self);
  if (kind === "WhateverCode") return "WhateverCode.new";
  const parameters = described ? signatureText(described()) : "";
  const body = `{ #\`(${typeOf(self).name}) ... }`;
  if (kind === "Block") return `-> ${described ? parameters : ";; $_? is raw"} ${body}`;
  return [kind.toLowerCase(), name, parameters && `(${parameters})`, body].filter(Boolean).join(" ");
}

/** @method Code.gist */
export function codeGist(self: Code): string {
  const { kind, name } = infoOf(self);
  if (kind === "Block" || kind === "WhateverCode") return codeRaku(self);
  return kind === "Sub" ? (name ? `&${name}` : "sub { }") : (name ?? "<anon>");
}

/** @method Code.Str */
export function codeStr(self: Code): string {
  warning(`${typeOf(self).name} object coerced to string (please use .gist or .raku to do that)`);
  return codeName(self);
}

/** Its `state` variables are shared with the original. @method Code.clone */
export function cloneCode(self: Code): Code {
  const copy = function (this: Nameds, ...args: Item[]): Item {
    return Reflect.apply(self, this, args);
  };
  return Object.assign(Object.setPrototypeOf(copy, Object.getPrototypeOf(self)), self);
}

/** A `*` leaves that positional open. @method Code.assuming @raw */
export function assuming(this: Nameds, self: Code, ...fixed: Item[]): Code {
  const primed = this ?? {};
  const isOpen = (index: number): boolean => index >= fixed.length || fixed[index] === WHATEVER;
  const taken = fixed.filter((_, index) => !isOpen(index)).length;
  const { name, arity, count, signature: described } = infoOf(self);
  const call = function (this: Nameds, ...args: Item[]): Item {
    const all = [...fixed.flatMap((each, index) => (isOpen(index) ? args.splice(0, 1) : [each])), ...args];
    return applyCode(self, this || Object.keys(primed).length > 0 ? { ...primed, ...this } : undefined, all);
  };
  return code(raw(call), {
    kind: "Sub",
    name: `assumed.${name ?? ""}`,
    arity: Math.max(0, arity - taken),
    count: count - taken,
    signature:
      described &&
      (() => {
        const whole = described();
        const parameters = whole.parameters.flatMap((each, index) => {
          if (isPositionalParameter(each)) return each.slurpy || isOpen(index) ? [each] : [];
          const value = each.names?.map((key) => primed[`$${key}`]).find((given) => given !== undefined);
          return [
            value === undefined ? each : { ...each, optional: true, hasDefault: true, default: () => value },
          ];
        });
        return { ...whole, parameters };
      }),
  });
}

export const SAME: Code = /* @__PURE__ */ code((value: Item) => value, { kind: "Block", arity: 1, count: 1 });

/** @sub infix:<o> @sub infix:<∘> @identity SAME */
export function compose(left: Value, right: Value = SAME): Code {
  const [outer, inner] = [callable(left), callable(right)];
  const composed = function (this: Nameds, ...args: Item[]): Item {
    const middle = applyCode(inner, this, args);
    if (countOf(outer) <= 1) return applyCode(outer, undefined, [middle]);
    const { named, positionals } = flattenArguments([new Flattened(val(middle))]);
    return applyCode(outer, named, positionals);
  };
  return code(raw(composed), { kind: "Block", arity: arityOf(inner), count: countOf(inner) });
}

/** The Parameter that a trait is applied to. Counting from the end skips an implicit invocant. @helper */
export function parameterFromEnd(routine: Code, offset: number): Value {
  const written = routine.info?.signature?.().parameters.length ?? 0;
  return signature(routine).parameters[written - offset];
}
