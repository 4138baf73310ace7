// %% [markdown]
// # Rykhlov (about 2011): wind at height from the wind at 10 m
//
// Weather stations measure the wind at 10 m, and turbines work at 100 m. Two simple laws bridge the gap, but each has a
// parameter that nobody knows in advance. **Can the mean wind at 10 m alone supply it?**
//
// Rykhlov took monthly mean winds at both heights for eight stations of the Volga and Ural plains. He found that the
// windier the month, the less the wind gains with height, and fitted exponentials to that. With them he estimated the wind
// at 100 m to within a few per cent, the power law doing a little better than the log law.
//
// The paper never prints its speeds at 10 m. This notebook recovers all 96 from the other tables, rebuilds the paper on them,
// and then tries the formulas on stations that they have not seen.
//
// **Source.** A. B. Rykhlov, *Estimating the parameters of the laws of mean wind speed with height in the surface layer of
// south-east European Russia, for wind energy* (in Russian), Saratov State University. His data are means for 1970–1980
// from a Soviet handbook of upper-air observations. Our copy is an undated OCR text without the figures, so we cannot tell a
// misprint from a scanning fault.
//
// ## Settings
//
// To run step 10 on your own mast, name a file with speeds at two or more heights. If it has several anemometers,
// choose the main one in the options, as in `{ speed: "Speed80m" }`.

// %%
import {
  chart,
  correlation,
  extrapolateMeanSpeed,
  fitCurve,
  fitLine,
  fitNonlinear,
  fitShear,
  InputError,
  logLawSpeed,
  mean,
  median,
  powerLawSpeed,
  readWind,
  recordShear,
  round,
  seededRandom,
  sequence,
  shearProfileFigure,
  shortMonthNames,
  simulateWind,
} from "tuul";
import { openPaper, show, tolerance } from "tuul/notebook";

const ownFile: string = ""; // for example "my-station.csv"
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }
const paper = openPaper("rykhlov-2011", { edition: 2 });

// %% [markdown]
// ## 1. Two laws of height
//
// Both carry a mean speed $v_h$ at height $h$ to a height $z$. The **power law** has an exponent $m$, and the **log law** a
// roughness length $z_0$, the height at which its wind dies away:
//
// $$v_z = v_h \left(\frac{z}{h}\right)^m \quad (1) \qquad\qquad v_z = v_h\,\frac{\ln z - \ln z_0}{\ln h - \ln z_0} \quad (2)$$
//
// A speed $v$ at 10 m and a speed $V$ at 100 m fix both parameters, and the two curves then differ little in between:
//
// $$m = \log_{10}\frac{V}{v} \qquad\qquad z_0 = 10^{(V - 2v)/(V - v)}$$

// %%
const example = fitShear([10, 100], [5, 7.5]);
show(shearProfileFigure(example, { title: "Two laws through 5 m/s at 10 m and 7.5 m/s at 100 m", top: 200 }));

// %% [markdown]
// Both formulas are right as printed, and are the ones that tuul uses.

// %%
const { exponent, roughness } = example;
const atHeights = (printed: (z: number) => number, computed: (z: number) => number) =>
  [30, 160].map((z) => ({ row: `${z} m`, column: "speed", printed: printed(z), computed: computed(z) }));
const sameFormula = tolerance.relative(1e-12, "floating-point arithmetic");
paper.compareFormula(
  "eq-1",
  atHeights(
    (z) => 5 * (z / 10) ** exponent,
    (to) => powerLawSpeed(5, { from: 10, to, exponent }),
  ),
  sameFormula,
);
paper.compareFormula(
  "eq-2",
  atHeights(
    (z) => (5 * (Math.log(z) - Math.log(roughness))) / (Math.log(10) - Math.log(roughness)),
    (to) => logLawSpeed(5, { from: 10, to, roughness }),
  ),
  sameFormula,
);

// %% [markdown]
// ## 2. Recovering the speeds at 10 m
//
// For every station and month the paper prints $V$ (table 5), $z_0$ (table 3) and $m$ (table 4). Here is $V$, in m/s.

