import { expect } from "chai";
import * as tuul from "../src/core";

const { InputError } = tuul;
const speeds = [2.1, 3.4, 4, 5.2, 6.6, 7.1, 9.3, 12];
const mast = tuul.simulateWind({ days: 20, height: 40, otherHeights: [10] });
const low = tuul.simulateWind({ days: 20 });
const curve = tuul.createPowerCurve({ speeds: [4, 14, 25], power: [0, 300, 300] });
const law = { shape: 2, scale: 7 };
const spread = { mean: 9, standardDeviation: 1, years: 5 };
const table = tuul.frequencyTable({
  edges: [0, 1, 4, 8, Infinity],
  counts: [5, 30, 40, 25],
  values: [0, 3, 6, 14],
});

/** The arguments before the options. */
const LEADING: Record<string, unknown[]> = {
  fitWeibull: [speeds],
  fitGamma: [speeds],
  fitNormal: [speeds],
  fitLogNormal: [speeds],
  fitRayleigh: [speeds],
  fitPowerNormal: [speeds],
  fitThreeParameterWeibull: [speeds],
  fitWeibullMixture: [speeds],
  fitNormalMixture: [speeds],
  fitWeibullByMoments: [speeds],
  fitWeibullByRegression: [speeds],
  fitWeibullByEnergy: [speeds],
  compareWeibullEstimators: [speeds],
  rankDistributions: [speeds],
  bestPowerTransform: [speeds],
  testGoodnessOfFit: [speeds, tuul.fitWeibull],
  histogram: [speeds],
  powerDensity: [speeds],
  cubeEnergy: [speeds],
  standardDeviation: [speeds],
  errorOfMean: [speeds],
  fitLine: [speeds, speeds],
  fitThroughOrigin: [speeds, speeds],
  fitLinearModel: [[speeds], speeds],
  principalComponents: [[speeds, [...speeds].reverse()]],
  simulateWind: [],
  netEnergyShare: [],
  windRose: [mast],
  windRosesBy: [mast, "month"],
  lexisCheck: [mast],
  monthlyStatistics: [mast],
  recordShear: [mast],
  sectorCoefficients: [mast],
  detectMastShadow: [mast],
  pairRecords: [mast, low],
  energyFromRecord: [curve, mast],
  energyFromWeibull: [curve, law],
  productionStatistics: [curve, mast],
  variabilityBands: [spread],
  exceedanceLevels: [spread],
  histogramFigure: [speeds, []],
};

describe("options", () => {
  for (const [name, leading] of Object.entries(LEADING)) {
    it(`of ${name} are refused if misspelt or given by position`, () => {
      expect(() => tuul[name](...leading, { counts: [1, 2] })).to.throw(
        InputError,
        '"counts" is not an option',
      );
      expect(() => tuul[name](...leading, 0.5)).to.throw(InputError, "by name");
      expect(() => tuul[name](...leading, { unset: undefined })).not.to.throw();
    });
  }
});

describe("a frequency table", () => {
  it("never passes for the observations", () => {
    for (const name of ["mean", "median", "bestPowerTransform", "histogram", "boxStatistics"]) {
      expect(() => tuul[name](table), name).to.throw(InputError, "frequency table");
    }
    expect(() => tuul.kolmogorovSmirnov(table, tuul.fitWeibull(table))).to.throw(
      InputError,
      "frequency table",
    );
    expect(() => tuul.energyFromRecord(curve, table)).to.throw(InputError, "frequency table");
  });

  it("counts each class at its stated value in every mean and mean cube", () => {
    const meanCube = (30 * 3 ** 3 + 40 * 6 ** 3 + 25 * 14 ** 3) / 100;
    expect(tuul.powerDensity(table)).closeTo(0.6125 * meanCube, 1e-9);
    expect(tuul.compareWeibullEstimators(table).observed.powerDensity).closeTo(0.6125 * meanCube, 1e-9);
    expect(tuul.fitWeibullByEnergy(table).distribution.moment(3)).closeTo(meanCube, 1e-8);
    expect(tuul.fitWeibullByMoments(table).distribution.mean).closeTo(6.8, 1e-9);
    expect(tuul.fitWeibullByMoments(table).warnings).to.deep.equal([]);
  });

  it("passes its count of missing values on to a fit", () => {
    expect(tuul.fitWeibull(tuul.histogram([...speeds, NaN], { width: 2 })).missing).to.equal(1);
  });
});

describe("a shape and a scale", () => {
  it("of a gamma law never pass for Weibull's, nor the reverse", () => {
    const gamma = tuul.fitGamma(speeds);
    expect(() => tuul.energyFromWeibull(curve, gamma)).to.throw(InputError, "got a gamma law");
    expect(() => tuul.weibullDistribution(gamma)).to.throw(InputError, "got a gamma law");
    expect(() => tuul.scaleWindAtlas([law], { month: gamma, year: law })).to.throw(
      InputError,
      "got a gamma law",
    );
    expect(() => tuul.gammaDistribution(tuul.fitWeibull(speeds))).to.throw(InputError, "got a Weibull law");
  });

  it("give the same energy as a Weibull or Rayleigh distribution", () => {
    const { energy } = tuul.energyFromWeibull(curve, law);
    const weibull = tuul.weibullDistribution(law);
    expect(tuul.energyFromWeibull(curve, weibull).energy).to.equal(energy);
    expect(tuul.energyFromWeibull(curve, tuul.rayleighDistribution(weibull)).energy).closeTo(energy, 1e-6);
  });

  it("from a fit that did not converge give an energy with a warning", () => {
    const failed = { ...tuul.fitWeibull(speeds), converged: false };
    expect(tuul.energyFromWeibull(curve, failed).warnings.join()).to.contain("did not converge");
  });
});

