import { expect } from "chai";
import { readPowerCurve, readWind, writeWaspTab } from "../../../src/io/node-files";
import { formatWaspTab } from "../../../src/io/formats/wasp-tab";
import { createRecord } from "../../../src/wind/record/create-record";
import { cureIn, read, refusal, rounded, scratchFile } from "../../support/wind-files";

const TAB = "A mast\n59.5 26.3 80\n3 1.0 0.0\n25 75 0\n1 500 0 0\n3 500 1000 0\n";

describe("a WAsP table", () => {
  it("has upper edges, classes of any width, and shares within each sector", async () => {
    const { frequencies, height, speed, rows, warnings } = await read(TAB);
    expect(frequencies).to.deep.include({
      centres: [0.5, 2],
      shares: [0.125, 0.875],
      meanSpeed: 1.8125,
      latitude: 59.5,
    });
    expect(frequencies?.sectors?.[2]).to.deep.equal({ centre: 240, share: 0, shares: [0, 0] });
    expect([height, speed.length, rows, warnings]).to.deep.equal([80, 0, 2, []]);
  });

  it("has its factor and offset applied, with a warning", async () => {
    const { frequencies, warnings } = await read(TAB.replace("1.0 0.0", "2 15"));
    expect([frequencies?.upperEdges, frequencies?.sectors?.[0].centre]).to.deep.equal([[2, 6], 15]);
    expect(warnings[0]).to.include("speed factor of 2");
  });

  it("is refused if it is a variant or cut short", async () => {
    expect(await refusal(read(TAB.replace("1.0 0.0", "1 0 1")))).to.include("variant");
    expect(await refusal(read(TAB.slice(0, -7)))).to.include("cut short");
  });

  it("keeps the mean of a table whose classes start above 0 or leave gaps", async () => {
    for (const [first, second] of [
      ["4-6", "6-8"],
      ["1-3", "4-6"],
      ["0-2", "10-12"],
    ]) {
      const table = await read(`speed (m/s),N,E,S,W\n${first},10,20,30,5\n${second},5,5,5,7\n`);
      const { frequencies } = await read(formatWaspTab(table));
      expect(frequencies?.meanSpeed).to.be.closeTo(table.frequencies?.meanSpeed ?? NaN, 1e-4);
    }
  });

  it("is written with the calms shared among the sectors, and reads back", async () => {
    const record = createRecord({
      speed: [0, 1, 1.5, 2.5, 7],
      direction: [NaN, 350, 90, 90, NaN],
      height: 40,
      label: "a\nb",
    });
    expect(formatWaspTab(record, { sectors: 4 }).split("\r\n").slice(0, 3)).to.deep.equal([
      "a b",
      "0 0 40",
      "4 1.0 0.0",
    ]);
    const path = scratchFile("");
    await writeWaspTab(path, record, { sectors: 4 });
    const back = await readWind(path);
    // A speed on an edge counts half on either side, and the row without a direction counts too.
    expect(rounded(back.frequencies?.shares)).to.deep.equal([0.3, 0.3, 0.2, 0, 0, 0, 0.1, 0.1]);
    expect(rounded(back.frequencies?.sectors?.map(({ share }) => share))).to.deep.equal([0.333, 0.667, 0, 0]);
    expect(formatWaspTab(back, { title: "a b" })).to.equal(formatWaspTab(record, { sectors: 4 }));
  });
});

