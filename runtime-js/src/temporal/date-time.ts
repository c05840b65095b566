import { compareNumbers } from "../compare/numeric.ts";
import { findDynamic } from "../control/dynamic-variables.ts";
import { throwError, throwException } from "../errors/throw.ts";
import { add, divide, multiply, subtract } from "../numbers/arithmetic.ts";
import { narrow } from "../numbers/convert.ts";
import { formatFraction, realStr } from "../numbers/format.ts";
import type { ArithmeticSymbol, OperatorHooks } from "../numbers/hooks.ts";
import { addInts, floorDivide, floorModulo, multiplyInts, subtractInts } from "../numbers/integer.ts";
import { outOfBounds } from "../numbers/limits.ts";
import { noCandidate, toReal } from "../numbers/operands.ts";
import { floor } from "../numbers/rounding.ts";
import * as dot from "../generated/dot.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { toIndex, toInt } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { coreClass } from "../values/core-class.ts";
import { Rat } from "../values/number.ts";
import type { Type } from "../values/object.ts";
import { isNumeric, isStr } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Int, Named, Value } from "../values/value.ts";
import { civilDate, type CivilDate, DAY_SECONDS, DAYCOUNT_1970, leapSecondEnds } from "./calendar.ts";
import { DateType, RakuDate } from "./date.ts";
import {
  asInstanceOf,
  checkedDate,
  checkRange,
  Dateish,
  dateishMethods,
  DateishType,
  dateParts,
  invalidFormat,
  monthLength,
  movedDate,
  singular,
  truncatedDate,
  twoDigits,
} from "./dateish.ts";
import { Duration, Instant, instantFromPosix, now, secondsOf } from "./instant.ts";

export class DateTime extends Dateish implements OperatorHooks {
  hour: number;
  minute: number;
  second: Value;
  /** Seconds east of UTC. */
  timezone: number;

  constructor(date: CivilDate, hour: number, minute: number, second: Value, timezone: number) {
    super(date);
    this.hour = hour;
    this.minute = minute;
    this.second = second;
    this.timezone = timezone;
  }

  get type(): Type {
    return DateTimeType;
  }

  get inLeapSecond(): boolean {
    return compareNumbers(this.second, 60) >= 0;
  }

  /** The POSIX time at which its minute began. */
  get minuteStart(): Int {
    const days = multiplyInts(subtractInts(this.daycount, DAYCOUNT_1970), DAY_SECONDS);
    return addInts(days, this.hour * 3600 + this.minute * 60 - this.timezone);
  }

  get minuteHasLeapSecond(): boolean {
    return leapSecondEnds().includes(Number(this.minuteStart) + 60);
  }

  get instant(): Instant {
    return instantFromPosix(add(this.minuteStart, this.second), this.inLeapSecond);
  }

  /** This one, with the date and time of `other`. */
  showing({ date, hour, minute, second, timezone }: DateTime): this {
    return this.with({ date, hour, minute, second, timezone } as Partial<this>);
  }

  isoText(): string {
    const { hour, minute, timezone } = this;
    const second = secondsOf(this.second);
    const text = formatFraction(second, second.denominator === 1 ? 0 : 6).replace(/^\d\b/, "0$&");
    const minutes = Math.trunc(Math.abs(timezone) / 60);
    const zone = `${timezone < 0 ? "-" : "+"}${twoDigits(Math.trunc(minutes / 60))}:${twoDigits(minutes % 60)}`;
    return `${dateParts(this.date).join("-")}T${twoDigits(hour)}:${twoDigits(minute)}:${text}${timezone ? zone : "Z"}`;
  }

  moved(unit: string, amount: Value): DateTime {
    const { timezone, second } = this;
    if (unit === "second") return this.showing(atInstant(add(this.instant, amount) as Instant, timezone));
    const result =
      unit === "minute" || unit === "hour"
        ? this.showing(
            atPosix(add(this.minuteStart, multiply(toInt(amount), unit === "hour" ? 3600 : 60)), timezone),
          )
        : this.with({ date: movedDate(this, unit, amount) });
    result.second = this.inLeapSecond && !result.minuteHasLeapSecond ? subtract(second, 1) : second;
    return result;
  }

  inTimezone(timezone: number): DateTime {
    return this.showing(atInstant(this.instant, timezone));
  }

