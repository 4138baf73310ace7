// The claims of Kärsna (1940), as tests of other records.
import { HOUR } from "../../basics/time";
import { wording } from "../../reproduction/wording";
import { jStat } from "../../stats/numerics/jstat";
import { median } from "../../stats/summaries/descriptive";
import { dropMissing, mean, standardDeviation, sum } from "../../stats/summaries/moments";
import { findBreaks } from "../../wind/cycles/changes";
import { lexisCheck } from "../../wind/cycles/lexis-check";
import type { RecordMonth } from "../../wind/cycles/monthly-means";
import { averageRecord } from "../../wind/record/averaging";
import { calendarKeys, daysInMonth } from "../../wind/record/calendar";
import { groupValues } from "../../wind/record/grouping";
import type { MeasuredRecord } from "../../wind/record/measurement";
import { needs, verdictOn, verdictOnAll, type ClaimTest, type StationClaim } from "./claim-test";
import { around, jackknife, mapInterval, type Interval } from "./intervals";
import {
  byCalendar,
  HALF_YEARS,
  LEAST_COVERAGE,
  meanOver,
  monthlyEnergy,
  monthsOf,
  needsReadings,
  readingMinutes,
  stepMinutes,
  typicalRatio,
} from "./karsna-energy";
import { coastAndInterior, cutIn } from "./karsna-network";

const READING_HOURS = [7, 13, 21];
/** The error that he gives a ten-year mean of the energy, %. */
const TEN_YEAR_ERROR = 10;
/** His error of a frequency near 50 % at a station with three readings a day: table 9 times √8, in points. */
const FREQUENCY_ERROR = 1.8 * Math.sqrt(8);

const yearsOf = (months: readonly RecordMonth[]) => [...new Set(months.map(({ year }) => year))];
const offBy = (percent: number) => `${Math.abs(percent).toFixed(1)} % ${percent < 0 ? "less" : "more"}`;

const threeReadings: StationClaim = {
  id: "three-readings",
  measure: "Energy from 7, 13 and 21 h, off that from all hours (%)",
  holdsWithin: [-TEN_YEAR_ERROR, TEN_YEAR_ERROR],
  test({ record, position }) {
    needs(Math.max(stepMinutes(record), readingMinutes(record)) <= 66, "a speed for every hour");
    const isUtc = record.utcOffsetMinutes === 0;
    const zone = isUtc && position ? Math.round(position.longitude / 15) : 0;
    const speeds = { ...record, direction: null, levels: [], weather: undefined };
    const means =
      stepMinutes(record) < 55 ? averageRecord(speeds, { minutes: 60, minimumCoverage: 0 }) : speeds;
    const hours = { ...means, time: means.time && means.time.map((stamp) => stamp + zone * HOUR) };
    const hourOf = calendarKeys(hours, "hour");
    const cubes = hours.speed.map((speed) => speed * speed * speed);
    const atReadings = cubes.map((cube, row) => (READING_HOURS.includes(hourOf[row]) ? cube : NaN));
    const read = new Map(
      groupValues(hours, "year-month", atReadings).map(({ key, values }) => [key, values]),
    );
    const months = groupValues(hours, "year-month", cubes).flatMap(({ key, values }) => {
      const [days, readings] = [LEAST_COVERAGE * daysInMonth(key % 100), read.get(key) ?? []];
      const isFull = values.length >= 24 * days && readings.length >= 3 * days;
      return isFull ? { key, all: mean(values), three: mean(readings) } : [];
    });
    needs(months.length >= 3, "three months with speeds for most of their hours");
    needs(new Set(months.map(({ all }) => all.toPrecision(9))).size > 1, "speeds that vary");
    const { statistic, lower, upper } = jackknife(
      months,
      (some) => 100 * (sum(some.map(({ three }) => three)) / sum(some.map(({ all }) => all)) - 1),
    );
    const bias = { statistic, lower, upper };
    const [full, monthOf] = [new Set(months.map(({ key }) => key)), calendarKeys(hours, "year-month")];
    const speed = hours.speed.map((value, row) => (full.has(monthOf[row]) ? value : NaN));
    const { factor, standardError } = lexisCheck({ ...hours, speed }, { hours: READING_HOURS });
    const lexis = around(factor, standardError, months.length - 1);
    const isBiased = bias.lower > 0 || bias.upper < 0;
    const clock = !isUtc ? "" : position ? " local time" : " UTC";
    return {
      ...bias,
      verdict: verdictOnAll([verdictOn(bias, threeReadings.holdsWithin), verdictOn(lexis, [0, 1])]),
      reason:
        `Over ${months.length} months, readings at 7, 13 and 21 h${clock} give ${offBy(bias.statistic)} energy than all hours, ${isBiased ? "which is more than chance" : "as chance may"}; the bound is his own error of ${TEN_YEAR_ERROR} %. ` +
        `Their Lexis factor is ${factor.toFixed(2)} (${lexis.lower.toFixed(2)} to ${lexis.upper.toFixed(2)}), which he asks to be below 1.`,
    };
  },
};

