import { chart } from "../../../figures/chart";
import { withRemark } from "../../../figures/figure";
import { shearProfileFigure } from "../../../figures/shear-profile";
import { mastShadowFigure, sectorCoefficientFigure } from "../../../figures/two-heights";
import { counted } from "../../../report/html";
import { shortMonthNames } from "../../../wind/record/calendar";
import { estimateText, percent } from "../wording";
import { foldedTable, sectorChart, table, type Block, type Section } from "./section";
import type { WindAnalysis } from "../../numbers/wind-analysis";

const FEWEST_TO_PLOT = 10;

/** Mean speeds by height, and the height laws. */
export const heightsSection: Section = {
  title: "Heights and shear",
  blocks({ heights, shear, hub }, findings) {
    if (!heights) return null;
    const top = Math.max(
      hub?.height ?? 0,
      1.5 * Math.max(...heights.levels.map(({ height }) => height ?? 0)),
    );
    return [
      `Heights compare fairly only over the same moments: here, the ${counted(heights.commonRows, "row")} with a speed at every height.`,
      table(
        "heights",
        "Mean speeds by height",
        heights.levels.map((level) => ({
          "Height (m)": level.height,
          Column: level.speedColumn,
          Speeds: level.valid,
          "Mean of these (m/s)": level.meanSpeed,
          "Mean of the common rows (m/s)": level.commonMeanSpeed,
        })),
        { "Mean of these (m/s)": 4, "Mean of the common rows (m/s)": 4 },
      ),
      shear &&
        `Cups are unreliable in light air, so the height laws are fitted to the ${counted(shear.valid, "row")} above ${shear.minimumSpeed} m/s ` +
          `at two heights or more, whose means are higher. The power law's exponent is ${estimateText(shear.exponent, shear.exponentInterval, "", 3)}.`,
      findings.shear &&
        withRemark(
          shearProfileFigure(findings.shear, { top }),
          `Rows above ${findings.shear.minimumSpeed} m/s`,
        ),
      shear &&
        foldedTable(
          "shear",
          "The height laws",
          [...shear.months, { ...shear, month: 0 }].map(({ month, valid, exponent, roughness }) => ({
            Month: shortMonthNames[month - 1] ?? "All",
            Rows: valid,
            Exponent: exponent,
            "Roughness length (m)": roughness,
          })),
          { Exponent: 3, "Roughness length (m)": 4 },
        ),
      ...(shear ? shearPatterns(shear) : []),
    ];
  },
};

function shearPatterns({ hours, sectors }: NonNullable<WindAnalysis["shear"]>): Block[] {
  const shown = hours.filter(({ valid }) => valid >= FEWEST_TO_PLOT);
  const exponents = shown.map(({ exponent }) => exponent);
  return [
    sectorChart(
      { title: "Shear by direction", alt: "The power law's exponent in each sector.", y: "Shear exponent" },
      sectors.map(({ label, valid, exponent }) => [label, valid >= FEWEST_TO_PLOT ? exponent : null]),
    ),
    foldedTable(
      "shear-by-sector",
      "Shear by sector",
      sectors.map(({ label, valid, exponent }) => ({ Sector: label, Rows: valid, Exponent: exponent })),
      3,
    ),
    shown.length > 1 &&
      chart({
        title: "Shear by hour of the day",
        alt: "The power law's exponent in each hour.",
        x: { label: "Hour on the station's clock", range: [-0.5, 23.5] },
        y: {
          label: "Shear exponent",
          range: [1.15 * Math.min(0, ...exponents), 1.15 * Math.max(0.01, ...exponents)],
        },
        series: [{ name: "Exponent", kind: "line+points", x: shown.map(({ hour }) => hour), y: exponents }],
      }),
    foldedTable(
      "shear-by-hour",
      "Shear by hour",
      hours.map(({ hour, valid, exponent }) => ({ Hour: hour, Rows: valid, Exponent: exponent })),
      3,
    ),
  ];
}

/** Sector coefficients and mast shadow. */
export const sectorsSection: Section = {
  title: "Heights by direction",
  blocks({ sectorCoefficients }, { coefficients, shadow }) {
    if (!coefficients && !shadow) return null;
    const suspect =
      shadow?.rows.flatMap(({ verdict, sector }) => (verdict === "suspect" ? sector : [])) ?? [];
    return [
      coefficients &&
        `A sector's coefficient turns the speed at ${coefficients.fromHeight} m into that at ${coefficients.toHeight} m (Jurtom, 2017). ` +
          "It is lower where the ground upwind is rough or sheltered.",
      coefficients?.rows.some(({ coefficient }) => coefficient > 0)
        ? sectorCoefficientFigure(coefficients)
        : null,
      sectorCoefficients &&
        table(
          "sector-coefficients",
          `The coefficients, with ${percent(sectorCoefficients.confidence, 0)} intervals`,
          sectorCoefficients.sectors.map(({ label, valid, coefficient, lower, upper }) => {
            return { Sector: label, Pairs: valid, Coefficient: coefficient, Lower: lower, Upper: upper };
          }),
          3,
        ),
      shadow &&
        `Wind grows with height, so a sector in which it is slower at ${shadow.upperHeight} m than at ${shadow.lowerHeight} m ` +
          `suggests that the mast shadows the upper anemometer. ` +
          (shadow.shadowed.length > 0
            ? `That is clearly so in ${shadow.shadowed.join(", ")}.`
            : "No sector shows that clearly.") +
          (suspect.length > 0 ? ` It may be so in ${suspect.join(", ")}.` : ""),
      shadow && mastShadowFigure(shadow),
    ];
  },
};
