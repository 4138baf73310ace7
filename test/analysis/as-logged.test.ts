import { expect } from "chai";
import * as tuul from "../../src";
import { HOUR, hourly, KNOT, logged, quantilesOf } from "../support/loggers";
import { hours, read } from "../support/wind-files";

const { analyseWind, createRecord, formatWaspTab, weibullDistribution } = tuul;
const exact = (shape, scale) => quantilesOf(weibullDistribution({ shape, scale }));
const powerCurve = tuul.createPowerCurve({ speeds: [3, 12, 25], power: [0, 1800, 1800] });
const tabOf = async (record, options = {}) => (await read(formatWaspTab(record, options))).frequencies;
const monthOf = (stamp) => new Date(stamp).getUTCMonth() + 1;

/** Stamps from one moment up to another. */
function stampsOf(from: string, to: string, stepHours = 1) {
  const [start, step] = [Date.parse(from), stepHours * HOUR];
  return Array.from({ length: (Date.parse(to) - start) / step }, (_, row) => start + row * step);
}

describe("an analysis of rounded speeds", () => {
  const knots = [...logged(exact(2, 6), KNOT, 2.5 * KNOT)].map((speed) => Math.round(speed / KNOT));

  it("finds Weibull in an airport's whole knots, with or without a dead sensor's zeros", async () => {
    for (const dead of [0, 500]) {
      const analysis = analyseWind(await read(hours("speed (kn)", [...knots, ...Array(dead).fill(0)])));
      const { measurement, weibull, bestLaw, powerTransform, monthly } = analysis;
      expect(measurement).to.include({ resolution: KNOT, averagingMinutes: 60, stepChanges: false });
      expect(measurement.threshold).to.be.closeTo(2.5 * KNOT, 1e-9);
      expect([weibull.shape.toFixed(2), weibull.scale.toFixed(2), bestLaw.family]).to.eql([
        "2.00",
        "6.00",
        "Weibull",
      ]);
      expect(powerTransform.exponent).to.be.closeTo(tuul.bestPowerTransform(exact(2, 6)).exponent, 0.002);
      for (const month of monthly.months) expect(month.weibull.shape).to.be.closeTo(2, 0.04);
    }
  });

  it("lets options replace what it finds", () => {
    const record = hourly(knots.map((speed) => speed * KNOT));
    expect(analyseWind(record, { resolution: 0, threshold: 0 }).weibull.shape).to.be.closeTo(2.21, 0.005);
    expect(analyseWind(record, { resolution: 0.514 }).measurement.resolution).to.equal(KNOT);
  });

  it("cuts the law where it cuts the sample", () => {
    const { weibull, ranking } = analyseWind(hourly(exact(1.6, 5)), { calmBelow: 0.5 });
    expect([weibull.shape.toFixed(2), ranking[0].family]).to.eql(["1.60", "Weibull"]);
  });

  it("finds Weibull in whole metres a second, by sector and at the hub too", () => {
    const speed = logged(exact(1.86, 2.09), 1);
    const record = hourly(speed, {
      height: 10,
      direction: Array.from(speed, (_, row) => (row % 7 < 3 ? 90 : 240)),
    });
    const { weibull, ranking, sectorWeibull, hub } = analyseWind(record, {
      hubHeight: 40,
      shearExponent: 0.5,
    });
    expect([weibull.shape.toFixed(2), ranking[0].family]).to.eql(["1.86", "Weibull"]);
    for (const sector of [3, 8]) expect(sectorWeibull.sectors[sector].shape).to.be.closeTo(1.86, 0.01);
    expect(sectorWeibull.sectors[0]).to.include({ share: 0, shape: null });
    expect([hub.weibull.shape.toFixed(2), hub.weibull.scale.toFixed(2)]).to.eql(["1.86", "4.18"]);
  });

  it("says when Weibull misses the power density, and gives the law that keeps it", () => {
    const { weibull, energyWeibull, speeds, warnings } = analyseWind(
      hourly(quantilesOf(tuul.gammaDistribution({ shape: 2.2, scale: 1.5 }))),
    );
    expect(weibull.powerDensityError).to.be.below(-0.05);
    expect(tuul.powerDensity(weibullDistribution(energyWeibull))).to.be.closeTo(speeds.powerDensity, 1e-6);
    expect(warnings.join()).to.match(/misses the power density by \d+ % \(too low\)/);
    expect(analyseWind(hourly(exact(2, 6))).warnings.join()).not.to.contain("misses");
  });
});

