// %% [markdown]
// # How much does wind power production vary?
//
// **Holttinen, Peltola and Koreneff (1996), recomputed**
//
// In 1996 Finland had 24 wind turbines, and a production estimate was one number: the long-term annual mean. An investor
// also wants to know how bad a bad year is, and a utility what February will bring. The authors took 10 to 20 years of
// monthly mean speeds from ten coastal stations, and turned them into production with a straight line.

// %% tags=["setup"]
import {
  InputError,
  airDensity,
  chart,
  createPowerCurve,
  daysInMonth,
  energyFromWeibull,
  energyFromWindAtlas,
  examplePath,
  fitProductionLine,
  fitWeibull,
  mean,
  median,
  monthNames,
  monthlyBands,
  monthlyBandsFigure,
  monthlyEnergyFromLine,
  monthlyStatistics,
  monthlyWeibull,
  powerCurveAtDensity,
  powerCurveFigure,
  productionStatistics,
  readWind,
  runningProduction,
  scaleWindAtlas,
  selectPeriod,
  sequence,
  shortMonthNames,
  sliderFigure,
  sum,
} from "tuul";
import type { Figure, MonthlyStatistics, ProductionLine, ProductionStatistics } from "tuul";
import {
  DataFrame,
  interact,
  jStat,
  openPaper,
  show,
  tolerance,
  withinRounding,
  wording,
} from "tuul/notebook";

const paper = openPaper("holttinen-1996", { edition: 3 });
paper.showClaims();

// %% [markdown]
// > Holttinen, H., Peltola, E. and Koreneff, G. (1996). *Tuulivoimatuotannon vaihtelut ja niiden arviointi.*
// > VTT Research Notes 1800. Espoo: Technical Research Centre of Finland. In Finnish.
//
// In the code, `paper` holds the printed tables and checks our numbers against them, and `show` displays a result.
//
// The report prints each station's monthly means and deviations, and parts 1 to 5 recompute its results from those. Our
// copy lacks the figures, so we have not matched ours to the originals. The single years were never tabulated, so parts 6
// and 7 run on Irish wind. To run them on yours, name a file here.

// %%
const ownFile: string = ""; // for example "hailuoto.csv"
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }
const own = await paper.readRecord(ownFile, ownFileOptions);
paper.judgeRecord(own);

// %% [markdown]
// ## 1. How much does the wind vary?
//
// To "vary by 10 %" is to have a standard deviation between years of 10 % of the mean. We call that share the **spread**.
// Table 1 runs along the coast; we infer that its first five stations are the report's south coast, and the rest its west.

// %%
type Varying = { mean: number; standardDeviation: number };
const spread = ({ mean, standardDeviation }: Varying) => (100 * standardDeviation) / mean;
const stations = paper.rows("table-1").map(({ station, years, mean, sd }, place) => {
  return { station, coast: place < 5 ? "south" : "west", years, mean, standardDeviation: sd };
});
const annual = new DataFrame(stations).addColumn("spread (%)", stations.map(spread));
show(annual, { caption: "Annual mean speeds (m/s)", decimals: 2 });

// %% [markdown]
// Europe's rule of thumb was 3 to 5 %, and only Hanko keeps to it. The same two numbers for each calendar month are in
// appendix 3, except for Hailuoto's, which are in table 3.

// %%
const printedMonths = [...paper.rows("appendix-3"), ...paper.rows("table-3")];
const months = printedMonths.map(({ station = "Hailuoto", month, mean, sd }) => {
  const { coast, years } = stations.find((each) => each.station === station);
  return { station, coast, years, month: monthNames.indexOf(month) + 1, mean, standardDeviation: sd };
});
const monthsAt = (name: string) => months.filter(({ station }) => station === name);
show(monthsAt("Hailuoto").slice(0, 3), { caption: `Three of the ${months.length} station-months (m/s)` });

// %% [markdown]
// The authors worked with unrounded numbers. So the checks let each input move by half of its last printed digit, and a
// number agrees if the print is within reach. Where the report says "about", they allow a quarter of the value.

// %% tags=["check"]
const about = tolerance.relative(wording.about(1)[1] - 1, "the report says “about”");
/** A formula of a printed speed, and how far rounding can move it. Appendix 3 has one decimal fewer. */
function fromPrinted(speed, formula: (speed: Varying) => number) {
  const half = speed.month && speed.station !== "Hailuoto" ? 0.05 : 0.005;
  const inputs = [speed.mean, speed.standardDeviation].map((value, i) => [value, i ? half : 0.05]);
  return withinRounding((mean, standardDeviation) => formula({ mean, standardDeviation }), inputs);
}
const ratio = (speed: Varying) => spread(speed) / 100;
const table1 = stations.map((each) => ({
  station: each.station,
  mean: withinRounding((v) => v, [[mean(monthsAt(each.station).map((month) => month.mean)), 0.05]]),
  sdPercent: fromPrinted(each, spread),
}));
paper.compare("table-1", table1, tolerance.inputRounding);

// %% [markdown]
// ## 2. From speed to production: a straight line
//
// The power in the wind grows as $v^3$, but a turbine starts near 4 m/s and levels off near 12 m/s. Averaged over a month,
// that S-shaped curve is close to a line, $\bar P = a \bar v + b$. The authors fitted one to the two 300 kW turbines at
// Hailuoto, and one to the four 200 kW turbines at Korsnäs. Both hold from 4.5 to 9 m/s, with $\bar P$ in kW:
//
// $$\bar P = 47\,\bar v - 157 \quad (1) \qquad \bar P = 71\,\bar v - 245 \quad (2)$$
//
// A line carries a mean and a deviation straight over to the energy in $T$ hours:
//
// $$\bar E = (a \bar v + b)\,T \qquad \sigma_E = a\,\sigma_v\,T \qquad (4)$$

// %%
const lineOf = (equation: string, turbines = 1): ProductionLine => ({
  slope: paper.quoted(equation, "slope") / turbines,
  intercept: paper.quoted(equation, "intercept") / turbines,
});
const energy = ({ slope, intercept }: ProductionLine, speed: Varying, hours = 8760) => ({
  mean: (slope * speed.mean + intercept) * hours, // kWh
  standardDeviation: slope * speed.standardDeviation * hours,
});
const hoursIn = (month: number) => 24 * daysInMonth(month);

// %% [markdown]
// Table 3 is for one turbine at Hailuoto, so it takes half of equation 1.

// %%
const oneTurbine = lineOf("eq-1", 2);
const byLibrary = monthlyEnergyFromLine(oneTurbine, monthsAt("Hailuoto")).months;
const table3 = monthsAt("Hailuoto").map((speed, i) => {
  const kWh = energy(oneTurbine, speed, hoursIn(speed.month));
  const MWh = { energy: kWh.mean / 1000, library: byLibrary[i].mean / 1000 };
  return { month: monthNames[i], ...MWh, deviation: kWh.standardDeviation / 1000, "spread (%)": spread(kWh) };
});
show(table3, { caption: "One 300 kW turbine at Hailuoto (MWh)", decimals: 0 });

