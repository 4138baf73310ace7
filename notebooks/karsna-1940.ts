// %% [markdown]
// # Kärsna (1940): where is Estonia's wind energy?
//
// In 1940 Aarne Kärsna set out to find how much work a wind motor would do in each part of Estonia. He had ten
// years of readings from 16 stations, taken three times a day, mostly by watching a swinging plate. He first asked whether
// three readings a day are enough, then summed the cubes of the speeds, and drew the result on a map.
//
// He printed his counts, so nearly everything can be worked again. This notebook does that, and sets each result beside
// the printed one.
//
// > Kärsna, A. (1940). *Tuule-energia jaotusest Eestis* [Distribution of wind power in Estonia]. Loodusvarade Instituudi
// > avaldised 7. Tallinn. The observations are those of the University of Tartu's station network, 1926–1935. The tables
// > come from a scanned text, and our copy lacks the figures.

// %% tags=["setup"]
import {
  averageRecord,
  bladeOptimum,
  bladePower,
  chart,
  coastline,
  correlation,
  createPowerCurve,
  cubeEnergy,
  daysInMonth,
  energyFromClasses,
  errorOfMean,
  fitCurve,
  fitUsableEnergy,
  frequencyTable,
  groupValues,
  interpolate,
  kilowattHoursPerCube,
  lexisCheck,
  lexisFactor,
  mean,
  median,
  percentAtOrAbove,
  round,
  sequence,
  shiftSpeeds,
  shortMonthNames,
  simulateWind,
  standardDeviation,
  stationMapFigure,
  sum,
  typicalStep,
  weightedMean,
} from "tuul";
import type { ChartSeries, FrequencyTable, WindRecord } from "tuul";
import { DataFrame, openPaper, show, tolerance, withinRounding, wording } from "tuul/notebook";
import type { Check, DataRow, RoundedValue, ToleranceRule } from "tuul/notebook";

const paper = openPaper("karsna-1940", { edition: 3 });
paper.showClaims();

const seasons = ["T", "S"];
const seasonOf = (month: number) => (month >= 4 && month <= 9 ? "S" : "T");
const tables: Record<string, DataRow[]> = {};
const printed = (table: string, station: string, season: string) =>
  (tables[table] ??= paper.rows(table)).find((row) => row.station === station && row.season === season);
const column = (rows: DataRow[], name: string): number[] => rows.map((row) => row[name]);
const percentOff = (value: number, from: number) => 100 * (value / from - 1);
const thousands = (value: number) => `${round(value / 1000)} 000`.replace(/^(\d)(\d{3}) /, "$1 $2 ");
const span = (values: number[], decimals: number) =>
  `${Math.min(...values).toFixed(decimals)} to ${Math.max(...values).toFixed(decimals)}`;
const meanSize = (values: number[]) => mean(values.map(Math.abs));
/** Only these columns, or quantities, test the method. */
const methodIn = (...names: string[]) => ({
  check: (row: string, name: string): Check =>
    names.includes(row) || names.includes(name) ? "method" : "arithmetic",
});
/** How many [computed, printed] pairs lie within a distance, which may depend on the printed value. */
const agreeing = (pairs: number[][], distance: (print: number) => number) =>
  `${pairs.filter(([value, print]) => Math.abs(value - print) <= distance(print) + 1e-9).length} of ${pairs.length}`;

// %% [markdown]
// ## Settings
//
// A few tables need Tartu's hourly record, which the paper does not print. They run on a simulation unless you name a
// file, which then gets its own energy and kilowatt-hours too. "Getting real wind", at the end, says where to find one.

// %%
const ownFile: string = ""; // for example "my-station.csv"
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }
const readingHours = [7, 13, 21];
const hoursAheadOfUtc = 2; // the station's clock, for a file with stamps in UTC; 2 is Estonia's
const ownMotor = { watts: 100, speed: 8, cutIn: 4.5 }; // 100 W at 8 m/s, starting at 4.5 m/s

// %% [markdown]
// Kärsna worked by hand, to three significant digits. That gives the rules for comparing. A step starts from the printed
// numbers of the step before, so that one slip is found once, unless we say that it starts from his counts.

// %%
const oneStep = tolerance.relative(0.005, "one rounding to three digits");
const twoSteps = tolerance.relative(0.01, "the terms and the result are each rounded to three digits");
const lastDigit = tolerance.lastDigit(1, "division by hand leaves the last digit uncertain");
const fromGraph = tolerance.relative(0.05, "read from a hand-drawn curve");
const threeDigits = tolerance.significantDigits(3);

// %% [markdown]
// ## Why the cube of the speed?
//
// A blade set at an angle $\alpha$ moves across the wind at the speed $v_1$, and so retreats from it at
// $v_1 \cot\alpha$. The wind presses with the square of the speed that is left, and power is force times speed:
//
// $$W = \mu\, v_1 \cot\alpha\,(v - v_1\cot\alpha)^2 . \tag{9}$$
//
// A blade held still does no work, and nor does one that runs free. Kärsna finds the best load where the blade retreats
// at $v/3$, with $W_{\max} = \tfrac{4}{27}\mu v^3$ at any angle. We check his calculus by trying every load.

// %%
const blade = { windSpeed: 9, angle: 70 };
const powerAt = (bladeSpeed: number) => bladePower({ ...blade, bladeSpeed }); // equation 9
const bestSpeed = sequence(0, 25, 0.001).reduce((best, next) =>
  powerAt(next) > powerAt(best) ? next : best,
);

// %% tags=["check"]
const optimum = bladeOptimum(blade);
paper.compareFormula(
  "eq-1-to-20",
  [
    { row: "best blade speed (eq 16)", printed: optimum.bladeSpeed, computed: bestSpeed },
    { row: "greatest power (eq 18)", printed: optimum.power, computed: powerAt(bestSpeed) },
  ],
  tolerance.absolute(0.001, "the step of the search"),
);

// %% [markdown]
// So energy goes with the sum of cubes. A motor that starts only at the *cut-in* speed $v_0$ loses $v_0^3$ of each
// reading to friction. If it gives $W$ watts at some speed $v$, and a reading stands for eight hours, a factor $\mu$
// turns the sum into kilowatt-hours:
//
// $$Q = \sum v^3, \qquad Q(v_0) = \sum_{v > v_0} (v^3 - v_0^3), \qquad \mu = \frac{0.008\,W}{v^3 - v_0^3}.$$
//
// Here is one day's work for the small motor of his closing example. The check adds up its power curve hour by hour.

// %%
const rating = { watts: 100, speed: 8, cutIn: 4.5 };
const oneDay = [3, 6, 10];
const μ = kilowattHoursPerCube(rating); // equation 27b
const daysWork = μ * cubeEnergy(oneDay, { cutIn: rating.cutIn }).energy; // equation 27

// %% tags=["check"]
const cubicSpeeds = sequence(4.5, 12, 0.5);
const cubicMotor = createPowerCurve({
  speeds: cubicSpeeds,
  power: cubicSpeeds.map((v) => (0.1 * (v ** 3 - 4.5 ** 3)) / (8 ** 3 - 4.5 ** 3)),
});
const hourByHour = energyFromClasses(cubicMotor, { speeds: oneDay, hours: [8, 8, 8] }).energy;
paper.compareFormula(
  "eq-21-to-27b",
  [{ row: "kWh in the day", printed: daysWork, computed: hourByHour }],
  tolerance.exact,
);

// %% [markdown]
// ## Are three readings a day enough?
//
// Tartu had a recording anemometer. From all its hours, Kärsna worked out how many of a month's readings at 7, 13 and
// 21 o'clock should fall in each speed class, $m_{24}$, and compared that with how many did, $m_3$. With
// $\Delta = m_3 - m_{24}$ in $n$ such cells, the Lexis factor is
//
// $$L = \sqrt{\frac{1}{n}\sum \frac{\Delta^2}{m_{24}}} .$$
//
// Chance alone gives about 1; a bias of the reading hours gives more. His example is the class 2.0–2.9 m/s in 1934.

// %%
const example = paper.table("table-1");
const lexis = lexisFactor(example.column("m3"), example.column("m24")); // equation 29

// %% tags=["check"]
const table1 = paper.rows("table-1");
paper.compare(
  "table-1",
  table1.map(({ month, m3, m24 }, index) => ({
    month,
    Δ: m3 - m24,
    "Δ²": (m3 - m24) ** 2,
    "Δ²/m24": lexis.terms[index],
  })),
  { Δ: tolerance.exact, "Δ²": tolerance.exact, "Δ²/m24": tolerance.printedDigits },
  methodIn("Δ²/m24"),
);
paper.compareQuoted(
  "eq-29",
  { "sum of Δ²/m24": sum(column(table1, "Δ²/m24")), L: lexis.factor },
  tolerance.printedDigits,
  methodIn("L"),
);
paper.compareFormula(
  "eq-28",
  [{ row: "L of table 1", printed: Math.sqrt(lexis.chiSquare), computed: lexis.factor }],
  tolerance.exact,
);

// %% [markdown]
// For all ten years he prints only the sum and the number of cells, and then $L$ by year, by month and by speed.

// %%
const cells = paper.quoted("eq-30", "n");
const overallL = Math.sqrt(paper.quoted("eq-30", "sum of Δ²/m24") / cells); // equation 30
const [table2, table3, table5] = ["table-2", "table-3", "table-5"].map((table) => paper.rows(table));

