// Runs `tuul analyse --json` on real files from outside the project and compares it with their known answers.
// Usage: npx tsx scripts/check-field-files.ts FOLDER, where FOLDER holds the files and expected.json.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

interface Expected {
  file: string;
  speedColumn: string | null;
  directionColumn: string | null;
  unit: string;
  valid: number | null;
  meanSpeed: number;
}

const COMMAND = join(__dirname, "..", "bin", "tuul.js");
// expected.json gives six decimals.
const TOLERANCE = 1e-6;

function analyse(path: string, ...flags: string[]) {
  return spawnSync(process.execPath, [COMMAND, "analyse", path, "--json", ...flags], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}

/** The differences from the known answer, and whether --speed was needed to get it. */
function check(folder: string, expected: Expected): { faults: string[]; choseSpeed: boolean } {
  const path = join(folder, expected.file);
  let run = analyse(path);
  // --speed is allowed only where the reader itself finds several anemometers.
  const asks = run.status === 2 && run.stderr.includes("Several columns could be the wind speed");
  const first = run.status === 0 ? JSON.parse(run.stdout) : null;
  const isMast = first?.warnings.some((warning: string) => /^Of \d+ heights/.test(warning));
  const tookAnotherHeight = isMast && first.source.speedColumn !== expected.speedColumn;
  const choseSpeed = asks || tookAnotherHeight;
  if (choseSpeed) run = analyse(path, "--speed", expected.speedColumn ?? "");
  if (run.status !== 0) return { faults: [`exit status ${run.status}: ${run.stderr.trim()}`], choseSpeed };

  const result = JSON.parse(run.stdout);
  const found = { ...result.source, valid: result.valid, meanSpeed: result.meanSpeed };
  const faults = (["speedColumn", "directionColumn", "unit", "valid", "meanSpeed"] as const)
    .filter((key) =>
      key === "meanSpeed"
        ? !(Math.abs(found[key] - expected[key]) <= TOLERANCE)
        : found[key] !== expected[key],
    )
    .map((key) => `${key} is ${JSON.stringify(found[key])}, not ${JSON.stringify(expected[key])}`);
  return { faults, choseSpeed };
}

const [folder] = process.argv.slice(2);
if (!folder || !existsSync(join(folder, "expected.json"))) {
  console.error("Usage: npx tsx scripts/check-field-files.ts FOLDER (a folder with expected.json in it)");
  process.exit(2);
}
const answers: Expected[] = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
let passed = 0;
for (const expected of answers) {
  const { faults, choseSpeed } = check(folder, expected);
  console.log(
    `${faults.length === 0 ? "ok  " : "FAIL"} ${expected.file}${choseSpeed ? " (with --speed)" : ""}`,
  );
  for (const fault of faults) console.log(`     ${fault}`);
  if (faults.length === 0) passed++;
}
console.log(`${passed} of ${answers.length} files give their known answer.`);
process.exitCode = passed > 0 && passed === answers.length ? 0 : 1;
