// What Date and DateTime share.
import { needsInstance } from "../dispatch/missing.ts";
import { throwError, throwException } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { valuesOf } from "../lists/elements.ts";
import { negate } from "../numbers/arithmetic.ts";
import { absInt, addInts, multiplyInts } from "../numbers/integer.ts";
import { outOfBounds } from "../numbers/limits.ts";
import { buildAll } from "../objects/construct.ts";
import { adopt } from "../objects/representation.ts";
import { str } from "../protocols/coerce.ts";
import { toIndex, toInt } from "../protocols/numeric.ts";
import { namedEntries } from "../values/capture.ts";
import type { MethodTable } from "../values/core-class.ts";
import { Callable, coreRole } from "../values/core-types.ts";
import type { Pair } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { Obj } from "../values/object.ts";
import { isWhatever } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Int, Nameds, Value } from "../values/value.ts";
import {
  civilDate,
  type CivilDate,
  daycountOf,
  dayOfWeek,
  dayOfYear,
  daysInMonth,
  isLeapYear,
  isoWeek,
  monthsLater,
} from "./calendar.ts";

/** @type Dateish */
export const DateishType = /* @__PURE__ */ coreRole("Dateish");

export abstract class Dateish extends Obj {
  date: CivilDate;
  formatter: Value;

  constructor(date: CivilDate, formatter: Value = Callable) {
    super();
    this.date = date;
    this.formatter = formatter;
  }

  get daycount(): Int {
    return daycountOf(this.date);
  }

  /** A copy with some fields changed. It keeps a subclass's type and attributes. */
  with(changes: Partial<this> | { date: CivilDate }): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as this, this, changes);
  }

  abstract isoText(): string;

  /** Moves by an amount of one unit, named in the singular. */
  abstract moved(unit: string, amount: Value): Dateish;
}

/** Gives a new value the type that its constructor was called on. */
export function asInstanceOf(self: Value, made: Dateish, named: Nameds): Value {
  const type = typeOf(self);
  return type === made.type ? made : buildAll(adopt(made, type), named);
}

export function checkRange(what: string, value: number, least: number, most: number): number {
  return value >= least && value <= most
    ? value
    : throwException(outOfBounds(what, value, `${least}..${most}`).exception);
}

/** The day may be `*` or a function of the month's length. */
export function checkedDate(yearValue: Value, monthValue: Value, dayValue: Value): CivilDate {
  const [year, month] = [toInt(yearValue), checkRange("Month", toIndex(monthValue), 1, 12)];
  const length = daysInMonth(year, month);
  const day = isWhatever(dayValue)
    ? length
    : typeof dayValue === "function"
      ? val(dayValue(length))
      : dayValue;
  return { year, month, day: checkRange("Day", toIndex(day), 1, length) };
}

export function invalidFormat(target: string, text: string, format: string): never {
  const message = `Invalid ${target} string '${text}'; use ${format} instead`;
  return throwError("X::Temporal::InvalidFormat", message, { "invalid-str": text, target, format });
}

function invalidUnit(unit: string, self: Dateish): never {
  return throwError("X::DateTime::InvalidDeltaUnit", `Cannot use unit ${unit} with ${self.type.name}.delta`, {
    unit,
  });
}

export function movedDate(self: Dateish, unit: string, amount: Value): CivilDate {
  const count = toInt(amount);
  if (unit === "day" || unit === "week")
    return civilDate(addInts(self.daycount, multiplyInts(count, unit === "day" ? 1 : 7)));
  if (unit === "month" || unit === "year")
    return monthsLater(self.date, multiplyInts(count, unit === "month" ? 1 : 12));
  return invalidUnit(unit, self);
}

export function truncatedDate(self: Dateish, unit: string): CivilDate {
  const { date, daycount } = self;
  if (unit === "day") return date;
  if (unit === "week") return civilDate(addInts(daycount, 1 - dayOfWeek(daycount)));
  if (unit === "month" || unit === "year")
    return { year: date.year, month: unit === "month" ? date.month : 1, day: 1 };
  return invalidUnit(unit, self);
}

export function singular(unit: Value): string {
  return str(unit).replace(/s$/, "");
}

function move(self: Dateish, named: Nameds, steps: Value | undefined, forwards: boolean): Value {
  const units =
    steps === undefined
      ? namedEntries(named)
      : (valuesOf(steps) as Pair[]).map(({ key, value }) => [key, val(value)]);
  if (units.length === 0) throwError("X::AdHoc", "No time unit supplied");
  if (steps === undefined && units.length > 1) {
    throwError(
      "X::AdHoc",
      "More than one time unit supplied. Please provide these as a List of Pairs to indicate order of application.",
    );
  }
  return units.reduce(
    (result, [unit, amount]) => result.moved(singular(unit), forwards ? amount : negate(amount)),
    self,
  );
}

export function twoDigits(value: number): string {
  return String(value).padStart(2, "0");
}

/** The year, month and day as text. */
export function dateParts({ year, month, day }: CivilDate): string[] {
  const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
  return [sign + String(absInt(year)).padStart(4, "0"), twoDigits(month), twoDigits(day)];
}

function layout(...order: number[]): (self: Dateish, separator?: Value) => string {
  return (self, separator = "-") => order.map((index) => dateParts(self.date)[index]).join(str(separator));
}

export function dateishMethods(): MethodTable<Dateish> {
  return {
    year: ({ date }) => date.year,
    month: ({ date }) => date.month,
    day: ({ date }) => date.day,
    "day-of-month": ({ date }) => date.day,
    formatter: (self) => self.formatter,
    daycount: (self) => self.daycount,
    "is-leap-year": ({ date }) => isLeapYear(date.year),
    "days-in-year": ({ date }) => 365 + +isLeapYear(date.year),
    "day-of-week": (self) => dayOfWeek(self.daycount),
    "day-of-year": ({ date }) => dayOfYear(date),
    week: (self) => new RakuList(isoWeek(self.daycount)),
    "week-year": (self) => isoWeek(self.daycount)[0],
    "week-number": (self) => isoWeek(self.daycount)[1],
    "weekday-of-month": ({ date }) => Math.ceil(date.day / 7),
    "yyyy-mm-dd": layout(0, 1, 2),
    "dd-mm-yyyy": layout(2, 1, 0),
    "mm-dd-yyyy": layout(1, 2, 0),
    "yyyy-mm": layout(0, 1),
    "mm-dd": layout(1, 2),
    later(self, steps?: Value) {
      return move(self, this, steps, true);
    },
    earlier(self, steps?: Value) {
      return move(self, this, steps, false);
    },
    Str: (self) => {
      const { formatter } = self;
      return typeof formatter === "function" ? str(val(formatter(self))) : self.isoText();
    },
    gist: (self) => dot.Str(self),
  };
}

/** Of an instance's own month, or of a given year and month. */
export function monthLength(self: Value, year?: Value, month?: Value): Value {
  if (year !== undefined && month !== undefined) return daysInMonth(toInt(year), toIndex(month));
  return self instanceof Dateish
    ? daysInMonth(self.date.year, self.date.month)
    : needsInstance("days-in-month", typeOf(self));
}

/** @owner Dateish */
export function isDateish(value: Value): boolean {
  return value instanceof Dateish;
}

/** Not in the table, so that a date does not bring the file system with it. @method Dateish.IO */
export function dateishIO(self: Value): Value {
  return dot.IO(str(self));
}
