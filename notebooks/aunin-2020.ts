// %% [markdown]
// # Is wind speed Weibull?
//
// **Aunin (2020), recomputed**
//
// Nearly every estimate of wind energy assumes that speeds follow a Weibull distribution. Urmas Aunin tested this on
// four and a half years of one-minute wind vectors, measured about 26 m above the ground in Tartu, Estonia.
//
// He found that Weibull suits some months and not others, that a gamma distribution fits the whole period much better,
// and that the speed raised to the power 0.389 is almost normal. He then turned to directions: two principal
// components carry 81 % of the differences between the monthly wind roses.
//
// > Aunin, U. (2020). *Weibulli jaotus ja tuuleenergia* [Weibull distribution and wind energy]. Master's thesis,
// > University of Tartu. In Estonian.
//
// ## The data
//
// The record, from 20 February 2015 to 20 September 2019, was never published. Our copy of the thesis is an OCR text
// whose figures are lost, except two that are tables. So this notebook does three different things, and says which:
//
// | Part | Rests on | Can show |
// | --- | --- | --- |
// | 1 and 4: formulas, seasonal roses | Numbers that the thesis prints | Whether they are right |
// | 2 and 5: fits, averaging | A labelled simulation, or your own record | How the methods work |
// | 3: gamma against Weibull | Three other, real records | Whether the finding holds elsewhere |

// %%
import { chart, correlation, dropMissing, mean, sequence, sum, withSource } from "tuul";
import { averageRecord, groupValues, readWind, selectPeriod, simulateWind, typicalStep } from "tuul";
import { gammaDistribution, powerDensity, rayleighDistribution, weibullDistribution } from "tuul";
import { compareWeibullEstimators, fitGamma, fitNormal, fitNormalMixture, fitWeibull } from "tuul";
import { bestPowerTransform, blockBootstrap, kolmogorovSmirnov, rankDistributions } from "tuul";
import { boxPlotFigure, histogram, histogramFigure, powerTransformFigure, quantileFigure } from "tuul";
import { roseFromFrequencies, windFromComponents, windRose, windRosesBy, windToComponents } from "tuul";
import { contrastFigure, roseContrasts, roseFigure, roseGridFigure, shortMonthNames } from "tuul";
import { biplotFigure, correspondenceAnalysis, principalComponents, screeFigure } from "tuul";
import { labelledMatrix, matrixRows, monthNames, transposeMatrix } from "tuul";
import type { WindRecord } from "tuul";
import { openPaper, show, tolerance } from "tuul/notebook";

const paper = openPaper("aunin-2020", { edition: 2 });

// %% [markdown]
// ## Settings
//
// To run parts 2 and 5 on your own measurements, put the file's path here and run all cells again. A step that your
// file cannot support says so and uses the simulation. The prose describes the simulation.

// %%
const ownFile: string = ""; // for example "my-station.csv"
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }
const randomSeed = 2020;

// %% [markdown]
// ## 1. The formulas
//
// The thesis opens with mechanics that it does not use again, apart from the reason for caring about the distribution
// at all. Wind carries the power $\tfrac12 \rho v^3$ through each square metre, so the rare strong winds matter most.

// %%
paper.explain(["eq-1.1", "eq-2.1"], "These are background and definitions, with nothing to compute.");
const equator = (2 * Math.PI * paper.quoted("eq-1.15", "radius (km)")) / 24;
paper.compareQuoted("eq-1.15", { "speed (km/h)": equator }, tolerance.printedDigits);

const numerically = tolerance.absolute(1e-6, "the error of numerical derivatives and integrals");
const check = (id: string, row: string, printed: number, computed: number) =>
  paper.compareFormula(id, [{ row, printed, computed }], numerically);
check("eq-1.17", "10 m/s, 1.225 kg/m³", 0.5 * 1.225 * 10 ** 3, powerDensity([10]));

// %% [markdown]
// ### The Weibull density
//
// With shape $k$ and scale $\lambda$, the chance of a speed of $v$ or less is (equation 2.22)
//
// $$F(v) = 1 - e^{-(v/\lambda)^k}, \qquad \text{so the density is} \qquad
// f(v) = F'(v) = \frac{k}{\lambda}\left(\frac{v}{\lambda}\right)^{k-1} e^{-(v/\lambda)^k}.$$
//
// The thesis prints the density four times. Equations 2.8 and 2.9 are as above, but 2.5 and 2.7 have the leading power
// $k$ in place of $k - 1$. We evaluate each as printed and compare it with the slope of $F$, using the parameters that
// the thesis quotes for Izmir in Turkey.

