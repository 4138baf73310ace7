// %% [markdown]
// # Across the papers
//
// The five papers span eighty years and were written apart. Here they are put to one another, on their printed tables
// alone. Nothing is simulated, and nothing counts towards the reproduction scores.
//
// 1. Gamma fitted Aunin's Tartu record better than Weibull. Does it at Kärsna's 16 stations?
// 2. Does energy go with the cube of the mean speed, with Kärsna's power 2.41, or with Holttinen's straight line?
// 3. Would Rykhlov's or the Met Office's height laws have predicted Jurtom's coefficients?
// 4. Is Vaindloo windier now than in 1926–1935?

// %% tags=["setup"]
// The library, the papers, and helpers for the sentences.
import {
  chart,
  fitGamma,
  fitLine,
  fitWeibull,
  logLawSpeed,
  mean,
  median,
  metOfficeReduction,
  powerLawSpeed,
  sequence,
  sliderFigure,
  sum,
  weightedMean,
} from "tuul";
import type { ChartSeries } from "tuul";
import { openPaper, show } from "tuul/notebook";

const [karsna, holttinen, rykhlov, jurtom] = [
  "karsna-1940",
  "holttinen-1996",
  "rykhlov-2011",
  "jurtom-2017",
].map((id) => openPaper(id, { edition: 3 }));
const listed = (names: string[]) => new Intl.ListFormat("en-GB").format(names) || "no station";
const span = (values: number[], decimals = 0) =>
  [Math.min(...values), Math.max(...values)]
    .map((value) => String(Number(value.toFixed(decimals))).replace("-", "−"))
    .join(" to ");

// %% [markdown]
// ## 1. Weibull or gamma?
//
// [Aunin](aunin-2020.ipynb) set out to test Weibull's law on Tartu's wind of 2015–2019, and concluded that it may serve,
// depending on the data. On the way, in section 3.3.2, he found that a gamma law fitted the whole record better.
//
// [Kärsna's](karsna-1940.ipynb) table 10 has about 11 000 readings for most stations, but all except Tartu's were judged by
// eye from a swinging plate. A plate *at* a pin of its scale meant an even speed, and one *between* two pins an odd speed.
// Most observers favoured one or the other, which makes a comb of the counts.

// %%
const seasonsKept = ["T", "S"]; // T is winter, S is summer
const classes = [...sequence(0, 10), 12, 14, 17, 20]; // m/s
const halfYears = karsna.rows("table-10");
const countsAt = (station: string, seasons: string[]) => {
  const rows = halfYears.filter((row) => row.station === station && seasons.includes(row.season));
  return classes.map((speed) => sum(rows.map((row) => row[speed] || 0)));
};

// %% [markdown]
// We allow for the comb by letting the favoured classes be wider than they should be. If the odd speeds take the share $s$ of
// the readings from 1 to 9 m/s, each edge moves $s - \tfrac12$ of a step in their favour. The two end classes count half,
// so that a steady fall in the counts is not taken for a preference. This uses neither law.

// %%
const oddShare = (counts: number[]) => {
  const odd = counts[1] / 2 + counts[3] + counts[5] + counts[7] + counts[9] / 2;
  return odd / (odd + counts[2] + counts[4] + counts[6] + counts[8]);
};

// %% [markdown]
// Calms keep their edge, and above 10 m/s we let the classes go on alternating. Tartu's are left alone; its $s$ shows how
// rough the measure is.

// %% tags=["setup"]
// edgesAt: the edges of a station's classes, moved by `shift` steps in favour of the odd speeds.
const edgesAt = (station: string, shift: number) => {
  if (station === "Tartu") return [...sequence(0, 11), 13, 15, 18.5, Infinity];
  const inner = classes.slice(2).map((speed, index) => {
    const step = speed - classes[index + 1];
    return speed - step / 2 + (index % 2 === 0 ? shift : -shift) * step;
  });
  return [0, 0.5, ...inner, Infinity];
};
type Classes = { edges: number[]; counts: number[] };

