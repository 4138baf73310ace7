// %% [markdown]
// # Rykhlov (about 2011): wind at height from the wind at 10 m
//
// Weather stations measure the wind at 10 m, and turbines work at 100 m. Two simple laws bridge the gap, but each has a
// parameter that nobody knows in advance. **Can the mean wind at 10 m alone supply it?**
//
// Rykhlov took monthly mean winds at both heights for eight stations of the Volga and Ural plains. He found that the
// windier the month, the less the wind gains with height, and fitted exponentials to that. With them he estimated the wind
// at 100 m to within a few per cent, and found the power law a little better than the log law for annual means.
//
// The paper never prints its speeds at 10 m. This notebook recovers all 96 from the other tables, rebuilds the paper on them,
// and then tries the formulas on stations that they have not seen. These are his conclusions, and how each fares:

// %% tags=["setup"]
import {
  chart,
  correlation,
  dropMissing,
  extrapolateMeanSpeed,
  fitCurve,
  fitLine,
  fitNonlinear,
  fitShear,
  InputError,
  logLawSpeed,
  mean,
  median,
  monthlyStatistics,
  powerLawSpeed,
  round,
  seededRandom,
  sequence,
  shearProfileFigure,
  shortMonthNames,
  simulateWind,
  standardDeviation,
  type CurveFamily,
  type WindFile,
  type WindLevel,
  type WindRecord,
} from "tuul";
import {
  DataFrame,
  openPaper,
  show,
  tolerance,
  withinRounding,
  wording,
  type RoundedValue,
} from "tuul/notebook";

const paper = openPaper("rykhlov-2011", { edition: 3 });
paper.showClaims();

// %% [markdown]
// **Source.** A. B. Rykhlov, *Estimating the parameters of the laws of mean wind speed with height in the surface layer of
// south-east European Russia, for wind energy* (in Russian), Saratov State University. His data are means for 1970–1980
// from a Soviet handbook of upper-air observations. Our copy is an undated OCR text without the figures, so we cannot tell a
// misprint from a scanning fault.
//
// ## Settings
//
// To run step 10 on real wind, name a file, or a list of files with one station in each. Two or more heights test his
// formulas, and one height gets their prediction. If a mast has several anemometers, choose the main one in the options.

// %%
const ownFile: string | string[] = ""; // for example "my-mast.csv", or ["kazan.csv", "ufa.csv"]
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }, or { height: 26 }

// %% tags=["setup"]
const ownFiles = [ownFile].flat();
const records = await paper.readRecords(
  ownFiles,
  ownFiles.map(() => ownFileOptions),
);

paper.judgeRecord(records);

type Parameter = "z0" | "m";
/** A station's month, or its "year". */
type Place = { station: string; month: string };
/** Its mean speeds at 10 m and at 100 m, and the parameters that join them. */
type Case = Place & { v: number; V: number; m: number; z0: number };

const tables = Object.fromEntries([2, 3, 4, 5].map((number) => [number, paper.rows(`table-${number}`)]));
const stations = [...new Set(tables[5].map((row) => String(row.station)))];
const printedCell = (table: number, label: string, { station, month }: Place) =>
  Number(
    tables[table].find((row) => row.station === station && (row.quantity ?? row.formula) === label)[month],
  );
const coefficients = Object.fromEntries(
  sequence(3, 10).map((eq) => [eq, { a: paper.quoted(`eq-${eq}`, "a"), b: paper.quoted(`eq-${eq}`, "b") }]),
);

/** Lays cases out as the paper does: a row for each station, a column for each month. */
const byStation = <Item extends Place>(items: Item[], label: object, value: (item: Item) => unknown) =>
  [...new Set(items.map(({ station }) => station))].map((station) => {
    const own = items.filter((item) => item.station === station);
    return { station, ...label, ...Object.fromEntries(own.map((item) => [item.month, value(item)])) };
  });
const column = (items: Case[], name: "v" | "V" | Parameter) => items.map((item) => item[name]);
const meanSize = (errors: number[]) => mean(errors.map(Math.abs));
const typical = (errors: number[]) => median(errors.map(Math.abs));
const largest = (errors: number[]) => Math.max(...errors.map(Math.abs));
const fixed = (value: number, decimals = 1) => round(value, decimals).toFixed(decimals).replace("-", "−");

// %% [markdown]
// ## 1. Two laws of height
//
// Both carry a mean speed $v_h$ at height $h$ to a height $z$. The **power law** has an exponent $m$, and the **log law** a
// roughness length $z_0$, the height at which its wind dies away:
//
// $$v_z = v_h \left(\frac{z}{h}\right)^m \quad (1) \qquad\qquad v_z = v_h\,\frac{\ln z - \ln z_0}{\ln h - \ln z_0} \quad (2)$$

// %%
const powerLaw = (v: number, m: number, z = 100, h = 10) => v * (z / h) ** m; // equation 1
const logLaw = (v: number, z0: number, z = 100, h = 10) => (v * Math.log(z / z0)) / Math.log(h / z0); // equation 2
const lawOf = { m: powerLaw, z0: logLaw };

// %% [markdown]
// A speed $v$ at 10 m and a speed $V$ at 100 m fix both parameters, and the two curves then differ little in between:
//
// $$m = \log_{10}\frac{V}{v} \qquad\qquad z_0 = 10^{(V - 2v)/(V - v)}$$

// %%
const parameters = (v: number, V: number) => ({ m: Math.log10(V / v), z0: 10 ** ((V - 2 * v) / (V - v)) });
show([parameters(5, 7.5)], { caption: "For 5 m/s at 10 m and 7.5 m/s at 100 m", decimals: 3 });

// %% tags=["figure"]
const example = fitShear([10, 100], [5, 7.5]);
show(shearProfileFigure(example, { title: "Two laws through 5 m/s at 10 m and 7.5 m/s at 100 m", top: 200 }));

// %% tags=["check"]
const atHeights = (parameter: Parameter, computed: (to: number) => number) =>
  [30, 160].map((z) => ({
    row: `${z} m`,
    column: "speed",
    printed: lawOf[parameter](5, parameters(5, 7.5)[parameter], z),
    computed: computed(z),
  }));
const sameFormula = tolerance.relative(1e-12, "floating-point arithmetic");
paper.compareFormula(
  "eq-1",
  atHeights("m", (to) => powerLawSpeed(5, { from: 10, to, exponent: example.exponent })),
  sameFormula,
);
paper.compareFormula(
  "eq-2",
  atHeights("z0", (to) => logLawSpeed(5, { from: 10, to, roughness: example.roughness })),
  sameFormula,
);

// %% [markdown]
// ## 2. Recovering the speeds at 10 m
//
// For every station and month the paper prints $V$ (table 5), $z_0$ (table 3) and $m$ (table 4).

// %%
const places = stations.flatMap((station) => shortMonthNames.map((month) => ({ station, month })));
const printedCases = places.map((place) => ({
  ...place,
  V: printedCell(5, "V", place),
  z0: printedCell(3, "z0", place),
  m: printedCell(4, "m", place),
}));

// %% tags=["check"]
show(
  byStation(printedCases, {}, ({ V }) => V),
  { caption: "Printed mean speeds V at 100 m (m/s)", decimals: 1 },
);
paper.explain(["table-5-speeds"], "These are observations, which the paper takes from a climate handbook.");

// %% [markdown]
// Turning the power law round gives $v = V/10^m$, but $m$ has only two decimals, which blurs $v$ by up to 0.09 m/s.
// We can do better. $V$ is given in tenths of a metre per second, so suppose that $v$ was too. Try each tenth, and keep those
// that round to **both** printed parameters. For Kazan in January the paper has $V = 7.4$, $m = 0.20$ and $z_0 = 0.18$:

