// Runs `tuul analyse --json` on files from outside the project and compares it with their known answers.
// Usage: npx tsx scripts/check-field-files.ts FOLDER…, where each folder holds the files and an expected.json.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { powerAtSpeed, readPowerCurve } from "../src";

const COMMAND = join(__dirname, "..", "bin", "tuul.js");
const EXAMPLE = join(__dirname, "..", "examples", "simulated-mast.csv");
// expected.json gives six decimals.
const TOLERANCE = 1e-6;

// What each field of an entry is compared with. The fields that end in Names or Omits are patterns.
const RESULTS = {
  speedColumn: ({ source }) => source.speedColumn,
  directionColumn: ({ source }) => source.directionColumn,
  unit: ({ source }) => source.unit,
  stampMarks: ({ source }) => source.stampMarks,
  height: ({ height }) => height,
  valid: ({ valid }) => valid,
  meanSpeed: ({ meanSpeed }) => meanSpeed,
  coverage: ({ quality }) => quality?.coverage,
  meanIntensity: ({ turbulence }) => turbulence?.meanIntensity,
  northShare: ({ rose }) => rose?.sectors[0].share,
};
const OTHER_FIELDS =
  /^(file|source|today|flags|firstIfAny|powerAt|(warning|refusal)(Names|Omits)|orRefusalNames)$/;

function analyse(path: string, flags: string[]) {
  const command = [COMMAND, "analyse", path, "--json", ...flags];
  return spawnSync(process.execPath, command, { encoding: "utf8", maxBuffer: 2 ** 28 });
}

function differences(name: string, found: unknown, wanted: unknown): string[] {
  const isClose =
    typeof found === "number" && typeof wanted === "number" && Math.abs(found - wanted) <= TOLERANCE;
  return isClose || found === wanted
    ? []
    : [`${name} is ${JSON.stringify(found)}, not ${JSON.stringify(wanted)}`];
}

function wordingFaults(messages: string[], names?: string, omits?: string): string[] {
  const matching = (pattern: string) => messages.filter((message) => new RegExp(pattern).test(message));
  return [
    ...(names && matching(names).length === 0
      ? [`nothing matches /${names}/ in ${JSON.stringify(messages)}`]
      : []),
    ...(omits ? matching(omits).map((message) => `it says: ${message}`) : []),
  ];
}

async function checkCurve(path: string, points: number[][]): Promise<string[]> {
  const run = analyse(EXAMPLE, ["--power-curve", path]);
  if (run.status !== 0) return [run.stderr.trim()];
  const curve = await readPowerCurve(path);
  return points.flatMap(([speed, power]) =>
    differences(`the power at ${speed} m/s`, powerAtSpeed(curve, speed), power),
  );
}

function checkRecord(path: string, expected): string[] {
  const flags = expected.flags ?? [];
  let run = analyse(path, flags);
  // A mast has several right answers. Its entry may choose one, but only where the reader itself finds several.
  const asks = run.status === 2 && run.stderr.includes("Several columns could be the wind speed");
  const isMast = run.status === 0 && /Warning: Of \d+ heights/.test(run.stderr);
  const mayChoose = expected.unit && (asks || isMast);
  if (mayChoose) run = analyse(path, [...flags, "--speed", expected.speedColumn]);
  const refusal = expected.refusalNames ?? expected.orRefusalNames;
  if (run.status === 2 && refusal) return wordingFaults([run.stderr], refusal, expected.refusalOmits);
  if (run.status !== 0) return [`exit status ${run.status}: ${run.stderr.trim()}`];
  if (expected.refusalNames) return ["it was not refused"];
  const result = JSON.parse(run.stdout);
  return [
    ...Object.entries(RESULTS).flatMap(([name, of]) =>
      name in expected ? differences(name, of(result), expected[name]) : [],
    ),
    ...(expected.firstIfAny && result.first
      ? differences("first", result.first.slice(0, 10), expected.firstIfAny)
      : []),
    ...wordingFaults(result.warnings, expected.warningNames, expected.warningOmits),
  ];
}

async function main(folders: string[]): Promise<number> {
  if (folders.length === 0 || folders.some((folder) => !existsSync(join(folder, "expected.json")))) {
    console.error("Usage: npx tsx scripts/check-field-files.ts FOLDER… (each with an expected.json in it)");
    return 2;
  }
  let [passed, total] = [0, 0];
  for (const folder of folders) {
    for (const expected of JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"))) {
      const path = join(folder, expected.file);
      const unknown = Object.keys(expected).filter((name) => !(name in RESULTS) && !OTHER_FIELDS.test(name));
      const faults = expected.powerAt
        ? await checkCurve(path, expected.powerAt)
        : checkRecord(path, expected);
      const unchecked = unknown.length > 0 ? ` (not checked: ${unknown.join(", ")})` : "";
      console.log(`${faults.length === 0 ? "ok  " : "FAIL"} ${expected.file}${unchecked}`);
      for (const fault of faults) console.log(`     ${fault}`);
      total++;
      if (faults.length === 0) passed++;
    }
  }
  console.log(`${passed} of ${total} files give their known answer.`);
  return passed > 0 && passed === total ? 0 : 1;
}

main(process.argv.slice(2)).then((status) => (process.exitCode = status));