// %%
const stations = karsna.rows("stations").map(({ station }) => {
  const counts = countsAt(station, seasonsKept);
  const asRead = { counts, edges: edgesAt(station, 0) };
  const widened = { counts, edges: edgesAt(station, oddShare(counts) - 0.5) };
  return { station, asRead, widened, weibull: fitWeibull(widened), gamma: fitGamma(widened) };
});

// %% tags=["figure"]
// Each station's counts and the two fitted laws, on a slider.
const densities = ({ edges, counts }: Classes) => ({
  x: counts.slice(0, -1).map((_, index) => (edges[index] + edges[index + 1]) / 2),
  y: counts.slice(0, -1).map((count, index) => count / sum(counts) / (edges[index + 1] - edges[index])),
});
const grid = sequence(0.25, 18, 0.25);
const stationFigure = (name: string) => {
  const { asRead, widened, weibull, gamma } = stations.find(({ station }) => station === name);
  return chart({
    title: `${name}: odd classes take ${(100 * oddShare(asRead.counts)).toFixed(0)} % of the readings from 1 to 9 m/s`,
    subtitle: `Kärsna's table 10, ${listed(seasonsKept.map((season) => (season === "T" ? "winters" : "summers")))}. The laws are fitted to the widened classes`,
    alt: "The counts as read zigzag between odd and even speeds. With widened classes they lie nearer the two fitted curves.",
    x: { label: "Wind speed (m/s)", range: [0, 18] },
    y: { label: "Density (per m/s)", range: [0, 0.5] },
    series: [
      { name: "As read", kind: "line+points", colour: "#aab2b9", ...densities(asRead) },
      { name: "Widened classes", kind: "points", colour: 6, ...densities(widened) },
      { name: "Weibull", colour: 0, x: grid, y: grid.map((speed) => weibull.distribution.density(speed)) },
      {
        name: "Gamma",
        kind: "dashed",
        colour: 1,
        x: grid,
        y: grid.map((speed) => gamma.distribution.density(speed)),
      },
    ],
  });
};
show(
  sliderFigure({
    label: "Station",
    values: stations.map(({ station }) => station),
    start: "Vilsandi",
    figureAt: stationFigure,
  }),
);

// %% [markdown]
// Widening is one remedy among several, so we try the others too: joining neighbouring classes in pairs, which can be done
// in two ways, and joining only the calms to 1 m/s, since the plate barely moves at either. The last remedy takes the
// plate's start for a threshold: it leaves the calms out and cuts both laws there. Each fit maximises the
// likelihood of the classes.

// %% tags=["setup"]
// joined, withoutCalms and misfit: three operations on a table of classes.
const joined = ({ edges, counts }: Classes, keepEdge: (index: number) => boolean): Classes => {
  const kept = edges
    .map((_, index) => index)
    .filter((index) => index === 0 || index === counts.length || keepEdge(index));
  return {
    edges: kept.map((index) => edges[index]),
    counts: kept.slice(1).map((end, place) => sum(counts.slice(kept[place], end))),
  };
};
const withoutCalms = ({ edges, counts }: Classes) => ({ edges: edges.slice(1), counts: counts.slice(1) });
const misfit = ({ edges, counts }: Classes, law: { survival(speed: number): number }) => {
  const chance = (index: number) => law.survival(edges[index]) - law.survival(edges[index + 1]);
  return sum(counts.map((count, index) => Math.abs(count / sum(counts) - chance(index)))) / 2;
};

// %%
const weibullLead = (table: Classes, threshold = 0) =>
  fitGamma(table, { threshold }).aic - fitWeibull(table, { threshold }).aic;

const remedies = (asRead: Classes, widened: Classes) => ({
  widened: weibullLead(widened),
  "and calms joined": weibullLead(joined(widened, (edge) => edge > 1)),
  "pairs 0–1, 2–3": weibullLead(joined(asRead, (edge) => edge % 2 === 0)),
  "pairs 1–2, 3–4": weibullLead(joined(asRead, (edge) => edge % 2 === 1)),
  "above the calms": weibullLead(withoutCalms(widened), widened.edges[1]),
});

// %% [markdown]
// A law "wins" only if it leads by a clear margin in AIC under all five remedies. The misfit is the share of the readings
// that would have to change class for the better law to fit the widened classes.

