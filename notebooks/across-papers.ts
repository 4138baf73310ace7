// %% [markdown]
// # Across the papers
//
// The five papers span eighty years and were written apart. Here we put them to one another, on their printed tables.
// Nothing is simulated, and nothing counts towards the reproduction scores.
//
// 1. Gamma fitted Aunin's Tartu record better than Weibull. Does it at Kärsna's 16 stations?
// 2. Does energy go with the cube of the mean speed, with Kärsna's power 2.41, or with Holttinen's straight line?
// 3. Would Rykhlov's or the Met Office's height laws have predicted Jurtom's coefficients?
// 4. Is Vaindloo windier now than in 1926–35?

// %% tags=["setup"]
import {
  chart,
  examplePath,
  fitGamma,
  fitLine,
  fitWeibull,
  logLawSpeed,
  mean,
  metOfficeReduction,
  powerLawSpeed,
  readStations,
  sequence,
  sliderFigure,
  sum,
  weightedMean,
} from "tuul";
import { DataFrame, interact, jStat, openPaper, show } from "tuul/notebook";

// %% [markdown]
// ## 1. Weibull or gamma?
//
// [Aunin](aunin-2020.ipynb) found that gamma fitted Tartu's wind of 2015–19 better than Weibull did.
// [Kärsna's](karsna-1940.ipynb) table 10 counts the readings at each speed, about 11 000 for most stations, in winter (T) and
// summer (S). We add the two seasons.

// %%
const karsna = openPaper("karsna-1940", { edition: 3 });
const seasonsKept = ["T", "S"];
const classes = [...sequence(0, 10), 12, 14, 17, 20]; // m/s
const table10 = karsna.table("table-10").fillNa(0);
const kept = table10.query(table10["season"].values.map((season) => seasonsKept.includes(season)));
const totals = kept.groupby(["station"]).col(classes.map(String)).sum();
const stations = totals["station"].values as string[];
const countsAt = (station: string) =>
  classes.map((v): number => totals[`${v}_sum`].values[stations.indexOf(station)]);
show(
  classes.slice(0, 10).map((v) => ({ "m/s": v, Jäneda: countsAt("Jäneda")[v], Tartu: countsAt("Tartu")[v] })),
);

// %% [markdown]
// Tartu had an instrument. Elsewhere the speed was judged by eye from a swinging plate: *at* a pin of its scale meant an even
// speed, and *between* two pins an odd one. Most observers favoured one or the other, which makes a comb of the counts.
//
// We can let the favoured classes be wider. If odd speeds take the share $s$ of the readings from 1 to 9 m/s, each edge moves
// $s - \tfrac12$ of a step in their favour. The two end classes count half, so that a steady fall is not taken for a preference.
// Calms keep their edge, and Tartu's classes are left alone.

// %%
function oddShare(counts: number[]) {
  const odd = counts[1] / 2 + counts[3] + counts[5] + counts[7] + counts[9] / 2;
  return odd / (odd + counts[2] + counts[4] + counts[6] + counts[8]);
}
function classesAt(station: string, shift = oddShare(countsAt(station)) - 0.5) {
  const counts = countsAt(station);
  if (station === "Tartu") return { counts, edges: [...sequence(0, 11), 13, 15, 18.5, Infinity] };
  const edge = (v: number, i: number) => v - (v - classes[i + 1]) * (0.5 + (i % 2 ? shift : -shift));
  return { counts, edges: [0, 0.5, ...classes.slice(2).map(edge), Infinity] };
}
const [from, to] = classesAt("Jäneda").edges.slice(3);
show(`Jäneda's "3 m/s" now runs from ${from.toFixed(2)} to ${to.toFixed(2)} m/s.`);

