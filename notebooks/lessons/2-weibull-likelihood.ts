// %% [markdown]
// # Lesson 2. Weibull by maximum likelihood
//
// A table of counts is clumsy. Wind engineers sum it up in two numbers, the shape and scale of a Weibull distribution. Which two?
// **The idea: choose the distribution under which the readings we have would be most probable.**
//
// In about 25 minutes you will learn to
//
// - say what the shape and the scale each do;
// - work out a log-likelihood;
// - read the best fit, and how sure it is, from the likelihood surface.
//
// Run the cells in order with Shift+Enter, and put your answers in place of `undefined`. The folded cells load and draw:
// run them too, but you need not read them.

// %% tags=["setup"]
// The library, the data and the exercises.
import { chart, fitWeibull, sequence, sum, weibullDistribution } from "tuul";
import { interact, openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("2-weibull-likelihood");
const karsna = openPaper("karsna-1940", { edition: 3 });
const columns = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20];
const tartuCounts = (season: string): number[] => {
  const row = karsna.rows("table-10").find((row) => row.station === "Tartu" && row.season === season);
  return columns.map((column) => row[column] || 0);
};

const threeUnder = (scale: number) =>
  sum([3, 5, 10].map((speed) => Math.log(weibullDistribution({ shape: 2, scale }).density(speed))));
const lead = threeUnder(6) - threeUnder(4);
const widthWith = (times: number) => {
  const { lower, upper } = fitWeibull({
    edges: [...sequence(0, 11), 13, 15, 18.5, Infinity],
    counts: tartuCounts("T").map((count) => times * count),
  }).confidenceIntervals.scale;
  return upper - lower;
};
const ideas = openExercises({
  "2d": {
    answer: Math.exp(lead),
    within: 0.5,
    hint: "The scores are logarithms. What does a difference of two logarithms say about the numbers themselves?",
    mistakes: [
      { answer: lead, hint: "That is the difference of the logarithms. Undo the logarithm with `Math.exp`." },
      {
        answer: threeUnder(4) / threeUnder(6),
        hint: "Subtract the scores: a ratio of logarithms means nothing.",
      },
      { answer: Math.exp(-lead), hint: "The ratio is upside down. The higher score is the one nearer to 0." },
      { answer: 10 ** lead, hint: "These are natural logarithms: use `Math.exp`, not a power of 10." },
    ],
    explanation: "Only differences of the score matter, and a few units are already a large factor.",
  },
  "2e": {
    answer: widthWith(1) / widthWith(4),
    within: 0.05,
    hint: "Every drop from the top becomes four times as deep, and near the top the drop grows as the distance squared.",
    mistakes: [
      {
        answer: 4,
        hint: "The hill is four times as deep, but the drop grows as the *square* of the distance.",
      },
      {
        answer: 1,
        hint: "The top stays where it is, but every score is multiplied by four. The hill is steeper.",
      },
      {
        answer: 16,
        hint: "The square works the other way: what distance, squared, makes up for a factor of four?",
      },
      { answer: 0.5, hint: "That is the new width over the old. Give the old over the new." },
    ],
    explanation: "Precision grows as the square root of the number of independent readings.",
  },
});

// %% [markdown]
// ## Shape and scale
//
// Under a Weibull distribution with shape $k$ and scale $A$, the share of the time above the speed $v$, and the density, are
//
// $$P(V > v) = e^{-(v/A)^k}, \qquad f(v) = \frac{k}{A}\left(\frac{v}{A}\right)^{k-1} e^{-(v/A)^k} .$$
//
// **Exercise 2a.** A site has $k = 2$ and $A = 6$ m/s. For what percentage of the time is the wind above 9 m/s? Give one
// decimal, or a formula with `Math.exp`. A power is `**`, not `^`, and a minus before it needs brackets: `-(x ** 2)`.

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
// To score a distribution, find its chance $p_j$ of each class $j$, and add $\ln p_j$ once for each of the class's $m_j$ readings.
// Higher is better; the next section says why.

