// %% [markdown]
// # Is wind speed Weibull?
//
// **Aunin (2020), recomputed**
//
// Nearly every estimate of wind energy assumes that speeds follow a Weibull distribution. Urmas Aunin tested this on
// four and a half years of one-minute wind, measured about 26 m above the ground in Tartu, Estonia. He found that Weibull
// can serve, though gamma fits better. He also asked how the wind rose changes through the year.

// %% tags=["setup"]
import { InputError, chart, examplePath, mean, readWind, sequence, simulateWind, sum } from "tuul";
import { averageRecord, dropMissing, groupRecord, typicalStep, windToComponents } from "tuul";
import { fitGamma, fitNormal, fitNormalMixture, fitPowerNormal, fitWeibull, powerDensity } from "tuul";
import { bestPowerTransform, blockBootstrap, kolmogorovSmirnov, rankDistributions } from "tuul";
import { boxPlotFigure, histogram, histogramFigure, powerTransformFigure, quantileFigure } from "tuul";
import { contrastFigure, roseContrasts, roseFromFrequencies, roseGridFigure, roseFigure } from "tuul";
import { biplotFigure, correspondenceAnalysis, labelledMatrix, principalComponents } from "tuul";
import { shortMonthNames, transposeMatrix, weibullDistribution, windRose, windRosesBy } from "tuul";
import { groupValues, sliderFigure, windFromComponents, withSource } from "tuul";
import type { WindRecord, WindRose } from "tuul";
import { interact, jStat, openPaper, show, tolerance } from "tuul/notebook";

const paper = openPaper("aunin-2020", { edition: 3 });
paper.showClaims();

// %% [markdown]
// > Aunin, U. (2020). *Weibulli jaotus ja tuuleenergia* [Weibull distribution and wind energy]. Master's thesis,
// > University of Tartu. In Estonian.
//
// In the code, `paper` holds the printed tables and checks our numbers against them, and `show` displays a result.
//
// The record, from February 2015 to September 2019, was never published, and our copy of the thesis lacks the figures,
// except two that are tables. So part 1, on directions, is recomputed from the print. Parts 2 and 3 run the thesis's
// methods on other wind, which shows how they work and confirms nothing about Tartu. To run them on yours, name a file here.

// %%
const ownFile: string = ""; // for example "tartu.csv"
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }
const own = await paper.readRecord(ownFile, ownFileOptions);
paper.judgeRecord(own);

// %% [markdown]
// ## 1. How does the wind rose change through the year?
//
// Figure 18 is a table: for each month, the percentage of minutes with wind from each of 16 sectors. Each column is a rose.

// %%
const figure18 = paper.table("figure-18");
const sectors = figure18.column("sector").values as string[];
const months = [...shortMonthNames];
const shares = months.map((month) => figure18.column(month).values as number[]);
const roses = months.map((label, month) => ({ label, rose: roseFromFrequencies(shares[month]) }));
paper.showTable("figure-18");
paper.redraw("figure-18", roseGridFigure(roses, { title: "Tartu's wind roses, month by month" }));

// %% [markdown]
// West winds lead in every month but November. To see what sets a month apart, the thesis subtracts the overall column
// from it, and reads a pattern in these *contrasts*: more north-east wind in spring, and more south-west wind in winter.

// %%
const overall = figure18.column("overall").values as number[];
const contrasts = months.reduce(
  (table, month) => table.addColumn(month, figure18.column(month).sub(overall)),
  figure18.loc({ columns: ["sector"] }),
);
const excess = (sector: string, columns: string[]) =>
  contrasts.loc({ rows: [sectors.indexOf(sector)], columns }).values[0] as number[];
const springNE = excess("NE", ["Mar", "Apr", "May"]);
const winterSW = excess("SW", ["Dec", "Jan", "Feb"]);
show({ "NE in spring (points)": mean(springNE), "SW in winter (points)": mean(winterSW) }, { decimals: 2 });

// %% tags=["check"]
paper.compare("figure-24", contrasts, tolerance.exact);

// %% tags=["figure"]
{
  const frequencies = labelledMatrix({ rowLabels: months, columnLabels: sectors, values: shares });
  const text = { title: "Figure 24. Each month against the overall rose", groupedBy: "Month" };
  paper.redraw("figure-24", contrastFigure(roseContrasts({ frequencies, overall }), text));
}

// %% [markdown]
// Both are in excess, though spring's comes from April and May alone. The text also names June and November as the months
// with much west wind; the table says June and December.
//
// ### Principal components
//
// Each month is a point in 16 dimensions, one for each sector. Centre the twelve points, and call them $x_m$. The first
// principal component is the axis $a$ along which they spread most. It satisfies $\sum_m (x_m \cdot a)\,x_m \propto a$, so we
// can find it by applying that sum to any axis, over and over.

// %%
const dot = (a: number[], b: number[]) => sum(a.map((value, i) => value * b[i]));
function widestAxis(points: number[][]) {
  let axis = points[0];
  for (let round = 0; round < 100; round++) {
    const pulled = axis.map((_, i) => sum(points.map((x) => dot(x, axis) * x[i])));
    axis = pulled.map((value) => value / Math.hypot(...pulled));
  }
  return axis;
}

