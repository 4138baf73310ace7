import type { ReadOptions } from "../options";
import { rank, type Rule } from "../ranking";
import { findHeight } from "../units";
import { anyWord, toWords } from "../words";
import type { WindColumn } from "./describe-columns";
import { findColumn } from "./find-column";
import { columnFor, knownColumn, type Provider, type Role } from "./provider";
import { findWeatherUnit, type Measure, type WeatherUnit } from "./weather-units";

/** What is read beside the wind. A dew point only stands in for the humidity. */
export type WeatherRole = Exclude<Role, "speed" | "direction">;

/** A column of weather. Its unit is null for gusts, and where only the values can show it. */
export interface WeatherPlan {
  role: WeatherRole;
  column: WindColumn;
  measure: Measure | null;
  unit: WeatherUnit | null;
  height: number | null;
}

interface Naming {
  measure: Measure;
  option?: keyof ReadOptions;
  /** Each of these must be in the name. */
  says: RegExp[];
  /** Words that may be there too. Any other could make it the temperature of a gearbox. */
  may?: RegExp;
  /** Whole names. A single letter counts only with a unit or a height. */
  codes: RegExp;
}

const TEMPERATURE = anyWord("temp *temperatu* *lampotila* температур* temperatura 気温 气温 温度 sıcaklık");
const PRESSURE = anyWord(
  "pres press pressure baro* *rohk *paine* давлени* *druck *trykk *tryck pression presion pressao *druk *気圧 *气压",
);
const AIR =
  "air amb ambient out outdoor outside ext external exterior dry bulb atm atmospheric ilman ohu воздуха атмосферное luft aire";

const NAMINGS: Record<Exclude<WeatherRole, "gust">, Naming> = {
  waterTemperature: {
    measure: "temperature",
    option: "waterTemperature",
    says: [
      anyWord("water sea ocean vee* mere* veden meriveden воды wasser* vann* sjo* vatten*"),
      TEMPERATURE,
    ],
    may: anyWord("surface"),
    codes: /^(sst|wtmp|t ?water|water ?t)$/,
  },
  dewPoint: {
    measure: "temperature",
    says: [anyWord("dew dewpoint kaste* taupunkt росы")],
    may: new RegExp(`${anyWord("point точка точки").source}|${TEMPERATURE.source}`),
    codes: /^(d|td|dewp|dwpt|t ?dew)$/,
  },
  airTemperature: {
    measure: "temperature",
    option: "airTemperature",
    says: [
      new RegExp(
        `(?<![^ ])(?!vee|mere|wasser|vann|sjo|vatten|kaste|boden|maa|pinna)${TEMPERATURE.source}|dry bulb`,
      ),
    ],
    may: anyWord(AIR),
    codes: /^(|t|ta|tt|tmp|t ?(air|amb|out)|air ?t|air ?temp|tas)$/,
  },
  seaLevelPressure: {
    measure: "pressure",
    says: [anyWord("sea sealevel msl slp qnh qff reduced mere* моря 海面* meeres*"), PRESSURE],
    may: anyWord(`${AIR} level to korgusel на уровне`),
    codes: /^(msl|m?slp|p ?msl|prmsl|psl|qnh|qff|altimeter)$/,
  },
  pressure: {
    measure: "pressure",
    option: "pressure",
    says: [new RegExp(`(?<![^ ])(?!海面|蒸気|dampf|auru|mere)${PRESSURE.source}`)],
    may: anyWord(
      `${AIR} station stn site surface sfc level abs absolute local jaama korgusel на уровне станции`,
    ),
    codes: /^(|p|sp|ps|bp|qfe|psfc|p ?(air|atm))$/,
  },
  humidity: {
    measure: "humidity",
    option: "humidity",
    says: [
      anyWord("hum humid* rh rhum relh *niiskus *kosteus влажност* *feucht* *fukt* humedad umidade *湿度"),
    ],
    may: anyWord(`${AIR} r rel relat* suhteli* относительная`),
    codes: /^(hurs)$/,
  },
  airDensity: {
    measure: "density",
    option: "density",
    says: [anyWord("density rho *tihedus *tiheys плотность *dichte")],
    may: anyWord(AIR),
    codes: /^(|airdensity|air dens)$/,
  },
};

// What may stand in any name: statistics, heights, booms and a logger's channels.
const NEUTRAL = new RegExp(
  anyWord(
    "\\d+ m ft met(er|re)s? at in of the deg avg ave mean average hourly daily smp kesk* средн* mittel* ch analog merra pt h [nsew]{1,3} above ground agl",
  ).source,
  "g",
);
const GUST = anyWord(
  "*gust* gst *puusk* *puhang* *iil порыв* *boe *boen windspitze* *kast byvind* *stoot rafale* racha* rajada* raffica poryw* [fi]_10_fg fg_10 10_fg",
);
const HIGHEST = anyWord("*max maxi* peak hi");
const NO_GUST = anyWord(
  "*dir* drct time factor flag* code q j qc qual* source type station *suun* *richtung",
);

