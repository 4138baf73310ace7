// Times the built package beside pandas with SciPy and R, and checks that they agree. See docs/performance.md.
import { Argument, Command, InvalidArgumentError } from "commander";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg, totalmem, type } from "node:os";
import { join } from "node:path";
import { format } from "prettier";
import { disagreements, R_TOLERANCE } from "./agreement";
import { compareInPython, compareInTuul } from "./network";
import {
  execute,
  findPython,
  findR,
  input,
  inputFolder,
  medianRun,
  networkInput,
  root,
  tuul,
  type Program,
  type Run,
} from "./programs";

const TARTU_ROWS = 2_400_000;
const STATIONS = 50;
const COMPARED = {
  weibull: { title: "Weibull maximum likelihood", kind: "speeds", peer: "SciPy", inR: "fitdistrplus" },
  gamma: { title: "Gamma maximum likelihood", kind: "speeds", peer: "SciPy", inR: "fitdistrplus" },
  power: { title: "Best power transform", kind: "speeds", peer: "SciPy", inR: null },
  read: { title: "Reading the CSV", kind: "minutes", peer: "pandas", inR: "data.table" },
  analysis: { title: "File to answers", kind: "minutes", peer: "pandas, SciPy", inR: null },
} as const;
const WORK = [...Object.keys(COMPARED), "tenfold", "help", "analyse", "stations", "stations-memory"];