// %% [markdown]
// The second component is the widest axis of what the first leaves. The thesis says that the two carry 81 % of the variance.

// %%
const centre = sectors.map((_, i) => mean(shares.map((month) => month[i])));
const centred = shares.map((month) => month.map((share, i) => share - centre[i]));
function withoutWidest(points: number[][]) {
  const axis = widestAxis(points);
  return points.map((x) => x.map((value, i) => value - dot(x, axis) * axis[i]));
}
const spread = (points: number[][]) => sum(points.map((x) => dot(x, x)));
const firstTwo = 100 * (1 - spread(withoutWidest(withoutWidest(centred))) / spread(centred));

const monthly = labelledMatrix({ rowLabels: months, columnLabels: sectors, values: shares });
const pca = principalComponents(monthly);
show({ "First two (%)": firstTwo, "By the library (%)": 100 * pca.components[1].cumulativeShare });

// %% tags=["check"]
paper.compareQuoted("figure-23", { "first two components (%)": firstTwo }, tolerance.printedDigits);

// %% tags=["figure"]
{
  const text = { title: "Figure 23. Months and directions", rowName: "Months", columnName: "Directions" };
  paper.redraw("figure-23", biplotFigure(pca, text));
  const loadings = transposeMatrix(pca.loadings).values.slice(0, 3);
  const figure = chart({
    title: "Which directions make up each component",
    alt: "PC1 is high at SSW and SW and low at NNE and NE. PC2 peaks at W. PC3 is near zero at W.",
    x: "Direction that the wind comes from",
    y: "Loading",
    series: loadings.map((y, axis) => ({ name: `PC${axis + 1}`, kind: "line+points", x: sectors, y })),
  });
  paper.redraw("text-3.5", figure);
}

// %% [markdown]
// They do. A month that lies far along a direction's ray has more than its share of that wind. PC1 sets south-west against
// north-east, as the thesis says, with November and July at its ends. The thesis gives the westerlies to PC3, but they are on
// PC2. The sign of a component is arbitrary, so the original may be a mirror image.

// %% tags=["verdict"]
{
  const season = (name: string, points: number[]) => ({
    holds: mean(points) > 0,
    because: `${name} wind differs from the overall share by ${mean(points).toFixed(1)} points, and is above it in ${points.filter((point) => point > 0).length} of 3 months.`,
  });
  paper.judge("seasons", [
    season("Spring's north-east", springNE),
    season("Winter's south-west", winterSW),
    {
      holds: Math.round(firstTwo) === paper.quoted("figure-23", "first two components (%)"),
      because: `Two components carry ${firstTwo.toFixed(1)} % of the variance.`,
    },
  ]);
}

// %% [markdown]
// ## 2. Which distribution do the speeds follow?
//
// Without a file we borrow **another place's wind**: 18 years of daily means from an Irish station. Daily means have fewer
// calms and gusts than minutes. The steps that we write out drop the calms, and thin a long record to 10 000 speeds.

// %%
const station = "Malin Head";
const irish = await readWind(examplePath("ireland-daily.csv"), { speed: station });
const source = own ?? { label: `${station}, Ireland, daily means`, simulated: false };
show(`Part 2 runs on ${own ? "your file" : source.label}.`);

// %%
const record = own ?? irish;
const blowing = Array.from(record.speed.filter((v) => v > 0).sort());
if (blowing.length < 100) throw new InputError("It needs 100 rows or more with a speed above 0.");
const every = Math.ceil(blowing.length / 10_000);
const speeds = blowing.filter((_, rank) => rank % every === Math.floor(every / 2));
show({ Speeds: speeds.length, "Mean (m/s)": mean(speeds), "Highest (m/s)": jStat.max(speeds) });

// %% [markdown]
// ### Weibull, by maximum likelihood
//
// With shape $k$ and scale $\lambda$, the chance of a speed of $v$ or less is $F(v) = 1 - e^{-(v/\lambda)^k}$. The pair that
// makes the observed speeds most likely solves equations 2.21 and 2.20, here with their misprints mended:
//
// $$\frac1k + \frac1n \sum \ln v_i - \frac{\sum v_i^k \ln v_i}{\sum v_i^k} = 0, \qquad \lambda = \Big(\frac1n \sum v_i^k\Big)^{1/k}.$$
//
// The left side falls as $k$ grows, so we halve an interval until it closes on the zero.

// %%
function likeliestWeibull(sample: number[]) {
  const average = (term: (v: number) => number) => mean(sample.map(term));
  const leftSide = (k: number) =>
    1 / k + average(Math.log) - average((v) => v ** k * Math.log(v)) / average((v) => v ** k);
  let [lower, upper] = [0.1, 50];
  while (upper - lower > 1e-9) {
    const middle = (lower + upper) / 2;
    [lower, upper] = leftSide(middle) > 0 ? [middle, upper] : [lower, middle];
  }
  return { shape: lower, scale: average((v) => v ** lower) ** (1 / lower) };
}

// %%
const weibull = fitWeibull(speeds);
show([
  { by: "the equations", ...likeliestWeibull(speeds) },
  { by: "fitWeibull", shape: weibull.shape, scale: weibull.scale },
]);