// %%
const [k, lambda] = [paper.quoted("figure-4", "shape"), paper.quoted("figure-4", "scale")];
const izmir = weibullDistribution({ shape: k, scale: lambda });
const shifted = weibullDistribution({ shape: k, scale: lambda, location: 0.5 });
const slope = (f: (x: number) => number, x: number) => (f(x + 1e-5) - f(x - 1e-5)) / 2e-5;
const printedDensity = (v: number, power: number) =>
  (k / lambda) * (v / lambda) ** power * Math.exp(-((v / lambda) ** k));

check("eq-2.22", "2 m/s", 1 - Math.exp(-((2 / lambda) ** k)), izmir.cdf(2));
check("eq-2.5", "2 m/s, location 0.5", printedDensity(2 - 0.5, k), slope(shifted.cdf, 2));
check("eq-2.7", "2 m/s", printedDensity(2, k), slope(izmir.cdf, 2));
check("eq-2.8", "2 m/s", printedDensity(2, k - 1), slope(izmir.cdf, 2));
check("eq-2.9", "5 m/s", printedDensity(5, k - 1), slope(izmir.cdf, 5));

// %% [markdown]
// Figure 4 set the Izmir observations against this curve and against Rayleigh's, the Weibull distribution with $k = 2$.
// We add the misprinted curve: it peaks in the wrong place, and the area under it is not 1.

// %%
const grid = sequence(0, 12, 0.1);
// Putting v = t² smooths the steep start of the density.
const integral = (f: (v: number) => number) =>
  0.001 * sum(sequence(0.0005, 8, 0.001).map((t) => f(t * t) * 2 * t));
const area = integral((v) => printedDensity(v, k));
paper.redraw(
  "figure-4",
  chart({
    title: "Figure 4. Weibull and Rayleigh densities for Izmir",
    alt: "The Weibull curve peaks near 1.7 m/s and Rayleigh's near 2.3 m/s. The misprinted curve peaks near 3.2 m/s.",
    x: "Wind speed (m/s)",
    y: "Density (s/m)",
    series: [
      { name: `Weibull, k = ${k}`, x: grid, y: grid.map(izmir.density) },
      {
        name: "Rayleigh, same mean",
        x: grid,
        y: grid.map(rayleighDistribution({ mean: izmir.mean }).density),
      },
      {
        name: `Equation 2.7, area ${area.toFixed(2)}`,
        kind: "dashed",
        x: grid,
        y: grid.map((v) => printedDensity(v, k)),
      },
    ],
  }),
);
paper.explain("figure-4-observations", "They belong to another paper, and the thesis prints none of them.");

// %% [markdown]
// The Izmir model has three equations. The first, 2.23, is called $F$ but is $1 - F$, the chance of *exceeding* a speed.
// The other two are regression lines that give $\lambda$ and $k$ from the mean speed. At the mean that the quoted
// parameters imply, they return those parameters to within 1 %.

// %%
const exceeding = Math.exp(-((2 / paper.quoted("eq-2.23", "scale")) ** paper.quoted("eq-2.23", "shape")));
check("eq-2.23", "2 m/s", exceeding, izmir.cdf(2));
paper.explain(["eq-2.24", "eq-2.25"], "Their coefficients are quoted from another paper.");
const line = (id: string) => paper.quoted(id, "slope") * izmir.mean + paper.quoted(id, "intercept");
show(
  [
    { parameter: "scale (m/s)", quoted: lambda, "from the line": line("eq-2.24") },
    { parameter: "shape", quoted: k, "from the line": line("eq-2.25") },
  ],
  { caption: `The Izmir lines at a mean speed of ${izmir.mean.toFixed(3)} m/s` },
);

// %% [markdown]
// ### Hazard, inflection and kurtosis
//
// The hazard $h = f/(1 - F)$ is the density at $v$ among the winds that reach $v$. For Weibull it is
// $(k/\lambda)(v/\lambda)^{k-1}$, which *rises* when $k > 1$; the text says that it falls. The text also puts an
// inflection at $1 - e^{-1/k}$. The curve $F$ inflects at the mode, where $F = 1 - e^{1/k - 1}$, and the two are equal
// only for $k = 2$.

// %%
const hazard = -slope((v) => Math.log(izmir.survival(v)), 2);
check("eq-2.4", "2 m/s", izmir.density(2) / (1 - izmir.cdf(2)), hazard);
check("eq-2.10", "2 m/s", (k / lambda) * (2 / lambda) ** (k - 1), hazard);

