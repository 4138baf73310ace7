// The claims of Holttinen, Peltola and Koreneff (1996). Their figures are those of Finland's coast, so at another
// station a verdict says whether they carry over.
import { wording } from "../../reproduction/wording";
import { normalCdf } from "../../stats/numerics/special";
import { studentTQuantile } from "../../stats/numerics/student-t";
import { correlation, mean, standardDeviation, sum } from "../../stats/summaries/moments";
import { createPowerCurve } from "../../wind/energy/power-curve";
import { productionStatistics } from "../../wind/energy/production";
import { warnOfLongMeans } from "../../wind/record/measurement";
import { needs, verdictOn, verdictOnAll, type ClaimTest, type Range, type StationClaim } from "./claim-test";
import {
  inMonth,
  byBlocks,
  normalError,
  monthsOf,
  yearsOf,
  seasonOf,
  FEWEST_YEARS,
  LINE_RANGE,
  LINE_ZERO,
  seasonOnLine,
  suitsLine,
  meanSpeed,
  widestSpread,
  winterOverSummer,
  spreadInterval,
  spreadOf,
  type Period,
} from "./holttinen-months";
import type { Interval } from "./intervals";

/** Of equation 6. */
const MULTIPLIER = 1.64;
/** "5 to 15 %" and "10 to 30 %" are rounded: the first takes in the report's own 4.8 %. */
const SPEED_SPREAD: Range = [4.5, 15.5];
const PRODUCTION_SPREAD: Range = [9.5, 30.5];

const shown = ({ statistic, lower, upper }: Interval, unit = " %", decimals = 1) =>
  `${statistic.toFixed(decimals)}${unit} (${lower.toFixed(decimals)} to ${upper.toFixed(decimals)})`;

/** The verdict on a claim of several parts. The plot shows only one of them, so the reason names any that fails. */
function onParts(found: string, parts: Record<string, ReturnType<typeof verdictOn>>) {
  const failed = Object.keys(parts).filter((part) => parts[part] === "against");
  return {
    verdict: verdictOnAll(Object.values(parts)),
    reason: failed.length > 0 ? `${found}; here it fails on ${failed.join(" and ")}.` : `${found}.`,
  };
}

const annualSpread: StationClaim = {
  id: "annual-spread",
  measure: "Spread of the annual mean speed (%)",
  holdsWithin: SPEED_SPREAD,
  test(station) {
    const years = yearsOf(station);
    needs(years.length >= FEWEST_YEARS, `${FEWEST_YEARS} complete years`);
    const speed = spreadInterval(years);
    const found = `The ${years.length} annual mean speeds vary by ${shown(speed)}, where Finland's coast had 5 to 15 %.`;
    if (!suitsLine(meanSpeed(years)))
      return {
        ...speed,
        reason: `${found} Production is not tested, since its line needs a mean of ${LINE_RANGE}.`,
      };
    const production = spreadInterval(years, LINE_ZERO);
    const factor = byBlocks(years, (kept) => meanSpeed(kept) / (meanSpeed(kept) - LINE_ZERO));
    const both = `${found} By equation 1 production varies by ${shown(production)}, or ${shown(factor, " times as much", 2)}, where the report has 10 to 30 % and about twice`;
    return {
      ...speed,
      ...onParts(both, {
        "the speed": verdictOn(speed, SPEED_SPREAD),
        production: verdictOn(production, PRODUCTION_SPREAD),
        "the factor": verdictOn(factor, wording.about(2)),
      }),
    };
  },
};

const monthlySpeed: StationClaim = {
  id: "monthly-speed",
  measure: "Spread of a winter month's mean speed (%)",
  holdsWithin: [20, Infinity],
  test(station) {
    const months = monthsOf(station);
    const winter = seasonOf(station, months, "winter", FEWEST_YEARS);
    const summer = seasonOf(station, months, "summer", FEWEST_YEARS);
    const [inWinter, inSummer] = [winter, summer].map(({ periods }) => spreadInterval(periods));
    const found = `A month's mean speed varies by ${shown(inWinter)} in ${winter.name}, and by ${shown(inSummer)} in ${summer.name}. Finland's coast had over 20 % in winter and 5 to 15 % in summer`;
    return {
      ...inWinter,
      ...onParts(found, {
        winter: verdictOn(inWinter, monthlySpeed.holdsWithin),
        summer: verdictOn(inSummer, SPEED_SPREAD),
      }),
    };
  },
};

