// %% [markdown]
// # Across the papers
//
// The five papers span eighty years and were written apart. Here they are put to one another, on their printed tables
// alone. Nothing is simulated, and nothing counts towards the reproduction scores.
//
// 1. Does Aunin's choice of gamma over Weibull hold at Kärsna's 16 stations?
// 2. Does energy go with the cube of the mean speed, with Kärsna's power 2.41, or with Holttinen's straight line?
// 3. Would Rykhlov's or the Met Office's height laws have predicted Jurtom's coefficients?
// 4. Is Vaindloo windier now than in 1926–1935?

// %%
import {
  chart,
  extrapolateMeanSpeed,
  fitGamma,
  fitLine,
  fitWeibull,
  mean,
  median,
  metOfficeReduction,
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
].map((id) => openPaper(id));

// %% [markdown]
// ## 1. Weibull or gamma?
//
// [Aunin](aunin-2020.ipynb) preferred a gamma law for Tartu's wind of 2015–2019. [Kärsna's](karsna-1940.ipynb) table 10
// has about 11 000 readings for most stations, but all except Tartu's were judged by eye from a swinging plate. A plate
// *at* a pin of its scale meant an even speed, and one *between* two pins an odd speed. Most observers favoured one or the
// other, which makes a comb of the counts.
//
// We allow for this by letting the favoured classes be wider than they should be. If the odd speeds take the share $s$ of
// the readings from 1 to 9 m/s, each edge moves $s - \tfrac12$ of a step in their favour. The two end classes count half,
// so that a steady fall in the counts is not taken for a preference. This uses neither law. Calms keep their edge, and
// above 10 m/s we let the classes go on alternating. Tartu's are left alone; its $s$ shows how rough the measure is.

// %%
const classes = [...sequence(0, 10), 12, 14, 17, 20];
const halfYears = karsna.rows("table-10");
const countsOf = (rows: typeof halfYears) => classes.map((speed) => sum(rows.map((row) => row[speed] || 0)));
const plateEdges = (shift: number) => [
  0,
  0.5,
  ...classes.slice(2).map((speed, index) => {
    const step = speed - classes[index + 1];
    return speed - step / 2 + (index % 2 === 0 ? shift : -shift) * step;
  }),
  Infinity,
];
const tartuEdges = [...sequence(0, 11), 13, 15, 18.5, Infinity];

const stations = karsna.rows("stations").map(({ station }) => {
  const counts = countsOf(halfYears.filter((row) => row.station === station));
  const odd = counts[1] / 2 + counts[3] + counts[5] + counts[7] + counts[9] / 2;
  const oddShare = odd / (odd + counts[2] + counts[4] + counts[6] + counts[8]);
  const byEye = station !== "Tartu";
  const asRead = { counts, edges: byEye ? plateEdges(0) : tartuEdges };
  const widened = { counts, edges: byEye ? plateEdges(oddShare - 0.5) : tartuEdges };
  return { station, oddShare, asRead, widened, weibull: fitWeibull(widened), gamma: fitGamma(widened) };
});
type Classes = (typeof stations)[number]["asRead"];