// %%
const tenths = sequence(4.5, 4.9, 0.1).map((v) => ({ v, ...parameters(v, 7.4) }));
show(tenths, { decimals: { v: 1, m: 3, z0: 3 } });

// %% [markdown]
// Only 4.7 m/s fits. Here is the same search for every station and month. If the supposition were wrong, many would have no
// solution at all.

// %%
const candidatesFor = ({ V, m, z0 }: Omit<Case, "v">) =>
  sequence(1, V - 0.1, 0.1).filter((v) => {
    const tried = parameters(v, V);
    return round(tried.m, 2) === m && round(tried.z0, 2) === z0;
  });
const searched = printedCases.map((item) => ({ ...item, candidates: candidatesFor(item) }));

// %% tags=["check"]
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

// %%
const isSummer = (month: string) => ["Jun", "Jul", "Aug"].includes(month);
const parameterOf = (eq: number): Parameter => (eq % 2 === 1 ? "z0" : "m");
const seasonalEq = (parameter: Parameter, month: string) =>
  (month === "year" ? 3 : isSummer(month) ? 9 : 7) + (parameter === "m" ? 1 : 0);

// %% [markdown]
// This is his whole method. An equation turns $v$ into a parameter, and its law then gives a speed at 100 m, which misses
// $V$ by a little.

// %%
const curve = (eq: number, v: number, { a, b } = coefficients[eq]) => a * Math.exp(-b * v); // equations 3 to 10
const speedAt100 = (eq: number, v: number, ab = coefficients[eq]) =>
  lawOf[parameterOf(eq)](v, curve(eq, v, ab));
const miss = (eq: number, { v, V }: { v: number; V: number }, ab = coefficients[eq]) =>
  V - speedAt100(eq, v, ab);

// %% [markdown]
// Table 5 prints those misses for equations 7 to 10. Of two candidates we take the one whose misses are nearer to the print.
// That uses up those cells of table 5: they are marked **circular** below, and do not count as reproduced.

// %%
const distance = (v: number, item: Omit<Case, "v">) =>
  Math.hypot(
    miss(seasonalEq("z0", item.month), { v, V: item.V }) - printedCell(5, "log-error", item),
    miss(seasonalEq("m", item.month), { v, V: item.V }) - printedCell(5, "power-error", item),
  );
const monthly = searched.map((item) => {
  const [v, rejected] = [...item.candidates].sort(
    (one, other) => distance(one, item) - distance(other, item),
  );
  return { station: item.station, month: item.month, v, V: item.V, ...parameters(v, item.V), rejected };
});

// %% tags=["check"]
const ties = monthly.filter(({ rejected }) => rejected);
show(
  ties.map((item) => ({
    station: item.station,
    month: item.month,
    "chosen (m/s)": item.v,
    "its distance from table 5": distance(item.v, item),
    "rejected (m/s)": item.rejected,
    "its distance": distance(item.rejected, item),
  })),
  { caption: "The nine ties", decimals: { "its distance from table 5": 3, "its distance": 3 } },
);

// %% [markdown]
// Volgograd in December is a close call, and in Saratov in March neither candidate fits well. Either could be off by 0.1 m/s.
//
// The annual parameters come from the annual mean speeds, not from averaging twelve parameters.

// %%
function yearsOf(months: Case[]): Case[] {
  const means = new DataFrame(months)
    .loc({ columns: ["station", "v", "V"] })
    .groupby(["station"])
    .mean();
  const rows = means.values as [string, number, number][];
  return rows.map(([station, v, V]) => ({ station, month: "year", v, V, ...parameters(v, V) }));
}
const annual = yearsOf(monthly);
const cases: Case[] = [...monthly, ...annual];

// %% tags=["check"]
show(
  byStation(cases, {}, ({ v }) => v),
  { caption: "Recovered mean speeds v at 10 m (m/s)", decimals: 1 },
);
const parameterTables = [
  [3, "z0"],
  [4, "m"],
] as const;
for (const [table, quantity] of parameterTables) {
  const rebuilt = byStation(monthly, { quantity }, (item) => item[quantity]);
  paper.compare("speed-10m", rebuilt, tolerance.printedDigits, {
    table: `table-${table}`,
    part: `${quantity} rebuilt from them`,
    circular: () => true,
  });
}

// %% [markdown]
// The recovered speeds give back every monthly $z_0$ and $m$, but they were chosen to, so that proves nothing. The tests come after.
//
// ## 3. Shear falls as the wind rises
//
// Figures 1 and 2 plot the parameters against the speed at 10 m, here with the printed curves. Note that $z_0$ runs from a
// millimetre to 2 m, and changes severalfold within a year at one station. It is a fitting parameter here, rather than a
// property of the ground.

// %%
/** The points that an equation is fitted to. */
function dataOf(eq: number, items = cases) {
  if (eq <= 4) return items.filter(({ month }) => month === "year");
  const months = items.filter(({ month }) => month !== "year");
  return eq <= 6 ? months : months.filter(({ month }) => seasonalEq(parameterOf(eq), month) === eq);
}

// %% tags=["figure"]
const LABELS = { z0: "Roughness length z₀ (m)", m: "Exponent m" };
const rangeOf = (eq: number) => [Math.min, Math.max].map((end) => end(...column(dataOf(eq), "v")));
function pointsOf(name: string, items: Case[], parameter: Parameter, colour: number | string) {
  const labels = items.map(({ station, month }) => `${station}, ${month}`);
  return {
    name,
    x: column(items, "v"),
    y: column(items, parameter),
    kind: "points" as const,
    labels,
    colour,
  };
}
function lineOf(eq: number, colour: number | string) {
  const x = sequence(rangeOf(eq)[0], rangeOf(eq)[1], 0.05);
  return { name: `Equation ${eq}`, x, y: x.map((v) => curve(eq, v)), colour };
}
/** Each named set of points with its equation, the last on top. */
function scatter(title: string, alt: string, sets: [eq: number, name: string][], log = false) {
  const parameter = parameterOf(sets[0][0]);
  const series = sets.flatMap(([eq, name], colour) => [
    pointsOf(name, dataOf(eq), parameter, colour),
    lineOf(eq, colour),
  ]);
  const x = "Recovered mean speed at 10 m (m/s)";
  return chart({ title, alt, x, y: { label: LABELS[parameter], log }, series });
}
paper.redraw(
  "figure-1",
  scatter(
    "Figure 1. Roughness length against the wind at 10 m",
    "The roughness length falls steeply, from 2 m at 2.6 m/s to almost nothing above 6 m/s.",
    [
      [5, "Months"],
      [3, "Years"],
    ],
  ),
);

// %% [markdown]
// The exponent behaves more gently. The textbook value of 1/7, or 0.14, suits only the windier months.

// %% tags=["figure"]
paper.redraw(
  "figure-2",
  scatter(
    "Figure 2. The power law's exponent against the wind at 10 m",
    "The exponent falls along a gentle curve, from 0.38 at 2.6 m/s to 0.10 at 8 m/s.",
    [
      [6, "Months"],
      [4, "Years"],
    ],
  ),
);

// %% [markdown]
// ## 4. Which curve, and how close? Table 1
//
// Rykhlov tried the five trend lines that a spreadsheet offers, and chose the exponential for its $R^2$. A spreadsheet fits
// a power or an exponential as a straight line to $\ln y$, and reports the $R^2$ of that line. Doing the same brings us near
// his table.

