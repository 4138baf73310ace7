// `tuul compare --json` on a folder of ordinary files, and its peer. Both are timed whole, from start to exit.
import type { StationComparison } from "../src/network/numbers/station-comparison";
import { executeFully, type Program, type Run } from "./programs";

function timed(command: string[]) {
  const start = performance.now();
  const { stdout, stderr } = executeFully(command);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

export function compareInTuul(folder: string): Run {
  const command = ["--require", "./bench/peak-memory.js", "bin/tuul.js", "compare", folder, "--json"];
  const { seconds, stdout, stderr } = timed([process.execPath, ...command]);
  const { stations } = JSON.parse(stdout) as StationComparison;
  const [weibull, gamma] = (["weibull", "gamma"] as const).map((law) =>
    stations.flatMap((station) => [station[law]!.shape, station[law]!.scale]),
  );
  const answers = {
    record: stations.flatMap(({ count, meanSpeed }) => [count!, meanSpeed]),
    months: stations.flatMap(({ months }) => months as number[]),
    roses: stations.flatMap(({ rose }) => rose!.sectors.map(({ share }) => share)),
    roundedWeibull: weibull,
    roundedGamma: gamma,
    classWeibull: weibull,
    classGamma: gamma,
  };
  return { seconds, peakMegabytes: Number(stderr.split("\n").at(-1)), answers };
}

export function compareInPython(
  { command: [python] }: Program,
  task: "timed" | "classes",
  folder: string,
): Run {
  const { seconds, stdout } = timed([python, "bench/peer-network.py", task, folder]);
  return { seconds, answers: JSON.parse(stdout) };
}
