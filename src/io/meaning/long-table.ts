import { unlessRefused } from "../../basics/input-error";
import { Account } from "../account";
import type { ReadOptions } from "../options";
import type { Column, Layout } from "../table/layout";
import { toWords } from "../words";
import { CERTAINTY, describeName } from "./column-names";
import { planSelection, type Selection } from "./selection";
import { findColumn } from "./find-column";
import { findFlag, type Flag } from "./flags";
import type { Provider } from "./provider";
import { findProvider } from "./providers";
import { findSeriesColumns, namesHeight, type SeriesColumn } from "./series-columns";
import { planTime, timeColumns } from "./time-columns";

/** The columns of a table that has a row for each quantity. */
export interface LongPlan {
  quantity: Column;
  value: Column;
  unit: Column | undefined;
  height: Column | undefined;
  flag: Flag | undefined;
  time: Column[];
  series: SeriesColumn[];
  selection: Selection;
  provider: Provider | undefined;
}

const QUANTITY =
  /^(param(eter|etri)?|variable|element|quantity|produkt|product|measurand|suure)( (id|name|code))?$/;
const VALUE =
  /^((param(eter)?|obs|observation|measured) )?(value|val|wert|arvo|verdi|varde|vaartus|значение|reading|measurement|result)$/;

/** Null if the table has a column for each quantity, or an option asks for one of its columns as it stands. */
export function planLongTable(layout: Layout, options: ReadOptions): LongPlan | null {
  const { columns } = layout;
  const isSpeed = (name: string) => {
    const { quantity, certainty } = describeName(name);
    return quantity === "speed" && certainty >= CERTAINTY.usual;
  };
  const named = (pattern: RegExp, among = columns) => among.find(({ name }) => pattern.test(toWords(name)));
  const words = columns.filter(({ kind }) => kind === "word");
  if (words.length === 0 || columns.some(({ name, kind }) => kind !== "word" && isSpeed(name))) return null;
  const asked = options.speed ?? options.east;
  if (asked !== undefined && unlessRefused(() => findColumn(columns, asked, "speed"))) return null;
  const isLabel = (cell: string) => cell.length <= 60 && isSpeed(cell);
  const quantity =
    named(QUANTITY, words) ?? words.find(({ cells }) => [...new Set(cells)].slice(0, 50).some(isLabel));
  if (!quantity) return null;
  const time = timeColumns(planTime(layout, options, new Account()));
  const others = columns.filter(
    (column) => column !== quantity && !time.some(({ index }) => index === column.index),
  );
  const numbers = others.filter(({ kind }) => kind === "number");
  const value = named(VALUE, others) ?? (numbers.length === 1 ? numbers[0] : undefined);
  if (!value || time.length === 0) return null;
  const unit = named(/^(units?|uom|einheit|yksikko|uhik|enhet)( (of measure(ment)?|name))?$/, others);
  const provider = findProvider(layout);
  const flag = findFlag(value, columns, provider, true);
  const labels = others.filter(
    (column) => column !== value && column !== unit && column.index !== flag?.index,
  );
  return {
    ...{ quantity, value, unit, flag, time, provider },
    height: labels.find(namesHeight),
    series: findSeriesColumns(labels, true),
    selection: planSelection(columns, options, provider),
  };
}
