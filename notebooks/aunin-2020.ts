// %% [markdown]
// # Is wind speed Weibull?
//
// **Aunin (2020), recomputed**
//
// Nearly every estimate of wind energy assumes that speeds follow a Weibull distribution. Urmas Aunin tested this on
// four and a half years of one-minute wind vectors, measured about 26 m above the ground in Tartu, Estonia.
//
// He concluded that Weibull can serve, though it suits some months and not others, and that the wind may be a mixture of
// different periods. He also traced how the wind rose changes through the year. Those are the first four claims below. The
// other five come from his sections 3.3 and 3.6; his abstract and summary leave them out.
//
// > Aunin, U. (2020). *Weibulli jaotus ja tuuleenergia* [Weibull distribution and wind energy]. Master's thesis,
// > University of Tartu. In Estonian.

// %% tags=["setup"]
import { chart, correlation, mean, sequence, sliderFigure, sum, withSource } from "tuul";
import { averageRecord, dropMissing, groupRecord, groupValues, simulateWind, typicalStep } from "tuul";
import { gammaDistribution, powerDensity, rayleighDistribution, weibullDistribution } from "tuul";
import {
  compareWeibullEstimators,
  fitGamma,
  fitNormal,
  fitNormalMixture,
  fitPowerNormal,
  fitWeibull,
} from "tuul";
import { bestPowerTransform, blockBootstrap, kolmogorovSmirnov, rankDistributions } from "tuul";
import { boxPlotFigure, histogram, histogramFigure, powerTransformFigure, quantileFigure } from "tuul";
import { roseFromFrequencies, windFromComponents, windRose, windRosesBy, windToComponents } from "tuul";
import { contrastFigure, roseContrasts, roseFigure, roseGridFigure, shortMonthNames } from "tuul";
import { biplotFigure, correspondenceAnalysis, principalComponents, screeFigure } from "tuul";
import { labelledMatrix, matrixRows, monthNames, transposeMatrix } from "tuul";
import type { Figure, WindRecord, WindRose } from "tuul";
import { openPaper, show, tolerance } from "tuul/notebook";

const paper = openPaper("aunin-2020", { edition: 3 });
paper.showClaims();

// %% [markdown]
// ## The data
//
// The minute record, from 20 February 2015 to 20 September 2019, was never published, though the station's archive is
// public in five-minute steps: see "Getting real wind" below. Our copy of the thesis is an OCR text that lacks the figures,
// except two that are tables. Its text gives no Weibull or gamma fit for Tartu, so only the claim about directions can be tested on the
// thesis's own numbers. This notebook does three different things, and says which:
//
// | Part | Rests on | Can show |
// | --- | --- | --- |
// | 1 and 4: formulas, seasonal roses | Numbers that the thesis prints | Whether they are right |
// | 2 and 5: fits, averaging | A labelled simulation, or your own record | How the methods work; with a record, whether it gives the same |
// | 3: gamma against Weibull | Other, real records | Whether the findings hold elsewhere |
//
// ## Settings
//
// To run the thesis's steps on measurements, put the file's path here and run all cells again. Nothing is then simulated,
// and a step that the file cannot support says so.

// %%
const ownFile: string = ""; // for example "tartu.csv"
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }
const randomSeed = 2020;

const own = await paper.readRecord(ownFile, ownFileOptions);
paper.judgeRecord(own);

// %% [markdown]
// ## 1. The formulas
//
// The thesis opens with mechanics that it does not use again, apart from the reason for caring about the distribution
// at all. Wind carries the power $\tfrac12 \rho v^3$ through each square metre, so the rare strong winds matter most.
//
// We evaluate each formula as it is printed, at inputs of our own, beside an independent computation. That tests the
// formula, and none of the thesis's results.

// %% tags=["check"]
paper.explain(["eq-1.1", "eq-2.1"], "These are background and definitions, with nothing to compute.");
const equator = (2 * Math.PI * paper.quoted("eq-1.15", "radius (km)")) / 24;
paper.compareQuoted("eq-1.15", { "speed (km/h)": equator }, tolerance.printedDigits);

const numerically = tolerance.absolute(1e-6, "the error of numerical derivatives and integrals");
const check = (id: string, row: string, printed: number, computed: number) =>
  paper.compareFormula(id, [{ row, printed, computed }], numerically);
const slope = (f: (x: number) => number, x: number) => (f(x + 1e-5) - f(x - 1e-5)) / 2e-5;
// Putting v = t² smooths the steep start of the density.
const integral = (f: (v: number) => number) =>
  0.001 * sum(sequence(0.0005, 8, 0.001).map((t) => f(t * t) * 2 * t));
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
const F = (v: number) => 1 - Math.exp(-((v / lambda) ** k)); // equation 2.22
const density = (v: number) => (k / lambda) * (v / lambda) ** (k - 1) * (1 - F(v)); // equations 2.8 and 2.9
const misprinted = (v: number) => (k / lambda) * (v / lambda) ** k * (1 - F(v)); // equations 2.5 and 2.7

// %% tags=["check"]
const izmir = weibullDistribution({ shape: k, scale: lambda });
const shifted = weibullDistribution({ shape: k, scale: lambda, location: 0.5 });
check("eq-2.22", "2 m/s", F(2), izmir.cdf(2));
check("eq-2.5", "2 m/s, location 0.5", misprinted(2 - 0.5), slope(shifted.cdf, 2));
check("eq-2.7", "2 m/s", misprinted(2), slope(izmir.cdf, 2));
check("eq-2.8", "2 m/s", density(2), slope(izmir.cdf, 2));
check("eq-2.9", "5 m/s", density(5), slope(izmir.cdf, 5));

// %% [markdown]
// Figure 4 set the Izmir observations against this curve and against Rayleigh's, the Weibull distribution with $k = 2$.
// We add the misprinted curve: it peaks in the wrong place, and the area under it is not 1.

