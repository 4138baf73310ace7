import { formatNumber } from "../../report/table";
import { METRES_PER_SECOND } from "../../io/units";
import { stepText as breakText } from "../../wind/cycles/change-warnings";
import { choiceLines, verdictSentence } from "./verdict";
import {
  atHeight,
  duration,
  energyText,
  estimateText,
  megawattHours,
  percent,
  powerDensityText,
  readableStamp,
  rounded,
  trendText,
} from "./wording";
import type { WindAnalysis } from "../numbers/wind-analysis";

/** The unit of the file's speeds, and how it is known. */
export function unitText({ unit, unitFrom, scale }: WindAnalysis["source"]): string {
  return `${scale === 1 ? "" : `${scale} `}${unit}${unitFrom === "assumed" ? " (assumed)" : ""}`;
}

const joined = (...parts: unknown[]) => parts.filter(Boolean).join(", ");

/** The main results, a short line each, for the terminal and the top of the report. */
export function summaryLines(analysis: WindAnalysis): [name: string, text: string][] {
  return Object.entries({ ...recordLines(analysis), ...windLines(analysis), ...siteLines(analysis) }).filter(
    (line): line is [string, string] => typeof line[1] === "string" && line[1] !== "",
  );
}

/** The record's first and last stamps and its step; null without time. */
export function periodText({ first, last, quality, measurement }: WindAnalysis): string | null {
  const step = quality?.stepMinutes;
  const every = step && `${measurement.stepChanges ? "mostly " : ""}every ${duration(step)}`;
  return first && last && joined(`${readableStamp(first)} to ${readableStamp(last)}`, every);
}

const AIR_SOURCES: Record<WindAnalysis["airDensity"]["from"], string> = {
  option: "as given",
  column: "from the file's densities",
  weather: "from its temperature and pressure",
  "sea-level pressure": "from temperature, sea-level pressure and elevation",
  standard: "standard air, assumed",
};

/** The air's density, and how it is known. */
export function airText({ mean, from }: WindAnalysis["airDensity"]): string {
  return `${rounded(mean, 3)} kg/m³, ${AIR_SOURCES[from]}`;
}

/** A step of speeds, in the unit in which it is a round number. */
function stepText(step: number): string {
  const rounds = Object.entries(METRES_PER_SECOND).map(([unit, factor]) => ({ unit, size: step / factor }));
  const own = rounds.find(({ size }) => Math.abs(Number(size.toPrecision(1)) / size - 1) < 1e-4);
  const metric = `${Number(step.toPrecision(3))} m/s`;
  return !own || own.unit === "m/s" ? metric : `${Number(own.size.toPrecision(1))} ${own.unit} (${metric})`;
}

/** How the record was measured; empty if nothing is known. */
export function measurementText({ measurement, quality }: WindAnalysis): string {
  const { resolution, classEdges, threshold, directionStep, averagingMinutes } = measurement;
  return joined(
    resolution && `in steps of ${stepText(resolution)}`,
    classEdges &&
      `in classes of unequal width, parted at ${classEdges.map((edge) => rounded(edge, 2)).join(", ")} m/s`,
    threshold && `calm below ${rounded(threshold, 2)} m/s`,
    directionStep && `directions in steps of ${directionStep}°`,
    averagingMinutes &&
      averagingMinutes !== quality?.stepMinutes &&
      `means over ${duration(averagingMinutes)}`,
  );
}

/** The sector that the wind comes from most often; null without a rose, or if all is calm. */
export function commonestSector({ rose }: WindAnalysis): { label: string; share: number } | null {
  const commonest = rose?.sectors.reduce((most, sector) => (sector.share > most.share ? sector : most));
  return commonest && commonest.share > 0 ? commonest : null;
}

function recordLines(analysis: WindAnalysis) {
  const { source, height, rows, valid, quality, breaks, trend } = analysis;
  const coverage = quality?.coverage ?? null;
  return {
    "Speed from": joined(
      source.speedColumn === null ? (valid === null ? "the table" : "the record") : `"${source.speedColumn}"`,
      `in ${unitText(source)}`,
      height !== null && `at ${height} m`,
    ),
    "Direction from": source.directionColumn !== null && `"${source.directionColumn}"`,
    "Time from": joined(...source.timeColumns.map((column) => `"${column}"`)),
    Period: periodText(analysis),
    Rows:
      valid === null
        ? `${rows} classes of speed`
        : joined(
            rounded(rows),
            `${valid === rows ? "all" : rounded(valid)} with a speed`,
            coverage !== null && `covering ${percent(coverage)} of the period`,
          ),
    Measured: measurementText(analysis),
    Breaks: trend && (breaks.map(breakText).join(", then ") || "none found"),
    Trend: trend && joined(trendText(trend), breaks.length > 0 && "apart from the breaks"),
  };
}

