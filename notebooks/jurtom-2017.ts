// %% [markdown]
// # Jurtom (2017): from 31.5 m down to 10 m
//
// Weather services compare winds at 10 m above the ground, but at sea the anemometer goes wherever there is a
// tower. By what factor should its reading be multiplied?
//
// Vaindloo, an islet in the Gulf of Finland, has two anemometers: one at 31.5 m on a radar mast, and one at 10 m at the
// island's other end. Tuuli Jurtom paired their readings for 2013 to 2016 and found that no single factor will do. It is
// about 0.87 in easterly winds and 0.72 in north-westerly ones, and it is lowest in spring. In half of all directions
// the upper readings were useless, because an object on the mast slowed the wind.
//
// **Source.** T. Jurtom, _Erinevatel kõrgustel mõõdetud tuule parameetrid Vaindloo saare näitel_ (Wind parameters at
// different heights on the example of the Vaindloo island). Master's thesis, Tallinn University of Technology, 2017.
// In Estonian.
//
// **Data.** The printed tables come from a machine-read copy that has lost its figures. The paired record was never
// published, so the main result, tables 4 and 5, cannot be reproduced. We run its method on a labelled simulation or on your
// files, and check everything that follows from printed numbers.

// %%
import {
  applySectorCoefficients,
  chart,
  circularMean,
  compassSectors,
  createRecord,
  detectMastShadow,
  heightScatterFigure,
  InputError,
  mastShadowFigure,
  mean,
  meanWind,
  metOfficeReduction,
  pairRecords,
  powerLawSpeed,
  readWind,
  roseGridFigure,
  round,
  seaProfile,
  sectorCoefficientFigure,
  sectorCoefficients,
  sectorIndex,
  seededRandom,
  sequence,
  shortMonthNames,
  simulateWind,
  stabilityBySector,
  sum,
  synopticHours,
  typicalStep,
  ultrasonicSpeed,
  windFromComponents,
  windRosesBy,
  calendarKeys,
  dropMissing,
  type PairingOptions,
  type ReadOptions,
  type WindRecord,
} from "tuul";
import { openPaper, show, tolerance, withinRounding } from "tuul/notebook";

const paper = openPaper("jurtom-2017", { edition: 2 });

// %% [markdown]
// ## Settings
//
// To use your own measurements, give one file that holds two or more heights, or two files with the upper one first.
// Heights choose the levels of a single file (by default its highest and lowest). With two files, give the heights
// unless the files state them.

// %%
const ownFile: string = "";
const ownLowerFile: string = "";
const ownHeights: PairingOptions = {}; // in metres, such as { upperHeight: 80, lowerHeight: 30 }
const ownOptions: ReadOptions[] = [{}, {}]; // for each file, such as { speed: "Spd80mN", unit: "kn" }

// %% [markdown]
// ## 1. The place
//
// The island is about 600 m long and almost bare. An older study (Ratas and others, 1999) gives its monthly mean speeds,
// which are highest from October to January. The year's mean should be the mean of the twelve. We also check
// the thesis's value of the knot, which is 1852 m an hour.

// %%
paper.showTable("table-1");
const monthlySpeeds = paper
  .rows("table-1")
  .filter((row) => row.month !== "year")
  .map((row) => Number(row.speed));
paper.compare("table-1-year", [{ month: "year", speed: mean(monthlySpeeds) }], tolerance.printedDigits, {
  table: "table-1",
});
paper.compareQuoted("text-1.3", { knot: 1852 / 3600 }, tolerance.printedDigits);

// %% [markdown]
// ## 2. How the wind is measured
//
// Both anemometers are ultrasonic. A pulse crosses a gap $L$ in time $t_f$ with the wind and returns in $t_r$ against it:
//
// $$V = \frac{L}{2}\left(\frac{1}{t_f} - \frac{1}{t_r}\right) \tag{1}$$
//
// Sound travels at $c + V$ one way and $c - V$ the other, so $c$ cancels and the air's temperature should not matter. We time
// pulses through a wind of 10 m/s, in frost and in heat, and see whether the formula returns it.

// %%
const sameFormula = tolerance.absolute(1e-9, "the two must agree but for the computer's rounding");
const pulses = [-20, 30].map((celsius) => {
  const sound = 331.3 * Math.sqrt(1 + celsius / 273.15);
  const path = { length: 0.2, forwardTime: 0.2 / (sound + 10), reverseTime: 0.2 / (sound - 10) };
  return { row: `${celsius} °C`, column: "speed", printed: ultrasonicSpeed(path), computed: 10 };
});
paper.compareFormula("eq-1", pulses, sameFormula);

