// %% [markdown]
// # Solutions to lesson 2: Weibull by maximum likelihood
//
// The last cell fails unless every answer is accepted.

// %% tags=["setup"]
// The library, the data and the exercises.
import { fitWeibull, histogramFigure, sequence, sum } from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("2-weibull-likelihood");
const karsna = openPaper("karsna-1940", { edition: 3 });

// %% [markdown]
// **2a.** The share above $v$ is $e^{-(v/A)^k}$.

// %%
const percentAbove = 100 * Math.exp(-((9 / 6) ** 2));
show(percentAbove);
exercises.check("2a", percentAbove);

// %% [markdown]
// **2b.** With $k = 2$, $\ln f(v) = \ln(2v/A^2) - (v/A)^2$. Add it over the readings.

// %%
const threeReadings = sum([3, 5, 10].map((speed) => Math.log((2 * speed) / 6 ** 2) - (speed / 6) ** 2));
show(threeReadings);
exercises.check("2b", threeReadings);

// %% [markdown]
// **2c.** The classes are the winter's; only the counts change.

// %%
const row = karsna.rows("table-10").find((row) => row.station === "Tartu" && row.season === "S");
const summer = {
  edges: [...sequence(0, 11), 13, 15, 18.5, Infinity],
  counts: [...sequence(0, 10), 12, 14, 17, 20].map((column) => row[column] || 0),
};
const fit = fitWeibull(summer);
show(fit.scale);
exercises.check("2c", fit.scale);

// %% tags=["figure"]
// The fitted law over the readings.
show(
  histogramFigure(summer, fit, { title: "Tartu's summers", subtitle: "1926–1935 (Kärsna 1940, table 10)" }),
);

// %% [markdown]
// **The discussion.** In km/h the scale is 3.6 times as large, and the shape, which has no unit, stays. In both seasons
// the readings peak more sharply than the best Weibull curve. Maximum likelihood finds the best member of a family, and
// does not say whether the family is right.

// %%
exercises.requireAllRight();