// %% tags=["check"]
paper.compareQuoted(
  "eq-30",
  { L: overallL, "classes in a month": cells / 120 },
  tolerance.printedDigits,
  methodIn("L"),
);
paper.explain(
  "eq-31",
  `The paper gives 0.02 and no formula. L/√(2n) is ${(overallL / Math.sqrt(2 * cells)).toFixed(3)} and L/√n is ` +
    `${(overallL / Math.sqrt(cells)).toFixed(3)}; both round to it, so one digit tests nothing.`,
);
const [yearlyL, monthlyL] = [column(table2, "L"), column(table3, "L")];
const seasonL = (season: string) => mean(monthlyL.filter((_, index) => seasonOf(index + 1) === season));
paper.compareQuoted(
  "text-lexis-spread",
  {
    "spread between years": standardDeviation(yearlyL, { population: true }),
    "spread between months": standardDeviation(monthlyL, { population: true }),
    "summer L": seasonL("S"),
    "winter L": seasonL("T"),
  },
  tolerance.printedDigits,
  { circular: (row) => row.startsWith("spread") },
);
paper.explain(
  "text-random-readings",
  `The derivation is withheld. Our guess, 3/L², gives ${(3 / overallL ** 2).toFixed(1)}.`,
);

// %% [markdown]
// ### The same test on an hourly record
//
// Tables 2, 3 and 5 cannot be checked without the hourly record. We run their method on your file, or else on ten
// **simulated** years with Tartu's monthly mean speeds. A simulation's likeness to the print confirms nothing.

// %% tags=["setup"]
const tartuMonths = shortMonthNames.map((month) => {
  const percent = paper.rows("table-7").map((row) => row[month] || 0);
  // Table 7 stops at 11 m/s; the rest of the hours lie above.
  return frequencyTable({
    edges: [...sequence(0, 11), 13],
    counts: [...percent, round(100 - sum(percent), 1)],
  });
});
const simulateTartu = () =>
  simulateWind({
    label: "Tartu-like hours",
    seed: 1940,
    start: "1926-01-01",
    days: 3652,
    meanSpeed: tartuMonths.map((month) => month.mean),
    shape: 2.2,
    dailyCycle: 0.12,
  });
/** NaN if the record has no time stamps. */
const stepMinutes = (wind: WindRecord) =>
  wind.time?.at(-1) > wind.time?.[0] ? typicalStep(wind) / 60_000 : NaN;
/** As Tartu's anemometer gave it: hourly means, on the station's clock. */
const inLocalHours = (wind: WindRecord): WindRecord => {
  const local = wind.utcOffsetMinutes === 0 ? { ...wind, utcOffsetMinutes: 60 * hoursAheadOfUtc } : wind;
  return stepMinutes(local) < 60 ? averageRecord(local, { minutes: 60 }) : local;
};
/** A month counts if the record has speeds for 14 of its days. */
const monthsOf = (wind: WindRecord, by: "month" | "year-month") => {
  const step = stepMinutes(wind);
  return step ? groupValues(wind, by).filter(({ values }) => values.length * step >= 14 * 1440) : [];
};

// %%
const own = await paper.readRecord(ownFile, ownFileOptions);
paper.judgeRecord(own);
const record = inLocalHours(own ?? simulateTartu());
const check = paper.attempt(
  ["table-2", "table-3", "table-5"],
  () => lexisCheck(record, { hours: readingHours }),
  {
    "a dated speed every hour or oftener": stepMinutes(record) <= 66,
    "two weeks of speeds in one month": monthsOf(record, "year-month").length > 0,
    "some wind": record.speed.some((v) => v > 0),
  },
);

// %% tags=["check"]
const isMeasured = !record.simulated;
// Kärsna's readings were at most ten hours apart. Sparser values are likely to be daily or monthly means.
const isSparse = stepMinutes(record) > 600;
const recordName = isMeasured ? "Your record" : "The simulation";
const withError = (value: number, error: number): RoundedValue => ({
  value,
  low: value - error,
  high: value + error,
});
const twoErrors: ToleranceRule = {
  description: "twice the standard error of the difference, from the errors of both records",
  allowed: ({ computed }) => (computed as RoundedValue).high - (computed as RoundedValue).low,
};
if (check) {
  const clock = own?.utcOffsetMinutes === 0 ? `UTC + ${hoursAheadOfUtc} h` : "the clock of its stamps";
  const outcome =
    check.factor < 1
      ? "By Kärsna's rule, L below 1, these hours pass."
      : "By Kärsna's rule, L below 1, **these hours fail**.";
  const common = check.bySpeed.filter(({ n }) => 2 * n >= Math.max(...column(check.bySpeed, "n")));
  const worst = common.reduce((highest, group) => (group.factor > highest.factor ? group : highest));
  show(
    `${recordName}, read at ${readingHours.join(", ")} h by ${clock}, gives L = ${check.factor.toFixed(2)} ± ` +
      `${check.standardError.toFixed(2)}. ${outcome} Hours drawn by lot would give ${check.factorByChance.toFixed(2)}. ` +
      `Of the common classes, the one from ${worst.speed} m/s has the highest L, ${worst.factor.toFixed(2)}. ${check.warnings.join(" ")}`,
  );
  const years = sequence(0, Math.max(table2.length, check.byYear.length) - 1).map((index) => ({
    "printed year": table2[index]?.year ?? "",
    "printed L": table2[index]?.L,
    "record's year": String(check.byYear[index]?.year ?? ""),
    "record's L": check.byYear[index]?.factor,
    "its error": check.byYear[index]?.standardError,
  }));
  paper.standIn("table-2", years, record, { decimals: 2 });
}
if (check && isMeasured) {
  // If the printed L were the record's too, its n cells would give it an error of L/√(2n).
  const beside = (group: { factor: number; n: number }, print: DataRow) =>
    group && withError(group.factor, Math.hypot(print.L / Math.sqrt(2 * group.n), print["σ(L)"]));
  paper.replicate(
    "eq-30",
    { L: beside(check, { L: overallL, "σ(L)": paper.quoted("eq-31", "error of L") }) },
    twoErrors,
    record,
  );
  const byMonth = table3.map((row, index) => ({
    month: row.month,
    L: beside(
      check.byMonth.find(({ month }) => month === index + 1),
      row,
    ),
  }));
  paper.replicate("table-3", byMonth, twoErrors, record);
  // His last class is twice as wide as the rest, so it is left out.
  const bySpeed = table5.slice(0, -1).map((row) => ({
    speed: row.speed,
    L: beside(
      check.bySpeed.find(({ speed }) => speed === Number(row.speed)),
      row,
    ),
  }));
  paper.replicate("table-5", bySpeed, twoErrors, record);
}

// %% tags=["figure"]
const lexisFigure = (
  key: "month" | "speed",
  x: string,
  raw: DataRow[],
  smooth: DataRow[],
  groups: object[],
) => {
  const places = raw.map((row, index) => (key === "month" ? index + 1 : Number(row.speed)));
  const title = `The Lexis factor by ${key}`;
  return chart({
    title,
    alt: `${title}: the printed values, mostly below 1, beside those of another record.`,
    x,
    y: "Lexis factor L",
    series: [
      { name: "Printed", kind: "points", x: places, y: column(raw, "L"), error: column(raw, "σ(L)") },
      { name: "Printed, smoothed", colour: 0, x: places, y: column(smooth, "L") },
      {
        name: recordName,
        kind: "line+points",
        colour: 1,
        x: column(groups, key),
        y: column(groups, "factor"),
      },
    ],
  });
};
if (check) {
  const [table4, table6] = [paper.rows("table-4"), paper.rows("table-6")];
  paper.standIn(
    "table-3",
    lexisFigure("month", "Month (1 is January)", table3, table4, check.byMonth),
    record,
  );
  paper.standIn(
    "table-5",
    lexisFigure("speed", "Lower edge of the class (m/s)", table5, table6, check.bySpeed),
    record,
  );
}
paper.explain(
  ["table-4", "table-6"],
  "They are smooth lines through tables 3 and 5. The paper gives no rule for them.",
);

// %% [markdown]
// Kärsna credits the weather's persistence for his value below 1. Part of it has a plainer cause: the readings are among
// the hours that they are compared with, so even hours drawn by lot give less than 1. We return to this claim once we can
// weigh the readings by their energy.
//
// ## Are two seasons enough?
//
// Table 7 gives each month's speeds at Tartu. Adding them up gives the share of time at or above each speed, table 8.

// %%
paper.showTable("table-7");
const sharesAbove = (speed: number) => tartuMonths.map((month) => percentAtOrAbove(month, speed));

// %% tags=["check"]
const table8 = sequence(1, 11).map((speed) => ({
  speed,
  ...Object.fromEntries(sharesAbove(speed).map((share, index) => [shortMonthNames[index], share])),
}));
paper.compare("table-8", table8, tolerance.exact, { dashMeans: 0 });

// %% tags=["figure"]
paper.redraw(
  "figure-2",
  chart({
    title: "Figure 2. Tartu's months fall into two bundles",
    alt: "Twelve falling curves. The six winter months lie above the six summer months, except at the two ends.",
    x: "Speed (m/s)",
    y: "Time at or above that speed (%)",
    series: tartuMonths.map((month, index) => {
      const isSummer = seasonOf(index + 1) === "S";
      return {
        name: isSummer ? "April to September" : "October to March",
        kind: isSummer ? "dashed" : "line",
        colour: isSummer ? 1 : 0,
        legend: index === 0 || index === 3,
        labels: month.values.map(() => shortMonthNames[index]),
        x: month.edges.slice(0, -1),
        y: month.percentAtOrAbove,
      };
    }),
  }),
);
const caption = {};
for (const [name, month] of Object.entries({ January: 1, July: 7 })) {
  for (const speed of [4, 6]) {
    const quantity = `${name} above ${speed} m/s`;
    caption[`${quantity} (%)`] = sharesAbove(speed)[month - 1];
    caption[`${quantity} (days)`] = (paper.quoted("figure-2", `${quantity} (%)`) / 100) * daysInMonth(month);
  }
}
paper.compareQuoted("figure-2", caption, tolerance.printedDigits);

