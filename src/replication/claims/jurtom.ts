// Jurtom's factors are Vaindloo's. Another mast can test only what they are meant to show.
import { DAY, HOUR } from "../../basics/time";
import { wording } from "../../reproduction/wording";
import { fitThroughOrigin } from "../../stats/regression/line";
import { mean } from "../../stats/summaries/moments";
import { ratioMargin } from "../../wind/heights/ratio-interval";
import { groupOfRows, levelAtHeight, sectorPairs, type PairGroup } from "../../wind/heights/sector-pairs";
import { typicalStep } from "../../wind/record/calendar";
import { needs, type ClaimTest, type Estimate, type StationClaim } from "./claim-test";
import { heightsNear } from "./two-heights";
import { requireTime, takeRows, type WindRecord } from "../../wind/record/record";

const HEIGHTS = [10, 31.5] as const;
/** The least gap that she reads as a difference: W's 0.77 against NW's 0.72. */
const DIFFERENCE = [0.05, Infinity] as const;
const LEAST_WEEKS = 5;

/** A slope through the origin, carried to her heights by the power law. */
interface Factor {
  group: PairGroup;
  value: number;
  margin(confidence: number): number;
}

/** The factors of the groups that have data enough, with weeks as the independent units. */
function factorsOf(groups: PairGroup[], [low, high]: readonly number[]): Factor[] {
  const power = Math.log(HEIGHTS[1] / HEIGHTS[0]) / Math.log(high / low);
  return groups.flatMap((group) => {
    const weeks = group.day?.map((day) => Math.floor(day / 7)) ?? null;
    if (group.from.length < 30 || new Set(weeks).size < LEAST_WEEKS || mean(group.to) === 0) return [];
    const { slope } = fitThroughOrigin(group.from, group.to);
    const margin = (confidence: number) =>
      power * slope ** (power - 1) * ratioMargin({ ...group, day: weeks }, "slope", confidence);
    return { group, value: slope ** power, margin };
  });
}

function pairsOf(record: WindRecord, heights: readonly number[], by: "year" | "season"): PairGroup[] {
  needs(typicalStep(record) <= 6 * HOUR, "readings at most six hours apart");
  needs(
    record.levels.some(({ direction }) => direction),
    "directions",
  );
  return sectorPairs(record, { toHeight: heights[0], fromHeight: heights[1] }, by).groups;
}

/** As in the thesis, a rhumb in which the upper wind is not the stronger is taken to be shadowed. */
function openRhumbs(record: WindRecord, heights: readonly number[]): PairGroup[] {
  return pairsOf(record, heights, "year").filter(({ from, to }) => from.length > 0 && mean(from) > mean(to));
}

const carried = ([low, high]: readonly number[]) =>
  low === HEIGHTS[0] && high === HEIGHTS[1] ? "" : ` (carried to her heights from ${high} m and ${low} m)`;

/** The widest gap within any set. Its lower limit allows for having picked the widest of many. */
function widestGap(sets: Factor[][]): Omit<Estimate, "reason"> & { least: Factor; most: Factor } {
  const comparisons = sets.reduce((count, { length }) => count + (length * (length - 1)) / 2, 0);
  const gaps = sets.flatMap((set) => {
    const rising = set
      .map((factor) => ({
        ...factor,
        plain: factor.margin(0.9),
        strict: factor.margin(1 - 0.05 / comparisons),
      }))
      .sort((one, other) => one.value - other.value);
    return rising.flatMap((least, place) =>
      rising.slice(place + 1).map((most) => ({ least, most, gap: most.value - least.value })),
    );
  });
  const [{ least, most, gap }] = gaps.sort((one, other) => other.gap - one.gap);
  const lower = Math.max(
    0,
    ...gaps.map((pair) => pair.gap - Math.hypot(pair.least.strict, pair.most.strict)),
  );
  const upper = Math.max(...gaps.map((pair) => pair.gap + Math.hypot(pair.least.plain, pair.most.plain)));
  return { statistic: gap, lower, upper, least, most };
}

