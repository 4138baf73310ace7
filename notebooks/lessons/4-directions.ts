// %% [markdown]
// # Lesson 4. Directions, roses and their principal components
//
// The mean of 350° and 10° is not 180°: two northerly winds do not make a southerly. **The idea: treat directions as
// vectors.** One wind is an arrow with two components, and a whole wind rose is a point with sixteen.
//
// In about 25 minutes you will learn to
//
// - average directions, with and without their speeds;
// - read a wind rose;
// - rebuild a month's rose from two principal components.
//
// Run the cells in order with Shift+Enter, and put your answers in place of `undefined`. The folded cells load and draw:
// run them too, but you need not read them.

// %% tags=["setup"]
// The library, the data and the exercises.
import {
  chart,
  circularMean,
  mean,
  meanWind,
  principalComponents,
  roseFigure,
  roseFromFrequencies,
  shortMonthNames,
  sliderFigure,
  sum,
  withSource,
} from "tuul";
import { interact, openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("4-directions");

const [meanPetal, fromFirst, fromSecond] = [7.0, 11.4 * 0.56, -3.9 * -0.23];
const ideas = openExercises({
  "4d": {
    answer: meanPetal + fromFirst + fromSecond,
    within: 0.05,
    hint: "Start from the mean petal, and add each score times its loading.",
    mistakes: [
      { answer: fromFirst + fromSecond, hint: "That is the change from the mean rose. Add the mean petal." },
      { answer: meanPetal + fromFirst, hint: "That uses one pattern. Add the second." },
      {
        answer: meanPetal + fromFirst - fromSecond,
        hint: "A negative score times a negative loading adds wind.",
      },
    ],
    explanation:
      "Two scores give most of November's long petal, but not all. The rest is in the later patterns.",
  },
  "4e": {
    answer: fromFirst / -0.56,
    within: 0.1,
    hint: "Both programs must rebuild the same rose, so score times loading cannot change.",
    mistakes: [
      {
        answer: fromFirst / 0.56,
        hint: "With that score and the new loading, November's petal would shrink.",
      },
    ],
    explanation:
      "The map is mirrored and the roses are the same. A score's sign means nothing without its pattern.",
  },
});

// %% [markdown]
// ## Add arrows, not angles
//
// A direction $\theta$ is where the wind comes *from*, clockwise from north. As an arrow of length 1 it has the east
// component $\sin\theta$ and the north component $\cos\theta$. The mean direction is that of the arrows' sum:
//
// $$\bar\theta = \operatorname{atan2}\left(\sum \sin\theta_i,\ \sum \cos\theta_i\right) .$$
//
// atan2 gives the angle of an arrow from its two components. Add 360° if it is negative.

// %%
const bothMeans = (...directions: number[]) => ({
  directions: directions.map((direction) => `${direction}°`).join(" and "),
  "mean of the numbers": mean(directions),
  "mean of the arrows": circularMean(directions),
});
show([bothMeans(80, 100), bothMeans(350, 10), bothMeans(355, 10), bothMeans(90, 270)], { decimals: 1 });

// %% [markdown]
// The plain mean fails across north. For 90° and 270° the arrows cancel, and there is no mean direction at all.
//
// **Exercise 4a.** A vane shows 340°, 350°, 30° and 70°. What is the mean direction, to the nearest degree? Try it with
// `Math.sin`, `Math.cos` and `Math.atan2`, which work in radians.

// %%
const meanDirection = undefined;
exercises.check("4a", meanDirection);

// %% [markdown]
// To learn where the *air* came from, make each arrow as long as its speed. Take 3 m/s from the north and 6 m/s
// from the east: the stronger wind pulls the mean its way.

// %%
const wind = meanWind([3, 6], [0, 90]); // the speeds, then their directions
show(`The mean vector comes from **${wind.vectorDirection.toFixed(0)}°**.`);

// %% [markdown]
// **Exercise 4b.** For an hour the wind is 2 m/s from the south, then for an hour 10 m/s from the west. From what
// direction is the mean vector, to the nearest degree?

// %%
const vectorDirection = undefined;
exercises.check("4b", vectorDirection);

// %% [markdown]
// ## Roses
//
// One mean hides a wind that has two favourite directions. A rose shows them all: each petal points to where the wind
// comes from, and its length is the share of the time. These are Aunin's frequencies for Tartu. **Which month is least
// like the others? When do north-easterlies blow?**

// %%
// A row for each direction, a column for each month.
const sectors = openPaper("aunin-2020", { edition: 3 }).rows("figure-18");
const roseOf = (month: string) => roseFromFrequencies(sectors.map((row) => row[month]));

// %% tags=["figure"]
// The roses, with the month on a slider.
const source = { label: "Tartu, Aunin (2020), figure 18", simulated: false };
const drawRose = (month: string) => roseFigure(roseOf(month), { title: `Tartu's wind rose: ${month}` });
// Every month is drawn on the scale of the first one shown, and June has the longest petal.
show(
  withSource(
    sliderFigure({ label: "Month", values: shortMonthNames, start: "Jun", figureAt: drawRose }),
    source,
  ),
);

// %% [markdown]
// ## Twelve roses in one picture
//
// The months do not differ in sixteen separate ways: when one petal grows, its neighbours tend to grow too. Principal
// component analysis finds the pattern of change that accounts for most variance, then the next, at right angles to it:
//
// $$\text{a month's rose} \approx \text{mean rose} + s_1 \cdot \text{pattern}_1 + s_2 \cdot \text{pattern}_2 .$$
//
// The patterns are the *loadings*, and $s_1$ and $s_2$ are the month's *scores*.

// %%
const monthlyRoses = shortMonthNames.map((month) => ({
  month,
  ...Object.fromEntries(sectors.map((row) => [row.sector, row[month]])),
}));
const pca = principalComponents(monthlyRoses);
const roseWith = (scores: number[]) =>
  pca.means.map(
    (share, sector) => share + sum(scores.map((score, axis) => score * pca.loadings.values[sector][axis])),
  );

// %% [markdown]
// Two scores are a point on a map, the *biplot*, and every point is a rose. The centre is the mean rose, and a point far
// along a direction's ray has more than usual of that wind. **Move each score: which petals gain, and which lose? Then
// steer to November.** The blue outline is the real rose of the nearest month.

// %% tags=["figure"]
// A rose rebuilt from two scores, and its point on the map of the months.
const names = pca.loadings.rowLabels;
const monthScores = pca.scores.values;
const [real, rebuilt, grey] = ["#0072B2", "#E69F00", "#56616b"];
const shareOf = (axis: number) => `${(100 * pca.components[axis].share).toFixed(0)} % of the variance`;
const signed = (score: number) => score.toFixed(1).replace("-", "−");
const longestRose = drawRose("Jun");

const rebuiltRose = (scores: number[], month: number) => {
  const petals = roseWith(scores);
  const measured: number[] = sectors.map((row) => row[shortMonthNames[month]]);
  const miss = Math.sqrt(mean(petals.map((petal, sector) => (petal - measured[sector]) ** 2)));
  const figure = roseFigure(roseOf(shortMonthNames[month]), {
    title: `Misses ${shortMonthNames[month]} by ${miss.toFixed(1)} points a petal`,
    subtitle: "Orange: rebuilt. Blue: measured. Root-mean-square miss",
    alt: `The petals of a rebuilt rose, under the outline of the measured rose of ${shortMonthNames[month]}.`,
  });
  const [outline] = figure.data;
  figure.data = [
    // Far from every month, the sum can make a petal negative.
    {
      ...outline,
      r: petals.map((petal) => Number(Math.max(0, petal).toFixed(2))),
      marker: { color: rebuilt },
    },
    { ...outline, marker: { color: "rgba(0,0,0,0)", line: { color: real, width: 2.5 } } },
  ];
  figure.layout.polar = { ...(longestRose.layout.polar as object), barmode: "overlay" };
  figure.layout.height = 480;
  return withSource(figure, source);
};

// The longer rays only, stretched to reach as far as the months.
const rays = pca.loadings.values
  .map(([x, y], sector) => ({ name: names[sector], x: 15 * x, y: 15 * y }))
  .filter(({ x, y }) => Math.hypot(x, y) > 5);
const monthMap = ([first = 0, second = 0]: number[], month: number) => {
  const figure = chart({
    title: `Scores ${signed(first)} and ${signed(second)}`,
    subtitle: "Rays: the directions with the largest loadings",
    alt: `The twelve months by their two scores, with ${shortMonthNames[month]} ringed, and the rebuilt rose's point.`,
    x: { label: `First score (${shareOf(0)})`, range: [-12, 14] },
    y: { label: `Second score (${shareOf(1)})`, range: [-8, 13] },
    series: [
      {
        name: "Rays",
        colour: "#cdd3d8",
        x: rays.flatMap(({ x }) => [0, x, NaN]),
        y: rays.flatMap(({ y }) => [0, y, NaN]),
      },
      { name: "Directions", x: rays.map(({ x }) => 1.12 * x), y: rays.map(({ y }) => 1.12 * y) },
      { name: "Rebuilt", kind: "points", x: [first], y: [second] },
      { name: "Months", x: monthScores.map(([x]) => x), y: monthScores.map(([, y]) => y) },
      { name: "Picked", kind: "points", x: [monthScores[month][0]], y: [monthScores[month][1]] },
    ],
  });
  const [, directions, point, months, picked] = figure.data;
  Object.assign(directions, { mode: "text", text: rays.map(({ name }) => name), textfont: { color: grey } });
  point.marker = { color: rebuilt, size: 24 };
  Object.assign(months, {
    mode: "markers+text",
    text: shortMonthNames,
    textposition: shortMonthNames.map((name) =>
      ["Feb", "Sep", "Oct", "May"].includes(name) ? "bottom center" : "top center",
    ),
    textfont: { color: real, size: 16 },
    // The picked month is a ring, so that its name stands clear of the rebuilt point.
    marker: {
      color: real,
      opacity: 1,
      size: shortMonthNames.map((_, index) => (index === month ? 28 : 10)),
      symbol: shortMonthNames.map((_, index) => (index === month ? "circle-open" : "circle")),
      line: { color: real, width: 3 },
    },
  });
  picked.marker = { color: real, size: 13 };
  figure.layout.showlegend = false;
  return withSource(figure, source);
};
interact(
  {
    first: { label: "First score", min: -10, max: 12, step: 0.1, value: 0 },
    second: { label: "Second score", min: -6, max: 10, step: 0.1, value: 0 },
  },
  ({ first, second }) => {
    const distances = monthScores.map(([x, y]) => Math.hypot(x - first, y - second));
    const nearest = distances.indexOf(Math.min(...distances));
    return [rebuiltRose([first, second], nearest), monthMap([first, second], nearest)];
  },
);

// %% [markdown]
// The first score trades north-easterlies for south-westerlies, and the second adds westerlies. **Now pick a month, and
// rebuild it from its own scores, one pattern at a time.** With none it is the mean rose, and with all eleven it is exact.

// %% tags=["figure"]
// A month picked on the map, and rebuilt from its own scores.
interact(
  {
    month: { label: "Month", choices: shortMonthNames, value: "Nov" },
    patterns: { label: "Patterns used", min: 0, max: pca.components.length, step: 1, value: 2 },
  },
  ({ month, patterns }) => {
    const picked = shortMonthNames.indexOf(month);
    const scores = monthScores[picked].slice(0, patterns);
    return [rebuiltRose(scores, picked), monthMap(scores, picked)];
  },
);

// %% [markdown]
// **Exercise 4c.** November lies far from the rest. Repeat the analysis on `monthlyRoses` without it. What
// percentage of the variance does the first component hold now, to the nearest per cent?

// %%
const firstShare = undefined;
exercises.check("4c", firstShare);

// %% [markdown]
// A share does not say *what* a component is. For that, compare the loadings.

// %% tags=["figure"]
// The first pattern, with November and without.
const [withNovember, without] = [
  pca,
  principalComponents(monthlyRoses.filter(({ month }) => month !== "Nov")),
].map(({ loadings }) => loadings.values.map(([loading]) => loading));
const ssw = names.indexOf("SSW");
const patterns = chart({
  title: `Without November, SSW's loading falls from ${withNovember[ssw].toFixed(2)} to ${without[ssw].toFixed(2)}`,
  alt: "Both patterns set south-west against north-east. Without November the peak moves from SSW towards the west.",
  x: "Direction that the wind comes from",
  y: "Loading in the first pattern",
  series: [
    { name: "All twelve months", kind: "bars", colour: grey, x: names, y: withNovember },
    { name: "Without November", kind: "bars", colour: 2, x: names, y: without },
  ],
});
show(withSource(patterns, source));

// %% [markdown]
// South-west against north-east remains, but the peak at SSW was November's. One month in twelve can turn a component.
//
// **Exercise 4d.** In the mean rose, SSW has 7.0 % of the time. Its loadings are 0.56 and −0.23, and November's scores are
// 11.4 and −3.9. How long is November's rebuilt SSW petal, in per cent, to one decimal?

// %%
const rebuiltPetal = undefined;
ideas.check("4d", rebuiltPetal);

// %% [markdown]
// **Exercise 4e.** Another program analyses the same roses, and gives SSW a first loading of −0.56. What first score does
// it give November, to one decimal?

// %%
const otherScore = undefined;
ideas.check("4e", otherScore);

// %% [markdown]
// ## What to take away
//
// Average arrows, never angles, and say whether the speeds were weights. For more than a mean, draw a rose. To compare
// many roses, let principal components find the few ways in which they differ.
//
// **To discuss.** March and September lie close together on the map. Must their roses be alike? And the record is under
// five years long: is November's rose climate, or a few unusual weeks?
//
// Next: [from 10 m to a year's energy](5-hub-height.ipynb). The source: [Aunin (2020)](../aunin-2020.ipynb).
