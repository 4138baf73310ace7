// %% [markdown]
// # From 31.5 m down to 10 m
//
// **Jurtom (2017), recomputed**
//
// Weather services compare winds at 10 m, but at sea the anemometer goes wherever there is a tower. By what factor should
// its reading be multiplied? Vaindloo, an islet in the Gulf of Finland, has one anemometer at 31.5 m on a radar mast and
// another at 10 m. Tuuli Jurtom paired their readings for 2013 to 2016, and found that no single factor will do.

// %% tags=["setup"]
import {
  InputError,
  calendarKeys,
  chart,
  circularMean,
  compassSectors,
  createRecord,
  detectMastShadow,
  heightScatterFigure,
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
  type WindRecord,
} from "tuul";
import { DataFrame, interact, openPaper, show, tolerance, withinRounding, wording } from "tuul/notebook";

const paper = openPaper("jurtom-2017", { edition: 3 });
paper.showClaims();

// %% [markdown]
// > Jurtom, T. (2017). *Erinevatel kõrgustel mõõdetud tuule parameetrid Vaindloo saare näitel* [Wind parameters at different
// > heights on the example of the Vaindloo island]. Master's thesis, Tallinn University of Technology. In Estonian.
//
// In the code, `paper` holds the printed tables and checks our numbers against them, and `show` displays a result.
//
// The paired record was never published, and our copy of the thesis lacks the figures. So we test the conclusions against the
// printed tables, and run the method on a simulation. To run it on your wind, name one file with two heights, or two files
// with the upper first. A stamp is taken for the end of its interval, as in the thesis.

// %%
const ownFiles: string[] = []; // for example ["mast.csv"], or ["upper.csv", "lower.csv"]
const ownFileOptions = [{}, {}]; // for each file, for example { height: 40, unit: "kn", stampMarks: "start" }
const files = await paper.readRecords(
  ownFiles,
  ownFileOptions.map((options) => ({ stampMarks: "end", ...options })),
);

// %% [markdown]
// ## 1. What the thesis found
//
// It sorts the hours by the upper direction into eight **rhumbs**, sectors of 45°. The wind should be the stronger at 31.5 m,
// and table 3 lists the four rhumbs in which it is. For the other four, the text says how much *weaker* it is.

// %%
const rhumbs = compassSectors(8).map(({ label }) => label);
const table3 = paper.table("table-3");
const clear = table3.column("rhumb").values as string[];
const means = (rhumb: string) => paper.row("table-3", { rhumb });
const gain = (rhumb: string) =>
  clear.includes(rhumb)
    ? means(rhumb).upper - means(rhumb).lower
    : -paper.quoted("figure-8", `excess ${rhumb}`);
paper.showTable("table-3");

// %% tags=["figure"]
paper.redraw(
  "figure-8-differences",
  chart({
    title: "In four rhumbs the wind is weaker at 31.5 m than at 10 m",
    alt: "Bars by direction: positive for E, SE, W and NW, negative for N, NE, S and most of all SW.",
    x: "Wind from",
    y: "Mean at 31.5 m less mean at 10 m (m/s)",
    series: [{ name: "Difference", kind: "bars", x: rhumbs, y: rhumbs.map(gain) }],
  }),
);

// %% [markdown]
// Jurtom blames an object on the mast, and drops N, NE, S and SW: over half of her pairs. In each rhumb that is left she
// regresses the 10 m speed $y$ on the 31.5 m speed $x$. The line goes through the origin, so its slope is the factor sought:
//
// $$y = a x, \qquad a = \frac{\sum xy}{\sum x^2}.$$
//
// Tables 4 and 5 give $a$ for the year and by season. They are the main result.

// %%
const seasons = ["DJF", "MAM", "JJA", "SON"];
const slope = (rhumb: string): number => paper.row("table-4", { rhumb }).a;
const seasonSlopes = (rhumb: string, within = seasons): number[] =>
  within.map((season) => paper.row("table-5", { season })[rhumb]);
paper.showTable("table-4");
paper.showTable("table-5");

// %% tags=["figure"]
{
  const x = ["Winter", "Spring", "Summer", "Autumn"];
  const study = paper.row("table-7", { height: 32 });
  const greys = Object.entries({ unstable: "#000000", neutral: "#707070", stable: "#b0b0b0" });
  const figure = chart({
    title: "From 31.5 m to 10 m on Vaindloo: no single factor will do",
    subtitle: "Dashed: an earlier study's factors for 32 m over the open sea",
    alt: "E and SE reach the factor for unstable air in autumn and winter, and dip in spring. W and NW stay near the factor for stable air all year.",
    x: "Season",
    y: "Speed at 10 m / speed at 31.5 m",
    series: [
      ...clear.map((name) => ({ name, kind: "line+points" as const, x, y: seasonSlopes(name) })),
      ...greys.map(([air, colour]) => {
        const name = `In ${air} air, ${study[air]}`;
        return { name, kind: "dashed" as const, colour, x, y: x.map(() => study[air]) };
      }),
    ],
  });
  paper.redraw("table-5-seasons", figure);
}

// %% [markdown]
// Easterly winds keep more of their speed on the way down than westerly ones, and every rhumb keeps least in spring. Part 4
// returns to the dashed lines.
//
// Without her pairs we cannot recompute $a$, but we can cross-check it. The ratio of table 3's means estimates the same thing
// with less weight on strong winds. And the year's slope is a weighted mean of the seasons', so it must lie among them.

