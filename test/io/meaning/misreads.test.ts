import { expect } from "chai";
import { read, refusal, rounded, stamps } from "../../support/wind-files";

const T1 = "2020-01-31 13:00";
const T2 = "2020-01-31 14:00";

const lines = (count: number, row: (index: number, stamp: string) => string) =>
  Array.from({ length: count }, (_, index) =>
    row(index, new Date(Date.UTC(2020, 0, 1, index)).toISOString().slice(0, 16)),
  ).join("\n");

// Each holds 5 m/s from 270° and then 2.5 m/s from 90°, at the height given.
const WINDS: Record<string, [string, number?]> = {
  "an .srw file, whose fifth line is heights": [
    "1,town,XX,land,2020,1,2,3,1,2\nMade up\nTemperature,Pressure,Speed,Direction\nC,atm,m/s,degrees\n2,0,80,80\n3,0.99,5,270\n3,0.98,2.5,90",
    80,
  ],
  "names that only a bare row of heights tells apart": [
    "Speed,Direction,Speed,Direction\nm/s,deg,m/s,deg\n30,30,60,60\n4,260,5,270\n2,80,2.5,90",
    60,
  ],
  "a labelled row of heights": [`name,speed,speed,dir\nheight,30,60,58\n${T1},4,5,270\n${T2},2,2.5,90`, 60],
  "a form that numbers its columns": ["No,speed,dir\n1,2,3\n1,5,270\n2,2.5,90"],
  "a name merged over its statistics": [
    `time,Wind speed,,Wind direction\n,max,avg,avg\n${T1},9,5,270\n${T2},9,2.5,90`,
  ],
  "units above the names": [`,km/h,deg\ntime,wind speed,wind direction\n${T1},18,270\n${T2},9,90`],
  "units in a column": [`time,wind_speed,wind_speed_unit,dir\n${T1},18,km/h,270\n${T2},9,km/h,90`],
  "decimetres per second": ["speed (dm/s),dir\n50,270\n25,90"],
  "tenths as a power of ten": ["speed (10^-1 m/s),dir\n50,270\n25,90"],
  "directions named 0 to 360": ["speed,Wind direction (0 to 360)\n5,270\n2.5,90"],
  "directions relative to north": ["speed,direction relative to true north\n5,270\n2.5,90"],
  "directions in deg/10": ["speed,direction (deg/10)\n5,27\n2.5,9"],
  "a direction beside its sine": ["wind_speed,wind_dir_sin,wind_dir\n5,-1,270\n2.5,1,90"],
  "FG as a gust beside F": ["D,F,FG\n270,5,9\n90,2.5,9"],
  "a three-second wind beside the mean": ["wind_3s (m/s),wind_10min (m/s),dir\n9,5,270\n9,2.5,90"],
  "a forecast beside the measurement": ["wind_speed_forecast,wind_speed,dir\n9,5,270\n9,2.5,90"],
  "a period that is no height": ["WSavg_24h,WDavg\n5,270\n2.5,90"],
  "a height with p for its point": ["WS_58p5m,WS_40p2m,WD_58m\n5,4,270\n2.5,2,90", 58.5],
  "a lidar with a sensor on its housing": [
    "Met Wind Speed,Wind Speed at 90m,Wind Direction at 90m,Wind Speed at 40m\n1,5,270,4\n1,2.5,90,2",
    90,
  ],
  "channels that the preamble describes": [
    "Channel #\t1\nDescription\tCups\nHeight\t40 m\nUnits\tkm/h\nChannel #\t7\nDescription\tVane\nHeight\t38 m\nUnits\tdeg\n" +
      `Date & Time Stamp\tCH1Avg\tCH1Max\tCH7Avg\n${T1}\t18\t30\t270\n${T2}\t9\t30\t90`,
    40,
  ],
  "Campbell's numbered wind vector": ["WS_ms_WVc(1),WS_ms_WVc(2),WS_ms_WVc(3)\n5,270,8\n2.5,90,8"],
  "two names over one stamp": [`date,time,gust,speed,dir\n${T1},9,5,270\n${T2},9,2.5,90`],
  "one name over a date and a time": [
    "datetime,gust,speed,dir,\n2020-01-31,13:00,9,5,270\n2020-01-31,14:00,9,2.5,90",
  ],
  "stamps as R's row names": [`speed,gust,dir\n${T1},5,9,270\n${T2},2.5,9,90`],
  "lines padded with semicolons": [`time,speed,dir;;\n${T1},5,270;;\n${T2},2.5,90;;`],
  "Russian abbreviations": ["Скор. ветра, м/с;Напр. ветра\n5;З\n2,5;В"],
};

