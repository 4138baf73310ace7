import { biplotFigure } from "../../../figures/components";
import { contrastFigure } from "../../../figures/contrasts";
import { roseFigure, roseGridFigure } from "../../../figures/rose";
import { matrixRows, transposeMatrix } from "../../../stats/components/labelled-matrix";
import { roseContrasts, roseFrequencies } from "../../../wind/roses/rose-contrasts";
import { tableRose } from "../../numbers/classes";
import { percent } from "../summary";
import { foldedTable, inPercent, table, type Section } from "./section";

/** The rose of the whole record. */
export const roseSection: Section = {
  title: "Directions",
  blocks(_, { roses, table: classes }) {
    if (!roses) return null;
    // Only the JSON is bound to 16 sectors, so a table is shown in its own.
    const rose = classes?.sectors
      ? tableRose(classes, classes.sectors.length, roses.overall.source)
      : roses.overall;
    return [
      "Each petal points to where the wind comes from. Calms belong to no sector.",
      rose.calm < 1 && roseFigure(rose),
      table(
        "rose",
        "The sectors",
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