describe("a .tab and a rose", () => {
  it("keep the mean of speeds that lie on the edges of classes", async () => {
    expect(
      (await tabOf(createRecord({ speed: [4, 5, 6], direction: [0, 90, 180] }))).meanSpeed,
    ).to.be.closeTo(5, 1e-4);
    const speed = logged(exact(2, 6), 1);
    expect((await tabOf(hourly(speed, { direction: speed.map(() => 0) }))).meanSpeed).to.be.closeTo(
      tuul.mean(speed),
      0.005,
    );
  });

  it("share sixteen points evenly among twelve sectors", async () => {
    const direction = Array.from({ length: 16 }, (_, point) => Math.round(22.5 * point));
    const { sectors } = await tabOf(createRecord({ speed: direction.map(() => 5), direction }));
    for (const { share } of sectors) expect(share).to.be.closeTo(1 / 12, 1e-5);
  });

  it("keep the calms' share and the mean when directions are missing", async () => {
    const four = (value) => Array(4).fill(value);
    const record = createRecord({
      speed: [0, 0, ...four(5.5), ...four(9.5)],
      direction: [NaN, NaN, ...four(90), ...four(NaN)],
    });
    const { rose, speeds } = analyseWind(record);
    expect([rose.calm, speeds.calmShare, rose.sectors[4].share]).to.eql([0.2, 0.2, 0.8]);
    expect((await tabOf(record)).meanSpeed).to.be.closeTo(6.1, 1e-4);
  });
});

