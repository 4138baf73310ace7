// %% [markdown]
// # Lesson 3. Choosing a model
//
// Fitting Weibull's distribution to wind is a habit, and nature need not share it. Aunin (2020) tested it on Tartu's wind,
// and in one comparison a gamma distribution fitted better. How does one decide?
// **The idea: "which is best?" and "is it good enough?" are different questions.**
//
// Each has a part of about 20 minutes. You will learn to
//
// 1. rank distributions by AIC, and see how an anemometer can fake the winner;
// 2. measure a misfit by the Kolmogorov–Smirnov distance, test it fairly, and shrink it with a power.
//
// Aunin's thesis does not print its record, so we use NOAA's daily mean winds for Seattle and New York, 2012–2015.
// We take them to be in m/s, though our copy is labelled km/h; no answer depends on the unit.
//
// Run the cells in order with Shift+Enter, and put your answers in place of `undefined`. The folded cells load and draw:
// run them too, but you need not read them.

// %% tags=["setup"]
// The library, the data and the exercises.
import { bestPowerTransform, kolmogorovSmirnov, rankDistributions, testGoodnessOfFit } from "tuul";
import { fitGamma, fitLogNormal, fitRayleigh, fitWeibull } from "tuul";
import { gammaDistribution, normalDistribution, weibullDistribution } from "tuul";
import { examplePath, mean, readWind, sequence, standardDeviation } from "tuul";
import { chart, histogramFigure, withSource, type Figure } from "tuul";
import { interact, openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("3-choosing-a-model");
const days = openPaper("aunin-2020", { edition: 3 }).rows("noaa-daily-wind");
const windOf = (city: string): number[] => days.map((day) => day[city]);
const source = { label: "NOAA daily mean wind, Seattle, 2012–2015", simulated: false };
const malinHead = await readWind(examplePath("ireland-daily.csv"), { speed: "Malin Head" });

const ideas = openExercises({
  "3d": {
    answer: -240 + (3 - 1),
    within: 0.1,
    hint: "Write down both AICs, and find the log-likelihood that makes them equal.",
    mistakes: [
      { answer: -240, hint: "With an equal fit, the rival loses: it pays for more parameters." },
      { answer: -240 + 2 * (3 - 1), hint: "A parameter costs 2, but the log-likelihood is doubled too." },
      { answer: -240 + 3, hint: "Rayleigh's one parameter is charged too." },
      { answer: -240 - (3 - 1), hint: "That is a worse fit. A better one has a higher log-likelihood." },
      { answer: 2 + 2 * 240, hint: "That is the AIC to beat. Which log-likelihood gives it?" },
    ],
    explanation: "Each extra parameter must add 1 to the log-likelihood, however long the record is.",
  },
  "3e": {
    answer: 1.8 / 3.6,
    within: 0.01,
    hint: "Put v = w^(1/b) into F(v) = 1 − exp(−(v/c)^k). What is the shape of w?",
    mistakes: [
      { answer: 3.6 / 1.8, hint: "A power above 1 stretches the right tail, and so lowers the shape." },
      { answer: 1 / 3.6, hint: "That would suit a wind of shape 1." },
    ],
    explanation: "The power divides the shape, so a more lopsided wind needs a smaller power.",
  },
});

// %% [markdown]
// ## Part 1. Which is best?
//
// ### Three rivals, and a price for parameters
//
// | Distribution | Density $f(v)$ | Parameters $p$ |
// | --- | --- | --- |
// | Weibull | $(k/c)\,(v/c)^{k-1}\,e^{-(v/c)^k}$ | 2: shape $k$, scale $c$ |
// | Rayleigh | Weibull's, with $k$ held at 2 | 1: scale $c$ |
// | gamma | $v^{a-1}\,e^{-v/s}\,/\,(\Gamma(a)\,s^a)$ | 2: shape $a$, scale $s$ |
//
// $\Gamma(a)$ only makes the area 1. The gamma tail falls as $e^{-v/s}$, more slowly than Rayleigh's $e^{-(v/c)^2}$.
//
// Fit each by maximum likelihood, as in lesson 2, and take its log-likelihood $\ell$. Weibull can never fit worse than
// Rayleigh, since it is free to choose $k = 2$. So Akaike's criterion charges for each parameter, and the lowest wins:
//
// $$\mathrm{AIC} = 2p - 2\ell .$$

// %% [markdown]
// ### Does a second parameter pay?
//
// Here the wind is **simulated**, so we know the truth. A bar is what a rival gains on Rayleigh in $2\ell$, and the black
// line is the price of its second parameter. The taller bar wins if it clears the line; otherwise Rayleigh does.
// **Draw several samples of 100, and watch the winner. Then try 20, and 1000.**

// %% tags=["figure"]
// A sample with its three fits, and what each second parameter gains.
const truths = {
  "gamma, shape 3.5": gammaDistribution({ shape: 3.5, scale: 1.5 }),
  "Weibull, shape 2.3": weibullDistribution({ shape: 2.3, scale: 6 }),
  Rayleigh: weibullDistribution({ shape: 2, scale: 6 }),
};
const colours = { Weibull: 0, gamma: 1, Rayleigh: "#4B2582" };
const grey = "#8a949e";
/** Lines and points that show from the back of a room. */
const bold = (figure: Figure): Figure => ({
  ...figure,
  data: figure.data.map((trace) =>
    trace.type === "bar"
      ? trace
      : {
          ...trace,
          line: { ...(trace.line as object), width: trace.mode === "lines+markers" ? 9 : 4 },
          marker: { ...(trace.marker as object), symbol: "circle", size: trace.mode === "markers" ? 20 : 9 },
        },
  ),
});
const [curveSpeeds, barStarts] = [sequence(0, 16, 0.2), sequence(0, 15, 1)];
interact(
  {
    size: { label: "Readings", choices: [20, 50, 100, 300, 1000], value: 100 },
    truth: { label: "True wind", choices: Object.keys(truths) },
    presses: { button: "Draw a new sample" },
  },
  ({ size, truth, presses }) => {
    const sample = truths[truth as keyof typeof truths].sample(size, { seed: presses + 1 });
    const [rayleigh, ...rivals] = [fitRayleigh(sample), fitWeibull(sample), fitGamma(sample)];
    const [winner] = [rayleigh, ...rivals].sort((one, other) => one.aic - other.aic);
    const gains = rivals.map((fit) => 2 * (fit.logLikelihood - rayleigh.logLikelihood));
    const names = rivals.map((fit, index) => `${fit.family}: ${gains[index].toFixed(1).replace("-", "−")}`);
    const colourOf = (family: string) => colours[family as keyof typeof colours];
    const fitted = chart({
      title: `${size} readings: ${winner.family} wins`,
      alt: `A histogram under three fitted curves. The lowest AIC is ${winner.family}'s.`,
      x: { label: "Wind speed (m/s)", range: [0, 16] },
      y: { label: "Density (per m/s)", range: [0, 0.32] },
      series: [
        {
          name: "Sample",
          kind: "bars",
          colour: "#c9d1d8",
          legend: false,
          x: barStarts.map((start) => start + 0.5),
          y: barStarts.map((start) => sample.filter((speed) => Math.floor(speed) === start).length / size),
        },
        ...[...rivals, rayleigh].map(({ family, distribution }) => ({
          name: family,
          kind: family === "Rayleigh" ? ("dashed" as const) : ("line" as const),
          colour: colourOf(family),
          x: curveSpeeds,
          y: curveSpeeds.map((speed) => distribution.density(speed)),
        })),
      ],
    });
    const paid = chart({
      title: winner === rayleigh ? "A second parameter does not pay" : "A second parameter pays",
      alt: `Gains on Rayleigh, against a price of 2. ${names.join("; ")}.`,
      x: { label: "Rival, and its gain", range: [-0.5, 1.5] },
      y: { label: "Gain on Rayleigh in 2ℓ", range: [-6, 12] },
      series: rivals.map(({ family }, index) => ({
        name: family,
        kind: "bars" as const,
        colour: colourOf(family),
        legend: false,
        x: [index],
        y: [gains[index]],
      })),
    });
    // The labels are traces, so that they move with Jupyter's slider too.
    const words = (x: number[], y: number[], text: string[]) => ({
      type: "scatter",
      mode: "text",
      x,
      y,
      text,
      textfont: { size: 20 },
      hoverinfo: "skip",
    });
    const price = { type: "scatter", mode: "lines", x: [-0.5, 1.5], y: [2, 2], hoverinfo: "skip" };
    const labelled: Figure = {
      ...paid,
      data: [
        ...paid.data.map((bar) => ({ ...bar, width: 0.6 })),
        { ...price, line: { color: "black", width: 4, dash: "dash" } },
        words(
          [0, 1, 0.5],
          [...gains.map((gain) => Math.min(11, Math.max(2, gain) + 1)), 3],
          [...names, "price"],
        ),
      ],
      layout: { ...paid.layout, barmode: "overlay", xaxis: { range: [-0.5, 1.5], visible: false } },
    };
    return [bold(fitted), labelled].map((figure) => withSource(figure, { label: truth, simulated: true }));
  },
);

// %% [markdown]
// With 20 readings Rayleigh wins more often than not, even where it is false: so few cannot pay for a second parameter.
// With 1000, a true gamma or Weibull nearly always wins. A true Rayleigh still loses about one time in five, at any of
// these sizes.
//
// So a small lead means little. For independent readings, a difference in AIC under 2 is a tie and one over 10 is clear.
// Only differences on the same data count.

// %% [markdown]
// ### Real wind
//
// For Seattle we set Weibull against gamma and the log-normal distribution, in which $\ln v$ is normal. All have two
// parameters, so the prices cancel. A windy day tends to follow a windy day, so ask for a lead well over 10.

// %%
const seattle = windOf("Seattle");
const ranking = rankDistributions(seattle, { families: ["Weibull", "gamma", "log-normal"] });

// %% tags=["figure"]
// The three distributions over the histogram, and their scores.
const seattleFits = [fitWeibull(seattle), fitGamma(seattle), fitLogNormal(seattle)];
show(
  withSource(
    histogramFigure(seattle, seattleFits, { title: `In Seattle, ${ranking.best.family} wins` }),
    source,
  ),
);
show(
  ranking.rows.map((row, index) => ({
    distribution: row.family,
    "log-likelihood": row.logLikelihood,
    AIC: row.aic,
    "behind the best": row.aicDifference,
    "KS distance D (part 2)": kolmogorovSmirnov(seattle, ranking.fits[index]).distance,
  })),
);

// %% [markdown]
// **Exercise 3a.** Which of these three distributions has the lowest AIC in New York? Give its name in quotation marks.
// The speeds are `windOf("New York")`.

// %%
const bestLaw = undefined;
exercises.check("3a", bestLaw);

// %% [markdown]
// ### How a threshold fakes a gamma distribution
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
  winnerOf(naive) === "gamma" ? "The gap on the left suits the gamma distribution" : "Weibull keeps its lead";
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
// A gamma distribution starts more slowly than Weibull's, so missing light winds look like evidence for it. The cure is
// to cut the distribution where the sample is cut, and use the density $f(v) / (1 - F(v_0))$ above the threshold $v_0$.
// For a file of your own, `readWind` finds the threshold and the rounding. Give the fit the whole record, not just its
// speeds, and it uses both.

// %% [markdown]
// ## Part 2. Is it good enough?
//
// ### The KS distance
//
// AIC names a winner even if every rival is bad. So compare a distribution with the data themselves. The share of readings
// up to $v$ is a staircase $F_n(v)$, which rises by $1/n$ at each reading. The Kolmogorov–Smirnov distance is its widest
// gap from the distribution function:
//
// $$D = \max_v \left|F_n(v) - F(v)\right| .$$
//
// $D$ and AIC need not agree on the winner, and in Seattle's table they do not. $D$ looks at one place, usually near the
// middle, while the likelihood counts every reading and minds the tails.

// %% [markdown]
// ### Close the gap with a power
//
// Aunin raised each speed to a power $b$, and looked for the $b$ that brings $v^b$ closest to a normal distribution of the
// same mean and standard deviation. A small power pulls in the long right tail; near 0 it acts as a logarithm.
// **Find the $b$ with the least $D$.** Does the same $b$ suit Malin Head, on Ireland's north coast?

// %%
const gapAt = (speeds: number[], exponent: number) => {
  const powers = speeds.map((speed) => speed ** exponent);
  const [centre, spread] = [mean(powers), standardDeviation(powers)];
  const scores = powers.map((power) => (power - centre) / spread);
  return { scores, ...kolmogorovSmirnov(scores, normalDistribution()) };
};

// %% tags=["figure"]
// The staircase against the normal curve, and its widest gap against the power.
const exponents = sequence(0.05, 3, 0.05);
const places = [
  { name: "Seattle", speeds: seattle, label: source.label },
  {
    name: "Malin Head",
    speeds: Array.from(malinHead.speed).filter((_, day) => day % 30 === 0),
    label: "Met Éireann, Malin Head, every 30th day of 1961–78",
  },
].map((place) => ({
  ...place,
  speeds: [...place.speeds].sort((one, other) => one - other),
  distances: exponents.map((exponent) => gapAt(place.speeds, exponent).distance),
}));
const normalScores = sequence(-3, 3, 0.1);
const normalShares = normalScores.map((score) => normalDistribution().cdf(score));
const red = "#C1121F";
interact(
  {
    exponent: { label: "Power b", min: 0.05, max: 3, step: 0.05, value: 2 },
    place: { label: "Daily means at", choices: places.map(({ name }) => name) },
  },
  ({ exponent, place }) => {
    const { speeds, distances, label } = places.find(({ name }) => name === place)!;
    const { scores, distance, at } = gapAt(speeds, exponent);
    // Equal readings make one tall step, from the first of them to the last.
    const corners = scores.flatMap((score, rank) => [
      ...(score === scores[rank - 1] ? [] : [[score, rank / scores.length]]),
      ...(score === scores[rank + 1] ? [] : [[score, (rank + 1) / scores.length]]),
    ]);
    const onCurve = normalDistribution().cdf(at);
    const [foot, top] = corners.filter(([score]) => score === at).map(([, share]) => share);
    const onStairs = top - onCurve > onCurve - foot ? top : foot;
    const isLeast = distance < Math.min(...distances) + 1e-9;
    const staircase = chart({
      title: `The widest gap is D = ${distance.toFixed(3)}`,
      alt: "The staircase of the transformed speeds against the normal curve, with their widest gap marked.",
      x: { label: "Speed to the power b, standardised", range: [-3, 3] },
      y: { label: "Share of days up to here", range: [0, 1.02] },
      series: [
        { name: "Normal", colour: 6, x: normalScores, y: normalShares },
        {
          name: place,
          colour: grey,
          x: [-3, ...corners.map(([score]) => score), 9],
          y: [0, ...corners.map(([, share]) => share), 1],
        },
        { name: "D", kind: "line+points", colour: red, x: [at, at], y: [onCurve, onStairs] },
      ],
    });
    const valley = chart({
      title: `b = ${exponent.toFixed(2)}${isLeast ? ": the least D" : ""}`,
      alt: "The distance against the power: a valley, with a point at the chosen power.",
      x: { label: "Power b", range: [0, 3.1] },
      y: { label: "Widest gap D", range: [0, 0.27] },
      series: [
        { name: "D(b)", colour: grey, x: exponents, y: distances },
        { name: "This power", kind: "points", colour: red, x: [exponent], y: [distance] },
      ],
    });
    return [staircase, valley].map((figure) => withSource(bold(figure), { label, simulated: false }));
  },
);

// %%
const best = bestPowerTransform(seattle);
show(`For Seattle, a fine search gives b = **${best.exponent.toFixed(2)}**.`);

// %% [markdown]
// **Exercise 3b.** Find $D$, to two decimals, for the readings 2, 4, 6 and 8 m/s against $F(v) = 1 - e^{-(v/5)^2}$.
// Sketch the staircase first.

// %%
const distance = undefined;
exercises.check("3b", distance);

// %% [markdown]
// **Exercise 3c.** What is the best exponent for New York, to two decimals?

// %%
const bestExponent = undefined;
exercises.check("3c", bestExponent);

// %% [markdown]
// ### Is the gap more than chance?
//
// Textbook tables of $D$ would pass a distribution too easily, since it was fitted to these very data. So we draw 199
// samples from the fit, fit each anew, and see how often $D$ comes out at least as large. With the data as the 200th
// sample, that share is the p-value, so 0.005 is the least it can be.
//
// The test needs independent readings, so we keep every fourth day in Seattle. There are four ways to do that, and we
// try all.

// %%
const pValues = [0, 1, 2, 3].map((first) => {
  const spaced = seattle.filter((_, day) => day % 4 === first);
  const pValueOf = (fitter: typeof fitWeibull | typeof fitGamma) =>
    testGoodnessOfFit(spaced, fitter, { replicates: 199, roundedTo: 0.1 }).kolmogorovSmirnov.pValue;
  return { "first day": first + 1, Weibull: pValueOf(fitWeibull), gamma: pValueOf(fitGamma) };
});

// %% tags=["table"]
// The eight tests, and what they say.
show(pValues, { caption: "p-values for every fourth day in Seattle" });
const rejections = (family: "Weibull" | "gamma") => pValues.filter((row) => row[family] <= 0.05).length;
show(
  `At the 5 % level, Weibull is rejected in **${rejections("Weibull")} of 4** samples, and gamma in **${rejections("gamma")} of 4**.`,
);

// %% [markdown]
// Weibull fails whichever days we keep. The verdict on gamma depends on the days, so one test alone would have misled us.
// "Not rejected" never means "true": a longer record would show smaller faults.

// %% [markdown]
// ## Two questions for pencil and paper
//
// **Exercise 3d.** A Rayleigh fit has a log-likelihood of −240. What log-likelihood must a rival with three parameters
// exceed to win by AIC?

// %%
const breakEven = undefined;
ideas.check("3d", breakEven);

// %% [markdown]
// **Exercise 3e.** A Weibull distribution of shape 3.6 is almost normal. A wind is Weibull with shape 1.8. Which power $b$
// makes $v^b$ almost normal?

// %%
const normalisingPower = undefined;
ideas.check("3e", normalisingPower);

// %% [markdown]
// ## What to take away
//
// AIC compares distributions with one another, and the KS test compares one with the data. Use both, and look at the
// figure.
//
// **To discuss.** These are daily means, and averaging removes calms and gusts. Would you expect the same winner for
// one-minute means, for which Aunin found $b = 0.389$? Which part of the curve matters most for energy?
//
// Next: [directions](4-directions.ipynb). [Across the papers](../across-papers.ipynb) puts the same question to 16
// Estonian stations.
