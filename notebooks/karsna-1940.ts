// %% [markdown]
// # Kärsna (1940): where is Estonia's wind energy?
//
// In 1940 Aarne Kärsna set out to find how much work a wind motor would do in each part of Estonia. He had ten
// years of readings from 16 stations, taken three times a day, mostly by watching a swinging plate. He first showed that
// three readings a day are enough, then summed the cubes of the speeds. The open coast turned out to have three to five
// times the energy of the interior, and the Pakri peninsula ten times.
//
// He printed his counts, so nearly everything can be worked again. This notebook does that, and sets each result beside
// the printed one.
//
// > Kärsna, A. (1940). *Tuule-energia jaotusest Eestis* [Distribution of wind power in Estonia]. Loodusvarade Instituudi
// > avaldised 7. Tallinn. The observations are those of the University of Tartu's station network, 1926–1935. The tables
// > come from a scanned text; the original figures are lost.
//
// ## Settings
//
// A few tables need Tartu's hourly record, which was never published. They run on a simulation unless you name a file of
// your own, with a speed every hour or oftener.

// %%
const ownFile: string = ""; // for example "my-station.csv"
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }
const readingHours = [7, 13, 21];

// %%
import {
  bladeOptimum,
  bladePower,
  chart,
  coastline,
  correlation,
  countInClasses,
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
  percentAtOrAbove,
  readWind,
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
import type { ChartSeries, WindRecord } from "tuul";
import { openPaper, show, tolerance } from "tuul/notebook";

const paper = openPaper("karsna-1940", { edition: 2 });
const printed = (table: string, station: string, season: string) =>
  paper.rows(table).find((row) => row.station === station && row.season === season);

// %% [markdown]
// Kärsna worked by hand, to three significant digits. That gives the rules for comparing. Each step starts from the
// printed numbers of the step before, so that one slip is found once.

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
// $$W = \mu\, v_1 \cot\alpha\,(v - v_1\cot\alpha)^2 .$$
//
// A blade held still does no work, and nor does one that runs free. Kärsna finds the best load where the blade retreats
// at $v/3$, with $W_{\max} = \tfrac{4}{27}\mu v^3$ at any angle. We check his calculus by trying every load.

// %%
const blade = { windSpeed: 9, angle: 70 };
const trials = sequence(0, 25, 0.001).map((bladeSpeed) => ({
  bladeSpeed,
  power: bladePower({ ...blade, bladeSpeed }),
}));
const bestTrial = trials.reduce((best, trial) => (trial.power > best.power ? trial : best));
const optimum = bladeOptimum(blade);
paper.compareFormula(
  "eq-1-to-20",
  [
    { row: "best blade speed (eq 16)", printed: optimum.bladeSpeed, computed: bestTrial.bladeSpeed },
    { row: "greatest power (eq 18)", printed: optimum.power, computed: bestTrial.power },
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
// As a check, take one day's three readings, and add up the same motor's power curve hour by hour.

// %%
const rating = { watts: 100, speed: 8, cutIn: 4.5 };
const oneDay = [3, 6, 10];
const cubicSpeeds = sequence(4.5, 12, 0.5);
const cubicMotor = createPowerCurve({
  speeds: cubicSpeeds,
  power: cubicSpeeds.map((v) => (0.1 * (v ** 3 - 4.5 ** 3)) / (8 ** 3 - 4.5 ** 3)),
});
paper.compareFormula(
  "eq-21-to-27b",
  [
    {
      row: "kWh in the day",
      printed: kilowattHoursPerCube(rating) * cubeEnergy(oneDay, { cutIn: 4.5 }).energy,
      computed: energyFromClasses(cubicMotor, { speeds: oneDay, hours: [8, 8, 8] }).energy,
    },
  ],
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
const lexis = lexisFactor(example.column("m3"), example.column("m24"));
paper.compare(
  "table-1",
  paper.rows("table-1").map(({ month, m3, m24 }, index) => ({
    month,
    Δ: m3 - m24,
    "Δ²": (m3 - m24) ** 2,
    "Δ²/m24": lexis.terms[index],
  })),
  { Δ: tolerance.exact, "Δ²": tolerance.exact, "Δ²/m24": tolerance.printedDigits },
);
paper.compareQuoted("eq-29", { "sum of Δ²/m24": lexis.chiSquare, L: lexis.factor }, lastDigit);
paper.compareFormula(
  "eq-28",
  [{ row: "L of table 1", printed: Math.sqrt(lexis.chiSquare), computed: lexis.factor }],
  tolerance.exact,
);

// %% [markdown]
// For all ten years he prints only the sum and the number of cells, and then $L$ by year and by month. What he calls the
// mean deviation of those values works out as a standard deviation.

// %%
const cells = paper.quoted("eq-30", "n");
const overallL = Math.sqrt(paper.quoted("eq-30", "sum of Δ²/m24") / cells);
paper.compareQuoted("eq-30", { L: overallL, "classes in a month": cells / 120 }, tolerance.printedDigits);
paper.compareQuoted("eq-31", { "error of L": overallL / Math.sqrt(2 * cells) }, tolerance.printedDigits);

const yearlyL = paper.rows("table-2").map((row) => row.L);
const monthlyL = paper.rows("table-3").map((row) => row.L);
const isSummer = (month: number) => month >= 4 && month <= 9;
paper.compareQuoted(
  "text-lexis-spread",
  {
    "spread between years": standardDeviation(yearlyL, { population: true }),
    "spread between months": standardDeviation(monthlyL, { population: true }),
    "summer L": mean(monthlyL.filter((_, index) => isSummer(index + 1))),
    "winter L": mean(monthlyL.filter((_, index) => !isSummer(index + 1))),
  },
  tolerance.printedDigits,
);

// %% [markdown]
// ### The same test on an hourly record
//
// Tables 2, 3 and 5 cannot be checked without the hourly record. We run their method on ten **simulated** years with
// Tartu's monthly mean speeds, or on your file. A likeness to the printed values confirms nothing about the paper.

// %%
const tartuMonths = shortMonthNames.map((month) => {
  const percent = paper.rows("table-7").map((row) => row[month] || 0);
  // Table 7 stops at 11 m/s; the rest of the hours lie above.
  return frequencyTable({
    edges: [...sequence(0, 11), 13],
    counts: [...percent, round(100 - sum(percent), 1)],
  });
});
const simulated = simulateWind({
  label: "Tartu-like hours",
  seed: 1940,
  start: "1926-01-01",
  days: 3652,
  meanSpeed: tartuMonths.map((month) => month.mean),
  shape: 2.2,
  dailyCycle: 0.12,
});
let record: WindRecord = simulated;
if (ownFile) {
  const own = await readWind(ownFile, ownFileOptions);
  for (const warning of own.warnings) show(warning);
  if (own.time && typicalStep(own) <= 3_600_000) record = own;
  else show("**Your file has no hourly values, so the simulation is used.**");
}

// %%
const check = lexisCheck(record, { hours: readingHours });
paper.standIn(
  "table-2",
  check.byYear.map(({ year, factor, standardError, factorByChance }) => ({
    year,
    L: factor,
    "σ(L)": standardError,
    "L of random hours": factorByChance,
  })),
  record,
  { decimals: 2 },
);

// %%
const lexisFigure = (
  title: string,
  x: string,
  key: string,
  tables: string[],
  groups: typeof check.byMonth | typeof check.bySpeed,
) => {
  const [raw, smoothed] = tables.map((table) => paper.rows(table));
  const places = raw.map((row, index) => (key === "month" ? index + 1 : Number(row.speed)));
  const series: ChartSeries[] = [
    {
      name: "Printed",
      kind: "points",
      x: places,
      y: raw.map((row) => row.L),
      error: raw.map((row) => row["σ(L)"]),
    },
    { name: "Printed, smoothed", colour: 0, x: places, y: smoothed.map((row) => row.L) },
    {
      name: record.simulated ? "Simulated" : "Your record",
      kind: "line+points",
      colour: 1,
      x: groups.map((group) => group[key]),
      y: groups.map((group) => group.factor),
    },
  ];
  return chart({
    title,
    alt: `${title}: the printed values, mostly below 1, beside those of another record.`,
    x,
    y: "Lexis factor L",
    series,
  });
};
paper.standIn(
  "table-3",
  lexisFigure(
    "The Lexis factor by month",
    "Month (1 is January)",
    "month",
    ["table-3", "table-4"],
    check.byMonth,
  ),
  record,
);
paper.standIn(
  "table-5",
  lexisFigure(
    "The Lexis factor by speed",
    "Lower edge of the class (m/s)",
    "speed",
    ["table-5", "table-6"],
    check.bySpeed,
  ),
  record,
);
paper.explain(["table-4", "table-6"], "They are the smooth lines above. The paper gives no rule for them.");
paper.explain(
  "text-random-readings",
  `The derivation is withheld. Our guess, 3/L², gives ${(3 / overallL ** 2).toFixed(1)}.`,
);

// %% [markdown]
// With $L = 0.78$, three readings pass easily. Kärsna credits the weather's persistence for a value below 1. Part of it
// has a plainer cause, which the column "L of random hours" shows: the readings are among the hours that they are
// compared with, so even hours drawn by lot give about 0.89.
//
// ## Two seasons are enough
//
// Table 7 gives each month's speeds at Tartu. Adding them up gives the share of time at or above each speed.

// %%
paper.showTable("table-7");
const byMonth = (speed: number) =>
  shortMonthNames.map((month, index) => [month, percentAtOrAbove(tartuMonths[index], speed)]);
paper.compare(
  "table-8",
  sequence(1, 11).map((speed) => ({ speed, ...Object.fromEntries(byMonth(speed)) })),
  tolerance.exact,
  { dashMeans: 0 },
);

// %%
paper.redraw(
  "figure-2",
  chart({
    title: "Figure 2. Tartu's months fall into two bundles",
    alt: "Twelve falling curves. The six winter months lie above the six summer months.",
    x: "Speed (m/s)",
    y: "Time at or above that speed (%)",
    series: tartuMonths.map((month, index) => ({
      name: isSummer(index + 1) ? "April to September" : "October to March",
      kind: isSummer(index + 1) ? "dashed" : "line",
      colour: isSummer(index + 1) ? 1 : 0,
      legend: index === 0 || index === 3,
      labels: month.values.map(() => shortMonthNames[index]),
      x: month.edges.slice(0, -1),
      y: month.percentAtOrAbove,
    })),
  }),
);
const caption = {};
for (const [name, month] of Object.entries({ January: 1, July: 7 })) {
  for (const speed of [4, 6]) {
    const percent = percentAtOrAbove(tartuMonths[month - 1], speed);
    caption[`${name} above ${speed} m/s (%)`] = percent;
    caption[`${name} above ${speed} m/s (days)`] = (percent / 100) * daysInMonth(month);
  }
}
paper.compareQuoted("figure-2", caption, tolerance.printedDigits);

// %% [markdown]
// Is the gap between the bundles more than chance? Table 9 gives the error of a ten-year frequency, from its scatter
// between years, but withholds the working. Here is that calculation for every month and speed of the hourly record.

// %%
const hasYears = groupValues(record, "year-month").length >= 36;
if (!hasYears)
  show("**Your record is shorter than three years, so the simulation is used for errors between years.**");
const longRecord = hasYears ? record : simulated;
const recordMonths = groupValues(longRecord, "year-month");
const frequencyErrors = sequence(1, 12).flatMap((month) => {
  const years = recordMonths
    .filter(({ key }) => key % 100 === month)
    .map(({ values }) => countInClasses(values, { edges: sequence(0, 150) }));
  return years.length < 2
    ? []
    : sequence(1, 9).map((speed) =>
        errorOfMean(
          years.map((year) => percentAtOrAbove(year, speed)),
          { population: true },
        ),
      );
});
const table9 = paper.rows("table-9");
paper.standIn(
  "table-9",
  chart({
    title: "A frequency is least certain near 50 %",
    alt: "The error of a frequency against the frequency: an arch, highest near 50 %.",
    x: "Frequency (%)",
    y: "Its error (percentage points)",
    series: [
      {
        name: "Printed table 9",
        kind: "line+points",
        x: table9.map((row) => Number(row.frequency)),
        y: table9.map((row) => row.error),
      },
      {
        name: longRecord.simulated ? "Simulated" : "Your record",
        kind: "points",
        x: frequencyErrors.map((error) => error.mean),
        y: frequencyErrors.map((error) => error.standardError),
      },
    ],
  }),
  longRecord,
);

// %% [markdown]
// The bundles lie some 17 points apart at 4 m/s, far more than these errors. So the rest of the paper keeps two seasons: winter,
// **T** (October to March), and summer, **S**. Their sum is the year, **A**.
//
// ## The counts
//
// Table 10 is the base of everything. A full row must hold three readings for every day of its season, which lets us
// test the scanned text before we trust it.

// %%
const stations = paper.rows("stations");
const yearsOf = (station: string) => stations.find((row) => row.station === station.replace("*", "")).years;
const classes = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20];
const countsOf = (row: object) => classes.map((speed) => row[speed] || 0);
// Either span of years holds two leap days.
const readingsDue = ({ station, season }: Record<string, string>) =>
  3 * (season === "T" ? 182 * yearsOf(station) + 2 : 183 * yearsOf(station));

const repaired = paper.rows("table-10");
const totals = paper.rows("table-10", { asPrinted: true }).map((row, index) => ({
  station: row.station,
  season: row.season,
  due: readingsDue(row),
  "off by, as scanned": sum(countsOf(row)) - readingsDue(row),
  "off by, repaired": sum(countsOf(repaired[index])) - readingsDue(row),
}));
show(
  totals.filter((row) => row["off by, as scanned"] !== 0),
  { caption: "Rows of table 10 that do not add up" },
);

// %% [markdown]
// Three rows are short by whole thousands: the scan lost a leading 1 four times. Tables 11 and 19 show where, and the
// dataset lists these four repairs with their evidence. Võru's summer lacks 93 readings, one month's worth; that is the
// author's own total, and we leave it.

// %%
paper.showTable("table-10");
paper.showTable("stations");

// %% [markdown]
// A class stands for its heading. Tartu's anemometer has other classes, whose midpoints are 0.5, 1.5 and so on. Kärsna
// also suspected that Pakri's observer read high and Tahkuna's low, and added starred rows with every speed shifted by
// 1 m/s.

// %%
const plateClasses = { values: classes, edges: [0, ...sequence(0.5, 9.5), 11, 13, 15.5, 18.5, Infinity] };
const tartuClasses = {
  values: [...sequence(0.5, 10.5), 12, 14, 17, 20],
  edges: [...sequence(0, 11), 13, 15, 18.5, Infinity],
};
const observed = repaired.map((row) => ({
  station: row.station,
  season: row.season,
  table: frequencyTable({
    ...(row.station === "Tartu" ? tartuClasses : plateClasses),
    counts: countsOf(row),
  }),
}));
const shifts = { Pakri: -1, Tahkuna: 1 };
const starred = observed
  .filter(({ station }) => station in shifts)
  .map(({ station, season, table }) => ({
    station: `${station}*`,
    season,
    table: shiftSpeeds(table, shifts[station]),
  }));
const halfYears = [...observed, ...starred];
const tableOf = (station: string, season: string) =>
  halfYears.find((row) => row.station === station && row.season === season).table;

// %% [markdown]
// ## From counts to energy
//
// With $m$ readings in each class, $Q = \sum m v^3$ divided by the years. Kärsna works through Jäneda, first for an ideal
// motor, then with a cut-in of 3.5 m/s, and then with the motor stopped for the classes from 17 m/s up.

// %%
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
);

const worked = {};
for (const season of ["T", "S"]) {
  const table = tableOf("Jäneda", season);
  const running = cubeEnergy(table, { cutIn: 3.5 });
  worked[`${season} Q`] = cubeEnergy(table, { years: 10 }).energy;
  worked[`${season} cubes above 3.5 m/s`] = running.cubes;
  worked[`${season} readings above 3.5 m/s`] = running.readings;
  worked[`${season} lost to friction`] = running.cubes - running.energy;
  worked[`${season} Q(3.5)`] = running.energy / 10;
  worked[`${season} lost to a cut-out`] =
    worked[`${season} Q`] - cubeEnergy(table, { years: 10, cutOut: 15.5 }).energy;
}
paper.compareQuoted("text-table-11", worked, oneStep);

// %% [markdown]
// Table 12 does the same for every station and three cut-in speeds.

// %%
const cutIns = [3.5, 5.5, 7.5];
const energyOf = (station: string, season: string, cutIn = 0) =>
  cubeEnergy(tableOf(station, season), { cutIn, years: yearsOf(station) }).energy;
const energies = halfYears.map(({ station, season }) => ({
  station,
  season,
  Q: energyOf(station, season),
  ...Object.fromEntries(cutIns.map((cutIn) => [`Q(${cutIn})`, energyOf(station, season, cutIn)])),
}));
show(energies, { caption: "Energy per half-year, recomputed (m³/s³)", decimals: 0 });
paper.compare("table-12", energies, twoSteps, { part: "half-years" });

const yearRows = (table: string, columns: string[]) =>
  paper
    .rows(table)
    .filter((row) => row.season === "T")
    .map((winterRow) => {
      const summerRow = printed(table, winterRow.station, "S");
      return {
        station: winterRow.station,
        season: "A",
        ...Object.fromEntries(columns.map((column) => [column, winterRow[column] + summerRow[column]])),
      };
    });
paper.compare("table-12", yearRows("table-12", ["Q", "Q(3.5)", "Q(5.5)", "Q(7.5)"]), tolerance.exact, {
  part: "years",
});

// %% [markdown]
// Tartu stands out: its $Q$ agrees, but its $Q(v_0)$ is printed at up to twice its value. Its cut-ins fall in the middle of
// a class, where the paper says to divide the class. Does that explain it? Or was another cut-in used?

// %%
show(
  ["T", "S"].flatMap((season) =>
    cutIns.map((cutIn) => ({
      season,
      "cut-in (m/s)": cutIn,
      printed: printed("table-12", "Tartu", season)[`Q(${cutIn})`],
      "whole classes": energyOf("Tartu", season, cutIn),
      "divided classes": cubeEnergy(tableOf("Tartu", season), { cutIn, years: 10, splitClasses: true })
        .energy,
      "cut-in 1 m/s lower": energyOf("Tartu", season, cutIn - 1),
    })),
  ),
  { caption: "Tartu's Q(v₀), tried three ways" },
);

// %% [markdown]
// Dividing the class closes only a small part of the gap. The printed $Q(7.5)$ is really $Q(6.5)$ in both seasons, but
// the same shift overshoots the other columns, so we leave this unexplained. The map uses $Q$ itself and is not touched.

// %%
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
const energyMap = (title: string, yearEnergy: (station: string) => number) =>
  stationMapFigure(
    stations.map((row) => ({
      name: row.station,
      latitude: row["north °"] + row["north ′"] / 60,
      longitude: row["east °"] + row["east ′"] / 60,
      value: round(yearEnergy(row.station) / 1000),
      labelPosition: labelPlaces[row.station],
    })),
    estonia,
    {
      title,
      subtitle: "Coast from Natural Earth, without lakes: Vasknarva lies on Lake Peipus",
      alt: "A map of Estonia with a circle at each station: large on the coast, largest at Pakri, small inland.",
    },
  );
paper.redraw(
  "figure-3",
  energyMap(
    "Figure 3. The year's energy Q, in thousands of m³/s³",
    (station) => energyOf(station, "T") + energyOf(station, "S"),
  ),
);

// %% [markdown]
// ## Energy from the mean speed alone
//
// If all stations had distributions of one shape, energy would follow the cube of the mean speed. Kärsna fits
//
// $$Q_t = a\,v^m$$
//
// and gets $a = 4120$, $m = 2.41$, by least squares on the *relative* deviations. That can be read in several ways, and
// he does not say which rows he used. We try them.

// %%
const table13 = paper.rows("table-13");
const unstarred = table13.filter((row) => !row.station.endsWith("*"));
const rowSets = {
  "32 without stars": unstarred,
  "32, stars replacing": table13.filter((row) => !(row.station in shifts)),
  "all 36": table13,
  "30 without Tartu": unstarred.filter((row) => row.station !== "Tartu"),
};
const fitPower = (rows: typeof table13, residuals: Parameters<typeof fitCurve>[2]["residuals"]) =>
  fitCurve(
    rows.map((row) => row.v),
    rows.map((row) => row.Q),
    { family: "power", residuals },
  );
const variants = (["logarithmic", "relative-to-fitted", "relative-to-observed", "absolute"] as const).flatMap(
  (residuals) =>
    Object.entries(rowSets).map(([rows, chosen]) => {
      const { a, b } = fitPower(chosen, residuals);
      return {
        residuals,
        rows,
        a,
        m: b,
        "gives 4120 and 2.41": round(a, -1) === 4120 && round(b, 2) === 2.41,
      };
    }),
);
show(variants, { caption: "Sixteen ways to fit equation 35" });

// %% [markdown]
// None returns both constants. Least squares on the logarithms of the 32 plain rows gives the printed correlation, so we
// compare that one. The two constants trade off against each other, and the curves are close.

// %%
const powerLaw = fitPower(unstarred, "logarithmic");
paper.compareQuoted(
  "eq-35",
  {
    a: powerLaw.a,
    m: powerLaw.b,
    r: correlation(
      unstarred.map((row) => Math.log(row.v)),
      unstarred.map((row) => Math.log(row.Q)),
    ),
  },
  { a: threeDigits, m: tolerance.printedDigits, r: tolerance.printedDigits },
);

const fromMeanSpeed = (v: number) => paper.quoted("eq-35", "a") * v ** paper.quoted("eq-35", "m");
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
      { name: "Equation 35", colour: 6, x: meanSpeeds, y: meanSpeeds.map(fromMeanSpeed) },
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
// Table 13 lists each row's mean speed, $Q_t$ from the printed constants, and the deviation $\Delta = Q - Q_t$.

// %%
const deviations = ({ station, season, v, Q, Qt, Δ }: Record<string, number>) => ({
  station,
  season,
  Qt: fromMeanSpeed(v),
  Δ: Q - Qt,
  "Δ %": (100 * Δ) / Qt,
});
const deviationRules = { v: lastDigit, Q: threeDigits, Qt: twoSteps, Δ: tolerance.exact, "Δ %": lastDigit };
paper.compare(
  "table-13",
  table13.map((row) => ({
    ...deviations(row),
    v: tableOf(row.station, row.season).mean,
    Q: printed("table-12", row.station, row.season).Q,
  })),
  deviationRules,
);
paper.compareQuoted(
  "text-mean-deviation",
  { "mean deviation (%)": mean(table13.map((row) => Math.abs(row["Δ %"]))) },
  tolerance.printedDigits,
);

// %% [markdown]
// The mean speed alone thus gives the energy to about 20 %. Tartu lies furthest below the curve, and Kärsna explains why:
// its hourly means hide the gusts that a one-minute reading catches. Two readings of 5 m/s hold less than one of 3 and
// one of 7.

// %%
paper.compareQuoted(
  "text-gust-example",
  { steady: cubeEnergy([5, 5]).energy, gusty: cubeEnergy([3, 7]).energy },
  tolerance.exact,
);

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
const [kuusiku, narva] = ["Kuusiku Q", "Narva-Jõesuu Q"].map((column) => winters.map((row) => row[column]));
const [kuusikuError, narvaError] = [kuusiku, narva].map((values) =>
  errorOfMean(values, { population: true }),
);
const summaries = { mean: "mean", σ: "standardDeviation", "σ(Q)": "standardError" };
paper.compare(
  "table-14",
  [
    ...winters.map(({ year }, index) => ({
      year,
      "Kuusiku Δ": kuusiku[index] - kuusikuError.mean,
      "Narva-Jõesuu Δ": narva[index] - narvaError.mean,
    })),
    ...Object.entries(summaries).map(([year, field]) => ({
      year,
      "Kuusiku Q": kuusikuError[field],
      "Narva-Jõesuu Q": narvaError[field],
    })),
  ],
  twoSteps,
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
// The method itself runs on the hourly record.

// %%
const seasonErrors = ["T", "S"].flatMap((season) => {
  const months = recordMonths.filter(({ key }) => isSummer(key % 100) === (season === "S"));
  // A month counts as its mean cube times three readings a day, so that gaps do not lower it.
  const monthEnergy = ({ key, values }: (typeof months)[number]) =>
    (cubeEnergy(values).energy / values.length) * 3 * daysInMonth(key % 100);
  const years = [...new Set(months.map(({ key }) => Math.floor(key / 100)))].map((year) =>
    months.filter(({ key }) => Math.floor(key / 100) === year),
  );
  const yearly = years.filter((year) => year.length === 6).map((year) => sum(year.map(monthEnergy)));
  if (yearly.length < 2) return [];
  const error = errorOfMean(yearly, { population: true });
  return [
    {
      season,
      years: error.n,
      Q: error.mean,
      "σ(Q)": error.standardError,
      "σ(Q) %": 100 * error.relativeError,
    },
  ];
});
paper.standIn("table-15", seasonErrors, longRecord, { caption: "The error of Q between years" });

for (const table of ["table-15", "table-16"]) {
  paper.showTable(table);
  const percents = paper
    .rows(table)
    .map((row) => ({ station: row.station, season: row.season, "σ(Q) %": (100 * row["σ(Q)"]) / row.Q }));
  paper.compare(`${table}-percent`, percents, lastDigit, { table });
}

// %% [markdown]
// Sõrve, Tahkuna and Vaindlo reported no wind above 10 m/s in their early years, which is not credible by the sea. Table 16
// keeps only their later years, and the mean error falls.

// %%
const allYears = paper.rows("table-15");
const meanError = errorOfMean(
  allYears.map((row) => row["σ(Q) %"]),
  { population: true },
);
const withLaterYears = allYears.map((row) => (printed("table-16", row.station, row.season) ?? row)["σ(Q) %"]);
paper.compareQuoted(
  "text-mean-error",
  {
    "mean error (%)": meanError.mean,
    "its own error (%)": meanError.standardError,
    "mean error with table 16 (%)": mean(withLaterYears),
  },
  tolerance.printedDigits,
);
paper.compare("table-17", paper.rows("table-17").map(deviations), deviationRules);

// %% [markdown]
// The two tables also constrain each other. The error over all years is least if the early years were all alike, and
// that least value follows from table 16. Tahkuna's summer in table 15 falls far below it.

// %%
const laterYears = { Sõrve: 6, Tahkuna: 5, Vaindlo: 6 };
show(
  paper.rows("table-16").map((later) => {
    const all = printed("table-15", later.station, later.season);
    const [n, k] = [yearsOf(later.station), laterYears[later.station]];
    const squares = k * k * later["σ(Q)"] ** 2 + ((k * n) / (n - k)) * (later.Q - all.Q) ** 2;
    return {
      station: later.station,
      season: later.season,
      "σ(Q) in table 15": all["σ(Q)"],
      "least possible": round(Math.sqrt(squares) / n, -2),
    };
  }),
);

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
const smoothed = unstarred.map((row) => {
  const { station, season, Q, Qt } = printed("table-17", row.station, row.season) ?? row;
  return { station, season, Qr: weightedMean([Q, Qt], station === "Tartu" ? [1, 2] : [2, 1]) };
});
paper.compare("table-18", smoothed, oneStep, { part: "half-years" });
paper.compare("table-18", yearRows("table-18", ["Qr", "Qr(3.5)", "Qr(5.5)", "Qr(7.5)"]), tolerance.exact, {
  part: "years",
});

const smoothedYear = (station: string) =>
  sum(smoothed.filter((row) => row.station === station).map((row) => row.Qr));
paper.redraw(
  "figure-5",
  energyMap("Figure 5. The year's smoothed energy, in thousands of m³/s³", smoothedYear),
);
paper.compareQuoted("figure-5", { Tallinn: smoothedYear("Tallinn"), Võru: smoothedYear("Võru") }, oneStep);

// %% [markdown]
// ### With a cut-in
//
// Across the stations, $Q(v_0)$ follows $Q$ very closely. Kärsna drew a curve for each cut-in and read the rest of table 18
// from it. His curves are lost, so we fit our own to table 12, and count this comparison apart.

// %%
const table12 = paper.rows("table-12").filter((row) => row.season !== "A" && !row.station.endsWith("*"));
const whole = table12.map((row) => row.Q);
const usable = cutIns.map((cutIn) => table12.map((row) => row[`Q(${cutIn})`]));
const curves = usable.map((values) => fitUsableEnergy(whole, values));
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

// %%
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
// For any other cut-in, draw a straight line through the nearest two columns of table 18. Figure 7 shows that this is fair,
// since the true curve bends little. It is made from the raw counts, so it lies above the smoothed values.

// %%
const smoothedAt = (station: string, season: string, cutIn: number) => {
  const row = printed("table-18", station, season);
  return interpolate(
    cutIns,
    cutIns.map((column) => row[`Qr(${column})`]),
    cutIn,
    { extrapolate: true },
  );
};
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
// Table 19 is table 10 in per cent. Table 20 takes its running sums away from 100. We follow that with the printed
// percentages, except where they are more than a last digit from the counts.

// %%
const byClass = (values: number[]) =>
  Object.fromEntries(classes.map((speed, index) => [speed, values[index]]));
paper.compare(
  "table-19",
  observed.map(({ station, season, table }) => ({ station, season, ...byClass(table.percent) })),
  lastDigit,
  { dashMeans: 0 },
);

const above = observed.map(({ station, season, table }) => {
  const percent = countsOf(printed("table-19", station, season)).map((share, index) =>
    Math.abs(share - table.percent[index]) > 0.1 ? round(table.percent[index], 1) : share,
  );
  const edges = table.edges.slice(1, station === "Tartu" ? 13 : 14);
  // Where no reading is left, nor is any rounding.
  const left = (classesBelow: number) =>
    table.percentAtOrAbove[classesBelow] > 0 ? 100 - sum(percent.slice(0, classesBelow)) : 0;
  return { station, season, ...Object.fromEntries(edges.map((edge, index) => [edge, left(index + 1)])) };
});
paper.compare(
  "table-20",
  above.filter((row) => row.station !== "Tartu"),
  tolerance.exact,
  { dashMeans: 0 },
);
paper.compare(
  "table-20",
  above.filter((row) => row.station === "Tartu"),
  tolerance.exact,
  { table: "table-20-tartu", part: "Tartu", dashMeans: 0 },
);

// %% [markdown]
// ## Kilowatt-hours
//
// The paper closes with a small motor that starts at 4.5 m/s and gives 100 W at 8 m/s.

// %%
const μ = kilowattHoursPerCube(rating);
const [yields, runningTime] = [{}, {}];
for (const station of ["Pärnu", "Tallinn", "Kuusiku"]) {
  for (const season of ["T", "S"]) {
    yields[`${station} ${season} Q(4.5)`] = smoothedAt(station, season, 4.5);
    runningTime[`${station} ${season}`] = percentAtOrAbove(tableOf(station, season), 4.5);
  }
  for (const season of ["T", "S", "A"])
    yields[`${station} ${season} kWh`] = μ * smoothedAt(station, season, 4.5);
}
paper.compareQuoted("text-kwh-factor", { μ }, tolerance.printedDigits);
paper.compareQuoted("text-kwh", yields, lastDigit);
paper.compareQuoted(
  "text-running-time",
  runningTime,
  tolerance.absolute(0.25, "a sum of five percentages, each rounded to 0.1"),
);

// %% [markdown]
// It would make ten times as much in Tallinn as in Kuusiku, 50 km inland. A real motor does not follow the cube, so the
// last table takes any power curve: the hours in each class times the power there.

// %%
const table21 = paper.rows("table-21");
const motor = createPowerCurve({
  speeds: table21.map((row) => Number(row.v)),
  power: table21.map((row) => row.W / 1000),
});
const hours = tableOf("Pärnu", "T").counts.map((count) => (8 * count) / 10);
const byPowerCurve = classes
  .map((v, index) => ({
    v,
    t: hours[index],
    q: energyFromClasses(motor, { speeds: [v], hours: [hours[index]] }).energy,
  }))
  .filter(({ v }) => v > 3.5);
paper.compare("table-21", byPowerCurve, lastDigit);
paper.compareQuoted(
  "table-21",
  { "total kWh": energyFromClasses(motor, { speeds: classes, hours }).energy },
  lastDigit,
);

// %% [markdown]
// ## What differs, and why

// %%
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// The paper reproduces well, and its picture of Estonia stands. Most differences are small slips of hand arithmetic.
// Four things matter to someone who uses it:
//
// - **Tartu's $Q(v_0)$ in table 12** is too high, by up to a factor of two. Take it from the counts.
// - **Table 18** carries three slips of 2 to 4 %: Jõgeva and Vilsandi in winter, and Vasknarva in summer. They are well
//   within the 10 % error that the author gives.
// - **Equation 35** cannot be refitted exactly, though the refitted curve is close to it.
// - **The closing example** should give 211.5 kWh, not 203.7.
//
// The case for three readings a day rests on a record that we do not have.

// %%
paper.showVerdict();

// %% [markdown]
// ## Things to try
//
// - Set `readingHours` to `[12, 13, 14]`. What happens to the Lexis factor, and in which speed classes?
// - Modern turbines stop in a storm. How much of Pakri's energy is left by `cubeEnergy(tableOf("Pakri", "T"), { cutOut: 15.5, years: 10 })`?
// - Chart `tableOf("Pakri", "T").counts` and `tableOf("Vilsandi", "T").counts`. Which speeds did each observer favour?
//
// ## Versions

// %%
paper.showVersions();
