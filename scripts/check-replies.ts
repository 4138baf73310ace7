// Downloads the archives' recorded replies from a server on loopback:  npx tsx scripts/check-replies.ts FOLDER
import { ok } from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { downloadWind, dropMissing, mean, readWind } from "../src";
import { withArchives } from "../test/support/archives";
import { scratchFolder } from "../test/support/command";

const FMI = { station: 100946, from: "2019-01-01", to: "2019-01-02" };
const REPLIES = [
  ["tartu-2024-12-07_2025-03-16.csv", "tartu", { from: "2024-12-07", to: "2025-03-16" }, /^28658 3\.574680$/],
  ["fmi-hourly.xml", "fmi", FMI, /^25 11\.436000$/],
  ["fmi-empty.xml", "fmi", FMI, /has no wind/],
  ["fmi-error.xml", "fmi", FMI, /Invalid time interval/],
  [
    "open-meteo.json",
    "era5",
    { at: "-34.76,138.65", from: "2025-01-10", to: "2025-01-12" },
    /^72 2\.085694$/,
  ],
  [
    "../more/ghcnh.psv",
    "noaa",
    { station: "USW00024135", from: "2025-01-01", to: "2025-12-31" },
    /^3 2\.033333$/,
  ],
] as const;

async function main(folder: string): Promise<void> {
  for (const [file, archive, options, expected] of REPLIES) {
    const out = join(scratchFolder(), "wind.csv");
    const outcome = await withArchives(
      () => readFileSync(join(folder, file), "utf8"),
      async (server) => {
        await downloadWind(archive, { ...options, out, server });
        const speeds = dropMissing((await readWind(out)).speed);
        return `${speeds.length} ${mean(speeds).toFixed(6)}`;
      },
    ).catch((error: Error) => error.message);
    ok(expected.test(outcome), `${file}: ${outcome}`);
    console.log(`ok ${file}`);
  }
}

void main(process.argv[2]);
