import { leftOutLines } from "../analysis/parts";
import { summaryLines } from "../analysis/summary";
import type { WindAnalysis } from "../analysis/wind-analysis";
import { sourceRemark } from "../figures/figure";
import { describeLoss } from "../io/messages";

/** What `tuul analyse` prints without --json. */
export function summaryText(analysis: WindAnalysis): string {
  const lines = summaryLines(analysis);
  const width = Math.max(...lines.map(([name]) => name.length));
  const list = (heading: string, items: string[]) =>
    items.length > 0 ? ["", heading, ...items.map((item) => `  ${item}`)] : [];
  return [
    sourceRemark(analysis.source),
    "",
    ...lines.map(([name, text]) => `${name.padEnd(width)}  ${text}`),
    ...list("Dropped", analysis.source.dropped.map(describeLoss)),
    ...list(
      "Left out",
      leftOutLines(analysis.leftOut).map(({ parts, reason }) => `${parts}: ${reason}`),
    ),
  ].join("\n");
}
