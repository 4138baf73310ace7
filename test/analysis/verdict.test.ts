import { expect } from "chai";
import { analyseWind, createPowerCurve, measureRecord, rankDistributions, readWind } from "../../src";
import { fitGamma, histogramFigure, logNormalDistribution } from "../../src";
import { toAnalysis } from "../../src/analysis/numbers/analyse-wind";
import { runMethods } from "../../src/analysis/numbers/findings";
import { lawsToDraw } from "../../src/analysis/numbers/laws";
import { distributionSection } from "../../src/analysis/presentation/sections/speeds";
import { summaryLines } from "../../src/analysis/presentation/summary";
import { hourly, logged, quantilesOf, weatherOf } from "../support/loggers";
import { choicesFor, GAMMA, TWO_PEAKS, WEIBULL, WINDS } from "../support/verdicts";

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);
const linesOf = (analysis) => Object.fromEntries(summaryLines(analysis));
const YEAR = 8760;

describe("whether a distribution fits", () => {
  it("is true of a true Weibull wind as a logger writes it, whether short or long", () => {
    const records = [...seeds(10).map((seed) => WINDS.Weibull(720, seed)), WINDS.Weibull(10 * YEAR, 1)];
    const passed = records.map(choicesFor).map(({ verdict, weibull }) => verdict.fits && weibull.fits);
    expect(passed.filter(Boolean).length).to.be.at.least(10);
    expect(passed.at(-1)).to.equal(true);
  });

  it("is false of every single distribution on two peaks, and of the mixture too on three", () => {
    for (const seed of seeds(2)) {
      const two = choicesFor(WINDS["Two peaks"](YEAR, seed));
      expect(two.verdict).to.include({ family: "Weibull mixture", fits: true, decided: true });
      expect(two.adequacy.filter(({ fits }) => fits)).to.have.length(1);
      expect(choicesFor(WINDS["Three peaks"](YEAR, seed)).verdict.fits).to.equal(false);
    }
  });

  it("is false, and said first, where only the power density is wrong", () => {
    const speeds = quantilesOf(logNormalDistribution({ logMean: 1, logDeviation: 0.7 }));
    const analysis = analyseWind(hourly(speeds.map((speed) => (speed > 14 ? 14 + (speed - 14) / 3 : speed))));
    const [leader] = analysis.ranking;
    expect(leader.distance).to.be.below(0.05);
    expect(analysis.bestLaw.fits).to.equal(false);
    expect(linesOf(analysis).Verdict).to.match(/^(No distribution fits|The leader does not fit) the record/);
    expect(linesOf(analysis).Verdict).to.include("leads, but is off by");
  });

  it("is true of real Irish stations", async () => {
    for (const speed of ["Belmullet", "Birr", "Rosslare"]) {
      const record = await readWind("examples/ireland-daily.csv", { speed, unit: "kn" });
      expect(analyseWind(record).bestLaw.fits, speed).to.equal(true);
    }
  });
});

describe("the verdict", () => {
  it("is seldom decided on a month, and then for the truth", () => {
    const verdicts = seeds(150).map((seed) => {
      const record = hourly(weatherOf(WEIBULL, 720, seed));
      return rankDistributions(record, { families: ["Weibull", "gamma"] }).verdict;
    });
    const decidedFor = (name) => verdicts.filter(({ decided, family }) => decided && family === name).length;
    expect(decidedFor("gamma")).to.be.at.most(7);
    expect(decidedFor("Weibull")).to.be.within(5, 22);
  });

  it("names the head of its table, and keeps the truth among the rivals", () => {
    const results = seeds(12).map((seed) => rankDistributions(hourly(weatherOf(GAMMA, YEAR, seed))));
    for (const { rows, verdict } of results)
      expect(rows.find(({ family }) => family === verdict.family).aicDifference).to.be.below(10);
    expect(results.some(({ verdict }) => verdict.family === "power-normal")).to.equal(true);
    const kept = results.filter(({ verdict }) => [verdict.family, ...verdict.rivals].includes("gamma"));
    expect(kept.length).to.be.at.least(11);
  });

  it("counts a leading Rayleigh as Weibull, even with another distribution between them", () => {
    const split = seeds(30)
      .map((seed) => rankDistributions(hourly(weatherOf(WEIBULL, 40, seed))))
      .filter(({ rows }) => rows[0].family === "Rayleigh" && rows[1].family !== "Weibull");
    expect(split).not.to.have.length(0);
    for (const { verdict } of split) expect(verdict.family).to.equal("Weibull");
  });

  it("gives what each choice does to the power density and the energy", () => {
    const speeds = quantilesOf(TWO_PEAKS);
    const powerCurve = createPowerCurve({ speeds: [3, 12, 25], power: [0, 900, 900] });
    const analysis = analyseWind(hourly(speeds), { powerCurve });
    const { parameters, powerDensityError } = analysis.ranking.find(({ family }) => family === "log-normal");
    const cube = Math.exp(3 * parameters.logMean + 4.5 * parameters.logDeviation ** 2);
    expect(powerDensityError).to.be.closeTo(cube / TWO_PEAKS.moment(3) - 1, 0.002);
    const { fromWeibull, annualEnergy } = analysis.energy;
    const weibull = analysis.ranking.find(({ family }) => family === "Weibull");
    expect(weibull.energyError).to.be.closeTo(fromWeibull / annualEnergy - 1, 0.002);
    expect(analysis.ranking[0].energyError).to.be.closeTo(0, 0.002);
    expect(linesOf(analysis)["Energy error"]).to.match(/^Weibull mixture .*energy-preserving Weibull/);
  });
});

describe("the report's fits", () => {
  it("are labelled as cut above a threshold", () => {
    const record = measureRecord(hourly(logged(quantilesOf(WEIBULL), 0, 2)), { threshold: 2 });
    const findings = runMethods(record, {});
    const analysis = toAnalysis(findings);
    expect(analysis.ranking.map(({ cutAt }) => cutAt)).to.eql(analysis.ranking.map(() => 2));
    expect(JSON.stringify(distributionSection.blocks(analysis, findings))).to.include(
      "normal, cut at 2.00 m/s",
    );
    expect(histogramFigure(record, fitGamma(record)).alt).to.include("gamma, cut at 2");
  });

  it("include the energy-preserving one where a warning recommends it", () => {
    const drawn = (law) => Object.keys(lawsToDraw(runMethods(hourly(quantilesOf(law)), {})));
    expect(drawn(logNormalDistribution({ logMean: 1, logDeviation: 0.6 }))).to.include("Weibull for energy");
    expect(drawn(WEIBULL)).to.eql(["Weibull", "gamma"]);
  });
});
