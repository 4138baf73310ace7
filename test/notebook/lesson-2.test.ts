import { expect } from "chai";
import { fitWeibull, sequence, sum, weibullDistribution } from "../../src";
import { judgeAnswer } from "../../src/notebook/judge-answer";
import { karsnaCounts } from "../../src/notebook/lessons/data";
import { weibullLikelihood } from "../../src/notebook/lessons/weibull-likelihood";

const edges = [...sequence(0, 11), 13, 15, 18.5, Infinity];

describe("what lesson 2 concludes", () => {
  for (const season of ["T", "S"] as const) {
    describe(`of Tartu's season ${season}`, () => {
      const counts = karsnaCounts("Tartu", season);
      const fit = fitWeibull({ edges, counts });
      const score = (shape, scale) => {
        const above = (speed) => Math.exp(-((speed / scale) ** shape));
        return sum(
          counts.map((count, j) => count && count * Math.log(above(edges[j]) - above(edges[j + 1]))),
        );
      };
      const best = (values, of) => values.reduce((a, b) => (of(b) > of(a) ? b : a));

      it("reaches the top in six steps from the first shape and from either extreme, but not in two", () => {
        const starts = [1.4, 1.2, 3.6].map((shape) => {
          const drops: number[] = [];
          for (let pair = 0; pair < 3; pair++) {
            const scale = best(sequence(3, 7, 0.02), (value) => score(shape, value));
            shape = best(sequence(1.2, 3.6, 0.02), (value) => score(value, scale));
            drops.push(fit.logLikelihood - score(shape, scale));
          }
          return drops;
        });
        for (const drops of starts) {
          expect(drops[0]).to.be.above(0.5);
          expect(drops[2]).to.be.within(0, 0.5);
        }
      });

      it("has a bar from 2 to 3 m/s far above the best curve", () => {
        const peak = Math.max(...sequence(0, 11, 0.1).map((speed) => fit.distribution.density(speed)));
        expect(counts[2] / sum(counts)).to.be.above(1.1 * peak);
      });

      it("keeps the shape in km/h, and multiplies the scale by 3.6", () => {
        const other = fitWeibull({ edges: edges.map((edge) => 3.6 * edge), counts });
        expect(other.shape).to.be.closeTo(fit.shape, 1e-4);
        expect(other.scale).to.be.closeTo(3.6 * fit.scale, 1e-3);
      });

      it("halves the interval with four times the readings", () => {
        const width = ({ confidenceIntervals: { scale } }) => scale.upper - scale.lower;
        const more = fitWeibull({ edges, counts: counts.map((count) => 4 * count) });
        expect(width(fit) / width(more)).to.be.closeTo(2, 0.001);
      });
    });
  }

  it("scores the three readings 2.22 higher under a scale of 6 than of 4", () => {
    const under = (scale) =>
      sum([3, 5, 10].map((speed) => Math.log(weibullDistribution({ shape: 2, scale }).density(speed))));
    expect(under(6) - under(4)).to.be.closeTo(2.22, 0.005);
  });

  it("points out ^ for a power, and holds 2c to its two decimals", () => {
    const exercises = weibullLikelihood();
    expect(judgeAnswer(exercises["2a"], 100 * Math.exp(-((9 / 6) ^ 2))).remark).to.include("`^` does");
    expect([3.76, 3.77].map((given) => judgeAnswer(exercises["2c"], given).verdict)).to.eql([
      "right",
      "wrong",
    ]);
  });
});
