// %% [markdown]
// # Jurtom (2017): from 31.5 m down to 10 m
//
// Weather services compare winds at 10 m above the ground, but at sea the anemometer goes wherever there is a
// tower. By what factor should its reading be multiplied?
//
// Vaindloo, an islet in the Gulf of Finland, has two anemometers: one at 31.5 m on a radar mast, and one at 10 m at the
// island's other end. Tuuli Jurtom paired their readings for 2013 to 2016 and found that no single factor will do.
// These are her conclusions, each with what her printed numbers say of it.

// %% tags=["setup"]
import {
  applySectorCoefficients,
  calendarKeys,
  chart,
  circularMean,
  compassSectors,
  createRecord,
  detectMastShadow,
  dropMissing,
  heightScatterFigure,
  InputError,
  mastShadowFigure,
  mean,
  meanWind,
  metOfficeReduction,
  pairRecords,
  powerLawSpeed,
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
  type PairingOptions,
  type ReadOptions,
  type WindRecord,
} from "tuul";
import {
  openPaper,
  show,
  tolerance,
  withinRounding,
  wording,
  type RoundedValue,
  type ToleranceRule,
} from "tuul/notebook";

const paper = openPaper("jurtom-2017", { edition: 3 });
const [MINUTE, HOUR] = [60_000, 3_600_000];
const seasonNames = ["DJF", "MAM", "JJA", "SON"];
const two = (value: number) => value.toFixed(2);
const span = (values: number[]) => `${two(Math.min(...values))} to ${two(Math.max(...values))}`;
const warn = (warnings: string[]) => warnings.forEach((warning) => show(`**Warning.** ${warning}`));

// %%
paper.showClaims();

// %% [markdown]
// **Source.** T. Jurtom, _Erinevatel kõrgustel mõõdetud tuule parameetrid Vaindloo saare näitel_ (Wind parameters at
// different heights on the example of the Vaindloo island). Master's thesis, Tallinn University of Technology, 2017.
// In Estonian.
//
// **Data.** The printed tables come from a machine-read copy that lacks the figures. The paired record is unpublished, and
// its upper series has no public archive, so the main result, tables 4 and 5, cannot be reproduced. We test the conclusions
// against the tables, and run the method on your record or, without one, on a labelled simulation.
//
// ## Settings
//
// To use your own measurements, give one file that holds two or more heights, or two files with the upper one first.
// Of a single file's levels, those nearest 31.5 m and 10 m are taken unless `ownHeights` chooses others.
//
// A stamp is taken for the end of its interval, as in the thesis. If yours mark the start, add `stampMarks: "start"` to the file's options.

// %%
const ownFile: string = "";
const ownLowerFile: string = "";
const ownHeights: PairingOptions = {}; // in metres, such as { upperHeight: 80, lowerHeight: 30 }
const ownOptions: ReadOptions[] = [{}, {}]; // for each file, such as { speed: "Spd80mN", unit: "kn" }

// %% tags=["setup"]
/** One height of a file as a record of its own, with the directions of the nearest vane. */
function levelOf(file: WindRecord, height: number): WindRecord {
  const known = file.levels.flatMap((level) => level.height ?? []);
  const level = file.levels.find((other) => other.height === height) ?? (known.length < 2 && file);
  if (!level)
    throw new InputError(`${file.label} has no level at ${height} m, only at ${known.join(", ")} m.`);
  const distance = (other: { height: number }) => Math.abs(other.height - height);
  const nearestFirst = [level, ...[...file.levels].sort((one, other) => distance(one) - distance(other))];
  const direction = nearestFirst.find((other) => other.direction)?.direction;
  const { time, label, simulated, stampMarks, utcOffsetMinutes } = file;
  return createRecord({
    height,
    speed: level.speed,
    direction,
    time,
    label,
    simulated,
    stampMarks,
    utcOffsetMinutes,
  });
}

/** The upper and the lower wind. Two files that state no heights are taken to be at the thesis's. */
function twoLevels([first, second]: WindRecord[]): WindRecord[] {
  const { upperHeight, lowerHeight } = ownHeights;
  if (second) {
    return [
      levelOf(first, upperHeight ?? first.height ?? 31.5),
      levelOf(second, lowerHeight ?? second.height ?? 10),
    ];
  }
  const known = first.levels.flatMap((level) => level.height ?? []);
  const nearest = (target: number, among: number[]) =>
    among.sort((one, other) => Math.abs(one - target) - Math.abs(other - target))[0] ?? target;
  const ceiling = upperHeight ?? Math.max(...known);
  const low =
    lowerHeight ??
    nearest(
      10,
      known.filter((height) => height < ceiling),
    );
  const high =
    upperHeight ??
    nearest(
      31.5,
      known.filter((height) => height > low),
    );
  return [levelOf(first, high), levelOf(first, low)];
}

