import { chart, plotValues } from "../../../figures/chart";
import { axis, createFigure } from "../../../figures/figure";
import { boxPlotFigure } from "../../../figures/fit-summaries";
import { monthlyBandsFigure } from "../../../figures/production";
import { calendarLabel, shortMonthNames } from "../../../wind/record/calendar";
import { groupValues } from "../../../wind/record/grouping";
import { duration, percent, rounded } from "../wording";
import type { BandRow } from "../../numbers/wind-analysis";
import { breakCaution } from "./changes";
import { foldedTable, inPercent, table, type Block, type Section } from "./section";

/** The calendar months. */
export const monthlySection: Section = {
  title: "Through the year",
  blocks({ monthly, meanSpeed }, { record }) {
    if (!monthly) return null;
    const { meanOfMonthlyMeans, months, series } = monthly;
    return [
      meanOfMonthlyMeans === null
        ? "Some months have no data, so the mean speed need not be that of a whole year."
        : `The mean of all rows, ${rounded(meanSpeed, 2)} m/s, leans towards the months that are covered best. ` +
          `The mean of the twelve monthly means, ${rounded(meanOfMonthlyMeans, 2)} m/s, does not.`,
      months.length > 1 &&
        boxPlotFigure(groupValues(record, "month"), { title: "Speeds by month", groupedBy: "Month" }),
      table(
        "months",
        "Calendar months, all years together",
        months.map(({ month, valid, meanSpeed, weibull, gamma }) => ({
          Month: shortMonthNames[month - 1],
          Speeds: valid,
          "Mean (m/s)": meanSpeed,
          "Weibull shape": weibull?.shape,
          "Weibull scale (m/s)": weibull?.scale,
          "Gamma shape": gamma?.shape,
          "Gamma scale (m/s)": gamma?.scale,
        })),
      ),
      foldedTable(
        "monthly-series",
        "Each month of the record",
        series.map(({ year, month, valid, coverage, meanSpeed }) => ({
          Month: calendarLabel(100 * year + month, "year-month"),
          Speeds: valid,
          "Coverage (%)": inPercent(coverage),
          "Mean (m/s)": meanSpeed,
        })),
        { "Coverage (%)": 1, "Mean (m/s)": 2 },
      ),
    ];
  },
};

/** The hours of the day. */
export const dailySection: Section = {
  title: "Through the day",
  blocks({ daily, monthByHour }) {
    if (!daily) return null;
    const [x, y] = [daily.hours.map(({ hour }) => hour), daily.hours.map(({ meanSpeed }) => meanSpeed)];
    const [lowest, highest] = [Math.min(...y), Math.max(...y)];
    const at = (speed: number) =>
      `${rounded(speed, 2)} m/s in the hour from ${calendarLabel(x[y.indexOf(speed)], "hour")}`;
    const range = `The mean speed runs from ${at(lowest)} to ${at(highest)}.`;
    return [
      highest > lowest && range,
      chart({
        title: "Mean speed by hour of the day",
        alt: range,
        x: { label: "Hour on the station's clock", range: [-0.5, 23.5] },
        y: { label: "Mean speed (m/s)", range: [0, 1.15 * highest || 1] },
        series: [{ name: "Mean speed", kind: "line+points", x, y }],
      }),
      foldedTable(
        "hours",
        "Hours of the day",
        daily.hours.map(({ hour, valid, meanSpeed }) => ({
          Hour: hour,
          Speeds: valid,
          "Mean (m/s)": meanSpeed,
        })),
      ),
      ...(monthByHour ? monthByHourBlocks(monthByHour.meanSpeed, x) : []),
    ];
  },
};

function monthByHourBlocks(meanSpeed: (number | null)[][], hours: number[]): Block[] {
  const months = [...meanSpeed.keys()].filter((month) => meanSpeed[month].some((speed) => speed !== null));
  const heatMap = {
    type: "heatmap",
    x: hours,
    y: months.map((month) => shortMonthNames[month]),
    z: months.map((month) => plotValues(hours.map((hour) => meanSpeed[month][hour]))),
    colorscale: "Viridis",
    xgap: 1,
    ygap: 1,
    texttemplate: "%{z:.1f}",
    textfont: { size: 11 },
    hoverongaps: false,
    hovertemplate: "%{y}, hour %{x}: %{z:.2f} m/s<extra></extra>",
    colorbar: { title: { text: "Mean speed (m/s)", side: "right" }, thickness: 14, outlinewidth: 0 },
  };
  const cells = { type: "category", showgrid: false, ticks: "", showline: false };
  const text = {
    title: "Mean speed by month and hour",
    alt: "A heat map of the mean speed, with a row for each month and a column for each hour.",
  };
  const rowOf = (hour: number) => months.map((month) => [shortMonthNames[month], meanSpeed[month][hour]]);
  return [
    months.length > 1 &&
      createFigure(text, [heatMap], {
        xaxis: axis("Hour on the station's clock", cells),
        yaxis: axis("Month", { ...cells, autorange: "reversed" }),
        height: 190 + 28 * months.length,
      }),
    foldedTable(
      "month-by-hour",
      "Mean speed by month and hour (m/s)",
      hours.map((hour) => ({ Hour: hour, ...Object.fromEntries(rowOf(hour)) })),
      1,
    ),
  ];
}