// %%
const tables = Object.fromEntries([2, 3, 4, 5].map((number) => [number, paper.rows(`table-${number}`)]));
const printedCell = (table: number, label: string, { station, month }: { station: string; month: string }) =>
  Number(
    tables[table].find((row) => row.station === station && (row.quantity ?? row.formula) === label)[month],
  );

const stations = [...new Set(tables[5].map((row) => String(row.station)))];
const places = stations.flatMap((station) => shortMonthNames.map((month) => ({ station, month })));
const printedCases = places.map((place) => ({
  ...place,
  V: printedCell(5, "V", place),
  z0: printedCell(3, "z0", place),
  m: printedCell(4, "m", place),
}));

/** Lays cases out as the paper does: a row for each station, a column for each month. */
function byStation<Item extends { station: string; month: string }>(
  items: Item[],
  label: object,
  value: (item: Item) => number,
) {
  return stations.map((station) => {
    const own = items.filter((item) => item.station === station);
    return { station, ...label, ...Object.fromEntries(own.map((item) => [item.month, value(item)])) };
  });
}
show(
  byStation(printedCases, {}, ({ V }) => V),
  { decimals: 1 },
);
paper.explain(["table-5-speeds"], "These are observations, which the paper takes from a climate handbook.");

// %% [markdown]
// Turning the power law round gives $v = V/10^m$, but $m$ has only two decimals, which blurs $v$ by up to 0.09 m/s.
// We can do better. $V$ is given in tenths of a metre per second, so suppose that $v$ was too. Try each tenth, and keep those
// that round to **both** printed parameters. For Kazan in January the paper has $V = 7.4$, $m = 0.20$ and $z_0 = 0.18$:

// %%
function parameters(v: number, V: number) {
  const fit = fitShear([10, 100], [v, V]);
  return { m: fit.exponent, z0: fit.roughness };
}
function fitsPrint(v: number, printed: { V: number; m: number; z0: number }) {
  const { m, z0 } = parameters(v, printed.V);
  return round(m, 2) === printed.m && round(z0, 2) === printed.z0;
}
const kazan = printedCases.find(({ station, month }) => station === "Kazan" && month === "Jan");
show(
  sequence(4.5, 4.9, 0.1).map((v) => ({
    v: v.toFixed(1),
    ...parameters(v, kazan.V),
    "fits the print": fitsPrint(v, kazan) ? "yes" : "no",
  })),
  { decimals: 3 },
);

// %% [markdown]
// Only 4.7 m/s fits. Now the same search for every station and month. If the supposition were wrong, many would have no
// solution at all.

// %%
const searched = printedCases.map((printed) => ({
  ...printed,
  candidates: sequence(1, printed.V - 0.1, 0.1).filter((v) => fitsPrint(v, printed)),
}));
show(
  [0, 1, 2, 3].map((count) => ({
    "speeds that fit": count,
    "station-months": searched.filter(({ candidates }) => candidates.length === count).length,
  })),
);

// %% [markdown]
// Every one has a solution, and 87 have exactly one. To settle the nine ties we need the paper's own formulas. Each has the
// form $a\,e^{-bv}$, and there is a pair for each of four sets of data:
//
// | Data | Points | $z_0$ | $m$ |
// | --- | --- | --- | --- |
// | Annual means | 8 | eq 3 | eq 4 |
// | All months | 96 | eq 5 | eq 6 |
// | September to May | 72 | eq 7 | eq 8 |
// | June to August | 24 | eq 9 | eq 10 |
//
// An equation turns $v$ into a parameter, and its law then gives a speed at 100 m, which misses $V$ by a little.

// %%
type Parameter = "z0" | "m";
const isSummer = (month: string) => ["Jun", "Jul", "Aug"].includes(month);
const parameterOf = (eq: number): Parameter => (eq % 2 === 1 ? "z0" : "m");
const seasonalEq = (parameter: Parameter, month: string) =>
  (month === "year" ? 3 : isSummer(month) ? 9 : 7) + (parameter === "m" ? 1 : 0);
const printedCurve = (eq: number, v: number) =>
  paper.quoted(`eq-${eq}`, "a") * Math.exp(-paper.quoted(`eq-${eq}`, "b") * v);