// %% [markdown]
// ### Weibull or gamma?
//
// At Tartu the Weibull curve missed the histogram visibly, so the thesis tried others. It chose by Akaike's criterion,
// $\mathrm{AIC} = 2p - 2\sum \ln f(v_i)$, which charges a density $f$ for its $p$ parameters. Lower is better, and gamma won.

// %%
const gamma = fitGamma(speeds);
const aic = (p: number, f: { pdf(v: number): number }) =>
  2 * p - 2 * sum(speeds.map((v) => Math.log(f.pdf(v))));
const byHand = [
  aic(2, jStat.weibull(weibull.scale, weibull.shape)),
  aic(2, jStat.gamma(gamma.shape, gamma.scale)),
];
show([weibull, gamma].map((fit, i) => ({ distribution: fit.family, AIC: byHand[i], library: fit.aic })));

// %% [markdown]
// From here on the library fits the whole record, allowing for its calms and rounding. Neighbouring rows are alike, so a
// difference in AIC looks far surer than it is. The library asks whether another stretch of weather could undo the lead.

// %%
const fits = { Weibull: fitWeibull(record), gamma: fitGamma(record) };
const { family, decided } = rankDistributions(record, { families: ["Weibull", "gamma"] }).verdict;
show(`Here **${family}** leads, ${decided ? "by more than chance would give" : "but that could be chance"}.`);

// %% tags=["figure"]
paper.standIn(
  ["figure-8", "figure-17"],
  histogramFigure(record, fits, { title: "Figures 8 and 17. Weibull and gamma, whole period" }),
  source,
);
paper.standIn("figure-13", quantileFigure(record, fits), source);

// %% [markdown]
// The second figure shows the tail that a histogram hides; a perfect fit lies on the diagonal. The tail matters because wind
// carries the power $\tfrac12 \rho v^3$ through each square metre. So does the choice of distribution change the energy?

// %%
const energyError = (fit, data) => 100 * (powerDensity(fit) / powerDensity(data) - 1);

// %%
show(
  { Weibull: energyError(fits.Weibull, record), gamma: energyError(fits.gamma, record) },
  { caption: "Each fit's error in the power density (%)", decimals: 1 },
);

// %% [markdown]
// The thesis sets no limit for a fit that "can serve". Ours is 10 %.
//
// ### A power that makes the speed normal
//
// Speeds are skewed to the right, and a root pulls the long tail in. The Kolmogorov–Smirnov distance, $D = \sup |F_n - F|$
// (equation 3.2), is the widest gap between a distribution $F$ and the staircase $F_n$ that rises by $1/n$ at each observation.

// %%
function widestGap(sorted: number[], F: { cdf(x: number): number }) {
  const n = sorted.length;
  return jStat.max(sorted.map((x, i) => Math.max(F.cdf(x) - i / n, (i + 1) / n - F.cdf(x))));
}

// %% [markdown]
// For each exponent $b$, take the distance between $v^b$ and the normal distribution with the same mean and deviation, and
// look for the least. At Tartu that was at $b = 0.389$ (once printed as 0.398).

// %%
function distanceAt(b: number) {
  const powered = speeds.map((v) => v ** b);
  return widestGap(powered, jStat.normal(jStat.mean(powered), jStat.stdev(powered)));
}
const exponents = sequence(0.01, 1.5, 0.01);
const distances = exponents.map(distanceAt);
const bestExponent = exponents[distances.indexOf(jStat.min(distances))];
const transform = bestPowerTransform(record);
const tried = { "no root": 1, "the thesis": 0.389, "our search": bestExponent, library: transform.exponent };
const gaps = Object.entries(tried).map(([from, b]) => ({ from, b, D: distanceAt(b) }));
paper.standIn("figure-16", gaps, source, { caption: "Distance from normal", decimals: 3 });

// %% tags=["figure"]
paper.standIn("figure-15", powerTransformFigure(transform), source);

// %% [markdown]
// The table takes each speed as exact, so on rounded readings its $D$ mostly measures the rounding. The library and the
// figure allow for that: trust their $b$. Drag the exponent, and watch the skew change sides.

// %%
const bars = histogram(speeds);
function poweredFigure(b: number) {
  const powered = { edges: bars.edges.map((edge) => edge ** b), counts: bars.counts };
  const title = `Figure 16. At b = ${b.toFixed(3)}, D = ${distanceAt(b).toFixed(3)}`;
  return histogramFigure(powered, fitNormal(powered), { title, quantity: "(Speed in m/s) to the power b" });
}
interact({ b: { label: "Exponent b", min: 0.1, max: 1.5, step: 0.001, value: 0.389 } }, ({ b }) =>
  withSource(poweredFigure(b), source),
);

// %% tags=["check"]
if (own) {
  const { exponent, confidenceInterval } = transform;
  if (!confidenceInterval)
    throw new InputError("It needs a week or more of speeds, to tell the exponent's error.");
  const rule = tolerance.absolute(confidenceInterval.upper - exponent, "the record's own 95 % interval");
  paper.replicate("text-3.3.2", { exponent }, rule, own);
} else paper.explain("text-3.3.2", "Give a record, and its exponent is set beside the print here.");

