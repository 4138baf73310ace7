import { chart } from "../../../figures/chart";
import type { ReferenceFit } from "../../../wind/energy/long-term-fit";
import { duration, energyText, estimateText, megawattHours, percent, rounded } from "../wording";
import { breakCaution } from "./changes";
import { foldedTable, table, type Block, type Section } from "./section";

/** The site's wind over the years of its references. */
export const longTermSection: Section = {
  title: "The long term",
  blocks({ timeWeightedMeanSpeed, breaks }, { record, options, longTerm }) {
    if (!longTerm) return null;
    const { meanSpeed, margins, energy, reference, sectors, fits } = longTerm;
    const methods = Object.entries({
      "Least squares": longTerm.leastSquares,
      "Variance ratio": longTerm.varianceRatio,
    });
    const blocks: Block[] = [
      `The site's long-term mean is ${estimateText(meanSpeed, longTerm, " m/s", 2)}` +
        (fits.length > 1 ? `, the mean of what ${fits.length} references give. ` : ". ") +
        `The interval joins ±${percent(margins.regression)} for the regression, ±${percent(margins.climate)} for the climate, ` +
        `±${percent(margins.drift)} for the stations' drift and ±${percent(margins.seasons)} for seasons that were not measured.`,
      energy &&
        `The gross energy, before all losses, is ${energyText(energy)}. Its P90, exceeded in nine years of ten, is ${megawattHours(energy.p90)}.`,
      breakCaution(breaks, "its relation to the reference has changed"),
      yearsFigure(fits, meanSpeed, timeWeightedMeanSpeed),
      ...fits.flatMap(referenceBlocks),
      table(
        "long-term",
        `The long-term mean by each method, from ${reference.label}`,
        methods.map(([Method, line]) => ({
          Method,
          Slope: line.slope,
          "Intercept (m/s)": line.intercept,
          "Mean (m/s)": line.meanSpeed,
          "By sector (m/s)": line.meanSpeedBySector,
        })),
        3,
      ),
      sectors.length > 0 &&
        foldedTable(
          "long-term-sectors",
          `The least-squares line for each direction of ${reference.label}`,
          sectors.map(({ label, pairs, leastSquares }) => {
            return {
              Sector: label,
              Pairs: pairs,
              Slope: leastSquares.slope,
              "Intercept (m/s)": leastSquares.intercept,
            };
          }),
          3,
        ),
    ];
    const references = [options.reference ?? []].flat();
    const sources = [
      record,
      ...references.map(({ label, simulated }) => ({ label: `${label} (reference)`, simulated })),
    ];
    return blocks.map((block) => (block && typeof block === "object" ? { ...block, sources } : block));
  },
};

function yearsFigure(fits: ReferenceFit[], longTermMean: number, measuredMean: number): Block {
  const series = fits.map(({ relation: { reference } }) => ({
    name: `From ${reference.label}`,
    kind: "line+points" as const,
    x: reference.annualMeans.map(({ year }) => year),
    y: reference.annualMeans.map((each) => each.predictedSiteSpeed),
  }));
  const years = series.flatMap(({ x }) => x);
  const level = (name: string, value: number, kind: "line" | "dashed") => {
    return { name, kind, colour: "grey", x: [Math.min(...years), Math.max(...years)], y: [value, value] };
  };
  return (
    new Set(years).size > 2 &&
    chart({
      title: "The site's predicted annual means",
      alt: "The mean speed of each year as each reference predicts it, beside the long-term mean and the measured one.",
      x: "Year",
      y: "Mean speed (m/s)",
      series: [
        ...series,
        level("Long-term mean", longTermMean, "line"),
        level("Measured mean", measuredMean, "dashed"),
      ],
    })
  );
}

function referenceBlocks({ relation, speed, sample }: ReferenceFit): Block[] {
  const { reference, stepMinutes, overlapDays, correlation, pairs, leastSquares } = relation;
  const ends = [Math.min(...sample.x), Math.max(...sample.x)];
  return [
    `The reference ${reference.label} has ${rounded(reference.years, 1)} years. In means over ${duration(stepMinutes)}, it shares ` +
      `${rounded(overlapDays)} days with the record, and their correlation is ${rounded(correlation, 2)}. Its mean was ` +
      `${rounded(reference.overlapMeanSpeed, 2)} m/s then, and ${rounded(reference.meanSpeed, 2)} m/s in all, which gives the site ${rounded(speed.value, 2)} m/s.`,
    chart({
      title: `The site against ${reference.label}`,
      alt: "A point for each pair of speeds at the reference and the site, with the least-squares line.",
      x: "Speed at the reference (m/s)",
      y: "Speed at the site (m/s)",
      series: [
        { name: `${sample.x.length} of ${pairs} pairs`, kind: "points", ...sample },
        {
          name: "Least squares",
          x: ends,
          y: ends.map((x) => leastSquares.intercept + leastSquares.slope * x),
        },
      ],
    }),
  ];
}