// %% [markdown]
// Is the gap between the bundles more than chance? Table 9 gives the error of a ten-year frequency, from its scatter
// between years, but withholds the working. Here is that calculation for every month and speed of the record.

// %%
const recordMonths = monthsOf(record, "year-month");
const frequencyErrors = sequence(1, 12).flatMap((month) => {
  const years = recordMonths.filter(({ key }) => key % 100 === month).map(({ values }) => values);
  return sequence(1, 9).flatMap((speed) => {
    const percents = years.map((values) => (100 * values.filter((v) => v >= speed).length) / values.length);
    if (years.length < 3) return [];
    return {
      frequency: mean(percents),
      error: standardDeviation(percents, { population: true }) / Math.sqrt(10),
    };
  });
});

// %% tags=["figure"]
const table9 = paper.rows("table-9").map((row) => ({ frequency: Number(row.frequency), error: row.error }));
const recordYears = recordMonths.length / 12;
const hasYears = {
  "three years of dated speeds": recordYears >= 3,
  "some wind": record.speed.some((v) => v > 0),
  "several speeds a day": !isSparse,
};
const scatterRule = () =>
  tolerance.relative(
    round(2 * Math.sqrt(1 / (2 * recordYears) + 1 / 20), 2),
    "twice the error of comparing two scatters, one from ten years and one from this record's",
  );
const showFrequencyErrors = () => {
  const pointsOf = (rows: DataRow[]) => ({ x: column(rows, "frequency"), y: column(rows, "error") });
  const figure = chart({
    title: "The error of a ten-year frequency",
    alt: "The error of a frequency against the frequency. The printed values form an arch, highest near 50 %.",
    x: "Frequency (%)",
    y: "Its error (percentage points)",
    series: [
      { name: "Printed table 9", kind: "line+points", ...pointsOf(table9) },
      { name: recordName, kind: "points", ...pointsOf(frequencyErrors) },
    ],
  });
  paper.standIn("table-9", figure, record);
  if (!isMeasured) return;
  // Each printed frequency takes the points within a third of its distance from 0 or 100 %.
  const near = table9.map(({ frequency }) => {
    const reach = Math.min(frequency, 100 - frequency) / 3;
    const points = frequencyErrors.filter((point) => Math.abs(point.frequency - frequency) <= reach);
    return { frequency, error: points.length > 0 ? mean(column(points, "error")) : NaN };
  });
  paper.replicate("table-9", near, scatterRule(), record);
};
paper.attempt("table-9", showFrequencyErrors, hasYears);

// %% [markdown]
// At middling speeds the bundles lie much further apart than the printed errors. So the rest of the paper keeps two
// seasons: winter, **T** (October to March), and summer, **S**. Their sum is the year, **A**.
//
// ## The counts
//
// Table 10 is the base of everything. A full row must hold three readings for every day of its season, which lets us
// test the scanned text before we trust it.

// %%
const table10 = paper.rows("table-10");
const stations = paper.rows("stations");
const yearsOf = (station: string) => stations.find((row) => row.station === station.replace("*", "")).years;
const inland = ["Jõgeva", "Jäneda", "Kuusiku", "Olustvere", "Tartu", "Tooma", "Võru"];
const classes = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20];
const countsOf = (row: DataRow) => classes.map((speed) => row[speed] || 0);
const readingsDue = ({ station, season }: DataRow) =>
  3 * (season === "T" ? 182 * yearsOf(station) + 2 : 183 * yearsOf(station)); // with two leap days

// %% tags=["check"]
const totals = paper.rows("table-10", { asPrinted: true }).map((row, index) => ({
  station: row.station,
  season: row.season,
  due: readingsDue(row),
  "off by, as scanned": sum(countsOf(row)) - readingsDue(row),
  "off by, repaired": sum(countsOf(table10[index])) - readingsDue(row),
}));
show(
  totals.filter((row) => row["off by, as scanned"] !== 0),
  { caption: "Rows of table 10 that do not add up" },
);

// %% [markdown]
// Three rows are short by whole thousands: the scan lost a leading 1 four times. Tables 11 and 19 show where, so those
// cells of theirs cannot also count as checks. Võru's summer lacks 93 readings, one month's worth; that is the author's
// own total, and we leave it.

// %%
paper.showTable("table-10");
paper.showTable("stations");

// %% [markdown]
// A class stands for its heading. Tartu's anemometer has other classes, whose midpoints are 0.5, 1.5 and so on.

// %%
const plateClasses = { values: classes, edges: [0, ...sequence(0.5, 9.5), 11, 13, 15.5, 18.5, Infinity] };
const tartuClasses = {
  values: [...sequence(0.5, 10.5), 12, 14, 17, 20],
  edges: [...sequence(0, 11), 13, 15, 18.5, Infinity],
};
const classesAt = (station: string) => (station === "Tartu" ? tartuClasses : plateClasses);
const observedAt = (station: string, season: string) => {
  const row = table10.find((row) => row.station === station && row.season === season);
  return frequencyTable({ ...classesAt(station), counts: countsOf(row) });
};

// %% [markdown]
// Kärsna suspected that Pakri's observer read high and Tahkuna's low, and added starred rows with every speed shifted by
// 1 m/s. He also noticed that most observers had favourite speeds: some saw the plate at a peg, which means an even
// number, and some between two pegs.

// %%
const shifts = { "Pakri*": -1, "Tahkuna*": 1 };
const tableOf = (station: string, season: string) =>
  station in shifts
    ? shiftSpeeds(observedAt(station.replace("*", ""), season), shifts[station])
    : observedAt(station, season);
const observers = ["Pakri", "Tallinn"];

// %% tags=["figure"]
const upToTen = (station: string) => tableOf(station, "T").percent.slice(1, 11);
const oddShare = (station: string) =>
  round((100 * sum(upToTen(station).filter((_, index) => index % 2 === 0))) / sum(upToTen(station)));
show(
  chart({
    title: "Winter readings from 1 to 10 m/s, as the observers wrote them",
    alt: `Bars by speed. Odd speeds make up ${observers.map((name) => `${oddShare(name)} % at ${name}`).join(" and ")}.`,
    x: "Speed (m/s)",
    y: "Share of all readings (%)",
    series: observers.map((name) => ({
      name,
      kind: "bars",
      x: sequence(1, 10).map(String),
      y: upToTen(name),
    })),
  }),
);

// %% [markdown]
// ## From counts to energy
//
// With $m$ readings in each class, $Q = \sum m v^3$ divided by the years. Kärsna works through Jäneda, first for an ideal
// motor, then with a cut-in of 3.5 m/s, and then with the motor stopped for the classes from 17 m/s up.

// %%
const energyOf = (station: string, season: string, cutIn = 0) =>
  cubeEnergy(tableOf(station, season), { cutIn, years: yearsOf(station) }).energy; // equations 25 and 27

// %% tags=["check"]
const [winter, summer] = [tableOf("Jäneda", "T"), tableOf("Jäneda", "S")];
const products = classes.map((v, index) => ({
  v,
  "v³": v ** 3,
  "m T": winter.counts[index],
  "mv³ T": winter.counts[index] * v ** 3,
  "m S": summer.counts[index],
  "mv³ S": summer.counts[index] * v ** 3,
}));
paper.compare(
  "table-11",
  [...products, { v: "total", "mv³ T": cubeEnergy(winter).energy, "mv³ S": cubeEnergy(summer).energy }],
  {
    "v³": tolerance.exact,
    "m T": tolerance.exact,
    "m S": tolerance.exact,
    "mv³ T": oneStep,
    "mv³ S": oneStep,
  },
  { ...methodIn("total"), circular: (row, name) => ["1 m T", "0 m S"].includes(`${row} ${name}`) },
);
const worked = {};
for (const season of seasons) {
  const table = tableOf("Jäneda", season);
  const running = cubeEnergy(table, { cutIn: 3.5 });
  worked[`${season} Q`] = energyOf("Jäneda", season);
  worked[`${season} cubes above 3.5 m/s`] = running.cubes;
  worked[`${season} readings above 3.5 m/s`] = running.readings;
  worked[`${season} lost to friction`] = running.cubes - running.energy;
  worked[`${season} Q(3.5)`] = energyOf("Jäneda", season, 3.5);
  worked[`${season} lost to a cut-out`] =
    worked[`${season} Q`] - cubeEnergy(table, { years: 10, cutOut: 15.5 }).energy;
}
// Q and Q(3.5) count once, in table 12.
paper.compareQuoted("text-table-11", worked, oneStep, {
  check: (row) => (/cubes|lost/.test(row) ? "method" : "arithmetic"),
});

// %% [markdown]
// Table 12 does the same for every station and three cut-in speeds. We take its years from the counts too, so a slip in a
// half-year shows again in its year.

// %%
const cutIns = [3.5, 5.5, 7.5];
const yearEnergy = (station: string, cutIn = 0) =>
  energyOf(station, "T", cutIn) + energyOf(station, "S", cutIn);

// %% tags=["check"]
const byCutIn = (energy: (cutIn: number) => number): DataRow =>
  Object.fromEntries([0, ...cutIns].map((cutIn) => [cutIn ? `Q(${cutIn})` : "Q", energy(cutIn)]));
