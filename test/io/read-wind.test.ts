import { utils, write } from "@e965/xlsx";
import { expect } from "chai";
import { gzipSync } from "node:zlib";
import { READ_OPTIONS, type ReadOptions, type ReadProgress } from "../../src/io/options";
import { readWind } from "../../src/io/node-files";
import { calendarKeys } from "../../src/wind/record/calendar";
import { read, refusal, rounded, scratchFile, stamps } from "../support/wind-files";

const HEADER = "time,wind speed (m/s),wind direction";
const ROWS = ["2020-01-31 13:00,5,270", "2020-01-31 14:00,2.5,90", "2020-01-31 15:00,4,360"];
const TEXT = `${[HEADER, ...ROWS].join("\n")}\n`;
const SPEEDS = [5, 2.5, 4];

const withTimes = (...times: string[]) =>
  `time;wind speed (m/s)\n${times.map((time) => `${time};5\n`).join("")}`;
const hourly = (header: string, cells: readonly (string | number)[]) =>
  `time;${header}\n${cells.map((cell, row) => `${new Date(row * 3_600_000).toISOString()};${cell}\n`).join("")}`;

function workbook(sheets: Record<string, unknown[][]>, date1904 = false): Buffer {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  book.Workbook = { WBProps: { date1904 } };
  return write(book, { type: "buffer", bookSST: true, compression: true });
}