// %% tags=["check"]
{
  const rows = monthsAt("Hailuoto").map((each) => {
    const cell = (read: (kWh: Varying) => number) =>
      fromPrinted(each, (speed) => read(energy(oneTurbine, speed, hoursIn(each.month))));
    return {
      month: monthNames[each.month - 1],
      ratio: fromPrinted(each, ratio),
      energy: cell((kWh) => kWh.mean / 1000),
      energySd: cell((kWh) => kWh.standardDeviation / 1000),
      energyRatio: cell(ratio),
    };
  });
  paper.compare("table-3", rows, tolerance.inputRounding, { method: ["energy", "energySd", "energyRatio"] });
}

// %% [markdown]
// October yields twice as much as July, and February and March are the least sure.
//
// ### Production varies twice as much as the wind
//
// Divide the two halves of equation 4, and the speed's spread is multiplied by $\bar v / (\bar v - v_0)$, where
// $v_0 = -b/a = 3.3$ m/s is where the line reaches zero. Table 2 does this for whole years.

// %%
const [line1, line2] = [lineOf("eq-1"), lineOf("eq-2")];
const productionSpread = (speed: Varying) => spread(energy(line1, speed));
const factor = (speed: Varying) => productionSpread(speed) / spread(speed);
const table2 = annual
  .loc({ columns: ["station", "mean", "spread (%)"] })
  .addColumn("production's spread (%)", stations.map(productionSpread))
  .addColumn("factor", stations.map(factor));
show(table2.sortValues("mean"), { caption: "From the calmest station to the windiest (m/s)", decimals: 1 });

// %% tags=["check"]
const table2Rows = stations.map((each) => ({
  station: each.station,
  productionSdPercent: fromPrinted(each, productionSpread),
}));
paper.compare("table-2", table2Rows, tolerance.inputRounding);
const hailuotoFactor = mean(monthsAt("Hailuoto").map(factor));
paper.compareQuoted("eq-4", { "production spread over speed spread": hailuotoFactor }, about);

// %% [markdown]
// This is the main result: the factor is about 2, and larger where the wind is weak. The slope cancels here, so table 2
// tests only $v_0$; it is table 3 that tests the slope.
//
// ## 3. How far can one month stray?
//
// If a month's energy is normal from year to year, two 90 % ranges follow from $n$ years of data:
//
// $$\bar E \pm z\,\frac{\sigma_E}{\sqrt n} \quad \text{(5: the long-term mean)} \qquad \bar E \pm z\,\sigma_E \quad \text{(6: a single month)}$$
//
// Each leaves 5 % on either side, so $z$ is the normal distribution's 95 % quantile, which the report rounds to 1.64.

// %%
const z = jStat.normal(0, 1).inv(0.95);
const multiplier = paper.quoted("eq-6", "multiplier");
const interval = (kWh: Varying, n: number) => (multiplier * spread(kWh)) / Math.sqrt(n); // ± % of the mean
const band = (kWh: Varying) => multiplier * spread(kWh);
const february = energy(line1, monthsAt("Hailuoto")[1], hoursIn(2));
show(
  { z, "Long-term mean (± %)": interval(february, 11), "A single February (± %)": band(february) },
  { caption: "February at Hailuoto, from 11 years" },
);

// %% tags=["check"]
for (const id of ["eq-5", "eq-6"]) paper.compareQuoted(id, { multiplier: z }, tolerance.printedDigits);

// %% [markdown]
// More years would narrow the first range, but never the second. And 1.64 takes the mean and the deviation as known. Our
// addition is Student's $t$, which allows for so few years: $\bar E \pm t_{n-1}\,\sigma_E \sqrt{1 + 1/n}$.

// %%
const studentBand = (kWh: Varying, n: number) =>
  jStat.studentt(n - 1).inv(0.95) * spread(kWh) * Math.sqrt(1 + 1 / n);
const bandsAt = (name: string, line: ProductionLine, options: object = { multiplier }, otherLoss = 0) =>
  monthlyBands(monthlyEnergyFromLine(line, monthsAt(name), { otherLoss }).months, options);
const inFebruary = (options: object) =>
  (100 * bandsAt("Hailuoto", line1, options).months[1].band.halfWidth) / february.mean;
show([
  { band: "Equation 6", "± %": band(february), library: inFebruary({ multiplier }) },
  { band: "Student", "± %": studentBand(february, 11), library: inFebruary({ method: "student" }) },
]);

// %% [markdown]
// The library agrees, and draws the rest. Figures 20 and 21 show both ranges at the two farms. The report does not say
// what is at their centres, so we take the $\bar E$ of equation 4.

// %%
const inMWh = (title: string) => ({ title, quantity: "Energy (MWh)", divideBy: 1000 });
const [hailuoto, korsnas] = [bandsAt("Hailuoto", line1), bandsAt("Korsnäs", line2)];
paper.redraw("figure-20", monthlyBandsFigure(hailuoto, inMWh("Figure 20. Hailuoto's energy, 2 × 300 kW")));
paper.redraw("figure-21", monthlyBandsFigure(korsnas, inMWh("Figure 21. Korsnäs's energy, 4 × 200 kW")));

// %% tags=["check"]
const byValue = (a: { value: number }, b: { value: number }) => a.value - b.value;
/** The widths of a range at some farms in some months, narrowest first. */
const widths = (farms: string[], range: typeof interval, season = sequence(1, 12)) =>
  farms
    .flatMap(monthsAt)
    .filter(({ month }) => season.includes(month))
    .map((each) =>
      fromPrinted(each, (v) => range(energy(each.station === "Korsnäs" ? line2 : line1, v), each.years)),
    )
    .sort(byValue);
const ends = (name: string, list: ReturnType<typeof widths>, farm = "") => ({
  [`${farm}narrowest ${name} %`]: list[0],
  [`${farm}widest ${name} %`]: list.at(-1),
});
const farms = ["Hailuoto", "Korsnäs"];
const ranges = {
  ...ends("interval of the mean", widths(farms, interval)),
  ...ends("band", widths(farms, band)),
};
paper.compareQuoted("text-6.2", ranges, tolerance.inputRounding);

// %% [markdown]
// At Hailuoto the late-winter bands reach down to zero. As the authors saw, that says only that the month cannot be
// predicted. Ask for less confidence, or try another station, and see when a band becomes useful.

