import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { LIMITS } from "../limits";
import { describeName } from "../meaning/column-names";
import { whereHint } from "../meaning/selection";
import type { LongPlan } from "../meaning/long-table";
import type { Account } from "../account";
import { quote, quoteAll } from "../messages";
import type { ReadOptions } from "../options";
import { linesToChunks } from "../source/bytes";
import { madePart, toField, type TextPart } from "../source/part";
import { isMissingWord } from "../table/cells";
import type { Layout } from "../table/layout";
import { RowScanner } from "../table/row-scanner";
import { FlagReader } from "./flag-reader";
import { GrowingColumn } from "./growing-column";
import { RowFilter } from "./row-filter";
import { findSeries, Labels, watch } from "./series";

const MOST_QUANTITIES = 1000;

const isWind = (name: string) => describeName(name).quantity !== null;

interface Quantity {
  name: string;
  unit: string;
  flags: FlagReader | undefined;
}

/** Turns a table with a row for each quantity into one with a column for each, and gives the options to read that. */
export async function pivot(
  part: TextPart,
  layout: Layout,
  plan: LongPlan,
  options: ReadOptions,
  account: Account,
): Promise<{ part: TextPart; options: ReadOptions }> {
  const { stamps, quantities, rowStamps, rowQuantities, values, watched, heights } = await gather(
    part,
    layout,
    plan,
    options,
    account,
  );
  const { series } = findSeries(
    rowStamps.map((stamp, row) => stamp * MOST_QUANTITIES + rowQuantities[row]),
    watched,
  );
  // A station's heights become columns. Stations keep their rows, and are then warned of like any others.
  const isMast = series.some(({ column }) => column === plan.height);
  const stations = series
    .filter(({ column }) => column !== plan.height)
    .map((labels) => ({ labels, ids: labels.idsOf(values.length) }));
  const heightIds = heights?.idsOf(values.length);

  const columns = new Map<string, { quantity: Quantity; heights: Set<string>; cells: string[] }>();
  const rows = new Map<string, number>();
  const starts: string[] = [];
  values.forEach((value, row) => {
    const height = (heightIds && heights?.texts[heightIds[row]]) ?? "";
    const id = `${rowQuantities[row]} ${isMast ? height : ""}`;
    const column = columns.get(id) ?? {
      quantity: quantities[rowQuantities[row]],
      heights: new Set(),
      cells: [],
    };
    if (columns.set(id, column).size > MOST_QUANTITIES) throw tooMuch(plan, layout, column.quantity.name);
    column.heights.add(height);
    const start = [
      stamps[rowStamps[row]],
      ...stations.map(({ labels, ids }) => toField(labels.texts[ids[row]])),
    ].join("\t");
    // A reading that is given twice stays a repeated stamp.
    let wide = rows.get(start);
    if (wide === undefined || column.cells[wide] !== undefined)
      rows.set(start, (wide = starts.push(start) - 1));
    column.cells[wide] = value;
  });

  const wide = [...columns.values()];
  const keys = [...plan.time, ...stations.map(({ labels }) => labels.column)];
  const noteOf = ({ quantity, heights }: (typeof wide)[number]) => {
    const metres = heights.size === 1 ? /\d+(?:\.\d+)?/.exec([...heights][0])?.[0] : undefined;
    return [quantity.unit, Number(metres) > 0 && `at ${Number(metres)} m`].filter(Boolean).join(" ");
  };
  function* lines(): Generator<string> {
    for (const remark of layout.remarks) yield toField(`# ${remark}`);
    yield [...keys.map(({ name }) => name), ...wide.map(({ quantity }) => quantity.name)]
      .map(toField)
      .join("\t");
    yield [...keys.map(({ notes }) => notes.join(" ")), ...wide.map(noteOf)].map(toField).join("\t");
    for (const [row, start] of starts.entries())
      yield [start, ...wide.map(({ cells }) => cells[row] ?? "")].join("\t");
  }
  const { within, isOneOfMany } = part;
  const time = options.time === undefined ? undefined : plan.time.map((_, index) => index + 1).join(",");
  return {
    part: {
      ...(await madePart("a row for each quantity", linesToChunks(lines()), {
        within,
        isOneOfMany,
        headerLine: layout.remarks.length + 1,
      })),
      encoding: part.encoding,
    },
    options: { ...options, where: undefined, headerLine: undefined, time },
  };
}

