import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { Account } from "../../io/account";
import { describeName } from "../../io/meaning/column-names";
import { planTime, timeColumns } from "../../io/meaning/time-columns";
import { vocabularyFor } from "../../io/meaning/vocabulary";
import { naming, quoteAll } from "../../io/messages";
import type { ReadOptions } from "../../io/options";
import type { Input } from "../../io/source/input";
import { openParts } from "../../io/source/open-parts";
import { NoWindTable, type TextPart } from "../../io/source/part";
import { findLayout, type Layout } from "../../io/table/layout";
import { takeSample } from "../../io/table/sample";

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
const ROW_NUMBERS = /^(unnamed: \d+|index|id|no\.?|nr\.?|row|#|x|\.\.\.1)$/i;

/** The names of the columns of a wide table that hold a station each. */
export async function stationColumns(
  input: Input,
  options: ReadOptions,
  account: Account,
): Promise<string[]> {
  const names = new Set<string>();
  await forEachTable(input, options, account, (_, layout) => {
    const time = timeColumns(planTime(layout, options, new Account())).map(({ index }) => index);
    const others = layout.columns.filter(({ index, isNamed }) => isNamed && !time.includes(index));
    const stations = others.filter(
      ({ name, kind }) =>
        (kind === "number" || kind === "empty") &&
        !ROW_NUMBERS.test(name) &&
        describeName(name).quantity !== "direction",
    );
    if (stations.length === 0)
      throw new NoWindTable(`It has no named columns of speeds. Leave out ${optionHint("wide", true)}.`);
    const passedOver = others.filter((column) => !stations.includes(column)).map(({ name }) => name);
    if (passedOver.length > 0)
      account.warn(`These columns of ${input.name} were not taken for stations: ${quoteAll(passedOver)}.`);
    for (const { name } of stations) names.add(name);
  });
  return [...names];
}