// %% tags=["figure"]
{
  const densities = ({ edges, counts }: ReturnType<typeof classesAt>) => ({
    x: counts.slice(0, -1).map((_, i) => (edges[i] + edges[i + 1]) / 2),
    y: counts.slice(0, -1).map((count, i) => count / sum(counts) / (edges[i + 1] - edges[i])),
  });
  const x = sequence(0.25, 18, 0.25);
  const curve = ({ distribution }) => ({ x, y: x.map((v) => distribution.density(v)) });
  const figureAt = (name: string) =>
    chart({
      title: `${name}: odd speeds take ${(100 * oddShare(countsAt(name))).toFixed(0)} % of the readings from 1 to 9 m/s`,
      subtitle: "Kärsna's table 10. The distributions are fitted to the widened classes",
      alt: "The counts as read zigzag between odd and even speeds. Widened, they lie nearer the two fitted curves.",
      x: { label: "Wind speed (m/s)", range: [0, 18] },
      y: { label: "Density (per m/s)", range: [0, 0.5] },
      series: [
        { name: "As read", kind: "line+points", colour: "#aab2b9", ...densities(classesAt(name, 0)) },
        { name: "Widened classes", kind: "points", colour: 6, ...densities(classesAt(name)) },
        { name: "Weibull", colour: 0, ...curve(fitWeibull(classesAt(name))) },
        { name: "Gamma", kind: "dashed", colour: 1, ...curve(fitGamma(classesAt(name))) },
      ],
    });
  show(sliderFigure({ label: "Station", values: stations, start: "Vilsandi", figureAt }));
}

// %% [markdown]
// ### Five remedies for speeds judged by eye
//
// Widening takes out most of the comb, but it is only the first remedy. The second also joins the calms to 1 m/s, since the plate
// barely moves at either. The third and fourth join neighbouring classes in pairs, which can be done in two ways.

// %%
function joined({ edges, counts }: { edges: number[]; counts: number[] }, keepEdge: (i: number) => boolean) {
  const places = [...edges.keys()].filter((i) => i === 0 || i === counts.length || keepEdge(i));
  return {
    edges: places.map((i) => edges[i]),
    counts: places.slice(1).map((end, i) => sum(counts.slice(places[i], end))),
  };
}

// %% [markdown]
// The fifth leaves the calms out, and cuts both distributions where the plate starts to move. Under each remedy we fit both by the
// likelihood of the classes, and take Weibull's lead in AIC.

// %%
const lead = (table, threshold = 0) =>
  fitGamma(table, { threshold }).aic - fitWeibull(table, { threshold }).aic;
const leadsAt = (station: string, asRead = classesAt(station, 0), wide = classesAt(station)) => ({
  widened: lead(wide),
  "and calms joined": lead(joined(wide, (i) => i > 1)),
  "pairs 0–1, 2–3": lead(joined(asRead, (i) => i % 2 === 0)),
  "pairs 1–2, 3–4": lead(joined(asRead, (i) => i % 2 === 1)),
  "above the calms": lead({ edges: wide.edges.slice(1), counts: wide.counts.slice(1) }, wide.edges[1]),
});
show([leadsAt("Jäneda")], { caption: "Weibull's lead at Jäneda", decimals: 0 });

// %% [markdown]
// A distribution wins a station only if it leads by a clear margin under all five.

// %%
const margin = 10;
const winnerOf = (leads: number[]) =>
  Math.min(...leads) > margin ? "Weibull" : Math.max(...leads) < -margin ? "gamma" : "undecided";
const contest = new DataFrame(
  stations.map((station) => {
    const leads = leadsAt(station);
    return {
      station,
      "as read": lead(classesAt(station, 0)),
      ...leads,
      winner: winnerOf(Object.values(leads)),
    };
  }),
);
show(contest, { caption: "Gamma's AIC minus Weibull's: positive favours Weibull", decimals: 0 });

// %% [markdown]
// Along many rows the sign changes: there the remedy chooses the distribution, and not the wind. What is left?

// %%
const wonBy = (winner: string) => stations.filter((_, i) => contest["winner"].values[i] === winner);
const named = (winner: string) => new Intl.ListFormat("en-GB").format(wonBy(winner)) || "no station";
show(
  `**Weibull** wins at ${named("Weibull")}, and **gamma** at ${named("gamma")}. ` +
    `Neither wins at ${wonBy("undecided").length} of the ${stations.length} stations.`,
);

// %% [markdown]
// On the whole year, gamma led at Tartu some ninety years before Aunin, but that is no rule for Estonia. Nor is this a fair test.
// Readings on one day are not independent, which inflates every difference in AIC. Years and observers are pooled, and Kärsna
// distrusted the early years at Sõrve, Tahkuna and Vaindlo. Tartu's values are hourly means from 33 m; the others are brief looks from 10 to 15 m.
//
// ## 2. A cube, a power of 2.41, or a straight line?
//
// The mean cube is the cube of the mean times a *pattern factor* $K$, which grows with the relative spread of the speeds:
//
// $$\overline{v^3} = K\,\bar v^{\,3} .$$
//
// If $K$ were the same everywhere, Kärsna's exponent would be 3. We refit it to his 32 half-years, as the slope of a line through
// the logarithms. Tartu's classes up to 10 m/s are named by their lower edge.