// %% [markdown]
// ## 3. Three ways to average a wind
//
// The mean of 355° and 10° is not 182.5°. The thesis's cure, which it credits to the sensor's manual, is to add the two, take
// off 360° if the sum passes it, and halve. That gives 2.5° for its example. A **circular mean** adds unit
// vectors instead, and is right for any pair.

// %%
const addWrapHalve = (first: number, second: number) => ((first + second) % 360) / 2;
paper.compareQuoted("figure-4", { "mean direction": circularMean([355, 10]) }, tolerance.printedDigits);
const anglePairs = [
  [100, 120],
  [350, 5],
  [200, 220],
].map(([first, second]) => ({
  row: `${first}° and ${second}°`,
  column: "mean direction",
  printed: addWrapHalve(first, second),
  computed: circularMean([first, second]),
}));
paper.compareFormula("text-2.4", anglePairs, sameFormula);

// %% [markdown]
// As worded, the rule can turn a north wind into a south wind, and does the like to every steady wind from the western half of the
// compass. The spreadsheet behind the thesis may well have applied it only near north; the text does not say.
//
// Speeds have two means as well. The **scalar mean** averages the speeds. The **vector mean** averages the components
//
// $$x = V\cos\theta, \qquad y = V\sin\theta \tag{2, 3}$$
//
// with $x$ to the north and $y$ to the east, and turns them back into a speed and a direction. Figure 5, one hour of
// five-minute values, is all of the record that the thesis prints.

// %%
paper.showTable("figure-5");
const logged = paper.rows("figure-5");
const sampleHour = createRecord({
  time: logged.map((row) => Date.parse(`2016-01-01T${row.time}Z`)),
  speed: logged.map((row) => Number(row.speed)),
  direction: logged.map((row) => Number(row.direction)),
  stampMarks: "end", // each row is the mean of the five minutes before its stamp
});

// %%
const means = meanWind(sampleHour.speed, sampleHour.direction);
show(means, { caption: "Every kind of mean for figure 5 (m/s and degrees)" });

const component = (part: (radians: number) => number) =>
  mean(sampleHour.speed.map((speed, row) => speed * part((sampleHour.direction[row] * Math.PI) / 180)));
const vector = windFromComponents([component(Math.cos)], [component(Math.sin)], "north-east-from");
const speedCase = { row: "speed", printed: vector.speed[0], computed: means.vectorSpeed };
const directionCase = { row: "direction", printed: vector.direction[0], computed: means.vectorDirection };
paper.compareFormula("eq-2", [speedCase], sameFormula);
paper.compareFormula("eq-3", [directionCase], sameFormula);

// %% [markdown]
// In this steady wind the two mean speeds differ by under 1 %. The gap grows as the wind turns, and the weather service could not
// say which mean its station takes. So the thesis compares short intervals, where it matters least.
//
// ## 4. Pairing the records
//
// The 10 m station reports the last ten minutes of each hour. The mast logs every five minutes, so its last two values of
// each hour are averaged. Its zeros mark gaps, not calms.

// %%
const hourly = synopticHours(sampleHour, { zeroIsMissing: true });
show(
  { speed: hourly.speed[0], direction: hourly.direction[0] },
  { caption: "Figure 5's value for 01:00, from its rows for 00:55 and 01:00" },
);

// %% [markdown]
// Four years hold 35 064 hours, so each record's hours and gaps must add up to that. A pair is lost when either record has a
// gap, and the fewest pairs remain if the gaps never coincide.

// %%
const allHours = (Date.UTC(2017, 0, 1) - Date.UTC(2013, 0, 1)) / 3_600_000;
const [lowerGaps, upperGaps] = ["gaps at 10 m", "gaps at 31.5 m"].map((name) =>
  paper.quoted("text-3.1", name),
);
const counts = {
  "hours at 10 m": allHours - lowerGaps,
  "hours at 31.5 m": allHours - upperGaps,
  pairs: allHours - lowerGaps - upperGaps,
};
paper.compareQuoted("text-3.1", counts, tolerance.exact);

