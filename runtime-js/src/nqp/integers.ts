// The `_i` ops wrap at 64 bits; the `_I` ops do not, and take a result type that only Int has a use for.
import { bitAnd, bitNot, bitOr, bitXor, shiftLeft, shiftRight } from "../numbers/bitwise.ts";
import { gcd, intDivide, lcm, modulo } from "../numbers/division.ts";
import { absInt, addInts, compareInts, multiplyInts, negateInt, subtractInts } from "../numbers/integer.ts";
import { power } from "../numbers/arithmetic.ts";
import { toInt } from "../protocols/numeric.ts";
import { normalizeInt } from "../values/number.ts";
import type { Int, Value } from "../values/value.ts";

function wrapped(value: Value): Int {
  const int = toInt(value);
  return typeof int === "number" ? int : normalizeInt(BigInt.asIntN(64, int));
}

/** @sub nqp::add_i */
export function nqpAddI(a: Value, b: Value): Int {
  return wrapped(addInts(toInt(a), toInt(b)));
}

/** @sub nqp::add_I */
export function nqpAddBig(a: Value, b: Value, _type: Value): Value {
  return addInts(toInt(a), toInt(b));
}

/** @sub nqp::sub_i */
export function nqpSubI(a: Value, b: Value): Int {
  return wrapped(subtractInts(toInt(a), toInt(b)));
}

/** @sub nqp::sub_I */
export function nqpSubBig(a: Value, b: Value, _type: Value): Value {
  return subtractInts(toInt(a), toInt(b));
}

/** @sub nqp::mul_i */
export function nqpMulI(a: Value, b: Value): Int {
  return wrapped(multiplyInts(toInt(a), toInt(b)));
}

/** @sub nqp::mul_I */
export function nqpMulBig(a: Value, b: Value, _type: Value): Value {
  return multiplyInts(toInt(a), toInt(b));
}

/** @sub nqp::div_i */
export function nqpDivI(a: Value, b: Value): Int {
  return wrapped(intDivide(toInt(a), toInt(b)));
}

/** @sub nqp::div_I */
export function nqpDivBig(a: Value, b: Value, _type: Value): Value {
  return intDivide(toInt(a), toInt(b));
}

/** @sub nqp::gcd_i */
export function nqpGcdI(a: Value, b: Value): Int {
  return wrapped(gcd(toInt(a), toInt(b)));
}

/** @sub nqp::gcd_I */
export function nqpGcdBig(a: Value, b: Value, _type: Value): Value {
  return gcd(toInt(a), toInt(b));
}

/** @sub nqp::lcm_i */
export function nqpLcmI(a: Value, b: Value): Int {
  return wrapped(lcm(toInt(a), toInt(b)));
}

/** @sub nqp::lcm_I */
export function nqpLcmBig(a: Value, b: Value, _type: Value): Value {
  return lcm(toInt(a), toInt(b));
}

/** @sub nqp::bitand_i */
export function nqpBitandI(a: Value, b: Value): Int {
  return wrapped(bitAnd(toInt(a), toInt(b)));
}

/** @sub nqp::bitand_I */
export function nqpBitandBig(a: Value, b: Value, _type: Value): Value {
  return bitAnd(toInt(a), toInt(b));
}

/** @sub nqp::bitor_i */
export function nqpBitorI(a: Value, b: Value): Int {
  return wrapped(bitOr(toInt(a), toInt(b)));
}

/** @sub nqp::bitor_I */
export function nqpBitorBig(a: Value, b: Value, _type: Value): Value {
  return bitOr(toInt(a), toInt(b));
}

/** @sub nqp::bitxor_i */
export function nqpBitxorI(a: Value, b: Value): Int {
  return wrapped(bitXor(toInt(a), toInt(b)));
}

/** @sub nqp::bitxor_I */
export function nqpBitxorBig(a: Value, b: Value, _type: Value): Value {
  return bitXor(toInt(a), toInt(b));
}

