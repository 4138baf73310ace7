// How often the intervals hold the truth:  npx tsx bench/coverage.ts [RECORDS]
import { bestPowerTransform, measureRecord, rankDistributions } from "../src";
import { recordShear, simulateWind, weibullDistribution, type Distribution } from "../src";
import { hourly, KNOT, logged, quantilesOf, weatherOf } from "../test/support/loggers";

const records = Number(process.argv[2] ?? 400);
const LOGGERS = { exact: [0, 0], "whole m/s": [1, 0], "whole knots from 3 kn": [KNOT, 2.5 * KNOT] };
const percent = (outcomes: boolean[]) =>
  `${((100 * outcomes.filter(Boolean).length) / outcomes.length).toFixed(1)} %`;
const holds = (interval, truth: number) => interval.lower <= truth && truth <= interval.upper;

function trials(law: Distribution, days: number, [step, threshold]: number[]) {
  return Array.from({ length: records }, (_, seed) => {
    const record = measureRecord(hourly(logged(weatherOf(law, 24 * days, seed + 1), step, threshold)));
    return { record, ...rankDistributions(record) };
  });
}

console.log("| Weibull record | Logged as | k | A | Exponent |\n| --- | --- | --- | --- | --- |");
const weibull = weibullDistribution({ shape: 2, scale: 6 });
const exponent = bestPowerTransform(quantilesOf(weibull, 200_000)).exponent;
for (const [length, days] of Object.entries({ "A month": 30, "A year": 365 })) {
  for (const [name, logger] of Object.entries(LOGGERS)) {
    const results = trials(weibull, days, logger);
    const intervals = results.map(
      ({ fits }) => fits.find(({ family }) => family === "Weibull")!.confidenceIntervals,
    );
    const cells = [
      intervals.map(({ shape }) => holds(shape, 2)),
      intervals.map(({ scale }) => holds(scale, 6)),
      results.map(({ record }) => holds(bestPowerTransform(record).confidenceInterval, exponent)),
    ];
    console.log(`| ${length} | ${name} | ${cells.map(percent).join(" | ")} |`);
  }
}

for (const days of [30, 365]) {
  const shears = Array.from({ length: records }, (_, seed) => {
    const mast = simulateWind({ seed: seed + 1, days, height: 60, otherHeights: [20], shearExponent: 0.2 });
    return holds(recordShear(mast, { minimumSpeed: 0 }).exponentInterval, 0.2);
  });
  console.log(`\nThe shear exponent's interval, ${days} days: ${percent(shears)}`);
}
