import { powerTransformFigure } from "../../../figures/fit-summaries";
import { quantileFigure } from "../../../figures/fitted-laws";
import { formatNumber } from "../../../report/table";
import { TOLERATED } from "../../../stats/fitting/adequacy";
import { lawsToDraw } from "../../numbers/laws";
import { estimateText, inWords, percent, rounded } from "../wording";
import { breakCaution } from "./changes";
import { inPercent, table, type Section } from "./section";

/** The fitted distributions and their ranking. */
export const distributionSection: Section = {
  title: "The distribution of speeds",
  blocks(analysis, findings) {
    const { ranking, speeds, weibull: withIntervals, energyWeibull } = analysis;
    const { record, table: classes } = findings;
    const laws = lawsToDraw(findings);
    const fitRows = [
      withIntervals && { name: "Weibull", ...withIntervals },
      energyWeibull && { name: "Weibull, energy-preserving", aic: null, ...energyWeibull },
      analysis.gamma && { name: "gamma", powerDensity: null, ...analysis.gamma },
    ]
      .filter((fit) => fit !== null)
      .map(({ name, shape, scale, aic, powerDensity }) => {
        return {
          Distribution: name,
          Shape: shape,
          "Scale (m/s)": scale,
          "Power density (W/m²)": powerDensity,
          AIC: aic,
        };
      });
    const [first] = Object.values(laws);
    const hasLaws = first !== undefined;
    // Rounding alone cuts a fit at half a step, which is not worth a label.
    const cutAt = (analysis.measurement.threshold || speeds.calmBelow) && ranking?.[0].cutAt;
    return [
      table("speeds", "The speeds, calms included", [
        {
          "Mean (m/s)": analysis.timeWeightedMeanSpeed,
          "Median (m/s)": speeds.median,
          "Standard deviation (m/s)": speeds.standardDeviation,
          "Highest (m/s)": speeds.maximum,
          "Calms (%)": inPercent(speeds.calmShare),
          "Power density (W/m²)": speeds.powerDensity,
        },
      ]),
      hasLaws &&
        `The distributions are fitted by maximum likelihood${classes ? " to the table's classes" : first.resolution || first.classEdges ? ", with each reading standing for all the speeds that round to it" : ""}` +
          `${first.threshold > 0 ? `, given a speed above ${rounded(first.threshold, 2)} m/s` : ""}. ` +
          (speeds.calmShare > 0 ? `Calms, ${percent(speeds.calmShare)} of the time, are left out. ` : "") +
          "The energy-preserving fit (Weibull for energy) has the record's power density instead, as in the European Wind Atlas.",
      hasLaws && breakCaution(analysis.breaks, "these fits describe a mixture of unlike periods"),
      table("fits", "The Weibull and gamma distributions", fitRows, {
        Shape: 3,
        "Scale (m/s)": 3,
        "Power density (W/m²)": 0,
        AIC: 1,
      }),
      ranking &&
        `A distribution fits unless it misplaces more than ${percent(TOLERATED.distance, 0)} of the winds (the widest gap between the distribution functions) ` +
          `or misses the power density by more than ${percent(TOLERATED.powerDensityError, 0)}, and by more than chance and rounding explain. ` +
          "A lower AIC is better, but it treats the rows as independent and so overstates every lead. " +
          "A mixture of two Weibull distributions is listed only if its gain is clear.",
      table(
        "ranking",
        "The distributions in order of AIC",
        (ranking ?? []).map(({ family, parameters, ...choice }) => ({
          Distribution: cutAt ? `${family}, cut at ${rounded(cutAt, 2)} m/s` : family,
          [cutAt ? "Parameters before the cut" : "Parameters"]: Object.entries(parameters)
            .map(([name, value]) => `${inWords(name)} ${formatNumber(value)}`)
            .join(", "),
          AIC: choice.aic,
          "Above the best": choice.aicDifference,
          Fits: choice.fits ? "yes" : "no",
          "Widest gap (%)": inPercent(choice.distance),
          "Power density error (%)": inPercent(choice.powerDensityError),
          ...(analysis.energy && { "Energy error (%)": inPercent(choice.energyError) }),
        })),
        1,
      ),
      hasLaws &&
        !classes &&
        "Strong winds carry the energy. A distribution that fits them stays on the diagonal at the upper right.",
      hasLaws && !classes && quantileFigure(record, laws),
    ];
  },
};

/** The power of the speed that is closest to normal. */
export const transformSection: Section = {
  title: "The power transform",
  blocks(_, { powerTransform }) {
    if (!powerTransform) return null;
    const { exponent, distance, confidenceInterval } = powerTransform;
    return [
      `Raised to the power ${estimateText(exponent, confidenceInterval, "", 3)}, the speeds come closest to a normal distribution (Aunin, 2020). The two ` +
        `distribution functions then differ by at most ${rounded(distance, 4)}.`,
      exponent < 0.05 &&
        "So small a power is all but the logarithm: the speeds are nearer to a log-normal distribution.",
      powerTransformFigure(powerTransform),
    ];
  },
};
