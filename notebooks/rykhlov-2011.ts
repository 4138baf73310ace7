// %% [markdown]
// # Can the wind at 10 m tell the wind at 100 m?
//
// **Rykhlov (about 2011), recomputed**
//
// Weather stations measure the wind at 10 m, and turbines work at 100 m. Two simple laws bridge the gap, but each has a
// parameter that nobody knows in advance. At eight stations of the Volga and Ural plains, Rykhlov found that the windier
// the month, the less the wind gains with height. So the mean wind at 10 m can itself supply the parameter.

// %% tags=["setup"]
import {
  InputError,
  chart,
  correlation,
  dropMissing,
  examplePath,
  extrapolateMeanSpeed,
  fitCurve,
  fitLine,
  fitNonlinear,
  fitShear,
  logLawSpeed,
  mean,
  median,
  monthlyStatistics,
  powerLawSpeed,
  readWind,
  round,
  seededRandom,
  sequence,
  shortMonthNames,
  simulateWind,
  sum,
} from "tuul";
import type { CurveFamily, WindFile, WindLevel, WindRecord } from "tuul";
import { DataFrame, interact, openPaper, show, tolerance, withinRounding, wording } from "tuul/notebook";

const paper = openPaper("rykhlov-2011", { edition: 3 });
paper.showClaims();

// %% [markdown]
// > Rykhlov, A. B. (about 2011). *Estimating the parameters of the laws of mean wind speed with height in the surface layer
// > of south-east European Russia, for wind energy*. Saratov State University. In Russian.
//
// In the code, `paper` holds the printed tables and checks our numbers against them, and `show` displays a result.
//
// His data are monthly means for 1970–1980, from a Soviet handbook of upper-air observations. Our copy is a scanned text
// without the figures, so we cannot tell a misprint from a scanning fault. The paper never prints its speeds at 10 m. We
// recover all 96 and rebuild it on them. Part 7 runs his formulas on other wind, which can be yours.
//
// ## 1. Two laws of height
//
// Both carry a mean speed $v_h$ at height $h$ to a height $z$. The **power law** has an exponent $m$, and the **log law** a
// roughness length $z_0$, the height at which its wind dies away:
//
// $$v_z = v_h \left(\frac{z}{h}\right)^m \quad (1) \qquad\qquad v_z = v_h\,\frac{\ln z - \ln z_0}{\ln h - \ln z_0} \quad (2)$$
//
// A speed $v$ at 10 m and a speed $V$ at 100 m fix both: $m = \log_{10}(V/v)$ and $z_0 = 10^{(V - 2v)/(V - v)}$. Try 5 and 7.5 m/s.

// %%
const powerLaw = (v: number, m: number, z = 100, h = 10) => v * (z / h) ** m;
const logLaw = (v: number, z0: number, z = 100, h = 10) => (v * Math.log(z / z0)) / Math.log(h / z0);
const parameters = (v: number, V: number) => ({ m: Math.log10(V / v), z0: 10 ** ((V - 2 * v) / (V - v)) });

const example = parameters(5, 7.5);
const { exponent, roughness } = fitShear([10, 100], [5, 7.5]);
show({ ...example, "m by the library": exponent, "z0 by the library": roughness }, { decimals: 3 });

// %% tags=["check"]
{
  const ours = [(z) => powerLaw(5, example.m, z), (z) => logLaw(5, example.z0, z)];
  const theirs = [
    (to) => powerLawSpeed(5, { from: 10, to, exponent }),
    (to) => logLawSpeed(5, { from: 10, to, roughness }),
  ];
  for (const law of [0, 1]) {
    const at = (z) => ({ row: `${z} m`, column: "speed", printed: ours[law](z), computed: theirs[law](z) });
    paper.compareFormula(`eq-${law + 1}`, [30, 160].map(at), tolerance.relative(1e-12, "floating point"));
  }
}

// %% [markdown]
// ## 2. Recovering the speeds at 10 m
//
// For every station and month the paper prints $z_0$ (table 3), $m$ (table 4) and $V$ (table 5). Here is $V$.

// %%
const table5 = paper.table("table-5");
const isSpeed = table5.column("quantity").values.map((quantity) => quantity === "V");
const aloft = table5.query(isSpeed).drop({ columns: ["quantity"] });
const stations = aloft.column("station").values as string[];
show(aloft, { caption: "Printed mean speeds V at 100 m (m/s)", decimals: 1 });

// %% tags=["check"]
paper.explain("table-5-speeds", "These are observations, which the paper takes from a climate handbook.");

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
const printed = (table: number, quantity: string, { station, month }): number =>
  paper.row(`table-${table}`, { station, [table === 2 ? "formula" : "quantity"]: quantity })[month];
const places = stations.flatMap((station) => shortMonthNames.map((month) => ({ station, month })));
const searched = places.map((place) => {
  const [V, m, z0] = [printed(5, "V", place), printed(4, "m", place), printed(3, "z0", place)];
  const fits = (v: number) => round(parameters(v, V).m, 2) === m && round(parameters(v, V).z0, 2) === z0;
  return { ...place, V, candidates: sequence(1, V - 0.1, 0.1).filter(fits) };
});
const having = (count: number) => searched.filter(({ candidates }) => candidates.length === count).length;
show([0, 1, 2, 3].map((count) => ({ "speeds that fit": count, "station-months": having(count) })));

// %% [markdown]
// Every one has a solution, and 87 have exactly one. To settle the nine ties we need the paper's own formulas. Each gives a
// parameter as $a\,e^{-bv}$, and there is a pair for each of four sets of data.

// %%
const equations = sequence(3, 10).map((eq) => ({
  eq,
  gives: eq % 2 ? "z0" : "m",
  from: ["years", "all months", "September to May", "June to August"][Math.floor((eq - 3) / 2)],
  a: paper.quoted(`eq-${eq}`, "a"),
  b: paper.quoted(`eq-${eq}`, "b"),
}));
show(equations, { decimals: { a: 3, b: 2 } });

