import { optionHint } from "../../basics/option-hints";
import type { WindFile } from "../../io/wind-file";
import { fitGamma } from "../../stats/fitting/fit-gamma";
import { fitWeibull } from "../../stats/fitting/fit-weibull";
import { InputError } from "../../basics/input-error";
import { bestPowerTransform } from "../../stats/fitting/power-transform";
import { rankDistributions } from "../../stats/fitting/ranking";
import { assessQuality } from "../../wind/record/quality";
import type { WindRecord } from "../../wind/record/record";
import { recordShear } from "../../wind/heights/record-shear";
import { sectorCoefficients } from "../../wind/heights/sector-coefficients";
import { classCounts, tableRose } from "./classes";
import { averagingEffect, dailyCycle, monthlyCycle, threeReadingsCheck, yearToYear } from "./cycles";
import { knownHeights, mainLevelShadow, recordTurbulence, speedsByHeight } from "./heights";
import { checkAnalysisOptions, type AnalysisOptions } from "./options";
import { need, Parts, type AnalysisPart } from "./parts";
import { recordRoses, ROSE_SECTORS, roseComponents } from "./roses";
import { converged, rankedSpeeds, roundingWarnings, summariseSpeeds, summariseTable } from "./speeds";
import { turbineEnergy, windAtHub } from "./turbine";

/** A record, with the reader's account of it if it came from a file. */
export type AnalysedRecord = WindRecord & Partial<WindFile>;

/** Every method's full result, null where it was left out. The JSON and the report are both made from these. */
export type Findings = ReturnType<typeof findAll>;

type Need = "rows" | "time" | "direction" | "heights";

/** Runs every method that the record supports. */
export function runMethods(record: AnalysedRecord, options: AnalysisOptions): Findings {
  if (!(record?.speed instanceof Float64Array && Array.isArray(record.levels))) {
    throw new InputError(
      "An analysis needs a record. Make one with await readWind(path), or with createRecord.",
    );
  }
  checkAnalysisOptions(options);
  return findAll(record, options);
}

/** The findings with every message rewritten, as the command does to name its flags. */
export function respellFindings(findings: Findings, spell: (message: string) => string): Findings {
  const leftOut = findings.leftOut.map(({ part, reason }) => ({ part, reason: spell(reason) }));
  return { ...findings, leftOut, warnings: findings.warnings.map(spell) };
}

function findAll(record: AnalysedRecord, options: AnalysisOptions) {
  const table = record.frequencies ?? null;
  const summary = table ? summariseTable(table) : summariseSpeeds(record.speed, options.calmBelow);
  if (summary.valid === 0)
    throw new InputError(`${record.label} holds no speed. Use a record that has some.`);
  const parts = new Parts(options.onProgress);
  for (const warning of record.warnings ?? []) parts.warnings.add(warning);
  for (const name of ["calmBelow", "directionStep"] as const) {
    if (table && options[name])
      parts.warnings.add(`${optionHint(name)} does not apply to a frequency table.`);
  }
  const lacks = whatItLacks(record);
  const run = <Result extends object>(part: AnalysisPart, needs: Need[], method: () => Result) =>
    parts.run(part, () => {
      for (const each of needs) need(!lacks[each], lacks[each]);
      return method();
    });

  const quality = run("quality", ["rows"], () => record.quality ?? assessQuality(record));

  if ((quality?.stepMinutes ?? 0) >= 1440) {
    parts.warnings.add(
      "The rows are means over a day or more, so the power density and any energy are too low.",
    );
  }
  for (const warning of roundingWarnings(record.speed)) parts.warnings.add(warning);
  const data = table ? classCounts(table) : record.speed;
  const calms = { calmBelow: table ? undefined : options.calmBelow };
  const hasOnlyShares = table !== null && table.observations === null;
  // A table of shares is fitted with a made-up total, so warnings about its size would mislead.
  const quietly = <Result extends { warnings: string[] }>(fit: Result) =>
    hasOnlyShares ? Object.assign(fit, { warnings: [], aic: NaN }) : fit;
  const weibull = run("weibull", [], () => quietly(converged(fitWeibull(data, calms))));
  const gamma = run("gamma", [], () => quietly(converged(fitGamma(data, calms))));
  const ranking = run("ranking", [], () => {
    need(!hasOnlyShares, "AIC needs the number of observations, but the table holds only shares.");
    return rankDistributions(data, calms);
  });
  const powerTransform = run("powerTransform", ["rows"], () => bestPowerTransform(record.speed, calms));

  const monthly = run("monthly", ["time"], () => monthlyCycle(record, options));
  const daily = run("daily", ["time"], () => dailyCycle(record));
  const bands = run("yearToYear", ["time"], () => yearToYear(monthly?.statistics));
  const { valid, meanSpeed, standardDeviation, powerDensity } = summary;
  const [shape, scale, exponent] = [
    weibull?.shape ?? null,
    weibull?.scale ?? null,
    powerTransform?.exponent ?? null,
  ];
  const asLogged = { valid, meanSpeed, standardDeviation, powerDensity, shape, scale, exponent };
  const averaging = run("averaging", ["time"], () => averagingEffect(record, asLogged, options));
  const lexis = run("lexis", ["time"], () => threeReadingsCheck(record));

  const roses = run("rose", table ? [] : ["direction"], () => {
    if (!table) return recordRoses(record, options);
    const overall = tableRose(table, ROSE_SECTORS, { label: record.label, simulated: record.simulated });
    return { overall, groups: [], warnings: overall.warnings };
  });
  const components = run("roseComponents", ["direction", "time"], () => roseComponents(roses));

  const turbulence = run("turbulence", ["rows"], () => recordTurbulence(record));
  const heights = run("heights", ["heights"], () => speedsByHeight(record));
  const shear = run("shear", ["heights"], () => recordShear(record));
  const coefficients = run("sectorCoefficients", ["heights", "direction"], () => sectorCoefficients(record));
  const shadow = run("mastShadow", ["heights", "direction"], () => mainLevelShadow(record));
  const hub = run("hub", [], () => windAtHub({ record, table, weibull }, shear?.exponent, options));
  const energy = run("energy", [], () => turbineEnergy({ record, table, weibull }, hub, options));

  return {
    ...{ record, table, options, summary: { ...summary, ...rankedSpeeds(record.speed) }, quality },
    ...{
      weibull,
      gamma,
      ranking,
      powerTransform,
      monthly,
      daily,
      bands,
      averaging,
      lexis,
      roses,
      components,
    },
    ...{ turbulence, heights, shear, coefficients, shadow, hub, energy },
    leftOut: parts.leftOut,
    warnings: [...parts.warnings],
  };
}

/** For each thing that methods need, why the record does not have it; empty if it does. */
function whatItLacks(record: AnalysedRecord): Record<Need, string> {
  if (record.frequencies) {
    const reason = "A frequency table has no single observations and no time stamps.";
    return { rows: reason, time: reason, direction: reason, heights: reason };
  }
  const { time, direction } = record;
  const oneMoment = time && time[0] === time[time.length - 1] ? "The record has only one time stamp." : "";
  return {
    rows: "",
    time: time ? oneMoment : "The record has no time stamps.",
    direction: direction ? "" : "The record has no directions.",
    heights: knownHeights(record).length > 1 ? "" : "The record has fewer than two known heights.",
  };
}
