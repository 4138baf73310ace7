import { utils, write } from "@e965/xlsx";
import { expect } from "chai";
import { File } from "node:buffer";
import { gzipSync } from "node:zlib";
import { readPowerCurve, readWind } from "../../../src/io/node-files";
import { cureIn, grid, hours, read, refusal, rounded, stamps, zipOf } from "../../support/wind-files";

const TEXT = hours("wind speed (m/s)", [5, 2.5]);

describe("a Blob or a File", () => {
  it("is read as its path would be, under its own name", async () => {
    const record = await readWind(new File([gzipSync(TEXT)], "mast.csv.gz"));
    expect([record.label, rounded(record.speed)]).to.eql(["mast.csv.gz", [5, 2.5]]);
    expect(rounded((await readWind([new Blob([await zipOf({ "a.csv": TEXT })])])).speed)).to.eql([5, 2.5]);
    expect((await readPowerCurve(new Blob(["speed,kW\n3,0\n12,900\n"]))).ratedPower).to.equal(900);
  });

  it("is asked for when something else is given", async () => {
    for (const given of [5, {}, "", [null]])
      expect(await refusal(readWind(given as never))).to.contain("Blob");
  });
});

describe("gzip", () => {
  it("gives every row of a file that spans many pieces", async () => {
    const speeds = Array.from({ length: 150_000 }, (_, row) =>
      Number((10 * Math.abs(Math.sin(row))).toFixed(6)),
    );
    const { speed } = await read(gzipSync(hours("wind speed (m/s)", speeds)));
    expect(speeds.every((value, row) => value === speed[row])).to.equal(true);
  });
});

for (const version of [3, 4] as const) {
  describe(`NetCDF-${version}`, () => {
    it("gives the nearest point's two heights and its weather", async () => {
      const record = await read(grid(version), { at: "58.02,0.2" });
      expect([record.height, record.levels[0].height, record.source.unitFrom]).to.eql([100, 10, "header"]);
      expect(rounded(record.speed)).to.eql([7.5, 15, 22.5, 30]);
      expect(rounded(record.direction)?.[0]).to.equal(216.87);
      expect(stamps(record)?.[0]).to.equal("2020-01-31 13:00");
      expect([rounded(record.weather.airTemperature)?.[0], rounded(record.weather.pressure)?.[0]]).to.eql([
        10, 990,
      ]);
      expect(record.warnings.join()).to.contain("58,0.25, 3.7 km away");
    });

    it("finds a place west of Greenwich", async () => {
      expect(rounded((await read(grid(version), { at: [58, -0.25] })).speed)?.[0]).to.equal(6.5);
    });

    it("asks for a place with a cure that works, and refuses one far outside", async () => {
      expect(
        rounded((await read(grid(version), cureIn(await refusal(read(grid(version)))))).speed)?.[0],
      ).to.equal(5);
      expect(await refusal(read(grid(version), { at: "0,58" }))).to.contain("latitude comes first");
    });

    it("is refused when cut short", async () => {
      expect(await refusal(read(grid(version).subarray(0, -200), { at: "58,0" }))).to.contain("cut short");
    });
  });
}

