import { expect } from "chai";
import * as tuul from "../../src/index";
import { paperRows } from "../../src/notebook/lessons/data";

const { fitGamma, fitWeibull, gammaDistribution, rankDistributions, weibullDistribution } = tuul;

describe("what lesson 3 concludes", () => {
  const seattle = paperRows("aunin-2020", "noaa-daily-wind").map((day) => day.Seattle);
  const truths = {
    gamma: gammaDistribution({ shape: 3.5, scale: 1.5 }),
    Weibull: weibullDistribution({ shape: 2.3, scale: 6 }),
    Rayleigh: weibullDistribution({ shape: 2, scale: 6 }),
  };
  const winners = (truth, size, count) =>
    Array.from({ length: count }, (_, press) => {
      const sample = truths[truth].sample(size, { seed: press + 1 });
      return [tuul.fitRayleigh(sample), fitWeibull(sample), fitGamma(sample)].sort((a, b) => a.aic - b.aic)[0]
        .family;
    });
  const share = (families, family) => families.filter((each) => each === family).length / families.length;

  for (const truth of ["gamma", "Weibull"]) {
    it(`a true ${truth} needs many readings to pay for its second parameter`, () => {
      expect(share(winners(truth, 20, 200), "Rayleigh")).to.be.above(0.5);
      expect(new Set(winners(truth, 100, 4)).size).to.be.above(1);
      expect(share(winners(truth, 1000, 60), truth)).to.be.above(0.95);
    });
  }

  it("a true Rayleigh loses about one time in five", () => {
    for (const size of [20, 100, 1000])
      expect(share(winners("Rayleigh", size, 200), "Rayleigh")).to.be.within(0.75, 0.85);
  });

  it("AIC and D disagree in Seattle", () => {
    const { fits } = rankDistributions(seattle, { families: ["Weibull", "gamma", "log-normal"] });
    const [first, second] = fits.map((fit) => tuul.kolmogorovSmirnov(seattle, fit).distance);
    expect(fits[0].family).to.equal("gamma");
    expect(second).to.be.below(first);
  });

  it("Weibull fails on every fourth day from any start, and gamma from only one", () => {
    const rejected = (fitter) =>
      [0, 1, 2, 3].map((first) => {
        const spaced = seattle.filter((_, day) => day % 4 === first);
        const test = tuul.testGoodnessOfFit(spaced, fitter, { replicates: 199, roundedTo: 0.1 });
        return test.kolmogorovSmirnov.pValue <= 0.05;
      });
    expect(rejected(fitWeibull)).to.eql([true, true, true, true]);
    expect(rejected(fitGamma)).to.eql([false, false, false, true]);
  });

  it("the power 0.5 makes a Weibull wind of shape 1.8 most nearly normal", () => {
    const { quantile } = weibullDistribution({ shape: 1.8, scale: 6 });
    const speeds = Array.from({ length: 2000 }, (_, rank) => quantile((rank + 0.5) / 2000));
    expect(tuul.bestPowerTransform(speeds).exponent).to.be.closeTo(0.5, 0.03);
  });
});
