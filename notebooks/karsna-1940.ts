// %% [markdown]
// # Where is Estonia's wind energy?
//
// **Kärsna (1940), recomputed**
//
// Aarne Kärsna wanted to know how much work a wind motor would do in each part of Estonia. He had ten years of readings
// from 16 stations, taken three times a day, mostly by watching a swinging plate. He summed the cubes of the speeds, drew
// the sums on a map, and found the coast far richer than the interior.

// %% tags=["setup"]
import {
  InputError,
  bladeOptimum,
  chart,
  coastline,
  correlation,
  createPowerCurve,
  cubeEnergy,
  daysInMonth,
  energyFromClasses,
  errorOfMean,
  examplePath,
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
  readStations,
  readWind,
  round,
  sequence,
  shiftSpeeds,
  shortMonthNames,
  simulateWind,
  stationMapFigure,
  sum,
  typicalStep,
  weightedMean,
} from "tuul";
import type { ChartSeries, WindRecord } from "tuul";
import {
  DataFrame,
  interact,
  jStat,
  openPaper,
  show,
  tolerance,
  withinRounding,
  wording,
} from "tuul/notebook";
import type { DataRow, ToleranceRule } from "tuul/notebook";

const paper = openPaper("karsna-1940", { edition: 3 });
paper.showClaims();

// %% [markdown]
// > Kärsna, A. (1940). *Tuule-energia jaotusest Eestis* [Distribution of wind power in Estonia]. Loodusvarade Instituudi
// > avaldised 7. Tallinn. In Estonian. The observations are those of the University of Tartu's network, 1926–1935.
//
// In the code, `paper` holds the printed tables and checks our numbers against them, and `show` displays a result.
//
// He printed his counts, so nearly everything can be worked again, though our copy is a scanned text without the figures.
// A few steps need single hours or years, which he did not print. They run on other wind, or on a file that you name here.

// %%
const ownFile: string = ""; // for example "tartu.csv"
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }
const own = await paper.readRecord(ownFile, ownFileOptions);
paper.judgeRecord(own);

// %% [markdown]
// ## 1. From counts to energy
//
// Table 10 is the base of everything: how many readings fell in each class of speed, in winter (**T**, October to March)
// and in summer (**S**). Their sum is the year, **A**.

// %%
const [table10, stations] = [paper.rows("table-10"), paper.rows("stations")];
const seasons = ["T", "S"];
const classes = [...sequence(0, 10), 12, 14, 17, 20];
const column = (rows: DataRow[], name: string): number[] => rows.map((row) => row[name]);
const at = (rows: DataRow[], station: string, season: string) =>
  rows.find((row) => row.station === station && row.season === season);
const countsIn = (row: DataRow): number[] => classes.map((v) => row[v] || 0);
paper.showTable("table-10");

// %% [markdown]
// A motor's power goes with the cube of the speed (part 7 shows why). So with $m$ readings at each speed $v$, a half-year's
// energy is $Q$. A motor that starts only at the *cut-in* speed $v_0$ loses $v_0^3$ of each reading to friction:
//
// $$Q = \frac{\sum m v^3}{\text{years}}, \qquad Q(v_0) = \frac{\sum_{v > v_0} m\,(v^3 - v_0^3)}{\text{years}}.$$
//
// These are equations 25 and 27, and their unit is m³/s³. His example is Jäneda. Here are its ten winters.

// %%
const counted = new DataFrame({ v: classes, m: countsIn(at(table10, "Jäneda", "T")) });
const janeda = counted.addColumn("mv³", counted.column("v").pow(3).mul(counted.column("m")));
function janedaEnergy(cutIn: number) {
  const turning = janeda.query(janeda.column("v").gt(cutIn));
  return (turning.column("mv³").sum() - turning.column("m").sum() * cutIn ** 3) / 10;
}
show(janeda, { caption: "Table 11. Jäneda in winter" });
show({ Q: janedaEnergy(0), "Q(3.5)": janedaEnergy(3.5) }, { decimals: 0 });

// %% [markdown]
// The many light winds add almost nothing. The library does the same sum for any station. A class stands for its heading,
// except at Tartu, whose anemometer has classes centred on 0.5, 1.5 and so on. Kärsna suspected that Pakri's observer read
// high and Tahkuna's low, so he added starred rows with every speed shifted by 1 m/s.

// %%
const plate = { values: classes, edges: [0, ...sequence(0.5, 9.5), 11, 13, 15.5, 18.5, Infinity] };
const midpoints = [...sequence(0.5, 10.5), 12, 14, 17, 20];
const anemometer = { values: midpoints, edges: [...sequence(0, 11), 13, 15, 18.5, Infinity] };
const shifts = { "Pakri*": -1, "Tahkuna*": 1 };
function windAt(station: string, season: string) {
  const counts = countsIn(at(table10, station.replace("*", ""), season));
  const wind = frequencyTable({ ...(station === "Tartu" ? anemometer : plate), counts });
  return station in shifts ? shiftSpeeds(wind, shifts[station]) : wind;
}
function energyOf(station: string, season: string, cutIn = 0): number {
  if (season === "A") return energyOf(station, "T", cutIn) + energyOf(station, "S", cutIn);
  const { years } = stations.find((row) => station.startsWith(row.station));
  return cubeEnergy(windAt(station, season), { cutIn, years }).energy;
}
show({ Q: energyOf("Jäneda", "T"), "Q(3.5)": energyOf("Jäneda", "T", 3.5) }, { decimals: 0 });

// %% [markdown]
// The two agree. Kärsna worked by hand, to three digits, and the checks allow for that. A *circular* cell in a check
// helped to make our input, so it does not count.

// %% tags=["check"]
const { exact, printedDigits } = tolerance;
const threeDigits = tolerance.significantDigits(3);
const oneStep = tolerance.relative(0.005, "one rounding to three digits");
const twoSteps = tolerance.relative(0.01, "the terms and the result are each rounded to three digits");
const lastDigit = tolerance.lastDigit(1, "division by hand leaves the last digit uncertain");
const fromGraph = tolerance.relative(0.05, "read from a hand-drawn curve");
{
  const [T, S] = seasons.map((season) => windAt("Jäneda", season));
  const rows = classes.map((v, i) => {
    const [winter, summer] = [T.counts[i], S.counts[i]];
    return {
      v,
      "v³": v ** 3,
      "m T": winter,
      "mv³ T": winter * v ** 3,
      "m S": summer,
      "mv³ S": summer * v ** 3,
    };
  });
  const total = { v: "total", "mv³ T": janeda.column("mv³").sum(), "mv³ S": cubeEnergy(S).energy };
  const rules = { "v³": exact, "m T": exact, "m S": exact, "mv³ T": oneStep, "mv³ S": oneStep };
  const circular = (row: string, name: string) => ["1 m T", "0 m S"].includes(`${row} ${name}`);
  paper.compare("table-11", [...rows, total], rules, { method: ["total"], circular });
}

// %% tags=["check"]
{
  const worked = seasons.flatMap((season) => {
    const wind = windAt("Jäneda", season);
    const { cubes, readings, energy } = cubeEnergy(wind, { cutIn: 3.5 });
    return Object.entries({
      Q: energyOf("Jäneda", season),
      "cubes above 3.5 m/s": cubes,
      "readings above 3.5 m/s": readings,
      "lost to friction": cubes - energy,
      "Q(3.5)": energyOf("Jäneda", season, 3.5),
      "lost to a cut-out": energyOf("Jäneda", season) - cubeEnergy(wind, { years: 10, cutOut: 15.5 }).energy,
    }).map(([name, value]) => [`${season} ${name}`, value] as const);
  });
  const method = worked.map(([name]) => name).filter((name) => /cubes|lost/.test(name));
  paper.compareQuoted("text-table-11", Object.fromEntries(worked), oneStep, { method });
}