// %% [markdown]
// The thesis has 84 pairs fewer than the least possible number, so something else was removed that it does not mention.
//
// The pairs are sorted by the upper direction into eight **rhumbs**, sectors of 45° with the first centred on north.

// %%
const rhumbs = compassSectors(8);
const wholeDegrees = rhumbs.map(({ label, from, to }) => ({
  rhumb: label,
  from: Math.ceil(from),
  to: Math.floor(to),
}));
paper.compare("table-2", wholeDegrees, tolerance.exact);

// %% [markdown]
// ## 5. The obstacle on the mast
//
// The wind should be stronger at 31.5 m than at 10 m. Table 3 shows that it is in four rhumbs. For the other four the text
// gives only how much _weaker_ it is. Together they make a picture of the obstacle: worst in south-westerly wind, and
// felt from the opposite side too, where the air slows as it approaches.

// %%
paper.showTable("table-3");
const table3 = paper.rows("table-3");
const openRhumbs = table3.map((row) => String(row.rhumb));
const printedMeans = (rhumb: string) => table3.find((row) => row.rhumb === rhumb);
const gain = (rhumb: string) =>
  printedMeans(rhumb)
    ? Number(printedMeans(rhumb).upper) - Number(printedMeans(rhumb).lower)
    : -paper.quoted("figure-8", `excess ${rhumb}`);
const rhumbNames = rhumbs.map(({ label }) => label);
paper.redraw(
  "figure-8-differences",
  chart({
    title: "In four rhumbs the wind is weaker at 31.5 m than at 10 m",
    alt: "Bars by direction: positive for E, SE, W and NW, negative for N, NE, S and most of all SW.",
    x: "Wind from",
    y: "Mean at 31.5 m less mean at 10 m (m/s)",
    series: [{ name: "Difference", kind: "bars", x: rhumbNames, y: rhumbNames.map(gain) }],
  }),
);

// %% [markdown]
// The thesis drops N, NE, S and SW. That leaves 14 371 of its 31 442 pairs, and leaves out SW, the commonest wind
// in the older study.
//
// ## 6. The coefficients
//
// In each remaining rhumb the 10 m speed $y$ is regressed on the 31.5 m speed $x$. The line is forced through the origin, so that
// its slope is the factor sought:
//
// $$y = a x, \qquad a = \frac{\sum xy}{\sum x^2}$$
//
// Without the pairs we cannot compute $a$. But the ratio of table 3's means estimates the same thing with less weight on
// strong winds, so it should come close. And the year's slope is a weighted mean of the seasons' slopes, so it must lie among them.

// %%
paper.showTable("table-4");
paper.showTable("table-5");
const [table4, table5] = [paper.rows("table-4"), paper.rows("table-5")];
const printedSlope = (rhumb: string) => Number(table4.find((row) => row.rhumb === rhumb).a);
const seasonalSlopes = (rhumb: string, seasons = ["DJF", "MAM", "JJA", "SON"]) =>
  table5.filter((row) => seasons.includes(String(row.season))).map((row) => Number(row[rhumb]));
const crossChecks = table3.map(({ rhumb, upper, lower }) => ({
  rhumb,
  "ratio of means": Number(lower) / Number(upper),
  "lowest month": paper.quoted("table-5-months", `lowest ${rhumb}`),
  "lowest season": Math.min(...seasonalSlopes(String(rhumb))),
  "year (table 4)": printedSlope(String(rhumb)),
  "highest season": Math.max(...seasonalSlopes(String(rhumb))),
  "highest month": paper.quoted("table-5-months", `highest ${rhumb}`),
}));
show(crossChecks, {
  caption: "Cross-checks: from the lowest month to the highest, each row should rise",
  decimals: 2,
});

// %% [markdown]
// Every row rises, and the ratios lie within about 0.02 of the slopes. The tables are consistent, which is as much as can be said.
//
// ### A record to try the method on
//
// We simulate four years at 31.5 m, with table 1's seasons and table 3's frequencies. The 10 m wind is that wind times table 5's
// coefficient, with 12 % of scatter; in the dropped rhumbs it is the stronger by the printed amount. Each record then loses
// about as many hours as the real one did. **Getting table 5 back from this tests the method. It confirms nothing about the thesis.**