describe("time, not rows", () => {
  const seasonal = (time, more = () => 0) =>
    createRecord({
      time,
      speed: time.map((stamp) => (monthOf(stamp) > 9 || monthOf(stamp) < 4 ? 8 : 4) + more(stamp)),
      direction: time.map(() => 270),
    });

  it("counts each season once in the energy, the .tab and P90", async () => {
    const record = seasonal(stampsOf("2020-10-01", "2022-04-01"));
    expect(analyseWind(record, { powerCurve }).energy.annualEnergy).to.be.closeTo(
      24 * (182 * 1000 + 183 * 200),
      1e-3,
    );
    expect((await tabOf(record)).meanSpeed).to.be.closeTo((182 * 8 + 183 * 4) / 365, 1e-3);
    const longer = seasonal(
      stampsOf("2020-04-01", "2023-10-01", 6),
      (stamp) => (new Date(stamp).getUTCFullYear() % 2) / 100,
    );
    const { annualEnergy, p90 } = analyseWind(longer, { powerCurve }).energy;
    expect(p90 / annualEnergy).to.be.within(0.98, 1);
  });

  it("weighs three-hourly years and hourly years alike", async () => {
    const [early, late] = [stampsOf("2000-01-01", "2010-01-01", 3), stampsOf("2010-01-01", "2013-01-01")];
    const column = (first, second) => [...early.map(() => first), ...late.map(() => second)];
    const record = createRecord({ time: [...early, ...late], speed: column(7, 5), direction: column(0, 90) });
    const { meanSpeed, timeWeightedMeanSpeed, energy, rose, quality } = analyseWind(record, { powerCurve });
    const share = 3653 / (3653 + 1096);
    expect([meanSpeed.toFixed(2), (energy.annualEnergy / 1000).toFixed(0), quality.coverage]).to.eql([
      "6.05",
      "6199",
      1,
    ]);
    expect(timeWeightedMeanSpeed).to.be.closeTo(5 + 2 * share, 1e-9);
    expect(rose.sectors[0].share).to.be.closeTo(share, 1e-9);
    expect((await tabOf(record)).meanSpeed).to.be.closeTo(5 + 2 * share, 1e-3);
    expect(tuul.energyFromRecord(powerCurve, record).meanPower).to.be.closeTo(400 + 400 * share, 1e-6);
  });

  it("fits a record whose step changes as if its long rows were repeated", () => {
    const [early, late] = [
      weibullDistribution({ shape: 2, scale: 9 }),
      weibullDistribution({ shape: 3, scale: 4 }),
    ].map((law) => law.sample(6000));
    const time = Array.from({ length: 12_000 }, (_, row) => HOUR * (row < 6000 ? 3 * row : 12_000 + row));
    for (const step of [0, 1]) {
      const { weibull, powerTransform } = analyseWind(
        createRecord({ time, speed: logged(Float64Array.of(...early, ...late), step) }),
      );
      const repeated = analyseWind(
        hourly(logged(Float64Array.of(...early, ...early, ...early, ...late), step)),
      );
      expect(weibull.shape).to.be.closeTo(repeated.weibull.shape, 1e-6);
      expect(powerTransform.exponent).to.be.closeTo(repeated.powerTransform.exponent, 0.01);
    }
  });

  it("gives a gap no weight, nor extra reports more than their minutes", () => {
    const random = tuul.seededRandom(1);
    const sparse = stampsOf("2021-01-01", "2022-01-01").filter(() => random.uniform() < 0.6);
    expect(
      analyseWind(createRecord({ time: sparse, speed: sparse.map(() => 5) })).measurement.stepChanges,
    ).to.equal(false);
    // Every twelfth hour is windy, and has three reports.
    const time = stampsOf("2021-01-01", "2021-02-11").flatMap((stamp, row) =>
      row % 12 ? stamp : [0, 13, 41].map((minute) => stamp + minute * 60_000),
    );
    const speed = time.map((stamp) => (Math.floor(stamp / HOUR) % 12 ? 4 : 16));
    expect(analyseWind(createRecord({ time, speed })).timeWeightedMeanSpeed).to.be.closeTo(5, 1e-9);
  });

  it("warns of the energy and power density of daily or monthly means, unless they are readings", () => {
    const months = Array.from({ length: 24 }, (_, month) => Date.UTC(2020, month));
    for (const time of [stampsOf("2021-01-01", "2022-01-01", 24), months]) {
      const record = createRecord({ time, speed: time.map((_, row) => 4 + (row % 5)) });
      expect(analyseWind(record, { powerCurve }).warnings.join()).to.contain(
        "the power density and any energy can be",
      );
      expect(tuul.energyFromRecord(powerCurve, record).warnings.join()).to.contain("too low");
      expect(analyseWind(record, { averagingMinutes: 10 }).warnings.join()).not.to.contain(
        "The rows are means",
      );
    }
  });

  it("weighs a year's months by their days", () => {
    const time = stampsOf("2021-01-01", "2022-01-01", 6);
    const { years } = tuul.monthlyStatistics(
      createRecord({ time, speed: time.map((stamp) => (monthOf(stamp) === 2 ? 12 : 6)) }),
    );
    expect(years[0].mean).to.be.closeTo(6 + (6 * 28) / 365, 1e-12);
  });

  it("finds the step of sparse stamps, but not one that observers never kept", () => {
    const qualityOf = (minutes) =>
      tuul.assessQuality(
        createRecord({ time: minutes.map((minute) => 60_000 * minute), speed: minutes.map(() => 5) }),
      );
    const { stepMinutes, coverage } = qualityOf([0, 30, 80, 90, 200, 270, 400]);
    expect([stepMinutes, coverage.toFixed(2)]).to.eql([10, "0.17"]);
    expect(qualityOf([7, 13, 21, 31, 37, 45, 55].map((hour) => 60 * hour)).stepMinutes).to.equal(480);
  });

  it("puts each row in its month and hour on the station's clock", () => {
    const time = stampsOf("2021-01-01", "2022-01-01");
    const speed = time.map((stamp) => monthOf(stamp + HOUR) + new Date(stamp + HOUR).getUTCHours() / 100);
    const { meanSpeed, n } = tuul.monthByHour(
      createRecord({ time, speed, stampMarks: "end", utcOffsetMinutes: 120 }),
    );
    meanSpeed.forEach((row, month) =>
      row.forEach((value, hour) => expect(value).to.be.closeTo(month + 1 + hour / 100, 1e-9)),
    );
    expect(n[1][5]).to.equal(28);
  });
});