const seasonalCycle: StationClaim = {
  id: "seasonal-cycle",
  measure: "Winter's mean speed over summer's",
  holdsWithin: [1, Infinity],
  test(station) {
    const months = monthsOf(station);
    const winter = seasonOf(station, months, "winter", 3);
    const summer = seasonOf(station, months, "summer", 3);
    const both = [...winter.periods, ...summer.periods];
    const ratio = byBlocks(both, (kept) => winterOverSummer(kept, winter.periods, meanSpeed));
    return {
      ...ratio,
      reason: `The wind of ${winter.name} is ${shown(ratio, " times", 2)} that of ${summer.name}, and production rises with it. What the report says of Finland's two coasts is not tested.`,
    };
  },
};

const monthlyProduction: StationClaim = {
  id: "monthly-production",
  measure: "Spread of a summer month's production (%)",
  holdsWithin: [0, 30],
  test(station) {
    const summer = seasonOnLine(station, monthsOf(station), "summer");
    const spread = spreadInterval(summer.periods, LINE_ZERO);
    return {
      ...spread,
      reason: `By equation 1 a month's production varies by ${shown(spread)} in ${summer.name}, where the report has under 30 % for Finland's coast. That a winter month can pass 60 % somewhere, no one station can refute.`,
    };
  },
};

const winterBand: StationClaim = {
  id: "winter-band",
  measure: "Winter's band over summer's, each as a share of its mean",
  holdsWithin: [1, Infinity],
  test(station) {
    const months = monthsOf(station);
    const winter = seasonOnLine(station, months, "winter");
    const summer = seasonOnLine(station, months, "summer");
    const band = (periods: Period[]) => MULTIPLIER * spreadOf(periods, LINE_ZERO);
    const ratio = byBlocks(
      [...winter.periods, ...summer.periods],
      (kept) => winterOverSummer(kept, winter.periods, band),
      Math.hypot(normalError(winter.periods), normalError(summer.periods)),
    );
    const [inWinter, inSummer] = [winter, summer].map(({ periods }) => band(periods).toFixed(0));
    return {
      ...ratio,
      reason: `The band of production is ±${inWinter} % in ${winter.name} and ±${inSummer} % in ${summer.name}, a ratio of ${shown(ratio, "", 2)}. The widest winter month has ±${(MULTIPLIER * widestSpread(winter.periods)).toFixed(0)} %, which decides nothing: the report says only that one can pass ±90 %.`,
    };
  },
};

/** How far the share of normal months within the band moves with their variance: z φ(z). */
const SHARE_PER_VARIANCE = (MULTIPLIER * Math.exp(-(MULTIPLIER ** 2) / 2)) / Math.sqrt(2 * Math.PI);

/**
 * Whether each year of a calendar month lies in the band of the others. Equation 6 takes the mean and the deviation as
 * known. From four other years it would hold only 76 % of normal months, so Student's prediction interval stands for
 * it, which holds 90 % from any number.
 */
function heldByOthers(periods: readonly Period[]) {
  const count = periods.length;
  const speeds = periods.map((period) => period.mean);
  const [centre, deviation] = [mean(speeds), standardDeviation(speeds, { population: true })];
  needs(deviation > 1e-9, "a wind that differs from year to year");
  const reach = studentTQuantile(normalCdf(MULTIPLIER), count - 2) * Math.sqrt(1 + 1 / (count - 1));
  return periods.map(({ block, mean: speed }, left) => {
    const others = speeds.filter((_, year) => year !== left);
    const held = Number(Math.abs(speed - mean(others)) <= reach * standardDeviation(others));
    // A stray month also widens the bands of the others, which steadies the share.
    return { block, held, influence: held + SHARE_PER_VARIANCE * (((speed - centre) / deviation) ** 2 - 1) };
  });
}