// %%
const ratios = table3.column("lower").div(table3.column("upper"));
const bounds = (pick: typeof Math.min) => clear.map((rhumb) => pick(...seasonSlopes(rhumb)));
const crossChecks = paper
  .table("table-4")
  .addColumn("ratio of means", ratios)
  .addColumn("lowest season", bounds(Math.min))
  .addColumn("highest season", bounds(Math.max));
show(crossChecks, { decimals: 2 });

// %% [markdown]
// The ratios lie within about 0.02 of the slopes, so the means bear out the change with direction. Nothing printed can test
// the change with the season, or the obstacle.

// %% tags=["verdict"]
const span = (values: number[]) => `${Math.min(...values).toFixed(2)} to ${Math.max(...values).toFixed(2)}`;
{
  const [kept, dropped] = [clear.map(gain), rhumbs.filter((rhumb) => !clear.includes(rhumb)).map(gain)];
  const errors = sum(["31.5 m", "10 m"].map((at) => paper.quoted("text-2.1", `accuracy at ${at}`)));
  paper.judge("obstacle", [
    {
      suggests: Math.min(...kept) > 0 && Math.max(...dropped) < 0,
      because: `The upper wind is the stronger by ${span(kept)} m/s in the rhumbs kept, and the weaker by ${span(dropped.map(Math.abs))} m/s in the others. That is how she chose them.`,
    },
    {
      because: `The two groups lie ${(Math.min(...kept) - Math.max(...dropped)).toFixed(2)} m/s apart. The sensors' stated errors add up to ${errors.toFixed(2)} m/s. But the groups were made by this very difference, so it is no test.`,
    },
    { because: "Means cannot show that the four rhumbs kept are free of the object's effect." },
  ]);
}

