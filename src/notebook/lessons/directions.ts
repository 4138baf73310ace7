import { mean } from "../../stats/summaries/moments";
import { principalComponents } from "../../stats/components/principal-components";
import { shortMonthNames } from "../../wind/record/calendar";
import { RADIANS_PER_DEGREE } from "../../wind/record/directions";
import { circularMean, meanWind } from "../../wind/record/mean-wind";
import type { Exercise } from "../judge-answer";
import { paperRows } from "./data";

/** The exercises of lesson 4. */
export function directions(): Record<string, Exercise> {
  const vane = [340, 350, 30, 70];
  const middle = circularMean(vane);
  const wind = meanWind([2, 10], [180, 270]);

  const sectors = paperRows("aunin-2020", "figure-18");
  const componentsOf = (months: readonly string[]) =>
    principalComponents(months.map((month) => sectors.map((sector): number => sector[month]))).components;
  const [first, second] = componentsOf(shortMonthNames.filter((month) => month !== "Nov"));

  return {
    "4a": {
      answer: middle,
      direction: true,
      hint: "Add the sines (east) and the cosines (north), then use `Math.atan2(east, north)`. `Math` works in radians.",
      mistakes: [
        {
          answer: mean(vane),
          hint: "You averaged the angles as numbers. None of these winds is from the south.",
        },
        {
          answer: 90 - middle,
          hint: "East and north are swapped: a compass angle is `Math.atan2(east, north)`.",
        },
        { answer: middle + 180, hint: "That is where the wind blows to. Give where it comes from." },
        { answer: middle * RADIANS_PER_DEGREE, hint: "That is in radians. Multiply by 180/π." },
        {
          answer: mean([-20, -10, 30, 70]),
          hint: "Near. Counting 340° as −20° only approximates the mean of the arrows.",
        },
      ],
      explanation: "Arrows have no seam at north.",
    },
    "4b": {
      answer: wind.vectorDirection,
      direction: true,
      hint: "Make each arrow as long as its speed, and add them. `meanWind(speeds, directions)` does so.",
      mistakes: [
        {
          answer: wind.unitDirection,
          hint: "You gave both winds the same weight. The stronger moves more air.",
        },
        {
          answer: wind.vectorDirection + 180,
          hint: "That is where the air goes to. Give where it comes from.",
        },
        { answer: (2 * 180 + 10 * 270) / 12, hint: "You weighted the angles. Weight the arrows." },
        { answer: 90 - wind.vectorDirection, hint: "East and north are swapped." },
      ],
      explanation: `The mean vector is ${wind.vectorSpeed.toFixed(1)} m/s long, though the mean speed is ${wind.scalarSpeed} m/s. Always say which mean you give.`,
    },
    "4c": {
      answer: 100 * first.share,
      within: 0.5,
      hint: "Filter November out of `monthlyRoses`, run `principalComponents`, and read the first component's `share`.",
      mistakes: [
        {
          answer: 100 * componentsOf(shortMonthNames)[0].share,
          hint: 'November is still there. Its label is "Nov".',
        },
        { answer: first.share, hint: "That is a fraction. Give it in per cent." },
        { answer: 100 * second.share, hint: "That is the second component. Lists count from 0." },
        { answer: 100 * second.cumulativeShare, hint: "That is the first two components together." },
      ],
      explanation:
        "The share hardly moves, but the pattern does: without November, SSW counts for much less in it. Only the loadings show that.",
    },
  };
}
