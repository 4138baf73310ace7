import { expect } from "chai";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { powerCurve as curveText, simulatedMast } from "../../examples/make-examples";
import { analyseWind, toAnalysis } from "../../src/analysis/numbers/analyse-wind";
import { examplePath } from "../../src/analysis/example-path";
import { runMethods } from "../../src/analysis/numbers/findings";
import { PART_NAMES, Parts } from "../../src/analysis/numbers/parts";
import { filesOf } from "../../src/analysis/presentation/report-draft";
import { reportParts } from "../../src/analysis/presentation/report-files";
import { readPowerCurve, readWind } from "../../src/io/node-files";
import { InputError } from "../../src/basics/input-error";
import { sum } from "../../src/stats/summaries/moments";
import { DAY, HOUR } from "../../src/basics/time";
import { createPowerCurve } from "../../src/wind/energy/power-curve";
import { selectPeriod } from "../../src/wind/record/grouping";
import { createRecord } from "../../src/wind/record/create-record";
import { simulateWind } from "../../src/wind/simulation/simulate";
import reference from "../references/analysis.json";
import { read } from "../support/wind-files";

const powerCurve = createPowerCurve({ speeds: [4, 14, 25], power: [0, 300, 300] });
const reason = (analysis, part) => analysis.leftOut.find((each) => each.part === part)?.reason;
const roseTotal = ({ rose }) => rose.calm + sum(rose.sectors.map(({ share }) => share));
const steps = (count, step = HOUR) =>
  Array.from({ length: count }, (_, row) => Date.UTC(2020, 0, 1) + row * step);

/** Every part is either there or explained, no method met a bug, and the whole report can be built. */
function expectSound(record, options = {}) {
  const findings = runMethods(record, options);
  const analysis = toAnalysis(findings);
  const nulls = Object.keys(PART_NAMES).filter((part) => analysis[part] === null);
  expect(analysis.leftOut.map(({ part }) => part)).to.have.members(nulls);
  for (const { part, reason } of analysis.leftOut) {
    expect(
      analysis.warnings.some((text) => text.includes(PART_NAMES[part]) && text.includes(reason)),
    ).to.equal(true);
  }
  if (analysis.rose) expect(roseTotal(analysis)).to.be.closeTo(1, 1e-9);
  const parts = reportParts(analysis, findings);
  const [files, warnings] = [filesOf(parts), parts.warnings];
  expect([...analysis.warnings, ...warnings].filter((text) => /bug|lacks its section/.test(text))).to.eql([]);
  const page = files["index.html"];
  const text = page
    .slice(page.indexOf("<main"), page.indexOf("</main>"))
    .replace(/<script.*?<\/script>/gs, "");
  expect(text.match(/.{0,80}\b(NaN|undefined|null|Infinity)\b/)?.[0]).to.equal(undefined);
  return analysis;
}

describe("the example files", () => {
  it("are what their script makes, and the mast says that it is simulated", async () => {
    expect(readFileSync(examplePath("simulated-mast.csv"), "utf8") === simulatedMast()).to.equal(true);
    expect(readFileSync(examplePath("power-curve.csv"), "utf8")).to.equal(curveText());
    expect((await readWind(examplePath("simulated-mast.csv"))).simulated).to.equal(true);
  });
});