// %%
const openPairs = sum(table3.map((row) => Number(row.pairs)));
const meanUpper = sum(table3.map((row) => Number(row.upper) * Number(row.pairs))) / openPairs;
const otherPairs = (paper.quoted("text-3.1", "pairs") - openPairs) / 4;
const weather = simulateWind({
  seed: 2017,
  label: "simulated Vaindloo",
  start: "2013-01-01",
  days: allHours / 24,
  height: 31.5,
  meanSpeed: monthlySpeeds.map((speed) => (speed * meanUpper) / mean(monthlySpeeds)),
  directionFrequencies: rhumbNames.map((rhumb) => Number(printedMeans(rhumb)?.pairs ?? otherPairs)),
});
const factors = rhumbNames.map((rhumb) =>
  openRhumbs.includes(rhumb) ? seasonalSlopes(rhumb) : new Array(4).fill(1 - gain(rhumb) / meanUpper),
);
const random = seededRandom(1);
const seasonOfRow = calendarKeys(weather, "season");
const atTen = weather.speed.map(
  (speed, row) =>
    speed *
    factors[sectorIndex(weather.direction[row], 8)][seasonOfRow[row] - 1] *
    Math.max(0, 1 + 0.12 * random.normal()),
);
const withGaps = (height: number, speed: Float64Array, gaps: number) =>
  createRecord({
    ...weather,
    height,
    speed: speed.map((value) => (random.uniform() < gaps / allHours ? NaN : value)),
  });
const simulated = pairRecords(withGaps(31.5, weather.speed, upperGaps), withGaps(10, atTen, lowerGaps));

// %% [markdown]
// Your own files, if you named any, take the simulation's place from here on. If one of two files is hourly and the other finer,
// they are brought together by the thesis's rule.

// %%
async function readOwnPairs(): Promise<WindRecord> {
  const paths = [ownFile, ownLowerFile].filter(Boolean);
  const files = await Promise.all(paths.map((path, place) => readWind(path, ownOptions[place])));
  for (const file of files) for (const warning of file.warnings) show(`**Warning.** ${warning}`);
  if (files.length === 1) return files[0];
  const steps = files.map(typicalStep);
  const useRule = Math.max(...steps) === 3_600_000 && Math.min(...steps) <= 600_000;
  const toHours = (file: WindRecord): WindRecord =>
    typicalStep(file) === 3_600_000 ? { ...file, stampMarks: "end" } : synopticHours(file);
  const [upper, lower] = useRule ? files.map(toHours) : files;
  const paired = pairRecords(upper, lower, ownHeights);
  for (const warning of paired.warnings) show(`**Warning.** ${warning}`);
  return paired;
}

let record: WindRecord = simulated;
let heights = {};
if (ownFile) {
  const chosen = { fromHeight: ownHeights.upperHeight, toHeight: ownHeights.lowerHeight };
  try {
    const own = await readOwnPairs();
    // These throw unless the record has two heights, directions and time stamps.
    detectMastShadow(own, chosen);
    calendarKeys(own, "season");
    [record, heights] = [own, chosen];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    show(`**Your data cannot be used here, so the simulation stands in.** ${error.message}`);
  }
}
const shadow = detectMastShadow(record, heights);
paper.standIn("figure-8", mastShadowFigure(shadow), record);

// %% [markdown]
// A rhumb counts as shadowed when its lower mean exceeds its upper mean by more than chance allows. We keep the others, and fit them.
//
// The thesis gives no uncertainties. Ours treat whole days, not hours, as independent, because one hour's error resembles the next.
// It also does not say which $R^2$ it means, and a line through the origin has two. The **centred** one measures the line against
// the mean speed. The **uncentred** one measures it against zero, and flatters any pair of winds.

// %%
const yearly = sectorCoefficients(record, heights);
const fitted = yearly.rows.filter((row) => !Number.isNaN(row.coefficient));
const unshadowed = fitted.filter((row) => !shadow.shadowed.includes(row.sector));
const kept = unshadowed.length > 0 ? unshadowed : yearly.rows;
const view = { ...heights, only: kept.map((row) => row.sector) };
for (const warning of yearly.warnings) show(`**Warning.** ${warning}`);
const slopes = kept.map((row) => ({
  rhumb: row.sector,
  pairs: row.pairs,
  a: row.coefficient,
  "95 % from": row.lower,
  "95 % to": row.upper,
  "centred R²": row.rSquaredCentred,
  "uncentred R²": row.rSquaredUncentred,
}));
paper.standIn("table-4", slopes, record, { decimals: 3 });
paper.standIn(["figure-9", "figure-10", "figure-11", "figure-12"], heightScatterFigure(record, view), record);

