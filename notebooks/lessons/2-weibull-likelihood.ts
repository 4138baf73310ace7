// %% [markdown]
// # Lesson 2. Weibull by maximum likelihood
//
// A table of counts is clumsy. Wind engineers sum it up in two numbers, the shape and scale of a Weibull law. Which two?
// **The idea: choose the law under which the readings we have would be most probable.**
//
// In about 20 minutes you will learn to
//
// - say what the shape and the scale each do;
// - work out a log-likelihood;
// - read the best fit, and how sure it is, from the likelihood surface.
//
// Run the cells in order with Shift+Enter, and put your answers in place of `undefined`. The folded cells load and draw:
// run them too, but you need not read them.

// %% tags=["setup"]
// The library, the data and the exercises.
import { chart, fitWeibull, sequence, sliderFigure, sum, weibullDistribution } from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("2-weibull-likelihood");
const karsna = openPaper("karsna-1940", { edition: 3 });
const columns = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20];
const tartuCounts = (season: string): number[] => {
  const row = karsna.rows("table-10").find((row) => row.station === "Tartu" && row.season === season);
  return columns.map((column) => row[column] || 0);
};

// %% [markdown]
// ## Shape and scale
//
// Under a Weibull law with shape $k$ and scale $A$, the share of the time above the speed $v$, and the density, are
//
// $$P(V > v) = e^{-(v/A)^k}, \qquad f(v) = \frac{k}{A}\left(\frac{v}{A}\right)^{k-1} e^{-(v/A)^k} .$$
//
// **Exercise 2a.** A site has $k = 2$ and $A = 6$ m/s. For what percentage of the time is the wind above 9 m/s? Give one
// decimal, or a formula with `Math.exp`. A minus before a power needs brackets: `-(x ** 2)`.

// %%
const percentAbove = undefined;
exercises.check("2a", percentAbove);

// %% [markdown]
// Our data are ten years at Tartu, where Kärsna's speeds come from a recording anemometer. We start with the winters.

// %%
const edges = [...sequence(0, 11), 13, 15, 18.5, Infinity]; // of the speed classes, in m/s
const season = "T"; // T is winter, S is summer
const counts = tartuCounts(season);

// %% [markdown]
// To score a law, find its chance $p_j$ of each class $j$, and add $\ln p_j$ once for each of the class's $m_j$ readings.
// Higher is better; the next section says why.

// %%
const logLikelihood = (shape: number, scale: number) => {
  const law = weibullDistribution({ shape, scale });
  const chance = (index: number) => law.survival(edges[index]) - law.survival(edges[index + 1]);
  return sum(counts.map((count, index) => (count > 0 ? count * Math.log(chance(index)) : 0)));
};

// %% [markdown]
// **Move each slider until the curve suits the bars, and note your values.** The first holds $A$ at 5 m/s, and the second
// holds $k$ at 2. The score is in the title.

// %% tags=["figure"]
// A trial law over the readings, with its shape and its scale on sliders.
const seasonName = { T: "winters", S: "summers" }[season];
const grid = sequence(0, 12, 0.2);
const trial = (shape: number, scale: number) =>
  chart({
    title: `k = ${shape}, A = ${scale} m/s: log-likelihood ${logLikelihood(shape, scale).toFixed(0).replace("-", "−")}`,
    subtitle: `Tartu, ${seasonName} of 1926–1935 (Kärsna 1940, table 10)`,
    alt: "A Weibull curve over the bars of Tartu's speeds, which peak between 2 and 3 m/s.",
    x: { label: "Wind speed (m/s)", range: [0, 11] },
    y: { label: "Density (per m/s)", range: [0, 0.36] },
    series: [
      {
        name: "Readings",
        kind: "bars",
        x: sequence(0.5, 10.5),
        y: counts.slice(0, 11).map((count) => count / sum(counts)),
      },
      {
        name: "Weibull law",
        x: grid,
        y: grid.map((speed) => weibullDistribution({ shape, scale }).density(speed)),
      },
    ],
  });
show(
  sliderFigure({
    label: "Shape k",
    values: sequence(1, 4, 0.25),
    start: 1.25,
    figureAt: (shape) => trial(shape, 5),
  }),
);
show(
  sliderFigure({
    label: "Scale A (m/s)",
    values: sequence(3, 8, 0.5),
    start: 7,
    figureAt: (scale) => trial(2, scale),
  }),
);