const bandCoverage: StationClaim = {
  id: "band-coverage",
  measure: "Months within the band of the other years (%)",
  // About one month in ten may miss, and fewer is no fault.
  holdsWithin: [100 - wording.about(10)[1], 100],
  test(station) {
    const months = monthsOf(station);
    const tested = [...new Set(months.map(({ month }) => month))]
      .map((month) => inMonth(months, month))
      .filter((years) => years.length >= 5)
      .flatMap(heldByOthers);
    needs(tested.length >= 30, "30 months, each of a calendar month that is there in 5 years");
    const held = sum(tested.map((month) => month.held));
    const share = held / tested.length;
    const totals = new Map<number, number>();
    for (const { block, influence } of tested)
      totals.set(block, (totals.get(block) ?? 0) + influence - share);
    const error = (standardDeviation([...totals.values()]) * Math.sqrt(totals.size)) / tested.length;
    const leastError = Math.sqrt((0.9 * 0.1 - 2 * SHARE_PER_VARIANCE ** 2) / tested.length);
    const reach = studentTQuantile(0.95, totals.size - 1) * Math.max(error, leastError);
    const percent = {
      statistic: 100 * share,
      lower: 100 * Math.max(0, share - reach),
      upper: 100 * Math.min(1, share + reach),
    };
    return {
      ...percent,
      reason: `Bands from the other years, widened by Student's t for how few those are, hold ${held} of ${tested.length} months, or ${shown(percent)}. A straight line keeps a month in or out, so the speeds answer for production.`,
    };
  },
};

const linearProduction: StationClaim = {
  id: "linear-production",
  measure: "Correlation of a month's mean power with its mean speed",
  holdsWithin: [wording.closeCorrelation, 1],
  test({ record }) {
    needs(record.time, "time stamps");
    needs(
      warnOfLongMeans(record, "power").length === 0,
      "readings of an hour or less, to put through a power curve",
    );
    // Section 4.3 describes a turbine that starts at 4 m/s, levels off at 12 and stops at 25.
    const speeds = [4, 5, 6, 7, 8, 9, 10, 11, 12, 25];
    const power = speeds.map((speed) => Math.min(speed, 12) ** 3 - 4 ** 3);
    const months = productionStatistics(createPowerCurve({ speeds, power }), record)
      .series.filter((month) => !Number.isNaN(month.energy) && suitsLine(month.meanSpeed))
      .map((month) => ({ ...month, block: 4 * month.year + Math.floor(month.month / 3) }));
    needs(months.length >= 10, `10 months with a mean of ${LINE_RANGE}, and has ${months.length}`);
    const means = months.map((month) => month.meanSpeed);
    const [lowest, highest] = [Math.min(...means), Math.max(...means)];
    // Months that are all alike show no line, however straight it is.
    needs(standardDeviation(means) >= 0.5, "monthly means with a deviation of 0.5 m/s or more");
    // The logarithm of these odds is twice Fisher's z.
    const odds = byBlocks(
      months,
      (kept) => {
        const r = correlation(
          kept.map((month) => month.meanSpeed),
          kept.map((month) => month.meanPower),
        );
        return (1 + r) / Math.max(1 - r, 1e-12);
      },
      2 / Math.sqrt(months.length - 3),
    );
    const [statistic, lower, upper] = [odds.statistic, odds.lower, odds.upper].map(
      (each) => (each - 1) / (each + 1),
    );
    const found = { statistic, lower, upper };
    return {
      ...found,
      reason: `Over ${months.length} months of ${lowest.toFixed(1)} to ${highest.toFixed(1)} m/s, mean power follows a line in the mean speed with a correlation of ${shown(found, "", 3)}. The power is that of a made-up turbine at the anemometer, rising from 4 to 12 m/s, and not measured production.`,
    };
  },
};

export const holttinenClaims: readonly ClaimTest[] = [
  annualSpread,
  monthlySpeed,
  seasonalCycle,
  monthlyProduction,
  winterBand,
  bandCoverage,
  linearProduction,
];