/** The speed at 100 m, by the law that the parameter belongs to. */
const lift = (v: number, parameter: Parameter, value: number) =>
  extrapolateMeanSpeed(v, { from: 10, to: 100, [parameter === "m" ? "exponent" : "roughness"]: value }).speed;
/** Observed minus calculated speed at 100 m, with a printed equation. */
const miss = (eq: number, { v, V }: { v: number; V: number }) =>
  V - lift(v, parameterOf(eq), printedCurve(eq, v));

// %% [markdown]
// Table 5 prints those misses for equations 7 to 10. Of two candidates we take the one whose misses are nearer to the print.
// That uses up those cells of table 5: they are marked **circular** below, and do not count as reproduced.

// %%
const monthly = searched.map(({ station, month, V, candidates }) => {
  const distance = (v: number) =>
    Math.hypot(
      miss(seasonalEq("z0", month), { v, V }) - printedCell(5, "log-error", { station, month }),
      miss(seasonalEq("m", month), { v, V }) - printedCell(5, "power-error", { station, month }),
    );
  const [v, other] = [...candidates].sort((one, another) => distance(one) - distance(another));
  const tie =
    other === undefined ? null : { chosen: v, rejected: other, distances: [v, other].map(distance) };
  return { station, month, v, V, ...parameters(v, V), tie };
});
const ties = monthly.filter(({ tie }) => tie);
show(
  ties.map(({ station, month, tie }) => ({
    station,
    month,
    "chosen (m/s)": tie.chosen,
    "its distance from table 5": tie.distances[0],
    "rejected (m/s)": tie.rejected,
    "its distance": tie.distances[1],
  })),
  { caption: "The nine ties", decimals: { "its distance from table 5": 3, "its distance": 3 } },
);

// %% [markdown]
// Volgograd in December is a close call, and in Saratov in March neither candidate fits well. Either could be off by 0.1 m/s.
//
// The annual parameters come from the annual mean speeds, not from averaging twelve parameters. The recovered speeds give
// back every monthly $z_0$ and $m$, but they were chosen to, so that proves nothing. The tests come after.

// %%
const annual = stations.map((station) => {
  const months = monthly.filter((item) => item.station === station);
  const [v, V] = [mean(months.map(({ v }) => v)), mean(months.map(({ V }) => V))];
  return { station, month: "year", v, V, ...parameters(v, V), tie: null };
});
const cases = [...monthly, ...annual];
type Case = (typeof cases)[number];
const column = (items: Case[], name: "v" | "V" | Parameter) => items.map((item) => item[name]);
show(
  byStation(cases, {}, ({ v }) => v),
  { caption: "Recovered mean speeds at 10 m (m/s)", decimals: 1 },
);

for (const [table, quantity] of [
  ["table-3", "z0"],
  ["table-4", "m"],
] as const) {
  const rebuilt = byStation(monthly, { quantity }, (item) => item[quantity]);
  paper.compare("speed-10m", rebuilt, tolerance.printedDigits, {
    table,
    part: `${quantity} rebuilt from them`,
    circular: () => true,
  });
}

// %% [markdown]
// ## 3. Shear falls as the wind rises
//
// Figures 1 and 2 plot the parameters against the speed at 10 m, here with the printed curves. Note that $z_0$ runs from a
// millimetre to 2 m, and changes severalfold within a year at one station. It is a fitting parameter here, and no longer a
// property of the ground.

// %%
const LABELS = { z0: "Roughness length z₀ (m)", m: "Exponent m" };
const summer = monthly.filter(({ month }) => isSummer(month));
const otherMonths = monthly.filter(({ month }) => !isSummer(month));
const dataOf = (eq: number) => [annual, monthly, otherMonths, summer][Math.floor((eq - 3) / 2)];

