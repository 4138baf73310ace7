import { optionHint } from "../../basics/option-hints";
import { monthNumber } from "./anomalies";

type Step = { at: string; ratio: number };

interface Changes {
  breaks: Step[];
  drift: { perDecade: number } | null;
  isAmbiguous: boolean;
  neighbours: string[];
  unattributed: (Step & { neighbour: string })[];
  series: { month: string }[];
}

/** More than lie between two winters. */
const LONG_GAP_MONTHS = 11;

/** "30 % less from 2006-01". */
export const stepText = ({ at, ratio }: Step): string =>
  `${Math.abs(100 * (ratio - 1)).toFixed(0)} % ${ratio > 1 ? "more" : "less"} from ${at}`;

/** "falls by 4.2 % a decade". */
export const driftText = ({ perDecade }: { perDecade: number }): string =>
  `${perDecade > 0 ? "rises" : "falls"} by ${Math.abs(100 * perDecade).toFixed(1)} % a decade`;

/** What a user should know of a station's changes, with the cure. */
export function changeWarnings({
  breaks,
  drift,
  isAmbiguous,
  neighbours,
  unattributed,
  series,
}: Changes): string[] {
  const against = neighbours.length > 0 ? " against its neighbours" : "";
  const warnings = unattributed.map(
    (step) =>
      `Against ${step.neighbour} the record reads ${stepText(step)}. One of the two changed, and it takes a third station to tell which.`,
  );
  if (drift) {
    const cause = against
      ? "Its instrument or surroundings may be changing."
      : "That may be the climate, the surroundings or the instrument.";
    warnings.unshift(
      `The wind${against} ${driftText(drift)}. ${cause}${isAmbiguous ? " The data cannot tell this drift from a step." : ""}`,
    );
  }
  if (breaks.length > 0) {
    const months = series.map(({ month }) => month);
    const lastBefore = (at: string) => months[months.indexOf(at) - 1];
    const inGaps = breaks.filter(({ at }) => monthNumber(at) - monthNumber(lastBefore(at)) > LONG_GAP_MONTHS);
    const starts = [undefined, ...breaks.map(({ at }) => at)];
    const periods = starts.map((from, place) =>
      [from && optionHint("from", from), breaks[place] && optionHint("to", lastBefore(breaks[place].at))]
        .filter(Boolean)
        .join(" and "),
    );
    warnings.unshift(
      `The record has ${breaks.length > 1 ? `${breaks.length} breaks` : "a break"}${against}: it reads ${breaks.map(stepText).join(", then ")}. ` +
        inGaps.map(({ at }) => `The change came at some time after ${lastBefore(at)}, in a gap. `).join("") +
        (isAmbiguous ? "A slow drift would fit nearly as well. " : "") +
        `The station may have been moved, or its instrument or unit changed, and its means and fits mix unlike periods. Take one of them, with ${periods.reverse().join(periods.length > 2 ? ", or " : " or ")}.`,
    );
  }
  return warnings;
}
