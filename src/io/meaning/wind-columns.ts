import { optionHint } from "../../basics/option-hints";
import type { Account } from "../account";
import { quote } from "../messages";
import type { ReadOptions } from "../options";
import { rank, type Rule } from "../ranking";
import type { Column, Layout } from "../table/layout";
import type { ColumnChoice } from "../wind-file";
import { toWords } from "../words";
import { CERTAINTY, sensorName } from "./column-names";
import { parseCompassPoint } from "./compass-text";
import type { WindColumn } from "./describe-columns";
import { findColumn } from "./find-column";
import { chooseMain, findSensors, isNumeric, type Sensor } from "./main-speed";
import { columnFor, type Provider } from "./provider";
import { heightInRemarks } from "./remarks";

/** The columns of one height. */
export interface LevelPlan extends Sensor {
  direction?: WindColumn;
  deviation?: WindColumn;
}

/** A vane further than this from the main speed, in metres, may see another wind. */
const FAR_VANE = 25;

const PLAINEST: Rule<WindColumn>[] = [
  ["its name says so most plainly", ({ certainty }) => certainty],
  ["it is a stated mean", ({ preference }) => preference],
];
const FILLED: Rule<WindColumn> = ["it has values in the first rows", ({ kind }) => kind !== "empty"];

/** Chooses the columns of every height, the main one first. */
export function planLevels(
  columns: readonly WindColumn[],
  layout: Layout,
  provider: Provider | undefined,
  options: ReadOptions,
  account: Account,
): { levels: LevelPlan[]; choices: ColumnChoice[] } {
  const choices: ColumnChoice[] = [];
  const note = (role: ColumnChoice["role"], column: WindColumn | undefined, reason: string) => {
    if (column) choices.push({ role, column: column.name, reason });
    return column;
  };
  const asked = (name: "speed" | "east" | "north" | "direction" | "deviation") => {
    const wanted = options[name];
    return wanted === undefined || wanted === "none" ? undefined : findColumn(columns, wanted, name);
  };
  const given = (role: "speed" | "direction", column: WindColumn | undefined) =>
    note(role, column, "it was asked for") ??
    note(role, columnFor(provider, role, columns), `${provider?.name} says so`);

  const sensors = findSensors(columns);
  const speed = given("speed", asked("east") ?? asked("speed"));
  const chosen = speed
    ? { sensor: { height: speed.height, speed, north: asked("north") } }
    : chooseMain(sensors, columns, layout, account);
  if ("reason" in chosen) note("speed", chosen.sensor.speed, chosen.reason);
  const main: LevelPlan = { ...chosen.sensor };
  const levels: LevelPlan[] = [main, ...otherHeights(main, sensors)];
  for (const level of levels) {
    if (options.direction !== "none" && !level.north) {
      const { winners, reason } = rankVanes(level, columns);
      level.direction =
        level === main
          ? (given("direction", asked("direction")) ??
            note("direction", mainVane(main, winners, columns, account), reason))
          : winners.find((vane) => distance(level, vane) <= Math.max(5, 0.1 * (level.height ?? 0)));
    }
    if (options.deviation !== "none") {
      level.deviation =
        (level === main ? asked("deviation") : undefined) ?? findDeviation(level, columns, sensors);
    }
  }
  main.height = options.height ?? main.height ?? statedHeight(layout, provider, account);
  return { levels, choices };
}

/** The anemometer's height as the remarks give it, with a warning if they may mean the ground's. */
export function statedHeight(
  layout: Layout,
  provider: Provider | undefined,
  account: Account,
): number | null {
  const { height, isDoubtful } = heightInRemarks(layout, provider);
  if (isDoubtful) {
    account.warn(
      `The file's "height" of ${height} m was taken for the anemometer's. If it is the station's altitude, give the right one with ${optionHint("height")}.`,
    );
  }
  return height;
}

/** One anemometer for each other known height. */
function otherHeights(main: Sensor, sensors: readonly Sensor[]): Sensor[] {
  const sure = Math.min(CERTAINTY.usual, main.speed.certainty);
  const others = sensors.filter(
    ({ height, speed }) =>
      main.height !== null && height !== null && height !== main.height && speed.certainty >= sure,
  );
  // Shear is truest between booms that point the same way.
  const rules: Rule<WindColumn>[] = [
    ["it is on the main speed's boom", ({ stem }) => stem === main.speed.stem],
    FILLED,
    ...PLAINEST,
  ];
  return [...new Set(others.map(({ height }) => height))].flatMap((height) => {
    const level = others.filter((sensor) => sensor.height === height);
    const [best] = rank(
      level.map(({ speed }) => speed),
      rules,
    ).winners;
    return level.filter(({ speed }) => speed === best).map((sensor) => ({ ...sensor }));
  });
}