describe("analyseWind on the example mast", () => {
  let analysis;
  before(async () => {
    const options = { hubHeight: 80, powerCurve: await readPowerCurve(examplePath("power-curve.csv")) };
    analysis = expectSound(await readWind(examplePath("simulated-mast.csv")), options);
  });
  const law = ({ shape, scale, aic }) => [shape, scale, aic];
  const found = {
    speeds: ({ valid, meanSpeed, speeds: s }) => [
      valid,
      meanSpeed,
      s.median,
      s.standardDeviation,
      s.maximum,
      s.powerDensity,
    ],
    coverage: ({ quality }) => [quality.coverage],
    weibull: ({ weibull }) => law(weibull),
    gamma: ({ gamma }) => [gamma.shape, gamma.scale],
    rose: ({ rose }) => rose.sectors.map(({ share }) => share),
    components: ({ roseComponents }) => roseComponents.components.slice(0, 3).map(({ share }) => share),
    months: ({ monthly }) => monthly.months.map(({ meanSpeed }) => meanSpeed),
    july: ({ monthly }) => law(monthly.months[6].weibull),
    hours: ({ daily }) => daily.hours.map(({ meanSpeed }) => meanSpeed),
    days: ({ averaging }) =>
      ["valid", "meanSpeed", "standardDeviation", "shape", "scale"].map(
        (key) => averaging.intervals.at(-1)[key],
      ),
    heights: ({ heights }) => [heights.commonRows, ...heights.levels.map((level) => level.commonMeanSpeed)],
    shear: ({ shear }) => [shear.valid, shear.exponent],
    west: ({ sectorCoefficients }) => [
      sectorCoefficients.sectors.find(({ label }) => label === "W").coefficient,
    ],
    turbulence: ({ turbulence: { meanIntensity, classes } }) => {
      const atTen = classes.find(({ speed }) => speed === 10);
      return [meanIntensity, atTen.meanIntensity, atTen.representativeIntensity];
    },
    hub: ({ hub }) => [hub.meanSpeed, hub.weibull.shape, hub.weibull.scale],
    energy: ({ energy }) => [energy.annualEnergy, energy.fromMonths, energy.capacityFactor],
  };
  // No formula gives a fit to rounded speeds, so SciPy's search limits the digits.
  const SEARCHED = ["weibull", "gamma", "july", "hub"];
  for (const [name, expected] of Object.entries(reference)) {
    it(`agrees with pandas and SciPy on ${name}`, () => {
      const numbers = found[name](analysis);
      expect(numbers).to.have.length(expected.length);
      expected.forEach((value, index) =>
        expect(numbers[index]).to.be.closeTo(value, (SEARCHED.includes(name) ? 1e-6 : 1e-8) * value),
      );
    });
  }

  it("has the released fields, and no others", () => {
    const fields = (value, path) => {
      if (Array.isArray(value)) return value.flatMap((item) => fields(item, `${path}[]`));
      if (typeof value !== "object" || value === null || path.endsWith("parameters")) return [path];
      return Object.entries(value).flatMap(([key, item]) => fields(item, path ? `${path}.${key}` : key));
    };
    const stuck = simulateWind({ days: 3 * 365, stepMinutes: 360 });
    stuck.speed.fill(5, 0, 100);
    const { yearToYear, quality } = analyseWind(stuck);
    const { time, speed } = simulateWind({ seed: 1, days: 6 * 365, stepMinutes: 720 });
    const { breaks, trend } = analyseWind(
      createRecord({ time, speed: speed.map((value, row) => (row < 2000 ? value : value / 2)) }),
    );
    const bestLaw = { ...analysis.bestLaw, rivals: ["gamma"] };
    const { longTerm } = analyseWind(selectPeriod(stuck, { years: [2022] }), {
      reference: stuck,
      powerCurve,
    });
    const whole = {
      ...analysis,
      bestLaw,
      breaks,
      trend,
      longTerm,
      yearToYear,
      quality: { ...analysis.quality, stuck: quality.stuck },
    };
    // A released field stays for ever. Add to this file on purpose; never take from it.
    const released = readFileSync(`${__dirname}/fields.txt`, "utf8").trim().split("\n");
    expect([...new Set(fields(whole, ""))]).to.have.members(released);
  });
});

