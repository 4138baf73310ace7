import { chart } from "../../../figures/chart";
import {
  normalTurbulence,
  REFERENCE_INTENSITIES,
  type TurbulenceCategory,
} from "../../../wind/heights/turbulence";
import { atHeight, duration, percent } from "../wording";
import { foldedTable, inPercent, sectorChart, type Section } from "./section";

const FEWEST_TO_PLOT = 5;

/** Turbulence intensity by speed. */
export const turbulenceSection: Section = {
  title: "Turbulence",
  blocks({ turbulence }) {
    if (!turbulence) return null;
    const { height, minimumSpeed, meanIntensity, classes, sectors, minutes, category } = turbulence;
    const shown = classes.filter(({ valid }) => valid >= FEWEST_TO_PLOT);
    const line = (name: string, field: "meanIntensity" | "representativeIntensity") => {
      const [x, y] = [shown.map(({ speed }) => speed), shown.map((each) => inPercent(each[field]))];
      return { name, kind: "line+points" as const, x, y };
    };
    const top = Math.max(...shown.map((each) => each.representativeIntensity ?? 0), 0.28);
    const speeds = shown.map(({ speed }) => speed);
    const limits = (Object.keys(REFERENCE_INTENSITIES) as TurbulenceCategory[])
      .reverse()
      .map((name, index) => ({
        name: `IEC ${name}`,
        kind: "dashed" as const,
        colour: ["#1c252c", "#56616b", "#8a949d", "#b9c0c6"][index],
        x: speeds,
        y: speeds.map((speed) => 100 * normalTurbulence(name, speed)),
      }));
    return [
      `The intensity is the standard deviation within ${minutes ? duration(minutes) : "an interval"} over the mean speed. At ${minimumSpeed} m/s or more ` +
        `it averages ${percent(meanIntensity)}. The representative value, the mean plus 1.28 standard deviations, is exceeded about one time in ten.`,
      category === "above A+"
        ? "In the classes from 7 m/s up with 20 rows or more, the representative intensity exceeds even category A+ of IEC 61400-1 at some speed."
        : category &&
          `In the classes from 7 m/s up with 20 rows or more, the representative intensity stays within category ${category} of IEC 61400-1.`,
      shown.length > 1 &&
        chart({
          title: `Turbulence intensity${atHeight(height)}`,
          subtitle: `Classes with ${FEWEST_TO_PLOT} rows or more`,
          alt: "The mean and the representative turbulence intensity against wind speed, with the limits of the four IEC categories.",
          x: "Wind speed (m/s)",
          y: { label: "Turbulence intensity (%)", range: [0, 115 * top] },
          series: [
            line("Mean", "meanIntensity"),
            line("Representative", "representativeIntensity"),
            ...limits,
          ],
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
      sectorChart(
        {
          title: "Turbulence by direction",
          alt: "The mean turbulence intensity in each sector.",
          y: "Mean intensity (%)",
        },
        sectors.map(({ label, valid, meanIntensity }) => [
          label,
          valid >= FEWEST_TO_PLOT ? inPercent(meanIntensity) : null,
        ]),
      ),
      foldedTable(
        "turbulence-by-sector",
        "Intensity by sector",
        sectors.map((each) => ({
          Sector: each.label,
          Rows: each.valid,
          "Mean (%)": inPercent(each.meanIntensity),
          "Representative (%)": inPercent(each.representativeIntensity),
        })),
        1,
      ),
    ];
  },
};
