import type { TextPart } from "../source/part";
import type { Layout } from "./layout";
import { RowScanner } from "./row-scanner";

const MOST_SUMMARY_ROWS = 6;
const FEWEST_READINGS = 3;

interface Row {
  line: number;
  value: number;
  /** Half a unit of its last digit. */
  rounding: number;
  /** Which of its cells are numbers. */
  shape: string;
}

/**
 * The line at which unlabelled totals begin at the foot of a table that has no time to tell them by; Infinity if
 * there are none. A total is the sum of the column above it, and well above any reading. A mean counts only in a row that stands apart, by a
 * gap or by its empty cells, since a reading can equal the mean. In a table too long to see whole, a sum is no
 * possible speed and a mean does no harm.
 */
export function findTotals(part: TextPart, layout: Layout, column: number): number {
  if (!part.complete) return Infinity;
  const scanner = new RowScanner(layout.separator, part);
  scanner.feed(part.head);
  scanner.finish();
  const last: Row[] = [];
  let [count, sum, highest] = [0, 0, 0];
  const settle = ({ value }: Row) =>
    ([count, sum, highest] = [count + 1, sum + value, Math.max(highest, value)]);
  while (scanner.next()) {
    const value = scanner.line < layout.body[0].line ? NaN : scanner.number(column);
    if (Number.isNaN(value)) continue;
    const decimals = /[.,](\d+)/.exec(scanner.text(column))?.[1].length ?? 0;
    const shape = layout.columns.map(({ index }) => Number(Number.isNaN(scanner.number(index)))).join("");
    last.push({ line: scanner.line, value, rounding: 0.5 * 10 ** -decimals + 1e-9, shape });
    if (last.length > MOST_SUMMARY_ROWS + 1) settle(last.shift() as Row);
  }
  for (const [at, row] of last.entries()) {
    const above = last[at - 1];
    const isSum = (each: Row) => each.value > highest && Math.abs(each.value - sum) <= each.rounding;
    const isMean = (each: Row) => Math.abs(each.value - sum / count) <= each.rounding;
    if (count >= FEWEST_READINGS && above) {
      const rest = last.slice(at);
      const isApart = row.line > above.line + 1 || rest.every(({ shape }) => shape !== above.shape);
      const sumsUp = rest.some(isSum) && rest.every((each) => isSum(each) || isMean(each));
      if (isApart ? rest.some(isSum) || isMean(row) : sumsUp && isSum(row) && row.value > 2 * highest)
        return row.line;
    }
    settle(row);
  }
  return Infinity;
}