// %% [markdown]
// This is his whole method. The season picks an equation, the equation turns $v$ into a parameter, and its law gives a speed
// at 100 m, which misses $V$ by a little. In Kazan in January, $V$ was 7.4 m/s.

// %%
const equation = (eq: number) => equations[eq - 3];
const isSummer = (month: string) => ["Jun", "Jul", "Aug"].includes(month);
const seasonal = (gives: string, { month }) =>
  equation((month === "year" ? 3 : isSummer(month) ? 9 : 7) + (gives === "m" ? 1 : 0));
const curve = ({ a, b }, v: number) => a * Math.exp(-b * v);
const speedAt = (formula, v: number, z = 100) =>
  (formula.gives === "m" ? powerLaw : logLaw)(v, curve(formula, v), z);
const miss = (formula, { v, V }) => V - speedAt(formula, v);
show({ "Power law (m/s)": speedAt(equation(8), 4.7), "Log law (m/s)": speedAt(equation(7), 4.7) });

// %% [markdown]
// Table 5 prints those misses. Of two candidates we take the one whose misses are nearer to the print. That uses up those
// cells of table 5: they are marked **circular** below, and do not count as reproduced.

// %%
const distance = (v: number, place) =>
  Math.hypot(
    miss(seasonal("z0", place), { v, V: place.V }) - printed(5, "log-error", place),
    miss(seasonal("m", place), { v, V: place.V }) - printed(5, "power-error", place),
  );
const ranked = searched.map(({ candidates, ...place }) => {
  const [v, rejected] = [...candidates].sort((one, other) => distance(one, place) - distance(other, place));
  return { ...place, v, "off by": distance(v, place), rejected, "that is off by": distance(rejected, place) };
});
const ties = ranked.filter(({ rejected }) => rejected);
show(ties, { caption: "The nine ties (m/s)", decimals: { "off by": 3, "that is off by": 3 } });

// %% [markdown]
// Volgograd in December is a close call, and in Saratov in March neither candidate fits well. Either could be off by 0.1 m/s.
// We now have all 96 speeds. A year's parameters come from its mean speeds, not from averaging twelve parameters.

// %%
const caseOf = ({ station, month, v, V }) => ({ station, month, v, V, ...parameters(v, V) });
function yearsOf(months) {
  const frame = new DataFrame(months).loc({ columns: ["station", "v", "V"] });
  const means = frame.groupby(["station"]).mean().values as [string, number, number][];
  return means.map(([station, v, V]) => caseOf({ station, month: "year", v, V }));
}
const monthly = ranked.map(caseOf);
const annual = yearsOf(monthly);
const cases = [...monthly, ...annual];
show(annual, { decimals: 2 });

// %% [markdown]
// Already the calm stations have the large parameters. And here is the table that the paper lacks.

// %%
const byStation = (items, value, label = {}) =>
  [...new Set<string>(items.map(({ station }) => station))].map((station) => {
    const own = items.filter((item) => item.station === station);
    return { station, ...label, ...Object.fromEntries(own.map((item) => [item.month, value(item)])) };
  });
const recovered = byStation(cases, ({ v }) => v);
show(recovered, { caption: "Recovered mean speeds v at 10 m (m/s)", decimals: 1 });

// %% tags=["check"]
for (const [table, quantity] of Object.entries({ "table-3": "z0", "table-4": "m" })) {
  const rebuilt = byStation(monthly, (item) => item[quantity], { quantity });
  const options = { table, part: `${quantity} rebuilt from them`, circular: () => true };
  paper.compare("speed-10m", rebuilt, tolerance.printedDigits, options);
}

// %% [markdown]
// These speeds give back every monthly $z_0$ and $m$, but they were chosen to, so that proves nothing. The tests come next.
//
// ## 3. Shear falls as the wind rises
//
// Figures 1 and 2 plot the parameters against the speed at 10 m. We add his curves, each over the data that it was fitted to.

// %%
const column = (items, name: string): number[] => items.map((item) => item[name]);
function dataOf({ eq, gives, from }, items = cases) {
  if (from === "all months") return items.filter(({ month }) => month !== "year");
  return items.filter((item) => seasonal(gives, item).eq === eq);
}
const rangeOf = (formula) => [Math.min, Math.max].map((end) => end(...column(dataOf(formula), "v")));
show(`His monthly means at 10 m run from ${rangeOf(equation(6)).join(" to ")} m/s.`);

// %% tags=["figure"]
function scatter(eqs: number[], title: string, alt: string, { log = false, more = [] } = {}) {
  const series = eqs.map(equation).flatMap((formula, colour) => {
    const [items, [least, most]] = [dataOf(formula), rangeOf(formula)];
    const labels = items.map(({ station, month }) => `${station}, ${month}`);
    const points = { x: column(items, "v"), y: column(items, formula.gives), labels, colour };
    const x = sequence(least, most, 0.05);
    return [
      { name: `His data, ${formula.from}`, kind: "points" as const, ...points },
      { name: `Equation ${formula.eq}`, x, y: x.map((v) => curve(formula, v)), colour },
    ];
  });
  const y = { label: eqs[0] % 2 ? "Roughness length z₀ (m)" : "Exponent m", log };
  return chart({ title, alt, x: "Mean speed at 10 m (m/s)", y, series: [...series, ...more] });
}

// %% tags=["figure"]
{
  const steep = "It falls steeply, from 2 m at 2.6 m/s to almost nothing above 6 m/s.";
  paper.redraw("figure-1", scatter([5, 3], "Figure 1. Roughness length against the wind at 10 m", steep));
  const gentle = "It falls along a gentle curve, from 0.38 at 2.6 m/s to 0.10 at 8 m/s.";
  paper.redraw("figure-2", scatter([6, 4], "Figure 2. The exponent against the wind at 10 m", gentle));
}

