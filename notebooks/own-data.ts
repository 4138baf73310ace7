// %% [markdown]
// # Your own wind record
//
// What do the five papers' methods say about your station or mast? This notebook takes one file through them in an
// analyst's order: read, check, describe, and only then estimate a turbine's energy. `tuul analyse FILE --out FOLDER` does the
// same in one go. Here each step is open, so that you can change it.
//
// **Data.** Until you name a file below, it runs on a **simulated** year from a mast that does not exist, and a made-up
// turbine. A step that your file cannot support says why, and the rest go on.

// %% tags=["setup"]
import {
  analyseWind,
  averageRecord,
  bestPowerTransform,
  biplotFigure,
  boxPlotFigure,
  chart,
  createRecord,
  energyFromRecord,
  examplePath,
  extrapolateRecord,
  groupValues,
  histogramFigure,
  lexisCheck,
  monthlyBands,
  monthlyBandsFigure,
  monthlyStatistics,
  powerTransformFigure,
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
  simulateWind,
  windRose,
  windRosesBy,
  withSource,
  writeWindReport,
  type AnalysisPart,
  type Figure,
  type ReadOptions,
} from "tuul";
import { givenFiles, show } from "tuul/notebook";

// %% [markdown]
// ## Settings
//
// Give the path of your file, from the folder that this notebook is in; on a live page, drop the file on it. The reader works out the layout by itself. If it
// cannot be sure, it stops and names the option that settles the matter.

// %%
const ownFile: string = ""; // such as "station.csv"
const readOptions: ReadOptions = {}; // such as { speed: "Spd80mN", unit: "kn", height: 10 }
const ownPowerCurve: string = ""; // a table of speeds and powers
const ownReference: string = ""; // a long record from nearby, such as tuul download gives
const hubHeight = 80; // metres
const shearExponent: number | undefined = undefined; // the mast's own unless given, or 1/7 with one height
const reportFolder: string = ""; // name a folder to get the whole report there

// %% [markdown]
// ## 1. Read the file
//
// Look at what the reader chose before you believe anything below. A gust taken for the mean speed, or knots for m/s,
// gives results that look perfectly sound.

// %%
const record = await readWind(givenFiles(ownFile || examplePath("simulated-mast.csv")), readOptions);
const { format, speedColumn, directionColumn, timeColumns, unit, unitFrom } = record.source;
show({
  file: record.label,
  simulated: record.simulated,
  format,
  speed: speedColumn,
  direction: directionColumn,
  time: timeColumns,
  unit: `${unit} (${unitFrom})`,
  "height (m)": record.height,
  rows: record.rows,
});
show(record.measurement, { caption: "How it was measured (m/s, degrees, minutes)" });
if (record.dropped.length > 0) show(record.dropped, { caption: "Dropped" });

// %% [markdown]
// `analyseWind` runs every method at once, which tells us what this record can support and what to beware of. The steps
// below ask it before they begin. `draw` puts the data's name on every figure.

// %%
const powerCurve = await readPowerCurve(ownPowerCurve || examplePath("power-curve.csv"));
const options = { powerCurve, hubHeight, shearExponent };
const analysis = analyseWind(record, options);
const warnings = analysis.warnings.filter((text) => !text.startsWith("Left out"));
if (warnings.length > 0) show(warnings.map((warning) => ({ warning })));

function supports(part: AnalysisPart): boolean {
  const missing = analysis.leftOut.find((each) => each.part === part);
  if (missing) show([{ "left out": part, because: missing.reason }]);
  return !missing;
}
const draw = (figure: Figure) => show(withSource(figure, record));
const caption = (text: string) => ({ caption: record.simulated ? `${text} (simulated)` : text });

// %% [markdown]
// ## 2. Check it
//
// Coverage is the share of the time steps that have a speed. Gaps matter most when they are not random: ice stops cups in
// winter, which is the windy season. Nothing is removed unless you ask, with `dropStuck`, `dropRepeats` or `dropZeros` in `readOptions`.

