/** What finding a table needs to know of words. The stage that knows what names mean supplies it. */
export interface Vocabulary {
  /** Whether a name is that of some quantity of the wind. */
  namesWind(name: string): boolean;
  /** Which one it could be, such as "speed" or "direction". */
  quantityOf(name: string): string | null;
  /** The part of a time stamp that a name speaks of, such as "date" or "hour". */
  timeRoleOf(name: string): string | null;
  /** Whether a cell names a statistic and no quantity, as "Avg" does. */
  isStatistic(cell: string): boolean;
}