/** How far the calendar months stray from their half-year in the time above the median speed, less what chance adds. */
function strayOfMonths(record: MeasuredRecord): Interval | null {
  if (readingMinutes(record) > 60) return null;
  const middle = median(dropMissing(record.speed));
  const months = monthsOf(record, (speed) => (speed > middle ? 100 : 0));
  if (byCalendar(months, HALF_YEARS.flat()).some(({ length }) => length < 3)) return null;
  const variance = jackknife(yearsOf(months), (years) => {
    const kept = months.filter(({ year }) => years.includes(year));
    const shares = HALF_YEARS.map((half) => half.map((month) => meanOver(kept, [month])));
    return mean(shares.map((half) => standardDeviation(half, { population: true }) ** 2));
  });
  return mapInterval(variance, (value) => Math.sqrt(Math.max(0, value - variance.bias)));
}

const twoSeasons: StationClaim = {
  id: "two-seasons",
  measure: "Energy of a winter month over that of a summer month",
  holdsWithin: [1, Infinity],
  test({ record, position }) {
    needs(
      !position || Math.abs(position.latitude) > 23.4,
      "a station outside the tropics, which has a winter",
    );
    const isSouthern = position !== null && position.latitude < 0;
    const months = monthlyEnergy(record);
    const halves = HALF_YEARS.map((half) => byCalendar(months, half));
    needs(
      halves.flat().every(({ length }) => length > 0),
      "all twelve months",
    );
    const [winter, summer] = isSouthern ? halves.reverse() : halves;
    const ratio = typicalRatio(winter.flat(), summer.flat());
    const stray = strayOfMonths(record);
    const parts = [verdictOn(ratio, twoSeasons.holdsWithin)];
    if (stray) parts.push(verdictOn(stray, [0, FREQUENCY_ERROR]));
    const season = isSouthern
      ? "April to September"
      : `October to March${position ? "" : ", taken for winter,"}`;
    return {
      ...ratio,
      verdict: verdictOnAll(parts),
      reason:
        `A month from ${season} typically has ${ratio.statistic.toFixed(2)} times the energy of one in the other half-year. ` +
        (stray
          ? `In the time above the median speed, months stray from their half-year by ${stray.statistic.toFixed(1)} points (${stray.lower.toFixed(1)} to ${stray.upper.toFixed(1)}), where he allows ${FREQUENCY_ERROR.toFixed(1)}.`
          : "Only that is tested: whether two seasons are enough takes three years of short readings."),
    };
  },
};

/** Equation 35 as a mean cube: his Q sums three readings a day for half a year. */
const cubeFromMean = (speed: number) => (4120 * speed ** 2.41) / (1.5 * 365.25);

