// Aunin's claims that need directions.
import { kilometresBetween } from "../../basics/position";
import { seededRandom } from "../../basics/random";
import { DAY, MINUTE, stepOrNull } from "../../basics/time";
import { wording } from "../../reproduction/wording";
import { replicate, toBlocks } from "../../stats/fitting/memory";
import { toReadings } from "../../stats/fitting/prepare-sample";
import { studentTQuantile } from "../../stats/numerics/student-t";
import { classOf } from "../../stats/summaries/logged";
import { dropMissing, mean, standardDeviation, sum } from "../../stats/summaries/moments";
import { averageRecord } from "../../wind/record/averaging";
import { normaliseDirection, windToComponents } from "../../wind/record/directions";
import type { MeasuredRecord } from "../../wind/record/measurement";
import type { WindRecord } from "../../wind/record/record";
import { windRose, windRosesBy, type WindRose } from "../../wind/roses/rose";
import {
  fullMonths,
  largestOf,
  needsShortReadings,
  percent,
  shareOfMonths,
  smallestOf,
  SOME_MONTHS,
} from "./aunin-estimates";
import { needs, type StationClaim } from "./claim-test";

/** The thesis's roses have no calms. */
const sharesOf = ({ sectors, calm }: WindRose) => sectors.map(({ share }) => share / (1 - calm));

/**
 * Rounding makes peaks of its own, and calms leave a hole between them. So each reading is spread over what it
 * stands for: its class of speed and of direction, or for a calm the disc below the threshold.
 */
function spreadComponents(record: MeasuredRecord, directions: Float64Array) {
  const { values, step, classEdges, calmBelow, cut } = toReadings(record, {});
  const { uniform } = seededRandom(1);
  const between = (from: number, to: number) => from + (to - from) * uniform();
  const speed = values.map((value) => {
    if (value === 0 || value < calmBelow) return cut * Math.sqrt(uniform());
    if (!classEdges) return step ? between(Math.max(cut, value - step / 2), value + step / 2) : value;
    const place = classOf(value, classEdges);
    return value >= 0 ? between(classEdges[place], classEdges[place + 1]) : NaN;
  });
  let lastSeen = -Infinity;
  const direction = directions.map((angle, row) => {
    const time = record.time?.[row] ?? 0;
    // Calm and variable winds have no direction. A day without any is a gap.
    if (!(angle >= 0 && values[row] > 0)) return time - lastSeen < DAY ? between(0, 360) : NaN;
    lastSeen = time;
    return normaliseDirection(angle + (record.measurement.directionStep ?? 0) * between(-0.5, 0.5));
  });
  return windToComponents(speed, direction, "east-north-from");
}

/** How far each bar lies below the highest bar on either side of it, as a share of the highest of all. */
function dipsOf(counts: Float64Array): number[] {
  const [bars, top] = [Array.from(counts), Math.max(...counts)];
  const rim = (place: number) =>
    Math.min(Math.max(0, ...bars.slice(0, place)), Math.max(0, ...bars.slice(place + 1)));
  return bars.map((count, place) => (rim(place) - count) / top);
}

const BARS = 41;
const BARS_TO_MEAN_SPEED = 6;
const VISIBLE_DIP = 0.05;

export const twoPeaks: StationClaim = {
  id: "two-peaks",
  measure: "The shallower of the two components' dips, as a share of the highest bar",
  holdsWithin: [VISIBLE_DIP, Infinity],
  test({ record }) {
    needs(record.direction, "directions");
    needsShortReadings(record);
    const { x, y } = spreadComponents(record, record.direction);
    const blocks = toBlocks({ values: x, durations: record.durations, record });
    needs(blocks, "a week of directions");
    const width = mean(dropMissing(record.speed)) / BARS_TO_MEAN_SPEED;
    const [east, north] = [x, y].map((values) => {
      const barsOf = (from: number, to: number) => {
        const counts = new Float64Array(BARS);
        for (let row = from; row < to; row++) {
          const bar = Math.floor(values[row] / width + BARS / 2);
          if (bar >= 0 && bar < BARS) counts[bar] += record.durations?.[row] ?? 1;
        }
        return counts;
      };
      return largestOf(replicate(blocks, barsOf), dipsOf);
    });
    return {
      ...smallestOf([east, north]),
      reason: `The deepest dip between peaks is ${percent(east.statistic, 0)} % of the highest bar in the east component, and ${percent(north.statistic, 0)} % in the north one. Two peaks take ${percent(VISIBLE_DIP, 0)} % in both; what causes them is not tested.`,
    };
  },
};

