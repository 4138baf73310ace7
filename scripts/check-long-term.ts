// The long-term correction and P90 on real records:  npx tsx scripts/check-long-term.ts FOLDER [CASES]
// The other networks are read from ../networks beside FOLDER. Each row tries at most CASES cases, 10 unless given.
import { deepStrictEqual, ok } from "node:assert";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { averageRecord, longTermWind, readWind } from "../src";
import { irishStations, laterYears, scoreCorrection } from "../test/support/long-term";

async function networksBeside(folder: string) {
  const path = (...names: string[]) => join(folder, "..", "networks", ...names);
  if (!existsSync(path())) return {};
  const dutch = "251 269 273 277 278 279 283 286 340 348 356".split(" ");
  const daily = async (file: string, options = {}) =>
    averageRecord(await readWind(file, options), { minutes: 1440 });
  return {
    Netherlands: await Promise.all(
      dutch.map((code) =>
        readWind(path("netherlands-daily-1995-2024.csv"), { speed: `S${code}`, unit: "m/s" }),
      ),
    ),
    Finland: await Promise.all(
      readdirSync(path("finland")).map((name) => daily(path("finland", name), { speed: "SPD", unit: "mph" })),
    ),
    Tõravere: [await daily(path("toravere-2004-2023.csv.gz"))],
  };
}

async function main(folder: string, most: number): Promise<void> {
  const monthly = (speed: string) => readWind(join(folder, "brightwind-monthly.csv"), { speed, unit: "m/s" });
  const { leastSquares, correlation: r } = longTermWind(
    await monthly("mast80m"),
    await monthly("merra2_50m"),
  );
  const line = [leastSquares.slope.toFixed(5), leastSquares.intercept.toFixed(5), (r * r).toFixed(4)];
  deepStrictEqual(line, ["0.91963", "0.61137", "0.8192"], "brightwind's slope, offset and R²");

  const networks = Object.entries({ Ireland: await irishStations(), ...(await networksBeside(folder)) });
  const percent = (share: number) => (100 * share).toFixed(1);
  console.log("In per cent: error / coverage / half-width; the energy's coverage; later years above P90");
  for (const [name, stations] of networks.filter(([, { length }]) => length > 1))
    for (const months of [3, 12, 36])
      for (const score of scoreCorrection(stations, { months, counts: [1, 3, 5], most })) {
        const mean = [score.error, score.coverage, score.halfWidth].map(percent).join(" / ");
        console.log(
          `${name}, ${months} months, ${score.count} references, ${score.cases} cases: ${mean}; ${percent(score.energyCoverage)}; ${percent(score.aboveP90)}`,
        );
        if (months >= 12 && score.cases >= 30) ok(score.coverage >= 0.85, "The interval holds too seldom.");
      }
  for (const years of [2, 3, 5, 10]) {
    const found = networks.map(([name, stations]) => ({ name, above: laterYears(stations, years) }));
    const share = (above: boolean[]) => above.filter(Boolean).length / above.length;
    const pooled = share(found.flatMap(({ above }) => above));
    const each = found.flatMap(({ name, above }) => (above.length ? `${name} ${percent(share(above))}` : []));
    console.log(`Later years above the P90 of ${years} years: ${percent(pooled)} (${each.join(", ")})`);
    if (networks.length > 1) ok(pooled >= 0.87 && pooled <= 0.93, "P90 misses nine years of ten.");
  }
}

void main(process.argv[2], Number(process.argv[3] ?? 10));
