import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { LIMITS } from "../limits";
import { quote, quoteAll } from "../messages";
import type { ReadOptions } from "../options";
import { linesToChunks } from "./bytes";
import { chooseGridPoint, type Place } from "./grid-point";
import { withVariables, type Variable } from "./netcdf-variables";
import { madePart, NoWindTable, toField, type TextPart } from "./part";

interface Series {
  name: string;
  unit: string;
  legend: string;
  values: Float64Array;
}

const TIME_UNITS =
  /^(second|minute|hour|day)s? since (\d{1,4})-(\d\d?)-(\d\d?)(?:[ T](\d\d?)(?::(\d\d?)(?::([\d.]+))?)?)? ?(?:Z|UTC|([-+])(\d\d?):?(\d\d)?)?$/i;
const SECONDS: Record<string, number> = { second: 1, minute: 60, hour: 3600, day: 86_400 };
// What the format writes where nothing was stored, for floats and doubles.
const UNWRITTEN = 9e36;

const textOf = (variable: Variable, name: string) => String(variable.attribute(name) ?? "").trim();

/** One grid point of a NetCDF file that follows the CF conventions, as ERA5 does, as a table with a legend. */
export async function openNetcdf(bytes: Uint8Array, at: ReadOptions["at"]): Promise<TextPart> {
  const { time, series, point } = await withVariables(bytes, (variables) => {
    const clock = findClock(variables);
    const { indices, ...point } = findPoint(variables, clock, at);
    const onClock = variables.filter(
      (variable) =>
        variable.dimensions.includes(clock.dimensions[0]) && !TIME_UNITS.test(textOf(variable, "units")),
    );
    if (onClock.length * clock.shape[0] > 10 * LIMITS.heldRows) {
      throw new InputError(
        "It holds too many values for one place. Download fewer variables or a shorter period.",
      );
    }
    const fixed = new Map<string, number | null>([...indices, [clock.dimensions[0], null]]);
    return { time: readTime(clock), series: readSeries(onClock, fixed, variables), point };
  });
  function* lines(): Generator<string> {
    for (const { name, legend } of series) yield toField(legend ? `# ${name}: ${legend}` : "#");
    yield ["time", ...series.map(({ name }) => toField(name))].join("\t");
    yield ["UTC", ...series.map(({ unit }) => toField(unit))].join("\t");
    for (let row = 0; row < time.length; row++) {
      yield [new Date(time[row]).toJSON() ?? "", ...series.map(({ values }) => values[row])].join("\t");
    }
  }
  return madePart("NetCDF", linesToChunks(lines()), { ...point, headerLine: series.length + 1 });
}

/** A forecast's `valid_time` comes before the time at which it was issued. */
function findClock(variables: readonly Variable[]): Variable {
  const clocks = variables.filter(
    (each) => each.shape.length === 1 && TIME_UNITS.test(textOf(each, "units")),
  );
  const clock =
    clocks.find(({ name }) => name === "valid_time") ??
    clocks.find(({ name }) => name === "time") ??
    clocks[0];
  if (!clock) {
    throw new NoWindTable(
      'It has no time axis with a unit such as "hours since 1900-01-01". Export one place\'s series as CSV.',
    );
  }
  const calendar = textOf(clock, "calendar");
  if (/^(|standard|(proleptic_)?gregorian)$/i.test(calendar)) return clock;
  throw new InputError(
    `Its calendar is ${quote(calendar)}, which is a climate model's. Convert it to the standard one.`,
  );
}

function readTime(clock: Variable): Float64Array {
  const [, unit, ...parts] = TIME_UNITS.exec(textOf(clock, "units")) ?? [];
  const [year, month, day, hour, minute, second, , zoneHours, zoneMinutes] = parts.map((part) =>
    Number(part ?? 0),
  );
  // Before 1582 the standard calendar is the Julian one, and counts from there are days out.
  if (year < 1583 && !/proleptic/i.test(textOf(clock, "calendar"))) {
    throw new InputError(`Its time is counted from the year ${year}. Count it from a year after 1582.`);
  }
  const offset = (parts[6] === "-" ? -1 : 1) * (60 * zoneHours + zoneMinutes);
  const origin =
    new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + (hour * 60 + minute - offset) * 60 + second;
  return unpack(clock, [null]).map(
    (count) => 1000 * Math.round(origin + count * SECONDS[unit.toLowerCase()]),
  );
}

