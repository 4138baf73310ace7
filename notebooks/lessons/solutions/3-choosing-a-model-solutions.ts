// %% [markdown]
// # Solutions to lesson 3: choosing a model
//
// The last cell fails unless every answer is accepted.

// %% tags=["setup"]
// The library, the data and the exercises.
import {
  bestPowerTransform,
  fitGamma,
  fitLogNormal,
  fitWeibull,
  powerTransformFigure,
  withSource,
} from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("3-choosing-a-model");
const newYork = openPaper("aunin-2020", { edition: 3 })
  .rows("noaa-daily-wind")
  .map((day): number => day["New York"]);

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
// **3a.** Each distribution has two parameters, so $\mathrm{AIC} = 4 - 2\ell$, and the lowest wins.

// %%
const fits = [fitWeibull(newYork), fitGamma(newYork), fitLogNormal(newYork)]
  .map((fit) => ({ distribution: fit.family, AIC: 4 - 2 * fit.logLikelihood }))
  .sort((one, other) => one.AIC - other.AIC);
show(fits, { decimals: 1 });
exercises.check("3a", fits[0].distribution);

// %% [markdown]
// **3b.** The staircase jumps at each reading, so there are two gaps to look at: one at the foot of the step and one at
// its top.

// %%
const gaps = [2, 4, 6, 8].map((speed, index) => {
  const F = 1 - Math.exp(-((speed / 5) ** 2));
  return { speed, F, foot: Math.abs(F - index / 4), top: Math.abs(F - (index + 1) / 4) };
});
show(gaps);
exercises.check("3b", Math.max(...gaps.flatMap(({ foot, top }) => [foot, top])));

// %% [markdown]
// **3c.** The best exponent lies at the bottom of the curve $D(b)$.

// %%
const transform = bestPowerTransform(newYork);
show(transform.exponent);
exercises.check("3c", transform.exponent);

// %% tags=["figure"]
// The distance against the exponent.
show(
  withSource(powerTransformFigure(transform), {
    label: "NOAA daily mean wind, New York, 2012–2015",
    simulated: false,
  }),
);

// %% [markdown]
// **3d.** Rayleigh's AIC is $2 + 480$, and the rival's is $6 - 2\ell$. It wins once $\ell$ passes the value that makes
// them equal.

// %%
const rayleighAic = 2 * 1 - 2 * -240;
ideas.check("3d", (2 * 3 - rayleighAic) / 2);

// %% [markdown]
// **3e.** With $w = v^b$, $(v/c)^k = (w/c^b)^{k/b}$, so $w$ is Weibull with shape $k/b$. That is 3.6 when $b = 1.8/3.6$.

// %%
ideas.check("3e", 1.8 / 3.6);

// %% [markdown]
// **The discussion.** Not necessarily. One-minute means include near-calms, which a log-normal distribution all but
// rules out, so a model chosen for one averaging time does not carry over to another. Energy lies in the right tail,
// where $D$ is least sensitive; compare the distribution's mean cube with that of the data too.

// %%
exercises.requireAllRight();
ideas.requireAllRight();