function scatter(title: string, alt: string, names: Record<number, string>, log = false) {
  // The smaller set of points goes on top.
  const equations = Object.keys(names)
    .map(Number)
    .sort((one, other) => dataOf(other).length - dataOf(one).length);
  const parameter = parameterOf(equations[0]);
  const series = equations.flatMap((eq, colour) => {
    const [x, y] = [column(dataOf(eq), "v"), column(dataOf(eq), parameter)];
    const grid = sequence(Math.min(...x), Math.max(...x), 0.05);
    const labels = dataOf(eq).map(({ station, month }) => `${station}, ${month}`);
    return [
      { name: names[eq], x, y, kind: "points" as const, labels, colour },
      { name: `Equation ${eq}`, x: grid, y: grid.map((v) => printedCurve(eq, v)), colour },
    ];
  });
  return chart({
    title,
    alt,
    x: "Recovered mean speed at 10 m (m/s)",
    y: { label: LABELS[parameter], log },
    series,
  });
}
paper.redraw(
  "figure-1",
  scatter(
    "Figure 1. Roughness length against the wind at 10 m",
    "The roughness length falls steeply, from 2 m at 2.6 m/s to almost nothing above 6 m/s.",
    { 5: "Months", 3: "Years" },
  ),
);

// %% [markdown]
// The exponent behaves more gently. The textbook value of 1/7, or 0.14, suits only the windier months.

// %%
paper.redraw(
  "figure-2",
  scatter(
    "Figure 2. The power law's exponent against the wind at 10 m",
    "The exponent falls along a gentle curve, from 0.38 at 2.6 m/s to 0.10 at 8 m/s.",
    { 6: "Months", 4: "Years" },
  ),
);

// %% [markdown]
// ## 4. Which curve? Table 1
//
// Rykhlov tried the five trend lines that a spreadsheet offers, and chose the exponential for its $R^2$. A spreadsheet fits
// a power or an exponential as a straight line to $\ln y$, and reports the $R^2$ of that line. Doing the same brings us near
// his table.

// %%
const families = ["power", "exponential", "linear", "logarithmic", "quadratic"] as const;
type Family = (typeof families)[number];
const fitTo = (items: Case[], parameter: Parameter, family: Family = "exponential") =>
  fitCurve(column(items, "v"), column(items, parameter), { family });
const rSquaredTable = (scale: "rSquaredFittedScale" | "rSquaredOriginalScale") =>
  families.map((family) => ({
    family,
    "annual m": fitTo(annual, "m", family)[scale],
    "annual z0": fitTo(annual, "z0", family)[scale],
    "monthly m": fitTo(monthly, "m", family)[scale],
    "monthly z0": fitTo(monthly, "z0", family)[scale],
  }));
paper.compare("table-1", rSquaredTable("rSquaredFittedScale"), tolerance.printedDigits);

// %% [markdown]
// Most differences are one unit in the last digit. The deeper trouble is that the first two rows measure the fit to $\ln y$
// and the other three the fit to $y$, so they cannot be ranked together. Here are all five on the scale of $y$ itself.

// %%
show(rSquaredTable("rSquaredOriginalScale"), { caption: "R² on the original scale", decimals: 2 });

// %% [markdown]
// For $m$ little changes. For the monthly $z_0$ the exponential drops from 0.88 to 0.45, below a straight line. It is still a
// sensible choice, since the log law uses $\ln z_0$ and a line would turn negative, but table 1 does not show that.
//
// ## 5. Refitting equations 3 to 10
//
// We fit $\ln y = \ln a - bv$ to the unrounded parameters; five monthly $z_0$ are printed as 0.00, which has no logarithm.
// The factor $a$ is the curve's value at $v = 0$, far from any data, so a slight change of slope moves it a long way.
// The last column is the fairer test: the widest gap between the two curves within the data.

// %%
const refits = sequence(3, 10).map((eq) => ({ eq, fit: fitTo(dataOf(eq), parameterOf(eq)) }));
show(
  refits.map(({ eq, fit }) => ({
    equation: `${eq} (${parameterOf(eq)})`,
    "printed a": String(paper.quoted(`eq-${eq}`, "a")),
    "refitted a": fit.a.toPrecision(4),
    "printed b": paper.quoted(`eq-${eq}`, "b"),
    "refitted b": -fit.b,
    "R² of ln y": fit.rSquaredFittedScale,
    "widest gap (%)": Math.max(
      ...fit.range.map((v) => 100 * Math.abs(fit.predict(v) / printedCurve(eq, v) - 1)),
    ),
  })),
  { decimals: { "printed b": 2, "refitted b": 3, "R² of ln y": 2, "widest gap (%)": 1 } },
);
for (const { eq, fit } of refits)
  paper.compareQuoted(`eq-${eq}`, { a: fit.a, b: -fit.b }, tolerance.printedDigits);

