import type { Column } from "../table/layout";
import { anyWord, toWords } from "../words";
import { namesZone } from "./time-names";

/** A column that could tell several records in one table apart. */
export interface SeriesColumn {
  column: Column;
  /** True if its name alone shows that different values are different records. */
  isStation: boolean;
}

const STATION =
  /^(stn|staid|site|turbine|wtg|wind turbine|jaam|havaintoasema|станция|stations?|num poste|parameter|variable|element|fmisid|location(?= id)|(source|src|sdo)(?= id))( (id|name|code|number|no|abbr))?$/;
const PLACE = /^(place|location|locality|city|town|mast|buoy|name|paikka|ort)( name)?$/;
const HEIGHT = /^((sensor|measurement) )?(height|level|altitude|z)( m)?$/;

const isStation = ({ kind }: Column, words: string) =>
  STATION.test(words) || (kind === "word" && PLACE.test(words));

// The likeliest first, since a station's number, name and place all tell the same rows apart.
const LIKELY: ((column: Column, words: string) => boolean)[] = [
  isStation,
  (_, words) => anyWord("id name station* site").test(words),
  (_, words) => /^(lat|latitude|lon|longitude)\b/.test(words),
  (_, words) => HEIGHT.test(words),
  ({ kind }) => kind === "word",
  ({ cells }) => new Set(cells).size <= Math.max(2, cells.length / 2),
];
/** Each costs a comparison in every row. */
const MOST_WATCHED = 8;

/** Whether a column gives each row's height. */
export function namesHeight({ name }: Column): boolean {
  return HEIGHT.test(toWords(name));
}

/** The columns to watch, of those that hold neither the time nor a quantity that is read. */
export function findSeriesColumns(unused: readonly Column[], hasTime: boolean): SeriesColumn[] {
  // A zone explains the autumn's repeated hour, but makes no second record.
  const filled = unused.filter(
    ({ kind, name }) => (kind === "word" || kind === "number") && !namesZone(name),
  );
  const likely = (hasTime ? LIKELY : LIKELY.slice(0, 1)).flatMap((test) =>
    filled.filter((column) => test(column, toWords(column.name))),
  );
  return [...new Set(likely)]
    .slice(0, MOST_WATCHED)
    .map((column) => ({ column, isStation: isStation(column, toWords(column.name)) }));
}
