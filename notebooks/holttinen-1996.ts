// %% [markdown]
// # How much does wind power production vary?
//
// **Holttinen, Peltola and Koreneff (1996), recomputed**
//
// In 1996 Finland had 24 wind turbines, and a production estimate was one number: the long-term annual mean.
// An investor also wants to know how bad a bad year is, and a utility what February will bring. The authors took
// 10 to 20 years of monthly mean speeds from ten coastal stations and turned them into production with a straight line.
//
// They found that the annual mean speed has a standard deviation of 5 to 15 %, that production varies about twice as
// much, and that a single winter month can hardly be predicted at all: its 90 % band approaches ±100 %.
//
// > Holttinen, H., Peltola, E. and Koreneff, G. (1996). *Tuulivoimatuotannon vaihtelut ja niiden arviointi.*
// > VTT Research Notes 1800. Espoo: Technical Research Centre of Finland. In Finnish.
//
// ## The data
//
// The report prints each station's monthly means and deviations, and most of its results follow from those. Three
// things were never published: the year-by-year records of the Finnish Meteorological Institute, the farms' production,
// and the output of the siting program WAsP. Steps that need them run on a labelled simulation, or on your own record.
// WAsP's flow model is outside the paper's own work and outside this library. Our copy of the report is an OCR text
// without its figures, so figures are redrawn from the printed numbers and cannot be matched to the originals.

// %%
import { chart, daysInMonth, mean, monthNames, sequence, shortMonthNames, sum } from "tuul";
import { energyFromLine, monthlyEnergyFromLine, productionIndex, seasonalRatios } from "tuul";
import { exceedanceLevels, monthlyBands, monthlyBandsFigure, variabilityBands } from "tuul";
import { airDensity, createPowerCurve, powerCurveAtDensity, powerCurveFigure } from "tuul";
import { fitProductionLine, monthlyStatistics, productionStatistics, runningProduction } from "tuul";
import { energyFromRecord, energyFromWeibull, energyFromWindAtlas, scaleWindAtlas } from "tuul";
import { fitWeibull, monthlyWeibull, normalDistribution, weibullDistribution } from "tuul";
import { readWind, selectPeriod, simulateWind } from "tuul";
import type { ProductionLine, WindRecord } from "tuul";
import { openPaper, show, tolerance, withinRounding } from "tuul/notebook";

const paper = openPaper("holttinen-1996", { edition: 2 });
paper.explain(["figure-1", "figure-2", "figure-3", "figure-4"], "These leave nothing to compute.");

// %% [markdown]
// ## Settings
//
// Name a file of time stamps and speeds to put your own record in place of the simulations. Its speeds are taken to be
// at hub height. Year-to-year figures need two complete years; the production line and the atlas need each month once.

// %%
const ownFile: string = ""; // for example "my-station.csv"
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }

// %% [markdown]
// ## 1. Ten stations
//
// Table 1 runs along the coast from the Gulf of Finland to the top of the Gulf of Bothnia. It gives the anemometer's height
// in metres, and the mean and standard deviation of the annual mean speeds in m/s. The monthly values are in
// appendix 3, except for Hailuoto's, which are in table 3 and have one more decimal in their deviations.

// %%
paper.showTable("table-1");

const stations = paper.rows("table-1").map((row) => {
  const name = String(row.station);
  const printed =
    name === "Hailuoto"
      ? paper.rows("table-3")
      : paper.rows("appendix-3").filter(({ station }) => station === name);
  const months = printed.map((month) => ({
    month: monthNames.indexOf(month.month) + 1,
    mean: month.mean,
    standardDeviation: month.sd,
    years: row.years,
  }));
  return { name, years: row.years, mean: row.mean, standardDeviation: row.sd, months };
});
type Station = (typeof stations)[number];
const [korsnas, hailuoto] = ["Korsnäs", "Hailuoto"].map((name) =>
  stations.find((station) => station.name === name),
);
const speedsOf = (station: Station) => station.months.map((month) => month.mean);

// %% [markdown]
// The annual mean should be the mean of the twelve monthly means, and the relative deviation is $\sigma / \bar v$.
//
// The authors worked with unrounded numbers, and we have rounded ones. So `withinRounding` lets each input move by half
// of its last printed digit, and a cell agrees if the printed result is within reach. For statements that the report
// itself qualifies with "about", we allow a tenth of the value throughout.

// %%
const about = tolerance.relative(0.1, "the report says “about”");
const percent = (part: number, whole: number) => (100 * part) / whole;
const speedSpread = ({ standardDeviation, mean }: Station) =>
  withinRounding(percent, [
    [standardDeviation, 0.005],
    [mean, 0.05],
  ]);

paper.compare(
  "table-1",
  stations.map((station) => ({
    station: station.name,
    // Twelve means that are each within 0.05 leave their mean within 0.05.
    mean: withinRounding((speed) => speed, [[mean(speedsOf(station)), 0.05]]),
    sdPercent: speedSpread(station),
  })),
  tolerance.inputRounding,
);

// %% [markdown]
// Only Ulkokalla's mean is out of reach, and the report says that this station has gaps. The text sums up the last column.

// %%
const speedSpreads = stations.map(speedSpread).sort((a, b) => a.value - b.value);
const meanOf = (end: "value" | "low" | "high") => mean(speedSpreads.map((spread) => spread[end]));
paper.compareQuoted(
  "text-3.1",
  {
    "smallest sd %": speedSpreads[0],
    "largest sd %": speedSpreads[9],
    "mean sd %": { value: meanOf("value"), low: meanOf("low"), high: meanOf("high") },
  },
  tolerance.inputRounding,
);