const energies = paper.rows("table-12").map(({ station, season }): DataRow => ({
  station,
  season,
  ...byCutIn((cutIn) => (season === "A" ? yearEnergy(station, cutIn) : energyOf(station, season, cutIn))),
}));
const halfYears = energies.filter((row) => row.season !== "A");
const wholeYears = energies.filter((row) => row.season === "A");
show(wholeYears, { caption: "The year's energy, from the counts (m³/s³)", decimals: 0 });
paper.compare("table-12", halfYears, twoSteps, { part: "half-years" });
// A year only adds two half-years, so it is no further test of the method.
paper.compare("table-12", wholeYears, twoSteps, { part: "years", check: "arithmetic" });
const energyPairs = halfYears.flatMap((row) => {
  const print = printed("table-12", row.station, row.season);
  return Object.keys(row)
    .slice(2)
    .map((name) => [row[name], print[name]]);
});
show(
  `The rule matters here. Two roundings can add up to 1 %, and ${agreeing(energyPairs, (print) => 0.01 * print)} ` +
    `half-year numbers lie within that. Within the 0.5 % of one rounding lie ${agreeing(energyPairs, (print) => 0.005 * print)}.`,
);

// %% [markdown]
// Tartu stands out: its $Q$ agrees, but its $Q(v_0)$ is printed at up to twice its value. Its cut-ins fall in the middle of
// a class, where the paper says to divide the class. Does that explain it? Or was another cut-in used?

// %%
const threeWays = (season: string, cutIn: number) => ({
  season,
  "cut-in (m/s)": cutIn,
  printed: printed("table-12", "Tartu", season)[`Q(${cutIn})`],
  "whole classes": energyOf("Tartu", season, cutIn),
  "divided classes": cubeEnergy(tableOf("Tartu", season), { cutIn, years: 10, splitClasses: true }).energy,
  "cut-in 1 m/s lower": energyOf("Tartu", season, cutIn - 1),
});
const tartuTrials = seasons.flatMap((season) => cutIns.map((cutIn) => threeWays(season, cutIn)));
show(tartuTrials, { caption: "Tartu's Q(v₀), tried three ways" });

// %% [markdown]
// Dividing the class closes only a small part of the gap. The printed $Q(7.5)$ matches $Q(6.5)$ in both seasons, but
// the same shift overshoots the other columns, so we leave this unexplained. The map uses $Q$ itself and is not touched.

// %% tags=["figure"]
const estonia = await coastline({ west: 20.9, east: 28.9, south: 57.45, north: 60.1 });
const labelPlaces = {
  Pakri: "top center",
  Tallinn: "middle right",
  Tahkuna: "top center",
  Vaindlo: "top center",
  "Narva-Jõesuu": "top center",
  Tooma: "top center",
  Jõgeva: "middle right",
};
const energyMap = (title: string, energyAt: (station: string) => number) =>
  stationMapFigure(
    stations.map((row) => ({
      name: row.station,
      latitude: row["north °"] + row["north ′"] / 60,
      longitude: row["east °"] + row["east ′"] / 60,
      value: round(energyAt(row.station) / 1000),
      labelPosition: labelPlaces[row.station],
    })),
    estonia,
    {
      title,
      subtitle: "Coast from Natural Earth, without lakes: Vasknarva lies on Lake Peipus",
      alt: "A map of Estonia with a circle at each station: large on the coast, largest at Pakri, small inland.",
    },
  );
paper.redraw("figure-3", energyMap("Figure 3. The year's energy Q, in thousands of m³/s³", yearEnergy));

// %% [markdown]
// ### Three readings against every hour
//
// The Lexis factor compares counts, but the paper is about energy. Its tables allow a more direct test, which Kärsna did
// not make: table 7 holds all of Tartu's hours, and table 10 its three readings a day. For any stretch of wind, a
// half-year's $Q$ is the mean cube times three readings a day.

// %%
type Month = { month: number; wind: FrequencyTable | Float64Array };
const daysIn = { T: 182.2, S: 183, A: 365.2 };
const countIn = ({ wind }: Month) => ("total" in wind ? wind.total : wind.length);
const overMonths = (months: Month[], value: (month: Month) => number) =>
  weightedMean(
    months.map(value),
    months.map(({ month }) => daysInMonth(month)),
  );
const energyOver = (months: Month[], season: string, cutIn = 0) =>
  3 *
  daysIn[season] *
  overMonths(months, (month) => cubeEnergy(month.wind, { cutIn }).energy / countIn(month));

// %% tags=["check"]
const inSeason = (months: Month[], season: string) =>
  months.filter(({ month }) => seasonOf(month) === season);
const tartuHours = tartuMonths.map((wind, index) => ({ month: index + 1, wind }));
const readingsOff = seasons.map((season) => {
  const [fromHours, fromReadings] = [
    energyOver(inSeason(tartuHours, season), season),
    energyOf("Tartu", season),
  ];
  return {
    season,
    "Q from every hour": fromHours,
    "Q from three readings": fromReadings,
    "off by (%)": percentOff(fromReadings, fromHours),
    "error of Q in table 15 (%)": printed("table-15", "Tartu", season)["σ(Q) %"],
  };
});
show(readingsOff, { caption: "Tartu, 1926–1935" });

// %% [markdown]
// ### The energy of your record
//
// A file gets the same sum: from all its values, and from the reading hours alone if it has them. Tartu's counts stand
// beside it.

// %% tags=["check"]
/** The record's months by half-year. Without dates, it stands for a whole year. */
const samplesOfRecord = (): { from: string; season: string; months: Month[] }[] => {
  if (!stepMinutes(record)) {
    const { lowerEdges, upperEdges, centres, shares } = own.frequencies ?? {};
    const wind = shares
      ? frequencyTable({ edges: [lowerEdges[0], ...upperEdges], values: centres, counts: shares })
      : record.speed.filter(Number.isFinite);
    const months = [{ month: 1, wind }].filter(countIn);
    return months.length > 0 ? [{ from: "all values", season: "A", months }] : [];
  }
  const columns = { "all values": record.speed };
  if (check) {
    const readings = (columns["reading hours"] = record.speed.map(() => NaN));
    for (const { key, values } of groupValues(
      record,
      "hour",
      record.speed.map((_, row) => row),
    ))
      if (readingHours.includes(key)) values.forEach((row) => (readings[row] = record.speed[row]));
  }
  const full = monthsOf(record, "month").map(({ key }) => key);
  return Object.entries(columns).flatMap(([from, speeds]) => {
    const groups = groupValues(record, "month", speeds).filter(({ key }) => full.includes(key));
    const months = groups.map(({ key, values }) => ({ month: key, wind: values }));
    return seasons
      .map((season) => ({ from, season, months: inSeason(months, season) }))
      .filter(({ months }) => months.length > 0);
  });
};
const samples = own ? samplesOfRecord() : [];
const ownEnergies = samples.map(({ from, season, months }): DataRow => ({
  from,
  season,
  months: season === "A" ? undefined : months.length,
  v: overMonths(months, ({ wind }) => ("total" in wind ? wind.mean : mean(wind))),
  ...byCutIn((cutIn) => energyOver(months, season, cutIn)),
}));
/** The record's whole half-years. Sparse values, and a sensor that never turned, test nothing. */
const ownHalves = (from: string) =>
  ownEnergies.filter((row) => row.from === from && row.months === 6 && row.Q > 0 && !isSparse);

const showOwnEnergy = () => {
  const tartu = halfYears
    .filter(({ station }) => station === "Tartu")
    .map(({ station, season, ...energy }) => ({
      from: `${station}, 1926–1935`,
      season,
      months: 6,
      v: tableOf(station, season).mean,
      ...energy,
    }));
  paper.standIn("table-12", [...ownEnergies, ...tartu], record, {
    caption: "Mean speed v (m/s) and energy (m³/s³)",
  });
  if (!stepMinutes(record)) show("The file has no dates, so it is taken to stand for a whole year.");
  if (ownEnergies.some((row) => row.months < 6))
    show(
      "**A half-year has fewer than six months.** Its energy is scaled up, as if the rest had blown alike.",
    );
  if (isSparse)
    show(
      "**The values are over ten hours apart.** If they are means, they hide the strong winds, and Q is too low.",
    );
  const rows = ownHalves(check ? "reading hours" : "all values").map(({ season, Q }) => ({
    station: "Tartu",
    season,
    Q: withError(
      Q,
      printed("table-15", "Tartu", season)["σ(Q)"] * Math.sqrt(1 + 10 / Math.max(1, recordYears)),
    ),
  }));
  if (!isMeasured || rows.length === 0) return;
  paper.replicate("table-12", rows, twoErrors, record, {
    part: "Tartu's Q, which only a record from Tartu should match",
  });
};
if (own) paper.attempt("table-12", showOwnEnergy, { "two weeks of speeds in one month": samples.length > 0 });
else show("No file is named in the settings.");

// %% [markdown]
// With the energies in hand, we can judge the claims about the reading hours and the seasons.

// %% tags=["check"]
const [calmClass, ...windyClasses] = table5;
const highestClass = windyClasses.reduce((highest, row) => (row.L > highest.L ? row : highest));
const calmShare =
  (100 * tableOf("Tartu", "S").counts[0] * 0.5 ** 3) / cubeEnergy(tableOf("Tartu", "S")).energy;
paper.judge("three-readings", [
  {
    because:
      `His sums give L = ${overallL.toFixed(2)}. No year or month exceeds ${Math.max(...yearlyL, ...monthlyL)}, and the ` +
      `highest class from 1 m/s up has ${highestClass.L} ± ${highestClass["σ(L)"].toFixed(2)}. These are his own figures, and the hours behind them are not printed.`,
  },
  ...readingsOff.map((row) => ({
    holds: Math.abs(row["off by (%)"]) <= row["error of Q in table 15 (%)"],
    because:
      `In ${row.season === "T" ? "winter" : "summer"}, Tartu's Q from three readings is ${Math.abs(row["off by (%)"]).toFixed(1)} % ` +
      `${row["off by (%)"] < 0 ? "below" : "above"} that from every hour; he gives Q an error of ${row["error of Q in table 15 (%)"].toFixed(1)} %.`,
  })),
  {
    because: `Below 1 m/s the readings do stray, with L = ${calmClass.L} ± ${calmClass["σ(L)"]}, as he says. That class holds ${calmShare.toFixed(3)} % of the summer's energy.`,
  },
]);

