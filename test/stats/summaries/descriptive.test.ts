import { expect } from "chai";
import {
  boxStatistics,
  createRecord,
  excessKurtosis,
  histogram,
  median,
  quantile,
  quantiles,
  skewness,
  weibullDistribution,
} from "../../../src";
import { InputError } from "../../../src/basics/input-error";
import { sum } from "../../../src/stats/summaries/moments";
import { data, expectClose, r, scipy } from "../../support/fitting";

describe("descriptive statistics", () => {
  it("has R's quantiles and box-plot statistics", () => {
    expectClose(quantiles(data.speeds, [0, 0.013, 0.5, 0.9, 1]), r.quantiles, 1e-12);
    const box = boxStatistics([NaN, ...data.rounded.slice(1)]);
    expect([
      box.lowerWhisker,
      box.lowerQuartile,
      box.median,
      box.upperQuartile,
      box.upperWhisker,
    ]).to.deep.equal(r.box.statistics);
    expect(box).to.include({ outliers: r.box.outliers, n: 299, missing: 1 });
  });

  it("has SciPy's skewness and kurtosis", () => {
    expectClose(
      { skewness: skewness(data.speeds), excessKurtosis: excessKurtosis(data.speeds) },
      scipy.shape,
      1e-12,
    );
  });

  it("refuses what has no answer", () => {
    expect(() => median([])).to.throw(InputError, "at least one");
    expect(() => median([1, NaN])).to.throw(InputError, "missing");
    expect(() => quantile([1, 2], 50)).to.throw(InputError, "between 0 and 1");
    expect(() => skewness([0.1, 0.1, 0.1])).to.throw(InputError, "vary");
  });
});

describe("histogram", () => {
  const speeds = weibullDistribution({ shape: 2, scale: 7 }).sample(20_000);

  it("includes each class's lower edge, whatever binary rounding does to it", () => {
    expect(histogram([0, 0.1, 0.2, 0.3, 0.3, NaN], { width: 0.1 })).to.deep.equal({
      edges: [0.1, 0.2, 0.3, 0.4],
      counts: [1, 1, 2],
      calms: 1,
      missing: 1,
    });
  });

  it("counts zero as a value among signed ones", () => {
    expect(histogram([-1, 0, 1], { width: 1 })).to.deep.include({ counts: [1, 1, 1], calms: 0 });
  });

  it("makes no comb of rounded readings", () => {
    const inKnots = (speed: number) => Math.round(Math.round(speed / 0.5144) * 5.144) / 10;
    for (const logged of [Math.round, inKnots, (speed: number) => Math.round(speed / 0.4) * 0.4]) {
      const { edges, counts } = histogram(speeds.map(logged));
      const law = weibullDistribution({ shape: 2, scale: 7 });
      counts.forEach((count, index) => {
        const expected = speeds.length * (law.cdf(edges[index + 1]) - law.cdf(edges[index]));
        expect(count).to.be.closeTo(expected, 5 * Math.sqrt(expected) + 5);
      });
    }
  });

  it("puts a wild value in an open class and loses nothing", () => {
    const { edges, counts } = histogram([...speeds, 9999]);
    expect(edges.slice(0, 3)).to.deep.equal([0, 0.5, 1]);
    expect(edges.at(-1)).to.equal(Infinity);
    expect(sum(counts)).to.equal(20_001);
  });

  it("counts calms by their time, like the winds", () => {
    // A hundred hours of wind in hourly rows, then a hundred of calm in rows of ten minutes.
    const hours = Array.from({ length: 700 }, (_, row) => (row < 100 ? row : 100 + (row - 100) / 6));
    const speed = hours.map((hour) => (hour < 100 ? speeds[hour] : 0));
    const { counts, calms } = histogram(createRecord({ time: hours.map((hour) => hour * 3_600_000), speed }));
    expect(calms).to.be.closeTo(sum(counts), 1);
  });

  it("counts a single value, and refuses none", () => {
    expect(histogram([4]).counts).to.deep.equal([1]);
    expect(() => histogram([0, NaN])).to.throw(InputError, "at least one");
  });
});