// %% [markdown]
// $z_0$ runs from a millimetre to 2 m, and changes severalfold within a year at one station: here it is a fitting parameter,
// rather than a property of the ground. The exponent is gentler, and its textbook value of 1/7 suits only the windier months.
//
// Do our points give his curves? In logarithms, $y = a\,e^{-bv}$ is the straight line $\ln y = \ln a - bv$, which we fit by least
// squares. We use the unrounded parameters, since some $z_0$ are printed as 0.00.

// %%
function fitExponential(items, gives: string) {
  const [v, logs] = [column(items, "v"), column(items, gives).map(Math.log)];
  const centred = v.map((speed) => speed - mean(v));
  const b = -sum(centred.map((d, i) => d * logs[i])) / sum(centred.map((d) => d * d));
  return { a: Math.exp(mean(logs) + b * mean(v)), b };
}
const fitTo = (items, gives: string, family: CurveFamily = "exponential", options = {}) =>
  fitCurve(column(items, "v"), column(items, gives), { family, ...options });
const library = fitTo(annual, "m"); // it writes a·exp(b·v), so its b has the other sign
show({ ...fitExponential(annual, "m"), "a by the library": library.a, "b by the library": -library.b });

// %% [markdown]
// That is equation 4, where he has 0.864 and 0.31. Now all eight. The factor $a$ is the value at $v = 0$, far from any data, so a slight change of slope
// moves it a long way. The fairer test is the widest gap between his curve and ours, within the data.

// %%
const largest = (errors: number[]) => Math.max(...errors.map(Math.abs));
const refit = (formula, items = cases) => fitTo(dataOf(formula, items), formula.gives);
const refits = equations.map((formula) => {
  const [{ eq, a, b }, fit] = [formula, refit(formula)];
  const gap = largest(fit.range.map((v) => 100 * (fit.predict(v) / curve(formula, v) - 1)));
  return { eq, a, "our a": fit.a, b, "our b": -fit.b, "R²": fit.rSquaredFittedScale, "gap (%)": gap };
});
show(refits, { decimals: { a: 3, "our a": 3, b: 2, "our b": 3, "R²": 2, "gap (%)": 1 } });

// %% [markdown]
// Few factors come back to the last digit, but every curve except equation 5 lies close to his. Part 8 looks into the gaps.
//
// ## 4. The wind at 100 m
//
// This is the main result, table 5. From here on we use his **printed** coefficients. An error is observed minus calculated,
// as a percentage of the observed speed.

// %%
const percentMiss = (formula, item) => (100 * miss(formula, item)) / item.V;
const errorsBy = (gives: string, items): number[] =>
  items.map((item) => percentMiss(seasonal(gives, item), item));
const meanSize = (errors: number[]) => mean(errors.map(Math.abs));
const typical = (errors: number[]) => median(errors.map(Math.abs));
const sizes = (of: number[]) => ({ mean: meanSize(of), median: typical(of), largest: largest(of) });
const accuracy = Object.entries({ years: annual, months: monthly }).flatMap(([period, items]) => [
  { period, law: "power", ...sizes(errorsBy("m", items)) },
  { period, law: "log", ...sizes(errorsBy("z0", items)) },
]);
show(accuracy, { caption: "Size of the errors at 100 m (%)", decimals: 1 });

// %% [markdown]
// The method works. The power law gives every year within the 6 % that he claims, though not every month. It beats the log
// law by the mean error, but not by the median: the log law is often nearer, and now and then far out.
//
// He may have calculated with more digits of $b$ than he prints. So in tables 2 to 5 a cell agrees if some $b$ within ±0.005
// gives it. Under each comparison is the stricter count.

// %% tags=["check"]
/** Each block is a kind of printed row: its label, its cases, the equation for a case, and the value. */
function compareBlocks(table: number, blocks) {
  const circular = (row: string, month: string) =>
    table === 5 && ties.some((tie) => row.startsWith(tie.station) && month === tie.month);
  const rows = blocks.flatMap(([label, items, formulaOf, value]) => {
    const ranged = (item) =>
      withinRounding((b) => value({ ...formulaOf(item), b }, item), [[formulaOf(item).b, 0.005]]);
    return byStation(items, ranged, { [table === 2 ? "formula" : "quantity"]: label });
  });
  paper.compare(`table-${table}`, rows, tolerance.inputRounding, { circular });
  const strict = blocks.flatMap(([label, items, formulaOf, value]) => {
    const unit = table === 3 || table === 4 ? 0.01 : label.endsWith("error") ? 0.1 : 1;
    const gap = (item) => Math.abs(value(formulaOf(item), item) - printed(table, label, item)) / unit;
    return items.filter(({ station, month }) => !circular(station, month)).map(gap);
  });
  show(
    `With $b$ exactly as printed, ${strict.filter((gap) => gap < 0.5 + 1e-9).length} of ${strict.length} agree.`,
  );
}

// %% tags=["check"]
compareBlocks(
  5,
  Object.entries({ log: "z0", power: "m" }).flatMap(([law, gives]) => [
    [`${law}-error`, monthly, (item) => seasonal(gives, item), miss],
    [`${law}-percent`, monthly, (item) => seasonal(gives, item), percentMiss],
  ]),
);

// %% [markdown]
// Most of the table comes back. Now choose a site's annual wind and a turbine's hub height, and see what equations 3 and 4 make of them.

// %%
const wind = { label: "Annual mean at 10 m", min: 2.6, max: 8, step: 0.1, value: 4.5, unit: "m/s" };
const hub = { label: "Hub height", min: 30, max: 200, step: 10, value: 100, unit: "m" };
interact({ wind, hub }, ({ wind: v, hub: z }) => {
  const y = sequence(10, z, 2);
  const series = [
    { name: "Power law, equation 4", y, x: y.map((height) => speedAt(equation(4), v, height)) },
    { name: "Log law, equation 3", y, x: y.map((height) => speedAt(equation(3), v, height)) },
    { name: "Textbook exponent 1/7", y, x: y.map((height) => powerLaw(v, 1 / 7, height)) },
  ];
  const [power, log, textbook] = series.map(({ x }) => x[x.length - 1].toFixed(1));
  const title = `At ${z} m: ${power} m/s by the power law, ${log} by the log law`;
  const alt = `${title}, and ${textbook} by the textbook exponent.`;
  const x = { label: "Mean speed (m/s)", range: [0, 15] as [number, number] };
  return chart({ title, alt, x, y: { label: "Height (m)", range: [0, 200] }, series });
});

