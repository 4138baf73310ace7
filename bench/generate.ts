// Writes the benchmark's simulated inputs:  tsx bench/generate.ts minutes|speeds|year ROWS FILE
import { closeSync, openSync, renameSync, writeFileSync } from "node:fs";
import { DAY, MINUTE } from "../src/basics/time";
import { simulateWind } from "../src/wind/simulation/simulate";

const [kind, rowsText, path] = process.argv.slice(2);
const rows = Number(rowsText);
const stepMinutes = kind === "year" ? 60 : 1;
const months = Array.from({ length: 12 }, (_, month) => Math.cos((2 * Math.PI * month) / 12));
const record = simulateWind({
  seed: 2020,
  start: kind === "year" ? "2019-01-01" : "2015-02-20T13:50",
  days: (rows * stepMinutes) / 1440,
  stepMinutes,
  meanSpeed: months.map((winter) => 3.4 + 0.5 * winter),
  shape: months.map((winter) => 2.1 + 0.1 * winter),
  directionFrequencies: months.map((winter) => [
    9 - 3 * winter,
    9 - 3 * winter,
    8,
    10,
    15 + 4 * winter,
    21 + 4 * winter,
    18,
    11,
  ]),
  dailyCycle: 0.12,
});
const { speed } = record;
const [time, direction] = [record.time!, record.direction!];

const clock = Array.from({ length: 1440 }, (_, minute) =>
  new Date(minute * MINUTE).toISOString().slice(11, 19),
);
const dates = new Map<number, string>();
function stamp(milliseconds: number): string {
  const day = Math.floor(milliseconds / DAY);
  if (!dates.has(day)) dates.set(day, new Date(milliseconds).toISOString().slice(0, 10));
  return `${dates.get(day)} ${clock[(milliseconds % DAY) / MINUTE]}`;
}

/** Tartu's layout: components in full precision that point to where the wind comes from. */
function minuteLine(row: number): string {
  const angle = (direction[row] * Math.PI) / 180;
  // The real record starts part of the way through a minute.
  const begin = row === 0 ? "2015-02-20 13:50:23.895985" : stamp(time[row]);
  return `${begin}+00,${stamp(time[row] + MINUTE)}+00,${speed[row] * Math.sin(angle)},${speed[row] * Math.cos(angle)}\n`;
}

function hourLine(row: number): string {
  return `${stamp(time[row])},${speed[row].toFixed(1)},${direction[row].toFixed(0)}\n`;
}

// An interrupted run must not leave half a file under the name that the next run trusts.
const unfinished = `${path}.${process.pid}.part`;
const file = openSync(unfinished, "wx");
if (kind === "speeds") {
  writeFileSync(file, speed);
} else {
  const [header, line] =
    kind === "year"
      ? ["time,wind speed (m/s),wind direction\n", hourLine]
      : ["begin time,end time,wind mean x,wind mean y\n", minuteLine];
  writeFileSync(file, header);
  for (let first = 0; first < rows; first += 10_000) {
    const lines = Array.from({ length: Math.min(10_000, rows - first) }, (_, offset) => line(first + offset));
    writeFileSync(file, lines.join(""));
  }
}
closeSync(file);
renameSync(unfinished, path);
