import { biplotFigure } from "../../../figures/components";
import { contrastFigure } from "../../../figures/contrasts";
import { energyRoseFigure, roseGridFigure } from "../../../figures/rose";
import { matrixRows, transposeMatrix } from "../../../stats/components/labelled-matrix";
import { roseContrasts, roseFrequencies } from "../../../wind/roses/rose-contrasts";
import { ownRose } from "../../numbers/classes";
import { percent } from "../wording";
import { foldedTable, inPercent, table, type Section } from "./section";

/** The rose of the whole record. */
export const roseSection: Section = {
  title: "Directions",
  blocks({ sectorWeibull }, findings) {
    const rose = ownRose(findings);
    if (!rose) return null;
    const sectors = sectorWeibull?.sectors ?? [];
    return [
      "A sector holds the winds that come from it. Calms belong to none.",
      energyRoseFigure(rose),
      table(
        "sector-weibull",
        "Weibull's A and k by sector",
        sectors.map(({ label, share, meanSpeed, shape, scale }) => ({
          Sector: label,
          "Time (%)": inPercent(share),
          "Mean (m/s)": meanSpeed,
          "A (m/s)": scale,
          k: shape,
        })),
        { "Time (%)": 1, "Mean (m/s)": 2, "A (m/s)": 2, k: 2 },
      ),
      foldedTable(
        "rose",
        "The sectors of the rose",
        [
          ...rose.sectors.map(({ label, centre, share, meanSpeed, energyShare }) => ({
            Sector: label,
            "Centre (°)": centre,
            "Time (%)": inPercent(share),
            "Mean (m/s)": meanSpeed,
            "Energy (%)": inPercent(energyShare),
          })),
          { Sector: "Calm", "Time (%)": inPercent(rose.calm) },
        ],
        { "Centre (°)": 1, "Time (%)": 1, "Mean (m/s)": 2, "Energy (%)": 1 },
      ),
    ];
  },
};

/** The monthly roses and their principal components. */
export const monthlyRosesSection: Section = {
  title: "Directions through the year",
  blocks(_, { roses, components }) {
    if (!roses || roses.groups.length < 2 || roses.overall.calm === 1) return null;
    const shares = components?.components ?? [];
    return [
      roseGridFigure(roses, { title: "Roses by month" }),
      contrastFigure(roseContrasts(roses)),
      foldedTable(
        "monthly-roses",
        "Each sector's share of each month (%)",
        matrixRows(transposeMatrix(roseFrequencies(roses)), "Sector"),
        1,
      ),
      shares.length > 1 &&
        `Two principal components hold ${percent(shares[1].cumulativeShare, 0)} of the variation between the monthly roses ` +
          "(Aunin, 2020). Months that lie close together have alike roses, and a month far along a direction's ray has more wind from there.",
      components &&
        shares.length > 1 &&
        biplotFigure(components, { rowName: "Months", columnName: "Directions" }),
      foldedTable(
        "rose-components",
        "The principal components",
        shares.map(({ label, share, cumulativeShare }) => {
          return {
            Component: label,
            "Variance (%)": inPercent(share),
            "Running total (%)": inPercent(cumulativeShare),
          };
        }),
        1,
      ),
    ];
  },
};
