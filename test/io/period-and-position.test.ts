import { expect } from "chai";
import { examplePath } from "../../src/analysis/example-path";
import { readWind } from "../../src/io/node-files";
import { selectPeriod } from "../../src/wind/record/grouping";
import { tuul } from "../support/command";
import { read, refusal, scratchFile } from "../support/wind-files";

const IRELAND = examplePath("ireland-daily.csv");
const dublin = (options = {}) => readWind(IRELAND, { speed: "Dublin", ...options });
const HEADER = "time,wind speed (m/s)";
const DAYS = `${HEADER}\n2020-01-30 12:00,1\n2020-01-31 12:00,2\n2020-02-01 12:00,3\n`;

describe("part of a record", () => {
  for (const [period, days] of [
    [{ from: 1978 }, 365],
    [{ to: "1961" }, 365],
    [{ from: "1964-02", to: "1964-02" }, 29],
    [{ from: "1970-12-31", to: "1971-01-01" }, 2],
    [{ to: "1961-12" }, 365],
    [{ months: [2] }, 18 * 28 + 4],
    [{ from: "1977-02", months: [12, 1] }, 3 * 31],
  ]) {
    it(`has ${days} days for ${JSON.stringify(period)}, when read or selected`, async () => {
      const part = await dublin(period);
      expect(part.rows).to.equal(days);
      expect(part.speed).to.eql(selectPeriod(await dublin(), period).speed);
      expect(part.dropped.map(({ count }) => count)).to.eql([6574 - days]);
    });
  }

  it("does not count the other months as gaps", async () => {
    const { quality, warnings } = await dublin({ months: "12, 1,2" });
    expect(quality).to.include({ coverage: 1, gapCount: 0 });
    expect(warnings).to.eql((await dublin()).warnings);
  });

  it("follows the station's clock", async () => {
    const text = `${HEADER}\n2020-01-31T23:00+02:00,1\n2020-02-01T00:00+02:00,2\n2020-02-01T01:00+02:00,3\n`;
    expect([...(await read(text, { from: "2020-02" })).speed]).to.eql([2, 3]);
    expect([...(await read(text, { months: 1 })).speed]).to.eql([1]);
  });

  it("cuts the other heights and the weather too", async () => {
    const text =
      "time,speed 40m (m/s),speed 80m (m/s),air temperature (C)\n2020-01-31 12:00,1,2,3\n2020-02-01 12:00,4,5,6\n";
    const { levels, weather } = await read(text, { from: "2020-02" });
    expect(levels.flatMap(({ speed }) => [...speed])).to.have.members([4, 5]);
    expect([...weather.airTemperature]).to.eql([6]);
  });

  it("is refused, with the cure, if it makes no sense", async () => {
    for (const [options, words] of [
      [{ from: "2020-02-30" }, "must be a year, a month or a day"],
      [{ to: "31.01.2020" }, "must be a year, a month or a day"],
      [{ from: 2021, to: 2020 }, "Swap them"],
      [{ months: "0,1" }, "from 1 to 12"],
      [{ months: [] }, "from 1 to 12"],
      [{ from: 2021 }, "2020-01-30 to 2020-02-01"],
      [{ months: 6 }, "no rows in June"],
      [{ from: 2020, time: "none" }, "time"],
    ]) {
      expect(await refusal(read(DAYS, options)), JSON.stringify(options)).to.include(words);
    }
  });

  it("is chosen by flags, for the record and for its reference", () => {
    const site = ["--speed", "Dublin", "--from", "1975", "--to", "1976-12", "--months", "1,2,3"];
    const reference = [
      "--reference",
      IRELAND,
      "--reference-speed",
      "Birr",
      "--reference-from",
      "1970",
      "--reference-to",
      "1977",
    ];
    const { stdout, stderr, status } = tuul(["analyse", IRELAND, ...site, ...reference, "--json"]);
    expect(status, stderr).to.equal(0);
    const { rows, longTerm } = JSON.parse(stdout);
    expect(rows).to.equal(90 + 91);
    expect(longTerm.reference.years).to.be.closeTo(8, 0.01);
  });
});

describe("a file's position", () => {
  const position = async (text, options?) => (await read(text, options)).source.position;
  const table = (...rows) => `station,lat,lon,${HEADER}\n${rows.join("\n")}\n`;

  it("comes from remarks, or from columns that keep one value", async () => {
    expect(await position(`# Latitude: 58.26\n# Longitude: -6.46\n${DAYS}`)).to.eql({
      latitude: 58.26,
      longitude: -6.46,
    });
    expect(await position(table("A,58.5,350,2020-01-01,1", "A,58.5,350,2020-01-02,2"))).to.eql({
      latitude: 58.5,
      longitude: -10,
    });
  });

  it("is null where it is absent, or could be misread", async () => {
    for (const remarks of [
      "",
      "# Latitude: 58.26\n",
      "# Latitude: 53.43 N\n# Longitude: 6.25 W\n",
      "# Latitude: 53.43 North\n# Longitude: 6.25 West\n",
      "# Latitude: 33.9 degrees south\n# Longitude: 18.4 degrees east\n",
      "# Latitude: 58 15\n# Longitude: 26 27\n",
      "# Latitude: 158.2\n# Longitude: 26.4\n",
    ]) {
      expect(await position(remarks + DAYS), remarks).to.equal(null);
    }
    expect(await position(table("A,,,2020-01-01,1", "A,,,2020-01-02,2"))).to.equal(null);
  });

  it("is not another station's, and `pooledBy` names what tells stations apart", async () => {
    const days = ["01", "02", "03"];
    const text = table(
      ...days.flatMap((day) => [`A,58.5,26.5,2020-01-${day},1`, `B,59.5,24.5,2020-01-${day},2`]),
    );
    const [pooled, chosen] = [(await read(text)).source, (await read(text, { where: "station=B" })).source];
    expect([pooled.position, chosen.position, chosen.pooledBy]).to.eql([null, null, []]);
    expect(pooled.pooledBy).to.include("station");
  });

  it("is not the first station's when the others come late in the file", async () => {
    const rows = (station) =>
      Array.from(
        { length: 5000 },
        (_, hour) => `${station},${new Date(hour * 3.6e6).toISOString()},${hour % 9}`,
      );
    expect(await position(table(...rows("A,58.5,26.5"), ...rows("B,59.5,24.5")))).to.equal(null);
  });

  it("shows that files are of different stations", async () => {
    const file = (latitude, year) =>
      scratchFile(`# Latitude: ${latitude}\n# Longitude: 26.5\n${DAYS.replaceAll("2020", year)}`);
    const warnings = async (latitude) =>
      (await readWind([file(58.501, 2020), file(latitude, 2021)])).warnings.join();
    expect(await warnings(58.52)).to.include("different positions");
    expect(await warnings(58.505)).not.to.include("different positions");
  });
});
