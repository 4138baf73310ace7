import { checkAnalysisOptions } from "../../analysis/numbers/options";
import { InputError, unlessRefused } from "../../basics/input-error";
import type { Speller } from "../../basics/option-hints";
import { requireOptions, requireRows } from "../../basics/options";
import { toPosition } from "../../basics/position";
import { principalComponents, type PrincipalComponents } from "../../stats/components/principal-components";
import { changesInNetwork, type SeriesChanges } from "../../wind/cycles/changes";
import { requireRecord } from "../../wind/record/record";
import type { Listing } from "../reading/batches";
import { collect, type RunBatches } from "../reading/read-batch";
import type { Network, Station } from "../reading/station";
import { findCommonPeriod, monthsInUse } from "./common-period";
import { correlations, seasonalCycle, yearlyAnomalies } from "./cycles";
import {
  COMPARISON_OPTIONS,
  digestStation,
  windInCommon,
  type CommonPeriod,
  type ComparisonOptions,
  type Digest,
} from "./digest";
import type { ComparedStation, PeriodWind, StationComparison } from "./station-comparison";
import { changeWarnings, comparisonWarnings, stationWarnings, unreadWarnings } from "./warnings";

/** A comparison, with what its figures need beside the numbers. */
export interface Compared {
  comparison: StationComparison;
  digests: Digest[];
  changes: SeriesChanges[];
  components: PrincipalComponents | null;
  /** Those of the comparison's warnings that are details of one station. */
  stationNotes: string[];
}

const FEWEST_ROSES = 3;
/** A shorter common period is too much one weather to set years against. */
const FEWEST_BASELINE_YEARS = 3;

/**
 * Sets stations side by side: their means and fits over their own periods and the common one, their roses, seasons
 * and years, their correlations, and their breaks against their neighbours. The result is what `tuul compare --json` prints.
 *
 * @example
 * const ireland = await readStations(examplePath("ireland-daily.csv"), { wide: true });
 * compareStations(ireland).stations.map(({ name, meanSpeed }) => [name, meanSpeed]);
 */
export function compareStations(
  stations: Network | readonly Station[],
  options: ComparisonOptions = {},
): StationComparison {
  return compareRecords(stations, options).comparison;
}

/** {@link compareStations}, with more than the numbers. */
export function compareRecords(given: Network | readonly Station[], options: ComparisonOptions): Compared {
  checkComparisonOptions(options);
  const { stations, ...notes } = toNetwork(given);
  const digests = stations.map((station) => digestStation(station, options));
  const plan = planCommon(digests);
  for (const station of stations.filter(({ name }) => plan.toCut.has(name))) {
    const wind = unlessRefused(() => windInCommon(station, { ...options, ...(plan.period as CommonPeriod) }));
    if (wind) plan.winds.set(station.name, wind);
  }
  return combine(digests, plan, notes);
}

/** The same from files, of which only a few are in memory at a time. Those longer than the common period are read twice. `spell` rewrites the options that its messages name. */
export async function compareListed(
  listing: Listing,
  run: RunBatches,
  options: ComparisonOptions,
  spell: Speller,
): Promise<Compared> {
  const { results: digests, ...notes } = collect(listing, await run(listing.batches, digestStation, options));
  const plan = planCommon(digests);
  const again = listing.batches
    .map((batch) => ({ ...batch, stations: batch.stations.filter(({ name }) => plan.toCut.has(name)) }))
    .filter(({ stations }) => stations.length > 0);
  const outcomes =
    plan.period && again.length > 0 ? await run(again, windInCommon, { ...options, ...plan.period }) : [];
  for (const outcome of outcomes) if ("result" in outcome) plan.winds.set(outcome.name, outcome.result);
  return combine(digests, plan, notes, spell);
}

/** Refuses bad options at once. Later they would pass for a fault of every station. */
export function checkComparisonOptions(options: ComparisonOptions): void {
  checkAnalysisOptions(requireOptions(options, COMPARISON_OPTIONS));
}

/** Checks what a caller gives as stations. */
export function toNetwork(given: Network | readonly Station[]): Network {
  if (given instanceof Promise) throw new InputError("The stations are a promise: await it.");
  const network =
    "stations" in Object(given)
      ? (given as Network)
      : { stations: given as Station[], unread: [], warnings: [] };
  const { stations, unread = [], warnings = [] } = network;
  requireRows(stations, "stations, each { name, record }; readStations gives one");
  if (stations.length === 0) throw new InputError("There are no stations. Give at least one.");
  stations.forEach(({ name, record, position }, index) => {
    if (typeof name !== "string" || stations.findIndex((other) => other.name === name) < index)
      throw new InputError(`Station ${index + 1} needs a name of its own. Give each as { name, record }.`);
    requireRecord(record);
    if (position && !toPosition(position.latitude, position.longitude))
      throw new InputError(`The position of ${name} must be { latitude, longitude }, in degrees.`);
  });
  return { stations, unread, warnings };
}

