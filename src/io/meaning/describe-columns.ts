import type { Column, Layout } from "../table/layout";
import { CERTAINTY, describeName, type NameMeaning } from "./column-names";
import { knownColumn, type Provider } from "./provider";
import { describeChannel, describeLegend, legendOf } from "./remarks";

/** A column with what its name, its notes and the remarks say of it. */
export interface WindColumn extends Column, NameMeaning {
  legend: NameMeaning | null;
  /** Empty if it has no legend. */
  legendText: string;
}

/** Reads the names of all columns but those that hold the time. */
export function describeColumns(
  layout: Layout,
  timeColumns: readonly Column[],
  provider?: Provider,
): WindColumn[] {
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
    const text = legendOf(column, layout.remarks);
    const legend = text === undefined ? null : describeLegend(text);
    const explained =
      legend?.certainty === CERTAINTY.stated && own.certainty < CERTAINTY.doubtful
        ? { ...legend, certainty: CERTAINTY.supported, unit: own.unit }
        : own;
    // A code such as fg10 says little, and its legend may rule it out.
    const isExtreme = own.certainty < CERTAINTY.usual && /^(max|highest|.{0,30}\bgusts?\b)/i.test(text ?? "");
    const isTime = timeColumns.some(({ index }) => index === column.index);
    const role = knownColumn(provider, column)?.[0];
    const isOther = role !== undefined && role !== "speed" && role !== "direction";
    return {
      ...column,
      ...explained,
      height: own.height ?? legend?.height ?? null,
      legend,
      ...(isExtreme && { statistic: "extreme" }),
      legendText: text ?? "",
      ...((isTime || isOther) && { quantity: null }),
    };
  };
  const alone = layout.columns.map((column) => describe(column, column.name));
  // In a header of two rows, "Wind" over "Speed" and "Hi" over "Speed" differ only in the upper row.
  const wind = alone.filter(({ quantity }) => quantity !== null).map(({ name }) => name);
  const needsUpperRow =
    new Set(wind).size < wind.length ||
    !alone.some(({ certainty, statistic }) => certainty >= CERTAINTY.usual && statistic === "mean");
  if (!needsUpperRow || new Set(alone.map(({ above }) => above)).size < 2) return alone;
  return alone.map((column) => {
    const name = `${column.above} ${column.isNamed ? column.name : ""}`.trim();
    const joined = describe({ ...column, isNamed: true }, name);
    return joined.quantity === null && column.certainty < CERTAINTY.usual ? column : { ...joined, name };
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