// %%
const withRange = (figure: Figure, range: number[]): Figure => ({
  ...figure,
  layout: { ...figure.layout, yaxis: { ...(figure.layout.yaxis as object), range } },
});
const controls = {
  confidence: { label: "Confidence", min: 50, max: 95, step: 5, value: 90, unit: "%" },
  method: { label: "Quantile", choices: ["normal", "student"] },
  station: { label: "Station", choices: stations.map(({ station }) => station), value: "Hailuoto" },
};
interact(controls, ({ confidence, method, station }) => {
  const bands = bandsAt(station, oneTurbine, { confidence: confidence / 100, method });
  const widest = jStat.max(bands.months.map(({ band, mean }) => (100 * band.halfWidth) / mean));
  const title = `One turbine at ${station}: the widest band is ±${widest.toFixed(0)} %`;
  return withRange(monthlyBandsFigure(bands, inMWh(title)), [-60, 180]);
});

// %% [markdown]
// Figures 22 and 23 centre the bands on estimates by the siting program WAsP, cut to 93 and 95 % for wakes and stoppages.
// Those are not tabulated. We cut equation 4 instead, which makes these two **reconstructions**.

// %%
const loss = (figure: string) => 1 - paper.quoted(figure, "net share %") / 100;
const net22 = bandsAt("Korsnäs", lineOf("eq-2", 4), { multiplier }, loss("figure-22"));
const net23 = bandsAt("Hailuoto", line1, { multiplier }, loss("figure-23"));
paper.redraw("figure-22", monthlyBandsFigure(net22, inMWh("Figure 22. Korsnäs after losses, 1 × 200 kW")));
paper.redraw("figure-23", monthlyBandsFigure(net23, inMWh("Figure 23. Hailuoto after losses, 2 × 300 kW")));

// %% tags=["check"]
{
  const at = (farm: string, season?: number[]) => widths([farm], band, season);
  const exact = {
    ...ends("band", at("Korsnäs"), "Korsnäs "),
    "Korsnäs October and November %": at("Korsnäs", [10, 11])[1],
    "Korsnäs February and March %": at("Korsnäs", [2, 3])[0],
    ...ends("band", at("Hailuoto"), "Hailuoto "),
    "Hailuoto February and March %": at("Hailuoto", [2, 3])[0],
  };
  const rough = [7, 8, 11].map((month) => [
    `Hailuoto ${monthNames[month - 1]} %`,
    at("Hailuoto", [month])[0],
  ]);
  const values = { ...exact, ...Object.fromEntries(rough) };
  const rules = Object.keys(values).map((name) => [name, name in exact ? tolerance.inputRounding : about]);
  paper.compareQuoted("text-6.4", values, Object.fromEntries(rules));
}

// %% [markdown]
// The widths differ from the print, probably because the centres do. At Korsnäs we can test that roughly, since the report
// gives WAsP's annual total. Around centres lowered to that total, our deviations come close to the printed ±42 to ±99 %.

// %%
const estimate = paper.quoted("figure-7", "estimate");
const overshoot = sum(korsnas.months.map(({ mean }) => mean / 1000)) / (estimate * (1 - loss("figure-22")));
const rescaled = korsnas.months.map((month) => overshoot * band(month));
const [narrowest, widest] = [jStat.min(rescaled), jStat.max(rescaled)];
show({ "Our total over WAsP's": overshoot, "Narrowest (± %)": narrowest, "Widest (± %)": widest });

// %% [markdown]
// ## 4. Is summer steadier than winter?
//
// Figures 9 and 10, and the eight of appendix 1, put the same bands around the speeds. We draw 90 %; the captions do not say
// what the originals used. A winter month can be a run of storms or one long, still anticyclone.

// %%
function speedFigure(name: string, label: string) {
  const title = `${label}. Monthly mean speed at ${name} over ${monthsAt(name)[0].years} years`;
  return withRange(monthlyBandsFigure(monthlyBands(monthsAt(name)), { title }), [0, 12]);
}
paper.redraw("figure-9", speedFigure("Hailuoto", "Figure 9"));
paper.redraw("figure-10", speedFigure("Korsnäs", "Figure 10"));

// %% tags=["figure"]
{
  const values = ["Hanko", "Helsinki", "Kemi", "Kotka", "Kumlinge", "Kustavi", "Pori", "Ulkokalla"];
  const figureAt = (name: string) => speedFigure(name, `Appendix 1, figure ${values.indexOf(name) + 1}`);
  paper.redraw("appendix-1", sliderFigure({ label: "Station", values, figureAt }));
}

// %% [markdown]
// At most stations the band is widest in winter. The summary speaks of summer and winter without
// naming their months, so we choose them. It also gives limits for the
// whole coast's production, which the report works out only at the two farms. We put every month through equation 1, except
// those outside its range.

// %%
const summer = [6, 7, 8];
const winter = [12, 1, 2];
const suitsLine = ({ mean }: Varying) => mean >= 4.5 && mean <= 9;
const seasonOf = ({ month }) =>
  summer.includes(month) ? "summer" : winter.includes(month) ? "winter" : "between";
const usable = months.filter(suitsLine);
const spreads = new DataFrame(usable)
  .addColumn("season", usable.map(seasonOf))
  .addColumn("speed", usable.map(spread))
  .addColumn("production", usable.map(productionSpread));
const seasons = spreads
  .query(usable.map((each) => seasonOf(each) !== "between"))
  .groupby(["coast", "season"]);
show(seasons.col(["speed", "production"]).mean(), { caption: "Mean spread of a month (%)", decimals: 0 });

// %% tags=["check"]
const during = (season: number[], rows = months) => rows.filter(({ month }) => season.includes(month));
const [summerSpeeds, winterSpeeds, februaries] = [summer, winter, [2]].map((season) =>
  during(season).map(spread),
);
const [summerSpreads, winterSpreads] = [summer, winter].map((season) =>
  during(season, usable).map(productionSpread),
);
{
  const means = { "summer sd %": mean(summerSpeeds), "winter sd %": mean(winterSpeeds) };
  const limits = { "largest summer sd %": jStat.max(summerSpeeds), "February sd %": median(februaries) };
  const values = { ...means, ...limits };
  const rules = Object.keys(values).map((name) => [name, name in means ? about : tolerance.printedDigits]);
  paper.compareQuoted("text-4.1", values, Object.fromEntries(rules));
}

// %% tags=["check"]
const [annualSpeeds, annualProductions] = [stations.map(spread), stations.map(productionSpread)];
const summary = {
  "smallest annual speed sd %": jStat.min(annualSpeeds),
  "largest annual speed sd %": jStat.max(annualSpeeds),
  "smallest annual production sd %": jStat.min(annualProductions),
  "largest annual production sd %": jStat.max(annualProductions),
  "winter speed sd %": mean(winterSpeeds),
  "summer production sd %": mean(summerSpreads),
  "largest winter production sd %": jStat.max(winterSpreads),
  "largest winter production sd % (English abstract)": jStat.max(winterSpreads),
};
paper.compareQuoted("text-7.1", summary, tolerance.printedDigits);