// Each is 13:00 on 31 January 2020, and then an hour later.
const TIMES: Record<string, [string, string, string]> = {
  "a time of day under a dummy date": [
    "Date,Time",
    "2020-01-31,1899-12-30 13:00:00",
    "2020-01-31,1899-12-30 14:00:00",
  ],
  "a month and a day": ["Month,Day,Hour", "2020-01,31,13", "2020-01,31,14"],
  "a packed month and a day": ["YearMonth,Day,Hour", "202001,31,13", "202001,31,14"],
  "UTC beside local time": ["UTC_DATE,LST_TIME,UTC_TIME", "2020-01-31,03:00,13:00", "2020-01-31,04:00,14:00"],
  "a forecast's two times": ["issue_time,valid_time", `2020-01-30 01:00,${T1}`, `2020-01-30 02:00,${T2}`],
  "the time before the date": ["Time", "13:00 31/01/2020", "14:00 31/01/2020"],
  "an interval": ["Period", `${T1} - ${T2}`, `${T2} - 2020-01-31 15:00`],
  "ranges of hours": ["Date,Hour", "2020-01-31,13-14", "2020-01-31,14-15"],
  "a zone's name": [
    "Time",
    "2020-01-31T15:00+02:00[Europe/Tallinn]",
    "2020-01-31T16:00+02:00[Europe/Tallinn]",
  ],
  YYMMDD: ["YYMMDD,HHMM", "200131,1300", "200131,1400"],
  DDMMYYYY: ["Date (DDMMYYYY),Hour", "31012020,13", "31012020,14"],
  YYYYDDD: ["YYYYDDD,HST", "2020031,1300", "2020031,1400"],
  "hours since a date": ["time (hours since 2020-01-30 12:00)", "25", "26"],
  "MATLAB's days": ["datenum", "737821.541667", "737821.583333"],
  nanoseconds: ["time", "1580475600000000000", "1580479200000000000"],
};

