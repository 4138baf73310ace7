import { counted } from "../../report/html";
import { formatNumber } from "../../report/table";
import type { ConfidenceInterval } from "../../stats/fitting/fit-result";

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

/** " at 60 m"; empty if the height is unknown. */
export const atHeight = (height: number | null): string => (height === null ? "" : ` at ${height} m`);

/** A field's name as words: `airTemperature` is "air temperature". */
export const inWords = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** Whole W/m², unless that would leave only one digit. */
export const powerDensityText = (value: number): string => `${rounded(value, value < 10 ? 2 : 0)} W/m²`;

/** Four digits of an energy. */
export function megawattHours(kilowattHours: number): string {
  return `${formatNumber(Number((kilowattHours / 1000).toPrecision(4)))} MWh`;
}

/** A value, and its interval in words, which is empty if it has none. */
export type Estimate = [value: string, interval: string];

function estimate(
  value: number,
  interval: ConfidenceInterval | null,
  unit: string,
  spell: (value: number) => string,
): Estimate {
  return [spell(value) + unit, interval ? `95 %: ${spell(interval.lower)} to ${spell(interval.upper)}` : ""];
}

/** A number with its unit and interval. */
export function withInterval(
  value: number,
  interval: ConfidenceInterval | null,
  unit: string,
  decimals = 2,
): Estimate {
  return estimate(value, interval, unit, (each) => rounded(each, decimals));
}

/** A trend with its interval, in per cent a decade. */
export function trendText(trend: ConfidenceInterval & { perDecade: number }): string {
  const signed = (share: number) => `${share > 0 ? "+" : ""}${rounded(100 * share, 1)}`;
  return asPhrase(estimate(trend.perDecade, trend, " % a decade", signed));
}

/** A year's energy in kWh, as MWh with its interval. */
export function energyWithInterval(
  energy: ConfidenceInterval & { annualEnergy: number },
  unit = "",
): Estimate {
  return estimate(energy.annualEnergy, energy, unit, megawattHours);
}

const asPhrase = ([value, interval]: Estimate) => (interval ? `${value} (${interval})` : value);

/** {@link withInterval} as one phrase. */
export const estimateText = (...parts: Parameters<typeof withInterval>): string =>
  asPhrase(withInterval(...parts));

/** {@link energyWithInterval} as one phrase. */
export const energyText = (energy: Parameters<typeof energyWithInterval>[0]): string =>
  asPhrase(energyWithInterval(energy, " a year"));
