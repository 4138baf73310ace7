/**
 * Alexandersson's standard normal homogeneity test. With the values standardised, its statistic is the largest of
 * k z₁² + (n − k) z₂², where z₁ is the mean of the first k and z₂ that of the rest. `at` is that k: the index of the first
 * value after the likeliest step. Each side keeps at least `shortest` values; null if it cannot, or if all are equal.
 */
export function snht(
  values: readonly number[],
  shortest = 1,
): { at: number; statistic: number; explained: number } | null {
  const count = values.length;
  const centre = values.reduce((total, value) => total + value, 0) / count;
  const variance = values.reduce((total, value) => total + (value - centre) ** 2, 0) / (count - 1);
  let [at, explained, running] = [0, 0, 0];
  for (let before = 1; before <= count - shortest; before++) {
    running += values[before - 1] - centre;
    const squares = (running * running * count) / (before * (count - before));
    if (before >= shortest && squares > explained) [at, explained] = [before, squares];
  }
  // `explained` is the sum of squares that the step removes.
  return at > 0 && variance > 1e-20 ? { at, statistic: explained / variance, explained } : null;
}