describe("analyseWind", () => {
  it("counts a zero in the mean and as a calm, and leaves it out of the fits", () => {
    const { meanSpeed, valid, rows, speeds, weibull, gamma } = expectSound(
      createRecord({ speed: [0, 2, 4, NaN, 6, 8] }),
    );
    expect([meanSpeed, valid, rows, speeds.calmShare]).to.eql([4, 5, 6, 0.2]);
    expect(weibull.shape).to.be.closeTo(2.453197, 1e-6);
    expect(gamma.scale).to.be.closeTo(1.172215, 1e-6);
  });

  it("keeps the mean when given a calm threshold", () => {
    const analysis = expectSound(createRecord({ speed: [0.4, 5.6], direction: [0, 90] }), { calmBelow: 0.5 });
    expect([analysis.meanSpeed, analysis.speeds.calmShare, analysis.rose.calm]).to.eql([3, 0.5, 0.5]);
  });

  it("counts no calm as north, and 360° as north", () => {
    const { rose } = expectSound(createRecord({ speed: [0, 5, 5], direction: [0, 360, 90] }));
    expect([rose.calm, rose.sectors[0].share, rose.sectors[4].share]).to.eql([1 / 3, 1 / 3, 1 / 3]);
  });

  it("finds directions in steps of 10°, and shares them fairly among the sectors", () => {
    const direction = Array.from({ length: 360 }, (_, row) => 10 * (row % 36));
    const record = createRecord({ speed: direction.map(() => 5), direction });
    for (const options of [{}, { directionStep: 10 }]) {
      const { rose, measurement } = analyseWind(record, options);
      expect(measurement.directionStep).to.equal(10);
      for (const { share } of rose.sectors) expect(share).to.be.closeTo(1 / 16, 1e-12);
    }
  });

  it("tells speeds in whole metres a second from tenths", () => {
    const { speed } = simulateWind({ days: 30 });
    const resolution = (per) =>
      analyseWind(createRecord({ speed: speed.map((v) => Math.round(v * per) / per) })).measurement
        .resolution;
    expect([resolution(1), resolution(10)]).to.eql([1, 0.1]);
  });

  it("gives stamps as written, or in UTC if they had an offset", async () => {
    const file = (zone) => `time,speed (m/s)\n2020-03-01T00:00${zone},3\n2020-03-01T01:00${zone},4\n`;
    expect(analyseWind(await read(file("")))).to.include({
      first: "2020-03-01T00:00:00",
      last: "2020-03-01T01:00:00",
    });
    expect(analyseWind(await read(file("+02:00"))).first).to.equal("2020-02-29T22:00:00Z");
  });

  it("gives the mean of monthly means beside the mean of a part year", () => {
    const time = steps(547, DAY);
    const speed = time.map((moment) => (new Date(moment).getUTCMonth() < 6 ? 8 : 4));
    const { meanSpeed, monthly } = expectSound(createRecord({ time, speed }));
    expect(monthly.meanOfMonthlyMeans).to.be.closeTo(6, 1e-12);
    expect(meanSpeed).to.be.closeTo(6.66, 0.01);
  });

  it("gives Student's bands and P90 from three years", () => {
    const time = steps(366 + 2 * 365, DAY);
    const speed = time.map((moment) => new Date(moment).getUTCFullYear() - 2012);
    const { yearToYear, energy } = expectSound(createRecord({ time, speed }), { powerCurve });
    // Student's quantiles for two degrees of freedom; the years give 8, 9 and 10 m/s, and 120, 150 and 180 kW.
    expect(yearToYear.annual.upper).to.be.closeTo(9 + 2.919986 * Math.sqrt(4 / 3), 1e-5);
    expect((energy.annualEnergy - energy.p90) / 8760).to.be.closeTo(
      1.885618 * 30 * Math.sqrt(1 + 6 / 3),
      1e-4,
    );
  });

  it("keeps a few hours of another month out of the monthly roses", () => {
    expect(analyseWind(simulateWind({ days: 91 })).roseComponents.months).to.eql([1, 2, 3]);
  });

  it("carries the wind to the hub from the nearest level that has enough rows", () => {
    const mast = (top) =>
      createRecord({ speed: [4, 5], height: 10, otherLevels: [{ height: 40, speed: top }] });
    const { hub } = analyseWind(mast([8, 10]), { hubHeight: 160 });
    expect(hub.fromHeight).to.equal(40);
    expect(hub.meanSpeed).to.be.closeTo(18, 1e-9);
    expect(analyseWind(mast([8, NaN]), { hubHeight: 160 }).hub.fromHeight).to.equal(10);
  });

  it("gives no energy, rather than that of the wrong height, if the hub is out of reach", () => {
    const record = createRecord({ speed: [9, 26], height: 10 });
    const analysis = analyseWind(createRecord({ speed: [9, 26] }), { powerCurve, hubHeight: 80 });
    expect(analysis.energy).to.equal(null);
    expect(reason(analysis, "hub")).to.contain("`height`");
    expect(analyseWind(record, { powerCurve }).energy).to.include({ height: 10, annualEnergy: 75 * 8760 });
    expect(analyseWind(record, { powerCurve, hubHeight: 10 }).energy.annualEnergy).to.equal(75 * 8760);
  });

  it("refuses bad options, and what is no record", () => {
    const record = createRecord({ speed: [1, 2] });
    for (const options of [
      { hubheight: 80 },
      { hubHeight: -1 },
      { calmBelow: "1" },
      { shearExponent: 0.2 },
      { powerCurve: "a.csv" },
      null,
    ]) {
      expect(() => analyseWind(record, options as never), JSON.stringify(options)).to.throw(InputError);
    }
    expect(() => analyseWind("mast.csv" as never)).to.throw(InputError, "readWind");
    expect(() => analyseWind(createRecord({ speed: [NaN] }))).to.throw(InputError, "no speed");
  });

  it("reports progress once for each part", () => {
    const seen = [];
    analyseWind(createRecord({ speed: [1] }), { onProgress: ({ step }) => seen.push(step) });
    expect(seen).to.have.members(Object.values(PART_NAMES));
  });
});