const inflections = [k, 2].map((shape) => ({
  row: `k = ${shape}`,
  printed: (Math.exp(1 / shape) - 1) / Math.exp(1 / shape),
  computed: weibullDistribution({ shape, scale: 1 }).cdf((1 - 1 / shape) ** (1 / shape)),
}));
paper.compareFormula("text-2.2", inflections, numerically);

const standardised = (v: number) => (v - izmir.mean) / izmir.standardDeviation;
const fourth = integral((v) => standardised(v) ** 4 * izmir.density(v));
check("eq-2.26", "Izmir", fourth - 3, izmir.excessKurtosis);

// %% [markdown]
// ### Four rows of the record
//
// These are all the measurements that the thesis prints. Here $x$ is east and $y$ is north, and the vector points to
// where the wind comes **from**, unlike the usual $u$ and $v$. So the direction is $\operatorname{atan2}(x, y)$, with no
// half turn, and these minutes had a west wind.

// %%
paper.showTable("text-3.1");
const rows = paper.rows("text-3.1");
const sample = windFromComponents(
  rows.map(({ x }) => x),
  rows.map(({ y }) => y),
  "east-north-from",
);
const speeds = Array.from(sample.speed);
show(rows.map(({ end }, row) => ({ end, "speed (m/s)": speeds[row], "from (°)": sample.direction[row] })));

// %% [markdown]
// ### Maximum likelihood
//
// The best $k$ and $\lambda$ are those that make the observations $X_i$ most likely. Four of the six steps are misprinted:
//
// | Equation | As printed | Should be |
// | --- | --- | --- |
// | 2.17, $\ln L$ | $\dots + \sum \ln X_i - \dots$ | $n(\ln k - k \ln\lambda) + (k-1)\sum \ln X_i - \sum (X_i/\lambda)^k$ |
// | 2.18, $\partial \ln L / \partial\lambda$ | $-\frac{nk}{\lambda} + \frac{k}{\lambda}(X_i/\lambda)^k$ | $-\frac{nk}{\lambda} + \frac{k}{\lambda}\sum (X_i/\lambda)^k$ |
// | 2.20, $\lambda$ | $\left[\frac1n \sum X_i^k\right] \cdot \frac1k$ | $\left[\frac1n \sum X_i^k\right]^{1/k}$ |
// | 2.21, zero at the best $k$ | $\dots - \sum X_i^k \ln X_i \,/\, X_i^k$ | $\frac1k + \frac1n \sum \ln X_i - \sum X_i^k \ln X_i \,/ \sum X_i^k$ |
//
// We try them on the four speeds; where a lost $\sum$ leaves $i$ free, we take the first. The thesis fitted with R's
// packages, so these slips would not have reached its results.

// %%
const [n, first, fit4] = [speeds.length, speeds[0], fitWeibull(speeds)];
const total = (term: (x: number) => number) => sum(speeds.map(term));
const logL = (shape: number, scale: number) => total(weibullDistribution({ shape, scale }).logDensity);
const logs = total(Math.log);
const power = (x: number) => (x / lambda) ** k;

const likelihood = speeds.reduce((product, x) => product * printedDensity(x, k - 1), 1);
const logLikelihood = n * (Math.log(k) - k * Math.log(lambda)) + logs - total(power);
const byScale = (-n * k) / lambda + (k / lambda) * power(first);
const byShape = n / k - n * Math.log(lambda) + logs - total((x) => power(x) * Math.log(x / lambda));
const alongScale = (scale: number) => logL(k, scale);
const alongShape = (shape: number) => logL(shape, lambda);
check("eq-2.16", "logarithm, Izmir's parameters", Math.log(likelihood), logL(k, lambda));
check("eq-2.17", "Izmir's parameters", logLikelihood, logL(k, lambda));
check("eq-2.18", "Izmir's parameters", byScale, slope(alongScale, lambda));
check("eq-2.19", "Izmir's parameters", byShape, slope(alongShape, k));

const best = fit4.shape;
const leftSide = 1 / best + logs / n - total((x) => x ** best * Math.log(x)) / first ** best;
check("eq-2.20", "best shape", (total((x) => x ** best) / n) * (1 / best), fit4.scale);
check("eq-2.21", "best shape", leftSide, 0);

// %% [markdown]
// The last formula measures how far a fit is from the data. The Kolmogorov–Smirnov distance $D = \sup |F_n - F|$ is the
// widest gap between $F$ and $F_n$, the share of observations at or below each speed. We search for it on both sides of
// every step of $F_n$.

// %%
const gap = (v: number) => Math.abs(speeds.filter((x) => x <= v).length / n - fit4.distribution.cdf(v));
const widest = Math.max(...speeds.flatMap((x) => [gap(x - 1e-9), gap(x)]));
check("eq-3.2", "four speeds", widest, kolmogorovSmirnov(speeds, fit4).distance);

