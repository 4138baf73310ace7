import type { Position } from "../../basics/position";
import type { RowSettings } from "../../wind/record/record-rows";
import type { Account } from "../account";
import type { DateOrder, ReadOptions } from "../options";
import type { Column, Layout } from "../table/layout";
import { findDirectionUnit, findSpeedUnit, METRES_PER_SECOND } from "../units";
import type { ColumnChoice } from "../wind-file";
import { describeColumns, type WindColumn } from "./describe-columns";
import { planSelection, type Selection } from "./selection";
import { findFlag, type Flag } from "./flags";
import { levelsInRows, OWN_ROWS, settingsInRows } from "./own-rows";
import { knownColumn, type Provider, type Role } from "./provider";
import {
  codesInRemarks,
  elevationIn,
  noDirectionIn,
  positionIn,
  stampMarksInRemarks,
  statedDateOrder,
} from "./remarks";
import { findSeriesColumns, type SeriesColumn } from "./series-columns";
import { chooseUnit, factorBeside, findUnitColumn, type ChosenUnit } from "./speed-unit";
import { hasTimeOfDay, namesTheEnd, planTime, timeColumns, type TimePlan } from "./time-columns";
import { planWeather, type WeatherPlan } from "./weather-columns";
import { planLevels, type LevelPlan } from "./wind-columns";

/** One column to be read, and what turns its numbers into m/s or degrees. Other weather is read as written. */
export interface Channel {
  column: WindColumn;
  quantity: "speed" | "component" | "direction" | "turbulence" | "gust" | "weather";
  factor: number;
  /** Finds the value in a field that holds several. */
  packed?: RegExp;
  flag?: Flag;
  /** Numbers that mean calm or variable. */
  noDirection: readonly number[];
}

/** What each column of a table is, and why. Reading the rows needs no further choice. */
export interface Plan {
  provider: Provider | undefined;
  /** The caller's, with the provider's where the caller gave none. */
  options: ReadOptions;
  /** What the rows of `recordRows` say of their record; empty for any other table. */
  settings: RowSettings;
  columns: WindColumn[];
  time: TimePlan | null;
  stampMarks: "start" | "end" | undefined;
  statedDateOrder: DateOrder | undefined;
  /** The main one first. */
  levels: LevelPlan[];
  unit: ChosenUnit;
  unitColumn: Column | undefined;
  weather: (WeatherPlan & { channel: Channel })[];
  /** Of the ground, in metres above the sea. */
  elevation: number | null;
  position: Position | null;
  channels: Channel[];
  /** Cells that mean missing. */
  codes: string[];
  selection: Selection;
  series: SeriesColumn[];
  choices: ColumnChoice[];
}

const DEGREES_IN = { deg: 1, tens: 10, rad: 180 / Math.PI };

/** Works out what a table of observations means, from its names, its remarks and its first rows. */
export function planTable(
  layout: Layout,
  provider: Provider | undefined,
  given: ReadOptions,
  account: Account,
): Plan {
  const settings = provider === OWN_ROWS ? settingsInRows(layout.columns) : {};
  const options = {
    ...given,
    stampMarks: given.stampMarks ?? settings.stampMarks,
    height: given.height ?? (given.speed === undefined ? (settings.height ?? undefined) : undefined),
    time: given.time ?? provider?.time,
    directionUnit: given.directionUnit ?? provider?.directionUnit,
  };
  const time = planTime(layout, options, account);
  const columns = describeColumns(layout, timeColumns(time), provider);
  const { levels, choices } =
    (provider === OWN_ROWS && levelsInRows(columns, given, settings)) ||
    planLevels(columns, layout, provider, options, account);
  const [main] = levels;
  const selection = planSelection(columns, options, provider);
  const unit = chooseUnit(main.speed, { columns, layout, provider, options, selection }, account);

  const channelOf = (column: WindColumn, quantity: Channel["quantity"], role: Role): Channel => {
    const [, , knownUnit = "", packed] = knownColumn(provider, column, role) ?? [];
    const angle =
      options.directionUnit ?? findDirectionUnit([column.name, ...column.notes].join(" ")) ?? "deg";
    const own = column.index === main.speed.index || column.unit ? null : findSpeedUnit(knownUnit).stated;
    const isSpeed = quantity === "speed" || quantity === "component" || quantity === "gust";
    const speedFactor = own
      ? own.scale * METRES_PER_SECOND[own.unit]
      : factorBeside(column, main.speed, unit);
    return {
      ...{ column, quantity, packed },
      factor: quantity === "direction" ? DEGREES_IN[angle] : isSpeed ? speedFactor : 1,
      flag: findFlag(column, columns, provider, quantity !== "weather"),
      noDirection:
        quantity === "direction"
          ? [...(provider?.noDirection ?? []), ...noDirectionIn(column.legendText)]
          : [],
    };
  };
  const channels: Channel[] = [];
  const add = (column: WindColumn | undefined, quantity: Channel["quantity"]) => {
    if (column && !channels.some((channel) => channel.column === column && channel.quantity === quantity)) {
      channels.push(channelOf(column, quantity, quantity === "direction" ? "direction" : "speed"));
    }
  };
  for (const { speed, north, direction, deviation } of levels) {
    add(speed, north ? "component" : "speed");
    add(north, "component");
    add(direction, "direction");
    add(deviation, deviation?.quantity === "turbulence" ? "turbulence" : "speed");
  }
  const weather = planWeather(columns, main, layout.remarks, provider, options).map((plan) => {
    return { ...plan, channel: channelOf(plan.column, plan.measure ? "weather" : "gust", plan.role) };
  });
  channels.push(...weather.map(({ channel }) => channel));

  const unitColumn = findUnitColumn(columns);
  const used = [...timeColumns(time), ...channels.map(({ column }) => column)].map(({ index }) => index);
  const unused = columns.filter(
    ({ index, quantity, kind }) => !used.includes(index) && (!quantity || kind === "word"),
  );
  const endsIntervals = provider?.endStamps === "all" || (provider?.endStamps && hasTimeOfDay(time));
  return {
    ...{
      provider,
      options,
      settings,
      columns,
      time,
      levels,
      unit,
      unitColumn,
      weather,
      channels,
      selection,
      choices,
    },
    stampMarks:
      options.stampMarks ??
      stampMarksInRemarks(layout) ??
      (endsIntervals || namesTheEnd(time) ? "end" : undefined),
    statedDateOrder:
      time?.date && statedDateOrder([time.date.name, ...time.date.notes, ...layout.remarks].join("\n")),
    elevation: elevationIn(layout, provider),
    // The first rows may be those of a station that is not chosen.
    position: selection.conditions.length > 0 ? null : positionIn(layout),
    codes: [options.missing ?? [], codesInRemarks(layout)]
      .flat()
      .flatMap((code) => String(code).split(","))
      .map((code) => code.trim())
      .filter(Boolean),
    series: findSeriesColumns(unused, time !== null),
  };
}
