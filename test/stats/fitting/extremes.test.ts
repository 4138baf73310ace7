import { expect } from "chai";
import {
  correlation,
  excessKurtosis,
  fitGamma,
  gammaDistribution,
  kolmogorovSmirnov,
  logNormalDistribution,
  normalMixtureDistribution,
  round,
  sequence,
  skewness,
} from "../../../src/core";
import scipy from "../../references/extremes.json";

describe("extreme shapes and scales", () => {
  it("give SciPy's two tails of a gamma law with a large shape", () => {
    for (const [shape, x, below, above] of scipy.gammaTails) {
      const law = gammaDistribution({ shape, scale: 1 });
      expect(law.cdf(x) / below, `${shape}, ${x}`).closeTo(1, 1e-9);
      expect(law.survival(x) / above, `${shape}, ${x}`).closeTo(1, 1e-9);
    }
  });

  it("give SciPy's likelihood and distance for a gamma fit to nearly constant speeds", () => {
    const { speeds, logLikelihood, distance } = scipy.narrow;
    expect(fitGamma(speeds).logLikelihood).closeTo(logLikelihood, 1e-8);
    expect(kolmogorovSmirnov(speeds, fitGamma(speeds)).distance).closeTo(distance, 1e-8);
  });

  it("keep the moments of a log-normal law, however narrow", () => {
    const law = logNormalDistribution({ logMean: Math.log(3), logDeviation: 0.7 });
    [law.variance, law.skewness, law.excessKurtosis].forEach((moment, index) =>
      expect(moment).closeTo(scipy.logNormal[index], 1e-10),
    );
    // To first order it is 16σ².
    expect(logNormalDistribution({ logMean: 1, logDeviation: 1e-4 }).excessKurtosis).closeTo(16e-8, 1e-12);
  });

  it("keep the kurtosis of a mixture far from zero", () => {
    const deviations = { standardDeviation1: 1, standardDeviation2: 1 };
    const law = normalMixtureDistribution({ weight: 0.5, mean1: 1e6, mean2: 1e6 + 4, ...deviations });
    expect(law.excessKurtosis).closeTo(43 / 25 - 3, 1e-9);
  });

  it("leave a sample's skewness and kurtosis as they are", () => {
    const values = [1, 2, 3, 10];
    for (const unit of [1e-150, 1e150]) {
      const scaled = values.map((value) => value * unit);
      expect(skewness(scaled)).closeTo(skewness(values), 1e-12);
      expect(excessKurtosis(scaled)).closeTo(excessKurtosis(values), 1e-12);
    }
  });

  it("never carry a correlation past 1", () => {
    const x = [0.1, 0.7, 1.3, 2.9];
    for (const factor of sequence(0.1, 9, 0.1)) {
      expect(
        correlation(
          x,
          x.map((value) => factor * value),
        ),
      ).within(1 - 1e-15, 1);
    }
  });

  it("leave no binary noise in a sequence that passes zero", () => {
    expect(sequence(-0.3, 0.2, 0.1)).to.deep.equal([-0.3, -0.2, -0.1, 0, 0.1, 0.2]);
    expect(sequence(-100, 1, 0.1)[1001]).to.equal(0.1);
  });

  it("are not changed by rounding to more decimals than they have", () => {
    expect([round(1e308, 2), round(Math.PI, 20)]).to.deep.equal([1e308, Math.PI]);
  });
});