// %% [markdown]
// Most spreads are well above the 3 to 5 % that was then the rule of thumb in Europe.
//
// The captions of figures 5 and 6 give the calmest and the windiest year at the two stations that have turbines nearby.

// %%
for (const [figure, station] of [
  ["figure-5", hailuoto],
  ["figure-6", korsnas],
] as const) {
  const departure = (year: string) =>
    withinRounding(
      (speed, normal) => percent(speed, normal) - 100,
      [
        [paper.quoted(figure, year), 0.05],
        [station.mean, 0.05],
      ],
    );
  paper.compareQuoted(
    `${figure}-caption`,
    { "sd %": speedSpread(station), "lowest %": departure("lowest"), "highest %": departure("highest") },
    tolerance.inputRounding,
  );
}

// %% [markdown]
// ## 2. Winter varies more than summer
//
// Appendix 3 divides each month's deviation by its mean. We take summer as June to August, and winter as December to February.

// %%
const ratio = (part: number, whole: number) => part / whole;
paper.compare(
  "appendix-3",
  paper.rows("appendix-3").map((row) => ({
    station: row.station,
    month: row.month,
    ratio: withinRounding(ratio, [
      [row.sd, 0.05],
      [row.mean, 0.05],
    ]),
  })),
  tolerance.inputRounding,
);

const [summer, winter] = [
  [6, 7, 8],
  [12, 1, 2],
];
const spreadsIn = (season: number[], months: Station["months"]) =>
  months
    .filter(({ month }) => season.includes(month))
    .map((month) => percent(month.standardDeviation, month.mean));
const allMonths = stations.flatMap((station) => station.months);
paper.compareQuoted(
  "text-4.1",
  {
    "summer sd %": mean(spreadsIn(summer, allMonths)),
    "winter sd %": mean(spreadsIn(winter, allMonths)),
    "largest summer sd %": Math.max(...spreadsIn(summer, allMonths)),
  },
  { "summer sd %": about, "winter sd %": about, "largest summer sd %": tolerance.printedDigits },
);

// %% [markdown]
// Figures 9 and 10 show this month by month. We draw the spread as the 90 % band of step 7; the captions do not say which
// multiple of the deviation the originals used. A winter month can be a run of storms or one long, still anticyclone,
// which is the authors' explanation for February.

// %%
for (const [figure, station] of [
  ["figure-9", hailuoto],
  ["figure-10", korsnas],
] as const) {
  const title = `Figure ${figure.slice(7)}. Monthly mean speed at ${station.name} over ${station.years} years`;
  paper.redraw(figure, monthlyBandsFigure(monthlyBands(station.months), { title }));
}

// %% [markdown]
// Appendix 1 has the same figure for each of the other eight stations. Their means are in step 5, and here are their spreads.

// %%
paper.redraw(
  "appendix-1",
  chart({
    title: "Appendix 1. How much each month varies between years",
    alt: "Most stations vary least in summer and November, and most in February, when Ulkokalla passes 45 %.",
    x: "Month",
    y: { label: "Standard deviation (% of the mean speed)", range: [0, 50] },
    series: stations
      .filter((station) => station !== hailuoto && station !== korsnas)
      .map((station) => ({
        name: station.name,
        kind: "line+points",
        x: shortMonthNames,
        y: spreadsIn(sequence(1, 12), station.months),
      })),
  }),
);
paper.explain(
  ["appendix-1-points", "text-4.1-extremes"],
  "The single months behind these spreads were not published. The report gives their extremes, both in February, as 53 % below and 87 % above the mean.",
);

// %% [markdown]
// ## 3. From speed to production: a straight line
//
// The power in the wind grows as $v^3$, but a turbine starts near 4 m/s and levels off near 12 m/s. Averaged over a month,
// that S-shaped curve is close to a straight line. The authors fitted equation 1 to the two 300 kW turbines
// at Hailuoto, and equation 2 to the four 200 kW turbines at Korsnäs, with $\bar v$ in m/s and $\bar P$ in kW:
//
// $$\bar P = 47\,\bar v - 157 \quad \text{(1)} \qquad \bar P = 71\,\bar v - 245 \quad \text{(2)}$$
//
// Both hold from 4.5 to 9 m/s. A line $\bar P = a \bar v + b$ carries a mean and a deviation straight over to the energy in $T$ hours:
//
// $$\bar E = (a \bar v + b)\,T \qquad \sigma_E = a\,\sigma_v\,T \qquad \text{(4)}$$
//
// Table 3 is for one turbine, so it needs half of equation 1. February has 28 days.

// %%
const speedRange = [paper.quoted("figure-13", "lowest speed"), paper.quoted("figure-13", "highest speed")];
const lineOf = (equation: string, turbines = 1): ProductionLine => ({
  slope: paper.quoted(equation, "slope") / turbines,
  intercept: paper.quoted(equation, "intercept") / turbines,
  speedRange,
});
const [hailuotoLine, korsnasLine, oneTurbine] = [lineOf("eq-1"), lineOf("eq-2"), lineOf("eq-1", 2)];
paper.explain(
  ["eq-1", "eq-2"],
  "The two lines are inputs: the production figures behind them were not published.",
);

