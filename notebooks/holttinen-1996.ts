// %% [markdown]
// # How much does wind power production vary?
//
// **Holttinen, Peltola and Koreneff (1996), recomputed**
//
// In 1996 Finland had 24 wind turbines, and a production estimate was one number: the long-term annual mean.
// An investor also wants to know how bad a bad year is, and a utility what February will bring. The authors took
// 10 to 20 years of monthly mean speeds from ten coastal stations and turned them into production with a straight line.
//
// > Holttinen, H., Peltola, E. and Koreneff, G. (1996). *Tuulivoimatuotannon vaihtelut ja niiden arviointi.*
// > VTT Research Notes 1800. Espoo: Technical Research Centre of Finland. In Finnish.
//
// These are their conclusions, each with the verdict that the steps below compute. To "vary by 10 %" is to have a
// standard deviation between years of 10 % of the mean. We call that share the **spread**.

// %% tags=["setup"]
import { chart, daysInMonth, mean, median, monthNames, sequence, shortMonthNames, sum } from "tuul";
import { energyFromLine, monthlyEnergyFromLine, productionIndex, seasonalRatios } from "tuul";
import { exceedanceLevels, monthlyBands, monthlyBandsFigure } from "tuul";
import { airDensity, createPowerCurve, powerCurveAtDensity, powerCurveFigure, siteAirDensity } from "tuul";
import { fitProductionLine, monthlyStatistics, productionStatistics, runningProduction } from "tuul";
import { energyFromWeibull, energyFromWindAtlas, scaleWindAtlas, selectPeriod, simulateWind } from "tuul";
import { fitWeibull, monthlyWeibull, normalDistribution, weibullDistribution } from "tuul";
import type { ProductionLine, WindRecord } from "tuul";
import { DataFrame, openPaper, show, tolerance, withinRounding, wording } from "tuul/notebook";
import type { RoundedValue } from "tuul/notebook";

const paper = openPaper("holttinen-1996", { edition: 3 });
paper.showClaims();

/** A speed or an energy over the years. */
type Varying = { mean: number; standardDeviation: number };
const percent = (part: number, whole: number) => (100 * part) / whole;
const fixed = (value: number, decimals = 0) => value.toFixed(decimals).replace("-", "−");
const span = (values: number[], decimals = 0) =>
  `${fixed(Math.min(...values), decimals)} to ${fixed(Math.max(...values), decimals)}`;
const countOf = <Item>(items: Item[], test: (item: Item) => boolean) =>
  `${items.filter(test).length} of ${items.length}`;
const largest = <Item>(items: Item[], size: (item: Item) => number) =>
  items.reduce((best, item) => (size(item) > size(best) ? item : best));
const listed = (names: string[]) => names.join(", ").replace(/, ([^,]*)$/, " and $1");
const rising = (values: RoundedValue[]) => [...values].sort((a, b) => a.value - b.value);
const hoursIn = (month: number) => 24 * daysInMonth(month);
const showWarnings = (warnings: string[]) => warnings.forEach((warning) => show(`> ${warning}`));

// %% [markdown]
// ## The data
//
// The report prints each station's monthly means and deviations, and most of its results follow from those. Three
// things are not tabulated: the year-by-year records of the Finnish Meteorological Institute, the farms' production,
// and the output of the siting program WAsP. Steps 9 to 11 need a record, and run on yours or on a labelled simulation.
// WAsP's flow model is outside the paper's own work and outside this library. Our copy of the report is an OCR text
// without its figures, so we redraw them from the printed numbers and have not matched them to the originals.

// %% tags=["check"]
paper.explain(["figure-1", "figure-2", "figure-3", "figure-4"], "These leave nothing to compute.");

// %% [markdown]
// ## Settings
//
// Name a file of time stamps and speeds, and step 9 sets its spreads beside those of a printed station. That takes five
// years, and monthly means will do. "Getting real wind", near the end, says where to find the report's own stations.

// %%
const ownFile: string = ""; // for example "my-station.csv"
const ownFileOptions = {}; // for example { speed: "Speed 80 m", unit: "kn" }
const compareWith: string = ""; // a station of table 1; if empty, the one in the file's name, or else Hailuoto

const record = await paper.readRecord(ownFile, ownFileOptions);
paper.judgeRecord(record);

// %% [markdown]
// ## 1. Ten stations
//
// Table 1 runs along the coast from the Gulf of Finland to the top of the Gulf of Bothnia. It gives the anemometer's height
// in metres, and the mean and standard deviation of the annual mean speeds in m/s. The monthly values are in
// appendix 3, except for Hailuoto's, which are in table 3 and have one more decimal in their deviations.

// %% tags=["setup"]
paper.showTable("table-1");

const stations = paper.rows("table-1").map((row, place) => {
  const name = String(row.station);
  const coast = place < 5 ? "south" : "west";
  const printed =
    name === "Hailuoto"
      ? paper.rows("table-3")
      : paper.rows("appendix-3").filter(({ station }) => station === name);
  const months = printed.map((month) => ({
    station: name,
    coast,
    month: monthNames.indexOf(month.month) + 1,
    mean: month.mean,
    standardDeviation: month.sd,
    years: row.years,
  }));
  return { name, coast, years: row.years, mean: row.mean, standardDeviation: row.sd, months };
});
type Station = (typeof stations)[number];
const stationMonths = stations.flatMap((station) => station.months);
const speedsOf = (station: Station) => station.months.map((month) => month.mean);

function stationNamed(name: string): Station {
  const station = stations.find((each) => each.name === name);
  if (station) return station;
  throw new Error(`"${name}" is not in table 1. Choose from ${listed(stations.map((each) => each.name))}.`);
}
const [korsnas, hailuoto] = ["Korsnäs", "Hailuoto"].map(stationNamed);

// %% [markdown]
// The annual mean is the mean of the twelve monthly means, and the spread is $\sigma / \bar v$.

// %%
const annualMean = (station: Station) => mean(speedsOf(station));
const spread = ({ standardDeviation, mean }: Varying) => percent(standardDeviation, mean);
show(
  `The annual spreads run from ${span(stations.map(spread), 1)} %. The rule of thumb in Europe was 3 to 5 %.`,
);

// %% [markdown]
// The authors worked with unrounded numbers, and we have rounded ones. So the checks let each input move by half of its
// last printed digit, and a cell agrees if the printed result is within reach. Where the report itself says "about",
// they allow a quarter of the value, as in all five papers. The captions of figures 5 and 6 add the calmest and the windiest year at the two
// stations that have turbines nearby.

// %% tags=["check"]
const about = tolerance.relative(wording.about(1)[1] - 1, "the report says “about”");

/** A formula of a printed speed and its deviation, with the range that their rounding leaves open. */
function fromPrinted(speed: Varying & { station?: string }, formula: (speed: Varying) => number) {
  const isInAppendix = speed.station !== undefined && speed.station !== "Hailuoto";
  return withinRounding(
    (mean, standardDeviation) => formula({ mean, standardDeviation }),
    [
      [speed.mean, 0.05],
      [speed.standardDeviation, isInAppendix ? 0.05 : 0.005],
    ],
  );
}

paper.compare(
  "table-1",
  stations.map((station) => ({
    station: station.name,
    // Twelve means that are each within 0.05 leave their mean within 0.05.
    mean: withinRounding((speed) => speed, [[annualMean(station), 0.05]]),
    sdPercent: fromPrinted(station, spread),
  })),
  tolerance.inputRounding,
);

