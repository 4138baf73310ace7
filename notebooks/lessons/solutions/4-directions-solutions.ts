// %% [markdown]
// # Solutions to lesson 4: directions
//
// The last cell fails unless every answer is accepted.

// %% tags=["setup"]
// The library, the data and the exercises.
import { biplotFigure, principalComponents, shortMonthNames, sum, withSource } from "tuul";
import { openExercises, openPaper, show } from "tuul/notebook";

const exercises = openExercises("4-directions");

const [meanPetal, fromFirst, fromSecond] = [7.0, 11.4 * 0.56, -3.9 * -0.23];
const ideas = openExercises({
  "4d": {
    answer: meanPetal + fromFirst + fromSecond,
    within: 0.05,
    hint: "Start from the mean petal, and add each score times its loading.",
    mistakes: [
      { answer: fromFirst + fromSecond, hint: "That is the change from the mean rose. Add the mean petal." },
      { answer: meanPetal + fromFirst, hint: "That uses one pattern. Add the second." },
      {
        answer: meanPetal + fromFirst - fromSecond,
        hint: "A negative score times a negative loading adds wind.",
      },
    ],
    explanation:
      "Two scores give most of November's long petal, but not all. The rest is in the later patterns.",
  },
  "4e": {
    answer: fromFirst / -0.56,
    within: 0.1,
    hint: "Both programs must rebuild the same rose, so score times loading cannot change.",
    mistakes: [
      {
        answer: fromFirst / 0.56,
        hint: "With that score and the new loading, November's petal would shrink.",
      },
    ],
    explanation:
      "The map is mirrored and the roses are the same. A score's sign means nothing without its pattern.",
  },
});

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
// **4d.** The mean petal, plus each score times its loading. The measured petal is 17.3 %.

// %%
const rebuiltPetal = 7.0 + 11.4 * 0.56 + -3.9 * -0.23;
show(rebuiltPetal);
ideas.check("4d", rebuiltPetal);

// %% [markdown]
// **4e.** An axis has no natural sign. If the pattern changes sign, so does every score, and their product stays.

// %%
const otherScore = -11.4;
ideas.check("4e", otherScore);

// %% [markdown]
// **The discussion.** Not quite: the map holds 81 % of the variance, and two months may differ in the rest. March and
// September are 1.1 points apart on the map, and 5.6 over all sixteen petals. The table pools the years, so it cannot
// tell whether every November is like this one; that needs a rose for each year.

// %%
exercises.requireAllRight();
ideas.requireAllRight();
