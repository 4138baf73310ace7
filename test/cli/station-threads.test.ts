// A worker runs compiled code, so this tests the build.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import fs from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runOnThreads, threadsFor } from "../../dist/cli/station-threads";
import { filesAmong, openFile } from "../../dist/io/node-files";
import { digestStation, windInCommon } from "../../dist/network/numbers/digest";
import { listStations } from "../../dist/network/reading/batches";
import { runHere } from "../../dist/network/reading/read-batch";
import { simulateWind } from "../../src/wind/simulation/simulate";

describe("stations on several threads", () => {
  let folder, batches;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), "tuul-threads-"));
    for (const seed of [1, 2, 3, 4]) {
      const { time, speed, direction } = simulateWind({
        seed,
        start: "2020-01-01",
        days: 40 * seed,
        stepMinutes: 60,
      });
      const rows = Array.from(time, (moment, row) =>
        [new Date(moment).toISOString(), speed[row].toFixed(1), direction[row].toFixed(0)].join(),
      );
      writeFileSync(
        join(folder, `${seed}.csv`),
        ["time,wind speed (m/s),wind direction", ...rows].join("\n"),
      );
    }
    writeFileSync(join(folder, "3-broken.csv"), "%PDF-1.4");
    ({ batches } = await listStations(openFile, await filesAmong([folder]), {}));
  });
  after(() => rmSync(folder, { recursive: true }));

  const jobs = [
    [digestStation, { calmBelow: 0.5 }],
    [windInCommon, { from: "2020-01-05", to: "2020-02-05", months: [1, 2] }],
  ];
  for (const [job, argument] of jobs) {
    it(`${job.name} gives what one thread gives, in order, with its progress`, async () => {
      const shares = [];
      // This thread stalls on its first file, and so leaves all the others to the worker.
      const original = fs.stat;
      let release;
      const othersDone = new Promise((resolve) => (release = resolve));
      const opened = [];
      fs.stat = (path) => (opened.push(path), othersDone.then(() => original(path)));
      const onDone = (share) => shares.push(share) === batches.length - 1 && release();
      const outcomes = await runOnThreads(onDone, () => 2)(batches, job, argument).finally(
        () => (fs.stat = original),
      );
      assert.equal(opened.length, 1);
      assert.deepEqual(outcomes, await runHere(openFile)(batches, job, argument));
      assert.deepEqual(
        outcomes.map((outcome) => "result" in outcome),
        [true, true, false, true, true],
      );
      assert.match(outcomes[2].reason, /PDF document/);
      assert.deepEqual(shares, [0.2, 0.4, 0.6, 0.8, 1]);
    });
  }

  it("keeps a job without a name on this thread", async () => {
    const outcomes = await runOnThreads(
      () => {},
      () => 2,
    )(batches.slice(0, 2), ({ record }) => record.speed.length, null);
    assert.deepEqual(outcomes, [
      { name: "1", result: 960 },
      { name: "2", result: 1920 },
    ]);
  });

  it("starts threads only for much to read, and no more than the cores or the batches", () => {
    const of = (count, bytes) => Array(count).fill({ bytes });
    assert.deepEqual(
      [
        threadsFor(of(12, 1e5), 8),
        threadsFor(of(50, 2.5e6), 2),
        threadsFor(of(1, 1e9), 8),
        threadsFor(of(50, 1e8), 64),
      ],
      [1, 2, 1, 4],
    );
  });
});