/** The common period, the stations whose own it is, and those that must be cut to it. */
function planCommon(digests: readonly Digest[]) {
  const { period = null, members = [] } = findCommonPeriod(digests) ?? {};
  const isWhole = ({ own }: Digest) => own.from === period?.from && own.to === period.to;
  return {
    period,
    winds: new Map<string, PeriodWind>(members.filter(isWhole).map(({ name, own }) => [name, own])),
    toCut: new Set(members.filter((digest) => !isWhole(digest)).map(({ name }) => name)),
  };
}

function combine(
  digests: Digest[],
  { period, winds }: ReturnType<typeof planCommon>,
  notes: Omit<Network, "stations">,
  spell: Speller = (message) => message,
): Compared {
  const changes = changesInNetwork(digests);
  const components = roseComponents(digests);
  const inUse = monthsInUse(digests);
  const inCommon = ({ months }: Digest) =>
    months.filter(({ label }) => period && label >= period.from.slice(0, 7) && label <= period.to);
  const sharesBaseline = digests.every(
    (digest) => inCommon(digest).filter(({ n }) => n > 0).length >= FEWEST_BASELINE_YEARS * inUse.length,
  );
  const stations = digests.map((digest, index) => {
    const usual = seasonalCycle(sharesBaseline ? inCommon(digest) : digest.months);
    return toStation(
      digest,
      changes[index],
      winds.get(digest.name) ?? null,
      yearlyAnomalies(digest.months, usual, inUse),
    );
  });
  const numbers: Omit<StationComparison, "warnings"> = {
    formatVersion: 1,
    commonPeriod: period && { from: period.from, to: period.to },
    stations,
    anomalyBaseline: period && sharesBaseline ? "common" : "own",
    roseComponents: components && {
      stations: components.scores.rowLabels,
      components: components.components.map(({ share }, index) => ({
        share,
        loadings: components.loadings.values.map((row) => row[index]),
        scores: components.scores.values.map((row) => row[index]),
      })),
    },
    correlations: correlations(digests),
    unread: notes.unread,
  };
  const stationNotes = stationWarnings(digests);
  const changed = [
    ...changeWarnings(stations),
    ...stationWarnings(digests.map(({ name, weighty }) => ({ name, warnings: weighty }))),
  ];
  const warnings = [
    ...unreadWarnings(notes.unread),
    ...notes.warnings,
    ...comparisonWarnings(numbers),
    ...changed,
    ...stationNotes,
  ];
  const comparison = asPrinted({ ...numbers, warnings }, spell);
  return { comparison, digests, changes, components, stationNotes: stationNotes.map(spell) };
}

/** A result as its JSON has it, with null for NaN and its messages respelled, so that the library gives what the command gives. */
export function asPrinted<Result>(result: Result, spell: Speller): Result {
  const respell = (key: string, value: unknown) =>
    key === "warnings"
      ? (value as string[]).map(spell)
      : key === "reason" && value
        ? spell(value as string)
        : value;
  return JSON.parse(JSON.stringify(result, respell));
}

function toStation(
  digest: Digest,
  changes: SeriesChanges,
  common: PeriodWind | null,
  years: ComparedStation["years"],
): ComparedStation {
  const { name, source, position, height, measurement, own, rose, months } = digest;
  const { breaks, trend, drift, isAmbiguous, neighbours, unattributed } = changes;
  return {
    ...{
      name,
      source,
      latitude: position?.latitude ?? null,
      longitude: position?.longitude ?? null,
      height,
      measurement,
    },
    ...{ ...own, common, breaks, trend, drift, isAmbiguous, neighbours, unattributed },
    rose: rose && {
      calm: rose.calm,
      sectors: rose.sectors.map(({ label, centre, share, meanSpeed, energyShare }) => ({
        label,
        centre,
        share,
        meanSpeed,
        energyShare,
      })),
    },
    months: months.length > 0 ? seasonalCycle(months) : [],
    years,
    warnings: [...changes.warnings, ...digest.weighty, ...digest.warnings],
  };
}

/** Calms are left out, since their share tells more of the anemometer than of the site. */
function roseComponents(digests: readonly Digest[]): PrincipalComponents | null {
  const roses = digests.flatMap(({ name, rose }) => (rose && rose.calm < 1 ? { name, ...rose } : []));
  if (roses.length < FEWEST_ROSES) return null;
  const table = {
    rowLabels: roses.map(({ name }) => name),
    columnLabels: roses[0].sectors.map(({ label }) => label),
    values: roses.map(({ sectors, calm }) => sectors.map(({ share }) => (100 * share) / (1 - calm))),
  };
  return unlessRefused(() => principalComponents(table));
}