// He allows a station with three readings a day √8 times the errors of table 9.
const strays = sequence(1, 11).flatMap((speed) =>
  seasons.flatMap((season) => {
    const shares = sharesAbove(speed).filter((_, index) => seasonOf(index + 1) === season);
    if (mean(shares) < 2 || mean(shares) > 98) return [];
    const error = interpolate(column(table9, "frequency"), column(table9, "error"), mean(shares));
    return shares.map((share) => Math.abs(share - mean(shares)) / (Math.sqrt(8) * error));
  }),
);
const winterLead = stations.map(({ station }) => energyOf(station, "T") / energyOf(station, "S"));
paper.judge("two-seasons", [
  {
    holds: wording.mostly(winterLead.map((ratio) => ratio > 1)),
    because: `At the ${stations.length} stations, winter has ${span(winterLead, 1)} times the summer's energy.`,
  },
  {
    holds: wording.mostly(strays.map((stray) => stray <= 1)),
    because:
      `Of ${strays.length} monthly frequencies at Tartu, ${strays.filter((stray) => stray > 1).length} stray from their half-year by more than the ` +
      `standard error that he gives a station with three readings, the furthest by ${Math.max(...strays).toFixed(1)} errors. Chance would put a third outside.`,
  },
]);

// %% [markdown]
// ## Energy from the mean speed alone
//
// If all stations had distributions of one shape, energy would follow the cube of the mean speed. Kärsna fits
//
// $$Q_t = a\,v^m \tag{35}$$
//
// and gets $a = 4120$, $m = 2.41$, by least squares on the *relative* deviations. By hand, that is most easily done on
// the logarithms, so we start there.

// %%
const table13 = paper.rows("table-13");
const unstarred = table13.filter((row) => !(row.station in shifts));
type Residuals = Parameters<typeof fitCurve>[2]["residuals"];
const fitPower = (rows: DataRow[], residuals: Residuals) =>
  fitCurve(column(rows, "v"), column(rows, "Q"), { family: "power", residuals });
const powerLaw = fitPower(unstarred, "logarithmic");
const fromMeanSpeed = (v: number, a = 4120, m = 2.41) => a * v ** m; // equation 35

// %% [markdown]
// His words can be read in other ways, and he does not say which rows he used. None of sixteen readings returns both
// constants. We kept ours because it gives his correlation, so that number confirms nothing. The two constants trade off
// against each other, and our curve lies close to his.

// %% tags=["check"]
const rowSets = {
  "32 without stars": unstarred,
  "32, stars replacing": table13.filter((row) => !(`${row.station}*` in shifts)),
  "all 36": table13,
  "30 without Tartu": unstarred.filter((row) => row.station !== "Tartu"),
};
const variants = (["logarithmic", "relative-to-fitted", "relative-to-observed", "absolute"] as const).flatMap(
  (residuals) =>
    Object.entries(rowSets).map(([rows, chosen]) => {
      const { a, b } = fitPower(chosen, residuals);
      return { residuals, rows, a, m: b };
    }),
);
show(variants, { caption: "Sixteen ways to fit equation 35" });
const logarithmsOf = (name: string) => column(unstarred, name).map(Math.log);
paper.compareQuoted(
  "eq-35",
  { a: powerLaw.a, m: powerLaw.b, r: correlation(logarithmsOf("v"), logarithmsOf("Q")) },
  { a: threeDigits, m: tolerance.printedDigits, r: tolerance.printedDigits },
  { circular: (row) => row === "r" },
);

// %% tags=["figure"]
const meanSpeeds = sequence(2, 8.6, 0.1);
const pointsOf = (name: string, season: string): ChartSeries => {
  const rows = unstarred.filter((row) => row.season === season);
  return {
    name,
    kind: "points",
    x: rows.map((row) => row.v),
    y: rows.map((row) => row.Q),
    labels: rows.map((row) => row.station),
  };
};
paper.redraw(
  "figure-4",
  chart({
    title: "Figure 4. Energy rises with the mean speed to the power 2.4",
    alt: "32 points along a steeply rising curve. The printed and the refitted curve almost coincide.",
    x: "Mean speed (m/s)",
    y: "Q per half-year (m³/s³)",
    series: [
      pointsOf("Winter", "T"),
      pointsOf("Summer", "S"),
      { name: "Equation 35", colour: 6, x: meanSpeeds, y: meanSpeeds.map((v) => fromMeanSpeed(v)) },
      {
        name: "Refitted",
        kind: "dashed",
        colour: 2,
        x: meanSpeeds,
        y: meanSpeeds.map((v) => powerLaw.predict(v)),
      },
    ],
  }),
);
paper.compareQuoted("figure-4", { "Q at 5 m/s": fromMeanSpeed(5) }, fromGraph);

// %% [markdown]
// Table 13 lists each row's mean speed, $Q_t$ from the printed constants, and the deviation $\Delta = Q - Q_t$. Table 17
// does the same for the later years of three stations, to which we come below.

// %%
const deviations = ({ Q, Qt, Δ }: DataRow) => ({ Δ: Q - Qt, "Δ %": (100 * Δ) / Qt });
const meanDeviation = meanSize(column(table13, "Δ %"));

// %% tags=["check"]
const table17 = paper.rows("table-17");
const fromRoundedInputs: ToleranceRule = {
  description: "rounding to three digits, plus what the rounding of v, a and m allows",
  allowed: (cell) => threeDigits.allowed(cell) + tolerance.inputRounding.allowed({ ...cell, unit: 0 }),
};
const deviationRow = (row: DataRow) => ({
  station: row.station,
  season: row.season,
  Qt: withinRounding(fromMeanSpeed, [
    [row.v, 0.005],
    [4120, 5],
    [2.41, 0.005],
  ]),
  ...deviations(row),
});
const deviationRules = {
  v: lastDigit,
  Q: threeDigits,
  Qt: fromRoundedInputs,
  Δ: tolerance.exact,
  "Δ %": lastDigit,
};
paper.compare(
  "table-13",
  table13.map((row) => ({
    ...deviationRow(row),
    v: tableOf(row.station, row.season).mean,
    Q: printed("table-12", row.station, row.season).Q,
  })),
  deviationRules,
  methodIn("v", "Qt"),
);
paper.compare("table-17", table17.map(deviationRow), deviationRules, methodIn("Qt"));
const lawPairs = [...table13, ...table17].map(({ v, Qt }) => [fromMeanSpeed(v), Qt]);
show(
  `If the printed constants are taken as exact, only ${agreeing(lawPairs, (print) => 0.005 * print)} values of $Q_t$ lie within 0.5 %.`,
);

// %% [markdown]
// Kärsna speaks of a "mean deviation" here and after tables 2 and 3, and defines it in neither place. No one meaning gives
// all three numbers. We took for each the meaning that fits, so they do not count as checks.

// %% tags=["check"]
paper.compareQuoted("text-mean-deviation", { "mean deviation (%)": meanDeviation }, tolerance.printedDigits, {
  circular: () => true,
});
const bothMeanings = (of: string, print: number, values: number[]) => ({
  of,
  printed: print,
  "mean size": meanSize(values),
  "root mean square": Math.sqrt(mean(values.map((value) => value ** 2))),
});
const aboutMean = (values: number[]) => values.map((value) => value - mean(values));
show(
  [
    bothMeanings(
      "L between years",
      paper.quoted("text-lexis-spread", "spread between years"),
      aboutMean(yearlyL),
    ),
    bothMeanings(
      "L between months",
      paper.quoted("text-lexis-spread", "spread between months"),
      aboutMean(monthlyL),
    ),
    bothMeanings(
      "Q from Qt (%)",
      paper.quoted("text-mean-deviation", "mean deviation (%)"),
      column(table13, "Δ %"),
    ),
  ],
  { caption: "Two meanings of the mean deviation", decimals: 3 },
);

// %% [markdown]
// He offers equation 35 for stations that he did not study. A fair test of that leaves each station out of the fit in
// turn, and predicts it from the others. The fit is ours, so it decides nothing.

// %%
const missedWhenLeftOut = unstarred.map(({ station, v, Q }) => {
  const others = unstarred.filter((row) => row.station !== station);
  return percentOff(Q, fitPower(others, "logarithmic").predict(v));
});

// %% tags=["check"]
const misses = unstarred.map(({ station, season }) =>
  percentOff(energyOf(station, season), fromMeanSpeed(tableOf(station, season).mean)),
);
const curveGap = Math.max(
  ...unstarred.map(({ v }) => Math.abs(percentOff(powerLaw.predict(v), fromMeanSpeed(v)))),
);
const isWithinHis20 = (miss: number) => miss <= wording.about(20)[1];
paper.judge("mean-speed", [
  {
    holds: isWithinHis20(meanSize(misses)),
    because: `From the counts, the equation misses the ${misses.length} half-years by ${meanSize(misses).toFixed(1)} % on average.`,
  },
  {
    because: `The worst half-year is missed by ${round(Math.max(...misses.map(Math.abs)))} %, though he claims only the average.`,
  },
  {
    suggests: isWithinHis20(meanSize(missedWhenLeftOut)),
    because: `A station left out of the fit is missed by ${meanSize(missedWhenLeftOut).toFixed(1)} % on average.`,
  },
  {
    because: `Our fit of Q = a·vᵐ gives a = ${round(powerLaw.a)} and m = ${powerLaw.b.toFixed(2)}, where he has ${paper.quoted("eq-35", "a")} and ${paper.quoted("eq-35", "m")}, though its curve is within ${curveGap.toFixed(1)} % of his.`,
  },
]);

