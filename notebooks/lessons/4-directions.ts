// %% [markdown]
// # Lesson 4. Directions, roses and their principal components
//
// The mean of 350° and 10° is not 180°: two northerly winds do not make a southerly. **The idea: treat directions as
// vectors.** One wind is an arrow with two components, and a whole wind rose is a point with sixteen.
//
// In about 20 minutes you will learn to
//
// - average directions, with and without their speeds;
// - read a wind rose;
// - sum up twelve monthly roses in two principal components.
//
// Run the cells in order with Shift+Enter, and put your answers in place of `undefined`. The folded cells load and draw:
// run them too, but you need not read them.

// %% tags=["setup"]
// The library, the data and the exercises.
import {
  biplotFigure,
  chart,
  circularMean,
  mean,
  meanWind,
  principalComponents,
  roseFigure,
  roseFromFrequencies,
  sequence,
  shortMonthNames,
  sliderFigure,
  withSource,
} from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("4-directions");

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
// The patterns are the *loadings*, and $s_1$ and $s_2$ are the month's *scores*. Below, a rose is unrolled into bars.
// **Move the first score. Which directions gain, and which lose?**

// %%
const monthlyRoses = shortMonthNames.map((month) => ({
  month,
  ...Object.fromEntries(sectors.map((row) => [row.sector, row[month]])),
}));
const pca = principalComponents(monthlyRoses);
const roseWith = (score: number) =>
  pca.means.map((share, sector) => share + score * pca.loadings.values[sector][0]);

// %% tags=["figure"]
// The mean rose plus the first pattern, with its score on a slider.
const names = pca.loadings.rowLabels;

const withScore = (score: number) =>
  chart({
    title: `The first component holds ${(100 * pca.components[0].share).toFixed(0)} % of the variance`,
    alt: "Frequencies by direction. A higher score moves wind from the north-east to the south-south-west.",
    x: "Direction that the wind comes from",
    y: { label: "Share of the time (%)", range: [0, 20] },
    series: [
      {
        name: "With this score",
        kind: "bars",
        x: names,
        y: roseWith(score),
      },
      { name: "Mean rose", kind: "line+points", x: names, y: pca.means },
    ],
  });
show(
  withSource(
    sliderFigure({ label: "First score", values: sequence(-9, 9, 3), start: 9, figureAt: withScore }),
    source,
  ),
);

// %% [markdown]
// Two scores place each month on a map. Months that lie close together have similar roses, and a month far along a
// direction's ray has more than usual of that wind.

// %% tags=["figure"]
// The map of the months.
show(
  withSource(
    biplotFigure(pca, {
      title: "Tartu's months by their two scores",
      rowName: "Months",
      columnName: "Directions",
    }),
    source,
  ),
);

// %% [markdown]
// **Exercise 4c.** November lies far from the rest. Repeat the analysis on `monthlyRoses` without it. What
// percentage of the variance does the first component hold now, to the nearest per cent?

// %%
const firstShare = undefined;
exercises.check("4c", firstShare);

// %% [markdown]
// ## What to take away
//
// Average arrows, never angles, and say whether the speeds were weights. For more than a mean, draw a rose. To compare
// many roses, let principal components find the few ways in which they differ.
//
// **To discuss.** An axis has no natural sign, so another program may mirror the map. What stays the same? And the record
// is under five years long: is November's rose climate, or a few unusual weeks?
//
// Next: [from 10 m to a year's energy](5-hub-height.ipynb). The source: [Aunin (2020)](../aunin-2020.ipynb).