const speedSpreads = rising(stations.map((station) => fromPrinted(station, spread)));
const meanOf = (end: keyof RoundedValue) => mean(speedSpreads.map((each) => each[end]));
paper.compareQuoted(
  "text-3.1",
  {
    "smallest sd %": speedSpreads[0],
    "largest sd %": speedSpreads[9],
    "mean sd %": { value: meanOf("value"), low: meanOf("low"), high: meanOf("high") },
  },
  tolerance.inputRounding,
);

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
    {
      "sd %": fromPrinted(station, spread),
      "lowest %": departure("lowest"),
      "highest %": departure("highest"),
    },
    tolerance.inputRounding,
  );
}

// %% [markdown]
// ## 2. Winter varies more than summer
//
// Appendix 3 divides each month's deviation by its mean. The summary speaks of summer and winter without naming their
// months, so we must choose them.

// %%
const summer = [6, 7, 8];
const winter = [12, 1, 2];
const seasonOf = (month: number) =>
  summer.includes(month) ? "summer" : winter.includes(month) ? "winter" : "between";

const spreads = new DataFrame(
  stationMonths.map((each) => ({ season: seasonOf(each.month), spread: spread(each) })),
);
show(spreads.groupby(["season"]).col(["spread"]).mean(), {
  caption: "Spread of monthly speeds (%)",
  decimals: 1,
});

// %% tags=["check"]
const ratio = (speed: Varying) => spread(speed) / 100;
const ratios = stationMonths
  .filter(({ station }) => station !== "Hailuoto")
  .map((each) => ({
    station: each.station,
    month: monthNames[each.month - 1],
    ratio: fromPrinted(each, ratio),
  }));
paper.compare("appendix-3", ratios, tolerance.inputRounding);
const leeway = median(ratios.map(({ ratio }) => percent(0.005 + (ratio.high - ratio.low) / 2, ratio.value)));
const ratioTotal = sum(ratios.map(({ ratio }) => ratio.value));
const printedTotal = sum(paper.rows("appendix-3").map((row) => row.ratio));
show(
  `This check is a weak one. The deviations have one decimal, so a typical cell could be ${fixed(leeway)} % off and still agree. ` +
    `Roundings cancel in a sum, which is sharper: our ratios add up to ${fixed(ratioTotal, 2)}, and the printed ones to ${fixed(printedTotal, 2)}.`,
);

const during = <Month extends { month: number }>(season: number[], months: Month[]) =>
  months.filter(({ month }) => season.includes(month));
const [summerSpeeds, winterSpeeds, februaries] = [summer, winter, [2]].map((season) =>
  during(season, stationMonths).map(spread),
);
paper.compareQuoted(
  "text-4.1",
  {
    "summer sd %": mean(summerSpeeds),
    "winter sd %": mean(winterSpeeds),
    "largest summer sd %": Math.max(...summerSpeeds),
    "February sd %": median(februaries),
  },
  {
    "summer sd %": about,
    "winter sd %": about,
    "largest summer sd %": tolerance.printedDigits,
    "February sd %": tolerance.printedDigits,
  },
);

const isWithin = (value: number, from: number, to: number) =>
  Math.round(value) >= from && Math.round(value) <= to;
const wildest = largest(sequence(1, 12), (month) => mean(during([month], stationMonths).map(spread)));
const named = (season: number[]) => listed(season.map((month) => monthNames[month - 1]));
const [winterByStation, summerByStation] = [winter, summer].map((season) =>
  stations.map(({ months }) => mean(during(season, months).map(spread))),
);
const isOver20 = (value: number) => value > 20;
const isLikeYear = (value: number) => isWithin(value, 5, 15);
paper.judge("monthly-speed", [
  {
    holds: wording.mostly(winterByStation.map(isOver20)),
    because: `In ${named(winter)} the spread averages ${fixed(mean(winterSpeeds), 1)} %, and is over 20 % at ${countOf(winterByStation, isOver20)} stations.`,
  },
  {
    holds: wording.mostly(summerByStation.map(isLikeYear)),
    because: `In ${named(summer)} it averages ${fixed(mean(summerSpeeds), 1)} %, and is within 5 to 15 % at ${countOf(summerByStation, isLikeYear)} stations. Whole years average less, ${fixed(meanOf("value"), 1)} %.`,
  },
  {
    holds: wording.mostly(februaries.map(isOver20)),
    because: `${monthNames[wildest - 1]} varies most. Section 4.1 has February above 20 % at nearly every station, and it is at ${countOf(februaries, (each) => each > 20)}.`,
  },
]);

// %% [markdown]
// Figures 9 and 10 show this month by month. We draw the spread as the 90 % band of step 7; the captions do not say which
// multiple of the deviation the originals used. A winter month can be a run of storms or one long, still anticyclone,
// which is the authors' explanation for February. Appendix 1 has the same figure for the other eight stations, whose
// spreads we gather in one.