// %% [markdown]
// Table 12 repeats the sum for every station and three cut-in speeds.

// %%
const cutIns = [3.5, 5.5, 7.5];
const byCutIn = (name: string, value: (cutIn: number) => number) =>
  Object.fromEntries(cutIns.map((cutIn) => [`${name}(${cutIn})`, value(cutIn)]));
const table12 = paper.rows("table-12");
function energyRow({ station, season }: DataRow) {
  const above = (cutIn: number) => energyOf(station, season, cutIn);
  return { station, season, Q: above(0), ...byCutIn("Q", above) };
}
const energies = new DataFrame(table12.map(energyRow)).sortValues("Q", { ascending: false }).resetIndex();
const isYear = (energies.column("season").values as string[]).map((season) => season === "A");
const wholeYears = energies.query(isYear);
show(wholeYears, { caption: "Table 12. The year's energy", decimals: 0 });

// %% tags=["figure"]
const estonia = await coastline({ west: 20.9, east: 28.9, south: 57.45, north: 60.1 });
function energyMap(title: string, energyAt: (station: string) => number) {
  const above = ["Pakri", "Tahkuna", "Vaindlo", "Narva-Jõesuu", "Tooma"].map((name) => [name, "top center"]);
  const labels = { ...Object.fromEntries(above), Tallinn: "middle right", Jõgeva: "middle right" };
  const circles = stations.map((row) => ({
    name: row.station,
    latitude: row["north °"] + row["north ′"] / 60,
    longitude: row["east °"] + row["east ′"] / 60,
    value: round(energyAt(row.station) / 1000),
    labelPosition: labels[row.station],
  }));
  return stationMapFigure(circles, estonia, {
    title: `${title}, in thousands of m³/s³`,
    subtitle: "Coast from Natural Earth, without lakes: Vasknarva lies on Lake Peipus",
    alt: "A map of Estonia with a circle at each station: large on the coast, largest at Pakri, small inland.",
  });
}
paper.redraw(
  "figure-3",
  energyMap("Figure 3. The year's energy", (station) => energyOf(station, "A")),
);

// %% [markdown]
// The energy is on the coast, and Pakri, on its high cape, has twice as much as any other station. His table
// has a few slips, and one puzzle at Tartu, to which part 7 returns.

// %% tags=["check"]
paper.compare("table-12", energies.query(isYear.map((year) => !year)), twoSteps, {
  part: "half-years",
});
paper.compare("table-12", wholeYears, twoSteps, { part: "years", check: "arithmetic" });

// %% [markdown]
// ## 2. The smoothed map
//
// A poor observer spoils a sum of cubes more easily than a mean. So Kärsna also estimates each half-year's energy from its
// mean speed $v$, by a curve fitted to all the stations. How far do the counts lie from it?
//
// $$Q_t = 4120\,v^{2.41} \tag{35}$$

// %%
const fromMeanSpeed = (v: number, a = 4120, m = 2.41) => a * v ** m;
const percentOff = (value: number, from: number) => 100 * (value / from - 1);
const meanSize = (values: number[]) => mean(values.map(Math.abs));
const misses = table10.map(({ station, season }) =>
  percentOff(energyOf(station, season), fromMeanSpeed(windAt(station, season).mean)),
);
show({ "Mean miss (%)": meanSize(misses), "Worst (%)": jStat.max(misses.map(Math.abs)) }, { decimals: 1 });

// %% tags=["figure"]
{
  const points = seasons.map((season): ChartSeries => {
    const labels = stations.map((row): string => row.station);
    const [x, y] = [
      labels.map((name) => windAt(name, season).mean),
      labels.map((name) => energyOf(name, season)),
    ];
    return { name: season === "T" ? "Winter" : "Summer", kind: "points", x, y, labels };
  });
  const x = sequence(2, 8.6, 0.1);
  const figure = chart({
    title: "Figure 4. Energy rises with the mean speed to the power 2.4",
    alt: "32 points along a steeply rising curve.",
    x: "Mean speed (m/s)",
    y: "Q per half-year (m³/s³)",
    series: [...points, { name: "Equation 35", colour: 6, x, y: x.map((v) => fromMeanSpeed(v)) }],
  });
  paper.redraw("figure-4", figure);
  paper.compareQuoted("figure-4", { "Q at 5 m/s": fromMeanSpeed(5) }, fromGraph);
}

// %% [markdown]
// By about a fifth, as he says. He then moves each $Q$ a third of the way towards $Q_t$. Tartu goes two thirds, since its
// hourly means hide the gusts that a one-minute reading catches. Three stations enter with their later years only (table 17,
// and part 6). From here on a step starts from his printed numbers, so that one slip is found once.

// %%
const [table13, table17] = [paper.rows("table-13"), paper.rows("table-17")];
function smoothed(station: string, season: string): number {
  if (season === "A") return smoothed(station, "T") + smoothed(station, "S");
  const { Q, Qt } = at(table17, station, season) ?? at(table13, station, season);
  return station === "Tartu" ? (Q + 2 * Qt) / 3 : (2 * Q + Qt) / 3;
}
const examples = { Tallinn: smoothed("Tallinn", "A"), Võru: smoothed("Võru", "A") };
show(examples, { caption: "The year's smoothed energy, Qr", decimals: 0 });

// %% tags=["figure"]
paper.redraw(
  "figure-5",
  energyMap("Figure 5. The year's smoothed energy", (name) => smoothed(name, "A")),
);

// %% [markdown]
// **This map is the paper's result.** Its numbers are those of table 18, which rests on tables 13 and 17.

// %% tags=["check"]
{
  const fromRoundedInputs: ToleranceRule = {
    description: "rounding to three digits, plus what the rounding of v, a and m allows",
    allowed: (cell) => threeDigits.allowed(cell) + tolerance.inputRounding.allowed({ ...cell, unit: 0 }),
  };
  const deviations = ({ station, season, v, Q, Qt, Δ }: DataRow) => {
    const curve = withinRounding(fromMeanSpeed, [
      [v, 0.005],
      [4120, 5],
      [2.41, 0.005],
    ]);
    return { station, season, Qt: curve, Δ: Q - Qt, "Δ %": (100 * Δ) / Qt };
  };
  const rules = { v: lastDigit, Q: threeDigits, Qt: fromRoundedInputs, Δ: exact, "Δ %": lastDigit };
  const rows = paper
    .rows("table-13")
    .map(deviations)
    .map((row) => ({
      ...row,
      v: windAt(row.station, row.season).mean,
      Q: at(table12, row.station, row.season).Q,
    }));
  paper.compare("table-13", rows, rules, { method: ["v", "Qt"] });
  paper.compare("table-17", paper.rows("table-17").map(deviations), rules, { method: ["Qt"] });
}

// %% tags=["check"]
{
  const halves = table10.map(({ station, season }) => ({ station, season, Qr: smoothed(station, season) }));
  const years = stations.map(({ station }) => {
    const [T, S] = seasons.map((season) => paper.row("table-18", { station, season }));
    return { station, season: "A", Qr: T.Qr + S.Qr, ...byCutIn("Qr", (v) => T[`Qr(${v})`] + S[`Qr(${v})`]) };
  });
  paper.compare("table-18", halves, oneStep, { part: "half-years" });
  paper.compare("table-18", years, exact, { part: "years", check: "arithmetic" });
  paper.compareQuoted("figure-5", examples, oneStep);
}

// %% [markdown]
// Does the picture depend on the smoothing? Take the mean of each of his regions both ways.

