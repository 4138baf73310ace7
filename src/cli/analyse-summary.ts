import { leftOutLines } from "../analysis/numbers/parts";
import { summaryLines } from "../analysis/presentation/summary";
import type { WindAnalysis } from "../analysis/numbers/wind-analysis";
import { sourceRemark } from "../figures/figure";
import { describeLoss } from "../io/account";

const MOST_LOSSES = 4;

/** What `tuul analyse` prints without --json. */
export function summaryText(analysis: WindAnalysis): string {
  const lines = summaryLines(analysis);
  const width = Math.max(...lines.map(([name]) => name.length));
  const { dropped } = analysis.source;
  const losses = dropped.slice(0, MOST_LOSSES).map(describeLoss);
  if (dropped.length > MOST_LOSSES)
    losses.push(`And ${dropped.length - MOST_LOSSES} more, which --json and --out list.`);
  const list = (heading: string, items: string[]) =>
    items.length > 0 ? ["", heading, ...items.map((item) => `  ${item}`)] : [];
  return [
    sourceRemark(analysis.source),
    "",
    ...lines.map(([name, text]) => `${name.padEnd(width)}  ${text}`),
    ...list("Dropped", losses),
    ...list(
      "Left out",
      leftOutLines(analysis.leftOut).map(({ parts, reason }) => `${parts}: ${reason}`),
    ),
  ].join("\n");
}