// %%
const halfYears = karsna.rows("table-10").map((row) => {
  const speeds = classes.map((v) => (row.station === "Tartu" && v <= 10 ? v + 0.5 : v));
  const counts = classes.map((v) => row[v] || 0);
  const average = (of: (v: number) => number) => weightedMean(speeds.map(of), counts);
  return { station: row.station, average, speed: average((v) => v), cube: average((v) => v ** 3) };
});
const logLine = (rows: { speed: number; cube: number }[]) =>
  fitLine(
    rows.map(({ speed }) => Math.log(speed)),
    rows.map(({ cube }) => Math.log(cube)),
  );
const refitted = logLine(halfYears);
show(
  { "Kärsna's exponent": karsna.quoted("eq-35", "m"), "Refitted to the counts": refitted.slope },
  { decimals: 2 },
);

// %% tags=["figure"]
{
  const [x, grid] = [halfYears.map(({ speed }) => speed), sequence(2, 8.5, 0.25)];
  const y = halfYears.map(({ cube, speed }) => cube / speed ** 3);
  const fitted = grid.map((v) => Math.exp(refitted.intercept) * v ** (refitted.slope - 3));
  const figure = chart({
    title: "The pattern factor falls at windier stations",
    subtitle: "Under the cube law the points would lie level",
    alt: "32 scattered points that fall from about 5 at the calmest stations to about 2 at the windiest.",
    x: "Mean speed (m/s)",
    y: { label: "Pattern factor K", range: [0, 6] },
    series: [
      { name: "Kärsna's half-years", kind: "points", x, y, labels: halfYears.map((row) => row.station) },
      { name: `Exponent ${refitted.slope.toFixed(2)}`, x: grid, y: fitted },
    ],
  });
  show(figure);
}

// %% [markdown]
// So 2.41 is the cube law with a falling $K$: windy stations have relatively steadier winds. Is that so in another place, with
// anemometers? We try daily means at twelve Irish stations, 1961–78 (Met Éireann; Haslett and Raftery, 1989). The standard errors
// come from leaving out one station at a time, a jackknife.

// %%
const network = await readStations(examplePath("ireland-daily.csv"), { wide: true });
const irish = network.stations.map(({ name, record: { speed } }) => ({
  station: name,
  speed: mean(speed),
  cube: mean(speed.map((v) => v ** 3)),
}));
const exponents = Object.entries<typeof irish>({ Estonia: halfYears, Ireland: irish }).map(
  ([place, rows]) => {
    const names = [...new Set(rows.map((row) => row.station))];
    const slopes = names.map((name) => logLine(rows.filter((row) => row.station !== name)).slope);
    const error = Math.sqrt((names.length - 1) * jStat.variance(slopes));
    return { place, exponent: logLine(rows).slope, "standard error": error };
  },
);
show(exponents, { decimals: 2 });

// %% [markdown]
// Ireland's exponent is below 3 too, so the fall in $K$ is not only the work of a plate that reads light winds badly. It is nearer to 3
// than Kärsna's, but by under two standard errors, and daily means are smoother than his readings.
//
// [Holttinen, Peltola and Koreneff](holttinen-1996.ipynb) describe something else: real turbines, which level off in strong wind.
// Their two 300 kW turbines at Hailuoto give $P = 47\bar v - 157$ kW between 4.5 and 9 m/s. They print no power curve, so we put
// Kärsna's counts through an ideal motor of his kind, and fit a line over that range. Move the motor's two speeds.

// %%
const holttinen = openPaper("holttinen-1996", { edition: 3 });
const [a, b] = ["slope", "intercept"].map((name) => holttinen.quoted("eq-1", name) / 6); // % of 600 kW
const range = ["lowest speed", "highest speed"].map((name) => holttinen.quoted("figure-13", name));
const windy = halfYears.filter(({ speed }) => speed >= range[0] && speed <= range[1]);
const motor = (cutIn: number, rated: number) => (v: number) =>
  (100 * Math.max(0, Math.min(v, rated) ** 3 - cutIn ** 3)) / (rated ** 3 - cutIn ** 3);