// %% tags=["figure"]
for (const [figure, station] of [
  ["figure-9", hailuoto],
  ["figure-10", korsnas],
] as const) {
  const title = `Figure ${figure.slice(7)}. Monthly mean speed at ${station.name} over ${station.years} years`;
  paper.redraw(figure, monthlyBandsFigure(monthlyBands(station.months), { title }));
}
paper.redraw(
  "appendix-1",
  chart({
    title: "Appendix 1. How much each month varies between years",
    alt: "Most stations vary least in summer and November, and most in February, when Ulkokalla passes 45 %.",
    x: "Month",
    y: { label: "Standard deviation (% of the mean speed)", range: [0, 50] },
    series: stations
      .filter((station) => station !== hailuoto && station !== korsnas)
      .map(({ name, months }) => ({ name, kind: "line+points", x: shortMonthNames, y: months.map(spread) })),
  }),
);
paper.explain(
  ["appendix-1-points", "text-4.1-extremes"],
  "The single months behind these spreads are not tabulated. The report gives their extremes, both in February, as 53 % below and 87 % above the mean.",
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
// Both hold from 4.5 to 9 m/s.

// %%
const speedRange = [paper.quoted("figure-13", "lowest speed"), paper.quoted("figure-13", "highest speed")];
const lineOf = (equation: string, turbines = 1): ProductionLine => ({
  slope: paper.quoted(equation, "slope") / turbines,
  intercept: paper.quoted(equation, "intercept") / turbines,
  speedRange,
});
const [hailuotoLine, korsnasLine] = [lineOf("eq-1"), lineOf("eq-2")];

// %% [markdown]
// A line $\bar P = a \bar v + b$ carries a mean and a deviation straight over to the energy in $T$ hours:
//
// $$\bar E = (a \bar v + b)\,T \qquad \sigma_E = a\,\sigma_v\,T \qquad \text{(4)}$$
//
// Table 3 is for one turbine at Hailuoto, so it needs half of equation 1. February has 28 days.

// %%
const energy = ({ slope, intercept }: ProductionLine, speed: Varying, hours = 8760) => ({
  mean: (slope * speed.mean + intercept) * hours, // equation 4, in kWh
  standardDeviation: slope * speed.standardDeviation * hours,
});
const oneTurbine = lineOf("eq-1", 2);

// %% tags=["check"]
paper.explain(
  ["eq-1", "eq-2"],
  "The two lines are inputs: the production figures behind them are not tabulated.",
);
const zeroOf = ({ slope, intercept }: ProductionLine) => fixed(-intercept / slope, 2);
paper.judge("linear-production", [
  {
    because:
      "A test needs the months of figures 13 and 14, which the report draws but does not tabulate. The energies of table 3 were made with the line, so they cannot test it.",
  },
  {
    because: `The two farms' lines are alike: they reach zero at ${zeroOf(hailuotoLine)} and ${zeroOf(korsnasLine)} m/s, and each m/s adds ${fixed(percent(hailuotoLine.slope, 600), 1)} and ${fixed(percent(korsnasLine.slope, 800), 1)} % of the rating.`,
  },
]);
paper.compare(
  "table-3",
  hailuoto.months.map((each) => {
    const cell = (read: (kWh: Varying) => number) =>
      fromPrinted(each, (speed) => read(energy(oneTurbine, speed, hoursIn(each.month))));
    return {
      month: monthNames[each.month - 1],
      ratio: fromPrinted(each, ratio),
      energy: cell((kWh) => kWh.mean / 1000),
      energySd: cell((kWh) => kWh.standardDeviation / 1000),
      energyRatio: cell(ratio),
    };
  }),
  tolerance.inputRounding,
  { check: (_, column) => (column === "ratio" ? "arithmetic" : "method") },
);

// %% [markdown]
// ## 4. Production varies twice as much as the wind
//
// Dividing the two halves of equation 4 gives
//
// $$\frac{\sigma_E}{\bar E} = \frac{\bar v}{\bar v - v_0} \cdot \frac{\sigma_v}{\bar v}$$
//
// where $v_0 = -b/a = 3.3$ m/s is where the line reaches zero. The factor is 2 at 6.7 m/s, and larger at a poorer site.
// Table 2 applies it to the annual means.

// %%
const productionSpread = (speed: Varying) => spread(energy(hailuotoLine, speed));
const factor = (speed: Varying) => productionSpread(speed) / spread(speed);
const suitsLine = ({ mean }: Varying) => mean >= speedRange[0] && mean <= speedRange[1];

// %% tags=["check"]
paper.compare(
  "table-2",
  stations.map((station) => ({
    station: station.name,
    productionSdPercent: fromPrinted(station, productionSpread),
  })),
  tolerance.inputRounding,
);
paper.compareQuoted(
  "eq-4",
  { "production spread over speed spread": mean(hailuoto.months.map(factor)) },
  about,
);

// %% [markdown]
// What does that agreement prove? The slope cancels, so table 2 tests only $v_0$. It tells a line from the cube law or
// from a plain doubling, but not one farm's line from the other's. It is the energies of table 3 that test the slope.

// %% tags=["check"]
const rivals: Record<string, (speed: Varying) => number> = {
  "Equation 1, as the report says": productionSpread,
  "Equation 2, the other farm's line": (speed) => spread(energy(korsnasLine, speed)),
  "Twice the speed's spread": (speed) => 2 * spread(speed),
  "The cube law: three times": (speed) => 3 * spread(speed),
};
show(
  Object.entries(rivals).map(([method, formula]) => ({
    method,
    "stations that agree": countOf(paper.rows("table-2"), ({ station, productionSdPercent: printed }) => {
      const { low, high } = fromPrinted(stationNamed(station), formula);
      return printed >= low - 0.5 && printed <= high + 0.5;
    }),
  })),
  { caption: "Table 2 by four methods" },
);

const [annualSpeeds, annualProductions] = [stations.map(spread), stations.map(productionSpread)];
const factors = { years: stations.map(factor), months: stationMonths.filter(suitsLine).map(factor) };
const isTwice = (value: number) => wording.isAbout(value, 2);
const twice = (period: keyof typeof factors, items: string) => ({
  holds: wording.mostly(factors[period].map(isTwice)),
  because:
    `For ${period}, the factor averages ${fixed(mean(factors[period]), 1)} and runs from ${span(factors[period], 1)}. ` +
    `It is about 2, from ${span(wording.about(2), 1)}, in ${countOf(factors[period], isTwice)} ${items}.`,
});
paper.judge("annual-spread", [
  {
    holds: annualSpeeds.every((each) => isWithin(each, 5, 15)),
    because: `The speeds of the ten stations vary by ${span(annualSpeeds)} %.`,
  },
  {
    holds: annualProductions.every((each) => isWithin(each, 10, 30)),
    because: `By equations 1 and 4, production varies by ${span(annualProductions)} %.`,
  },
  twice("years", "stations"),
  twice("months", "station-months"),
]);

// %% [markdown]
// At Korsnäs the authors could set four years of real production against the estimate of 1520 MWh. The annual figures are
// printed to the nearest 10 MWh.

// %% tags=["check"]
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
// Today's lenders put the same question as P50, P75 and P90: the annual energy that is exceeded with a chance of 50, 75 and 90 %.
// The report does not use these terms, but its numbers give them. They cover the weather alone, at each anemometer's height.

// %%
const levels = stations.map((station) => {
  const { p50, p75, p90 } = exceedanceLevels(energy(oneTurbine, station), { horizonYears: 1 });
  return {
    station: station.name,
    P50: p50 / 1000,
    P75: p75 / 1000,
    P90: p90 / 1000,
    "P90 (% of P50)": percent(p90, p50),
  };
});
show(levels, { caption: "Annual energy of one 300 kW turbine (MWh)", decimals: 0 });

// %% [markdown]
// ## 5. Two coasts, two seasonal cycles
//
// Figures 15 and 16 divide each month's speed by the station's annual mean. The captions name sea areas rather than
// stations, and we infer that the first five of table 1 are the south coast.

// %%
const [south, west] = ["south", "west"].map((name) => stations.filter(({ coast }) => coast === name));
const cycleOf = (station: Station) => seasonalRatios(speedsOf(station));
const meanByMonth = (lists: number[][]) =>
  monthNames.map((_, index) => mean(lists.map((list) => list[index])));
const [southCycle, westCycle] = [south, west].map((coast) => meanByMonth(coast.map(cycleOf)));

// %% tags=["figure"]
for (const [number, coast, cycle] of [
  [15, south, southCycle],
  [16, west, westCycle],
] as const) {
  paper.redraw(
    `figure-${number}`,
    chart({
      title: `Figure ${number}. Seasonal cycle of the wind on the ${coast[0].coast} coast`,
      alt: "Five stations and their mean, all lowest in summer and highest late in the year.",
      x: "Month",
      y: { label: "Monthly speed over annual speed", range: [0.68, 1.4] },
      series: [
        ...coast.map((station) => ({
          name: station.name,
          kind: "points" as const,
          x: shortMonthNames,
          y: cycleOf(station),
        })),
        { name: "Mean", colour: "black", x: shortMonthNames, y: cycle },
      ],
    }),
  );
}

// %% [markdown]
// The south is windy from October to January, while the west has a shorter peak in autumn. The line magnifies both cycles.
// Figures 17 and 18 put each coast's mean speeds through equation 1, as an index on which 100 is a twelfth of the year's
// energy. The report does not say whether it allowed for the lengths of the months; we do, which lowers February by 8 %.

// %%
const indexOf = (speeds: number[]) =>
  productionIndex(
    speeds.map((mean, index) => energyFromLine(hailuotoLine, { mean }, { hours: hoursIn(index + 1) }).mean),
  );
const [southIndex, westIndex] = [south, west].map((coast) => indexOf(meanByMonth(coast.map(speedsOf))));

// %% tags=["figure"]
for (const [number, name, index] of [
  [17, "south", southIndex],
  [18, "west", westIndex],
] as const) {
  const level = index.map(() => 100);
  paper.redraw(
    `figure-${number}`,
    chart({
      title: `Figure ${number}. Production index of the ${name} coast`,
      alt: `From January to December the index is ${index.map(Math.round).join(", ")}.`,
      x: "Month",
      y: { label: "Index (mean month = 100)", range: [0, 170] },
      series: [
        { name: "Index", kind: "bars", x: shortMonthNames, y: index },
        { name: "Mean month", kind: "dashed", colour: "black", x: shortMonthNames, y: level, legend: false },
      ],
    }),
  );
}

// %% tags=["check"]
const meanOver = (season: number[], values: number[]) => mean(season.map((month) => values[month - 1]));
const excess = (season: number[]) => 100 * meanOver(season, southCycle) - 100;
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

const contrast = (values: number[]) => meanOver(winter, values) / meanOver(summer, values);
const peakOf = (values: number[]) => values.indexOf(Math.max(...values)) + 1;
const peaksInAutumn = (values: number[]) => [10, 11].includes(peakOf(values));
const contrasts = stations.map((station) => contrast(indexOf(speedsOf(station))));
paper.judge("seasonal-cycle", [
  {
    holds: contrasts.every((each) => each > 1),
    because: `At the ten stations a winter month yields ${span(contrasts, 1)} times as much as a summer month.`,
  },
  {
    holds: contrast(southIndex) > contrast(westIndex),
    because: `That ratio is ${fixed(contrast(southIndex), 1)} on the south coast and ${fixed(contrast(westIndex), 1)} on the west.`,
  },
  {
    holds: peaksInAutumn(westCycle),
    because:
      `The west coast's wind peaks in ${monthNames[peakOf(westCycle) - 1]}, and ${countOf(west.map(speedsOf), peaksInAutumn)} stations peak in one of the two months. ` +
      `December is not far behind: its index is ${fixed(westIndex[11])}, against November's ${fixed(westIndex[10])}.`,
  },
]);

// %% [markdown]
// ## 6. Cold air is heavy
//
// A power curve is stated for air at 15 °C and 1013 hPa. By the gas law, $\rho = p / (RT)$, a January in Kemi at −12 °C and
// 1011 hPa is denser. A stall-regulated turbine gains in proportion at every speed. A pitch-regulated one only reaches
// its rating sooner.

// %%
const [standardAir, kemiAir] = ["standard", "Kemi"].map((air) =>
  airDensity({
    temperature: paper.quoted("figure-19", `${air} temperature`),
    pressure: paper.quoted("figure-19", `${air} pressure`),
  }),
);
const powerGain = (density: number) => percent(density, standardAir) - 100;

// %% tags=["check"]
paper.compareQuoted("figure-19-density", { "power gain %": powerGain(kemiAir) }, about);

// %% [markdown]
// The Nordtank 300 kW curve of figure 19 is not tabulated, so the curve below is **made up**, with a typical shape.

// %%
const curve = createPowerCurve({
  label: "Standard air",
  speeds: [3.5, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 17, 20, 25],
  power: [0, 18, 39, 66, 99, 138, 177, 213, 246, 273, 291, 300, 297, 282, 270],
});
const coldCurves = (["stall", "pitch"] as const).map((regulation) => ({
  ...powerCurveAtDensity(curve, { airDensity: kemiAir, regulation }),
  label: `Kemi in January, ${regulation} rule`,
}));

// %% tags=["figure"]
const curves = [curve, ...coldCurves];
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
// More years narrow the first, but never the second. The report quotes their widths as ± per cent of the mean.

// %%
const multiplier = paper.quoted("eq-6", "multiplier");
const interval = (kWh: Varying, years: number) => (multiplier * spread(kWh)) / Math.sqrt(years); // equation 5
const band = (kWh: Varying) => multiplier * spread(kWh); // equation 6

// %% [markdown]
// Figures 20 and 21 draw both ranges for the two farms. The report does not say what is at their centres, so we take the
// $\bar E$ of equation 4.

// %%
const bandsOf = (station: Station, line: ProductionLine, losses = {}) =>
  monthlyBands(monthlyEnergyFromLine(line, station.months, losses).months, { multiplier });
const hailuotoBands = bandsOf(hailuoto, hailuotoLine);
const korsnasBands = bandsOf(korsnas, korsnasLine);

// %% tags=["figure"]
const inMWh = { quantity: "Energy (MWh)", divideBy: 1000 };
for (const [number, farm, bands] of [
  [20, "Hailuoto, 2 × 300 kW", hailuotoBands],
  [21, "Korsnäs, 4 × 200 kW", korsnasBands],
] as const) {
  const title = `Figure ${number}. Monthly production at ${farm}`;
  paper.redraw(`figure-${number}`, monthlyBandsFigure(bands, { ...inMWh, title }));
  showWarnings(bands.warnings);
}

// %% [markdown]
// The authors saw the trouble too: a band that touches zero says only that the month cannot be predicted.

// %% tags=["check"]
const z = normalDistribution({ mean: 0, standardDeviation: 1 }).quantile(0.95);
paper.compareQuoted("eq-5", { multiplier: z }, tolerance.printedDigits);
paper.compareQuoted("eq-6", { multiplier: z }, tolerance.printedDigits);

/** The widths of a range in some months at a farm, narrowest first. */
function widths(station: Station, range: typeof interval, months = sequence(1, 12)) {
  const line = station === korsnas ? korsnasLine : hailuotoLine;
  const width = (speed: Varying) => range(energy(line, speed), station.years);
  return rising(during(months, station.months).map((each) => fromPrinted(each, width)));
}
const atBothFarms = (range: typeof interval) =>
  rising([...widths(hailuoto, range), ...widths(korsnas, range)]);
paper.compareQuoted(
  "text-6.2",
  {
    "narrowest interval of the mean %": atBothFarms(interval)[0],
    "widest interval of the mean %": atBothFarms(interval).pop(),
    "narrowest band %": atBothFarms(band)[0],
    "widest band %": atBothFarms(band).pop(),
  },
  tolerance.inputRounding,
);

// %% [markdown]
// Figures 22 and 23 centre the bands on WAsP's monthly estimates, cut to 93 % at Korsnäs and 95 % at Hailuoto for wakes
// and stoppages. Those estimates are not tabulated. We cut equation 4 instead, which makes these two **reconstructions**.

// %%
const netShare = (figure: string) => paper.quoted(figure, "net share %") / 100;
const netKorsnas = bandsOf(korsnas, lineOf("eq-2", 4), { otherLoss: 1 - netShare("figure-22") });
const netHailuoto = bandsOf(hailuoto, hailuotoLine, { otherLoss: 1 - netShare("figure-23") });

// %% tags=["figure"]
for (const [number, farm, bands] of [
  [22, "Korsnäs after losses, one 200 kW turbine", netKorsnas],
  [23, "Hailuoto after losses, 2 × 300 kW", netHailuoto],
] as const) {
  paper.redraw(
    `figure-${number}`,
    monthlyBandsFigure(bands, { ...inMWh, title: `Figure ${number}. ${farm}` }),
  );
}

// %% tags=["check"]
const exactWidths = {
  "Korsnäs narrowest band %": widths(korsnas, band)[0],
  "Korsnäs widest band %": widths(korsnas, band).pop(),
  "Korsnäs October and November %": widths(korsnas, band, [10, 11]).pop(),
  "Korsnäs February and March %": widths(korsnas, band, [2, 3])[0],
  "Hailuoto narrowest band %": widths(hailuoto, band)[0],
  "Hailuoto widest band %": widths(hailuoto, band).pop(),
  "Hailuoto February and March %": widths(hailuoto, band, [2, 3])[0],
};
const roughWidths = Object.fromEntries(
  [7, 8, 11].map((month) => [`Hailuoto ${monthNames[month - 1]} %`, widths(hailuoto, band, [month])[0]]),
);
const widthValues = { ...exactWidths, ...roughWidths };
const widthRules = Object.keys(widthValues).map((name) => [
  name,
  name in roughWidths ? about : tolerance.inputRounding,
]);
paper.compareQuoted("text-6.4", widthValues, Object.fromEntries(widthRules));

const lineTotal = sum(korsnasBands.months.map((month) => month.mean)) / 1000;
const overshoot = lineTotal / (estimate * netShare("figure-22"));
const rescaled = widths(korsnas, band).map(({ value }) => overshoot * value);
show(
  `Other centres would explain this, and Korsnäs offers a rough test. Equation 4 gives it ${fixed(lineTotal)} MWh a year, ` +
    `${fixed(overshoot, 2)} times the net WAsP estimate. Around centres lower by that factor, the same deviations give ` +
    `±${fixed(rescaled[0])} to ±${fixed(rescaled[11])} %, against the printed ±42 to ±99 %.`,
);

// %% [markdown]
// The multiplier 1.64 takes the mean and the deviation as known, though they come from as few as 11 years. Student's $t$
// allows for that, with the prediction interval $\bar E \pm t\,\sigma_E \sqrt{1 + 1/n}$ in place of equation 6. This is our addition.

// %%
const studentBands = monthlyBands(hailuotoBands.months, { method: "student" });
const bothWays = studentBands.months.map((month) => ({
  month: month.label,
  "mean (MWh)": month.mean / 1000,
  "normal (± %)": band(month),
  "Student (± %)": percent(month.band.halfWidth, month.mean),
}));
show(bothWays, { caption: "The 90 % band for a single month at Hailuoto", decimals: 0 });

// %% tags=["check"]
showWarnings(studentBands.warnings);
const [worstFebruary, bestFebruary] = ["lowest", "highest"].map((end) =>
  paper.quoted("text-6.4-february", `${end} February %`),
);
const februaryBand = widths(korsnas, band, [2])[0].value;
paper.judge("band-coverage", [
  { because: "A test needs the single months, which the report draws but does not tabulate." },
  {
    suggests: Math.max(-worstFebruary, bestFebruary) <= februaryBand,
    because: `Five real Februaries at Korsnäs ran from ${fixed(worstFebruary)} to +${fixed(bestFebruary)} % of their mean, and our band for that month is ±${fixed(februaryBand)} %.`,
  },
  {
    suggests: !hailuotoBands.months.some((month) => month.band.lower < 0),
    because: `The band assumes a normal law with a known mean and deviation. At Hailuoto its lower limit is a negative energy in ${countOf(hailuotoBands.months, (month) => month.band.lower < 0)} months, and allowing for only ${hailuoto.years} years widens it by ${fixed(percent(bothWays[0]["Student (± %)"], bothWays[0]["normal (± %)"]) - 100)} %.`,
  },
]);

// %% [markdown]
// ## 8. Is summer production steady?
//
// The summary gives limits for monthly production on the whole coast, but the report works it out only for the two farms.
// We put every station's months through equation 1, except those whose mean speed is outside the line's range.

// %%
const usable = stationMonths.filter(suitsLine);
const productions = new DataFrame(
  usable.map((each) => ({ coast: each.coast, season: seasonOf(each.month), spread: productionSpread(each) })),
);
const bySeason = productions.groupby(["coast", "season"]).col(["spread"]).mean();
show(bySeason, { caption: "Spread of monthly production (%)", decimals: 0 });

// %% [markdown]
// Summer's wind is steadier, but it is also weaker, and step 4 showed that a weak wind is magnified more. On the south
// coast that takes away all of summer's advantage.

// %% tags=["check"]
for (const { name, months } of stations) {
  showWarnings(
    monthlyEnergyFromLine(hailuotoLine, months).warnings.map(
      (warning) => `${name}: ${warning} We leave those months out.`,
    ),
  );
}
const [summerMonths, winterMonths] = [summer, winter].map((season) => during(season, usable));
const [summerSpreads, winterSpreads] = [summerMonths, winterMonths].map((months) =>
  months.map(productionSpread),
);
paper.compareQuoted(
  "text-7.1",
  {
    "smallest annual speed sd %": Math.min(...annualSpeeds),
    "largest annual speed sd %": Math.max(...annualSpeeds),
    "smallest annual production sd %": Math.min(...annualProductions),
    "largest annual production sd %": Math.max(...annualProductions),
    "winter speed sd %": mean(winterSpeeds),
    "summer production sd %": mean(summerSpreads),
    "largest winter production sd %": Math.max(...winterSpreads),
    "largest winter production sd % (English abstract)": Math.max(...winterSpreads),
  },
  tolerance.printedDigits,
);

const june = paper.rows("table-3").find(({ month }) => month === "June");
const wildestWinter = largest(winterMonths, productionSpread);
paper.judge("monthly-production", [
  {
    holds: wording.mostly(summerSpreads.map((each) => each < 30)),
    because:
      `In ${named(summer)} the spread averages ${fixed(mean(summerSpreads))} %, or ${fixed(mean(during(summer, stationMonths).map(productionSpread)))} % with the months below the line's range. ` +
      `It is under 30 % in ${countOf(summerSpreads, (each) => each < 30)} station-months, and table 3 itself prints ${fixed(100 * june.energyRatio)} % for June.`,
  },
  {
    suggests: 2 * mean(summerSpeeds) < 30,
    because: `Most anemometers are below hub height. At a site windy enough for a factor of 2 even in summer, the spread would be ${fixed(2 * mean(summerSpeeds))} %.`,
  },
  {
    holds: Math.max(...winterSpreads) > 60,
    because: `In winter ${countOf(winterSpreads, (each) => each > 60)} station-months pass 60 %, up to ${fixed(productionSpread(wildestWinter))} % in ${monthNames[wildestWinter.month - 1]} at ${wildestWinter.station}.`,
  },
]);

const lineBand = (speed: Varying) => band(energy(hailuotoLine, speed));
const [summerBands, winterBands] = [summerMonths, winterMonths].map((months) => months.map(lineBand));
const meanBand = (months: typeof usable, name: string) =>
  mean(months.filter(({ station }) => station === name).map(lineBand));
const withSummer = [...new Set(summerMonths.map(({ station }) => station))];
const reversed = withSummer.filter((name) => meanBand(summerMonths, name) > meanBand(winterMonths, name));
const meanDeviation = (season: number[], { months }: Station) =>
  mean(
    during(season, months).map((each) => energy(hailuotoLine, each, hoursIn(each.month)).standardDeviation),
  );
const isWiderInSummer = (station: Station) => meanDeviation(summer, station) > meanDeviation(winter, station);
paper.judge("winter-band", [
  {
    holds: Math.max(...winterBands) > 90,
    because: `Equation 6 gives ±${fixed(lineBand(hailuoto.months[1]))} % for February at Hailuoto, and passes ±90 % in ${countOf(winterBands, (each) => each > 90)} winter station-months.`,
  },
  {
    holds: wording.mostly(withSummer.map((name) => !reversed.includes(name))),
    because:
      `As a share of the mean, which is how the report gives it, the summer band is the narrower at ${withSummer.length - reversed.length} of ${withSummer.length} stations, ` +
      `and the wider at ${listed(reversed)}. Over all of them it averages ±${fixed(mean(summerBands))} % in summer and ±${fixed(mean(winterBands))} % in winter.`,
  },
  {
    holds: wording.mostly(withSummer.map((name) => !isWiderInSummer(stationNamed(name)))),
    because: `In MWh the summer band is the narrower at ${countOf(withSummer.map(stationNamed), (station) => !isWiderInSummer(station))}.`,
  },
]);

// %% [markdown]
// ## 9. The same statistics from a record
//
// `monthlyStatistics` does what the authors did to make table 1 and appendix 3. It averages each month of each year, then
// the years of each month and the months of each year. With no record, the wind is **simulated**: three-hourly speeds, as
// the stations logged them, around one station's printed monthly means.

// %% tags=["setup"]
const letters = (text: string) =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .split(/[^a-z]+/);
const inFileName = stations.find(({ name }) => record && letters(record.label).includes(letters(name)[0]));
const printedStation = compareWith ? stationNamed(compareWith) : (inFileName ?? hailuoto);

// %%
const simulation = {
  start: "2001-01-01",
  days: Math.floor(365.25 * printedStation.years),
  stepMinutes: 180,
  persistenceHours: 48,
};
const wind: WindRecord =
  record ??
  simulateWind({
    ...simulation,
    meanSpeed: speedsOf(printedStation),
    label: `wind like that of ${printedStation.name}`,
  });
const statistics = paper.attempt("appendix-3", () => monthlyStatistics(wind), { "time stamps": wind.time });

// %% tags=["check"]
const FEWEST_YEARS = 5;
const ownMonths = statistics?.months ?? [];
const longMonths = ownMonths.filter(
  ({ years, standardDeviation }) => years >= FEWEST_YEARS && standardDeviation > 0,
);
const annual = statistics?.annual;

// What the steps below ask of a record.
const twoYears = { "two complete years": annual?.years >= 2 && annual.mean > 0 };
const fiveYears = { "five complete years": annual?.years >= FEWEST_YEARS && annual.standardDeviation > 0 };
const oneMonthFiveTimes = { "the same month in five years": longMonths.length > 0 };
const readings = {
  "time-stamped readings, not daily or monthly means":
    statistics && (wind.measurement?.averagingMinutes ?? 0) < 23 * 60,
};

show(
  wind.simulated
    ? "The wind from here on is **simulated**. It shows the methods, and confirms nothing about the report."
    : `The wind from here on is your record's. It is set beside **${printedStation.name}**; \`compareWith\` chooses another station.`,
);
showWarnings(statistics?.warnings ?? []);
if (record && statistics) {
  const rows = ownMonths
    .filter(({ monthsOfData }) => monthsOfData > 0)
    .map(({ month, label, mean, years }) => ({
      month: label,
      "years that cover it": String(years),
      "this record (m/s)": mean,
      [`${printedStation.name} (m/s)`]: printedStation.months[month - 1].mean,
    }));
  paper.standIn("appendix-3", rows, wind, { caption: "Monthly mean speeds", decimals: 1 });
}

// %% [markdown]
// Mean speeds belong to a site, but section 6.1 assumes that spreads hold over a wide region, so those are what we
// compare. A deviation from $n$ years is itself uncertain: its logarithm has a variance near $1 / (2(n - 2))$. Two spreads
// agree if they are as close as two samples of one climate would be nine times in ten.

// %%
const chanceFactor = (years: number) =>
  Math.exp(multiplier * Math.sqrt(1 / (2 * (years - 2)) + 1 / (2 * (printedStation.years - 2))));
show(
  `Beside ${printedStation.name}'s ${printedStation.years} years, a spread from ten other years could differ by a factor of ${fixed(chanceFactor(10), 1)} by chance alone. So agreement says less than a run of misses does.`,
);

// %% tags=["check"]
const byChance = {
  ...tolerance.inputRounding,
  description:
    "the 90 % range of the ratio of two sample deviations, so about one number in ten misses by chance",
};
const sampled = (value: number, years: number) => ({
  value,
  low: value / chanceFactor(years),
  high: value * chanceFactor(years),
});
const monthlyTable = printedStation === hailuoto ? "table-3" : "appendix-3";

if (record) {
  const station = printedStation.name;
  const rows = longMonths.map((each) => ({
    ...(monthlyTable === "appendix-3" && { station }),
    month: monthNames[each.month - 1],
    ratio: sampled(ratio(each), each.years),
  }));
  const part = printedStation === hailuoto ? "beside Hailuoto, from table 3" : `beside ${station}`;
  const setBeside = () =>
    paper.replicate("appendix-3", rows, byChance, record, { table: monthlyTable, part });
  paper.attempt("appendix-3", setBeside, oneMonthFiveTimes);
  paper.attempt(
    "table-1",
    () =>
      paper.replicate(
        "table-1",
        [{ station, sdPercent: sampled(spread(annual), annual.years) }],
        byChance,
        record,
        { part: `beside ${station}` },
      ),
    fiveYears,
  );
}

// %% tags=["figure"]
if (longMonths.length > 0) {
  const own = ownMonths.map((each) => (longMonths.includes(each) ? spread(each) : NaN));
  const ofAll = (end: typeof Math.min) =>
    sequence(1, 12).map((month) => end(...during([month], stationMonths).map(spread)));
  const figure = chart({
    title: `How much each month varies, beside ${printedStation.name}`,
    subtitle: "The shading spans the report's ten stations",
    alt: `The record's spreads run from ${span(longMonths.map(spread))} %, and ${printedStation.name}'s from ${span(printedStation.months.map(spread))} %.`,
    x: "Month",
    y: {
      label: "Spread of the monthly speed (%)",
      range: [0, Math.max(50, 5 + Math.max(...longMonths.map(spread)))],
    },
    series: [
      {
        name: `${printedStation.name}, as printed`,
        kind: "line+points",
        x: shortMonthNames,
        y: printedStation.months.map(spread),
        band: { lower: ofAll(Math.min), upper: ofAll(Math.max) },
      },
      { name: wind.simulated ? "Simulated" : "This record", kind: "line+points", x: shortMonthNames, y: own },
    ],
  });
  paper.standIn("appendix-3", figure, wind);
  if (!record)
    show("The simulation has one kind of weather all year, so its months differ in spread only by chance.");
}

// %% [markdown]
// Figures 5 and 9 show the years and months behind such numbers. Whether the band holds nine months in ten cannot be read off
// them, since it came from the same months. A record's verdict, at the top of the page, makes each month's band from the other years.

// %%
const singles = (statistics?.series ?? []).filter(({ coverage }) => coverage >= 0.8);

// %% tags=["figure"]
paper.attempt(
  "figure-5",
  () => {
    const years = statistics.years.filter(({ months }) => months === 12);
    const x = years.map(({ year }) => year);
    const figure = chart({
      title: `Annual mean speeds, with a spread of ${fixed(spread(annual), 1)} %`,
      alt: `The years range from ${span([annual.lowest, annual.highest], 1)} m/s.`,
      x: "Year",
      y: "Mean speed (m/s)",
      series: [
        { name: "Year", kind: "bars", x, y: years.map((year) => year.mean) },
        { name: "Mean of the years", kind: "dashed", x, y: years.map(() => annual.mean) },
      ],
    });
    paper.standIn("figure-5", figure, wind);
  },
  twoYears,
);
paper.attempt(
  "figure-9-points",
  () => {
    const observed = singles.map(({ month, mean, label }) => ({ month, value: mean, label }));
    const title = "Single months against the bands of all the years";
    paper.standIn(
      "figure-9-points",
      monthlyBandsFigure(monthlyBands(ownMonths, { multiplier }), { title, observed }),
      wind,
    );
  },
  oneMonthFiveTimes,
);
paper.explain(
  ["figure-6", "figure-10-points"],
  "These are the same two charts for Korsnäs, whose years are not tabulated either.",
);

// %% [markdown]
// ## 10. A turbine in that wind
//
// Is the line of step 3 really straight? We take the speeds to be at hub height, run each through the made-up curve of
// step 6, and plot each month's mean power against its mean speed. What matters is the form. The coefficients depend on
// our curve, so a match with the printed ones confirms nothing.

// %%
const production = paper.attempt(
  ["figure-7", "figure-8", "figure-12", "figure-13", "figure-14", "figure-22-points"],
  () => productionStatistics(curve, wind),
  readings,
);
const produced = production?.series.filter((month) => !Number.isNaN(month.energy)) ?? [];
const [meanSpeeds, meanPowers] = [
  produced.map((month) => month.meanSpeed),
  produced.map((month) => month.meanPower),
];

// %% tags=["figure"]
/** A step that draws on `production`. Without that, the cell above has said why it is left out. */
const withProduction = (ids: string | string[], needs: Record<string, boolean>, step: () => void) =>
  void (production && paper.attempt(ids, step, needs));

showWarnings(production?.warnings.filter((warning) => !statistics.warnings.includes(warning)) ?? []);
withProduction(["figure-13", "figure-14"], { "three full months": produced.length >= 3 }, () => {
  const fit = fitProductionLine(meanSpeeds, meanPowers);
  const ends = ({ slope, intercept, speedRange }: ProductionLine, rated: number) => ({
    x: speedRange,
    y: speedRange.map((speed) => percent(slope * speed + intercept, rated)),
  });
  const figure = chart({
    title: "Monthly mean power against monthly mean speed",
    subtitle: `A straight line through ${produced.length} months has R² = ${fixed(fit.rSquared, 2)}`,
    alt: "The months and their fitted line, beside the two lines of the report.",
    x: "Monthly mean speed (m/s)",
    y: "Monthly mean power (% of the rating)",
    series: [
      {
        name: "Months",
        kind: "points",
        colour: "#8b959e",
        x: meanSpeeds,
        y: meanPowers.map((power) => percent(power, curve.ratedPower)),
        labels: produced.map(({ label }) => label),
      },
      { name: "Fitted line", colour: "black", ...ends(fit, curve.ratedPower) },
      { name: "Equation 1, Hailuoto", kind: "dashed", colour: 1, ...ends(hailuotoLine, 600) },
      { name: "Equation 2, Korsnäs", kind: "dashed", colour: 2, ...ends(korsnasLine, 800) },
    ],
  });
  paper.standIn(["figure-13", "figure-14"], figure, wind);
});

// %% [markdown]
// A sum over twelve running months holds every season once, so it shows good and bad spells that calendar years hide. At
// the real Korsnäs the worst calendar year gave 1240 MWh, but the worst twelve months only 1035. Divided by the rated
// power, the sum becomes full-load hours, which compare farms of any size.

// %%
const running = production && runningProduction(production.series, { ratedPower: curve.ratedPower });
const lastYears = production?.years.filter(({ months }) => months === 12).slice(-4);

// %% tags=["figure"]
withProduction(["figure-7", "figure-8"], twoYears, () => {
  const x = lastYears.map(({ label }) => label);
  const figure7 = chart({
    title: "The latest years of a 300 kW turbine against its long-term mean",
    alt: "Bars of annual energy around a level line.",
    x: "Year",
    y: "Energy (MWh)",
    series: [
      { name: "Year", kind: "bars", x, y: lastYears.map((year) => year.energy / 1000) },
      { name: "Long-term mean", kind: "dashed", x, y: x.map(() => production.annualEnergy / 1000) },
    ],
  });
  paper.standIn("figure-7", figure7, wind);
  const hours = running.map((window) => window.fullLoadHours);
  const figure8 = chart({
    title: "Full-load hours in twelve running months",
    alt: `The running sum moves from ${span(hours.filter(Number.isFinite))} hours.`,
    x: "End of the twelve months (year)",
    y: "Full-load hours (h)",
    series: [{ name: "Running sum", x: running.map(({ year, month }) => year + month / 12), y: hours }],
  });
  paper.standIn("figure-8", figure8, wind);
});

// %% [markdown]
// Figures 11 and 12 set the same months of different years side by side, and figures 22 and 23 set them against their bands.

// %% tags=["figure"]
withProduction(["figure-12", "figure-22-points"], twoYears, () => {
  const figure12 = chart({
    title: "The same years month by month",
    alt: "Bars of monthly energy, with the years side by side in each month.",
    x: "Month",
    y: "Energy (MWh)",
    series: lastYears.map(({ year, label }) => ({
      name: label,
      kind: "bars",
      x: shortMonthNames,
      y: produced.filter((month) => month.year === year).map((month) => month.energy / 1000),
    })),
  });
  paper.standIn("figure-12", figure12, wind);
  const bands = monthlyBands(production.months, { multiplier });
  const observed = produced.map(({ month, energy, label }) => ({ month, value: energy, label }));
  const title = "The turbine's single months against their bands";
  paper.standIn("figure-22-points", monthlyBandsFigure(bands, { ...inMWh, title, observed }), wind);
  showWarnings(bands.warnings);
});
paper.explain(
  ["figure-11"],
  "Figure 11 is the chart of figure 12 for the Delabole wind farm in Britain, whose production the report does not tabulate.",
);
paper.explain(
  ["figure-23-points", "text-6.4-february"],
  "The real months are not tabulated. The report says that they kept well within the bands, and that February at Korsnäs ran from 78 % below its mean to 60 % above.",
);

// %% [markdown]
// ## 11. A wind atlas for each month
//
// A wind atlas describes the wind by Weibull laws, with scale $A$ and shape $k$. The chance of exceeding a speed is
// $\exp(-(v/A)^k)$, as appendix 2 has it. Equation 3 of the main text reads $1 - \exp(-v^k / A)$ instead, which rises with the
// speed when it should fall. We compare the two at $A = 7$ m/s and $k = 2$.

// %% tags=["check"]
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
const laws = paper.attempt(["appendix-2", "text-6.3"], () => monthlyWeibull(wind), readings);
const example = laws?.months.find(({ month }) => month === 5) ?? laws?.months[0];

// %% tags=["figure"]
showWarnings(laws?.warnings ?? []);
if (example) {
  const { scale, shape, points } = example.fit;
  const x = points.map((point) => point.x);
  const figure = chart({
    title: `${monthNames[example.month - 1]} as a straight line: A = ${fixed(scale, 2)} m/s, k = ${fixed(shape, 2)}`,
    alt: "The observed exceedances, on axes that make a Weibull law straight, with the fitted line.",
    x: "ln v, with v in m/s",
    y: "ln(−ln(1 − F))",
    series: [
      { name: "Speeds", kind: "points", colour: 5, x, y: points.map(({ y }) => y) },
      { name: "Weibull fit", colour: "black", x, y: x.map((each) => shape * (each - Math.log(scale))) },
    ],
  });
  paper.standIn("appendix-2", figure, wind);
}

// %% [markdown]
// Each month also gets its own power curve, for its own air. We use a file's densities, or else its temperatures. If it has
// no pressure at the site, we take the standard one: section 5.2.2 finds that the pressure matters little near sea level.

// %%
const seaLevelPressure = wind.speed.map(() => paper.quoted("figure-19", "standard pressure"));
const air = siteAirDensity(
  { ...wind, weather: { ...wind.weather, seaLevelPressure } },
  { elevation: record?.source.elevation ?? 0 },
);

// %% tags=["check"]
// The density of a row without a reading is the whole record's mean, which would blur the seasons.
const airReadings = air.from === "column" ? wind.weather.airDensity : wind.weather?.airTemperature;
const densities = air.densities?.map((density, row) => (Number.isNaN(airReadings[row]) ? NaN : density));
const airMonths = statistics && densities ? monthlyStatistics(wind, { values: densities }).months : [];
const densityIn = (month: number) => airMonths[month - 1]?.mean || standardAir;

const airRows = airMonths
  .filter(({ mean }) => mean > 0)
  .map(({ label, mean }) => ({ month: label, "density (kg/m³)": mean, "power gain (%)": powerGain(mean) }));
if (airRows.length > 0) {
  const source = {
    column: "the file's densities",
    weather: "the file's temperatures and pressures",
    "sea-level pressure": "the file's temperatures, at standard pressure",
  }[air.from];
  const caption = `Each month's air from ${source}, and what a stall-regulated turbine gains by it`;
  paper.standIn("figure-19", airRows, wind, { caption, decimals: 2 });
}
if (airRows.length === 0)
  show(
    "Every month has standard air here. Its own needs time stamps, with temperatures or densities for at least half the time.",
  );
else if (airRows.length < 12) show("The other months have standard air.");

// %% [markdown]
// An atlas holds an $A$ and a $k$ for each sector, height and roughness class, cleaned of the station's surroundings. The
// station's monthly fits are not cleaned, so only their ratios to its annual fit carry over:
//
// $$A' = A\,\frac{A_\text{month}}{A_\text{year}} \qquad k' = k\,\frac{k_\text{month}}{k_\text{year}}$$
//
// The authors gave these twelve atlases to WAsP, with each month's power curve and a sea roughness of 0.0002 m, or 0.001 m under
// ice. We stop short of the flow model, and read a small **made-up** atlas as it stands, for open water at 25 m.

// %%
const site = { height: 25, roughnessClass: 0 };
const atlas = [
  { ...site, sector: 0, frequency: 20, scale: 7.1, shape: 2 },
  { ...site, sector: 90, frequency: 15, scale: 6.0, shape: 2 },
  { ...site, sector: 180, frequency: 40, scale: 8.2, shape: 2 },
  { ...site, sector: 270, frequency: 25, scale: 7.5, shape: 2 },
];

// %%
function atlasEnergy({ month, fit }: typeof example) {
  const monthAtlas = scaleWindAtlas(atlas, { month: fit, year: laws.year }); // equation 4 of appendix 2
  const monthCurve = powerCurveAtDensity(curve, { airDensity: densityIn(month), regulation: "stall" });
  return energyFromWindAtlas(monthCurve, monthAtlas, { ...site, hours: hoursIn(month) }).energy;
}

// %% tags=["figure"]
if (laws) {
  const showAtlas = () => {
    const rows = laws.months.map((each) => ({
      month: each.label,
      "A ratio": each.fit.scale / laws.year.scale,
      "k ratio": each.fit.shape / laws.year.shape,
      "density (kg/m³)": densityIn(each.month),
      "energy (MWh)": atlasEnergy(each) / 1000,
    }));
    paper.standIn("appendix-2", rows, wind, {
      caption: "One 300 kW turbine in each month's made-up atlas",
      decimals: 2,
    });
  };
  paper.attempt("appendix-2", showAtlas, {
    "every month of the year for the atlas": laws.months.length === 12,
  });
}

// %% [markdown]
// Could the confidence limits of $A$ and $k$ give the band, with no need for year-by-year records? Section 6.3 tries this and
// rejects it: they tell how well the long-term law is known, and not how the years differ. We take maximum-likelihood limits,
// since the points of a cumulative curve are not independent, and the extremes of energy over their four combinations.

// %%
function bandFromFit(month: number) {
  const fit = fitWeibull(selectPeriod(wind, { months: [month] }), { confidence: 0.9 });
  const power = (scale: number, shape: number) => energyFromWeibull(curve, { scale, shape }).meanPower;
  const { scale: A, shape: k } = fit.confidenceIntervals;
  const powers = [A.lower, A.upper].flatMap((scale) => [power(scale, k.lower), power(scale, k.upper)]);
  return percent((Math.max(...powers) - Math.min(...powers)) / 2, power(fit.scale, fit.shape));
}

// %% tags=["figure"]
if (laws) {
  const showLimits = () => {
    const rows = during([2, 7, 11], production.months).map((each) => ({
      month: monthNames[each.month - 1],
      "from the fit (± %)": bandFromFit(each.month),
      "between years (± %)": band(each),
    }));
    paper.standIn("text-6.3", rows, wind, { decimals: 0 });
  };
  const turns = production?.months.every(({ mean }) => mean !== 0);
  paper.attempt("text-6.3", showLimits, { ...twoYears, "wind that turns the turbine in every month": turns });
}

// %% [markdown]
// ## Getting real wind
//
// Six of the ten stations were still open in 2020, and the Finnish Meteorological Institute publishes its observations
// under CC BY 4.0. These commands fetch Hailuoto and run this notebook on it:
//
// ```sh
// npx tuul download fmi --station 101784 --from 2010-01-01 --to 2024-12-31 --out hailuoto.csv
// npx tuul reproduce holttinen-1996 --record hailuoto.csv
// ```
//
// For another station, change the id and put the station's name in the file's name, or in `compareWith`.
//
// | Station | FMI id | If closed, an open one nearby | NOAA id, if listed within 1975 to 1994 |
// | --- | --- | --- | --- |
// | Kotka Rankki | 101030 | | 029760 |
// | Helsinki Katajaluoto | closed in 1984 | Harmaja, 100996 | 029860 |
// | Hanko Russarö | 100932 | | 029820 |
// | Kumlinge Bärö | closed in 2000 | Kumlinge kirkonkylä, 100928 | 029900 |
// | Kustavi Isokari | 101059 | | |
// | Pori Mäntyluoto | closed in 1996 | Pori Tahkoluoto, 101267 | |
// | Korsnäs Moikipää | closed in 1992 | Korsnäs Bredskäret, 101479 | 029210 |
// | Ulkokalla | 101673 | | 029070 |
// | Hailuoto Marjaniemi | 101784 | | |
// | Kemi Ajos | 101846 | | |
//
// This is not the report's record. The download is hourly, where the authors had one 10-minute mean every three hours, and
// its years are later, so the instruments and their heights may differ. We have not established how far back the
// institute's service goes. NOAA's archive lists six of the stations in the report's own years, though a listed span can
// hide long gaps:
//
// ```sh
// npx tuul download noaa --station FIM00002982 --from 1975-01-01 --to 1994-12-31 --out hanko.csv
// npx tuul reproduce holttinen-1996 --record hanko.csv
// ```
//
// The ids and closing years come from station lists of 2013 to 2020, and we have not tried them against the live services.
//
// ## What differs, and why
//
// The causes are model-labelled.

// %% tags=["check"]
paper.showDifferences();

// %% [markdown]
// ## Verdict
//
// The report's method recomputes, and its main conclusions stand: production varies about twice as much as the wind, and
// a late-winter month can be beyond prediction. Three cautions go with them. A winter month's wind varies by over 20 % at only half the stations, summer production at these stations varies more
// than the summary says, at some as much as winter's, and equation 3 must not be used as printed. Whether the line is straight, and whether the bands hold nine months in ten, cannot be
// told from the print. That takes a record.

// %% tags=["check"]
paper.showVerdict();

// %% [markdown]
// ## Things to try
//
// - Section 5.1 counts May as summer. Set `summer` to `[5, 6, 7, 8]` in step 2. Does that rescue the 30 % of step 8?
// - In step 7, add `showWarnings(bandsOf(stationNamed("Kotka"), hailuotoLine).warnings)` for the calmest station. In which
//   months does its band reach zero, and why are most of them not in winter?
// - Set `horizonYears` to 10 in step 4. How close does P90 come to P50, and what does that assume about the years?
// - Set `persistenceHours` to 0 in step 9, and watch the simulated years become alike. What does that say about the real ones?

// %% tags=["check"]
paper.showVersions();