// %%
const families: CurveFamily[] = ["power", "exponential", "linear", "logarithmic", "quadratic"];
const fitTo = (items: Case[], parameter: Parameter, family: CurveFamily = "exponential") =>
  fitCurve(column(items, "v"), column(items, parameter), { family });

// %% tags=["check"]
const rSquaredTable = (fit: typeof fitTo) =>
  families.map((family) => ({
    family,
    "annual m": fit(annual, "m", family).rSquaredFittedScale,
    "annual z0": fit(annual, "z0", family).rSquaredFittedScale,
    "monthly m": fit(monthly, "m", family).rSquaredFittedScale,
    "monthly z0": fit(monthly, "z0", family).rSquaredFittedScale,
  }));
const asSpreadsheet = rSquaredTable(fitTo);
paper.compare("table-1", asSpreadsheet, tolerance.printedDigits);

// %% [markdown]
// Most differences are one unit in the last digit. The deeper trouble is that the first two rows measure the fit to $\ln y$
// and the other three the fit to $y$, so they cannot be ranked together. Here all five are fitted to $y$ itself.

// %%
const fittedAlike = (items: Case[], parameter: Parameter, family: CurveFamily) =>
  fitCurve(column(items, "v"), column(items, parameter), { residuals: "absolute", family });
const onOneScale = rSquaredTable(fittedAlike);
show(onOneScale, { caption: "R² when every curve is fitted to y", decimals: 2 });

// %% tags=["check"]
const rankings = ["annual m", "annual z0", "monthly m", "monthly z0"];
const rSquaredOf = (rows: object[], family: CurveFamily, ranking: string) =>
  Number(rows[families.indexOf(family)][ranking]);
/** In how many columns no curve beats the exponential, to the paper's two decimals. */
const leads = (rows: object[], rivals = families) =>
  rankings.filter((ranking) =>
    rivals.every(
      (family) =>
        round(rSquaredOf(rows, family, ranking), 2) <= round(rSquaredOf(rows, "exponential", ranking), 2),
    ),
  ).length;
const monthlyZ0 = (rows: object[], family: CurveFamily) => fixed(rSquaredOf(rows, family, "monthly z0"), 2);
const twoCoefficients = families.filter((family) => family !== "quadratic");
paper.judge("exponential", [
  {
    holds: leads(asSpreadsheet) === rankings.length,
    because: `By a spreadsheet's R², to two decimals, it leads or ties in ${leads(asSpreadsheet)} of the 4 columns of table 1.`,
  },
  {
    suggests: leads(onOneScale, twoCoefficients) === rankings.length,
    because: `With every curve fitted to y, it leads or ties the others of two coefficients in ${leads(onOneScale, twoCoefficients)} of 4, and the quadratic too in ${leads(onOneScale)}. For the monthly z₀ it has ${monthlyZ0(onOneScale, "exponential")}, and a straight line ${monthlyZ0(onOneScale, "linear")}.`,
  },
]);

// %% [markdown]
// So the exponential is a sound choice. It also stays above zero, as the log law needs of $z_0$.
//
// And how much does a close fit mean here? Since $m = \log_{10} V - \log_{10} v$, plotting $m$ against $v$ puts $v$ on both axes.
// Shuffle the speeds at 100 m, so that they have nothing to do with those at 10 m, and see what is left of the relation.

// %%
const random = seededRandom(1);
const speeds = column(monthly, "v");
const shuffled = sequence(1, 200).map(() => {
  const mixed = monthly.map(({ V }) => ({ V, place: random.uniform() })).sort((a, b) => a.place - b.place);
  const exponents = speeds.map((v, index) => parameters(v, mixed[index].V).m);
  return correlation(speeds, exponents);
});

// %% tags=["check"]
const closeness = (period: string) =>
  ["m", "z0"].map((parameter) =>
    round(rSquaredOf(asSpreadsheet, "exponential", `${period} ${parameter}`), 2),
  );
const weakest = Math.sqrt(Math.min(...closeness("annual"), ...closeness("monthly")));
paper.judge("link", [
  {
    holds: weakest >= wording.closeCorrelation,
    because: `The link is close: for years and months, and for both parameters, the correlation is at least ${fixed(weakest, 2)}.`,
  },
  ...["annual", "monthly"].map((period) => ({
    holds: closeness(period).every(
      (value) => 1 - value <= wording.about(1 - paper.quoted("text", "annual R² of z0"))[1],
    ),
    because: `For the ${period} means, R² of the logarithm is ${closeness(period).join(" for m and ")} for z₀, against his "about 0.94".`,
  })),
  {
    suggests: mean(shuffled) > correlation(speeds, column(monthly, "m")) / 2,
    because: `The speed at 10 m enters both sides. The monthly m has a correlation of ${fixed(correlation(speeds, column(monthly, "m")), 2)} with it, and of ${fixed(mean(shuffled), 2)} when the speeds at 100 m are shuffled.`,
  },
]);

// %% [markdown]
// The correlation survives the shuffle. The close fit in figure 2 mostly says that the wind at 100 m varies less than the wind
// at 10 m, which feels each station's shelter. That is useful, but the evidence for it is the errors at 100 m, and $R^2$ is not.
//
// ## 5. Refitting equations 3 to 10
//
// We fit $\ln y = \ln a - bv$ to the unrounded parameters; five monthly $z_0$ are printed as 0.00, which has no logarithm.

// %%
const refit = (eq: number, items = cases) => fitTo(dataOf(eq, items), parameterOf(eq));
const refits = sequence(3, 10).map((eq) => ({ eq, fit: refit(eq) }));

// %% [markdown]
// The factor $a$ is the curve's value at $v = 0$, far from any data, so a slight change of slope moves it a long way.
// The last column is the fairer test: the widest gap between the two curves within the data.

// %% tags=["check"]
const gaps = refits.map(({ eq, fit }) =>
  largest(fit.range.map((v) => 100 * (fit.predict(v) / curve(eq, v) - 1))),
);
show(
  refits.map(({ eq, fit }, index) => ({
    equation: `${eq} (${parameterOf(eq)})`,
    "printed a": String(coefficients[eq].a),
    "refitted a": fit.a.toPrecision(4),
    "printed b": coefficients[eq].b,
    "refitted b": -fit.b,
    "R² of ln y": fit.rSquaredFittedScale,
    "widest gap (%)": gaps[index],
  })),
  { decimals: { "printed b": 2, "refitted b": 3, "R² of ln y": 2, "widest gap (%)": 1 } },
);
for (const { eq, fit } of refits)
  paper.compareQuoted(`eq-${eq}`, { a: fit.a, b: -fit.b }, tolerance.printedDigits);
show(
  `Few factors come back to the last digit, but ${gaps.filter((gap) => gap < 6).length} of the 8 curves lie within 6 % of the print.`,
);

// %% [markdown]
// Are the small gaps his or ours? Orenburg's errors for November and December in tables 3 and 4 fit speeds at 100 m of 8.0 and
// 7.8 m/s, where table 5 has 7.2 and 8.2. Refit with those, and then also with the other candidate for Saratov in March, our
// least certain tie.

// %%
const changed = (months: Case[], station: string, month: string, speed: { v?: number; V?: number }) =>
  months
    .map((item) => (item.station === station && item.month === month ? { ...item, ...speed } : item))
    .map((item) => ({ ...item, ...parameters(item.v, item.V) }));
const orenburg = changed(changed(monthly, "Orenburg", "Nov", { V: 8.0 }), "Orenburg", "Dec", { V: 7.8 });
const saratov = changed(orenburg, "Saratov", "Mar", { v: 5.8 });