// %% tags=["verdict"]
{
  const ratio = (rhumb: string, error = 0) => (means(rhumb).lower + error) / (means(rhumb).upper - error);
  const leads = paper.rows("table-5").map((row) => Math.min(row.E, row.SE) - Math.max(row.W, row.NW));
  paper.judge("direction", [
    {
      holds: Math.min(ratio("E", -0.05), ratio("SE", -0.05)) > Math.max(ratio("W", 0.05), ratio("NW", 0.05)),
      because: `Table 3's ratios of means, which need no regression, are ${span([ratio("E"), ratio("SE")])} in E and SE and ${span([ratio("W"), ratio("NW")])} in W and NW.`,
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
}

// %% tags=["verdict"]
{
  const lowest = (rhumb: string) => Math.min(...seasonSlopes(rhumb));
  const swing = (rhumb: string) => round(Math.max(...seasonSlopes(rhumb)) - lowest(rhumb), 2);
  const lowInSpring = clear.filter((rhumb) => seasonSlopes(rhumb, ["MAM"])[0] === lowest(rhumb));
  paper.judge("season", [
    {
      suggests: clear.every((rhumb) => swing(rhumb) > 0.01),
      because: `In her table 5 the seasons differ by ${clear.map((rhumb) => `${swing(rhumb).toFixed(2)} in ${rhumb}`).join(", ")}. Rounding could give 0.01.`,
    },
    {
      suggests: lowInSpring.length === clear.length,
      because: `Spring is the lowest season in ${lowInSpring.length} of the 4 rhumbs. Chance would seldom pick the same one in all.`,
    },
    {
      because:
        "Table 5 is the claim itself, and no other printed number can test it. The thesis gives no uncertainties, and does not show that each of its four years has the same pattern.",
    },
  ]);
}

// %% [markdown]
// ## 2. From two records to the coefficients
//
// ### Pairing
//
// The thesis has two rules. The mast's zeros, of speed or of direction, mark gaps. And since the 10 m station reports the last
// ten minutes of each hour, the mast's readings are averaged to match. Two files of yours are paired in the same way.

// %%
function withoutZeros(mast: WindRecord) {
  const speed = mast.speed.map((value, row) => (value === 0 || mast.direction?.[row] === 0 ? NaN : value));
  return createRecord({ ...mast, speed });
}
function lastTenMinutes(wind: WindRecord) {
  const step = typicalStep(wind) / 60_000; // minutes
  return step < 60 ? synopticHours(wind, { minutes: Math.ceil(10 / step) * step }) : wind;
}
function pairUp([upper, lower]: WindRecord[]) {
  const heights = { upperHeight: upper.height ?? 31.5, lowerHeight: lower.height ?? 10 };
  if (!upper.height || !lower.height) show("**A file states no height, so the thesis's is assumed.**");
  return pairRecords(lastTenMinutes(withoutZeros(upper)), lastTenMinutes(lower), heights);
}

// %%
if (files.length > 2) throw new InputError("It needs one file or two, the upper first.");
const own = files.length === 2 ? pairUp(files) : (files[0] ?? null);
if (files.length === 2) own.warnings.forEach((warning) => show(`**Warning.** ${warning}`));
if (!own) show("No file is named, so there is nothing to pair.");
paper.judgeRecord(own);

// %% [markdown]
// ### A wind to try it on
//
// The measured wind that comes with tuul has one height and no directions. So without a file we **simulate** four years of
// hours at 31.5 m, with the island's monthly means (table 1) and table 3's frequencies.

// %%
const monthly = paper.table("table-1").head(12).column("speed").values as number[];
const meanUpper = table3.column("upper").mul(table3.column("pairs")).sum() / table3.column("pairs").sum();
const droppedPairs = paper.quoted("text-3.1", "pairs") - table3.column("pairs").sum();
const mast = simulateWind({
  seed: 2017,
  label: "simulated Vaindloo",
  days: 1461,
  start: "2013-01-01",
  height: 31.5,
  meanSpeed: monthly.map((speed) => (speed * meanUpper) / mean(monthly)),
  directionFrequencies: rhumbs.map((rhumb) =>
    clear.includes(rhumb) ? means(rhumb).pairs : droppedPairs / 4,
  ),
});
paper.showTable("table-1");

// %% [markdown]
// The 10 m wind is that wind times table 5's factor, with some scatter; in the dropped rhumbs it is the stronger, as printed.
// Getting table 5 back tests our code, and confirms nothing about Vaindloo.

// %%
const scatter = 0.12;
const factors = rhumbs.map((rhumb) =>
  clear.includes(rhumb) ? seasonSlopes(rhumb) : seasons.map(() => 1 - gain(rhumb) / meanUpper),
);
const [random, mastSeason] = [seededRandom(1), calendarKeys(mast, "season")];
const atTen = mast.speed.map((speed, row) => {
  const factor = factors[sectorIndex(mast.direction[row], 8)][mastSeason[row] - 1];
  return speed * factor * Math.max(0, 1 + scatter * random.normal());
});
const wind: WindRecord = own ?? pairRecords(mast, createRecord({ ...mast, height: 10, speed: atTen }));
show(`Part 2 runs on ${own ? "your record" : "a **simulation**"}, of ${wind.speed.length} rows.`);

// %% [markdown]
// A mast may have many levels. We take the two nearest the thesis's, and the vane nearest the upper one. Readings that come
// more often than hourly are thinned as above.

// %%
function nearest(height: number, levels: WindRecord["levels"]) {
  return [...levels].sort((a, b) => Math.abs(a.height - height) - Math.abs(b.height - height))[0];
}

// %%
const top = Math.max(...wind.levels.map(({ height }) => height));
if (!wind.levels.some(({ height }) => height && height < top))
  throw new InputError("It needs speeds at two heights: one file that states both, or two files.");
if (typicalStep(wind) > 6 * 3_600_000) throw new InputError("It needs readings at most six hours apart.");
const record = lastTenMinutes(wind);
const between = (low: number, high: number) =>
  record.levels.filter(({ height }) => height > low && height < high);
const lower = nearest(10, between(0, top));
const upper = nearest(31.5, between(lower.height, Infinity));
const vanes = record.levels.filter(({ direction }) => direction);
if (vanes.length === 0) throw new InputError("It needs directions.");
const vane = nearest(upper.height, vanes);
show({ "Upper speed (m)": upper.height, "Lower speed (m)": lower.height, "Vane (m)": vane.height });

// %% [markdown]
// ### The regression
//
// Make a table with a row for each hour that has both speeds and a direction.

// %%
const seasonOf = calendarKeys(record, "season");
const hours = [...upper.speed.keys()]
  .filter((row) => upper.speed[row] > 0 && lower.speed[row] >= 0 && vane.direction[row] >= 0)
  .map((row) => ({
    rhumb: rhumbs[sectorIndex(vane.direction[row], 8)],
    season: seasons[seasonOf[row] - 1],
    x: upper.speed[row],
    y: lower.speed[row],
  }));
if (hours.length < 10) throw new InputError("It needs ten hours or more with both speeds and a direction.");
const pairs = new DataFrame(hours);
show(pairs.head(4), { decimals: 1 });

// %% [markdown]
// Now the whole method: form $xy$ and $x^2$, add them up in each group, and divide.

// %%
const [x, y] = [pairs.column("x"), pairs.column("y")];
const products = pairs.addColumn("xy", x.mul(y)).addColumn("xx", x.mul(x));
function coefficients(by: string[]) {
  const sums = products.groupby(by).col(["xy", "xx"]).sum();
  return sums.addColumn("a", sums.column("xy_sum").div(sums.column("xx_sum"))).loc({ columns: [...by, "a"] });
}
const byRhumb = coefficients(["rhumb"]);
show(byRhumb.sortValues("a"), { decimals: 3 });

// %% [markdown]
// A slope above 1 means that something slows the upper wind. As in the thesis, we keep the rhumbs, of ten pairs or more, in which the upper mean is the
// greater. The library's `sectorCoefficients` finds the same slopes, and adds intervals, which the thesis lacks. They treat days
// as independent, not hours, because one hour's error resembles the next.

// %%
const heights = { fromHeight: upper.height, toHeight: lower.height };
const yearly = sectorCoefficients(record, heights);
const kept = yearly.rows.filter((row) => row.meanFrom > row.meanTo && row.coefficient > 0);
if (kept.length === 0)
  throw new InputError("It needs a rhumb of ten pairs or more, with the upper wind the stronger.");
const only = kept.map((row) => row.sector);
const ours = Object.fromEntries(byRhumb.values as [string, number][]);
const slopes = kept.map((row) => ({
  rhumb: row.sector,
  "our a": ours[row.sector],
  "library's a": row.coefficient,
  "95 % from": row.lower,
  to: row.upper,
  "centred R²": row.rSquaredCentred,
  "uncentred R²": row.rSquaredUncentred,
}));
paper.standIn("table-4", slopes, record, { decimals: 3 });

// %% tags=["check"]
if (slopes.some((row) => !(Math.abs(row["our a"] - row["library's a"]) < 1e-6)))
  show("**Our slopes and the library's differ.**");

// %% tags=["figure"]
paper.standIn("figure-8", mastShadowFigure(detectMastShadow(record, heights)), record);
paper.standIn(
  ["figure-9", "figure-10", "figure-11", "figure-12"],
  heightScatterFigure(record, { ...heights, only }),
  record,
);

// %% [markdown]
// A line through the origin has two kinds of $R^2$. The centred one measures it against the mean speed; the uncentred one against
// zero, which flatters any pair of winds. The thesis's values, 0.77 (SE) to 0.93 (W), look like the centred kind.
//
// Group by season as well, and the same function gives table 5.

// %%
const bySeason = coefficients(["season", "rhumb"]).values as [string, string, number][];
const table5 = seasons.map((season) => {
  const a = (rhumb: string) => bySeason.find((row) => row[0] === season && row[1] === rhumb)?.[2];
  return { season, ...Object.fromEntries(only.map((rhumb) => [rhumb, a(rhumb)])) };
});
paper.standIn("table-5", table5, record, { decimals: 2 });

// %% [markdown]
// The thesis also fits each month, and its appendices 1 to 4 plot the pairs behind each season's slope.

// %% tags=["figure"]
paper.standIn(
  "table-5-months",
  sectorCoefficientFigure(sectorCoefficients(record, { ...heights, by: "month" }), { only }),
  record,
);
paper.standIn(
  ["appendix-1", "appendix-2", "appendix-3", "appendix-4"],
  heightScatterFigure(record, { ...heights, only, by: "season", maximumPoints: 150 }),
  record,
);

// %% tags=["check"]
if (own) {
  // An interval wider than table 4's whole range would agree with anything.
  const widest = Math.max(...clear.map(slope)) - Math.min(...clear.map(slope));
  const rows = [...kept, ...sectorCoefficients(record, { ...heights, by: "season" }).rows];
  const firm = rows.filter((row) => only.includes(row.sector) && row.upper - row.lower <= widest);
  const a = (rhumb: string, period: string) => {
    const row = firm.find((row) => row.sector === rhumb && row.period === period);
    return row && { value: row.coefficient, low: row.lower, high: row.upper };
  };
  if (!clear.some((rhumb) => a(rhumb, "year")))
    throw new InputError("Comparing with table 4 needs more days of wind from E, SE, W or NW.");
  const table4 = clear.map((rhumb) => ({ rhumb, a: a(rhumb, "year") }));
  const inSeason = (season: string) => Object.fromEntries(clear.map((rhumb) => [rhumb, a(rhumb, season)]));
  const table5 = seasons.map((season) => ({ season, ...inSeason(season) }));
  const rule = { ...tolerance.inputRounding, description: "the printed digit, plus the 95 % interval" };
  const months = new Set(calendarKeys(record, "month")).size;
  const part = `yours from ${upper.height} m to ${lower.height} m, in ${months} of the 12 months`;
  paper.replicate("table-4", table4, rule, record, { part });
  paper.replicate("table-5", table5, rule, record, { part });
}

// %% [markdown]
// The thesis's monthly factors swing further than its seasons', from 0.69 to 1.00 in SE. The simulation has one factor a season,
// so its months come in steps of three.
//
// The thesis counts every wind, however light. Does that matter? Raise the least speed counted. The slope weights each hour by
// $x^2$, so light winds have little say in it, but $R^2$ needs their range.

// %%
const least = { label: "Least speed counted", min: 0, max: 10, step: 1, value: 3, unit: "m/s" };
interact({ least }, ({ least }) => {
  const { rows } = sectorCoefficients(record, { ...heights, minimumSpeed: least });
  const table = kept.map(({ sector, coefficient: before }) => {
    const { pairs, coefficient, rSquaredCentred } = rows.find((row) => row.sector === sector);
    const [a, moved, r2] = [coefficient, coefficient - before, rSquaredCentred].map((v) => round(v, 3));
    return { rhumb: sector, pairs, a, "moved by": moved, "centred R²": r2 };
  });
  return new DataFrame(table);
});

// %% [markdown]
// ## 3. Would a handbook do as well?
//
// Where there is no second anemometer, the UK Met Office offers one formula for land and one for sea (equations 4 and 5):
//
// $$\frac{V_h}{V_{10}} = 0.233 + 0.656\log_{10}(h + 4.75), \qquad \frac{V_h}{V_{10}} = \left(\frac{h}{10}\right)^{0.13}.$$
//
// Table 6 applies both to table 3's means at 31.5 m. These eight speeds are the only results of her own that can be recomputed.

// %%
const land = (height: number) => 0.233 + 0.656 * Math.log10(height + 4.75);
const sea = (height: number) => (height / 10) ** 0.13;
const table6 = table3
  .rename({ lower: "measured" })
  .addColumn("land", table3.column("upper").div(land(31.5)))
  .addColumn("sea", table3.column("upper").div(sea(31.5)));
show(table6.drop({ columns: ["pairs"] }), {
  caption: "Mean speed at 31.5 m, and three values for 10 m (m/s)",
  decimals: 2,
});

// %% tags=["check"]
{
  // Table 3's means are rounded, by up to 0.05 m/s.
  const rows = (
    table6.loc({ columns: ["rhumb", "upper", "measured", "land", "sea"] }).values as [string, ...number[]][]
  ).map(([rhumb, upper, measured, ...reduced]) => {
    const [land, sea] = reduced.map((speed) => withinRounding((v) => (speed * v) / upper, [[upper, 0.05]]));
    return { rhumb, measured, land, sea };
  });
  const rules = { measured: tolerance.exact, land: tolerance.inputRounding, sea: tolerance.inputRounding };
  paper.compare("table-6", rows, rules, { method: ["land", "sea"] });
}

// %% [markdown]
// The sea formula is the nearer in E and SE, and the land formula in W and NW, as the thesis says. Figures 15 to 18 show the same
// as lines. Her lines follow from the print; her points do not.

// %% tags=["figure"]
{
  const line = (name: string, a: number) => ({
    name: `${name}, ${a.toFixed(2)}`,
    x: [0, 20],
    y: [0, 20 * a],
  });
  const figure = chart({
    title: "Vaindloo's four slopes and the two Met Office formulas",
    alt: "Six lines through the origin. E and SE lie just above the sea formula; W and NW lie below the land formula.",
    x: "Speed at 31.5 m (m/s)",
    y: "Speed at 10 m (m/s)",
    series: [
      ...clear.map((rhumb) => line(rhumb, slope(rhumb))),
      { ...line("Sea", 1 / sea(31.5)), kind: "dashed", colour: "black" },
      { ...line("Land", 1 / land(31.5)), kind: "dashed", colour: "grey" },
    ],
  });
  paper.redraw("figure-15-lines", figure);
}

// %% tags=["figure"]
{
  const laws = { Land: land(lower.height) / land(upper.height), Sea: sea(lower.height) / sea(upper.height) };
  const figure = heightScatterFigure(record, { ...heights, only, laws, maximumPoints: 300 });
  paper.standIn(["figure-15", "figure-16", "figure-17", "figure-18"], figure, record);
  const doubts = (["land", "sea"] as const).flatMap(
    (surface) => metOfficeReduction(upper.height, { surface }).warnings,
  );
  doubts.forEach((warning) => show(`**Warning.** ${warning}`));
}

// %% tags=["verdict"]
{
  const formulas = (rhumb: string) => (["E", "SE"].includes(rhumb) ? [sea, land] : [land, sea]);
  const misses = (rhumb: string, a: number) => formulas(rhumb).map((ratio) => Math.abs(a - 1 / ratio(31.5)));
  const ratio = (rhumb: string) => means(rhumb).lower / means(rhumb).upper;
  const [bySlope, byMeans] = [slope, ratio].map(
    (a) => clear.map((rhumb) => misses(rhumb, a(rhumb))).filter(([named, other]) => named < other).length,
  );
  const miss = (rhumb: string) => misses(rhumb, ratio(rhumb))[0] * means(rhumb).upper;
  const [worst] = [...clear].sort((a, b) => miss(b) - miss(a));
  paper.judge("met-office", [
    {
      suggests: bySlope === 4,
      because: `The formula named is the nearer to table 4's slope in ${bySlope} of the 4 rhumbs.`,
    },
    {
      holds: byMeans === 4,
      because: `Applied to table 3's mean at 31.5 m, it is the nearer to the mean at 10 m in ${byMeans} of the 4.`,
    },
    {
      because: `The fit is worst in ${worst}, where it misses the mean by ${miss(worst).toFixed(2)} m/s, or ${((100 * miss(worst)) / means(worst).lower).toFixed(0)} %. She too finds the fit poorest in NW.`,
    },
  ]);
}

// %% [markdown]
// ## 4. Why do the factors differ?
//
// In spring, east winds bring warm air from the land over a cold sea. Cooled from below, the air is **stable**: it mixes little,
// and the wind falls off sharply towards the water. In autumn the sea is the warmer, the air is **unstable**, and mixing evens
// out the wind. In between it is **neutral**.
//
// Figures 13 and 14 give air minus water temperature at Pakri, a coastal station, at 06 and 18 GMT. No values are printed, so
// without a file we can only **sketch** them. The signs follow the text; the curves and sizes are ours.

// %%
// By rhumb: the year's mean (K), the swing (K), the warmest month, and the evening's rise (K).
const sketch = { E: [-1.5, 4, 6, 0.5], SE: [-1.5, 4, 5.5, 0.5], W: [0, 0.3, 6, 0], NW: [-1, 1, 6.5, 1] };
const [monthOf, hourOf] = [calendarKeys(mast, "month"), calendarKeys(mast, "hour")];
const sketched = mast.direction.map((direction, row) => {
  const [level, swing, warmest, evening] = sketch[rhumbs[sectorIndex(direction, 8)]] ?? [NaN];
  const yearly = swing * Math.cos((Math.PI / 6) * (monthOf[row] - warmest));
  return level + yearly + (hourOf[row] >= 12 ? evening : 0);
});
const { airTemperature: air, waterTemperature: water } = wind.weather;
if (own && !(air && water)) throw new InputError("It needs air and water temperatures.");
const airMinusWater = own ? air.map((value, row) => value - water[row]) : sketched;
show(`The temperatures are ${own ? "your record's" : "a **sketch**, on the simulated wind"}.`);

// %% tags=["figure"]
for (const [number, hour] of [
  [13, 6],
  [14, 18],
]) {
  const { direction } = wind.levels.find((level) => level.direction) ?? wind;
  const asStamped: WindRecord = { ...wind, direction, utcOffsetMinutes: 0, stampMarks: "start" };
  const cells = stabilityBySector(asStamped, airMinusWater, { hour });
  if (cells.every(({ n }) => n === 0)) throw new InputError(`It needs both temperatures at ${hour}:00.`);
  const figure = chart({
    title: `${own ? "As" : "A sketch of Pakri's"} figure ${number}. Air minus water temperature at ${hour}:00 ${own?.utcOffsetMinutes === null ? "on the file's clock" : "GMT"}`,
    alt: "Monthly means of air minus water temperature, with a line for each of four wind directions.",
    x: "Month",
    y: "Air minus water (K)",
    series: clear.map((name) => {
      const y = cells.filter((cell) => cell.sector === name).map((cell) => cell.airMinusWater);
      return { name, kind: "line+points", x: shortMonthNames, y };
    }),
  });
  paper.standIn(`figure-${number}`, figure, wind);
}

// %% [markdown]
// By the text, Pakri's easterly air swings from stable to unstable, NW air swings a little, and W air is neutral all year. Launiainen
// and Laurila (1984) give factors for neutral air, and for air 3 K colder or warmer than the sea. The thesis sets four ranges of
// table 5 beside them.

// %%
const easterly = (within: string[]) => ["E", "SE"].flatMap((rhumb) => seasonSlopes(rhumb, within));
const ranges = Object.entries({
  "E and SE in autumn and winter": easterly(["SON", "DJF"]),
  "E and SE in spring and summer": easterly(["MAM", "JJA"]),
  W: seasonSlopes("W"),
  NW: seasonSlopes("NW"),
}).map(([winds, a]) => ({ winds, lowest: Math.min(...a), highest: Math.max(...a) }));
paper.showTable("table-7");
show(ranges, { caption: "Vaindloo's factors", decimals: 2 });

// %% tags=["check"]
{
  const ends = ranges.flatMap((range) =>
    ["lowest", "highest"].map((end) => [`${end} ${range.winds}`, range[end]]),
  );
  paper.compareQuoted("text-4", Object.fromEntries(ends), tolerance.exact);
}

// %% [markdown]
// Easterly winds behave as their air suggests. Westerly winds do not: their air is near neutral, yet their factors are those of
// stable air. How stable would it have to be?
//
// ### What theory expects
//
// The thesis does not give the earlier study's theory, so we try the standard one, Monin–Obukhov similarity:
//
// $$u(z) = \frac{u_*}{\kappa}\left[\ln\frac{z}{z_0} - \psi\left(\frac{z}{L}\right)\right], \qquad z_0 = \alpha\,\frac{u_*^2}{g}.$$
//
// Here $u_*$ measures the drag on the sea, $z_0$ is its roughness, and $\psi$ bends the logarithm in stable or unstable air. First,
// does it give the study's six stations, in appendix 7? The thesis states 7 m/s for the unstable case only, and we chose Charnock's
// $\alpha$ among the usual values with the table in view. So a miss is ours.

// %%
const assumed = { speed: 7, charnock: 0.0185 };
const factorTo10 = (height: number, airMinusWater: number, changes = {}) =>
  seaProfile({ ...assumed, ...changes, height, toHeights: [10], airMinusWater }).factors[0];
const appendix7 = paper.rows("appendix-7").map(({ station, height }) => ({
  station,
  neutral: factorTo10(height, 0),
  unstable: factorTo10(height, -3),
  stable: factorTo10(height, 3),
}));
show(appendix7, { decimals: 3 });

// %% tags=["check"]
paper.compare("appendix-7", appendix7, tolerance.printedDigits);

// %% [markdown]
// The stable column depends most on our choices. Now turn the theory round. At each westerly rhumb's mean speed, how much warmer
// than the sea must the air be, all year, to give table 4's factor?

// %%
const warmthNeeded = (rhumb: string) =>
  sequence(0, 10, 0.1).find(
    (warmth) => factorTo10(31.5, warmth, { speed: means(rhumb).upper }) <= slope(rhumb),
  );
show({ "W (K)": warmthNeeded("W"), "NW (K)": warmthNeeded("NW") }, { decimals: 1 });

// %% [markdown]
// Pakri's air is nothing like that. But the wind does not reach the 10 m mast over open sea: it crosses the island. Raise the
// roughness from the sea's 0.2 mm, and see when neutral air, at 0 K, meets the dashed lines.

// %%
const warmths = sequence(-5, 5, 0.5);
const roughness = { label: "Roughness (m)", choices: [0.0002, 0.002, 0.03, 0.2, 0.5], value: 0.0002 };
interact({ roughness }, ({ roughness }) =>
  chart({
    title: `The factor in theory, over a roughness of ${roughness} m`,
    alt: "The curves fall as the air grows warmer. A rougher surface lowers them to the W and NW factors.",
    x: "Air minus water temperature (K)",
    y: { label: "Speed at 10 m / speed at 31.5 m", range: [0.5, 1] },
    series: ["W", "NW"].flatMap((rhumb, colour) => {
      const changes = { speed: means(rhumb).upper, charnock: undefined, roughness };
      const y = warmths.map((warmth) => factorTo10(31.5, warmth, changes));
      return [
        { name: `Theory at ${changes.speed} m/s`, colour, x: warmths, y },
        { name: `${rhumb}, table 4`, colour, kind: "dashed", x: [-5, 5], y: [slope(rhumb), slope(rhumb)] },
      ];
    }),
  }),
);

// %% [markdown]
// It takes 0.2 to 0.5 m, the roughness of hedges and houses, and the island is almost bare. Shelter may be the cause. A 17 m
// lighthouse stands 37 m from the lower mast, and the thesis notes that it may obstruct NW winds. The print cannot settle this,
// but be wary of taking the W and NW factors to another site.

// %% tags=["verdict"]
const { unstable, neutral, stable } = paper.row("table-7", { height: 32 });
paper.judge("winter", [
  {
    holds: easterly(["DJF"]).every((a) => wording.isAbout(1 - a, 1 - unstable)),
    because: `Her table 5 has ${span(easterly(["DJF"]))}, and the independent study ${unstable}. They match if the wind loses about as much on the way down, within a quarter.`,
  },
  {
    because: `Neutral air gives ${neutral}, which is so close that the match says little about the air's state.`,
  },
]);

// %% tags=["verdict"]
{
  const [warmHalf, coldNW] = [easterly(["MAM", "JJA"]), seasonSlopes("NW", ["SON", "DJF"])];
  const nearerNeutral = (a: number) => a > (neutral + stable) / 2;
  paper.judge("stratification", [
    {
      holds: warmHalf.every((a) => a > stable && a < neutral),
      because: `In spring and summer, E and SE air is mostly warmer than the sea by less than the study's 3 K. Its factors should lie between ${stable} and ${neutral}, and are ${span(warmHalf)}.`,
    },
    {
      holds: seasonSlopes("W").some(nearerNeutral),
      because: `W air is neutral all year by either way of judging. Its factors should be nearer ${neutral} than ${stable}, and are ${span(seasonSlopes("W"))}.`,
    },
    {
      holds: coldNW.some(nearerNeutral),
      because: `In autumn and winter, NW air is weakly unstable by one way and neutral by the other. Its factors should be near ${neutral} or above, and are ${span(coldNW)}.`,
    },
    {
      suggests: warmthNeeded("W") < 1 && warmthNeeded("NW") < 1,
      because: `By our theory, the air would have to be ${warmthNeeded("W").toFixed(1)} K (W) and ${warmthNeeded("NW").toFixed(1)} K (NW) warmer than the sea for the year as a whole.`,
    },
    { because: "The temperatures are from Pakri and from earlier years, so Vaindloo's own air may differ." },
  ]);
}

// %% [markdown]
// ## 5. The small print
//
// ### The island's wind roses
//
// Figure 2 quotes an older study's roses. The text gives only three of their shares: 18 % from W and 19 % from SW, rising to 24 %
// in January. So the commonest wind is one that the thesis had to drop. Three shares make no rose, so these are part 2's wind.

// %% tags=["figure"]
{
  const { direction, speed } = wind.levels.find((level) => level.direction) ?? wind;
  const roses = windRosesBy(createRecord({ ...wind, speed, direction }), "month", { sectors: 8 });
  const panels = [
    ...roses.groups.filter(({ key }) => key === 1 || key === 7),
    { label: "Whole record", rose: roses.overall },
  ];
  paper.standIn("figure-2", roseGridFigure(panels, { title: "Figure 2. Where the wind comes from" }), wind);
}

// %% [markdown]
// ### Counts and constants
//
// A pair is lost when either record has a gap, so the fewest pairs remain if the gaps never coincide.

// %%
const allHours = 1461 * 24;
const [lowerGaps, upperGaps] = ["10 m", "31.5 m"].map((at) => paper.quoted("text-3.1", `gaps at ${at}`));
const counts = {
  "hours at 10 m": allHours - lowerGaps,
  "hours at 31.5 m": allHours - upperGaps,
  pairs: allHours - lowerGaps - upperGaps,
};
show(counts);

// %% tags=["check"]
paper.compareQuoted("text-3.1", counts, tolerance.exact);

// %% [markdown]
// The thesis has 84 pairs fewer than that, and gives no reason. We also check the rhumbs' edges, table 1's annual mean, the knot,
// and the cooling of neutral air over 30 m, at $g/c_p$.

// %% tags=["check"]
paper.compare(
  "table-2",
  compassSectors(8).map(({ label, from, to }) => ({
    rhumb: label,
    from: Math.ceil(from),
    to: Math.floor(to),
  })),
  tolerance.exact,
);
paper.compare("table-1-year", [{ month: "year", speed: mean(monthly) }], tolerance.printedDigits, {
  table: "table-1",
});
paper.compareQuoted("text-1.3", { knot: 1852 / 3600 }, tolerance.printedDigits);
paper.compareQuoted("text-3.4", { "cooling over 30 m": (30 * 9.81) / 1005 }, tolerance.printedDigits);

// %% [markdown]
// ### The handbook's tables
//
// Appendices 5 and 6 quote the reciprocals of equations 4 and 5, height by height. Some rows are off in the last digit. Was the
// ratio rounded before it was inverted?

// %%
const handbook = Object.entries({ "appendix-5": land, "appendix-6": sea });
show(
  handbook.map(([table, ratio]) => {
    const rows = paper.rows(table);
    const matches = (digits: number) =>
      rows.filter(({ height, factor }) => round(1 / round(ratio(Number(height)), digits), 2) === factor)
        .length;
    return { table, rows: rows.length, match: matches(9), "match if rounded first": matches(2) };
  }),
);

// %% tags=["check"]
const sameFormula = tolerance.absolute(1e-9, "the two must agree but for the computer's rounding");
for (const [id, ratio] of handbook)
  paper.compare(
    id,
    paper.rows(id).map(({ height }) => ({ height, factor: 1 / ratio(Number(height)) })),
    tolerance.printedDigits,
  );
{
  const constants = tolerance.absolute(
    0.0005 * (1 + Math.log10(14.75)),
    "the rounding of its two three-digit constants",
  );
  paper.compareFormula("eq-4", [{ row: "10 m", column: "ratio", printed: land(10), computed: 1 }], constants);
  const computed = powerLawSpeed(1, { from: 10, to: 31.5, exponent: 0.13 });
  paper.compareFormula(
    "eq-5",
    [{ row: "31.5 m", column: "ratio", printed: sea(31.5), computed }],
    sameFormula,
  );
}

// %% [markdown]
// That explains the table for land, but not the one for sea. No result of the thesis rests on either.
//
// ### The ultrasonic anemometer
//
// A pulse crosses a gap $L$ in time $t_f$ with the wind, and returns in $t_r$ against it. Equation 1 gives the wind as
// $V = \frac{L}{2}(1/t_f - 1/t_r)$. We time pulses through a wind of 10 m/s, in frost and in heat.

// %%
const pulses = [-20, 30].map((celsius) => {
  const sound = 331.3 * Math.sqrt(1 + celsius / 273.15);
  const path = { length: 0.2, forwardTime: 0.2 / (sound + 10), reverseTime: 0.2 / (sound - 10) };
  return { air: `${celsius} °C`, sound, wind: ultrasonicSpeed(path) };
});
show(pulses, { caption: "Speeds (m/s)", decimals: 1 });

// %% tags=["check"]
paper.compareFormula(
  "eq-1",
  pulses.map(({ air, wind }) => ({ row: air, column: "speed", printed: wind, computed: 10 })),
  sameFormula,
);

// %% [markdown]
// The speed of sound cancels, so the temperature does not matter.
//
// ### Ways to average a wind
//
// The mean of 355° and 10° is not 182.5°. For directions on either side of north, the thesis follows the sensor's manual: add
// them, take off 360° if the sum passes it, and halve. A **circular mean** adds unit vectors instead.

// %%
const meanDirection = (a: number, b: number) => (Math.abs(a - b) > 180 ? (a + b) % 360 : a + b) / 2;
const angles = [
  [200, 220],
  [350, 20],
  [350, 5],
].map(([a, b]) => ({
  of: `${a}° and ${b}°`,
  thesis: meanDirection(a, b),
  circular: circularMean([a, b]),
}));
show(angles, { decimals: 1 });

// %% tags=["check"]
paper.compareQuoted("figure-4", { "mean direction": meanDirection(355, 10) }, tolerance.printedDigits);
paper.compareFormula(
  "text-2.4",
  angles.map(({ of, thesis, circular }) => ({
    row: of,
    column: "mean direction",
    printed: thesis,
    computed: circular,
  })),
  sameFormula,
);

// %% [markdown]
// With a sum under 360°, the rule turns a north wind into a south wind, so part 2 takes the circular mean. The thesis drops both
// N and S in any case.
//
// Speeds have two means as well. The **scalar mean** averages the speeds. The **vector mean** averages the components
// $V\cos\theta$ and $V\sin\theta$ (equations 2 and 3). Figure 5, one hour at the mast, is all of the record that is printed.

// %%
const figure5 = paper.rows("figure-5");
const component = (of: (angle: number) => number) =>
  mean(figure5.map(({ speed, direction }) => speed * of((direction * Math.PI) / 180)));
const vector = windFromComponents([component(Math.cos)], [component(Math.sin)], "north-east-from");
paper.showTable("figure-5");
show(
  { "Scalar mean (m/s)": mean(figure5.map(({ speed }) => speed)), "Vector mean (m/s)": vector.speed[0] },
  { decimals: 2 },
);

// %% tags=["check"]
{
  const library = meanWind(
    figure5.map((row) => row.speed),
    figure5.map((row) => row.direction),
  );
  paper.compareFormula("eq-2", { speed: [vector.speed[0], library.vectorSpeed] }, sameFormula);
  paper.compareFormula("eq-3", { direction: [vector.direction[0], library.vectorDirection] }, sameFormula);
}

// %% [markdown]
// In this steady wind they differ by about 1 %. The gap grows as the wind turns, and the weather service could not say which mean
// its station takes. That is why the thesis compares ten minutes, and not whole hours.
//
// ## Things to try
//
// 1. Raise the simulation's `scatter` from 0.12 to 0.25, and watch the two kinds of $R^2$ part. Do the slopes move?
// 2. In `sea`, replace 0.13 with the textbook's `(1 / 7)`. How many of table 6's four sea values notice?
// 3. Name a mast's file in `ownFiles`, and choose other levels by changing the 10 and the 31.5 given to `nearest`. Which rhumbs
//    are kept?
//
// ## The thesis's own stations
//
// We found no public archive of the upper series: ask the Marine Systems Institute of Tallinn University of Technology. The 10 m
// series should be among the Estonian Environment Agency's
// [historical data](https://www.ilmateenistus.ee/kliima/ajaloolised-ilmaandmed/). We have not seen that file, so check that the
// ten-minute means are read, and that both series are in GMT.
//
// The nearest public record with two heights is the ERA5 reanalysis, at 100 m and 10 m. Its grid knows no island, mast or
// lighthouse, so it can show whether W and NW are low with nothing in the way. We have not tried this download, and its cell may
// lie partly on land.
//
// ```sh
// npx tuul reproduce jurtom-2017 --record UPPER.csv LOWER.xlsx
// npx tuul download era5 --at 59.82,26.35 --from 2013-01-01 --to 2016-12-31 --out vaindloo-era5.csv
// npx tuul reproduce jurtom-2017 --record vaindloo-era5.csv
// ```
//
// ## What differs, and why
//
// None of the differences touches the coefficients. Their causes are model-labelled.

// %% tags=["check"]
paper.explain(
  ["text-1.1", "text-2.1"],
  "These passages hold nothing to recompute, but each has a slip that is listed below.",
);
paper.explain(
  ["figure-1", "figure-3", "figure-6", "figure-7", "photo-1", "photo-2"],
  "Maps, sketches and photographs leave nothing to compute.",
);

// %%
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// Table 3 bears out a factor that changes with direction, and the winter's easterly factors match the earlier study.
// Stratification, as the thesis reports it, accounts for the easterly factors but not for the low westerly ones. The obstacle, the
// seasons and the regression itself **cannot be tested** without the paired record.

// %%
paper.showVerdict();

// %%
paper.showVersions();