// %% [markdown]
// The two laws agree, except at calm sites. Towards 2.2 m/s equation 3 takes $z_0$ up to the anemometer itself, and the log law
// blows up, so keep the curves within his data. The library's `extrapolateMeanSpeed` does his method, and warns of this.

// %%
const hisRoughness = { predict: (v: number) => curve(equation(3), v), range: refit(equation(3)).range };
const calm = extrapolateMeanSpeed(2.3, { from: 10, to: 100, roughness: hisRoughness });
show(`From 2.3 m/s, the log law gives ${calm.speed.toFixed(0)} m/s at 100 m.\n\n${calm.warnings.join(" ")}`);

// %% [markdown]
// ## 5. Why summer has its own formulas
//
// He first tried equations 3 to 6 on every month, in table 2. He accepts errors under 10 %, since an observed mean may itself
// be that far out. How often is the error greater?

// %%
const errorsOf = (eq: number, items): number[] => items.map((item) => percentMiss(equation(eq), item));
const over10 = (eq: number, items) =>
  100 * mean(errorsOf(eq, items).map((error) => Number(Math.abs(error) > 10)));
const [summer, otherMonths] = [dataOf(equation(9)), dataOf(equation(7))];
const misses = [5, 6].map((eq) => ({ eq, summer: over10(eq, summer), others: over10(eq, otherMonths) }));
show(misses, { caption: "Months missed by over 10 % at 100 m (% of months)", decimals: 0 });

// %% tags=["check"]
compareBlocks(
  2,
  [3, 5, 4, 6].map((eq) => [`eq-${eq}`, cases, () => equation(eq), percentMiss]),
);

// %% [markdown]
// Much of table 2 does not follow from his equations (see part 8), but its message does: large errors are commoner in summer. The
// formulas then give too much wind aloft, as one expects when heated ground stirs the air. On a logarithmic axis his
// exponentials are straight lines, and summer's lies lower.

// %% tags=["figure"]
{
  const alt = "Both seasons fall along straight lines, with summer below the other months.";
  paper.redraw("figure-3", scatter([7, 9], "Figure 3. Roughness length by season", alt, { log: true }));
}

// %% tags=["verdict"]
const fixed = (value: number, decimals = 1) => round(value, decimals).toFixed(decimals).replace("-", "−");
const seasonalFits = column(refits.slice(4), "R²").sort();
{
  const error = (eq: number) => meanSize(errorsOf(eq, summer));
  const shares = (eq: number) =>
    `${fixed(over10(eq, summer), 0)} % of the summer months and ${fixed(over10(eq, otherMonths), 0)} % of the others`;
  paper.judge("summer", [
    {
      holds: [5, 6].every((eq) => over10(eq, summer) > over10(eq, otherMonths)),
      because: `With equation 6 the error at 100 m passes 10 % in ${shares(6)}; with equation 5, in ${shares(5)}.`,
    },
    {
      holds: error(10) < error(6) && error(9) < error(5),
      because: `Summer's own formulas take its mean error from ${fixed(error(6))} % to ${fixed(error(10))} % by the power law, and from ${fixed(error(5))} % to ${fixed(error(9))} % by the log law.`,
    },
    {
      because: `The seasonal fits have R² of ${fixed(seasonalFits[0], 2)} to ${fixed(seasonalFits[3], 2)}, where the text has 0.92 to 0.95.`,
    },
  ]);
}

// %% [markdown]
// ## 6. A station that the formulas have not seen
//
// The paper tests its formulas on the data that they were fitted to, but they are meant for new sites. So leave one station
// out, refit on the other seven, predict its twelve months, and repeat. Three simple rivals show what the formulas are worth.

// %%
const inSeason = (known, month: string) => known.filter((item) => isSummer(item.month) === isSummer(month));
const methods = {
  "Power law, by season": (known, { v, month }) => powerLaw(v, fitTo(inSeason(known, month), "m").predict(v)),
  "Log law, by season": (known, { v, month }) => logLaw(v, fitTo(inSeason(known, month), "z0").predict(v)),
  "Power law, all months": (known, { v }) => powerLaw(v, fitTo(known, "m").predict(v)),
  "A straight line of V on v": (known, { v }) => fitLine(column(known, "v"), column(known, "V")).predict(v),
  "The mean V, ignoring v": (known) => mean(column(known, "V")),
  "The textbook exponent 1/7": (_, { v }) => powerLaw(v, 1 / 7),
};
const without = (station: string) => monthly.filter((item) => item.station !== station);
const unseen = Object.entries(methods).map(([method, predict]) => {
  const ratios = monthly.map((item) => predict(without(item.station), item) / item.V);
  return { method, ...sizes(ratios.map((ratio) => 100 * (1 - ratio))) };
});
show(unseen, { caption: "Size of a month's error at 100 m, at a station left out (%)", decimals: 1 });

// %% [markdown]
// The power law loses little at a new station, and is far better than the textbook exponent. But without the seasons
// it does no better than a plain straight line. The log law is worst at Ufa, the calmest station, where its curve has to reach beyond the data.

// %% tags=["verdict"]
{
  const both = (average, items) => ["m", "z0"].map((gives): number => average(errorsBy(gives, items)));
  const told = ([power, log]: number[]) =>
    `${fixed(power)} % by the power law and ${fixed(log)} % by the log law`;
  const leads = (kind: string, what: string, pair: number[]) => ({
    [kind]: pair[0] < pair[1],
    because: `${what} is ${told(pair)}.`,
  });
  paper.judge("power-law", [
    leads("holds", "For the years, the mean error at 100 m", both(meanSize, annual)),
    leads("holds", "For the years, the median error", both(typical, annual)),
    leads("suggests", "For the months, the mean error", both(meanSize, monthly)),
    leads("suggests", "For the months, the median error", both(typical, monthly)),
    {
      because: `His closing sentence on the two laws speaks of annual means, so only the years decide. The worst year is missed by ${told(both(largest, annual))}.`,
    },
    leads(
      "suggests",
      "Without Ufa, the calmest station, the months' mean error",
      both(meanSize, without("Ufa")),
    ),
    leads("suggests", "At a station left out of the fit, it", column(unseen, "mean")),
  ]);
}

