import { weibullDistribution } from "../../stats/laws/distributions";
import { kolmogorovSmirnov } from "../../stats/fitting/distances";
import { bestPowerTransform } from "../../stats/fitting/power-transform";
import { rankDistributions } from "../../stats/fitting/ranking";
import type { Exercise } from "../judge-answer";
import { paperRows } from "./data";

/** The exercises of lesson 3. */
export function choosingAModel(): Record<string, Exercise> {
  const days = paperRows("aunin-2020", "noaa-daily-wind");
  const [seattle, newYork] = ["Seattle", "New York"].map((city) => days.map((day): number => day[city]));
  const [best, second, last] = rankDistributions(newYork, {
    families: ["Weibull", "gamma", "log-normal"],
  }).rows;
  const transform = bestPowerTransform(newYork);

  const readings = [2, 4, 6, 8];
  const weibull = weibullDistribution({ shape: 2, scale: 5 });
  const { distance, at } = kolmogorovSmirnov(readings, weibull);
  const gaps = (step: number) =>
    readings.map((speed, index) => Math.abs((index + step) / 4 - weibull.cdf(speed)));

  return {
    "3a": {
      answer: best.family,
      hint: 'Rank the three distributions on the New York speeds, and answer "Weibull", "gamma" or "log-normal".',
      mistakes: [
        {
          answer: second.family,
          hint: "Close, but another distribution has a lower AIC. Did you rank Seattle's winds?",
        },
        { answer: last.family, hint: "That distribution has the highest AIC of the three. Lower is better." },
      ],
      explanation: `It leads by ${second.aicDifference.toFixed(0)} in AIC: a narrow win, and not Seattle's winner. No one distribution is best everywhere.`,
    },
    "3b": {
      answer: distance,
      within: 0.005,
      hint: "At each reading, work out F(v), and compare it with the staircase both before and after its step of 1/4.",
      mistakes: [
        {
          answer: Math.max(...gaps(1)),
          hint: "You looked only at the top of each step. Look at its foot too.",
        },
        {
          answer: Math.max(...gaps(0.5)),
          hint: "You used the middle of each step. The gap is widest at an end.",
        },
        { answer: at, hint: "That is the speed at which the gap is widest. How wide is it there?" },
        { answer: 100 * distance, hint: "Give D as a fraction, between 0 and 1." },
      ],
      explanation:
        "With four readings even the true distribution leaves wide gaps, so D must be judged against the sample's size.",
    },
    "3c": {
      answer: transform.exponent,
      within: 0.005,
      hint: "Give the New York speeds to `bestPowerTransform`, and read `exponent`.",
      mistakes: [
        { answer: bestPowerTransform(seattle).exponent, hint: "That is Seattle's exponent." },
        { answer: transform.distance, hint: "That is the distance D. Which exponent gives it?" },
      ],
      explanation:
        "It is nearer to 0 than Seattle's, and so nearer to taking logarithms. That fits exercise 3a.",
    },
  };
}