// %%
const margin = 10;
const winnerOf = (leads: number[]) =>
  Math.min(...leads) > margin ? "Weibull" : Math.max(...leads) < -margin ? "gamma" : "undecided";

// %% tags=["table"]
// Every remedy at every station, and what the table says.
const contest = stations.map(({ station, asRead, widened, weibull, gamma }) => {
  const leads = remedies(asRead, widened);
  return {
    station,
    "odd %": 100 * oddShare(asRead.counts),
    "as read": weibullLead(asRead),
    ...leads,
    "misfit %": 100 * misfit(widened, (leads.widened > 0 ? weibull : gamma).distribution),
    winner: winnerOf(Object.values(leads)),
  };
});
show(contest, { caption: "Gamma's AIC minus Weibull's: positive favours Weibull", decimals: 0 });

const where = (test: (row: (typeof contest)[number]) => boolean) =>
  contest.filter(test).map(({ station }) => station);
const wonBy = (law: string) => where(({ winner }) => winner === law);
const reverses = (one: number, other: number) =>
  one * other < 0 && winnerOf([one]) !== "undecided" && winnerOf([other]) !== "undecided";
const atTartu = {
  gamma: "gamma wins, as it did for Aunin some ninety years later",
  Weibull: "Weibull wins, against Aunin's result",
  undecided: "neither law wins",
}[contest.find(({ station }) => station === "Tartu").winner];
show(
  `**The data show** that **Weibull** wins at ${listed(wonBy("Weibull"))}, and **gamma** at ${listed(wonBy("gamma"))}. ` +
    `The lead is too small, or changes sides with the remedy, at ${wonBy("undecided").length} of the ${contest.length} stations. ` +
    `At Tartu, the one station with an instrument's record, ${atTartu}.\n\n` +
    `Widening the classes reverses a clear lead at ${listed(where((row) => reverses(row["as read"], row.widened)))}. ` +
    `Leaving out the calms does so at ${listed(where((row) => reverses(row.widened, row["above the calms"])))}. ` +
    `Even the better law puts ${span(contest.map((row) => row["misfit %"]))} % of the readings in the wrong class.`,
);

// %% [markdown]
// **They cannot show** that either law is true, or give a fair test. Readings on one day are not independent, which
// inflates every difference in AIC. Years and observers are pooled, and Kärsna himself distrusted the early years at
// Sõrve, Tahkuna and Vaindlo. Tartu's values are hourly means from 33 m; the others are brief looks from 10 to 15 m.
//
// ## 2. A cube, a power of 2.41, or a straight line?
//
// The mean cube is the cube of the mean times a *pattern factor* $K$, which grows with the relative spread of the speeds:
//
// $$\overline{v^3} = K\,\bar v^{\,3} .$$
//
// If $K$ were the same everywhere, Kärsna's exponent would be 3. We refit it to the 32 half-years of his counts.

// %% tags=["setup"]
// speedsAt: the speed that stands for each class. Tartu's classes up to 10 m/s are named by their lower edge.
const speedsAt = (station: string) =>
  classes.map((speed) => (station === "Tartu" && speed <= 10 ? speed + 0.5 : speed));

// %%
const seasons = halfYears.map(({ station, season }) => {
  const average = (of: (v: number) => number) =>
    weightedMean(speedsAt(station).map(of), countsAt(station, [season]));
  return { station, season, average, speed: average((v) => v), cube: average((v) => v ** 3) };
});

// %% [markdown]
// His equation 35 is a power law, so its exponent is the slope of a line through the logarithms.

// %%
const fitPowerLaw = (rows: typeof seasons) =>
  fitLine(
    rows.map(({ speed }) => Math.log(speed)),
    rows.map(({ cube }) => Math.log(cube)),
  );
const powerLaw = fitPowerLaw(seasons);

// %% [markdown]
// The two seasons of a station share their site and observer, so the standard error comes from leaving out whole stations,
// one at a time: a jackknife. Each station's two seasons also give an exponent of their own.