// %% [markdown]
// ## 7. Other wind
//
// Name a file here, or a list of files with one station in each. One height gets his prediction, and two heights test it.

// %%
const ownFile: string | string[] = ""; // for example "my-mast.csv", or ["kazan.csv", "ufa.csv"]
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }, or { height: 26 }
const optionsOfEach = [ownFile].flat().map(() => ownFileOptions);
const records = await paper.readRecords([ownFile].flat(), optionsOfEach);
paper.judgeRecord(records);

// %% [markdown]
// Of a record we take the heights nearest to 10 m and 100 m, or its only one.

// %%
function levelsOf(record: WindRecord): WindLevel[] {
  const known = [record, ...record.levels].filter(({ height, speed }) => height && speed.some((v) => v > 0));
  const away = ({ height }: WindLevel, z: number) => Math.abs(Math.log(height / z));
  const nearest = (z: number, some: WindLevel[]) => [...some].sort((a, b) => away(a, z) - away(b, z))[0];
  const low = nearest(10, known) ?? record;
  const others = known.filter(({ height }) => height !== low.height);
  return others.length > 0 ? [low, nearest(100, others)] : [low];
}

// %% [markdown]
// Then we take each calendar month's mean, over the rows that have both heights. A month needs half a month of data. A record
// without dates gives one mean, taken as a year's. Summer is June to August, as in Russia.

// %%
function meansOf(record: WindRecord, levels: WindLevel[]) {
  const isWhole = (row: number) => levels.every(({ speed }) => speed[row] >= 0);
  const columns = levels.map(({ speed }) => speed.map((v, row) => (isWhole(row) ? v : NaN)));
  const overall = (values) => (record as WindFile).frequencies?.meanSpeed ?? mean(dropMissing(values));
  if (!record.time) return [{ month: "year", means: columns.map(overall) }];
  const byLevel = columns.map((values) => monthlyStatistics(record, { values }).months);
  const months = shortMonthNames.map((month, i) => ({ month, means: byLevel.map((level) => level[i].mean) }));
  return months.filter(({ means }, i) => byLevel[0][i].monthsOfData >= 0.5 && Math.min(...means) > 0);
}

// %% [markdown]
// Two heights give $v$ and $V$ by the power law through both. For one height, we seek the $v$ that his formula would carry to
// the measured mean. A height that is not stated is taken as 10 m: give `height` in the options if that is wrong.

// %%
function casesOf(record: WindRecord) {
  const levels = levelsOf(record);
  const heights = levels.map(({ height }) => height ?? 10);
  return meansOf(record, levels).map(({ month, means }) => {
    const nearer = (v: number) => powerLaw(means[0], curve(seasonal("m", { month }), v), 10, heights[0]);
    const [v, V] =
      levels.length > 1
        ? [10, 100].map(fitShear(heights, means).powerLawAt)
        : [sequence(1, 100).reduce(nearer, means[0]), NaN];
    return caseOf({ station: record.label, month, v, V });
  });
}

// %% [markdown]
// Without a file we take an Irish station's daily means of 1961–78. That is another place's wind, and says nothing of his.

// %%
const irishStation = "Kilkenny";
const irish = await readWind(examplePath("ireland-daily.csv"), { speed: irishStation });
show({ [`Mean speed at ${irishStation} (m/s)`]: mean(dropMissing(irish.speed)) }, { decimals: 1 });

// %% [markdown]
// Here is his prediction. Outside his range of speeds the curves are a guess, and so is a $v$ from heights far above 10 m.

// %%
const sites = records.length > 0 ? records : [{ ...irish, label: `${irishStation}, Ireland` }];
const [slowest, fastest] = rangeOf(equation(6));
const predicted = sites
  .flatMap(casesOf)
  .map((item) => ({ ...item, V: speedAt(seasonal("m", item), item.v) }));
if (predicted.length === 0) throw new InputError("It needs half a month of wind.");
const outside = predicted.filter(({ v }) => v < slowest || v > fastest).length;
const predictions = byStation(predicted, ({ V }) => V);
show(predictions, { caption: "Mean speed at 100 m by his seasonal power law (m/s)", decimals: 1 });
show(`Means at 10 m that lie outside his range: ${outside} of ${predicted.length}.`);
for (const site of sites) {
  const heights = levelsOf(site).map(({ height }) => height ?? "an assumed 10");
  show(`${site.label}: measured at ${heights.join(" and ")} m. Means used: ${casesOf(site).length}.`);
}

// %% [markdown]
// A test needs two heights. In spring 2004 Rykhlov measured at 14 m and 59 m near Saratov. He reports that this bore his formulas
// out, but gives no numbers. Without a file we simulate such a mast, with an exponent of our own, which confirms nothing.

// %%
const spring = { label: "mast", start: "2004-03-01", days: 92, stepMinutes: 180, meanSpeed: 5 };
const simulated = simulateWind({ ...spring, height: 14, otherHeights: [59], shearExponent: 0.2 });
const masts = (records.length > 0 ? records : [simulated]).filter((record) => levelsOf(record).length > 1);
const measured = masts.flatMap(casesOf);
if (measured.length === 0) throw new InputError("It needs half a month of wind at two known heights.");
const source = { label: column(masts, "label").join(", "), simulated: masts.some((mast) => mast.simulated) };
const mastErrors = byStation(measured, (item) => percentMiss(seasonal("m", item), item));
paper.standIn("text-campaign", mastErrors, source, {
  caption: "The power law's error at 100 m (%)",
  decimals: 1,
});