/** How much one year differs from another. */
export const yearsSection: Section = {
  title: "From year to year",
  blocks({ yearToYear, breaks }, { bands }) {
    if (!yearToYear || !bands) return null;
    const { confidence, annual, months, years } = yearToYear;
    const row = (period: string, band: BandRow) => ({
      Period: period,
      Years: band.years,
      "Mean (m/s)": band.meanSpeed,
      "Standard deviation (m/s)": band.standardDeviation,
      "Lower (m/s)": band.lower,
      "Upper (m/s)": band.upper,
    });
    return [
      `Another year's mean should fall inside the band with a chance of ${percent(confidence, 0)} (after Holttinen, Peltola and ` +
        "Koreneff, 1996). The bands use Student's t, so they are wide when the years are few.",
      breakCaution(breaks, "these bands count a step as weather, and are too wide"),
      monthlyBandsFigure(bands),
      table("bands", "Bands for a single year", [
        ...months.map((band) => row(shortMonthNames[band.month - 1], band)),
        ...(annual ? [row("Year", annual)] : []),
      ]),
      table(
        "years",
        "Complete years",
        years.map(({ year, meanSpeed }) => ({ Year: year, "Mean (m/s)": meanSpeed })),
      ),
    ];
  },
};

/** What longer means hide. */
export const averagingSection: Section = {
  title: "The averaging interval",
  blocks({ averaging }) {
    if (!averaging) return null;
    const { intervals } = averaging;
    const x = intervals.map(({ minutes }) => duration(minutes));
    const relative = (name: string, field: "meanSpeed" | "standardDeviation" | "powerDensity") => {
      const y = intervals.map((each) => (100 * (each[field] ?? NaN)) / (intervals[0][field] ?? NaN));
      return { name, kind: "line+points" as const, x, y };
    };
    return [
      "Longer means keep the mean speed, but smooth away lulls and peaks, and with them some of the power. " +
        "Compare fitted laws only between records with the same interval.",
      intervals.some(({ meanSpeed }) => Math.abs(meanSpeed / intervals[0].meanSpeed - 1) > 0.01) &&
        "Here the mean speed moves too, because an interval that is under 75 % covered has no mean: the rows below rest on different periods.",
      intervals[0].shape !== null &&
        chart({
          title: "What longer means leave",
          alt: "The mean speed, its standard deviation and the power density, against the length of the interval.",
          x: "Averaging interval",
          y: "Share of the value as logged (%)",
          series: [
            relative("Mean speed", "meanSpeed"),
            relative("Standard deviation", "standardDeviation"),
            relative("Power density", "powerDensity"),
          ],
        }),
      table(
        "averaging",
        "Scalar means over longer intervals",
        intervals.map((each, index) => ({
          Interval: x[index],
          Means: each.valid,
          "Mean (m/s)": each.meanSpeed,
          "Standard deviation (m/s)": each.standardDeviation,
          "Power density (W/m²)": each.powerDensity,
          "Weibull shape": each.shape,
          "Weibull scale (m/s)": each.scale,
          "Best exponent": each.exponent,
        })),
      ),
    ];
  },
};

/** Whether three readings a day would do. */
export const lexisSection: Section = {
  title: "Three readings a day",
  blocks(_, { lexis }) {
    if (!lexis) return null;
    const { hours, factor, standardError, factorByChance, byMonth } = lexis;
    return [
      `Would three readings a day (${hours.map((hour) => calendarLabel(hour, "hour")).join(", ")}) give the same distribution as ` +
        `all 24 hours (Kärsna, 1940)? The Lexis factor measures how far their counts stray. It is ${rounded(factor, 2)} ± ` +
        `${rounded(standardError, 2)}, where as many hours drawn at random would give ${rounded(factorByChance, 2)}. ` +
        "A clearly larger factor means that these hours are not typical of the day.",
      foldedTable(
        "lexis",
        "The Lexis factor by month",
        byMonth.map((each) => ({
          Month: shortMonthNames[each.month - 1],
          Cells: each.n,
          Factor: each.factor,
          "Standard error": each.standardError,
          "By chance": each.factorByChance,
        })),
      ),
    ];
  },
};