// %% [markdown]
// Few coefficients come back to the last digit, but seven of the eight curves lie within 6 % of the print.
// Equation 5 is the exception. It comes much nearer if we fit the **rounded** $z_0$ of table 3 and drop the zeros, which may be
// what was done, although table 1 and the other equations point to unrounded values.

// %%
const aboveZero = monthly.map((item) => ({ ...item, z0: round(item.z0, 2) })).filter(({ z0 }) => z0 > 0);
const roundedFit = fitTo(aboveZero, "z0");
show([{ points: roundedFit.n, a: roundedFit.a, b: -roundedFit.b }], {
  caption: "Equation 5 from rounded values",
  decimals: { a: 1, b: 3 },
});

// %% [markdown]
// ## 6. Errors at 100 m with the all-year formulas: table 2
//
// From here on we use the **printed** coefficients, as the paper says it does. Each gives a parameter from $v$, the law gives a
// speed at 100 m, and the error is $100\,(V - V_\text{calculated})/V$.

// %%
const percentMiss = (eq: number, item: Case) => (100 * miss(eq, item)) / item.V;
const allYear = [3, 5, 4, 6];
paper.compare(
  "table-2",
  allYear.flatMap((eq) => byStation(cases, { formula: `eq-${eq}` }, (item) => percentMiss(eq, item))),
  tolerance.printedDigits,
);

// %% [markdown]
// Most of the table fails, and nearly always in one direction. Are our speeds wrong, or was the table made with other
// coefficients? Let $a$ and $b$ go free, and fit them to the table's monthly cells. Ufa's first row is left out, because it
// alone is close to the printed equation 3.

// %%
show(
  allYear.map((eq) => {
    const items = monthly.filter(({ station }) => !(eq === 3 && station === "Ufa"));
    const printed = items.map((item) => printedCell(2, `eq-${eq}`, item));
    const residuals = ({ a, b }: { a: number; b: number }) =>
      items.map(
        ({ v, V }, index) => 100 * (1 - lift(v, parameterOf(eq), a * Math.exp(-b * v)) / V) - printed[index],
      );
    const start = { a: paper.quoted(`eq-${eq}`, "a"), b: paper.quoted(`eq-${eq}`, "b") };
    const best = fitNonlinear(residuals, start).parameters;
    const matching = (coefficients: typeof start) =>
      `${residuals(coefficients).filter((gap) => Math.abs(gap) <= 0.5).length} of ${items.length}`;
    return {
      equation: eq,
      "printed a": String(start.a),
      "printed b": start.b,
      "cells that match": matching(start),
      "free a": best.a.toPrecision(4),
      "free b": best.b,
      "cells that then match": matching(best),
    };
  }),
  { decimals: { "printed b": 2, "free b": 3 } },
);

// %% [markdown]
// Eight free numbers match 370 of 372 cells to the printed digit. So table 2 was made with coefficients that the paper does
// not give. This fit is tuned to the table and stays out of the ledger, yet it is strong evidence for the recovered speeds:
// table 2 had no part in finding them, and an error of 0.1 m/s would shift a cell by about a point.
//
// ## 7. Summer apart: figure 3 and tables 3 and 4
//
// Table 2's worst errors fall in June to August, when the formulas overestimate the wind aloft. That is to be expected: heated
// ground stirs the air and evens out the profile. So Rykhlov fitted summer separately. On a logarithmic axis his exponentials
// are straight lines.

// %%
paper.redraw(
  "figure-3",
  scatter(
    "Figure 3. Roughness length in summer and in the other months",
    "On a logarithmic axis both seasons fall along straight lines, with summer below the other months.",
    { 9: "June to August", 7: "September to May" },
    true,
  ),
);

// %% [markdown]
// Tables 3 and 4 give each parameter's error, observed minus calculated, with equations 7 to 10 for the months and 3 and 4
// for the year. The paper seems to round both values to 0.01 before subtracting, so we do too. Neither the errors nor the annual
// parameters took part in the recovery.