// %%
const slopes = stations.map(
  ({ station }) => fitPowerLaw(seasons.filter((row) => row.station !== station)).slope,
);
const slopeError = Math.sqrt((slopes.length - 1) * mean(slopes.map((slope) => (slope - mean(slopes)) ** 2)));
const withinStations = stations.map(({ station }) => {
  const [winter, summer] = seasons.filter((row) => row.station === station);
  return Math.log(winter.cube / summer.cube) / Math.log(winter.speed / summer.speed);
});

// %% tags=["figure"]
// The exponents, and the pattern factor against the mean speed.
const printedExponent = karsna.quoted("eq-35", "m");
show(
  {
    "Kärsna's exponent": printedExponent,
    "Refitted to the counts": powerLaw.slope,
    "Its standard error (jackknife)": slopeError,
    "From summer to winter at one station (median)": median(withinStations),
  },
  { decimals: 2 },
);

const meanSpeeds = sequence(2, 8.5, 0.25);
const seasonPoints = (y: (row: (typeof seasons)[number]) => number): ChartSeries => ({
  name: "Kärsna's half-years",
  kind: "points",
  x: seasons.map(({ speed }) => speed),
  y: seasons.map(y),
  labels: seasons.map(({ station, season }) => `${station} ${season}`),
});
show(
  chart({
    title: "The pattern factor falls at windier stations",
    subtitle: "Under the cube law the points would lie level",
    alt: "32 scattered points that fall from about 5 at the calmest stations to about 2 at the windiest.",
    x: "Mean speed (m/s)",
    y: { label: "Pattern factor K", range: [0, 6] },
    series: [
      seasonPoints(({ cube, speed }) => cube / speed ** 3),
      {
        name: `Exponent ${powerLaw.slope.toFixed(2)}`,
        x: meanSpeeds,
        y: meanSpeeds.map((speed) => Math.exp(powerLaw.intercept) * speed ** (powerLaw.slope - 3)),
      },
    ],
  }),
);

// %% [markdown]
// So 2.41 is the cube law together with a falling $K$: windy stations have relatively steadier winds.
//
// [Holttinen, Peltola and Koreneff](holttinen-1996.ipynb) describe something else: the output of real turbines, which
// level off in strong wind. Their two 300 kW turbines at Hailuoto give $P = 47\bar v - 157$ kW between 4.5 and 9 m/s. Can
// Kärsna's counts give such a line? The report prints no power curve, so we assume an ideal motor of his kind that starts
// at the speed `cutIn` and levels off at 12 m/s, and try 10 and 14 m/s too.

// %%
const cutIn = 3.5; // m/s
const motor = (rated: number) => (speed: number) =>
  (100 * Math.max(0, Math.min(speed, rated) ** 3 - cutIn ** 3)) / (rated ** 3 - cutIn ** 3); // % of rated power

// %% [markdown]
// Each half-year's counts go through the motor. We fit a line to those whose mean speeds lie in Hailuoto's range.

// %%
const [lowest, highest] = ["lowest speed", "highest speed"].map((name) =>
  holttinen.quoted("figure-13", name),
);
const windy = seasons.filter(({ speed }) => speed >= lowest && speed <= highest);
const motorLine = (rated: number) =>
  fitLine(
    windy.map(({ speed }) => speed),
    windy.map(({ average }) => average(motor(rated))),
  );

