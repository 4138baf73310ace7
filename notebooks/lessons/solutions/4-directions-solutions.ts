// %% [markdown]
// # Solutions to lesson 4: directions
//
// The last cell fails unless every answer is accepted.

// %% tags=["setup"]
// The library, the data and the exercises.
import { biplotFigure, principalComponents, shortMonthNames, sum, withSource } from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("4-directions");

// %% [markdown]
// **4a.** Add the east and the north components of four arrows of length 1.

// %%
const degree = Math.PI / 180;
const directionOfSum = (lengths: number[], directions: number[]) => {
  const east = sum(directions.map((direction, index) => lengths[index] * Math.sin(direction * degree)));
  const north = sum(directions.map((direction, index) => lengths[index] * Math.cos(direction * degree)));
  return (Math.atan2(east, north) / degree + 360) % 360;
};
const meanDirection = directionOfSum([1, 1, 1, 1], [340, 350, 30, 70]);
show(meanDirection);
exercises.check("4a", meanDirection);

// %% [markdown]
// **4b.** The same, with the speeds as lengths. South is 180° and west is 270°.

// %%
const vectorDirection = directionOfSum([2, 10], [180, 270]);
show(vectorDirection);
exercises.check("4b", vectorDirection);

// %% [markdown]
// **4c.** Eleven rows are left, and the mean rose and the patterns are all found anew.

// %%
const sectors = openPaper("aunin-2020", { edition: 3 }).rows("figure-18");
const pca = principalComponents(
  shortMonthNames
    .filter((month) => month !== "Nov")
    .map((month) => ({ month, ...Object.fromEntries(sectors.map((row) => [row.sector, row[month]])) })),
);
show(100 * pca.components[0].share);
exercises.check("4c", 100 * pca.components[0].share);

// %% tags=["figure"]
// The map of the eleven months.
const biplot = biplotFigure(pca, {
  title: "Tartu's months without November",
  rowName: "Months",
  columnName: "Directions",
});
show(withSource(biplot, { label: "Tartu, Aunin (2020), figure 18", simulated: false }));

// %% [markdown]
// **The discussion.** Mirroring changes neither the shares of variance nor the distances between months. The table pools
// the years, so it cannot tell whether every November is like this one; that needs a rose for each year.

// %%
exercises.requireAllRight();
