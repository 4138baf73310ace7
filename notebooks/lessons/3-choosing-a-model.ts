// %% [markdown]
// # Lesson 3. Choosing a model
//
// Weibull's law is a habit, not a law of nature. Aunin (2020) tested it on Tartu's wind, and in one comparison a gamma law
// fitted better. How does one decide?
// **The idea: "which law is best?" and "is it good enough?" are different questions.**
//
// In about 25 minutes you will learn to
//
// - rank laws by AIC;
// - measure a misfit by the Kolmogorov–Smirnov distance, and test it fairly;
// - see how an anemometer can fake a law;
// - find the power that makes speeds nearly normal.
//
// Aunin's thesis does not print its record, so we use NOAA's daily mean winds for Seattle and New York, 2012–2015.
// We take them to be in m/s, though our copy is labelled km/h; no answer depends on the unit.
//
// Run the cells in order with Shift+Enter, and put your answers in place of `undefined`. The folded cells load and draw:
// run them too, but you need not read them.

// %% tags=["setup"]
// The library, the data and the exercises.
import {
  bestPowerTransform,
  chart,
  fitGamma,
  fitWeibull,
  histogramFigure,
  kolmogorovSmirnov,
  mean,
  normalDistribution,
  quantiles,
  rankDistributions,
  sequence,
  sliderFigure,
  standardDeviation,
  testGoodnessOfFit,
  weibullDistribution,
  withSource,
} from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("3-choosing-a-model");
const days = openPaper("aunin-2020", { edition: 3 }).rows("noaa-daily-wind");
const windOf = (city: string): number[] => days.map((day) => day[city]);
const source = { label: "NOAA daily mean wind, Seattle, 2012–2015", simulated: false };

// %% [markdown]
// ## Which is best? AIC
//
// Weibull's law has two rivals here, the gamma and the log-normal law. They too are humps with two parameters, but have
// longer right tails. Fit each by maximum likelihood, as in lesson 2, and take its log-likelihood $\ell$. A law with more
// parameters can bend further, so Akaike's criterion charges for each of its $p$ parameters:
//
// $$\mathrm{AIC} = 2p - 2\ell .$$
//
// Lower is better, and only differences on the same data count. For independent readings, a difference under 2 is a tie
// and one over 10 is clear. A windy day tends to follow a windy day, so ask for more here.

// %%
const seattle = windOf("Seattle");
const ranking = rankDistributions(seattle, { families: ["Weibull", "gamma", "log-normal"] });

// %% tags=["figure"]
// The three laws over the histogram, and their scores.
show(withSource(histogramFigure(seattle, ranking.fits, { title: "Three laws for one city" }), source));
show(
  ranking.rows.map((row, index) => ({
    law: row.family,
    "log-likelihood": row.logLikelihood,
    AIC: row.aic,
    "behind the best": row.aicDifference,
    "KS distance D": kolmogorovSmirnov(seattle, ranking.fits[index]).distance,
  })),
);

// %% [markdown]
// **Exercise 3a.** Which of these three laws has the lowest AIC in New York? Give its name in quotation marks. The speeds
// are `windOf("New York")`.

// %%
const bestLaw = undefined;
exercises.check("3a", bestLaw);

// %% [markdown]
// ## Is it good enough? The KS distance
//
// AIC names a winner even if every law is bad. So compare a law with the data themselves. The share of readings up to
// $v$ is a staircase $F_n(v)$, which rises by $1/n$ at each reading. The Kolmogorov–Smirnov distance is its widest gap
// from the law's distribution function:
//
// $$D = \max_v \left|F_n(v) - F(v)\right| .$$
//
// $D$ and AIC need not agree on the winner: compare them in the table above. $D$ looks at one place, usually near the
// middle, while the likelihood counts every reading and minds the tails.
//
// **Exercise 3b.** Find $D$, to two decimals, for the readings 2, 4, 6 and 8 m/s against $F(v) = 1 - e^{-(v/5)^2}$.
// Sketch the staircase first.

// %%
const distance = undefined;
exercises.check("3b", distance);

// %% [markdown]
// Is Seattle's $D$ more than chance? Textbook tables would pass the law too easily, since it was fitted to these very
// data. So we draw 99 samples from the fitted law, fit each anew, and see how often $D$ comes out at least as large. With
// the data as the hundredth sample, that share is the p-value, so 0.01 is the least it can be. The test needs independent
// readings, so we keep every fourth day.

// %%
const spaced = seattle.filter((_, day) => day % 4 === 0);
const tests = [fitWeibull, fitGamma].map((fitter) =>
  testGoodnessOfFit(spaced, fitter, { replicates: 99, roundedTo: 0.1 }),
);

// %% tags=["table"]
// The two tests, and what they say.
const outcomes = tests.map(({ fit, kolmogorovSmirnov }) => ({
  law: fit.family,
  days: spaced.length,
  D: kolmogorovSmirnov.distance,
  "p-value": kolmogorovSmirnov.pValue,
}));
show(outcomes);
const verdicts = outcomes.map(
  (row) => `${row.law} is **${row["p-value"] <= 0.05 ? "rejected" : "not rejected"}**`,
);
show(`At the 5 % level, ${verdicts.join(", and ")}.`);

