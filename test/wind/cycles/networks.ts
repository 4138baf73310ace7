import type { Random } from "../../../src/basics/random";
import { monthLabel } from "../../../src/wind/cycles/anomalies";
import type { RecordMonth } from "../../../src/wind/cycles/monthly-means";

export type Network = { name: string; months: RecordMonth[] }[];

/** Simulated monthly means. Years vary by 5 % together and by `apart` on their own, and both parts correlate by `memory` with the year before. */
export function simulatedNetwork(
  random: Random,
  { years = 20, memory = 0.3, stations = 6, apart = 0.02 } = {},
): Network {
  const noise = (ofYears: number, ofMonths: number) => {
    let level = random.normal();
    return Array.from({ length: 12 * years }, (_, index) => {
      if (index % 12 === 0) level = memory * level + Math.sqrt(1 - memory ** 2) * random.normal();
      return ofYears * level + ofMonths * random.normal();
    });
  };
  const weather = noise(0.05, 0.12);
  return Array.from({ length: stations }, (_, station) => ({
    name: `S${station}`,
    months: noise(apart, 0.04).map((own, index) => ({
      year: 2000 + Math.floor(index / 12),
      month: (index % 12) + 1,
      label: monthLabel(24000 + index),
      n: 720,
      coverage: 1,
      mean: 6 * Math.exp(0.15 * Math.cos((Math.PI * index) / 6) + weather[index] + own),
    })),
  }));
}

export const scaled = ({ name, months }: Network[number], factorAt: (index: number) => number) => ({
  name,
  months: months.map((month, index) => ({ ...month, mean: month.mean * factorAt(index) })),
});

/** The same new order of years at every station, which leaves no true break. */
export function shuffledYears(random: Random, network: Network): Network {
  const years = [...new Set(network.flatMap(({ months }) => months.map(({ year }) => year)))].sort();
  const order = years.map((year) => ({ year, key: random.uniform() })).sort((a, b) => a.key - b.key);
  return network.map(({ name, months }) => ({
    name,
    months: order.flatMap(({ year: old }, place) =>
      months
        .filter(({ year }) => year === old)
        .map((each) => ({
          ...each,
          year: years[place],
          label: monthLabel(12 * years[place] + each.month - 1),
        })),
    ),
  }));
}
