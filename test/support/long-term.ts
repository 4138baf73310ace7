// Scores the long-term correction and P90 on a network, by hiding most of each station's years.
import * as library from "../../src";
import { unlessRefused } from "../../src/basics/input-error";
import { fitReference } from "../../src/wind/energy/long-term-fit";
import { combineEstimates } from "../../src/wind/energy/long-term-interval";

// A plain copy: the module's getters are slow in the loops below.
const tuul = { ...library };
const { mean } = tuul;
const NAMES = [
  "Valentia",
  "Belmullet",
  "Claremorris",
  "Shannon",
  "Roche's Point",
  "Birr",
  "Mullingar",
  "Malin Head",
  "Kilkenny",
  "Clones",
  "Dublin",
  "Rosslare",
];
/** A turbine as the wind at 10 m would drive it. */
export const powerCurve = tuul.createPowerCurve({
  speeds: [2, 3.5, 5, 6.5, 8, 9.5, 40],
  power: [0, 80, 270, 580, 900, 1000, 1000],
});

export async function irishStations() {
  const path = tuul.examplePath("ireland-daily.csv");
  return Promise.all(NAMES.map((speed) => tuul.readWind(path, { speed })));
}

/** The mean speed and the energy of each year that has data on 300 days. */
function yearsOf({ time, speed }) {
  const years = new Map();
  speed.forEach((value, row) => {
    if (Number.isNaN(value)) return;
    const year = new Date(time[row]).getUTCFullYear();
    if (!years.has(year)) years.set(year, { speeds: [], days: new Set() });
    years.get(year).speeds.push(value);
    years.get(year).days.add(Math.floor(time[row] / 864e5));
  });
  return [...years]
    .filter(([, { days }]) => days.size >= 300)
    .map(([year, { speeds }]) => ({
      year,
      speed: mean(speeds),
      energy: 8760 * mean(speeds.map((value) => tuul.powerAtSpeed(powerCurve, value))),
    }));
}

/** Whether each of the next ten years exceeds the P90 of a run of years. */
export function laterYears(stations, years: number): boolean[] {
  return stations.flatMap((station) => {
    const energies = yearsOf(station).map(({ energy }) => energy);
    return energies.slice(years).flatMap((_, first) => {
      const known = energies.slice(first, first + years);
      const spread = { mean: mean(known), standardDeviation: tuul.standardDeviation(known), years };
      const { p90 } = tuul.exceedanceLevels(spread, { method: "drifting" });
      return energies.slice(first + years, first + years + 10).map((energy) => energy > p90);
    });
  });
}

/** Predicts each station's mean from some `months` of it and its best-correlated neighbours: a score for each of `counts`. */
export function scoreCorrection(stations, { months, counts, most }) {
  const cases = stations.flatMap((station) => {
    const years = yearsOf(station);
    return years
      .slice(0, years.length + 1 - Math.ceil(months / 12))
      .map(({ year }) => ({ station, years, year }));
  });
  const trials = cases
    .filter((_, place) => place % Math.ceil(cases.length / most) === 0)
    .map(({ station, years, year }, place) => {
      const month = months < 12 ? (place * months) % 12 : 0;
      const [from, to] = [Date.UTC(year, month), Date.UTC(year, month + months)];
      const part = ({ time, speed }) => {
        const isInside = (_, row) => time[row] >= from && time[row] < to;
        return tuul.createRecord({ time: time.filter(isInside), speed: speed.filter(isInside) });
      };
      const site = part(station);
      const own = new Map(Array.from(site.time, (stamp, row) => [stamp, site.speed[row]]));
      const likeness = (other) => {
        const rows = [];
        other.time.forEach(
          (stamp, row) =>
            stamp >= from && stamp < to && own.get(stamp) + other.speed[row] >= 0 && rows.push(row),
        );
        if (rows.length < 30) return -1;
        return tuul.correlation(
          rows.map((row) => own.get(other.time[row])),
          rows.map((row) => other.speed[row]),
        );
      };
      const neighbours = stations
        .filter((other) => other !== station)
        .map((other) => ({ other, r: likeness(other) }))
        .sort((a, b) => b.r - a.r);
      // Each neighbour is fitted once, and serves all the counts.
      const powerOf = (speed) => tuul.powerAtSpeed(powerCurve, speed);
      const turbine = { powers: site.speed.map(powerOf), powerOf };
      const all = neighbours
        .slice(0, Math.max(...counts))
        .flatMap(({ other }) => unlessRefused(() => fitReference(site, other, turbine, 12)) ?? []);
      const [speed, energy] = ["speed", "energy"].map((name) => mean(years.map((each) => each[name])));
      const holds = ({ lower, upper }, truth) => Number(lower <= truth && truth <= upper);
      const later = years.filter((each) => each.year >= year + months / 12).slice(0, 10);
      return counts.map((count) => {
        const fits = all.slice(0, count);
        const found = combineEstimates(
          fits,
          fits.map((fit) => fit.speed),
        );
        const foundEnergy = combineEstimates(
          fits,
          fits.map((fit) => fit.energy),
          mean(fits.map((fit) => fit.energy.sensitivity)),
        );
        return {
          square: (found.value / speed - 1) ** 2,
          holds: holds(found, speed),
          holdsEnergy: holds(foundEnergy, energy),
          halfWidth: found.upper / found.value - 1,
          above: later.map((each) => Number(each.energy > foundEnergy.p90)),
        };
      });
    });
  return counts.map((count, place) => {
    const meanOf = (name) => mean(trials.flatMap((trial) => trial[place][name]));
    return {
      count,
      cases: trials.length,
      error: Math.sqrt(meanOf("square")),
      coverage: meanOf("holds"),
      halfWidth: meanOf("halfWidth"),
      energyCoverage: meanOf("holdsEnergy"),
      aboveP90: meanOf("above"),
    };
  });
}
