/** One step of a choice: what the winners have, in words, and a score of which the highest wins. */
export type Rule<Item> = readonly [
  reason: string,
  score: (item: Item, rivals: readonly Item[]) => number | boolean,
];

/**
 * Applies rules in order, each to the winners of those before it. Several winners are a tie, in the order given.
 * The reason is that of the last rule to exclude any.
 */
export function rank<Item>(
  candidates: readonly Item[],
  rules: readonly Rule<Item>[],
): { winners: Item[]; reason: string } {
  let winners = [...candidates];
  let reason = "it is the only one so named";
  for (const [because, score] of rules) {
    const rivals = winners;
    const scores = rivals.map((item) => Number(score(item, rivals)));
    const best = Math.max(...scores);
    winners = rivals.filter((_, index) => scores[index] === best);
    if (winners.length < rivals.length) reason = because;
  }
  return { winners, reason };
}
