import { toDouble } from "../protocols/numeric.ts";
import { Num } from "../values/number.ts";
import type { Value } from "../values/value.ts";

/** @sub nqp::add_n */
export function nqpAddN(a: Value, b: Value): Num {
  return new Num(toDouble(a) + toDouble(b));
}

/** @sub nqp::sub_n */
export function nqpSubN(a: Value, b: Value): Num {
  return new Num(toDouble(a) - toDouble(b));
}

/** @sub nqp::mul_n */
export function nqpMulN(a: Value, b: Value): Num {
  return new Num(toDouble(a) * toDouble(b));
}

/** @sub nqp::div_n */
export function nqpDivN(a: Value, b: Value): Num {
  return new Num(toDouble(a) / toDouble(b));
}

/** @sub nqp::pow_n */
export function nqpPowN(a: Value, b: Value): Num {
  return new Num(toDouble(a) ** toDouble(b));
}

/** @sub nqp::abs_n */
export function nqpAbsN(a: Value): Num {
  return new Num(Math.abs(toDouble(a)));
}

/** @sub nqp::sqrt_n */
export function nqpSqrtN(a: Value): Num {
  return new Num(Math.sqrt(toDouble(a)));
}

/** @sub nqp::floor_n */
export function nqpFloorN(a: Value): Num {
  return new Num(Math.floor(toDouble(a)));
}

/** @sub nqp::ceil_n */
export function nqpCeilN(a: Value): Num {
  return new Num(Math.ceil(toDouble(a)));
}

/** @sub nqp::exp_n */
export function nqpExpN(a: Value): Num {
  return new Num(Math.exp(toDouble(a)));
}

/** @sub nqp::log_n */
export function nqpLogN(a: Value): Num {
  return new Num(Math.log(toDouble(a)));
}

/** @sub nqp::sin_n */
export function nqpSinN(a: Value): Num {
  return new Num(Math.sin(toDouble(a)));
}

/** @sub nqp::cos_n */
export function nqpCosN(a: Value): Num {
  return new Num(Math.cos(toDouble(a)));
}

/** @sub nqp::tan_n */
export function nqpTanN(a: Value): Num {
  return new Num(Math.tan(toDouble(a)));
}

/** @sub nqp::asin_n */
export function nqpAsinN(a: Value): Num {
  return new Num(Math.asin(toDouble(a)));
}

/** @sub nqp::acos_n */
export function nqpAcosN(a: Value): Num {
  return new Num(Math.acos(toDouble(a)));
}

/** @sub nqp::atan_n */
export function nqpAtanN(a: Value): Num {
  return new Num(Math.atan(toDouble(a)));
}

/** @sub nqp::iseq_n */
export function nqpIseqN(a: Value, b: Value): number {
  return Number(toDouble(a) === toDouble(b));
}

/** @sub nqp::isne_n */
export function nqpIsneN(a: Value, b: Value): number {
  return Number(toDouble(a) !== toDouble(b));
}

/** @sub nqp::islt_n */
export function nqpIsltN(a: Value, b: Value): number {
  return Number(toDouble(a) < toDouble(b));
}

/** @sub nqp::isle_n */
export function nqpIsleN(a: Value, b: Value): number {
  return Number(toDouble(a) <= toDouble(b));
}

/** @sub nqp::isgt_n */
export function nqpIsgtN(a: Value, b: Value): number {
  return Number(toDouble(a) > toDouble(b));
}

/** @sub nqp::isge_n */
export function nqpIsgeN(a: Value, b: Value): number {
  return Number(toDouble(a) >= toDouble(b));
}

/** @sub nqp::neg_n */
export function nqpNegN(a: Value): Num {
  return new Num(-toDouble(a));
}

/** @sub nqp::cmp_n */
export function nqpCmpN(a: Value, b: Value): number {
  return Number(toDouble(a) > toDouble(b)) - Number(toDouble(a) < toDouble(b));
}

/** @sub nqp::isnanorinf */
export function nqpIsnanorinf(a: Value): number {
  return Number(!Number.isFinite(toDouble(a)));
}

/** @sub nqp::inf */
export function nqpInf(): Num {
  return new Num(Infinity);
}

/** @sub nqp::neginf */
export function nqpNeginf(): Num {
  return new Num(-Infinity);
}

/** @sub nqp::nan */
export function nqpNan(): Num {
  return new Num(NaN);
}

/** @sub nqp::rand_n */
export function nqpRandN(limit: Value): Num {
  return new Num(Math.random() * toDouble(limit));
}

/** @sub nqp::time_n */
export function nqpTimeN(): Num {
  return new Num(Date.now() / 1000);
}

/** @sub nqp::time */
export function nqpTime(): bigint {
  return BigInt(Date.now()) * 1000000n;
}

/** @sub nqp::unbox_n @sub nqp::box_n @sub nqp::p6box_n @sub nqp::tonum_I @sub nqp::coerce_in @sub nqp::coerce_sn */
export function nqpUnboxN(a: Value, _type?: Value): Num {
  return new Num(toDouble(a));
}
