import { axis, createFigure, type Figure } from "../../../figures/figure";
import { chart, plotValues } from "../../../figures/chart";
import { counted } from "../../../report/html";
import { averageRecord } from "../../../wind/record/averaging";
import { MINUTE } from "../../../basics/time";
import type { WindRecord } from "../../../wind/record/record";
import { speedsAlone } from "../../numbers/cycles";
import { measurementText, unitText } from "../summary";
import { duration, inWords, percent, readableStamp } from "../wording";
import { foldedTable, table, type Section } from "./section";

const MOST_POINTS = 1200;
const PLOT_MINUTES = [1, 10, 60, 360, 1440, 7 * 1440, 30 * 1440];

/** What the reader chose and dropped. */
export const readingSection: Section = {
  title: "How the file was read",
  blocks(analysis, { record }) {
    const { source } = analysis;
    const measured = measurementText(analysis);
    if (!record.source) return null;
    const { format, encoding, parts, levels, dateOrder, provider, choices, weather } = record.source;
    const offset = record.utcOffsetMinutes;
    const clock =
      offset === null
        ? "The stamps have no zone, and are taken as written."
        : offset === 0
          ? "Months and hours are counted in UTC."
          : `Months and hours are counted on the station's clock, UTC${offset < 0 ? "−" : "+"}${Math.abs(offset) / 60}.`;
    const order = dateOrder && { dmy: "day", mdy: "month", ymd: "year" }[dateOrder];
    return [
      `${parts.join(", ")}: ${format}, ${encoding}. The file's speeds are in ${unitText(source)}; this report gives m/s.`,
      measured && `As measured: ${measured}.`,
      analysis.measurement.stepChanges &&
        "The time step changes, so each row counts by the time that it stands for.",
      provider && `The conventions of ${provider} were followed.`,
      choices.map(({ role, column, reason }) => `The ${role} is "${column}", because ${reason}.`).join(" "),
      record.time &&
        `${order ? `Dates were read ${order} first. ` : ""}A stamp marks the ${record.stampMarks} of its interval. ${clock}`,
      table(
        "columns",
        "The columns used",
        levels.map((level) => ({
          "Height (m)": level.height,
          Speed: level.speedColumn,
          Direction: level.directionColumn,
          Deviation: level.deviationColumn,
        })),
        1,
      ),
      table(
        "weather-columns",
        "The weather beside the wind",
        weather.map(({ quantity, column, unit, isUnitAssumed }) => ({
          Quantity: inWords(quantity),
          Column: column,
          Unit: quantity === "gust" ? null : unit + (isUnitAssumed ? " (assumed)" : ""),
        })),
      ),
      table(
        "dropped",
        "What was dropped",
        source.dropped.map(({ what, column, reason, count, example }) => {
          return { Count: count, Of: what, Column: column, Reason: reason, "First case": example };
        }),
      ) ??
        (levels.length > 0 && "Nothing was dropped."),
    ];
  },
};

/** Coverage, gaps and stuck sensors. */
export const qualitySection: Section = {
  title: "Quality",
  blocks({ quality, monthly }, { record }) {
    if (!quality) return null;
    const { stepMinutes, coverage, gapCount, repeatedStamps, longestGaps, stuck } = quality;
    return [
      coverage !== null &&
        `Speeds cover ${percent(coverage)} of the period. The record has ${counted(gapCount ?? 0, "gap")} and ${counted(repeatedStamps ?? 0, "repeated time stamp")}.`,
      stuck.length === 0 && "No sensor appears stuck.",
      record.time && stepMinutes !== null && seriesFigure(record, record.time, stepMinutes),
      monthly && monthly.series.length > 1 && coverageFigure(monthly.series),
      foldedTable(
        "gaps",
        "The longest gaps",
        longestGaps.map(({ from, to, missingSteps }) => {
          return { From: readableStamp(from), To: readableStamp(to), "Missing steps": missingSteps };
        }),
      ),
      table(
        "stuck",
        "Readings that stayed the same for too long, and count in the results",
        stuck.map(({ quantity, height, value, rows, from, to }) => ({
          Quantity: quantity,
          "Height (m)": height,
          Reading: value,
          Rows: rows,
          From: from && readableStamp(from),
          To: to && readableStamp(to),
        })),
      ),
    ];
  },
};

/** The whole record at a glance, in means long enough to keep the figure light. */
function seriesFigure(record: WindRecord, time: Float64Array, stepMinutes: number): Figure {
  const shortest = (time[time.length - 1] - time[0]) / MINUTE / MOST_POINTS;
  const minutes =
    [stepMinutes, ...PLOT_MINUTES].find((each) => each >= Math.max(shortest, stepMinutes)) ??
    Math.ceil(shortest);
  const means = averageRecord(speedsAlone(record), { minutes, minimumCoverage: 0 });
  const [x, y]: [string[], number[]] = [[], []];
  const add = (moment: number, speed: number) => {
    x.push(new Date(moment + (record.utcOffsetMinutes ?? 0) * MINUTE).toISOString().slice(0, -1));
    y.push(speed);
  };
  means.time.forEach((moment, index) => {
    // A point with no speed breaks the line, so that a gap shows as a gap.
    if (moment - means.time[index - 1] > 2.5 * minutes * MINUTE) add(moment - minutes * MINUTE, NaN);
    add(moment, means.speed[index]);
  });
  return createFigure(
    {
      title: "The record at a glance",
      subtitle: `Means over ${duration(minutes)}`,
      alt: "Wind speed against time, from the first row to the last. The line breaks where data are missing.",
    },
    [
      {
        type: "scatter",
        mode: "lines+markers",
        x,
        y: plotValues(y),
        line: { width: 1.5 },
        marker: { size: 3 },
      },
    ],
    {
      xaxis: axis("Time", { type: "date" }),
      yaxis: axis("Wind speed (m/s)", { rangemode: "tozero" }),
      height: 380,
    },
  );
}

/** A bar for every month from the first to the last, so that a thin season or a lost year shows. */
function coverageFigure(months: { year: number; month: number; coverage: number }[]): Figure {
  const x = months.map(({ year, month }) => `${year}-${String(month).padStart(2, "0")}`);
  const figure = chart({
    title: "Coverage by month",
    subtitle: "The share of each whole month that has a speed",
    alt: "The coverage of each month of the record. A month with no gaps reaches the top.",
    x: "Month",
    y: { label: "Coverage (%)", range: [0, 100] },
    series: [{ name: "Coverage", kind: "bars", x, y: months.map(({ coverage }) => 100 * coverage) }],
  });
  // The seams between hundreds of bars would look like gaps, so a long record is one stepped area.
  const area = { type: "scatter", mode: "lines", fill: "tozeroy", line: { shape: "hvh", width: 1 } };
  const data = figure.data.map((bars) => (x.length > 36 ? { ...bars, ...area } : bars));
  const xaxis = axis("Month", { type: "date", ...(x.length < 7 && { dtick: "M1" }) });
  return {
    ...figure,
    data,
    layout: { ...figure.layout, xaxis, height: 340 },
  };
}