// %% tags=["figure"]
{
  const [x, y] = [column(measured, "v"), column(measured, "m")];
  const alt = `The record's exponents run from ${fixed(Math.min(...y), 2)} to ${fixed(Math.max(...y), 2)}, and his from 0.10 to 0.38.`;
  const more = [{ name: "This record", kind: "points", x, y, colour: 1 }];
  paper.standIn(
    "text-campaign",
    scatter([6], "Another record's exponents, beside Rykhlov's", alt, { more }),
    source,
  );
}

// %% [markdown]
// He offers the formulas for his own region and for means of many years, so a miss elsewhere shows their reach, and does not refute
// him. Your masts are also set beside his limits of error and, if a file is named after one of his stations, beside its speeds.

// %% tags=["check"]
if (records.length > 0) {
  const months = measured.filter(({ month }) => month !== "year");
  if (months.length === 0) throw new InputError("It needs dates, to give monthly means.");
  const errors = errorsBy("m", months);
  const limits = {
    "median error at 100 m (%)": typical(errors),
    "largest error at 100 m (%)": largest(errors),
  };
  paper.replicate("text", limits, tolerance.printedDigits, source);

  const words = (label: string) =>
    label
      .toLowerCase()
      .replace("samara", "kuibyshev")
      .split(/[^a-z]+/);
  const rows = byStation(months, ({ V }) => V, { quantity: "V" }).flatMap((row) =>
    stations
      .filter((city) => words(row.station).includes(city.toLowerCase()))
      .map((station) => ({ ...row, station })),
  );
  const rule = tolerance.relative(0.1, "the random error that he allows an observed mean");
  if (rows.length > 0) paper.replicate("table-5-speeds", rows, rule, source, { table: "table-5" });
}

// %% [markdown]
// ## 8. The small print
//
// ### Why an exponential? Table 1
//
// He tried the five trend lines that a spreadsheet offers, and chose by $R^2$. A spreadsheet fits a power or an exponential as a
// straight line to $\ln y$, and reports the $R^2$ of that line. Doing the same brings us near his table.

// %%
const families: CurveFamily[] = ["power", "exponential", "linear", "logarithmic", "quadratic"];
const rSquaredTable = (options = {}) =>
  families.map((family) => ({
    family,
    "annual m": fitTo(annual, "m", family, options).rSquaredFittedScale,
    "annual z0": fitTo(annual, "z0", family, options).rSquaredFittedScale,
    "monthly m": fitTo(monthly, "m", family, options).rSquaredFittedScale,
    "monthly z0": fitTo(monthly, "z0", family, options).rSquaredFittedScale,
  }));
const asSpreadsheet = rSquaredTable();
show(asSpreadsheet, { caption: "R² as a spreadsheet gives it", decimals: 2 });

// %% tags=["check"]
paper.compare("table-1", asSpreadsheet, tolerance.printedDigits);

// %% [markdown]
// But the first two rows measure the fit to $\ln y$ and the others the fit to $y$, so they cannot be ranked together. Fit all five to $y$.

// %%
const fittedAlike = rSquaredTable({ residuals: "absolute" });
show(fittedAlike, { caption: "R² when every curve is fitted to y", decimals: 2 });

// %% tags=["verdict"]
{
  const leads = (rows) =>
    ["annual m", "annual z0", "monthly m", "monthly z0"].filter((name) =>
      rows.every((row) => round(row[name], 2) <= round(rows[1][name], 2)),
    ).length;
  const ofTwo = leads(fittedAlike.slice(0, 4));
  const [, exponential, linear] = column(fittedAlike, "monthly z0");
  paper.judge("exponential", [
    {
      holds: leads(asSpreadsheet) === 4,
      because: `By a spreadsheet's R², to two decimals, it leads or ties in ${leads(asSpreadsheet)} of the 4 columns of table 1.`,
    },
    {
      suggests: ofTwo === 4,
      because: `With every curve fitted to y, it leads or ties the others of two coefficients in ${ofTwo} of 4, and the quadratic too in ${leads(fittedAlike)}. For the monthly z₀ it has ${fixed(exponential, 2)}, and a straight line ${fixed(linear, 2)}.`,
    },
  ]);
}

// %% [markdown]
// The exponential is still a sound choice. But how much does a close fit mean? The exponent is $\log_{10} V - \log_{10} v$ and so
// figure 2 has $v$ on both axes. Shuffle the speeds at 100 m, so that they have nothing to do with those at 10 m, and see what is left.

// %%
const random = seededRandom(1);
const speeds = column(monthly, "v");
const shuffles = sequence(1, 200).map(() => {
  const mixed = monthly.map(({ V }) => ({ V, place: random.uniform() })).sort((a, b) => a.place - b.place);
  const exponents = speeds.map((v, i) => parameters(v, mixed[i].V).m);
  return correlation(speeds, exponents);
});
const link = { observed: correlation(speeds, column(monthly, "m")), shuffled: mean(shuffles) };
show(link, { caption: "Correlation of the monthly m with v", decimals: 2 });

// %% tags=["verdict"]
{
  const closeness = (period: string) =>
    ["m", "z0"].map((gives) => round(asSpreadsheet[1][`${period} ${gives}`], 2));
  const weakest = Math.sqrt(Math.min(...closeness("annual"), ...closeness("monthly")));
  const [, mostLacking] = wording.about(1 - paper.quoted("text", "annual R² of z0"));
  paper.judge("link", [
    {
      holds: weakest >= wording.closeCorrelation,
      because: `The link is close: for years and months, and for both parameters, the logarithm's correlation with the speed is at least ${fixed(weakest, 2)} in size.`,
    },
    ...["annual", "monthly"].map((period) => ({
      holds: closeness(period).every((value) => 1 - value <= mostLacking),
      because: `For the ${period} means, R² of the logarithm is ${closeness(period).join(" for m and ")} for z₀, against his "about 0.94".`,
    })),
    {
      suggests: link.shuffled > link.observed / 2,
      because: `The speed at 10 m enters both sides. The monthly m has a correlation of ${fixed(link.observed, 2)} with it, and of ${fixed(link.shuffled, 2)} when the speeds at 100 m are shuffled.`,
    },
  ]);
}