/** Infinite if only one of the two heights is known. */
function distance({ height }: Sensor, vane: WindColumn): number {
  return height === vane.height
    ? 0
    : height === null || vane.height === null
      ? Infinity
      : Math.abs(vane.height - height);
}

function rankVanes(sensor: Sensor, columns: readonly WindColumn[]) {
  const isCompass = ({ cells }: Column) =>
    cells.slice(0, 50).some((cell) => parseCompassPoint(cell, "e") >= 0);
  const isVane = (column: WindColumn) =>
    column.quantity === "direction"
      ? column.statistic === "mean" && (isNumeric(column) || isCompass(column))
      : column.kind === "word" && column.quantity === "speed" && isCompass(column);
  const ownWords = toWords(sensor.speed.name).split(" ");
  return rank(
    columns.filter((column) => column.index !== sensor.speed.index && isVane(column)),
    [
      FILLED,
      ["the others' names are doubtful", ({ certainty }) => certainty >= CERTAINTY.usual],
      ["it is nearest to the speed's height", (vane) => -distance(sensor, vane)],
      ["it is in degrees", ({ kind }) => kind !== "word"],
      [
        "its name is most like the speed's",
        ({ name }) =>
          toWords(name)
            .split(" ")
            .filter((word) => ownWords.includes(word)).length,
      ],
      ...PLAINEST,
    ],
  );
}

/** The best vane, with a warning if it has a rival, stands far away, or cannot be read. */
function mainVane(
  main: Sensor,
  [vane, rival]: readonly WindColumn[],
  columns: readonly WindColumn[],
  account: Account,
): WindColumn | undefined {
  const cure = `Choose with ${optionHint("direction")}.`;
  if (!vane) {
    const unread = columns.find(
      ({ quantity, statistic, certainty, index }) =>
        quantity === "direction" &&
        statistic === "mean" &&
        certainty > CERTAINTY.doubtful &&
        index !== main.speed.index,
    );
    if (unread) {
      account.warn(
        `${quote(unread.name)} holds neither degrees nor known compass points (${quote(unread.cells[0])}), and was left out.`,
      );
    }
  } else if (rival) {
    account.warn(
      `${quote(vane.name)} was taken for the direction, but ${quote(rival.name)} fits as well. ${cure}`,
    );
  } else if (distance(main, vane) > FAR_VANE && distance(main, vane) < Infinity) {
    account.warn(
      `The direction is from ${quote(vane.name)}, at ${vane.height} m, but the speed is from ${main.height} m. Is there a nearer vane? ${cure}`,
    );
  }
  return vane;
}

/** The anemometer's own deviation; or, if it is alone at its height, the only deviation or intensity there. */
function findDeviation(
  { speed, north }: Sensor,
  columns: readonly WindColumn[],
  sensors: readonly Sensor[],
): WindColumn | undefined {
  const sure = sensors.filter(
    (sensor) => sensor.speed.certainty >= Math.min(CERTAINTY.usual, speed.certainty),
  );
  const isAlone = sure.filter((sensor) => sensor.speed.height === speed.height).length <= 1;
  const near = columns.filter(
    (column) =>
      isNumeric(column) &&
      column.index !== speed.index &&
      (column.height === speed.height || (column.height === null && sure.length <= 1)),
  );
  const deviations = near.filter(
    ({ quantity, statistic }) => quantity === "speed" && statistic === "deviation",
  );
  // "v1_40m_std" says nothing by itself, and is the speed's if "v1_40m" is the speed.
  const own = near.find(
    ({ name, statistic }) =>
      !north && statistic === "deviation" && sensorName(name) === sensorName(speed.name),
  );
  const intensities = near.filter(
    ({ quantity, statistic }) => quantity === "turbulence" && statistic === "mean",
  );
  const only = (found: WindColumn[]) => (isAlone && found.length === 1 ? found[0] : undefined);
  return own ?? deviations.find(({ stem }) => stem === speed.stem) ?? only(deviations) ?? only(intensities);
}
