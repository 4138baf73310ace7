import { InputError } from "../../basics/input-error";
import { describeName, toWords, type NameMeaning } from "./column-names";
import { parseCompassPoint } from "./compass-text";
import { findColumn, NoWindTable, type Column, type Layout } from "../table/layout";
import { quote, quoteAll, type Account } from "../messages";
import { optionHint, type ReadOptions } from "../options";
import { describeChannel, describeLegend, heightInPreamble, legendOf } from "./preamble";

/** A column with what its name, its notes and the preamble say of it. */
export interface WindColumn extends Column, NameMeaning {
  legend: NameMeaning | null;
}

/** The columns of one height. With components, `speed` is the eastward one. */
export interface LevelPlan {
  height: number | null;
  speed: WindColumn;
  north?: WindColumn;
  direction?: WindColumn;
  deviation?: WindColumn;
}

/** Reads the names of all columns but those that hold the time. */
export function describeColumns(layout: Layout, timeColumns: readonly Column[]): WindColumn[] {
  const names = layout.columns.map(({ name }) => name.toLowerCase());
  const describe = (column: Column, name: string): WindColumn => {
    const lower = name.toLowerCase();
    const isMinimum =
      lower.includes("min") &&
      ["max", "avg", "mean"].some((word) => names.includes(lower.replace(/min(?!.*min)/, word)));
    const own =
      describeChannel(name, layout.preamble) ??
      describeWindVector(column, names) ??
      describeName(column.isNamed ? name : "", column.notes, isMinimum);
    // FG is the daily mean in the Netherlands, but the gust where it stands beside F or FF.
    if (lower === "fg" && names.some((other) => /^ff?$/.test(other))) own.statistic = "extreme";
    const text = legendOf(column, layout.preamble);
    const legend = text === undefined ? null : describeLegend(text);
    const explained =
      legend?.certainty === 3 && own.certainty < 1 ? { ...legend, certainty: 1.5, unit: own.unit } : own;
    const isTime = timeColumns.some(({ index }) => index === column.index);
    return {
      ...column,
      ...explained,
      height: own.height ?? legend?.height ?? null,
      legend,
      ...(isTime && { quantity: null }),
    };
  };
  const alone = layout.columns.map((column) => describe(column, column.name));
  // In a header of two rows, "Wind" over "Speed" and "Hi" over "Speed" differ only in the upper row.
  const wind = alone.filter(({ quantity }) => quantity !== null).map(({ name }) => name);
  const needsUpperRow =
    new Set(wind).size < wind.length ||
    !alone.some(({ certainty, statistic }) => certainty >= 2 && statistic === "mean");
  if (!needsUpperRow || new Set(alone.map(({ above }) => above)).size < 2) return alone;
  return alone.map((column) => {
    const name = `${column.above} ${column.isNamed ? column.name : ""}`.trim();
    const joined = describe({ ...column, isNamed: true }, name);
    return joined.quantity === null && column.certainty < 2 ? column : { ...joined, name };
  });
}

/** Campbell's WindVector instruction numbers its outputs if they are not named, and gives them all the speed's unit. */
function describeWindVector({ name, notes }: Column, names: readonly string[]): NameMeaning | null {
  const [, stem, place] = /^(.*_wvc)\((\d)\)$/i.exec(name) ?? [];
  if (!stem) return null;
  const meaning = describeName(stem, notes);
  if (place === "1") return meaning;
  // With four outputs, the second is the vector mean of the speed.
  const direction = names.includes(`${stem.toLowerCase()}(4)`) ? "3" : "2";
  return { ...meaning, quantity: place === direction ? "direction" : null, unit: null };
}

/** Chooses the columns of every height, the main one first. */
export function planLevels(
  columns: readonly WindColumn[],
  layout: Layout,
  options: ReadOptions,
  account: Account,
): LevelPlan[] {
  const requested = (name: "speed" | "east" | "north" | "direction" | "deviation") => {
    const wanted = options[name];
    return wanted === undefined || wanted === "none"
      ? undefined
      : columns[findColumn(columns, wanted, optionHint(name)).index];
  };
  const sensors = findSensors(columns);
  const speed = requested("east") ?? requested("speed");
  const main: LevelPlan = speed
    ? { height: speed.height, speed, north: requested("north") }
    : chooseMain(sensors, columns, layout, account);
  const others =
    main.height === null
      ? []
      : sensors.filter(
          ({ height, speed }) =>
            height !== null && height !== main.height && speed.certainty >= Math.min(2, main.speed.certainty),
        );
  const levels = [main];
  // Shear is truest between booms that point the same way.
  const sameBoom = (level: LevelPlan) => Number(level.speed.stem === main.speed.stem);
  for (const level of others.sort((a, b) => sameBoom(b) - sameBoom(a) || merit(b.speed) - merit(a.speed))) {
    if (!levels.some(({ height }) => height === level.height)) levels.push(level);
  }
  for (const level of levels) {
    const isMain = level === main;
    if (options.direction !== "none" && !level.north) {
      level.direction =
        (isMain ? requested("direction") : undefined) ?? findVane(level, columns, isMain ? account : null);
    }
    if (options.deviation !== "none") {
      level.deviation =
        (isMain ? requested("deviation") : undefined) ?? findDeviation(level, columns, sensors);
    }
  }
  main.height = options.height ?? main.height ?? heightInPreamble(layout);
  return levels;
}