const TARTU = { latitude: 58.37, longitude: 26.69 };
/** About the size of a weather system. */
const REGION_KILOMETRES = 1000;

export const seasons: StationClaim = {
  id: "seasons",
  measure: "The smaller of spring's excess of NE wind and winter's of SW wind (points)",
  holdsWithin: [0, Infinity],
  test({ record, position }) {
    needs(record.direction, "directions");
    needs(position, "the station's position, since the pattern is that of Tartu's region");
    const distance = kilometresBetween(position, TARTU);
    needs(
      distance <= REGION_KILOMETRES,
      `a station within ${REGION_KILOMETRES} km of Tartu, whose weather it describes, and this is ${distance.toFixed(0)} km away`,
    );
    const step = stepOrNull(record);
    needs(step && step <= DAY, "time stamps, a day apart or less");
    const months = windRosesBy(record, "year-month")
      .groups.filter(({ rose }) => rose.n * step >= 10 * DAY && rose.calm < 1)
      .map(({ key, rose }) => ({ month: key % 100, shares: sharesOf(rose) }));
    needs(
      new Set(months.map(({ month }) => month)).size === 12,
      "ten days of directions in every calendar month",
    );
    // A season is a quarter of the year, so it exceeds the year by three quarters of its lead over the rest.
    const excess = (sector: number, season: number[]) => {
      const groups = [true, false].map((isIn) =>
        months
          .filter(({ month }) => season.includes(month) === isIn)
          .map(({ shares }) => 75 * shares[sector]),
      );
      const statistic = mean(groups[0]) - mean(groups[1]);
      const error = Math.sqrt(sum(groups.map((group) => standardDeviation(group) ** 2 / group.length)));
      const margin = studentTQuantile(0.95, groups[0].length - 1) * error;
      return { statistic, lower: statistic - margin, upper: statistic + margin };
    };
    const parts = [excess(2, [3, 4, 5]), excess(10, [12, 1, 2])];
    const [spring, winter] = parts.map(
      ({ statistic }) => `${Math.abs(statistic).toFixed(1)} points ${statistic < 0 ? "less" : "more"}`,
    );
    return {
      ...smallestOf(parts),
      reason: `Over ${months.length} months, spring has ${spring} north-east wind than the year, and winter ${winter} south-west wind. The 81 % belongs to the thesis's table, and is not tested.`,
    };
  },
};

export const averaging: StationClaim = {
  id: "averaging",
  measure: "Share of the months whose rose changes with hourly averaging",
  holdsWithin: [SOME_MONTHS, 1],
  test({ record }) {
    needs(record.direction, "directions");
    const minutes = Math.max(
      (stepOrNull(record) ?? Infinity) / MINUTE,
      record.measurement.averagingMinutes ?? 0,
    );
    needs(minutes <= 5, "means of five minutes or less, to set against hourly ones");
    const compare = (month: WindRecord) => {
      const hours = averageRecord(month, { minutes: 60, method: "vector" });
      const [before, after] = [month, hours].map((each) => sharesOf(windRose(each)));
      return {
        // A rare sector has too few hours to tell.
        differs: before.some((share, sector) => share >= 1 / 16 && !wording.isAbout(after[sector], share)),
        shift: Math.max(...before.map((share, sector) => Math.abs(after[sector] - share))),
      };
    };
    const hasDirections = ({ direction }: WindRecord) =>
      dropMissing(direction ?? []).length * minutes * MINUTE >= 20 * DAY;
    const months = fullMonths(record).filter(hasDirections).map(compare);
    needs(months.length > 0, "a month with 20 days of directions");
    const { count, ...share } = shareOfMonths(months.map(({ differs }) => differs));
    return {
      ...share,
      reason: `In ${count} of ${months.length} months, hourly averaging changes a common sector's frequency by more than a quarter. No sector moves by more than ${percent(Math.max(...months.map(({ shift }) => shift)))} points.`,
    };
  },
};