  takeOperator(symbol: ArithmeticSymbol, left: Value, right: Value): Value | undefined {
    const other = left === this ? right : left;
    if (symbol === "+" && other instanceof Duration) return this.moved("second", other);
    if (symbol !== "-" || left !== this) return undefined;
    if (other instanceof DateTime) return subtract(this.instant, other.instant);
    return other instanceof Duration ? this.moved("second", other.negated()) : undefined;
  }

  compareTo(other: Value): number | undefined {
    return other instanceof DateTime ? compareNumbers(this.instant, other.instant) : undefined;
  }

  equivalent(other: Value): boolean {
    return this.compareTo(other) === 0 && this.timezone === (other as DateTime).timezone;
  }
}

function atPosix(posix: Value, timezone: number): DateTime {
  const local = add(toReal(posix), timezone);
  const minutes = floorDivide(toInt(floor(local)), 60);
  const inDay = floorModulo(minutes, 1440) as number;
  const date = civilDate(addInts(floorDivide(minutes, 1440), DAYCOUNT_1970));
  return new DateTime(
    date,
    Math.floor(inDay / 60),
    inDay % 60,
    narrow(subtract(local, multiplyInts(minutes, 60))),
    timezone,
  );
}

export function atInstant(instant: Instant, timezone: number): DateTime {
  const [posix, isLeapSecond] = instant.toPosix();
  const result = atPosix(subtract(posix, +isLeapSecond), timezone);
  result.second = add(result.second, +isLeapSecond);
  return result;
}

/** @dynamic $*TZ */
export function systemOffset(): number {
  return 0 - new Date().getTimezoneOffset() * 60;
}

export function localOffset(): number {
  return toIndex(val(findDynamic("$*TZ", systemOffset) ?? 0));
}

function checked(date: CivilDate, hour: Value, minute: Value, secondValue: Value, timezone: Value): DateTime {
  const second = toReal(secondValue);
  const result = new DateTime(
    date,
    checkRange("Hour", toIndex(hour), 0, 23),
    checkRange("Minute", toIndex(minute), 0, 59),
    second,
    toIndex(timezone),
  );
  const limit = result.inLeapSecond && result.minuteHasLeapSecond ? 61 : 60;
  const isValid = compareNumbers(second, 0) >= 0 && compareNumbers(second, limit) < 0;
  const comment =
    compareNumbers(floor(second), 60) === 0 ? "there is no leap second at that time" : undefined;
  return isValid ? result : throwException(outOfBounds("Second", second, `^${limit}`, comment).exception);
}

function fromFields(fields: Named): DateTime {
  const { $date, $hour = 0, $minute = 0, $second = 0, $timezone = 0 } = fields;
  const given = $date instanceof Dateish ? $date.date : undefined;
  const { $year = given?.year, $month = given?.month ?? 1, $day = given?.day ?? 1 } = fields;
  if ($year === undefined) throwError("X::AdHoc", "Cannot call DateTime.new with no parameters");
  return checked(checkedDate($year, $month, $day), $hour, $minute, $second, $timezone);
}

