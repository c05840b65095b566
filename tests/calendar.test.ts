import { expect, test } from "vitest";
import { outputOf, rakujs } from "./support/command.ts";

test("dates agree with JavaScript's over a whole 400-year cycle", async () => {
  const program = `my $first = Date.new(1799, 12, 25);
    for 0, 13 ...^ * > 146200 { my $date = $first + $_; say $date, ' ', $date.day-of-week % 7, ' ', Date.new(~$date) - $first }`;
  const lines = (await outputOf(rakujs(["-e", program]))).trimEnd().split("\n");
  const expected = Array.from({ length: Math.floor(146200 / 13) + 1 }, (_, index) => {
    const date = new Date(Date.UTC(1799, 11, 25 + index * 13));
    return `${date.toISOString().slice(0, 10)} ${date.getUTCDay()} ${index * 13}`;
  });
  expect(lines).toEqual(expected);
});
