// %% [markdown]
// # Lesson 5. From 10 m to a year's energy
//
// A weather station knows the mean wind at 10 m. A bank wants to know what a turbine will deliver in a bad year.
// **The idea: a forecast is a chain of steps, and a doubt about the wind becomes a larger one about the energy.**
//
// In about 20 minutes you will learn to
//
// - carry a mean speed up to the hub;
// - turn it into a year's energy with a power curve;
// - state P50 and P90, and say what they leave out.
//
// The winds are real: Finnish coastal stations from Holttinen, Peltola and Koreneff (1996). The turbine is invented.
//
// Run the cells in order with Shift+Enter, and put your answers in place of `undefined`. The folded cells load and draw:
// run them too, but you need not read them.

// %% tags=["setup"]
// The library, the data and the exercises.
import {
  chart,
  createPowerCurve,
  energyFromWeibull,
  exceedanceLevels,
  gammaFunction,
  normalDistribution,
  powerCurveFigure,
  powerLawSpeed,
  sequence,
  sliderFigure,
} from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("5-hub-height");
const stations = openPaper("holttinen-1996", { edition: 3 }).rows("table-1");
const [helsinki, hanko] = ["Helsinki", "Hanko"].map((name) => stations.find((row) => row.station === name));
show(
  [helsinki, hanko].map((row) => ({
    station: row.station,
    "height (m)": row.height,
    years: row.years,
    "mean (m/s)": row.mean,
    "deviation between years (m/s)": row.sd,
  })),
  { caption: "From table 1 of Holttinen, Peltola and Koreneff (1996)" },
);

// %% [markdown]
// ## Step 1: up to the hub
//
// The ground brakes the wind. The power law carries a speed from the height $z_1$ to $z_2$:
//
// $$v_2 = v_1 \left(\frac{z_2}{z_1}\right)^m .$$
//
// The exponent $m$ grows with the roughness of the surface. The UK Met Office takes 0.13 over the sea, and so do we
// for these coastal stations.

// %%
const [hubHeight, shearExponent] = [30, 0.13]; // the height is in metres
const atHub = (speed: number, height: number, exponent: number) =>
  powerLawSpeed(speed, { from: helsinki.height, to: height, exponent });
const hubSpeed = atHub(helsinki.mean, hubHeight, shearExponent);
show(`At ${hubHeight} m, Helsinki's mean becomes **${hubSpeed.toFixed(2)} m/s**.`);

// %% [markdown]
// **Exercise 5a.** With the exponent 0.13, what is Hanko's mean speed at 40 m, to two decimals?

// %%
const hankoSpeed = undefined;
exercises.check("5a", hankoSpeed);

// %% [markdown]
// ## Step 2: through the power curve
//
// A real turbine follows the cube law only at first. It levels off at its rated power, and stops in storms. We average
// its power $P(v)$ over a Weibull law, and multiply by the hours of a year:
//
// $$E = 8760\ \text{h} \cdot \int P(v)\, f(v)\, dv .$$
//
// Knowing only the mean speed $\bar v$, we assume the shape $k = 2$. The scale is then $A = \bar v / \Gamma(1 + 1/k)$,
// where $\Gamma$ is the gamma function: $\Gamma(1.5) = 0.886$.

// %%
const turbine = createPowerCurve({
  speeds: [4, 6, 8, 10, 12, 14, 25],
  power: [0, 40, 100, 180, 250, 300, 300],
});

// %% tags=["figure"]
// The power curve.
show(powerCurveFigure(turbine, { title: `An invented ${turbine.ratedPower} kW turbine` }));

// %%
const scale = hubSpeed / gammaFunction(1 + 1 / 2);
const { energy, capacityFactor } = energyFromWeibull(turbine, { shape: 2, scale }); // in kWh

// %% tags=["sentence"]
// The year's energy at Helsinki, in words.
show(
  `At Helsinki it gives **${(energy / 1000).toFixed(0)} MWh** a year before losses: ${(100 * capacityFactor).toFixed(0)} % of what full power would give.`,
);

// %% [markdown]
// **Exercise 5b.** How many whole MWh a year does this turbine give where the mean speed at the hub is 6 m/s, with
// $k = 2$?

// %%
const megawattHours = undefined;
exercises.check("5b", megawattHours);