// %% tags=["check"]
const [withOrenburg, withSaratov] = [orenburg, saratov].map((months) => [...months, ...yearsOf(months)]);
show(
  sequence(3, 8).map((eq) => ({
    equation: eq,
    printed: String(coefficients[eq].a),
    "our speeds": refit(eq).a.toPrecision(4),
    "with Orenburg's other speeds": refit(eq, withOrenburg).a.toPrecision(4),
    "and Saratov's other candidate": refit(eq, withSaratov).a.toPrecision(4),
  })),
  { caption: "The factor a" },
);

// %% [markdown]
// That closes the gap for equations 3, 4, 7 and 8, or steps across it, so those differences come from our inputs. We keep the
// speeds of step 2, since choosing them by the factors would make this test circular.
//
// Equations 5 and 6 stay apart. Equation 5 comes much nearer if we fit the **rounded** $z_0$ of table 3 and drop the zeros, which
// may be what was done, although table 1 and the other equations point to unrounded values.

// %%
const aboveZero = monthly.map((item) => ({ ...item, z0: round(item.z0, 2) })).filter(({ z0 }) => z0 > 0);
const { n, a, b } = fitTo(aboveZero, "z0");
show([{ points: n, a, b: -b }], { caption: "Equation 5 from rounded values", decimals: { a: 1, b: 3 } });

// %% [markdown]
// ## 6. Errors at 100 m with the all-year formulas: table 2
//
// From here on we use the **printed** coefficients. Each error is a percentage of the observed speed.

// %%
const percentMiss = (eq: number, item: Case, ab = coefficients[eq]) => (100 * miss(eq, item, ab)) / item.V;

// %% [markdown]
// He may have calculated with more digits of $b$ than the two decimals that he prints. So in tables 2 to 5 a cell agrees if
// some $b$ within ±0.005 gives it. Under each table is the stricter count, with $b$ exactly as printed.

// %% tags=["check"]
type Coefficients = { a: number; b: number };
const overRounding = (eq: number, value: (ab: Coefficients) => number) =>
  withinRounding((b) => value({ a: coefficients[eq].a, b }), [[coefficients[eq].b, 0.005]]);
const exactly = (value: number): RoundedValue => ({ value, low: value, high: value });
/** A row of a printed table for each station: its label, its cases, and what we compute for each. */
type Block = [label: string, items: Case[], value: (item: Case) => RoundedValue];

function compareBlocks(table: number, decimals: (label: string) => number, blocks: Block[]) {
  const isCircular = (station: string, month: string) =>
    table === 5 && ties.some((tie) => station.startsWith(tie.station) && month === tie.month);
  const rows = blocks.flatMap(([label, items, value]) =>
    byStation(items, { [table === 2 ? "formula" : "quantity"]: label }, value),
  );
  paper.compare(`table-${table}`, rows, tolerance.inputRounding, { circular: isCircular });
  const strict = blocks.flatMap(([label, items, value]) =>
    items
      .filter(({ station, month }) => !isCircular(station, month))
      .map((item) => Math.abs(value(item).value - printedCell(table, label, item)) * 10 ** decimals(label)),
  );
  show(
    `With $b$ exactly as printed, ${strict.filter((units) => units < 0.5 + 1e-9).length} of ${strict.length} agree.`,
  );
}
const allYear = [3, 5, 4, 6];
compareBlocks(
  2,
  () => 0,
  allYear.map((eq) => [`eq-${eq}`, cases, (item) => overRounding(eq, (ab) => percentMiss(eq, item, ab))]),
);

// %% [markdown]
// Three rows in four mostly fail, and nearly always in one direction. Are our speeds wrong, or was the table made with other
// coefficients? Let $a$ and $b$ go free, and fit them to the table's monthly cells. Ufa's first row is left out, because it
// alone is close to the printed equation 3.

// %%
const freed = allYear.map((eq) => {
  const items = monthly.filter(({ station }) => !(eq === 3 && station === "Ufa"));
  const residuals = (ab: Coefficients) =>
    items.map((item) => percentMiss(eq, item, ab) - printedCell(2, `eq-${eq}`, item));
  return { eq, residuals, best: fitNonlinear(residuals, coefficients[eq]).parameters };
});

// %% tags=["check"]
const matching = (residuals: number[]) =>
  `${residuals.filter((gap) => Math.abs(gap) <= 0.5).length} of ${residuals.length}`;
show(
  freed.map(({ eq, residuals, best }) => ({
    equation: eq,
    "printed a": String(coefficients[eq].a),
    "printed b": coefficients[eq].b,
    "cells that match": matching(residuals(coefficients[eq])),
    "free a": best.a.toPrecision(4),
    "free b": best.b,
    "cells that then match": matching(residuals(best)),
  })),
  { decimals: { "printed b": 2, "free b": 3 } },
);
show(
  `Eight free numbers match ${matching(freed.flatMap(({ residuals, best }) => residuals(best)))} cells to the printed digit.`,
);

// %% [markdown]
// So table 2 was made with coefficients that the paper does not give. This fit is tuned to the table and stays out of the
// ledger, yet it is strong evidence for the recovered speeds: table 2 had no part in finding them, and an error of 0.1 m/s would
// shift a cell by about a point.
//
// ## 7. Summer apart: figure 3 and tables 3 and 4
//
// Table 2's worst errors fall in June to August, when the formulas overestimate the wind aloft. That is to be expected: heated
// ground stirs the air and evens out the profile. So Rykhlov fitted summer separately. On a logarithmic axis his exponentials
// are straight lines.

// %% tags=["figure"]
paper.redraw(
  "figure-3",
  scatter(
    "Figure 3. Roughness length in summer and in the other months",
    "On a logarithmic axis both seasons fall along straight lines, with summer below the other months.",
    [
      [7, "Other months"],
      [9, "Summer"],
    ],
    true,
  ),
);

// %% [markdown]
// He puts the random error of an observed mean at 5 to 10 %, and so accepts errors under 10 %. Does summer go beyond that, and
// do its own formulas help?

// %%
const [summer, otherMonths] = [dataOf(9), dataOf(7)];
const errorsOf = (eq: number, items: Case[]) => items.map((item) => percentMiss(eq, item));
const shareOver10 = (eq: number, items: Case[]) =>
  100 * mean(errorsOf(eq, items).map((error) => Number(Math.abs(error) > 10)));

// %% tags=["check"]
const summerError = (eq: number) => meanSize(errorsOf(eq, summer));
const seasonalRSquared = refits.filter(({ eq }) => eq >= 7).map(({ fit }) => fit.rSquaredFittedScale);
const [leastRSquared, greatestRSquared] = [Math.min(...seasonalRSquared), Math.max(...seasonalRSquared)];
paper.judge("summer", [
  {
    holds: [5, 6].every((eq) => shareOver10(eq, summer) > shareOver10(eq, otherMonths)),
    because: `With equation 6 the error at 100 m passes 10 % in ${fixed(shareOver10(6, summer), 0)} % of the summer months and ${fixed(shareOver10(6, otherMonths), 0)} % of the others; with equation 5, in ${fixed(shareOver10(5, summer), 0)} % and ${fixed(shareOver10(5, otherMonths), 0)} %.`,
  },
  {
    holds: summerError(10) < summerError(6) && summerError(9) < summerError(5),
    because: `Summer's own formulas take its mean error from ${fixed(summerError(6))} % to ${fixed(summerError(10))} % by the power law, and from ${fixed(summerError(5))} % to ${fixed(summerError(9))} % by the log law.`,
  },
  {
    because: `The seasonal fits have R² of ${fixed(leastRSquared, 2)} to ${fixed(greatestRSquared, 2)}, where the text has 0.92 to 0.95.`,
  },
]);