// %% [markdown]
// The correlation survives. So figure 2 mostly says that the wind at 100 m varies less than the wind at 10 m, which feels each
// station's shelter. That is useful, but the evidence for it is the errors at 100 m, and not $R^2$.
//
// ### The parameters' errors: tables 3 and 4
//
// The text says that equations 3 and 4 give the annual parameters mostly within 3 %, and at worst 6 %.

// %%
const parameterErrors = (eq: number, formula = equation(eq)) =>
  dataOf(formula).map((item) => 100 * (1 - curve(formula, item.v) / item[formula.gives]));
const offBy = [3, 4, 5, 6].map((eq) => ({ eq, gives: equation(eq).gives, ...sizes(parameterErrors(eq)) }));
show(offBy, { caption: "Size of the parameters' errors (%)", decimals: 0 });

// %% [markdown]
// They do not, as his own tables show. It does little harm, since $z_0$ enters only through its logarithm. To compare with those
// tables we round both values before subtracting, as he seems to have done. Their percentage rows test only a division.

// %% tags=["check"]
for (const [gives, table] of Object.entries({ z0: 3, m: 4 })) {
  const formulaOf = (item) => seasonal(gives, item);
  const error = (formula, item) => round(round(item[gives], 2) - round(curve(formula, item.v), 2), 2);
  compareBlocks(table, [
    [gives, annual, formulaOf, (_, item) => item[gives]],
    ["error", cases, formulaOf, error],
  ]);
  // Where z0 is printed as 0.00, he writes 0 %.
  const percent = (item) =>
    printed(table, gives, item) && (100 * printed(table, "error", item)) / printed(table, gives, item);
  const rows = byStation(cases, percent, { quantity: "percent" });
  paper.compare(`table-${table}-percent`, rows, tolerance.printedDigits, { table: `table-${table}` });
}

// %% [markdown]
// He also calls equation 4 universal: fitted to years, it is to stay within 0.01 of equation 6, and so serve for months too.

// %%
const apart = speeds.map((v) => Math.abs(curve(equation(4), v) - curve(equation(6), v)));
const accepted = (eq: number) => errorsOf(eq, monthly).filter((error) => Math.abs(error) < 10).length;
show({ "Widest gap in m": largest(apart), "Months that equation 4 gives within 10 %": accepted(4) });

// %% [markdown]
// The gap is a little wider than he says, yet it does serve. Here is every figure of accuracy in his text. At 100 m we take the
// power law, which he prefers, and "mostly" asks for two cases in three.

// %% tags=["check"]
{
  const spread = (name: string, errors: number[]) => ({
    [`median ${name} (%)`]: typical(errors),
    [`largest ${name} (%)`]: largest(errors),
  });
  const inM = monthly.map((item) => item.m - curve(seasonal("m", item), item.v));
  const values = {
    ...spread("annual error at 100 m", errorsBy("m", annual)),
    ...spread("error at 100 m", errorsBy("m", monthly)),
    ...spread("annual error of z0", parameterErrors(3)),
    ...spread("annual error of m", parameterErrors(4)),
    ...spread("monthly error of z0", parameterErrors(5)),
    ...spread("monthly error of m", parameterErrors(6)),
    "largest seasonal error of m": largest(inM),
    "largest seasonal error of m (%)": largest(inM.map((error, i) => (100 * error) / monthly[i].m)),
    "largest gap between eq 4 and eq 6": largest(apart),
    "annual R² of z0": refits[0]["R²"],
    "least seasonal R²": seasonalFits[0],
    "greatest seasonal R²": seasonalFits[3],
  };
  paper.compareQuoted("text", values, tolerance.printedDigits);
}

// %% tags=["verdict"]
const meets = (limit: string, error: number) =>
  round(Math.abs(error)) <= paper.quoted("text", `${limit} (%)`);
const mostlyMeets = (limit: string, errors: number[]) =>
  wording.mostly(errors.map((error) => meets(limit, error)));
const described = (errors: number[]) =>
  `a median of ${fixed(typical(errors))} % and a maximum of ${fixed(largest(errors))} %, with ${errors.filter((error) => round(Math.abs(error)) <= 3).length} of ${errors.length} within 3 %`;
paper.judge("parameters", [
  ...[4, 3].map((eq) => {
    const [errors, { gives }] = [parameterErrors(eq), equation(eq)];
    return {
      holds:
        mostlyMeets(`median annual error of ${gives}`, errors) &&
        meets(`largest annual error of ${gives}`, largest(errors)),
      because: `The errors of ${gives.replace("0", "₀")} have ${described(errors)}. His own table ${eq} prints up to ${largest(annual.map((item) => printed(eq, "percent", item)))} %.`,
    };
  }),
  {
    because: `He may have meant the speed at 100 m, whose errors by equation 4 have ${described(errorsOf(4, annual))}.`,
  },
]);

// %% tags=["verdict"]
{
  const his = monthly.map((item) => printed(5, "power-percent", item));
  const periods = Object.entries({ years: errorsBy("m", annual), months: errorsBy("m", monthly) });
  paper.judge("accuracy", [
    ...periods.flatMap(([period, errors]) => [
      {
        holds: mostlyMeets("median error at 100 m", errors),
        because: `For the ${period}, the power law's errors have ${described(errors)}. "Mostly" asks for two in three.`,
      },
      {
        holds: meets("largest error at 100 m", largest(errors)),
        because: `The worst of the ${period} is missed by ${fixed(largest(errors))} %.`,
      },
    ]),
    {
      because: `His own table 5 has a median of ${typical(his)} %, but passes 6 % in ${his.filter((error) => Math.abs(error) > 6).length} of ${his.length} months.`,
    },
  ]);
}