// %% [markdown]
// Tartu lies furthest below the curve, and Kärsna explains why: its hourly means hide the gusts that a one-minute reading
// catches. Two readings of 5 m/s hold less than one of 3 and one of 7.

// %%
const gusts = { steady: cubeEnergy([5, 5]).energy, gusty: cubeEnergy([3, 7]).energy };

// %% tags=["check"]
paper.compareQuoted("text-gust-example", gusts, tolerance.exact);

// %% [markdown]
// ## How sure is a ten-year mean?
//
// From the deviations $\Delta$ of $n$ single years,
//
// $$\sigma = \sqrt{\frac{\sum\Delta^2}{n}}, \qquad \sigma(Q) = \frac{\sigma}{\sqrt n}.$$
//
// Table 14 prints the ten winters of two stations.

// %%
const winters = paper.rows("table-14").slice(0, 10);
const [kuusiku, narva] = [column(winters, "Kuusiku Q"), column(winters, "Narva-Jõesuu Q")];
const scatter = (years: number[]) => standardDeviation(years, { population: true }); // divides by n

// %% tags=["check"]
const [printedMean, printedScatter] = paper.rows("table-14").slice(10);
const atBoth = (year: string, quantity: string, value: (name: string) => number) => ({
  year,
  ...Object.fromEntries(
    ["Kuusiku", "Narva-Jõesuu"].map((station) => [`${station} ${quantity}`, value(`${station} Q`)]),
  ),
});
paper.compare(
  "table-14",
  [
    ...winters.map((row) => atBoth(row.year, "Δ", (name) => row[name] - printedMean[name])),
    atBoth("mean", "Q", (name) => mean(column(winters, name))),
    atBoth("σ", "Q", (name) => scatter(column(winters, name))),
    atBoth("σ(Q)", "Q", (name) => printedScatter[name] / Math.sqrt(winters.length)),
  ],
  twoSteps,
  methodIn("σ", "σ(Q)"),
);
const narvaWithout = (...years: string[]) =>
  mean(narva.filter((_, index) => !years.includes(winters[index].year)));
paper.compareQuoted(
  "text-table-14",
  {
    "mean without 1926": narvaWithout("1926"),
    "mean without 1926 and 1932": narvaWithout("1926", "1932"),
    correlation: correlation(kuusiku, narva),
  },
  {
    "mean without 1926": threeDigits,
    "mean without 1926 and 1932": threeDigits,
    correlation: tolerance.absolute(0.1, "the text says only that it is zero"),
  },
);

// %% [markdown]
// Tables 15 and 16 give $\sigma(Q)$ for nine stations without the single years, so only their percentages can be checked.
// The method itself runs on the record, scaled to a mean of ten years like his.

// %%
const calendarYears = [...new Set(recordMonths.map(({ key }) => Math.floor(key / 100)))];
const monthsIn = (year: number) =>
  recordMonths
    .filter(({ key }) => Math.floor(key / 100) === year)
    .map(({ key, values }) => ({ month: key % 100, wind: values }));
const seasonErrors = seasons.flatMap((season) => {
  const complete = calendarYears
    .map((year) => inSeason(monthsIn(year), season))
    .filter((months) => months.length === 6);
  const Q = complete.map((months) => energyOver(months, season));
  if (Q.length < 3 || sum(Q) === 0) return [];
  return { season, years: Q.length, Q: mean(Q), "σ(Q) %": (100 * scatter(Q)) / Math.sqrt(10) / mean(Q) };
});

// %% tags=["check"]
const showSeasonErrors = () => {
  paper.standIn("table-15", seasonErrors, record, { caption: "The error of a ten-year Q" });
  const asTartu = seasonErrors.map((row) => ({
    station: "Tartu",
    season: row.season,
    "σ(Q) %": row["σ(Q) %"],
  }));
  if (isMeasured) paper.replicate("table-15", asTartu, scatterRule(), record, { part: "Tartu's rows" });
};
paper.attempt("table-15", showSeasonErrors, {
  "three whole winters or summers": seasonErrors.length > 0,
  "several speeds a day": !isSparse,
});
for (const table of ["table-15", "table-16"]) {
  paper.showTable(table);
  const percents = paper
    .rows(table)
    .map((row) => ({ station: row.station, season: row.season, "σ(Q) %": (100 * row["σ(Q)"]) / row.Q }));
  paper.compare(`${table}-percent`, percents, lastDigit, { table });
}

// %% [markdown]
// Sõrve, Tahkuna and Vaindlo reported no wind above 10 m/s in their early years, which is not credible by the sea. Table 16
// keeps only their later years. From the two tables we can work back to the early years' $Q$, and to the least error that
// all the years can have, which is reached if the early ones were all alike. Tahkuna's summer falls far below that.

// %%
const laterYears = { Sõrve: 6, Tahkuna: 5, Vaindlo: 6 };
const early = paper.rows("table-16").map(({ station, season, ...later }) => {
  const all = printed("table-15", station, season);
  const [n, k] = [yearsOf(station), laterYears[station]];
  const Q = (n * all.Q - k * later.Q) / (n - k);
  const least = Math.sqrt((k * later["σ(Q)"]) ** 2 + ((k * n) / (n - k)) * (later.Q - all.Q) ** 2) / n;
  return { station, season, "early Q": Q, "later Q": later.Q, "σ(Q)": all["σ(Q)"], "least possible": least };
});
show(early, { caption: "The early years, and the error of table 15", decimals: 0 });

// %% tags=["check"]
const table15 = paper.rows("table-15");
const meanError = errorOfMean(column(table15, "σ(Q) %"), { population: true });
const laterErrors = table15.map((row) => (printed("table-16", row.station, row.season) ?? row)["σ(Q) %"]);
paper.compareQuoted(
  "text-mean-error",
  {
    "mean error (%)": meanError.mean,
    "its own error (%)": meanError.standardError,
    "mean error with table 16 (%)": mean(laterErrors),
  },
  tolerance.printedDigits,
  methodIn("its own error (%)"),
);
const inlandMean = mean(inland.map((station) => yearEnergy(station)));
const yearsIn = (name: string) =>
  Object.keys(laterYears).map((station) =>
    sum(
      column(
        early.filter((row) => row.station === station),
        name,
      ),
    ),
  );
paper.judge("doubtful-years", [
  {
    holds: Math.max(...yearsIn("early Q")) < inlandMean,
    because:
      `Their early years come to at most ${thousands(Math.max(...yearsIn("early Q")))} units a year, less than the interior's ` +
      `${thousands(inlandMean)}; their later years to at least ${thousands(Math.min(...yearsIn("later Q")))}.`,
  },
]);
const twoErrorsOfQ = [kuusiku, narva].map((Q) => 100 * errorOfMean(Q, { population: true }).relativeError);
paper.judge("ten-year-error", [
  {
    because: `His printed errors average ${mean(laterErrors).toFixed(1)} % and run from ${span(laterErrors, 0)} %, but that is the claim itself: the single years behind them are printed for only 2 of the ${laterErrors.length} half-years.`,
  },
  {
    because: `Those two give ${twoErrorsOfQ.map((error) => error.toFixed(1)).join(" and ")} %, close to what he prints for them.`,
  },
]);

// %% [markdown]
// ## The result: smoothed energy
//
// A sum of cubes is more easily spoilt by a poor observer than a mean is. So Kärsna moves each $Q$ a third of the way
// towards $Q_t$, and Tartu's two thirds:
//
// $$Q_r = \frac{2Q + Q_t}{3}, \qquad Q_r^{\text{Tartu}} = \frac{Q + 2Q_t}{3}.$$
//
// The three doubtful stations enter with their later years.

// %%
const smooth = ({ station, Q, Qt }: DataRow) => (station === "Tartu" ? (Q + 2 * Qt) / 3 : (2 * Q + Qt) / 3);
const smoothed = unstarred.map(({ station, season }) => {
  const row = printed("table-17", station, season) ?? printed("table-13", station, season);
  return { station, season, Qr: smooth(row) };
});
const smoothedYear = (name: string) => sum(smoothed.map(({ station, Qr }) => (station === name ? Qr : 0)));

// %% tags=["check"]
paper.compare("table-18", smoothed, oneStep, { part: "half-years" });
const yearSums = stations.map(({ station }) => {
  const halves = seasons.map((season) => printed("table-18", station, season));
  const names = ["Qr", ...cutIns.map((cutIn) => `Qr(${cutIn})`)];
  return {
    station,
    season: "A",
    ...Object.fromEntries(names.map((name) => [name, sum(column(halves, name))])),
  };
});
paper.compare("table-18", yearSums, tolerance.exact, { part: "years", check: "arithmetic" });

// %% tags=["figure"]
paper.redraw(
  "figure-5",
  energyMap("Figure 5. The year's smoothed energy, in thousands of m³/s³", smoothedYear),
);
paper.compareQuoted("figure-5", { Tallinn: smoothedYear("Tallinn"), Võru: smoothedYear("Võru") }, oneStep);

// %% [markdown]
// Does the picture depend on the smoothing? Take the mean of each of his regions both ways.

// %%
const apart = { Pakri: "Pakri", Vasknarva: "Lake Peipus" };
const places = stations.map(({ station }) => ({
  region: apart[station] ?? (inland.includes(station) ? "interior" : "coast"),
  counted: yearEnergy(station),
  smoothed: smoothedYear(station),
}));
show(new DataFrame(places).groupby(["region"]).mean(), { caption: "The year's energy (m³/s³)", decimals: 0 });

