import { optionHint } from "../../basics/option-hints";
import { monthLabel, monthNumber } from "./anomalies";

type Step = { at: string; ratio: number };

interface Changes {
  breaks: Step[];
  drift: { perDecade: number } | null;
  isAmbiguous: boolean;
  neighbours: string[];
  unattributed: (Step & { neighbour: string })[];
}

/** "30 % less from 2006-01". */
export const stepText = ({ at, ratio }: Step): string =>
  `${Math.abs(100 * (ratio - 1)).toFixed(0)} % ${ratio > 1 ? "more" : "less"} from ${at}`;

/** "falls by 4.2 % a decade". */
export const driftText = ({ perDecade }: { perDecade: number }): string =>
  `${perDecade > 0 ? "rises" : "falls"} by ${Math.abs(100 * perDecade).toFixed(1)} % a decade`;

/** What a user should know of a station's changes, with the cure. */
export function changeWarnings({ breaks, drift, isAmbiguous, neighbours, unattributed }: Changes): string[] {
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
    const before = optionHint("to", monthLabel(monthNumber(breaks[0].at) - 1));
    const after = optionHint("from", breaks[breaks.length - 1].at);
    warnings.unshift(
      `The record has ${breaks.length > 1 ? `${breaks.length} breaks` : "a break"}${against}: it reads ${breaks.map(stepText).join(", then ")}. ` +
        (isAmbiguous ? "A slow drift would fit nearly as well. " : "") +
        `The station may have been moved or changed, and its means and fits mix unlike periods. Take one of them, with ${after} or ${before}.`,
    );
  }
  return warnings;
}
