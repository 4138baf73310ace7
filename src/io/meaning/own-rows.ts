import { heightsAmong, levelColumns, ROW_SETTINGS, type RowSettings } from "../../wind/record/record-rows";
import type { Column } from "../table/layout";
import type { WindColumn } from "./describe-columns";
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

/** The columns of each of their heights, the main one first. */
export function levelsInRows(
  columns: readonly WindColumn[],
  mainHeight: number | null,
): ReturnType<typeof planLevels> {
  const find = (name: string) => columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
  const levels = [undefined, ...heightsAmong(columns.map(({ name }) => name))].map((height) => {
    const { speed, direction, speedDeviation } = levelColumns(find, height);
    return { height: height ?? mainHeight, speed: speed as WindColumn, direction, deviation: speedDeviation };
  });
  const roles = (["speed", "direction"] as const).filter((role) => levels[0][role]);
  return { levels, choices: roles.map((role) => ({ role, column: role, reason: "recordRows names it so" })) };
}
