// %% [markdown]
// # Lesson 1. The cube law: are three readings a day enough?
//
// In 1940 Aarne Kärsna mapped Estonia's wind energy from readings taken at 7, 13 and 21 o'clock. Could so few tell him
// anything? **The idea: energy depends on the whole distribution of speeds, and most on its rare strong winds. Readings
// can pass a test of that distribution and still miss the energy.**
//
// In about 20 minutes you will learn to
//
// - explain why the mean speed does not give the energy;
// - find which winds carry a site's energy;
// - judge a schedule of readings by the Lexis factor, and say what that factor cannot see.
//
// Run the cells in order with Shift+Enter, and put your answers in place of `undefined`. The folded cells load and draw:
// run them too, but you need not read them. If your page cannot run cells, a calculator does the exercises.

// %% tags=["setup"]
// The library, the data and the exercises.
import {
  chart,
  groupValues,
  lexisCheck,
  lexisFactor,
  mean,
  sequence,
  simulateWind,
  sliderFigure,
  sum,
  withSource,
} from "tuul";
import { interact, openExercises, openPaper, show } from "tuul/notebook";

const karsna = openPaper("karsna-1940", { edition: 3 });
const exercises = openExercises("1-cube-law");
const speeds = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20];
const winterCounts = (station: string): number[] => {
  const row = karsna.rows("table-10").find((row) => row.station === station && row.season === "T");
  return speeds.map((speed) => row[speed] || 0);
};
const percentages = (values: number[]) => values.map((value) => (100 * value) / sum(values));
const cubesOf = ([light, strong]: number[]) => light * 4 ** 3 + strong * 12 ** 3;
const excess = 100 * (cubesOf([77, 13]) / cubesOf([80, 10]) - 1);
const ideas = openExercises({
  "1d": {
    answer: excess,
    within: 0.5,
    hint: "Weigh each count by the cube of its speed, and compare the schedule's sum with the expected one.",
    mistakes: [
      { answer: 100 + excess, hint: "That is the whole. Give only what lies above 100 %." },
      { answer: excess / 100, hint: "That is a fraction. Give it in per cent." },
      { answer: 100 * (13 / 10 - 1), hint: "That is the strong class alone. The light winds count too." },
      { answer: excess / (1 + excess / 100), hint: "Divide by the expected energy, not by the schedule's." },
    ],
    explanation: "To L, three misplaced readings look like chance. But each counts for 27 times the energy.",
  },
});

// %% [markdown]
// ## Why the cube?
//
// In a wind of speed $v$, each kilogram of air carries the energy $\tfrac12 v^2$, and $\rho v$ kilograms cross a square
// metre each second, where $\rho$ is the air's density. So the power in a square metre of wind is
//
// $$P = \tfrac12 \rho v^3 .$$
//
// Twice the speed gives eight times the power.
//
// **Exercise 1a.** One day's readings are 6, 6 and 6 m/s. Another's are 2, 5 and 11 m/s, with the same mean. How many
// times as much energy has the second day? Give two decimals, or a formula: a cube is written `6 ** 3`.

// %%
const energyRatio = undefined;
exercises.check("1a", energyRatio);

// %% [markdown]
// ## Which winds carry the energy?
//
// Kärsna printed how often each speed was read in ten winters. Below, each of Tallinn's counts is weighted by $v^p$.
// With $p = 0$ the bars show time, and with $p = 3$ energy. **Guess where the tallest bar will be, then move the
// slider to 3.** The classes above 10 m/s are wider than the rest.

// %%
const tallinn = winterCounts("Tallinn"); // a count for each of the `speeds`: 0, 1, 2, … 20 m/s
const weightedShares = (power: number) =>
  percentages(tallinn.map((count, index) => count * speeds[index] ** power));