/** Whether the factor changes with the direction, or within a rhumb with the season. */
function variation(id: "direction" | "season"): StationClaim {
  return {
    id,
    measure: `Widest gap in the factor between two ${id}s`,
    holdsWithin: DIFFERENCE,
    test({ record }) {
      const heights = heightsNear(record, HEIGHTS, 4);
      const open = openRhumbs(record, heights);
      const seasons = id === "season" ? pairsOf(record, heights, "season") : null;
      const sets = (
        seasons
          ? open.map(({ sector }) => seasons.filter((group) => group.sector.label === sector.label))
          : [open]
      )
        .map((groups) => factorsOf(groups, heights))
        .filter(({ length }) => length >= 4);
      const [count, when] = seasons ? ["two", " of every season"] : ["four", ""];
      const what = `${count} rhumbs in which the upper wind is the stronger, each seen in ${LEAST_WEEKS} weeks${when}`;
      needs(sets.length >= (seasons ? 2 : 1), what);
      const { least, most, ...estimate } = widestGap(sets);
      const name = ({ value, group }: Factor) =>
        `${value.toFixed(2)} in ${group.sector.label}${seasons ? ` (${group.period})` : ""}`;
      const reason =
        `At its widest the factor runs from ${name(least)} to ${name(most)}${carried(heights)}. ` +
        `This tests whether the ${id} matters by ${DIFFERENCE[0]} or more, and not Vaindloo's own factors.`;
      return { ...estimate, reason };
    },
  };
}

/** Whether the earlier study's factor holds over water, in air sorted as that study sorts it. */
function overWater(id: string, air: string, stated: number, airMinusWater: number): StationClaim {
  // "About 3 K", and as wide a band for neutral air.
  const [coldest, warmest] = wording.about(3).map((limit) => limit - 3 + airMinusWater);
  const [leastLoss, greatestLoss] = wording.about(1 - stated);
  return {
    id,
    measure: `Factor over water in ${air} air`,
    holdsWithin: [1 - greatestLoss, 1 - leastLoss],
    test({ record }) {
      const heights = heightsNear(record, HEIGHTS, 2);
      const { airTemperature, waterTemperature } = record.weather ?? {};
      needs(airTemperature && waterTemperature, "a mast at sea, with air and water temperatures");
      const [open, time] = [openRhumbs(record, heights), requireTime(record, "Sorting by weeks")];
      const [low, high] = heights.map((height) => levelAtHeight(record, height));
      const rhumbs = groupOfRows(record, high, 8, "year");
      const rows = Int32Array.from(rhumbs.keys()).filter((row) => {
        const warmth = airTemperature[row] - waterTemperature[row];
        const isOpen = open.some(({ sector }) => sector.centre === 45 * rhumbs[row]);
        return isOpen && low.speed[row] >= 0 && warmth >= coldest && warmth <= warmest;
      });
      const [from, to] = [takeRows(high.speed, rows), takeRows(low.speed, rows)];
      const day = rows.map((row) => Math.floor(time[row] / DAY));
      const [factor] = factorsOf([{ ...open[0], from, to, day }], heights);
      const what = `${air} air (air minus water from ${coldest} to ${warmest} K)`;
      needs(factor, `${what} in ${LEAST_WEEKS} weeks, from rhumbs in which the upper wind is the stronger`);
      const [{ value }, margin] = [factor, factor.margin(0.9)];
      const reason =
        `In ${rows.length} readings of ${what} the factor is ${value.toFixed(3)}${carried(heights)}. ` +
        `This tests the earlier study's ${stated} with the air judged as it judges it, and not Vaindloo's own winds.`;
      return { statistic: value, lower: value - margin, upper: value + margin, reason };
    },
  };
}

export const jurtomClaims: readonly ClaimTest[] = [
  { id: "obstacle", whyNot: "It is about an object on Vaindloo's radar mast." },
  variation("direction"),
  variation("season"),
  {
    id: "met-office",
    whyNot: "Which law suits which wind depends on what lies upwind of Vaindloo's two masts.",
  },
  overWater("winter", "unstable", 0.94, -3),
  overWater("stratification", "neutral", 0.91, 0),
];