// %% [markdown]
// By a rough rule, a Weibull wind gives $b = k/3.6$, and a gamma wind a little under 1/3. So 0.389 means either an unusually low $k$ of
// 1.4, or a wind nearer to gamma than to the common $k \approx 2$, which agrees with the thesis's choice by AIC.
//
// ## 3. Months, components and averaging
//
// These steps need directions and many rows a day, which the Irish file lacks. Without a file we **simulate** the thesis's
// dates, with the directions of figure 18 and one Weibull distribution all year. Anything else comes from chance or the method.

// %%
const climate = { shape: 2, scale: 4, persistenceHours: 18, directionFrequencies: shares };
const dates = { start: "2015-02-20", days: 1674, stepMinutes: 20 };
const wind = own ?? simulateWind({ ...climate, ...dates, seed: 2020, label: "one Weibull climate" });
show(`Part 3 runs on ${own ? "your file" : "a **simulation**"}, of ${wind.speed.length} rows.`);

// %% [markdown]
// ### Month by month
//
// The thesis fitted each month, and called July 2017 a good fit and October 2015 a bad one. Its shapes and scales varied
// markedly, with no correlation between them.

// %%
const fitted = groupRecord(wind, "year-month")
  .filter((month) => month.record.speed.filter((v) => v > 0).length >= 100)
  .map((month) => ({ ...month, fit: fitWeibull(month.record) }));
if (fitted.length < 4) throw new InputError("It needs four months, each with 100 speeds or more.");
const [shapes, scales] = [fitted.map(({ fit }) => fit.shape), fitted.map(({ fit }) => fit.scale)];
show({
  "Lowest shape": jStat.min(shapes),
  "Highest shape": jStat.max(shapes),
  "Correlation with the scale": jStat.corrcoeff(shapes, scales),
});

// %% tags=["figure"]
{
  const labels = fitted.map(({ label }) => label);
  const boxes = fitted.map((month) => ({ label: month.label, values: dropMissing(month.record.speed) }));
  paper.standIn(
    "figure-7",
    boxPlotFigure(boxes, { title: "Figure 7. Speeds by month", groupedBy: "Month" }),
    wind,
  );

  const named = fitted.filter(({ key }) => [201510, 201605, 201612, 201707].includes(key));
  const four = named.length === 4 ? named : fitted.slice(0, 4);
  const figureAt = (name: string) => {
    const month = four.find(({ label }) => label === name);
    const title = `Figures 9 to 12. ${name}: D = ${kolmogorovSmirnov(month.record, month.fit).distance.toFixed(3)}`;
    return histogramFigure(month.record, { Weibull: month.fit }, { title });
  };
  const slider = sliderFigure({ label: "Month", values: four.map(({ label }) => label), figureAt });
  paper.standIn(["figure-9", "figure-10", "figure-11", "figure-12"], slider, wind);

  const scatter = chart({
    title: "Figure 14. Weibull shape against scale",
    alt: `A scatter of the Weibull parameters of ${fitted.length} months.`,
    x: "Scale λ (m/s)",
    y: "Shape k",
    series: [{ name: "Months", kind: "points", x: scales, y: shapes, labels }],
  });
  paper.standIn("figure-14", scatter, wind);
}

// %% [markdown]
// A month holds only a few dozen spells of weather, so its fit wanders even when the climate stays the same. Fitting
// alone also correlates the shape with the scale, by about 0.3.
//
// ### Two peaks
//
// The thesis found two peaks in the histograms of both components, $x$ (east) and $y$ (north). It took them for a sign of two
// kinds of weather, and left the mixture to future work. We fit one: $f = w f_1 + (1 - w) f_2$, with two normal densities.

// %%
if (!wind.direction) throw new InputError("It needs directions.");
const components = windToComponents(wind.speed, wind.direction, "east-north-from");
for (const [name, number] of Object.entries({ x: 5, y: 6 })) {
  const counted = histogram(components[name], { signed: true, width: 0.5 });
  const curves = { "One normal": fitNormal(counted), "Two normals": fitNormalMixture(counted) };
  const text = { title: `Figure ${number}. The component ${name}`, quantity: `${name} (m/s)` };
  paper.standIn(`figure-${number}`, histogramFigure(counted, curves, text), wind);
}

// %% [markdown]
// A component mixes speed with direction, so two peaks could also come from a rose with opposite lobes.
//
// ### Years, and hourly means
//
// Figures 19 to 22 were the roses of four years.

// %%
const years = windRosesBy(wind, "year");
const byYear = roseGridFigure(years.groups.slice(0, 4), { title: "Figures 19 to 22. Roses by year" });
paper.standIn(["figure-19", "figure-20", "figure-21", "figure-22"], byYear, wind);

// %% [markdown]
// Your own record's months are also set beside figure 18. Two samples of one climate differ, so for a share $p$ we allow
// $1.96\sqrt{p(1-p)(1/n_1 + 1/n_2)}$, where $n$ counts independent winds, judged by how much your weekly roses differ.