// %% tags=["verdict"]
{
  const near = apart.filter(
    (gap) => round(gap, 2) <= paper.quoted("text", "largest gap between eq 4 and eq 6"),
  );
  paper.judge("universal", [
    {
      holds: near.length === apart.length,
      because: `Equations 4 and 6 are within a rounded 0.01 in ${near.length} of ${apart.length} months, and differ by up to ${fixed(largest(apart), 3)}.`,
    },
    {
      holds: accepted(4) >= wording.mostShare * monthly.length,
      because: `Equation 4 gives the wind at 100 m within the 10 % that he accepts in ${accepted(4)} of ${monthly.length} months, and the months' own equation 6 in ${accepted(6)}.`,
    },
  ]);
}

// %% [markdown]
// ### Are the differences his or ours?
//
// Table 2 differs nearly always in one direction. Are our speeds wrong, or was it made with other coefficients? Let $a$ and $b$ go
// free, and fit them to its monthly cells. We leave out Ufa's first row, which alone follows the printed equation 3.

// %%
const freed = equations.slice(0, 4).map(({ eq, gives, a, b }) => {
  const items = eq === 3 ? without("Ufa") : monthly;
  const his = items.map((item) => printed(2, `eq-${eq}`, item));
  const gaps = (tried) => items.map((item, i) => percentMiss({ gives, ...tried }, item) - his[i]);
  const matches = (tried) => `${gaps(tried).filter((gap) => Math.abs(gap) <= 0.5).length} of ${his.length}`;
  const best = fitNonlinear(gaps, { a, b }).parameters;
  return { eq, a, b, match: matches({ a, b }), "free a": best.a, "free b": best.b, then: matches(best) };
});
show(freed, { caption: "Cells of table 2 that match", decimals: { a: 3, b: 2, "free a": 3, "free b": 3 } });

// %% [markdown]
// So table 2 was made with coefficients that the paper does not give. This fit is tuned to the table and does not count as
// reproduced. Yet it is strong evidence for the recovered speeds: table 2 had no part in finding them, and an error of 0.1 m/s
// would shift a cell by about a point.
//
// Next, the coefficients that we refitted in part 3, digit by digit.

// %% tags=["check"]
for (const row of refits)
  paper.compareQuoted(`eq-${row.eq}`, { a: row["our a"], b: row["our b"] }, tolerance.printedDigits);

// %% [markdown]
// Why does the factor $a$ differ? Orenburg's errors for November and December in tables 3 and 4 fit $V$ = 8.0 and 7.8 m/s,
// where table 5 has 7.2 and 8.2. Refit with those, and then also with the other candidate in Saratov's doubtful March.

// %%
function factorWith(formula, changes) {
  const months = monthly.map((item) => caseOf({ ...item, ...changes[`${item.station} ${item.month}`] }));
  return refit(formula, [...months, ...yearsOf(months)]).a.toPrecision(4);
}
const orenburg = { "Orenburg Nov": { V: 8.0 }, "Orenburg Dec": { V: 7.8 } };
const factors = equations.slice(0, 6).map((formula) => ({
  eq: formula.eq,
  printed: String(formula.a),
  ours: factorWith(formula, {}),
  "with Orenburg": factorWith(formula, orenburg),
  "and Saratov": factorWith(formula, { ...orenburg, "Saratov Mar": { v: 5.8 } }),
}));
show(factors, { caption: "The factor a" });

// %% [markdown]
// That closes the gap for equations 3, 4, 7 and 8, or steps across it, so those differences come from our inputs. We keep our
// speeds, since choosing them by the factors would be circular. Equations 5 and 6 stay apart. For equation 5, he may have fitted
// the **rounded** $z_0$ without its zeros, although his other fits point to unrounded values.

// %%
const rounded = monthly.map(({ v, z0 }) => ({ v, z0: round(z0, 2) })).filter(({ z0 }) => z0 > 0);
show(fitExponential(rounded, "z0"), {
  caption: "Equation 5 from rounded values; he has 118.2 and 1.41",
  decimals: 2,
});

// %% [markdown]
// ## Things to try
//
// 1. Power goes with the cube of the speed. In part 6, write `1 - ratio ** 3` for `1 - ratio`. How large is the error then?
// 2. Add a rival to the end of `methods`, with one exponent for the whole region:
//    `"One exponent": (known, { v }) => powerLaw(v, mean(column(known, "m")))`. Is it better than the textbook's?
// 3. Set `irishStation` to `"Malin Head"`, on the open coast. How many of its months lie outside his range?
//
// ## His own stations
//
// The nearest public record with both heights is the ERA5 reanalysis. These commands fetch his years at three of his cities:
//
// ```sh
// npx tuul download era5 --at 48.7,44.5 --from 1970-01-01 --to 1980-12-31 --out volgograd.csv
// npx tuul download era5 --at 55.8,49.1 --from 1970-01-01 --to 1980-12-31 --out kazan.csv
// npx tuul download era5 --at 54.7,56.0 --from 1970-01-01 --to 1980-12-31 --out ufa.csv
// npx tuul reproduce rykhlov-2011 --record volgograd.csv kazan.csv ufa.csv
// ```
//
// Most claims need five stations. The others are `kuibyshev.csv` (today's Samara) at 53.2,50.1, `orenburg.csv` at 51.8,55.1,
// `penza.csv` at 53.2,45.0, `saratov.csv` at 51.5,46.0 and `uralsk.csv` at 51.2,51.4; the paper does not place its stations more closely.
// ERA5 is a weather model on a grid of 0.25°, which knows nothing of a station's shelter, so a difference may be the model's as well
// as his. The data come from Open-Meteo.com, which asks for credit and is free for non-commercial use.
//
// ## What differs, and why
//
// Most of the cells that differ are in table 2. The causes are model-labelled.

// %%
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// The wind at 10 m does give the wind at 100 m, to about 4 % in a month, and nearly as well at a station left out of the fit. But
// the text claims more accuracy for the parameters and the worst months than its own tables show, and table 2 and equation 5 do not
// follow from the rest. Every test of the method rests on speeds that we inferred, so it counts as reconstructed.

// %%
paper.showVerdict();

// %%
paper.showVersions();
