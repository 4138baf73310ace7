// The long-term correction on real records:  npx tsx scripts/check-long-term.ts FOLDER
import { deepStrictEqual, ok } from "node:assert";
import { join } from "node:path";
import { correlation, longTermWind, mean, readWind, selectPeriod, sequence } from "../src";

const STATIONS = "RPT VAL ROS KIL SHA BIR DUB CLA MUL CLO BEL MAL".split(" ");

async function main(folder: string): Promise<void> {
  const monthly = (speed: string) => readWind(join(folder, "brightwind-monthly.csv"), { speed, unit: "m/s" });
  const { leastSquares, correlation: r } = longTermWind(
    await monthly("mast80m"),
    await monthly("merra2_50m"),
  );
  const line = [leastSquares.slope.toFixed(5), leastSquares.intercept.toFixed(5), (r * r).toFixed(4)];
  deepStrictEqual(line, ["0.91963", "0.61137", "0.8192"], "brightwind's slope, offset and R²");

  const stations = await Promise.all(
    STATIONS.map((speed) => readWind(join(folder, "ireland-daily-1961-1978.csv"), { speed, unit: "kn" })),
  );
  const trials = stations.flatMap((station) =>
    sequence(1961, 1978).map((year) => {
      const yearOf = (record: typeof station) => selectPeriod(record, { years: [year] });
      const likeness = (other: typeof station) => correlation(yearOf(station).speed, yearOf(other).speed);
      const [neighbour] = stations
        .filter((other) => other !== station)
        .sort((a, b) => likeness(b) - likeness(a));
      return {
        truth: mean(station.speed),
        measured: mean(yearOf(station).speed),
        ...longTermWind(yearOf(station), neighbour),
      };
    }),
  );
  const errorOf = (estimate: (trial: (typeof trials)[number]) => number) =>
    100 * Math.sqrt(mean(trials.map((trial) => (estimate(trial) / trial.truth - 1) ** 2)));
  const errors = {
    uncorrected: errorOf(({ measured }) => measured),
    leastSquares: errorOf(({ meanSpeed }) => meanSpeed),
    varianceRatio: errorOf(({ varianceRatio }) => varianceRatio.meanSpeed),
  };
  const share = (test: (trial: (typeof trials)[number]) => boolean) =>
    (100 * trials.filter(test).length) / trials.length;
  console.log("Irish stations, root-mean-square error (%):", errors);
  console.log(
    "Intervals that hold the truth (%):",
    share(({ lower, upper, truth }) => lower <= truth && truth <= upper),
  );
  console.log(
    "Warned of a trend (%):",
    share(({ warnings }) => warnings.join().includes("trend")),
  );
  [8.55, 8.51, 9.08].forEach((known, place) => ok(Math.abs(Object.values(errors)[place] - known) < 0.05));
}

void main(process.argv[2]);
