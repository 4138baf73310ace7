import { optionHint } from "../../basics/option-hints";
import { relativeHumidity, standardPressure } from "../../wind/energy/air-density";
import type { Weather } from "../../wind/record/record";
import type { Plan } from "../meaning/plan";
import type { WeatherRole } from "../meaning/weather-columns";
import { findWeatherUnit, unitBySize, type Measure, type WeatherUnit } from "../meaning/weather-units";
import type { Account } from "../account";
import { quote } from "../messages";
import type { WeatherSource } from "../wind-file";
import type { ValueReader } from "./value-reader";

/** What is possible at the ground, in the record's units. */
const RANGES: Record<WeatherRole, readonly [least: number, greatest: number]> = {
  airTemperature: [-90, 60],
  waterTemperature: [-3, 40],
  dewPoint: [-90, 40],
  pressure: [400, 1100],
  seaLevelPressure: [850, 1100],
  // Sensors read a little over 100 % in fog.
  humidity: [0, 110],
  airDensity: [0.5, 1.7],
  gust: [0, Infinity],
};

const CODES = [99.9, 999, 999.9, 6999, 7999, 9999, 9999.9, 99_999, 999_999, 32_767, 32_768];
const isCode = (value: number) => value === -99 || CODES.includes(Math.abs(value));

/** The weather beside the wind, in °C, hPa, %, kg/m³ and m/s. A column that makes no sense is left out. */
export function finishWeather(
  plan: Plan,
  readers: readonly ValueReader[],
  speed: Float64Array,
  account: Account,
): { weather: Weather; sources: WeatherSource[] } {
  const found: Partial<Record<WeatherRole, Float64Array>> = {};
  const sources = new Map<WeatherRole, Omit<WeatherSource, "quantity">>();
  for (const { role: named, column, measure, unit: stated, height, channel } of plan.weather) {
    const reader = readers.find((each) => each.channel === channel) as ValueReader;
    const values = reader.values.finish();
    const middle = median(
      values,
      (value) => value === 0 || (isCode(value) && !(measure === "pressure" && value > 99 && value < 1000)),
    );
    // Loggers write zeros where no sensor is fitted.
    if (Number.isNaN(middle)) continue;
    const unit = measure && (stated ?? guessUnit(plan, measure, middle));
    const leaveOut = (why: string) => account.warn(`${quote(column.name)} was left out: ${why}.`);
    if (measure && !unit) {
      leaveOut(`it states no unit, and values near ${middle} do not show one. Add the unit to its name`);
      continue;
    }
    const role =
      named === "pressure" && unit && isReduced(plan, middle * unit.factor) ? "seaLevelPressure" : named;
    if (found[role]) continue;
    const impossible = unit ? convert(values, unit, RANGES[role]) : 0;
    if (unit && !isWithin(middle * unit.factor + unit.offset, RANGES[role])) {
      leaveOut(`values near ${middle} ${unit.name} are impossible`);
    } else if (role === "gust" && median(values, undefined, speed) < 0) {
      leaveOut(
        `it is mostly below the mean speed, so it holds no gusts in that unit. Choose with ${optionHint("gust")}`,
      );
    } else {
      reader.report(account, true);
      account.dropQuietly(column.name, "impossible", impossible);
      found[role] = values;
      sources.set(role, {
        column: column.name,
        unit: unit?.name ?? "m/s",
        isUnitAssumed: Boolean(unit && !stated),
        height,
      });
    }
  }
  const { dewPoint, ...weather } = found;
  const { airTemperature } = weather;
  const fromDewPoint = sources.get("dewPoint");
  if (dewPoint && airTemperature && fromDewPoint && !weather.humidity) {
    weather.humidity = dewPoint.map((value, row) => relativeHumidity(airTemperature[row], value));
    sources.set("humidity", fromDewPoint);
  }
  const { humidity = [] } = weather;
  for (let row = 0; row < humidity.length; row++) if (humidity[row] > 100) humidity[row] = 100;
  return {
    weather,
    sources: [...sources].flatMap(([quantity, source]) =>
      quantity === "dewPoint" ? [] : { quantity, ...source },
    ),
  };
}

const isWithin = (value: number, [least, greatest]: readonly [number, number]) =>
  value >= least && value <= greatest;

/** Beside speeds in miles, a temperature may be in either scale unless it is too high for Celsius. */
function guessUnit({ unit }: Plan, measure: Measure, middle: number): WeatherUnit | null {
  if (measure !== "temperature" || unit.unit !== "mph" || middle > 120) return unitBySize(measure, middle);
  return middle > 40 ? findWeatherUnit(measure, "°F").unit : null;
}

/** Whether a pressure that is not named as either is nearer the sea's than that of a site so high. */
function isReduced({ elevation, options }: Plan, pressure: number): boolean {
  if (elevation === null || options.pressure !== undefined) return false;
  // The weather alone moves the pressure by some 25 hPa.
  return (
    pressure > standardPressure(elevation) + 25 &&
    pressure > (standardPressure(elevation) + standardPressure(0)) / 2
  );
}

/** Converts in place. Gives the number of values out of range, codes for missing aside. */
function convert(
  values: Float64Array,
  { factor, offset }: WeatherUnit,
  range: readonly [number, number],
): number {
  let impossible = 0;
  for (let row = 0; row < values.length; row++) {
    const value = values[row] * factor + offset;
    // −99 °F is a possible temperature, and never one.
    const isPossible = value >= range[0] && value <= range[1] && values[row] > -99;
    if (!isPossible && !Number.isNaN(value) && !isCode(values[row])) impossible++;
    values[row] = isPossible ? value : NaN;
  }
  return impossible;
}

/** Of up to some 500 values spread over the column, `less` another; NaN if there are none. */
function median(values: Float64Array, isIgnored?: (value: number) => boolean, less?: Float64Array): number {
  const stride = Math.ceil(values.length / 500);
  const picked: number[] = [];
  for (let row = 0; row < values.length;) {
    const value = values[row] - (less?.[row] ?? 0);
    const isUsable = !Number.isNaN(value) && !isIgnored?.(value);
    if (isUsable) picked.push(value);
    row += isUsable ? stride : 1;
  }
  return picked.sort((a, b) => a - b)[picked.length >> 1] ?? NaN;
}
