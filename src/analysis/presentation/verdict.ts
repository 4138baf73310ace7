import type { WindAnalysis } from "../numbers/wind-analysis";

const anyOf = (names: readonly string[]) => names.join(", ").replace(/, ([^,]*)$/, " or $1");

/** Which law fits best and whether that is decided, in a sentence; null if the laws could not be ranked. */
export function verdictSentence({ bestLaw, ranking }: WindAnalysis): string | null {
  if (!bestLaw || !ranking) return null;
  const { family, decided, rivals, tested } = bestLaw;
  const outcome = decided
    ? ", by more than the weather's chance."
    : tested
      ? `, but that is not decided: other weather could put ${anyOf(rivals)} ahead.`
      : ", but that is not decided: it takes a week or more of regular rows to tell a lead from the weather's chance.";
  return `The ${family} law fits best${outcome}`;
}

/** Why the lowest AIC need not be the verdict's law; null if it is. */
export function verdictFootnote({ bestLaw, ranking }: WindAnalysis): string | null {
  const first = ranking?.[0].family;
  if (!bestLaw || first === bestLaw.family) return null;
  return first === "Rayleigh"
    ? "Rayleigh's law has the lowest AIC. It is Weibull's with the shape 2, and is not judged apart."
    : `The ${first} law has the lowest AIC, but has a third parameter, and its lead is within the weather's chance.`;
}