// %% [markdown]
// Tables 3 and 4 give each parameter's error, observed minus calculated, with equations 7 to 10 for the months and 3 and 4
// for the year. His percentages are ratios of rounded cells, so we take it that he rounded both values to 0.01 before
// subtracting. Neither the errors nor the annual parameters took part in the recovery.

// %%
const parameterError = (eq: number, item: Case, ab = coefficients[eq]) =>
  round(item[parameterOf(eq)], 2) - round(curve(eq, item.v, ab), 2);

// %% tags=["check"]
const unroundedError = (parameter: Parameter, item: Case) =>
  item[parameter] - curve(seasonalEq(parameter, item.month), item.v);
for (const [table, quantity] of parameterTables) {
  const error = (item: Case) => {
    const eq = seasonalEq(quantity, item.month);
    return overRounding(eq, (ab) => round(parameterError(eq, item, ab), 2));
  };
  compareBlocks(table, () => 2, [
    [quantity, annual, (item) => exactly(item[quantity])],
    ["error", cases, error],
  ]);
  const agreeing = (value: (item: Case) => number) =>
    cases.filter((item) => round(value(item), 2) === printedCell(table, "error", item)).length;
  show(
    `Of the ${cases.length} errors among them, ${agreeing((item) => error(item).value)} agree if we round before subtracting, ` +
      `and ${agreeing((item) => unroundedError(quantity, item))} if after.`,
  );
}

// %% [markdown]
// The percentage rows need no recovered speed, and test only a division: each is one printed cell over another. Where $z_0$ is
// printed as 0.00 the paper writes 0 %, and we follow it.

