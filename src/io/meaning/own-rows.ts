import { heightsAmong, levelColumns, ROW_SETTINGS, type RowSettings } from "../../wind/record/record-rows";
import type { ReadOptions } from "../options";
import type { Column } from "../table/layout";
import type { WindColumn } from "./describe-columns";
import { findColumn } from "./find-column";
import type { Provider } from "./provider";
import type { planLevels } from "./wind-columns";

/** A CSV of `recordRows`, whose names leave nothing to guess. */
export const OWN_ROWS: Provider = {
  name: "tuul",
  source: "recordRows",
  has: ["speed"],
  cell: ["unit", /^m\/s$/],
  only: ["time", "unit", "(speed|direction|speedDeviation)(_[\\d.]+m)?", ...ROW_SETTINGS],
  columns: [
    ["speed", "speed"],
    ["gust", "gust"],
    ["airTemperature", "airTemperature", "°C"],
    ["waterTemperature", "waterTemperature", "°C"],
    ["pressure", "pressure", "hPa"],
    ["seaLevelPressure", "seaLevelPressure", "hPa"],
    ["humidity", "humidity", "%"],
    ["airDensity", "airDensity", "kg/m3"],
  ],
};

/** What such rows say of their whole record. */
export function settingsInRows(columns: readonly Column[]): RowSettings {
  const settings = columns.filter(
    ({ name, cells }) => ROW_SETTINGS.some((known) => known === name) && new Set(cells).size === 1,
  );
  const valueOf = ({ name, kind, cells: [cell] }: Column) =>
    name === "simulated"
      ? /^true$/i.test(cell)
      : name === "stampMarks"
        ? cell === "end"
          ? cell
          : "start"
        : kind === "number"
          ? Number(cell.replace(",", "."))
          : undefined;
  return Object.fromEntries(settings.map((column) => [column.name, valueOf(column)]));
}

/** The columns of each of their heights, the main one first; null if the options ask for some other column. */
export function levelsInRows(
  columns: readonly WindColumn[],
  options: ReadOptions,
  settings: RowSettings,
): ReturnType<typeof planLevels> | null {
  const find = (name: string) => columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
  const levels = [undefined, ...heightsAmong(columns.map(({ name }) => name))].map((height) => {
    const { speed, direction, speedDeviation } = levelColumns(find, height);
    return {
      height: height ?? settings.height ?? null,
      speed: speed as WindColumn,
      direction,
      deviation: speedDeviation,
    };
  });
  const asked = findColumn(columns, options.speed ?? "speed", "speed");
  const main = levels.find(({ speed }) => speed === asked);
  if (!main || (options.east ?? options.direction ?? options.deviation) !== undefined) return null;
  const choices = (["speed", "direction"] as const).flatMap((role) =>
    main[role] ? { role, column: main[role].name, reason: "recordRows names it so" } : [],
  );
  const others = levels.filter((level) => level !== main);
  return { levels: [{ ...main, height: options.height ?? main.height }, ...others], choices };
}
