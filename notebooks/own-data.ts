// %% [markdown]
// # Your own wind record
//
// This notebook takes one file through the papers' methods in an analyst's order: read, check, describe, and only then estimate a
// turbine's energy. `tuul analyse FILE --out FOLDER` does the same in one go. Here each step is open, so that you can change it.
//
// Until you give a file, it runs on a **simulated** year from a mast that does not exist, with a made-up turbine. The steps that
// need many years then use **measured** wind from Ireland.

// %% tags=["setup"]
import {
  InputError,
  analyseWind,
  biplotFigure,
  boxPlotFigure,
  breaksFigure,
  chart,
  examplePath,
  findBreaks,
  groupValues,
  histogramFigure,
  lexisCheck,
  monthlyBands,
  monthlyBandsFigure,
  monthlyStatistics,
  principalComponents,
  quantileFigure,
  rankDistributions,
  readPowerCurve,
  readWind,
  recordShear,
  roseFigure,
  roseFrequencies,
  roseFromFrequencies,
  sectorCoefficientFigure,
  sectorCoefficients,
  shearProfileFigure,
  windRose,
  windRosesBy,
  withSource,
  writeWindReport,
} from "tuul";
import type { AnalysisPart, Figure, ReadOptions } from "tuul";
import { DataFrame, givenFiles, show } from "tuul/notebook";

// %% [markdown]
// ## 1. Read the file
//
// On a live page, drop your file on it. In Jupyter, give its path from this notebook's folder. The reader works out the layout,
// and if it cannot be sure, it stops and names the option that settles the matter.

// %%
const ownFile: string = ""; // such as "station.csv"
const readOptions: ReadOptions = {}; // such as { speed: "Spd80mN", unit: "kn", height: 10 }
const record = await readWind(givenFiles(ownFile || examplePath("simulated-mast.csv")), readOptions);
const { speedColumn, directionColumn, timeColumns, unit, unitFrom } = record.source;
show({
  file: record.label,
  simulated: record.simulated,
  speed: speedColumn,
  direction: directionColumn,
  time: timeColumns,
  unit: `${unit} (${unitFrom})`,
  "height (m)": record.height,
  rows: record.rows,
  dropped: record.dropped.map(({ count, reason }) => `${count}: ${reason}`).join("; ") || "nothing",
});

// %% [markdown]
// Look at these choices before you believe anything below. A gust taken for the mean speed, or knots for m/s, gives results that
// look perfectly sound.
//
// ## 2. Check it
//
// `analyseWind` runs every method, and collects what to beware of. `part` takes one of its results, or stops with the reason why
// this record cannot give it. On a page, or by `tuul run`, such a step becomes a note; in Jupyter, go on from the next cell.

// %%
const analysis = analyseWind(record);
function part<Name extends AnalysisPart>(name: Name, of = analysis) {
  if (!of[name]) throw new InputError(of.leftOut.find((each) => each.part === name).reason);
  return of[name];
}
const draw = (figure: Figure, source = record) => show(withSource(figure, source)); // names the data on the figure
function showWarnings({ warnings }: typeof analysis, seen: string[] = []) {
  const fresh = warnings.filter((text) => !text.startsWith("Left out") && !seen.includes(text));
  show(fresh.map((text) => `- ${text}`).join("\n") || "There are no new warnings.");
}
showWarnings(analysis);

// %% [markdown]
// Coverage is the share of the time steps that have a speed. Gaps matter most when they are not random: ice stops cups in winter,
// the windy season. The fits below allow for rounding and for a threshold, under which the logger writes a calm.

// %%
const quality = part("quality");
show({
  "Step (minutes)": quality.stepMinutes,
  Coverage: quality.coverage,
  Gaps: quality.gapCount,
  "Runs of a stuck reading": quality.stuck.length,
  "Rounded to (m/s)": analysis.measurement.resolution,
  "Threshold (m/s)": analysis.measurement.threshold,
});

// %% [markdown]
// Stuck readings stay unless you add `dropStuck: true` to `readOptions`.
//
// ## 3. Does any distribution fit?
//
// Weibull's is the custom. Its scale $A$ is a little above the mean speed, and its shape $k$ is larger where the wind is steadier:
//
// $$F(v) = 1 - e^{-(v/A)^k}$$

// %%
const { shape, scale } = part("weibull");
show({
  "Mean (m/s)": analysis.meanSpeed,
  "Power density (W/m²)": analysis.speeds.powerDensity,
  k: shape,
  "A (m/s)": scale,
});

// %% [markdown]
// It is not always the best: [Aunin](aunin-2020.ipynb) found gamma better in Tartu. AIC ranks the candidates, lowest first, but one
// leads even if all are poor. So a distribution *fits* only if it stays within about 0.05 of the record's $F$, and 10 % of its
// power density. The lead is *decided* if other weather could hardly have reversed it.

// %%
const columns = ["family", "aicDifference", "distance", "powerDensityError", "fits"];
show(
  new DataFrame(
    part("ranking").map((row) => columns.map((name) => row[name])),
    { columns },
  ),
  { decimals: 3 },
);
const { family, fits, decided, rivals } = part("bestLaw");
show({
  Leader: family,
  "It fits": fits,
  "The lead is decided": decided,
  Rivals: rivals.join(", ") || "none",
});