async function gather(
  part: TextPart,
  layout: Layout,
  plan: LongPlan,
  options: ReadOptions,
  account: Account,
) {
  const scanner = new RowScanner(layout.separator, part);
  const filter = new RowFilter(
    scanner,
    layout,
    { isMade: part.madeFrom !== null, hasTime: false },
    plan.selection,
    account,
  );
  const watched = watch(plan.series);
  const heights = plan.height && new Labels(plan.height);
  const [stampIds, quantityIds] = [new Map<string, number>(), new Map<string, number>()];
  const [rowStamps, rowQuantities] = [new GrowingColumn(0), new GrowingColumn(0)];
  const quantities: Quantity[] = [];
  const values: string[] = [];
  await scanner.scan(part.chunks, () => {
    while (scanner.next()) {
      if (scanner.line < layout.body[0].line || !filter.accepts()) continue;
      const [name, unit] = [
        scanner.text(plan.quantity.index),
        plan.unit ? scanner.text(plan.unit.index) : "",
      ];
      if (name === "") {
        filter.rejectTimeless();
        continue;
      }
      if (!quantityIds.has(name)) {
        const flags = plan.flag && new FlagReader(plan.flag, name, options.dropSuspect);
        quantityIds.set(name, quantities.push({ name, unit, flags }) - 1);
      }
      const id = quantityIds.get(name) ?? 0;
      const quantity = quantities[id];
      quantity.unit ||= unit;
      if (plan.unit && unit !== "" && unit !== quantity.unit) {
        if (!isWind(name)) {
          account.drop(
            name,
            `not in ${quote(quantity.unit)} like the first`,
            1,
            () => `${scanner.place()}: ${quote(unit)}`,
          );
          continue;
        }
        const cure = whereHint(
          [...plan.selection.conditions, { column: plan.unit, value: quantity.unit }],
          layout.columns,
        );
        throw new InputError(
          `The rows of ${quote(name)} are in different units (${quoteAll([quantity.unit, unit])}). Choose one with ${cure}.`,
        );
      }
      if (values.length === LIMITS.heldRows || id === MOST_QUANTITIES) throw tooMuch(plan, layout, "NAME");
      const stamp = plan.time.map(({ index }) => toField(scanner.text(index))).join("\t");
      if (!stampIds.has(stamp)) stampIds.set(stamp, stampIds.size);
      for (const labels of watched) labels.note(scanner, values.length);
      heights?.note(scanner, values.length);
      rowStamps.push(stampIds.get(stamp) ?? 0);
      rowQuantities.push(id);
      const value = scanner.text(plan.value.index);
      values.push(!isMissingWord(value) && quantity.flags?.rejects(scanner) ? "" : toField(value));
    }
  });
  filter.finish(values.length);
  for (const { name, flags } of quantities) {
    flags?.report(account, !isWind(name));
    if (describeName(name).quantity === "speed")
      flags?.warnOfUnknown(plan.selection, layout.columns, account);
  }
  return {
    stamps: [...stampIds.keys()],
    quantities,
    rowStamps: rowStamps.finish(),
    rowQuantities: rowQuantities.finish(),
    values,
    watched,
    heights,
  };
}

function tooMuch({ quantity, value }: LongPlan, { columns }: Layout, name: string): InputError {
  return new InputError(
    `It has a row for each quantity, and more than the limit of ${LIMITS.heldRows / 1e6} million rows or ${MOST_QUANTITIES} quantities. ` +
      `Split it, or read the speeds alone with ${whereHint([{ column: quantity, value: name }], columns)} and ${optionHint("speed", value.name)}.`,
  );
}