// %% tags=["check"]
const percentages = (rose: WindRose) => rose.sectors.map(({ share }) => (100 * share) / (1 - rose.calm));
/** A single wind's variance over that of a week's shares is the number of independent winds in a week. */
function windsPerDay({ time, speed, direction }: WindRecord): number {
  const weekOf = (row: number) => Math.floor((time[row] - time[0]) / (7 * 86_400_000));
  const starts = [...time.keys()].filter((row) => row === 0 || weekOf(row) !== weekOf(row - 1));
  const halfWeek = (3.5 * 86_400_000) / typicalStep(wind);
  const weeks = starts
    .map((from, i) => [speed, direction].map((column) => column.subarray(from, starts[i + 1])))
    .filter(([speed, direction]) => speed.filter((v, row) => v > 0 && direction[row] >= 0).length >= halfWeek)
    .map(([speed, direction]) => percentages(windRose({ speed, direction })));
  if (weeks.length < 4) throw new InputError("It needs four weeks of directions, to tell their error.");
  const bySector = sectors.map((_, i) => weeks.map((week) => week[i]));
  const single = sum(bySector.map((values) => mean(values) * (100 - mean(values))));
  return single / sum(bySector.map((values) => jStat.variance(values, true))) / 7;
}

// %% tags=["check"]
if (own) {
  const { groups, overall: year } = windRosesBy(own, "month");
  const perDay = windsPerDay(own);
  const dayOf = own.time.map((time, row) => (own.direction[row] >= 0 ? Math.floor(time / 86_400_000) : NaN));
  const daysIn = new Map(
    groupValues(own, "month", dayOf).map(({ key, values }) => [key, new Set(values).size]),
  );
  const columns = groups
    .map(({ key, rose }) => ({ name: months[key - 1], rose, days: daysIn.get(key), printedDays: 365 / 4 }))
    .filter(({ days, rose }) => days >= 20 && rose.calm < 1);
  if (columns.length === 0 || !(perDay < Infinity))
    throw new InputError("It needs changing directions on 20 days of some month.");
  const whole = { name: "overall", rose: year, days: sum([...daysIn.values()]), printedDays: 3 * 365 };
  const compared = columns.length === 12 ? [whole, ...columns] : columns;
  const description = `the 95 % range of two samples' difference, at ${perDay.toFixed(1)} independent winds a day`;
  const rules = compared.map(({ name, days, printedDays }) => {
    const allowed = ({ printed: p }) =>
      1.96 * Math.sqrt((p * (100 - p) * (1 / days + 1 / printedDays)) / perDay);
    return [name, { description, allowed }];
  });
  const rowAt = (i: number) =>
    Object.fromEntries(compared.map(({ name, rose }) => [name, percentages(rose)[i]]));
  const rows = sectors.map((sector, i) => ({ sector, ...rowAt(i) }));
  paper.replicate("figure-18", rows, Object.fromEntries(rules), own);
}

// %% [markdown]
// Last, the thesis sees notable differences between roses of minute means and of hourly means, in a November and a June.
// It averages the components, so an hour's wind is its mean vector. The hourly roses need a record; the
// minute ones follow from figure 18, though for all years together and without speeds.

// %%
if (typicalStep(wind) > 30 * 60_000) throw new InputError("It needs rows at least twice an hour.");
function showAveraging(id: string, month: number) {
  const last = groupRecord(wind, "year-month")
    .filter(({ key }) => key % 100 === month)
    .at(-1);
  if (!last) throw new InputError(`It needs rows in ${months[month - 1]}.`);
  const hourly = averageRecord(last.record, { minutes: 60, method: "vector", minimumCoverage: 0.5 });
  const pair = [
    { label: "As recorded", rose: windRose(last.record) },
    { label: "Hourly means", rose: windRose(hourly) },
  ];
  paper.standIn(id, roseGridFigure(pair, { title: `${last.label}, before and after averaging` }), wind);
}
showAveraging("figure-26", 11);
showAveraging("figure-28", 6);

// %% tags=["figure"]
paper.redraw(
  "figure-25",
  roseFigure(roses[10].rose, { title: "Figure 25. Tartu's Novembers, from minute means" }),
);
paper.redraw(
  "figure-27",
  roseFigure(roses[5].rose, { title: "Figure 27. Tartu's Junes, from minute means" }),
);

// %% [markdown]
// ## 4. Do the claims about speeds hold elsewhere?
//
// The thesis prints no numbers for them, so other records can only suggest an answer. The nearest in print is from the same
// town, ninety years earlier: Kärsna's (1940) counts of speeds in 1926–35. A positive lead favours gamma.

// %%
const table10 = openPaper("karsna-1940", { edition: 3 }).rows("table-10");
const classes = [...sequence(0, 10), 12, 14, 17, 20]; // m/s
const countsAt = (name: string) =>
  classes.map((speed) => sum(table10.filter((row) => row.station === name).map((row) => row[speed] || 0)));
const tartu = { edges: [...sequence(0, 11), 13, 15], counts: countsAt("Tartu").slice(0, -2) };
const gammaLead = (data, options = {}) => fitWeibull(data, options).aic - fitGamma(data, options).aic;
const tartuError = energyError(fitWeibull(tartu), tartu);
show(
  { "Gamma's lead in AIC": gammaLead(tartu), "Weibull's error in energy (%)": tartuError },
  { decimals: 1 },
);

// %% [markdown]
// So gamma led then too, and Weibull still gave the energy. Gamma also leads on daily means in Seattle and New York (NOAA,
// 2012–15). But at Kärsna's other stations Weibull wins more often, under each of five remedies for speeds judged by eye:
// [Across the papers](across-papers.ipynb) explains them. What modern stations say of each claim is in the manual's
// `docs/claims-at-real-stations.md`.