paper.compare(
  "table-3",
  hailuoto.months.map(({ month, mean, standardDeviation }) => {
    const cell = (read: (energy: { mean: number; standardDeviation: number }) => number) =>
      withinRounding(
        (speed, sd) =>
          read(
            energyFromLine(
              oneTurbine,
              { mean: speed, standardDeviation: sd },
              { hours: 24 * daysInMonth(month) },
            ),
          ),
        [
          [mean, 0.05],
          [standardDeviation, 0.005],
        ],
      );
    return {
      month: monthNames[month - 1],
      ratio: withinRounding(ratio, [
        [standardDeviation, 0.005],
        [mean, 0.05],
      ]),
      energy: cell((energy) => energy.mean / 1000),
      energySd: cell((energy) => energy.standardDeviation / 1000),
      energyRatio: cell((energy) => energy.standardDeviation / energy.mean),
    };
  }),
  tolerance.inputRounding,
);

// %% [markdown]
// One cell differs. December's deviation is printed as 31 MWh, but its own row implies 0.44 × 74 ≈ 32.6.
//
// ## 4. Production varies twice as much as the wind
//
// Dividing the two halves of equation 4 gives
//
// $$\frac{\sigma_E}{\bar E} = \frac{\bar v}{\bar v - v_0} \cdot \frac{\sigma_v}{\bar v}$$
//
// where $v_0 = -b/a = 3.3$ m/s is where the line reaches zero. The factor is 2 at 6.7 m/s, and larger at a poorer site.
// Table 2 applies it to the annual means.

// %%
const productionSpread = (speed: number, sd: number, line = hailuotoLine) => {
  const energy = energyFromLine(line, { mean: speed, standardDeviation: sd });
  return percent(energy.standardDeviation, energy.mean);
};
paper.compare(
  "table-2",
  stations.map(({ name, mean, standardDeviation }) => ({
    station: name,
    productionSdPercent: withinRounding(
      (speed, sd) => productionSpread(speed, sd),
      [
        [mean, 0.05],
        [standardDeviation, 0.005],
      ],
    ),
  })),
  tolerance.inputRounding,
);

const factors = hailuoto.months.map(
  ({ mean, standardDeviation }) =>
    productionSpread(mean, standardDeviation) / percent(standardDeviation, mean),
);
paper.compareQuoted("eq-4", { "production spread over speed spread": mean(factors) }, about);

// %% [markdown]
// Three stations are printed lower than table 1 allows, Pori by a quarter. The authors applied the line to each month
// before averaging, but for a straight line and complete years the order makes no difference.
//
// At Korsnäs they could set four years of real production against the estimate of 1520 MWh. The annual figures are
// printed to the nearest 10 MWh.

// %%
const estimate = paper.quoted("figure-7", "estimate");
const shareOfEstimate = (period: string, rounding: number) =>
  withinRounding(percent, [
    [paper.quoted("figure-7", period), rounding],
    [estimate, 5],
  ]);
paper.compareQuoted(
  "text-3.2",
  {
    "lowest year %": shareOfEstimate("lowest year", 5),
    "highest year %": shareOfEstimate("highest year", 5),
    "lowest 12 months %": shareOfEstimate("lowest 12 months", 0.5),
    "highest 12 months %": shareOfEstimate("highest 12 months", 0.5),
  },
  tolerance.inputRounding,
);

// %% [markdown]
// Lenders now put the same question as P50, P75 and P90: the annual energy that is exceeded with a chance of 50, 75 and 90 %.
// The report does not use these terms, but its numbers give them. They cover the weather alone, at each anemometer's height.

// %%
show(
  stations.map((station) => {
    const { p50, p75, p90 } = exceedanceLevels(energyFromLine(oneTurbine, station));
    return {
      station: station.name,
      P50: p50 / 1000,
      P75: p75 / 1000,
      P90: p90 / 1000,
      "P90 (% of P50)": percent(p90, p50),
    };
  }),
  { caption: "Annual energy of one 300 kW turbine (MWh)", decimals: 0 },
);

// %% [markdown]
// ## 5. Two coasts, two seasonal cycles
//
// Figures 15 and 16 divide each month's speed by the station's annual mean. The captions name sea areas rather than
// stations, and we infer that the first five of table 1 are the south coast.

// %%
const coasts = [
  { name: "south", speedFigure: "figure-15", indexFigure: "figure-17", members: stations.slice(0, 5) },
  { name: "west", speedFigure: "figure-16", indexFigure: "figure-18", members: stations.slice(5) },
];
const meanByMonth = (lists: number[][]) =>
  shortMonthNames.map((_, index) => mean(lists.map((list) => list[index])));
const cycleOf = (station: Station) => seasonalRatios(speedsOf(station));

for (const { name, speedFigure, members } of coasts) {
  paper.redraw(
    speedFigure,
    chart({
      title: `Figure ${speedFigure.slice(7)}. Seasonal cycle of the wind on the ${name} coast`,
      alt: "Five stations and their mean, all lowest in summer and highest late in the year.",
      x: "Month",
      y: { label: "Monthly speed over annual speed", range: [0.68, 1.4] },
      series: [
        ...members.map((station) => ({
          name: station.name,
          kind: "points" as const,
          x: shortMonthNames,
          y: cycleOf(station),
        })),
        { name: "Mean", colour: "black", x: shortMonthNames, y: meanByMonth(members.map(cycleOf)) },
      ],
    }),
  );
}

// %% [markdown]
// The text puts numbers on the south coast's cycle.

