// Hides levels of real masts and profilers, and predicts their means:  npx tsx scripts/check-hub.ts FOLDER
import { ok } from "node:assert";
import { join } from "node:path";
import { createRecord, fitShear, mean, quantile, readWind, recordShear } from "../src";
import { hubShear } from "../src/wind/heights/hub-shear";

const SITES = [
  ["M5", "nrel-m5-mast-2013.csv.gz", {}],
  ["BrightWind north", "campbell-toa5-mast.csv", { speed: "Spd80mN" }],
  ["BrightWind south", "campbell-toa5-mast.csv", { speed: "Spd80mS" }],
  ["Windcube", "more/windcube.sta", {}],
  ["PCWG", "more/pcwg-1.dat", {}],
  ["ERA5 at sea", "more/era5.nc", { at: "55.75,7.75" }],
] as const;

type Level = { height: number; speed: Float64Array; mean: number };
type Trial = [shown: Level[], hidden: Level];

const above = (levels: Level[], shown: Level[]) =>
  levels.filter(({ height }) => height > shown[shown.length - 1].height).map((each): Trial => [shown, each]);

const TESTS: Record<string, (levels: Level[]) => Trial[]> = {
  "top hidden": (levels) => levels.slice(1).flatMap((_, top) => above(levels, levels.slice(0, top + 2))),
  "two levels": (levels) => levels.slice(1).flatMap((_, low) => above(levels, levels.slice(low, low + 2))),
  "one level": (levels) => levels.flatMap((level) => above(levels, [level])),
  between: (levels) => levels.slice(1, -1).map((level) => [levels.filter((each) => each !== level), level]),
};

function score([shown, hidden]: Trial) {
  const distance = ({ height }: Level) => Math.abs(Math.log(height / hidden.height));
  const [start, ...others] = [...shown].sort((a, b) => distance(a) - distance(b));
  const record = createRecord({
    height: start.height,
    speed: start.speed,
    otherLevels: others.map(({ height, speed }) => ({ height, speed })),
  });
  const { exponent, factors } = hubShear(record, start.height, hidden.height);
  const ratio = (power: number) => (start.mean * (hidden.height / start.height) ** power) / hidden.mean;
  const pair = [start, ...others.slice(0, 1)];
  const nearest = () =>
    fitShear(
      pair.map((each) => each.height),
      pair.map((each) => each.mean),
    );
  return {
    error: ratio(exponent) - 1,
    allLevels: others.length > 0 ? ratio(recordShear(record).exponent) - 1 : NaN,
    nearestTwo: others.length > 0 ? ratio(nearest().exponent) - 1 : NaN,
    logLaw: others.length > 0 ? nearest().logLawAt(hidden.height) / hidden.mean - 1 : NaN,
    // The truth's distance from the estimate, where 1 is the interval's end.
    miss: -Math.log(ratio(exponent)) / Math.log(ratio(exponent) > 1 ? factors.lower : factors.upper),
    halfWidth: (factors.upper - factors.lower) / 2,
  };
}

async function levelsOf(path: string, options: object): Promise<Level[]> {
  const { levels } = await readWind(path, options);
  return levels.map(({ height, speed: all }) => {
    const speed = all.filter((_, row) => levels.every((level) => level.speed[row] >= 0));
    return { height: height ?? NaN, speed, mean: mean(speed) };
  });
}

async function main(folder: string): Promise<void> {
  const sites = await Promise.all(SITES.map(([, file, options]) => levelsOf(join(folder, file), options)));
  const percent = (share: number) => Number((100 * share).toFixed(1));
  const rows = Object.entries(TESTS).flatMap(([test, trials]) =>
    sites.flatMap((levels, index) => {
      const scores = trials(levels).map(score);
      if (scores.length === 0) return [];
      const rms = (key: "error" | "allLevels" | "nearestTwo" | "logLaw") =>
        percent(Math.sqrt(scores.reduce((sum, each) => sum + each[key] ** 2, 0) / scores.length));
      return {
        ...{ test, site: SITES[index][0], cases: scores.length },
        held: scores.filter(({ miss }) => miss <= 1).length,
        halfWidth: percent(mean(scores.map(({ halfWidth }) => halfWidth))),
        ...{
          error: rms("error"),
          allLevels: rms("allLevels"),
          nearestTwo: rms("nearestTwo"),
          logLaw: rms("logLaw"),
        },
      };
    }),
  );
  console.log("Half-widths and root-mean-square errors are in per cent.");
  console.table(rows);
  for (const test of Object.keys(TESTS)) {
    const own = rows.filter((row) => row.test === test);
    ok(
      mean(own.map(({ held }) => held)) >= 0.9 * mean(own.map(({ cases }) => cases)),
      `"${test}" holds too seldom`,
    );
  }

  console.log(
    "Each site's extrapolations, with the width scaled until it just holds 95 % at every other site.",
  );
  const misses = sites.map((levels) =>
    [...TESTS["top hidden"](levels), ...TESTS["one level"](levels)].map((trial) => score(trial).miss),
  );
  console.table(
    SITES.map(([site, file], index) => {
      const others = misses.filter((_, other) => SITES[other][1] !== file);
      const scale = Math.max(...others.map((each) => quantile(each, 0.95)));
      const held = misses[index].filter((miss) => miss <= scale).length;
      return { site, scale: scale.toFixed(2), cases: misses[index].length, held };
    }),
  );
}

void main(process.argv[2]);
