// tuul's side of the benchmark, on the built package:  node bench/tuul.js TASK FILE
// It prints { seconds, peakMegabytes, stages, answers }, as peer.py and peer.R do.
const { readFileSync } = require("node:fs");
const tuul = require("../dist");

const stages = {};
async function timed(stage, work) {
  const start = performance.now();
  const result = await work();
  stages[stage] = (performance.now() - start) / 1000;
  return result;
}

function readSpeeds(path) {
  const bytes = readFileSync(path);
  return new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);
}

const tasks = {
  async weibull(path) {
    const speeds = readSpeeds(path);
    const { shape, scale } = await timed("Weibull", () => tuul.fitWeibull(speeds));
    return { weibull: [shape, scale], exactWeibull: [shape, scale] };
  },

  async gamma(path) {
    const speeds = readSpeeds(path);
    const { shape, scale } = await timed("gamma", () => tuul.fitGamma(speeds));
    return { gamma: [shape, scale] };
  },

  async power(path) {
    const speeds = readSpeeds(path);
    const { exponent, distance } = await timed("power transform", () => tuul.bestPowerTransform(speeds));
    const exactDistances = tuul.powerTransformCurve(speeds, [0.4, 0.6]).map((point) => point.distance);
    return { exponent: [exponent], distance: [distance], exactDistances };
  },

  async read(path) {
    const { time, speed, direction } = await timed("read", () => tuul.readWind(path));
    return { record: [speed.length, time.at(-1), tuul.mean(speed), tuul.mean(direction)] };
  },

  async analysis(path) {
    const record = await timed("read", () => tuul.readWind(path));
    const { fits } = await timed("Weibull, gamma and AIC", () =>
      tuul.rankDistributions(record.speed, { families: ["Weibull", "gamma"] }),
    );
    const monthly = await timed("monthly Weibull", () =>
      tuul.groupValues(record, "month").map(({ values }) => tuul.fitWeibull(values)),
    );
    const power = await timed("power transform", () => tuul.bestPowerTransform(record.speed));
    const roses = await timed("monthly roses", () => tuul.roseFrequencies(tuul.windRosesBy(record, "month")));
    const { components } = await timed("PCA", () => tuul.principalComponents(roses));
    const hourly = await timed("hourly vector means", () =>
      tuul.averageRecord(record, { minutes: 60, method: "vector", minimumCoverage: 0 }),
    );
    const [weibull, gamma] = ["Weibull", "gamma"].map((family) => fits.find((fit) => fit.family === family));
    return {
      weibull: [weibull.shape, weibull.scale],
      gamma: [gamma.shape, gamma.scale],
      aic: [weibull.aic, gamma.aic],
      monthlyWeibull: monthly.flatMap(({ shape, scale }) => [shape, scale]),
      exponent: [power.exponent],
      distance: [power.distance],
      roses: roses.values.flat(),
      components: components.slice(0, 2).map(({ share }) => share),
      hourly: [hourly.speed.length, tuul.mean(hourly.speed), tuul.standardDeviation(hourly.speed)],
    };
  },
};

const [task, path] = process.argv.slice(2);
tasks[task](path).then((answers) => {
  const seconds = Object.values(stages).reduce((total, stage) => total + stage);
  const peakMegabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  console.log(JSON.stringify({ seconds, peakMegabytes, stages, answers }));
});
