// Writes a folder of simulated stations, each ten years of hours in tenths of m/s:  tsx bench/generate-network.ts COUNT FOLDER
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { simulateWind } from "../src/wind/simulation/simulate";

const [count, folder] = process.argv.slice(2);
// An interrupted run must not leave half a network under the name that the next run trusts.
const unfinished = `${folder}.${process.pid}.part`;
mkdirSync(unfinished);
let stamps: string[] | undefined;
for (let station = 0; station < Number(count); station++) {
  const { time, speed, direction } = simulateWind({
    seed: station + 1,
    start: "2010-01-01",
    days: 3652,
    stepMinutes: 60,
    meanSpeed: Array.from(
      { length: 12 },
      (_, month) => 3 + (station % 10) * 0.4 + 0.5 * Math.cos((Math.PI * month) / 6),
    ),
    shape: 1.7 + (station % 7) * 0.1,
    directionFrequencies: [9, 6 + (station % 5), 8, 10, 15, 21 - (station % 9), 18, 11],
    dailyCycle: 0.12,
  });
  stamps ??= Array.from(time!, (moment) => new Date(moment).toISOString().slice(0, 19).replace("T", " "));
  const lines = stamps.map(
    (stamp, row) => `${stamp},${speed[row].toFixed(1)},${Math.round(direction![row])}\n`,
  );
  writeFileSync(
    join(unfinished, `station-${String(station + 1).padStart(3, "0")}.csv`),
    `time,wind speed (m/s),wind direction\n${lines.join("")}`,
  );
}
renameSync(unfinished, folder);
