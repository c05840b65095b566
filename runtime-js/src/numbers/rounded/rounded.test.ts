import { expect, it } from "vitest";
import {
  roundedAcos,
  roundedAsin,
  roundedAtan,
  roundedAtan2,
  roundedCos,
  roundedSin,
  roundedTan,
} from "./circular.ts";
import { roundedExp, roundedLog, roundedPow } from "./exponential.ts";

// The expected values are glibc's, for arguments where V8's differ.
it.each<[(...args: number[]) => number, number[], number]>([
  [roundedLog, [22.169166627303504], 3.098702432813598],
  [roundedLog, [45.96034657377336], 3.8277789937217785],
  [roundedExp, [-4.639305052801001], 0.009664411550093439],
  [roundedExp, [1.795919815748082], 6.025014076653908],
  [roundedSin, [-0.9308536036005943], -0.8021299620158416],
  [roundedSin, [2.6592479268330838], 0.4638576649931608],
  [roundedCos, [5.749452074151403], 0.8609137886558248],
  [roundedCos, [-6.736622135781429], 0.8989468853659549],
  [roundedTan, [0.994288012578866], 1.5380135220729443],
  [roundedTan, [1.1575019707249519], 2.280223461199111],
  [roundedAtan, [3.459865412308943], 1.289435195293209],
  [roundedAtan, [-2.8740923814841146], -1.2359615064288796],
  [roundedAsin, [0.965267279745945], 1.3064644753425136],
  [roundedAsin, [-0.46605468218859647], -0.484826297525824],
  [roundedAcos, [0.18434400986791388], 1.3853919349626767],
  [roundedAcos, [-0.42767232078130024], 2.0127124754924757],
  [roundedPow, [4.323081349162006, -2.075708600648689], 0.04789367413617338],
  [roundedPow, [1.255197061998432, 1.4522816462345673], 1.3910972786580589],
  [roundedAtan2, [4.770848346316521, -0.24516083842850733], 1.6221384293281662],
  [roundedAtan2, [17.960567209848183, -1.2139731205514401], 1.6382847006248322],
])("rounds %o at %j as C does", (compute, args, expected) => {
  expect(compute(...args)).toBe(expected);
});

it("keeps exact and special values", () => {
  expect([roundedLog(1), roundedExp(0), roundedPow(-2, 3), roundedPow(10, 22)]).toEqual([0, 1, -8, 1e22]);
  expect([roundedLog(0), roundedLog(-1), roundedExp(1000), roundedPow(-2, 0.5)]).toEqual([
    -Infinity,
    NaN,
    Infinity,
    NaN,
  ]);
  expect([roundedSin(-0), roundedSin(Math.PI), roundedAtan(Infinity)]).toEqual([
    -0,
    1.2246467991473532e-16,
    Math.PI / 2,
  ]);
});
