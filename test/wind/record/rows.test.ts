import * as arrow from "apache-arrow";
import { expect } from "chai";
import fc from "fast-check";
import {
  createRecord,
  InputError,
  dropMissing,
  measureRecord,
  recordRows,
  simulateWind,
  tableToCsv,
  windRose,
} from "../../../src/index";
import { DataFrame } from "../../../dist/notebook";
import { HOUR, KNOT, logged } from "../../support/loggers";
import { read } from "../../support/wind-files";

const NOON = Date.UTC(2020, 0, 31, 12);
const expected = createRecord({
  time: [NOON, NOON + HOUR, NOON + 2 * HOUR],
  speed: [3, NaN, 5.5],
  direction: [270, 10, NaN],
});
const rowsWith = (spell) => [
  { time: spell(NOON), speed: 3, direction: 270, station: "Pakri" },
  { time: spell(NOON + HOUR), speed: null, direction: 10 },
  { time: spell(NOON + 2 * HOUR), speed: 5.5 },
];

describe("createRecord", () => {
  for (const [name, spell] of Object.entries({
    milliseconds: (stamp) => stamp,
    Dates: (stamp) => new Date(stamp),
    "ISO text without a zone": (stamp) => new Date(stamp).toISOString().slice(0, 16),
    "ISO text with a space": (stamp) => new Date(stamp).toISOString().slice(0, 19).replace("T", " "),
  })) {
    it(`takes rows and columns with ${name}`, () => {
      const rows = rowsWith(spell);
      expect(createRecord(rows)).to.eql(expected);
      expect(createRecord({ time: rows.map(({ time }) => time), speed: [1, 2, 3] }).time).to.eql(
        expected.time,
      );
    });
  }

  it("keeps the winter's offset of text with a zone, and what is said beside the rows", () => {
    const rows = ["2020-01-31T14:00+02:00", "2020-07-01T03:00:00.250+0300"].map((time) => ({
      time,
      speed: 1,
    }));
    const record = createRecord(rows, { height: 10, label: "Pakri" });
    expect([...record.time]).to.eql([NOON, Date.UTC(2020, 6, 1) + 250]);
    expect(record).to.include({ utcOffsetMinutes: 120, height: 10, label: "Pakri" });
  });

  it("reads text without a zone on the station's clock", () => {
    const record = createRecord([{ time: "2020-01-31T14:00", speed: 3 }], { utcOffsetMinutes: 120 });
    expect(record.time[0]).to.equal(NOON);
  });

  it("takes Arrow's tables and vectors, in several chunks and with their nulls", () => {
    for (const timeType of [
      new arrow.TimestampSecond(),
      new arrow.TimestampNanosecond(),
      new arrow.DateMillisecond(),
    ]) {
      const made = new arrow.Table({
        time: arrow.vectorFromArray(
          [...expected.time].map((stamp) => new Date(stamp)),
          timeType,
        ),
        speed: arrow.vectorFromArray([3, null, 5.5], new arrow.Float32()),
        direction: arrow.vectorFromArray([270n, 10n, null], new arrow.Int64()),
      });
      const table = arrow.tableFromIPC(arrow.tableToIPC(made.slice(0, 1).concat(made.slice(1))));
      const [time, speed, direction] = ["time", "speed", "direction"].map((name) => table.getChild(name));
      for (const data of [table, table.toArray(), { time, speed, direction }])
        expect(createRecord(data)).to.eql(expected);
      expect([...dropMissing(speed)]).to.eql([3, 5.5]);
      expect(tableToCsv(table.select(["speed", "direction"]))).to.equal(
        "speed,direction\n3,270\n,10\n5.5,\n",
      );
    }
  });

  for (const [data, words] of [
    [rowsWith((stamp) => stamp / 1000), /in seconds.*2020-01-31.*1000/],
    [{ time: [-284_000_400, -283_914_000], speed: [1, 2] }, /in seconds/],
    [rowsWith((stamp) => stamp * 1000), /micro- or nanoseconds/],
    [[{ time: NOON, ws: 3 }], /no "speed".*time, ws/],
    [[{ speed: undefined }, { speed: null }], /None of the 2 rows has a speed/],
    [[], /no "speed"/],
    [{ time: [NOON], ws: [3] }, /no "speed".*time, ws/],
    [{ time: [31_536_000, 977_529_600], speed: [1, 2] }, /in seconds/],
    [[3, 4], /Row 0 has no named fields/],
    [[{ speed: "3" }], /speed\[0\] is the text "3"/],
    [[{ time: "01/02/2020", speed: 3 }], /no ISO date/],
    [[{ time: "2021-02-30", speed: 3 }], /no ISO date/],
    [[{ time: new Date("?"), speed: 3 }], /time\[0\] is missing/],
    [{ time: ["2020-01-01T00:00Z", "2020-01-01T01:00"], speed: [1, 2] }, /1 of 2 times state a zone/],
    [[{ speed: 3, unit: "kn" }], /unit is "kn"/],
    [[10, 40].map((height) => ({ speed: 3, height })), /differ in height: 10 and 40/],
  ]) {
    it(`refuses with ${words}`, () => expect(() => createRecord(data)).to.throw(InputError, words));
  }

  it("does not take real days of early 1970, or a clock from 0, for seconds", () => {
    expect(createRecord({ time: ["1970-02-01", "1970-02-02"], speed: [1, 2] }).time[0]).to.equal(
      31 * 24 * HOUR,
    );
    expect(createRecord({ time: [0, 100, 200], speed: [1, 2, 3] }).time[2]).to.equal(200);
  });
});

