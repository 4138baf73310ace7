import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";

/** What one timed run reports. */
export interface Run {
  seconds: number;
  peakMegabytes?: number;
  stages?: Record<string, number>;
  answers: Record<string, number[]>;
}

/** A program that can do the benchmark's tasks. */
export interface Program {
  command: string[];
  version: string;
}

export const root = join(__dirname, "..");
export const inputFolder = join(tmpdir(), `tuul-bench-${userInfo().username}`);

// Some machines set these to hold OpenBLAS to a slow, safe kernel, which would flatter tuul.
const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };

/** Runs a command to its end and returns what it printed. */
export function execute(command: string[]): string {
  return executeFully(command).stdout;
}

/** The same, with what it printed to standard error. */
export function executeFully([command, ...parameters]: string[]): { stdout: string; stderr: string } {
  const { status, stdout, stderr, error } = spawnSync(command, parameters, {
    cwd: root,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0)
    throw new Error(`${[command, ...parameters].join(" ")} failed:\n${error?.message ?? stderr}`);
  return { stdout, stderr };
}

/** The first of the interpreters that has the packages, or null. */
function findPeer(interpreters: string[], probe: string[], script: string): Program | null {
  for (const interpreter of interpreters) {
    const { status, stdout } = spawnSync(interpreter, probe, { env, encoding: "utf8" });
    if (status === 0) return { command: [interpreter, script], version: stdout.trim() };
  }
  return null;
}

export const tuul: Program = {
  command: [process.execPath, "bench/tuul.js"],
  version: `Node ${process.versions.node}`,
};

export function findPython(): Program | null {
  const probe =
    "import platform, numpy, pandas, scipy; print(f'Python {platform.python_version()}, NumPy {numpy.__version__}, " +
    "pandas {pandas.__version__}, SciPy {scipy.__version__}')";
  const interpreters = process.env.PYTHON ? [process.env.PYTHON] : ["python3", "/usr/bin/python3"];
  return findPeer(interpreters, ["-c", probe], "bench/peer.py");
}

export function findR(): Program | null {
  const probe =
    'cat(sprintf("R %s, fitdistrplus %s, data.table %s", getRversion(), packageVersion("fitdistrplus"), packageVersion("data.table")))';
  return findPeer(["Rscript"], ["-e", probe], "bench/peer.R");
}

/** The path of a file of so many rows. */
export function input(kind: "minutes" | "speeds" | "year", rows: number): string {
  const ending = kind === "speeds" ? ".f64" : ".csv";
  return generated("bench/generate.ts", [kind, String(rows)], ending);
}

/** The path of a folder of so many stations. */
export function networkInput(stations: number): string {
  return generated("bench/generate-network.ts", [String(stations)], "-stations");
}

/** An input is generated unless the same code has made it before. */
function generated(script: string, parameters: string[], ending: string): string {
  const hash = createHash("sha256");
  for (const source of [script, "src/wind/simulation/simulate.ts"])
    hash.update(readFileSync(join(root, source)));
  const name = `simulated-${parameters.join("-")}-${hash.digest("hex").slice(0, 8)}${ending}`;
  const path = join(inputFolder, name);
  if (!existsSync(path)) {
    console.error(`Writing ${path}`);
    mkdirSync(inputFolder, { recursive: true, mode: 0o700 });
    // In a process of its own, since a child's peak memory starts from its parent's.
    execute([process.execPath, "--require", "tsx/cjs", script, ...parameters, path]);
  }
  return path;
}

/** The run of median time, with the highest peak of memory. */
export function medianRun(runs: Run[]): Run {
  const results = [...runs].sort((a, b) => a.seconds - b.seconds);
  const peaks = results.flatMap(({ peakMegabytes }) => peakMegabytes ?? []);
  return { ...results[runs.length >>> 1], peakMegabytes: peaks.length > 0 ? Math.max(...peaks) : undefined };
}