// %% [markdown]
// ## 2. Fitting the speeds
//
// ### A stand-in for the record
//
// We simulate 2.4 million minutes over the same dates. Directions follow the monthly frequencies of the thesis's figure 18.
// No fitted speed parameter survives, so speeds follow Weibull fits to the winter and summer counts that Kärsna (1940)
// gives for Tartu. The weather's memory of 18 hours and the daily cycle of 10 % are our own choices.
//
// **The simulation is Weibull by construction, so it cannot confirm the thesis.** It is a control: it shows what the
// thesis's figures look like when Weibull is true in every season.

// %%
const figure18 = paper.table("figure-18");
const sectors = figure18.column("sector").values as string[];
const monthly = labelledMatrix({
  rowLabels: [...shortMonthNames],
  columnLabels: sectors,
  values: shortMonthNames.map((month) => figure18.column(month).values as number[]),
});

// Kärsna's Tartu classes are 0–0.9, 1–1.9 … 10–10.9, 11–12.9 and 13–14.9 m/s. T is October to March.
const classEdges = [...sequence(0, 11), 13, 15];
const karsna = openPaper("karsna-1940").rows("table-10");
const [winter, summer] = ["T", "S"].map((half) => {
  const row = karsna.find(({ station, season }) => station === "Tartu" && season === half);
  return [...sequence(0, 10), 12, 14].map((column): number => row[column] || 0);
});
const halves = [winter, summer].map((counts) => fitWeibull({ edges: classEdges, counts }));
const climate = sequence(1, 12).map((month) => halves[month >= 4 && month <= 9 ? 1 : 0]);

const simulation = simulateWind({
  seed: randomSeed,
  label: "Tartu-like minutes",
  start: "2015-02-20",
  days: 1674,
  stepMinutes: 1,
  height: 26,
  shape: climate.map(({ shape }) => shape),
  scale: climate.map(({ scale }) => scale),
  dailyCycle: 0.1,
  directionFrequencies: monthly.values,
});

// %%
const own = ownFile ? await readWind(ownFile, ownFileOptions) : null;
own?.warnings.forEach((warning) => show(warning));
if (own?.speed.length === 0)
  show("Your file is a frequency table, and these steps need rows. They use the simulation.");
const record: WindRecord = own?.speed.length ? own : simulation;

/** The record if it has what a step needs, and otherwise the simulation. */
function recordWith(need: string, has: unknown): WindRecord {
  if (!has) show(`This step needs ${need}, which your file lacks. It uses the simulation.`);
  return has ? record : simulation;
}
show({
  record: record.label,
  rows: record.speed.length,
  "mean speed (m/s)": mean(dropMissing(record.speed)),
});

// %% [markdown]
// ### The two components
//
// The thesis found two peaks in each component's histogram, took them for a sign of two kinds of weather, and left the
// mixture to future work. We fit one: $f = w f_1 + (1 - w) f_2$, with two normal densities.

// %%
const directed = recordWith("directions", record.direction && dropMissing(record.direction).length >= 100);
const components = windToComponents(directed.speed, directed.direction, "east-north-from");

function showComponent(id: string, name: string, values: Float64Array) {
  // Fitting the classes is far quicker than fitting millions of values.
  const classes = histogram(values, { signed: true });
  const laws = { "One normal": fitNormal(classes), "Two normals": fitNormalMixture(classes) };
  const text = { title: `The ${name} component`, quantity: `Component from the ${name} (m/s)` };
  paper.standIn(id, histogramFigure(classes, laws, text), directed);
}
showComponent("figure-5", "east", components.x);
showComponent("figure-6", "north", components.y);

// %% [markdown]
// The simulation mixes no kinds of weather, yet its east component has two peaks, one for west winds and one for
// east winds. A rose with two opposite lobes is enough for that, so two peaks alone do not prove a mixture of periods. Its
// north component has one peak, unlike the real one: speed and direction are independent here, and in Tartu they may not be.
//
// ### Month by month
//
// Each box holds the middle half of a month's speeds. The thesis saw no very large swings between months.

// %%
const usableMonths = (wind: WindRecord) =>
  groupValues(wind, "year-month").filter(({ values }) => values.length >= 100);
const dated = recordWith(
  "four months of 100 speeds or more",
  record.time && usableMonths(record).length >= 4,
);
const months = usableMonths(dated);
paper.standIn(
  "figure-7",
  boxPlotFigure(months, { title: "Wind speed month by month", groupedBy: "Month" }),
  dated,
);