// %% tags=["figure"]
// The shares, with the power on a slider.
const weighted = (power: number) => {
  const shares = weightedShares(power);
  const strong = sum(shares.filter((_, index) => speeds[index] >= 10));
  return chart({
    title: `Winds of 10 m/s and more hold ${strong.toFixed(0)} % of the total`,
    subtitle: "Tallinn, winters of 1926–1935 (Kärsna 1940, table 10)",
    alt: "Bars for each speed class. As the power rises, the weight moves to the strongest winds.",
    x: "Speed class (m/s)",
    y: { label: "Share of the total (%)", range: [0, 25] },
    series: [
      { name: "Weighted by the power p", kind: "bars", x: speeds.map(String), y: shares },
      { name: "Share of the time", kind: "line+points", x: speeds.map(String), y: percentages(tallinn) },
    ],
  });
};
show(sliderFigure({ label: "Power p", values: sequence(0, 3, 0.5), figureAt: weighted }));

// %% [markdown]
// **Exercise 1b.** Olustvere lies inland. What percentage of its winter energy comes from the classes of 10 m/s and
// more, to the nearest per cent? Take each reading to have the speed that heads its class.

// %%
const olustvere = winterCounts("Olustvere");
show([Object.fromEntries(speeds.map((speed, index) => [speed, olustvere[index]]))], {
  caption: "Readings at Olustvere in each speed class (m/s)",
});

const strongPercent = undefined;
exercises.check("1b", strongPercent);

// %% [markdown]
// ## Do three readings get the distribution right?
//
// Tartu had an anemometer that recorded every hour. From all the hours of a month, Kärsna worked out how many of the
// three daily readings *should* fall in a speed class, $m_{24}$, and counted how many did, $m_3$. By chance alone a
// count strays from its expectation by about $\sqrt{m_{24}}$. The **Lexis factor** measures the straying in that unit,
// over $n$ such pairs of counts, here one for each month:
//
// $$L = \sqrt{\frac1n \sum \frac{(m_3 - m_{24})^2}{m_{24}}} .$$
//
// Independent counts would give about 1. But the readings are among the very hours that they are compared with, so hours
// drawn by lot give less: about 0.9. Well above that, the schedule is biased. At or below it, $L$ has *found* no bias,
// which does not prove that there is none.

// %%
const tartu = karsna.rows("table-1").map(({ month, m24, m3 }) => ({ month, m24, m3 }));
show(tartu, { caption: "Readings of 2.0–2.9 m/s at Tartu in 1934 (Kärsna 1940, table 1)" });

// %%
const observed = tartu.map((row) => row.m3);
const expected = tartu.map((row) => row.m24);
show(`For the whole year, L = **${lexisFactor(observed, expected).factor.toFixed(2)}**.`);

// %% [markdown]
// **Exercise 1c.** In summer the sun stirs up the wind each afternoon, which might mislead a fixed schedule. What is $L$
// for April to September alone, to two decimals?

// %%
const summerFactor = undefined;
exercises.check("1c", summerFactor);

// %% [markdown]
// ## What the Lexis factor cannot see
//
// $L$ squares each error, so it forgets the sign, and it takes no account of a class's speed. The energy minds both.
//
// **Exercise 1d.** Of a month's 90 readings, 80 should be of 4 m/s and 10 of 12 m/s. A schedule gives 77 and 13, so $L$ is
// only 0.71. By how many per cent does it overstate the energy, to the nearest per cent?

// %%
const excessPercent = undefined;
ideas.check("1d", excessPercent);

// %% [markdown]
// ## Move the readings along the day
//
// Kärsna's paper does not print the hourly record, so we **simulate** two years with a strong afternoon peak. Now we know
// the true energy, and can judge a schedule twice: by $L$, over every month and speed class, and by its error in energy.

// %%
const record = simulateWind({ label: "hourly wind", seed: 1940, days: 730, meanSpeed: 3.5, dailyCycle: 0.3 });
const cubes = groupValues(record, "hour").map(({ values }) => mean(values.map((speed) => speed ** 3)));
const energyByHour = cubes.map((cube) => (100 * cube) / mean(cubes)); // in per cent of the day's mean
const judge = (hours: number[]) => ({
  ...lexisCheck(record, { hours }),
  error: mean(hours.map((hour) => energyByHour[hour])) - 100,
});