const isNumeric = ({ kind }: Column) => kind === "number" || kind === "empty";
const hasNegatives = ({ cells }: Column) => cells.some((cell) => /^[-−](?!99)/.test(cell));
const merit = (column: WindColumn) =>
  (column.kind === "empty" ? 0 : 100) + 10 * column.certainty + column.preference;

/** Every column of mean speeds, or failing that every pair of components. */
function findSensors(columns: readonly WindColumn[]): LevelPlan[] {
  const means = columns.filter((column) => column.statistic === "mean" && isNumeric(column));
  const of = (quantity: NameMeaning["quantity"]) => means.filter((column) => column.quantity === quantity);
  // "Speed 80 m north" is a boom, and "wind speed v" a symbol, unless the values change sign.
  const isSpeedAfterAll = (column: WindColumn) =>
    /speed|spd/i.test(column.name) &&
    !/comp|ward/i.test(column.name) &&
    !hasNegatives(column) &&
    (/north|east/i.test(column.name) || of("east").length === 0 || of("north").length === 0);
  const misnamed = [...of("east"), ...of("north")]
    .filter(isSpeedAfterAll)
    .map((column) => ({ ...column, certainty: column.certainty === 3 ? 3 : 2 }));
  const speeds = [...of("speed"), ...misnamed].map((speed) => ({ height: speed.height, speed }));
  if (speeds.some(({ speed }) => speed.certainty >= 2 && speed.kind !== "empty")) return speeds;
  const hasVane = columns.some(({ quantity }) => quantity === "direction");
  const pairs = of("east").flatMap((speed) => {
    const north = of("north").find(({ height }) => height === speed.height);
    if (!north) return [];
    // Bare x and y may be coordinates, and a bare U beside a direction may be the humidity.
    const isDoubtful = speed.certainty < 2 && (hasVane || /^x$/i.test(speed.name));
    const varies = (column: Column) => hasNegatives(column) && column.cells.some((cell) => /^\d/.test(cell));
    return isDoubtful && !varies(speed) && !varies(north) ? [] : [{ height: speed.height, speed, north }];
  });
  if (pairs.length > 0) return pairs;
  if (speeds.length > 0) return speeds;
  const letters = [...of("east"), ...of("north")].filter(
    (column) => /^[uv](?!\p{L})/iu.test(column.name) && column.certainty < 2 && !hasNegatives(column),
  );
  return letters.map((speed) => ({ height: speed.height, speed }));
}

function chooseMain(
  sensors: readonly LevelPlan[],
  columns: readonly WindColumn[],
  layout: Layout,
  account: Account,
): LevelPlan {
  const option = optionHint("speed", "COLUMN");
  if (sensors.length === 0) {
    const numeric = columns.filter(({ kind }) => kind === "number");
    if (!layout.header && numeric.length === 1) {
      account.warn(`The columns have no names, so the only column of numbers was taken for the speed.`);
      return { height: null, speed: numeric[0] };
    }
    const found = layout.header
      ? `None of its columns is named as a mean wind speed with numbers in it: ${quoteAll(
          columns.map(({ name }) => name),
          40,
        )}`
      : `Its ${columns.length} columns have no names (line ${layout.body[0].line}: ${quote(layout.body[0].text)})`;
    throw new NoWindTable(`${found}. Choose one by name or number with ${option}.`);
  }
  const surest = Math.max(...sensors.map(({ speed }) => speed.certainty));
  const named = sensors.filter(
    ({ speed, height }) => speed.certainty === surest || (speed.certainty >= 2 && height !== null),
  );
  const filled = named.filter(({ speed }) => speed.kind !== "empty");
  let rivals = filled.length > 0 ? filled : named;
  const passedOver = named.filter((sensor) => !rivals.includes(sensor)).map(({ speed }) => speed.name);
  if (passedOver.length > 0) {
    account.warn(
      `The first rows have nothing in ${quoteAll(passedOver, 4)}, so another column was taken as the main speed. Choose with ${option}.`,
    );
  }

  // A lidar's profile comes before the weather sensor on its housing, which has no height.
  const profile = rivals.filter(({ height, speed }) => height !== null || !/^met\b/i.test(speed.name));
  if (profile.some(({ height }) => height !== null)) rivals = profile;
  const heights = new Set(rivals.map(({ height }) => height));
  const isMast = heights.size > 1 && !heights.has(null);
  if (isMast) rivals = rivals.filter(({ height }) => height === Math.max(...(heights as Set<number>)));
  if (isMast || heights.size === 1) {
    const best = Math.max(...rivals.map(({ speed }) => speed.preference));
    // A stated mean wins over a sample or a vector mean, but not over another anemometer.
    const winners = rivals.filter(({ speed }) => speed.preference === best);
    rivals = rivals.filter(
      ({ speed }) =>
        speed.preference === best || (speed.preference >= 0 && speed.stem !== winners[0].speed.stem),
    );
  }
  // One sensor in several units.
  const isOneSensor = rivals.every(
    ({ speed, height }) => speed.stem === rivals[0].speed.stem && height === rivals[0].height,
  );
  if (isOneSensor && new Set(rivals.map(({ speed }) => speed.unit?.unit)).size === rivals.length) {
    rivals = [rivals.find(({ speed }) => speed.unit?.unit === "m/s") ?? rivals[0]];
  }
  if (rivals.length > 1) {
    const names = quoteAll(
      named.map(({ speed }) => speed.name),
      24,
    );
    throw new InputError(`Several columns could be the wind speed: ${names}. Choose one with ${option}.`);
  }
  const [main] = rivals;
  const name = quote(main.speed.name);
  if (isMast)
    account.warn(
      `Of ${heights.size} heights, the highest (${name}) was taken as the main one. Choose another with ${option}.`,
    );
  else if (
    main.speed.certainty < 2 &&
    !main.north &&
    !main.speed.legend &&
    !columns.some(({ quantity }) => quantity === "direction")
  ) {
    account.warn(
      `${name} was taken for the wind speed, though its name does not say so. Choose another with ${option}.`,
    );
  }
  return main;
}

