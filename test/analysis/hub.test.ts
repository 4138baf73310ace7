import { expect } from "chai";
import { analyseWind, createPowerCurve, createRecord, mean, simulateWind } from "../../src";
import { hubShear } from "../../src/wind/heights/hub-shear";

const weather = simulateWind({ days: 20, seed: 4 }).speed;
const logLaw =
  (roughness, displacement = 0) =>
  (height) =>
    Math.log((height - displacement) / roughness) / Math.log((60 - displacement) / roughness);
const PROFILES = {
  sea: logLaw(0.0002),
  farmland: logLaw(0.1),
  forest: logLaw(1.5, 15),
  "stable nights": (height) => (Math.log(height / 0.05) + height / 60) / 8,
};

/** The weather on a profile, in a logger's steps of 0.1 m/s. `gain` is the top anemometer's calibration. */
function mast(profile, heights, gain = 1) {
  const [top, ...otherLevels] = [...heights].reverse().map((height, index) => ({
    height,
    speed: weather.map((speed) => Math.round(10 * speed * profile(height) * (index ? 1 : gain)) / 10),
  }));
  return createRecord({ ...top, otherLevels });
}
const truth = (profile, height) => mean(weather) * profile(height);
const hubOf = (record, hubHeight, options = {}) => analyseWind(record, { hubHeight, ...options }).hub;
function width(record, to) {
  const { lower, upper } = hubShear(record, record.height, to).factors;
  return upper - lower;
}

describe("the wind at hub height", () => {
  for (const [name, profile] of Object.entries(PROFILES)) {
    it(`holds the truth: ${name}`, () => {
      for (const heights of [[20, 40, 60], [30, 50], [40, 60, 80], [80]]) {
        for (const to of [100, 150]) {
          const from = heights.at(-1);
          const { exponent, factors } = hubShear(mast(profile, heights), from, to);
          const needed = profile(to) / profile(from) / (to / from) ** exponent;
          expect(needed, `${heights} to ${to}`).to.be.within(factors.lower, factors.upper);
        }
      }
    });
  }

  it("takes the shear near the top, not that of the whole mast", () => {
    const { hub, shear } = analyseWind(mast(PROFILES.farmland, [5, 10, 55, 80]), { hubHeight: 120 });
    expect(hub).to.include({ fromHeight: 80, otherHeight: 55 });
    expect(hub.meanSpeed / truth(PROFILES.farmland, 120)).to.be.closeTo(1, 0.006);
    expect(shear.exponent - hub.exponent).to.be.above(0.03);
    expect(truth(PROFILES.farmland, 120)).to.be.within(hub.lower, hub.upper);
  });

  it("widens with the reach, and more with one level", () => {
    const [three, one] = [mast(PROFILES.farmland, [20, 40, 60]), mast(PROFILES.farmland, [60])];
    const widths = [50, 70, 100, 150].map((to) => width(three, to));
    widths.slice(1).forEach((each, index) => expect(each).to.be.above(1.3 * widths[index]));
    expect(widths[0]).to.be.below(0.06);
    expect(widths[2]).to.be.below(0.16);
    for (const to of [50, 65, 100, 150]) expect(width(one, to)).to.be.above(1.1 * width(three, to));
  });

  it("is not led astray by close levels with a calibration error", () => {
    for (const heights of [
      [76, 80],
      [50, 76, 80],
    ]) {
      const hub = hubOf(mast(PROFILES.farmland, heights, 1.02), 140);
      expect(hub.meanSpeed / truth(PROFILES.farmland, 140)).to.be.closeTo(1.02, 0.04);
      expect(truth(PROFILES.farmland, 140)).to.be.within(hub.lower, hub.upper);
    }
  });

  it("leaves out the rows in which a cup is iced", () => {
    const record = createRecord({
      height: 40,
      speed: [8, 8, 8],
      otherLevels: [{ height: 10, speed: [4, 0, 4] }],
    });
    expect(hubShear(record, 40, 80).exponent).to.be.closeTo(0.5, 1e-12);
  });

  const withMiddle = (change) => {
    const [top, middle, low] = [60, 40, 20].map((height) => mast(PROFILES.farmland, [height]));
    const otherLevels = [
      { height: 40, speed: middle.speed.map(change) },
      { height: 20, speed: low.speed },
    ];
    return createRecord({ height: 60, speed: top.speed, otherLevels });
  };

  it("takes no shear from a stuck or dragging cup, and says so", () => {
    for (const change of [() => 0.8, (speed) => 0.6 * speed]) {
      const { hub, warnings } = analyseWind(withMiddle(change), { hubHeight: 120 });
      expect(hub.otherHeight).to.equal(20);
      expect(hub.meanSpeed / truth(PROFILES.farmland, 120)).to.be.closeTo(1, 0.03);
      expect(warnings.join()).to.contain("too unlike that at 40 m");
    }
  });

  it("does not start from a level that died halfway", () => {
    const hub = hubOf(
      withMiddle((speed, row) => (row < weather.length / 2 ? speed : 0)),
      42,
    );
    expect(hub.fromHeight).to.equal(60);
    expect(truth(PROFILES.farmland, 42)).to.be.within(hub.lower, hub.upper);
  });

  it("keeps the truth inside when a given exponent contradicts the mast", () => {
    const hub = hubOf(mast(PROFILES.sea, [40, 60]), 120, { shearExponent: 0.4 });
    expect(hub).to.include({ exponent: 0.4, otherHeight: null });
    for (const speed of [hub.meanSpeed, truth(PROFILES.sea, 120)])
      expect(speed).to.be.within(hub.lower, hub.upper);
  });

  it("assumes 1/7 for one level, says so, and carries the interval to the energy", () => {
    const powerCurve = createPowerCurve({ speeds: [0, 40], power: [0, 400] });
    const record = createRecord({ height: 10, speed: [4, 6] });
    const { hub, energy, warnings } = analyseWind(record, { hubHeight: 80, powerCurve });
    expect(hub.meanSpeed).to.be.closeTo(5 * 8 ** (1 / 7), 1e-9);
    expect(warnings.join()).to.contain("taken to be 1/7");
    for (const end of ["lower", "upper"])
      expect(energy.hubInterval[end]).to.be.closeTo(87600 * hub[end], 1e-3);
  });
});
