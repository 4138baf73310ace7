import { expect } from "chai";
import { lexisFactor } from "../../../src/stats/summaries/lexis";

describe("lexisFactor", () => {
  it("gives Pearson's chi-square over n, under the root", () => {
    // 4/10 + 4/10 + 25/5
    const { chiSquare, factor, standardError, n } = lexisFactor([12, 8, 10], [10, 10, 5]);
    expect(chiSquare).to.be.closeTo(5.8, 1e-12);
    expect(factor).to.be.closeTo(Math.sqrt(5.8 / 3), 1e-12);
    expect(standardError).to.be.closeTo(Math.sqrt(5.8 / 18), 1e-12);
    expect(n).to.equal(3);
  });

  it("does not count a class where nothing is expected or seen", () => {
    expect(lexisFactor([12, 0], [10, 0])).to.include({ n: 1, chiSquare: 0.4 });
  });

  it("refuses what has no factor, and says why", () => {
    expect(() => lexisFactor([1], [0])).to.throw(/Merge that class/);
    expect(() => lexisFactor([0], [0])).to.throw(/at least one above 0/);
    expect(() => lexisFactor([-1], [1])).to.throw(/negative/);
    expect(() => lexisFactor([1, 2], [1])).to.throw(/equally long/);
    expect(() => lexisFactor([], [])).to.throw(/at least one number/);
    expect(() => lexisFactor([NaN], [1])).to.throw(/missing/);
  });
});
