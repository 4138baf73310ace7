// How often the verdict says that a distribution fits:  npx tsx bench/verdict.ts [RECORDS]
import { choicesFor, WINDS } from "../test/support/verdicts";

const records = Number(process.argv[2] ?? 20);
console.log(
  "| Wind | Length | The leader fits | Weibull fits | Weibull is ruled out | The mixture leads |\n| --- | --- | --- | --- | --- | --- |",
);
for (const [name, wind] of Object.entries(WINDS)) {
  for (const [length, days] of Object.entries({ "A month": 30, "A year": 365 })) {
    const outcomes = Array.from({ length: records }, (_, seed) => {
      const { verdict, weibull } = choicesFor(wind(24 * days, seed + 1));
      return [
        verdict.fits,
        weibull.fits,
        ![verdict.family, ...verdict.rivals].includes("Weibull"),
        verdict.family === "Weibull mixture",
      ];
    });
    const shares = [0, 1, 2, 3].map((column) => outcomes.filter((each) => each[column]).length / records);
    console.log(
      `| ${name} | ${length} | ${shares.map((share) => `${Math.round(100 * share)} %`).join(" | ")} |`,
    );
  }
}