// %% [markdown]
// Summer's wind is steadier, but it is also weaker, and the line magnifies a weak wind more. On the south coast that takes
// away all of summer's advantage, and the summary's "under 30 %" fails. Most anemometers are below a turbine's hub, though.
// How much more wind would rescue the claim?

// %%
interact({ gain: { label: "More wind at the hub", min: 0, max: 40, step: 5, unit: "%" } }, ({ gain }) => {
  const times = 1 + gain / 100;
  const atHub = ({ mean, standardDeviation }: Varying) =>
    productionSpread({ mean: times * mean, standardDeviation: times * standardDeviation });
  const y = sequence(1, 12).map((month) => mean(usable.filter((each) => each.month === month).map(atHub)));
  const inSummer = mean(usable.filter((each) => seasonOf(each) === "summer").map(atHub));
  return chart({
    title: `Summer production varies by ${inSummer.toFixed(0)} %`,
    alt: "The stations' mean spread of production by month, highest in February and lowest in November.",
    x: "Month",
    y: { label: "Spread of production (%)", range: [0, 70] },
    series: [{ name: "Mean of the stations", kind: "bars", x: shortMonthNames, y }],
  });
});

// %% [markdown]
// ## 5. The seasons
//
// ### Two coasts, two cycles
//
// Figures 15 and 16 divide each month's speed by the station's annual mean. Figures 17 and 18 put each coast's mean speeds
// through equation 1, as an index on which 100 is a twelfth of the year's energy. The report does not say whether it allowed
// for the lengths of the months; we do, which lowers February by 8 %.

// %%
const overMean = (values: number[]) => values.map((value) => value / mean(values));
const energyAt = (mean: number, i: number) => energy(line1, { mean, standardDeviation: 0 }, hoursIn(i + 1));
const indexOf = (speeds: number[]) => overMean(speeds.map((v, i) => energyAt(v, i).mean)).map((x) => 100 * x);
const monthly = new DataFrame(months);
const [southIndex, westIndex] = ["south", "west"].map((coast) => {
  const onCoast = monthly.query(months.map((each) => each.coast === coast));
  const byMonth = onCoast.groupby(["month"]).col(["mean"]).mean();
  return indexOf(byMonth.column("mean_mean").values as number[]);
});
const index = new DataFrame([southIndex, westIndex], { columns: [...shortMonthNames] });
show(index.addColumn("coast", ["south", "west"], { atIndex: 0 }), {
  caption: "Production index",
  decimals: 0,
});

// %% tags=["figure"]
const speedsAt = (name: string) => monthsAt(name).map((month) => month.mean);
const namesOn = (coast: string) =>
  stations.filter((each) => each.coast === coast).map(({ station }) => station);
const cycleOn = (coast: string) =>
  monthNames.map((_, i) => mean(namesOn(coast).map((name) => overMean(speedsAt(name))[i])));
["south", "west"].forEach((coast, i) => {
  const x = shortMonthNames;
  const points = namesOn(coast).map((name) => ({
    name,
    kind: "points" as const,
    x,
    y: overMean(speedsAt(name)),
  }));
  const figure = chart({
    title: `Figure ${15 + i}. Seasonal cycle of the wind on the ${coast} coast`,
    alt: "Five stations and their mean, all lowest in summer and highest late in the year.",
    x: "Month",
    y: { label: "Monthly speed over annual speed", range: [0.68, 1.4] },
    series: [...points, { name: "Mean", colour: "black", x, y: cycleOn(coast) }],
  });
  paper.redraw(`figure-${15 + i}`, figure);
});

// %% tags=["figure"]
[southIndex, westIndex].forEach((y, i) => {
  const figure = chart({
    title: `Figure ${17 + i}. Production index of the ${i ? "west" : "south"} coast`,
    alt: `From January to December the index is ${y.map(Math.round).join(", ")}.`,
    x: "Month",
    y: { label: "Index (mean month = 100)", range: [0, 170] },
    series: [{ name: "Index", kind: "bars", x: shortMonthNames, y }],
  });
  paper.redraw(`figure-${17 + i}`, figure);
});

// %% tags=["check"]
const meanOver = (season: number[], values: number[]) => mean(season.map((month) => values[month - 1]));
{
  const excess = (season: number[]) => 100 * meanOver(season, cycleOn("south")) - 100;
  const [above, below] = ["October to January above the mean %", "May to August below the mean %"];
  const [from, to, calm] = [`${below} (from)`, `${below} (to)`, -excess([5, 6, 7, 8])];
  const rules = { [above]: about, [from]: tolerance.printedDigits, [to]: tolerance.printedDigits };
  paper.compareQuoted("text-5.1", { [above]: excess([10, 11, 12, 1]), [from]: calm, [to]: calm }, rules);
}

// %% [markdown]
// The south is windy from October to January, while the west has a shorter peak in autumn. The line magnifies both cycles.
//
// ### Cold air is heavy
//
// A power curve is stated for 15 °C and 1013 hPa. By the gas law, $\rho = p / (RT)$, a January in Kemi at −12 °C and 1011 hPa
// is denser.

// %%
const air = (name: string, quantity: string) => paper.quoted("figure-19", `${name} ${quantity}`);
const [standardAir, kemiAir] = ["standard", "Kemi"].map((name) =>
  airDensity({ temperature: air(name, "temperature"), pressure: air(name, "pressure") }),
);
const powerGain = (100 * kemiAir) / standardAir - 100;
show({ "Standard air (kg/m³)": standardAir, "Kemi (kg/m³)": kemiAir, "Gain (%)": powerGain });

// %% tags=["check"]
paper.compareQuoted("figure-19-density", { "power gain %": powerGain }, about);

// %% [markdown]
// A stall-regulated turbine gains that much at every speed, so the cold adds to winter's lead. The curve of figure 19 is
// not tabulated, so ours is **made up**, with a typical shape.

// %%
const curve = createPowerCurve({
  label: "Standard air",
  speeds: [3.5, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 17, 20, 25],
  power: [0, 18, 39, 66, 99, 138, 177, 213, 246, 273, 291, 300, 297, 282, 270],
});
const cold = powerCurveAtDensity(curve, { airDensity: kemiAir, regulation: "stall" });
const curves = [curve, { ...cold, label: "Kemi in January" }];
const figure19 = powerCurveFigure(curves, { title: "As figure 19. A power curve in cold air" });
paper.standIn("figure-19", figure19, { label: "a made-up 300 kW power curve", simulated: true });

// %% [markdown]
// ## 6. Single years and months
//
// The remaining figures need a record. We borrow **another place's wind**: 18 years of daily means at two Irish stations,
// about as windy as Hailuoto and Korsnäs. They show how the methods work, and confirm nothing about Finland. Your file
// replaces the first.