// %%
const logLikelihood = (shape: number, scale: number) => {
  const weibull = weibullDistribution({ shape, scale });
  const chance = (index: number) => weibull.survival(edges[index]) - weibull.survival(edges[index + 1]);
  return sum(counts.map((count, index) => (count > 0 ? count * Math.log(chance(index)) : 0)));
};

// %% [markdown]
// Every pair $(k, A)$ has a score, and together the scores make a hill. The curve on the left is the point on the right.
// **Move the shape and the scale until the curve suits the bars, and watch the point climb.** Then spoil the fit, and
// let the computer climb: each step uphill sets one of the two to its best value, and holds the other.

// %% tags=["figure"]
// A trial curve over the readings, and its place on the hill.
const seasonName = { T: "winters", S: "summers" }[season];
const [shapeSlider, scaleSlider] = [
  { label: "Shape k", min: 1.2, max: 3.6, step: 0.02, value: 1.4 },
  { label: "Scale A", min: 3, max: 7, step: 0.02, value: 6.6, unit: "m/s" },
];
const settingsOf = ({ min, max, step }: typeof shapeSlider, stride = 1) => sequence(min, max, stride * step);
const top = fitWeibull({ edges, counts });
const depth = (shape: number, scale: number) => top.logLikelihood - logLikelihood(shape, scale);
const [hillShapes, hillScales] = [settingsOf(shapeSlider, 5), settingsOf(scaleSlider, 5)];
const hill = {
  type: "contour",
  x: hillScales,
  y: hillShapes,
  // The square root spaces the contours evenly, from the foot to the top.
  z: hillShapes.map((shape) => hillScales.map((scale) => Number(Math.sqrt(depth(shape, scale)).toFixed(1)))),
  contours: { start: 10, end: 80, size: 10 },
  colorscale: [
    [0, "#ffffff"],
    [1, "#8d99a3"],
  ],
  line: { color: "#56616b", width: 0.7 },
  showscale: false,
  hoverinfo: "skip",
};
const highest = (values: number[], score: (value: number) => number) => {
  const scores = values.map((value) => score(value));
  return values[scores.indexOf(Math.max(...scores))];
};
const climb = (shape: number, scale: number, steps: number) => {
  const path = [{ shape, scale }];
  for (let step = 0; step < steps; step++) {
    if (step % 2 === 0) scale = highest(settingsOf(scaleSlider), (value) => logLikelihood(shape, value));
    else shape = highest(settingsOf(shapeSlider), (value) => logLikelihood(value, scale));
    path.push({ shape, scale });
  }
  return path;
};
const trialColour = "#D55E00";
const grid = sequence(0, 11, 0.1);
const bars = counts.slice(0, 11).map((count) => count / sum(counts));
interact(
  { shape: shapeSlider, scale: scaleSlider, steps: { label: "Steps uphill", min: 0, max: 6, step: 1 } },
  (set) => {
    const path = climb(set.shape, set.scale, set.steps);
    const { shape, scale } = path[set.steps];
    const { density } = weibullDistribution({ shape, scale });
    const curve = chart({
      title: `k = ${shape.toFixed(2)}, A = ${scale.toFixed(2)} m/s`,
      subtitle: `Tartu, ${seasonName} of 1926–1935 (Kärsna 1940, table 10)`,
      alt: "A Weibull curve over the bars of Tartu's speeds, which peak between 2 and 3 m/s.",
      x: { label: "Wind speed (m/s)", range: [0, 11] },
      y: { label: "Density (per m/s)", range: [0, 0.48] },
      series: [
        { name: "Readings", kind: "bars", x: sequence(0.5, 10.5), y: bars, legend: false },
        { name: "Weibull curve", x: grid, y: grid.map((speed) => density(speed)), legend: false },
      ],
    });
    curve.data[1].line = { color: trialColour, width: 5 };
    const drop = Math.round(depth(shape, scale));
    const place = chart({
      title: `Score ${logLikelihood(shape, scale).toFixed(0).replace("-", "−")}: ${drop > 0 ? `${drop} below` : "at"} the top`,
      subtitle: "Lighter is higher, and the cross is the top",
      alt: "Oval contours of the log-likelihood around its top, and a point at the curve's shape and scale.",
      x: { label: "Scale A (m/s)", range: [scaleSlider.min, scaleSlider.max] },
      y: { label: "Shape k", range: [shapeSlider.min, shapeSlider.max] },
      series: [
        {
          name: "Climb",
          kind: "line+points",
          colour: 1,
          x: path.map((at) => at.scale),
          y: path.map((at) => at.shape),
        },
        { name: "This curve", kind: "points", x: [scale], y: [shape] },
        { name: "Top", kind: "points", x: [top.scale], y: [top.shape] },
      ],
    });
    Object.assign(place.data[1], { marker: { color: trialColour, size: 24 }, cliponaxis: false });
    place.data[2].marker = { color: "black", size: 13, symbol: "x" };
    place.data.unshift(hill);
    place.layout.showlegend = false;
    return [curve, place];
  },
);

