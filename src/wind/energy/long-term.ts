import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { mean } from "../../stats/summaries/moments";
import { describePairs, pairSums } from "../cycles/pair-sums";
import { warnOfLongMeans } from "../record/measurement";
import { requireRecord, type WindRecord } from "../record/record";
import { fitReference, type ReferenceFit, type ReferenceRelation, type SitePower } from "./long-term-fit";
import { combineEstimates, type LongTermMargins } from "./long-term-interval";
import { warnOfReference } from "./long-term-warnings";
import { powerAtSpeed, requirePowerCurve, type PowerCurve } from "./power-curve";

/** A site's wind over the years of longer records. The lines, pairs and `reference` are of the first that was used. */
export interface LongTermWind extends ReferenceRelation {
  /**
   * The mean of the references' corrections, each by least squares, and by sector if it has directions. `lower` and
   * `upper` are its 95 % interval.
   */
  meanSpeed: number;
  lower: number;
  upper: number;
  margins: LongTermMargins;
  /** Gross, in kWh a year, with its 95 % interval and the level that nine years of ten exceed; null without a power curve. */
  energy: { annualEnergy: number; lower: number; upper: number; p90: number } | null;
  /** Each reference that was used, with the long-term mean that it alone gives the site. */
  references: {
    label: string;
    siteMeanSpeed: number;
    correlation: number;
    overlapDays: number;
    years: number;
  }[];
  warnings: string[];
}

/**
 * Measure–correlate–predict: relates a site's speeds to a reference's while both ran, and so gives the site's mean
 * over all the reference's years. The records may differ in their time steps, and a shift of the clock is found and
 * undone. A line alone would narrow the speeds and lose energy, so the energy is regressed too. It is gross, at the
 * height of the measurements and in the air of the `powerCurve`. There are 12 `sectors` unless given.
 * A list of references gives a smaller error, as their drifts average out. One that cannot be used is named in a warning.
 *
 * @example
 * const reference = simulateWind({ seed: 1, days: 3650, stepMinutes: 180 });
 * const year = selectPeriod(reference, { years: [2025] });
 * const site = createRecord({ time: year.time, speed: year.speed.map((speed) => 1.2 * speed) });
 * longTermWind(site, reference).leastSquares.slope; // 1.2
 */
export function longTermWind(
  site: WindRecord,
  reference: WindRecord | readonly WindRecord[],
  options: { powerCurve?: PowerCurve; sectors?: number } = {},
): LongTermWind {
  const { powerCurve, sectors } = requireOptions(options, ["powerCurve", "sectors"]);
  requireRecord(site);
  if (!powerCurve) return correctToLongTerm(site, reference, null, sectors).result;
  requirePowerCurve(powerCurve);
  const powerOf = (speed: number) => powerAtSpeed(powerCurve, speed);
  const { result } = correctToLongTerm(
    site,
    reference,
    { powers: site.speed.map(powerOf), powerOf },
    sectors,
  );
  return { ...result, warnings: [...warnOfLongMeans(site, "the energy"), ...result.warnings] };
}

/** One reference or a list, as a checked list. */
export function listReferences<Reference extends WindRecord>(
  given: Reference | readonly Reference[],
): Reference[] {
  const references = [given].flat() as Reference[];
  for (const reference of references) requireRecord(reference);
  return references;
}

/** {@link longTermWind}, with powers that may allow for the hub's height and the site's air, and the fits behind it. */
export function correctToLongTerm(
  site: WindRecord,
  given: WindRecord | readonly WindRecord[],
  turbine: SitePower | null,
  sectorCount = 12,
): { result: LongTermWind; fits: ReferenceFit[] } {
  const references = nameApart(listReferences(given));
  if (references.length === 0) throw new InputError("The list of references is empty. Give at least one.");
  const usable: { fit: ReferenceFit; warnings: string[] }[] = [];
  const refusals: string[] = [];
  for (const reference of references) {
    try {
      const fit = fitReference(site, reference, turbine, sectorCount);
      const original = usable.find((other) => isCopy(fit, other.fit))?.fit;
      if (original) throw new InputError(`It repeats ${original.relation.reference.label}.`);
      const prefix = references.length > 1 ? `${reference.label}: ` : "";
      usable.push({
        fit,
        warnings: warnOfReference(site, reference, fit).map((warning) => prefix + warning),
      });
    } catch (error) {
      if (!(error instanceof InputError) || references.length === 1) throw error;
      refusals.push(`The reference ${reference.label} is not used. ${error.message}`);
    }
  }
  if (usable.length === 0) throw new InputError(refusals.join(" "));
  // A short reference describes another long term, and would only narrow the interval.
  const yearsOf = ({ fit }: (typeof usable)[number]) => fit.relation.reference.years;
  const kept = usable.filter((each) => yearsOf(each) >= Math.max(...usable.map(yearsOf)) / 2);
  for (const { fit } of usable.filter((each) => !kept.includes(each)))
    refusals.push(
      `The reference ${fit.relation.reference.label} is not used. It has under half the years of the longest.`,
    );
  const [fits, warnings] = [kept.map(({ fit }) => fit), kept.flatMap((each) => each.warnings)];

  const {
    value: meanSpeed,
    lower,
    upper,
    margins,
  } = combineEstimates(
    fits,
    fits.map(({ speed }) => speed),
  );
  const result = {
    meanSpeed,
    lower,
    upper,
    margins,
    energy: longTermEnergy(fits),
    ...fits[0].relation,
    references: fits.map(({ speed, relation: { reference, correlation, overlapDays } }) => {
      return {
        label: reference.label,
        siteMeanSpeed: speed.value,
        correlation,
        overlapDays,
        years: reference.years,
      };
    }),
    warnings: [...refusals, ...warnings],
  };
  return { result, fits };
}

/** A copy, even rounded or cut to other years, would pass for a second station that agrees perfectly. */
function isCopy(one: ReferenceFit, other: ReferenceFit): boolean {
  const [own, theirs] = [one.sample.x, other.sample.x];
  if (own.length !== theirs.length) return false;
  // A few means of separate stations can agree closely by chance.
  return describePairs(pairSums(own, theirs)).correlation > (own.length < 50 ? 1 - 1e-9 : 0.999);
}

/** Columns of one file share its label, so they are numbered. */
function nameApart(references: WindRecord[]): WindRecord[] {
  return references.map((reference, place) =>
    references.filter(({ label }) => label === reference.label).length > 1
      ? { ...reference, label: `${reference.label} (${place + 1})` }
      : reference,
  );
}

function longTermEnergy(fits: ReferenceFit[]): LongTermWind["energy"] {
  const energies = fits.flatMap(({ energy }) => energy ?? []);
  if (energies.length === 0) return null;
  const { value, lower, upper, p90 } = combineEstimates(
    fits,
    energies,
    mean(energies.map((each) => each.sensitivity)),
  );
  return { annualEnergy: value, lower, upper, p90 };
}