// %%
const irish = async (speed: string) => ({
  ...(await readWind(examplePath("ireland-daily.csv"), { speed })),
  label: `${speed}, Ireland, daily means`,
});
const second = await irish("Rosslare");
const record = own ?? (await irish("Belmullet"));
show(`The first record is ${own ? "your file" : record.label}.`);

// %% [markdown]
// `monthlyStatistics` does what the authors did to make their tables. It averages each month of each year, then the years
// of each month and the months of each year.

// %%
const statistics = monthlyStatistics(record);
if (statistics.annual.years < 2) throw new InputError("It needs two complete years.");
const { years, lowest, highest } = statistics.annual;
show(`In ${years} years the annual mean ran from ${lowest.toFixed(1)} to ${highest.toFixed(1)} m/s.`);

// %% tags=["figure"]
function yearsFigure(title: string, label: string, years: { year: number; value: number }[], level: number) {
  const [x, y] = [years.map(({ year }) => String(year)), years.map(({ value }) => value)];
  const alt = `Bars of single years around a long-term mean of ${level.toPrecision(3)}.`;
  const line = { name: "Long-term mean", kind: "dashed" as const, x, y: x.map(() => level) };
  return chart({ title, alt, x: "Year", y: label, series: [{ name: "Year", kind: "bars", x, y }, line] });
}
function annualFigure(number: number, { years, annual }: MonthlyStatistics) {
  const title = `As figure ${number}. Annual mean speeds, with a spread of ${spread(annual).toFixed(1)} %`;
  return yearsFigure(
    title,
    "Mean speed (m/s)",
    years.map(({ year, mean }) => ({ year, value: mean })),
    annual.mean,
  );
}

// %% tags=["figure"]
paper.standIn("figure-5", annualFigure(5, statistics), record);

// %% tags=["figure"]
paper.standIn("figure-6", annualFigure(6, monthlyStatistics(second)), second);

// %% [markdown]
// The report's own two stations had spreads of 6.8 and 9.3 %. Its figure 9 also sets the single months on their bands. That
// cannot show whether a band holds nine months in ten, since it came from the same months; a record's verdict, at the top
// of the page, makes each month's band from the other years.

// %%
const singles = statistics.series.filter(({ coverage }) => coverage >= 0.8);
const observed = singles.map(({ month, mean, label }) => ({ month, value: mean, label }));
const figure9 = monthlyBandsFigure(monthlyBands(statistics.months), {
  title: "As figure 9. Single months",
  observed,
});
paper.standIn("figure-9-points", figure9, record);

// %% [markdown]
// Section 6.1 assumes that spreads hold over a wide region. So a file of five years or more is set beside the station in
// its name, or else Hailuoto. Two spreads agree if they are as close as two samples of one climate are, nine times in ten.

// %% tags=["check"]
if (own) {
  const n = statistics.annual.years;
  if (n < 5) throw new InputError("It needs five complete years.");
  const isNamed = ({ station }) => new RegExp(`\\b${station.slice(0, 5)}`, "i").test(own.label);
  const { station, years } = stations.find(isNamed) ?? paper.row("table-1", { station: "Hailuoto" });
  // The logarithm of a deviation from n years has a variance near 1 / (2(n − 2)).
  const chance = Math.exp(multiplier * Math.sqrt(1 / (2 * (n - 2)) + 1 / (2 * (years - 2))));
  const sampled = (value: number) => ({ value, low: value / chance, high: value * chance });
  const rule = {
    ...tolerance.inputRounding,
    description: "the 90 % range of the ratio of two sample deviations",
  };
  const [part, table] = [`beside ${station}`, station === "Hailuoto" ? "table-3" : "appendix-3"];
  const key = table === "appendix-3" && { station };
  const rows = statistics.months.map((each, i) => ({
    ...key,
    month: monthNames[i],
    ratio: sampled(ratio(each)),
  }));
  paper.replicate("table-1", [{ station, sdPercent: sampled(spread(statistics.annual)) }], rule, own, {
    part,
  });
  paper.replicate("appendix-3", rows, rule, own, { table, part });
}

// %% [markdown]
// ### Is the line straight?
//
// We take the speeds to be at hub height, run each through the made-up curve, and fit a line to the months. Daily means
// hide the windiest hours, and the coefficients depend on our curve, so only the form matters.

// %%
if (record.measurement?.averagingMinutes > 24 * 60)
  throw new InputError("It needs a speed for each day, or more often.");
const production = productionStatistics(curve, record);
const produced = production.series.filter(({ energy }) => energy >= 0);
if (produced.length < 3) throw new InputError("It needs three full months.");
const meanSpeeds = produced.map((each) => each.meanSpeed);
const meanPowers = produced.map((each) => each.meanPower);
const fitted = fitProductionLine(meanSpeeds, meanPowers);
show({ "a (kW per m/s)": fitted.slope, "b (kW)": fitted.intercept, "R²": fitted.rSquared }, { decimals: 2 });
for (const warning of production.warnings) show(`> ${warning}`);

// %% tags=["figure"]
{
  const along = ({ slope, intercept }: ProductionLine, rated: number, x = [4.5, 9]) => ({
    x,
    y: x.map((v) => (100 * (slope * v + intercept)) / rated),
  });
  const y = meanPowers.map((power) => (100 * power) / curve.ratedPower);
  const figure = chart({
    title: "As figures 13 and 14. A made-up turbine's monthly power against the mean speed",
    alt: "The months and their fitted line, beside the two lines of the report.",
    x: "Monthly mean speed (m/s)",
    y: "Monthly mean power (% of the rating)",
    series: [
      { name: "Months", kind: "points", colour: "#8b959e", x: meanSpeeds, y },
      { name: "Fitted line", colour: "black", ...along(fitted, curve.ratedPower, fitted.speedRange) },
      { name: "Equation 1, Hailuoto", kind: "dashed", colour: 1, ...along(line1, 600) },
      { name: "Equation 2, Korsnäs", kind: "dashed", colour: 2, ...along(line2, 800) },
    ],
  });
  paper.standIn(["figure-13", "figure-14"], figure, record);
}

// %% [markdown]
// An R² near 1 means that a month's mean speed nearly fixes its production, as the whole report assumes.
//
// ### Good and bad spells
//
// A sum over twelve running months holds every season once, so it finds spells that calendar years hide. At the real
// Korsnäs the worst year gave 1240 MWh, but the worst twelve months only 1035. Energy over rated power is *full-load hours*.

// %%
if (production.annual.years < 2) throw new InputError("It needs two complete years.");
const running = runningProduction(production.series, { ratedPower: curve.ratedPower });
const worstSpell = jStat.min(running.map(({ energy }) => energy).filter(Number.isFinite));
const { mean: meanYear, lowest: worstYear } = production.annual;
const MWh = {
  "Mean year": meanYear / 1000,
  "Worst year": worstYear / 1000,
  "Worst spell": worstSpell / 1000,
};
show(MWh, { caption: "Twelve months of the made-up turbine (MWh)", decimals: 0 });