describe("a record", () => {
  it("that was not awaited, or is bare speeds, is named as the fault", () => {
    for (const name of [
      "monthlyStatistics",
      "recordShear",
      "sectorCoefficients",
      "lexisCheck",
      "typicalStep",
    ]) {
      expect(() => tuul[name](Promise.resolve(mast)), name).to.throw(InputError, "await it");
      expect(() => tuul[name](speeds), name).to.throw(InputError, "not a wind record");
    }
    expect(() => tuul.fitWeibull(Promise.resolve(mast) as never)).to.throw(InputError, "await it");
    expect(() => tuul.mean(mast as never)).to.throw(InputError, "pass its speed");
  });

  it("refuses a height, a stamp mark or a clock offset that it would misread", () => {
    for (const fault of [{ height: "10" }, { stampMarks: "End" }, { utcOffsetMinutes: 7_200_000 }]) {
      expect(() => tuul.createRecord({ speed: speeds, ...fault } as never)).to.throw(
        InputError,
        Object.keys(fault)[0],
      );
    }
  });

  it("of part of a year gives a year's energy only with a warning", () => {
    const warnings = (days: number, options = {}) =>
      tuul.energyFromRecord(curve, tuul.simulateWind({ days, stepMinutes: 360 }), options).warnings.join();
    expect(warnings(100)).to.contain("whole year");
    expect(warnings(540)).to.contain("whole year");
    expect(warnings(365)).to.equal("");
    expect(warnings(100, { hours: 2400 })).to.equal("");
  });
});

describe("a single value", () => {
  it("that is null or text is not taken for north, or for 0", () => {
    expect(() => tuul.normaliseDirection(null)).to.throw(InputError, "Use NaN");
    expect(() => tuul.directionDifference(null, 10)).to.throw(InputError, "Use NaN");
    expect(() => tuul.sectorIndex("90" as never)).to.throw(InputError, '"90"');
    expect(tuul.sectorIndex(null)).to.equal(-1);
    expect(() => tuul.round(null)).to.throw(InputError);
  });

  it("of air density in g/m³ is refused", () => {
    expect(() => tuul.powerDensity(speeds, { airDensity: 1225 })).to.throw(InputError, "kg/m³");
  });
});

describe("figures", () => {
  const roses = tuul.windRosesBy(mast, "hour");
  const components = tuul.principalComponents(tuul.roseFrequencies(roses));
  const drawn: Record<string, unknown[]> = {
    histogramFigure: [speeds, []],
    quantileFigure: [speeds, tuul.fitWeibull(speeds)],
    boxPlotFigure: [[{ label: "All", values: speeds }]],
    shapeScaleFigure: [[{ label: "All", ...law }]],
    powerTransformFigure: [tuul.bestPowerTransform(speeds)],
    roseFigure: [roses.overall],
    roseGridFigure: [roses],
    contrastFigure: [tuul.roseContrasts(roses)],
    screeFigure: [components],
    biplotFigure: [components],
    monthlyBandsFigure: [tuul.monthlyBands([{ month: 1, ...spread }])],
    powerCurveFigure: [curve],
    shearProfileFigure: [tuul.recordShear(mast)],
    mastShadowFigure: [tuul.detectMastShadow(mast)],
    sectorCoefficientFigure: [tuul.sectorCoefficients(mast)],
    heightScatterFigure: [mast],
  };
  for (const [name, data] of Object.entries(drawn)) {
    it(`${name} takes a title, a subtitle and a text alternative, and keeps its own for undefined`, () => {
      const { layout, alt } = tuul[name](...data, { title: "One", subtitle: "Two", alt: "Three" });
      expect(`${layout.title.text} ${layout.title.subtitle.text}`).to.match(/^One Two/);
      expect(alt).to.match(/^Three/);
      expect(tuul[name](...data, { title: undefined })).to.deep.equal(tuul[name](...data));
    });
  }

  it("refuse a misspelt kind of series, and a band or errors of the wrong length", () => {
    const draw = (more: object) => () =>
      tuul.chart({
        title: "T",
        alt: "A",
        x: "x",
        y: "y",
        series: [{ name: "s", x: [1, 2], y: [1, 2], ...more }],
      });
    expect(draw({ kind: "bar" })).to.throw(InputError, "kind must be one of");
    expect(draw({ error: [1] })).to.throw(InputError, "equally long");
    expect(draw({ band: { lower: [0], upper: [2, 3] } })).to.throw(InputError, "equally long");
  });
});