// %% [markdown]
// He sorts the smoothed energies into classes, and allows them the 10 % error of a ten-year mean. How far does each station lie
// outside its class, to the nearest per cent? Tartu is left out, since he places it only after an estimated correction for its tall mast.

// %%
const energyClasses = [
  {
    name: "outer coast",
    from: 400_000,
    to: 500_000,
    members: ["Narva-Jõesuu", "Sõrve", "Tahkuna", "Tallinn", "Vaindlo", "Vilsandi"],
  },
  { name: "inner coast", from: 300_000, to: 300_000, members: ["Pärnu"] },
  { name: "interior", from: 90_000, to: 120_000, members: inland.filter((station) => station !== "Tartu") },
];
const outside = (Q: number, from: number, to: number) =>
  round(percentOff(Q, Math.min(Math.max(Q, from), to)));

// %% tags=["check"]
const classed = energyClasses.flatMap(({ name, from, to, members }) =>
  members.map((station) => ({
    class: name,
    station,
    Qr: smoothedYear(station),
    "outside by (%)": outside(smoothedYear(station), from, to),
  })),
);
show(classed, { caption: "The stations against his classes", decimals: 0 });
const beyond = (limit: number, rows = classed) =>
  rows.filter((row) => Math.abs(row["outside by (%)"]) > limit);
const inRegion = (region: string, name: string) =>
  column(
    places.filter((place) => place.region === region),
    name,
  );
const [coast, interior, pakri] = ["coast", "interior", "Pakri"].map((region) =>
  mean(inRegion(region, "counted")),
);
const leastLead = (name: string) =>
  Math.min(...inRegion("coast", name)) / Math.max(...inRegion("interior", name));
// He puts all the errors of a station's Q at 15 % or more.
const allErrors = 15;
paper.judge("coast", [
  ...energyClasses.map(({ name, from, to }) => {
    const rows = classed.filter((row) => row.class === name);
    const strayed = beyond(10, rows).map(({ station, Qr }) => `${station} has ${thousands(Qr)}`);
    const range = from === to ? thousands(from) : `${thousands(from)} to ${thousands(to)}`;
    return {
      holds: wording.mostly(rows.map((row) => !beyond(10).includes(row))),
      because: `${[`Stations of the ${name} within his 10 % of ${range}: ${rows.length - strayed.length} of ${rows.length}`, ...strayed].join("; ")}.`,
    };
  }),
  {
    because: `Of these ${classed.length} stations, ${classed.length - beyond(0).length} fit with no allowance, and ${classed.length - beyond(allErrors).length} within the ${allErrors} % of all his errors. He notes himself that Tahkuna is low.`,
  },
  {
    holds: wording.isAbout(pakri, 1_000_000),
    because: `Pakri has ${thousands(pakri)}, or ${thousands(yearEnergy("Pakri*"))} if its observer read 1 m/s too high.`,
  },
]);
paper.judge("coast-and-interior", [
  {
    holds: coast / interior >= wording.muchFactor,
    because: `From the counts, the coast averages ${thousands(coast)}, which is ${(coast / interior).toFixed(1)} times the interior's ${thousands(interior)}. Single coastal stations run from ${thousands(Math.min(...inRegion("coast", "counted")))} to ${thousands(Math.max(...inRegion("coast", "counted")))}. Nothing is corrected for a station's height or shelter.`,
  },
  {
    because: `Even the poorest coastal station has ${leastLead("counted").toFixed(1)} times the energy of the best inland one, or ${leastLead("smoothed").toFixed(1)} after smoothing.`,
  },
]);

// %% [markdown]
// ### With a cut-in
//
// Across the stations, $Q(v_0)$ rises with $Q$. Kärsna drew a curve for each cut-in and read the rest of table 18 from it.
// Our copy lacks his curves, so we fit our own to table 12, and count these comparisons apart.

// %%
const table12 = paper.rows("table-12").filter((row) => row.season !== "A" && !(row.station in shifts));
const whole = column(table12, "Q");
const usable = cutIns.map((cutIn) => column(table12, `Q(${cutIn})`));
const curves = usable.map((values) => fitUsableEnergy(whole, values));

// %% tags=["figure"]
const wholeRange = sequence(30_000, 710_000, 5000);
paper.redraw(
  "figure-6",
  chart({
    title: "Figure 6. A calm site loses most to the cut-in",
    alt: "Usable against whole energy for three cut-in speeds, on logarithmic axes. The curves part at calm sites.",
    x: { label: "Q (m³/s³)", log: true },
    y: { label: "Q(v₀) (m³/s³)", log: true },
    series: cutIns.flatMap((cutIn, colour): ChartSeries[] => [
      {
        name: `v₀ = ${cutIn} m/s`,
        kind: "points",
        colour,
        x: whole,
        y: usable[colour],
        labels: table12.map((row) => `${row.station} ${row.season}`),
      },
      {
        name: "Fitted curve",
        legend: false,
        colour,
        x: wholeRange,
        y: wholeRange.map((Q) => curves[colour].predict(Q)),
      },
    ]),
  }),
);

// %% tags=["check"]
paper.compareQuoted("text-correlation", { "r of Q and Q(3.5)": correlation(whole, usable[0]) }, lastDigit);

const wholeWhere = (value: number) =>
  interpolate(
    wholeRange.map((Q) => curves[1].predict(Q)),
    wholeRange,
    value,
  );
paper.compareQuoted(
  "figure-6",
  { "Q where Q(5.5) is 400 000": wholeWhere(400_000), "Q where Q(5.5) is 200 000": wholeWhere(200_000) },
  fromGraph,
);
const readOff = paper
  .rows("table-18")
  .filter((row) => row.season !== "A")
  .map(({ station, season, Qr }) => ({
    station,
    season,
    ...Object.fromEntries(cutIns.map((cutIn, index) => [`Qr(${cutIn})`, curves[index].predict(Qr)])),
  }));
paper.compare("table-18-cut-in", readOff, fromGraph, { table: "table-18" });

// %% [markdown]
// He claims a very high correlation, which loosens a little as the cut-in rises. But the windy
// sites set a correlation, and the points at the lower left scatter widely. So we also ask whether the curves typically miss by less
// than his errors of 15 %, and look for the worst pair in which more $Q$ goes with less $Q(v_0)$. Both leave out Tartu's doubtful row,
// and neither decides: the curves are ours.

// %%
const plates = table12.filter((row) => row.station !== "Tartu");
const pairs = plates.flatMap((more) =>
  plates.filter((less) => less.Q < more.Q).map((less) => ({ more, less })),
);
const worstPair = (name: string) =>
  pairs
    .map(({ more, less }) => ({ more, less, shortfall: -percentOff(more[name], less[name]) }))
    .sort((a, b) => b.shortfall - a.shortfall)[0];

// %% tags=["check"]
const nameOf = ({ station, season }: DataRow) => `${station}'s ${season === "T" ? "winter" : "summer"}`;
const correlations = usable.map((values) => correlation(whole, values));
const [worstOfAll] = cutIns
  .map((cutIn) => ({ cutIn, ...worstPair(`Q(${cutIn})`) }))
  .sort((a, b) => b.shortfall - a.shortfall);
paper.judge("cut-in", [
  {
    holds: correlations.every(
      (r, index) => r >= wording.closeCorrelation && (index === 0 || r < correlations[index - 1]),
    ),
    because: `From the lowest cut-in to the highest, the correlations in table 12 are ${correlations.map((r) => r.toFixed(4)).join(", ")}.`,
  },
  ...cutIns.map((cutIn, index) => {
    const sizes = plates.map((row) => Math.abs(percentOff(row[`Q(${cutIn})`], curves[index].predict(row.Q))));
    return {
      suggests: Math.max(mean(sizes), median(sizes)) <= allErrors,
      because: `At ${cutIn} m/s a half-year lies off our curve by a mean of ${mean(sizes).toFixed(1)} % and a median of ${median(sizes).toFixed(1)} %; his errors are ${allErrors} %.`,
    };
  }),
  {
    because:
      `In the worst of ${pairs.length} pairs, ${nameOf(worstOfAll.more)} has more Q than ${nameOf(worstOfAll.less)}, ` +
      `yet ${round(worstOfAll.shortfall)} % less above ${worstOfAll.cutIn} m/s.`,
  },
]);

// %% [markdown]
// For any other cut-in, draw a straight line through the nearest two columns of table 18. Figure 7 shows that this is fair,
// since the true curve bends little. It is made from the raw counts, so it lies above the smoothed values.

// %%
const smoothedAt = (station: string, season: string, cutIn: number) => {
  const row = printed("table-18", station, season);
  const tabled = cutIns.map((speed) => row[`Qr(${speed})`]);
  return interpolate(cutIns, tabled, cutIn, { extrapolate: true });
};

// %% tags=["figure"]
paper.compareQuoted(
  "text-interpolation",
  { "Q(4.2)": smoothedAt("Narva-Jõesuu", "T", 4.2), "Q(8.3)": smoothedAt("Narva-Jõesuu", "T", 8.3) },
  threeDigits,
);

