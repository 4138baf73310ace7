import { expect } from "chai";
import fc from "fast-check";
import { sequence } from "../../../src/basics/grid";
import { InputError } from "../../../src/basics/input-error";
import { sum } from "../../../src/stats/summaries/moments";
import { selectPeriod } from "../../../src/wind/record/grouping";
import { roseFromFrequencies, windRose, windRosesBy, type WindRose } from "../../../src/wind/roses/rose";
import { roseContrasts, roseFrequencies } from "../../../src/wind/roses/rose-contrasts";
import { simulateWind } from "../../../src/wind/simulation/simulate";

const counts = (rose: WindRose) => rose.sectors.map(({ count }) => count);
const steady = (direction: number[]) => ({ speed: direction.map(() => 5), direction });

describe("windRose", () => {
  it("keeps calms out of the north sector", () => {
    const rose = windRose({ speed: [0, 5, 5], direction: [0, 360, 90] }, { sectors: 4 });
    expect([rose.calm, ...rose.sectors.map(({ share }) => share)]).to.eql([1 / 3, 1 / 3, 1 / 3, 0, 0]);
    expect(rose.warnings).to.eql([]);
  });

  it("leaves the mean alone when a calm threshold is set", () => {
    const rose = windRose({ speed: [0.4, 5.6], direction: [NaN, 10] }, { calmBelow: 0.5 });
    expect(rose).to.include({ calm: 0.5, meanSpeed: 3 });
    expect(rose.speedClasses[0].label).to.equal("0.5–2 m/s");
  });

  it("warns that 10° steps favour some of 8 sectors, and can share them fairly", () => {
    const wind = steady(sequence(10, 360, 10));
    const rose = windRose(wind, { sectors: 8 });
    expect(counts(rose)).to.eql([5, 4, 5, 4, 5, 4, 5, 4]);
    expect(rose.warnings[0]).to.contain("steps of 10°");
    const shared = windRose(wind, { sectors: 8, directionStep: 10 });
    for (const count of counts(shared)) expect(count).to.be.closeTo(4.5, 1e-12);
    expect([...shared.warnings, ...windRose(wind, { sectors: 12 }).warnings]).to.eql([]);
  });

  it("warns when compass points, rounded or not, lie on the sectors' edges", () => {
    const wind = steady(sequence(0, 337.5, 22.5).map(Math.round));
    expect(windRose(wind, { sectors: 8 }).warnings[0]).to.contain("11.25° clockwise");
    expect(windRose(wind).warnings).to.eql([]);
  });

  it("gives each sector's mean speed and share of the energy", () => {
    const { sectors } = windRose({ speed: [1, 3, 2], direction: [0, 0, 180] }, { sectors: 4 });
    expect(sectors.map(({ meanSpeed }) => meanSpeed)).to.eql([2, NaN, 2, NaN]);
    expect(sectors.map(({ energyShare }) => energyShare)).to.eql([28 / 36, 0, 8 / 36, 0]);
  });

  it("classes speeds as a plain search does, with the lower edge included", () => {
    const tenths = fc.integer({ min: 1, max: 300 }).map((value) => value / 10);
    const property = fc.property(
      fc.uniqueArray(tenths),
      fc.array(tenths, { minLength: 1 }),
      (edges, others) => {
        const speed = [...edges.sort((a, b) => a - b), ...others];
        const rose = windRose({ speed, direction: speed.map(() => 0) }, { speedEdges: edges });
        const plain = rose.speedClasses.map(
          ({ from, to }) => speed.filter((v) => v >= from && v < to).length,
        );
        expect(rose.sectors[0].classShares).to.eql(plain.map((count) => count / speed.length));
      },
    );
    fc.assert(property, { seed: 3 });
  });

  it("turns with the wind, whatever the order of the rows", () => {
    const directions = fc.array(fc.integer({ min: 0, max: 360 }), { minLength: 1 });
    const property = fc.property(
      directions,
      fc.constantFrom(4, 8, 12, 16, 36),
      fc.nat(35),
      (angles, sectors, turn) => {
        const before = counts(windRose(steady(angles), { sectors }));
        const turned = angles.map((angle) => (angle + (turn * 360) / sectors) % 360).reverse();
        const after = counts(windRose(steady(turned), { sectors }));
        expect(before.map((_, sector) => after[(sector + turn) % sectors])).to.eql(before);
      },
    );
    fc.assert(property, { seed: 4 });
  });

  it("counts the rows it leaves out, and warns of a failed vane", () => {
    const rose = windRose({ speed: [NaN, 4, 4], direction: [10, NaN, 10] });
    expect(rose).to.include({ n: 1, missing: 2 });
    expect(rose.warnings[0]).to.contain("50.0 % of the rows");
  });

  it("refuses bad input with the cause", () => {
    expect(() => windRose(steady([]))).to.throw(InputError, "at least one row");
    expect(() => windRose(steady([-9999]))).to.throw(InputError, "direction[0] is -9999");
    expect(() => windRose({ speed: [Infinity], direction: [0] })).to.throw(InputError, "speed[0]");
    expect(() => windRose({ speed: [1], direction: null })).to.throw(InputError, "needs directions");
    expect(() => windRose(steady([0]), { speedEdges: [4, 2] })).to.throw(InputError, "must rise");
    expect(() => windRose(steady([0]), 8 as never)).to.throw(InputError, "{ sectors: 8 }");
  });
});

describe("roses of groups", () => {
  const record = simulateWind({ start: "2020-11-01", days: 120, calmBelow: 1 });
  const roses = windRosesBy(record, "month", { sectors: 8 });

  it("equals the roses of the parts and of the whole", () => {
    expect(roses.groups.map(({ label }) => label)).to.eql(["Jan", "Feb", "Nov", "Dec"]);
    expect(roses.groups[2].rose.sectors).to.eql(
      windRose(selectPeriod(record, { months: [11] }), { sectors: 8 }).sectors,
    );
    expect(counts(roses.overall)).to.eql(counts(windRose(record, { sectors: 8 })));
    expect(roses.overall.calm + sum(roses.overall.sectors.map(({ share }) => share))).to.be.closeTo(1, 1e-12);
  });

  it("has contrasts that cancel when weighted by the groups' rows", () => {
    const { values, source } = roseContrasts(roses);
    expect(sum(values.map((row, group) => row[5] * roses.groups[group].rose.n))).to.be.closeTo(0, 1e-9);
    expect(values[0][5]).to.equal(roseFrequencies(roses).values[0][5] - 100 * roses.overall.sectors[5].share);
    expect(source?.simulated).to.equal(true);
  });

  it("takes printed frequencies in any unit", () => {
    expect(roseFromFrequencies([2, 4, 6, 7], { calm: 1 }).sectors[3]).to.include({ label: "W", share: 0.35 });
    expect(() => roseFromFrequencies([0, 0])).to.throw(InputError, "all 0");
    expect(() => roseContrasts({ frequencies: [[1, 2]], overall: [1] })).to.throw(
      InputError,
      "transposeMatrix",
    );
  });
});
