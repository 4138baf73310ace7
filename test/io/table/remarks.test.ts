import { expect } from "chai";
import { gzipSync } from "node:zlib";
import { cureIn, hours, read, refusal, rounded } from "../../support/wind-files";

describe("comments, legends and footers", () => {
  it("are no names, however well they fit the columns", async () => {
    const comments =
      '# Units: time in UTC, power in kW, wind_speed in knots\n# {"a": "wind", "b": "speed", "c": 1}\n';
    const { source, speed } = await read(comments + hours("power,wind_speed", ["0.2,10", "0.3,5"]));
    expect([source.speedColumn, rounded(speed)]).to.eql(["wind_speed", [5.144, 2.572]]);
    expect(await refusal(read(comments + hours("output,other", ["0.2,10"])))).to.contain(
      '"time", "output", "other"',
    );
  });

  it("may hold the names, above a row of units", async () => {
    const record = await read(`# ${hours("speed,direction", ["18,270"]).replace("\n", "\nUTC,km/h,deg\n")}`);
    expect(rounded(record.speed)).to.eql([5]);
  });

  it("give their unit from below the data, or from among them", async () => {
    const table = hours("T2m,WS10m", ["2,10", "2,5"]);
    for (const text of [
      `${table}\nWS10m: wind speed (knots)\n\nA service (c) Nobody, 2001-2021`,
      `${table}# Speeds in knots\n`,
      table.replace("\n", "\n# Speeds in knots\n"),
    ]) {
      const record = await read(text);
      expect([rounded(record.speed), record.warnings]).to.eql([[5.144, 2.572], []]);
    }
  });

  it("give it from the foot of a long file, or stop with a cure if that is packed", async () => {
    const text = `${hours(
      "speed",
      Array.from({ length: 200_000 }, (_, row) => 10 + (row % 7)),
    )}\nWind speeds are in knots\n`;
    expect((await read(text)).source).to.include({ unit: "kn", unitFrom: "preamble" });
    expect(cureIn(await refusal(read(gzipSync(text))))).to.eql({ unit: "kn" });
  });

  it("lend the unit of a speed that they mention, with a warning", async () => {
    const record = await read(`Elevation = 400 ft\nCalm threshold = 1 mph\n\n${hours("speed", [10])}`);
    expect(record.source).to.include({ unit: "mph", unitFrom: "assumed", elevation: 121.92 });
    expect(record.warnings.join()).to.contain("mph was assumed");
  });

  it("declare nothing by mentioning an amount, another speed or another sensor", async () => {
    const asides = [
      "A storm reached 120 km/h winds",
      "1 m/s = 1.94 knots (wind speed)",
      "Ship speed in knots",
      "Temperature is measured 2 m above ground",
      "Time stamps are local until the end of March",
    ];
    for (const aside of asides) {
      const { source, height, stampMarks } = await read(`${hours("speed", [5])}${aside}\n`);
      expect([source.unit, source.unitFrom, height, stampMarks], aside).to.eql([
        "m/s",
        "assumed",
        null,
        "start",
      ]);
    }
    const unitUnder = async (preamble: string) =>
      (await read(`${preamble}\n${hours("speed", [5])}Wind speeds under 0.1 m/s are calm\n`)).source.unit;
    expect([
      await unitUnder("# Wind speed in km/h"),
      await unitUnder("# Wind speed converted from km/h to mph"),
    ]).to.eql(["km/h", "mph"]);
  });

  it("give no station's altitude for the anemometer's height", async () => {
    const heightUnder = async (preamble: string) =>
      (await read(`${preamble}\n${hours("speed (m/s)", [5])}`)).height;
    for (const preamble of [
      "Latitude: 58\nHeight: 82 m",
      "Station height: 82 m",
      "Height above sea level: 82 m",
    ]) {
      expect(await heightUnder(preamble), preamble).to.equal(null);
    }
    expect(await heightUnder("Latitude: 58\nHeight: 82 m\nAnemometer height: 12 m")).to.equal(12);
    const bare = await read(`Height: 30 m\n${hours("speed (m/s)", [5])}`);
    expect([bare.height, bare.warnings.join().includes("altitude")]).to.eql([30, true]);
  });
});

describe("a row of totals with no label", () => {
  const rowsOf = async (text: string) => rounded((await read(text)).speed);

  it("is no reading, nor is a mean that stands apart", async () => {
    expect(await rowsOf("speed\n4.2\n5.1\n6.3\n15.6\n")).to.eql([4.2, 5.1, 6.3]);
    expect(await rowsOf("No,speed\n1,4.2\n2,5.1\n3,6.3\n,15.6\n,5.2\n")).to.eql([4.2, 5.1, 6.3]);
    expect(await rowsOf("speed\n4.2\n5.1\n6.3\n\n5.2\n")).to.eql([4.2, 5.1, 6.3]);
  });

  it("is not confused with readings that happen to add up", async () => {
    expect(await rowsOf("speed\n4\n5\n6\n5\n")).to.have.length(4);
    expect(await rowsOf("speed\n1\n1\n1\n3\n2\n")).to.have.length(5);
    expect(await rowsOf("speed\n0\n0\n1.5\n2.5\n4\n")).to.have.length(5);
    expect(await rowsOf("speed\n0\n0\n0\n0\n")).to.have.length(4);
  });
});

describe("names", () => {
  it("may be numbers in part", async () => {
    const record = await read(
      "Hour;Speed;Mean;10;30;50;80\n1;4.2;5;4;5;6;7\n2;5.1;;4;5;6;7\n3;6.3;;4;5;6;7\n",
    );
    expect([record.source.speedColumn, record.rows]).to.eql(["Speed", 3]);
  });

  it("that are alike are listed with their numbers", async () => {
    expect(await refusal(read(hours("speed,speed", ["4,5"])))).to.contain('"speed" (column 3)');
  });

  it("keep a degree sign in a Chinese code page", async () => {
    const text = Buffer.from(hours("Wind Speed (m/s),Wind Direction (\xa1\xe3)", ["5,270"]), "latin1");
    expect((await read(text)).source.directionColumn).to.equal("Wind Direction (°)");
  });
});