// %% tags=["figure"]
// The motors' lines beside Hailuoto's.
const [slope, intercept] = ["slope", "intercept"].map((name) => holttinen.quoted("eq-1", name));
const ratedPower = 2 * 300;
const describeLine = (line: string, slope: number, intercept: number, rSquared = NaN) => ({
  line,
  "% of rated power per m/s": slope,
  "zero at (m/s)": -intercept / slope,
  "local exponent at 6 m/s": (6 * slope) / (6 * slope + intercept),
  "R²": rSquared,
});
show(
  [
    describeLine("Hailuoto, printed", (100 * slope) / ratedPower, (100 * intercept) / ratedPower),
    ...[10, 12, 14].map((rated) => {
      const line = motorLine(rated);
      return describeLine(
        `Kärsna's counts, level from ${rated} m/s`,
        line.slope,
        line.intercept,
        line.rSquared,
      );
    }),
  ],
  {
    caption: `Straight lines through the ${windy.length} half-years with means from ${lowest} to ${highest} m/s`,
    decimals: 2,
  },
);
show(
  chart({
    title: "A motor that levels off straightens the curve",
    subtitle: `Kärsna's counts through an assumed motor: cubic from ${cutIn} to 12 m/s, then level`,
    alt: "The points curve upwards at low mean speeds, then rise along a nearly straight line beside Holttinen's.",
    x: "Mean speed (m/s)",
    y: "Mean power (% of rated)",
    series: [
      seasonPoints(({ average }) => average(motor(12))),
      {
        name: "Hailuoto's line",
        x: [lowest, highest],
        y: [lowest, highest].map((speed) => (100 * (slope * speed + intercept)) / ratedPower),
      },
    ],
  }),
);
const equalAt = (printedExponent * intercept) / (slope * (1 - printedExponent));
show(
  `A line's local exponent is $a\\bar v/(a\\bar v + b)$. Hailuoto's equals Kärsna's ${printedExponent} at **${equalAt.toFixed(1)} m/s**.`,
);

// %% [markdown]
// **The data show** that the three rules do not conflict. The cube holds for a single reading. The power 2.4 holds between
// sites whose distributions differ in shape. The line holds for a turbine, over a limited range of mean speeds.
//
// **They cannot show** that 2.41 holds elsewhere, or how much of the fall in $K$ is due to a plate that reads light winds
// badly. The motor is our assumption, and it sets the line's slope, so the likeness to Hailuoto is no test of that line.
// Only two half-years lie above 6.5 m/s: the winters of Pakri and Tallinn.
//
// ## 3. Height laws against two anemometers
//
// [Jurtom](jurtom-2017.ipynb) measured the ratio of the wind at 10 m to that at 31.5 m on Vaindloo, in the four directions
// free of the mast's shadow. The Met Office's laws give one ratio for land and one for sea.
// [Rykhlov's](rykhlov-2011.ipynb) equations 5 and 6, from the plains of south-east European Russia, make the roughness or
// the exponent fall as the 10 m wind rises. Each has the form $a\,e^{-b v}$.

// %%
const height = 31.5;
const [roughnessEquation, exponentEquation] = ["eq-5", "eq-6"];
const parameterOf = (equation: string) => (speed: number) =>
  rykhlov.quoted(equation, "a") * Math.exp(-rykhlov.quoted(equation, "b") * speed);
const [roughness, exponent] = [parameterOf(roughnessEquation), parameterOf(exponentEquation)];

// %% [markdown]
// Both need the 10 m speed, which is the answer. So we solve for the 10 m speed that gives Jurtom's upper mean: guess,
// carry the guess up, correct it by the miss, and repeat.

// %%
const solvedRatio = (upper: number, carryUp: (lower: number) => number) => {
  let lower = upper;
  for (let round = 0; round < 15; round++) lower *= upper / carryUp(lower);
  return lower / upper;
};

// %%
const heights = { from: 10, to: height };
const laws: Record<string, (upper: number) => number> = {
  "Met Office, land": () => metOfficeReduction(height, { surface: "land" }).factor,
  "Met Office, sea": () => metOfficeReduction(height, { surface: "sea" }).factor,
  "Rykhlov, power law": (upper) =>
    solvedRatio(upper, (v) => powerLawSpeed(v, { ...heights, exponent: exponent(v) })),
  "Rykhlov, log law": (upper) =>
    solvedRatio(upper, (v) => logLawSpeed(v, { ...heights, roughness: roughness(v) })),
};

// %% [markdown]
// Jurtom's table 3 has the mean speeds in each direction, and her table 4 the measured ratio.

// %%
const rhumbs = jurtom.rows("table-3");
const measured = (rhumb: string): number => jurtom.rows("table-4").find((row) => row.rhumb === rhumb).a;
const errorsOf = (law: string) =>
  rhumbs.map(({ rhumb, upper }) => 100 * (laws[law](upper) / measured(rhumb) - 1));

