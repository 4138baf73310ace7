import type { Figure } from "../../figures/figure";
import { histogramFigure } from "../../figures/fitted-laws";
import { roseFigure } from "../../figures/rose";
import { figureHtml } from "../../report/figure-html";
import { escapeHtml } from "../../report/html";
import { classCounts, ownRose } from "../numbers/classes";
import type { Findings } from "../numbers/findings";
import { lawsToDraw } from "../numbers/laws";
import type { WindAnalysis } from "../numbers/wind-analysis";
import { airText, commonestSector, periodText } from "./summary";
import { choiceLines, verdictSentence } from "./verdict";
import {
  atHeight,
  energyWithInterval,
  megawattHours,
  percent,
  powerDensityText,
  rounded,
  withInterval,
} from "./wording";

/** The answer, at the top of the report: headline figures, the verdict, and the rose beside the histogram. */
export function openingHtml(analysis: WindAnalysis, findings: Findings, warningsHtml: string): string {
  const cards = headlines(analysis).map(
    ([name, value, note]) =>
      `<div><dt>${escapeHtml(name)}</dt><dd><strong>${escapeHtml(value)}</strong>${escapeHtml(note)}</dd></div>`,
  );
  const [period, verdict] = [periodText(analysis), verdictSentence(analysis)];
  return [
    period && `<p class="period">${escapeHtml(period)}</p>`,
    `<dl class="headlines">${cards.join("")}</dl>`,
    verdict && `<p class="verdict">${escapeHtml(verdict)}</p>`,
    ...Object.entries(choiceLines(analysis)).map(
      ([name, text]) => text && `<p class="period">${name}: ${escapeHtml(text)}.</p>`,
    ),
    warningsHtml,
    `<div class="pair">${openingFigures(findings).map(figureHtml).join("")}</div>`,
  ]
    .filter(Boolean)
    .join("\n");
}

function headlines(analysis: WindAnalysis): [name: string, value: string, note: string][] {
  const { timeWeightedMeanSpeed, measurement, height, speeds, weibull, energy, airDensity, longTerm } =
    analysis;
  const commonest = commonestSector(analysis);
  const cards: ([string, string, string] | false | null | undefined)[] = [
    [
      "Mean speed",
      `${rounded(timeWeightedMeanSpeed, 2)} m/s`,
      [atHeight(height).trim(), measurement.stepChanges && "weighted by time"].filter(Boolean).join(", "),
    ],
    longTerm && ["Long-term mean", ...withInterval(longTerm.meanSpeed, longTerm, " m/s")],
    weibull && ["Weibull k", ...withInterval(weibull.shape, weibull.shapeInterval, "")],
    weibull && ["Weibull A", ...withInterval(weibull.scale, weibull.scaleInterval, " m/s")],
    ["Power density", powerDensityText(speeds.powerDensity), airText(airDensity)],
    energy
      ? [
          "Gross energy a year",
          megawattHours(energy.annualEnergy),
          `${atHeight(energy.height)} before losses`.trim(),
        ]
      : commonest && ["Most often from", commonest.label, `${percent(commonest.share)} of the time`],
    longTerm?.energy && ["Long-term gross energy", ...energyWithInterval(longTerm.energy)],
  ];
  return cards.filter((card) => Array.isArray(card));
}

function openingFigures(findings: Findings): Figure[] {
  const { record, table } = findings;
  // The full remark on simulated data is too long for half a page.
  const mark = record.simulated ? "SIMULATED. " : "";
  const laws = lawsToDraw(findings);
  const rose = ownRose(findings);
  const calms = (share: number) => (share > 0 ? `; calm ${percent(share)}` : "");
  const figures = [
    rose &&
      rose.calm < 1 &&
      roseFigure(
        { ...rose, source: null },
        { title: "Where the wind comes from", subtitle: `${mark}Share of the time (%)${calms(rose.calm)}` },
      ),
    Object.keys(laws).length > 0 &&
      histogramFigure(table ? classCounts(table) : record, laws, {
        title: "How fast it blows",
        subtitle: `${mark}Speeds and fits, without calms`,
      }),
  ];
  return figures.flatMap((figure) =>
    figure ? { ...figure, layout: { ...figure.layout, height: 400 } } : [],
  );
}
