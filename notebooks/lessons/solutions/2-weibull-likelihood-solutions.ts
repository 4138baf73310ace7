// %% [markdown]
// # Solutions to lesson 2: Weibull by maximum likelihood
//
// The last cell fails unless every answer is accepted.

// %% tags=["setup"]
// The library, the data and the exercises.
import { fitWeibull, histogramFigure, sequence, sum, weibullDistribution } from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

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
const summer = { edges: [...sequence(0, 11), 13, 15, 18.5, Infinity], counts: tartuCounts("S") };
const fit = fitWeibull(summer);
show(fit.scale);
exercises.check("2c", fit.scale);

// %% tags=["figure"]
// The fitted distribution over the readings.
show(
  histogramFigure(summer, fit, { title: "Tartu's summers", subtitle: "1926–1935 (Kärsna 1940, table 10)" }),
);

// %% [markdown]
// **2d.** A difference of logarithms is the logarithm of a ratio.

// %%
const timesAsProbable = Math.exp(2.22);
show(timesAsProbable);
ideas.check("2d", timesAsProbable);

// %% [markdown]
// **2e.** Every score is multiplied by four, so the top stays and every drop is four times as deep. Near the top the
// drop grows as the distance squared, so the same drop is reached at half the distance.

// %%
const timesNarrower = Math.sqrt(4);
ideas.check("2e", timesNarrower);

// %% [markdown]
// **The discussion.** In km/h the scale is 3.6 times as large, and the shape, which has no unit, stays. In both seasons
// the readings peak more sharply than the best Weibull curve. Maximum likelihood finds the best member of a family, and
// does not say whether the family is right.

// %%
exercises.requireAllRight();
ideas.requireAllRight();