const points = (rows: typeof windy, power: (v: number) => number) => ({
  x: rows.map(({ speed }) => speed),
  y: rows.map(({ average }) => average(power)),
});
const lineRow = (line: string, { slope, intercept }) => ({
  line,
  "% per m/s": slope,
  "zero at (m/s)": -intercept / slope,
});
show([lineRow("Hailuoto, printed", { slope: a, intercept: b })], { decimals: 2 });

// %% tags=["figure"]
interact(
  {
    cutIn: { label: "Starts at", min: 2, max: 6, step: 0.5, value: 3.5, unit: "m/s" },
    rated: { label: "Levels off at", min: 10, max: 14, step: 1, value: 12, unit: "m/s" },
  },
  ({ cutIn, rated }) => {
    const { x, y } = points(windy, motor(cutIn, rated));
    const figure = chart({
      title: "A motor that levels off straightens the curve",
      alt: "The points curve upwards at low mean speeds, then rise along a nearly straight line beside Hailuoto's.",
      x: { label: "Mean speed (m/s)", range: [2, 9] },
      y: { label: "Mean power (% of rated)", range: [0, 60] },
      series: [
        {
          name: "Kärsna's half-years, assumed motor",
          kind: "points",
          ...points(halfYears, motor(cutIn, rated)),
        },
        { name: "Hailuoto's line", x: range, y: range.map((v) => a * v + b) },
      ],
    });
    return [figure, [lineRow("Kärsna's counts", fitLine(x, y))]];
  },
);

// %% [markdown]
// The three rules do not conflict. The cube holds for one reading, a lower power between sites whose distributions differ in
// shape, and the line for a turbine over a limited range. But our motor sets the slope, so the likeness is no test of Hailuoto's
// line, and only two half-years lie above 6.5 m/s.
//
// ## 3. Height laws against two anemometers
//
// [Jurtom](jurtom-2017.ipynb) measured the wind at 10 and 31.5 m on Vaindloo, in the four directions free of the mast's shadow.
// Her table 3 has the mean speeds, and her table 4 the ratio $a$ of the lower to the upper.

// %%
const jurtom = openPaper("jurtom-2017", { edition: 3 });
const rhumbs = jurtom.table("table-3").addColumn("a", jurtom.table("table-4")["a"]);
show(rhumbs);

// %% [markdown]
// The Met Office's laws give one ratio for land and one for sea. [Rykhlov's](rykhlov-2011.ipynb) equations 5 and 6 make the
// roughness or the exponent fall as $e^{-bv}$ with the 10 m speed, which is the unknown. So we guess that speed, carry it up,
// correct it by the miss, and repeat.

// %%
const rykhlov = openPaper("rykhlov-2011", { edition: 3 });
const [roughness, exponent] = ["eq-5", "eq-6"].map(
  (id) => (v: number) => rykhlov.quoted(id, "a") * Math.exp(-rykhlov.quoted(id, "b") * v),
);
const solved = (carryUp: (v: number) => number) => (upper: number) =>
  sequence(1, 15).reduce((lower) => (lower * upper) / carryUp(lower), upper) / upper;
const heights = { from: 10, to: 31.5 };
const laws = Object.entries({
  "Met Office, land": () => metOfficeReduction(heights.to, { surface: "land" }).factor,
  "Met Office, sea": () => metOfficeReduction(heights.to, { surface: "sea" }).factor,
  "Rykhlov, power law": solved((v) => powerLawSpeed(v, { ...heights, exponent: exponent(v) })),
  "Rykhlov, log law": solved((v) => logLawSpeed(v, { ...heights, roughness: roughness(v) })),
}).map(([name, ratioAt]) => ({ name, ratios: rhumbs["upper"].map((upper) => ratioAt(upper)) }));
const errors = laws.reduce(
  (table, { name, ratios }) => table.addColumn(name, ratios.div(rhumbs["a"]).sub(1).mul(100)),
  rhumbs.loc({ columns: ["rhumb"] }),
);
show(errors, { caption: "Error of each law's 10 m speed (%)", decimals: 0 });