// %% tags=["figure"]
{
  const years = production.years.map(({ year, energy }) => ({ year, value: energy / 1000 }));
  const figure8 = chart({
    title: "As figure 8. A made-up turbine's full-load hours in twelve running months",
    alt: `The running sum rises and falls around ${production.fullLoadHours.toFixed(0)} hours.`,
    x: "End of the twelve months (year)",
    y: "Full-load hours (h)",
    series: [
      {
        name: "Running sum",
        x: running.map(({ year, month }) => year + month / 12),
        y: running.map((each) => each.fullLoadHours),
      },
    ],
  });
  paper.standIn(
    "figure-7",
    yearsFigure(
      "As figure 7. A made-up turbine's years",
      "Energy (MWh)",
      years,
      production.annual.mean / 1000,
    ),
    record,
  );
  paper.standIn("figure-8", figure8, record);
}

// %% [markdown]
// Figures 11 and 12 set four years side by side, at Delabole in Cornwall and at Korsnäs, and figures 22 and 23 set the real
// months on their bands. Here are the same charts for the made-up turbine.

// %% tags=["figure"]
function fourYearsFigure(number: number, { years, series }: ProductionStatistics) {
  const inYear = (year: number) =>
    series.filter((each) => each.year === year).map(({ energy }) => energy / 1000);
  const latest = years.filter(({ months }) => months === 12).slice(-4);
  return chart({
    title: `As figure ${number}. A made-up turbine's latest years, month by month`,
    alt: "Bars of monthly energy, with the years side by side in each month.",
    x: "Month",
    y: "Energy (MWh)",
    series: latest.map(({ year, label }) => ({
      name: label,
      kind: "bars",
      x: shortMonthNames,
      y: inYear(year),
    })),
  });
}
paper.standIn("figure-11", fourYearsFigure(11, productionStatistics(curve, second)), second);

// %% tags=["figure"]
{
  if (running.length < 13) throw new InputError("It needs two complete years.");
  const observed = produced.map(({ month, energy, label }) => ({ month, value: energy, label }));
  const options = { ...inMWh("As figure 22. A made-up turbine's months on their bands"), observed };
  paper.standIn("figure-12", fourYearsFigure(12, production), record);
  paper.standIn("figure-22-points", monthlyBandsFigure(monthlyBands(production.months), options), record);
}

// %% [markdown]
// ## 7. A wind atlas for each month
//
// A wind atlas describes the wind by Weibull distributions, in which the chance of exceeding $v$ is $1 - F = e^{-(v/A)^k}$.
// Appendix 2 finds $A$ and $k$ by taking logarithms twice, which gives a straight line: $\ln(-\ln(1 - F)) = k \ln v - k \ln A$.
// Its example is May. The library lets equal speeds share one $F$, so its fit can differ a little from ours.

// %%
if (record.measurement?.averagingMinutes > 24 * 60)
  throw new InputError("It needs a speed for each day, or more often.");
const fits = monthlyWeibull(record);
if (fits.months.length < 12) throw new InputError("It needs speeds from every month of the year.");
const may = fits.months[4].fit;
const sorted = Array.from(
  selectPeriod(record, { months: [5] })
    .speed.filter((v) => v > 0)
    .sort(),
);
const logSpeeds = sorted.map(Math.log);
const logLogs = sorted.map((_, rank) => Math.log(-Math.log(1 - (rank + 0.5) / sorted.length)));
const k = jStat.covariance(logSpeeds, logLogs) / jStat.variance(logSpeeds, true);
const A = Math.exp(mean(logSpeeds) - mean(logLogs) / k);
show(
  [
    { by: "the line", A, k },
    { by: "the library", A: may.scale, k: may.shape },
  ],
  { decimals: 2 },
);

// %% tags=["figure"]
{
  const [x, y] = [may.points.map((point) => point.x), may.points.map((point) => point.y)];
  const figure = chart({
    title: "As in appendix 2. May's speeds as a straight line",
    alt: "The observed exceedances, on axes that make a Weibull distribution straight, with the fitted line.",
    x: "ln v, with v in m/s",
    y: "ln(−ln(1 − F))",
    series: [
      { name: "Speeds", kind: "points", colour: 5, x, y },
      { name: "Weibull fit", colour: "black", x, y: x.map((logSpeed) => k * (logSpeed - Math.log(A))) },
    ],
  });
  paper.standIn("appendix-2", figure, record);
}

// %% [markdown]
// An atlas is cleaned of the station's surroundings and these fits are not, so only their ratios carry over:
// $A' = A\,A_\text{month}/A_\text{year}$, and likewise for $k$. The authors gave twelve such atlases to WAsP, with each month's air
// and sea ice. We stop short of its flow model, and read a **made-up** atlas of one sector as it stands, in standard air.

// %%
const site = { height: 25, roughnessClass: 0 };
const atlas = [{ ...site, sector: 0, frequency: 100, scale: 7.5, shape: 2 }];
const atlasMonths = fits.months.map(({ month, label, fit }) => {
  const scaled = scaleWindAtlas(atlas, { month: fit, year: fits.year });
  const { energy } = energyFromWindAtlas(curve, scaled, { ...site, hours: hoursIn(month) });
  return { month: label, "A′ (m/s)": scaled[0].scale, "k′": scaled[0].shape, "energy (MWh)": energy / 1000 };
});
paper.standIn("appendix-2", atlasMonths, record, {
  caption: "Each month's made-up atlas and turbine",
  decimals: 1,
});

// %% [markdown]
// That gives monthly means where no station stands. Could the confidence limits of $A$ and $k$ give the bands too? Section 6.3
// tries this. We take maximum-likelihood limits, and the extremes of power over their four combinations.

// %%
if (!(production.annual.years >= 2 && production.months.every(({ mean }) => mean > 0)))
  throw new InputError("It needs two complete years, with production in every month.");
const power = (scale: number, shape: number) => energyFromWeibull(curve, { scale, shape }).meanPower;
const limits = [2, 7, 11].map((month) => {
  const fit = fitWeibull(selectPeriod(record, { months: [month] }), { confidence: 0.9 });
  const { scale, shape } = fit.confidenceIntervals;
  const corners = [scale.lower, scale.upper].flatMap((A) => [power(A, shape.lower), power(A, shape.upper)]);
  const width = (50 * (jStat.max(corners) - jStat.min(corners))) / power(fit.scale, fit.shape);
  return {
    month: monthNames[month - 1],
    "from the fit": width,
    "between years": band(production.months[month - 1]),
  };
});
paper.standIn("text-6.3", limits, record, { caption: "Two 90 % ranges (± %)", decimals: 0 });

