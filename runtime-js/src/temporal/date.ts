import { needsInstance } from "../dispatch/missing.ts";
import { noCandidate } from "../numbers/operands.ts";
import type { ArithmeticSymbol, OperatorHooks } from "../numbers/hooks.ts";
import { addInts, compareInts, negateInt, subtractInts } from "../numbers/integer.ts";
import { str } from "../protocols/coerce.ts";
import { toInt } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { coreClass } from "../values/core-class.ts";
import type { Type } from "../values/object.ts";
import { isInt, isStr } from "../values/owners.ts";
import type { Int, Named, Value } from "../values/value.ts";
import { civilDate, type CivilDate, daysInMonth } from "./calendar.ts";
import { atInstant, DateTime, DateTimeType, localOffset } from "./date-time.ts";
import {
  asInstanceOf,
  checkedDate,
  Dateish,
  dateishMethods,
  DateishType,
  dateParts,
  invalidFormat,
  monthLength,
  movedDate,
  singular,
  truncatedDate,
} from "./dateish.ts";
import { Instant, InstantType, now } from "./instant.ts";

export class RakuDate extends Dateish implements OperatorHooks {
  get type(): Type {
    return DateType;
  }

  isoText(): string {
    return dateParts(this.date).join("-");
  }

  moved(unit: string, amount: Value): RakuDate {
    return this.with({ date: movedDate(this, unit, amount) });
  }

  plusDays(days: Int): RakuDate {
    return this.with({ date: civilDate(addInts(this.daycount, days)) });
  }

  takeOperator(symbol: ArithmeticSymbol, left: Value, right: Value): Value | undefined {
    const other = left === this ? right : left;
    if (symbol === "+" && isInt(other)) return this.plusDays(toInt(other));
    if (symbol !== "-" || left !== this) return undefined;
    if (other instanceof RakuDate) return subtractInts(this.daycount, other.daycount);
    return isInt(other) ? this.plusDays(negateInt(toInt(other))) : undefined;
  }

  compareTo(other: Value): number | undefined {
    return other instanceof RakuDate ? compareInts(this.daycount, other.daycount) : undefined;
  }

  identity(): string {
    return "" + this.daycount;
  }
}

function parseDate(text: string): CivilDate {
  const [, year, month, day] =
    /^([+-]?\d{4,})-(\d\d)-(\d\d)$/.exec(text) ?? invalidFormat("Date", text, "yyyy-mm-dd");
  return checkedDate(year, month, day);
}

function dateFrom(self: Value, args: Value[], { $year, $month = 1, $day = 1 }: Named): CivilDate {
  const [first] = args;
  if (args.length === 3) return checkedDate(first, args[1], args[2]);
  if (args.length === 0 && $year !== undefined) return checkedDate($year, $month, $day);
  if (args.length === 1) {
    if (first instanceof Dateish) return first.date;
    if (first instanceof Instant) return atInstant(first, 0).date;
    if (isStr(first)) return parseDate(str(first));
  }
  return noCandidate("new", self, ...args);
}

/** @type Date */
export const DateType: Type = /* @__PURE__ */ declareDate();

function declareDate(): Type {
  return coreClass("Date", RakuDate, {
    roles: [DateishType],
    typeMethods: {
      new(self, ...args: Value[]) {
        return new RakuDate(dateFrom(self, args, options(this)), options(this).$formatter);
      },
      "new-from-daycount"(self, daycount: Value) {
        const formatter = options(this).$formatter ?? (self instanceof RakuDate ? self.formatter : undefined);
        return asInstanceOf(self, new RakuDate(civilDate(toInt(daycount)), formatter), this);
      },
      today(self) {
        return asInstanceOf(
          self,
          new RakuDate(atInstant(now(), localOffset()).date, options(this).$formatter),
          this,
        );
      },
      Date: (self) => self,
      DateTime: (self) => (self instanceof RakuDate ? new DateTime(self.date, 0, 0, 0, 0) : DateTimeType),
      "days-in-month": monthLength,
    },
    methods: {
      ...dateishMethods(),
      clone(self) {
        const { year, month, day } = self.date;
        const { $year = year, $month = month, $day = day, $formatter = self.formatter } = options(this);
        return self.with({ date: checkedDate($year, $month, $day), formatter: $formatter });
      },
      succ: (self) => self.plusDays(1),
      pred: (self) => self.plusDays(-1),
      "truncated-to": (self, unit: Value) => self.with({ date: truncatedDate(self, singular(unit)) }),
      "first-date-in-month": (self) => self.with({ date: truncatedDate(self, "month") }),
      "last-date-in-month": (self) =>
        self.with({ date: { ...self.date, day: daysInMonth(self.date.year, self.date.month) } }),
      Int: (self) => self.daycount,
      Numeric: (self) => self.daycount,
      Real: (self) => self.daycount,
      ACCEPTS: (self, topic: Value) => topic instanceof Dateish && topic.daycount === self.daycount,
      raku: ({ type, date }) => `${type.name}.new(${date.year},${date.month},${date.day})`,
    },
  });
}

/** @method Cool.Date */
export function asDate(self: Value): RakuDate {
  if (self === InstantType) needsInstance("Date", InstantType);
  return new RakuDate(self instanceof Instant ? atInstant(self, 0).date : parseDate(str(self)));
}
