import { TOLERATED } from "../../stats/fitting/adequacy";
import type { WindAnalysis } from "../numbers/wind-analysis";
import { percent, rounded } from "./wording";

type Choice = NonNullable<WindAnalysis["ranking"]>[number];

const anyOf = (names: readonly string[]) => names.join(", ").replace(/, ([^,]*)$/, " or $1");
const signed = (share: number) => `${share >= 0.0005 ? "+" : ""}${percent(share)}`;
const nameOf = ({ family }: Choice) =>
  family === "Weibull mixture" ? "a mixture of two Weibull distributions" : `the ${family} distribution`;
const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);

/** Whether anything fits, which distribution leads and whether that is decided; null if none could be ranked. */
export function verdictSentence({ bestLaw, ranking }: WindAnalysis): string | null {
  const best = ranking?.find(({ family }) => family === bestLaw?.family);
  if (!bestLaw || !ranking || !best) return null;
  const { fits, decided, rivals, tested } = bestLaw;
  const [first] = ranking;
  const weibullFits = ranking.some((each) => each.family === "Weibull" && each.fits);
  const others = ranking.filter(
    (each) => each.fits && each !== best && !(weibullFits && each.family === "Rayleigh"),
  );
  // A gap that is tolerated is no reason: one that "would serve" may have a wider gap.
  const gap =
    best.distance > TOLERATED.distance ? `misplaces up to ${percent(best.distance)} of the winds, and ` : "";
  const miss = `${gap}is off by ${best.powerDensityError === null ? "far" : signed(best.powerDensityError)} in power density`;
  const lead = decided
    ? "That is decided: another period's weather would not put one as simple ahead."
    : tested
      ? `Which is best is not decided: another period's weather could put ${anyOf(rivals)} ahead.`
      : "Which is best is not decided: that takes a week or more of regular rows.";
  const opening = fits
    ? `${capitalised(nameOf(best))} fits the record${others.length > 0 ? " and leads" : "; no other does"}. ${lead}`
    : `${others.length > 0 ? "The leader does not fit" : "No distribution fits"} the record: ${nameOf(best)} leads, but ${miss}.`;
  return [
    opening,
    first !== best &&
      (first.family === "Rayleigh"
        ? "Rayleigh is Weibull with the shape 2, and counts as it."
        : `The AIC of ${nameOf(first)} is only ${rounded(best.aicDifference, 1)} lower, too little for more parameters.`),
    others.length > 0 &&
      `${capitalised(anyOf(others.map(({ family }) => family)))} would ${fits ? "also " : ""}serve.`,
    !fits && others.length === 0 && "For energy, use the record itself or the energy-preserving fit.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** What the leading choices and Weibull do to the power density and to any turbine's energy, a line for each. */
export function choiceLines(analysis: WindAnalysis): Record<string, string | false> {
  const { ranking, bestLaw, energyWeibull, measurement, speeds } = analysis;
  const needsStandIn = bestLaw?.fits === false;
  const shown = (ranking ?? []).filter(
    ({ family, fits }, place) => place < 3 || family === "Weibull" || (needsStandIn && fits),
  );
  const list = (errors: [string, number | null][]) =>
    errors.flatMap(([name, error]) => (error === null ? [] : `${name} ${signed(error)}`)).join(", ");
  // Rounding alone cuts half a step off, which is not worth a line.
  const cutAt = (measurement.threshold || speeds.calmBelow) && shown[0]?.cutAt;
  return {
    "Fits are cut": !!cutAt && `at ${rounded(cutAt, 2)} m/s, and describe only the winds above that`,
    "Power density error": list(shown.map((each) => [each.family, each.powerDensityError])),
    "Energy error": list([
      ...shown.map((each): [string, number | null] => [each.family, each.energyError]),
      ["energy-preserving Weibull", energyWeibull?.energyError ?? null],
    ]),
  };
}
