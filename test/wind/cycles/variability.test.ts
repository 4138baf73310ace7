import { expect } from "chai";
import { InputError } from "../../../src/basics/input-error";
import { mean, standardDeviation } from "../../../src/stats/summaries/moments";
import { seededRandom } from "../../../src/basics/random";
import {
  exceedanceLevels,
  monthlyBands,
  variabilityBands,
  type BandLimits,
} from "../../../src/wind/cycles/variability";
import reference from "../../references/production.json";

const january = { mean: 57, standardDeviation: 26, years: 11 };

function expectLimits({ lower, upper }: BandLimits, expected: number[]) {
  expect(lower).closeTo(expected[0], 1e-5);
  expect(upper).closeTo(expected[1], 1e-5);
}

describe("variabilityBands", () => {
  it("matches SciPy's normal intervals", () => {
    const { band, meanInterval, warnings } = variabilityBands(january);
    expectLimits(band, reference.normalBand);
    expectLimits(meanInterval, reference.normalMean);
    expect(warnings).deep.equal([]);
  });

  it("matches SciPy's Student intervals", () => {
    const { band, meanInterval } = variabilityBands(january, { method: "student" });
    expectLimits(band, reference.studentBand);
    expectLimits(meanInterval, reference.studentMean);
  });

  it("holds 90 % of new years with Student's t, and as few as it warns of without", () => {
    const random = seededRandom(1);
    const draw = () => 100 + 5 * random.normal();
    const held = { student: 0, normal: 0 };
    for (let trial = 0; trial < 4000; trial++) {
      const past = [draw(), draw(), draw(), draw()];
      const spread = { mean: mean(past), standardDeviation: standardDeviation(past), years: 4 };
      const miss = Math.abs(draw() - spread.mean);
      for (const method of ["student", "normal"] as const) {
        if (miss < variabilityBands(spread, { method }).band.halfWidth) held[method] += 1 / 4000;
      }
    }
    expect(held.student).closeTo(0.9, 0.02);
    expect(held.normal).closeTo(0.76, 0.02);
    expect(variabilityBands({ ...january, years: 4 }).warnings[0]).include("only 76 %");
  });

  it("warns where the band reaches zero, and does not clip it", () => {
    const { band, warnings } = variabilityBands({ ...january, standardDeviation: 36 }, { multiplier: 1.64 });
    expect(band.lower).closeTo(-2.04, 1e-9);
    expect(warnings[0]).include("reaches zero");
  });

  it("refuses one year, a level in per cent, and a multiplier that belies the level", () => {
    expect(() => variabilityBands({ ...january, years: 1 })).throws(InputError, "years");
    expect(() => variabilityBands(january, { confidence: 90 })).throws(InputError, "confidence");
    expect(() => variabilityBands(january, { multiplier: 1.96 })).throws(InputError, "1.645");
    expect(() => variabilityBands(january, { multiplier: 1.64, method: "student" })).throws(
      InputError,
      "not both",
    );
  });
});

describe("monthlyBands", () => {
  it("sorts the months, and names those with no band or one that reaches zero", () => {
    const { months, warnings } = monthlyBands([
      { month: 3, ...january, standardDeviation: 36 },
      { month: 1, ...january },
      { month: 7, mean: 40, standardDeviation: NaN, years: 1 },
    ]);
    expect(months.map(({ label }) => label)).deep.equal(["Jan", "Mar", "Jul"]);
    expectLimits(months[0].band, reference.normalBand);
    expect([months[2].mean, months[2].band.upper]).deep.equal([40, NaN]);
    expect(warnings.join()).include("none for Jul").and.include("zero in Mar.");
  });

  it("refuses a repeated month and a month numbered from 0", () => {
    expect(() => monthlyBands([1, 1].map((month) => ({ month, ...january })))).throws(InputError, "twice");
    expect(() => monthlyBands([{ month: 0, ...january }])).throws(InputError, "1 (January)");
  });
});

describe("exceedanceLevels", () => {
  const spread = { mean: 1000, standardDeviation: 100, years: 5 };

  it("puts P90 below P75 below P50, as SciPy does", () => {
    const { p50, p75, p90 } = exceedanceLevels(spread);
    [p50, p75, p90].forEach((level, index) => expect(level).closeTo(reference.normalLevels[index], 1e-9));
  });

  it("keeps the uncertainty of the mean over a long horizon with Student's t", () => {
    const { p50, p75, p90 } = exceedanceLevels(spread, { method: "student", horizonYears: 10 });
    [p50, p75, p90].forEach((level, index) => expect(level).closeTo(reference.studentLevels[index], 1e-4));
  });

  it("warns where P90 reaches zero", () => {
    expect(exceedanceLevels({ mean: 10, standardDeviation: 9 }).warnings[0]).include("reaches zero");
  });
});