function windLines(analysis: WindAnalysis) {
  const { meanSpeed, speeds, monthly, weibull, energyWeibull, gamma, ranking, powerTransform, lexis } =
    analysis;
  const law = (fit: { shape: number; scale: number } | null) =>
    fit && `shape ${rounded(fit.shape, 3)}, scale ${rounded(fit.scale, 3)} m/s`;
  const balanced = monthly?.meanOfMonthlyMeans ?? null;
  const commonest = commonestSector(analysis);
  return {
    "Mean speed": joined(
      `${rounded(meanSpeed, 2)} m/s`,
      analysis.measurement.stepChanges && `over time ${rounded(analysis.timeWeightedMeanSpeed, 2)} m/s`,
      balanced !== null && `mean of monthly means ${rounded(balanced, 2)} m/s`,
      speeds.maximum !== null && `highest ${rounded(speeds.maximum, 2)} m/s`,
    ),
    Calms:
      speeds.calmShare > 0 &&
      joined(
        speeds.calmShare < 0.001 ? "under 0.1 %" : percent(speeds.calmShare),
        speeds.calmBelow && `below ${speeds.calmBelow} m/s`,
      ),
    "Air density": airText(analysis.airDensity),
    "Power density": powerDensityText(speeds.powerDensity),
    Weibull:
      weibull &&
      `shape ${estimateText(weibull.shape, weibull.shapeInterval, "", 3)}, scale ${estimateText(weibull.scale, weibull.scaleInterval, " m/s", 3)}`,
    "Weibull for energy": law(energyWeibull),
    Gamma: law(gamma),
    "Lowest AIC": ranking && joined(...ranking.slice(0, 3).map(({ family }) => family)),
    Verdict: verdictSentence(analysis),
    ...choiceLines(analysis),
    "Power transform":
      powerTransform &&
      `exponent ${estimateText(powerTransform.exponent, powerTransform.exponentInterval, "", 3)}, distance from normal ${rounded(powerTransform.distance, 4)}`,
    "Most often from": commonest && `${commonest.label}, ${percent(commonest.share)} of the time`,
    "Lexis factor":
      lexis && `${rounded(lexis.factor, 2)}, against ${rounded(lexis.factorByChance, 2)} by chance`,
  };
}

function siteLines({ yearToYear, turbulence, heights, shear, hub, energy, longTerm, height }: WindAnalysis) {
  const annual = yearToYear?.annual;
  const p90 = longTerm?.energy?.p90 ?? energy?.p90;
  return {
    "Annual means":
      annual && `standard deviation ${rounded(annual.standardDeviation, 2)} m/s over ${annual.years} years`,
    Turbulence:
      turbulence &&
      joined(
        `mean intensity ${percent(turbulence.meanIntensity)}${atHeight(turbulence.height)}`,
        turbulence.category && `IEC category ${turbulence.category}`,
      ),
    "Means by height":
      heights &&
      heights.commonRows > 0 &&
      `${heights.levels.map((level) => rounded(level.commonMeanSpeed, 2)).join(", ")} m/s at ` +
        `${heights.levels.map(({ height }) => height ?? "?").join(", ")} m`,
    Shear:
      shear &&
      joined(
        `exponent ${estimateText(shear.exponent, shear.exponentInterval, "", 3)}`,
        shear.roughness !== null &&
          `roughness length ${formatNumber(Number(shear.roughness.toPrecision(2)))} m`,
      ),
    "At the hub":
      hub &&
      `${estimateText(hub.meanSpeed, hub, " m/s", 2)} at ${hub.height} m, carried from ${hub.fromHeight} m`,
    Energy:
      energy &&
      `${megawattHours(energy.annualEnergy)} a year before losses (gross), capacity factor ${percent(energy.capacityFactor)}`,
    "Energy range":
      energy?.hubInterval &&
      `${megawattHours(energy.hubInterval.lower)} to ${megawattHours(energy.hubInterval.upper)} a year, across the hub's interval`,
    "Long-term mean":
      longTerm &&
      `${estimateText(longTerm.meanSpeed, longTerm, " m/s", 2)}${atHeight(height)}, from ` +
        longTerm.references
          .map(({ label, correlation }) => `${label} (correlation ${rounded(correlation, 2)})`)
          .join(", "),
    "Long-term energy": longTerm?.energy && `${energyText(longTerm.energy)}, gross`,
    P90:
      typeof p90 === "number" &&
      `${megawattHours(p90)} a year, gross${longTerm?.energy ? ", in the long term" : ""}`,
  };
}