describe("JSON", () => {
  const openMeteo = (latitude: number, speeds: (number | null)[]) => ({
    ...{ latitude, longitude: 26, elevation: 60, utc_offset_seconds: 7200 },
    hourly_units: { time: "iso8601", wind_speed_100m: "km/h", wind_direction_100m: "°", pressure_msl: "hPa" },
    hourly: {
      time: ["2020-01-31T15:00", "2020-01-31T16:00"],
      wind_speed_100m: speeds,
      wind_direction_100m: [270, 90],
      pressure_msl: [1001, 1002],
    },
    daily: { time: ["2020-01-29", "2020-01-30", "2020-01-31"], rain_sum: [1, 2, 3] },
  });

  it("from Open-Meteo gives its wind, in its unit and on its clock", async () => {
    const record = await read(JSON.stringify(openMeteo(58, [18, null]), null, 1));
    expect([rounded(record.speed), rounded(record.direction), record.height]).to.eql([
      [5, NaN],
      [270, 90],
      100,
    ]);
    expect([stamps(record)?.[0], record.utcOffsetMinutes]).to.eql(["2020-01-31 13:00", 120]);
    expect([Object.keys(record.weather), record.source.elevation]).to.eql([["seaLevelPressure"], 60]);
  });

  it("for several places asks which", async () => {
    const text = JSON.stringify([openMeteo(58, [18, 18]), openMeteo(59, [36, 36])]);
    expect(await refusal(read(text))).to.contain('`at: "58,26"`');
    expect((await read(text, { at: "59,26" })).speed[0]).to.equal(10);
  });

  it("from PVGIS gives its rows, with the units of its legend", async () => {
    const variables = { WS10m: { description: "10-m total wind speed", units: "m/s" }, SP: { units: "Pa" } };
    const hourly = [5, 2.5].map((WS10m, hour) => ({ "time(UTC)": `20200131:1${hour}00`, WS10m, SP: 99_000 }));
    const record = await read(
      JSON.stringify({ outputs: { hourly }, meta: { outputs: { hourly: { variables } } } }),
    );
    expect([rounded(record.speed), rounded(record.weather.pressure), record.warnings]).to.eql([
      [5, 2.5],
      [990, 990],
      [],
    ]);
  });

  it("is refused, with the cause, if it is an error, cut, uneven or no table", async () => {
    expect(await refusal(read('{"error":true,"reason":"No such date"}'))).to.contain("No such date");
    expect(await refusal(read(JSON.stringify(openMeteo(58, [18, 18])).slice(0, -9)))).to.contain("cut short");
    expect(await refusal(read(JSON.stringify(openMeteo(58, [18]))))).to.contain("differ in length");
    expect(await refusal(read('{"name":"tuul"}'))).to.contain("as CSV");
  });
});

describe("a zip archive", () => {
  const later = TEXT.replaceAll("2020", "2021");

  it("gives its data files as one record, and passes over the rest", async () => {
    const others = {
      "README.txt": "About these files.\n",
      "logo.png": new Uint8Array(99).fill(1),
      "__MACOSX/._a.csv": "x",
    };
    const record = await read(
      await zipOf({
        ...others,
        "stations.csv": "id,lat\n1,58\n",
        "b/2021.csv.gz": gzipSync(later),
        "2020.csv": TEXT,
      }),
    );
    expect([record.rows, record.source.parts.length, stamps(record)?.[0]]).to.eql([4, 2, "2020-01-01 00:00"]);
    expect(record.warnings.join()).to.contain('"stations.csv"').and.not.contain("README");
  });

  it("gives one file on request, a workbook or a grid too", async () => {
    const book = write(utils.book_new(utils.aoa_to_sheet([["speed"], [7]])), { type: "buffer" });
    const zip = await zipOf({ "a.csv": TEXT, "in/b.xlsx": book, "c.nc": grid(4) });
    expect((await read(zip, { sheet: "b.xlsx" })).speed[0]).to.equal(7);
    expect((await read(zip, { sheet: 3, at: "58.25,-0.25" })).speed[0]).to.equal(5);
    expect(await refusal(read(zip, { sheet: "d" }))).to.contain('"a.csv"');
  });

  it("is refused if it holds no data, another archive, or far too much", async () => {
    expect(await refusal(read(await zipOf({})))).to.contain("holds no files");
    expect(await refusal(read(await zipOf({ "a.txt": "Notes\n", "b.pdf": "%PDF-1.4" })))).to.match(
      /"b.pdf".*CSV.*None of its other/,
    );
    expect(await refusal(read(await zipOf({ "a.zip": await zipOf({ "a.csv": TEXT }) })))).to.contain(
      "Unpack",
    );
    expect(await refusal(read(await zipOf({ "a.csv": TEXT + " ".repeat(4e7) })))).to.contain("unpacks");
  });

  it("is refused if a byte of its data has changed", async () => {
    const zip = await zipOf({
      "a.csv": hours(
        "speed",
        Array.from({ length: 99 }, (_, row) => row / 10),
      ),
    });
    zip[150] ^= 1;
    expect(await refusal(read(zip))).to.contain("damaged");
  });
});

describe("a place", () => {
  it("is refused for a file that is no grid, and if it is no latitude and longitude", async () => {
    expect(await refusal(read(TEXT, { at: "58,26" }))).to.contain("no grid");
    for (const at of ["58", "100,26", "58,", "north,east"])
      expect(await refusal(read(TEXT, { at }))).to.contain("like 58.4,26.7");
  });
});
