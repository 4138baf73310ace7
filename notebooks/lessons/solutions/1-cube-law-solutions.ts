// %% [markdown]
// # Solutions to lesson 1: the cube law
//
// Each answer is worked from the formula. The last cell fails unless all are accepted.

// %% tags=["setup"]
// The library, the data and the exercises.
import { chart, sum } from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

const karsna = openPaper("karsna-1940", { edition: 3 });
const exercises = openExercises("1-cube-law");
const cubesOf = ([light, strong]: number[]) => light * 4 ** 3 + strong * 12 ** 3;
const excess = 100 * (cubesOf([77, 13]) / cubesOf([80, 10]) - 1);
const ideas = openExercises({ "1d": { answer: excess, within: 0.5, hint: "Weigh each count by its cube." } });

// %% [markdown]
// **1a.** Cube first, then add. The factor $\tfrac12\rho$ cancels.

// %%
const energyRatio = (2 ** 3 + 5 ** 3 + 11 ** 3) / (3 * 6 ** 3);
show(energyRatio);
exercises.check("1a", energyRatio);

// %% [markdown]
// **1b.** A class holds its count times the cube of its speed.

// %%
const speeds = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20];
const row = karsna.rows("table-10").find((row) => row.station === "Olustvere" && row.season === "T");
const percentFrom = (lowest: number, power: number) => {
  const total = (classes: number[]) => sum(classes.map((speed) => (row[speed] || 0) * speed ** power));
  return (100 * total(speeds.filter((speed) => speed >= lowest))) / total(speeds);
};
show(percentFrom(10, 3));
exercises.check("1b", percentFrom(10, 3));

// %% tags=["figure"]
// The shares of the energy and of the time above each speed.
show(
  chart({
    title: "Strong winds are rare, but hold much of the energy",
    subtitle: "Olustvere, winters of 1926–1935 (Kärsna 1940, table 10)",
    alt: "Two falling curves. The share of the energy falls much more slowly than the share of the time.",
    x: "Speed class (m/s)",
    y: "Share in this class or above (%)",
    series: [
      { name: "Energy", kind: "line+points", x: speeds, y: speeds.map((speed) => percentFrom(speed, 3)) },
      { name: "Time", kind: "line+points", x: speeds, y: speeds.map((speed) => percentFrom(speed, 0)) },
    ],
  }),
);

// %% [markdown]
// **1c.** April to September are six months, so $n = 6$. July and August give most of the sum.

// %%
const summer = karsna.rows("table-1").slice(3, 9);
const summerFactor = Math.sqrt(sum(summer.map(({ m3, m24 }) => (m3 - m24) ** 2 / m24)) / summer.length);
show(summerFactor);
exercises.check("1c", summerFactor);

// %% [markdown]
// **1d.** Three readings have moved from 4 to 12 m/s. Set what they gain against the expected sum of cubes.

// %%
const excessPercent = (100 * 3 * (12 ** 3 - 4 ** 3)) / (80 * 4 ** 3 + 10 * 12 ** 3);
show(excessPercent);
ideas.check("1d", excessPercent);

// %% [markdown]
// **The demonstration.** The hours 20, 2 and 8 have a smaller $L$ than 8, 14 and 20, but give 29 % too little energy. Only
// the spacing of 8 hours is safe at any hour.
//
// **The discussion.** Test the quantity that you need. In the hourly year, divide the mean cube of all the hours by that
// of the three reading hours, and correct the fifty years by this ratio. That assumes that the daily cycle has not
// changed, and one year leaves a chance error in the ratio.

// %%
ideas.requireAllRight();
exercises.requireAllRight();