describe("readWind is not misled by", () => {
  for (const [title, [text, height = null]] of Object.entries(WINDS)) {
    it(title, async () => {
      const record = await read(`${text}\n`);
      expect([rounded(record.speed), rounded(record.direction), record.height]).to.deep.equal([
        [5, 2.5],
        [270, 90],
        height,
      ]);
    });
  }

  it("a first observation whose speed equals its direction", async () => {
    const record = await read("speed,dir,temp\nm/s,deg,C\n10,10,3\n2.5,90,3\n");
    expect(rounded(record.speed)).to.deep.equal([10, 2.5]);
  });

  it("a direction that points downwind, and says that it turned it", async () => {
    const record = await read("wind_speed,wind_to_direction\n5,90\n2.5,270\n");
    expect(rounded(record.direction)).to.deep.equal([270, 90]);
    expect(record.warnings.join()).to.contain("turned by 180°");
  });

  it("an anemometer of unknown height, which may be the highest", async () => {
    expect(await refusal(read("Speed 60 m,Speed 40 m,Speed B\n5,4,6\n2,1,3\n"))).to.contain("`speed`");
  });

  it("a variance in place of a deviation", async () => {
    const record = await read("wind speed (km/h),wind speed variance\n18,12.96\n9,3.24\n");
    expect(rounded(record.speedDeviation)).to.deep.equal([1, 0.5]);
  });

  it("METAR groups", async () => {
    const record = await read(
      `time,report\n${T1},XXXX 311300Z 27010G20KT 9999\n${T2},XXXX 311400Z VRB02MPS 9999\n`,
    );
    expect([rounded(record.speed), rounded(record.direction)]).to.deep.equal([
      [5.144, 2],
      [270, NaN],
    ]);
  });

  it("a code that the preamble declares, nor by a count of missing values", async () => {
    const table = "speed (km/h),dir\n18,270\n88.8,90\n36,12\n";
    expect(rounded((await read(`# Missing value: 88.8\n${table}`)).speed)).to.deep.equal([5, NaN, 10]);
    expect(rounded((await read(`# Missing values: 18\n${table}`)).speed)?.[0]).to.equal(5);
  });

  it("a code in both components that would be a possible wind", async () => {
    const record = await read("u (cm/s),v (cm/s)\n300,400\n-999,-999\n-999,0\n");
    expect(rounded(record.speed)).to.deep.equal([5, NaN, 9.99]);
  });

  it("a unit that is stated only for the gusts", async () => {
    const record = await read("# Wind gusts in km/h\nspeed,gust\n18,30\n9,20\n");
    expect(record.source).to.include({ unit: "km/h", unitFrom: "assumed" });
  });

  it("a later table whose unit row differs", async () => {
    const record = await read(
      `time,speed\n,m/s\n${T1},5\n${T2},2.5\ntime,speed\n,km/h\n2020-01-31 15:00,18\n`,
    );
    expect(rounded(record.speed)).to.deep.equal([5, 2.5]);
    expect(record.warnings.join()).to.contain("later table");
  });

  it("a column of units that changes", async () => {
    const text = `time,speed,unit\n${lines(400, (row, stamp) => `${stamp},${row < 399 ? "5,m/s" : "18,km/h"}`)}\n`;
    expect(await refusal(read(text))).to.contain("different units");
    expect(rounded((await read(text, { where: "unit=km/h" })).speed)).to.deep.equal([5]);
  });

  it("a row for each height", async () => {
    const record = await read(`time,height,speed\n${T1},10,4\n${T1},50,5\n${T2},10,2\n${T2},50,2.5\n`);
    expect(record.warnings.join()).to.contain('`where: "height=10"`');
  });

  it("aligned rows that gain a last column", async () => {
    const rows = lines(400, (row, stamp) => `${stamp}  5.0  270${row < 350 ? "" : "  1.2"}`);
    expect((await read(`time             WSPD WDIR TIDE\n${rows}\n`)).rows).to.equal(400);
  });

  it("directions that are not degrees, and says why it left them out", async () => {
    for (const cells of [
      ["2700", "900", "120"],
      ["up", "down", "up"],
    ]) {
      const record = await read(
        `time,speed,wind direction\n${lines(3, (row, stamp) => `${stamp},5,${cells[row]}`)}\n`,
      );
      expect(record.direction).to.equal(null);
      expect(record.warnings.join()).to.match(/"wind direction".*left out/);
    }
  });

  it("lines that are quoted whole, and names the cure", async () => {
    expect(await refusal(read(`"time,speed"\n"${T1},5"\n`))).to.contain("in quotes");
  });
});

describe("readWind finds the time in", () => {
  for (const [title, [names, first, second]] of Object.entries(TIMES)) {
    it(title, async () => {
      expect(stamps(await read(`${names},speed\n${first},5\n${second},2.5\n`))).to.deep.equal([T1, T2]);
    });
  }
});

describe("components", () => {
  it("leave a column as it is for its other use at the same height", async () => {
    const text = `time,u (m/s),v (m/s)\n${T1},3,4\n${T2},3,4`;
    expect((await read(text, { east: 2, north: 2 })).speed[0]).to.equal(Math.sqrt(18));
    const { speed, speedDeviation } = await read(text, { east: 2, north: 3, deviation: 2 });
    expect([speed[0], speedDeviation?.[0]]).to.eql([5, 3]);
  });

  it("leave the wind at another height as it is, even where both use one column", async () => {
    const text = `time,u 10m (m/s),u 80m (m/s),v 80m (m/s)\n${T1},3,-6,8\n${T2},-8,8,-6`;
    const { levels } = await read(text, { east: "u 10m (m/s)", north: "v 80m (m/s)" });
    expect(levels.map(({ speed }) => [...speed])).to.eql([
      [Math.sqrt(73), 10],
      [10, 10],
    ]);
  });
});