// %% [markdown]
// The observer starts at 8, 14 and 20 o'clock, where $L$ is near 1. **Move the readings along the day. Can you find a
// smaller $L$ with a larger error? Which spacing is safe at any hour?**

// %% tags=["figure"]
// The readings on the daily cycle, and their schedule among all the others.
const [day, gaps] = [sequence(0, 23), [1, 4, 6, 7, 8]];
const schedules = gaps.map((gap) =>
  day.map((middle) => judge([middle - gap, middle, middle + gap].map((hour) => (hour + 24) % 24))),
);
const [others, chosen, guide] = ["#9aa5ad", "#D55E00", "#000000"];
interact(
  {
    middle: { label: "Middle reading", min: 0, max: 23, step: 1, value: 14, unit: "o'clock" },
    gap: { label: "Hours between readings", choices: gaps, value: 6 },
  },
  ({ middle, gap }) => {
    const { hours, factor, factorByChance, error } = schedules[gaps.indexOf(gap)][middle];
    const amount = Math.abs(error).toFixed(0);
    const cycle = chart({
      title:
        amount === "0" ? "The energy is right" : `${amount} % too ${error > 0 ? "much" : "little"} energy`,
      subtitle: `Read at ${hours.join(", ")} o'clock`,
      alt: "Bars of the energy at each hour peak in the afternoon. Three are read, and their mean is set against the day's.",
      x: { label: "Hour of the day", range: [-0.6, 23.6] },
      y: { label: "Energy (% of the true mean)", range: [0, 200] },
      series: [
        { name: "Every hour", kind: "bars", x: day, y: energyByHour, colour: others, legend: false },
        { name: "True mean", kind: "dashed", x: [-1, 24], y: [100, 100], colour: guide },
        { name: "Mean of the readings", x: [-1, 24], y: [100 + error, 100 + error], colour: chosen },
      ],
    });
    cycle.data[0].marker = { color: day.map((hour) => (hours.includes(hour) ? chosen : others)) };
    const all = schedules.flat();
    const verdicts = chart({
      title: `L = ${factor.toFixed(2)}`,
      subtitle: `Hours drawn by lot give ${factorByChance.toFixed(2)}`,
      alt: "A fan of schedules. A large L goes with a large error in energy, but a small L leaves errors of either sign.",
      x: { label: "Lexis factor L", range: [0.6, 2.25] },
      y: { label: "Error in energy (%)", range: [-70, 90] },
      series: [
        {
          name: "Schedules",
          kind: "points",
          x: all.map((one) => one.factor),
          y: all.map((one) => one.error),
          colour: others,
        },
        { name: "L by lot", kind: "dashed", x: [factorByChance, factorByChance], y: [-70, 90], colour: 0 },
        { name: "This one", kind: "points", x: [factor], y: [error], colour: chosen, legend: false },
      ],
    });
    verdicts.data[2].marker = { color: chosen, size: 24, line: { color: guide, width: 2 } };
    return [withSource(cycle, record), withSource(verdicts, record)];
  },
);

// %% [markdown]
// ## What to take away
//
// Rare strong winds carry much of the energy, so count the speeds and do not just average them.
//
// **A large $L$ condemns a schedule, but a small one does not clear it.** In the simulation, 8, 14 and 20 o'clock give
// $L = 1.01$ and 19 % too much energy. The hours 7, 14 and 21 give 0.80, less than hours drawn by lot, and still 10 % too
// much. What helps is even spacing: readings 8 hours apart are within 3 %, whenever they start.
//
// For ten years at Tartu, Kärsna reports $L = 0.78$. That alone does not show that his energies are right. Nor does our
// simulation show that they are wrong, since its daily cycle is invented.
//
// **To discuss.** You have one year of hourly speeds from a station, and fifty years of its three daily readings. How
// would you check the energy of the fifty?
//
// Next: [two numbers for the whole distribution](2-weibull-likelihood.ipynb). The source:
// [Kärsna (1940)](../karsna-1940.ipynb).