// %%
const inland = ["Jõgeva", "Jäneda", "Kuusiku", "Olustvere", "Tartu", "Tooma", "Võru"];
const coastal = ["Narva-Jõesuu", "Sõrve", "Tahkuna", "Tallinn", "Vaindlo", "Vilsandi", "Pärnu"];
const regions = { Pakri: ["Pakri"], coast: coastal, "Lake Peipus": ["Vasknarva"], interior: inland };
const places = Object.entries(regions).flatMap(([region, names]) =>
  names.map((name) => ({ region, counted: energyOf(name, "A"), smoothed: smoothed(name, "A") })),
);
show(new DataFrame(places).groupby(["region"]).mean(), { caption: "The year's energy (m³/s³)", decimals: 0 });

// %% [markdown]
// Either way the coast has over three times the interior's energy. He also sorts the stations into classes, with an error of
// 10 %. We leave Tartu out of those, since he places it only after an estimated correction for its tall mast.

// %%
const outerCoast = coastal.filter((name) => name !== "Pärnu");
const energyClasses = [
  { name: "outer coast", from: 400_000, to: 500_000, members: outerCoast },
  { name: "inner coast", from: 300_000, to: 300_000, members: ["Pärnu"] },
  { name: "interior", from: 90_000, to: 120_000, members: inland.filter((name) => name !== "Tartu") },
];
const outside = (Q: number, { from, to }) => round(percentOff(Q, Math.min(Math.max(Q, from), to)));
const classed = energyClasses.flatMap((of) =>
  of.members.map((station) => ({ station, class: of.name, outside: outside(smoothed(station, "A"), of) })),
);
const strayed = classed.filter((row) => row.outside !== 0);
show(strayed, { caption: "Stations outside their class (%)" });

// %% tags=["verdict"]
const thousands = (value: number) => `${round(value / 1000)} 000`.replace(/^(\d)(\d{3}) /, "$1 $2 ");
{
  const within = (limit: number, rows = classed) => rows.map((row) => Math.abs(row.outside) <= limit);
  const count = (fits: boolean[]) => `${fits.filter(Boolean).length} of ${fits.length}`;
  const [pakri, lowered] = [energyOf("Pakri", "A"), energyOf("Pakri*", "A")];
  paper.judge("coast", [
    ...energyClasses.map(({ name }) => {
      const rows = classed.filter((row) => row.class === name);
      const because = `Stations of the ${name} within his 10 % of their class: ${count(within(10, rows))}.`;
      return { holds: wording.mostly(within(10, rows)), because };
    }),
    {
      because: `With no allowance ${count(within(0))} stations fit, and within the 15 % of all his errors ${count(within(15))}. He notes himself that Tahkuna is low.`,
    },
    {
      holds: wording.isAbout(pakri, 1_000_000),
      because: `Pakri has ${thousands(pakri)}, or ${thousands(lowered)} if its observer read 1 m/s too high.`,
    },
  ]);
}

// %% tags=["verdict"]
{
  const years = (names: string[], energy = energyOf) => names.map((name) => energy(name, "A"));
  const [coast, interior] = [mean(years(coastal)), mean(years(inland))];
  const least = (energy) => (jStat.min(years(coastal, energy)) / jStat.max(years(inland, energy))).toFixed(1);
  paper.judge("coast-and-interior", [
    {
      holds: coast / interior >= wording.muchFactor,
      because: `From the counts, the coast averages ${thousands(coast)}, which is ${(coast / interior).toFixed(1)} times the interior's ${thousands(interior)}. Nothing is corrected for a station's height or shelter.`,
    },
    {
      because: `Even the poorest coastal station has ${least(energyOf)} times the energy of the best inland one, or ${least(smoothed)} after smoothing.`,
    },
  ]);
}

// %% [markdown]
// ## 3. What does a real motor get?
//
// A real motor has a cut-in. Drag it, and see who loses most.

// %%
const ranked: string[] = Object.values(regions).flat();
function cutInFigure(cutIn: number) {
  const left = (names: string[]) => mean(names.map((name) => energyOf(name, "A", cutIn)));
  const y = ranked.map((name) => (100 * energyOf(name, "A", cutIn)) / energyOf(name, "A"));
  return chart({
    title: `The coast has ${(left(coastal) / left(inland)).toFixed(1)} times the interior's usable energy`,
    alt: "A bar for each station. As the cut-in rises, the inland bars fall first.",
    x: "Station, from the coast to the interior",
    y: { label: "Share of the year's energy that is left (%)", range: [0, 100] },
    series: [{ name: "Q(v₀) / Q", kind: "bars", x: ranked, y }],
  });
}
interact({ cutIn: { label: "Cut-in", min: 0, max: 10, step: 0.5, value: 5.5, unit: "m/s" } }, ({ cutIn }) =>
  cutInFigure(cutIn),
);

// %% [markdown]
// Calm sites lose most, so a cut-in widens the coast's lead. Across the stations $Q(v_0)$ rises with $Q$, so Kärsna drew a
// curve for each cut-in and read the rest of table 18 from it. Our copy lacks his curves, and we fit our own to table 12.

// %%
const halfYears = table12.filter((row) => row.season !== "A" && !(row.station in shifts));
const whole = column(halfYears, "Q");
const usable = (cutIn: number) => column(halfYears, `Q(${cutIn})`);
const curve = (cutIn: number) => fitUsableEnergy(whole, usable(cutIn));
const correlations = cutIns.map((cutIn) => correlation(whole, usable(cutIn)));
show(
  byCutIn("Q", (cutIn) => correlation(whole, usable(cutIn))),
  { caption: "r with Q", decimals: 4 },
);

// %% tags=["figure"]
{
  const [x, labels] = [
    sequence(30_000, 710_000, 5000),
    halfYears.map((row) => `${row.station} ${row.season}`),
  ];
  const figure = chart({
    title: "Figure 6. A calm site loses most to the cut-in",
    alt: "Usable against whole energy for three cut-in speeds, on logarithmic axes. The curves part at calm sites.",
    x: { label: "Q (m³/s³)", log: true },
    y: { label: "Q(v₀) (m³/s³)", log: true },
    series: cutIns.flatMap((cutIn, colour): ChartSeries[] => [
      { name: `v₀ = ${cutIn} m/s`, kind: "points", colour, x: whole, y: usable(cutIn), labels },
      { name: "Our curve", legend: false, colour, x, y: x.map((Q) => curve(cutIn).predict(Q)) },
    ]),
  });
  paper.redraw("figure-6", figure);
  const heights = x.map((Q) => curve(5.5).predict(Q));
  const read = [400, 200].map((y) => [`Q where Q(5.5) is ${y} 000`, interpolate(heights, x, 1000 * y)]);
  paper.compareQuoted("figure-6", Object.fromEntries(read), fromGraph);
}

// %% tags=["check"]
{
  paper.compareQuoted("text-correlation", { "r of Q and Q(3.5)": correlations[0] }, lastDigit);
  const halves = paper.rows("table-18").filter((row) => row.season !== "A");
  const read = halves.map(({ station, season, Qr }) => ({
    station,
    season,
    ...byCutIn("Qr", (v) => curve(v).predict(Qr)),
  }));
  paper.compare("table-18-cut-in", read, fromGraph, { table: "table-18" });
}

// %% tags=["verdict"]
{
  const plates = halfYears.filter((row) => row.station !== "Tartu");
  const poorer = (more: DataRow) => plates.filter((less) => less.Q < more.Q);
  const gaps = plates.flatMap((a) => poorer(a).map((b) => percentOff(a["Q(7.5)"], b["Q(7.5)"])));
  paper.judge("cut-in", [
    {
      holds: correlations.every(
        (r, i) => r >= wording.closeCorrelation && (i === 0 || r < correlations[i - 1]),
      ),
      because: `From the lowest cut-in to the highest, the correlations in table 12 are ${correlations.map((r) => r.toFixed(4)).join(", ")}.`,
    },
    ...cutIns.map((v) => {
      const sizes = plates.map((row) => Math.abs(percentOff(row[`Q(${v})`], curve(v).predict(row.Q))));
      return {
        suggests: Math.max(mean(sizes), median(sizes)) <= 15,
        because: `At ${v} m/s a half-year, Tartu's aside, lies off our curve by a mean of ${mean(sizes).toFixed(1)} % and a median of ${median(sizes).toFixed(1)} %; his errors are 15 %.`,
      };
    }),
    {
      because: `In the worst of ${gaps.length} pairs, the half-year with more Q has ${round(-jStat.min(gaps))} % less above 7.5 m/s.`,
    },
  ]);
}

