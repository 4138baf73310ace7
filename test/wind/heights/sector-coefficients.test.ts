import { expect } from "chai";
import fc from "fast-check";
import { InputError } from "../../../src/basics/input-error";
import { seededRandom } from "../../../src/basics/random";
import { applySectorCoefficients } from "../../../src/wind/heights/apply-coefficients";
import { HOUR } from "../../../src/basics/time";
import { detectMastShadow } from "../../../src/wind/heights/mast-shadow";
import { type WindRecord } from "../../../src/wind/record/record";
import { createRecord } from "../../../src/wind/record/create-record";
import { sectorCoefficients } from "../../../src/wind/heights/sector-coefficients";
import { sectorIndex } from "../../../src/wind/record/sectors";
import { simulateWind } from "../../../src/wind/simulation/simulate";
import reference from "../../references/sector-coefficients.json";

const referenceMast = createRecord({
  time: reference.hour.map((hour) => hour * HOUR),
  height: 30,
  speed: reference.upper,
  direction: reference.direction,
  otherLevels: [{ height: 10, speed: reference.lower }],
});

/** Adds a 10 m level to a 30 m record. */
function withLower(upper: WindRecord, factor: (sector: number, row: number) => number): WindRecord {
  const speed = upper.speed.map((value, row) => value * factor(sectorIndex(upper.direction![row], 8), row));
  return createRecord({ ...upper, height: 30, otherLevels: [{ height: 10, speed }] });
}

describe("sectorCoefficients", () => {
  it("matches R's lm, both R², and a jackknife by days", () => {
    const { rows } = sectorCoefficients(referenceMast, { sectors: 4 });
    expect(rows.map(({ sector }) => sector)).eql(["N", "E", "S", "W"]);
    reference.rows.forEach((expected, place) => {
      for (const field of ["pairs", "coefficient", "rSquaredCentred", "rSquaredUncentred"] as const) {
        expect(rows[place][field]).closeTo(expected[field], 1e-12);
      }
      expect(rows[place].upper - expected.coefficient).closeTo(expected.slopeMargin, 1e-8);
      expect(expected.coefficient - rows[place].lower).closeTo(expected.slopeMargin, 1e-8);
    });
  });

  it("covers the true slope about 95 times in 100 when errors last for hours", () => {
    const covered = Array.from({ length: 200 }, (_, seed) => {
      const random = seededRandom(1000 + seed);
      let error = random.normal();
      const mast = withLower(simulateWind({ seed, days: 40 }), () => {
        error = 0.7 * error + Math.sqrt(0.51) * random.normal();
        return 0.8 + 0.08 * error;
      });
      const [{ lower, upper }] = sectorCoefficients(mast, { sectors: 1 }).rows;
      return lower < 0.8 && 0.8 < upper;
    });
    expect(covered.filter(Boolean).length).within(180, 198);
  });

  it("counts 360° as north, and calms and gaps nowhere", () => {
    const mast = createRecord({
      height: 30,
      speed: [0, 5, 5, 5, NaN, 5],
      direction: [0, 360, 90, NaN, 90, 90],
      otherLevels: [{ height: 10, speed: [1, 4, 3, 3, 3, NaN] }],
    });
    const { rows, warnings } = sectorCoefficients(mast, { sectors: 4, minimumPairs: 1 });
    expect(rows.map(({ pairs }) => pairs)).eql([1, 1, 0, 0]);
    expect(rows.map(({ coefficient }) => coefficient)).eql([0.8, 0.6, NaN, NaN]);
    expect(warnings.join())
      .match(/S, W/)
      .and.match(/time stamps/);
  });

  it("puts an end stamp of 1 March 00:00 in winter", () => {
    const time = [Date.UTC(2016, 2, 1)];
    const mast = withLower(createRecord({ time, speed: [5], direction: [0], stampMarks: "end" }), () => 0.8);
    const { rows } = sectorCoefficients(mast, { sectors: 1, by: "season" });
    expect(rows.filter(({ pairs }) => pairs > 0).map(({ period }) => period)).eql(["DJF"]);
  });

  it("follows the vane nearest the known height, upwards as well as downwards", () => {
    const mast = createRecord({
      height: 80,
      speed: [10],
      otherLevels: [
        { height: 10, speed: [5], direction: [90] },
        { height: 60, speed: [9], direction: [270] },
      ],
    });
    const found = (toHeight: number) =>
      sectorCoefficients(mast, { toHeight, minimumPairs: 1 }).rows.find(({ pairs }) => pairs > 0);
    expect(found(10)).include({ sector: "W", coefficient: 0.5 });
    expect(found(80)).include({ sector: "E", coefficient: 2 });
  });

  it("leaves out winds below minimumSpeed", () => {
    const [{ pairs }] = sectorCoefficients(referenceMast, { sectors: 1, minimumSpeed: 4 }).rows;
    expect(pairs).equal(reference.upper.filter((speed) => speed >= 4).length);
  });

  it("names the cure for one level, an unknown height and a coded direction", () => {
    expect(() => sectorCoefficients(simulateWind({ days: 1 }))).throw(InputError, /pairRecords/);
    expect(() => sectorCoefficients(referenceMast, { toHeight: 12 })).throw(InputError, /10 m, 30 m/);
    const coded = withLower(createRecord({ speed: [5], direction: [999] }), () => 0.8);
    expect(() => sectorCoefficients(coded)).throw(InputError, /999/);
  });
});

