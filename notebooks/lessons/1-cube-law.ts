// %% [markdown]
// # Lesson 1. The cube law: are three readings a day enough?
//
// In 1940 Aarne Kärsna mapped Estonia's wind energy from readings taken at 7, 13 and 21 o'clock. Could so few tell him
// anything? **The idea: energy depends on the whole distribution of speeds, so readings are enough if they get that
// distribution right.**
//
// In about 20 minutes you will learn to
//
// - explain why the mean speed does not give the energy;
// - find which winds carry a site's energy;
// - judge a schedule of readings by the Lexis factor.
//
// Run the cells in order with Shift+Enter, and put your answers in place of `undefined`. The folded cells load and draw:
// run them too, but you need not read them. If your page cannot run cells, the sliders still work, and a calculator
// does the exercises.

// %% tags=["setup"]
// The library, the data and the exercises.
import {
  chart,
  countInClasses,
  groupValues,
  lexisCheck,
  lexisFactor,
  sequence,
  simulateWind,
  sliderFigure,
  sum,
  withSource,
} from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

const karsna = openPaper("karsna-1940", { edition: 3 });
const exercises = openExercises("1-cube-law");
const speeds = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20];
const winterCounts = (station: string): number[] => {
  const row = karsna.rows("table-10").find((row) => row.station === station && row.season === "T");
  return speeds.map((speed) => row[speed] || 0);
};
const percentages = (values: number[]) => values.map((value) => (100 * value) / sum(values));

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
// Near 1 or below, the readings are as good as hours drawn by lot. Well above 1, the schedule is biased.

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
// ## A schedule that fails
//
// Kärsna's paper does not print the hourly record, so we **simulate** two years with a strong afternoon peak. An observer
// reads the wind at 14 o'clock, and once before and once after. $L$ now takes in every month and speed class. **How far
// apart must the readings be to bring it down to about 1?**

// %%
const record = simulateWind({ label: "hourly wind", seed: 1940, days: 730, meanSpeed: 3.5, dailyCycle: 0.3 });
const readingHours = (gap: number) => [14 - gap, 14, 14 + gap];
const factorOf = (hours: number[]) => lexisCheck(record, { hours }).factor;

// %% tags=["figure"]
// The three readings against every hour, with their gap on a slider.
const byHour = groupValues(record, "hour");
const edges = [...sequence(0, 10), 40];
const classNames = [...sequence(0, 9).map((from) => `${from}–${from + 1}`), "10+"];
const sharesOf = (values: number[] | Float64Array) => countInClasses(values, { edges }).percent;

const schedule = (gap: number) => {
  const hours = readingHours(gap);
  const readings = byHour.filter(({ key }) => hours.includes(key)).flatMap(({ values }) => [...values]);
  return chart({
    title: `Readings at ${hours.join(", ")} o'clock: L = ${factorOf(hours).toFixed(2)}`,
    alt: "Readings bunched in the afternoon show too much wind. Spread over the day, they match all the hours.",
    x: "Speed class (m/s)",
    y: { label: "Share of the readings (%)", range: [0, 25] },
    series: [
      { name: "Three readings a day", kind: "bars", x: classNames, y: sharesOf(readings) },
      { name: "Every hour", kind: "line+points", x: classNames, y: sharesOf(record.speed) },
    ],
  });
};
show(
  withSource(
    sliderFigure({ label: "Hours between readings", values: sequence(1, 8), figureAt: schedule }),
    record,
  ),
);

// %% [markdown]
// ## What to take away
//
// Rare strong winds carry much of the energy, so count the speeds and do not just average them. Three readings a day can
// do that if they are spread over the day: for ten years at Tartu, Kärsna reports $L = 0.78$.
//
// **To discuss.** $L$ gives every speed class the same say, but the energy does not. Could a schedule pass the test and
// still miss the energy of a single month?
//
// Next: [two numbers for the whole distribution](2-weibull-likelihood.ipynb). The source:
// [Kärsna (1940)](../karsna-1940.ipynb).