const anyCutIn = sequence(0, 12, 0.1);
const nearTable = sequence(3.5, 10, 0.5);
paper.redraw(
  "figure-7",
  chart({
    title: "Figure 7. Winter energy at Narva-Jõesuu, by cut-in speed",
    alt: "A curve that falls slowly at first, and then almost in a straight line.",
    x: "Cut-in speed v₀ (m/s)",
    y: { label: "Q(v₀) (m³/s³)", range: [0, 280_000] },
    series: [
      {
        name: "From the counts",
        x: anyCutIn,
        y: anyCutIn.map((cutIn) => energyOf("Narva-Jõesuu", "T", cutIn)),
      },
      {
        name: "Lines through table 18",
        kind: "dashed",
        x: nearTable,
        y: nearTable.map((cutIn) => smoothedAt("Narva-Jõesuu", "T", cutIn)),
      },
    ],
  }),
);
paper.compareQuoted(
  "figure-7",
  { "Q(4.2)": energyOf("Narva-Jõesuu", "T", 4.2), "Q(8.3)": energyOf("Narva-Jõesuu", "T", 8.3) },
  fromGraph,
);

// %% [markdown]
// ## How often does the motor run?
//
// Table 19 is table 10 in per cent, and table 20 gives the share of time above each speed. We take both from the counts.
// Kärsna seems to have subtracted his rounded percentages from 100, so each class on the way can add 0.05 of rounding.

// %%
const shareAbove = (station: string, season: string, speed: number) =>
  percentAtOrAbove(tableOf(station, season), speed);

// %% tags=["check"]
const repairedCells = ["Jõgeva S 0", "Jõgeva S 1", "Jäneda T 1", "Jäneda S 0"];
const table19 = table10.map(({ station, season }) => ({
  station,
  season,
  ...Object.fromEntries(tableOf(station, season).percent.map((share, index) => [classes[index], share])),
}));
paper.compare("table-19", table19, lastDigit, {
  dashMeans: 0,
  circular: (row, name) => repairedCells.includes(`${row} ${name}`),
});

const [fromCounts, fromTable19]: number[][][] = [[], []];
for (const table of ["table-20", "table-20-tartu"]) {
  const rows = paper.rows(table).map(({ station, season, ...print }) => {
    const edges = classesAt(station).edges.slice(1, 1 + Object.keys(print).length);
    const percents = countsOf(printed("table-19", station, season));
    const shares = edges.map((edge, index) => {
      const share = shareAbove(station, season, edge);
      fromCounts.push([share, print[edge] || 0]);
      fromTable19.push([100 - sum(percents.slice(0, index + 1)), print[edge] || 0]);
      return [edge, withError(share, 0.05 * (index + 1))];
    });
    return { station, season, ...Object.fromEntries(shares) };
  });
  const part = table === "table-20" ? undefined : "Tartu";
  paper.compare("table-20", rows, tolerance.inputRounding, { table, part, dashMeans: 0 });
}
show(
  `That rule is generous in the thin tail. Of two stricter ones, the counts round to ${agreeing(fromCounts, () => 0.05)} ` +
    `printed numbers, and the running sums of the printed table 19 give ${agreeing(fromTable19, () => 0)} exactly.`,
);

// %% [markdown]
// ## Kilowatt-hours
//
// The paper closes with the small motor that starts at 4.5 m/s and gives 100 W at 8 m/s. Its work is $\mu$ times
// $Q(4.5)$ from table 18.

// %%
const kilowattHours = (station: string, season: string) => μ * smoothedAt(station, season, 4.5);

// %% tags=["check"]
const [yields, runningTime] = [{}, {}];
for (const station of ["Pärnu", "Tallinn", "Kuusiku"]) {
  for (const season of seasons) {
    yields[`${station} ${season} Q(4.5)`] = smoothedAt(station, season, 4.5);
    runningTime[`${station} ${season}`] = withError(shareAbove(station, season, 4.5), 5 * 0.05);
  }
  for (const season of [...seasons, "A"]) yields[`${station} ${season} kWh`] = kilowattHours(station, season);
}
paper.compareQuoted("text-kwh-factor", { μ }, tolerance.printedDigits);
paper.compareQuoted("text-kwh", yields, lastDigit, {
  check: (row) => (/[TS] kWh/.test(row) ? "method" : "arithmetic"),
});
paper.compareQuoted("text-running-time", runningTime, tolerance.inputRounding);

// %% [markdown]
// By table 18's smoothed values, it would make ten times as much in Tallinn as in Kuusiku, 50 km inland. Here is the motor
// of the settings, straight from the unsmoothed counts, and on your record. Like his, it has no upper limit, so it flatters a stormy site.

// %%
const work = (energyAbove: (cutIn: number) => number) =>
  kilowattHoursPerCube(ownMotor) * energyAbove(ownMotor.cutIn);
const workAt = (station: string, season: string) => work((cutIn) => energyOf(station, season, cutIn));
const ownWork = samples
  .filter(({ from }) => from === "all values")
  .map(({ season, months }) => [season, work((cutIn) => energyOver(months, season, cutIn))]);

// %% tags=["check"]
const workRow = (place: string, { T, S, A = T + S }: DataRow) => ({
  place,
  winter: T,
  summer: S,
  year: Number.isNaN(A) ? undefined : A,
});
const workRows = ["Pakri", "Tallinn", "Pärnu", "Kuusiku", "Tartu"].map((station) =>
  workRow(station, { T: workAt(station, "T"), S: workAt(station, "S") }),
);
if (ownWork.length > 0)
  workRows.push(workRow(isMeasured ? "Your record" : "Your simulated record", Object.fromEntries(ownWork)));
show(workRows, {
  caption: `kWh from ${ownMotor.watts} W at ${ownMotor.speed} m/s, with a cut-in of ${ownMotor.cutIn} m/s`,
  decimals: 0,
});
show(
  `From the counts, Tallinn gives ${(workRows[1].year / workRows[3].year).toFixed(1)} times as much as Kuusiku.`,
);

// %% [markdown]
// A real motor does not follow the cube, so the last table takes any power curve: the hours in each class times the power
// there. His example is Pärnu's winter.

// %%
const watts = Object.fromEntries(paper.rows("table-21").map(({ v, W }) => [v, W]));
const hoursIn = tableOf("Pärnu", "T").counts.map((count) => (8 * count) / yearsOf("Pärnu"));
const running = classes.map((v, index) => ({ v, t: hoursIn[index] })).filter(({ v }) => v > 3.5);
const workIn = (v: number, hours: number) => (watts[v] * hours) / 1000;
const wintersWork = sum(running.map(({ v, t }) => workIn(v, t)));

// %% tags=["check"]
paper.compare(
  "table-21",
  // He rounds to whole hours before he multiplies.
  running.map(({ v, t }) => ({ v, t, q: withinRounding((hours) => workIn(v, hours), [[t, 0.5]]) })),
  { t: lastDigit, q: tolerance.inputRounding },
);
paper.compareQuoted("table-21", { "total kWh": wintersWork }, oneStep, { check: "arithmetic" });

// %% [markdown]
// ## What differs, and why
//
// The causes are model-labelled.

// %%
paper.showDifferences();

// %% [markdown]
// ## Verdict

// %% tags=["check"]
const tartuExcess = Math.max(...tartuTrials.map((row) => row.printed / row["whole classes"]));
const slips = [
  ["Jõgeva", "T"],
  ["Vilsandi", "T"],
  ["Vasknarva", "S"],
].map(([station, season]) => {
  const Qr = smooth({
    station,
    Q: energyOf(station, season),
    Qt: fromMeanSpeed(tableOf(station, season).mean),
  });
  return Math.abs(percentOff(printed("table-18", station, season).Qr, Qr));
});
show(`The paper's picture of Estonia stands, and most differences are small slips of hand arithmetic. Five things matter to
someone who uses it:

- **Table 18's columns for a high cut-in** are rough at calm sites. Take $Q(v_0)$ there from the counts.
- **Tartu's $Q(v_0)$ in table 12** is up to ${tartuExcess.toFixed(1)} times what its counts give.
- **Table 18** carries slips of ${span(slips, 1)} % at Jõgeva and Vilsandi in winter and Vasknarva in summer, against the
  author's own error of 10 %.
- **Equation 35** cannot be refitted exactly, though our curve is within ${curveGap.toFixed(1)} % of it.
- **The closing example** should give ${wintersWork.toFixed(1)} kWh, not ${paper.quoted("table-21", "total kWh")}.`);
paper.showVerdict();

// %% [markdown]
// ## Things to try
//
// - Set `readingHours` to `[12, 13, 14]`. Do three readings at midday pass the Lexis test?
// - Set `observers` to `["Pakri", "Vilsandi"]`. Which speeds did each observer favour?
// - Lower the `cutIn` of `ownMotor` to 2.5. How much of Tallinn's lead over Kuusiku is left?
// - Modern turbines stop in a storm. Add a cell with
//   `show(cubeEnergy(tableOf("Pakri", "T"), { cutOut: 15.5, years: 10 }).energy / energyOf("Pakri", "T"))`.
//   What share of Pakri's winter energy is left?
//
// ## Getting real wind
//
// The nearest public record is today's wind at Tartu, from the weather station of the University of Tartu's Institute of
// Physics. Three years are enough for every step, and ten match the paper.
//
// ```sh
// npx tuul download tartu --from 2015-01-01 --to 2024-12-31 --out tartu.csv
// npx tuul reproduce karsna-1940 --record tartu.csv
// ```
//
// It can replicate the paper's results, or fail to, but it is not the paper's record:
//
// - It is some ninety years later, and as far as we know comes from a roof about 26 m up. Kärsna's anemometer stood
//   33 m above the ground. A different $Q$ may tell more about the two sites than about the climate.
// - It has a value every 5 minutes, which the notebook averages to hours. Whether those values are scalar or vector means
//   is not known.
// - The download is stamped in UTC, and `hoursAheadOfUtc` moves it to Estonia's winter time. The paper says only that its
//   readings followed local time.
// - Wind has been seen in the archive from November 2013, and it has outages. We found no licence, so ask the institute
//   before you pass the data on.
//
// ## Versions

// %%
paper.showVersions();