// %% [markdown]
// The thesis's $R^2$ are 0.87 (E), 0.77 (SE), 0.93 (W) and 0.82 (NW). Values so far below 1 suggest the centred kind.
//
// The same fit by season gives table 5, and by month the extremes that the text quotes. The simulation was given
// one coefficient a season, so its months come in steps of three.

// %%
const seasonal = sectorCoefficients(record, { ...heights, by: "season" });
paper.standIn("table-5", sectorCoefficientFigure(seasonal, view), record);
paper.standIn(
  "table-5-months",
  sectorCoefficientFigure(sectorCoefficients(record, { ...heights, by: "month" }), view),
  record,
);
paper.standIn(
  ["appendix-1", "appendix-2", "appendix-3", "appendix-4"],
  heightScatterFigure(record, { ...view, by: "season", maximumPoints: 150 }),
  record,
);

// %% [markdown]
// ### Using the coefficients
//
// The point of it all is to estimate the lower wind where only the upper one is measured. Here is the mean error of that estimate in
// the rhumbs we kept, for ever finer rules. It is measured on the hours that the rules were fitted to, so it is a little optimistic.

// %%
const measured = record.levels.find((level) => level.height === yearly.toHeight).speed;
const sectorRules = [yearly, seasonal].map((table) => ({
  ...table,
  rows: table.rows.filter((row) => view.only.includes(row.sector)),
}));
const oneFactor =
  sum(kept.map((row) => row.pairs * row.meanTo || 0)) / sum(kept.map((row) => row.pairs * row.meanFrom || 0));
const rules = {
  "one factor": { ...yearly, rows: view.only.map((sector) => ({ sector, coefficient: oneFactor })) },
  "by rhumb": sectorRules[0],
  "by rhumb and season": sectorRules[1],
};
const errors = Object.entries(rules).map(([rule, table]) => {
  const estimate = applySectorCoefficients(record, table);
  const misses = dropMissing(estimate.speed.map((speed, row) => Math.abs(speed - measured[row])));
  return {
    rule,
    "speeds covered (%)": 100 * estimate.coveredShare,
    "mean absolute error (m/s)": sum(misses) / misses.length,
  };
});
show(errors, { caption: `Estimating the wind at ${yearly.toHeight} m: ${record.label}` });

// %% [markdown]
// The same record can stand in for figure 2, the older study's roses for January, July and the year. There, W has 18 % of the year and
// SW 19 %, rising to 24 % in January. The simulation knows nothing of that.

// %%
const vane = [...record.levels].reverse().find((level) => level.direction);
const roses = windRosesBy({ ...record, ...vane }, "month", { sectors: 8 });
const rosePanels = [
  ...roses.groups.filter(({ key }) => key === 1 || key === 7),
  { label: "Whole record", rose: roses.overall },
];
paper.standIn("figure-2", roseGridFigure(rosePanels, { title: "Where the wind comes from" }), record);

// %% [markdown]
// ## 7. The handbook's rules
//
// Where there is no second anemometer, the UK Met Office offers one law for land and one for sea:
//
// $$\frac{V_h}{V_{10}} = 0.233 + 0.656\log_{10}(h + 4.75) \tag{4}$$
//
// $$\frac{V_h}{V_{10}} = \left(\frac{h}{10}\right)^{0.13} \tag{5}$$
//
// Equation 4 must give 1 at 10 m, as nearly as its rounded constants allow, and equation 5 is the ordinary power law. Appendices 5 and 6
// list the reciprocals, the factors that bring a reading down to 10 m.

// %%
const land = (height: number) => metOfficeReduction(height, { surface: "land" });
const sea = (height: number) => metOfficeReduction(height, { surface: "sea" });
const constantsRounding = tolerance.absolute(
  0.0005 * (1 + Math.log10(14.75)),
  "the rounding of its two three-digit constants",
);
paper.compareFormula(
  "eq-4",
  [{ row: "10 m", column: "ratio", printed: land(10).ratio, computed: 1 }],
  constantsRounding,
);
const powerLaw = powerLawSpeed(1, { from: 10, to: 31.5, exponent: 0.13 });
paper.compareFormula(
  "eq-5",
  [{ row: "31.5 m", column: "ratio", printed: sea(31.5).ratio, computed: powerLaw }],
  sameFormula,
);

