import type { Fit } from "../../stats/fitting/fit-result";
import { stepChanges } from "../../stats/summaries/durations";
import type { WindRecord } from "../../wind/record/record";
import type { VariabilityBands } from "../../wind/cycles/variability";
import { energyError } from "./choices";
import { runMethods, type Findings } from "./findings";
import type { AnalysisOptions } from "./options";
import { leftOutLines } from "./parts";
import { briefFit } from "./laws";
import type { BandRow, WindAnalysis } from "./wind-analysis";

/**
 * Runs every method that a record supports: quality, fits, cycles, roses, turbulence, shear and energy. The result is
 * what `tuul analyse --json` prints. A part that the data cannot support is null, and `leftOut` says why.
 *
 * @example
 * const mast = simulateWind({ seed: 1, days: 90, height: 60, otherHeights: [20] });
 * const { weibull, hub, leftOut } = analyseWind(mast, { hubHeight: 80 });
 */
export function analyseWind(record: WindRecord, options: AnalysisOptions = {}): WindAnalysis {
  return toAnalysis(runMethods(record, options));
}

/** Picks the numbers of the JSON by name, so that no change to a method's result can alter the format. */
export function toAnalysis(findings: Findings): WindAnalysis {
  const { weibull, energyWeibull, gamma, ranking, bestLaw, powerTransform, longTerm, leftOut } = findings;
  const energyErrorOf = (fit: Fit) =>
    ranking && findings.energy && energyError(fit, ranking.winds, findings.energy.turbine.powerOf);
  const analysis: WindAnalysis = {
    formatVersion: 1,
    ...overview(findings),
    weibull: weibull && {
      ...pick(weibull, "shape", "scale", "aic", "powerDensity", "powerDensityError"),
      shapeInterval: weibull.allowsForMemory ? weibull.confidenceIntervals.shape : null,
      scaleInterval: weibull.allowsForMemory ? weibull.confidenceIntervals.scale : null,
    },
    energyWeibull: energyWeibull && {
      ...pick(energyWeibull, "shape", "scale", "powerDensity"),
      energyError: energyErrorOf(energyWeibull),
    },
    gamma: briefFit(gamma),
    ranking:
      ranking &&
      ranking.rows.map(({ family, aic, aicDifference }, index) => {
        const fit = ranking.fits[index];
        return {
          ...{ family, parameters: fit.parameters, cutAt: fit.threshold || null, aic, aicDifference },
          ...pick(ranking.adequacy[index], "fits", "distance", "powerDensityError"),
          energyError: energyErrorOf(fit),
        };
      }),
    bestLaw: bestLaw && pick(bestLaw, "fits", "family", "decided", "rivals", "tested"),
    powerTransform: powerTransform && {
      ...pick(powerTransform, "exponent", "distance"),
      exponentInterval: powerTransform.confidenceInterval,
    },
    ...directionParts(findings),
    ...timeParts(findings),
    ...mastParts(findings),
    longTerm: longTerm && {
      ...pick(longTerm, "meanSpeed", "lower", "upper", "energy", "leastSquares", "varianceRatio", "sectors"),
      ...pick(longTerm, "pairs", "stepMinutes", "overlapDays", "correlation", "clockShiftMinutes"),
      ...pick(longTerm, "margins", "reference", "references"),
    },
    leftOut,
    warnings: [
      ...findings.warnings,
      ...leftOutLines(leftOut).map(({ parts, reason }) => `Left out: ${parts}. ${reason}`),
    ],
  };
  // JSON turns NaN into null, and the library should give what the command gives.
  return JSON.parse(JSON.stringify(analysis)) as WindAnalysis;
}

function pick<Source, Key extends keyof Source>(source: Source, ...keys: Key[]): Pick<Source, Key> {
  return Object.fromEntries(keys.map((key) => [key, source[key]])) as Pick<Source, Key>;
}

function overview({ record, table, options, air, summary, quality }: Findings) {
  const { source, time } = record;
  const zone = record.utcOffsetMinutes === null ? "" : "Z";
  const stamp = (moment: number) => new Date(moment).toISOString().replace(/(\.000)?Z$/, zone);
  const optionalStamp = (moment: number | null) => (moment === null ? null : stamp(moment));
  return {
    source: {
      label: record.label,
      simulated: record.simulated,
      speedColumn: source?.speedColumn ?? null,
      directionColumn: source?.directionColumn ?? null,
      timeColumns: source?.timeColumns ?? [],
      unit: source?.unit ?? "m/s",
      unitFrom: source?.unitFrom ?? null,
      scale: source?.scale ?? 1,
      stampMarks: time && record.stampMarks,
      provider: source?.provider ?? null,
      weather: (source?.weather ?? []).map((each) =>
        pick(each, "quantity", "column", "unit", "isUnitAssumed", "height"),
      ),
      levels: (source?.levels ?? []).map((each) =>
        pick(each, "height", "speedColumn", "directionColumn", "deviationColumn"),
      ),
      dropped: (record.dropped ?? []).map((each) =>
        pick(each, "what", "column", "reason", "count", "example"),
      ),
    },
    height: record.height,
    rows: table ? table.centres.length : record.speed.length,
    valid: summary.valid,
    meanSpeed: summary.meanSpeed,
    timeWeightedMeanSpeed: summary.timeWeightedMeanSpeed,
    measurement: {
      ...pick(record.measurement, "resolution", "threshold", "directionStep", "averagingMinutes"),
      ...(record.measurement.classEdges && { classEdges: record.measurement.classEdges }),
      stepChanges: stepChanges(record),
    },
    airDensity: pick(air, "mean", "from"),
    first: time && stamp(time[0]),
    last: time && stamp(time[time.length - 1]),
    speeds: {
      ...pick(summary, "standardDeviation", "median", "maximum", "calmShare", "powerDensity"),
      calmBelow: table ? 0 : (options.calmBelow ?? 0),
    },
    quality: quality && {
      ...pick(quality, "stepMinutes", "coverage", "repeatedStamps", "gapCount"),
      longestGaps: quality.longestGaps.map(({ from, to, missingSteps }) => {
        return { from: stamp(from), to: stamp(to), missingSteps };
      }),
      stuck: quality.stuck.map((run) => ({
        ...pick(run, "quantity", "height", "value", "rows"),
        from: optionalStamp(run.from),
        to: optionalStamp(run.to),
      })),
    },
  };
}