// %%
const seasonalValue = (parameter: Parameter, item: Case) =>
  printedCurve(seasonalEq(parameter, item.month), item.v);
for (const [table, quantity] of [
  ["table-3", "z0"],
  ["table-4", "m"],
] as const) {
  const error = (item: Case) => round(round(item[quantity], 2) - round(seasonalValue(quantity, item), 2), 2);
  const rows = [
    ...byStation(annual, { quantity }, (item) => item[quantity]),
    ...byStation(cases, { quantity: "error" }, error),
  ];
  paper.compare(table, rows, tolerance.printedDigits);
}

// %% [markdown]
// The percentage rows need no recovered speed: each is one printed cell over another. Where $z_0$ is printed as 0.00 the paper
// writes 0 %, and we follow it.

// %%
for (const [table, quantity] of [
  [3, "z0"],
  [4, "m"],
] as const) {
  const percent = (item: Case) => {
    const observed = printedCell(table, quantity, item);
    return observed === 0 ? 0 : (100 * printedCell(table, "error", item)) / observed;
  };
  paper.compare(
    `table-${table}-percent`,
    byStation(cases, { quantity: "percent" }, percent),
    tolerance.printedDigits,
    { table: `table-${table}` },
  );
}

// %% [markdown]
// ## 8. Errors at 100 m with the seasonal formulas: table 5
//
// This is the paper's main result. A parameter can be far out and do little harm, because $z_0$ enters only through its logarithm.

// %%
const laws = [
  ["log", "z0"],
  ["power", "m"],
] as const;
const seasonalPercent = (parameter: Parameter, item: Case) =>
  percentMiss(seasonalEq(parameter, item.month), item);
paper.compare(
  "table-5",
  laws.flatMap(([law, parameter]) => [
    ...byStation(monthly, { quantity: `${law}-error` }, (item) =>
      miss(seasonalEq(parameter, item.month), item),
    ),
    ...byStation(monthly, { quantity: `${law}-percent` }, (item) => seasonalPercent(parameter, item)),
  ]),
  tolerance.printedDigits,
  {
    circular: (row, column) => ties.some(({ station, month }) => row.startsWith(station) && column === month),
  },
);
const meanSize = (errors: number[]) => mean(errors.map(Math.abs));
show(
  laws.map(([law, parameter]) => ({
    law,
    "months (%)": meanSize(monthly.map((item) => seasonalPercent(parameter, item))),
    "years (%)": meanSize(annual.map((item) => seasonalPercent(parameter, item))),
  })),
  { caption: "Mean absolute error at 100 m", decimals: 1 },
);

// %% [markdown]
// The power law comes out a little ahead, for months and for years, as the paper says. Its text also makes claims of accuracy
// in numbers. Where it says "in most cases", we ask only that the median meets the claim. For the errors at 100 m we take the
// better of the two laws.

// %%
const largest = (errors: number[]) => Math.max(...errors.map(Math.abs));
const typical = (errors: number[]) => median(errors.map(Math.abs));
const claims: Record<string, number> = {};
for (const [period, eq] of [
  ["annual", 3],
  ["annual", 4],
  ["monthly", 5],
  ["monthly", 6],
] as const) {
  const parameter = parameterOf(eq);
  const errors = dataOf(eq).map((item) => 100 * (1 - printedCurve(eq, item.v) / item[parameter]));
  claims[`median ${period} error of ${parameter} (%)`] = typical(errors);
  claims[`largest ${period} error of ${parameter} (%)`] = largest(errors);
}
const seasonalRSquared = refits.filter(({ eq }) => eq >= 7).map(({ fit }) => fit.rSquaredFittedScale);
const powerErrors = monthly.map((item) => seasonalPercent("m", item));
paper.compareQuoted(
  "text",
  {
    ...claims,
    "annual R² of z0": fitTo(annual, "z0").rSquaredFittedScale,
    "least seasonal R²": Math.min(...seasonalRSquared),
    "greatest seasonal R²": Math.max(...seasonalRSquared),
    "largest gap between eq 4 and eq 6": largest(
      monthly.map(({ v }) => printedCurve(4, v) - printedCurve(6, v)),
    ),
    "largest seasonal error of m": largest(monthly.map((item) => item.m - seasonalValue("m", item))),
    "largest seasonal error of m (%)": largest(
      monthly.map((item) => 100 * (1 - seasonalValue("m", item) / item.m)),
    ),
    "median error at 100 m (%)": typical(powerErrors),
    "largest error at 100 m (%)": largest(powerErrors),
  },
  tolerance.printedDigits,
);

