// The claims of Kärsna (1940) that compare stations.
import { optionHint } from "../../basics/option-hints";
import type { Position } from "../../basics/position";
import { wording } from "../../reproduction/wording";
import { normalQuantile } from "../../stats/numerics/special";
import { correlation, mean } from "../../stats/summaries/moments";
import { needs, type NetworkClaim } from "./claim-test";
import {
  HALF_YEARS,
  meanOver,
  monthlyEnergy,
  monthsOf,
  needsReadings,
  readingMinutes,
  typicalRatio,
} from "./karsna-energy";
import { kilometresInland } from "./shore";

/** His coastal stations stood by the shore, and his inland ones some 50 km or more from it. Those between are left out. */
const [COAST_KM, INTERIOR_KM] = [10, 30];
const CUT_INS = [3.5, 5.5, 7.5];

interface PlacedEnergy {
  position: Position;
  height: number | null;
  isDaily: boolean;
  /** The mean cube of each calendar month; NaN if it is absent. */
  energy: number[];
}

export const coastAndInterior: NetworkClaim<PlacedEnergy> = {
  id: "coast-and-interior",
  measure: "Energy on the coast over that inland",
  holdsWithin: [wording.muchFactor, Infinity],
  keep({ record, position }) {
    const months = monthlyEnergy(record);
    needs(position, `stations on the coast and inland, with their positions (${optionHint("places")})`);
    const energy = HALF_YEARS.flat().map((month) => meanOver(months, [month]));
    return { position, height: record.height ?? null, isDaily: readingMinutes(record) > 720, energy };
  },
  compare(stations) {
    const wanted = `two stations within ${COAST_KM} km of the sea, and two over ${INTERIOR_KM} km inland`;
    needs(stations.length >= 4, wanted);
    const distances = kilometresInland(stations.map(({ kept }) => kept.position));
    const coast = stations.filter((_, index) => distances[index] <= COAST_KM).map(({ kept }) => kept);
    const interior = stations.filter((_, index) => distances[index] > INTERIOR_KM).map(({ kept }) => kept);
    needs(coast.length >= 2 && interior.length >= 2, wanted);
    const all = [...coast, ...interior];
    needs(new Set(all.map(({ isDaily }) => isDaily)).size === 1, "daily means at all stations or at none");
    const heights = all.flatMap(({ height }) => height ?? []);
    needs(Math.max(...heights) <= 2 * Math.min(...heights), "heights within a factor of two of each other");
    const isShared = (_: number, month: number) => all.every(({ energy }) => energy[month] > 0);
    needs(all[0].energy.some(isShared), "a calendar month that all the stations have");
    const energyOf = ({ energy }: PlacedEnergy) => mean(energy.filter(isShared));
    // The weather that stations share cancels in the ratio, and the rest shows in their scatter.
    const ratio = typicalRatio(coast.map(energyOf), interior.map(energyOf));
    return {
      ...ratio,
      reason:
        `The ${coast.length} stations within ${COAST_KM} km of the sea typically have ${ratio.statistic.toFixed(1)} times the energy of the ${interior.length} over ${INTERIOR_KM} km inland${all[0].isDaily ? ", from daily means" : ""}. ` +
        "Nothing is corrected for height or shelter.",
    };
  },
};

export const cutIn: NetworkClaim<number[]> = {
  id: "cut-in",
  measure: "Least correlation of the whole energy with that above a cut-in",
  holdsWithin: [wording.closeCorrelation, 1],
  keep({ record }) {
    needsReadings(record, 60, "longer means do not show when a motor runs");
    const energies = [0, ...CUT_INS].map((start) => {
      const lost = start ** 3;
      return meanOver(
        monthsOf(record, (speed) => Math.max(0, speed * speed * speed - lost)),
        HALF_YEARS.flat(),
      );
    });
    needs(energies[0] > 0, "five stations, each with wind in all twelve months");
    return energies;
  },
  compare(stations) {
    needs(stations.length >= 5, "five stations, each with wind in all twelve months");
    const [whole, ...usable] = stations[0].kept.map((_, index) => stations.map(({ kept }) => kept[index]));
    // Among stations that are all alike, a correlation shows only noise.
    const range = Math.max(...whole) / Math.min(...whole);
    needs(
      range >= wording.muchFactor,
      `stations whose energies differ by a factor of ${wording.muchFactor} or more`,
    );
    needs(
      usable.every((values) => values.some((value) => value > 0)),
      "some wind above 7.5 m/s",
    );
    const correlations = usable.map((values) => correlation(whole, values));
    const statistic = Math.min(...correlations);
    // Fisher's interval. A station counts once, since its winter and summer tell much the same.
    const reach = normalQuantile(0.95) / Math.sqrt(stations.length - 3);
    const [lower, upper] = [-reach, reach].map((side) =>
      Math.tanh(Math.atanh(Math.min(1, statistic)) + side),
    );
    return {
      statistic,
      lower,
      upper,
      reason: `Across ${stations.length} stations, whose energies differ by a factor of ${range.toFixed(1)}, the correlations at cut-ins of ${CUT_INS.join(", ")} m/s are ${correlations.map((r) => r.toFixed(4)).join(", ")}.`,
    };
  },
};
