import type { CommonPeriod, Digest } from "./digest";

/** The longest period that the most stations share, and those stations; null if no two share a day. */
export function findCommonPeriod(
  digests: readonly Digest[],
): { period: CommonPeriod; members: Digest[] } | null {
  const spans = digests.flatMap((digest) => {
    const { from, to } = digest.own;
    return from && to ? { digest, from, to } : [];
  });
  // Wherever some periods overlap, the overlap starts with one of them.
  const [best] = spans
    .map(({ from }) => {
      const members = spans.filter((span) => span.from <= from && from <= span.to);
      const [to] = members.map((span) => span.to).sort();
      return {
        from,
        to,
        members: members.map(({ digest }) => digest),
        length: Date.parse(to) - Date.parse(from),
      };
    })
    .sort((a, b) => b.members.length - a.members.length || b.length - a.length);
  if (!best || best.members.length < 2) return null;
  return { period: { from: best.from, to: best.to, months: monthsInUse(digests) }, members: best.members };
}

/** The calendar months that any station has, which is all twelve unless the records were cut to a season. */
export function monthsInUse(digests: readonly Digest[]): number[] {
  const used = digests.flatMap(({ months }) => months.flatMap(({ month, n }) => (n > 0 ? month : [])));
  return [...new Set(used)].sort((a, b) => a - b);
}
