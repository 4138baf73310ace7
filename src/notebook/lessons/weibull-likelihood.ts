import { weibullDistribution } from "../../stats/laws/distributions";
import { fitWeibull } from "../../stats/fitting/common-fits";
import { sequence } from "../../basics/grid";
import { sum } from "../../stats/summaries/moments";
import type { Exercise } from "../judge-answer";
import { karsnaCounts } from "./data";

/** The exercises of lesson 2. */
export function weibullLikelihood(): Record<string, Exercise> {
  const weibull = weibullDistribution({ shape: 2, scale: 6 });
  const densities = [3, 5, 10].map((speed) => weibull.density(speed));
  const logLikelihood = sum(densities.map(Math.log));

  const edges = [...sequence(0, 11), 13, 15, 18.5, Infinity];
  const summerCounts = karsnaCounts("Tartu", "S");
  const summer = fitWeibull({ edges, counts: summerCounts });
  const winter = fitWeibull({ edges, counts: karsnaCounts("Tartu", "T") });

  return {
    "2a": {
      answer: 100 * weibull.survival(9),
      within: 0.05,
      hint: "Put v = 9, A = 6 and k = 2 into exp(−(v/A)^k). In TypeScript a power is `**`, not `^`.",
      mistakes: [
        { answer: 100 * weibull.cdf(9), hint: "That is the share of the time *below* 9 m/s." },
        { answer: weibull.survival(9), hint: "That is a fraction. Give it in per cent." },
        {
          answer: 100 * weibull.density(9),
          hint: "That is the density at 9 m/s. You need the area to its right.",
        },
        {
          answer: 100 * Math.exp(-(9 ** 2) / 6),
          hint: "Divide by the scale first, then raise to the power.",
        },
        {
          answer: 100 * Math.exp(-((9 / 6) ^ 2)),
          hint: "In TypeScript a power is `**`. `^` does something else.",
        },
      ],
      explanation: "Two numbers give the share of time above any speed, such as a turbine's cut-in.",
    },
    "2b": {
      answer: logLikelihood,
      within: 0.01,
      hint: "Find the distribution's `density` at each reading, take `Math.log` of each, and add the three.",
      mistakes: [
        {
          answer: Math.exp(logLikelihood),
          hint: "That is the likelihood itself. Take its natural logarithm.",
        },
        { answer: logLikelihood / Math.LN10, hint: "Use the natural logarithm, `Math.log`, not base 10." },
        { answer: -logLikelihood, hint: "Check the sign: these densities are all below 1." },
        { answer: Math.log(sum(densities)), hint: "Take the logarithms first, then add them." },
        { answer: sum(densities), hint: "You added the densities. Add their logarithms." },
        { answer: logLikelihood / 3, hint: "That is the mean. The log-likelihood is the sum." },
      ],
      explanation: "Alone, the number means little. It serves to compare distributions on the same readings.",
    },
    "2c": {
      answer: summer.scale,
      within: 0.005,
      hint: "Give `fitWeibull` the same `edges` with the summer's counts, and read `scale`.",
      mistakes: [
        { answer: winter.scale, hint: 'That is the winter. The summer is season "S".' },
        { answer: summer.shape, hint: "That is the shape k. The scale A is in m/s." },
        {
          answer: summer.distribution.mean,
          hint: "That is the mean speed, which lies a little below the scale.",
        },
        {
          answer: fitWeibull(summerCounts).scale,
          hint: "You fitted the counts as if they were speeds. Pass `{ edges, counts }`.",
        },
      ],
      explanation: `The shape hardly moves (${summer.shape.toFixed(2)} against ${winter.shape.toFixed(2)}): summer is much like winter, scaled down.`,
    },
  };
}
