import assert from "node:assert/strict";
import { tally } from "../../../src/stats/numerics/tally";
import { simulateWind } from "../../../src/wind/simulation/simulate";

describe("tally", () => {
  it("counts as a Map does, for rounded and exact values of any number", () => {
    const { speed } = simulateWind({ seed: 3, days: 200, stepMinutes: 60 });
    const columns = [speed, speed.map((value) => Math.round(10 * value) / 10), Float64Array.of(0, -0, 1, 0)];
    for (const column of columns) {
      for (const length of [0, 1, 2, 3, 64, 4000]) {
        const values = column.subarray(1, 1 + length);
        const expected = new Map();
        for (const value of values) expected.set(value, (expected.get(value) ?? 0) + 1);
        const { values: distinct, weights } = tally(values);
        assert.deepEqual(
          Array.from(distinct, (value, index) => [value + 0, weights[index]]),
          [...expected],
        );
      }
    }
  });
});