const meanSpeed: StationClaim = {
  id: "mean-speed",
  measure: "Mean miss of equation 35 in the half-years (%)",
  holdsWithin: [0, wording.about(20)[1]],
  test({ record }) {
    needsReadings(
      record,
      10,
      "the equation was fitted to one-minute readings, and he shows that longer means lie below it",
    );
    const speeds = new Map(monthsOf(record, (speed) => speed).map((month) => [month.label, month.mean]));
    const months = monthlyEnergy(record).map((month) => ({
      ...month,
      speed: speeds.get(month.label) ?? NaN,
    }));
    const whole = HALF_YEARS.filter((half) => meanOver(months, half) > 0);
    needs(whole.length > 0, "all six months from October to March, or from April to September");
    needs(new Set(speeds.values()).size > 1, "speeds that vary");
    const halves = whole.map((half) => months.filter(({ month }) => half.includes(month)));
    const speedOf = (some: typeof months) => mean(some.map(({ speed }) => speed));
    const missOf = (some: typeof months) =>
      100 * (mean(some.map((month) => month.mean)) / cubeFromMean(speedOf(some)) - 1);
    const fitted = halves.filter((half) => speedOf(half) >= 2 && speedOf(half) <= 8.5);
    needs(fitted.length > 0, "a half-year's mean speed of 2 to 8.5 m/s, as at his stations");
    const misses = fitted.map((half) => ({ half, ...jackknife(half, (some) => missOf([...some])) }));
    const size = mean(misses.map(({ statistic }) => Math.abs(statistic)));
    // The half-years share no months, so their errors add in squares.
    const reach = Math.hypot(...misses.map(({ statistic, upper }) => upper - statistic)) / misses.length;
    const found = misses.map(
      ({ half, statistic }) =>
        `${offBy(statistic)} in ${HALF_YEARS[0].includes(half[0].month) ? "October to March" : "April to September"} (${speedOf(half).toFixed(1)} m/s)`,
    );
    return {
      statistic: size,
      lower: Math.max(0, size - reach),
      upper: size + reach,
      reason: `Against equation 35, the energy is ${found.join(" and ")}. His 20 % is an average over stations read by eye, some of which miss by twice that.`,
    };
  },
};

const tenYearError: StationClaim = {
  id: "ten-year-error",
  measure: "Error of a ten-year mean of a half-year's energy (%)",
  holdsWithin: [0, wording.about(TEN_YEAR_ERROR)[1]],
  test({ record }) {
    const months = monthlyEnergy(record);
    const years = yearsOf(months).map((wanted) => months.filter(({ year }) => year === wanted));
    const halves = HALF_YEARS.map((half) => dropMissing(years.map((year) => meanOver(year, half)))).filter(
      ({ length }) => length >= 4,
    );
    needs(halves.length > 0, "four whole winters or summers");
    const spread = mean(halves.map((half) => standardDeviation(half) / mean(half)));
    needs(spread > 1e-9, "speeds that vary");
    const statistic = (100 * spread) / Math.sqrt(10);
    // A year's two halves are not taken as independent: a change of the site moves both.
    const count = Math.max(...halves.map(({ length }) => length));
    const [lower, upper] = [0.95, 0.05].map(
      (share) => statistic * Math.sqrt((count - 1) / jStat.chisquare.inv(share, count - 1)),
    );
    if (lower > tenYearError.holdsWithin[1]) {
      const breaks = findBreaks(record).breaks.map(({ at }) => at);
      needs(
        breaks.length === 0,
        `years without a break, as he kept; this record breaks at ${breaks.join(", ")}`,
      );
    }
    return {
      statistic,
      lower,
      upper,
      reason:
        `Over ${count} years, a half-year's energy${readingMinutes(record) > 720 ? " from daily means" : ""} scatters by ${(100 * spread).toFixed(0)} %, which by his rule leaves ${statistic.toFixed(1)} % in a ten-year mean. ` +
        "Errors of the instrument and the site come on top.",
    };
  },
};

export const karsnaClaims: readonly ClaimTest[] = [
  {
    id: "coast",
    whyNot: "It gives the energy of Estonia's own regions, as his observers read it from 1926 to 1935.",
  },
  coastAndInterior,
  threeReadings,
  twoSeasons,
  meanSpeed,
  { id: "doubtful-years", whyNot: "It is about the early years of Sõrve, Tahkuna and Vaindlo." },
  tenYearError,
  cutIn,
];
