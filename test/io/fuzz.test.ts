import { utils, write } from "@e965/xlsx";
import { expect } from "chai";
import fc from "fast-check";
import { gzipSync } from "node:zlib";
import { parseDecimal } from "../../src/io/table/decimal";
import { readPowerCurve } from "../../src/io/node-files";
import { InputError } from "../../src/basics/input-error";
import { createRecord } from "../../src/wind/record/create-record";
import { grid, read, rounded, zipOf } from "../support/wind-files";

// FUZZ_RUNS=20000 npx mocha test/io/fuzz.test.ts searches further.
const settings = { seed: 1940, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };

const TEXTS = [
  "time,ws80m,ws40m,wd,ws80m_sd\n2020-01-31 13:00+02,5,4,270,0.5\n2020-01-31 14:00+02,2.5,2,90,0.3\n2020-01-31 15:00+02,0,0,0,0\n",
  '"Station";"A"\n\nDate;Time;Speed;Dir\n;;km/h;\n31.01.20;13:00;18,5;NW\n01.02.20;24:00;9;calm\n',
  "#YY  MM DD hh WDIR  WSPD\n2020 01 31 13  270   5.0\n2020 01 31 14        2.5\n2020 01 31 15   90   2.5\n",
  "year,doy,hhmm,u,v\n2020,31,1300,-1,2\n2020,31,1310,3,-4\n",
  "title\n59 26 80\n2 1.0 0.0\n25 75\n1 500 0\n3 500 1000\n",
  "m/s,N,E,S,W\ncalm,2,,,\n0-2,1,0,0,3\n2-4,1,1,0,2\n>4,1,1,1,1\n",
  "speed,count\n1,10\n2,30\n3,5\n",
  "time,parameter,value,unit,station\n2020-01-31,wind_speed,5,m/s,A\n2020-01-31,wind_direction,90,deg,A\n2020-01-31,wind_speed,6,m/s,B\n2020-02-01,temperature,3,C,A\n",
  '{"latitude":58,"longitude":0,"utc_offset_seconds":0,"hourly_units":{"wind_speed":"km/h"},"hourly":{"time":["2020-01-31T13:00","2020-01-31T14:00"],"wind_speed":[18,null],"surface_pressure":[990,991]}}',
  '{"outputs":{"hourly":[{"time":"20200131:1300","WS10m":5},{"time":"20200131:1400","WS10m":2}]}}',
];
const book = utils.book_new(
  utils.aoa_to_sheet([
    ["time", "speed"],
    [{ t: "n", v: 43861.5, z: "yyyy-mm-dd" }, 5],
  ]),
);
const FILES = [
  ...TEXTS.map((text) => Buffer.from(text)),
  gzipSync(TEXTS[0]),
  write(book, { type: "buffer" }) as Buffer,
];
const CURVES = [
  '<WindTurbineGenerator><PerformanceTable AirDensity="1.2"><StartStopStrategy HighSpeedCutOut="25"/><DataPoint WindSpeed="4" PowerOutput="0"/><DataPoint WindSpeed="12" PowerOutput="2000000"/></PerformanceTable></WindTurbineGenerator>',
  ["Made up", 80, 0, 8, 3, 0, 0, 20, 80, 200, 380, 620, 900].map((value) => `"${value}"\n`).join(""),
  "speed (m/s),power (kW)\n1,-1\n3,0\n8,900\n12,2000\n",
].map((text) => Buffer.from(text));
const PIECES = [
  ...',;\t \n\r"#-.:/09e\0é<',
  "",
  "1e999",
  "-999",
  "NaN",
  "speed",
  "\ufeff",
  "99999999999999999999",
  "\n\n",
  "time",
];

const EDITS = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...PIECES), fc.boolean()), {
  minLength: 1,
  maxLength: 6,
});

/** Binary formats get past their first checks only if their length stays. */
function damage(file: Buffer, edits): Buffer {
  for (const [place, length, piece, keepsLength] of edits) {
    const [at, bytes] = [place % (file.length + 1), Buffer.from(piece)];
    file = Buffer.concat([
      file.subarray(0, at),
      bytes,
      file.subarray(at + (keepsLength ? bytes.length : length)),
    ]);
  }
  return file;
}