function directionParts({ roses, sectorWeibull, components }: Findings) {
  return {
    sectorWeibull: sectorWeibull && {
      sectors: sectorWeibull.sectors.map((each) =>
        pick(each, "label", "centre", "share", "meanSpeed", "shape", "scale"),
      ),
    },
    rose: roses && {
      calm: roses.overall.calm,
      sectors: roses.overall.sectors.map((each) =>
        pick(each, "label", "centre", "share", "meanSpeed", "energyShare"),
      ),
    },
    roseComponents: components &&
      roses && {
        months: roses.groups.map(({ key }) => key),
        components: components.components.map(({ share }, index) => ({
          share,
          loadings: components.loadings.values.map((row) => row[index]),
          scores: components.scores.values.map((row) => row[index]),
        })),
      },
  };
}

function timeParts({ changes, monthly, monthByHour, daily, bands, averaging, lexis }: Findings) {
  const bandRow = ({ years, mean, standardDeviation, band }: VariabilityBands): BandRow => {
    return { years, meanSpeed: mean, standardDeviation, lower: Math.max(0, band.lower), upper: band.upper };
  };
  const completeYears = monthly?.statistics.years.filter(({ months }) => months === 12) ?? [];
  return {
    breaks: (changes?.breaks ?? []).map((each) => pick(each, "at", "ratio")),
    trend: changes?.trend ? pick(changes.trend, "perDecade", "lower", "upper") : null,
    monthly: monthly && {
      meanOfMonthlyMeans: monthly.statistics.meanOfMonthlyMeans,
      months: monthly.months,
      series: monthly.statistics.series.map(({ year, month, n, coverage, mean }) => {
        return { year, month, valid: n, coverage, meanSpeed: mean };
      }),
    },
    monthByHour: monthByHour && { meanSpeed: monthByHour.meanSpeed, valid: monthByHour.n },
    daily: daily && { hours: daily.hours },
    yearToYear: bands && {
      confidence: bands.confidence,
      years: completeYears.map(({ year, mean }) => ({ year, meanSpeed: mean })),
      annual: bands.annual && bandRow(bands.annual),
      months: bands.months.map((each) => ({ month: each.month, ...bandRow(each) })),
    },
    averaging: averaging && { intervals: averaging },
    lexis: lexis && { ...pick(lexis, "hours", "factor", "standardError", "factorByChance"), cells: lexis.n },
  };
}

function mastParts({ turbulence, heights, shear, coefficients, shadow, hub, energy }: Findings) {
  return {
    turbulence: turbulence && {
      ...pick(turbulence, "height", "minimumSpeed", "meanIntensity", "minutes", "category"),
      sectors: (turbulence.sectors ?? []).map((each) => ({
        ...pick(each, "label", "centre", "meanIntensity", "representativeIntensity"),
        valid: each.n,
      })),
      valid: turbulence.n,
      classes: turbulence.classes.map(({ speed, n, meanIntensity, representativeIntensity }) => {
        return { speed, valid: n, meanIntensity, representativeIntensity };
      }),
    },
    heights,
    shear: shear && {
      ...pick(shear, "exponent", "roughness", "minimumSpeed", "exponentInterval"),
      hours: (shear.hours ?? []).map(({ hour, n, exponent }) => ({ hour, valid: n, exponent })),
      sectors: (shear.sectors ?? []).map(({ label, centre, n, exponent }) => ({
        label,
        centre,
        valid: n,
        exponent,
      })),
      valid: shear.n,
      months: (shear.months ?? []).map(({ month, n, exponent, roughness }) => ({
        month,
        valid: n,
        exponent,
        roughness,
      })),
    },
    sectorCoefficients: coefficients && {
      ...pick(coefficients, "fromHeight", "toHeight", "confidence"),
      sectors: coefficients.rows.map(({ sector, pairs, coefficient, lower, upper }) => {
        return { label: sector, valid: pairs, coefficient, lower, upper };
      }),
    },
    mastShadow: shadow && pick(shadow, "upperHeight", "lowerHeight", "shadowed"),
    hub: hub && {
      ...pick(hub, "height", "fromHeight", "otherHeight", "exponent"),
      meanSpeed: hub.summary.timeWeightedMeanSpeed,
      lower: hub.summary.timeWeightedMeanSpeed * hub.factors.lower,
      upper: hub.summary.timeWeightedMeanSpeed * hub.factors.upper,
      powerDensity: hub.summary.powerDensity,
      weibull: hub.weibull && pick(hub.weibull, "shape", "scale"),
    },
    energy: energy && {
      ...pick(energy, "height", "ratedPower", "annualEnergy", "capacityFactor", "fullLoadHours"),
      hubInterval: energy.hubInterval,
      ...pick(energy, "fromWeibull", "fromMonths", "p90", "months"),
    },
  };
}