// %% tags=["check"]
/** Gamma's lead at one of Kärsna's stations, under each of the five remedies. */
function leadsAt(name: string): number[] {
  const counts = countsAt(name);
  const odd = counts[1] / 2 + counts[3] + counts[5] + counts[7] + counts[9] / 2;
  const oddShare = odd / (odd + counts[2] + counts[4] + counts[6] + counts[8]);
  const edgesWith = (shift: number) => {
    if (name === "Tartu") return [...tartu.edges, 18.5, Infinity];
    const edge = (v: number, i: number) => v - (v - classes[i + 1]) * (0.5 + (i % 2 ? shift : -shift));
    return [0, 0.5, ...classes.slice(2).map(edge), Infinity];
  };
  const joined = (edges: number[], keep: (i: number) => boolean) => {
    const kept = [...edges.keys()].filter((i) => i === 0 || i === counts.length || keep(i));
    const totals = kept.slice(1).map((end, i) => sum(counts.slice(kept[i], end)));
    return { edges: kept.map((i) => edges[i]), counts: totals };
  };
  const [asRead, widened] = [edgesWith(0), edgesWith(oddShare - 0.5)];
  return [
    gammaLead({ edges: widened, counts }),
    gammaLead(joined(widened, (i) => i > 1)),
    gammaLead(joined(asRead, (i) => i % 2 === 0)),
    gammaLead(joined(asRead, (i) => i % 2 === 1)),
    gammaLead({ edges: widened.slice(1), counts: counts.slice(1) }, { threshold: widened[1] }),
  ];
}

// %% tags=["verdict"]
{
  const leads = [...new Set(table10.map((row): string => row.station))].map(leadsAt);
  const wins = (sign: number) => leads.filter((five) => five.every((lead) => sign * lead > 10)).length;
  const cities = ["Seattle", "New York"].map((city) => {
    const days = paper.table("noaa-daily-wind").column(city).values as number[];
    const blocks = { blockLength: 30, replicates: 199, seed: 2020 };
    return { city, ...blockBootstrap(days, (values) => gammaLead(values), blocks).confidenceIntervals.value };
  });
  paper.judge("gamma", [
    { because: "The thesis prints no AIC values." },
    {
      suggests: leadsAt("Tartu").every((lead) => lead > 10),
      because: `On Kärsna's Tartu counts of 1926–35, gamma leads by ${gammaLead(tartu).toFixed(0)} in AIC.`,
    },
    {
      suggests: cities.every(({ lower }) => lower > 0),
      because: `On daily means, gamma's lead is at least ${cities.map(({ city, lower }) => `${lower.toFixed(0)} in ${city}`).join(" and ")}, by 95 % intervals.`,
    },
    {
      suggests: wins(1) > wins(-1),
      because: `Of Kärsna's ${leads.length} stations, Weibull wins at ${wins(-1)} and gamma at ${wins(1)}, by more than 10 in AIC under all five remedies.`,
    },
  ]);
}

// %% tags=["verdict"]
{
  const rooted = fitPowerNormal(tartu);
  const lead = fitWeibull(tartu).aic - rooted.aic;
  const { lower, upper } = rooted.confidenceIntervals.exponent;
  const printed = paper.quoted("text-3.3.2", "exponent");
  paper.judge("power", [
    { because: "The thesis prints the exponent, but not the distance that remains." },
    {
      suggests: lead > 0,
      because: `On Kärsna's Tartu counts, a normal distribution for a root of the speed leads Weibull by ${lead.toFixed(0)} in AIC.`,
    },
    {
      suggests: lower <= printed && printed <= upper,
      because: `The likeliest exponent for those counts is ${rooted.exponent.toFixed(2)} (${lower.toFixed(2)} to ${upper.toFixed(2)}, if the readings were independent).`,
    },
  ]);
  paper.judge("weibull-serves", [
    { because: "The thesis computes no energy from its fits." },
    {
      suggests: Math.abs(tartuError) <= 10,
      because: `On Kärsna's Tartu counts, the Weibull fit misses the power density by ${Math.abs(tartuError).toFixed(1)} %; we allow 10 %.`,
    },
  ]);
}

// %% tags=["verdict"]
{
  const easterly = shares.map((month) => Math.round(sum(month.slice(1, 8))));
  paper.judge("two-peaks", [
    { because: "The thesis prints no counts for its histograms, and fits no mixture." },
    {
      because: `Two peaks need not come from different seasons: by figure 18, every calendar month has wind from both sides, with ${jStat.min(easterly)} to ${jStat.max(easterly)} % from the eastern half.`,
    },
  ]);
}
paper.judge("fit-varies", [{ because: "The thesis judges its monthly fits by eye, and prints no numbers." }]);
paper.judge("weibull-poor", [{ because: "The thesis judges the fit by eye, and prints no distance." }]);
paper.judge("shape-scale", [
  { because: "The thesis prints neither the monthly fits nor their correlation." },
]);
paper.judge("averaging", [{ because: "The thesis prints no frequencies for its hourly roses." }]);

