import { expect } from "chai";
import { readWind } from "../../../src/io/node-files";
import { read, scratchFile, stamps } from "../../support/wind-files";

const withZones = (...clocks: string[]) =>
  `Vuosi,Kk,Pv,Klo,Aikavyöhyke,Tuulen nopeus (m/s)\n${clocks.map((clock, row) => `2022,10,30,${clock},${row + 1}\n`).join("")}`;

const onClock = (clock: string, hours: number[]) =>
  scratchFile(
    `Vuosi,Kuukausi,Päivä,Aika [${clock}],Keskituulen nopeus [m/s]\n${hours.map((hour) => `2022,12,1,0${hour}:00,${hour}\n`).join("")}`,
  );

describe("a column of time zones", () => {
  it("needs no warning if it says UTC", async () => {
    for (const zone of ["UTC", "Etc/UTC", "0.0", "00:00:00"]) {
      const record = await read(withZones(`01:00,${zone}`, `02:00,${zone}`));
      expect([stamps(record), record.warnings], zone).to.deep.equal([
        ["2022-10-30 01:00", "2022-10-30 02:00"],
        [],
      ]);
    }
  });

  it("is pointed out if it says anything else", async () => {
    for (const zone of ["EEST", "+03:00", "UTC+3"]) {
      const { warnings } = await read(withZones(`01:00,${zone}`, `02:00,${zone}`));
      expect(warnings.join()).to.include(`"Aikavyöhyke" ("${zone}") was not applied`);
    }
  });

  it("needs no warning beside stamps that have their own offsets", async () => {
    const text = "time,tz,speed (m/s)\n2022-12-01T01:00+02:00,EET,3\n2022-12-01T02:00+02:00,EET,4\n";
    expect((await read(text)).warnings).to.deep.equal([]);
  });

  it("does not make two records of summer and winter time", async () => {
    const { warnings } = await read(withZones("02:00,EEST", "03:00,EEST", "03:00,EET", "04:00,EET"));
    expect(warnings.join()).to.include("was not applied").and.not.include("pooled");
  });

  it("is not taken for the time of day", async () => {
    const text = "date,time zone,time,speed (m/s)\n2022-12-01,02:00,00:00,3\n2022-12-01,02:00,01:00,4\n";
    expect(stamps(await read(text))).to.deep.equal(["2022-12-01 00:00", "2022-12-01 01:00"]);
  });
});

describe("files that name their clocks", () => {
  it("are warned of if one is in UTC and another in local time", async () => {
    const local = onClock("Paikallinen aika", [3, 4]);
    for (const utc of [
      onClock("UTC", [1, 2]),
      scratchFile(withZones("01:00,UTC").replace("Tuulen nopeus (m/s)", "Keskituulen nopeus [m/s]")),
    ])
      expect((await readWind([utc, local])).warnings.join()).to.match(/is in UTC, but .* in local time/);
  });

  it("need no warning if they share one", async () => {
    for (const clock of ["UTC", "Paikallinen aika"])
      expect((await readWind([onClock(clock, [1, 2]), onClock(clock, [3, 4])])).warnings).to.deep.equal([]);
  });
});