// %% tags=["figure"]
// Each law's errors, its ratios beside the measured ones, and what they say.
const rhumbNames = rhumbs.map(({ rhumb }): string => rhumb);
const predictions = Object.keys(laws).map((law) => ({
  law,
  ratios: rhumbs.map(({ upper }) => laws[law](upper)),
  errors: Object.fromEntries(errorsOf(law).map((error, index) => [rhumbNames[index], error])),
}));
show(
  predictions.map(({ law, errors }) => ({
    law,
    ...errors,
    "mean size": mean(Object.values(errors).map(Math.abs)),
  })),
  { caption: "Error of each law's 10 m speed against Jurtom's coefficient (%)", decimals: 0 },
);

const bySeason = (rhumb: string) => jurtom.rows("table-5").map((row): number => row[rhumb]);
const width = (values: number[]) => Math.max(...values) - Math.min(...values);
const widest = Math.max(...predictions.map(({ ratios }) => width(ratios)));
show(
  chart({
    title: `Direction moves the measured ratio by ${width(rhumbNames.map(measured)).toFixed(2)}, and a law's by ${widest.toFixed(2)} at most`,
    subtitle: "Vaindloo, 2013–2016 (Jurtom 2017, tables 3 to 5)",
    alt: "The measured ratio is near 0.88 in easterly winds and 0.75 in westerly ones. Four lines show the laws' ratios.",
    x: "Direction that the wind comes from",
    y: { label: "Speed at 10 m over speed at 31.5 m", range: [0.65, 1] },
    series: [
      {
        name: "Measured, by season",
        kind: "points",
        colour: "#aab2b9",
        x: rhumbNames.flatMap((rhumb) => bySeason(rhumb).map(() => rhumb)),
        y: rhumbNames.flatMap(bySeason),
      },
      {
        name: "Measured, all year",
        kind: "line+points",
        colour: 6,
        x: rhumbNames,
        y: rhumbNames.map(measured),
      },
      ...predictions.map(({ law, ratios }, index): ChartSeries => ({
        name: law,
        kind: index < 2 ? "dashed" : "line+points",
        colour: index,
        x: rhumbNames,
        y: ratios,
      })),
    ],
  }),
);

const errorsIn = (directions: string[]) =>
  span(predictions.flatMap(({ errors }) => directions.map((rhumb) => errors[rhumb])));
const worstMisses = predictions.map(({ errors }) => Math.max(...Object.values(errors).map(Math.abs)));
const solvedSpeeds = predictions
  .slice(2)
  .flatMap(({ ratios }) => ratios.map((ratio, index) => ratio * rhumbs[index].upper));
show(
  `**The data show** errors of ${errorsIn(["E", "SE"])} % in easterly winds and ${errorsIn(["W", "NW"])} % in westerly ones, where a positive error is too much wind at 10 m. ` +
    `Even the safest law misses one direction by ${Math.min(...worstMisses).toFixed(0)} %. ` +
    `In wind from due east the seasons alone move the ratio by ${width(bySeason("E")).toFixed(2)}, while the land law and the sea law differ by ${(predictions[1].ratios[0] - predictions[0].ratios[0]).toFixed(2)}. ` +
    `Rykhlov's laws put the 10 m speed at ${span(solvedSpeeds, 1)} m/s; his own monthly means run from 2.6 to 8 m/s.`,
);

// %% [markdown]
// Rykhlov's rule expects least shear in the strongest winds, but the windiest direction, west, has a low ratio.
//
// **The data cannot show** that Rykhlov is wrong: he fitted monthly means over land from 10 to 100 m, and we gave him means by
// direction on an islet. Nor can four ratios separate shear from shelter. The anemometers stand in different parts of the
// island, and a lighthouse 37 m from the lower one may shelter it in north-westerlies. Jurtom's coefficient is a slope through the origin,
// which differs from the ratio of her mean speeds by up to about 0.02.
//
// ## 4. Vaindloo, then and later
//
// Kärsna's Vaindlo is Jurtom's Vaindloo. He found that it reported no wind above 10 m/s before 1930, and gave the last six
// years apart; the first four follow by subtraction.

// %%
const vaindlo = (table: string, season: string): number =>
  karsna.rows(table).find((row) => row.station === "Vaindlo" && row.season === season).v;