// %% [markdown]
// The strong winds carry the energy. In the second figure, a distribution that fits them stays on the diagonal.

// %%
if (record.frequencies) throw new InputError("It needs single speeds, and this is a frequency table.");
const bestThree = rankDistributions(record).fits.slice(0, 3);
draw(histogramFigure(record, bestThree));
draw(quantileFigure(record, bestThree));

// %% [markdown]
// ## 4. Through the year and the day
//
// The plain mean leans towards the months that are covered best. The mean of the twelve monthly means does not, so quote that
// one for a record with gaps or part years.

// %%
const { pooledMean, meanOfMonthlyMeans } = monthlyStatistics(record);
show({ "Plain mean (m/s)": pooledMean, "Mean of monthly means (m/s)": meanOfMonthlyMeans });
draw(boxPlotFigure(groupValues(record, "month"), { title: "Speeds by month", groupedBy: "Month" }));

// %% [markdown]
// Over land the wind near the ground usually peaks in the afternoon, when the sun stirs faster air down.

// %%
const day = new DataFrame(part("daily").hours);
draw(
  chart({
    title: "Mean speed by hour of the day",
    alt: "A line of the mean speed in each hour of the day.",
    x: "Hour on the station's clock",
    y: "Mean speed (m/s)",
    series: [{ name: "Mean", kind: "line+points", x: day["hour"].values, y: day["meanSpeed"].values }],
  }),
);

// %% [markdown]
// [Kärsna](karsna-1940.ipynb) had three readings a day, and asked whether they could stand for all 24 hours. If the Lexis factor
// is well above its value by chance, those hours are not typical.

// %%
const { factor, standardError, factorByChance } = lexisCheck(record, { hours: [7, 13, 21] });
show(
  { "Lexis factor": factor, "Its standard error": standardError, "By chance": factorByChance },
  { decimals: 2 },
);

// %% [markdown]
// Longer means keep the mean speed but smooth away the peaks. So the same wind has a higher shape, and less power, in daily means.

// %%
show(
  new DataFrame(part("averaging").intervals).loc({
    columns: ["minutes", "meanSpeed", "shape", "powerDensity"],
  }),
);

// %% [markdown]
// ## 5. Where does it blow from?
//
// Each petal points to where the wind comes from.

// %%
const { sectors, calm } = part("rose");
const shares = sectors.map(({ share }) => share);
draw(roseFigure(record.frequencies ? roseFromFrequencies(shares, { calm }) : windRose(record)));

// %% [markdown]
// Principal components reduce the monthly roses to a map. Months that lie close together have like roses, and a month far along a
// direction's ray has more wind from there.

// %%
const { months: wellCovered } = part("roseComponents");
const { overall, groups } = windRosesBy(record, "month");
const monthlyRoses = roseFrequencies({
  overall,
  groups: groups.filter(({ key }) => wellCovered.includes(key)),
});
draw(biplotFigure(principalComponents(monthlyRoses), { rowName: "Months", columnName: "Directions" }));

// %% [markdown]
// ## 6. Up the mast
//
// The wind grows with the height $z$ as $z^{\alpha}$ or as $\ln (z / z_0)$, and [Rykhlov](rykhlov-2011.ipynb) used both. The two laws
// agree where there are measurements, and part above them. They are fitted to the rows above 3 m/s, since cups are unreliable in light air.
// So these speeds are above the record's means.

// %%
draw(shearProfileFigure(recordShear(record), { top: 2 * record.height }));

// %% [markdown]
// [Jurtom](jurtom-2017.ipynb) showed that the ratio between two heights also depends on the direction, as the ground upwind does.

// %%
draw(sectorCoefficientFigure(sectorCoefficients(record)));

// %% [markdown]
// Turbulence intensity, $\sigma / v$ within an interval, wears turbines out. The category is the lowest of IEC 61400-1 that covers the site.

// %%
const { meanIntensity, category } = part("turbulence");
show({ "Mean intensity (%)": 100 * meanIntensity, Category: category });

// %% [markdown]
// ## 7. A turbine's energy
//
// Name a table of speeds and powers, or keep the made-up turbine.

// %%
const ownPowerCurve: string = ""; // such as "turbine.csv"
const powerCurve = await readPowerCurve(ownPowerCurve || examplePath("power-curve.csv"));
const options = { powerCurve, hubHeight: 80 };
show({
  Turbine: ownPowerCurve || "made up",
  "Rated power (kW)": powerCurve.ratedPower,
  "Hub (m)": options.hubHeight,
});

// %% [markdown]
// Carry every speed to the hub, read the power off the curve, and average. The exponent comes from the levels nearest the hub,
// or is 1/7 with one height; add `shearExponent` to the options to give your own.

