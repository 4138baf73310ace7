import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { LIMITS } from "../limits";
import { quote } from "../messages";
import type { ReadOptions } from "../options";
import { linesToChunks } from "./bytes";
import { chooseGridPoint, type Place } from "./grid-point";
import { madePart, NoWindTable, toField, type NamesWind, type TextPart } from "./part";

type Fields = Record<string, unknown>;

interface JsonTable {
  /** The keys that lead to it. */
  path: string[];
  names: string[];
  rows: number;
  cell(row: number, name: string): unknown;
}

const DEEPEST = 4;

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isPlain = (value: unknown) => typeof value !== "object" || value === null;
const follow = (value: unknown, path: readonly string[]) =>
  path.reduce((inner, key) => (isFields(inner) ? inner[key] : undefined), value);

/**
 * The table of wind in a JSON document: parallel lists, as Open-Meteo writes, or a list of rows, as PVGIS does.
 * Of several, the longest that names wind is taken.
 */
export async function openJson(text: string, at: ReadOptions["at"], namesWind: NamesWind): Promise<TextPart> {
  const { document, ...point } = choosePlace(parse(text), at);
  const tables = findTables(document, []).sort((a, b) => b.rows - a.rows);
  const table = tables.find(({ names }) => names.some(namesWind)) ?? tables[0];
  if (!table) {
    const reason = follow(document, ["reason"]) ?? follow(document, ["message"]);
    throw typeof reason === "string"
      ? new NoWindTable(
          `It is a service's error message (${quote(reason)}). Mend the request and download it again.`,
        )
      : new NoWindTable(
          "This JSON holds neither parallel lists nor a list of flat rows. Export the data as CSV.",
          true,
        );
  }
  if (table.names.length > LIMITS.columns || table.names.length * table.rows > 10 * LIMITS.heldRows) {
    throw new InputError("Its table has too many cells. Export the data as CSV.");
  }
  return madePart("JSON", linesToChunks(linesOf(table, document)), point);
}

/** One document, or one row to a line. */
function parse(text: string): unknown {
  const asList = () => `[${text.replace(/(?<=\})\s*\n\s*(?=\{)/g, ",").trim()}]`;
  for (const attempt of [() => text, asList]) {
    try {
      return JSON.parse(attempt());
    } catch {
      continue;
    }
  }
  throw new NoWindTable("The JSON is cut short or damaged. Download it again, or export the data as CSV.");
}

/** Open-Meteo answers for several places with a list of documents. */
function choosePlace(document: unknown, at: ReadOptions["at"]) {
  const places = [document].flat();
  const isPlace = (each: unknown) =>
    isFields(each) &&
    typeof each.latitude === "number" &&
    typeof each.longitude === "number" &&
    Object.values(each).some(isFields);
  if (places.length === 0 || !places.every(isPlace)) {
    if (at === undefined) return { document, within: "", warnings: [] };
    throw new InputError(`It is no grid. Leave out ${optionHint("at")}.`);
  }
  const placeOf = (index: number) =>
    [(places[index] as Fields).latitude, (places[index] as Fields).longitude] as Place;
  const { index, ...point } = chooseGridPoint(places.length, placeOf, at);
  return { document: places[index], ...point };
}

function findTables(value: unknown, path: string[]): JsonTable[] {
  if (Array.isArray(value)) {
    if (value.length === 0 || !value.every(isFields)) return [];
    const names = new Set<string>();
    for (const row of value) for (const name in row) if (isPlain(row[name])) names.add(name);
    return names.size > 0
      ? [{ path, names: [...names], rows: value.length, cell: (row, name) => value[row][name] }]
      : [];
  }
  if (!isFields(value) || path.length === DEEPEST) return [];
  const inner = Object.entries(value).flatMap(([key, each]) => findTables(each, [...path, key]));
  const list = (name: string) => value[name] as unknown[];
  const names = Object.keys(value).filter((name) => Array.isArray(value[name]) && list(name).every(isPlain));
  if (names.length === 0) return inner;
  const rows = list(names[0]).length;
  const odd = names.find((name) => list(name).length !== rows);
  if (odd && names.includes("time")) {
    throw new NoWindTable(
      `Its lists ${quote(names[0])} and ${quote(odd)} differ in length. Download it again.`,
    );
  }
  return odd ? inner : [{ path, names, rows, cell: (row, name) => list(name)[row] }, ...inner];
}

function* linesOf({ path, names, rows, cell }: JsonTable, document: unknown): Generator<string> {
  const elevation = follow(document, ["elevation"]) ?? follow(document, ["inputs", "location", "elevation"]);
  if (typeof elevation === "number") yield `# Elevation: ${elevation} m`;
  const described = (name: string) => follow(document, ["meta", ...path, "variables", name]);
  const unitOf = (name: string) =>
    follow(document, [`${path.join()}_units`, name]) ?? follow(described(name), ["units"]);
  for (const name of names) {
    const legend = follow(described(name), ["description"]);
    if (typeof legend === "string") yield toField(`# ${name}: ${legend}`);
  }
  yield names.map(toField).join("\t");
  const units = names.map((name) =>
    typeof unitOf(name) === "string" && name !== "time" ? String(unitOf(name)) : "",
  );
  if (units.some(Boolean)) yield units.map(toField).join("\t");
  const zone = zoneOf(follow(document, ["utc_offset_seconds"]));
  const show = (value: unknown) => {
    if (typeof value !== "string") return isPlain(value) ? String(value ?? "") : "";
    return /^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(value) ? value + zone : toField(value);
  };
  for (let row = 0; row < rows; row++) yield names.map((name) => show(cell(row, name))).join("\t");
}

/** Open-Meteo writes local times, and their one offset apart. */
function zoneOf(seconds: unknown): string {
  if (typeof seconds !== "number" || !(Math.abs(seconds) <= 14 * 3600)) return "";
  return (seconds < 0 ? "-" : "+") + new Date(1000 * Math.abs(seconds)).toISOString().slice(11, 16);
}