// %% [markdown]
// A law that is not rejected need not be true: a longer record would show smaller faults.
//
// ## How a threshold fakes a gamma law
//
// A cup anemometer stands still in light air, and many airports write anything under 3 knots (1.5 m/s) as 0. Here is
// **simulated** wind that is Weibull by construction, with shape 2. We log it in that way. A fit leaves the zeros out, and
// we fit the rest twice: as if it were all the wind, and telling the fit where the anemometer starts.

// %%
const threshold = 1.5; // m/s
const trueWind = weibullDistribution({ shape: 2, scale: 6 }).sample(5000, { seed: 1 });
const logged = trueWind.map((speed) => (speed < threshold ? 0 : speed));
const naive = [fitWeibull(logged), fitGamma(logged)];
const told = [fitWeibull(logged, { threshold }), fitGamma(logged, { threshold })];

// %% tags=["figure"]
// The winner of each pair of fits, and the first pair over the histogram.
const winnerOf = ([weibull, gamma]: typeof naive) => (weibull.aic < gamma.aic ? "Weibull" : "gamma");
show(
  Object.entries({ "Threshold ignored": naive, "Threshold allowed for": told }).map(
    ([fit, [weibull, gamma]]) => ({
      fit,
      "Weibull shape": weibull.parameters.shape,
      winner: winnerOf([weibull, gamma]),
      "by, in AIC": Math.abs(weibull.aic - gamma.aic),
    }),
  ),
  { caption: "A Weibull wind behind a threshold (simulated)" },
);
const title =
  winnerOf(naive) === "gamma" ? "The gap on the left suits the gamma law" : "Weibull keeps its lead";
show(
  withSource(histogramFigure(logged, naive, { title }), {
    label: `Weibull wind, logged from ${threshold} m/s`,
    simulated: true,
  }),
);
show(
  `With a threshold of ${threshold} m/s, **${winnerOf(naive)}** wins if the fit ignores it, and **${winnerOf(told)}** if the fit is told.`,
);

// %% [markdown]
// A gamma law starts more slowly than Weibull's, so missing light winds look like evidence for it. The cure is to cut
// the law where the sample is cut, and use the density $f(v) / (1 - F(v_0))$ above the threshold $v_0$. For a file of your
// own, `readWind` finds the threshold and the rounding. Give the fit the whole record, not just its speeds, and it uses both.
//
// ## Bend the data: the power transform
//
// Aunin also tried another way: raise each speed to a power $b$, and look for the $b$ that makes $v^b$ most nearly
// normal. A small power pulls in the long right tail; near 0 it acts as a logarithm. Each point below sets a quantile of
// $v^b$ against the same quantile of a normal law, so normal data would lie on the dashed line. **Find the $b$ with the least $D$.**

// %%
const distanceFromNormal = (exponent: number) => {
  const powers = seattle.map((speed) => speed ** exponent);
  const normal = normalDistribution({ mean: mean(powers), standardDeviation: standardDeviation(powers) });
  return kolmogorovSmirnov(powers, normal).distance;
};

// %% tags=["figure"]
// The quantiles against normal ones, with the power on a slider.
const normalScores = sequence(-2.75, 2.75, 0.25);
const levels = normalScores.map((score) => normalDistribution().cdf(score));
const transformed = (exponent: number) => {
  const powers = seattle.map((speed) => speed ** exponent);
  const [centre, spread] = [mean(powers), standardDeviation(powers)];
  return chart({
    title: `Speeds to the power ${exponent}: D = ${distanceFromNormal(exponent).toFixed(3)}`,
    alt: "Quantiles of the transformed speeds against normal ones. The bow straightens as the power falls.",
    x: { label: "Normal quantile (standard deviations)", range: [-3, 3] },
    y: { label: "Data quantile (standard deviations)", range: [-4, 6] },
    series: [
      {
        name: "Seattle",
        kind: "points",
        x: normalScores,
        y: quantiles(powers, levels).map((value) => (value - centre) / spread),
      },
      { name: "Normal", kind: "dashed", x: [-3, 3], y: [-3, 3] },
    ],
  });
};
const exponents = [0.02, 0.1, 0.2, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2];
show(
  withSource(sliderFigure({ label: "Power b", values: exponents, start: 1, figureAt: transformed }), source),
);

// %%
const best = bestPowerTransform(seattle);
show(`A fine search gives b = **${best.exponent.toFixed(2)}**.`);

// %% [markdown]
// **Exercise 3c.** What is the best exponent for New York, to two decimals?

// %%
const bestExponent = undefined;
exercises.check("3c", bestExponent);

// %% [markdown]
// ## What to take away
//
// AIC compares laws with one another, and the KS test compares one law with the data. Use both, and look at the figure.
//
// **To discuss.** These are daily means, and averaging removes calms and gusts. Would you expect the same winner for
// one-minute means, for which Aunin found $b = 0.389$? Which part of the curve matters most for energy?
//
// Next: [directions](4-directions.ipynb). [Across the papers](../across-papers.ipynb) puts the same question to 16
// Estonian stations.
