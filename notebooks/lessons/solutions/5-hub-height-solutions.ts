// %% [markdown]
// # Solutions to lesson 5: from 10 m to a year's energy
//
// Each answer is worked from the formula. The last cell fails unless all are accepted.

// %% tags=["setup"]
// The library, the data and the exercises.
import {
  chart,
  createPowerCurve,
  gammaFunction,
  powerAtSpeed,
  sequence,
  sum,
  weibullDistribution,
} from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("5-hub-height");
const [weatherPart, sensorPart] = [120 / Math.sqrt(10), 60];
const ideas = openExercises({
  "5d": { answer: Math.hypot(weatherPart, sensorPart), within: 1, hint: "Only the weather's part shrinks." },
});
const stations = openPaper("holttinen-1996", { edition: 3 }).rows("table-1");
const turbine = createPowerCurve({
  speeds: [4, 6, 8, 10, 12, 14, 25],
  power: [0, 40, 100, 180, 250, 300, 300],
});

// %% [markdown]
// **5a.** Hanko's anemometer stands at 15 m, not 10 m.

// %%
const hanko = stations.find((row) => row.station === "Hanko");
const hankoSpeed = hanko.mean * (40 / hanko.height) ** 0.13;
show(hankoSpeed);
exercises.check("5a", hankoSpeed);

// %% [markdown]
// **5b.** `energyFromWeibull` does it in one call. Here the integral is written out, as a sum over narrow classes.

// %%
const wind = weibullDistribution({ shape: 2, scale: 6 / gammaFunction(1.5) });
const width = 0.1;
const speeds = sequence(width / 2, 25, width);
const perSpeed = speeds.map((speed) => (8760 * wind.density(speed) * powerAtSpeed(turbine, speed)) / 1000);
const megawattHours = sum(perSpeed) * width;
show(megawattHours);
exercises.check("5b", megawattHours);

// %% tags=["figure"]
// The energy at each speed.
show(
  chart({
    title: "The year's energy is the area under this curve",
    subtitle: "An invented 300 kW turbine, in a Weibull wind with a mean of 6 m/s and shape 2",
    alt: "Energy by wind speed: a hump that peaks well above the mean speed.",
    x: "Wind speed (m/s)",
    y: "Energy (MWh per m/s)",
    series: [{ name: "Energy", x: speeds, y: perSpeed }],
  }),
);

// %% [markdown]
// **5c.** The mean of ten independent years has the deviation $\sigma/\sqrt{10}$.

// %%
const tenYearP90 = 800 - (1.28 * 120) / Math.sqrt(10);
show(tenYearP90);
exercises.check("5c", tenYearP90);

// %% [markdown]
// **5d.** Ten years divide the weather's variance by ten, and leave the anemometer's as it is.

// %%
const tenYearDeviation = Math.sqrt(120 ** 2 / 10 + 60 ** 2);
show(tenYearDeviation);
ideas.check("5d", tenYearDeviation);

// %% [markdown]
// **The discussion.** A longer record narrows the error of the mean speed, and of $k$ if the speeds are kept. It does
// nothing for the exponent, the air's density, the power curve or the losses, which need measurements of their own.

// %%
ideas.requireAllRight();
exercises.requireAllRight();