// %%
if (supports("quality")) {
  const { longestGaps, stuck, ...counts } = analysis.quality;
  show({ ...counts, stuckRuns: stuck.length }, caption("Quality"));
  if (longestGaps.length > 0) show(longestGaps, caption("The longest gaps"));
  if (stuck.length > 0) show(stuck, caption("Readings that stayed the same for too long"));
}

// %% [markdown]
// ## 3. Which law fits the speeds?
//
// Weibull's law is the custom. Its scale $A$ is a little above the mean speed, and its shape $k$ is larger where the wind is steadier:
//
// $$F(v) = 1 - e^{-(v/A)^k}$$
//
// It is not always the best: Aunin (2020) set it against the gamma law in Tartu. We fit six laws and rank them by AIC,
// where lower is better. The fits get the whole record, and so allow for its rounding and threshold. The verdict is
// `decided` only if other weather could hardly have reversed it. Then we look at the strong winds, which carry the energy: a law that fits them stays on the diagonal.

// %%
const { meanSpeed, weibull } = analysis;
show(
  { meanSpeed, ...analysis.speeds, weibullShape: weibull?.shape, weibullScale: weibull?.scale },
  caption("Speeds"),
);
if (supports("ranking")) show(analysis.ranking, caption("The laws, best first"));
if (analysis.bestLaw) show(analysis.bestLaw, caption("The verdict"));
if (analysis.ranking && !record.frequencies) {
  const bestThree = rankDistributions(record).fits.slice(0, 3);
  draw(histogramFigure(record, bestThree));
  draw(quantileFigure(record, bestThree));
}

// %% [markdown]
// ## 4. A power that makes them normal
//
// Many statistical tools expect normal data. Aunin looked for the exponent $b$ that brings $v^b$ closest to a normal law, by the
// widest gap $D$ between the two distribution functions. For a Weibull wind it is near $k / 3.6$.

// %%
if (supports("powerTransform")) draw(powerTransformFigure(bestPowerTransform(record)));

// %% [markdown]
// ## 5. Through the year and the day
//
// The plain mean leans towards the months that are covered best. The mean of the twelve monthly means does not, so it is the one to quote
// for a record with gaps or part years.

// %%
if (supports("monthly")) {
  const { pooledMean, meanOfMonthlyMeans } = monthlyStatistics(record);
  show({ pooledMean, meanOfMonthlyMeans }, caption("Mean speed (m/s)"));
  draw(boxPlotFigure(groupValues(record, "month"), { title: "Speeds by month", groupedBy: "Month" }));
}
if (supports("daily")) {
  const { hours } = analysis.daily;
  draw(
    chart({
      title: "Mean speed by hour of the day",
      alt: "The mean speed in each hour of the day.",
      x: "Hour on the station's clock",
      y: "Mean speed (m/s)",
      series: [
        {
          name: "Mean",
          kind: "line+points",
          x: hours.map((row) => row.hour),
          y: hours.map((row) => row.meanSpeed),
        },
      ],
    }),
  );
}

// %% [markdown]
// With two years or more, the spread of each calendar month gives the band in which another year's month should fall
// (Holttinen, Peltola and Koreneff, 1996). Student's $t$ widens it when the years are few.

// %%
if (supports("yearToYear")) {
  const measured = monthlyStatistics(record).months.filter((month) => month.years > 0);
  draw(monthlyBandsFigure(monthlyBands(measured, { method: "student" })));
}

// %% [markdown]
// ## 6. How often must one measure?
//
// Longer means keep the mean speed but smooth away the peaks, and power goes as $v^3$. So the same wind has a higher
// Weibull shape and less power in daily means than in hourly ones. A vector mean loses more still, since winds from opposite sides cancel.