// %%
const atHub = analyseWind(record, options);
const [hub, energy] = [part("hub", atHub), part("energy", atHub)];
const row = (quantity: string, estimate: number, { lower, upper }, per = 1) => ({
  quantity,
  estimate: estimate / per,
  lower: lower / per,
  upper: upper / per,
});
show(
  [
    row("Hub speed (m/s)", hub.meanSpeed, hub),
    row("Energy (MWh a year)", energy.annualEnergy, energy.hubInterval, 1000),
  ],
  {
    caption: `${record.label}, carried from ${hub.fromHeight} to ${hub.height} m by the exponent ${hub.exponent.toFixed(2)}`,
    decimals: 1,
  },
);
showWarnings(atHub, analysis.warnings);

// %% [markdown]
// The 95 % intervals cover the way up to the hub, and widen with its distance from the anemometers. The energy is before losses,
// and holds for the measured period only.
//
// ## 8. Years and breaks
//
// One year cannot show how years differ. So in place of the example we take 18 years of daily means at Clones, with five
// neighbours (Met Éireann; Haslett and Raftery, 1989). Your own file stays in use: name some long records from near it. ERA5 serves
// anywhere: `npx tuul download era5 --at 58.37,26.69 --from 2001-01-01 --to 2025-12-31 --out era5.csv`.

// %%
const ownReferences: string[] = []; // such as ["era5.csv", "airport.csv"]
const references = await Promise.all(ownReferences.map((file) => readWind(file)));
const irish = async (speed: string, period = {}) => ({
  ...(await readWind(examplePath("ireland-daily.csv"), { speed, ...period })),
  label: `${speed}, Ireland`,
});
const isExample = record.label === "simulated-mast.csv";
const site = isExample ? await irish("Clones") : record;
const campaign = isExample ? await irish("Birr", { from: "1970", to: "1970" }) : record; // for section 9
const nearby = ["Claremorris", "Shannon", "Dublin", "Belmullet", "Valentia"];
const neighbours = isExample ? await Promise.all(nearby.map((name) => irish(name))) : references;
show({ Site: site.label, Neighbours: neighbours.map(({ label }) => label).join("; ") || "none" });

// %% [markdown]
// The spread of each calendar month gives the band in which another year's month should fall, as in
// [Holttinen, Peltola and Koreneff](holttinen-1996.ipynb). Student's $t$ widens it when the years are few.

// %%
const measured = monthlyStatistics(site).months.filter(({ years }) => years > 1);
if (measured.length === 0) throw new InputError("It needs the same month in two years or more.");
draw(monthlyBandsFigure(monthlyBands(measured, { method: "student" })), site);

// %% [markdown]
// Those bands take the station to have stayed the same. But a move or a new instrument leaves a step in the speeds. Neighbours
// share the weather, so against them the step stands out. The search needs five years.

// %%
const changes = findBreaks(site, { neighbours });
draw(breaksFigure(changes), site);
show(changes.warnings.join("\n\n") || "No break was found, which does not prove that there is none.");

// %% [markdown]
// Nothing is corrected. If there is a break, keep one side of it with `from` or `to` in `readOptions`.
//
// ## 9. The long term
//
// One year can be a tenth windier than most. So relate the site to each long record over the time that they share, and let their
// other years speak. Several references are safer than one, which may drift. As an example we pretend that Birr was measured in 1970 alone.

// %%
if (neighbours.length === 0) throw new InputError("It needs a long record from nearby, in ownReferences.");
const corrected = analyseWind(campaign, { ...options, reference: neighbours });
const longTerm = part("longTerm", corrected);
show({
  "Measured mean (m/s)": corrected.meanSpeed,
  "Long-term mean (m/s)": longTerm.meanSpeed,
  "95 % interval (m/s)": `${longTerm.lower.toFixed(2)} to ${longTerm.upper.toFixed(2)}`,
  "Long-term energy (MWh a year)": longTerm.energy ? longTerm.energy.annualEnergy / 1000 : "needs a height",
});
showWarnings(corrected, analysis.warnings);

// %% [markdown]
// In the example we know the answer: over all 18 years Birr's mean is 3.65 m/s. That is inside the interval, but the correction came
// no nearer to it than the one year did. Stations drift apart over the years, so quote the interval.
//
// ## 10. Keep the results
//
// Name a folder, and this writes one page that opens without a network, its tables as CSV, and a WAsP `.tab` file.

// %%
const reportFolder: string = ""; // such as "my-report"
const withReferences = { ...options, reference: references.length > 0 ? references : undefined };
show(
  reportFolder
    ? { written: writeWindReport(reportFolder, record, withReferences).page }
    : "No folder is named.",
);

// %% [markdown]
// ## Things to try
//
// - Move the Lexis check to `hours: [12, 13, 14]`. Why does the factor rise?
// - Raise `hubHeight` to 160. How much wider is the energy's interval?
// - Pass `{ neighbours: [] }` to `findBreaks`. What can Clones show alone?
//
// ## More than one station
//
// `tuul compare` sets stations side by side, and finds those that changed. `tuul replicate` tests the papers' claims at each of them.
//
// ```sh
// npx tuul compare stations/ --out comparison
// npx tuul replicate stations/ --out claims
// ```