// %% tags=["figure"]
const grid = sequence(0, 12, 0.1);
const rayleigh = rayleighDistribution({ mean: izmir.mean });
paper.redraw(
  "figure-4",
  chart({
    title: "Figure 4. Weibull and Rayleigh densities for Izmir",
    alt: "The Weibull curve peaks near 1.7 m/s and Rayleigh's near 2.3 m/s. The misprinted curve peaks near 3.2 m/s.",
    x: "Wind speed (m/s)",
    y: "Density (s/m)",
    series: [
      { name: `Weibull, k = ${k}`, x: grid, y: grid.map(density) },
      { name: "Rayleigh, same mean", x: grid, y: grid.map(rayleigh.density) },
      {
        name: `Equation 2.7, area ${integral(misprinted).toFixed(2)}`,
        kind: "dashed",
        x: grid,
        y: grid.map(misprinted),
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
const line = (id: string) => paper.quoted(id, "slope") * izmir.mean + paper.quoted(id, "intercept");
const fromLines = [
  { parameter: "scale (m/s)", quoted: lambda, "from the line": line("eq-2.24") },
  { parameter: "shape", quoted: k, "from the line": line("eq-2.25") },
];
show(fromLines, { caption: `The Izmir lines at a mean speed of ${izmir.mean.toFixed(3)} m/s` });

// %% tags=["check"]
const exceeding = Math.exp(-((2 / paper.quoted("eq-2.23", "scale")) ** paper.quoted("eq-2.23", "shape")));
check("eq-2.23", "2 m/s", exceeding, izmir.cdf(2));
paper.explain(["eq-2.24", "eq-2.25"], "Their coefficients are quoted from another paper.");

// %% [markdown]
// ### Hazard, inflection and kurtosis
//
// The hazard $h = f/(1 - F)$ is the density at $v$ among the winds that reach $v$. For Weibull it is
// $(k/\lambda)(v/\lambda)^{k-1}$, which *rises* when $k > 1$; the text says that it falls. The text also puts an
// inflection at $1 - e^{-1/k}$. The curve $F$ inflects at the mode, where $F = 1 - e^{1/k - 1}$, and the two are equal
// only for $k = 2$.

// %%
const hazard = (v: number) => (k / lambda) * (v / lambda) ** (k - 1); // equation 2.10
const inflection = (shape: number) => (Math.exp(1 / shape) - 1) / Math.exp(1 / shape); // as in section 2.2
show({ "hazard at 2 m/s": hazard(2), "hazard at 5 m/s": hazard(5) });

// %% tags=["check"]
const trueHazard = -slope((v) => Math.log(izmir.survival(v)), 2);
check("eq-2.4", "2 m/s", density(2) / (1 - F(2)), trueHazard);
check("eq-2.10", "2 m/s", hazard(2), trueHazard);

const inflections = [k, 2].map((shape) => ({
  row: `k = ${shape}`,
  printed: inflection(shape),
  computed: weibullDistribution({ shape, scale: 1 }).cdf((1 - 1 / shape) ** (1 / shape)),
}));
paper.compareFormula("text-2.2", inflections, numerically);

const fourth = integral((v) => ((v - izmir.mean) / izmir.standardDeviation) ** 4 * density(v));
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
const [east, north] = ["x", "y"].map((name) => rows.map((row): number => row[name]));
const sample = windFromComponents(east, north, "east-north-from");
const speeds = Array.from(sample.speed);
show(rows.map(({ end }, row) => ({ end, "speed (m/s)": speeds[row], "from (°)": sample.direction[row] })));

// %% [markdown]
// ### Maximum likelihood
//
// The best $k$ and $\lambda$ are those that make the observations $X_i$ most likely. Three of the six steps are misprinted, and a fourth,
// 2.20, was probably damaged by the scan:
//
// | Equation | In our copy | Should be |
// | --- | --- | --- |
// | 2.17, $\ln L$ | $\dots + \sum \ln X_i - \dots$ | $n(\ln k - k \ln\lambda) + (k-1)\sum \ln X_i - \sum (X_i/\lambda)^k$ |
// | 2.18, $\partial \ln L / \partial\lambda$ | $-\frac{nk}{\lambda} + \frac{k}{\lambda}(X_i/\lambda)^k$ | $-\frac{nk}{\lambda} + \frac{k}{\lambda}\sum (X_i/\lambda)^k$ |
// | 2.20, $\lambda$ | $\left[\frac1n \sum X_i^k\right] \cdot \frac1k$ | $\left[\frac1n \sum X_i^k\right]^{1/k}$ |
// | 2.21, zero at the best $k$ | $\dots - \sum X_i^k \ln X_i \,/\, X_i^k$ | $\frac1k + \frac1n \sum \ln X_i - \sum X_i^k \ln X_i \,/ \sum X_i^k$ |
//
// We try them on the four speeds; where a lost $\sum$ leaves $i$ free, we take the first. The thesis fitted with R's
// packages, so these slips would not have reached its results.

// %%
const fit4 = fitWeibull(speeds);
const [n, best] = [speeds.length, fit4.shape];
const total = (term: (x: number) => number) => sum(speeds.map(term));
const [powers, logs] = [total((x) => x ** best), total(Math.log)];
const leftSide = 1 / best + logs / n - total((x) => x ** best * Math.log(x)) / powers; // equation 2.21, mended
const bestScale = (powers / n) ** (1 / best); // equation 2.20, mended
show({
  "best shape": best,
  "best scale (m/s)": bestScale,
  "left side of 2.21": Math.abs(leftSide).toFixed(6),
});

// %% tags=["check"]
const logL = (shape: number, scale: number) => total(weibullDistribution({ shape, scale }).logDensity);
const power = (x: number) => (x / lambda) ** k;
const likelihood = speeds.reduce((product, x) => product * density(x), 1);
const logLikelihood = n * (Math.log(k) - k * Math.log(lambda)) + logs - total(power);
const byScale = (-n * k) / lambda + (k / lambda) * power(speeds[0]);
const byShape = n / k - n * Math.log(lambda) + logs - total((x) => power(x) * Math.log(x / lambda));
const alongScale = (scale: number) => logL(k, scale);
const alongShape = (shape: number) => logL(shape, lambda);
check("eq-2.16", "logarithm, Izmir's parameters", Math.log(likelihood), logL(k, lambda));
check("eq-2.17", "Izmir's parameters", logLikelihood, logL(k, lambda));
check("eq-2.18", "Izmir's parameters", byScale, slope(alongScale, lambda));
check("eq-2.19", "Izmir's parameters", byShape, slope(alongShape, k));

const leftAsPrinted = 1 / best + logs / n - total((x) => x ** best * Math.log(x)) / speeds[0] ** best;
check("eq-2.20", "best shape", (powers / n) * (1 / best), fit4.scale);
check("eq-2.21", "best shape", leftAsPrinted, 0);

// %% [markdown]
// The last formula measures how far a fit is from the data. The Kolmogorov–Smirnov distance $D = \sup |F_n - F|$ is the
// widest gap between $F$ and $F_n$, the share of observations at or below each speed. We search for it on both sides of
// every step of $F_n$.

// %%
const Fn = (v: number) => speeds.filter((x) => x <= v).length / n; // equation 3.1
const gap = (v: number) => Math.abs(Fn(v) - fit4.distribution.cdf(v));
const D = Math.max(...speeds.flatMap((x) => [gap(x - 1e-9), gap(x)])); // equation 3.2

// %% tags=["check"]
check("eq-3.2", "four speeds", D, kolmogorovSmirnov(speeds, fit4).distance);

// %% [markdown]
// ## 2. Fitting the speeds
//
// ### A stand-in for the record
//
// Without a file, we simulate the thesis's dates in steps of 20 minutes. Directions follow the monthly frequencies of its
// figure 18. Speeds follow the counts that Kärsna (1940) gives for Tartu's winters and summers: real hourly means, at 07, 13
// and 21 o'clock in 1926–35. No law is fitted to them first.

// %% tags=["setup"]
const figure18 = paper.table("figure-18");
const sectors = figure18.column("sector").values as string[];
const monthly = labelledMatrix({
  rowLabels: [...shortMonthNames],
  columnLabels: sectors,
  values: shortMonthNames.map((month) => figure18.column(month).values as number[]),
});

// Kärsna's Tartu classes are 0–0.9, 1–1.9 … 10–10.9, 11–12.9 and 13–14.9 m/s. His season T is October to March.
const table10 = openPaper("karsna-1940", { edition: 3 }).rows("table-10");
const classes = [...sequence(0, 10), 12, 14, 17, 20];
const countsAt = (name: string, seasons = ["T", "S"]) => {
  const halves = table10.filter(({ station, season }) => station === name && seasons.includes(season));
  return classes.map((speed) => sum(halves.map((row) => row[speed] || 0)));
};
const [tartu, winter, summer] = [["T", "S"], ["T"], ["S"]].map((seasons) => ({
  edges: [...sequence(0, 11), 13, 15],
  counts: countsAt("Tartu", seasons).slice(0, -2),
}));

// %%
const tables = sequence(1, 12).map((month) => (month >= 4 && month <= 9 ? summer : winter));
const dates = { start: "2015-02-20", days: 1674, stepMinutes: 20 };
const weather = { seed: randomSeed, persistenceHours: 18, dailyCycle: 0.1 }; // our own choices
const setting = { ...dates, ...weather, height: 26, directionFrequencies: monthly.values };
const wind: WindRecord =
  own ?? simulateWind({ ...setting, speedFrequencies: tables, label: "wind shaped like Tartu's counts" });

// %% [markdown]
// A control has the same weather, but its speeds follow Weibull fits to those counts. It shows what the thesis's methods give
// when Weibull is true in every season. **Both records have the shape that we gave them, so neither confirms anything.**

// %%
const laws = tables.map((table) => fitWeibull(table));
const [shape, scale] = [laws.map((law) => law.shape), laws.map((law) => law.scale)];
const control = own ? null : simulateWind({ ...setting, shape, scale, label: "Weibull control" });

// %% tags=["setup"]
const DAY = 86_400_000;
const blowing = (record: WindRecord) => record.speed.filter((speed) => speed > 0);
const stepMinutes = wind.time && wind.speed.length > 1 ? typicalStep(wind) / 60_000 : NaN;
const lastsAWeek = (count: number) => count * stepMinutes >= 7 * 1440;

// What the steps need of a record.
const withSpeeds = { "100 rows or more with a speed above 0": blowing(wind).length >= 100 };
const withTimes = { ...withSpeeds, "time stamps": stepMinutes > 0 };
const withDirections = { ...withSpeeds, directions: dropMissing(wind.direction ?? []).length >= 100 };
const withBoth = { ...withTimes, ...withDirections };

/** Shows a figure under the name of its data. Simulated bars are not called observed. */
function draw(
  ids: string | string[],
  drawing: () => Figure,
  source: { label: string; simulated: boolean } = wind,
) {
  paper.attempt(ids, () => {
    const figure = drawing();
    const data = figure.data.map((trace) =>
      source.simulated && trace.name === "observed" ? { ...trace, name: "simulated" } : trace,
    );
    paper.standIn(ids, { ...figure, data }, source);
  });
}

const signed = (value: number) => `${value < 0 ? "−" : "+"}${Math.abs(value).toFixed(1)}`;
const span = (values: number[], digits: number) =>
  `${Math.min(...values).toFixed(digits)} to ${Math.max(...values).toFixed(digits)}`;

/** Two histograms as one figure, on one scale of density. The first gives the title and the legend. */
function sideBySide([left, right]: Figure[], headings: string[]): Figure {
  type Axis = { range: number[] };
  const top = Math.max(...[left, right].map(({ layout }) => (layout.yaxis as Axis).range[1]));
  const annotations = headings.map((text, side) => ({
    ...{ text: `<b>${text}</b>`, showarrow: false, yanchor: "top" },
    ...{ xref: "paper", yref: "paper", x: side ? 0.76 : 0.24, xanchor: "center", y: 1 },
  }));
  return {
    alt: `Left, ${headings[0]}. ${left.alt} Right, ${headings[1]}. ${right.alt}`,
    data: [...left.data, ...right.data.map((trace) => ({ ...trace, xaxis: "x2", showlegend: false }))],
    layout: {
      ...left.layout,
      annotations,
      xaxis: { ...(left.layout.xaxis as Axis), domain: [0, 0.48] },
      xaxis2: { ...(right.layout.xaxis as Axis), domain: [0.52, 1], anchor: "y" },
      yaxis: { ...(left.layout.yaxis as Axis), range: [0, 1.1 * top] },
    },
  };
}

if (own?.frequencies) show("Your file is a frequency table, and the steps of parts 2 and 5 need rows.");
else if (blowing(wind).length > 0) {
  const size = `${wind.speed.length} rows, with a mean of ${mean(dropMissing(wind.speed)).toFixed(2)} m/s`;
  show(`Parts 2 and 5 run on ${own ? "your file" : "the **simulated** stand-in"}: ${size}.`);
}

// %% [markdown]
// ### The two components
//
// The thesis found two peaks in each component's histogram, took them for a sign of two kinds of weather, and left the
// mixture to future work. We fit one: $f = w f_1 + (1 - w) f_2$, with two normal densities.

// %%
function fitComponents() {
  const { x, y } = windToComponents(wind.speed, wind.direction, "east-north-from");
  const counted = [x, y].map((values) => histogram(values, { signed: true, width: 0.5 }));
  return counted.map((bars) => ({ bars, one: fitNormal(bars), two: fitNormalMixture(bars) }));
}
const components = paper.attempt(["figure-5", "figure-6"], fitComponents, withDirections);

// %% tags=["figure"]
if (components) {
  const text = { title: "The two components of the wind", subtitle: "" };
  const panels = components.map(({ bars, one, two }, side) => {
    const quantity = `Component from the ${side ? "north" : "east"} (m/s)`;
    return histogramFigure(bars, { "One normal": one, "Two normals": two }, { ...text, quantity });
  });
  draw(["figure-5", "figure-6"], () => sideBySide(panels, ["East, x", "North, y"]));
}

// %% tags=["check"]
// We see two peaks where a bar lies lower than some bar on each side of it, by a twentieth of the highest or more.
const hasTwoPeaks = (counts: number[]) =>
  counts.some((count, place) => {
    const rim = Math.min(Math.max(...counts.slice(0, place)), Math.max(...counts.slice(place + 1)));
    return rim - count >= Math.max(...counts) / 20;
  });
const twoPeaked = components?.map(({ bars }) => hasTwoPeaks(bars.counts));
const peaks = twoPeaked?.map((two) => (two ? "more than one peak" : "one peak"));
const peaksText = peaks && `the east component has ${peaks[0]}, and the north component has ${peaks[1]}`;
if (!own) {
  const lesson = twoPeaked.includes(true)
    ? " Its speeds are the same from every side, so a rose with opposite lobes is enough to make two peaks."
    : "";
  show(`In the simulation ${peaksText}.${lesson}`);
}

const easterly = monthly.values.map((month) => sum(month.slice(1, 8)));
paper.judge("two-peaks", [
  { because: "The thesis prints no counts for its histograms, and fits no mixture." },
  {
    because: `Two peaks need not come from different seasons: by figure 18, every calendar month has wind from both sides, with ${span(easterly, 0)} % from the eastern half.`,
  },
]);

// %% [markdown]
// ### Weibull for the whole period
//
// On the thesis's record the fit was visibly poor. It ran no test, since with millions of rows any model is rejected.
// Its figures 8 and 13 have the same caption; for the second we draw a quantile plot, which shows the tail that a
// histogram hides, and add the gamma distribution that comes later. A perfect fit lies on the diagonal.

// %%
const fitBoth = (record: WindRecord) => ({ Weibull: fitWeibull(record), gamma: fitGamma(record) });
const whole = paper.attempt(["figure-8", "figure-13"], () => fitBoth(wind), withSpeeds);

// %% tags=["figure"]
if (whole) {
  draw("figure-8", () => histogramFigure(wind, whole.Weibull, { title: "Weibull fit, whole period" }));
  draw("figure-13", () => quantileFigure(wind, whole));
}

// %% [markdown]
// ### Month by month
//
// The thesis saw no very large swings in its monthly box plots, where each box holds the middle half of a month's speeds.
// It then fitted every month and showed four, calling July 2017 a good fit and October 2015 a bad one. For a record without
// those dates we take four months spread along it. A simulated month shares only its date with the real one, so it may fit
// better or worse.

// %% tags=["setup"]
const isUsable = ({ record }: { record: WindRecord }) => {
  const values = blowing(record);
  return values.length >= 100 && lastsAWeek(values.length) && new Set(values).size > 3;
};
const usableMonths = stepMinutes > 0 ? groupRecord(wind, "year-month").filter(isUsable) : [];
const withMonths = {
  "four months, each with a week of speeds and 100 rows or more": usableMonths.length >= 4,
};
const monthlyFigures = [7, 9, 10, 11, 12, 14].map((number) => `figure-${number}`);

// %%
const fitMonths = () =>
  usableMonths.map((month) => {
    const { Weibull, gamma } = fitBoth(month.record);
    return { ...month, Weibull, gamma, distance: kolmogorovSmirnov(month.record, Weibull).distance };
  });
const months = paper.attempt(monthlyFigures, fitMonths, withMonths);

// %% tags=["figure"]
if (months) {
  const boxes = months.map(({ label, record }) => ({ label, values: dropMissing(record.speed) }));
  draw("figure-7", () => boxPlotFigure(boxes, { title: "Wind speed month by month", groupedBy: "Month" }));

  const named = [201707, 201510, 201605, 201612].map((key) => months.find((month) => month.key === key));
  const spread = sequence(0, 3).map((place) => months[Math.floor((place * months.length) / 4)]);
  for (const first of [0, 2]) {
    const pair = (named.every(Boolean) ? named : spread).slice(first, first + 2);
    const text = { title: "Weibull fits to single months", subtitle: "", ...(!own && { width: 0.5 }) };
    const panels = () => pair.map(({ record, Weibull }) => histogramFigure(record, { Weibull }, text));
    const headings = pair.map(({ label, distance }) => `${label}: D = ${distance.toFixed(3)}`);
    draw([`figure-${9 + first}`, `figure-${10 + first}`], () => sideBySide(panels(), headings));
  }
}

// %% [markdown]
// In the thesis the monthly parameters differed markedly, with no correlation between shape and scale.

// %% tags=["figure"]
if (months) {
  const [x, y] = [months.map(({ Weibull }) => Weibull.scale), months.map(({ Weibull }) => Weibull.shape)];
  draw("figure-14", () =>
    chart({
      title: "Weibull shape against scale",
      subtitle: `One point for each month; correlation ${correlation(x, y).toFixed(2)}`,
      alt: `A scatter of the Weibull parameters of ${months.length} months.`,
      x: "Scale λ (m/s)",
      y: "Shape k",
      series: [{ name: "Months", kind: "points", x, y, labels: months.map(({ label }) => label) }],
    }),
  );
  const caution = own
    ? "A month holds only a few dozen spells of weather, so some of this is chance."
    : "The simulation has just two climates, winter's and summer's, so any scatter around those two points is chance. The longer the weather's memory, the fewer spells a month holds, and the less its fit can tell.";
  show(`The monthly shapes run from ${span(y, 2)}, and the scales from ${span(x, 2)} m/s. ${caution}`);
}

// %% [markdown]
// ### A power that makes the speed normal
//
// Speeds are skewed to the right, and a root pulls the long tail in. For each exponent $b$, take the distance $D(b)$
// between $v^b$ and the normal distribution with the same mean and deviation, and look for the lowest point. The thesis
// reports $b = 0.389$ (and once, with two digits swapped, 0.398).

// %%
const transform = paper.attempt(["figure-15", "figure-16"], () => bestPowerTransform(wind), withSpeeds);

// %% tags=["figure"]
if (transform) {
  draw("figure-15", () => powerTransformFigure(transform));
  const { exponent } = transform;
  const quantity = `(Speed in m/s) to the power ${exponent.toFixed(3)}`;
  draw("figure-16", () => {
    // Raising the edges of the classes keeps rounded readings from making a comb.
    const { edges, counts } = histogram(wind);
    const powered = { edges: edges.map((edge) => edge ** exponent), counts };
    return histogramFigure(powered, fitNormal(powered), { title: "The transformed speeds", quantity });
  });
}

// %% tags=["check"]
const printedExponent = paper.quoted("text-3.3.2", "exponent");
const interval = transform?.confidenceInterval;
const covers = ({ lower, upper }, value: number) => lower <= value && value <= upper;
// A Weibull distribution of shape 3.6 is almost normal.
const usualExponent = 2 / 3.6;
const isVague = interval && covers(interval, printedExponent) && covers(interval, usualExponent);
const vagueness = `That is too wide to tell ${printedExponent} from the 0.55 or so of a Weibull wind with k = 2.`;
const describeExponent = ({ exponent, confidenceInterval: range }: typeof transform) =>
  exponent.toFixed(3) + (range ? ` (95 % interval ${span([range.lower, range.upper], 2)})` : "");
if (own) {
  const compareExponent = () => {
    const why = "the record's own 95 % interval, which allows for the weather's memory";
    const rule = tolerance.absolute(interval.upper - transform.exponent, why);
    paper.replicate("text-3.3.2", { exponent: transform.exponent }, rule, own);
  };
  paper.attempt("text-3.3.2", compareExponent, {
    "a week or more of speeds, to tell the exponent's error": interval,
  });
  if (transform) {
    const remarks = [...(isVague ? [vagueness] : []), ...transform.warnings];
    show([`Your record gives b = ${describeExponent(transform)}.`, ...remarks].join(" "));
  }
} else {
  paper.explain(
    "text-3.3.2",
    "It needs a measured record. Give one, and its exponent is set beside the print here.",
  );
  show(
    `The simulated stand-in gives b = ${describeExponent(transform)}, and the control ${describeExponent(bestPowerTransform(control))}.`,
  );
}

// %% [markdown]
// What kind of distribution gives 0.389? We run the search on the exact quantiles of a few.

// %%
const exponentOf = ({ quantile }) =>
  bestPowerTransform(sequence(0.0005, 1, 0.001).map(quantile) as number[]).exponent;
const candidates = [
  ...[1.4, 1.7, 2, 2.3].map((shape) => weibullDistribution({ shape, scale: 1 })),
  ...[2, 4, 6].map((shape) => gammaDistribution({ shape, scale: 1 })),
];
show(candidates.map((law) => ({ law: law.family, shape: law.parameters.shape, b: exponentOf(law) })));

// %% [markdown]
// A Weibull distribution gives about $k/3.6$, and a gamma distribution a little under 1/3 whatever its shape. So 0.389 means
// either an unusually low $k$ of 1.4, or a wind nearer to gamma than to the common $k \approx 2$. That agrees with the
// thesis's next result.
//
// ### Ranking by AIC
//
// Akaike's criterion, $\mathrm{AIC} = 2p - 2\ln L$, charges a model for its $p$ parameters; lower is better. On the thesis's
// record gamma beat Weibull. The power-normal model can join the ranking only if its likelihood is that of $v$ and not of
// $v^b$, so its density here includes the factor $b\,v^{b-1}$.

// %%
const duelOf = (record: WindRecord) => rankDistributions(record, { families: ["Weibull", "gamma"] }).verdict;
const ranking = paper.attempt(
  "figure-17",
  () => ({ ...rankDistributions(wind), duel: duelOf(wind) }),
  withSpeeds,
);

// %% tags=["figure"]
const describeDuel = ({ family, decided }: ReturnType<typeof duelOf>) =>
  `${family} leads ${family === "gamma" ? "Weibull" : "gamma"}, ${decided ? "by more than the weather's chance" : "but the lead could be the weather's chance"}`;
const aicRows = ranking?.rows.map(({ family, parameterCount, aicDifference }) => ({
  distribution: family,
  parameters: parameterCount,
  "AIC above the best": Math.round(aicDifference),
}));
if (control) {
  const text = { title: "Gamma against Weibull, on two simulated winds", subtitle: "", width: 0.5 };
  const panels = [histogramFigure(wind, whole, text), histogramFigure(control, fitBoth(control), text)];
  for (const { layout } of panels) Object.assign(layout.xaxis, { range: [0, 12] });
  const controlDuel = duelOf(control);
  const headings = [
    `Tartu's shape: ${ranking.duel.family} leads`,
    `Weibull control: ${controlDuel.family} leads`,
  ];
  const source = {
    label: "drawn from Kärsna's Tartu counts, and from Weibull fits to them",
    simulated: true,
  };
  draw("figure-17", () => sideBySide(panels, headings), source);
  show(`In the stand-in ${describeDuel(ranking.duel)}. In the control ${describeDuel(controlDuel)}.`);
} else if (ranking && whole) {
  draw("figure-17", () => histogramFigure(wind, whole, { title: "Gamma against Weibull" }));
  show(`In your record ${describeDuel(ranking.duel)}.`);
}
if (ranking) paper.standIn("figure-17", aicRows, wind, { caption: "Ranking by AIC" });

// %% [markdown]
// AIC treats every row as independent, which neighbouring rows of a wind record are not, so its differences are far too
// large to read as evidence. A lead counts only if it is more than another stretch of weather could undo.
//
// ## 3. The claims on real wind
//
// Does gamma beat Weibull elsewhere? We start with Kärsna's counts themselves, from the same town ninety years earlier.
// They are in classes, so we maximise the likelihood of the intervals, $\sum n_j \ln\,[F(b_j) - F(a_j)]$, with both
// half-years pooled.

// %%
const oldTartu = rankDistributions(tartu, { families: ["Weibull", "gamma", "power-normal"] });
show(
  oldTartu.rows.map(({ family, aicDifference }) => ({
    family,
    "AIC above the best": Math.round(aicDifference),
  })),
);

// %% tags=["figure"]
const title = "Tartu, 1926–35: gamma against Weibull";
const karsnaSource = { label: "Kärsna (1940), table 10", simulated: false };
show(withSource(histogramFigure(tartu, [fitWeibull(tartu), fitGamma(tartu)], { title }), karsnaSource));

// %% [markdown]
// We add daily mean winds for 2012–15 in Seattle and New York (NOAA, by way of the package vega-datasets), and fit each
// Tartu half-year alone, in case pooling two seasons is what spoils Weibull. A positive number below favours gamma.

// %%
const gammaLead = (data, options = {}) => fitWeibull(data, options).aic - fitGamma(data, options).aic;
const noaa = paper.table("noaa-daily-wind");
const cities = ["Seattle", "New York"].map((city) => ({ city, days: noaa.column(city).values as number[] }));
show(
  {
    "Tartu, winter half": gammaLead(winter),
    "Tartu, summer half": gammaLead(summer),
    ...Object.fromEntries(cities.map(({ city, days }) => [`${city}, daily`, gammaLead(days)])),
  },
  { caption: "Weibull's AIC minus gamma's, on measured records", decimals: 0 },
);

// %% [markdown]
// Gamma leads in all four. Neighbouring days are alike, though, so could that be luck? We resample the daily records in
// blocks of 30 days, which keeps the weather's memory, and see how far the difference moves.

// %%
const blocks = { blockLength: 30, replicates: 199, seed: randomSeed };
const leads = cities.map(({ city, days }) => ({
  city,
  ...blockBootstrap(days, (values) => gammaLead(values), blocks).confidenceIntervals.value,
}));
show(leads, { caption: "95 % intervals for gamma's lead, by the block bootstrap", decimals: 0 });

// %% [markdown]
// But daily means are not minute means: averaging removes the calms and pushes any wind towards a skewed bell.
//
// ### Where Weibull wins
//
// Kärsna has 15 more stations. Their speeds were judged by eye from a swinging plate, and the observers favoured odd or even
// values. [Across the papers](across-papers.ipynb) explains five ways to allow for that, and we use the same here. A law
// wins a station only if it leads by more than 10 in AIC under all five.

// %% tags=["setup"]
/** Gamma's lead at one of Kärsna's stations, under each of the five remedies. */
function leadsAt(station: string): number[] {
  const counts = countsAt(station);
  const oddShare =
    (counts[1] / 2 + counts[3] + counts[5] + counts[7] + counts[9] / 2) /
    (sum(counts.slice(1, 10)) - (counts[1] + counts[9]) / 2);
  const edgesWith = (shift: number) => {
    if (station === "Tartu") return [...tartu.edges, 18.5, Infinity];
    const inner = classes.slice(2).map((speed, index) => {
      const step = speed - classes[index + 1];
      return speed - step / 2 + (index % 2 === 0 ? shift : -shift) * step;
    });
    return [0, 0.5, ...inner, Infinity];
  };
  const joined = (edges: number[], keep: (index: number) => boolean) => {
    const kept = [...edges.keys()].filter((index) => index === 0 || index === counts.length || keep(index));
    return {
      edges: kept.map((index) => edges[index]),
      counts: kept.slice(1).map((end, place) => sum(counts.slice(kept[place], end))),
    };
  };
  const [asRead, widened] = [edgesWith(0), edgesWith(oddShare - 0.5)];
  return [
    gammaLead({ edges: widened, counts }),
    gammaLead(joined(widened, (index) => index > 1)),
    gammaLead(joined(asRead, (index) => index % 2 === 0)),
    gammaLead(joined(asRead, (index) => index % 2 === 1)),
    gammaLead({ edges: widened.slice(1), counts: counts.slice(1) }, { threshold: widened[1] }),
  ];
}
const stations: string[] = [...new Set(table10.map(({ station }) => station))];

// %%
const winnerOf = (all: number[]) =>
  Math.min(...all) > 10 ? "gamma" : Math.max(...all) < -10 ? "Weibull" : "neither";
const winners = stations.map((station) => winnerOf(leadsAt(station)));
const wonBy = (law: string) => stations.filter((_, place) => winners[place] === law);
show(
  ["Weibull", "gamma", "neither"].map((law) => ({
    winner: law,
    stations: wonBy(law).length,
    names: wonBy(law).join(", "),
  })),
);

// %% tags=["check"]
const [weibullWins, gammaWins] = [wonBy("Weibull").length, wonBy("gamma").length];
const score = `Of Kärsna's ${stations.length} stations, Weibull wins at ${weibullWins} and gamma at ${gammaWins}; the rest are undecided.`;
paper.judge("fit-varies", [
  { because: "The thesis judges its monthly fits by eye, and prints no numbers for them." },
]);
paper.judge("weibull-poor", [{ because: "The thesis judges the fit by eye, and prints no distance." }]);
paper.judge("shape-scale", [
  { because: "The thesis prints neither the monthly fits nor their correlation." },
]);

paper.judge("gamma", [
  { because: "The thesis prints no AIC values." },
  {
    suggests: wonBy("gamma").includes("Tartu"),
    because: `On Kärsna's Tartu counts of 1926–35, gamma leads by ${gammaLead(tartu).toFixed(0)} in AIC.`,
  },
  {
    suggests: leads.every(({ lower }) => lower > 0),
    because: `On daily means, gamma's lead is at least ${leads.map(({ city, lower }) => `${lower.toFixed(0)} in ${city}`).join(" and ")}, by 95 % intervals.`,
  },
  { suggests: gammaWins > weibullWins, because: score },
]);

const rooted = fitPowerNormal(tartu);
const rootLead = fitWeibull(tartu).aic - rooted.aic;
const oldInterval = rooted.confidenceIntervals.exponent;
paper.judge("power", [
  { because: "The thesis prints the exponent, but not the distance that remains." },
  {
    suggests: rootLead > 0,
    because: `On Kärsna's Tartu counts, a normal law for a root of the speed leads Weibull by ${rootLead.toFixed(0)} in AIC.`,
  },
  {
    suggests: covers(oldInterval, printedExponent),
    because: `The likeliest exponent for those counts is ${rooted.exponent.toFixed(2)} (${span([oldInterval.lower, oldInterval.upper], 2)}, if the readings were independent).`,
  },
]);

// %% [markdown]
// ### Does it matter for energy?
//
// The thesis concludes that Weibull may serve in practice even where tests reject it. At Tartu, where it loses, here is each
// fit's power density against that of the counts themselves.

// %%
const energyError = (fit, data) => 100 * (powerDensity(fit) / powerDensity(data) - 1);
const energyFits = [...compareWeibullEstimators(tartu).fits, fitGamma(tartu)];
const errors = energyFits.map((fit) => ({
  law: fit.family,
  method: fit.method,
  "error (%)": energyError(fit, tartu),
}));
show(errors, {
  caption: `Tartu, 1926–35. The counts give ${powerDensity(tartu).toFixed(1)} W/m²`,
  decimals: 1,
});

// %% [markdown]
// Hardly: by maximum likelihood both come within 4 %. The choice of estimator matters more than the choice of distribution,
// and the wind atlas's method gets the energy right by design. The thesis sets no limit for serving; ours is 10 %, as for any fit.

// %% tags=["check"]
const serves = (where: string, error: number) => ({
  suggests: Math.abs(error) <= 10,
  because: `On ${where}, the Weibull fit misses the power density by ${signed(error)} %; we allow 10 %.`,
});
paper.judge("weibull-serves", [
  { because: "The thesis computes no energy from its fits." },
  serves("Kärsna's Tartu counts", energyError(fitWeibull(tartu), tartu)),
]);

// %% [markdown]
// ## 4. Directions through the year
//
// This part can be recomputed, because figure 18 is a table: the percentage of minutes with wind from each of 16 sectors.

// %% tags=["figure"]
paper.showTable("figure-18");
const printedRoses = monthly.values.map((row, month) => ({
  label: shortMonthNames[month],
  rose: roseFromFrequencies(row),
}));
paper.redraw("figure-18", roseGridFigure(printedRoses, { title: "Tartu's wind roses, month by month" }));

// %% [markdown]
// West winds lead in every month but November. To see what sets a month apart, the thesis subtracts the overall column
// from it. That is figure 24. Every cell should match exactly, which checks only the subtraction.

// %%
const overallShares = figure18.column("overall").values as number[];
const contrasts = roseContrasts({ frequencies: monthly, overall: overallShares });

// %% tags=["check"]
paper.compare("figure-24", matrixRows(transposeMatrix(contrasts), "sector"), tolerance.exact);

// %% tags=["figure"]
paper.redraw(
  "figure-24",
  contrastFigure(contrasts, { title: "Figure 24. Each month against the overall rose", groupedBy: "Month" }),
);

// %% [markdown]
// The thesis reads a pattern here: more north-east wind in spring, and more south-west wind in winter. We average each
// season's contrasts in those two sectors.

// %%
const seasons = { spring: ["Mar", "Apr", "May"], winter: ["Dec", "Jan", "Feb"] };
const excess = (sector: string, names: string[]) =>
  mean(names.map((name) => contrasts.values[contrasts.rowLabels.indexOf(name)][sectors.indexOf(sector)]));
const [springNE, winterSW] = [excess("NE", seasons.spring), excess("SW", seasons.winter)];
show({ "NE in spring (points)": springNE, "SW in winter (points)": winterSW }, { decimals: 2 });

// %% [markdown]
// Both are in excess, though spring's comes from April and May alone. The text also names June and November as the months
// with much west wind; the table says June and December.
//
// ### Principal components
//
// Each month is a point in 16 dimensions, one for each sector. The first principal component is the line along which
// those twelve points spread most; the second is the best line at right angles to it, and so on.

// %%
const pca = principalComponents(monthly);
const firstTwo = 100 * pca.components[1].cumulativeShare;

// %% tags=["check"]
paper.compareQuoted("figure-23", { "first two components (%)": firstTwo }, tolerance.printedDigits);

// %% tags=["figure"]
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

// %% tags=["figure"]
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
// The thesis speaks of a table of 12 by 16 and of R's package stats, whose default is the covariance PCA above. It also once
// calls its analysis correspondence analysis. Of all these readings, only ours rounds to its 81 %.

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
const shares = Object.entries(variants).map(([name, { components }]) => [
  name,
  100 * components[1].cumulativeShare,
]);
show(Object.fromEntries(shares), { caption: "Share of the first two components (%)", decimals: 1 });

// %% [markdown]
// ### The overall column is not made of these months
//
// If the overall rose pooled the twelve monthly ones, it would be a weighted mean of them, and so would lie in the flat
// space that their principal components span. Rounding to 0.01 could move it at most 0.04 points from there.

// %% tags=["check"]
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
// ### Figure 18 from a record
//
// With a file, we count its directions in the same 16 sectors, for each calendar month of which it has 20 days or more. The
// thesis's table has no calms, so they are left out.

// %% tags=["setup"]
/** On how many days of each calendar month the record has a direction. */
function daysByMonth(): Map<number, number> {
  const days = wind.time.map((time, row) => (wind.direction[row] >= 0 ? Math.floor(time / DAY) : NaN));
  return new Map(groupValues(wind, "month", days).map(({ key, values }) => [key, new Set(values).size]));
}
const daysIn = own && withBoth.directions && stepMinutes > 0 ? daysByMonth() : new Map<number, number>();
const withRoses = { ...withBoth, "20 days of some month": [...daysIn.values()].some((days) => days >= 20) };

// %%
const percentages = (rose: WindRose) => rose.sectors.map(({ share }) => (100 * share) / (1 - rose.calm));
function countDirections() {
  const { groups, overall } = windRosesBy(own, "month");
  const kept = groups.filter(({ key, rose }) => daysIn.get(key) >= 20 && rose.calm < 1);
  const columns = kept.map(({ key, rose }) => ({
    name: shortMonthNames[key - 1],
    days: daysIn.get(key),
    shares: percentages(rose),
  }));
  return { columns, overall: percentages(overall) };
}
const counted = own && paper.attempt("figure-18", countDirections, withRoses);

// %% [markdown]
// Two samples of one climate differ. A share $p$ taken from $n$ independent winds has the variance $p(1-p)/n$, so we allow
// $1.96\sqrt{p(1-p)(1/n_1 + 1/n_2)}$, for the record and for the thesis's three years. How many independent winds a day is
// worth follows from how much the record's weekly roses differ.

// %% tags=["check"]
/** A single wind's variance over that of a week's shares is the number of independent winds in a week. */
function windsPerDay(): number {
  const weekOf = (row: number) => Math.floor((wind.time[row] - wind.time[0]) / (7 * DAY));
  const starts = [...wind.time.keys()].filter((row) => row === 0 || weekOf(row) !== weekOf(row - 1));
  const weeks = starts
    .map((from, place) =>
      [wind.speed, wind.direction].map((column) => column.subarray(from, starts[place + 1])),
    )
    .filter(([speed, direction]) =>
      lastsAWeek(2 * speed.filter((v, row) => v > 0 && direction[row] >= 0).length),
    )
    .map(([speed, direction]) => percentages(windRose({ speed, direction })));
  if (weeks.length < 4) return NaN;
  const means = sectors.map((_, sector) => mean(weeks.map((week) => week[sector])));
  const scatter = sum(weeks.flatMap((week) => week.map((share, sector) => (share - means[sector]) ** 2)));
  return sum(means.map((share) => share * (100 - share))) / (scatter / (weeks.length - 1)) / 7;
}

function compareDirections(perDay: number) {
  const year = { name: "overall", days: sum([...daysIn.values()]), shares: counted.overall };
  const columns = (counted.columns.length === 12 ? [year, ...counted.columns] : counted.columns).map(
    (column) => {
      const thesisDays = (3 * 365) / (column === year ? 1 : 12);
      const margin = (p: number) =>
        1.96 * Math.sqrt((p * (100 - p) * (1 / column.days + 1 / thesisDays)) / perDay);
      return { ...column, margin, printed: figure18.column(column.name).values as number[] };
    },
  );
  const description = `the 95 % range of two samples' difference, at ${perDay.toFixed(1)} independent winds a day`;
  const rules = columns.map(({ name, margin }) => [
    name,
    { description, allowed: ({ printed }) => margin(printed) },
  ]);
  const table = sectors.map((sector, place) => ({
    sector,
    ...Object.fromEntries(columns.map(({ name, shares }) => [name, shares[place]])),
  }));
  paper.replicate("figure-18", table, Object.fromEntries(rules), own);

  const passing = (turn: number) =>
    sum(
      columns.map(
        ({ printed, shares, margin }) =>
          printed.filter((p, place) => Math.abs(shares[(place + turn) % 16] - p) <= margin(p)).length,
      ),
    );
  show(
    `Of these ${16 * columns.length} frequencies, ${passing(0)} are within the tolerance; the same climate should give about 95 %. ` +
      `For comparison, the record turned through 180° would pass ${passing(8)}.`,
  );
  return columns;
}
const perDay = counted ? windsPerDay() : NaN;
const withWeeks = {
  "four weeks of changing directions, to tell their error": perDay > 0 && perDay < Infinity,
};
const beside = counted && paper.attempt("figure-18", () => compareDirections(perDay), withWeeks);
if (!own)
  show("No file is given. The stand-in's directions come from figure 18, so there is nothing to compare.");

// %% tags=["figure"]
if (beside) {
  const top = Math.max(
    ...beside.flatMap(({ shares, printed, margin }) => [...shares, ...printed.map((p) => p + margin(p))]),
  );
  const figureAt = (period: string) => {
    const { printed, shares, margin } = beside.find(({ name }) => name === period);
    const band = {
      lower: printed.map((p) => Math.max(0, p - margin(p))),
      upper: printed.map((p) => p + margin(p)),
    };
    return chart({
      title: `Figure 18 beside the record: ${period}`,
      alt: "The printed frequency of each sector, with its tolerance as a band, and the record's frequencies.",
      x: "Direction that the wind comes from",
      y: { label: "Frequency (%)", range: [0, 1.05 * top] },
      series: [
        { name: "Printed, with tolerance", x: sectors, y: printed, band },
        { name: "This record", kind: "line+points", x: sectors, y: shares },
      ],
    });
  };
  const values = beside.map(({ name }) => name);
  draw("figure-18", () =>
    values.length > 1 ? sliderFigure({ label: "Period", values, figureAt }) : figureAt(values[0]),
  );
}

// %% tags=["check"]
const monthsWith = (sector: string, names: string[]) =>
  names.filter((name) => excess(sector, [name]) > 0).length;
const printedShare = paper.quoted("figure-23", "first two components (%)");
paper.judge("seasons", [
  {
    holds: springNE > 0,
    because: `Spring's north-east wind is ${signed(springNE)} points from the overall share, and above it in ${monthsWith("NE", seasons.spring)} of 3 months.`,
  },
  {
    holds: winterSW > 0,
    because: `Winter's south-west wind is ${signed(winterSW)} points from it, and above it in ${monthsWith("SW", seasons.winter)} of 3 months.`,
  },
  {
    holds: Math.round(firstTwo) === printedShare,
    because: `Two components carry ${firstTwo.toFixed(1)} % of the variance.`,
  },
]);

// %% [markdown]
// ## 5. Years and averaging intervals
//
// Figures 19 to 22 were the roses of 2015 to 2018. We draw the first four years of the record, whole or not. The
// stand-in's years share one climate.

// %%
const yearlyFigures = ["figure-19", "figure-20", "figure-21", "figure-22"];
const years = paper.attempt(yearlyFigures, () => windRosesBy(wind, "year").groups.slice(0, 4), withBoth);

// %% tags=["figure"]
if (years) draw(yearlyFigures, () => roseGridFigure(years, { title: "Wind roses year by year" }));

// %% [markdown]
// Last, the thesis compares roses of minute means with roses of hourly means, for a November and a June, and sees notable
// differences. It averages the components, so an hour's speed is the length of its mean vector. The minute roses can be
// redrawn from figure 18, though without speeds, and for all years where the originals appear to show one.

// %% tags=["figure"]
paper.redraw(
  "figure-25",
  roseFigure(printedRoses[10].rose, { title: "Figure 25. November, from minute means" }),
);
paper.redraw("figure-27", roseFigure(printedRoses[5].rose, { title: "Figure 27. June, from minute means" }));

// %% [markdown]
// The hourly roses need a record. We take its last November and its last June, and draw each before and after averaging.

// %%
const average = (record: WindRecord, minutes: number) =>
  averageRecord(record, { minutes, method: "vector", minimumCoverage: 0.5 });
const bothRoses = (record: WindRecord) => [
  { label: `Every ${Number(stepMinutes.toFixed(1))} min`, rose: windRose(record) },
  { label: "Hourly means", rose: windRose(average(record, 60)) },
];

// %% tags=["figure"]
const withFineSteps = { ...withBoth, "rows at least twice an hour": stepMinutes <= 30 };
function showAveraging(id: string, month: number) {
  const name = monthNames[month - 1];
  const last = usableMonths.filter(({ key }) => key % 100 === month).pop();
  const step = () => {
    const roses = bothRoses(last.record);
    const title = `${name} ${Math.floor(last.key / 100)}, before and after averaging`;
    paper.standIn(id, roseGridFigure(roses, { title }), wind);
    const [before, after] = roses.map(({ rose }) => rose.sectors.map(({ share }) => 100 * share));
    const moved = Math.max(...before.map((share, sector) => Math.abs(share - after[sector])));
    show(`In ${name}, averaging moves no sector by more than ${moved.toFixed(1)} points.`);
  };
  paper.attempt(id, step, { ...withFineSteps, [`a week of ${name}`]: last });
}
showAveraging("figure-26", 11);
showAveraging("figure-28", 6);
paper.judge("averaging", [{ because: "The thesis prints no frequencies for its hourly roses." }]);

// %% [markdown]
// Averaging changes the speeds too. A vector mean is lower whenever the wind turns within the interval, and any averaging
// removes gusts, which hold more than their share of the power.

// %%
const summarise = (minutes: number) => {
  const { speed } = minutes === stepMinutes ? wind : average(wind, minutes);
  return {
    minutes,
    "mean speed (m/s)": mean(dropMissing(speed)),
    "power density (W/m²)": powerDensity(speed),
  };
};
const intervals = [stepMinutes, ...[10, 60, 1440].filter((minutes) => minutes > stepMinutes)];
const caption = "Vector means over longer intervals";
paper.attempt(
  "figure-28",
  () => paper.standIn("figure-28", intervals.map(summarise), wind, { caption }),
  withBoth,
);

// %% [markdown]
// ## What differs, and why
//
// Every number that differs is the value of a formula in chapter 2, and no result inherits those slips. The other findings
// concern the wording, and the overall column of figure 18. Their causes are model-labelled.

// %%
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// The seasonal pattern of directions holds on the thesis's own table. Its 81 % is the one printed number that tests a method;
// the 192 cells of figure 24 are subtractions. The claims about speeds **cannot be tested** without the record, and other
// records point both ways. Gamma beats Weibull on Tartu's counts of 1926–35 and in two American cities, but at Kärsna's other
// stations Weibull wins more often. Even at Tartu, Weibull gives the energy to within 4 %.

// %%
paper.showVerdict();

// %% [markdown]
// ## Getting real wind
//
// The nearest public record is the thesis's own station, on the roof of the University of Tartu's physics building, and its
// own dates:
//
// ```sh
// npx tuul download tartu --from 2015-02-20 --to 2019-09-20 --out tartu.csv
// npx tuul reproduce aunin-2020 --record tartu.csv
// ```
//
// This sets the record's exponent and monthly frequencies beside the print, and shows its own verdict on each claim.
//
// - The archive has five-minute steps, where the thesis has single minutes. Whether its speeds are vector means, like the
//   thesis's, is unknown.
// - Wind is known to be there in each of those years, but not how complete it is.
// - Figure 18's months may cover only 2016–18. To try that, ask for `--from 2016-01-01 --to 2018-12-31`.
// - The tolerances allow for different weather. On the thesis's own dates the weather is the same, so expect to come much closer.
// - We found no licence. Credit the university's Institute of Physics, and ask before you pass the data on.
//
// ## Things to try
//
// 1. Set `randomSeed` to 1. How far do the two simulated exponents move, and do their new intervals overlap the old?
// 2. Set `persistenceHours` to 0. What happens to the scatter of the monthly fits?
// 3. Add `"Weibull mixture"` to the families of `oldTartu`. Does a mixture earn its three extra parameters?
// 4. Add a cell with `show(principalComponents(monthly.values.filter((_, month) => month !== 10)).components)`, which leaves
//    November out. How much of the first component's variance was that one month?

// %%
paper.showVersions();