const appendices = [
  { id: "appendix-5", law: land },
  { id: "appendix-6", law: sea },
];
for (const { id, law } of appendices) {
  const computed = paper.rows(id).map(({ height }) => ({ height, factor: law(Number(height)).factor }));
  paper.compare(id, computed, tolerance.printedDigits);
}

// %% [markdown]
// Five factors are one unit out. Perhaps the ratio was rounded to two decimals _before_ it was inverted:

// %%
const roundingTest = appendices.map(({ id, law }) => {
  const rows = paper.rows(id);
  const matches = (ratio: (height: number) => number) =>
    rows.filter((row) => round(1 / ratio(Number(row.height)), 2) === row.factor).length;
  return {
    table: id,
    rows: rows.length,
    "match exactly": matches((height) => law(height).ratio),
    "match if rounded first": matches((height) => round(law(height).ratio, 2)),
  };
});
show(roundingTest);

// %% [markdown]
// That accounts for all of appendix 5. In appendix 6 it mends the row for 40 m but breaks the one for 20 m.
//
// Table 6 applies both laws to table 3's means at 31.5 m. Those carry ±0.05 m/s of rounding, which we pass on. Its measured
// means should be a plain copy of table 3.

// %%
const laws = { "Land law": land(31.5).factor, "Sea law": sea(31.5).factor };
const reduced = (speed: number, factor: number) => withinRounding((upper) => upper * factor, [[speed, 0.05]]);
const table6 = table3.map(({ rhumb, upper, lower }) => ({
  rhumb,
  measured: lower,
  land: reduced(Number(upper), laws["Land law"]),
  sea: reduced(Number(upper), laws["Sea law"]),
}));
paper.compare("table-6", table6, {
  measured: tolerance.exact,
  land: tolerance.inputRounding,
  sea: tolerance.inputRounding,
});

// %% [markdown]
// Figures 15 to 18 draw the two laws over each rhumb's scatter. The lines follow from printed numbers; the points do not.
// The sea law suits E and SE, and the land law is the nearer for W and NW, as the thesis says.

// %%
const line = (name: string, slope: number, kind: "line" | "dashed") => ({
  name: `${name}, ${slope.toFixed(2)}`,
  kind,
  x: [0, 20],
  y: [0, 20 * slope],
});
paper.redraw(
  "figure-15-lines",
  chart({
    title: "Vaindloo's four slopes and the two Met Office laws",
    alt: "Six lines through the origin. E and SE lie just above the sea law; W and NW lie below the land law.",
    x: "Speed at 31.5 m (m/s)",
    y: "Speed at 10 m (m/s)",
    series: [
      ...openRhumbs.map((rhumb) => line(rhumb, printedSlope(rhumb), "line")),
      { ...line("Sea law", laws["Sea law"], "dashed"), colour: "black" },
      { ...line("Land law", laws["Land law"], "dashed"), colour: "grey" },
    ],
  }),
);
const between = (law: typeof land) => law(yearly.toHeight).ratio / law(yearly.fromHeight).ratio;
const lawWarnings = [land, sea].flatMap((law) => [
  ...law(yearly.fromHeight).warnings,
  ...law(yearly.toHeight).warnings,
]);
for (const warning of lawWarnings) show(`**Warning.** ${warning}`);
const recordLaws = { "Land law": between(land), "Sea law": between(sea) };
paper.standIn(
  ["figure-15", "figure-16", "figure-17", "figure-18"],
  heightScatterFigure(record, { ...view, laws: recordLaws, maximumPoints: 300 }),
  record,
);

// %% [markdown]
// ## 8. Why the seasons differ
//
// In spring, east winds bring warm air from the land over a cold sea. Cooled from below, the air is **stable**: it mixes little, and the
// wind falls off sharply towards the water. In autumn the sea is the warmer, the air is **unstable**, and mixing evens out the wind. In
// between it is **neutral**. Even neutral air cools with height, by $g/c_p$, but over 30 m that is little.
//
// The thesis takes air minus water temperature from Pakri, a coastal station, by month and rhumb at 06 and 18 GMT. That record is not
// printed, so we invent one with the features it describes: a large yearly swing in E and SE winds, a small one in NW, almost none in W.
// Beyond ±3 K the air counts as stable or unstable.