// %%
const southCycle = meanByMonth(coasts[0].members.map(cycleOf));
const excess = (months: number[]) => 100 * mean(months.map((month) => southCycle[month - 1])) - 100;
paper.compareQuoted(
  "text-5.1",
  {
    "October to January above the mean %": excess([10, 11, 12, 1]),
    "May to August below the mean % (from)": -excess([5, 6, 7, 8]),
    "May to August below the mean % (to)": -excess([5, 6, 7, 8]),
  },
  {
    "October to January above the mean %": about,
    "May to August below the mean % (from)": tolerance.printedDigits,
    "May to August below the mean % (to)": tolerance.printedDigits,
  },
);

// %% [markdown]
// The south is windy from October to January, while the west has a shorter peak in autumn. The line magnifies both cycles.
// Figures 17 and 18 put each coast's mean speeds through equation 1, as an index on which 100 is a twelfth of the year's
// energy. The report does not say whether it allowed for the lengths of the months; we do, which lowers February by 8 %.

// %%
for (const { name, indexFigure, members } of coasts) {
  const energies = meanByMonth(members.map(speedsOf)).map(
    (speed, index) =>
      energyFromLine(hailuotoLine, { mean: speed }, { hours: 24 * daysInMonth(index + 1) }).mean,
  );
  const index = productionIndex(energies);
  paper.redraw(
    indexFigure,
    chart({
      title: `Figure ${indexFigure.slice(7)}. Production index of the ${name} coast`,
      alt: `From January to December the index is ${index.map(Math.round).join(", ")}.`,
      x: "Month",
      y: { label: "Index (mean month = 100)", range: [0, 170] },
      series: [
        { name: "Index", kind: "bars", x: shortMonthNames, y: index },
        {
          name: "Mean month",
          kind: "dashed",
          colour: "black",
          x: shortMonthNames,
          y: index.map(() => 100),
          legend: false,
        },
      ],
    }),
  );
}

// %% [markdown]
// ## 6. Cold air is heavy
//
// A power curve is stated for air at 15 °C and 1013 hPa. By the gas law, $\rho = p / (RT)$, a January in Kemi at −12 °C and
// 1011 hPa is denser. A stall-regulated turbine gains in proportion at every speed. A pitch-regulated one only reaches
// its rating sooner.

// %%
const densityOf = (air: string) =>
  airDensity({
    temperature: paper.quoted("figure-19", `${air} temperature`),
    pressure: paper.quoted("figure-19", `${air} pressure`),
  });
paper.compareQuoted(
  "figure-19-density",
  { "power gain %": percent(densityOf("Kemi"), densityOf("standard")) - 100 },
  about,
);

// %% [markdown]
// The Nordtank 300 kW curve of figure 19 is not printed, so the curve below is **made up**, with a typical shape.

// %%
const madeUpCurve = (ratedPower: number) =>
  createPowerCurve({
    label: "Standard air",
    speeds: [3.5, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 17, 20, 25],
    power: [0, 6, 13, 22, 33, 46, 59, 71, 82, 91, 97, 100, 99, 94, 90].map(
      (share) => (share * ratedPower) / 100,
    ),
  });
const curve = madeUpCurve(300);
const curves = [
  curve,
  ...(["stall", "pitch"] as const).map((regulation) => ({
    ...powerCurveAtDensity(curve, { airDensity: densityOf("Kemi"), regulation }),
    label: `Kemi in January, ${regulation} rule`,
  })),
];
paper.standIn("figure-19", powerCurveFigure(curves, { title: "A power curve in standard and in cold air" }), {
  label: "a made-up 300 kW power curve",
  simulated: true,
});
show(
  curves.map((each) => {
    const { meanPower } = energyFromWeibull(each, { shape: 2, scale: 7 });
    return { curve: each.label, "density (kg/m³)": each.airDensity, "mean power (kW)": meanPower };
  }),
  { caption: "The made-up turbine in a Weibull wind with A = 7 m/s and k = 2", decimals: 2 },
);

// %% [markdown]
// ## 7. How far can one month stray?
//
// If a month's energy is normal from year to year, two ranges follow from $n$ years of data:
//
// $$\bar E \pm 1.64\,\frac{\sigma_E}{\sqrt n} \quad \text{(5: the long-term mean)} \qquad \bar E \pm 1.64\,\sigma_E \quad \text{(6: a single month)}$$
//
// More years narrow the first, but never the second. The report centres both on monthly WAsP estimates that it does not
// print, so we centre them on equation 4. That makes figures 20 to 23 **reconstructions**.

// %%
const z = normalDistribution({ mean: 0, standardDeviation: 1 }).quantile(0.95);
paper.compareQuoted("eq-5", { multiplier: z }, tolerance.printedDigits);
paper.compareQuoted("eq-6", { multiplier: z }, tolerance.printedDigits);

const asPrinted = { multiplier: paper.quoted("eq-6", "multiplier") };
const inMWh = { quantity: "Energy (MWh)", divideBy: 1000 };
const bandsOf = (station: Station, line: ProductionLine, losses = {}) =>
  monthlyBands(monthlyEnergyFromLine(line, station.months, losses).months, asPrinted);