// %% [markdown]
// ### Weibull for the whole period
//
// On the real record the fit was visibly poor. The thesis ran no test, since with millions of rows any model is rejected.
// Its figures 8 and 13 have the same caption; for the second we draw a quantile plot, which shows the tail that a
// histogram hides. A perfect fit lies on the diagonal.

// %%
const weibull = fitWeibull(record.speed);
const gamma = fitGamma(record.speed);
paper.standIn(
  "figure-8",
  histogramFigure(record.speed, weibull, { title: "Weibull fit, whole period" }),
  record,
);
paper.standIn("figure-13", quantileFigure(record.speed, [weibull, gamma]), record);

// %% [markdown]
// ### Weibull for single months
//
// The thesis shows four months. It calls July 2017 a good fit and October 2015 a bad one. For a record without those
// dates we take four months spread along it.

// %%
const monthlyFits = months.map(({ key, label, values }) => ({ key, label, values, fit: fitWeibull(values) }));
const named = [201707, 201510, 201605, 201612].map((key) => monthlyFits.find((month) => month.key === key));
const spread = sequence(0, 3).map((place) => monthlyFits[Math.floor((place * months.length) / 4)]);
(named.every(Boolean) ? named : spread).forEach(({ label, values, fit }, place) => {
  const figure = histogramFigure(values, fit, { title: `Weibull fit, ${label}` });
  paper.standIn(`figure-${9 + place}`, { ...figure, layout: { ...figure.layout, height: 360 } }, dated);
});

// %% [markdown]
// The monthly parameters differed markedly, with no correlation between shape and scale. In the simulation only two
// pairs of parameters are true, yet the estimates scatter widely. A month holds 43 000 minutes but only a few dozen
// spells of weather, so ragged histograms and scattered parameters are not in themselves evidence against Weibull. Unlike the
// real ones, the simulated estimates are somewhat correlated.

// %%
const [scales, shapes] = [monthlyFits.map(({ fit }) => fit.scale), monthlyFits.map(({ fit }) => fit.shape)];
const scatter = chart({
  title: "Weibull shape against scale",
  subtitle: `One point for each month; correlation ${correlation(scales, shapes).toFixed(2)}`,
  alt: `A scatter of the Weibull parameters of ${months.length} months.`,
  x: "Scale λ (m/s)",
  y: "Shape k",
  series: [
    { name: "Months", kind: "points", x: scales, y: shapes, labels: months.map(({ label }) => label) },
  ],
});
paper.standIn("figure-14", scatter, dated);

// %% [markdown]
// ### A power that makes the speed normal
//
// Speeds are skewed to the right, and a root pulls the long tail in. For each exponent $b$, take the distance $D(b)$
// between $v^b$ and the normal distribution with the same mean and deviation, and look for the lowest point.

// %%
const transform = bestPowerTransform(record.speed);
paper.standIn("figure-15", powerTransformFigure(transform), record);
const powered = record.speed.map((v) => (v > 0 ? v ** transform.exponent : NaN));
const quantity = `(Speed in m/s) to the power ${transform.exponent.toFixed(3)}`;
paper.standIn(
  "figure-16",
  histogramFigure(powered, fitNormal(powered), { title: "The transformed speeds", quantity }),
  record,
);

// %% [markdown]
// The thesis reports $b = 0.389$ (and once, with two digits swapped, 0.398). We cannot recompute it, but we can ask what
// kind of distribution gives such a value, by running the search on the exact quantiles of a few.

// %%
const probabilities = sequence(0.00025, 1, 0.0005);
const candidates = [
  ...[1.4, 1.7, 2, 2.3].map((shape) => weibullDistribution({ shape, scale: 1 })),
  ...[2, 4, 6].map((shape) => gammaDistribution({ shape, scale: 1 })),
];
const exponents = candidates.map(({ family, parameters, quantile }) => ({
  distribution: `${family}, shape ${parameters.shape}`,
  "best exponent": bestPowerTransform(probabilities.map(quantile)).exponent,
}));
const reported = {
  distribution: "Tartu, as the thesis reports",
  "best exponent": paper.quoted("text-3.3.2", "exponent"),
};
paper.explain("text-3.3.2", "It needs the minute record.");
show([...exponents, reported], { decimals: 3 });

// %% [markdown]
// A Weibull distribution gives about $k/3.6$, and a gamma distribution about 1/3 whatever its shape. So 0.389 means
// either an unusually low $k$ of 1.4, or a wind nearer to gamma than to the common $k \approx 2$. That agrees with the
// thesis's next result.
//
// ### Ranking by AIC
//
// Akaike's criterion, $\mathrm{AIC} = 2p - 2\ln L$, charges a model for its $p$ parameters; lower is better. On the real
// record gamma beat Weibull. The power-normal model can join the ranking only if its likelihood is that of $v$ and not of
// $v^b$, so its density here includes the factor $b\,v^{b-1}$.