// %%
if (supports("averaging")) {
  show(analysis.averaging.intervals, caption("Scalar means"));
  const { minutes } = analysis.averaging.intervals.at(-1);
  if (analysis.rose) {
    const means = averageRecord(record, { minutes, method: "vector" }).speed.filter((speed) => speed >= 0);
    const vectorMeanSpeed = means.reduce((total, speed) => total + speed, 0) / means.length;
    show([{ minutes, vectorMeanSpeed }], caption("Vector means"));
  }
}

// %% [markdown]
// Kärsna (1940) had three readings a day, and asked whether they could stand in for all 24 hours. The Lexis factor compares their
// counts in each class of speed with the counts expected. Well above the value by chance, those hours are not typical.

// %%
if (supports("lexis")) {
  const { factor, standardError, factorByChance } = lexisCheck(record, { hours: [7, 13, 21] });
  show({ factor, standardError, factorByChance }, caption("The Lexis check"));
}

// %% [markdown]
// ## 7. Where does it blow from?
//
// Each petal points to where the wind comes from. Principal components then reduce the monthly roses to a map: months that lie
// close together have alike roses, and a month far along a direction's ray has more wind from there.

// %%
if (supports("rose")) {
  const shares = analysis.rose.sectors.map((sector) => sector.share);
  draw(
    roseFigure(
      record.frequencies ? roseFromFrequencies(shares, { calm: analysis.rose.calm }) : windRose(record),
    ),
  );
}
if (supports("roseComponents") && analysis.roseComponents.components.length > 1) {
  const { overall, groups } = windRosesBy(record, "month");
  const wellCovered = groups.filter((group) => analysis.roseComponents.months.includes(group.key));
  const components = principalComponents(roseFrequencies({ overall, groups: wellCovered }));
  draw(biplotFigure(components, { rowName: "Months", columnName: "Directions" }));
}

// %% [markdown]
// ## 8. How gusty is it?
//
// Turbulence intensity is the standard deviation within an interval over its mean speed, $I = \sigma / v$. It wears
// turbines out. The representative value is exceeded about one time in ten.

// %%
if (supports("turbulence")) {
  const { classes } = analysis.turbulence;
  const x = classes.map((row) => row.speed);
  draw(
    chart({
      title: "Turbulence intensity",
      alt: "The mean and the representative turbulence intensity against wind speed.",
      x: "Wind speed (m/s)",
      y: "Intensity (%)",
      series: [
        { name: "Mean", kind: "line+points", x, y: classes.map((row) => 100 * row.meanIntensity) },
        {
          name: "Representative",
          kind: "line+points",
          x,
          y: classes.map((row) => 100 * row.representativeIntensity),
        },
      ],
    }),
  );
}

// %% [markdown]
// ## 9. Up the mast
//
// Two laws describe how the wind grows with height $z$, and Rykhlov used both:
//
// $$v \propto z^{\alpha} \qquad\text{or}\qquad v \propto \ln (z / z_0)$$
//
// They are fitted to the rows above 3 m/s, since cups are unreliable in light air, so the figure's means are higher than the table's.
// The laws agree where there are measurements and part above them. Jurtom (2017) showed that the ratio between two heights also depends on
// the direction, because the ground upwind does.

// %%
if (supports("shear")) {
  show(analysis.heights.levels, caption("Mean speeds by height (m/s)"));
  draw(shearProfileFigure(recordShear(record), { top: 1.5 * Math.max(hubHeight, record.height) }));
}
if (supports("sectorCoefficients")) draw(sectorCoefficientFigure(sectorCoefficients(record)));

// %% [markdown]
// ## 10. A turbine's energy
//
// Carry every speed to the hub, read the power off the curve, and average. The result is before losses, and holds for the measured period only.
// The table shows how much hangs on the exponent: the farther the hub is from the anemometer, the more.