// %%
const densities = ({ edges, counts }: Classes) => ({
  x: counts.slice(0, -1).map((_, index) => (edges[index] + edges[index + 1]) / 2),
  y: counts.slice(0, -1).map((count, index) => count / sum(counts) / (edges[index + 1] - edges[index])),
});
const grid = sequence(0.25, 18, 0.25);
const stationFigure = (name: string) => {
  const { oddShare, asRead, widened, weibull, gamma } = stations.find(({ station }) => station === name);
  return chart({
    title: `${name}: odd classes take ${(100 * oddShare).toFixed(0)} % of the readings from 1 to 9 m/s`,
    subtitle: "Both seasons of Kärsna's table 10. The laws are fitted to the widened classes",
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
// likelihood of the classes. A law "wins" only if it leads by more than 10 in AIC under all five remedies.
//
// The misfit is the share of the readings that would have to change class for the better law to fit the widened classes.

// %%
const joined = ({ edges, counts }: Classes, keepEdge: (index: number) => boolean): Classes => {
  const kept = edges
    .map((_, index) => index)
    .filter((index) => index === 0 || index === counts.length || keepEdge(index));
  return {
    edges: kept.map((index) => edges[index]),
    counts: kept.slice(1).map((end, place) => sum(counts.slice(kept[place], end))),
  };
};
const weibullLead = (table: Classes, threshold = 0) =>
  fitGamma(table, { threshold }).aic - fitWeibull(table, { threshold }).aic;

const contest = stations.map(({ station, oddShare, asRead, widened, weibull, gamma }) => {
  const leads = {
    widened: gamma.aic - weibull.aic,
    "and calms joined": weibullLead(joined(widened, (index) => index > 1)),
    "pairs 0–1, 2–3": weibullLead(joined(asRead, (index) => index % 2 === 0)),
    "pairs 1–2, 3–4": weibullLead(joined(asRead, (index) => index % 2 === 1)),
    "above the calms": weibullLead(
      { edges: widened.edges.slice(1), counts: widened.counts.slice(1) },
      widened.edges[1],
    ),
  };
  const all = Object.values(leads);
  const winner = Math.min(...all) > 10 ? "Weibull" : Math.max(...all) < -10 ? "gamma" : "undecided";
  const law = (leads.widened > 0 ? weibull : gamma).distribution;
  const { edges, counts } = widened;
  const gaps = counts.map(
    (count, index) => count / sum(counts) - law.survival(edges[index]) + law.survival(edges[index + 1]),
  );
  return {
    station,
    "odd %": 100 * oddShare,
    "as read": weibullLead(asRead),
    ...leads,
    "misfit %": 50 * sum(gaps.map(Math.abs)),
    winner,
  };
});
show(contest, { caption: "Gamma's AIC minus Weibull's: positive favours Weibull", decimals: 0 });
const wonBy = (law: string) => contest.filter(({ winner }) => winner === law).map(({ station }) => station);
show(
  `**Weibull** wins at ${wonBy("Weibull").join(", ")}, and **gamma** at ${wonBy("gamma").join(", ")}. The other ${wonBy("undecided").length} stations are undecided.`,
);

// %% [markdown]
// **The data show** that gamma wins at Tartu, the one station with an instrument's record, as it did for Aunin some ninety
// years later. Elsewhere Weibull wins more often, but at most stations the lead is small or changes sides with the remedy.
// The handling of calms matters more than the comb: at Pärnu, Pakri and Tooma the lead changes sides once they are
// left out. Even the better law puts 3 to 14 % of the readings in the wrong class.
//
// **They cannot show** that either law is true, or give a fair test. Readings on one day are not independent, which
// inflates every difference in AIC. Seasons and observers are pooled, and Kärsna himself distrusted the early years at
// Sõrve, Tahkuna and Vaindlo. Tartu's values are hourly means from 33 m; the others are brief looks from 10 to 15 m.
//
// ## 2. A cube, a power of 2.41, or a straight line?
//
// The mean cube is the cube of the mean times a *pattern factor* $K$, which grows with the relative spread of the speeds:
//
// $$\overline{v^3} = K\,\bar v^{\,3} .$$
//
// If $K$ were the same everywhere, Kärsna's exponent would be 3. We refit it to the 32 half-years of his counts.

// %%
const seasons = halfYears.map((row) => {
  const speeds = classes.map((speed) => (row.station === "Tartu" && speed <= 10 ? speed + 0.5 : speed));
  const average = (of: (speed: number) => number) => weightedMean(speeds.map(of), countsOf([row]));
  return {
    station: row.station,
    season: row.season,
    average,
    speed: average((v) => v),
    cube: average((v) => v ** 3),
  };
});
const powerLaw = fitLine(
  seasons.map(({ speed }) => Math.log(speed)),
  seasons.map(({ cube }) => Math.log(cube)),
);
// The two seasons of a station share their site and observer, so the error comes from leaving out whole stations.
const slopes = stations.map(({ station }) => {
  const rest = seasons.filter((row) => row.station !== station);
  return fitLine(
    rest.map(({ speed }) => Math.log(speed)),
    rest.map(({ cube }) => Math.log(cube)),
  ).slope;
});
const slopeError = Math.sqrt((slopes.length - 1) * mean(slopes.map((slope) => (slope - mean(slopes)) ** 2)));
const withinStations = stations.map(({ station }) => {
  const [winter, summer] = seasons.filter((row) => row.station === station);
  return Math.log(winter.cube / summer.cube) / Math.log(winter.speed / summer.speed);
});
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
// at 3.5 m/s and levels off at 12 m/s, and try 10 and 14 m/s too.

// %%
const [slope, intercept] = ["slope", "intercept"].map((name) => holttinen.quoted("eq-1", name));
const [lowest, highest] = ["lowest speed", "highest speed"].map((name) =>
  holttinen.quoted("figure-13", name),
);
const ratedPower = 2 * 300;
const cutIn = 3.5;
const motor = (rated: number) => (speed: number) =>
  (100 * Math.max(0, Math.min(speed, rated) ** 3 - cutIn ** 3)) / (rated ** 3 - cutIn ** 3);
const windy = seasons.filter(({ speed }) => speed >= lowest && speed <= highest);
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
      const line = fitLine(
        windy.map(({ speed }) => speed),
        windy.map(({ average }) => average(motor(rated))),
      );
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
// the exponent fall as the 10 m wind rises. We solve them for the 10 m speed that gives Jurtom's upper mean, so that no
// law sees the answer.

// %%
const height = 31.5;
const parameter = (equation: string) => ({
  predict: (speed: number) =>
    rykhlov.quoted(equation, "a") * Math.exp(-rykhlov.quoted(equation, "b") * speed),
  range: [2.6, 8], // the span of his monthly means at 10 m
});
const rykhlovRatio = (upper: number, equation: string, name: "exponent" | "roughness") => {
  let lower = upper;
  for (let round = 0; round < 15; round++)
    lower *= upper / extrapolateMeanSpeed(lower, { from: 10, to: height, [name]: parameter(equation) }).speed;
  return lower / upper;
};
const laws: Record<string, (upper: number) => number> = {
  "Met Office, land": () => metOfficeReduction(height, { surface: "land" }).factor,
  "Met Office, sea": () => metOfficeReduction(height, { surface: "sea" }).factor,
  "Rykhlov, power law": (upper) => rykhlovRatio(upper, "eq-6", "exponent"),
  "Rykhlov, log law": (upper) => rykhlovRatio(upper, "eq-5", "roughness"),
};
const rhumbs = jurtom.rows("table-3").map(({ rhumb, upper, lower, pairs }) => ({
  rhumb,
  upper,
  lower,
  pairs,
  measured: jurtom.rows("table-4").find((row) => row.rhumb === rhumb).a,
  bySeason: jurtom.rows("table-5").map((row): number => row[rhumb]),
}));
const predictions = Object.entries(laws).map(([law, ratioAt]) => ({
  law,
  ratios: rhumbs.map(({ upper }) => ratioAt(upper)),
}));
show(
  predictions.map(({ law, ratios }) => {
    const errors = rhumbs.map(({ measured }, index) => 100 * (ratios[index] / measured - 1));
    return {
      law,
      ...Object.fromEntries(rhumbs.map(({ rhumb }, index) => [rhumb, errors[index]])),
      "mean size": mean(errors.map(Math.abs)),
    };
  }),
  { caption: "Error of each law's 10 m speed against Jurtom's coefficient (%)", decimals: 0 },
);

const rhumbNames = rhumbs.map(({ rhumb }) => rhumb);
show(
  chart({
    title: "No law follows the change with direction",
    subtitle: "Vaindloo, 2013–2016 (Jurtom 2017, tables 3 to 5)",
    alt: "The measured ratio is near 0.88 in easterly winds and 0.75 in westerly ones. Each law stays within a narrower range.",
    x: "Direction that the wind comes from",
    y: { label: "Speed at 10 m over speed at 31.5 m", range: [0.65, 1] },
    series: [
      {
        name: "Measured, by season",
        kind: "points",
        colour: "#aab2b9",
        x: rhumbs.flatMap(({ rhumb, bySeason }) => bySeason.map(() => rhumb)),
        y: rhumbs.flatMap(({ bySeason }) => bySeason),
      },
      {
        name: "Measured, all year",
        kind: "line+points",
        colour: 6,
        x: rhumbNames,
        y: rhumbs.map(({ measured }) => measured),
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

// %% [markdown]
// **The data show** that the sea law and Rykhlov's power law come within a few per cent in easterly winds, and that every
// law gives too much wind at 10 m in westerly ones. Rykhlov's rule expects least shear in the strongest winds, but the
// windiest direction, west, has a low ratio. In easterlies the seasons alone move the ratio by more than the gap between
// the land law and the sea law.
//
// **They cannot show** that Rykhlov is wrong: he fitted monthly means over land from 10 to 100 m, and we gave him means by
// direction on an islet. Nor can four ratios separate shear from shelter. The anemometers stand in different parts of the
// island, and a lighthouse 37 m from the lower one may shelter it in north-westerlies. Jurtom's coefficient is a slope through the origin,
// which differs from the ratio of her mean speeds by up to about 0.02.
//
// ## 4. Vaindloo, then and later
//
// Kärsna's Vaindlo is Jurtom's Vaindloo. He found that it reported no wind above 10 m/s before 1930, and gave the last six
// years apart; the first four follow by subtraction. Jurtom quotes long-term monthly means from Ratas and others (1999),
// and prints her own 10 m means for four directions of the eight.

// %%
const vaindlo = (table: string) =>
  ["T", "S"].map(
    (season): number =>
      karsna.rows(table).find((row) => row.station === "Vaindlo" && row.season === season).v,
  );
const [decade, lateYears] = [vaindlo("table-13"), vaindlo("table-17")];
const months = jurtom
  .rows("table-1")
  .slice(0, 12)
  .map((row): number => row.speed);
const periods = Object.entries({
  "1926–29, by subtraction": decade.map((speed, season) => (10 * speed - 6 * lateYears[season]) / 4),
  "1926–35": decade,
  "1930–35": lateYears,
  "Long-term, quoted": [mean([...months.slice(0, 3), ...months.slice(9)]), mean(months.slice(3, 9))],
}).map(([period, [winter, summer]]) => ({ period, winter, summer, year: (winter + summer) / 2 }));
const recent = weightedMean(
  rhumbs.map(({ lower }) => lower),
  rhumbs.map(({ pairs }) => pairs),
);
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

const covered = sum(rhumbs.map(({ pairs }) => pairs)) / jurtom.quoted("text-3.1", "pairs");
const restNeeded = (periods[2].year - covered * recent) / (1 - covered);
show(
  `Jurtom's four directions hold ${(100 * covered).toFixed(0)} % of her hours. For 2013–2016 to be no windier than 1930–1935, the other hours would have to average **${restNeeded.toFixed(1)} m/s**. Her calmest printed direction has ${Math.min(...rhumbs.map(({ lower }) => lower))} m/s.`,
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
// - In section 1, keep one season: add `&& row.season === "T"` to the filter. Do the winners stay?
// - In section 2, change `cutIn`. Where does the line reach zero?
// - In section 3, use Rykhlov's summer equations, `eq-9` and `eq-10`.