// %%
paper.standIn(
  "figure-17",
  histogramFigure(record.speed, [weibull, gamma], { title: "Gamma and Weibull fits" }),
  record,
);
const ranking = rankDistributions(record.speed).rows.map((row) => ({
  distribution: row.family,
  parameters: row.parameterCount,
  "AIC above the best": Math.round(row.aicDifference),
}));
paper.standIn("figure-17", ranking, record, { caption: "Ranking by AIC" });

// %% [markdown]
// AIC treats every row as independent, which minutes are not, so these differences are far too large to read as
// evidence. Their order is what counts.
//
// ## 3. The claim on real wind
//
// Does gamma beat Weibull elsewhere? Kärsna's counts come from the same town ninety years earlier: hourly means at 07, 13
// and 21 o'clock in 1926–35. They are in classes, so we maximise the likelihood of the intervals,
// $\sum n_j \ln\,[F(b_j) - F(a_j)]$, with both half-years pooled.

// %%
const tartu = { edges: classEdges, counts: winter.map((count, index) => count + summer[index]) };
const title = "Tartu, 1926–35: gamma against Weibull";
const source = { label: "Kärsna (1940), table 10", simulated: false };
show(withSource(histogramFigure(tartu, [fitWeibull(tartu), fitGamma(tartu)], { title }), source));

// %% [markdown]
// We add daily mean winds for 2012–15 in Seattle and New York (NOAA, by way of the package vega-datasets), and fit each
// Tartu half-year alone, in case pooling two seasons is what spoils Weibull. A positive number below favours gamma.

// %%
const noaa = paper.rows("noaa-daily-wind");
const [seattle, newYork] = ["Seattle", "New York"].map((city) => noaa.map((day): number => day[city]));
const realRecords = {
  "Tartu, whole year": tartu,
  "Tartu, winter half": { edges: classEdges, counts: winter },
  "Tartu, summer half": { edges: classEdges, counts: summer },
  "Seattle, daily": seattle,
  "New York, daily": newYork,
};
show(
  Object.entries(realRecords).map(([name, data]) => ({
    record: name,
    n: fitWeibull(data).n,
    "Weibull shape": fitWeibull(data).shape,
    "gamma shape": fitGamma(data).shape,
    "AIC, Weibull − gamma": fitWeibull(data).aic - fitGamma(data).aic,
    "best of six": rankDistributions(data).best.family,
  })),
  { caption: "Measured records, none of them the thesis's own" },
);

// %% [markdown]
// Gamma beats Weibull every time, and only the power-normal model, the thesis's other proposal, ever does better.
// Neighbouring days are alike, though, so could gamma's lead be luck? We resample the daily records in
// blocks of 30 days, which keeps the weather's memory, and see how far the difference moves.

// %%
const advantage = (values: Float64Array) => fitWeibull(values).aic - fitGamma(values).aic;
show(
  Object.entries({ Seattle: seattle, "New York": newYork }).map(([city, values]) => {
    const { estimates, confidenceIntervals } = blockBootstrap(values, advantage, {
      blockLength: 30,
      replicates: 199,
      seed: randomSeed,
    });
    return { city, "AIC, Weibull − gamma": estimates.value, ...confidenceIntervals.value };
  }),
  { caption: "95 % intervals by the block bootstrap", decimals: 0 },
);

// %% [markdown]
// The intervals stay well clear of zero. But daily means are not minute means: averaging removes the calms and pushes any
// wind towards a skewed bell, so Tartu's hourly counts are the closer test.
//
// Does the better fit matter for energy? Here is each fit's power density against that of the counts themselves.

// %%
const energyFits = [
  ...compareWeibullEstimators(tartu).fits.map((fit) => ({ name: `Weibull, ${fit.method}`, fit })),
  { name: "gamma, maximum likelihood", fit: fitGamma(tartu) },
];
show(
  energyFits.map(({ name, fit }) => ({
    fit: name,
    "power density (W/m²)": powerDensity(fit),
    "error (%)": 100 * (powerDensity(fit) / powerDensity(tartu) - 1),
  })),
  { caption: `Tartu, 1926–35. The counts give ${powerDensity(tartu).toFixed(1)} W/m²`, decimals: 1 },
);

