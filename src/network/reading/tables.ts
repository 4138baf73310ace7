import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { Account } from "../../io/account";
import { CERTAINTY, describeName } from "../../io/meaning/column-names";
import { planTime, timeColumns } from "../../io/meaning/time-columns";
import { timeRoleOf } from "../../io/meaning/time-names";
import { vocabularyFor } from "../../io/meaning/vocabulary";
import { naming, quote, quoteAll } from "../../io/messages";
import type { ReadOptions } from "../../io/options";
import { readWindWith } from "../../io/read-wind";
import { byteText } from "../../io/source/bytes";
import type { Input } from "../../io/source/input";
import { openParts } from "../../io/source/open-parts";
import { NoWindTable, type TextPart } from "../../io/source/part";
import { findLayout, type Column, type Layout } from "../../io/table/layout";
import { takeSample } from "../../io/table/sample";
import { anyWord, toWords } from "../../io/words";

/** Visits the table of a file, or of each of its sheets. One that `visit` refuses is passed over, unless all are. */
export async function forEachTable(
  input: Input,
  options: ReadOptions,
  account: Account,
  visit: (part: TextPart, layout: Layout) => void | Promise<void>,
): Promise<void> {
  const words = vocabularyFor(options);
  const skipped: [within: string, reason: NoWindTable][] = [];
  const onSkip = (within: string, reason: NoWindTable) => void skipped.push([within, reason]);
  await naming(input.address, async () => {
    let visited = 0;
    for await (const part of openParts(input, { options, namesWind: words.namesWind, onSkip })) {
      try {
        await visit(part, findLayout(part, takeSample(part, options), options, words));
        visited++;
      } catch (error) {
        if (!(error instanceof NoWindTable)) throw error;
        onSkip(part.within, error);
      }
    }
    if (visited === 0) throw new InputError(skipped[0]?.[1].message ?? "It holds no table.");
  });
  for (const [within, { isEmpty, message }] of skipped)
    if (!isEmpty) account.warn(`Left out of ${input.name}: ${within}. ${message}`);
}

/** Numbers that are no station's speeds, though they stand among them. */
const OTHER_QUANTITY = anyWord(
  "unnamed index coverage count mean average temp temperature* pressure humidity",
);

const isWhole = ({ cells }: Column) => cells.every((cell) => /^\d*$/.test(cell));
const countsRows = ({ cells }: Column) =>
  cells.length > 2 && cells.every((cell, row) => Number(cell) === Number(cells[0]) + row);

function isStation(column: Column): boolean {
  const { quantity, certainty } = describeName(column.name);
  const isOther =
    OTHER_QUANTITY.test(toWords(column.name)) ||
    (quantity === "direction" && certainty >= CERTAINTY.usual) ||
    (isWhole(column) &&
      (timeRoleOf(column.name) !== null ||
        (countsRows(column) && /^(id|no\.?|nr\.?|row|#|x|\.\.\.1)$/i.test(column.name))));
  return (column.kind === "number" || column.kind === "empty") && !isOther;
}

/** The columns of a wide table that hold a station each, and those of the time if the reader would take a station for one. */
export async function stationColumns(
  input: Input,
  options: ReadOptions,
  account: Account,
): Promise<{ names: string[]; time?: string }> {
  const found: { names: string[]; time?: string } = { names: [] };
  await forEachTable(input, options, account, (_, layout) => {
    const plan = planTime(layout, options, new Account());
    // Beside a whole date, a column of fractions is a station, even if it is called West or Hour.
    const isFalseClock =
      options.time === undefined && plan?.date && plan.clock?.kind === "number" && !isWhole(plan.clock);
    const time = timeColumns(isFalseClock ? { ...plan, clock: undefined } : plan);
    if (isFalseClock) found.time = time.map(({ index }) => index + 1).join();
    const others = layout.columns.filter(
      ({ index, isNamed }) => isNamed && !time.some((column) => column.index === index),
    );
    const names = others.filter(isStation).map(({ name }) => name);
    if (names.length === 0)
      throw new NoWindTable(
        `It has no named columns of speeds. If the stations' names are numbers, give their line with ${optionHint("headerLine", 1)}.`,
      );
    const twice = names.find((name, index) => names.indexOf(name) < index);
    if (twice)
      throw new InputError(`Two columns are named ${quote(twice)}. Give each station a name of its own.`);
    const passedOver = others.filter((column) => !isStation(column)).map(({ name }) => name);
    if (passedOver.length > 0)
      account.warn(
        `These columns of ${input.name} were not taken for stations: ${quoteAll(passedOver)}. Rename any that is one.`,
      );
    found.names.push(...names.filter((name) => !found.names.includes(name)));
  });
  return found;
}

/** The sheets of a workbook or the files of an archive, if they are stations; none if they are one record's periods. */
export async function stationSheets(input: Input, options: ReadOptions): Promise<string[]> {
  const isArchive = input.size > 0 && byteText(await input.slice(0, 2), 0, 2) === "PK";
  if (!isArchive || options.sheet !== undefined) return [];
  const found = new Set<string>();
  const { namesWind } = vocabularyFor(options);
  for await (const { within } of openParts(input, { options, namesWind, onSkip: () => {} }))
    found.add(within.replace(/^(?:sheet )?"(.*?)"(?:, sheet .*)?$/, "$1"));
  const sheets = [...found];
  const spans: number[][] = [];
  for (const sheet of sheets.length > 1 ? sheets : []) {
    const read = readWindWith(async () => input, input, { ...options, sheet });
    const { time } = await read.catch((error) =>
      error instanceof InputError ? { time: null } : Promise.reject(error),
    );
    if (time?.length) spans.push([time[0], time[time.length - 1]]);
    if (spans.length < 2) continue;
    const [[start, end], [otherStart, otherEnd]] = spans;
    const shared = Math.min(end, otherEnd) - Math.max(start, otherStart);
    return shared > Math.min(end - start, otherEnd - otherStart) / 10 ? sheets : [];
  }
  return [];
}