// %% [markdown]
// A larger scale stretches the curve along the speed axis: a windier site. A larger shape narrows it: a steadier wind.
// The best scale depends a little on the shape, so the climb takes more than two steps.
//
// ## The likelihood
//
// The score asks how probable the readings are under a distribution. For independent readings the densities multiply. The
// product is tiny, so we add logarithms:
//
// $$\ell(k, A) = \sum_i \ln f(v_i) .$$
//
// For counts in classes, as above, the chances take the place of the densities: $\ell = \sum_j m_j \ln p_j$.
//
// **Exercise 2b.** What is the log-likelihood of the three readings 3, 5 and 10 m/s under $k = 2$, $A = 6$ m/s, to two
// decimals? `weibullDistribution({ shape, scale }).density(v)` gives $f(v)$, and ln is `Math.log`.

// %%
const threeReadings = undefined;
exercises.check("2b", threeReadings);

// %% [markdown]
// ## How sure is the top?
//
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
  series: [{ name: "Best fit", kind: "points", x: [fit.scale], y: [fit.shape] }],
});
surface.data[0].marker = { color: "black", size: 13, symbol: "x" };
// A figure is a plain Plotly object, so it takes any kind of trace.
surface.data.unshift({
  type: "contour",
  x: scales,
  y: shapes,
  z: shapes.map((shape) => scales.map((scale) => Number(belowTop(shape, scale).toFixed(2)))),
  contours: { start: 3, end: 43, size: 8, showlabels: true, labelfont: { size: 14, color: "#1c252c" } },
  colorscale: [
    [0, "#ffffff"],
    [1, "#aab2b9"],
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
// confidence region for the pair. That assumes a true Weibull distribution and independent readings. A windy morning is usually
// followed by a windy noon, so the real uncertainty is larger.
//
// **Exercise 2c.** Fit Tartu's summers, whose counts are `tartuCounts("S")`. What is the scale, in m/s, to two decimals?

// %%
const summerScale = undefined;
exercises.check("2c", summerScale);

// %% [markdown]
// **Exercise 2d.** With $k = 2$, the three readings of exercise 2b score 2.22 higher under $A = 6$ m/s than under
// $A = 4$ m/s. How many times as probable are they under the first, to the nearest whole number?

// %%
const timesAsProbable = undefined;
ideas.check("2d", timesAsProbable);

// %% [markdown]
// **Exercise 2e.** Suppose that we had forty winters, with four times the count in every class. By what factor would the
// scale's interval be narrower? Think of what happens to the hill.

// %%
const timesNarrower = undefined;
ideas.check("2e", timesNarrower);

// %% [markdown]
// ## What to take away
//
// Maximum likelihood turns "looks right" into a score. The top of the surface is the estimate, and its sharpness is the
// precision.
//
// **To discuss.** Which of $k$ and $A$ changes if the speeds are given in km/h? And look at the bar from 2 to 3 m/s: does
// any Weibull curve that suits the rest reach it? The best fit need not be a good fit.
//
// Next: [choosing between distributions](3-choosing-a-model.ipynb). The method is that of [Aunin (2020)](../aunin-2020.ipynb).
