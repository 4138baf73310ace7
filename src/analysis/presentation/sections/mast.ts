import { chart } from "../../../figures/chart";
import { withRemark } from "../../../figures/figure";
import { powerCurveFigure } from "../../../figures/production";
import { shearProfileFigure } from "../../../figures/shear-profile";
import { mastShadowFigure, sectorCoefficientFigure } from "../../../figures/two-heights";
import { counted } from "../../../report/html";
import { shortMonthNames } from "../../../wind/record/calendar";
import { percent, rounded } from "../summary";
import { foldedTable, inPercent, table, type Section } from "./section";

const FEWEST_TO_PLOT = 5;

/** Turbulence intensity by speed. */
export const turbulenceSection: Section = {
  title: "Turbulence",
  blocks({ turbulence }) {
    if (!turbulence) return null;
    const { height, minimumSpeed, meanIntensity, classes } = turbulence;
    const shown = classes.filter(({ valid }) => valid >= FEWEST_TO_PLOT);
    const line = (name: string, field: "meanIntensity" | "representativeIntensity") => {
      const [x, y] = [shown.map(({ speed }) => speed), shown.map((each) => inPercent(each[field]))];
      return { name, kind: "line+points" as const, x, y };
    };
    const top = Math.max(...shown.map((each) => each.representativeIntensity ?? 0), 0.01);
    return [
      `The intensity is the standard deviation within an interval over its mean speed. At ${minimumSpeed} m/s or more ` +
        `it averages ${percent(meanIntensity)}. The representative value, the mean plus 1.28 standard deviations, is exceeded about one time in ten.`,
      shown.length > 1 &&
        chart({
          title: `Turbulence intensity${height === null ? "" : ` at ${height} m`}`,
          subtitle: `Classes with ${FEWEST_TO_PLOT} rows or more`,
          alt: "The mean and the representative turbulence intensity against wind speed.",
          x: "Wind speed (m/s)",
          y: { label: "Turbulence intensity (%)", range: [0, 115 * top] },
          series: [line("Mean", "meanIntensity"), line("Representative", "representativeIntensity")],
        }),
      foldedTable(
        "turbulence",
        "Intensity by class of speed",
        classes.map((each) => ({
          "Speed (m/s)": each.speed,
          Rows: each.valid,
          "Mean (%)": inPercent(each.meanIntensity),
          "Representative (%)": inPercent(each.representativeIntensity),
        })),
        1,
      ),
    ];
  },
};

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
          `at every height, whose means are higher. The power law's exponent is ${rounded(shear.exponent, 3)}.`,
      findings.shear &&
        withRemark(
          shearProfileFigure(findings.shear, { top }),
          `Rows above ${findings.shear.minimumSpeed} m/s at every height`,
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
    ];
  },
};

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

/** The wind carried to a turbine's hub. */
export const hubSection: Section = {
  title: "At the hub",
  blocks({ hub }) {
    if (!hub) return null;
    return [
      `Every speed at ${hub.fromHeight} m is carried to ${hub.height} m by the power law, with the exponent ${rounded(hub.exponent, 3)}.`,
      table("hub", "The wind at the hub", [
        {
          "Height (m)": hub.height,
          "Mean (m/s)": hub.meanSpeed,
          "Power density (W/m²)": hub.powerDensity,
          "Weibull shape": hub.weibull?.shape,
          "Weibull scale (m/s)": hub.weibull?.scale,
        },
      ]),
    ];
  },
};

/** A turbine's energy. */
export const energySection: Section = {
  title: "Energy",
  blocks({ energy }, { options: { powerCurve } }) {
    if (!energy || !powerCurve) return null;
    const estimates = Object.entries({
      "The speeds as they are": energy.annualEnergy,
      "The twelve calendar months, added up": energy.fromMonths,
      "The fitted Weibull law": energy.fromWeibull,
      "P90: exceeded in nine years of ten": energy.p90,
    }).flatMap(([basis, value]) => {
      if (value === null) return [];
      const share = (energy.capacityFactor * value) / (energy.annualEnergy || 1);
      return [{ Basis: basis, "Energy (MWh a year)": value / 1000, "Capacity factor (%)": 100 * share }];
    });
    const months = energy.months.map(({ month, energy }) => {
      return { Month: shortMonthNames[month - 1], "Energy (MWh)": energy / 1000 };
    });
    return [
      `The turbine is ${powerCurve.label}, rated at ${rounded(energy.ratedPower)} kW, with its hub at ` +
        `${energy.height === null ? "the height of the measurements" : `${energy.height} m`}. The energy is before all losses, in air of ` +
        `${powerCurve.airDensity} kg/m³, and for the measured period: it is not corrected to the long term.`,
      table("energy", "Energy in a year of 8760 hours", estimates, 1),
      { ...powerCurveFigure(powerCurve), source: { label: powerCurve.label, simulated: false } },
      months.length > 1 &&
        chart({
          title: "Energy by month",
          alt: "A bar for the energy of each calendar month.",
          x: "Month",
          y: "Energy (MWh)",
          series: [
            {
              name: "Energy",
              kind: "bars",
              x: months.map((row) => row.Month),
              y: months.map((row) => row["Energy (MWh)"]),
            },
          ],
        }),
      foldedTable("monthly-energy", "Energy in whole calendar months", months, 1),
    ];
  },
};
