import { lexisFactor } from "../../stats/summaries/lexis";
import { mean, sum } from "../../stats/summaries/moments";
import type { Exercise } from "../judge-answer";
import { KARSNA_CLASSES, karsnaCounts, paperRows } from "./data";

/** The exercises of lesson 1. */
export function cubeLaw(): Record<string, Exercise> {
  const day = [2, 5, 11];
  const ratio = (power: number) => mean(day.map((speed) => speed ** power)) / mean(day) ** power;

  const counts = karsnaCounts("Olustvere", "T");
  const percentFrom = (lowest: number, power: number) => {
    const terms = KARSNA_CLASSES.map((speed, index) => counts[index] * speed ** power);
    return (100 * sum(terms.filter((_, index) => KARSNA_CLASSES[index] >= lowest))) / sum(terms);
  };

  const year = paperRows("karsna-1940", "table-1");
  const summer = year.slice(3, 9);
  const lexisOf = (rows: typeof year, observed = "m3", expected = "m24") =>
    lexisFactor(
      rows.map((row) => row[observed]),
      rows.map((row) => row[expected]),
    );
  const { factor, chiSquare, standardError } = lexisOf(summer);

  return {
    "1a": {
      answer: ratio(3),
      within: 0.005,
      hint: "Add up the three cubes of each day, and divide the changeable day's sum by the steady day's.",
      mistakes: [
        { answer: ratio(1), hint: "The mean speeds are equal, but cube each reading *before* you add." },
        { answer: ratio(2), hint: "You used squares. Power goes with the cube of the speed." },
        { answer: 1 / ratio(3), hint: "The ratio is upside down: the changeable day goes on top." },
        { answer: 3 * ratio(3), hint: "The steady day has three readings too." },
        {
          answer: (2 ^ (3 + 5) ^ (3 + 11) ^ 3) / ((3 * 6) ^ 3),
          hint: "In TypeScript `^` is not a power. Write a cube as `6 ** 3`.",
        },
      ],
      explanation: "The one strong reading gains far more than the two weak ones lose.",
    },
    "1b": {
      answer: percentFrom(10, 3),
      within: 0.5,
      hint: "A class holds its count times the cube of its speed. Divide the sum from 10 m/s up by the whole sum.",
      mistakes: [
        {
          answer: percentFrom(10, 0),
          hint: "That is the share of the time. Weigh each count by its speed cubed.",
        },
        { answer: percentFrom(10, 1), hint: "You weighed the counts by the speed. Use its cube." },
        { answer: percentFrom(12, 3), hint: "Include the class of 10 m/s itself." },
        { answer: percentFrom(10, 3) / 100, hint: "That is a fraction. Give it in per cent." },
      ],
      explanation: `These winds are only ${percentFrom(10, 0).toFixed(0)} % of the readings, so a few misread storms can change a site's rank.`,
    },
    "1c": {
      answer: factor,
      within: 0.005,
      hint: "Take the six rows from April to September: `tartu.slice(3, 9)`. `m3` is observed and `m24` expected.",
      mistakes: [
        { answer: lexisOf(year).factor, hint: "That is the whole year. Keep April to September." },
        { answer: factor ** 2, hint: "Take the square root at the end." },
        {
          answer: Math.sqrt(chiSquare),
          hint: "Divide the sum by the number of months before you take the root.",
        },
        { answer: Math.sqrt(chiSquare / 12), hint: "There are now six months, not twelve." },
        {
          answer: lexisOf(summer, "m24", "m3").factor,
          hint: "Divide by the expected count `m24`, not by `m3`.",
        },
      ],
      explanation: `It is above the year's, but six counts leave it an error of ±${standardError.toFixed(2)}: too rough to show a bias of summer, or to rule one out.`,
    },
  };
}