// %% tags=["figure"]
{
  const x = rhumbs["rhumb"].values as string[];
  const seasons = jurtom.rows("table-5");
  const bySeason = { x: seasons.flatMap(() => x), y: seasons.flatMap((row) => x.map((rhumb) => row[rhumb])) };
  const figure = chart({
    title: "Direction moves the measured ratio more than any law's",
    subtitle: "Vaindloo, 2013–16 (Jurtom 2017, tables 3 to 5)",
    alt: "The measured ratio is near 0.88 in easterly winds and 0.75 in westerly ones. No law's line falls in that way.",
    x: "Direction that the wind comes from",
    y: { label: "Speed at 10 m over speed at 31.5 m", range: [0.65, 1] },
    series: [
      { name: "Measured, by season", kind: "points", colour: "#aab2b9", ...bySeason },
      { name: "Measured, all year", kind: "line+points", colour: 6, x, y: rhumbs["a"].values },
      ...laws.map(({ name, ratios }, colour) => ({
        name,
        kind: "dashed" as const,
        colour,
        x,
        y: ratios.values,
      })),
    ],
  });
  show(figure);
}

// %% [markdown]
// Every law gives too much wind at 10 m in westerlies, and none follows the change with direction. Rykhlov's expects least shear in
// the strongest winds, but the windiest direction, west, has a low ratio.
//
// This does not show that he is wrong: he fitted monthly means over the Russian plains, and we gave him means by direction on an
// islet. Nor can four ratios separate shear from shelter. The anemometers stand in different parts of the island, and a lighthouse
// 37 m from the lower one may shelter it in north-westerlies.
//
// ## 4. Vaindloo, then and later
//
// Kärsna's Vaindlo is Jurtom's Vaindloo. It reported no wind above 10 m/s before 1930, so he gave the last six years apart; the
// first four follow by subtraction. Jurtom quotes long-term monthly means from Ratas and others (1999).

// %%
const vaindlo = (id: string) =>
  ["T", "S"].map((season): number => karsna.row(id, { station: "Vaindlo", season }).v);
const [decade, lastSix] = [vaindlo("table-13"), vaindlo("table-17")];
const months = jurtom.table("table-1")["speed"].values as number[];
const periods = Object.entries({
  "1926–29, by subtraction": decade.map((speed, season) => (10 * speed - 6 * lastSix[season]) / 4),
  "1926–35": decade,
  "1930–35": lastSix,
  "Long-term, quoted": [mean([...months.slice(0, 3), ...months.slice(9, 12)]), mean(months.slice(3, 9))],
}).map(([period, [winter, summer]]) => ({ period, winter, summer, year: (winter + summer) / 2 }));
show(periods, { caption: "Mean speed on Vaindloo (m/s)", decimals: 1 });

// %% [markdown]
// The wind jumps in 1930, which Kärsna suspected was a fault in reading the plate or in working up the readings. So his baseline is
// the last six years, which lie close to the long-term means. Jurtom prints her 10 m means for only four directions of the eight.
// How calm would the others have to be, for her years to be no windier than his?

// %%
const hours = rhumbs["pairs"].values as number[];
const recent = weightedMean(rhumbs["lower"].values as number[], hours);
const covered = sum(hours) / jurtom.quoted("text-3.1", "pairs");
const rest = (mean(lastSix) - covered * recent) / (1 - covered);
show(
  `Her four directions hold ${(100 * covered).toFixed(0)} % of the hours, and average ${recent.toFixed(1)} m/s. ` +
    `The others would have to average **${rest.toFixed(1)} m/s**.`,
);

// %% [markdown]
// That is unlikely, for they include the prevailing south-west. So the station reports more wind now, but this shows no change of
// climate. A plate at 10 to 15 m has given way to an ultrasonic sensor, and section 3 found that height and exposure can be worth a
// quarter of the speed here. The long-term means are undated, and may contain Kärsna's own years. And four or six years are few: on
// the Finnish coast, Holttinen's annual means vary by 5 to 14 %.
//
// ## Things to try
//
// - In section 1, keep the winters alone: set `seasonsKept` to `["T"]`. Do the winners stay?
// - In section 1, set `margin` to 0, so that any lead counts. How many stations are still undecided?
// - In section 2, start the motor at 5 m/s. Where does the line reach zero?
// - In section 3, use Rykhlov's summer equations, `eq-9` and `eq-10`. Do they mend the westerlies?
