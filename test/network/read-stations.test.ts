import { expect } from "chai";
import fc from "fast-check";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { readStations, readWind } from "../../src/index";
import { scratchFolder } from "../support/command";
import { hours, refusal, scratchFile, zipOf } from "../support/wind-files";

const speeds = ({ stations }) =>
  Object.fromEntries(stations.map(({ name, record }) => [name, [...record.speed]]));
const day = (row) => new Date(Date.UTC(2020, 0, 1 + row)).toISOString().slice(0, 10);

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

describe("readStations", () => {
  it("names a folder's files by their stems, and goes on past one that cannot be read", async () => {
    const folder = folderOf({
      "b.v2.csv.gz": gzipSync(hours("speed (m/s)", [3, 4])),
      "a.csv": hours("speed (m/s)", [1, 2]),
      "broken.csv": "time,colour\n2020-01-01,red\n",
      "README.md": "speed\n1\n",
      ".hidden": "",
      "places.csv": "name,lat,lon\nA,58.5,-6.25\n",
    });
    mkdirSync(join(folder, "old"));
    const network = await readStations(folder, { places: join(folder, "places.csv") });
    expect(speeds(network)).to.eql({ a: [1, 2], "b.v2": [3, 4] });
    expect(network.unread.map(({ name }) => name.replace(/.*\//, ""))).to.have.members(["old", "broken"]);
    expect(network.stations[0].position).to.eql({ latitude: 58.5, longitude: -6.25 });
    expect(network.warnings.join()).to.match(/no row for "b.v2"/);
  });

  it("keeps apart two files of one name", async () => {
    const network = await readStations(
      [1, 2].map((speed) => join(folderOf({ "wind.csv": hours("speed (m/s)", [speed, 5]) }), "wind.csv")),
    );
    expect(Object.values(speeds(network))).to.eql([
      [1, 5],
      [2, 5],
    ]);
    expect(network.warnings.join()).to.include("Several files are named wind");
  });

  it("gives each value of a column the rows that `where` would, in any order and over several files", async () => {
    const names = ["007", "Tõravere", "St. John's, NL"];
    const rows = fc.array(fc.tuple(fc.constantFrom(...names), fc.integer({ min: 1, max: 200 })), {
      minLength: 30,
      maxLength: 60,
    });
    await fc.assert(
      fc.asyncProperty(rows, async (drawn) => {
        const lines = drawn.map(([name, tenths], row) => `${day(row)},"${name}",${tenths / 10}`);
        const files = [lines.slice(0, 15), lines.slice(15)].map(
          (part) => new File([["date,site,speed (m/s)", ...part].join("\n") + "\n"], "a.csv"),
        );
        const expected = {};
        for (const [name, tenths] of drawn) (expected[name] ??= []).push(tenths / 10);
        expect(speeds(await readStations(files, { by: "site" }))).to.eql(expected);
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  it("takes a wide table's columns for speeds, and no station's number for its height", async () => {
    const file = scratchFile(
      "index,date,S251,Gust Hill\n0,2020-01-01,1,\n1,2020-01-02,2,7\n2,2020-01-03,3,8\n",
    );
    const network = await readStations(file, { wide: true });
    expect(speeds(network)).to.eql({ S251: [1, 2, 3], "Gust Hill": [NaN, 7, 8] });
    expect(network.stations.map(({ record }) => [record.height, record.gust ?? null])).to.eql([
      [null, null],
      [null, null],
    ]);
    expect(await refusal(readWind(file))).to.include("tuul compare");
  });

  it("takes a wide table's West for a station, but not its month or temperature", async () => {
    const file = scratchFile(
      "date,month,D,West,temperature\n2020-01-01,1,1.5,7.2,9\n2020-01-02,1,2.5,6.5,8\n",
    );
    const network = await readStations(file, { wide: true });
    expect(speeds(network)).to.eql({ D: [1.5, 2.5], West: [7.2, 6.5] });
    expect(network.stations[0].record.time[0]).to.equal(Date.UTC(2020, 0, 1));
    expect(network.warnings.join()).to.include('"month", "temperature"');
  });

  it("takes the files of a zip for stations if they cover the same time, and otherwise for one", async () => {
    const table = (first, speed) =>
      `date,speed (m/s)\n${day(first)},${speed}\n${day(first + 1)},${speed + 1}\n`;
    const read = async (second) =>
      speeds(
        await readStations(
          new File([await zipOf({ "a.csv": table(0, 1), "b.csv": table(second, 5) })], "all.zip"),
        ),
      );
    expect(await read(0)).to.eql({ a: [1, 2], b: [5, 6] });
    expect(await read(2)).to.eql({ all: [1, 2, 5, 6] });
  });

  it("does not pool the stations of one file", async () => {
    const lines = Array.from(
      { length: 40 },
      (_, row) => `${day(row >> 1)},${"AB"[row % 2]},${1 + (row % 7)}`,
    );
    const file = scratchFile(["date,station,speed (m/s)", ...lines].join("\n"));
    expect(await refusal(readStations(file))).to.match(/several records.*by: "station"/);
  });

  it("reads positions in degrees, minutes and seconds, and refuses to guess at others", async () => {
    const places = scratchFile(
      `code;Latitude;Longitude\n7;51°56'30"N;10°15'W\nB;58,25;26,5\nC;6470000;650000\n`,
    );
    const table = scratchFile("date,007,B,C\n2020-01-01,1,2,3\n2020-01-02,2,3,4\n");
    const { stations, warnings } = await readStations(table, { wide: true, places });
    expect(stations[0].position.latitude).to.be.closeTo(51.941667, 1e-6);
    expect(stations.map(({ position }) => position?.longitude)).to.eql([-10.25, 26.5, undefined]);
    expect(warnings.join()).to.match(/"C".*not in degrees/);
  });

  it("refuses an empty folder, and options that contradict each other", async () => {
    expect(await refusal(readStations(scratchFolder()))).to.include("no stations");
    expect(await refusal(readStations(scratchFile("a\n1\n"), { wide: true, by: "a" }))).to.include(
      "Leave out",
    );
  });
});