// %%
paper.compareQuoted("text-3.4", { "cooling over 30 m": (30 * 9.81) / 1005 }, tolerance.printedDigits);

const swings = { E: 3.5, SE: 4, W: 0.5, NW: 1.5 }; // K, invented
const noise = seededRandom(2);
const [monthOfRow, hourOfRow] = [calendarKeys(weather, "month"), calendarKeys(weather, "hour")];
const airMinusWater = weather.direction.map((direction, row) => {
  const yearlyWave =
    (swings[rhumbNames[sectorIndex(direction, 8)]] ?? 2) * Math.cos(((monthOfRow[row] - 5.5) * Math.PI) / 6);
  return yearlyWave + 0.5 * Math.cos(((hourOfRow[row] - 15) * Math.PI) / 12) + 0.5 * noise.normal();
});
for (const [id, hour] of [
  ["figure-13", 6],
  ["figure-14", 18],
] as const) {
  const cells = stabilityBySector(weather, airMinusWater, { hour });
  const figure = chart({
    title: `Air minus water temperature at ${hour}:00 GMT`,
    subtitle: "Stable above the upper dashed line, unstable below the lower",
    alt: "Four yearly waves that peak in May and June, large for E and SE and small for W and NW.",
    x: "Month",
    y: { label: "Air minus water (K)", range: [-5.5, 5.5] },
    series: [
      ...openRhumbs.map((name) => ({
        name,
        kind: "line+points" as const,
        x: shortMonthNames,
        y: cells.filter((cell) => cell.sector === name).map((cell) => cell.airMinusWater),
      })),
      ...[3, -3].map((limit) => ({
        name: "Limit",
        kind: "dashed" as const,
        colour: "grey",
        legend: false,
        x: shortMonthNames,
        y: new Array(12).fill(limit),
      })),
    ],
  });
  paper.standIn(id, figure, { label: "invented temperatures", simulated: true });
}

// %% [markdown]
// ### What theory expects
//
// Appendix 7 quotes factors for six Baltic stations from Launiainen and Laurila (1984): in neutral air, and with the air 3 K colder or warmer
// than the water. The thesis does not give their theory, so we try the standard one, **Monin–Obukhov similarity**:
//
// $$u(z) = \frac{u_*}{\kappa}\left[\ln\frac{z}{z_0} - \psi\left(\frac{z}{L}\right)\right], \qquad z_0 = \alpha\,\frac{u_*^2}{g}$$
//
// The friction velocity $u_*$ measures the drag on the sea. The Obukhov length $L$ measures the stratification, and $\psi$ bends
// the logarithm accordingly. The second formula is Charnock's: more drag raises more waves, and so a greater roughness $z_0$.
//
// We take 7 m/s at each station's height, which the thesis states only for the unstable case, and $\alpha = 0.0185$. That is a
// usual value, but we chose it with the table in view. So this is a reconstruction, and the neutral column, which depends
// on the roughness alone, is circular and does not count.

// %%
const conditions = { neutral: 0, unstable: -3, stable: 3 };
const stations = paper.rows("appendix-7");
const factorTo10 = (height: number, airMinusWater: number, assumptions = {}) =>
  seaProfile({ speed: 7, height, toHeights: [10], airMinusWater, ...assumptions }).factors[0];
const appendix7 = stations.map(({ station, height }) => ({
  station,
  ...Object.fromEntries(
    Object.entries(conditions).map(([name, difference]) => [name, factorTo10(Number(height), difference)]),
  ),
}));
paper.compare("appendix-7", appendix7, tolerance.printedDigits, {
  circular: (_row, column) => column === "neutral",
});
paper.showTable("table-7");

// %% [markdown]
// Table 7 copies the two stations whose heights are nearest Vaindloo's. How much does the agreement owe to our choices?

// %%
const alternatives = {
  "as above": {},
  "Charnock 0.011": { charnock: 0.011 },
  "Charnock 0.032": { charnock: 0.032 },
  "fixed roughness, 0.2 mm": { roughness: 0.0002 },
  "wind 6.5 m/s": { speed: 6.5 },
  "wind 7.5 m/s": { speed: 7.5 },
  "air temperature taken at 10 m": { temperatureHeight: 10 },
};
const sensitivity = Object.entries(alternatives).map(([assumption, options]) => {
  const misses = stations.flatMap((row) =>
    Object.entries(conditions).map(([name, difference]) =>
      Math.abs(factorTo10(Number(row.height), difference, options) - Number(row[name])),
    ),
  );
  return {
    assumption,
    "of 18 agree": misses.filter((miss) => miss <= 0.005).length,
    "largest miss": Math.max(...misses),
  };
});
show(sensitivity, { decimals: 3 });