const hailuotoBands = bandsOf(hailuoto, hailuotoLine);
paper.redraw(
  "figure-20",
  monthlyBandsFigure(hailuotoBands, {
    ...inMWh,
    title: "Figure 20. Monthly production at Hailuoto, 2 × 300 kW",
  }),
);
show(hailuotoBands.warnings.join("\n\n"));
const korsnasBands = bandsOf(korsnas, korsnasLine);
paper.redraw(
  "figure-21",
  monthlyBandsFigure(korsnasBands, {
    ...inMWh,
    title: "Figure 21. Monthly production at Korsnäs, 4 × 200 kW",
  }),
);

// %% [markdown]
// The authors saw the trouble too: a band that touches zero says only that the month cannot be predicted. They quote the
// narrowest and the widest ranges, as ± per cent of the mean.

// %%
/** Each month's half-width in per cent, narrowest first. */
function widths(
  station: Station,
  line: ProductionLine,
  range: "band" | "meanInterval",
  months = sequence(1, 12),
) {
  const width = (speed: number, sd: number) => {
    const energy = energyFromLine(line, { mean: speed, standardDeviation: sd });
    return percent(
      variabilityBands({ ...energy, years: station.years }, asPrinted)[range].halfWidth,
      energy.mean,
    );
  };
  return station.months
    .filter(({ month }) => months.includes(month))
    .map(({ mean, standardDeviation }) =>
      withinRounding(width, [
        [mean, 0.05],
        [standardDeviation, station === hailuoto ? 0.005 : 0.05],
      ]),
    )
    .sort((a, b) => a.value - b.value);
}
const atBothFarms = (range: "band" | "meanInterval") =>
  [...widths(hailuoto, hailuotoLine, range), ...widths(korsnas, korsnasLine, range)].sort(
    (a, b) => a.value - b.value,
  );

paper.compareQuoted(
  "text-6.2",
  {
    "narrowest interval of the mean %": atBothFarms("meanInterval")[0],
    "widest interval of the mean %": atBothFarms("meanInterval").pop(),
    "narrowest band %": atBothFarms("band")[0],
    "widest band %": atBothFarms("band").pop(),
  },
  tolerance.inputRounding,
);
paper.compareQuoted(
  "text-6.4",
  {
    "Korsnäs narrowest band %": widths(korsnas, korsnasLine, "band")[0],
    "Korsnäs widest band %": widths(korsnas, korsnasLine, "band").pop(),
    "Korsnäs October and November %": widths(korsnas, korsnasLine, "band", [10, 11]).pop(),
    "Korsnäs February and March %": widths(korsnas, korsnasLine, "band", [2, 3])[0],
    "Hailuoto narrowest band %": widths(hailuoto, hailuotoLine, "band")[0],
    "Hailuoto widest band %": widths(hailuoto, hailuotoLine, "band").pop(),
    "Hailuoto February and March %": widths(hailuoto, hailuotoLine, "band", [2, 3])[0],
  },
  tolerance.inputRounding,
);

// %% [markdown]
// The sizes are right and many digits are not, as one would expect with different centres. Korsnäs offers a rough test.
// The report cuts its estimates to 93 % there and to 95 % at Hailuoto, for wakes and stoppages. If the same deviations
// surround 93 % of the 1520 MWh estimate, every percentage grows by one factor.

// %%
const lossesOf = (figure: string) => ({ otherLoss: 1 - paper.quoted(figure, "net share %") / 100 });
const lineTotal = sum(korsnasBands.months.map((month) => month.mean)) / 1000;
const factor = lineTotal / (estimate * (1 - lossesOf("figure-22").otherLoss));
const rescaled = widths(korsnas, korsnasLine, "band").map(({ value }) => Math.round(factor * value));
show(
  `Equation 4 gives ${lineTotal.toFixed(0)} MWh a year, ${factor.toFixed(2)} times the net estimate. ` +
    `The bands then run from ±${rescaled[0]} to ±${rescaled[11]} %, against the printed ±42 to ±99 %.`,
);

const netBands = {
  korsnas: bandsOf(korsnas, lineOf("eq-2", 4), lossesOf("figure-22")),
  hailuoto: bandsOf(hailuoto, hailuotoLine, lossesOf("figure-23")),
};
paper.redraw(
  "figure-22",
  monthlyBandsFigure(netBands.korsnas, {
    ...inMWh,
    title: "Figure 22. Korsnäs after losses, one 200 kW turbine",
  }),
);
paper.redraw(
  "figure-23",
  monthlyBandsFigure(netBands.hailuoto, { ...inMWh, title: "Figure 23. Hailuoto after losses, 2 × 300 kW" }),
);

// %% [markdown]
// The multiplier 1.64 takes the mean and the deviation as known, though they come from as few as 11 years. Student's $t$
// allows for that, with the prediction interval $\bar E \pm t\,\sigma_E \sqrt{1 + 1/n}$ in place of equation 6. This is our addition.

// %%
const studentBands = monthlyBands(hailuotoBands.months, { method: "student" });
show(
  hailuotoBands.months.map(({ label, mean, band }, index) => ({
    month: label,
    "mean (MWh)": mean / 1000,
    "normal (± %)": percent(band.halfWidth, mean),
    "Student (± %)": percent(studentBands.months[index].band.halfWidth, mean),
  })),
  { caption: "The 90 % band for a single month at Hailuoto", decimals: 0 },
);
show(studentBands.warnings.join("\n\n"));

// %% [markdown]
// ## 8. Does the summary hold?
//
// The closing section and the two abstracts give ranges for all ten stations. We put every station's months through equation 1 to check them.