describe("the site's air", () => {
  const analysed = async (header, cells, options = {}, preamble = "") =>
    analyseWind(await read(preamble + hours(`speed (m/s),${header}`, cells)), { powerCurve, ...options });

  it("is the option, else the column, else the weather, else standard", async () => {
    const [header, cells] = ["temperature,pressure,humidity,air density", ["10,30,1013.25,80,1"]];
    const found = [
      await analysed(header, cells, { airDensity: 1.1 }),
      await analysed(header, cells),
      await analysed(header.replace("air density", "x"), cells),
      await analysed(header.replace("air density", "x").replace("pressure", "pressure msl"), cells),
    ];
    expect(found.map(({ airDensity }) => `${airDensity.from} ${airDensity.mean.toFixed(4)}`)).to.eql([
      "option 1.1000",
      "column 1.0000",
      "weather 1.1496",
      "standard 1.2250",
    ]);
    for (const { speeds, airDensity } of found)
      expect(speeds.powerDensity).to.be.closeTo(500 * airDensity.mean, 1e-9);
    expect(tuul.airDensity({ temperature: 30, pressure: 1013.25, humidity: 80 })).to.be.closeTo(1.1496, 1e-4);
  });

  it("counts row by row, and slows the wind that the turbine meets but not its cut-out", async () => {
    const { speeds, energy } = await analysed("air density", ["10,1", "0,1.3", "26,1"]);
    expect(speeds.powerDensity).to.be.closeTo((10 ** 3 + 26 ** 3) / 6, 1e-9);
    expect(energy.annualEnergy / 8760).to.be.closeTo((200 * (10 * Math.cbrt(1 / 1.225) - 3)) / 3, 1e-9);
  });

  it("comes from a sea-level pressure only with the elevation, and is doubted at a high site without any", async () => {
    // The standard atmosphere at 1000 m.
    const high = await analysed("temperature,pressure msl", ["10,8.5,1013.25"], {}, "Elevation: 1000 m\n");
    expect(high.airDensity.mean).to.be.closeTo(1.1116, 1e-4);
    expect((await analysed("x", ["10,1"], {}, "Elevation: 1000 m\n")).warnings.join()).to.contain(
      "nearer 1.11 kg/m³",
    );
  });
});

describe("a mast", () => {
  it("has its turbulence over ten minutes, by sector and against the standard", () => {
    const time = stampsOf("2021-01-01", "2021-01-02", 1 / 60).map(Math.round);
    const speed = time.map((_, row) => (row % 2 ? 13.5 : 16.5));
    const { turbulence } = analyseWind(
      createRecord({ time, speed, speedDeviation: time.map(() => 1.5), direction: time.map(() => 90) }),
    );
    // At 15 m/s, category C allows 0.1348 and B 0.1573.
    expect(turbulence).to.include({ minutes: 10, valid: 144, category: "B" });
    expect(turbulence.meanIntensity).to.be.closeTo(Math.hypot(1.5, 1.5) / 15, 1e-9);
    expect(turbulence.sectors.map(({ valid }) => valid).indexOf(144)).to.equal(3);
    const seconds = analyseWind(createRecord({ time: time.map((_, row) => 1000 * row), speed }));
    expect(seconds.turbulence.meanIntensity).to.be.closeTo(0.1, 1e-9);
  });

  it("has the year's shear although its lowest cup dies, to nothing or to zeros", () => {
    const time = stampsOf("2021-01-01", "2022-01-01", 3);
    const at = (height) => time.map((stamp) => 8 * (height / 60) ** (monthOf(stamp) < 5 ? 0.3 : 0.12));
    for (const dead of [NaN, 0]) {
      const lowest = at(20).map((speed, row) => (monthOf(time[row]) < 5 ? speed : dead));
      const otherLevels = [
        { height: 20, speed: lowest },
        { height: 40, speed: at(40) },
      ];
      const { shear } = analyseWind(createRecord({ time, height: 60, speed: at(60), otherLevels }));
      expect(shear.exponent).to.be.closeTo((120 * 0.3 + 245 * 0.12) / 365, 0.005);
      expect(shear.months[6].exponent).to.be.closeTo(0.12, 1e-9);
    }
  });

  it("has its shear by hour and by sector", () => {
    const isNight = (row) => row % 24 < 6;
    const rows = [...Array(48).keys()];
    const otherLevels = [{ height: 10, speed: rows.map((row) => 10 / 10 ** (isNight(row) ? 0.3 : 0.1)) }];
    const { hours, sectors } = tuul.recordShear(
      hourly(
        rows.map(() => 10),
        { height: 100, direction: rows.map((row) => (isNight(row) ? 0 : 180)), otherLevels },
      ),
    );
    expect(
      [hours[5], hours[6], sectors[0], sectors[6], sectors[3]].map(({ exponent }) => exponent.toFixed(6)),
    ).to.eql(["0.300000", "0.100000", "0.300000", "0.100000", "NaN"]);
  });
});

