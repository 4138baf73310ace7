/**
 * What the papers' loose words are taken to mean, the same in all five.
 *
 * @example
 * wording.isAbout(23, 20); // true
 */
export const wording = {
  /** "About 20": within a quarter of it, from 15 to 25. For a correlation or an R², give what it lacks of 1. */
  about(stated: number): [lower: number, upper: number] {
    return [stated - Math.abs(stated) / 4, stated + Math.abs(stated) / 4];
  },
  /** Whether a value is {@link about} the stated one. */
  isAbout(value: number, stated: number): boolean {
    const [lower, upper] = wording.about(stated);
    return value >= lower && value <= upper;
  },
  /** "Mostly", and what is said of a group as a whole: true in at least this share of the cases. */
  mostShare: 2 / 3,
  /** Whether some cases are {@link mostShare} true. */
  mostly(cases: readonly boolean[]): boolean {
    return cases.length > 0 && cases.filter(Boolean).length >= wording.mostShare * cases.length - 1e-9;
  },
  /** "Much" or "far" more: by at least this factor. Less is "a little". */
  muchFactor: 1.5,
  /** "Closely" or "very highly" related: a correlation of at least this. */
  closeCorrelation: 0.9,
} as const;