// %%
const annualSpreads = stations.map((station) => productionSpread(station.mean, station.standardDeviation));
const energyMonths = stations.flatMap(
  (station) => monthlyEnergyFromLine(hailuotoLine, station.months).months,
);
const [summerSpreads, winterSpreads] = [summer, winter].map((season) => spreadsIn(season, energyMonths));
paper.compareQuoted(
  "text-7.1",
  {
    "smallest annual speed sd %": speedSpreads[0].value,
    "largest annual speed sd %": speedSpreads[9].value,
    "smallest annual production sd %": Math.min(...annualSpreads),
    "largest annual production sd %": Math.max(...annualSpreads),
    "winter speed sd %": mean(spreadsIn(winter, allMonths)),
    "summer production sd %": mean(summerSpreads),
    "largest winter production sd %": Math.max(...winterSpreads),
    "largest winter production sd % (English abstract)": Math.max(...winterSpreads),
  },
  tolerance.printedDigits,
);
show(
  `Production varies by less than 30 % in only ${summerSpreads.filter((spread) => spread < 30).length} of the ${summerSpreads.length} summer station-months.`,
);

// %% [markdown]
// The annual ranges hold. Summer production is less steady than the summary says: the report's own table 3 has 44 % for
// June. And where the Finnish text says that winter can pass 60 %, the English abstract makes 60 % the limit.
//
// ## 9. The steps that need a record
//
// From here on the wind is **simulated**, unless you named a file: three-hourly speeds, as the stations logged them, around
// the printed monthly means. The turbines have the made-up curve of step 6. These figures show the methods and confirm nothing about the report.

// %%
const own = ownFile ? await readWind(ownFile, ownFileOptions) : null;
const ownStatistics = own?.time ? monthlyStatistics(own) : null;
const hasYears = ownStatistics?.annual.years >= 2;
const fullMonths = ownStatistics ? sum(ownStatistics.months.map(({ years }) => years)) : 0;
const hasEveryMonth = fullMonths >= 3 && monthlyWeibull(own).months.length === 12;
if (ownStatistics) {
  const rows = ownStatistics.months.map(({ label, mean, monthsOfData }) => ({
    month: label,
    "mean (m/s)": mean,
    "months of data": monthsOfData,
  }));
  show(rows, { caption: `Monthly means of ${own.label}`, decimals: 2 });
  show(ownStatistics.warnings.join("\n\n") || "The record has no large gaps.");
}
if (own && !hasYears)
  show("Your record has fewer than two complete years, so figures 5 to 12 stay simulated.");
if (own && !hasEveryMonth)
  show("It does not cover every calendar month, so figures 13 and 14 and the atlas stay simulated too.");

const simulate = (station: Station, seed: number) =>
  simulateWind({
    seed,
    label: `wind like that of ${station.name}`,
    start: "2001-01-01",
    days: Math.floor(station.years * 365.25),
    stepMinutes: 180,
    meanSpeed: speedsOf(station),
    persistenceHours: 48,
  });
const sites = [
  { simulated: simulate(hailuoto, 1), line: hailuotoLine, farm: madeUpCurve(600), figure: "figure-13" },
  { simulated: simulate(korsnas, 2), line: korsnasLine, farm: madeUpCurve(800), figure: "figure-14" },
];

// %% [markdown]
// `monthlyStatistics` does what the authors did to make table 1 and appendix 3. It averages each month of each year, then
// the years of each month and the months of each year. Its mean of monthly means gives every season equal weight,
// which a plain mean does not if the record has gaps or a part year.

// %%
const stationWind = hasYears ? own : sites[0].simulated;
const { years, annual, months, series, meanOfMonthlyMeans } = monthlyStatistics(stationWind);
const labels = years.map(({ label }) => label);
const annualMeans = chart({
  title: `Annual mean speeds, with a standard deviation of ${percent(annual.standardDeviation, annual.mean).toFixed(1)} %`,
  alt: `The years range from ${annual.lowest.toFixed(1)} to ${annual.highest.toFixed(1)} m/s.`,
  x: "Year",
  y: "Mean speed (m/s)",
  series: [
    { name: "Year", kind: "bars", x: labels, y: years.map((year) => year.mean) },
    { name: "Mean of monthly means", kind: "dashed", x: labels, y: years.map(() => meanOfMonthlyMeans) },
  ],
});
paper.standIn("figure-5", annualMeans, stationWind);
const observed = series
  .filter(({ coverage }) => coverage >= 0.8)
  .map(({ month, mean, label }) => ({ month, value: mean, label }));
paper.standIn(
  "figure-9-points",
  monthlyBandsFigure(monthlyBands(months), { title: "Single months against their band", observed }),
  stationWind,
);
paper.explain(
  ["figure-6", "figure-10-points"],
  "These are the same two charts for Korsnäs, whose years were not published either.",
);

// %% [markdown]
// Is the line of step 3 really straight? We run every three-hourly speed through the power curve and plot each month's mean
// power against its mean speed. What matters is the form. The coefficients depend on our made-up curve, so a match with the
// printed ones confirms nothing.