describe("readWind", () => {
  describe("gives the same record for text", () => {
    const forms: Record<string, string | Buffer> = {
      "with a byte-order mark": `\ufeff${TEXT}`,
      "in UTF-16": Buffer.from(`\ufeff${TEXT}`, "utf16le"),
      "in big-endian UTF-16 with no mark": Buffer.from(TEXT, "utf16le").swap16(),
      "in gzip": gzipSync(TEXT),
      "with Windows line ends": TEXT.replaceAll("\n", "\r\n"),
      "with old Mac line ends": TEXT.replaceAll("\n", "\r"),
      "with no last line end": TEXT.trimEnd(),
      "with semicolons and decimal commas": TEXT.replaceAll(",", ";").replace("2.5", "2,5"),
      "with a decimal comma in quotes": TEXT.replace("2.5", '"2,5"'),
      "with empty rows and comments": [
        HEADER,
        "",
        ROWS[0],
        ",,",
        "# serviced",
        ROWS[1],
        " ",
        ROWS[2],
        ",,",
      ].join("\n"),
      "with its header repeated": [HEADER, ROWS[0], HEADER, ROWS[1], ROWS[2]].join("\n"),
      "with a name over two lines": TEXT.replace("wind speed (m/s)", '"wind speed\n(m/s)"'),
      "with ditto marks": [`${HEADER},note`, `${ROWS[0]},"`, `${ROWS[1]},"`, `${ROWS[2]},`].join("\n"),
      "newest first": [HEADER, ...[...ROWS].reverse()].join("\n"),
    };
    for (const [title, content] of Object.entries(forms)) {
      it(title, async () => {
        const record = await read(content);
        expect([rounded(record.speed), rounded(record.direction)]).to.deep.equal([SPEEDS, [270, 90, 0]]);
        expect(stamps(record)).to.deep.equal(ROWS.map((row) => row.slice(0, 16)));
        expect(record.warnings).to.deep.equal([]);
      });
    }
  });

  it("finds a legacy code page by the words that it gives", async () => {
    const cyrillic = (text: string) =>
      Buffer.from([...text].map((letter) => letter.charCodeAt(0) - (letter > "~" ? 0x350 : 0)));
    const record = await read(cyrillic("Скорость ветра, км/ч;Направление\n18;ЮЗ\n9;С\n"));
    expect(record.source).to.include({
      encoding: "windows-1251",
      speedColumn: "Скорость ветра, км/ч",
      unit: "km/h",
    });
    expect(rounded(record.direction)).to.deep.equal([225, 0]);
    const western = await read(Buffer.from("Päev;Tuule kiirus\n31.01.2020;5\n", "latin1"));
    expect(western.source.timeColumns).to.deep.equal(["Päev"]);
  });

  it("reads rows that straddle its chunks, and reports its progress", async () => {
    const speeds = Array.from({ length: 60_000 }, (_, row) => Math.abs(Math.sin(row)) * 20);
    const text = hourly(
      "speed;note",
      speeds.map((speed) => `${speed};"a\nb"`),
    ).replaceAll("\n", "\r\n");
    const reports: ReadProgress[] = [];
    const record = await read(text, { onProgress: (progress) => reports.push(progress) });
    expect(
      Buffer.from(record.speed.slice().buffer).equals(Buffer.from(Float64Array.from(speeds).buffer)),
    ).to.equal(true);
    expect(reports.length).to.be.above(3);
    expect(reports.at(-1)).to.include({ rows: 60_000, bytesRead: text.length, totalBytes: text.length });
  });

  it("reads a file of over a megabyte that lacks its last line end", async () => {
    expect((await read(`speed,note\n${`5,${"x".repeat(500)}\n`.repeat(2500)}6,x`)).rows).to.equal(2501);
  });

  describe("time", () => {
    const spellings = [
      ...[
        "2020-01-31T13:05Z",
        "2020-01-31 15:05:00+02",
        "2020-01-31T08:05:00-0500",
        "2020-01-31 18:35:00 +05:30",
      ],
      ...[
        "2020/1/31 13:05",
        "31.01.2020 13.05",
        "31/01/2020, 13:05",
        "1/31/2020 1:05:00 PM",
        "31-Jan-20 13:05",
      ],
      ...[
        "Fri, 31 Jan 2020 13:05:00 GMT",
        "January 31, 2020 at 1:05 pm",
        "31. jaanuar 2020 13:05",
        "31 января 2020 13:05",
      ],
      ...[
        "202001311305",
        "20200131130500",
        "20200131T1305",
        "2020013113:05",
        "2020-01-31_13:05:00",
        "2020年1月31日 13:05",
      ],
      ...["1580475900", "1580475900000", "43861.5451389"],
    ];
    it("is read in the usual spellings", async () => {
      for (const spelling of spellings) {
        expect(
          stamps(await read(withTimes(spelling)).catch((error) => expect.fail(`${spelling} ${error}`))),
          spelling,
        ).to.deep.equal(["2020-01-31 13:05"]);
      }
    });

    it("is joined from a date and a time of day in any spelling", async () => {
      for (const clock of ["13:30", "1330", "13.5", "13.30", "1:30 PM", "133000", "0.5625", "13:30-13:40"]) {
        expect(stamps(await read(`date;time;speed\n2020-01-31;${clock};5\n`)), clock).to.deep.equal([
          "2020-01-31 13:30",
        ]);
      }
    });

    it("is in UTC where stamps have offsets, and keeps standard time as the station's clock", async () => {
      const record = await read(withTimes("2020-03-29 02:00+02:00", "2020-03-29 04:00+03:00"));
      expect(stamps(record)).to.deep.equal(["2020-03-29 00:00", "2020-03-29 01:00"]);
      expect(record.utcOffsetMinutes).to.equal(120);
    });

    it("takes hour 24 as the end of its day, which belongs to that day's month", async () => {
      const record = await read("year,month,day,hour,speed\n2020,1,31,23,5\n2020,1,31,24,6\n2020,2,1,1,7\n");
      expect(stamps(record)?.[1]).to.equal("2020-02-01 00:00");
      expect([...calendarKeys(record, "month")]).to.deep.equal([1, 1, 2]);
    });

    it("takes the order of day and month from a date that proves it, however late", async () => {
      const early = Array.from({ length: 1200 }, () => "09/01/2016");
      expect(stamps(await read(withTimes(...early, "13/01/2016")))?.[0]).to.equal("2016-01-09 00:00");
      expect(stamps(await read(withTimes(...early, "09/13/2016")))?.[0]).to.equal("2016-09-01 00:00");
    });

    it("takes the order in which time runs on over midnight", async () => {
      const order = async (next: string) =>
        (await read(withTimes("09/01/2016 23:40", "09/01/2016 23:50", next))).source.dateOrder;
      expect([await order("10/01/2016 00:00"), await order("09/02/2016 00:00")]).to.deep.equal([
        "dmy",
        "mdy",
      ]);
    });

    it("asks for the order when nothing proves it", async () => {
      const text = withTimes("09/01/2016", "10/01/2016", "11/01/2016");
      expect(await refusal(read(text))).to.match(/line 2: "09\/01\/2016".*`dateOrder: "dmy"`/);
      expect(stamps(await read(text, { dateOrder: "mdy" }))?.[2]).to.equal("2016-11-01 00:00");
    });

    it("refuses dates in mixed orders", async () => {
      expect(await refusal(read(withTimes("13/01/2016", "01/14/2016")))).to.include("mixed orders");
    });

    it("does not put the year first because of one mistyped date", async () => {
      const days = ["26/02/21", "27/02/21", "28/02/21", "30/02/21", "01/03/21", "02/03/21", "03/03/21"];
      expect(await refusal(read(withTimes(...days)))).to.include("`dateOrder");
    });

    it("drops and reports a row whose date does not exist", async () => {
      const record = await read(
        withTimes("2021-02-30", "2021-02-27", "2021-02-28", "2021-02-29", "2021-03-01"),
      );
      expect(record.rows).to.equal(3);
      expect(record.warnings.join()).to.match(/Left out 2 rows: no readable time stamp \(first: line 2/);
    });

    it("follows a column of AM and PM", async () => {
      const record = await read("Date Time Speed\n1/13/2020 12:30 AM 4\n1/13/2020 1:00 PM 5\n");
      expect(stamps(record)).to.deep.equal(["2020-01-13 00:30", "2020-01-13 13:00"]);
    });

    it("carries a date down while the clock runs on", async () => {
      const record = await read("date,hour,speed\n2020-01-13,0,4\n,12,5\n,6,5\n2020-01-15,0,4\n,12,5\n");
      expect(stamps(record)?.map((stamp) => stamp.slice(8, 13))).to.deep.equal([
        "13 00",
        "13 12",
        "15 00",
        "15 12",
      ]);
    });

    it("is found by its ranges under names in an unknown language", async () => {
      const record = await read("Metai,Mėnuo,Diena,Valanda,Vėjo greitis\n2020,1,31,12,4\n2020,1,31,13,5\n");
      expect(stamps(record)?.[1]).to.equal("2020-01-31 13:00");
    });

    it("is left out, with a warning, if it only counts seconds", async () => {
      const record = await read(withTimes("0", "1", "2"));
      expect([record.time, record.rows]).to.deep.equal([null, 3]);
      expect(record.warnings[0]).to.include("holds no dates");
    });
  });

  describe("values", () => {
    it("makes codes, words and impossible values missing, and warns only of the last two", async () => {
      const record = await read(
        hourly("speed (m/s)", [5, "", "NAN", -999, 99.9, "#DIV/0!", -0.5, 120, "calm", 0, "1e1", "７"]),
      );
      expect(rounded(record.speed)).to.deep.equal([5, NaN, NaN, NaN, NaN, NaN, NaN, NaN, 0, 0, 10, 7]);
      expect(record.dropped.map(({ reason, count }) => `${count} ${reason}`)).to.deep.equal([
        "2 empty or marked missing",
        "2 a code for missing",
        "1 not a number",
        "2 impossible",
      ]);
      expect(record.warnings.filter((warning) => warning.startsWith("Took"))).to.have.length(2);
    });

    it("keeps 99 as a direction, in tenths and in a storm, but not alone among knots", async () => {
      expect((await read(hourly("speed;direction", ["5;99"]))).direction?.[0]).to.equal(99);
      expect(rounded((await read(hourly("speed", [99, 20]), { scale: 0.1 })).speed)).to.deep.equal([9.9, 2]);
      expect(rounded((await read(hourly("speed km/h", [99, 90]))).speed)).to.deep.equal([27.5, 25]);
      expect(rounded((await read(hourly("speed kn", [99.9, 10]))).speed)).to.deep.equal([NaN, 5.144]);
    });

    it("reads the spellings of units", async () => {
      const units = {
        ws_ms: 1,
        WindSpeedKMH: 0.278,
        windspeedmph: 0.447,
        "speed [m s-1]": 1,
        "speed (kt)": 0.514,
        "speed (cm/s)": 0.01,
        "speed (0.1 m/s)": 0.1,
        "Wind.speed..km.h.": 0.278,
      };
      for (const [name, speed] of Object.entries(units)) {
        const record = await read(hourly(name, [1]));
        expect([rounded(record.speed), record.source.unitFrom], name).to.deep.equal([[speed], "header"]);
      }
    });

    it("takes the unit and the height from the preamble", async () => {
      const record = await read(
        `Elevation: 55 m\nAnemometer height: 12 m\nWind speed in knots\n\n${hourly("speed", [10])}`,
      );
      expect([record.height, record.source.unit, record.source.unitFrom]).to.deep.equal([
        12,
        "kn",
        "preamble",
      ]);
    });

    it("stops at speeds too high for an assumed m/s, and at Beaufort numbers", async () => {
      expect(await refusal(read(hourly("speed", [45, 62, 130])))).to.include("`scale: 0.1`");
      expect(await refusal(read(hourly("wind (Bft)", [3, 4]), { speed: 2 }))).to.include("Beaufort");
    });

    it("reads directions from −180° to 180°, and those that point downwind", async () => {
      expect(
        rounded((await read(hourly("speed;direction", ["5;-90", "5;-10", "5;20"]))).direction),
      ).to.deep.equal([270, 350, 20]);
      expect(
        rounded((await read(hourly("speed;direction", ["5;-1", "5;-1", "5;20"]))).direction),
      ).to.deep.equal([NaN, NaN, 20]);
      expect(rounded((await read(TEXT, { pointing: "to" })).direction)).to.deep.equal([90, 270, 180]);
    });

    it("leaves out directions that cannot be degrees until their unit is given", async () => {
      const text = hourly(
        "speed;direction",
        Array.from({ length: 300 }, (_, row) => `5;${row % 36}`),
      );
      expect((await read(text)).direction).to.equal(null);
      expect((await read(text, { directionUnit: "tens" })).direction?.[27]).to.equal(270);
    });

    it("reads compass points in several languages", async () => {
      const cells = ["NNE", "south-west", "kagu", "luode", "ZW", "ONO", "северо-западный", "VRB"].map(
        (point) => `5;${point}`,
      );
      expect(rounded((await read(hourly("speed;direction", cells))).direction)).to.deep.equal([
        22.5,
        225,
        135,
        315,
        225,
        67.5,
        315,
        NaN,
      ]);
      expect(rounded((await read(hourly("vitesse;direction", ["5;SO", "5;E"]))).direction)).to.deep.equal([
        225, 90,
      ]);
    });

    it("turns a turbulence intensity into a deviation", async () => {
      expect(rounded((await read(hourly("speed;TI", ["5;10", "4;20"]))).speedDeviation)).to.deep.equal([
        0.5, 0.8,
      ]);
    });

    it("removes zeros, repeats and further codes only on request", async () => {
      const text = `${TEXT}${ROWS[2]}\n2020-01-31 16:00,0,0\n`;
      expect(rounded((await read(text)).speed)).to.deep.equal([5, 2.5, 4, 4, 0]);
      const record = await read(text, { dropZeros: true, dropRepeats: true, missing: [2.5] });
      expect(rounded(record.speed)).to.deep.equal([5, NaN, 4, NaN]);
      expect(record.dropped.map(({ count }) => count)).to.deep.equal([1, 1, 1]);
    });
  });

  describe("columns", () => {
    const mast = hourly("Spd80mN;Spd80mS;Spd40mS;Spd40mN;Spd80mSStd;Dir78m", ["8;7.9;6.1;6;0.5;270"]);

    it("stops at two anemometers on top, and then keeps to the chosen boom", async () => {
      expect(await refusal(read(mast))).to.match(/"Spd80mN", "Spd80mS".*`speed`/);
      const { source } = await read(mast, { speed: "spd80ms" });
      expect(source.levels).to.deep.equal([
        { height: 40, speedColumn: "Spd40mS", directionColumn: null, deviationColumn: null },
        { height: 80, speedColumn: "Spd80mS", directionColumn: "Dir78m", deviationColumn: "Spd80mSStd" },
      ]);
    });

    it("never takes a gust, or another quantity, for the mean speed", async () => {
      for (const name of [
        "wind gust (m/s)",
        "max wind speed",
        "temperature",
        "rotor speed",
        "wind chill",
        "value",
      ]) {
        expect(await refusal(read(hourly(name, [5, 6]))), name).to.include("`speed`");
      }
    });

    it("goes by the name of a column that starts late, not by a doubtful one that is full", async () => {
      const cells = Array.from({ length: 400 }, (_, row) => `${row < 399 ? "" : 5};1`);
      expect((await read(hourly("wind speed;F", cells))).quality?.valid).to.equal(1);
    });

    it("warns of several stations, and keeps one on request", async () => {
      const text = "station,time,speed\nA,2020-01-31,5\nB,2020-01-31,6\n";
      expect((await read(text)).warnings.join()).to.include('`where: "station=A"`');
      expect(rounded((await read(text, { where: "station=B" })).speed)).to.deep.equal([6]);
      expect(await refusal(read(text, { where: "station=C" }))).to.include('"A", "B"');
    });

    it("refuses unquoted decimal commas between commas, and drops a single such row", async () => {
      expect(
        await refusal(read(`${HEADER}\n2020-01-31 13:00,5,2,270\n2020-01-31 14:00,4,1,90\n`)),
      ).to.include("decimal commas");
      const record = await read(`${TEXT}2020-01-31 16:00,5,2,270\n`);
      expect([record.rows, record.dropped[0].reason]).to.deep.equal([
        3,
        "more fields than there are columns",
      ]);
    });

    it("drops a last row that is cut short", async () => {
      const record = await read(`${TEXT}2020-01-31 16:00,1`);
      expect(record.rows).to.equal(3);
      expect(record.warnings[0]).to.include("ends in the middle of a row");
    });
  });

  describe("several files and sheets", () => {
    const names = ["time", "wind speed (m/s)"];
    const row = (serial: number, speed: number) => [{ t: "n", v: serial, z: "dd/mm/yyyy hh:mm" }, speed];

    it("joins files in time order, each in its own unit, with one order of dates", async () => {
      const files = ["time,speed (km/h)\n13/02/2020,18\n", "time,speed (m/s)\n01/02/2020,4\n"].map((text) =>
        scratchFile(text),
      );
      const record = await readWind(files);
      expect([stamps(record), rounded(record.speed)]).to.deep.equal([
        ["2020-02-01 00:00", "2020-02-13 00:00"],
        [4, 5],
      ]);
    });

    it("warns when one sheet covers the same days as another", async () => {
      const hours = [names, row(43861.25, 5), row(43861.75, 6), row(43862.75, 6)];
      const { warnings } = await read(
        workbook({ Hours: hours, Days: [names, row(43861, 5.5), row(43862, 6)] }),
      );
      expect(warnings.join()).to.include("overlap in time").and.include("`sheet`");
    });

    it("refuses to join different heights", async () => {
      const files = ["ws10m", "ws80m"].map((name) => scratchFile(hourly(name, [5])));
      expect(await refusal(readWind(files))).to.include("different sensors");
    });

    it("joins sheets, skips notes, and carries names over to a sheet that has none", async () => {
      const book = workbook({
        Notes: [["From the mast"]],
        A: [[], names, row(43861.5, 5)],
        B: [row(43862.5, 6)],
      });
      const record = await read(book);
      expect([stamps(record), rounded(record.speed)]).to.deep.equal([
        ["2020-01-31 12:00", "2020-02-01 12:00"],
        [5, 6],
      ]);
      expect((await read(book, { sheet: "a" })).rows).to.equal(1);
      expect(await refusal(read(book, { sheet: "C" }))).to.include('"Notes", "A", "B"');
    });

    it("knows the 1904 date system, and cells that hold a time of day", async () => {
      const cells = [{ t: "n", v: 42399, z: "m/d/yy" }, { t: "n", v: 13 / 24, z: "h:mm" }, 5];
      const record = await read(workbook({ A: [["date", "time", "speed"], cells] }, true));
      expect(stamps(record)).to.deep.equal(["2020-01-31 13:00"]);
    });
  });

  describe("refuses with the cause", () => {
    const cases: Record<string, [() => string | Buffer, string]> = {
      "an empty file": [() => "", "empty"],
      "names alone": [() => HEADER, "no rows of data"],
      "a column with no speeds": [() => hourly("speed;direction", ["-999;1", ";2"]), "no usable speed"],
      "a binary file": [
        () => Buffer.from(Array.from({ length: 999 }, (_, index) => (index * 37) % 256)),
        "binary",
      ],
      "an old workbook": [() => Buffer.from("d0cf11e0a1b11ae1", "hex"), ".xls"],
      "a web page": [() => "<!DOCTYPE html><html>404</html>", "web page"],
      "a cut gzip file": [() => gzipSync(TEXT).subarray(0, 50), "cut short"],
      "a cut workbook": [() => workbook({ A: [["speed"], [5]] }).subarray(0, 900), "cut short"],
      "an endless line": [() => TEXT + "x".repeat(3e6), "Line 5 is longer"],
      "too many columns": [() => `${"1,".repeat(20_000)}\n`.repeat(2), "16384 columns"],
      "a file that unpacks out of all proportion": [
        () => gzipSync(TEXT + `${" ".repeat(999)}\n`.repeat(40_000)),
        "unpacks",
      ],
    };
    for (const [title, [content, message]] of Object.entries(cases)) {
      it(title, async () =>
        expect(await refusal(read(content())))
          .to.include("sample.csv: ")
          .and.include(message),
      );
    }

    it("a file that is not there", async () => {
      expect(await refusal(readWind("no-such.csv"))).to.equal(
        "no-such.csv: There is no such file. Check the path.",
      );
    });

    it("a misspelt option or value", async () => {
      expect(await refusal(read(TEXT, { units: "kn" } as ReadOptions))).to.include(
        '"units" is not an option',
      );
      expect(await refusal(read(TEXT, { unit: "knots" as "kn" }))).to.include("m/s, km/h, kn, mph");
      expect(await refusal(read(TEXT, { scale: -1 }))).to.include("above 0");
      expect(await refusal(read(TEXT, { speed: "gust" }))).to.include('"wind speed (m/s)"');
    });
  });

  it("describes its options for the command", () => {
    expect(READ_OPTIONS.find(({ name }) => name === "dateOrder")).to.deep.include({
      choices: ["dmy", "mdy", "ymd"],
    });
  });
});
