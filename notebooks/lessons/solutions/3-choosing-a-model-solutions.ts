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

// %% [markdown]
// **3a.** Each law has two parameters, so $\mathrm{AIC} = 4 - 2\ell$, and the lowest wins.

// %%
const laws = [fitWeibull(newYork), fitGamma(newYork), fitLogNormal(newYork)]
  .map((fit) => ({ law: fit.family, AIC: 4 - 2 * fit.logLikelihood }))
  .sort((one, other) => one.AIC - other.AIC);
show(laws, { decimals: 1 });
exercises.check("3a", laws[0].law);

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
// **The discussion.** Not necessarily. One-minute means include near-calms, which a log-normal law all but rules out, so
// a model chosen for one averaging time does not carry over to another. Energy lies in the right tail, where $D$ is least
// sensitive; compare the law's mean cube with that of the data too.

// %%
exercises.requireAllRight();