// %% [markdown]
// The correlations are as high as he says, but the windy sites set them. At the lower left the points scatter widely, so at
// a calm site take $Q(v_0)$ from the counts.
//
// For any other cut-in he draws a straight line through two columns of table 18. If a motor gives $W$ watts at the speed $v$,
// and a reading stands for eight hours, $\mu = 0.008\,W/(v^3 - v_0^3)$ turns $Q(v_0)$ into kilowatt-hours (equation 27b).

// %%
function tabled(station: string, season: string, cutIn: number) {
  const row = paper.row("table-18", { station, season });
  const columns = cutIns.map((v) => row[`Qr(${v})`]);
  return interpolate(cutIns, columns, cutIn, { extrapolate: true });
}
const motor = { watts: 100, speed: 8, cutIn: 4.5 };
const μ = (0.008 * motor.watts) / (motor.speed ** 3 - motor.cutIn ** 3);
const towns = ["Pärnu", "Tallinn", "Kuusiku"];
const work = towns.map((station) => ({ station, "kWh a year": μ * tabled(station, "A", motor.cutIn) }));
show(work, { caption: "His closing example", decimals: 0 });

// %% tags=["check"]
{
  const work = towns.flatMap((name) => [
    ...seasons.map((season) => [`${name} ${season} Q(4.5)`, tabled(name, season, 4.5)] as const),
    ...[...seasons, "A"].map((season) => [`${name} ${season} kWh`, μ * tabled(name, season, 4.5)] as const),
  ]);
  const method = work.map(([name]) => name).filter((name) => /[TS] kWh/.test(name));
  paper.compareQuoted("text-kwh-factor", { μ }, printedDigits);
  paper.compareQuoted("text-kwh", Object.fromEntries(work), lastDigit, { method });
}

// %% [markdown]
// His small motor does ten times the work in Tallinn that it does in Kuusiku, 50 km inland. Figure 7 shows that the straight
// lines are fair, since the true curve bends little. It comes from the raw counts, so it lies above the smoothed values.

// %% tags=["figure"]
{
  const [raw, lines] = [energyOf, tabled].map((energy) => (v: number) => energy("Narva-Jõesuu", "T", v));
  const [x, near] = [sequence(0, 12, 0.1), sequence(3.5, 10, 0.5)];
  const figure = chart({
    title: "Figure 7. Winter energy at Narva-Jõesuu, by cut-in speed",
    alt: "A curve that falls slowly at first, and then almost in a straight line.",
    x: "Cut-in speed v₀ (m/s)",
    y: { label: "Q(v₀) (m³/s³)", range: [0, 280_000] },
    series: [
      { name: "From the counts", x, y: x.map(raw) },
      { name: "Lines through table 18", kind: "dashed", x: near, y: near.map(lines) },
    ],
  });
  paper.redraw("figure-7", figure);
  paper.compareQuoted("figure-7", { "Q(4.2)": raw(4.2), "Q(8.3)": raw(8.3) }, fromGraph);
  paper.compareQuoted("text-interpolation", { "Q(4.2)": lines(4.2), "Q(8.3)": lines(8.3) }, threeDigits);
}

// %% [markdown]
// The same motor can stand in any record: a year's $Q$ is the mean cube times three readings a day. Without a file we borrow
// **another place's wind**, 18 years of daily means from Ireland. Means over a day hide the strong winds, so they give too
// little. Part of a year is taken to stand for the whole, and the motor never stops in a storm.

// %%
const record = own ?? (await readWind(examplePath("ireland-daily.csv"), { speed: "Malin Head" }));
const source = { label: own?.label ?? "Malin Head, Ireland, daily means", simulated: record.simulated };
show(`The record is ${own ? "your file" : source.label}.`);

// %%
const bins = own?.frequencies; // a file of frequencies, such as WAsP's, has no rows
const edges = bins && [bins.lowerEdges[0], ...bins.upperEdges];
const binned = bins && frequencyTable({ edges, values: bins.centres, counts: bins.shares });
const speeds = record.speed.filter(Number.isFinite);
const meanCube = (cutIn: number) =>
  cubeEnergy(binned ?? speeds, { cutIn }).energy / (binned?.total ?? speeds.length);
const perYear = (cutIn: number) => 3 * 365.25 * meanCube(cutIn);
const recordWork = { Q: perYear(0), ...byCutIn("Q", perYear), "kWh a year": μ * perYear(motor.cutIn) };
paper.standIn("table-12", [recordWork], source, { caption: "The year's energy", decimals: 0 });

// %% [markdown]
// ## 4. Are three readings a day enough?
//
// All this rests on readings at 7, 13 and 21 o'clock. Tartu had a recording anemometer, so from all its hours Kärsna could
// tell how many of a month's readings should fall in a class, $m_{24}$, and compare that with how many did, $m_3$. Over $n$
// such cells, the Lexis factor is
//
// $$L = \sqrt{\frac{1}{n}\sum \frac{\Delta^2}{m_{24}}}, \qquad \Delta = m_3 - m_{24}. \tag{29}$$
//
// Chance alone gives about 1, and biased hours give more. His example is the class 2.0–2.9 m/s in 1934.

// %%
const example = paper.table("table-1").loc({ columns: ["month", "m24", "m3"] });
const [m3, m24] = [example.column("m3"), example.column("m24")];
const Δ = m3.sub(m24);
const terms = Δ.pow(2).div(m24);
const table1 = example.addColumn("Δ", Δ).addColumn("Δ²", Δ.pow(2)).addColumn("Δ²/m24", terms);
const L = Math.sqrt(terms.mean());
show(table1, { caption: "Table 1" });
show({ L, "By the library": lexisFactor(m3, m24).factor }, { decimals: 3 });

// %% tags=["check"]
paper.compare(
  "table-1",
  table1,
  { Δ: exact, "Δ²": exact, "Δ²/m24": printedDigits },
  { columns: ["Δ", "Δ²", "Δ²/m24"], method: ["Δ²/m24"] },
);
paper.compareQuoted(
  "eq-29",
  { "sum of Δ²/m24": sum(column(paper.rows("table-1"), "Δ²/m24")), L },
  printedDigits,
  { method: ["L"] },
);
paper.compareFormula("eq-28", { "L of table 1": [Math.sqrt(terms.sum()), L] }, exact);

// %% [markdown]
// That class passes (equation 28, as printed, lacks the $1/n$). For all ten years he gives the sum and the number of cells,
// and then $L$ by year, month and speed.

// %%
const cells = paper.quoted("eq-30", "n");
const overallL = Math.sqrt(paper.quoted("eq-30", "sum of Δ²/m24") / cells);
const [yearlyL, monthlyL] = ["table-2", "table-3"].map((id) => column(paper.rows(id), "L"));
const seasonOf = (month: number) => (month >= 4 && month <= 9 ? "S" : "T");
const inSeason = (months: number[], season: string) => months.filter((_, i) => seasonOf(i + 1) === season);
const seasonalL = { "summer L": mean(inSeason(monthlyL, "S")), "winter L": mean(inSeason(monthlyL, "T")) };
show({ "L of ten years": overallL, ...seasonalL }, { decimals: 2 });

