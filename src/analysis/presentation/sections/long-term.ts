import { chart } from "../../../figures/chart";
import { duration, energyText, estimateText, rounded } from "../wording";
import { breakCaution } from "./changes";
import { foldedTable, table, type Block, type Section } from "./section";

/** The site's wind over the years of a reference. */
export const longTermSection: Section = {
  title: "The long term",
  blocks({ longTerm, timeWeightedMeanSpeed, breaks }, { record, options }) {
    if (!longTerm || !options.reference) return null;
    const { meanSpeed, energy, reference, overlapDays, stepMinutes, correlation, sectors } = longTerm;
    const years = reference.annualMeans.map(({ year }) => year);
    const methods = Object.entries({
      "Least squares": longTerm.leastSquares,
      "Variance ratio": longTerm.varianceRatio,
    });
    const level = (name: string, value: number, kind: "line" | "dashed") => {
      return { name, kind, x: [years[0], years[years.length - 1]], y: [value, value] };
    };
    const blocks: Block[] = [
      `The reference is ${reference.label}, with ${rounded(reference.years, 1)} years. In means over ${duration(stepMinutes)}, it shares ` +
        `${rounded(overlapDays)} days with the record, and their correlation is ${rounded(correlation, 2)}. Its mean was ` +
        `${rounded(reference.overlapMeanSpeed, 2)} m/s then, and ${rounded(reference.meanSpeed, 2)} m/s in all.`,
      `The site's long-term mean is ${estimateText(meanSpeed, longTerm, " m/s", 2)}` +
        (energy ? `, and its energy ${energyText(energy)}` : "") +
        ". The interval may be far too narrow: see the warning at the top.",
      breakCaution(breaks, "its relation to the reference has changed"),
      years.length > 2 &&
        chart({
          title: "The site's annual means, as the reference predicts them",
          alt: "The predicted mean speed of each year, beside the long-term mean and the measured one.",
          x: "Year",
          y: "Mean speed (m/s)",
          series: [
            {
              name: "Predicted",
              kind: "line+points",
              x: years,
              y: reference.annualMeans.map((each) => each.predictedSiteSpeed),
            },
            level("Long-term mean", meanSpeed, "line"),
            level("Measured mean", timeWeightedMeanSpeed, "dashed"),
          ],
        }),
      table(
        "long-term",
        "The long-term mean by each method",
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
          "The least-squares line for each of the reference's directions",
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
    const sources = [
      record,
      { label: `${reference.label} (the reference)`, simulated: options.reference.simulated },
    ];
    return blocks.map((block) => (block && typeof block === "object" ? { ...block, sources } : block));
  },
};
