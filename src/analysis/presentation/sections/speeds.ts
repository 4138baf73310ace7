import { powerTransformFigure } from "../../../figures/fit-summaries";
import { histogramFigure, quantileFigure } from "../../../figures/fitted-laws";
import type { Fit } from "../../../stats/fitting/fit-result";
import { formatNumber } from "../../../report/table";
import { classCounts } from "../../numbers/classes";
import { percent, rounded } from "../summary";
import { inPercent, table, type Section } from "./section";

// The figure's own subtitle would count the made-up total that such a table is fitted with.
const SHARES_ONLY = "The table gives shares, and no number of observations";

/** The fitted laws and their ranking. */
export const distributionSection: Section = {
  title: "The distribution of speeds",
  blocks({ ranking, speeds }, findings) {
    const { record, table: classes, weibull, gamma, options } = findings;
    const usual = [weibull, gamma].filter((fit) => fit !== null);
    const best = findings.ranking?.best;
    const laws: Fit[] =
      best && !usual.some(({ family }) => family === best.family) ? [...usual, best] : usual;
    const fitRows = usual.map(({ family, shape, scale, aic }) => {
      return { Law: family, Shape: shape, "Scale (m/s)": scale, AIC: aic };
    });
    const calms =
      speeds.calmShare > 0 ? ` Calms, ${percent(speeds.calmShare)} of the time, are left out.` : "";
    const hasLaws = laws.length > 0;
    return [
      table("speeds", "The speeds, calms included", [
        {
          "Mean (m/s)": findings.summary.meanSpeed,
          "Median (m/s)": speeds.median,
          "Standard deviation (m/s)": speeds.standardDeviation,
          "Highest (m/s)": speeds.maximum,
          "Calms (%)": inPercent(speeds.calmShare),
          "Power density (W/m²)": speeds.powerDensity,
        },
      ]),
      hasLaws &&
        `Each law is fitted by maximum likelihood${classes ? " to the table's classes" : ""}.${calms}`,
      hasLaws &&
        (classes
          ? histogramFigure(
              classCounts(classes),
              laws,
              classes.observations === null ? { subtitle: SHARES_ONLY } : {},
            )
          : histogramFigure(record.speed, laws, { calmBelow: options.calmBelow })),
      table("fits", "The Weibull and gamma laws", fitRows, { Shape: 3, "Scale (m/s)": 3, AIC: 1 }),
      ranking &&
        "A lower AIC is better. It treats the rows as independent, which neighbouring rows are not, so it overstates " +
          "the differences: read it as an order of merit.",
      table(
        "ranking",
        "The laws in order of AIC",
        (ranking ?? []).map(({ family, parameters, aic, aicDifference }) => ({
          Law: family,
          Parameters: Object.entries(parameters)
            .map(
              ([name, value]) =>
                `${name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)} ${formatNumber(value)}`,
            )
            .join(", "),
          AIC: aic,
          "Above the best": aicDifference,
        })),
        1,
      ),
      hasLaws &&
        !classes &&
        "Strong winds carry the energy. A law that fits them stays on the diagonal at the upper right.",
      hasLaws && !classes && quantileFigure(record.speed, laws),
    ];
  },
};

/** The power of the speed that is closest to normal. */
export const transformSection: Section = {
  title: "The power transform",
  blocks(_, { powerTransform }) {
    if (!powerTransform) return null;
    const { exponent, distance } = powerTransform;
    return [
      `Raised to the power ${rounded(exponent, 3)}, the speeds come closest to a normal law (Aunin, 2020). The two ` +
        `distribution functions then differ by at most ${rounded(distance, 4)}.`,
      exponent < 0.05 &&
        "So small a power is all but the logarithm: the speeds are nearer to a log-normal law.",
      powerTransformFigure(powerTransform),
    ];
  },
};