// %% tags=["check"]
{
  paper.compareQuoted("eq-30", { L: overallL, "classes in a month": cells / 120 }, printedDigits, {
    method: ["L"],
  });
  const spreads = {
    "spread between years": jStat.stdev(yearlyL),
    "spread between months": jStat.stdev(monthlyL),
  };
  paper.compareQuoted("text-lexis-spread", { ...spreads, ...seasonalL }, printedDigits, {
    circular: (row) => row in spreads,
  });
  paper.explain("eq-31", "The paper gives 0.02 and no formula. Both L/√(2n) and L/√n round to it.");
  paper.explain(
    "text-random-readings",
    `The derivation is withheld. Our guess, 3/L², gives ${(3 / overallL ** 2).toFixed(1)}.`,
  );
  paper.explain(["table-4", "table-6"], "They are smooth lines through tables 3 and 5, with no rule given.");
}

// %% [markdown]
// So the readings pass. But $L$ compares counts, and the paper is about energy. His tables allow a more direct test, which he
// did not make: table 7 has the speeds of all Tartu's hours, and table 10 those of its three readings.

// %%
const tartuMonths = shortMonthNames.map((month) => {
  const percent = paper.rows("table-7").map((row) => row[month] || 0);
  const rest = round(100 - sum(percent), 1); // the table stops at 11 m/s
  return frequencyTable({ edges: [...sequence(0, 11), 13], counts: [...percent, rest] });
});
const meanCubes = tartuMonths.map((month) => cubeEnergy(month).energy / month.total);
const monthDays = sequence(1, 12).map((month) => daysInMonth(month));
const direct = seasons.map((season) => {
  const days = inSeason(monthDays, season);
  const hours = 3 * sum(days) * weightedMean(inSeason(meanCubes, season), days);
  const readings = energyOf("Tartu", season);
  return { season, "every hour": hours, "three readings": readings, "off (%)": percentOff(readings, hours) };
});
paper.showTable("table-7");
show(direct, { caption: "Tartu's Q, both ways", decimals: 1 });

// %% tags=["verdict"]
{
  const [calm, ...windy] = paper.rows("table-5");
  const highest = windy.reduce((most, row) => (row.L > most.L ? row : most));
  const summer = windAt("Tartu", "S");
  const calmShare = (100 * summer.counts[0] * 0.5 ** 3) / cubeEnergy(summer).energy;
  paper.judge("three-readings", [
    {
      because: `His sums give L = ${overallL.toFixed(2)}. No year or month exceeds ${Math.max(...yearlyL, ...monthlyL)}, and the highest class from 1 m/s up has ${highest.L} ± ${highest["σ(L)"].toFixed(2)}. These are his own figures, and the hours behind them are not printed.`,
    },
    ...direct.map(({ season, "off (%)": off }) => {
      const error = paper.row("table-15", { station: "Tartu", season })["σ(Q) %"];
      return {
        holds: Math.abs(off) <= error,
        because: `In ${season === "T" ? "winter" : "summer"}, Tartu's Q from three readings is ${Math.abs(off).toFixed(1)} % ${off < 0 ? "below" : "above"} that from every hour; he gives Q an error of ${error.toFixed(1)} %.`,
      };
    }),
    {
      because: `Below 1 m/s the readings do stray, with L = ${calm.L} ± ${calm["σ(L)"]}, as he says. That class holds ${calmShare.toFixed(3)} % of the summer's energy.`,
    },
  ]);
}

// %% [markdown]
// The two differ by less than the error that he gives Tartu's $Q$, so **three readings are enough there**.
//
// To run his test in full we need single hours, which the Irish file lacks. Without a file we **simulate** ten years with
// Tartu's monthly means. That shows the method and confirms nothing. A file's stamps in UTC are moved by `hoursAheadOfUtc`:
// set it for your station. The verdict at the top of the page keeps the file's own clock.

// %%
const readingHours = [7, 13, 21];
const hoursAheadOfUtc = 2; // Estonia's clock, for a file with stamps in UTC
const likeTartu = { meanSpeed: tartuMonths.map((month) => month.mean), shape: 2.2, dailyCycle: 0.12 };
const decade = { label: "Tartu-like hours", seed: 1940, start: "1926-01-01", days: 3652 };
const hourly = own ?? simulateWind({ ...decade, ...likeTartu });
const local = own?.utcOffsetMinutes === 0 ? { ...own, utcOffsetMinutes: 60 * hoursAheadOfUtc } : hourly;
const lexis = lexisCheck(local, { hours: readingHours });
if (typicalStep(local) * local.speed.length < 14 * 86_400_000)
  throw new InputError("It needs two weeks of hours.");
const { factor, standardError, factorByChance } = lexis;
const outcome = { L: factor, "its error": standardError, "L of hours drawn by lot": factorByChance };
paper.standIn("table-2", [outcome], hourly, { caption: `Read at ${readingHours.join(", ")} h`, decimals: 2 });

// %% tags=["figure"]
for (const [id, key] of Object.entries({ "table-3": "month", "table-5": "speed" })) {
  const [print, groups] = [paper.rows(id), key === "month" ? lexis.byMonth : lexis.bySpeed];
  const x = print.map((row, i) => (key === "month" ? i + 1 : Number(row.speed)));
  const figure = chart({
    title: `The Lexis factor by ${key}`,
    alt: "The printed values, mostly below 1, beside those of another record.",
    x: key === "month" ? "Month (1 is January)" : "Lower edge of the class (m/s)",
    y: "Lexis factor L",
    series: [
      { name: "Printed", kind: "points", x, y: column(print, "L"), error: column(print, "σ(L)") },
      { name: hourly.label, kind: "line+points", x: column(groups, key), y: column(groups, "factor") },
    ],
  });
  paper.standIn(id, figure, hourly);
}
if (own) {
  const error = Math.hypot(overallL / Math.sqrt(2 * lexis.n), paper.quoted("eq-31", "error of L"));
  const rule = tolerance.absolute(2 * error, "twice the error of the difference");
  paper.replicate("eq-30", { L: factor }, rule, own);
}

// %% [markdown]
// Kärsna credits the weather's persistence for his value below 1. Part of it has a plainer cause: the readings are among
// the hours that they are compared with, so even hours drawn by lot give less than 1.
//
// ## 5. Are two seasons enough?
//
// Adding up table 7 gives each month's share of time at or above each speed, which is table 8.

// %%
const sharesAbove = (speed: number) => tartuMonths.map((month) => percentAtOrAbove(month, speed));
const table8 = sequence(1, 11).map((speed) => ({
  speed,
  ...Object.fromEntries(sharesAbove(speed).map((share, i) => [shortMonthNames[i], share])),
}));
show(table8, { caption: "Table 8. Time at or above each speed in m/s (%)" });

// %% tags=["check"]
{
  paper.compare("table-8", table8, exact, { dashMeans: 0 });
  const caption = Object.entries({ January: 1, July: 7 }).flatMap(([name, month]) =>
    [4, 6].flatMap((speed) => {
      const of = `${name} above ${speed} m/s`;
      return [
        [`${of} (%)`, sharesAbove(speed)[month - 1]],
        [`${of} (days)`, (paper.quoted("figure-2", `${of} (%)`) / 100) * daysInMonth(month)],
      ];
    }),
  );
  paper.compareQuoted("figure-2", Object.fromEntries(caption), printedDigits);
}

// %% tags=["figure"]
{
  const styles = {
    T: { name: "October to March", colour: 0 },
    S: { name: "April to September", colour: 1, kind: "dashed" as const },
  };
  const series = tartuMonths.map(({ edges, percentAtOrAbove: y }, i) => {
    const labels = y.map(() => shortMonthNames[i]);
    return { ...styles[seasonOf(i + 1)], legend: i === 0 || i === 3, labels, x: edges.slice(0, -1), y };
  });
  const title = "Figure 2. Tartu's months fall into two bundles";
  const alt =
    "Twelve falling curves. The six winter months lie above the six summer months, except at the two ends.";
  paper.redraw("figure-2", chart({ title, alt, x: "Speed (m/s)", y: "Time at or above it (%)", series }));
}