// %%
for (const { simulated, line, farm, figure } of sites) {
  const record = hasEveryMonth ? own : simulated;
  const months = productionStatistics(farm, record).series.filter(({ energy }) => !Number.isNaN(energy));
  const [speeds, powers] = [months.map((month) => month.meanSpeed), months.map((month) => month.meanPower)];
  const fit = fitProductionLine(speeds, powers);
  const ends = ({ slope, intercept, speedRange }: ProductionLine) => ({
    x: speedRange,
    y: speedRange.map((speed) => slope * speed + intercept),
  });
  const scatter = chart({
    title: `Monthly mean power of a farm of ${farm.ratedPower} kW`,
    subtitle: `Slope ${fit.slope.toFixed(0)} kW per m/s, intercept ${fit.intercept.toFixed(0)} kW, R² = ${fit.rSquared.toFixed(2)}`,
    alt: "The months lie close to a rising straight line, drawn beside the line of the report.",
    x: "Monthly mean speed (m/s)",
    y: "Monthly mean power (kW)",
    series: [
      {
        name: "Months",
        kind: "points",
        colour: 5,
        x: speeds,
        y: powers,
        labels: months.map(({ label }) => label),
      },
      { name: "Fitted line", colour: "black", ...ends(fit) },
      { name: "The report's line", kind: "dashed", colour: 1, ...ends(line) },
    ],
  });
  paper.standIn(figure, scatter, record);
}

// %% [markdown]
// A sum over twelve running months holds every season once, so it shows good and bad spells that calendar years hide. At
// the real Korsnäs the worst calendar year gave 1240 MWh, but the worst twelve months only 1035. Divided by the rated
// power, the sum becomes full-load hours, which compare farms of any size.

// %%
const farmWind: WindRecord = hasYears ? own : sites[1].simulated;
const farm = sites[1].farm;
const production = productionStatistics(farm, farmWind, { wakeLoss: 0.07, availability: 0.97 });
const running = runningProduction(production.series, { ratedPower: farm.ratedPower });
const lastYears = production.years.filter(({ months }) => months === 12).slice(-4);
const lastLabels = lastYears.map(({ label }) => label);

const figure7 = chart({
  title: "The latest years of an 800 kW farm against its long-term mean",
  subtitle: "After 7 % of wake loss, at 97 % availability",
  alt: "Bars of annual energy around a level line.",
  x: "Year",
  y: "Energy (MWh)",
  series: [
    { name: "Year", kind: "bars", x: lastLabels, y: lastYears.map(({ energy }) => energy / 1000) },
    {
      name: "Long-term mean",
      kind: "dashed",
      x: lastLabels,
      y: lastYears.map(() => production.annualEnergy / 1000),
    },
  ],
});
paper.standIn("figure-7", figure7, farmWind);

const figure8 = chart({
  title: "Full-load hours in twelve running months",
  alt: "A line that wanders above and below its mean, a year or two at a time.",
  x: "End of the twelve months (year)",
  y: "Full-load hours (h)",
  series: [
    {
      name: "Running sum",
      x: running.map(({ year, month }) => year + month / 12),
      y: running.map((window) => window.fullLoadHours),
    },
  ],
});
paper.standIn("figure-8", figure8, farmWind);

// %% [markdown]
// Figures 11 and 12 set the same months of different years side by side.

// %%
const figure12 = chart({
  title: "The same years month by month",
  alt: "Bars of monthly energy, with the years side by side in each month.",
  x: "Month",
  y: "Energy (MWh)",
  series: lastYears.map(({ year, label }) => ({
    name: label,
    kind: "bars",
    x: shortMonthNames,
    y: production.series.filter((month) => month.year === year).map(({ energy }) => energy / 1000),
  })),
});
paper.standIn("figure-12", figure12, farmWind);
paper.explain(
  ["figure-11"],
  "Figure 11 is the same chart for the Delabole wind farm in Britain, whose production the report does not print.",
);

// %% [markdown]
// Figures 22 and 23 also set the farms' actual months against the bands. Here is that test on the same farm. It is
// an easier test than the authors', because these bands come from the very months that they are to hold.

// %%
const farmBands = monthlyBands(production.months, { method: "student" });
const actual = production.series
  .filter(({ energy }) => !Number.isNaN(energy))
  .map(({ month, energy, label }) => ({ month, value: energy, label }));
const held = actual.filter(
  ({ month, value }) =>
    Math.abs(value - farmBands.months[month - 1].mean) <= farmBands.months[month - 1].band.halfWidth,
);
const title = `Student's 90 % bands hold ${held.length} of ${actual.length} months`;
paper.standIn(
  "figure-22-points",
  monthlyBandsFigure(farmBands, { ...inMWh, title, observed: actual }),
  farmWind,
);
paper.explain(
  ["figure-23-points", "text-6.4-february"],
  "The real months were not published. The report says that they kept well within the bands, and that February at Korsnäs ran from 78 % below its mean to 60 % above.",
);

// %% [markdown]
// ## 10. A wind atlas for each month
//
// A wind atlas describes the wind by Weibull laws, with scale $A$ and shape $k$. The chance of exceeding a speed is
// $\exp(-(v/A)^k)$, as appendix 2 has it. Equation 3 of the main text reads $1 - \exp(-v^k / A)$ instead, which rises with the
// speed when it should fall. We compare the two at $A = 7$ m/s and $k = 2$.

// %%
const law = weibullDistribution({ scale: 7, shape: 2 });
paper.compareFormula(
  "eq-3",
  [{ row: "7 m/s", column: "exceedance", printed: 1 - Math.exp(-(7 ** 2) / 7), computed: law.survival(7) }],
  tolerance.significantDigits(3),
);

// %% [markdown]
// Appendix 2 fits the law by taking logarithms twice, which turns the exceedance $1 - F$ into a straight line with slope $k$:
//
// $$\ln(-\ln(1 - F)) = k \ln v - k \ln A$$
//
// Its example is May at Hailuoto.