// %% tags=["check"]
for (const [table, quantity] of parameterTables) {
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
// The text says how near the formulas come to the parameters. Where it says "in most cases", we ask that two cases in three
// meet the claim, to the printed digit.

// %%
const parameterPercents = (eq: number) =>
  dataOf(eq).map((item) => 100 * (1 - curve(eq, item.v) / item[parameterOf(eq)]));

// %% tags=["check"]
/** Whether a percentage keeps within a limit of the text. */
const meets = (quantity: string, value: number) => round(value) <= paper.quoted("text", quantity);
const mostlyMeets = (quantity: string, errors: number[]) =>
  wording.mostly(errors.map((error) => meets(quantity, Math.abs(error))));
const sizes = (errors: number[]) =>
  `a median of ${fixed(typical(errors))} % and a maximum of ${fixed(largest(errors))} %, with ${errors.filter((error) => round(Math.abs(error)) <= 3).length} of ${errors.length} within 3 %`;
paper.judge("parameters", [
  ...[4, 3].map((eq) => {
    const [errors, name] = [parameterPercents(eq), parameterOf(eq)];
    const printed = annual.map((item) => printedCell(eq, "percent", item));
    return {
      holds:
        mostlyMeets(`median annual error of ${name} (%)`, errors) &&
        meets(`largest annual error of ${name} (%)`, largest(errors)),
      because: `The errors of ${name.replace("0", "₀")} have ${sizes(errors)}. His own table ${eq} prints up to ${largest(printed)} %.`,
    };
  }),
  {
    because: `He may have meant the speed at 100 m, whose errors by equation 4 have ${sizes(errorsOf(4, annual))}.`,
  },
]);

// %% [markdown]
// ## 8. Errors at 100 m with the seasonal formulas: table 5
//
// This is the paper's main result. A parameter can be far out and do little harm, because $z_0$ enters only through its logarithm.

// %%
const seasonalErrors = (parameter: Parameter, items: Case[]) =>
  items.map((item) => percentMiss(seasonalEq(parameter, item.month), item));
const power = { months: seasonalErrors("m", monthly), years: seasonalErrors("m", annual) };
const log = { months: seasonalErrors("z0", monthly), years: seasonalErrors("z0", annual) };

// %% tags=["check"]
const laws = [
  ["log", "z0"],
  ["power", "m"],
] as const;
compareBlocks(
  5,
  (label) => (label.endsWith("error") ? 1 : 0),
  laws.flatMap(([law, parameter]) =>
    Object.entries({ error: miss, percent: percentMiss }).map(([unit, error]): Block => {
      const eqOf = (item: Case) => seasonalEq(parameter, item.month);
      return [
        `${law}-${unit}`,
        monthly,
        (item) => overRounding(eqOf(item), (ab) => error(eqOf(item), item, ab)),
      ];
    }),
  ),
);
show(
  Object.entries({ power, log }).flatMap(([law, periods]) =>
    Object.entries(periods).map(([period, errors]) => ({
      law,
      period,
      mean: meanSize(errors),
      median: typical(errors),
      largest: largest(errors),
    })),
  ),
  { caption: "Absolute errors at 100 m (%)", decimals: 1 },
);

// %% [markdown]
// Here are all the figures of accuracy in his text. For the errors at 100 m we take the power law, which he prefers. He claims
// them above all for the annual means.

// %% tags=["check"]
const spread = (name: string, errors: number[]) =>
  errors.length > 0 ? { [`median ${name}`]: typical(errors), [`largest ${name}`]: largest(errors) } : {};
paper.compareQuoted(
  "text",
  {
    ...spread("annual error at 100 m (%)", power.years),
    ...spread("error at 100 m (%)", power.months),
    ...spread("annual error of z0 (%)", parameterPercents(3)),
    ...spread("annual error of m (%)", parameterPercents(4)),
    ...spread("monthly error of z0 (%)", parameterPercents(5)),
    ...spread("monthly error of m (%)", parameterPercents(6)),
    "largest seasonal error of m": largest(monthly.map((item) => unroundedError("m", item))),
    "largest seasonal error of m (%)": largest(
      monthly.map((item) => (100 * unroundedError("m", item)) / item.m),
    ),
    "largest gap between eq 4 and eq 6": largest(monthly.map(({ v }) => curve(4, v) - curve(6, v))),
    "annual R² of z0": refit(3).rSquaredFittedScale,
    "least seasonal R²": leastRSquared,
    "greatest seasonal R²": greatestRSquared,
  },
  tolerance.printedDigits,
);
const printedPercents = monthly.map((item) => printedCell(5, "power-percent", item));
const onAccuracy = [
  ...Object.entries(power)
    .reverse()
    .flatMap(([period, errors]) => [
      {
        holds: mostlyMeets("median error at 100 m (%)", errors),
        because: `For the ${period}, the power law's errors have ${sizes(errors)}. "Mostly" asks for two in three.`,
      },
      {
        holds: meets("largest error at 100 m (%)", largest(errors)),
        because: `The worst of the ${period} is missed by ${fixed(largest(errors))} %.`,
      },
    ]),
  {
    because: `His own table 5 has a median of ${typical(printedPercents)} %, but passes 6 % in ${printedPercents.filter((error) => Math.abs(error) > 6).length} of ${monthly.length} months.`,
  },
];
paper.judge("accuracy", onAccuracy);

const apart = monthly.map(({ v }) => Math.abs(curve(4, v) - curve(6, v)));
const isAsNear = (gap: number) => round(gap, 2) <= paper.quoted("text", "largest gap between eq 4 and eq 6");
const acceptable = (eq: number) => errorsOf(eq, monthly).map((error) => Math.abs(error) < 10);
paper.judge("universal", [
  {
    holds: apart.every(isAsNear),
    because: `Equations 4 and 6 are within a rounded 0.01 in ${apart.filter(isAsNear).length} of ${monthly.length} months, and differ by up to ${fixed(largest(apart), 3)}.`,
  },
  {
    holds: wording.mostly(acceptable(4)),
    because: `Equation 4 gives the wind at 100 m within the 10 % that he accepts in ${acceptable(4).filter(Boolean).length} of ${monthly.length} months, and the months' own equation 6 in ${acceptable(6).filter(Boolean).length}.`,
  },
]);

// %% [markdown]
// ## 9. Beyond the paper: a station that the formulas have not seen
//
// The paper tests its formulas on the data that they were fitted to, but they are meant for new sites. So let each method learn
// from some `known` months, and predict another. Three simple rivals show what the formulas are worth.

// %%
type Method = (known: Case[], target: Case) => number;
const inSeason = (known: Case[], month: string) =>
  known.filter((item) => isSummer(item.month) === isSummer(month));
const methods: Record<string, Method> = {
  "Power law, by season": (known, { v, month }) => powerLaw(v, fitTo(inSeason(known, month), "m").predict(v)),
  "Power law, all months": (known, { v }) => powerLaw(v, fitTo(known, "m").predict(v)),
  "Log law, by season": (known, { v, month }) => logLaw(v, fitTo(inSeason(known, month), "z0").predict(v)),
  "Log law, all months": (known, { v }) => logLaw(v, fitTo(known, "z0").predict(v)),
  "A straight line of V on v": (known, { v }) => fitLine(column(known, "v"), column(known, "V")).predict(v),
  "The mean V, ignoring v": (known) => mean(column(known, "V")),
  "The textbook exponent 1/7": (_, { v }) => powerLaw(v, 1 / 7),
};

// %% [markdown]
// Leave one station out, refit on the other seven, predict its twelve months, and repeat for each station. Whole stations must
// go, because the months of one station are much alike.

// %%
const without = (station: string) => monthly.filter((item) => item.station !== station);
const trials = Object.entries(methods).map(([method, predict]) => {
  const error = (known: Case[], item: Case) => 100 * (1 - predict(known, item) / item.V);
  const seen = monthly.map((item) => error(monthly, item));
  return { method, seen, unseen: monthly.map((item) => error(without(item.station), item)) };
});

// %% tags=["figure"]
show(
  trials.map(({ method, seen, unseen }) => ({
    method,
    "mean, station included": meanSize(seen),
    "mean, station left out": meanSize(unseen),
    "largest, station left out": largest(unseen),
  })),
  { caption: "Absolute errors of the months at 100 m (%)", decimals: 1 },
);
const [byPower, byPowerAllYear, byLog, , byLine, , byTextbook] = trials;
const unseenError = ({ unseen }: { unseen: number[] }) => `${fixed(meanSize(unseen))} %`;
const unseenText =
  `At a station left out of the fit, the seasonal power law has a mean error of ${unseenError(byPower)}, ` +
  `the seasonal log law ${unseenError(byLog)} and the textbook exponent ${unseenError(byTextbook)}.`;
show(
  chart({
    title: "Error at 100 m for a station left out of the fit",
    alt: `Bars for eight stations. ${unseenText}`,
    x: "Station",
    y: "Mean absolute error (%)",
    series: [byPower, byLog, byTextbook].map(({ method, unseen }) => ({
      name: method,
      kind: "bars" as const,
      x: stations,
      y: stations.map((station) => meanSize(unseen.filter((_, index) => monthly[index].station === station))),
    })),
  }),
);
show(
  `Without the seasons the power law has ${unseenError(byPowerAllYear)}, and a plain straight line ${unseenError(byLine)}. ` +
    "The log law's hardest test is Ufa, the calmest station, where the curve has to reach beyond its data.",
);

// %% tags=["check"]
const [powerElsewhere, logElsewhere] = (["m", "z0"] as const).map((parameter) =>
  meanSize(seasonalErrors(parameter, without("Ufa"))),
);
const onPowerLaw = [
  // He makes the claim for annual means, and does not say by which average.
  ...(["years", "months"] as const).flatMap((period) =>
    Object.entries({ mean: meanSize, median: typical }).map(([name, average]) => ({
      [period === "years" ? "holds" : "suggests"]: average(power[period]) < average(log[period]),
      because: `For the ${period}, the ${name} error at 100 m is ${fixed(average(power[period]))} % by the power law and ${fixed(average(log[period]))} % by the log law.`,
    })),
  ),
  {
    because: `His closing sentence on the two laws speaks of annual means, so only the years decide. The worst year is missed by ${fixed(largest(power.years))} % by the power law and ${fixed(largest(log.years))} % by the log law.`,
  },
  {
    suggests: powerElsewhere < logElsewhere,
    because: `Without Ufa, the calmest station, the months have ${fixed(powerElsewhere)} % by the power law and ${fixed(logElsewhere)} % by the log law.`,
  },
  { suggests: meanSize(byPower.unseen) < meanSize(byLog.unseen), because: unseenText },
];
paper.judge("power-law", onPowerLaw);

// %% [markdown]
// The curves are no laws of nature, so keep them within the speeds that they were fitted on: 2.6 to 8.0 m/s for the months.
// Towards 2.2 m/s equation 3 takes $z_0$ up to the anemometer itself, and the log law blows up. tuul's `extrapolateMeanSpeed`
// does his method for any such curve, and warns of both dangers:

// %%
const roughness = { predict: (v: number) => curve(3, v), range: refit(3).range };
const tried = [5, 3, 2.3].map((v) => {
  const { speed, warnings } = extrapolateMeanSpeed(v, { from: 10, to: 100, roughness });
  return {
    "at 10 m": v,
    "power law": speedAt100(4, v),
    "log law": speed,
    warnings: warnings.join(" ") || "none",
  };
});
show(tried, { caption: "Annual mean speed at 100 m (m/s) by equations 4 and 3", decimals: 1 });

// %% [markdown]
// ## 10. Another record
//
// In March to May 2004 Rykhlov measured the wind eight times a day at 14 m and 59 m in the Saratov region. He reports that
// it bore his formulas out, but gives no numbers. This step treats your files as he treated his stations. Without a file it takes
// a simulated mast like his, whose exponent we set to 0.2 ourselves: that can confirm nothing about the paper.

// %%
const spring = { label: "mast", start: "2004-03-01", days: 92, stepMinutes: 180, meanSpeed: 5 };
const simulatedMast = () => simulateWind({ ...spring, height: 14, otherHeights: [59], shearExponent: 0.2 });
const given: WindRecord[] = records.length > 0 ? records : [simulatedMast()];

// %% [markdown]
// Of each record we take the two heights nearest to 10 m and 100 m, and the mean of each calendar month over the rows that have
// both. Calms stay in. A month needs half a month of data, and the year all twelve months. Summer is June to August, as in Russia.

// %% tags=["setup"]
/** The levels nearest to 10 m and to 100 m, or the only one. */
function levelsOf(record: WindRecord): WindLevel[] {
  const known = [record, ...record.levels].filter(({ height, speed }) => height && speed.some((v) => v > 0));
  const away = ({ height }: WindLevel, z: number) => Math.abs(Math.log(height / z));
  const nearest = (levels: WindLevel[], z: number) => [...levels].sort((a, b) => away(a, z) - away(b, z))[0];
  const first = nearest(known, 10) ?? record;
  const others = known.filter(({ height }) => height !== first.height);
  return others.length > 0 ? [first, nearest(others, 100)] : [first];
}

/** Each level's mean for the months and the year. A record without dates gives one mean, taken as the year's. */
function meansOf(record: WindRecord, levels: WindLevel[]) {
  const { frequencies } = record as WindFile;
  if (frequencies) return [{ month: "year", means: [frequencies.meanSpeed] }];
  const isWhole = (row: number) => levels.every(({ speed }) => speed[row] >= 0);
  const columns = levels.map(({ speed }) => speed.map((value, row) => (isWhole(row) ? value : NaN)));
  if (!record.time) return [{ month: "year", means: columns.map((values) => mean(dropMissing(values))) }];
  const statistics = columns.map((values) => monthlyStatistics(record, { values }));
  const months = shortMonthNames
    .map((month, index) => ({ month, means: statistics.map(({ months }) => months[index].mean) }))
    .filter((_, index) => statistics[0].months[index].monthsOfData >= 0.5);
  const year = { month: "year", means: statistics.map(({ meanOfMonthlyMeans }) => meanOfMonthlyMeans) };
  return months.length === 12 ? [...months, year] : months;
}

/** A file is set beside one of his stations if that is a word of its name. */
function cityOf(label: string) {
  const words = label
    .toLowerCase()
    .replace("samara", "kuibyshev")
    .split(/[^a-z]+/);
  return stations.find((station) => words.includes(station.toLowerCase()));
}

const sites = given.flatMap((record) => {
  const site = paper.attempt("text-campaign", () => {
    const levels = levelsOf(record);
    const periods = meansOf(record, levels).filter(({ means }) => means.every((speed) => speed > 0));
    if (periods.length === 0)
      throw new InputError(
        `His formulas are for monthly means, and ${record.label} has no half month of wind.`,
      );
    const heights = levels.map(({ height }) => height ?? 10);
    const isNear = heights.every((height, place) => Math.abs(Math.log2(height / [10, 100][place])) <= 1);
    const remarks = [
      levels[0].height === null &&
        "The height is not stated, so 10 m is assumed. Give `height` if that is wrong.",
      !record.time && "Without dates, its mean is taken as a year's.",
      !isNear && heights.length > 1 && "The heights are far from his, so v or V is much extrapolated.",
    ];
    return { record, heights, periods, remarks: remarks.filter(Boolean).join(" ") || "none" };
  });
  return site ? [site] : [];
});
const [masts, singles] = [2, 1].map((count) => sites.filter(({ heights }) => heights.length === count));
const sourceOf = (some: typeof sites) => ({
  label: some.map(({ record }) => record.label).join(", "),
  simulated: some.some(({ record }) => record.simulated),
});
if (sites.length > 0) {
  const taken = sites.map(({ record, heights, periods, remarks }) => ({
    record: record.label,
    "heights (m)": heights.join(" and "),
    months: periods.filter(({ month }) => month !== "year").length,
    "his station": cityOf(record.label) ?? "none",
    remarks,
  }));
  paper.standIn("text-campaign", taken, sourceOf(sites), { caption: "What was taken from each record" });
}

// %% [markdown]
// **Two heights** give $v$ and $V$, by the power law through both if they are not 10 m and 100 m. From there on, all is as in the paper.

// %%
const measured = masts.flatMap(({ record, heights, periods }) =>
  periods.map(({ month, means }) => {
    const [v, V] = [10, 100].map(fitShear(heights, means).powerLawAt);
    const { exponent: m, roughness: z0 } = fitShear([10, 100], [v, V]);
    return { station: record.label, month, v, V, m, z0 };
  }),
);

// %% tags=["figure"]
/** The log law has no answer once z0 reaches the anemometer. */
const hasLogLaw = ({ v, month }: { v: number; month: string }) => curve(seasonalEq("z0", month), v) < 10;
const errorAt100 = (parameter: Parameter, item: Case) =>
  parameter === "m" || hasLogLaw(item) ? percentMiss(seasonalEq(parameter, item.month), item) : NaN;
const inRange = ({ v, month }: { v: number; month: string }) => {
  const [least, greatest] = rangeOf(seasonalEq("m", month));
  return round(v, 1) >= round(least, 1) && round(v, 1) <= round(greatest, 1) ? "yes" : "no";
};
const named = (station: string) => (given.length > 1 ? { record: station } : {});
if (measured.length > 0) {
  const rows = measured.map((item) => ({
    ...named(item.station),
    month: item.month,
    v: item.v,
    V: item.V,
    m: item.m,
    "his m": curve(seasonalEq("m", item.month), item.v),
    z0: item.z0,
    "his z0": curve(seasonalEq("z0", item.month), item.v),
    "power law's error (%)": round(errorAt100("m", item), 1),
    "log law's error (%)": round(errorAt100("z0", item), 1),
    "v in his range": inRange(item),
  }));
  paper.standIn("text-campaign", rows, sourceOf(masts), {
    caption: "Speeds (m/s) and parameters, with what his formulas give and their errors at 100 m",
    decimals: { v: 2, V: 2, m: 3, "his m": 3, z0: 3, "his z0": 3 },
  });
  const shown = measured.filter(({ month }) => month !== "year" || dataOf(6, measured).length === 0);
  const [least, greatest] = [Math.min, Math.max].map((end) => fixed(end(...column(shown, "m")), 2));
  const figure = chart({
    title: "The exponent of another record, beside Rykhlov's",
    alt: `The record's exponents run from ${least} to ${greatest}. His fall from 0.38 at 2.6 m/s to 0.10 at 8 m/s.`,
    x: "Mean speed at 10 m (m/s)",
    y: LABELS.m,
    series: [
      pointsOf("His 96 months", monthly, "m", "#aaaaaa"),
      lineOf(6, 6),
      pointsOf("This record", shown, "m", 1),
    ],
  });
  paper.standIn("text-campaign", figure, sourceOf(masts));
}

// %% [markdown]
// A measured record is then set beside the print: his limits of error, his equations refitted and, for a file named after one of
// his stations, that station's rows of tables 3 to 5. A single year's months scatter more than his means of eleven years.
// He offers the formulas for his own region only, so a miss elsewhere shows their reach, and does not refute him.

// %% tags=["check"]
const isTested = records.length > 0 && masts.length > 0;
const [ownMonths, ownYears] = [dataOf(6, measured), dataOf(4, measured)];
if (records.length > 0) {
  const replicateText = () => {
    const values = {
      ...spread("annual error at 100 m (%)", seasonalErrors("m", ownYears)),
      ...spread("error at 100 m (%)", seasonalErrors("m", ownMonths)),
      ...(ownMonths.length > 0 && {
        "largest seasonal error of m": largest(ownMonths.map((item) => unroundedError("m", item))),
      }),
    };
    paper.replicate("text", values, tolerance.printedDigits, sourceOf(masts));
  };
  paper.attempt("text", replicateText, { "monthly means at two known heights": isTested });
}

// %% tags=["check"]
/** The standard error of his b, from leaving out each of his stations in turn. */
function errorOfB(eq: number) {
  const slopes = stations.map((station) => refit(eq, without(station)).b);
  return (standardDeviation(slopes) * (stations.length - 1)) / Math.sqrt(stations.length);
}
function refitOnRecord() {
  // An exponential cannot pass through a month in which the wind does not grow with height.
  const usable = measured.filter(({ z0 }) => z0 > 0);
  const equations = sequence(3, 10).filter((eq) => dataOf(eq, usable).length >= (eq <= 4 ? 3 : 6));
  if (equations.length === 0)
    throw new InputError("It needs six months in which the wind grows with height.");
  const rows = equations.map((eq) => {
    const fit = refit(eq, usable);
    return {
      equation: `${eq} (${parameterOf(eq)})`,
      points: `${fit.n} of ${dataOf(eq, measured).length}`,
      "printed a": String(coefficients[eq].a),
      "the record's a": fit.a.toPrecision(3),
      "printed b": coefficients[eq].b,
      "the record's b": -fit.b,
      "R² of ln y": fit.rSquaredFittedScale,
    };
  });
  const caption = "His equations refitted, on the points where the wind grows with height";
  paper.standIn("text-campaign", rows, sourceOf(masts), { caption, decimals: 2 });
  return usable;
}
const usable = isTested && paper.attempt(["eq-5", "eq-6"], refitOnRecord);
if (usable) {
  const replicateSlopes = () => {
    for (const eq of [5, 6]) {
      const rule = tolerance.absolute(2 * errorOfB(eq), "two standard errors of b among his own stations");
      paper.replicate(`eq-${eq}`, { b: -refit(eq, usable).b }, rule, sourceOf(masts));
    }
  };
  const need = "three stations for a verdict on b, since his curves mostly tell one station from another";
  paper.attempt(["eq-5", "eq-6"], replicateSlopes, { [need]: masts.length >= 3 });
}

// %% tags=["check"]
const atHisStations = masts.filter(({ record }) => isTested && cityOf(record.label));
if (atHisStations.length > 0) {
  const source = sourceOf(atHisStations);
  const rowsOf = (quantity: string, items: Case[], value: (item: Case) => number) =>
    byStation(items, { quantity }, value)
      .map((row) => ({ ...row, station: cityOf(row.station) }))
      .filter(({ station }) => station);
  const why = "the random error that he allows an observed mean";
  const speedRows = rowsOf("V", ownMonths, ({ V }) => V);
  paper.replicate("table-5-speeds", speedRows, tolerance.relative(0.1, why), source, { table: "table-5" });
  const exponentRows = rowsOf("m", measured, ({ m }) => m);
  const sameInM = tolerance.absolute(0.04, `what 10 % in V makes of m: ${why}`);
  paper.replicate("table-4", exponentRows, sameInM, source, { part: "the observed m" });
  // z0 follows from m, so it gets no verdict of its own.
  const roughnessRows = rowsOf("this record", measured, ({ z0 }) => z0).flatMap((row) => [
    {
      ...tables[3].find(({ station, quantity }) => station === row.station && quantity === "z0"),
      quantity: "printed",
    },
    row,
  ]);
  paper.standIn("table-3", roughnessRows, source, { caption: "Table 3: the observed z0 (m)", decimals: 2 });
  const errorRows = laws.flatMap(([law, parameter]) =>
    rowsOf(`${law}-percent`, ownMonths, (item) => errorAt100(parameter, item)),
  );
  paper.replicate("table-5", errorRows, tolerance.absolute(10, `percentage points: ${why}`), source);
}

// %% [markdown]
// **One height** cannot test the formulas, but gets their prediction. If it is not 10 m, we look for the $v$ that his power law
// would carry to the measured mean.

// %%
function speedAt10(speed: number, height: number, month: string) {
  const improved = (v: number) => powerLaw(speed, curve(seasonalEq("m", month), v), 10, height);
  return sequence(1, 100).reduce(improved, speed); // each round comes nearer
}

// %% tags=["figure"]
const predicted = singles.flatMap(({ record, heights, periods }) =>
  periods.map(({ month, means }) => {
    const v = speedAt10(means[0], heights[0], month);
    return {
      ...named(record.label),
      month,
      "measured mean": means[0],
      v,
      "his m": curve(seasonalEq("m", month), v),
      "V by the power law": speedAt100(seasonalEq("m", month), v),
      "V by the log law": hasLogLaw({ v, month }) ? speedAt100(seasonalEq("z0", month), v) : NaN,
      "v in his range": inRange({ v, month }),
    };
  }),
);
if (predicted.length > 0) {
  const caption = "What his formulas predict at 100 m (m/s). They were fitted in south-east European Russia";
  paper.standIn("text-campaign", predicted, sourceOf(singles), { caption, decimals: 2 });
}
const outside = [...measured.map(inRange), ...predicted.map((row) => row["v in his range"])];
if (outside.includes("no")) {
  show(
    `**Rows whose $v$ is outside his range: ${outside.filter((answer) => answer === "no").length} of ${outside.length}.** ` +
      "There his curves are a guess. Below the range the log law soon gives far too much, and then no answer, shown as a dash.",
  );
}

// %% [markdown]
// ## Getting real wind
//
// The nearest public record with both heights is the ERA5 reanalysis. These commands fetch his years at three of his cities,
// and run step 10 on them:
//
// ```sh
// npx tuul download era5 --at 48.7,44.5 --from 1970-01-01 --to 1980-12-31 --out volgograd.csv
// npx tuul download era5 --at 55.8,49.1 --from 1970-01-01 --to 1980-12-31 --out kazan.csv
// npx tuul download era5 --at 54.7,56.0 --from 1970-01-01 --to 1980-12-31 --out ufa.csv
// npx tuul reproduce rykhlov-2011 --record volgograd.csv kazan.csv ufa.csv
// ```
//
// The others are `kuibyshev.csv` (today's Samara) at 53.2,50.1, `orenburg.csv` at 51.8,55.1, `penza.csv` at 53.2,45.0,
// `saratov.csv` at 51.5,46.0 and `uralsk.csv` at 51.2,51.4. These are the cities' rough positions; the paper does not place its stations.
//
// ERA5 is a weather model's hourly wind on a grid of 0.25°, and his speeds were observed. A grid cell knows nothing of one
// station's shelter, so a difference may be the model's as well as his. The data come from Open-Meteo.com, which asks for credit
// and is free for non-commercial use. NOAA has observations from all eight cities, perhaps not from his very sites, but at one
// height only.
//
// ## What differs, and why

// %% tags=["check"]
paper.showDifferences();

// %% [markdown]
// ## Verdict

// %% tags=["check"]
show(
  `**How well it works.** The wind at 10 m gives the wind at 100 m with a mean error of ${fixed(meanSize(power.years))} % for a year ` +
    `and ${fixed(meanSize(power.months))} % for a month, by the power law. At a station left out of the fit, a month's is ${unseenError(byPower)}.`,
);

// %% [markdown]
// **What does not stand.** Table 2 was made with coefficients other than the printed ones, equation 5 does not follow from
// the unrounded data, and table 1 ranks unlike measures. For the parameters, and for the worst months, the text claims more
// accuracy than the paper's own tables show. The power law beats the log law by the mean error, but not by the median.
//
// Every test of his method rests on speeds that we inferred, so it is counted as reconstructed, apart from what is recomputed from the print.

// %% tags=["check"]
paper.showVerdict();

// %% [markdown]
// ## Things to try
//
// The first three change the inputs or the method, so expect the comparisons with the print to object.
//
// - In step 2, take the other candidate in every tie: swap `distance(one, item)` and `distance(other, item)`. How far does the
//   factor of equation 7 move, and how far its curve?
// - In `fitTo`, pass `residuals: "absolute"` beside `family`. The calmest months then decide the curve for $z_0$. What becomes of
//   equation 5?
// - Count May as summer in `isSummer`. Does the error at an unseen station fall?
// - Power goes with the cube of the speed. In step 9, write `(predict(known, item) / item.V) ** 3` in the error. How large is
//   it then?

// %% tags=["setup"]
paper.showVersions();