// %% [markdown]
// ## 5. The small print
//
// ### Two doubts about the roses
//
// The thesis once calls its method correspondence analysis, and does not say how the table was turned or scaled. No other
// reading rounds to its 81 %.

// %%
const bySector = transposeMatrix(monthly);
const readings = Object.entries({
  "Covariance, months as points (ours)": pca,
  "Correlation, months as points": principalComponents(monthly, { method: "correlation" }),
  "Covariance, sectors as points": principalComponents(bySector),
  "Correlation, sectors as points": principalComponents(bySector, { method: "correlation" }),
  "Contrasts, sectors as points": principalComponents(
    contrasts.loc({ columns: months }).values as number[][],
  ),
  "Correspondence analysis": correspondenceAnalysis(monthly),
});
show(
  readings.map(([reading, of]) => ({ reading, "first two (%)": 100 * of.components[1].cumulativeShare })),
  { decimals: 1 },
);

// %% [markdown]
// And if the overall column pooled the twelve months, it would lie in the flat space that their components span, to within
// 0.04 points of rounding.

// %%
const offset = overall.map((share, i) => share - centre[i]);
const along = transposeMatrix(pca.loadings).values.map((axis) => dot(axis, offset));
show({ "Distance from the months' space (points)": Math.sqrt(dot(offset, offset) - dot(along, along)) });

// %% [markdown]
// It does not. Perhaps it covers other dates: the caption speaks of the whole period, and the text of 2016–18. This shifts
// the contrasts by up to 1.2 points, and leaves the components as they are.
//
// ### The density
//
// The thesis prints the density $f = F'$ four times, twice with the leading power $k$ in place of $k - 1$. We evaluate each
// formula as printed, with the parameters that it quotes for Izmir in Turkey, beside an independent computation.

// %%
const [k, lambda] = [paper.quoted("figure-4", "shape"), paper.quoted("figure-4", "scale")];
const F = (v: number) => 1 - Math.exp(-((v / lambda) ** k)); // equation 2.22
const density = (v: number) => (k / lambda) * (v / lambda) ** (k - 1) * (1 - F(v)); // equations 2.8 and 2.9
const misprinted = (v: number) => (k / lambda) * (v / lambda) ** k * (1 - F(v)); // equations 2.5 and 2.7
const izmir = weibullDistribution({ shape: k, scale: lambda });
show({
  "f(2), equation 2.8": density(2),
  "f(2), equation 2.7": misprinted(2),
  "By the library": izmir.density(2),
});

// %% tags=["check"]
const numerically = tolerance.absolute(1e-6, "the error of numerical derivatives and integrals");
const check = (id: string, cases: Record<string, number[]>) => paper.compareFormula(id, cases, numerically);
const slope = (f: (x: number) => number, x: number) => (f(x + 1e-5) - f(x - 1e-5)) / 2e-5;
const shifted = weibullDistribution({ shape: k, scale: lambda, location: 0.5 });
check("eq-2.22", { "2 m/s": [F(2), izmir.cdf(2)] });
check("eq-2.5", { "2 m/s, location 0.5": [misprinted(2 - 0.5), slope(shifted.cdf, 2)] });
check("eq-2.7", { "2 m/s": [misprinted(2), slope(izmir.cdf, 2)] });
check("eq-2.8", { "2 m/s": [density(2), slope(izmir.cdf, 2)] });
check("eq-2.9", { "5 m/s": [density(5), slope(izmir.cdf, 5)] });

// %% tags=["figure"]
{
  const x = sequence(0, 12, 0.1);
  const rayleigh = jStat.weibull(izmir.mean / jStat.gammafn(1.5), 2);
  const figure = chart({
    title: "Figure 4. Weibull and Rayleigh densities for Izmir",
    alt: "The Weibull curve peaks near 1.7 m/s and Rayleigh's near 2.3 m/s. The misprinted curve peaks near 3.2 m/s.",
    x: "Wind speed (m/s)",
    y: "Density (s/m)",
    series: [
      { name: `Weibull, k = ${k}`, x, y: x.map(density) },
      { name: "Rayleigh (k = 2), same mean", x, y: x.map((v) => rayleigh.pdf(v)) },
      { name: "Equation 2.7, as printed", kind: "dashed", x, y: x.map(misprinted) },
    ],
  });
  paper.redraw("figure-4", figure);
}
paper.explain(["figure-4-observations", "eq-2.24", "eq-2.25"], "They belong to the paper on Izmir.");

// %% [markdown]
// ### The likelihood
//
// The thesis prints four rows of its record. Their vector points to where the wind comes **from**, so these minutes had a
// west wind. We try the steps towards the likelihood equation on their speeds.

// %%
paper.showTable("text-3.1");
const [east, north] = ["x", "y"].map((name) => paper.table("text-3.1").column(name).values as number[]);
const minutes = windFromComponents(east, north, "east-north-from");
const sample = Array.from(minutes.speed);
show(sample.map((speed, row) => ({ "speed (m/s)": speed, "from (°)": minutes.direction[row] })));

// %% [markdown]
// Equation 2.17 lacks a factor $k - 1$, and 2.18 and 2.21 each lack a $\sum$ (we take the first speed). In 2.20 the power $1/k$
// has become a factor, probably in the scan. The thesis fitted with R's packages, so none of this reached its results.