describe("records that are less tidy", () => {
  const wind = quantilesOf(weibullDistribution({ shape: 2, scale: 6 }));
  const knots = logged(wind, KNOT, 2.5 * KNOT);
  const expectTruth = (record, options = {}) => {
    const { weibull, bestLaw } = analyseWind(record, options);
    expect(weibull.shape).to.be.closeTo(2, 0.04);
    expect(bestLaw.family).to.equal("Weibull");
  };

  it("are measured by a fit, if nothing has measured them yet", () => {
    expect(tuul.fitWeibull(hourly(knots)).shape).to.be.closeTo(2, 0.002);
    expect(tuul.rankDistributions(hourly(knots)).verdict.family).to.equal("Weibull");
  });

  it("are measured anew once their speeds are replaced", () => {
    const halved = { ...tuul.measureRecord(hourly(knots)), speed: knots.map((speed) => speed / 2) };
    expect(analyseWind(halved).speeds.calmShare).to.equal(analyseWind(hourly(knots)).speeds.calmShare);
    expect(tuul.fitWeibull(halved).scale).to.be.closeTo(3, 0.01);
  });

  it("keep a threshold that a later logger does not have", () => {
    const tenths = logged(wind, 0.1);
    expectTruth(hourly(knots.map((speed, row) => (row < 8150 ? speed : tenths[row]))));
    expectTruth(hourly(tenths.map((speed, row) => (row < 4380 && speed < 1.5 ? 0 : speed))));
  });

  it("may have knots converted with 0.515, or a threshold stated as the first reading", () => {
    expectTruth(hourly(knots.map((speed) => Number((0.515 * Math.round(speed / KNOT)).toFixed(2)))));
    expectTruth(hourly(knots), { threshold: 3 * KNOT });
  });

  it("keep their compass points beside a stray direction, or stored in tens of degrees", () => {
    const points = Array.from(wind, (_, row) => 22.5 * (row % 16));
    for (const direction of [[17, ...points.slice(1)], points.map((angle) => 10 * Math.round(angle / 10))])
      expect(tuul.measureRecord(hourly(wind, { direction })).measurement.directionStep).to.equal(22.5);
  });

  it("count three readings a day as a whole day", () => {
    const terms = Array.from({ length: 900 }, (_, row) => 24 * Math.floor(row / 3) + [7, 13, 21][row % 3]);
    const hours = [...terms, ...Array.from({ length: 2400 }, (_, row) => 7200 + row)];
    const time = hours.map((hour) => Date.UTC(2001, 0, 1, hour));
    const record = tuul.createRecord({ time, speed: hours.map((hour) => (hour < 7200 ? 7 : 5)) });
    expect(analyseWind(record).timeWeightedMeanSpeed).to.be.closeTo(6.5, 0.01);
  });

  it("do not let a code for missing into the air's density", () => {
    const airDensity = Array.from(wind, (_, row) => (row % 10 ? 1.05 : -999));
    const { speeds } = analyseWind(hourly(wind, { weather: { airDensity } }));
    expect(speeds.powerDensity).to.be.closeTo(0.525 * 6 ** 3 * 1.32934, 0.5);
  });

  it("give a finite A² with a value at the very cut", () => {
    const values = [1, 1.5, 2, 3, 4, 5, 6];
    expect(tuul.andersonDarling(values, tuul.fitWeibull(values, { calmBelow: 1 })).statistic).to.be.within(
      0,
      1,
    );
  });
});
