import { breaksFigure } from "../../../figures/changes";
import { trendText } from "../wording";
import { table, type Section } from "./section";

/** Whether the station stayed the same. */
export const changesSection: Section = {
  title: "Breaks and trend",
  blocks({ breaks, trend }, { changes }) {
    if (!changes || !trend) return null;
    return [
      "A station that is moved, or gets a new instrument, shows a step. Steps are sought in the monthly means by the standard " +
        "normal homogeneity test (SNHT), and judged against how much the years vary." +
        (changes.neighbours.length > 0 ? "" : " Without neighbours, the weather can hide a step of 15 %."),
      breaksFigure(changes),
      table(
        "breaks",
        "Breaks",
        breaks.map(({ at, ratio }) => ({ From: at, "Mean after, over mean before": ratio })),
      ),
      `${breaks.length > 0 ? "Apart from the breaks, the" : "The"} trend is ${trendText(trend)}.` +
        (trend.lower * trend.upper > 0 ? "" : " That may be chance."),
    ];
  },
};

/** For a section whose results take the years to be alike; false if there is no break. */
export const breakCaution = (breaks: readonly { at: string }[], effect: string): string | false =>
  breaks.length > 0 && `The record has a break (${breaks.map(({ at }) => at).join(", ")}), so ${effect}.`;
