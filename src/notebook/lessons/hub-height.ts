import { gammaFunction, normalQuantile } from "../../stats/numerics/special";
import { createPowerCurve, powerAtSpeed } from "../../wind/energy/power-curve";
import { HOURS_PER_YEAR } from "../../wind/energy/energy";
import { powerLawSpeed } from "../../wind/heights/shear";
import { exceedanceLevels } from "../../wind/cycles/variability";
import { energyFromWeibull } from "../../wind/energy/weibull-energy";
import type { Exercise } from "../judge-answer";
import { paperRows } from "./data";

/** The exercises of lesson 5. */
export function hubHeight(): Record<string, Exercise> {
  const [hanko] = paperRows("holttinen-1996", "table-1").filter((row) => row.station === "Hanko");
  const lifted = (from: number, to: number) => powerLawSpeed(hanko.mean, { from, to, exponent: 0.13 });

  const turbine = createPowerCurve({
    speeds: [4, 6, 8, 10, 12, 14, 25],
    power: [0, 40, 100, 180, 250, 300, 300],
  });
  const energyAt = (scale: number) => energyFromWeibull(turbine, { shape: 2, scale }).energy / 1000;
  const energy = energyAt(6 / gammaFunction(1.5));

  const spread = { mean: 800, standardDeviation: 120 };
  const { p90 } = exceedanceLevels(spread, { horizonYears: 10 });
  const below = (multiplier: number, divisor: number) =>
    spread.mean - (multiplier * spread.standardDeviation) / divisor;

  return {
    "5a": {
      answer: lifted(hanko.height, 40),
      within: 0.01,
      hint: "Multiply Hanko's mean speed by the ratio of the heights, raised to the power 0.13.",
      mistakes: [
        { answer: lifted(10, 40), hint: "Hanko's anemometer is not at 10 m. Look at `hanko.height`." },
        { answer: lifted(40, hanko.height), hint: "The ratio is upside down: the wind grows with height." },
        { answer: lifted(hanko.height, 30), hint: "This hub is at 40 m, not 30 m." },
        {
          answer: lifted(hanko.height, 40) / hanko.mean,
          hint: "That is the factor. Multiply the mean speed by it.",
        },
      ],
      explanation: "Always ask at what height a mean speed was measured.",
    },
    "5b": {
      answer: energy,
      within: 3,
      hint: "Turn the mean into a scale, A = mean / Γ(1 + 1/k), and give that to `energyFromWeibull`.",
      mistakes: [
        { answer: energyAt(6), hint: "You used the mean speed as the scale. Divide it by Γ(1 + 1/k) first." },
        { answer: energyAt(6 * gammaFunction(1.5)), hint: "Divide the mean by Γ(1 + 1/k); you multiplied." },
        {
          answer: (powerAtSpeed(turbine, 6) * HOURS_PER_YEAR) / 1000,
          hint: "That is a steady wind of 6 m/s. Average the power over all speeds.",
        },
        { answer: 1000 * energy, hint: "That is in kWh. Give it in MWh." },
        {
          answer: (1000 * energy) / HOURS_PER_YEAR,
          hint: "That is the mean power in kW. A year has 8760 hours.",
        },
      ],
      explanation: "A steady 6 m/s would give far less: the spread of speeds matters, as in lesson 1.",
    },
    "5c": {
      answer: p90,
      within: 1,
      hint: "The mean of n independent years has the deviation σ/√n, and P90 lies 1.28 of those below the mean.",
      mistakes: [
        {
          answer: exceedanceLevels(spread).p90,
          hint: "That is P90 for one year. Good and bad years partly cancel in ten.",
        },
        {
          answer: 2 * spread.mean - p90,
          hint: "P90 is *exceeded* nine times in ten, so it lies below the mean.",
        },
        {
          answer: below(normalQuantile(0.95), Math.sqrt(10)),
          hint: "1.64 leaves 5 % below. To leave 10 %, use 1.28.",
        },
        {
          answer: below(normalQuantile(0.9), 10),
          hint: "Divide σ by the square root of the number of years.",
        },
        { answer: 10 * p90, hint: "That is the sum of the ten years. Give the mean year." },
      ],
      explanation: "The weather averages out over the years. A wrong exponent does not.",
    },
  };
}
