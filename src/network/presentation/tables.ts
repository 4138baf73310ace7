// The tables of a comparison, as rows whose keys are the headings.
import { inPercent } from "../../analysis/presentation/sections/section";
import { driftText, stepText } from "../../wind/cycles/change-warnings";
import { calendarLabel } from "../../wind/record/calendar";
import type { ComparedStation, PeriodWind, StationComparison } from "../numbers/station-comparison";
import { againstText } from "../numbers/warnings";

export const WIND_DECIMALS = {
  "Coverage (%)": 1,
  "Mean (m/s)": 2,
  "Weibull k": 2,
  "Weibull A (m/s)": 2,
  "Calm (%)": 1,
  "Power (W/m²)": 0,
};

/** A station's wind over some period. */
export function windRow(name: string, wind: PeriodWind): object {
  return {
    Station: name,
    From: wind.from,
    To: wind.to,
    "Coverage (%)": inPercent(wind.coverage),
    "Mean (m/s)": wind.timeWeightedMeanSpeed,
    "Weibull k": wind.weibull?.shape,
    "Weibull A (m/s)": wind.weibull?.scale,
    "Calm (%)": inPercent(wind.calmShare),
    "Power (W/m²)": wind.powerDensity,
  };
}

/** Whether the common period gives any station other numbers than its own. */
export const commonDiffers = ({ stations }: StationComparison): boolean =>
  stations.some(({ common, from, to }) => common && (common.from !== from || common.to !== to));

/** What was found in a station's series; empty if nothing was. */
export function changeText({ breaks, drift, neighbours }: ComparedStation): string {
  return drift ? driftText(drift) + againstText(neighbours) : breaks.map(stepText).join(", then ");
}

/** The stations that were long enough to be tested. */
export function changeRows({ stations }: StationComparison): object[] {
  return stations.flatMap((station) => {
    const { name, trend, neighbours, isAmbiguous } = station;
    if (!trend) return [];
    return {
      Station: name,
      "Break or drift":
        (changeText(station) || "none found") +
        (isAmbiguous ? (station.drift ? ", or else a step" : ", or else a drift") : ""),
      Neighbours: neighbours.length,
      "Own trend (% a decade)": 100 * trend.perDecade,
      "Lower (95 %)": 100 * trend.lower,
      Upper: 100 * trend.upper,
    };
  });
}

/** A row for each station, and a column for each of its values. */
function across(
  stations: readonly ComparedStation[],
  valuesOf: (station: ComparedStation) => [string, number | null][],
): object[] {
  return stations.flatMap((station) =>
    valuesOf(station).length > 0 ? { Station: station.name, ...Object.fromEntries(valuesOf(station)) } : [],
  );
}

export const monthRows = ({ stations }: StationComparison): object[] =>
  across(stations, ({ months }) => months.map((speed, index) => [calendarLabel(index + 1, "month"), speed]));

export const roseRows = ({ stations }: StationComparison): object[] =>
  across(stations, ({ rose }) =>
    rose
      ? [...rose.sectors, { label: "Calm", share: rose.calm }].map(({ label, share }) => [
          label,
          inPercent(share),
        ])
      : [],
  );

export const yearRows = ({ stations }: StationComparison): object[] =>
  stations.flatMap(({ name, years }) =>
    years.map(({ year, meanSpeed, anomaly }) => ({
      Station: name,
      Year: String(year),
      "Mean (m/s)": meanSpeed,
      "Anomaly (%)": 100 * anomaly,
    })),
  );

export function scoreRows({ roseComponents }: StationComparison): object[] {
  const { stations = [], components = [] } = roseComponents ?? {};
  return stations.map((name, row) => ({
    Station: name,
    ...Object.fromEntries(components.slice(0, 4).map(({ scores }, index) => [`PC${index + 1}`, scores[row]])),
  }));
}

export const pairRows = ({ correlations: { pairs, step } }: StationComparison): object[] =>
  pairs.map(({ stations, count, correlation, distance }) => ({
    Station: stations[0],
    "Other station": stations[1],
    "Distance (km)": distance,
    [`Shared ${step}s`]: count,
    Correlation: correlation,
  }));

export const sourceRows = ({ stations }: StationComparison): object[] =>
  stations.map(({ name, source, height, latitude, longitude, measurement }) => ({
    Station: name,
    "Read from": source.label,
    Column: source.speedColumn,
    Unit: source.unit,
    "Height (m)": height,
    "Means of (min)": measurement.averagingMinutes,
    Latitude: latitude,
    Longitude: longitude,
  }));
