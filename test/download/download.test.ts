import { expect } from "chai";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { InputError, readWind } from "../../src";
import { downloadWith } from "../../src/download/download-wind";
import { directionAt, speedAt, withArchives, type Fault } from "../support/archives";
import { bin, scratchFolder, until } from "../support/command";

const PLACES = {
  tartu: {},
  fmi: { station: 100932 },
  noaa: { station: "FIM00002982" },
  era5: { at: "55.79,49.12" },
};
const DAYS = { from: "2020-03-28", to: "2020-03-30" };
const sound: Fault = (reply) => reply;
const freshFile = () => join(scratchFolder(), "wind.csv");

/** The download or its error, with what was asked and how long it would have waited. */
function download(archive, fault: Fault, options = {}) {
  const [out, pauses] = [options.out ?? freshFile(), []];
  return withArchives(fault, async (server, asked) => {
    const all = { ...PLACES[archive], ...DAYS, out, server, ...options };
    const result = await downloadWith(async (seconds) => void pauses.push(seconds), archive, all).catch(
      (error) => error,
    );
    return { result, out, asked, pauses };
  });
}

describe("a download", () => {
  const expected = {
    tartu: { height: 26, rows: 3 * 288 - 12, first: "2020-03-27T22:00:00Z", credit: "Institute of Physics" },
    fmi: { height: null, rows: 72, first: "2020-03-28T00:00:00Z", credit: "CC BY 4.0" },
    noaa: { height: null, rows: 72, first: "2020-03-28T00:00:00Z", credit: "Resolution 40" },
    era5: { height: 100, rows: 72, first: "2020-03-28T00:00:00Z", credit: "https://open-meteo.com" },
  };
  for (const [archive, { height, rows, first, credit }] of Object.entries(expected)) {
    it(`from ${archive} reads back with no option: both days, UTC, m/s, and the credit`, async () => {
      const { result, out } = await download(archive, sound);
      expect(result).to.deep.include({ rows, first, warnings: [] });
      const record = await readWind(out);
      expect(record).to.include({ height, rows, utcOffsetMinutes: 0, simulated: false });
      expect(record.stampMarks).to.equal(archive === "fmi" ? "end" : "start");
      expect(record.source.unitFrom).to.equal("header");
      expect([record.speed, record.direction]).to.eql([
        record.time.map(speedAt),
        record.time.map(directionAt),
      ]);
      expect(record.label.includes("modelled")).to.equal(archive === "era5");
      expect(readFileSync(out, "utf8"))
        .to.include(credit)
        .and.match(/# Request: .*\n# Downloaded: 20/);
      expect(readdirSync(dirname(out))).to.eql(["wind.csv"]);
    });

    it(`from ${archive} takes years in pages that meet, with a pause between them`, async () => {
      const { result, out, asked, pauses } = await download(archive, sound, {
        from: "2019-10-01",
        to: "2020-10-31",
      });
      const { time, speed } = await readWind(out);
      expect(asked.length).to.equal(archive === "fmi" ? 13 : 2);
      expect(pauses.filter((seconds) => seconds >= 0.5)).to.have.length(asked.length - 1);
      expect(result.rows).to.equal(archive === "tartu" ? 397 * 288 + 12 : 397 * 24);
      expect(speed).to.eql(time.map(speedAt));
    });

    const faults: Record<string, [Fault, RegExp]> = {
      "an error page": [() => "<!DOCTYPE html><title>Down for upkeep</title>", /web page, "Down for upkeep"/],
      "a refusal": [(_, response) => response.writeHead(403).end("No"), /status 403/],
      "an empty reply": [() => "", /empty/],
      "a reply cut in a row": [(reply) => reply.slice(0, -14), /cut short/],
      "a broken connection": [
        (reply, response) =>
          response.writeHead(200, { "content-length": 1e7 }).write(reply, () => response.destroy()),
        /cut short/,
      ],
      "a changed layout": [
        (reply) => reply.replace(/Tuule kiirus|WS_PT1H_AVG|wind_speed/g, "other"),
        /not laid out/,
      ],
      "a redirect to another host": [
        (_, response) => response.writeHead(302, { location: "http://127.0.0.1:1/" }).end(),
        /does not follow/,
      ],
    };
    for (const [name, [fault, message]] of Object.entries(faults)) {
      it(`from ${archive} names ${name} and the address, and leaves nothing`, async () => {
        const { result, out } = await download(archive, fault);
        expect(result.message).to.match(message).and.include("by hand: http://127.0.0.1");
        expect(readdirSync(dirname(out))).to.eql([]);
      });
    }
  }

  it("takes a reply of Tartu's that stops early in its last field for cut", async () => {
    const { result } = await download("tartu", (reply) => reply.slice(0, reply.indexOf("\n", 5000)));
    expect(result.message).to.include("cut short");
  });

  it("waits as long as the service asks, and then goes on", async () => {
    const { result, pauses } = await download("era5", (reply, response, count) =>
      count > 2
        ? reply
        : response.writeHead([503, 429][count - 1], count === 2 ? { "retry-after": "40" } : {}).end(),
    );
    expect([result.rows, pauses]).to.eql([72, [1, 40]]);
  });

  it("passes on what the service says is wrong, and does not ask again", async () => {
    const report = "<ExceptionReport><ExceptionText>Unknown station!</ExceptionText></ExceptionReport>";
    const fmi = await download("fmi", () => report);
    const era5 = await download("era5", (_, response) =>
      response.writeHead(400).end('{"error":true,"reason":"Too early"}'),
    );
    expect(fmi.result.message + era5.result.message).to.match(/Unknown station.*Too early/s);
    expect([fmi.asked.length, era5.asked.length]).to.eql([1, 1]);
  });

  it("refuses other units, other dates, another station, and a period without wind", async () => {
    const messages = [
      await download("era5", (reply) => reply.replace("m/s", "km/h")),
      await download("tartu", (reply) => reply.replaceAll("2020-", "2021-")),
      await download("fmi", sound, { at: "65,24.5" }),
      await download("fmi", () => '<wfs:FeatureCollection numberReturned="0">\n</wfs:FeatureCollection>'),
    ].map(({ result }) => result.message);
    expect(messages.join()).to.match(/is in km\/h.*has no wind.*far from.*has no wind/s);
  });

  it("says which years NOAA lacks, in the file too, and leaves out what it flags as wrong", async () => {
    const { result, out } = await download(
      "noaa",
      (reply, response, count) =>
        count === 1 ? response.writeHead(404).end() : reply.replace("|1|12.5", "|7|12.5"),
      { from: "2019-06-01", to: "2020-01-31" },
    );
    expect(result.rows).to.equal(31 * 24 - 1);
    expect(readFileSync(out, "utf8")).to.include(
      "# Note: The archive gave no data in 2019-06-01 to 2020-01-01",
    );
  });

  it("checks its options before it asks, and overwrites nothing", async () => {
    const out = freshFile();
    writeFileSync(out, "mine");
    const wrong = [
      ["tartu", { out }, "overwrites nothing"],
      ["tartu", { to: "2020-02-30" }, "must be a day"],
      ["tartu", { to: "2020-01-01" }, "is before"],
      ["tartu", { station: "1" }, "takes no"],
      ["noaa", { station: "../../x" }, "needs a place"],
      ["era5", { at: "95,0" }, "a latitude and a longitude"],
      ["era5", { from: "1930-01-01" }, "nothing before 1940"],
      ["era5", { server: "localhost" }, "a scheme and a host"],
    ];
    for (const [archive, options, message] of wrong) {
      const { result, asked } = await download(archive, sound, options);
      expect(result).to.be.instanceOf(InputError);
      expect([result.message.includes(message), asked], result.message).to.eql([true, []]);
    }
    const late = freshFile();
    await download("tartu", (reply) => (writeFileSync(late, "mine"), reply), { out: late });
    expect([out, late].map((path) => readFileSync(path, "utf8"))).to.eql(["mine", "mine"]);
  });
});

describe("tuul download", () => {
  const run = promisify(execFile);

  it("resumes after it was killed, and asks only for what is left", async () => {
    const out = freshFile();
    const hangsOnce: Fault = (reply, _, count) => count !== 2 && reply;
    await withArchives(hangsOnce, async (server, asked) => {
      const words =
        `download fmi --station 1 --from 2020-01-01 --to 2020-02-10 --server ${server} --out`.split(" ");
      const first = execFile(process.execPath, [bin, ...words, out]);
      await until(() => asked.length === 2);
      first.kill("SIGKILL");
      await once(first, "exit");
      expect(existsSync(out)).to.equal(false);
      const { stdout, stderr } = await run(process.execPath, [bin, ...words, out]);
      expect([asked.length, asked[2].href]).to.eql([3, asked[1].href]);
      expect(stderr + stdout).to.match(/2 of 2.*984 rows/s);
    });
  });

  it("gives a record that Aunin's notebook sets beside the print", async () => {
    const [out, report] = [freshFile(), scratchFolder()];
    await download("tartu", sound, { from: "2019-01-01", to: "2019-04-30", out });
    await run(process.execPath, [bin, "reproduce", "aunin-2020", "--record", out, "--out", report]);
    const [{ results }] = JSON.parse(readFileSync(join(report, "reproduction.json"), "utf8")).papers;
    const cells = results.flatMap(({ replications }) => replications.flatMap((each) => each.cells));
    expect(cells.map(({ printed }) => printed)).to.include(0.389);
  });
});