// %% [markdown]
// The authors reject the idea, rightly: the limits tell how well the long-term distribution is known, not how years differ.
//
// ## 8. The small print
//
// Equation 3 gives the chance of exceeding $v$ as $1 - e^{-v^k/A}$, which rises with the speed when it should fall. Appendix 2
// has it right. We try both at $v = A = 7$ m/s and $k = 2$.

// %%
const exceeding = { "Equation 3": 1 - Math.exp(-(7 ** 2) / 7), Weibull: 1 - jStat.weibull(7, 2).cdf(7) };
show(exceeding, { decimals: 3 });

// %% tags=["check"]
const atSeven = {
  row: "7 m/s",
  column: "exceedance",
  printed: exceeding["Equation 3"],
  computed: exceeding.Weibull,
};
paper.compareFormula("eq-3", [atSeven], tolerance.significantDigits(3));

// %% [markdown]
// The other printed numbers are ratios: the spreads of appendix 3, the calmest and windiest years in two captions, and
// Korsnäs's production against its estimate. The check of appendix 3 is a weak one, since its deviations have one decimal.

// %% tags=["check"]
{
  const inAppendix = months.filter(({ station }) => station !== "Hailuoto");
  const rows = inAppendix.map((each) => ({
    station: each.station,
    month: monthNames[each.month - 1],
    ratio: fromPrinted(each, ratio),
  }));
  paper.compare("appendix-3", rows, tolerance.inputRounding);
  const rising = table1.map(({ sdPercent }) => sdPercent).sort(byValue);
  const [value, low, high] = ["value", "low", "high"].map((end) => mean(rising.map((each) => each[end])));
  const values = { "smallest sd %": rising[0], "largest sd %": rising[9], "mean sd %": { value, low, high } };
  paper.compareQuoted("text-3.1", values, tolerance.inputRounding);
}

// %% tags=["check"]
{
  const share = (part: number[], whole: number[], less = 0) =>
    withinRounding((a, b) => (100 * a) / b - less, [part, whole]);
  for (const [figure, name] of Object.entries({ "figure-5": "Hailuoto", "figure-6": "Korsnäs" })) {
    const speed = stations.find(({ station }) => station === name);
    const year = (which: string) => share([paper.quoted(figure, which), 0.05], [speed.mean, 0.05], 100);
    const values = {
      "sd %": fromPrinted(speed, spread),
      "lowest %": year("lowest"),
      "highest %": year("highest"),
    };
    paper.compareQuoted(`${figure}-caption`, values, tolerance.inputRounding);
  }
  // Years are printed to the nearest 10 MWh.
  const halves = { "lowest year": 5, "highest year": 5, "lowest 12 months": 0.5, "highest 12 months": 0.5 };
  const shares = Object.entries(halves).map(([name, half]) => [
    `${name} %`,
    share([paper.quoted("figure-7", name), half], [estimate, 5]),
  ]);
  paper.compareQuoted("text-3.2", Object.fromEntries(shares), tolerance.inputRounding);
}

// %% tags=["check"]
paper.explain(["figure-1", "figure-2", "figure-3", "figure-4"], "These leave nothing to compute.");
paper.explain(["eq-1", "eq-2"], "The two lines are inputs: the production behind them is not tabulated.");
paper.explain(
  ["figure-10-points", "appendix-1-points", "figure-23-points", "text-4.1-extremes", "text-6.4-february"],
  "The single months are not tabulated. Part 6 draws such points for another record.",
);

// %% [markdown]
// ## Things to try
//
// 1. Today's lenders ask for P90, the annual energy that nine years in ten exceed. Add a cell with
//    `show(stations.map((s) => ({ station: s.station, P90: 100 - 1.28 * productionSpread(s) })))`, in % of the mean. Where is it safest?
// 2. Add a cell with `show(bandsAt("Kotka", line1).warnings.join(" "))`, for the calmest station. In which months does its band
//    reach zero, and why are most of them not in winter?
// 3. In part 6, replace `"Belmullet"` by `"Kilkenny"`, a calm inland station. Is the line still straight below 4.5 m/s?
//
// ## The report's own stations
//
// The Finnish Meteorological Institute publishes its observations under CC BY 4.0. These are later years than the report's,
// and hourly where it had a reading every three hours, so instruments and heights may differ.
//
// ```sh
// npx tuul download fmi --station 101784 --from 2010-01-01 --to 2024-12-31 --out hailuoto.csv
// npx tuul reproduce holttinen-1996 --record hailuoto.csv
// ```
//
// Kotka is 101030, Hanko 100932, Kustavi 101059, Ulkokalla 101673 and Kemi 101846. The other four have closed; nearby are
// Harmaja (100996) for Helsinki, Kumlinge kirkonkylä (100928), Pori Tahkoluoto (101267) and Korsnäs Bredskäret (101479).
// NOAA lists Hanko in the report's own years: `tuul download noaa --station FIM00002982`. The ids come from station lists of
// 2013 to 2020, and we have not tried them against the live services.
//
// ## What differs, and why
//
// Most differences are last digits, or bands whose centres the report does not print. Their causes are model-labelled.

// %%
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// The method recomputes, and the main conclusions stand: production varies about twice as much as the wind, and a
// late-winter month can be beyond prediction. But a winter month's wind varies by over 20 % at only half the stations, summer
// production varies more than the summary says, and equation 3 must not be used as printed. Whether the line is straight,
// and whether the bands hold nine months in ten, cannot be told from the print.

// %% tags=["verdict"]
const fixed = (value: number, decimals = 0) => value.toFixed(decimals).replace("-", "−");
const span = (values: number[], decimals = 0) =>
  `${fixed(jStat.min(values), decimals)} to ${fixed(jStat.max(values), decimals)}`;
const count = (cases: boolean[]) => `${cases.filter(Boolean).length} of ${cases.length}`;
const within = (values: number[], from: number, to: number) =>
  values.map(Math.round).map((v) => v >= from && v <= to);
const over = (values: number[], limit: number) => values.map((value) => value > limit);
const mostly = (cases: boolean[], words: (count: string) => string) => ({
  holds: wording.mostly(cases),
  because: words(count(cases)),
});

// %% tags=["verdict"]
{
  const twice = (period: string, items: string, factors: number[]) =>
    mostly(
      factors.map((each) => wording.isAbout(each, 2)),
      (n) =>
        `For ${period}, the factor averages ${fixed(mean(factors), 1)} and runs from ${span(factors, 1)}. It is about 2, from ${span(wording.about(2), 1)}, in ${n} ${items}.`,
    );
  paper.judge("annual-spread", [
    {
      holds: within(annualSpeeds, 5, 15).every(Boolean),
      because: `The speeds of the ten stations vary by ${span(annualSpeeds)} %.`,
    },
    {
      holds: within(annualProductions, 10, 30).every(Boolean),
      because: `By equations 1 and 4, production varies by ${span(annualProductions)} %.`,
    },
    twice("years", "stations", stations.map(factor)),
    twice("months", "station-months", usable.map(factor)),
  ]);
}

