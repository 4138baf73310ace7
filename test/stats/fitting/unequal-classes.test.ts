import { expect } from "chai";
import { readFileSync } from "node:fs";
import {
  analyseWind,
  bestPowerTransform,
  createRecord,
  fitWeibull,
  gammaDistribution,
  histogram,
  measureRecord,
  recordRows,
  selectPeriod,
  simulateWind,
  testGoodnessOfFit,
  weibullBySector,
  weibullDistribution,
} from "../../../src";
import { warnOfDoubleRounding } from "../../../src/stats/fitting/double-rounding";

const KNOT = 1852 / 3600;
const MPH = 0.44704;
const inKnots = (values) => values.map((value) => value * KNOT);
const WMO_EDGES = [0.25, 1.55, 3.35, 5.45, 7.95, 10.75, 13.85, 17.15, 20.75, 24.45];
const WMO = [0.9, 2.4, 4.4, 6.7, 9.3, 12.3, 15.5, 18.9, 22.6, 26.4];
const halfway = (marks) => marks.map((mark, place) => (mark + (marks[place - 1] ?? 0)) / 2);
const WILD = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20];
const OLD_TABLE = [1.7, 3.1, 4.8, 6.7, 8.8, 10.7, 12.9, 15.4, 18, 21];
/** The lower edges that an observer keeps to, and the readings that are written. */
const SCALES = {
  "Beaufort's forces in m/s": [WMO_EDGES, WMO],
  "forces in knots": [
    inKnots([0.5, 3.5, 6.5, 10.5, 16.5, 21.5, 27.5, 33.5, 40.5]),
    inKnots([2, 5, 9, 13, 19, 24, 30, 37, 44]),
  ],
  "forces in whole m/s": [WMO_EDGES, WMO.map(Math.round)],
  "forces by the formula": [WMO_EDGES, WMO.map((_, place) => 0.836 * (place + 1) ** 1.5)],
  "forces by a flatter table": [halfway(OLD_TABLE), OLD_TABLE],
  "Wild's plate": [halfway(WILD), WILD],
};
const observe = (speed, [edges, readings] = [WMO_EDGES, WMO]) =>
  speed.map((value) => readings[edges.filter((edge) => edge <= value).length - 1] ?? 0);
const winds = (count, seed, scale = 6.5, shape = 2) =>
  weibullDistribution({ shape, scale }).sample(count, { seed });
const measured = (speed) => measureRecord(createRecord({ speed }));
const round = (speed, ...steps) =>
  steps.reduce((all, step) => all.map((value) => step * Math.round(value / step)), speed);