// %% tags=["check"]
{
  const total = (term: (v: number) => number) => sum(sample.map(term));
  const logL = (shape: number, scale: number) => total(weibullDistribution({ shape, scale }).logDensity);
  const [n, logs, power] = [sample.length, total(Math.log), (v: number) => (v / lambda) ** k];
  const likelihood = sample.reduce((product, v) => product * density(v), 1);
  const logLikelihood = n * (Math.log(k) - k * Math.log(lambda)) + logs - total(power);
  const byScale = (-n * k) / lambda + (k / lambda) * power(sample[0]);
  const byShape = n / k - n * Math.log(lambda) + logs - total((v) => power(v) * Math.log(v / lambda));
  check("eq-2.16", { "logarithm, Izmir's parameters": [Math.log(likelihood), logL(k, lambda)] });
  check("eq-2.17", { "Izmir's parameters": [logLikelihood, logL(k, lambda)] });
  check("eq-2.18", { "Izmir's parameters": [byScale, slope((scale) => logL(k, scale), lambda)] });
  check("eq-2.19", { "Izmir's parameters": [byShape, slope((shape) => logL(shape, lambda), k)] });

  const fit = fitWeibull(sample);
  const best = fit.shape;
  const leftSide = 1 / best + logs / n - total((v) => v ** best * Math.log(v)) / sample[0] ** best;
  check("eq-2.20", { "best shape": [total((v) => v ** best) / n / best, fit.scale] });
  check("eq-2.21", { "best shape": [leftSide, 0] });
  const D = widestGap(
    [...sample].sort((a, b) => a - b),
    fit.distribution,
  );
  check("eq-3.2", { "four speeds": [D, kolmogorovSmirnov(sample, fit).distance] });
}

// %% [markdown]
// ### The other formulas
//
// The hazard $f/(1 - F)$ *rises* when $k > 1$; the text says that it falls. The text puts the inflection of $F$ at
// $1 - e^{-1/k}$, where it is at $1 - e^{1/k - 1}$; the two are equal only for $k = 2$. Equation 2.23 is called $F$, but is $1 - F$.

// %% tags=["check"]
{
  const hazard = -slope((v) => Math.log(izmir.survival(v)), 2);
  check("eq-2.4", { "2 m/s": [density(2) / (1 - F(2)), hazard] });
  check("eq-2.10", { "2 m/s": [(k / lambda) * (2 / lambda) ** (k - 1), hazard] });
  const inflection = (shape: number) => [
    (Math.exp(1 / shape) - 1) / Math.exp(1 / shape),
    weibullDistribution({ shape, scale: 1 }).cdf((1 - 1 / shape) ** (1 / shape)),
  ];
  check("text-2.2", { [`k = ${k}`]: inflection(k), "k = 2": inflection(2) });
  const exceeding = Math.exp(-((2 / paper.quoted("eq-2.23", "scale")) ** paper.quoted("eq-2.23", "shape")));
  check("eq-2.23", { "2 m/s": [exceeding, izmir.cdf(2)] });

  // Putting v = t² smooths the steep start of the density.
  const fourth = (v: number) => ((v - izmir.mean) / izmir.standardDeviation) ** 4 * density(v);
  const kurtosis = 0.001 * sum(sequence(0.0005, 8, 0.001).map((t) => fourth(t * t) * 2 * t));
  check("eq-2.26", { Izmir: [kurtosis - 3, izmir.excessKurtosis] });
  check("eq-1.17", { "10 m/s, 1.225 kg/m³": [0.5 * 1.225 * 10 ** 3, powerDensity([10])] });
  const equator = (2 * Math.PI * paper.quoted("eq-1.15", "radius (km)")) / 24;
  paper.compareQuoted("eq-1.15", { "speed (km/h)": equator }, tolerance.printedDigits);
  paper.explain(["eq-1.1", "eq-2.1"], "These are background and definitions, with nothing to compute.");
}

// %% [markdown]
// ## Things to try
//
// 1. Set `station` to `"Kilkenny"`, which lies inland, as Tartu does. Which distribution leads, and where does the exponent go?
// 2. Set `persistenceHours` to 0, so that the weather has no memory. What happens to the scatter of the monthly fits?
// 3. Add a cell with `show(principalComponents(shares.filter((_, month) => month !== 10)).components)`, which leaves
//    November out. How much of the first component's variance was that one month?
//
// ## The thesis's own station
//
// Its archive is public, in five-minute steps. We do not know how complete it is, or whether its speeds are vector means like
// the thesis's. We found no licence: credit the University of Tartu's Institute of Physics, and ask before you pass the data on.
//
// ```sh
// npx tuul download tartu --from 2015-02-20 --to 2019-09-20 --out tartu.csv
// npx tuul reproduce aunin-2020 --record tartu.csv
// ```
//
// ## What differs, and why
//
// Every number that differs is the value of a formula in chapter 2, and no result inherits those slips. The other findings
// concern the wording, and the overall column of figure 18. Their causes are model-labelled.

// %%
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// The seasonal pattern of directions holds on the thesis's own table, and its 81 % is the one printed number that tests a
// method. The claims about speeds **cannot be tested** without the record, and other records point both ways.

// %%
paper.showVerdict();

// %%
paper.showVersions();