const DECLARATIONS: Partial<Record<Measure, RegExp>> = {
  temperature: /temperatures?\b\D{0,20}(\bin\b|[:(])\D*$/i,
  pressure: /pressures?\b\D{0,20}(\bin\b|[:(])\D*$/i,
};
const REDUCED = anyWord("sea sealevel msl mslp slp qnh qff reduced herleid zeeniveau");

const CLOSEST: Rule<WeatherPlan & { distance: number }>[] = [
  ["it has values in the first rows", ({ column }) => column.kind !== "empty"],
  ["its name says more than a unit", ({ column }) => !/analog/i.test(column.name)],
  ["it is nearest to the speed's height", ({ distance }) => -distance],
];

/** The columns of gusts, temperatures, pressure, humidity and density that go with the main speed. */
export function planWeather(
  columns: readonly WindColumn[],
  main: { speed: WindColumn; height: number | null },
  remarks: readonly string[],
  provider: Provider | undefined,
  options: ReadOptions,
): WeatherPlan[] {
  const free = columns.filter(
    (column) =>
      /^(number|empty)$/.test(column.kind) &&
      column.isNamed &&
      column.index !== main.speed.index &&
      !knownColumn(provider, column),
  );
  const plans: WeatherPlan[] = [];
  for (const role of [...(Object.keys(NAMINGS) as WeatherRole[]), "gust" as const]) {
    const naming = role === "gust" ? undefined : NAMINGS[role];
    const option = naming ? naming.option : "gust";
    const wanted = option && (options[option] as string | number | undefined);
    if (wanted === "none" || (role === "dewPoint" && options.humidity !== undefined)) continue;
    const describe = (column: WindColumn) => {
      const measure = naming?.measure ?? null;
      const aboutIt = measure ? remarks.filter((line) => DECLARATIONS[measure]?.test(line)) : [];
      const known = knownColumn(provider, column, role)?.[2] ?? "";
      const texts = [
        column.name,
        ...column.notes,
        known,
        column.legendText,
        column.cells[0] ?? "",
        ...aboutIt,
      ];
      const unit =
        measure && (texts.map((text) => findWeatherUnit(measure, text).unit).find(Boolean) ?? null);
      const height = column.height ?? findHeight(column.name);
      return { role, column, measure, unit, height, distance: Math.abs((height ?? 2) - (main.height ?? 2)) };
    };
    const given = option && wanted !== undefined ? findColumn(columns, wanted, option) : undefined;
    const known = given ?? columnFor(provider, role, columns);
    if (known) {
      plans.push(describe(known));
      continue;
    }
    const unused = free.filter((column) => !plans.some((plan) => plan.column === column));
    const { winners } = naming
      ? rank(unused.filter((column) => holds(role, column)).map(describe), CLOSEST)
      : rank(gustsBeside(main.speed, unused).map(describe), CLOSEST);
    if (winners.length > 0) plans.push(winners[0]);
  }
  // A pressure that the user names is the site's, whatever it is called.
  return plans.filter(
    ({ role, column }) =>
      role !== "seaLevelPressure" ||
      !plans.some((plan) => plan.role === "pressure" && plan.column === column),
  );
}

/** A pressure is the sea level's if its name, its unit row or its legend says so anywhere. */
function holds(role: WeatherRole, column: WindColumn): boolean {
  const isReduced = REDUCED.test(toWords([column.name, ...column.notes, column.legendText].join(" ")));
  const is = (named: WeatherRole) => named !== "gust" && isNamedAs(NAMINGS[named], column);
  if (role === "pressure") return is(role) && !isReduced;
  return is(role) || (role === "seaLevelPressure" && isReduced && is("pressure"));
}

function isNamedAs({ measure, says, may, codes }: Naming, column: WindColumn): boolean {
  if (column.statistic !== "mean") return false;
  // Tartu's archive writes õ as &otilde;.
  const own = findWeatherUnit(measure, column.name.replace(/&([a-z])(?:tilde|uml);/gi, "$1"));
  const unit = own.unit ?? column.notes.map((note) => findWeatherUnit(measure, note).unit).find(Boolean);
  const isSaid = (text: string) => {
    const words = toWords(text);
    const others = [...says, ...(may ? [may] : []), NEUTRAL].reduce(
      (rest, each) => rest.replace(new RegExp(each, "g"), " "),
      words,
    );
    return says.every((each) => each.test(words)) && others.trim() === "";
  };
  const code = toWords(own.rest).replace(NEUTRAL, " ").replace(/ +/g, " ").trim();
  // A bare D is a direction, whatever its height.
  const isSure =
    code.length > 1 || Boolean(unit) || (code !== "" && code !== "d" && findHeight(column.name) !== null);
  const legend = findWeatherUnit(measure, column.legendText.split(/[(;,]/)[0]).rest;
  return (
    isSaid(own.rest) ||
    (codes.test(code) && isSure && (code !== "" || /analog/i.test(column.name))) ||
    (legend !== "" && isSaid(legend))
  );
}

/** A column named as gusts, or else the same anemometer's highest reading. */
function gustsBeside(speed: WindColumn, columns: readonly WindColumn[]): WindColumn[] {
  const says = (words: RegExp, { name, notes, legendText }: WindColumn) =>
    words.test(toWords([name, ...notes, legendText.split(/[(;]/)[0]].join(" ")));
  const near = columns.filter(
    (column) =>
      column.quantity !== "direction" &&
      !says(NO_GUST, column) &&
      !/^(min|lo)|std/.test(toWords(column.name)) &&
      (column.height === speed.height || column.height === null || speed.height === null),
  );
  const gusts = near.filter((column) => says(GUST, column));
  const own = near.filter(
    (column) => column.statistic === "extreme" && column.stem === speed.stem && says(HIGHEST, column),
  );
  return gusts.length > 0 ? gusts : own;
}