// %% [markdown]
// Hardly: by maximum likelihood both come within 4 %. The choice of estimator matters more than the choice of distribution,
// and the wind atlas's method gets the energy right by design. The thesis likewise concludes that Weibull may serve in
// practice even where tests reject it.
//
// ## 4. Directions through the year
//
// This part can be recomputed, because figure 18 is a table: the percentage of minutes with wind from each of 16 sectors.

// %%
paper.showTable("figure-18");
const printedRoses = monthly.values.map((row, month) => ({
  label: shortMonthNames[month],
  rose: roseFromFrequencies(row),
}));
paper.redraw("figure-18", roseGridFigure(printedRoses, { title: "Tartu's wind roses, month by month" }));

// %% [markdown]
// West winds lead in every month but November. To see what sets a month apart, the thesis subtracts the overall column
// from it. That is figure 24, and every cell should match exactly.

// %%
const overallShares = figure18.column("overall").values as number[];
const contrasts = roseContrasts({ frequencies: monthly, overall: overallShares });
paper.compare("figure-24", matrixRows(transposeMatrix(contrasts), "sector"), tolerance.exact);
paper.redraw(
  "figure-24",
  contrastFigure(contrasts, { title: "Figure 24. Each month against the overall rose", groupedBy: "Month" }),
);

// %% [markdown]
// North-east winds are in excess in April, May and July, and south-west winds from August to February. The text credits
// all of spring with north-easterlies, but March has fewer than usual. It also names June and November as the months of
// strong west winds; the table says June and December.
//
// ### Principal components
//
// Each month is a point in 16 dimensions, one for each sector. The first principal component is the line along which
// those twelve points spread most; the second is the best line at right angles to it, and so on.

// %%
const pca = principalComponents(monthly);
const firstTwo = 100 * pca.components[1].cumulativeShare;
paper.compareQuoted("figure-23", { "first two components (%)": firstTwo }, tolerance.printedDigits);
show(withSource(screeFigure(pca), { label: "Aunin (2020), figure 18", simulated: false }));
const biplot = biplotFigure(pca, {
  title: "Figure 23. Months and directions",
  rowName: "Months",
  columnName: "Directions",
});
paper.redraw("figure-23", biplot);

// %% [markdown]
// A month that lies far along a direction's ray has more than its share of that wind. PC1 sets south-west against
// north-east, as the thesis says, with November and July at its ends. The thesis gives the westerlies to PC3, but the
// loadings put them on PC2; PC3 mainly sets SSW against WSW.
// The sign of a component is arbitrary, so the original may be a mirror image.

// %%
paper.redraw(
  "text-3.5",
  chart({
    title: "Which directions make up each component",
    alt: "PC1 is high at SSW and SW and low at NNE and NE. PC2 peaks at W. PC3 is near zero at W.",
    x: "Direction that the wind comes from",
    y: "Loading",
    series: transposeMatrix(pca.loadings)
      .values.slice(0, 3)
      .map((y, axis) => ({ name: `PC${axis + 1}`, kind: "line+points", x: sectors, y })),
  }),
);

// %% [markdown]
// The thesis does not say which kind of analysis it ran, and once calls it correspondence analysis. Its 81 % tells us:
// of these readings, only covariance PCA with the months as observations rounds to it.

// %%
const bySector = transposeMatrix(monthly);
const variants = {
  "Covariance, months as observations": pca,
  "Correlation, months as observations": principalComponents(monthly, { method: "correlation" }),
  "Covariance, directions as observations": principalComponents(bySector),
  "Correlation, directions as observations": principalComponents(bySector, { method: "correlation" }),
  "Covariance of the contrasts, directions as observations": principalComponents(transposeMatrix(contrasts)),
  "Correspondence analysis": correspondenceAnalysis(monthly),
};
show(
  Object.entries(variants).map(([analysis, { components }]) => ({
    analysis,
    "first two (%)": 100 * components[1].cumulativeShare,
  })),
  { decimals: 1 },
);

// %% [markdown]
// ### The overall column is not made of these months
//
// If the overall rose pooled the twelve monthly ones, it would be a weighted mean of them, and so would lie in the flat
// space that their principal components span. Rounding to 0.01 could move it at most 0.04 points from there.

// %%
const offset = overallShares.map((share, sector) => share - pca.means[sector]);
const along = transposeMatrix(pca.loadings).values.map((axis) =>
  sum(axis.map((loading, sector) => loading * offset[sector])),
);
const distance = Math.sqrt(Math.hypot(...offset) ** 2 - Math.hypot(...along) ** 2);
const west = sectors.indexOf("W");
show({
  "W, printed overall (%)": overallShares[west],
  "W, mean of the months (%)": pca.means[west],
  "Distance from the months' space (points)": distance,
});