// %% tags=["verdict"]
const peakOf = (values: number[]) => values.indexOf(jStat.max(values));
{
  const byStation = (season: number[]) =>
    stations.map(({ station }) => mean(during(season, monthsAt(station)).map(spread)));
  const wildest = monthNames[peakOf(sequence(1, 12).map((month) => mean(during([month]).map(spread))))];
  paper.judge("monthly-speed", [
    mostly(
      over(byStation(winter), 20),
      (n) =>
        `From December to February the spread averages ${fixed(mean(winterSpeeds), 1)} %, and is over 20 % at ${n} stations.`,
    ),
    mostly(
      within(byStation(summer), 5, 15),
      (n) =>
        `From June to August it averages ${fixed(mean(summerSpeeds), 1)} %, and is within 5 to 15 % at ${n} stations. Whole years average less, ${fixed(mean(annualSpeeds), 1)} %.`,
    ),
    mostly(
      over(februaries, 20),
      (n) =>
        `${wildest} varies most. Section 4.1 has February above 20 % at nearly every station, and it is at ${n}.`,
    ),
  ]);
}

// %% tags=["verdict"]
{
  const contrast = (values: number[]) => meanOver(winter, values) / meanOver(summer, values);
  const inAutumn = (values: number[]) => ["October", "November"].includes(monthNames[peakOf(values)]);
  const contrasts = stations.map(({ station }) => contrast(indexOf(speedsAt(station))));
  paper.judge("seasonal-cycle", [
    {
      holds: jStat.min(contrasts) > 1,
      because: `At the ten stations a winter month yields ${span(contrasts, 1)} times as much as a summer month.`,
    },
    {
      holds: contrast(southIndex) > contrast(westIndex),
      because: `That ratio is ${fixed(contrast(southIndex), 1)} on the south coast and ${fixed(contrast(westIndex), 1)} on the west.`,
    },
    {
      holds: inAutumn(cycleOn("west")),
      because: `The west coast's wind peaks in ${monthNames[peakOf(cycleOn("west"))]}, and ${count(namesOn("west").map(speedsAt).map(inAutumn))} stations peak in one of the two months. December is not far behind: its index is ${fixed(westIndex[11])}, against November's ${fixed(westIndex[10])}.`,
    },
  ]);
}

// %% tags=["verdict"]
{
  const june = paper.row("table-3", { month: "June" }).energyRatio;
  const wildest = during(winter, usable)[peakOf(winterSpreads)];
  paper.judge("monthly-production", [
    mostly(
      summerSpreads.map((each) => each < 30),
      (n) =>
        `From June to August the spread averages ${fixed(mean(summerSpreads))} %, or ${fixed(mean(during(summer).map(productionSpread)))} % with the months below the line's range. It is under 30 % in ${n} station-months, and table 3 itself prints ${fixed(100 * june)} % for June.`,
    ),
    {
      suggests: 2 * mean(summerSpeeds) < 30,
      because: `Most anemometers are below hub height. At a site windy enough for a factor of 2 even in summer, the spread would be ${fixed(2 * mean(summerSpeeds))} %.`,
    },
    {
      holds: jStat.max(winterSpreads) > 60,
      because: `In winter ${count(over(winterSpreads, 60))} station-months pass 60 %, up to ${fixed(jStat.max(winterSpreads))} % in ${monthNames[wildest.month - 1]} at ${wildest.station}.`,
    },
  ]);
}

// %% tags=["verdict"]
{
  const kWh = (season: number[], rows = usable) =>
    during(season, rows).map((each) => energy(line1, each, hoursIn(each.month)));
  const names = stations
    .map(({ station }) => station)
    .filter((name) => monthsAt(name).some((each) => during(summer, usable).includes(each)));
  const narrower = (size: (kWh: Varying) => number, rows: typeof months) =>
    mean(kWh(summer, rows).map(size)) <= mean(kWh(winter, rows).map(size));
  const asShare = names.map((name) => narrower(band, monthsAt(name).filter(suitsLine)));
  const asEnergy = names.map((name) => narrower((each) => each.standardDeviation, monthsAt(name)));
  const [summerBands, winterBands] = [kWh(summer).map(band), kWh(winter).map(band)];
  paper.judge("winter-band", [
    {
      holds: jStat.max(winterBands) > 90,
      because: `Equation 6 gives ±${fixed(band(february))} % for February at Hailuoto, and passes ±90 % in ${count(over(winterBands, 90))} winter station-months.`,
    },
    mostly(
      asShare,
      (n) =>
        `As a share of the mean, which is how the report gives it, the summer band is the narrower at ${n} stations, and the wider at ${names.filter((_, i) => !asShare[i]).join(", ")}. Over all of them it averages ±${fixed(mean(summerBands))} % in summer and ±${fixed(mean(winterBands))} % in winter.`,
    ),
    mostly(asEnergy, (n) => `In MWh the summer band is the narrower at ${n}.`),
  ]);
}

// %% tags=["verdict"]
{
  const [worst, best] = ["lowest", "highest"].map((end) =>
    paper.quoted("text-6.4-february", `${end} February %`),
  );
  const negative = hailuoto.months.map((month) => month.band.lower < 0);
  paper.judge("band-coverage", [
    { because: "A test needs the single months, which the report draws but does not tabulate." },
    {
      suggests: Math.max(-worst, best) <= band(korsnas.months[1]),
      because: `Five real Februaries at Korsnäs ran from ${fixed(worst)} to +${fixed(best)} % of their mean, and our band for that month is ±${fixed(band(korsnas.months[1]))} %.`,
    },
    {
      suggests: !negative.includes(true),
      because: `The band assumes a normal distribution with a known mean and deviation. At Hailuoto its lower limit is a negative energy in ${count(negative)} months, and allowing for only 11 years widens it by ${fixed((100 * studentBand(february, 11)) / band(february) - 100)} %.`,
    },
  ]);
}

// %% tags=["verdict"]
{
  const zero = ({ slope, intercept }: ProductionLine) => fixed(-intercept / slope, 2);
  paper.judge("linear-production", [
    {
      because:
        "A test needs the months of figures 13 and 14, which the report draws but does not tabulate. The energies of table 3 were made with the line, so they cannot test it.",
    },
    {
      because: `The two farms' lines are alike: they reach zero at ${zero(line1)} and ${zero(line2)} m/s, and each m/s adds ${fixed((100 * line1.slope) / 600, 1)} and ${fixed((100 * line2.slope) / 800, 1)} % of the rating.`,
    },
  ]);
}

// %%
paper.showVerdict();

// %%
paper.showVersions();