describe("recordRows", () => {
  const FIELDS = [
    "time",
    "speed",
    "direction",
    "speedDeviation",
    "height",
    "levels",
    "stampMarks",
    "utcOffsetMinutes",
    "simulated",
  ];
  const wholeOf = (record) => ({
    ...Object.fromEntries(FIELDS.map((name) => [name, record[name]])),
    weather: record.weather ?? {},
    measurement: measureRecord(record).measurement,
  });

  function recordOf({ seed, step, hasTime, hasVane, heights, hasWeather, threshold, ...settings }) {
    const wind = simulateWind({ seed, days: 3 });
    const speed = logged(wind.speed, step).map((value, row) => (row % 11 === 3 ? NaN : value));
    const around = (middle) => wind.speed.map((value) => middle * (1 + value / 1000));
    const record = createRecord({
      ...{ ...settings, speed, height: heights[0], time: hasTime ? wind.time : null },
      utcOffsetMinutes: hasTime ? settings.utcOffsetMinutes : null,
      direction: hasVane ? wind.direction : null,
      otherLevels: heights.slice(1).map((height, index) => ({
        height,
        speed: around(height / 10),
        [index ? "direction" : "speedDeviation"]: around(1),
      })),
      weather: hasWeather
        ? {
            airTemperature: around(-5),
            waterTemperature: around(4),
            pressure: around(750),
            seaLevelPressure: around(1000),
            humidity: around(80),
            airDensity: around(1.1),
            gust: around(40),
          }
        : undefined,
    });
    return measureRecord(record, threshold ? { threshold, averagingMinutes: 10 } : {});
  }

  it("gives a record back whole, as rows, through danfo and through a CSV file", async () => {
    const settings = fc.record({
      seed: fc.nat(1000),
      step: fc.constantFrom(0, 0.1, KNOT),
      heights: fc.constantFrom([null], [10], [40, 80, 2.5]),
      threshold: fc.constantFrom(0, 2),
      stampMarks: fc.constantFrom("start", "end"),
      utcOffsetMinutes: fc.constantFrom(null, 0, 120, -210),
      ...Object.fromEntries(
        ["hasTime", "hasVane", "hasWeather", "simulated"].map((name) => [name, fc.boolean()]),
      ),
    });
    const property = fc.asyncProperty(settings, async (each) => {
      const record = recordOf(each);
      const rows = recordRows(record);
      const file = await read(tableToCsv(rows));
      expect(file.warnings.filter((warning) => !/missing|cover|gap|no time|No time/.test(warning))).to.eql(
        [],
      );
      for (const back of [createRecord(rows), createRecord(new DataFrame(rows)), file])
        expect(wholeOf(back)).to.eql(wholeOf(record));
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it("keeps the settings beside a column of the user's, and every height when one is chosen", async () => {
    const settings = {
      seed: 1,
      step: 0.1,
      hasTime: true,
      heights: [40, 80, 2.5],
      stampMarks: "end",
      simulated: true,
    };
    const record = recordOf(settings);
    const text = tableToCsv(recordRows(record).map((row) => ({ ...row, station: "Pakri" })));
    expect(wholeOf(await read(text))).to.eql(wholeOf(record));
    const top = await read(text, { speed: "speed_80m" });
    expect([top.height, top.levels]).to.eql([80, record.levels]);
    expect((await read(text, { direction: "none" })).height).to.equal(40);
  });

  it("keeps the rose of a vane that is read in steps", () => {
    const { speed, direction } = simulateWind({ seed: 1, days: 30 });
    const record = measureRecord(
      createRecord({ speed, direction: direction.map((angle) => 10 * Math.round(angle / 10)) }),
    );
    expect(windRose(createRecord(recordRows(record)))).to.eql(windRose(record));
  });

  it("is what a record becomes as a table, and so are bare columns", () => {
    const lines = [
      "time,speed,direction,unit",
      "2020-01-31T12:00:00,3,270,m/s",
      "2020-01-31T13:00:00,,10,m/s",
    ];
    expect(tableToCsv(expected).split("\n").slice(0, 3)).to.eql(lines);
    expect(tableToCsv({ speed: expected.speed, direction: expected.direction })).to.equal(
      "speed,direction\n3,270\n,10\n5.5,\n",
    );
    expect(new DataFrame(recordRows(expected)).column("speed").mean()).to.equal(4.25);
  });
});