// %%
if (supports("hub") && supports("energy")) {
  const { annualEnergy, capacityFactor } = analysis.energy;
  const turbine = ownPowerCurve ? powerCurve.label : "a made-up 2000 kW turbine";
  const hubSpeed = analysis.hub.meanSpeed;
  show(
    { turbine, hubHeight, hubSpeed, "MWh a year": annualEnergy / 1000, capacityFactor },
    caption("Energy"),
  );
}
if (analysis.hub && !record.frequencies) {
  const rows = [-0.05, 0, 0.05].map((change) => {
    const exponent = analysis.hub.exponent + change;
    const atHub = extrapolateRecord(record, { from: analysis.hub.fromHeight, to: hubHeight, exponent });
    return { exponent, "MWh a year": energyFromRecord(powerCurve, atHub).energy / 1000 };
  });
  show(rows, caption("If the exponent is off by 0.05"));
}

// %% [markdown]
// ## 11. The long term
//
// One year can be a tenth windier than most, and its energy a fifth higher (Holttinen, Peltola and Koreneff, 1996). So relate
// the site's speeds to those of a long record from nearby, and let that record's other years speak: measure, correlate,
// predict. ERA5 serves anywhere: `npx tuul download era5 --at 58.37,26.69 --from 2001-01-01 --to 2025-12-31 --out era5.csv`.
//
// The simulated mast gets a simulated reference, which follows it with some scatter, in a year that was windier than the other nine.

// %% tags=["setup"]
function simulatedReference() {
  const { time, speed } = simulateWind({ seed: 3, start: "2012-01-01", days: 3653, meanSpeed: 5 });
  const mast = new Map(Array.from(record.time, (stamp, row) => [stamp, record.speed[row]]));
  const mixed = speed.map((own, row) =>
    mast.has(time[row]) ? Math.abs(0.82 * mast.get(time[row]) + 0.4 * (own - 5)) : own,
  );
  return createRecord({ time, speed: mixed, label: "simulated reference", simulated: true });
}

// %%
const isExample = record.label === "simulated-mast.csv";
const reference = ownReference ? await readWind(ownReference) : isExample ? simulatedReference() : undefined;
const corrected = analyseWind(record, { ...options, reference });

// %% tags=["table"]
if (corrected.longTerm) {
  const { meanSpeed, lower, upper, energy, correlation, overlapDays } = corrected.longTerm;
  const rows = [
    { quantity: "Mean speed (m/s)", measured: analysis.meanSpeed, "long-term": meanSpeed, lower, upper },
  ];
  if (energy) {
    const [measured, longTerm, lower, upper] = [
      analysis.energy.annualEnergy,
      energy.annualEnergy,
      energy.lower,
      energy.upper,
    ].map((kWh) => kWh / 1000);
    rows.push({ quantity: "Energy (MWh a year)", measured, "long-term": longTerm, lower, upper });
  }
  show(
    rows,
    caption(
      `With 95 % intervals, from ${overlapDays.toFixed(0)} days at a correlation of ${correlation.toFixed(2)}`,
    ),
  );
}
const doubts = corrected.warnings.filter((text) => !analysis.warnings.includes(text));
if (doubts.length > 0) show(doubts.map((warning) => ({ warning })));
if (!reference) show("Name `ownReference` in the settings to take this step.");

// %% [markdown]
// ## 12. Keep the results
//
// With `reportFolder` set, this writes one page that opens without a network, its tables as CSV, and a WAsP `.tab` file.

// %%
if (reportFolder) show({ written: writeWindReport(reportFolder, record, { ...options, reference }).page });

// %% [markdown]
// ## Things to try
//
// - Give `rankDistributions` the option `{ families: ["Weibull", "Weibull mixture"] }`. Does your site have two kinds of wind?
// - Move the Lexis check to `hours: [12, 13, 14]`. Why does the factor rise?
// - Pass `{ by: "season" }` to `sectorCoefficients`. Do the leaves on the trees show?
// - Read the lowest anemometer alone, set `shearExponent` to 0.14, and see how far off the energy comes out.