describe("classes of unequal width", () => {
  for (const [name, scale] of Object.entries(SCALES)) {
    it(`finds ${name}, and fits the wind behind the readings`, () => {
      const truth = winds(20_000, 1);
      const record = measured(observe(truth, scale));
      expect(record.measurement.resolution).to.equal(null);
      const [fit, exact] = [fitWeibull(record), fitWeibull(truth)];
      expect(fit.shape / exact.shape).to.be.closeTo(1, 0.02);
      expect(fit.scale / exact.scale).to.be.closeTo(1, 0.02);
      expect(measured(observe(winds(1000, 2), scale)).measurement.classEdges).to.be.an("array");
    });
  }

  it("agrees with SciPy", () => {
    const scipy = JSON.parse(readFileSync(`${__dirname}/../../references/beaufort.json`, "utf8"));
    const speed = scipy.counts.flatMap((count, place) => Array(count).fill(WMO[place]));
    const fit = fitWeibull(speed, { classEdges: scipy.edges });
    for (const name of ["shape", "scale", "logLikelihood"])
      expect(fit[name]).to.be.closeTo(scipy[name], 1e-4);
    expect(fitWeibull(createRecord({ speed })).shape).to.be.closeTo(scipy.shape, 0.02);
  });

  it("gives readings above the last stated edge a class of their own", () => {
    const truth = winds(5000, 1);
    const [speed, classEdges] = [observe(truth), WMO_EDGES.slice(0, 5)];
    const record = measureRecord(createRecord({ speed }), { classEdges });
    for (const fit of [fitWeibull(speed, { classEdges }), fitWeibull(record)])
      expect(fit.shape).to.be.closeTo(fitWeibull(truth).shape, 0.06);
  });

  it("takes no short or evenly rounded record for classes", () => {
    const loggers = [
      [0.1],
      [1],
      [2],
      [KNOT],
      [KNOT, 0.1],
      [KNOT, 1],
      [KNOT, MPH],
      [1, KNOT],
      [1, KNOT, MPH],
      [1, 1 / 3.6],
    ];
    for (let seed = 1; seed <= 60; seed++) {
      const truth = winds([30, 60, 120, 400, 2500][seed % 5], seed, 2 + (seed % 8), 1.4 + (seed % 3) / 2);
      for (const steps of loggers)
        expect(measured(round(truth, ...steps)).measurement.classEdges, `${seed}: ${steps}`).to.equal(
          undefined,
        );
    }
  });

  it("sees through strays, and through a later anemometer", () => {
    const truth = winds(16_000, 3);
    const forces = observe(truth);
    const strays = forces.map((force, row) => (row % 400 ? force : Math.round(truth[row])));
    const later = forces.map((force, row) => (row < 8000 ? force : Math.round(10 * truth[row]) / 10));
    for (const speed of [strays, later])
      expect(fitWeibull(measured(speed)).shape).to.be.closeTo(fitWeibull(truth).shape, 0.03);
  });

  describe("in a record", () => {
    const truth = simulateWind({ seed: 4, shape: 2 });
    const record = measureRecord(
      createRecord({ time: truth.time, direction: truth.direction, speed: observe(truth.speed) }),
    );
    const { classEdges } = record.measurement;

    it("survive a clone, a period and rows", () => {
      const from = new Date(record.time[record.time.length - 48]).toISOString().slice(0, 10);
      for (const copy of [
        structuredClone(record),
        selectPeriod(record, { from }),
        createRecord(recordRows(record)),
      ])
        expect(measureRecord(copy).measurement.classEdges).to.eql(classEdges);
      expect(classEdges[1]).to.be.closeTo(1.55, 0.05);
    });

    it("give way to a stated resolution, and to other speeds", () => {
      expect(fitWeibull(record, { resolution: 0.1 }))
        .to.include({ resolution: 0.1 })
        .and.not.have.property("classEdges");
      const exact = measureRecord(record, { resolution: 0 });
      for (const other of [exact, createRecord(recordRows(exact)), { ...record, speed: truth.speed }])
        expect(fitWeibull(other).fittedTo).to.equal("values");
      expect(() => measureRecord(record, { classEdges: [3, 2, 4, 5] })).to.throw("rising");
    });

    it("are used by the other methods", () => {
      expect(histogram(record).edges).to.eql(classEdges);
      expect(bestPowerTransform(record).exponent).to.be.closeTo(bestPowerTransform(truth).exponent, 0.05);
      expect(fitWeibull(record, { calmBelow: 1.4 }).threshold).to.equal(classEdges[1]);
      const [sectors, exact] = [record, truth].map((each) => weibullBySector(each, { sectors: 4 }));
      sectors.forEach(({ shape }, place) => expect(shape).to.be.closeTo(exact[place].shape, 0.12));
      const pValue = (speed) =>
        testGoodnessOfFit(measured(observe(speed)), fitWeibull, { replicates: 39 }).andersonDarling.pValue;
      expect(pValue(winds(1500, 5))).to.be.above(0.05);
      expect(pValue(gammaDistribution({ shape: 5, scale: 1.1 }).sample(1500, { seed: 5 }))).to.be.below(0.05);
      expect(analyseWind(record).measurement.classEdges).to.eql(classEdges);
    });
  });
});

describe("double rounding", () => {
  const truth = winds(26_000, 6);

  it("is undone where the second step is the finer", () => {
    const shortFactor = round(truth, KNOT).map((value) => MPH * Math.round((1.1499 * value) / KNOT));
    for (const speed of [shortFactor, round(truth, KNOT, 1 / 3.6), round(truth, 1, MPH)]) {
      expect(fitWeibull(measured(speed)).shape).to.be.closeTo(fitWeibull(truth).shape, 0.02);
      expect(warnOfDoubleRounding(measured(speed))).to.eql([]);
    }
  });

  it("is warned of where it is the coarser", () => {
    const [warning] = warnOfDoubleRounding(measured(round(truth, KNOT, 1)));
    expect(Number(/k is (\d\.\d+)/.exec(warning)[1])).to.be.closeTo(2, 0.03);

    expect(warnOfDoubleRounding(measured(round(truth, 1, KNOT, MPH))).join()).to.include("rounded twice");
    expect(analyseWind(measured(round(truth.slice(0, 5000), MPH, KNOT))).warnings.join()).to.include(
      "rounded twice",
    );
  });

  it("is seldom suspected of winds that were rounded once", () => {
    const warned = Array.from({ length: 40 }, (_, seed) => {
      const speed =
        seed % 4
          ? simulateWind({ seed, shape: 1.6 + (seed % 5) / 4 }).speed
          : gammaDistribution({ shape: 4, scale: 1.4 }).sample(8760, { seed });
      return [1, KNOT].flatMap((step) => warnOfDoubleRounding(measured(round(speed, step))));
    });
    expect(warned.flat().length).to.be.at.most(4);
  });
});