// %% [markdown]
// No weighting gives the printed column. Perhaps it covers other dates: the caption speaks of the whole period, and the
// text of 2016–18. This shifts the contrasts by up to 1.2 points, and leaves the principal components as they are.
//
// ## 5. Years and averaging intervals
//
// Figures 19 to 22 were the roses of 2015 to 2018, so we return to the stand-in. Its years share one climate, and differ
// only by chance.

// %%
const full = recordWith("time stamps and directions", record.time && directed === record);
const years = windRosesBy(full, "year").groups.slice(0, 4);
paper.standIn(
  ["figure-19", "figure-20", "figure-21", "figure-22"],
  roseGridFigure(years, { title: "Wind roses year by year" }),
  full,
);

// %% [markdown]
// Last, the thesis compares roses of minute means with roses of hourly means, for a November and a June, and sees notable
// differences. It averages the components, so an hour's speed is the length of its mean vector. The minute roses can be
// redrawn from figure 18, though without speeds, and for all years where the originals appear to show one.

// %%
paper.redraw(
  "figure-25",
  roseFigure(printedRoses[10].rose, { title: "Figure 25. November, from minute means" }),
);
paper.redraw("figure-27", roseFigure(printedRoses[5].rose, { title: "Figure 27. June, from minute means" }));

// %% [markdown]
// The hourly roses need the record. We take its last November and its last June, and draw each before and after averaging.

// %%
const stepMinutes = (wind: WindRecord) => typicalStep(wind) / 60_000;
const fine = recordWith("directions at least twice an hour", full === record && stepMinutes(record) <= 30);

/** The last such month with more than a week of directions. */
function lastMonth(wind: WindRecord, month: number) {
  const { groups } = windRosesBy(wind, "year-month");
  return groups.filter(({ key, rose }) => key % 100 === month && rose.n * stepMinutes(wind) > 7 * 1440).pop();
}

function showAveraging(id: string, month: number) {
  const name = monthNames[month - 1];
  const wind = fine === record ? recordWith(`a week of ${name}`, lastMonth(record, month)) : fine;
  const { key, rose } = lastMonth(wind, month);
  const year = Math.floor(key / 100);
  const period = selectPeriod(wind, { years: [year], months: [month] });
  const hours = averageRecord(period, { minutes: 60, method: "vector", minimumCoverage: 0.5 });
  const panels = [
    { label: "As logged", rose },
    { label: "Hourly means", rose: windRose(hours) },
  ];
  paper.standIn(id, roseGridFigure(panels, { title: `${name} ${year}, before and after averaging` }), wind);
}
showAveraging("figure-26", 11);
showAveraging("figure-28", 6);

// %% [markdown]
// Single sectors move by a point or two. The speeds change more systematically: a vector mean is lower whenever the wind
// turns within the interval, and any averaging removes gusts, which hold more than their share of the power.

// %%
const intervals = [10, 60, 1440].filter((minutes) => minutes > stepMinutes(fine));
const averaged = intervals.map((minutes) =>
  averageRecord(fine, { minutes, method: "vector", minimumCoverage: 0 }),
);
paper.standIn(
  "figure-28",
  [fine, ...averaged].map(({ speed }, place) => ({
    "interval (minutes)": intervals[place - 1] ?? stepMinutes(fine),
    "mean speed (m/s)": mean(dropMissing(speed)),
    "power density (W/m²)": powerDensity(speed),
  })),
  fine,
  { caption: "Vector means over longer intervals" },
);

// %% [markdown]
// ## What differs, and why
//
// Every number that differs is the value of a formula in chapter 2. The other findings are slips in the wording, and the
// overall column of figure 18.

// %%
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// The seasonal analysis is reproduced: figure 24 matches in every cell, and the 81 % follows from figure 18, though some
// sentences misdescribe them. The formulas that differ are slips of exposition. The main finding, that gamma fits Tartu's
// wind better than Weibull, **cannot be reproduced** without the record. It does hold on three independent records, one of
// them from Tartu.

// %%
paper.showVerdict();

// %% [markdown]
// ## Things to try
//
// 1. Change `randomSeed`. Which features of the monthly fits and yearly roses survive?
// 2. Add `persistenceHours: 0` to the simulation. What happens to the scatter in figure 14?
// 3. Give the simulation `shape: 3`. Do the components now have two peaks, with no mixture at all?
// 4. Run `rankDistributions(tartu, { families: ["gamma", "Weibull mixture"] })`. Does a mixture earn its three extra parameters?
// 5. Run `principalComponents` on `monthly.values` without November. How much of PC1 was that one month?

// %%
paper.showVersions();