// %% [markdown]
// ## 9. Beyond the paper: a station that the formulas have not seen
//
// The paper tests its formulas on the data that they were fitted to, but they are meant for new sites. So leave one station
// out, refit on the other seven, predict its twelve months, and repeat for each station. Whole stations must go, because
// the months of one station are much alike. Three simple rivals show what the formulas are worth.

// %%
const byCurve =
  (parameter: Parameter, seasonal: boolean) =>
  (known: Case[], { v, month }: Case) => {
    const alike = known.filter((item) => !seasonal || isSummer(item.month) === isSummer(month));
    return lift(v, parameter, fitTo(alike, parameter).predict(v));
  };
const methods: Record<string, (known: Case[], target: Case) => number> = {
  "Power law, by season (eq 8, 10)": byCurve("m", true),
  "Power law, all months (eq 6)": byCurve("m", false),
  "Log law, by season (eq 7, 9)": byCurve("z0", true),
  "Log law, all months (eq 5)": byCurve("z0", false),
  "A straight line of V on v": (known, { v }) => fitLine(column(known, "v"), column(known, "V")).predict(v),
  "The mean V, ignoring v": (known) => mean(column(known, "V")),
  "The textbook exponent 1/7": (_, { v }) => lift(v, "m", 1 / 7),
};
const trials = Object.entries(methods).map(([method, predict]) => {
  const error = (known: Case[], item: Case) => 100 * (1 - predict(known, item) / item.V);
  const without = (left: Case) => monthly.filter(({ station }) => station !== left.station);
  const unseen = monthly.map((item) => error(without(item), item));
  return { method, seen: monthly.map((item) => error(monthly, item)), unseen };
});
show(
  trials.map(({ method, seen, unseen }) => ({
    method,
    "mean, station included": meanSize(seen),
    "mean, station left out": meanSize(unseen),
    "largest, station left out": largest(unseen),
  })),
  { caption: "Absolute errors of the monthly speed at 100 m (%)", decimals: 1 },
);

// %% [markdown]
// Station by station, for the two seasonal laws and the textbook rule:

// %%
show(
  chart({
    title: "Error at 100 m for a station left out of the fit",
    alt: "Bars for eight stations. The seasonal power law stays under 9 % everywhere, the log law reaches 18 % at Ufa, and the exponent 1/7 about 30 % at Kuibyshev and Ufa.",
    x: "Station",
    y: "Mean absolute error (%)",
    series: [trials[0], trials[2], trials.at(-1)].map(({ method, unseen }) => ({
      name: method,
      kind: "bars" as const,
      x: stations,
      y: stations.map((station) => meanSize(unseen.filter((_, index) => monthly[index].station === station))),
    })),
  }),
);

// %% [markdown]
// The seasonal power law holds up: 4.6 % at an unseen station, against 16 % for the textbook exponent. The log law suffers more,
// above all at Ufa, the calmest station, where the curve has to reach beyond its data. But a plain straight line does as well as equation 6.
//
// There is a reason. Since $m = \log_{10} V - \log_{10} v$, plotting $m$ against $v$ puts $v$ on both axes. Shuffle the
// speeds at 100 m, so that they have nothing to do with those at 10 m, and see what is left of the relation:

// %%
const random = seededRandom(1);
const speeds = column(monthly, "v");
const shuffled = sequence(1, 200).map(() => {
  const mixed = monthly
    .map(({ V }) => ({ V, place: random.uniform() }))
    .sort((one, other) => one.place - other.place);
  return correlation(
    speeds,
    speeds.map((v, index) => Math.log10(mixed[index].V / v)),
  );
});
show(
  {
    "as observed": correlation(speeds, column(monthly, "m")),
    "with V shuffled (mean of 200 shuffles)": mean(shuffled),
  },
  { caption: "Correlation of m with v", decimals: 2 },
);