const TIMESTAMP =
  /^([+-]?\d{4,})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d):(\d\d(?:[.,]\d+)?)(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

function parseDateTime(text: string, timezone: Value | undefined): DateTime {
  const format = "an ISO 8601 timestamp (yyyy-mm-ddThh:mm:ssZ or yyyy-mm-ddThh:mm:ss+01:00)";
  const [
    ,
    year,
    month,
    day,
    hour = "0",
    minute = "0",
    second = "0",
    zone,
    sign = "+",
    hours = "0",
    minutes = "0",
  ] = TIMESTAMP.exec(text) ?? invalidFormat("DateTime", text, format);
  if (zone && timezone !== undefined) {
    throwError(
      "X::DateTime::TimezoneClash",
      "DateTime.new(Str): :timezone argument not allowed with a timestamp offset",
    );
  }
  const offset = (+hours * 60 + checkRange("minute", +minutes, 0, 59)) * 60;
  return checked(
    checkedDate(year, month, day),
    hour,
    minute,
    second.replace(",", "."),
    timezone ?? (sign === "-" ? 0 - offset : offset),
  );
}

function construct(self: Value, args: Value[], named: Named): DateTime {
  const [first] = args;
  const timezone = named.$timezone ?? 0;
  if (args.length === 0) return fromFields(named);
  if (args.length === 6)
    return checked(checkedDate(first, args[1], args[2]), args[3], args[4], args[5], timezone);
  if (args.length === 1 && named.$year === undefined) {
    if (first instanceof Instant) return atInstant(first, toIndex(timezone));
    if (first instanceof Dateish)
      return first instanceof DateTime
        ? atInstant(first.instant, first.timezone)
        : checked(first.date, 0, 0, 0, timezone);
    if (isNumeric(first)) return atPosix(first, toIndex(timezone));
    if (isStr(first)) return parseDateTime(str(first), named.$timezone);
  }
  return noCandidate("new", self, ...args);
}

function formatted(made: DateTime, { $formatter }: Named): DateTime {
  made.formatter = $formatter ?? made.formatter;
  return made;
}

function dayFraction(self: DateTime): Value {
  const dayEnd = multiplyInts(subtractInts(self.daycount, DAYCOUNT_1970 - 1), DAY_SECONDS);
  const length = DAY_SECONDS + +leapSecondEnds().includes(Number(dayEnd));
  return divide(add(self.hour * 3600 + self.minute * 60, self.second), length);
}

function modifiedJulianDate(self: DateTime): Value {
  const utc = self.inTimezone(0);
  return add(utc.daycount, dayFraction(utc));
}

/** @type DateTime */
export const DateTimeType: Type = /* @__PURE__ */ declareDateTime();

function declareDateTime(): Type {
  return coreClass("DateTime", DateTime, {
    roles: [DateishType],
    typeMethods: {
      new(self, ...args: Value[]) {
        return formatted(construct(self, args, options(this)), options(this));
      },
      now(self) {
        const made = atInstant(now(), toIndex(options(this).$timezone ?? localOffset()));
        return asInstanceOf(self, formatted(made, options(this)), this);
      },
      Date: (self) => (self instanceof DateTime ? new RakuDate(self.date) : DateType),
      DateTime: (self) => self,
      "days-in-month": monthLength,
    },
    methods: {
      ...dateishMethods(),
      hour: (self) => self.hour,
      minute: (self) => self.minute,
      second: (self) => self.second,
      "whole-second": (self) => floor(self.second),
      "hh-mm-ss": ({ hour, minute, second }) => [hour, minute, toIndex(second)].map(twoDigits).join(":"),
      timezone: (self) => self.timezone,
      offset: (self) => self.timezone,
      "offset-in-minutes": (self) => divide(self.timezone, 60),
      "offset-in-hours": (self) => divide(self.timezone, 3600),
      Instant: (self) => self.instant,
      Numeric: (self) => self.instant,
      Real: (self) => self.instant,
      posix(self, ignoreTimezone: Value = false) {
        const second = truthy(options(this).$real ?? false) ? self.second : floor(self.second);
        return add(addInts(self.minuteStart, truthy(ignoreTimezone) ? self.timezone : 0), second);
      },
      "day-fraction": dayFraction,
      "modified-julian-date": modifiedJulianDate,
      "julian-date": (self) => add(modifiedJulianDate(self), new Rat(4800001, 2)),
      "in-timezone": (self, timezone: Value) => self.inTimezone(toIndex(timezone)),
      utc: (self) => self.inTimezone(0),
      local: (self) => self.inTimezone(localOffset()),
      "truncated-to"(self, unitValue: Value) {
        const unit = singular(unitValue);
        const kept = ["hour", "minute", "second"].indexOf(unit) + 1;
        const [hour, minute, second] = [self.hour, self.minute, toIndex(self.second)].fill(0, kept);
        return self.with({ date: kept > 0 ? self.date : truncatedDate(self, unit), hour, minute, second });
      },
      clone(self) {
        const { hour: $hour, minute: $minute, second: $second, timezone: $timezone } = self;
        const made = fromFields({ $date: self, $hour, $minute, $second, $timezone, ...options(this) });
        return formatted(self.showing(made), options(this));
      },
      ACCEPTS: (self, topic: Value) => topic instanceof DateTime && self.compareTo(topic) === 0,
      raku({ type, date, hour, minute, second, timezone }) {
        const seconds = secondsOf(second).denominator === 1 ? realStr(second) : str(dot.raku(second));
        const fields = [date.year, date.month, date.day, hour, minute, seconds];
        return `${type.name}.new(${fields.join(",")}${timezone ? `,:timezone(${timezone})` : ""})`;
      },
    },
  });
}

/** @method Cool.DateTime */
export function asDateTime(self: Value): DateTime {
  return self instanceof Instant ? atInstant(self, 0) : parseDateTime(str(self), undefined);
}
