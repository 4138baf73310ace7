// Checks the regression code against NIST's Statistical Reference Datasets (https://www.itl.nist.gov/div898/strd/).
// Usage: npx tsx scripts/check-nist.ts FOLDER, where FOLDER holds NIST's .dat files.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fitCurve, fitLinearModel, fitNonlinear } from "../src";

type Parameters = Record<string, number>;
type Outcome = { method: string; digits: number; needed: number };

// A search that compares sums of squares can place a minimum to about half of a double's 16 digits.
const NEEDED = { linear: 11, nonlinear: 6 };

const wave = (x: number, period: number, cosine: number, sine: number) =>
  cosine * Math.cos((2 * Math.PI * x) / period) + sine * Math.sin((2 * Math.PI * x) / period);

const MODELS: Record<string, (x: number, parameters: Parameters) => number> = {
  DanWood: (x, { b1, b2 }) => b1 * x ** b2,
  ENSO: (x, p) => p.b1 + wave(x, 12, p.b2, p.b3) + wave(x, p.b4, p.b5, p.b6) + wave(x, p.b7, p.b8, p.b9),
  Misra1a: (x, { b1, b2 }) => b1 * (1 - Math.exp(-b2 * x)),
  Rat42: (x, { b1, b2, b3 }) => b1 / (1 + Math.exp(b2 - b3 * x)),
};

function readSet(path: string) {
  const lines = readFileSync(path, "utf8").split(/\r?\n/);
  const numbers = (text: string) => text.trim().split(/\s+/).map(Number);
  const header = lines.slice(0, 60).join("\n");
  const rows = lines
    .slice(60)
    .filter((line) => line.trim())
    .map(numbers);
  const [y, ...predictors] = rows[0].map((_, column) => rows.map((row) => row[column]));
  // A parameter's line ends with its certified value and standard deviation; starting values come first.
  const parameters = [...header.matchAll(/^ +(b\d+) +=? *([-\d].*)$/gim)].map(([, name, rest]) => {
    const values = numbers(rest);
    return { name, starts: values.slice(0, -2), value: values.at(-2)!, error: values.at(-1)! };
  });
  const quoted = (label: string) => Number(new RegExp(`${label}:? +([\\d.E+-]+)`).exec(header)?.[1]);
  const values = parameters.map(({ value }) => value);
  const certified = [...values, ...parameters.map(({ error }) => error), quoted("Standard Deviation")];
  return { y, predictors, parameters, values, certified, quoted };
}

/** The fewest significant digits that agree; NaN if anything is missing. */
function agreeingDigits(computed: number[], certified: number[]): number {
  if (computed.length !== certified.length) return NaN;
  return Math.min(15, ...certified.map((value, index) => -Math.log10(Math.abs(computed[index] / value - 1))));
}

function checkLinear(path: string): Outcome[] {
  const { y, predictors, certified, quoted } = readSet(path);
  const fit = fitLinearModel(predictors, y);
  const computed = [...fit.coefficients, ...fit.standardErrors, fit.residualStandardDeviation, fit.rSquared];
  const digits = agreeingDigits(computed, [...certified, quoted("R-Squared")]);
  return [{ method: "fitLinearModel", digits, needed: NEEDED.linear }];
}

function checkNonlinear(path: string, name: string): Outcome[] {
  const {
    y,
    predictors: [x],
    parameters,
    values,
    certified,
  } = readSet(path);
  const outcomes = [0, 1].map((choice) => {
    const start = Object.fromEntries(parameters.map(({ name, starts }) => [name, starts[choice]]));
    const fit = fitNonlinear((trial) => x.map((at, row) => y[row] - MODELS[name](at, trial)), start);
    const computed = [
      ...Object.values(fit.parameters),
      ...Object.values(fit.standardErrors),
      fit.residualStandardDeviation,
    ];
    const digits = fit.converged ? agreeingDigits(computed, certified) : NaN;
    return { method: `fitNonlinear, start ${choice + 1}`, digits, needed: NEEDED.nonlinear };
  });
  if (name !== "DanWood") return outcomes;
  const { a, b } = fitCurve(x, y, { family: "power", residuals: "absolute" });
  return [
    ...outcomes,
    { method: "fitCurve", digits: agreeingDigits([a, b], values), needed: NEEDED.nonlinear },
  ];
}

function main(folder: string | undefined): number {
  const names = ["Longley", ...Object.keys(MODELS)];
  const missing = names.filter((name) => !folder || !existsSync(join(folder, `${name}.dat`)));
  if (!folder || missing.length > 0) {
    console.error(`Usage: check-nist.ts FOLDER. The folder must hold ${missing.join(".dat, ")}.dat.`);
    return 2;
  }
  let status = 0;
  for (const name of names) {
    const path = join(folder, `${name}.dat`);
    for (const { method, digits, needed } of name in MODELS
      ? checkNonlinear(path, name)
      : checkLinear(path)) {
      const passed = digits >= needed;
      if (!passed) status = 1;
      console.log(
        `${passed ? "ok  " : "FAIL"} ${name.padEnd(8)} ${method.padEnd(22)} ${digits.toFixed(1)} digits (needs ${needed})`,
      );
    }
  }
  return status;
}

process.exitCode = main(process.argv[2]);
