// A paper's steps on a record that is not its own. None of them counts as reproduced.
import { InputError } from "../basics/input-error";
import { sourceRemark, withSource, type Figure } from "../figures/figure";
import type { TableOptions } from "../report/html";
import type { TableLike } from "../report/table";
import type { Comparison } from "../reproduction/compare";
import { replicationHtml, replicationText, resultHeading } from "../reproduction/comparison-html";
import { figureBundle, htmlBundle } from "./display";
import type { LedgerWriter } from "./ledger-writer";
import { isFigure, tableBundle } from "./show";

interface Source {
  label: string;
  simulated: boolean;
}

/** Runs a step, or shows why the record cannot support it. Any error but a refusal of input is passed on. */
export function attemptStep<Result>(
  writer: LedgerWriter,
  ids: string | readonly string[],
  step: () => Result,
  needs: Readonly<Record<string, unknown>>,
): Result | undefined {
  const lacking = Object.keys(needs).filter((need) => !needs[need]);
  try {
    if (lacking.length > 0) throw new InputError(`It needs ${lacking.join(", and ")}.`);
    return step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const headings = [ids].flat().map((id) => resultHeading(writer.paper, id));
    writer.showReason(ids, `This record cannot support the step. ${error.message}`, {
      tuul: { warnings: [`A step is left out (${headings.join("; ")}). ${error.message}`] },
    });
    return undefined;
  }
}

/** The fields without those that a record could not give. */
export function knownFields<Value>(fields: Readonly<Record<string, Value>> | object): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(fields).filter(
      ([, value]) => value !== undefined && value !== null && !Number.isNaN(value),
    ),
  );
}

/** Shows a record's numbers beside the print. Only a measured record's enter the ledger. */
export function showReplication(
  writer: LedgerWriter,
  id: string,
  comparison: Comparison,
  source: Source,
  part?: string,
): void {
  const heading = resultHeading(writer.paper, id) + (part ? ` (${part})` : "");
  const remark = sourceRemark(source);
  const { cells } = comparison;
  writer.write(
    htmlBundle(
      replicationHtml(heading, comparison, remark),
      `${heading}. ${replicationText(cells)} ${remark}`,
    ),
    [
      source.simulated
        ? { result: id, treatment: "simulated" }
        : { result: id, treatment: "own record", replication: { record: source.label, cells } },
    ],
  );
}

/** Shows a figure or a table in place of some results, with the name of its record. */
export function showStandIn(
  writer: LedgerWriter,
  ids: string | readonly string[],
  item: Figure | TableLike,
  source: Source,
  options: TableOptions,
): void {
  const results = [ids].flat();
  const caption = `${options.caption ?? resultHeading(writer.paper, results[0])}. ${sourceRemark(source)}`;
  const bundle = isFigure(item)
    ? figureBundle(withSource(item, source))
    : tableBundle(item, { ...options, caption });
  const treatment = source.simulated ? "simulated" : "own record";
  writer.write(
    bundle,
    results.map((result) => ({ result, treatment })),
  );
}