describe("analyseWind on poor records", () => {
  const options = { powerCurve, hubHeight: 50, shearExponent: 0.2 };
  const time = steps(24 * 100);
  const steady = (speed, direction) =>
    createRecord({
      time,
      height: 40,
      speed: time.map(() => speed),
      direction: time.map(() => direction),
      speedDeviation: time.map(() => 0),
      otherLevels: [{ height: 10, speed: time.map(() => speed) }],
    });

  it("gives a mean of a single row", () => {
    const analysis = expectSound(createRecord({ time: [0], speed: [3], direction: [90] }), options);
    expect(analysis).to.include({ meanSpeed: 3, weibull: null, monthly: null });
  });

  it("gives a rose but no fit of a constant speed", () => {
    const analysis = expectSound(steady(5, 90), options);
    expect(reason(analysis, "weibull")).to.contain("constant");
    expect(analysis.rose.sectors[4].share).to.equal(1);
  });

  it("gives no energy and a rose of calms if all is calm", () => {
    const { rose, energy, meanSpeed } = expectSound(steady(0, 0), options);
    expect([rose.calm, energy.annualEnergy, meanSpeed]).to.eql([1, 0, 0]);
  });

  it("gives fits and a rose without time, and cycles without directions", () => {
    const record = simulateWind({ days: 30 });
    const [timeless, aimless] = [{ time: null }, { direction: null }].map((lack) =>
      expectSound(createRecord({ ...record, ...lack })),
    );
    expect([timeless.first, timeless.daily, aimless.rose]).to.eql([null, null, null]);
    expect([timeless.weibull, timeless.rose.sectors.length]).to.eql([aimless.weibull, 16]);
    expect(aimless.daily.hours).to.have.length(24);
  });

  it("survives a method that has a bug, and says that it is one", () => {
    const parts = new Parts();
    expect(parts.run("lexis", () => JSON.parse("{"))).to.equal(null);
    expect(parts.leftOut[0].reason).to.contain("bug");
  });

  it("explains or computes every part, whatever the record", () => {
    const orGap = (values) => fc.oneof({ arbitrary: values, weight: 6 }, fc.constant(NaN), fc.constant(0));
    const speeds = orGap(fc.integer({ min: 0, max: 400 }).map((tenths) => tenths / 10));
    const row = fc.tuple(fc.nat(3), speeds, speeds, orGap(fc.nat(360)));
    const step = fc.constantFrom(1000, HOUR, 3 * HOUR, DAY, 31 * DAY, 365 * DAY);
    fc.assert(
      fc.property(fc.array(row, { minLength: 1, maxLength: 120, size: "medium" }), step, (rows, step) => {
        const [gaps, speed, lower, direction] = [0, 1, 2, 3].map((column) =>
          rows.map((each) => each[column]),
        );
        fc.pre(speed.some((value) => value >= 0));
        const time = gaps.map((_, index) => step * sum(gaps.slice(0, index)));
        const otherLevels = [{ height: 10, speed: lower, speedDeviation: speed }];
        expectSound(createRecord({ time, speed, direction, height: 40, otherLevels }), {
          powerCurve,
          hubHeight: 50,
        });
      }),
      { seed: 5, numRuns: 25 },
    );
  });
});

describe("analyseWind on frequency tables", () => {
  const tab =
    "Site\n0 0 10\n4 1.0 0.0\n40 20 20 20\n2 100 100 100 100\n4 400 400 400 400\n6 300 300 300 300\n12 200 200 200 200\n";

  it("fits a WAsP table, but gives no AIC or count of rows that it cannot know", async () => {
    const analysis = expectSound(await read(tab));
    expect(analysis).to.include({ rows: 4, valid: null, ranking: null, powerTransform: null, first: null });
    expect(analysis.meanSpeed).to.be.closeTo(4.6, 1e-12);
    expect(analysis.weibull.aic).to.equal(null);
    const page = reportParts(analysis, runMethods(await read(tab), {})).body;
    expect(/\d observations/.test(page)).to.equal(false);
    const counted = analyseWind(await read("speed (m/s),count\n0-2,10\n2-4,40\n4-6,30\n6-12,20\n"));
    expect(analysis.weibull.shape).to.be.closeTo(counted.weibull.shape, 1e-5);
  });

  it("shares the table's sectors among sixteen by overlap, and says so", async () => {
    const { rose, warnings } = analyseWind(await read(tab));
    [0.1, 0.1, 0.075, 0.05].forEach((share, index) =>
      expect(rose.sectors[index].share).to.be.closeTo(share, 1e-12),
    );
    expect(warnings.join()).to.contain("4 sectors");
  });

  it("carries a table to the hub, and gives its energy", async () => {
    const { hub, energy } = expectSound(await read(tab), { powerCurve, hubHeight: 40, shearExponent: 0.5 });
    expect(hub.meanSpeed).to.be.closeTo(9.2, 1e-12);
    expect(energy.annualEnergy / 8760).to.be.closeTo(0.4 * 60 + 0.3 * 180 + 0.2 * 300, 1e-9);
  });

  it("ranks the laws of a table of counts, with its calms apart", async () => {
    const analysis = expectSound(
      await read("speed (m/s),count\ncalm,25\n1-3,20\n4-6,30\n7-10,20\n11-16,5\n"),
    );
    expect(analysis.speeds.calmShare).to.equal(0.25);
    expect(analysis.ranking[0].aicDifference).to.equal(0);
    expect(reason(analysis, "rose")).to.contain("no directions");
  });
});