/** Which speeds and which vane will be paired. Step 6 explains a record that cannot be. */
function showLevelsUsed(given: WindRecord[]) {
  if (given.length === 0 || (given.length === 1 && given[0].levels.filter(({ height }) => height).length < 2))
    return;
  try {
    const [upper, lower] = twoLevels(given);
    const direction = upper.direction ?? lower.direction;
    if (!direction) return;
    const height = given
      .flatMap(({ levels }) => levels)
      .find((level) => level.direction === direction)?.height;
    const vane = height
      ? `the vane at ${height} m`
      : `the ${given.length === 1 ? "" : upper.direction ? "upper " : "lower "}file's vane`;
    show(
      `**The pairs use the speeds at ${upper.height} m and ${lower.height} m, and ${vane}**, whichever level a warning above names as the main one. To choose other levels, set \`ownHeights\`.`,
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

// %%
const reading = [0, 1].map((place): ReadOptions => ({ stampMarks: "end", ...ownOptions[place] }));
const files = await paper.readRecords([ownFile, ownLowerFile], reading);
showLevelsUsed(files);

// %% [markdown]
// ## 1. The place
//
// The island is about 600 m long and almost bare. An older study (Ratas and others, 1999) gives its monthly mean speeds,
// which are highest from October to January. The year's mean should be the mean of the twelve. We also check
// the thesis's value of the knot, which is 1852 m an hour.

// %%
paper.showTable("table-1");
const months = paper.rows("table-1").filter((row) => row.month !== "year");
const monthlySpeeds = months.map((row) => Number(row.speed));

// %% tags=["check"]
paper.compare("table-1-year", [{ month: "year", speed: mean(monthlySpeeds) }], tolerance.printedDigits, {
  table: "table-1",
});
paper.compareQuoted("text-1.3", { knot: 1852 / 3600 }, tolerance.printedDigits);

// %% [markdown]
// Figure 2 gives the same study's wind roses. W has 18 % of the year and SW 19 %, rising to 24 % in January.

// %% tags=["figure"]
function drawRoses(file: WindRecord) {
  const vane = file.levels.find((level) => level.direction);
  const roses = windRosesBy(createRecord({ ...file, ...vane }), "month", { sectors: 8 });
  const panels = [
    ...roses.groups.filter(({ key }) => key === 1 || key === 7),
    { label: "Whole record", rose: roses.overall },
  ];
  paper.standIn("figure-2", roseGridFigure(panels, { title: "Where the wind comes from" }), file);
}
const withVane = [...files]
  .reverse()
  .find((file) => file.time && file.levels.some((level) => level.direction));
if (files.length === 0)
  paper.explain(
    "figure-2",
    "The text gives too few shares to redraw them. A record of yours would get its roses here.",
  );
else paper.attempt("figure-2", () => drawRoses(withVane), { "directions with time stamps": withVane });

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
const pulses = [-20, 30].map((celsius) => {
  const sound = 331.3 * Math.sqrt(1 + celsius / 273.15);
  const path = { length: 0.2, forwardTime: 0.2 / (sound + 10), reverseTime: 0.2 / (sound - 10) };
  return { celsius, speed: ultrasonicSpeed(path) }; // equation 1
});

// %% tags=["check"]
const sameFormula = tolerance.absolute(1e-9, "the two must agree but for the computer's rounding");
paper.compareFormula(
  "eq-1",
  pulses.map(({ celsius, speed }) => ({
    row: `${celsius} °C`,
    column: "speed",
    printed: speed,
    computed: 10,
  })),
  sameFormula,
);

// %% [markdown]
// ## 3. Three ways to average a wind
//
// The mean of 355° and 10° is not 182.5°. For two directions on either side of north, the thesis follows the sensor's manual: add them,
// take off 360° if the sum passes it, and halve. A **circular mean** adds unit vectors instead, and needs no special case.

// %%
function meanDirection(first: number, second: number) {
  const acrossNorth = Math.abs(first - second) > 180;
  return acrossNorth ? ((first + second) % 360) / 2 : (first + second) / 2; // section 2.4
}

// %% tags=["check"]
paper.compareQuoted("figure-4", { "mean direction": meanDirection(355, 10) }, tolerance.printedDigits);
const anglePairs = [
  [200, 220],
  [350, 20],
  [350, 5],
].map(([first, second]) => ({
  row: `${first}° and ${second}°`,
  column: "mean direction",
  printed: meanDirection(first, second),
  computed: circularMean([first, second]),
}));
paper.compareFormula("text-2.4", anglePairs, sameFormula);

// %% [markdown]
// The thesis shows only a sum above 360°. With a smaller one, the same steps turn a north wind into a south wind. Her spreadsheet
// may have allowed for that, and in any case she goes on to leave out both N and S.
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
const radians = (degrees: number) => (degrees * Math.PI) / 180;
const north = mean(logged.map(({ speed, direction }) => speed * Math.cos(radians(direction)))); // equation 2
const east = mean(logged.map(({ speed, direction }) => speed * Math.sin(radians(direction)))); // equation 3
const vector = windFromComponents([north], [east], "north-east-from");

// %% tags=["check"]
const sampleHour = createRecord({
  time: logged.map((row) => Date.parse(`2016-01-01T${row.time}Z`)),
  speed: logged.map((row) => Number(row.speed)),
  direction: logged.map((row) => Number(row.direction)),
  stampMarks: "end", // each row is the mean of the five minutes before its stamp
});
const means = meanWind(sampleHour.speed, sampleHour.direction);
show(means, { caption: "Every kind of mean for figure 5 (m/s and degrees)" });
const speedCase = { row: "speed", printed: vector.speed[0], computed: means.vectorSpeed };
const directionCase = { row: "direction", printed: vector.direction[0], computed: means.vectorDirection };
paper.compareFormula("eq-2", [speedCase], sameFormula);
paper.compareFormula("eq-3", [directionCase], sameFormula);

// %% [markdown]
// In this steady wind the two mean speeds differ by about 1 %. The gap grows as the wind turns, and the weather service could not
// say which mean its station takes. So the thesis compares short intervals, where it matters least.
//
// ## 4. Pairing the records
//
// Section 2.7 has two rules. The mast's zeros, of speed or of direction, mark gaps. And since the 10 m station reports the last ten
// minutes of each hour, the mast's last two five-minute values are averaged to match. For directions we take the circular mean,
// which is the thesis's wherever its rule works.

// %%
function withoutZeros(mast: WindRecord) {
  const speed = mast.speed.map((value, row) => (value === 0 || mast.direction?.[row] === 0 ? NaN : value));
  return createRecord({ ...mast, speed });
}
function lastTenMinutes(wind: WindRecord) {
  const step = typicalStep(wind);
  const minutes = (Math.ceil((10 * MINUTE) / step) * step) / MINUTE; // or the fewest whole steps that cover ten
  return step < HOUR ? synopticHours(wind, { minutes }) : wind;
}

// %%
const {
  speed: [hourSpeed],
  direction: [hourDirection],
} = lastTenMinutes(withoutZeros(sampleHour));
show(`For 01:00, figure 5 gives ${two(hourSpeed)} m/s from ${hourDirection.toFixed(0)}°.`);

// %% [markdown]
// Four years hold 35 064 hours, so each record's hours and gaps must add up to that. A pair is lost when either record has a
// gap, and the fewest pairs remain if the gaps never coincide.

// %%
const allHours = (Date.UTC(2017, 0, 1) - Date.UTC(2013, 0, 1)) / HOUR;
const lowerGaps = paper.quoted("text-3.1", "gaps at 10 m");
const upperGaps = paper.quoted("text-3.1", "gaps at 31.5 m");
const fewestPairs = allHours - lowerGaps - upperGaps;

// %% tags=["check"]
paper.compareQuoted(
  "text-3.1",
  { "hours at 10 m": allHours - lowerGaps, "hours at 31.5 m": allHours - upperGaps, pairs: fewestPairs },
  tolerance.exact,
);

// %% [markdown]
// The thesis has 84 pairs fewer than the least possible number, so a few may have been removed for a reason that it does not give.
//
// The pairs are sorted by the upper direction into eight **rhumbs**, sectors of 45° with the first centred on north.

// %%
const rhumbs = compassSectors(8);
const rhumbNames = rhumbs.map(({ label }) => label);

// %% tags=["check"]
const edges = rhumbs.map(({ label, from, to }) => ({
  rhumb: label,
  from: Math.ceil(from),
  to: Math.floor(to),
}));
paper.compare("table-2", edges, tolerance.exact);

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
const printed = (rhumb: string) => table3.find((row) => row.rhumb === rhumb);
const gain = (rhumb: string) =>
  printed(rhumb) ? printed(rhumb).upper - printed(rhumb).lower : -paper.quoted("figure-8", `excess ${rhumb}`);

// %% tags=["figure"]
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
const slope = (rhumb: string): number => table4.find((row) => row.rhumb === rhumb).a;
const seasonSlopes = (rhumb: string, seasons = seasonNames): number[] =>
  table5.filter((row) => seasons.includes(row.season)).map((row) => row[rhumb]);
const ratioOfMeans = (rhumb: string) => printed(rhumb).lower / printed(rhumb).upper;

// %% tags=["check"]
const crossChecks = openRhumbs.map((rhumb) => ({
  rhumb,
  "ratio of means": ratioOfMeans(rhumb),
  "lowest month": paper.quoted("table-5-months", `lowest ${rhumb}`),
  "lowest season": Math.min(...seasonSlopes(rhumb)),
  "year (table 4)": slope(rhumb),
  "highest season": Math.max(...seasonSlopes(rhumb)),
  "highest month": paper.quoted("table-5-months", `highest ${rhumb}`),
}));
show(crossChecks, {
  caption: "Cross-checks: from the lowest month to the highest, each row should rise",
  decimals: 2,
});

// %% [markdown]
// Every row rises, and the ratios lie within about 0.02 of the slopes. The tables are consistent, but that is no test of the regression.
//
// ### A record to try the method on
//
// Your files, if you gave any, go through the thesis's steps from here on. Otherwise we simulate four years at 31.5 m, with table 1's
// seasons and table 3's frequencies. The 10 m wind is that wind times table 5's coefficient, with some scatter; in the dropped rhumbs it is
// the stronger by the printed amount. **Getting table 5 back from a simulation tests our code. It confirms nothing about the thesis.**

// %% tags=["setup"]
/** The mast and the station, each with about as many gaps as the real one had. */
function simulateIsland(scatter: number): WindRecord[] {
  const openPairs = sum(table3.map((row) => row.pairs));
  const meanUpper = sum(table3.map((row) => row.upper * row.pairs)) / openPairs;
  const otherPairs = (paper.quoted("text-3.1", "pairs") - openPairs) / 4;
  const wind = simulateWind({
    seed: 2017,
    label: "simulated Vaindloo",
    start: "2013-01-01",
    days: allHours / 24,
    height: 31.5,
    meanSpeed: monthlySpeeds.map((speed) => (speed * meanUpper) / mean(monthlySpeeds)),
    directionFrequencies: rhumbNames.map((rhumb) => printed(rhumb)?.pairs ?? otherPairs),
  });
  const factors = rhumbNames.map((rhumb) =>
    printed(rhumb) ? seasonSlopes(rhumb) : seasonNames.map(() => 1 - gain(rhumb) / meanUpper),
  );
  const [random, season] = [seededRandom(1), calendarKeys(wind, "season")];
  const atTen = wind.speed.map((speed, row) => {
    const factor = factors[sectorIndex(wind.direction[row], 8)][season[row] - 1];
    return speed * factor * Math.max(0, 1 + scatter * random.normal());
  });
  const withGaps = (height: number, speeds: Float64Array, gaps: number, mark: number) => {
    const speed = speeds.map((value) => (random.uniform() < gaps / allHours ? mark : value));
    return createRecord({ ...wind, height, speed, stampMarks: "end" });
  };
  return [withGaps(31.5, wind.speed, upperGaps, 0), withGaps(10, atTen, lowerGaps, NaN)];
}

/** What the pairing needs, for `paper.attempt`. */
function pairingNeeds(sources: WindRecord[]) {
  const levels = sources.flatMap((source) => source.levels);
  const heights = new Set(levels.flatMap((level) => level.height ?? []));
  const isFrequent = (source: WindRecord) =>
    source.time?.at(-1) > source.time?.[0] && typicalStep(source) <= 6 * HOUR;
  return {
    "speeds at two heights (one file that states both, or two files)":
      sources.length === 2 || (sources.length === 1 && heights.size > 1),
    directions: levels.some((level) => level.direction),
    "time stamps at most six hours apart": sources.every(isFrequent),
  };
}

// %%
const scatter = 0.12; // of the simulated 10 m wind
const sources: WindRecord[] = files.length > 0 ? files : simulateIsland(scatter);

// %%
function pairUp() {
  const [upper, lower] = twoLevels(sources);
  return pairRecords(lastTenMinutes(withoutZeros(upper)), lastTenMinutes(lower), ownHeights);
}
const record = paper.attempt("table-4", pairUp, pairingNeeds(sources));
paper.judgeRecord(files.length > 1 ? (record ?? files[0]) : files);
const paired = { "the pairs of step 6": record };

// %% tags=["check"]
const [toHeight, fromHeight] = record?.levels.map((level) => level.height) ?? [];
const hasHerHeights = fromHeight === 31.5 && toHeight === 10;
if (record) {
  const levels = twoLevels(sources);
  const valid = (wind: WindRecord) => dropMissing(wind.speed).length;
  const account = levels.map((level, place) => ({
    record: level.label,
    "height (m)": level.height,
    "step (min)": typicalStep(level) / MINUTE,
    "stamps taken for the": level.stampMarks,
    speeds: valid(level),
    "zeros removed": place === 0 ? valid(level) - valid(withoutZeros(level)) : 0,
    pairs: record.speed.length,
  }));
  show(account, { caption: "What went into the pairs" });
  const given = [ownHeights.upperHeight, ownHeights.lowerHeight];
  const isAssumed = (place: number) => sources.length === 2 && !(given[place] ?? sources[place].height);
  const hasOwnVane = sources[0].levels.some(
    (level) => level.direction === levels[0].direction && level.speed === levels[0].speed,
  );
  warn([
    ...levels.flatMap(({ height }, place) =>
      isAssumed(place)
        ? `The ${["upper", "lower"][place]} file states no height, so the thesis's ${height} m is assumed. Set \`ownHeights\` if that is wrong.`
        : [],
    ),
    ...(hasOwnVane && levels[0].direction
      ? []
      : [`There is no vane at ${fromHeight} m, so the rhumbs follow the nearest one.`]),
    ...record.warnings,
  ]);
}

// %% [markdown]
// As in the thesis, we keep the rhumbs in which the upper mean is the greater, and fit them for the year, by season and by month.

// %%
const fit = (by: "year" | "season" | "month") => sectorCoefficients(record, { by });
const fits = paper.attempt("table-5", () => [fit("year"), fit("season"), fit("month")], paired);
const [yearly, seasonal, monthly] = fits ?? [];
const kept = yearly?.rows.filter((row) => row.meanFrom > row.meanTo && row.coefficient > 0) ?? [];

// %% tags=["figure"]
const only = kept.map((row) => row.sector);
const fitted = record
  ? { "a rhumb with ten pairs or more in which the upper wind is the stronger": kept[0] }
  : paired;
paper.attempt(
  "figure-8",
  () => paper.standIn("figure-8", mastShadowFigure(detectMastShadow(record)), record),
  paired,
);
warn(yearly?.warnings ?? []);

// %% [markdown]
// The thesis gives no uncertainties. Ours treat whole days, not hours, as independent, because one hour's error resembles the next.
// Nor does the thesis say which $R^2$ it means, and a line through the origin has two. The **centred** one measures the line against
// the mean speed. The **uncentred** one measures it against zero, and flatters any pair of winds. Hers are 0.87 (E), 0.77 (SE),
// 0.93 (W) and 0.82 (NW), and values so far below 1 suggest the centred kind.

// %% tags=["figure"]
const scatterPlots = ["figure-9", "figure-10", "figure-11", "figure-12"];
function drawYear() {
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
  paper.standIn(scatterPlots, heightScatterFigure(record, { only }), record);
}
paper.attempt(scatterPlots, drawYear, fitted);

// %% [markdown]
// The fit by season is table 5 and appendices 1 to 4. The fit by month gives the extremes that the text quotes.

// %% tags=["figure"]
const seasonPlots = ["appendix-1", "appendix-2", "appendix-3", "appendix-4"];
function drawSeasons() {
  paper.standIn("table-5", sectorCoefficientFigure(seasonal, { only }), record);
  paper.standIn("table-5-months", sectorCoefficientFigure(monthly, { only }), record);
  if (files.length === 0)
    show("The simulation has one coefficient a season, so its months come in steps of three.");
  paper.standIn(seasonPlots, heightScatterFigure(record, { only, by: "season", maximumPoints: 150 }), record);
}
paper.attempt(["table-5-months", ...seasonPlots], drawSeasons, fitted);

// %% [markdown]
// ### Beside the print
//
// A record of yours is set beside tables 4 and 5 here. A coefficient agrees if the printed one, with its rounding, lies in its 95 % interval.
// A short record would agree with anything, so we leave out intervals wider than table 4's whole range, 0.72 to 0.88.

// %% tags=["check"]
const widest = Math.max(...openRhumbs.map(slope)) - Math.min(...openRhumbs.map(slope));
/** The record's coefficient with its interval, if the rhumb is kept and the interval narrow enough. */
function own(rhumb: string, period = "year"): RoundedValue | undefined {
  const row = fits?.flatMap(({ rows }) => rows).find((row) => row.sector === rhumb && row.period === period);
  const isFirm = only.includes(rhumb) && row.upper - row.lower <= widest;
  return isFirm ? { value: row.coefficient, low: row.lower, high: row.upper } : undefined;
}
const sampling: ToleranceRule = {
  ...tolerance.inputRounding,
  description: "half a unit of the last printed digit, plus this record's 95 % interval",
};
function replicateTables() {
  const options = { part: `from ${fromHeight} m to ${toHeight} m` };
  const beside = (
    id: string,
    computed: Parameters<typeof paper.replicate>[1],
    needs: Record<string, unknown>,
  ) => paper.attempt(id, () => paper.replicate(id, computed, sampling, record, options), needs);
  const firmIn = (periods: readonly string[]) => ({
    "a narrow enough interval in E, SE, W or NW": openRhumbs.some((rhumb) =>
      periods.some((period) => own(rhumb, period)),
    ),
  });
  const year = openRhumbs.map((rhumb) => ({ rhumb, a: own(rhumb) }));
  beside("table-4", year, firmIn(["year"]));
  const seasons = seasonNames.map((season) => ({
    season,
    ...Object.fromEntries(openRhumbs.map((rhumb) => [rhumb, own(rhumb, season)])),
  }));
  beside("table-5", seasons, firmIn(seasonNames));
  const extremes = openRhumbs.flatMap((rhumb) => {
    const twelve = shortMonthNames
      .flatMap((month) => own(rhumb, month) ?? [])
      .sort((one, other) => one.value - other.value);
    return twelve.length < 12
      ? []
      : [
          [`lowest ${rhumb}`, twelve[0]],
          [`highest ${rhumb}`, twelve[11]],
        ];
  });
  beside("table-5-months", Object.fromEntries(extremes), {
    "narrow enough intervals in all twelve months": extremes[0],
  });

  const monthsCovered = new Set(calendarKeys(record, "month")).size;
  const heightEffect = 100 * (((toHeight / fromHeight) * 3.15) ** 0.13 - 1);
  const leftOut = openRhumbs.filter((rhumb) => !own(rhumb));
  warn(
    [
      leftOut.length > 0 && `Left out as shadowed or too uncertain: ${leftOut.join(", ")}.`,
      monthsCovered < 12 &&
        `The pairs fall in only ${monthsCovered} of the twelve months, while table 4 is for the whole year.`,
      !hasHerHeights &&
        `These factors go from ${fromHeight} m to ${toHeight} m and the thesis's from 31.5 m to 10 m. By a power law with the exponent 0.13, that alone makes them ${Math.abs(heightEffect).toFixed(1)} % ${heightEffect > 0 ? "higher" : "lower"}.`,
    ].filter(Boolean),
  );
}
if (files.length === 0)
  show("No record was given, and a simulation made from the print is not compared with it.");
else if (kept.length === 0) show("This record gave no coefficient to compare.");
else replicateTables();

// %% [markdown]
// ### Using the coefficients
//
// The point of it all is to estimate the lower wind where only the upper one is measured. Here is the mean error of that estimate in
// the rhumbs we kept, for ever finer rules. It is measured on the hours that the rules were fitted to, so it is a little optimistic.

// %%
function tryRule(rule: string, table: Parameters<typeof applySectorCoefficients>[1]) {
  const rows = table.rows.filter((row) => only.includes(row.sector));
  const estimate = applySectorCoefficients(record, { ...table, rows });
  const misses = dropMissing(
    estimate.speed.map((speed, row) => Math.abs(speed - record.levels[0].speed[row])),
  );
  return { rule, hours: misses.length, "mean absolute error (m/s)": sum(misses) / misses.length };
}

// %% tags=["check"]
if (kept.length === 0) show("This record gave no coefficient to use.");
else {
  const coefficient =
    sum(kept.map((row) => row.pairs * row.meanTo)) / sum(kept.map((row) => row.pairs * row.meanFrom));
  const errors = [
    tryRule("one factor", { ...yearly, rows: only.map((sector) => ({ sector, coefficient })) }),
    tryRule("by rhumb", yearly),
    tryRule("by rhumb and season", seasonal),
  ];
  show(errors, { caption: `Estimating the wind at ${toHeight} m: ${record.label}` });
}

// %% [markdown]
// ### The first three conclusions
//
// The verdicts rest on the thesis's numbers alone. Reading a result of the unpublished record back from its table is no test,
// and nor is a difference between groups that were made by that difference.

// %% tags=["check"]
const [easterly, westerly] = [
  ["E", "SE"],
  ["W", "NW"],
];
const dropped = rhumbNames.filter((rhumb) => !printed(rhumb));
const accuracy =
  paper.quoted("text-2.1", "accuracy at 31.5 m") + paper.quoted("text-2.1", "accuracy at 10 m");
const divide = Math.min(...openRhumbs.map(gain)) - Math.max(...dropped.map(gain));
paper.judge("obstacle", [
  {
    suggests: openRhumbs.every((rhumb) => gain(rhumb) > 0) && dropped.every((rhumb) => gain(rhumb) < 0),
    because: `The upper wind is the stronger by ${span(openRhumbs.map(gain))} m/s in the rhumbs kept, and the weaker by ${span(dropped.map((rhumb) => -gain(rhumb)))} m/s in the others. That is how she chose them.`,
  },
  {
    because: `The two groups lie ${two(divide)} m/s apart. The sensors' stated errors add up to ${two(accuracy)} m/s. But the groups were made by this very difference, so it is no test.`,
  },
  { because: "Means cannot show that the four rhumbs kept are free of the object's effect." },
]);

const leads = table5.map((row) => Math.min(row.E, row.SE) - Math.max(row.W, row.NW));
const ratioRange = (rhumb: string) =>
  withinRounding(
    (lower, upper) => lower / upper,
    [
      [printed(rhumb).lower, 0.05],
      [printed(rhumb).upper, 0.05],
    ],
  );
paper.judge("direction", [
  {
    holds: easterly.every((high) => westerly.every((low) => ratioRange(high).low > ratioRange(low).high)),
    because: `Table 3's ratios of means, which need no regression, are ${span(easterly.map(ratioOfMeans))} in E and SE and ${span(westerly.map(ratioOfMeans))} in W and NW.`,
  },
  {
    suggests: leads.every((lead) => round(lead, 2) > 0.01),
    because: `In table 5, E and SE lead W and NW by ${span(leads)}, according to the season. Rounding could give 0.01.`,
  },
  {
    because:
      "The slopes themselves cannot be recomputed, and shelter at the 10 m mast may cause part of the difference.",
  },
]);

const swing = (values: number[]) => Math.max(...values) - Math.min(...values);
const swings = openRhumbs.map((rhumb) => swing(seasonSlopes(rhumb)));
const lowInSpring = openRhumbs.filter(
  (rhumb) => seasonSlopes(rhumb, ["MAM"])[0] === Math.min(...seasonSlopes(rhumb)),
);
paper.judge("season", [
  {
    suggests: swings.every((value) => round(value, 2) > 0.01),
    because: `In her table 5 the seasons differ by ${openRhumbs.map((rhumb, place) => `${two(swings[place])} in ${rhumb}`).join(", ")}. Rounding could give 0.01.`,
  },
  {
    suggests: lowInSpring.length === openRhumbs.length,
    because: `Spring is the lowest season in ${lowInSpring.length} of the 4 rhumbs. Chance would seldom pick the same one in all.`,
  },
  {
    because:
      "Table 5 is the claim itself, and no other printed number can test it. The thesis gives no uncertainties, and does not show that each of its four years has the same pattern.",
  },
]);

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
// quote the handbook's tables of the reciprocals, the factors that bring a reading down to 10 m.

// %%
const land = (height: number) => 0.233 + 0.656 * Math.log10(height + 4.75); // equation 4
const sea = (height: number) => (height / 10) ** 0.13; // equation 5

// %% tags=["check"]
const constantsRounding = tolerance.absolute(
  0.0005 * (1 + Math.log10(14.75)),
  "the rounding of its two three-digit constants",
);
paper.compareFormula(
  "eq-4",
  [{ row: "10 m", column: "ratio", printed: land(10), computed: 1 }],
  constantsRounding,
);
const powerLaw = powerLawSpeed(1, { from: 10, to: 31.5, exponent: 0.13 });
paper.compareFormula(
  "eq-5",
  [{ row: "31.5 m", column: "ratio", printed: sea(31.5), computed: powerLaw }],
  sameFormula,
);

const roundingTest = Object.entries({ "appendix-5": land, "appendix-6": sea }).map(([id, law]) => {
  const rows = paper.rows(id).map(({ height, factor }) => ({ height: Number(height), factor }));
  paper.compare(
    id,
    rows.map(({ height }) => ({ height, factor: 1 / law(height) })),
    tolerance.printedDigits,
  );
  const matches = (ratio: typeof law) =>
    rows.filter((row) => round(1 / ratio(row.height), 2) === row.factor).length;
  return {
    table: id,
    rows: rows.length,
    "match exactly": matches(law),
    "match if rounded first": matches((height) => round(law(height), 2)),
  };
});
show(roundingTest, { caption: "Was the ratio rounded to two decimals before it was inverted?" });

// %% [markdown]
// Table 6 applies both laws to table 3's means at 31.5 m. Those carry ±0.05 m/s of rounding, which we pass on. Its measured
// means should be a plain copy of table 3. The eight reduced speeds are the only results of her own that can be recomputed.

// %%
const reduced = (speed: number, law: typeof land) =>
  withinRounding((upper) => upper / law(31.5), [[speed, 0.05]]);
const table6 = table3.map(({ rhumb, upper, lower }) => ({
  rhumb,
  measured: lower,
  land: reduced(upper, land),
  sea: reduced(upper, sea),
}));

// %% tags=["check"]
paper.compare(
  "table-6",
  table6,
  { measured: tolerance.exact, land: tolerance.inputRounding, sea: tolerance.inputRounding },
  { check: (_row, column) => (column === "measured" ? "arithmetic" : "method") },
);
const toTheDigit = paper
  .rows("table-6")
  .flatMap((row, place) => ["land", "sea"].filter((law) => round(table6[place][law].value, 1) === row[law]));
show(`With no allowance for table 3's rounding, ${toTheDigit.length} of the 8 reduced speeds agree.`);

// %% [markdown]
// Figures 15 to 18 draw the two laws over each rhumb's scatter. The lines follow from printed numbers; the points do not.

// %% tags=["figure"]
const line = (name: string, factor: number, kind: "line" | "dashed") => ({
  name: `${name}, ${two(factor)}`,
  kind,
  x: [0, 20],
  y: [0, 20 * factor],
});
paper.redraw(
  "figure-15-lines",
  chart({
    title: "Vaindloo's four slopes and the two Met Office laws",
    alt: "Six lines through the origin. E and SE lie just above the sea law; W and NW lie below the land law.",
    x: "Speed at 31.5 m (m/s)",
    y: "Speed at 10 m (m/s)",
    series: [
      ...openRhumbs.map((rhumb) => line(rhumb, slope(rhumb), "line")),
      { ...line("Sea law", 1 / sea(31.5), "dashed"), colour: "black" },
      { ...line("Land law", 1 / land(31.5), "dashed"), colour: "grey" },
    ],
  }),
);
const lawPlots = ["figure-15", "figure-16", "figure-17", "figure-18"];
function drawLaws() {
  for (const surface of ["land", "sea"] as const) {
    warn([fromHeight, toHeight].flatMap((height) => metOfficeReduction(height, { surface }).warnings));
  }
  const laws = { "Land law": land(toHeight) / land(fromHeight), "Sea law": sea(toHeight) / sea(fromHeight) };
  paper.standIn(lawPlots, heightScatterFigure(record, { only, laws, maximumPoints: 300 }), record);
}
paper.attempt(lawPlots, drawLaws, fitted);

// %% tags=["check"]
function nearerLaw(factor: number) {
  const miss = (law: typeof land) => Math.abs(factor - 1 / law(31.5));
  return miss(sea) < miss(land) ? "sea" : "land";
}
const claimedLaw = (rhumb: string) => (easterly.includes(rhumb) ? "sea" : "land");
const countNearer = (factors: number[]) =>
  openRhumbs.filter((rhumb, place) => nearerLaw(factors[place]) === claimedLaw(rhumb)).length;
const [bySlope, byMeans] = [slope, ratioOfMeans].map((factor) => countNearer(openRhumbs.map(factor)));
const [worst] = table6
  .map((row) => ({ ...row, miss: Math.abs(row[claimedLaw(row.rhumb)].value - row.measured) }))
  .sort((one, other) => other.miss - one.miss);
paper.judge("met-office", [
  {
    suggests: bySlope === 4,
    because: `The law named is the nearer to table 4's slope in ${bySlope} of the 4 rhumbs.`,
  },
  {
    holds: byMeans === 4,
    because: `Applied to table 3's mean at 31.5 m, it is the nearer to the mean at 10 m in ${byMeans} of the 4.`,
  },
  {
    because: `The fit is worst in ${worst.rhumb}, where the law misses the mean by ${two(worst.miss)} m/s, or ${((100 * worst.miss) / worst.measured).toFixed(0)} %. She too finds the fit poorest in NW.`,
  },
]);

// %% [markdown]
// ## 8. Why the seasons differ
//
// In spring, east winds bring warm air from the land over a cold sea. Cooled from below, the air is **stable**: it mixes little, and the
// wind falls off sharply towards the water. In autumn the sea is the warmer, the air is **unstable**, and mixing evens out the wind. In
// between it is **neutral**. Even neutral air cools with height, by $g/c_p$, but over 30 m that is little.

// %% tags=["check"]
paper.compareQuoted("text-3.4", { "cooling over 30 m": (30 * 9.81) / 1005 }, tolerance.printedDigits);

// %% [markdown]
// Vaindloo has no water thermometer. So the thesis takes air minus water temperature from Pakri, a coastal station, for 1980 to 2008,
// by month and rhumb at 06 and 18 GMT. It finds a large yearly swing in E and SE winds, a small one in NW, and almost none in W.
// Those temperatures are not printed. If your record has both, it gets the same two figures.

// %%
function stratification(station: WindRecord, hour: number) {
  const { airTemperature, waterTemperature } = station.weather;
  const airMinusWater = airTemperature.map((air, row) => air - waterTemperature[row]);
  const inGmt: WindRecord = { ...station, utcOffsetMinutes: 0, stampMarks: "start" }; // the hour as stamped
  return stabilityBySector(inGmt, airMinusWater, { hour }).filter((cell) => openRhumbs.includes(cell.sector));
}

// %% tags=["figure"]
const level = (name: string, value: number, x: readonly string[], colour = "grey") => ({
  name,
  kind: "dashed" as const,
  colour,
  x,
  y: x.map(() => value),
});
/** The file with both temperatures, or else the two files at their common stamps, with a vane's directions. */
function thermometerStation(): WindRecord {
  const station =
    [...files].reverse().find(({ weather }) => weather.airTemperature && weather.waterTemperature) ??
    pairRecords(files[0], files[1], { ...ownHeights, upperHeight: fromHeight, lowerHeight: toHeight });
  return { ...station, ...station.levels.find(({ direction }) => direction) };
}
function drawStratification(id: string, hour: number) {
  const station = thermometerStation();
  const cells = stratification(station, hour);
  const clock = `${String(hour).padStart(2, "0")}:00`;
  if (cells.every((cell) => cell.n === 0)) {
    throw new InputError(`It has no row at ${clock} with both temperatures and a wind from E, SE, W or NW.`);
  }
  const figure = chart({
    title: `Air minus water temperature at ${clock} ${station.utcOffsetMinutes === null ? "on the file's clock" : "GMT"}`,
    subtitle: "Stable above the upper dashed line, unstable below the lower",
    alt: "Monthly means of air minus water temperature, with a line for each of four wind directions.",
    x: "Month",
    y: "Air minus water (K)",
    series: [
      ...openRhumbs.map((name) => ({
        name,
        kind: "line+points" as const,
        x: shortMonthNames,
        y: cells.filter((cell) => cell.sector === name).map((cell) => cell.airMinusWater),
      })),
      ...[3, -3].map((limit) => ({ ...level("Limit", limit, shortMonthNames), legend: false })),
    ],
  });
  paper.standIn(id, figure, station);
}
const thermometers = {
  "air temperatures": files.some(({ weather }) => weather.airTemperature),
  "water temperatures": files.some(({ weather }) => weather.waterTemperature),
};
const hours = { "figure-13": 6, "figure-14": 18 };
const drawBoth = () =>
  Object.entries(hours).forEach(([id, hour]) => paper.attempt(id, () => drawStratification(id, hour)));
if (files.length === 0) paper.explain(Object.keys(hours), "They need measured air and water temperatures.");
else paper.attempt(Object.keys(hours), drawBoth, thermometers);

// %% [markdown]
// ### The earlier study
//
// Launiainen and Laurila (1984) give factors for Baltic stations in neutral air, and with the air 3 K colder or warmer than the water.
// Table 7 copies the two stations whose heights are nearest Vaindloo's. To compare with them, the discussion sums up table 5 in four ranges.

// %%
paper.showTable("table-7");
const groups = {
  "E and SE in autumn and winter": easterly.flatMap((rhumb) => seasonSlopes(rhumb, ["SON", "DJF"])),
  "E and SE in spring and summer": easterly.flatMap((rhumb) => seasonSlopes(rhumb, ["MAM", "JJA"])),
  W: seasonSlopes("W"),
  NW: seasonSlopes("NW"),
};

// %% tags=["check"]
const ranges = Object.entries(groups).flatMap(([name, values]) => [
  [`lowest ${name}`, Math.min(...values)],
  [`highest ${name}`, Math.max(...values)],
]);
paper.compareQuoted("text-4", Object.fromEntries(ranges), tolerance.exact);

// %% tags=["figure"]
const [{ unstable, neutral, stable }] = paper.rows("table-7");
const seasonWords = ["Winter", "Spring", "Summer", "Autumn"];
paper.redraw(
  "table-5-seasons",
  chart({
    title: "From 31.5 m to 10 m on Vaindloo: no single factor will do",
    subtitle: "Dashed: an earlier study's factors for 32 m over the open sea",
    alt: "E and SE reach the factor for unstable air in autumn and winter, and dip in spring. W and NW stay near the factor for stable air all year.",
    x: "Season",
    y: "Speed at 10 m / speed at 31.5 m",
    series: [
      ...openRhumbs.map((name) => ({
        name,
        kind: "line+points" as const,
        x: seasonWords,
        y: seasonSlopes(name),
      })),
      level(`Unstable air, ${unstable}`, unstable, seasonWords, "#000000"),
      level(`Neutral air, ${neutral}`, neutral, seasonWords, "#707070"),
      level(`Stable air, ${stable}`, stable, seasonWords, "#b0b0b0"),
    ],
  }),
);

// %% [markdown]
// Easterly winds behave as their air suggests: unstable in the cold half of the year, mildly stable in the warm half. Westerly winds do not.
// Their air is close to neutral, yet their factors are those of stable air. How stable would it have to be?
//
// ### What theory expects
//
// The thesis does not give the earlier study's theory, so we try the standard one, **Monin–Obukhov similarity**:
//
// $$u(z) = \frac{u_*}{\kappa}\left[\ln\frac{z}{z_0} - \psi\left(\frac{z}{L}\right)\right], \qquad z_0 = \alpha\,\frac{u_*^2}{g}$$
//
// The friction velocity $u_*$ measures the drag on the sea. The Obukhov length $L$ measures the stratification, and $\psi$ bends
// the logarithm accordingly. The second formula is Charnock's: more drag raises more waves, and so a greater roughness $z_0$.
//
// First, does it give the study's six stations in appendix 7? The thesis states a wind of 7 m/s, but only for the unstable case. Charnock's
// $\alpha = 0.0185$ is a usual value, but we chose it with the table in view. So every column rests on our choices, and a miss is ours.

// %%
const assumed = { speed: 7, charnock: 0.0185 };
const factorTo10 = (height: number, airMinusWater: number, changes = {}) =>
  seaProfile({ ...assumed, ...changes, height, toHeights: [10], airMinusWater }).factors[0];

// %% tags=["check"]
const conditions = Object.entries({ neutral: 0, unstable: -3, stable: 3 });
const stations = paper.rows("appendix-7");
const appendix7 = stations.map(({ station, height }) => ({
  station,
  ...Object.fromEntries(conditions.map(([name, difference]) => [name, factorTo10(height, difference)])),
}));
paper.compare("appendix-7", appendix7, tolerance.printedDigits);

const alternatives = {
  "as above": {},
  "Charnock 0.011": { charnock: 0.011 },
  "Charnock 0.032": { charnock: 0.032 },
  "fixed roughness, 0.2 mm": { charnock: undefined, roughness: 0.0002 },
  "wind 6.5 m/s": { speed: 6.5 },
  "wind 7.5 m/s": { speed: 7.5 },
  "air temperature taken at 10 m": { temperatureHeight: 10 },
};
const sensitivity = Object.entries(alternatives).map(([assumption, changes]) => {
  const misses = conditions.map(([name, difference]) =>
    stations.map((row) => Math.abs(factorTo10(row.height, difference, changes) - row[name])),
  );
  const agreeing = conditions.map(([name], place) => [
    name,
    misses[place].filter((miss) => miss <= 0.005).length,
  ]);
  return { assumption, ...Object.fromEntries(agreeing), "largest miss": Math.max(...misses.flat()) };
});
show(sensitivity, { caption: "How many of the six stations agree under other choices", decimals: 3 });

// %% [markdown]
// The stable column depends most on our choices. There $z/L$ can pass 1, which is beyond the measurements that $\psi$ rests on.
//
// Now turn the theory round. At each westerly rhumb's mean speed, how much warmer than the sea must the air be to give table 4's factor?

// %%
const warmthNeeded = (rhumb: string) =>
  sequence(0, 10, 0.1).find(
    (warmth) => factorTo10(31.5, warmth, { speed: printed(rhumb).upper }) <= slope(rhumb),
  );
const [warmthW, warmthNW] = westerly.map((rhumb) => warmthNeeded(rhumb).toFixed(1));
show(`The air would have to be ${warmthW} K warmer than the sea in W winds, and ${warmthNW} K in NW winds.`);

// %% tags=["figure"]
const differences = sequence(-6, 5, 0.25);
const curves = westerly.flatMap((rhumb) => {
  const [speed, colour] = [printed(rhumb).upper, openRhumbs.indexOf(rhumb)];
  const y = differences.map((difference) => factorTo10(31.5, difference, { speed }));
  return [
    { name: `Theory at ${speed} m/s`, colour, x: differences, y },
    {
      name: `${rhumb}, table 4`,
      colour,
      kind: "dashed" as const,
      x: [-6, 5],
      y: [slope(rhumb), slope(rhumb)],
    },
  ];
});
show(
  chart({
    title: "Over open sea, only stable air gives the W and NW factors",
    alt: "The theory's curves stay near or above 0.9 in unstable and neutral air and fall steeply in stable air. The W and NW factors lie far below the neutral value.",
    x: "Air minus water temperature (K)",
    y: "Speed at 10 m / speed at 31.5 m",
    series: curves,
  }),
);

// %% tags=["check"]
const winter = easterly.flatMap((rhumb) => seasonSlopes(rhumb, ["DJF"]));
paper.judge("winter", [
  {
    holds: winter.every((factor) => wording.isAbout(1 - factor, 1 - unstable)),
    because: `Her table 5 has ${span(winter)}, and the independent study ${unstable}. They match if the wind loses about as much on the way down, within a quarter.`,
  },
  {
    because: `Neutral air gives ${neutral}, which is so close that the match says little about the air's state.`,
  },
]);

const warmHalf = groups["E and SE in spring and summer"];
const coldNW = seasonSlopes("NW", ["SON", "DJF"]);
const nearerNeutral = (factor: number) => factor > (neutral + stable) / 2;
paper.judge("stratification", [
  {
    holds: warmHalf.every((factor) => factor > stable && factor < neutral),
    because: `In spring and summer, E and SE air is mostly warmer than the sea by less than the study's 3 K. Its factors should lie between ${stable} and ${neutral}, and are ${span(warmHalf)}.`,
  },
  {
    holds: groups.W.some(nearerNeutral),
    because: `W air is neutral all year by either way of judging. Its factors should be nearer ${neutral} than ${stable}, and are ${span(groups.W)}.`,
  },
  {
    holds: coldNW.some(nearerNeutral),
    because: `In autumn and winter, NW air is weakly unstable by one way and neutral by the other. Its factors should be near ${neutral} or above, and are ${span(coldNW)}.`,
  },
  {
    suggests: westerly.every((rhumb) => warmthNeeded(rhumb) < 1),
    because: `By our theory, the air would have to be ${warmthW} K (W) and ${warmthNW} K (NW) warmer than the sea for the year as a whole.`,
  },
  { because: "The temperatures are from Pakri and from earlier years, so Vaindloo's own air may differ." },
]);

// %% [markdown]
// The thesis's own site description suggests another cause. A 17 m lighthouse stands 37 m from the 10 m mast, far nearer than the ten heights
// that an obstacle should keep, and she notes that it may obstruct NW winds. Shelter below would lower the coefficient in every season, and the
// test of step 5 cannot see it. The printed numbers cannot settle this, but be wary of taking the W and NW coefficients to another site.
//
// ## What differs, and why
//
// The causes are model-labelled.

// %% tags=["check"]
paper.explain(
  ["text-1.1", "text-2.1"],
  "These passages hold nothing to recompute, but each has a slip that is listed below.",
);
paper.explain(
  ["figure-1", "figure-3", "figure-6", "figure-7", "photo-1", "photo-2"],
  "Maps, sketches and photographs leave nothing to compute.",
);
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// The printed tables agree with one another, and table 3 bears out a factor that changes with direction. The winter's factors match the
// earlier study. The obstacle and the change with the season rest on her record alone, and stay untested. Stratification, as the thesis reports it,
// accounts for the easterly factors but not for the low westerly ones. No check here tests the regression itself: that needs the paired record.

// %% tags=["check"]
paper.showVerdict();

// %% [markdown]
// ## Getting real wind
//
// **The upper series has no public archive** that we could find. The university's portal seems to give current values only, so for the years at 31.5 m
// ask the Marine Systems Institute of Tallinn University of Technology.
//
// The 10 m series should be in the Vaindloo spreadsheet on the Estonian Environment Agency's
// [page of historical data](https://www.ilmateenistus.ee/kliima/ajaloolised-ilmaandmed/). We have not seen that file, so check which
// columns the reader takes: the thesis used the ten-minute means. With both series, stamped in GMT:
//
// ```sh
// npx tuul reproduce jurtom-2017 --record UPPER.csv LOWER.xlsx
// ```
//
// The nearest public record with two heights is the ERA5 reanalysis at the island's position:
//
// ```sh
// npx tuul download era5 --at 59.82,26.35 --from 2013-01-01 --to 2016-12-31 --out vaindloo-era5.csv
// npx tuul reproduce jurtom-2017 --record vaindloo-era5.csv
// ```
//
// It is a model's wind at 100 m and 10 m, on a grid of 0.25° that knows no island, mast or lighthouse. So its factors are not hers. But it can
// show whether they dip in spring, and whether W and NW are low with nothing in the way. We have not tried this download, and the grid cell
// that it returns may lie partly on land.
//
// ## Things to try
//
// - Raise the simulation's `scatter` from 0.12 to 0.25, and watch the two kinds of $R^2$ part. Do the slopes move?
// - In equation 5, replace 0.13 with the textbook's `(1 / 7)`. How many of table 6's four sea values notice?
// - In `assumed`, raise the wind from 7 to 10 m/s. Which column of appendix 7 moves most, and why?
// - Give a mast's file in the settings, and choose two of its levels with `ownHeights`. Which rhumbs are kept?

// %% tags=["setup"]
paper.showVersions();
