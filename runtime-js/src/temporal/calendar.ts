// The proleptic Gregorian calendar. A day count is a Modified Julian Day, and years have no limit.
import { addInts, floorDivide, floorModulo, multiplyInts, subtractInts } from "../numbers/integer.ts";
import type { Int } from "../values/value.ts";

export interface CivilDate {
  readonly year: Int;
  readonly month: number;
  readonly day: number;
}

/** The calendar repeats every 400 years. Years are counted from March here, which puts the leap day last. */
const CYCLE_DAYS = 146097;
const DAYCOUNT_OF_MARCH_0 = -678881;
export const DAYCOUNT_1970 = 40587;
export const DAY_SECONDS = 86400;

function daysBeforeYear(inCycle: number): number {
  return inCycle * 365 + (inCycle >> 2) - Math.floor(inCycle / 100) + Math.floor(inCycle / 400);
}

function daysBeforeMonth(fromMarch: number): number {
  return Math.floor((153 * fromMarch + 2) / 5);
}

export function daycountOf({ year, month, day }: CivilDate): Int {
  const start = subtractInts(year, +(month < 3));
  const inCycle =
    daysBeforeYear(floorModulo(start, 400) as number) + daysBeforeMonth((month + 9) % 12) + day - 1;
  return addInts(multiplyInts(floorDivide(start, 400), CYCLE_DAYS), inCycle + DAYCOUNT_OF_MARCH_0);
}

export function civilDate(daycount: Int): CivilDate {
  const days = subtractInts(daycount, DAYCOUNT_OF_MARCH_0);
  const inCycle = floorModulo(days, CYCLE_DAYS) as number;
  let years = Math.floor(inCycle / 365);
  if (daysBeforeYear(years) > inCycle) years--;
  const inYear = inCycle - daysBeforeYear(years);
  const fromMarch = Math.floor((5 * inYear + 2) / 153);
  return {
    year: addInts(multiplyInts(floorDivide(days, CYCLE_DAYS), 400), years + +(fromMarch > 9)),
    month: ((fromMarch + 2) % 12) + 1,
    day: inYear - daysBeforeMonth(fromMarch) + 1,
  };
}

export function isLeapYear(year: Int): boolean {
  const inCycle = floorModulo(year, 400) as number;
  return inCycle % 4 === 0 && (inCycle % 100 !== 0 || inCycle === 0);
}

export function daysInMonth(year: Int, month: number): number {
  return month === 2 ? 28 + +isLeapYear(year) : 30 + ((month + (month >> 3)) & 1);
}

/** Monday is 1. */
export function dayOfWeek(daycount: Int): number {
  return (floorModulo(addInts(daycount, 2), 7) as number) + 1;
}

export function dayOfYear(date: CivilDate): number {
  return (subtractInts(daycountOf(date), daycountOf({ year: date.year, month: 1, day: 1 })) as number) + 1;
}

/** The ISO year and week: a week belongs to the year that holds its Thursday. */
export function isoWeek(daycount: Int): [Int, number] {
  const thursday = civilDate(addInts(daycount, 4 - dayOfWeek(daycount)));
  return [thursday.year, Math.ceil(dayOfYear(thursday) / 7)];
}

/** A day that the month lacks becomes its last. */
export function monthsLater(date: CivilDate, months: Int): CivilDate {
  const count = addInts(months, date.month - 1);
  const year = addInts(date.year, floorDivide(count, 12));
  const month = (floorModulo(count, 12) as number) + 1;
  return { year, month, day: Math.min(date.day, daysInMonth(year, month)) };
}

/** Each leap second came just before the 1st of one of these months. */
const AFTER_LEAP_SECONDS = [
  197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507,
  198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507,
  201701,
];

let leapTimes: number[] | undefined;

/** The POSIX time that follows each leap second. */
export function leapSecondEnds(): number[] {
  return (leapTimes ??= AFTER_LEAP_SECONDS.map(
    (at) => Date.UTC(Math.floor(at / 100), (at % 100) - 1) / 1000,
  ));
}