/** The main level takes the nearest vane; another level only one at about its own height. */
function findVane(
  { height, speed }: LevelPlan,
  columns: readonly WindColumn[],
  account: Account | null,
): WindColumn | undefined {
  const isCompass = ({ cells }: Column) =>
    cells.slice(0, 50).some((cell) => parseCompassPoint(cell, "e") >= 0);
  const isVane = (column: WindColumn) =>
    column.quantity === "direction"
      ? column.statistic === "mean" && (isNumeric(column) || isCompass(column))
      : column.kind === "word" && column.quantity === "speed" && isCompass(column);
  const distance = (vane: WindColumn) =>
    height === vane.height
      ? 0
      : height === null || vane.height === null
        ? 1000
        : Math.abs(vane.height - height);
  const shared = (vane: WindColumn) =>
    toWords(vane.name)
      .split(" ")
      .filter((word) => toWords(speed.name).split(" ").includes(word)).length;
  const ranks = (vane: WindColumn) => [
    Number(vane.kind === "empty"),
    Number(vane.certainty < 2),
    distance(vane),
    Number(vane.kind === "word"),
    -shared(vane),
    -merit(vane),
  ];
  const compare = (a: WindColumn, b: WindColumn) =>
    ranks(a)
      .map((rank, index) => rank - ranks(b)[index])
      .find((difference) => difference !== 0) ?? 0;
  const [vane, rival] = columns
    .filter((column) => column.index !== speed.index && isVane(column))
    .sort(compare);
  if (!vane) {
    const unread = columns.find(
      ({ quantity, statistic, certainty }) =>
        quantity === "direction" && statistic === "mean" && certainty > 1,
    );
    if (unread && unread.index !== speed.index)
      account?.warn(
        `${quote(unread.name)} holds neither degrees nor known compass points (${quote(unread.cells[0])}), and was left out.`,
      );
    return undefined;
  }
  if (!account) return distance(vane) <= Math.max(5, 0.1 * (height ?? 0)) ? vane : undefined;
  if (rival && compare(vane, rival) === 0) {
    account.warn(
      `${quote(vane.name)} was taken for the direction, but ${quote(rival.name)} fits as well. Choose with ${optionHint("direction", "COLUMN")}.`,
    );
  }
  return vane;
}

function findDeviation(
  { speed }: LevelPlan,
  columns: readonly WindColumn[],
  sensors: readonly LevelPlan[],
): WindColumn | undefined {
  const isAlone = sensors.filter((sensor) => sensor.speed.height === speed.height).length <= 1;
  const near = columns.filter(
    (column) =>
      isNumeric(column) &&
      column.index !== speed.index &&
      (column.height === speed.height || (column.height === null && sensors.length === 1)),
  );
  const deviations = near.filter(
    ({ quantity, statistic }) => quantity === "speed" && statistic === "deviation",
  );
  const intensities = near.filter(
    ({ quantity, statistic }) => quantity === "turbulence" && statistic === "mean",
  );
  const only = (found: WindColumn[]) => (isAlone && found.length === 1 ? found[0] : undefined);
  return deviations.find(({ stem }) => stem === speed.stem) ?? only(deviations) ?? only(intensities);
}
