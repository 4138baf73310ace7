import { expect } from "chai";
import { cureIn, read, refusal, rounded, stamps } from "../../support/wind-files";

const stamp = (hour: number) => new Date(Date.UTC(2020, 0, 1, hour)).toISOString().slice(0, 16);
const lines = (count: number, line: (hour: number) => string) =>
  Array.from({ length: count }, (_, hour) => `${line(hour)}\n`).join("");

describe("several records in one table", () => {
  const row = (label: string, speed: number) => (hour: number) =>
    `${stamp(hour)},${hour % 5},${label},${speed + (hour % 3)}`;
  const files = {
    "turn about, under any name": `time,code,whatever,speed (m/s)\n${lines(9, (hour) => `${row("a b", 4)(hour)}\n${row("c", 8)(hour)}`)}`,
    "one after the other, far down, by number": `time,code,nr,speed (m/s)\n${lines(1500, row("17", 4))}${lines(1500, row("23", 8))}`,
    "one after the other, on different clocks": `time,code,x,speed (m/s)\n${lines(9, row("a", 4))}${lines(9, row("b", 8)).replaceAll(":00", ":20")}`,
    "on a grid": `time,code,lat,lon,speed (m/s)\n${lines(9, (hour) => ["58,26", "58,27", "59,26", "59,27"].map((place, at) => row(place, 4 + at)(hour)).join("\n"))}`,
  };
  for (const [title, text] of Object.entries(files)) {
    it(`are found ${title}, and the cure keeps one`, async () => {
      const warnings = (await read(text)).warnings.join();
      expect(warnings).to.contain("were pooled").and.not.contain("dropRepeats");
      const one = await read(text, cureIn(warnings));
      expect([rounded(one.speed.subarray(0, 3)), one.warnings]).to.eql([[4, 5, 6], []]);
    });
  }

  it("are not seen in rows that are merely repeated, nor in the end of summer time", async () => {
    const twice = await read(`time,code,name,speed\n${lines(9, row("a", 4)).repeat(2)}`);
    const clock = await read(
      `time,zone,speed\n${lines(200, (hour) => `${stamp(hour < 99 ? hour : hour - 1)},${hour < 99 ? "summer" : "winter"},${hour % 9}`)}`,
    );
    for (const { warnings } of [twice, clock])
      expect(warnings.join()).to.contain("dropRepeats").and.not.contain("pooled");
  });
});

describe("a row for each quantity", () => {
  const level = (metres: number) => `"{'levelType': 'height_above_ground', 'value': ${metres}}"`;
  const frost = (station: string, metres: number, speed: number) =>
    lines(2, (hour) =>
      [
        `air_temperature,1.5,degC,${level(2)},0`,
        `wind_speed,${speed + hour},m/s,${level(metres)},0`,
        `wind_from_direction,${hour ? -3 : 270},degrees,${level(metres)},0`,
      ]
        .map((cells) => `${cells},${stamp(hour + 1)},${station}`)
        .join("\n"),
    );
  const FROST = "elementId,value,unit,level,qualityCode,referenceTime,sourceId\n";

  it("from Frost gives speed, direction, height and weather", async () => {
    const record = await read(
      `${FROST}${frost("SN1:0", 10, 5)}wind_speed,50,m/s,${level(10)},7.0,${stamp(3)},SN1:0\n`,
    );
    expect([rounded(record.speed), rounded(record.direction), record.height, record.stampMarks]).to.eql([
      [5, 6, NaN],
      [270, NaN, NaN],
      10,
      "end",
    ]);
    expect(rounded(record.weather.airTemperature)).to.eql([1.5, 1.5, NaN]);
    expect(record.warnings.join()).to.contain("flagged as erroneous (line 8");
  });

  it("keeps stations apart, and makes levels of one station's heights", async () => {
    const text = FROST + frost("SN1:0", 10, 5) + frost("SN2:0", 2, 1);
    expect((await read(text)).rows).to.equal(4);
    expect(rounded((await read(text, cureIn((await read(text)).warnings[0]))).speed)).to.eql([5, 6]);
    const mast = await read(
      `time,variable,height,value\n${lines(2, (hour) => `${stamp(hour)},wind speed,10,4\n${stamp(hour)},wind speed,50,6`)}`,
    );
    expect(mast.levels.map(({ height, speed }) => [height, speed[1]])).to.eql([
      [10, 4],
      [50, 6],
    ]);
  });

  it("from DWD is read although all the directions come first", async () => {
    const block = (code: string, value: number) =>
      lines(1200, (hour) => `${code},44,${stamp(hour)},${value + (hour % 2)},1,10`);
    const record = await read(
      `Produkt_Code,SDO_ID,Zeitstempel,Wert,Qualitaet_Byte,Qualitaet_Niveau\n${block("D_MN003", 270)}${block("F_MN003", 5)}`,
    );
    expect([record.rows, record.speed[1], record.direction?.[1]]).to.eql([1200, 6, 271]);
  });

  it("from FMI tells the mean from the gust and the sea's pressure from the site's", async () => {
    const values = { wg_10min: 9, ws_10min: 5, wd_10min: 270, p_sea: 1020 };
    const record = await read(
      `Time,ParameterName,ParameterValue\n${Object.entries(values)
        .map((cells) => `${stamp(1)},${cells}\n`)
        .join("")}`,
    );
    expect([record.speed[0], record.direction?.[0], Object.keys(record.weather).sort()]).to.eql([
      5,
      270,
      ["gust", "seaLevelPressure"],
    ]);
  });

  it("can still be read as it stands, and stops at a change of unit", async () => {
    const text = FROST + frost("SN1:0", 10, 5);
    expect(rounded((await read(text, { where: "elementId=wind_speed", speed: "value" })).speed)).to.eql([
      5, 6,
    ]);
    expect(await refusal(read(text.replace("m/s", "kn")))).to.contain("different units");
  });
});

describe("a typical year", () => {
  const epw = (dates: string[]) =>
    `LOCATION,Town,-,EST,IWEC,1,59,24,2,40\nGROUND TEMPERATURES,3,${"4.5,".repeat(45)}4\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31\n` +
    dates
      .map(
        (date) =>
          `${date},60,?9,1,0,90,99000,0,0,250,0,0,0,0,0,0,0,270,5.0,9,9,10,900,9,9,0,0.1,0,88,0,0,0\n`,
      )
      .join("");

  it("is one year, even where its February comes from a leap year", async () => {
    const record = await read(epw(["1988,2,28,23", "1988,2,28,24", "1995,3,1,1", "1995,3,1,2"]));
    expect(stamps(record)).to.eql([
      "2001-02-28 23:00",
      "2001-03-01 00:00",
      "2001-03-01 01:00",
      "2001-03-01 02:00",
    ]);
    expect([record.quality?.coverage, record.dropped, record.warnings.length]).to.eql([1, [], 1]);
  });

  it("is not made of a real record with a long gap", async () => {
    const record = await read(epw(["1988,2,1,1", "1988,2,1,2", "1995,3,1,1", "1995,3,1,2"]));
    expect(stamps(record)?.[2]).to.equal("1995-03-01 01:00");
  });
});
