import { counted } from "../../report/html";
import { formatNumber } from "../../report/table";
import { METRES_PER_SECOND } from "../../io/units";
import type { ConfidenceInterval } from "../../stats/fitting/fit-result";
import { verdictSentence } from "./verdict";
import type { WindAnalysis } from "../numbers/wind-analysis";

/** A number for people, with a dash for one that is unknown. */
export const rounded = (value: number | null, decimals?: number): string =>
  formatNumber(value ?? NaN, decimals);

/** A share as a percentage. */
export const percent = (share: number | null, decimals = 1): string =>
  `${rounded(share === null ? null : 100 * share, decimals)} %`;

/** An ISO 8601 stamp, to the minute unless it has seconds. */
export function readableStamp(stamp: string): string {
  return stamp
    .replace("T", " ")
    .replace(/(:\d\d):00(?=Z?$)/, "$1")
    .replace("Z", " UTC");
}

/** "10 min", "6 h", "1 day". */
export function duration(minutes: number): string {
  if (minutes % 1440 === 0) return counted(minutes / 1440, "day");
  if (minutes % 60 === 0) return `${minutes / 60} h`;
  return minutes < 1 ? `${formatNumber(60 * minutes)} s` : `${formatNumber(minutes)} min`;
}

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

const range = (interval: ConfidenceInterval, decimals: number) =>
  `${rounded(interval.lower, decimals)} to ${rounded(interval.upper, decimals)}`;

/** A value with its unit, and its interval in words, which is empty if it has none. */
export function withInterval(
  value: number,
  interval: ConfidenceInterval | null,
  unit: string,
  decimals = 2,
): [string, string] {
  return [rounded(value, decimals) + unit, interval ? `95 %: ${range(interval, decimals)}` : ""];
}

/** The same as one phrase. */
export function estimateText(...parts: Parameters<typeof withInterval>): string {
  const [value, interval] = withInterval(...parts);
  return interval ? `${value} (${interval})` : value;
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
  const { resolution, threshold, directionStep, averagingMinutes } = measurement;
  return joined(
    resolution && `in steps of ${stepText(resolution)}`,
    threshold && `calm below ${rounded(threshold, 2)} m/s`,
    directionStep && `directions in steps of ${directionStep}°`,
    averagingMinutes &&
      averagingMinutes !== quality?.stepMinutes &&
      `means over ${duration(averagingMinutes)}`,
  );
}

function recordLines(analysis: WindAnalysis) {
  const { source, height, rows, valid, quality } = analysis;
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
  };
}

function windLines(analysis: WindAnalysis) {
  const { meanSpeed, speeds, monthly, weibull, energyWeibull, gamma, ranking, powerTransform, rose, lexis } =
    analysis;
  const law = (fit: { shape: number; scale: number } | null) =>
    fit && `shape ${rounded(fit.shape, 3)}, scale ${rounded(fit.scale, 3)} m/s`;
  const balanced = monthly?.meanOfMonthlyMeans ?? null;
  const commonest = rose?.sectors.reduce((most, sector) => (sector.share > most.share ? sector : most));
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
    "Power density": `${rounded(speeds.powerDensity, speeds.powerDensity < 10 ? 2 : 0)} W/m²`,
    Weibull:
      weibull &&
      `shape ${estimateText(weibull.shape, weibull.shapeInterval, "", 3)}, scale ${estimateText(weibull.scale, weibull.scaleInterval, " m/s", 3)}`,
    "Weibull for energy": law(energyWeibull),
    Gamma: law(gamma),
    "Best laws by AIC": ranking && joined(...ranking.slice(0, 3).map(({ family }) => family)),
    Verdict: verdictSentence(analysis),
    "Power transform":
      powerTransform &&
      `exponent ${estimateText(powerTransform.exponent, powerTransform.exponentInterval, "", 3)}, distance from normal ${rounded(powerTransform.distance, 4)}`,
    "Most often from":
      commonest && commonest.share > 0 && `${commonest.label}, ${percent(commonest.share)} of the time`,
    "Lexis factor":
      lexis && `${rounded(lexis.factor, 2)}, against ${rounded(lexis.factorByChance, 2)} by chance`,
  };
}

function siteLines({ yearToYear, turbulence, heights, shear, hub, energy, longTerm, height }: WindAnalysis) {
  const annual = yearToYear?.annual;
  const atHeight = (height: number | null) => (height === null ? "" : ` at ${height} m`);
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
      hub && `${rounded(hub.meanSpeed, 2)} m/s at ${hub.height} m, carried from ${hub.fromHeight} m`,
    Energy:
      energy &&
      `${megawattHours(energy.annualEnergy)} a year before losses, capacity factor ${percent(energy.capacityFactor)}`,
    "Long-term mean":
      longTerm &&
      `${estimateText(longTerm.meanSpeed, longTerm, " m/s", 2)}${atHeight(height)}, if its relation to ${longTerm.reference.label} (correlation ${rounded(longTerm.correlation, 2)}) holds in all years`,
    "Long-term energy":
      longTerm?.energy &&
      `${megawattHours(longTerm.energy.annualEnergy)} a year (95 %: ${megawattHours(longTerm.energy.lower)} to ${megawattHours(longTerm.energy.upper)})`,
  };
}

/** Four digits of an energy. */
export function megawattHours(kilowattHours: number): string {
  return `${formatNumber(Number((kilowattHours / 1000).toPrecision(4)))} MWh`;
}
