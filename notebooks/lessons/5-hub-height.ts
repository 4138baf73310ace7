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
} from "tuul";
import { interact, openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("5-hub-height");
const [weatherPart, sensorPart] = [120 / Math.sqrt(10), 60];
const ideas = openExercises({
  "5d": {
    answer: Math.hypot(weatherPart, sensorPart),
    within: 1,
    hint: "Decide which of the two errors shrinks over ten years. Then add their squares, and take the root.",
    mistakes: [
      {
        answer: Math.hypot(120, sensorPart) / Math.sqrt(10),
        hint: "The anemometer's error is the same in every year, so it does not shrink.",
      },
      {
        answer: Math.hypot(120, sensorPart),
        hint: "That is for one year. The weather's part shrinks over ten.",
      },
      { answer: weatherPart + sensorPart, hint: "Independent errors add as squares." },
      { answer: weatherPart, hint: "That is the weather alone." },
    ],
    explanation:
      "The smaller error has become the larger, and no number of years brings the whole below 60 MWh.",
  },
});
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
// its power $P(v)$ over a Weibull distribution, and multiply by the hours of a year:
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
// difference is the energy's deviation $\sigma$. If yearly energies follow a normal distribution, the one exceeded in
// nine years of ten is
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
// from about 0.1 to 0.3, depending on the direction. Suppose that Helsinki's lies between 0.10 and 0.25, while our forecast
// keeps to 0.13. **Move the true exponent, and raise the hub. Then average over ten years: which error shrinks?**

// %% tags=["figure"]
// The wind's profile and the spread of the energy, as forecast and as they would truly be.
const [lowest, highest] = [0.1, 0.25];
const [heights, energies] = [sequence(2, 90, 2), sequence(200, 1900, 10)];
const colours = ["#0072B2", "#D55E00"];
const signed = (value: number) => `${value <= -0.5 ? "−" : "+"}${Math.abs(value).toFixed(0)}`;
interact(
  {
    exponent: { label: "True exponent m", min: lowest, max: highest, step: 0.01, value: 0.2 },
    height: { label: "Hub height", min: 10, max: 80, step: 5, value: 30, unit: "m" },
    years: { label: "Years averaged", choices: [1, 10] },
  },
  ({ exponent, height, years }) => {
    const cases = [shearExponent, exponent].map((m, colour) => {
      const { mean, standardDeviation } = forecast(height, m);
      const spread = { mean, standardDeviation: standardDeviation / Math.sqrt(years) };
      return {
        name: ["Forecast", "True"][colour],
        colour,
        m,
        speed: atHub(helsinki.mean, height, m),
        spread,
      };
    });
    const [assumed, truth] = cases;
    const profile = chart({
      title: `The true wind: ${signed(100 * (truth.speed / assumed.speed - 1))} %`,
      subtitle: `At ${height} m. The square is Helsinki's measured mean`,
      alt: "Two wind profiles meet at the anemometer, and draw apart towards the hub.",
      x: { label: "Mean speed (m/s)", range: [4, 11.5] },
      y: { label: "Height (m)", range: [0, 90] },
      series: [
        ...cases.map(({ name, colour, m }) => ({
          name,
          colour,
          x: heights.map((z) => atHub(helsinki.mean, z, m)),
          y: heights,
        })),
        { name: "Hub", kind: "points", x: [assumed.speed, truth.speed], y: [height, height], legend: false },
        { name: "Measured", kind: "points", x: [helsinki.mean], y: [helsinki.height], legend: false },
      ],
    });
    profile.data[2].marker = { size: 20, color: colours };
    profile.data[3].marker = { size: 14, color: "black", symbol: "square" };
    const bankable = exceedanceLevels(assumed.spread).p90;
    const [error, low, high] = [exponent, lowest, highest].map(
      (m) => forecast(height, m).mean - assumed.spread.mean,
    );
    const bells = chart({
      title: `The true energy: ${signed((100 * error) / assumed.spread.mean)} %, or ${signed(error)} MWh`,
      subtitle: `An invented turbine, ${years === 1 ? "in one year" : `in the mean of ${years} years`}`,
      alt: "Two bell curves of energy. More years make them narrower, but bring them no closer.",
      x: { label: "Energy a year (MWh)", range: [200, 1900] },
      y: { label: "Density (peak = 1)", range: [0, 1.05] },
      series: [
        ...cases.map(({ name, colour, spread }) => {
          const { density } = normalDistribution(spread);
          const y = energies.map((energy) => density(energy) / density(spread.mean));
          return { name, colour, x: energies, y, band: { lower: y.map(() => 0), upper: y } };
        }),
        { name: "Forecast P90", kind: "dashed", x: [bankable, bankable], y: [0, 1.05], colour: 0 },
      ],
    });
    const weather = assumed.spread.standardDeviation.toFixed(0);
    return [
      profile,
      bells,
      `Exponents from 0.10 to 0.25: **${signed(low)} to ${signed(high)} MWh**. One deviation of the weather: **±${weather} MWh**.`,
    ];
  },
);

// %% [markdown]
// The exponent's error is **lopsided**: at 30 m it runs from −52 to +213 MWh, because 0.13 lies near the low end of the
// range. No single ± describes it.
//
// **Exercise 5d.** At the site of 5c, the weather gives $\sigma = 120$ MWh in one year. The anemometer's calibration adds
// an independent error with a deviation of 60 MWh, the same in every year. Independent errors add as squares. What is the
// deviation of the mean of ten years, in whole MWh?

// %%
const tenYearDeviation = undefined;
ideas.check("5d", tenYearDeviation);

// %% [markdown]
// ## What to take away
//
// Unless a turbine often runs near full power, its energy is less sure than the wind. The weather's part of the doubt
// averages out over the years, but a wrong exponent is wrong in every one of them, and a P90 from the weather alone
// leaves it out. That is why developers measure near hub height.
//
// **To discuss.** What else did the chain assume? Think of the shape $k$, the ten years behind the mean, cold dense air,
// wakes and repairs. Which of these errors would shrink with a longer record?
//
// The sources: [Holttinen, Peltola and Koreneff (1996)](../holttinen-1996.ipynb) and
// [Jurtom (2017)](../jurtom-2017.ipynb).