const decade = ["T", "S"].map((season) => vaindlo("table-13", season));
const lastSix = ["T", "S"].map((season) => vaindlo("table-17", season));
const firstFour = [0, 1].map((season) => (10 * decade[season] - 6 * lastSix[season]) / 4);

// %% [markdown]
// Jurtom quotes long-term monthly means from Ratas and others (1999), which we average over Kärsna's half-years. She prints
// her own 10 m means for four directions of the eight, which we weight by their hours.

// %%
const months = jurtom.rows("table-1").map((row): number => row.speed);
const longTerm = [mean([...months.slice(0, 3), ...months.slice(9, 12)]), mean(months.slice(3, 9))];

const hours = rhumbs.map(({ pairs }) => pairs);
const lowerSpeeds = rhumbs.map(({ lower }) => lower);
const recent = weightedMean(lowerSpeeds, hours);

// %% tags=["figure"]
// The periods side by side.
const periods = Object.entries({
  "1926–29, by subtraction": firstFour,
  "1926–35": decade,
  "1930–35": lastSix,
  "Long-term, quoted": longTerm,
}).map(([period, [winter, summer]]) => ({ period, winter, summer, year: (winter + summer) / 2 }));
show([...periods, { period: "2013–16, E, SE, W and NW only", winter: NaN, summer: NaN, year: recent }], {
  caption: "Mean speed on Vaindloo (m/s)",
  decimals: 1,
});
show(
  chart({
    title: "Vaindloo's reported wind jumped within Kärsna's own decade",
    subtitle: "Kärsna (1940), tables 13 and 17; Ratas and others (1999), in table 1 of Jurtom (2017)",
    alt: "Bars of winter and summer speed. 1926–29 is far lower than 1930–35, which is close to the long-term means.",
    x: "Period",
    y: "Mean speed (m/s)",
    series: [
      {
        name: "October to March",
        kind: "bars",
        x: periods.map(({ period }) => period),
        y: periods.map(({ winter }) => winter),
      },
      {
        name: "April to September",
        kind: "bars",
        x: periods.map(({ period }) => period),
        y: periods.map(({ summer }) => summer),
      },
    ],
  }),
);

// %% [markdown]
// Could the four directions that she does not print undo the rise?

// %%
const covered = sum(hours) / jurtom.quoted("text-3.1", "pairs");
const restNeeded = (mean(lastSix) - covered * recent) / (1 - covered);

// %% tags=["sentence"]
// The answer in words.
show(
  `Jurtom's four directions hold ${(100 * covered).toFixed(0)} % of her hours. For 2013–2016 to be no windier than 1930–1935, the other hours would have to average **${restNeeded.toFixed(1)} m/s**. Her calmest printed direction has ${Math.min(...lowerSpeeds)} m/s.`,
);

// %% [markdown]
// **The data show** a break at 1930, which Kärsna suspected was a fault in reading the plate or in working up the readings.
// His ten-year mean is therefore no baseline. His six later years lie within half a metre a second of
// the long-term means in both seasons. The figure for 2013–2016 is higher than either, and the missing directions, which
// include the prevailing south-west, would have to be very calm to undo that.
//
// **They cannot show** a change of climate. A plate read by eye has given way to an ultrasonic sensor, and Kärsna says only
// that the vanes stood at 10 to 15 m. Section 3 found that exposure and height can be worth a quarter of the speed
// on this island. Jurtom does not date the long-term means; the old station ran, with breaks, from 1898 to 1941, so they may contain
// Kärsna's own years. And four or six years are few: on the Finnish coast, Holttinen's annual means vary by 5 to 14 %.
//
// ## Things to try
//
// After a change, run the cells below it again, the folded ones too.
//
// - In section 1, keep the winters alone: set `seasonsKept` to `["T"]`. Do the winners stay?
// - In section 1, set `margin` to 0, so that any lead counts. How many stations are still undecided?
// - In section 2, raise `cutIn` to 5 m/s. Where do the lines reach zero?
// - In section 3, use Rykhlov's summer equations, `eq-9` and `eq-10`. Do they mend the westerlies?