/** The chosen point's index along each dimension of the grid, which may be regular, curved or a list of places. */
function findPoint(variables: readonly Variable[], clock: Variable, at: ReadOptions["at"]) {
  const axes = [/^(x?lat|latitude|nav_lat)$/i, /^(x?long?|longitude|nav_lon)$/i].flatMap(
    (name) =>
      variables.find((each) => name.test(each.name) && !each.dimensions.includes(clock.dimensions[0])) ?? [],
  );
  if (axes.length < 2) {
    if (at === undefined) return { indices: new Map<string, number>(), within: "", warnings: [] };
    throw new InputError(`It has no latitudes and longitudes. Leave out ${optionHint("at")}.`);
  }
  const sizes = new Map(
    axes.flatMap(({ dimensions, shape }) => dimensions.map((name, axis) => [name, shape[axis]])),
  );
  const count = [...sizes.values()].reduce((total, size) => total * size, 1);
  if (!(count > 0 && count <= LIMITS.heldRows))
    throw new InputError(`Its grid has ${count} points. Download a smaller area.`);
  const indicesOf = (point: number) => {
    const indices = new Map<string, number>();
    for (const [name, size] of [...sizes].reverse()) {
      indices.set(name, point % size);
      point = Math.floor(point / size);
    }
    return indices;
  };
  const values = axes.map((axis) =>
    unpack(
      axis,
      axis.shape.map(() => null),
    ),
  );
  const placeOf = (point: number): Place => {
    const indices = indicesOf(point);
    const [latitude, longitude] = axes.map(
      ({ dimensions, shape }, which) =>
        values[which][
          dimensions.reduce((flat, name, axis) => flat * shape[axis] + (indices.get(name) ?? 0), 0)
        ],
    );
    return [latitude, longitude];
  };
  const { index, ...described } = chooseGridPoint(count, placeOf, at);
  return { indices: indicesOf(index), ...described };
}

/** A column for each variable, or for each of its heights. */
function readSeries(
  wanted: readonly Variable[],
  fixed: ReadonlyMap<string, number | null>,
  variables: readonly Variable[],
): Series[] {
  const unread = new Set<string>();
  const series = wanted.flatMap((variable): Series[] => {
    const { name, dimensions, shape } = variable;
    const about = {
      unit: textOf(variable, "units"),
      // A standard name is exact, about the way in which a direction points too.
      legend:
        /^wind_(to|from)_direction$/.exec(textOf(variable, "standard_name"))?.[0] ??
        (textOf(variable, "long_name") || textOf(variable, "standard_name")),
    };
    const layer = (along: string, index: number) =>
      unpack(
        variable,
        dimensions.map((each) => (each === along ? index : fixed.has(each) ? (fixed.get(each) ?? null) : 0)),
      );
    const others = dimensions.filter((each) => !fixed.has(each));
    const open = others.filter((each) => shape[dimensions.indexOf(each)] > 1);
    const heights = variables.find(
      (each) => others.includes(each.name) && /^m(et(er|re)s?)?$/.test(textOf(each, "units")),
    );
    if (heights && heights.shape[0] <= 100 && open.every((each) => each === heights.name)) {
      return Array.from(unpack(heights, [null]), (height, index) => {
        return {
          name: `${name} ${Number(height.toFixed(2))} m`,
          ...about,
          values: layer(heights.name, index),
        };
      });
    }
    if (open.length === 0) return [{ name, ...about, values: layer("", 0) }];
    // ERA5 keeps its final and its provisional hours in two layers, each empty where the other is not.
    if (open.join() === "expver") {
      const provisional = layer("expver", 1);
      return [
        {
          name,
          ...about,
          values: layer("expver", 0).map((value, row) => (Number.isNaN(value) ? provisional[row] : value)),
        },
      ];
    }
    for (const each of open) unread.add(each);
    return [];
  });
  if (series.length > 0) return series;
  throw new NoWindTable(
    unread.size > 0
      ? `Its values vary along ${quoteAll([...unread])} as well as in time and place. Download one level or member, such as ERA5's single levels.`
      : "It holds no values that vary in time. Download the wind's components too.",
  );
}

/** Values in their own unit, with NaN for missing. Older files pack them as small integers. */
function unpack(variable: Variable, indices: readonly (number | null)[]): Float64Array {
  const numberOf = (name: string, place = 0) => {
    const value = variable.attribute(name);
    return Number(
      ArrayBuffer.isView(value) || Array.isArray(value) ? (value as number[])[place] : (value ?? NaN),
    );
  };
  const [scale, offset] = [numberOf("scale_factor") || 1, numberOf("add_offset") || 0];
  const codes = [numberOf("_FillValue"), numberOf("missing_value")];
  const [least, greatest] = ["valid_min", "valid_max"].map((name, end) =>
    Number.isNaN(numberOf(name)) ? numberOf("valid_range", end) : numberOf(name),
  );
  return Float64Array.from(variable.read(indices), (stored) => {
    const value = Number(stored);
    return codes.includes(value) || value > UNWRITTEN || value < least || value > greatest
      ? NaN
      : value * scale + offset;
  });
}