// %% [markdown]
// A larger scale stretches the curve along the speed axis: a windier site. A larger shape narrows it: a steadier wind.
//
// ## The likelihood
//
// The score asks how probable the readings are under a law. For independent readings the densities multiply. The
// product is tiny, so we add logarithms:
//
// $$\ell(k, A) = \sum_i \ln f(v_i) .$$
//
// For counts in classes, as above, the chances take the place of the densities: $\ell = \sum_j m_j \ln p_j$.
//
// **Exercise 2b.** What is the log-likelihood of the three readings 3, 5 and 10 m/s under $k = 2$, $A = 6$ m/s, to two
// decimals? `weibullDistribution({ shape, scale }).density(v)` gives $f(v)$.

// %%
const threeReadings = undefined;
exercises.check("2b", threeReadings);

// %% [markdown]
// ## The surface
//
// Every pair $(k, A)$ has a score, and together they make a hill. Each slider walked along one line across it.
// `fitWeibull` climbs to the top, and the figure shows the summit from close by.

// %%
const fit = fitWeibull({ edges, counts });
const belowTop = (shape: number, scale: number) => fit.logLikelihood - logLikelihood(shape, scale);

// %% tags=["figure"]
// The contours of the hill, and the intervals of the estimates.
const around = (name: "shape" | "scale") => {
  const { lower, upper } = fit.confidenceIntervals[name];
  return sequence(-16, 16).map((step) => fit[name] + (step * (upper - lower)) / 10);
};
const [shapes, scales] = [around("shape"), around("scale")];
const surface = chart({
  title: `The top of the hill: k = ${fit.shape.toFixed(2)}, A = ${fit.scale.toFixed(2)} m/s`,
  subtitle: `Contours show how far the log-likelihood lies below its maximum. Tartu, ${seasonName} of 1926–1935`,
  alt: "Nested, slightly tilted oval contours around the best shape and scale.",
  x: { label: "Scale A (m/s)", range: [scales[0], scales.at(-1)] },
  y: { label: "Shape k", range: [shapes[0], shapes.at(-1)] },
  series: [{ name: "Best fit", kind: "points", colour: 1, x: [fit.scale], y: [fit.shape] }],
});
// A figure is a plain Plotly object, so it takes any kind of trace.
surface.data.unshift({
  type: "contour",
  x: scales,
  y: shapes,
  z: shapes.map((shape) => scales.map((scale) => Number(belowTop(shape, scale).toFixed(2)))),
  contours: { start: 3, end: 43, size: 8, showlabels: true, labelfont: { size: 14, color: "#1c252c" } },
  colorscale: [
    [0, "#ffffff"],
    [1, "#56B4E9"],
  ],
  showscale: false,
});
show(surface);
show(
  (["shape", "scale"] as const).map((name) => ({
    parameter: name,
    estimate: fit[name],
    "95 % from": fit.confidenceIntervals[name].lower,
    to: fit.confidenceIntervals[name].upper,
  })),
  { decimals: 2 },
);

// %% [markdown]
// How near were your values? A sharp peak means a sure estimate: the innermost contour, 3 below the top, bounds a 95 %
// confidence region for the pair. That assumes a true Weibull law and independent readings. A windy morning is usually
// followed by a windy noon, so the real uncertainty is larger.
//
// **Exercise 2c.** Fit Tartu's summers, whose counts are `tartuCounts("S")`. What is the scale, in m/s, to two decimals?

// %%
const summerScale = undefined;
exercises.check("2c", summerScale);

// %% [markdown]
// ## What to take away
//
// Maximum likelihood turns "looks right" into a score. The top of the surface is the estimate, and its sharpness is the
// precision.
//
// **To discuss.** Which of $k$ and $A$ changes if the speeds are given in km/h? And look at the bar from 2 to 3 m/s: does
// any Weibull curve that suits the rest reach it? The best Weibull law need not be a good law.
//
// Next: [choosing between laws](3-choosing-a-model.ipynb). The method is that of [Aunin (2020)](../aunin-2020.ipynb).