// %% [markdown]
// The correlation is just as strong. The close fit in figure 2 mostly says that the wind at 100 m varies less than the wind at 10 m, which feels
// each station's shelter. That is useful, but the errors in the table above are the evidence for it, and $R^2$ is not.
//
// Nor are the curves laws of nature, so keep them within the speeds that they were fitted on: 2.6 to 8.0 m/s for the months.
// Towards 2.2 m/s equation 3
// takes $z_0$ up to the anemometer itself, and the log law blows up. tuul warns of both dangers:

// %%
const printedParameter = (eq: number) => ({
  predict: (v: number) => printedCurve(eq, v),
  range: fitTo(dataOf(eq), parameterOf(eq)).range,
});
show(
  [5, 3, 2.3].map((v) => {
    const power = extrapolateMeanSpeed(v, { from: 10, to: 100, exponent: printedParameter(4) });
    const log = extrapolateMeanSpeed(v, { from: 10, to: 100, roughness: printedParameter(3) });
    return {
      "at 10 m": v,
      "power law": power.speed,
      "log law": log.speed,
      "the log law's warnings": log.warnings.join(" ") || "none",
    };
  }),
  {
    caption:
      "Annual mean speed at 100 m (m/s) by equations 3 and 4, whose eight stations span a narrower range",
    decimals: 1,
  },
);

// %% [markdown]
// ## 10. A mast
//
// In March to May 2004 Rykhlov measured the wind eight times a day at 14 m and 59 m in the Saratov region. He reports that
// it bore his formulas out, but gives no numbers. The method runs here on your file or on a simulation, whose exponent we set to
// 0.2 ourselves: it can confirm nothing about the paper. Light winds are kept in, as they are in his monthly means.

// %%
let mast = simulateWind({
  label: "mast",
  start: "2004-03-01",
  days: 92,
  stepMinutes: 180,
  meanSpeed: 5,
  height: 14,
  otherHeights: [59],
  shearExponent: 0.2,
});
let shear = recordShear(mast, { minimumSpeed: 0 });
if (ownFile) {
  const own = await readWind(ownFile, ownFileOptions);
  try {
    [mast, shear] = [own, recordShear(own, { minimumSpeed: 0 })];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    show({ "The simulation is shown instead of your file": error.message });
  }
}
paper.standIn("text-campaign", shearProfileFigure(shear), mast);

const atTen = shear.powerLawAt(10);
const expected = extrapolateMeanSpeed(atTen, { from: 10, to: 100, exponent: printedParameter(6) });
paper.standIn(
  "text-campaign",
  [
    {
      "mean speed at 10 m (m/s)": round(atTen, 2),
      "exponent of the mast": round(shear.exponent, 3),
      "exponent by equation 6": round(expected.parameter, 3),
      warnings: [...shear.warnings, ...expected.warnings].join(" ") || "none",
    },
  ],
  mast,
);

// %% [markdown]
// ## What differs, and why

// %%
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// **The main conclusion holds.** The wind at 10 m gives the monthly wind at 100 m with a mean error of 4.2 % by the power law
// and 4.9 % by the log law, and the power law keeps that accuracy, near enough, at a station left out of the fit.
//
// **The details often do not.** Table 2 was made with coefficients other than the printed ones, equation 5 does not follow from
// the data, table 1 ranks unlike measures, and the text claims more accuracy than the paper's own tables show.
//
// Nearly all of this rests on speeds that we inferred, so it is counted as reconstructed, apart from what is recomputed from the print.

// %%
paper.showVerdict();

// %% [markdown]
// ## Things to try
//
// The first three change the inputs, so expect the comparisons with the print to object.
//
// - In step 2, take the other candidate in every tie. How far does the factor of equation 7 move, and how far its curve?
// - In `fitTo`, pass `residuals: "absolute"` beside `family`. Which stations then decide the curve for $z_0$, and what happens in step 9?
// - Count May as summer in `isSummer`. Does the error at an unseen station fall?
// - Power goes with the cube of the speed. What does an error of 4.6 % in the speed do to it?

// %%
paper.showVersions();
