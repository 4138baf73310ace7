import { errorsOf, reachOf, replicate, toBlocks } from "../../stats/fitting/memory";
import { studentTQuantile } from "../../stats/numerics/student-t";

/** A straight line from a reference's speed to a site's. */
export interface SpeedLine {
  slope: number;
  /** m/s. */
  intercept: number;
}

/** The count, and the sums of x, y, x², xy and y², over the pairs in which both are known. */
export function pairSums(x: Float64Array, y: Float64Array, from = 0, to = x.length): Float64Array {
  const sums = new Float64Array(6);
  for (let row = from; row < to; row++) {
    if (Number.isNaN(x[row] + y[row])) continue;
    sums[0]++;
    sums[1] += x[row];
    sums[2] += y[row];
    sums[3] += x[row] ** 2;
    sums[4] += x[row] * y[row];
    sums[5] += y[row] ** 2;
  }
  return sums;
}

/** What those sums say. Both lines pass through the means; that of the variance ratio keeps the spread of y too. */
export function describePairs([n, x, y, xx, xy, yy]: Float64Array): {
  n: number;
  correlation: number;
  /** The standard deviation of y about the least-squares line. */
  scatter: number;
  leastSquares: SpeedLine;
  varianceRatio: SpeedLine;
} {
  const [spreadX, spreadY, together] = [xx - (x * x) / n, yy - (y * y) / n, xy - (x * y) / n];
  const line = (slope: number) => ({ slope, intercept: (y - slope * x) / n });
  const correlation = together / Math.sqrt(spreadX * spreadY);
  return {
    n,
    correlation,
    scatter: Math.sqrt(Math.max(0, spreadY * (1 - correlation ** 2)) / (n - 2)),
    leastSquares: line(together / spreadX),
    varianceRatio: line(Math.sqrt(spreadY / spreadX)),
  };
}

/** The least-squares line's y where x is `at`, and how far a 95 % interval reaches, allowing for the weather's memory. */
export function predictMean(
  x: Float64Array,
  y: Float64Array,
  time: Float64Array,
  at: number,
): { value: number; slope: number; reach: number } {
  const valueOf = (sums: Float64Array) => {
    const { slope, intercept } = describePairs(sums).leastSquares;
    return [intercept + slope * at];
  };
  const whole = pairSums(x, y);
  const { n, scatter, leastSquares } = describePairs(whole);
  const leverage = 1 / n + (at - whole[1] / n) ** 2 / (whole[3] - whole[1] ** 2 / n);
  let reach = studentTQuantile(0.975, n - 2) * scatter * Math.sqrt(leverage);
  const isPair = (_: number, row: number) => !Number.isNaN(x[row] + y[row]);
  const [ownX, ownY, stamps] = [x, y, time].map((values) => values.filter(isPair));
  const blocks = toBlocks({ values: ownY, durations: undefined, record: { speed: ownY, time: stamps } });
  if (blocks) {
    const replicates = replicate(blocks, (from, to) => pairSums(ownX, ownY, from, to));
    reach = Math.max(reach, reachOf(replicates, 0.95) * errorsOf(replicates, valueOf)[0]);
  }
  return { value: valueOf(whole)[0], slope: leastSquares.slope, reach };
}