describe("the reader, on generated input", () => {
  it("ends in a sound record or a clear error, however a file is damaged", async () => {
    const grids = [grid(3), grid(4)];
    const zip = await zipOf({ "a.csv": TEXTS[0], "notes.txt": "Notes" });
    const outcomes = { records: 0, errors: 0 };
    const property = fc.asyncProperty(
      fc.constantFrom(...FILES, zip, ...grids),
      EDITS,
      async (file, edits) => {
        try {
          const record = await read(damage(file, edits), grids.includes(file) ? { at: "58,0" } : {});
          for (const level of record.levels) {
            expect(() => createRecord({ ...level, time: record.time })).not.to.throw();
            expect([...(level.direction ?? [])].some((degrees) => degrees < 0 || degrees >= 360)).to.equal(
              false,
            );
          }
          expect(record.frequencies?.meanSpeed ?? record.quality?.valid).to.be.within(
            record.frequencies ? 0 : 1,
            Number.MAX_VALUE,
          );
          expect(record.warnings.join()).not.to.include("undefined");
          outcomes.records++;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(error.message)
            .to.match(/^\S.*sample\.csv: .{10,1500}$/)
            .and.not.include("undefined");
          outcomes.errors++;
        }
      },
    );
    await fc.assert(property, settings);
    expect(Math.min(outcomes.records, outcomes.errors)).to.be.above(settings.numRuns / 10);
  }).timeout(0);

  it("ends in a sound power curve or a clear error", async () => {
    const property = fc.asyncProperty(fc.constantFrom(...CURVES), EDITS, (file, edits) =>
      readPowerCurve(new Blob([damage(file, edits)])).then(
        ({ power, ratedPower }) => ratedPower > 0 && power.every((value) => value >= 0 && value < Infinity),
        (error) => error instanceof InputError && !error.message.includes("undefined"),
      ),
    );
    await fc.assert(property, settings);
  }).timeout(0);

  it("gets back what was written, in any mix of separator, quotes, line ends and column order", async () => {
    const dialect = fc.record({
      separator: fc.constantFrom(",", ";", "\t", "|", "  "),
      lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
      quoted: fc.boolean(),
      comma: fc.boolean(),
      title: fc.constantFrom("", "Wind report 2020", "# height, 10"),
      order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
      tenths: fc.array(fc.nat(139), { minLength: 2, maxLength: 12 }),
    });
    const property = fc.asyncProperty(
      dialect,
      async ({ separator, lineEnd, quoted, comma, title, order, tenths }) => {
        const number = (value: number) =>
          String(value).replace(".", comma && (quoted || separator !== ",") ? "," : ".");
        const rows = tenths.map((value, row) => [
          `2020-01-${10 + row} 13:00`,
          number(value / 10),
          number(row * 22.5),
          number(value / 4),
        ]);
        const lines = [["time", "wind speed", "direction", "gust"], ...rows].map((cells) =>
          order.map((index) => (quoted ? `"${cells[index]}"` : cells[index])).join(separator),
        );
        const record = await read([title, ...lines].join(lineEnd));
        expect(rounded(record.speed)).to.deep.equal(tenths.map((value) => value / 10));
        expect(record.direction?.[1]).to.equal(22.5);
        expect(record.time?.[1]).to.equal(Date.UTC(2020, 0, 11, 13));
      },
    );
    await fc.assert(property, { ...settings, numRuns: settings.numRuns / 2 });
  }).timeout(0);

  it("parses every decimal to the same double as Number", () => {
    const digits = fc.stringOf(fc.constantFrom(..."0123456789"), {
      minLength: 1,
      maxLength: 22,
      size: "max",
    });
    const written = fc.oneof(
      fc.double({ min: -400, max: 400, noNaN: true }).map(String),
      fc.tuple(digits, fc.nat(4)).map(([text, point]) => `${text.slice(0, point)}.${text.slice(point)}`),
    );
    const property = fc.property(
      written,
      (text) =>
        parseDecimal(new DataView(new TextEncoder().encode(text).buffer), 0, text.length) === Number(text),
    );
    fc.assert(property, { ...settings, numRuns: settings.numRuns * 30 });
  }).timeout(0);
});