// %% tags=["verdict"]
{
  const table9 = paper.rows("table-9");
  const errorAt = (share: number) =>
    interpolate(column(table9, "frequency").map(Number), column(table9, "error"), share);
  // He allows a station with three readings a day √8 times the errors of table 9.
  const strays = sequence(1, 11)
    .flatMap((speed) => seasons.map((season) => inSeason(sharesAbove(speed), season)))
    .filter((six) => mean(six) >= 2 && mean(six) <= 98)
    .flatMap((six) => six.map((share) => Math.abs(share - mean(six)) / (Math.sqrt(8) * errorAt(mean(six)))));
  const leads = stations.map(({ station }) => energyOf(station, "T") / energyOf(station, "S"));
  paper.judge("two-seasons", [
    {
      holds: wording.mostly(leads.map((ratio) => ratio > 1)),
      because: `At the ${stations.length} stations, winter has ${jStat.min(leads).toFixed(1)} to ${jStat.max(leads).toFixed(1)} times the summer's energy.`,
    },
    {
      holds: wording.mostly(strays.map((stray) => stray <= 1)),
      because: `Of ${strays.length} monthly frequencies at Tartu, ${strays.filter((stray) => stray > 1).length} stray from their half-year by more than the standard error that he gives a station with three readings, the furthest by ${jStat.max(strays).toFixed(1)} errors. Chance would put a third outside.`,
    },
  ]);
}

// %% [markdown]
// At middling speeds the bundles lie much further apart than the error of a frequency, which table 9 puts at 1.8 points or
// less. So two seasons will do.
//
// ## 6. How sure is a ten-year mean?
//
// If $n$ single years deviate from their mean by $\Delta$, the error of that mean is $\sigma(Q) = \sigma/\sqrt n$, where
// $\sigma = \sqrt{\sum\Delta^2/n}$. Table 14 prints the ten winters of two stations.

// %%
const winters = paper.rows("table-14").slice(0, 10);
const [kuusiku, narva] = [column(winters, "Kuusiku Q"), column(winters, "Narva-Jõesuu Q")];
const scatter = (years: number[]) => jStat.stdev(years); // divides by n
const tenYearError = (years: number[]) => (100 * scatter(years)) / Math.sqrt(10) / mean(years);
const twoErrors = { Kuusiku: tenYearError(kuusiku), "Narva-Jõesuu": tenYearError(narva) };
show(twoErrors, { caption: "σ(Q) (%)", decimals: 1 });

// %% tags=["check"]
{
  const [means, scatters] = paper.rows("table-14").slice(10);
  const atBoth = (year: string, of: string, value: (name: string) => number) => ({
    year,
    [`Kuusiku ${of}`]: value("Kuusiku Q"),
    [`Narva-Jõesuu ${of}`]: value("Narva-Jõesuu Q"),
  });
  const rows = [
    ...winters.map((row) => atBoth(row.year, "Δ", (name) => row[name] - means[name])),
    atBoth("mean", "Q", (name) => mean(column(winters, name))),
    atBoth("σ", "Q", (name) => scatter(column(winters, name))),
    atBoth("σ(Q)", "Q", (name) => scatters[name] / Math.sqrt(10)),
  ];
  paper.compare("table-14", rows, twoSteps, { method: ["σ", "σ(Q)"] });
  const without = (...years: number[]) => mean(narva.filter((_, i) => !years.includes(1926 + i)));
  const fewer = { "mean without 1926": without(1926), "mean without 1926 and 1932": without(1926, 1932) };
  const zero = tolerance.absolute(0.1, "the text says only that it is zero");
  const rules = {
    "mean without 1926": threeDigits,
    "mean without 1926 and 1932": threeDigits,
    correlation: zero,
  };
  paper.compareQuoted("text-table-14", { ...fewer, correlation: correlation(kuusiku, narva) }, rules);
}

// %% [markdown]
// Table 15 gives such errors for nine stations, without the single years. The largest are at Sõrve, Tahkuna and Vaindlo, which
// reported no wind above 10 m/s in their early years. That is not credible by the sea, so table 16 keeps only their later
// years. From the two tables we can work back to the early ones, and to the least error that table 15 could have.

// %%
const [table15, table16] = [paper.rows("table-15"), paper.rows("table-16")];
const laterYears = { Sõrve: 6, Tahkuna: 5, Vaindlo: 6 };
const doubtful = table16.map(({ station, season, Q: later, "σ(Q)": error }) => {
  const all = at(table15, station, season);
  const [n, k] = [paper.row("stations", { station }).years, laterYears[station]];
  const early = (n * all.Q - k * later) / (n - k);
  const least = Math.sqrt((k * error) ** 2 + ((k * n) / (n - k)) * (later - all.Q) ** 2) / n;
  return { station, season, early, later, "σ(Q) in table 15": all["σ(Q)"], "least possible": least };
});
show(doubtful, { caption: "Q in the early and the later years", decimals: 0 });

// %% tags=["check"]
const laterErrors: number[] = table15.map((row) => (at(table16, row.station, row.season) ?? row)["σ(Q) %"]);
for (const table of ["table-15", "table-16"]) {
  const rows = paper.rows(table).map((row) => ({ ...row, "σ(Q) %": (100 * row["σ(Q)"]) / row.Q }));
  paper.showTable(table);
  paper.compare(`${table}-percent`, rows, lastDigit, { table, columns: ["σ(Q) %"] });
}
{
  const all = errorOfMean(column(table15, "σ(Q) %"), { population: true });
  const errors = {
    "mean error (%)": all.mean,
    "its own error (%)": all.standardError,
    "mean error with table 16 (%)": mean(laterErrors),
  };
  paper.compareQuoted("text-mean-error", errors, printedDigits, { method: ["its own error (%)"] });
}

// %% tags=["verdict"]
{
  const [early, later] = ["early", "later"].map((part) =>
    Object.keys(laterYears).map((name) => sum(seasons.map((season) => at(doubtful, name, season)[part]))),
  );
  const interior = mean(inland.map((name) => energyOf(name, "A")));
  paper.judge("doubtful-years", [
    {
      holds: jStat.max(early) < interior,
      because: `Their early years come to at most ${thousands(jStat.max(early))} units a year, less than the interior's ${thousands(interior)}; their later years to at least ${thousands(jStat.min(later))}.`,
    },
  ]);
  paper.judge("ten-year-error", [
    {
      because: `His printed errors average ${mean(laterErrors).toFixed(1)} % and run from ${round(jStat.min(laterErrors))} to ${round(jStat.max(laterErrors))} %, but that is the claim itself: the single years behind them are printed for only 2 of the ${laterErrors.length} half-years.`,
    },
    {
      because: `Those two give ${tenYearError(kuusiku).toFixed(1)} and ${tenYearError(narva).toFixed(1)} %, close to what he prints for them.`,
    },
  ]);
}

// %% [markdown]
// The energy jumped several times over, which by his account no other station's did. And Tahkuna's summer error is printed too small.
//
// ### A station against its neighbours
//
// That is a test for any network: a change that the neighbours do not share belongs to the station. We run it on the twelve
// Irish stations, which are **another place's wind**. We take each winter's energy, and divide the later nine winters by
// the earlier nine. Then we set that change against the median of the other stations.