// %% [markdown]
// The roughness hardly matters. The wind speed and the thermometer's height do, through the stable column. There $z/L$ passes 1 at the tallest
// stations, which is beyond the measurements that $\psi$ rests on, so that column is the least certain in the original too.
//
// Now Vaindloo can be set beside the theory. The discussion sums up table 5 in four ranges.

// %%
const groups = {
  "E and SE in autumn and winter": ["E", "SE"].flatMap((rhumb) => seasonalSlopes(rhumb, ["SON", "DJF"])),
  "E and SE in spring and summer": ["E", "SE"].flatMap((rhumb) => seasonalSlopes(rhumb, ["MAM", "JJA"])),
  W: seasonalSlopes("W"),
  NW: seasonalSlopes("NW"),
};
const ranges = Object.entries(groups).flatMap(([name, values]) => [
  [`lowest ${name}`, Math.min(...values)],
  [`highest ${name}`, Math.max(...values)],
]);
paper.compareQuoted("text-4", Object.fromEntries(ranges), tolerance.exact);

const differences = sequence(-6, 4, 0.25);
const level = (name: string, slope: number) => ({
  name,
  kind: "dashed" as const,
  x: [-6, 4],
  y: [slope, slope],
});
show(
  chart({
    title: "The factor from 31.5 m to 10 m: theory at 7 m/s, and Vaindloo",
    alt: "The theory's curve stays above 0.9 in unstable and neutral air and falls steeply in stable air. The W and NW slopes lie far below its neutral value.",
    x: "Air minus water temperature (K)",
    y: "Speed at 10 m / speed at 31.5 m",
    series: [
      {
        name: "Monin–Obukhov",
        x: differences,
        y: differences.map((difference) => factorTo10(31.5, difference)),
      },
      level("E and SE, autumn and winter", mean(groups["E and SE in autumn and winter"])),
      level("E and SE, spring and summer", mean(groups["E and SE in spring and summer"])),
      level("W, all year", printedSlope("W")),
      level("NW, all year", printedSlope("NW")),
    ],
  }),
);

// %% [markdown]
// Easterly winds fit the theory: unstable in the cold half of the year, mildly stable in the warm half. Westerly winds do not. Their air
// is close to neutral, which should give 0.91, yet they give 0.72 to 0.77, as if it were 2 to 3 K warmer than the sea all year.
//
// The thesis puts this down to different ways of judging stability. Its own site description suggests another cause: a 17 m lighthouse
// stands 37 m north-west of the 10 m mast, far nearer than the ten heights it says an obstacle should keep. Shelter below would lower the
// coefficient in every season, and the test of step 5 cannot see it. The printed numbers cannot settle this, but be wary of
// taking the W and NW coefficients to another site.
//
// ## What differs, and why

// %%
paper.explain(
  ["text-1.1", "text-2.1"],
  "These passages hold no number to check, but each has a slip that is listed below.",
);
paper.explain(
  ["figure-1", "figure-3", "figure-6", "figure-7", "photo-1", "photo-2"],
  "Maps, sketches and photographs leave nothing to compute.",
);
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// What can be recomputed holds, apart from slips in the last digit, 84 missing pairs and a rule for directions that is wrong as worded. Standard
// theory gives all of appendix 7 to within 0.01. The coefficients themselves are consistent with the other tables, but they cannot be
// reproduced until the paired record is published.

// %%
paper.showVerdict();

// %% [markdown]
// ## Things to try
//
// - Give a mast's file in the settings, and choose two neighbouring heights. Does `detectMastShadow` find more with `sectors: 16`?
// - Pass `minimumSpeed: 4` to `sectorCoefficients`. Why do the slopes move less than the ratios of the means?
// - Raise the simulation's scatter from 0.12 to 0.25, and watch the two kinds of $R^2$ part.
// - In `factorTo10`, keep the air 3 K warmer than the water and lower the wind. At what speed does the theory give up?

// %%
paper.showVersions();