function wholeNumber(text: string): number {
  if (Number.isInteger(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a whole number above 0.");
}

const program = new Command("npm run bench --")
  .addArgument(new Argument("[work...]", "what to time; everything unless given").choices(WORK))
  .option("--rows <count>", "rows in the record", wholeNumber, TARTU_ROWS)
  .option("--runs <count>", "runs of each program, of which the median is kept", wholeNumber, 3)
  .option("--no-peers", "time tuul alone")
  .option("--write", "put the results into docs/performance.md")
  .option("--clean", `delete the generated files in ${inputFolder} afterwards`)
  .parse();
const options = program.opts<{ rows: number; runs: number; peers: boolean; write?: true; clean?: true }>();
const { rows, runs } = options;
const chosen = program.args.length > 0 ? program.args : WORK;
const [python, r] = options.peers ? [findPython(), findR()] : [null, null];
if (options.peers && !python) console.error("No Python with pandas and SciPy was found. Set PYTHON to one.");
if (options.peers && !r) console.error("No R with fitdistrplus and data.table was found.");
if (options.write && !(python && r && rows === TARTU_ROWS && program.args.length === 0)) {
  program.error("--write replaces the whole table, so it needs all the work, both peers and the usual rows.");
}

const load = loadavg()[0];
const problems: string[] = [];
const [comparisons, limits, stages]: string[][][] = [[], [], []];
const ourRuns = new Map<string, Run>();

const digits = (value: number) => (value >= 100 ? value.toFixed(0) : value.toPrecision(value < 0.1 ? 2 : 3));
const time = (seconds: number) => `${digits(seconds)} s`;
const times = (ratio: number) => `${ratio < 10 ? ratio.toPrecision(2) : ratio.toFixed(0)}×`;
const memory = ({ peakMegabytes = NaN }: Run) => `${peakMegabytes.toFixed(0)} MB`;

/** The programs take turns, so that a slow spell of the machine falls on all alike. */
function measure(programs: (Program | null)[], task: string, path: string): (Run | null)[] {
  console.error(task);
  const rounds = Array.from({ length: runs }, () =>
    programs.map((one): Run | null => one && JSON.parse(execute([...one.command, task, path]))),
  );
  return programs.map((one, place) => one && medianRun(rounds.map((round) => round[place]!)));
}

function addComparison(title: string, ours: Run, peer: string, theirs: Run, tolerance?: number): void {
  const differences = disagreements(ours.answers, theirs.answers, tolerance);
  problems.push(...differences.map((difference) => `${title}, against ${peer}: ${difference}`));
  const ratio = theirs.seconds / ours.seconds;
  const agreement = differences.length > 0 ? "**differ**" : "agree";
  comparisons.push([title, time(ours.seconds), peer, time(theirs.seconds), times(ratio), agreement]);
}

function compare(task: keyof typeof COMPARED): void {
  const { title, kind, peer, inR } = COMPARED[task];
  const path = input(kind, rows);
  const measured = measure([tuul, python, inR ? r : null], task, path);
  const [ours, inPython, byR] = [measured[0]!, measured[1], measured[2]];
  ourRuns.set(task, ours);
  if (inPython) addComparison(title, ours, peer, inPython);
  if (byR && inR) addComparison(title, ours, inR, byR, inR === "fitdistrplus" ? R_TOLERANCE : undefined);
  if (!inPython && !byR) comparisons.push([title, time(ours.seconds), "", "", "", "not checked"]);
  if (task !== "analysis") return;
  const peak = memory(ours) + (inPython ? ` (pandas, SciPy: ${memory(inPython)})` : "");
  limits.push(["File to answers, peak memory", peak]);
  for (const [stage, seconds] of Object.entries(ours.stages!)) {
    const theirs = inPython?.stages?.[stage];
    stages.push([stage, time(seconds), theirs ? time(theirs) : "", theirs ? times(theirs / seconds) : ""]);
  }
}

function tenfold(): void {
  const base = ourRuns.get("analysis") ?? measure([tuul], "analysis", input("minutes", rows))[0]!;
  const long = measure([tuul], "analysis", input("minutes", 10 * rows))[0]!;
  // No peer runs at this size, so check that every hour arrived. The record starts at 13:50.
  const [hours, expected] = [long.answers.hourly[0], Math.ceil((10 * rows + 50) / 60)];
  if (hours !== expected) problems.push(`Ten times the rows gave ${hours} hours, not ${expected}`);
  const [slower, larger] = [long.seconds / base.seconds, long.peakMegabytes! / base.peakMegabytes!];
  limits.push(
    ["Ten times the rows, time", `${time(long.seconds)} (${slower.toFixed(1)}×)`],
    ["Ten times the rows, peak memory", `${memory(long)} (${times(larger)})`],
  );
}

function stations(): void {
  const [title, folder] = [`\`tuul compare --json\`, ${STATIONS} stations`, networkInput(STATIONS)];
  console.error(title);
  const rounds = Array.from({ length: runs }, () => ({
    ours: compareInTuul(folder),
    theirs: python && compareInPython(python, "timed", folder),
  }));
  const ours = medianRun(rounds.map((round) => round.ours));
  if (!python) return void comparisons.push([title, time(ours.seconds), "", "", "", "not checked"]);
  const theirs = medianRun(rounds.map((round) => round.theirs!));
  const answers = { ...theirs.answers, ...compareInPython(python, "classes", folder).answers };
  addComparison(title, ours, "pandas, SciPy", { ...theirs, answers });
}

function stationsMemory(): void {
  const counts = [10, STATIONS, 200];
  const peaks = counts.map((count) => {
    const run = compareInTuul(networkInput(count));
    if (run.answers.months.length !== 12 * count) problems.push(`Some of ${count} stations were not read`);
    return memory(run);
  });
  limits.push([`\`tuul compare\`, peak memory for ${counts.join(", ")} stations`, peaks.join(", ")]);
}

function timeCommand(title: string, parameters: string[], isRight: (output: string) => boolean): void {
  console.error(title);
  const timed = (words: string[]) => {
    const start = performance.now();
    const output = execute([process.execPath, ...words]);
    return { seconds: (performance.now() - start) / 1000, output, answers: {} };
  };
  const rounds = Array.from({ length: 7 * runs }, () => [
    timed(["bin/tuul.js", ...parameters]),
    timed(["-e", "0"]),
  ]);
  if (!rounds.every(([{ output }]) => isRight(output)))
    problems.push(`${title} printed something unexpected`);
  const [seconds, bare] = [0, 1].map((place) => medianRun(rounds.map((round) => round[place])).seconds);
  limits.push([title, `${time(seconds)} (Node alone: ${time(bare)})`]);
}

function table(header: string[], body: string[][]): string[] {
  const lines = [header, header.map(() => "---"), ...body].map((cells) => `| ${cells.join(" | ")} |`);
  return body.length > 0 ? [lines.join("\n")] : [];
}

async function report(): Promise<void> {
  const versions = [tuul, python, r].flatMap((peer) => peer?.version ?? []).join("; ");
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${(totalmem() / 2 ** 30).toFixed(0)} GiB, ${type()}`;
  const paragraphs = [
    `${rows.toLocaleString("en").replaceAll(",", " ")} rows; ${runs === 1 ? "one run" : `median of ${runs} runs`}. ` +
      `${machine}; load ${load.toFixed(1)} at the start. ${versions}.`,
    ...table(["Work", "tuul", "Peer", "Peer's time", "Peer ÷ tuul", "Answers"], comparisons),
    ...table(["Work", "tuul"], limits),
    ...table(["Stage of file to answers", "tuul", "pandas, SciPy", "Peer ÷ tuul"], stages),
  ];
  const markdown = await format(paragraphs.join("\n\n"), { parser: "markdown" });
  console.log(markdown);
  for (const problem of new Set(problems)) console.error(problem);
  if (problems.length > 0) process.exitCode = 1;
  else if (options.write) {
    const page = join(root, "docs", "performance.md");
    const results = /(?<=<!-- results -->\n\n)[^]*(?=\n<!-- end of results -->)/;
    const text = readFileSync(page, "utf8");
    if (!results.test(text)) program.error(`${page} has lost the comments that mark its results.`);
    writeFileSync(
      page,
      text.replace(results, () => markdown),
    );
  }
}

for (const task of WORK.filter((name) => chosen.includes(name))) {
  if (task === "tenfold") tenfold();
  else if (task === "stations") stations();
  else if (task === "stations-memory") stationsMemory();
  else if (task === "help") timeCommand("`tuul --help`", ["--help"], (text) => text.includes("reproduce"));
  else if (task === "analyse") {
    const parameters = ["analyse", input("year", 8760), "--json"];
    timeCommand(
      "`tuul analyse --json`, a year of hours",
      parameters,
      (text) => JSON.parse(text).valid === 8760,
    );
  } else compare(task as keyof typeof COMPARED);
}
if (options.clean) rmSync(inputFolder, { recursive: true, force: true });
void report();
