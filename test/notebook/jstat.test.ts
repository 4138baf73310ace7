import { expect } from "chai";
import { jStat } from "../../src/notebook/index";
import { scipy } from "../support/fitting";

/** The order of the parameters, as the types name them. */
const FAMILIES = {
  Weibull: ({ shape, scale }) => ["weibull", scale, shape],
  gamma: ({ shape, scale }) => ["gamma", shape, scale],
  normal: ({ mean, standardDeviation }) => ["normal", mean, standardDeviation],
  "log-normal": ({ logMean, logDeviation }) => ["lognormal", logMean, logDeviation],
};

describe("jStat's types", () => {
  for (const table of scipy.distributions.filter(({ family }) => family in FAMILIES)) {
    const [name, ...parameters] = FAMILIES[table.family](table.parameters);
    it(`are true of ${name}(${parameters}), by SciPy`, () => {
      const expected = [
        ["pdf", [table.x[2]], table.density[2]],
        ["cdf", [table.x[2]], table.cdf[2]],
        ["inv", [0.9], table.quantile[3]],
        ["mean", [], table.summary[0]],
        ["variance", [], table.summary[1]],
      ];
      for (const [method, given, value] of expected) {
        expect(jStat[name](...parameters)[method](...given), method).to.be.closeTo(value, 1e-6 * value);
        expect(jStat[name][method](...given, ...parameters), method).to.be.closeTo(value, 1e-6 * value);
      }
    });
  }

  it("are true of the tests' distributions and the special functions", () => {
    expect(jStat.chisquare(2).cdf(3)).to.be.closeTo(1 - Math.exp(-1.5), 1e-8);
    expect(jStat.studentt(1).inv(0.75)).to.be.closeTo(1, 1e-6);
    expect(jStat.gammafn(0.5)).to.be.closeTo(Math.sqrt(Math.PI), 1e-7);
    expect(jStat.gammaln(5)).to.be.closeTo(Math.log(24), 1e-9);
  });

  it("are true of the summaries, for arrays and for a record's columns", () => {
    for (const kind of [Array, Float64Array]) {
      const [x, y] = [kind.from([10, 2, 6]), kind.from([1, 5, 3])];
      const of = (name) => jStat[name](x);
      expect(["sum", "sumsqrd", "min", "max", "mean", "median"].map(of)).to.eql([18, 140, 2, 10, 6, 6]);
      expect([jStat.variance(x), jStat.variance(x, true), jStat.stdev(x, true)]).to.eql([32 / 3, 16, 4]);
      expect([jStat.covariance(x, y), jStat.corrcoeff(x, y)]).to.eql([-8, -1]);
      expect(jStat.cumsum(x)).to.eql([10, 12, 18]);
      expect([...x]).to.eql([10, 2, 6]);
    }
  });
});