describe("a plain frequency table", () => {
  it("does not have its counts ignored", async () => {
    const { frequencies, warnings } = await read("speed (m/s),count\n2,1\n4,2\n6,5\n");
    expect(frequencies).to.deep.include({
      centres: [2, 4, 6],
      shares: [0.125, 0.25, 0.625],
      observations: 8,
      meanSpeed: 5,
    });
    expect(warnings[0]).to.include("`classMarks");
  });

  it("can give edges, in one column or two", async () => {
    expect((await read("speed,hours\n2,1\n4,3\n", { classMarks: "upper" })).frequencies?.meanSpeed).to.equal(
      2.5,
    );
    expect((await read("from,to,hours\n0,2,1\n2,4,3\n")).frequencies?.meanSpeed).to.equal(2.5);
  });

  it("can give ranges, open classes, percentages and a total", async () => {
    const { frequencies } = await read(
      "Tuule kiirus, m/s;Sagedus, %\n<2;10,5\n2–4;59,5\n4–6;20\n>6;10\nKokku;100\n",
    );
    expect(frequencies).to.deep.include({ centres: [1, 3, 5, 7], observations: null });
    expect(frequencies?.meanSpeed).to.be.closeTo(3.59, 1e-12);
  });

  it("warns of several stations, and keeps the one that is asked for", async () => {
    const text = "station,speed (m/s),count\nA,0-2,10\nA,2-4,10\nB,0-2,0\nB,2-4,20\n";
    const pooled = await read(text);
    expect(pooled.frequencies?.meanSpeed).to.equal(2.5);
    const { frequencies, dropped, warnings } = await read(text, cureIn(pooled.warnings.join()));
    expect([frequencies?.meanSpeed, dropped[0]?.count, warnings]).to.deep.equal([2, 2, []]);
    expect((await read(text, { where: "station=B" })).frequencies?.meanSpeed).to.equal(3);
    expect(await refusal(read(text, { where: "station=C" }))).to.include("No row has");
    expect(await refusal(read(text, { where: "mast=A" }))).to.include('asks for "mast"');
  });

  it("warns of several heights, but not of a column that names the classes", async () => {
    const pooled = await read("height,speed (m/s),count\n10,0-2,10\n10,2-4,10\n50,0-2,0\n50,2-4,20\n");
    expect(cureIn(pooled.warnings.join())).to.eql({ where: "height=10" });
    const named = await read("name,speed (m/s),count\nCalm,0-0.2,10\nLight air,0.3-1.5,30\n");
    expect(named.warnings).to.eql([]);
  });

  it("takes the unit of the rows that are kept, and refuses to add up several", async () => {
    const text = "station,unit,speed,count\nA,km/h,0-18,10\nA,km/h,18-36,10\nB,m/s,0-18,5\nB,m/s,18-36,0\n";
    expect((await read(text, { where: "station=A" })).frequencies?.meanSpeed).closeTo(5, 1e-12);
    expect((await read(text, { where: "station=B" })).frequencies?.meanSpeed).to.equal(9);
    expect(await refusal(read(text))).to.include("different units");
  });

  it("reads thousands in counts", async () => {
    expect((await read('speed,hours\n1,"1,500"\n2,500\n')).frequencies?.observations).to.equal(2000);
  });

  it("can have a column for each sector, by name or by degrees", async () => {
    for (const sectors of ["N,E,S,W", "0,90,180,270", "315-45,45-135,135-225,225-315"]) {
      const { frequencies } = await read(`m/s,${sectors},Total\n0-2,1,0,0,3,4\n2-4,1,1,0,2,4\n`);
      expect(
        frequencies?.sectors?.map(({ centre, share }) => [centre, share]),
        sectors,
      ).to.deep.equal([
        [0, 0.25],
        [90, 0.125],
        [180, 0],
        [270, 0.625],
      ]);
      expect(frequencies?.meanSpeed).to.equal(2);
    }
  });

  it("is not seen in observations that have row numbers, a time or a count of samples", async () => {
    for (const text of [
      "speed,n\n5,1\n3,2\n4,3\n",
      "time,speed,count\n2020-01-31,5,600\n2020-02-01,4,600\n",
      "hours,speed\n0,5\n6,3\n12,5\n18,4\n",
    ]) {
      expect((await read(text)).frequencies, text).to.equal(null);
    }
  });
});

describe("readPowerCurve", () => {
  const curve = (text: string, options = {}) => readPowerCurve(scratchFile(text), options);

  it("finds the power among other columns, and converts it to kW", async () => {
    const found = await curve(
      "Turbine X\nWind speed [m/s];Ct;Power [MW];Cp\n3;0,8;0;0\n12;0,5;2,3;0,4\n25;0,1;2,3;0,1\n",
    );
    expect(found).to.deep.include({ speeds: [3, 12, 25], power: [0, 2300, 2300], cutOut: 25, warnings: [] });
  });

  it("takes two bare columns as m/s and kW, and says so", async () => {
    const found = await curve("3 0\n12 300\n25 300\n");
    expect([found.ratedPower, found.warnings.length]).to.deep.equal([300, 2]);
  });

  it("reads thousands marks, and a unit that would not fit in kW", async () => {
    expect((await curve('speed,kW\n3,25\n12,"2,300"\n')).ratedPower).to.equal(2300);
    expect((await curve("v,P (W)\n3,0\n12,2300000\n")).ratedPower).to.equal(2300);
  });

  it("stops at several power columns until one is named", async () => {
    const text = "speed,power 1.225,power 1.0\n3,0,0\n12,300,250\n";
    expect(await refusal(curve(text))).to.include("powerColumn");
    expect((await curve(text, { powerColumn: "power 1.0", airDensity: 1 })).ratedPower).to.equal(250);
  });
});
