import { optionHint } from "../../basics/option-hints";
import type { WindFile } from "../../io/wind-file";
import { InputError } from "../../basics/input-error";
import { standardAirDensity } from "../../wind/energy/power-curve";
import { siteAirDensity } from "../../wind/energy/site-air";
import { warnOfDoubleRounding } from "../../stats/fitting/double-rounding";
import { measureRecord, warnOfLongMeans } from "../../wind/record/measurement";
import { weibullBySector } from "../../wind/roses/sector-laws";
import { fitLaws } from "./laws";
import { assessQuality } from "../../wind/record/quality";
import type { WindRecord } from "../../wind/record/record";
import { recordShear } from "../../wind/heights/record-shear";
import { sectorCoefficients } from "../../wind/heights/sector-coefficients";
import { findLoggingChanges } from "../../wind/cycles/logging-changes";
import { recordChanges, warnOfLeaning } from "./changes";
import { tableRose, tableSectorLaws } from "./classes";
import {
  averagingEffect,
  dailyCycle,
  monthlyCycle,
  monthsAndHours,
  threeReadingsCheck,
  yearToYear,
} from "./cycles";
import { knownHeights, mainLevelShadow, recordTurbulence, speedsByHeight } from "./heights";
import { checkAnalysisOptions, type AnalysisOptions } from "./options";
import { need, Parts, type Need, type RunPart } from "./parts";
import { recordRoses, ROSE_SECTORS, roseComponents } from "./roses";
import { rankedSpeeds, summariseSpeeds, summariseTable } from "./speeds";
import { longTermOf, turbineEnergy, windAtHub } from "./turbine";

/** A record, with the reader's account of it if it came from a file. */
type AnalysedRecord = WindRecord & Partial<WindFile>;

/** Every method's full result, null where it was left out. The JSON and the report are both made from these. */
export type Findings = ReturnType<typeof findAll>;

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
  const [warnings, minorWarnings] = [findings.warnings, findings.minorWarnings].map((texts) =>
    texts.map(spell),
  );
  return { ...findings, leftOut, warnings, minorWarnings };
}

function findAll(given: AnalysedRecord, options: AnalysisOptions) {
  const { resolution, threshold, directionStep, averagingMinutes, calmBelow, airDensity } = options;
  const table = given.frequencies ?? null;
  const overrides = { resolution, threshold, directionStep, averagingMinutes };
  const record = measureRecord(given, table ? {} : overrides);
  const air = siteAirDensity(record, { airDensity });
  const summary = table ? summariseTable(table, air) : summariseSpeeds(record, air, calmBelow);
  if (summary.valid === 0)
    throw new InputError(`${record.label} holds no speed. Use a record that has some.`);
  const parts = new Parts(options.onProgress);
  const ignored = Object.entries({ calmBelow, ...overrides }).filter(([, value]) => table && value);
  for (const warning of [
    ...(record.warnings ?? []),
    ...ignored.map(([name]) => `${optionHint(name)} does not apply to a frequency table.`),
    ...warnOfLongMeans(record, "the power density and any energy"),
    ...warnOfDoubleRounding(record),
    ...air.warnings,
  ]) {
    parts.warnings.add(warning);
  }
  const lacks = whatItLacks(record);
  const run: RunPart = (part, needs, method) =>
    parts.run(part, () => {
      for (const each of needs) need(!lacks[each], lacks[each]);
      return method();
    });

  const quality = run("quality", ["rows"], () => {
    // The reader has passed its warnings on already, as far as they apply.
    return record.quality ? { ...record.quality, warnings: [] } : assessQuality(record);
  });
  const changes = run("trend", ["time"], () => recordChanges(record, [options.reference ?? []].flat()));
  for (const { warning } of findLoggingChanges(record)) parts.warnings.add(warning);
  const laws = fitLaws({ record, table }, summary, calmBelow, run);
  const { weibull, powerTransform } = laws;

  const monthly = run("monthly", ["time"], () => monthlyCycle(record, options));
  const monthByHour = run("monthByHour", ["time"], () => monthsAndHours(record));
  const daily = run("daily", ["time"], () => dailyCycle(record));
  const bands = run("yearToYear", ["time"], () => yearToYear(monthly?.statistics));
  const { valid, timeWeightedMeanSpeed: meanSpeed, standardDeviation, powerDensity } = summary;
  // Strong winds may come with denser air, so this is not quite the mean density.
  const density = (standardAirDensity * powerDensity) / summary.standardPowerDensity || air.mean;
  const [shape, scale, exponent] = [
    weibull?.shape ?? null,
    weibull?.scale ?? null,
    powerTransform?.exponent ?? null,
  ];
  const asLogged = { valid, meanSpeed, standardDeviation, powerDensity, shape, scale, exponent };
  const averaging = run("averaging", ["time"], () => averagingEffect(record, asLogged, density, options));
  const lexis = run("lexis", ["time"], () => threeReadingsCheck(record));

  const roses = run("rose", table ? [] : ["direction"], () => {
    if (!table) return recordRoses(record, options);
    const overall = tableRose(table, ROSE_SECTORS, { label: record.label, simulated: record.simulated });
    return { overall, groups: [], warnings: overall.warnings };
  });
  const sectorWeibull = run("sectorWeibull", table ? [] : ["direction"], () => ({
    sectors: table ? tableSectorLaws(table) : weibullBySector(record, { calmBelow }),
  }));
  const components = run("roseComponents", ["direction", "time"], () => roseComponents(roses));

  const turbulence = run("turbulence", ["rows"], () => recordTurbulence(record));
  const heights = run("heights", ["heights"], () => speedsByHeight(record));
  const shear = run("shear", ["heights"], () => recordShear(record));
  const coefficients = run("sectorCoefficients", ["heights", "direction"], () => sectorCoefficients(record));
  const shadow = run("mastShadow", ["heights", "direction"], () => mainLevelShadow(record));
  const hub = run("hub", [], () => windAtHub({ record, table, weibull, air }, options));
  const energy = run("energy", [], () => turbineEnergy({ record, table, weibull, air }, hub, options));
  const longTerm = run("longTerm", [options.reference ?? []].flat().length > 0 ? ["time"] : [], () =>
    longTermOf(record, energy, options),
  );
  for (const warning of warnOfLeaning(changes, { bands, energy, longTerm })) parts.warnings.add(warning);

  return {
    ...{ record, table, options, air, quality, changes },
    summary: { ...summary, ...rankedSpeeds(record.speed) },
    ...laws,
    ...{ monthly, monthByHour, daily, bands, averaging, lexis, roses, sectorWeibull, components },
    ...{ turbulence, heights, shear, coefficients, shadow, hub, energy, longTerm },
    minorWarnings: [...parts.minorWarnings],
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