describe("detectMastShadow", () => {
  const upper = simulateWind({ seed: 3, days: 200 });

  it("matches R's ratio of means and its jackknife", () => {
    const { rows } = detectMastShadow(referenceMast, { sectors: 4 });
    reference.rows.forEach((expected, place) => {
      expect(rows[place].ratio).closeTo(expected.ratio, 1e-12);
      expect(rows[place].margin).closeTo(expected.ratioMargin, 1e-8);
    });
  });

  it("finds the sectors where the upper wind is the weaker, and no others", () => {
    const random = seededRandom(4);
    const mast = withLower(upper, (sector) => (sector % 4 === 1 ? 1.05 : 0.9) + 0.1 * random.normal());
    expect(detectMastShadow(mast).shadowed).eql(["NE", "SW"]);
    expect(sectorCoefficients(mast).warnings.join()).match(/weaker at 30 m than at 10 m in NE, SW\./);
  });

  it("only suspects a sector seen on a single day", () => {
    const mast = withLower(createRecord({ time: [0, HOUR], speed: [5, 6], direction: [0, 0] }), () => 1.2);
    expect(detectMastShadow(mast, { sectors: 2 }).rows.map((row) => row.verdict)).eql(["suspect", "no data"]);
  });

  it("blames heights or units when every sector is inverted", () => {
    expect(detectMastShadow(withLower(upper, () => 1.9)).warnings[0]).match(/units/);
  });

  it("refuses to take the lower level for the upper", () => {
    expect(() => detectMastShadow(referenceMast, { fromHeight: 10 })).throw(InputError, /upper level/);
  });
});

describe("applySectorCoefficients", () => {
  const table = { fromHeight: 30, toHeight: 10, sectors: 8, rows: [{ sector: "E", coefficient: 0.5 }] };
  const record = createRecord({ speed: [10, 10, 0, 10, NaN], direction: [90, 270, NaN, NaN, 90] });

  it("rebuilds a lower level that is an exact multiple in each sector", () => {
    const factors = fc.array(fc.double({ min: 0.5, max: 1.2, noNaN: true }), { minLength: 8, maxLength: 8 });
    const property = fc.property(factors, fc.nat(1000), (factor, seed) => {
      const mast = withLower(simulateWind({ seed, days: 5 }), (sector) => factor[sector]);
      const rebuilt = applySectorCoefficients(mast, sectorCoefficients(mast, { minimumPairs: 1 }));
      rebuilt.speed.forEach((speed, row) => expect(speed).closeTo(mast.levels[0].speed[row], 1e-12));
    });
    fc.assert(property, { seed: 2017, numRuns: 20 });
  });

  it("keeps calms, leaves uncovered speeds missing and says so", () => {
    const converted = applySectorCoefficients(record, table);
    expect([...converted.speed]).eql([5, NaN, 0, NaN, NaN]);
    expect(converted).include({ height: 10, coveredShare: 0.5 });
    expect(converted.warnings[0]).match(/2 of 4/);
    expect(record.speed[0]).equal(10);
  });

  it("uses a fallback where the table is silent", () => {
    expect([...applySectorCoefficients(record, table, { fallback: 0.8 }).speed]).eql([5, 8, 0, 8, NaN]);
  });

  it("looks a month up by name, not by position", () => {
    const time = [Date.UTC(2016, 2, 15), Date.UTC(2016, 3, 15)];
    const spring = createRecord({ time, speed: [10, 10], direction: [90, 90] });
    const rows = [
      { sector: "E", period: "Apr", coefficient: 0.2 },
      { sector: "E", period: "Mar", coefficient: 0.1 },
    ];
    expect([...applySectorCoefficients(spring, { ...table, by: "month", rows }).speed]).eql([1, 2]);
  });

  it("refuses a record at another height, unknown names and repeated rows", () => {
    const high = createRecord({ speed: [5], direction: [90], height: 80 });
    expect(() => applySectorCoefficients(high, table)).throw(InputError, /no level at 30 m/);
    const [east] = table.rows;
    for (const rows of [[{ ...east, sector: "ENE" }], [{ ...east, period: "DJF" }], [east, east]]) {
      expect(() => applySectorCoefficients(record, { ...table, rows })).throw(InputError);
    }
  });
});