// %% [markdown]
// ## Step 3: good years and bad
//
// Send a year that is one standard deviation windier, and one as much calmer, through the same chain. Half their
// difference is the energy's deviation $\sigma$. If yearly energies follow a normal law, the one exceeded in nine years
// of ten is
//
// $$P_{90} = P_{50} - 1.28\,\sigma ,$$
//
// where $P_{50}$, the median, is exceeded in half the years.

// %%
const forecast = (height: number, exponent: number) => {
  const [calm, usual, windy] = [-1, 0, 1].map((deviations) => {
    const speed = atHub(helsinki.mean + deviations * helsinki.sd, height, exponent);
    return energyFromWeibull(turbine, { shape: 2, scale: speed / gammaFunction(1.5) }).energy / 1000;
  });
  return { mean: usual, standardDeviation: (windy - calm) / 2 };
};
const year = forecast(hubHeight, shearExponent);
const { p50, p90 } = exceedanceLevels(year);

// %% tags=["table"]
// The two deviations, P50 and P90.
const ofSpeed = (100 * helsinki.sd) / helsinki.mean;
const ofEnergy = (100 * year.standardDeviation) / year.mean;
show(
  {
    "Deviation of the speed (%)": ofSpeed,
    "Deviation of the energy (%)": ofEnergy,
    "P50 (MWh)": p50,
    "P90 (MWh)": p90,
  },
  { decimals: 0 },
);
show(`Each per cent of mean speed is worth **${(ofEnergy / ofSpeed).toFixed(1)} %** of energy here.`);

// %% [markdown]
// The cube law alone would make that 3 %, but a turbine's power levels off.
//
// **Exercise 5c.** Another site has $P_{50} = 800$ MWh and $\sigma = 120$ MWh. A loan runs for ten years. What is
// $P_{90}$ for the *mean* of ten independent years, in whole MWh?

// %%
const tenYearP90 = undefined;
exercises.check("5c", tenYearP90);

// %% [markdown]
// ## What P90 leaves out
//
// We assumed the exponent. On one small island, the speeds that Jurtom (2017) reports at two heights imply exponents
// from about 0.1 to 0.3, depending on the direction. Each curve below is the spread of single years under one exponent.
// **Raise the hub. From what height does the choice of exponent matter more than the weather?**

// %%
const exponents = [0.1, 0.13, 0.25];
const forecastsAt = (height: number) => exponents.map((exponent) => forecast(height, exponent));

// %% tags=["figure"]
// The spread of single years under each exponent, with the hub's height on a slider.
const energies = sequence(100, 1900, 25);
const yearsAt = (height: number) => {
  const years = forecastsAt(height);
  const [weather, between] = [years[1].standardDeviation, years[2].mean - years[0].mean];
  return chart({
    title: `The weather gives ±${weather.toFixed(0)} MWh, the exponent ±${(between / 2).toFixed(0)} MWh`,
    subtitle:
      "One deviation of a year, against half the gap between the outer peaks. Helsinki, an invented turbine",
    alt: "Three bell curves of yearly energy. They coincide at 10 m and draw apart as the hub rises.",
    x: { label: "Energy in one year (MWh)", range: [100, 1900] },
    y: { label: "Share of the years (% per 100 MWh)", range: [0, 38] },
    series: years.map((year, index) => ({
      name: `m = ${exponents[index]}`,
      kind: index === 1 ? "line" : "dashed",
      x: energies,
      y: energies.map((energy) => 1e4 * normalDistribution(year).density(energy)),
    })),
  });
};
show(sliderFigure({ label: "Hub height (m)", values: sequence(10, 80, 10), start: 30, figureAt: yearsAt }));

// %% [markdown]
// ## What to take away
//
// Unless a turbine mostly runs near full power, its energy is less sure than the wind. The weather's part of the doubt
// averages out over the years, but a wrong exponent is wrong in every one of them. That is why developers measure near
// hub height.
//
// **To discuss.** What else did the chain assume? Think of the shape $k$, the ten years behind the mean, cold dense air,
// wakes and repairs. Which of these errors would shrink with a longer record?
//
// The sources: [Holttinen, Peltola and Koreneff (1996)](../holttinen-1996.ipynb) and
// [Jurtom (2017)](../jurtom-2017.ipynb).
