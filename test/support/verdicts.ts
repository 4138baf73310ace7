import { compareChoices } from "../../src/analysis/numbers/choices";
import { prepareSample } from "../../src/stats/fitting/prepare-sample";
import { gammaDistribution, weibullDistribution } from "../../src/stats/laws/distributions";
import { weibullMixtureDistribution } from "../../src/stats/laws/mixtures";
import { hourly, KNOT, logged, weatherOf } from "./loggers";

export const WEIBULL = weibullDistribution({ shape: 2, scale: 6 });
export const GAMMA = gammaDistribution({ shape: 3.5, scale: 1.5 });
export const TWO_PEAKS = weibullMixtureDistribution({
  weight: 0.5,
  shape1: 3,
  scale1: 3,
  shape2: 6,
  scale2: 12,
});

/** Hours with a day's memory, by what they are drawn from. No distribution on offer has three peaks. */
export const WINDS = {
  Weibull: (hours, seed) => weatherOf(WEIBULL, hours, seed),
  Gamma: (hours, seed) => weatherOf(GAMMA, hours, seed),
  "Two peaks": (hours, seed) => weatherOf(TWO_PEAKS, hours, seed),
  "Three peaks": (hours, seed) =>
    weatherOf(WEIBULL, hours, seed).map(
      (speed) => 2 + speed / 2 + (speed > 4 ? 5 : 0) + (speed > 6.5 ? 5 : 0),
    ),
};

/** The choices for a wind that was logged in whole knots from 3 kn, and whether the plain Weibull fit passes. */
export function choicesFor(speeds) {
  const options = { resolution: KNOT, threshold: 2.5 * KNOT };
  const choices = compareChoices(prepareSample(hourly(logged(speeds, KNOT, options.threshold)), options));
  const weibull = choices.adequacy[choices.rows.findIndex(({ family }) => family === "Weibull")];
  return { ...choices, weibull };
}
