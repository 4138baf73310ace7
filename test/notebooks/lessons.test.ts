import { expect } from "chai";
import { findTwins, readTwin } from "../../scripts/twins";
import { experiment } from "../support/experiments";

/** Answers as a student would write them from the hints, with only the names that the lesson gives. */
const ANSWERS: Record<string, Record<string, string>> = {
  "1-cube-law": {
    energyRatio: "(2 ** 3 + 5 ** 3 + 11 ** 3) / (3 * 6 ** 3)",
    strongPercent: "sum(percentages(olustvere.map((count, index) => count * speeds[index] ** 3)).slice(10))",
    summerFactor: "lexisFactor(tartu.slice(3, 9).map((row) => row.m3), expected.slice(3, 9)).factor",
  },
  "2-weibull-likelihood": {
    percentAbove: "100 * Math.exp(-((9 / 6) ** 2))",
    threeReadings:
      "sum([3, 5, 10].map((v) => Math.log(weibullDistribution({ shape: 2, scale: 6 }).density(v))))",
    summerScale: 'fitWeibull({ edges, counts: tartuCounts("S") }).scale',
  },
  "3-choosing-a-model": {
    bestLaw:
      'rankDistributions(windOf("New York"), { families: ["Weibull", "gamma", "log-normal"] }).rows[0].family',
    distance: "kolmogorovSmirnov([2, 4, 6, 8], weibullDistribution({ shape: 2, scale: 5 })).distance",
    bestExponent: 'bestPowerTransform(windOf("New York")).exponent',
  },
  "4-directions": {
    meanDirection: "circularMean([340, 350, 30, 70])",
    vectorDirection: "meanWind([2, 10], [180, 270]).vectorDirection",
    firstShare:
      '100 * principalComponents(monthlyRoses.filter(({ month }) => month !== "Nov")).components[0].share',
  },
  "5-hub-height": {
    hankoSpeed: "powerLawSpeed(hanko.mean, { from: hanko.height, to: 40, exponent: 0.13 })",
    megawattHours: "energyFromWeibull(turbine, { shape: 2, scale: 6 / gammaFunction(1.5) }).energy / 1000",
    tenYearP90: "800 - (1.28 * 120) / Math.sqrt(10)",
  },
};

describe("the lessons, as a student uses them", () => {
  for (const [name, answers] of Object.entries(ANSWERS)) {
    it(`${name} accepts answers written in its own cells`, async () => {
      const edits = Object.entries(answers).map(([blank, answer]): [string, string] => [
        `${blank} = undefined`,
        `${blank} = ${answer}`,
      ]);
      const { text } = await experiment(name, { edits });
      expect(text.match(/is right\. ✓/g)).to.have.length(edits.length);
    });
  }

  it("keep exercises in view, cells in view short, and drawing folded", () => {
    for (const twin of findTwins().filter(({ kind }) => kind === "lesson")) {
      for (const { source, metadata } of readTwin(twin).cells.filter((cell) => cell.cell_type === "code")) {
        const place = `${twin.name}: ${source.split("\n")[0]}`;
        if ("tags" in metadata) {
          expect(source, place).not.to.include("exercises.check(");
        } else {
          expect(source.split("\n"), place).to.have.length.at.most(15);
          expect(source, place).not.to.match(/\b(chart|\w+Figure)\(/);
        }
      }
    }
  });

  it("name the winner that lesson 3's threshold gives", async () => {
    const at = (threshold: number) =>
      experiment("3-choosing-a-model", {
        edits: [["threshold = 1.5", `threshold = ${threshold}`]],
        until: "const winnerOf",
      });
    expect((await at(1.5)).text).to.include("**gamma** wins if the fit ignores it, and **Weibull** if");
    expect((await at(0.2)).text).to.include("**Weibull** wins if the fit ignores it");
  });

  it("follow lesson 5's hub to another height", async () => {
    const { text } = await experiment("5-hub-height", { edits: [["[30, 0.13]", "[80, 0.25]"]] });
    expect(text).to.include(`At 80 m, Helsinki's mean becomes **${(6.3 * 8 ** 0.25).toFixed(2)} m/s**`);
    // Near its rated power the turbine gains less from more wind.
    expect(Number(/worth \*\*([\d.]+) %/.exec(text)![1])).to.be.below(1.5);
  });
});