// %%
const atlasWind = hasEveryMonth ? own : sites[0].simulated;
const laws = monthlyWeibull(atlasWind);
for (const warning of laws.warnings) show(warning);
const may = laws.months.find(({ month }) => month === 5).fit;
const logSpeeds = may.points.map(({ x }) => x);
const mayFit = chart({
  title: `May as a straight line: A = ${may.scale.toFixed(2)} m/s, k = ${may.shape.toFixed(2)}`,
  alt: "On these axes the observed exceedances follow the fitted straight line.",
  x: "ln v, with v in m/s",
  y: "ln(−ln(1 − F))",
  series: [
    { name: "Speeds", kind: "points", colour: 5, x: logSpeeds, y: may.points.map(({ y }) => y) },
    {
      name: "Weibull fit",
      colour: "black",
      x: logSpeeds,
      y: logSpeeds.map((x) => may.shape * (x - Math.log(may.scale))),
    },
  ],
});
paper.standIn("appendix-2", mayFit, atlasWind);

// %% [markdown]
// An atlas holds an $A$ and a $k$ for each sector, height and roughness class, cleaned of the station's surroundings. The
// station's monthly fits are not cleaned, so only their ratios to its annual fit carry over:
//
// $$A' = A\,\frac{A_\text{month}}{A_\text{year}} \qquad k' = k\,\frac{k_\text{month}}{k_\text{year}}$$
//
// The authors gave these twelve atlases to WAsP, with each month's air density and a sea roughness of 0.0002 m, or 0.001 m under
// ice. We stop short of the flow model, and read a small **made-up** atlas as it stands, for open water at 25 m.

// %%
const atlas = [0, 2].flatMap((roughnessClass) =>
  [10, 25].flatMap((height) =>
    [0, 90, 180, 270].map((sector, index) => ({
      sector,
      height,
      roughnessClass,
      frequency: [20, 15, 40, 25][index],
      scale:
        [6.5, 5.5, 7.5, 6.8][index] *
        (roughnessClass === 0 ? 1 : 0.7) *
        (height / 10) ** (roughnessClass === 0 ? 0.1 : 0.2),
      shape: 2,
    })),
  ),
);
const atlasMonths = laws.months.map(({ month, label, fit }) => {
  const scaled = scaleWindAtlas(atlas, { month: fit, year: laws.year });
  const { energy } = energyFromWindAtlas(curve, scaled, {
    height: 25,
    roughnessClass: 0,
    hours: 24 * daysInMonth(month),
  });
  return {
    month: label,
    "A ratio": fit.scale / laws.year.scale,
    "k ratio": fit.shape / laws.year.shape,
    "energy (MWh)": energy / 1000,
  };
});
paper.standIn("appendix-2", atlasMonths, atlasWind, {
  caption: "One 300 kW turbine in each month's made-up atlas",
  decimals: 2,
});

// %% [markdown]
// Could the confidence limits of $A$ and $k$ give the band, with no need for year-by-year records? Section 6.3 tries this and
// rejects it: they tell how well a curve fits, and not how the years differ. We take maximum-likelihood limits, since
// the points of a cumulative curve are not independent, and the extremes of energy over their four combinations.
// These limits treat the speeds as independent too, which makes them narrower still.

// %%
const atlasProduction = productionStatistics(curve, atlasWind);
const uncertainties = [2, 7, 11].map((month) => {
  const speeds = selectPeriod(atlasWind, { months: [month] }).speed;
  const fit = fitWeibull(speeds, { confidence: 0.9 });
  const { scale, shape } = fit.confidenceIntervals;
  const powers = [scale.lower, scale.upper].flatMap((A) =>
    [shape.lower, shape.upper].map(
      (k) => energyFromWeibull(curve, { scale: A, shape: k, calmShare: fit.calmShare }).meanPower,
    ),
  );
  const { meanPower } = energyFromRecord(curve, speeds);
  const between = atlasProduction.months[month - 1];
  return {
    month: monthNames[month - 1],
    "from the fit (± %)": percent((Math.max(...powers) - Math.min(...powers)) / 2, meanPower),
    "between years (± %)": percent(asPrinted.multiplier * between.standardDeviation, between.mean),
  };
});
paper.standIn("text-6.3", uncertainties, atlasWind, { decimals: 0 });

// %% [markdown]
// ## What differs, and why

// %%
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// The tables recompute from the printed speeds, apart from five cells, and the main conclusions stand: production varies
// about twice as much as the wind, and a late-winter month cannot be predicted. Two cautions go with them. Summer
// production varies more than the summary says, and equation 3 must not be used as printed. The bands can be checked only in
// size, because the estimates at their centres were never published.

// %%
paper.showVerdict();

// %% [markdown]
// ## Things to try
//
// - Set `ownFile` to a long record from a station near you. Which month varies most?
// - Draw `monthlyBandsFigure(bandsOf(stations[0], hailuotoLine), inMWh)` for Kotka, the calmest station. In how many months does the band reach zero?
// - If months were independent, the annual deviation would be $\sqrt{\sum \sigma_m^2} / 12$. Work that out from appendix 3 and compare it with table 1. What does the gap say?
// - Pass `{ horizonYears: 10 }` to `exceedanceLevels`. How close does P90 come to P50, and what does that assume?
// - Set `persistenceHours` to 0 in step 9, and watch the years become alike.

// %%
paper.showVersions();