// %%
function halfYearEnergies(wind: WindRecord, season: string) {
  const twoWeeks = (14 * 86_400_000) / typicalStep(wind);
  const months = groupValues(wind, "year-month").filter(
    ({ key, values }) => seasonOf(key % 100) === season && values.length >= twoWeeks,
  );
  const yearOf = ({ key }) => Math.floor(key / 100);
  const energy = ({ key, values }) =>
    (3 * daysInMonth(key % 100) * cubeEnergy(values).energy) / values.length;
  return [...new Set(months.map(yearOf))]
    .map((year) => months.filter((month) => yearOf(month) === year))
    .filter((ofYear) => ofYear.length === 6)
    .map((six) => sum(six.map(energy)));
}

// %%
const ireland = (await readStations(examplePath("ireland-daily.csv"), { wide: true })).stations;
const irishWinters = ireland.map((station) => halfYearEnergies(station.record, "T"));
const change = (years: number[]) => mean(years.slice(9)) / mean(years.slice(0, 9));
const neighbours = irishWinters.map((Q, i) => {
  const others = irishWinters.filter((_, j) => j !== i);
  const r = median(others.map((other) => correlation(Q, other)));
  const against = change(Q) / median(others.map(change));
  return { station: ireland[i].name, change: change(Q), "over the others'": against, "r with them": r };
});
const irish = { label: "twelve Irish stations, daily means", simulated: false };
paper.standIn("table-16", neighbours, irish, {
  caption: "Winter energy, 1970–78 over 1961–69",
  decimals: 2,
});

// %% [markdown]
// Some Irish stations drift by a third or more against the rest, but none comes near the leap of his three. Their winters also rise and
// fall together, where Kärsna found no correlation between Kuusiku and Narva-Jõesuu, 200 km apart.
//
// Last, his errors on the record of part 3: that of $Q$ (table 15), and that of a month's frequency (table 9, whose working he
// withholds). Both are scaled to a mean of ten years.

// %%
const recordErrors = seasons.map((season) => {
  const Q = halfYearEnergies(record, season);
  if (Q.length < 3 || sum(Q) === 0) throw new InputError("It needs three whole winters and summers of wind.");
  return { season, years: Q.length, Q: mean(Q), "σ(Q) %": tenYearError(Q) };
});
const recordMonths = groupValues(record, "year-month");
const frequencyErrors = sequence(1, 12).flatMap((month) =>
  sequence(1, 12).map((speed) => {
    const years = recordMonths.filter(({ key }) => key % 100 === month);
    const shares = years.map(({ values }) => (100 * values.filter((v) => v >= speed).length) / values.length);
    return { frequency: mean(shares), error: scatter(shares) / Math.sqrt(10) };
  }),
);
paper.standIn("table-15", recordErrors, source, { caption: "The error of a ten-year Q", decimals: 1 });

// %% tags=["figure"]
{
  const points = (rows: DataRow[]) => ({
    x: column(rows, "frequency").map(Number),
    y: column(rows, "error"),
  });
  const figure = chart({
    title: "The error of a ten-year frequency",
    alt: "The error of a frequency against the frequency. The printed values form an arch, highest near 50 %.",
    x: "Frequency (%)",
    y: "Its error (percentage points)",
    series: [
      { name: "Printed table 9", kind: "line+points", ...points(paper.rows("table-9")) },
      { name: source.label, kind: "points", ...points(frequencyErrors) },
    ],
  });
  paper.standIn("table-9", figure, source);
  // His readings were at most ten hours apart. Sparser values are likely to be daily means.
  if (own && typicalStep(own) <= 10 * 3_600_000) {
    const rows = recordErrors.map(({ season, Q }) => ({ station: "Tartu", season, Q }));
    const part = "Tartu's Q, which only a record from Tartu should match";
    paper.replicate("table-12", rows, tolerance.relative(0.15, "all his errors together"), own, { part });
  }
}

// %% [markdown]
// A frequency is least sure near 50 %. His arch is Tartu's, and another climate need not share its height.
//
// ## 7. The small print
//
// ### Can the scan be trusted?
//
// A full row of table 10 holds three readings for every day of its season, with two leap days in the winters.

// %%
const totals = paper.rows("table-10", { asPrinted: true }).map((row, i) => {
  const { station, season } = row;
  const { years } = paper.row("stations", { station });
  const due = 3 * (season === "T" ? 182 * years + 2 : 183 * years);
  return { station, season, scanned: sum(countsIn(row)) - due, repaired: sum(countsIn(table10[i])) - due };
});
const uneven = totals.filter((row) => row.scanned !== 0);
show(uneven, { caption: "Readings too many or too few" });
paper.showTable("stations");

// %% [markdown]
// The scan lost a leading 1 four times. Tables 11 and 19 show where, so those cells of theirs do not count as checks. Võru's
// summer lacks one month's readings in his own total too, and we leave it.
//
// ### Tartu's cut-ins
//
// In table 12 Tartu's $Q$ agrees, but its $Q(v_0)$ is printed at up to twice what its counts give. Its cut-ins fall in the middle
// of a class, where he says to divide the class. Does that explain it, or did he use another cut-in?

// %%
const trials = seasons.flatMap((season) =>
  cutIns.map((cutIn) => ({
    "Q(v₀)": `${season} ${cutIn}`,
    printed: at(table12, "Tartu", season)[`Q(${cutIn})`],
    "whole classes": energyOf("Tartu", season, cutIn),
    divided: cubeEnergy(windAt("Tartu", season), { cutIn, years: 10, splitClasses: true }).energy,
    "1 m/s lower": energyOf("Tartu", season, cutIn - 1),
  })),
);
show(trials, { decimals: 0 });

// %% [markdown]
// Neither fits every row, so this stays unexplained. The maps use $Q$ itself, and are not touched.
//
// ### Refitting equation 35
//
// He says that he made the squared *relative* deviations least, which can be read in several ways.

// %%
const unstarred = table13.filter((row) => !(row.station in shifts));
const readings = ["logarithmic", "relative-to-fitted", "relative-to-observed"] as const;
const refit = (rows: DataRow[], residuals: (typeof readings)[number] = "logarithmic") =>
  fitCurve(column(rows, "v"), column(rows, "Q"), { family: "power", residuals });
show(readings.map((by) => ({ deviations: by, a: refit(unstarred, by).a, m: refit(unstarred, by).b })));

// %% [markdown]
// None returns both 4120 and 2.41, but the two constants trade off, and the first curve lies close to his. We keep it because it
// gives his correlation, so that number confirms nothing. Nor do his "mean deviations": he defines none, and we took for each the
// meaning that fits, the mean size here and the root mean square for $L$.

// %% tags=["check"]
{
  const { a, b: m } = refit(unstarred);
  const r = correlation(column(unstarred, "v").map(Math.log), column(unstarred, "Q").map(Math.log));
  const rules = { a: threeDigits, m: printedDigits, r: printedDigits };
  paper.compareQuoted("eq-35", { a, m, r }, rules, { circular: (row) => row === "r" });
  const deviation = { "mean deviation (%)": meanSize(column(table13, "Δ %")) };
  paper.compareQuoted("text-mean-deviation", deviation, printedDigits, { circular: () => true });
  const gusts = { steady: cubeEnergy([5, 5]).energy, gusty: cubeEnergy([3, 7]).energy };
  paper.compareQuoted("text-gust-example", gusts, exact);
}