/** @sub nqp::bitshiftl_i */
export function nqpBitshiftlI(a: Value, b: Value): Int {
  return wrapped(shiftLeft(toInt(a), toInt(b)));
}

/** @sub nqp::bitshiftl_I */
export function nqpBitshiftlBig(a: Value, b: Value, _type: Value): Value {
  return shiftLeft(toInt(a), toInt(b));
}

/** @sub nqp::bitshiftr_i */
export function nqpBitshiftrI(a: Value, b: Value): Int {
  return wrapped(shiftRight(toInt(a), toInt(b)));
}

/** @sub nqp::bitshiftr_I */
export function nqpBitshiftrBig(a: Value, b: Value, _type: Value): Value {
  return shiftRight(toInt(a), toInt(b));
}

/** @sub nqp::iseq_i @sub nqp::iseq_I */
export function nqpIseqI(a: Value, b: Value): number {
  return Number(toInt(a) === toInt(b));
}

/** @sub nqp::isne_i @sub nqp::isne_I */
export function nqpIsneI(a: Value, b: Value): number {
  return Number(toInt(a) !== toInt(b));
}

/** @sub nqp::islt_i @sub nqp::islt_I */
export function nqpIsltI(a: Value, b: Value): number {
  return Number(toInt(a) < toInt(b));
}

/** @sub nqp::isle_i @sub nqp::isle_I */
export function nqpIsleI(a: Value, b: Value): number {
  return Number(toInt(a) <= toInt(b));
}

/** @sub nqp::isgt_i @sub nqp::isgt_I */
export function nqpIsgtI(a: Value, b: Value): number {
  return Number(toInt(a) > toInt(b));
}

/** @sub nqp::isge_i @sub nqp::isge_I */
export function nqpIsgeI(a: Value, b: Value): number {
  return Number(toInt(a) >= toInt(b));
}

/** @sub nqp::mod_i */
export function nqpModI(a: Value, b: Value): Int {
  const rest = toInt(modulo(absInt(toInt(a)), absInt(toInt(b))));
  return toInt(a) < 0 ? negateInt(rest) : rest;
}

/** @sub nqp::mod_I */
export function nqpModBig(a: Value, b: Value, _type: Value): Value {
  return modulo(toInt(a), toInt(b));
}

/** @sub nqp::pow_i */
export function nqpPowI(a: Value, b: Value): Int {
  return wrapped(power(toInt(a), toInt(b)));
}

/** @sub nqp::pow_I */
export function nqpPowBig(a: Value, b: Value, ..._types: Value[]): Value {
  return power(toInt(a), toInt(b));
}

/** @sub nqp::neg_i @sub nqp::neg_I */
export function nqpNegI(a: Value, _type?: Value): Int {
  return negateInt(toInt(a));
}

/** @sub nqp::abs_i @sub nqp::abs_I */
export function nqpAbsI(a: Value, _type?: Value): Int {
  return absInt(toInt(a));
}

/** @sub nqp::bitneg_i @sub nqp::bitneg_I */
export function nqpBitnegI(a: Value, _type?: Value): Int {
  return bitNot(toInt(a));
}

/** @sub nqp::not_i */
export function nqpNotI(a: Value): number {
  return Number(toInt(a) === 0);
}

/** @sub nqp::cmp_i @sub nqp::cmp_I */
export function nqpCmpI(a: Value, b: Value): number {
  return Math.sign(compareInts(toInt(a), toInt(b)));
}

/** @sub nqp::isbig_I */
export function nqpIsbigBig(a: Value): number {
  return Number(absInt(toInt(a)) > 0x7fffffff);
}

/** @sub nqp::unbox_i @sub nqp::unbox_u @sub nqp::coerce_si */
export function nqpUnboxI(a: Value): Int {
  return wrapped(a);
}

/** @sub nqp::box_i @sub nqp::box_u @sub nqp::p6box_i @sub nqp::fromstr_I @sub nqp::fromnum_I @sub nqp::coerce_ni */
export function nqpBoxI(a: Value, _type?: Value): Int {
  return toInt(a);
}
