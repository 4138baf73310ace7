// How often breaks are found, rightly and wrongly:  npx tsx scripts/check-breaks.ts [WIDE-TABLE.csv…]
// Each further file is a network: a date, then a column of speeds for each station. SEED=2 draws other samples.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { monthlyStatistics, readWind } from "../src";
import { seededRandom } from "../src/basics/random";
import { monthNumber } from "../src/wind/cycles/anomalies";
import { changesInNetwork, changesOfFirst, type SeriesChanges } from "../src/wind/cycles/changes";
import { scaled, shuffledYears, simulatedNetwork, type Network } from "../test/wind/cycles/networks";

const random = seededRandom(Number(process.env.SEED ?? 1));
const share = <T>(all: T[], holds: (each: T) => boolean) =>
  Math.round((100 * all.filter(holds).length) / all.length);
const alone = ([first]: Network) => changesOfFirst([first]);

/** Changes each station in turn by 15 %, up or down: at a month in the middle three fifths, or evenly throughout. */
function plant(networks: Network[], kind: "step" | "drift", test: (network: Network) => SeriesChanges) {
  return networks.flatMap((network) =>
    network.map((station, place) => {
      const { length } = station.months;
      const cut = Math.floor(length * (0.2 + 0.6 * random.uniform()));
      const factor = random.uniform() < 0.5 ? 0.85 : 1.15;
      const changed = scaled(
        station,
        (index) => factor ** (kind === "step" ? Number(index >= cut) : index / length),
      );
      const found = test([changed, ...network.filter((_, other) => other !== place)]);
      const errors = found.breaks
        .filter(({ ratio }) => ratio > 1 === factor > 1)
        .map(({ at }) => Math.abs(monthNumber(at) - monthNumber(station.months[cut].label)));
      return { ...found, monthsOff: Math.min(...errors) };
    }),
  );
}

const failures: string[] = [];

function rates(name: string, networks: Network[], isSteady = true) {
  const alarms = (results: SeriesChanges[]) => {
    const breaks = share(results, ({ breaks }) => breaks.length > 0);
    if (breaks > 10) failures.push(`${name}: ${breaks} % false breaks.`);
    return `${breaks} / ${share(results, ({ warnings }) => warnings.length > 0)}`;
  };
  const steps = plant(networks, "step", changesOfFirst);
  const [inOne, inTwo] = [12, 24].map((months) => share(steps, ({ monthsOff }) => monthsOff <= months));
  if (inTwo < 80) failures.push(`${name}: only ${inTwo} % of steps found.`);
  const few = networks.slice(0, 20);
  const found = {
    "steps, neighbours": `${inOne} / ${inTwo}`,
    "steps, alone": share(plant(few, "step", alone), ({ monthsOff }) => monthsOff <= 24),
  };
  if (!isSteady) return found;
  const drifts = plant(few, "drift", changesOfFirst);
  const mistaken = share(drifts, ({ breaks, isAmbiguous }) => breaks.length > 0 && !isAmbiguous);
  const single = networks.flat().map((station) => alone([station]));
  return {
    "false, alone": alarms(single),
    "false, neighbours": alarms(networks.flatMap(changesInNetwork)),
    ...found,
    drifts: `${share(drifts, ({ drift }) => drift !== null)} / ${mistaken}`,
    "trend holds 0": share(single, ({ trend }) => trend !== null && trend.lower * trend.upper < 0),
  };
}

async function readNetwork(path: string): Promise<Network> {
  const header =
    readFileSync(path, "utf8")
      .split(/\r?\n/)
      .find((line) => !line.startsWith("#")) ?? "";
  const network: Network = [];
  for (const name of header.split(",").slice(1)) {
    // Ratios do not depend on the unit.
    const record = await readWind(path, { speed: name, unit: "kn" });
    network.push({ name, months: monthlyStatistics(record).series });
  }
  return network;
}

async function main(paths: string[]): Promise<void> {
  const many = (make: () => Network) => Array.from({ length: 50 }, make);
  const table: Record<string, object> = {};
  const add = (name: string, make: () => Network, isSteady = true) =>
    (table[name] = rates(name, many(make), isSteady));
  for (const years of [10, 30]) {
    for (const memory of [0, 0.5])
      add(`simulated, ${years} years, memory ${memory}`, () => simulatedNetwork(random, { years, memory }));
  }
  add("simulated, 20 years, memory 0.3, 5 % apart", () => simulatedNetwork(random, { apart: 0.05 }));
  for (const path of paths) {
    const [network, name] = [await readNetwork(path), basename(path).split(/[-.]/)[0]];
    add(`${name}, years shuffled`, () => shuffledYears(random, network));
    add(`${name}, as measured`, () => network, false);
  }
  console.log(`Per cent of stations. False alarms: breaks / any warning. Steps: dated within one year / two years.
Drifts: called a drift / called a step without a doubt.`);
  console.table(table);
  for (const failure of failures) console.error(failure);
  process.exitCode = failures.length > 0 ? 1 : 0;
}

void main(["examples/ireland-daily.csv", ...process.argv.slice(2)]);