// %% tags=["verdict"]
{
  const ours = refit(unstarred);
  const gap = jStat.max(unstarred.map(({ v }) => Math.abs(percentOff(ours.predict(v), fromMeanSpeed(v)))));
  const without = (station: string) => refit(unstarred.filter((row) => row.station !== station));
  const leftOut = meanSize(unstarred.map(({ station, v, Q }) => percentOff(Q, without(station).predict(v))));
  const limit = wording.about(20)[1];
  paper.judge("mean-speed", [
    {
      holds: meanSize(misses) <= limit,
      because: `From the counts, the equation misses the ${misses.length} half-years by ${meanSize(misses).toFixed(1)} % on average.`,
    },
    {
      because: `The worst half-year is missed by ${round(jStat.max(misses.map(Math.abs)))} %, though he claims only the average.`,
    },
    {
      suggests: leftOut <= limit,
      because: `A station left out of the fit is missed by ${leftOut.toFixed(1)} % on average.`,
    },
    {
      because: `Our fit of Q = a·vᵐ gives a = ${round(ours.a)} and m = ${ours.b.toFixed(2)}, where he has 4120 and 2.41, though its curve is within ${gap.toFixed(1)} % of his.`,
    },
  ]);
}

// %% [markdown]
// ### How often does the motor run?
//
// Table 19 is table 10 in per cent, and table 20 the share of time above each speed. He seems to have subtracted rounded
// percentages from 100, so each class on the way can add 0.05 of rounding.

// %%
const shareAbove = (station: string, season: string, v: number) =>
  percentAtOrAbove(windAt(station, season), v);
const turning = (name: string) => ({ name, T: shareAbove(name, "T", 4.5), S: shareAbove(name, "S", 4.5) });
show(towns.map(turning), { caption: "Time above 4.5 m/s (%)", decimals: 1 });

// %% tags=["check"]
{
  const repaired = ["Jõgeva S 0", "Jõgeva S 1", "Jäneda T 1", "Jäneda S 0"];
  const percents = table10.map(({ station, season }) => ({
    station,
    season,
    ...Object.fromEntries(windAt(station, season).percent.map((share, i) => [classes[i], share])),
  }));
  paper.compare("table-19", percents, lastDigit, {
    dashMeans: 0,
    circular: (row, name) => repaired.includes(`${row} ${name}`),
  });
  const rounded = (value: number, steps: number) => withinRounding((x) => x, [[value, 0.05 * steps]]);
  for (const [table, part] of [["table-20"], ["table-20-tartu", "Tartu"]]) {
    const rows = paper.rows(table).map(({ station, season, ...print }) => {
      const edges = windAt(station, season).edges.slice(1, 1 + Object.keys(print).length);
      const shares = edges.map((edge, i) => [edge, rounded(shareAbove(station, season, edge), i + 1)]);
      return { station, season, ...Object.fromEntries(shares) };
    });
    paper.compare("table-20", rows, tolerance.inputRounding, { table, part, dashMeans: 0 });
  }
  const running = towns.flatMap((name) =>
    seasons.map((season) => [`${name} ${season}`, rounded(shareAbove(name, season, 4.5), 5)]),
  );
  paper.compareQuoted("text-running-time", Object.fromEntries(running), tolerance.inputRounding);
}

// %% [markdown]
// At Kuusiku his motor stands still four fifths of the time. For a motor that does not follow the cube, table 21 multiplies the
// hours $t$ in each class by the power $W$ there. His example is Pärnu's winter.

// %%
const hoursAt = (v: number) => (8 * at(table10, "Pärnu", "T")[v]) / 10;
const powers = paper.rows("table-21").filter(({ W }) => W > 0);
const running = powers.map(({ v, W }) => ({ v, W, t: hoursAt(v) }));
const wintersWork = sum(running.map(({ t, W }) => (W * t) / 1000));
show({ "Pärnu's winter (kWh)": wintersWork }, { decimals: 1 });

// %% tags=["check"]
{
  // He rounds to whole hours before he multiplies.
  const rows = running.map(({ v, t, W }) => ({ v, t, q: withinRounding((h) => (W * h) / 1000, [[t, 0.5]]) }));
  paper.compare("table-21", rows, { t: lastDigit, q: tolerance.inputRounding });
  paper.compareQuoted("table-21", { "total kWh": wintersWork }, oneStep, { check: "arithmetic" });
}

// %% [markdown]
// He prints 203.7, through a slip at 7 m/s.
//
// ### Why the cube?
//
// A blade set at an angle $\alpha$ moves across the wind at the speed $v_1$, and so retreats from it at $u = v_1 \cot\alpha$. The
// wind presses with the square of the speed that is left, and power is force times speed, so $W \propto u\,(v - u)^2$
// (equation 9). By calculus he finds the best load at $u = v/3$, where $W \propto \tfrac{4}{27} v^3$. We try every load.

// %%
const blade = { windSpeed: 9, angle: 70 };
const retreat = (v1: number) => v1 / Math.tan((blade.angle * Math.PI) / 180);
const powerAt = (v1: number) => retreat(v1) * (blade.windSpeed - retreat(v1)) ** 2;
const best = sequence(0, 25, 0.001).reduce((most, next) => (powerAt(next) > powerAt(most) ? next : most));
const shares = { "u / v": retreat(best) / blade.windSpeed, "W / v³": powerAt(best) / blade.windSpeed ** 3 };
show({ ...shares, "4 / 27": 4 / 27 }, { decimals: 3 });

// %% tags=["check"]
{
  const { bladeSpeed, power } = bladeOptimum(blade);
  const cases = {
    "best blade speed (eq 16)": [bladeSpeed, best],
    "greatest power (eq 18)": [power, powerAt(best)],
  };
  paper.compareFormula("eq-1-to-20", cases, tolerance.absolute(0.001, "the step of the search"));
  // One day's work by equations 27 and 27b, against the motor's power curve hour by hour.
  const [day, speeds] = [[3, 6, 10], sequence(4.5, 12, 0.5)];
  const cubic = createPowerCurve({
    speeds,
    power: speeds.map((v) => (0.1 * (v ** 3 - 4.5 ** 3)) / (8 ** 3 - 4.5 ** 3)),
  });
  const byFormula = kilowattHoursPerCube(motor) * cubeEnergy(day, { cutIn: 4.5 }).energy;
  const byHours = energyFromClasses(cubic, { speeds: day, hours: [8, 8, 8] }).energy;
  paper.compareFormula("eq-21-to-27b", { "kWh in the day": [byFormula, byHours] }, exact);
}

// %% [markdown]
// His calculus is right: a well-loaded blade gives a fixed share of $v^3$.
//
// ## Things to try
//
// 1. Set `readingHours` to `[12, 13, 14]`. Do three readings at midday pass the Lexis test?
// 2. Observers had favourite speeds: some saw the plate at a peg, an even number, and some between two pegs. Add a cell with
//    `show(["Pakri", "Vilsandi"].map((name) => ({ name, ...windAt(name, "T").counts.slice(0, 11) })))`. Who favoured which?
// 3. Modern turbines stop in a storm. Add a cell with
//    `show(cubeEnergy(windAt("Pakri", "T"), { cutOut: 15.5, years: 10 }).energy / energyOf("Pakri", "T"))`.
//    What share of Pakri's winter energy is left?
//
// ## Tartu today
//
// The nearest public record is that of the University of Tartu's Institute of Physics, in five-minute steps. Three years are enough
// for every step. As far as we know it comes from a roof about 26 m up, where Kärsna's anemometer stood at 33 m, so a different $Q$ may
// tell more about the two sites than about the climate. We found no licence: ask the institute before you pass the data on.
//
// ```sh
// npx tuul download tartu --from 2015-01-01 --to 2024-12-31 --out tartu.csv
// npx tuul reproduce karsna-1940 --record tartu.csv
// ```
//
// ## What differs, and why
//
// Most differences are small slips of hand arithmetic. Those that reach table 18, at Jõgeva and Vilsandi in winter and Vasknarva in
// summer, are well within his own error of 10 %. The causes are model-labelled.

// %%
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// **The map stands.** Someone who uses the paper should take $Q(v_0)$ from the counts at Tartu, and at calm sites with a high cut-in.
// His error of 10 % cannot be tested, since it rests on years that he does not print.

// %%
paper.showVerdict();

// %%
paper.showVersions();
