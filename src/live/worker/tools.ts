// What the commands do, for the files that were chosen on their pages.
import { toAnalysis } from "../../analysis/numbers/analyse-wind";
import { respellFindings, runMethods } from "../../analysis/numbers/findings";
import { checkAnalysisOptions } from "../../analysis/numbers/options";
import type { ReportParts } from "../../analysis/presentation/report-draft";
import { reportParts } from "../../analysis/presentation/report-files";
import { checkComparisonOptions, compareListed } from "../../network/numbers/compare-stations";
import { comparisonReport } from "../../network/presentation/comparison-report";
import { listStations } from "../../network/reading/batches";
import { runHere } from "../../network/reading/read-batch";
import { replicateListed } from "../../replication/numbers/replicate-stations";
import { replicationReport } from "../../replication/presentation/replication-report";
import { pageHtml } from "../../report/page";
import { openFile, readPowerCurve, readWind } from "../edges/node-files";
import { packagePath } from "../edges/package-root";
import { asFieldNames } from "../fields";
import type { Outcome, Slot, Task } from "../messages";
import { tell } from "./state";

type ToolTask = Extract<Task, { kind: "tool" }>;
/** `reading` is told which slot's files are in hand, so that a refusal can be put beside their fields. */
type Tool = (task: ToolTask, reading: (slot?: Slot) => void) => Promise<ReportParts>;

const progress = (share: number) => tell({ kind: "progress", share });
const filesIn = ({ chosen }: ToolTask, slot: Slot) =>
  chosen[slot].files.map((file) => (typeof file === "string" ? packagePath("examples", file) : file));

const analyse: Tool = async (task, reading) => {
  const { chosen, options } = task;
  const read = (slot: Slot, from: number, files = filesIn(task, slot)) => {
    reading(slot);
    return readWind(files, {
      ...chosen[slot].options,
      onProgress: ({ bytesRead, totalBytes }) => progress(from + (0.3 * bytesRead) / totalBytes),
    });
  };
  checkAnalysisOptions(options);
  reading("powerCurve");
  const [curve] = filesIn(task, "powerCurve");
  const powerCurve = curve ? await readPowerCurve(curve, chosen.powerCurve.options as object) : undefined;
  const reference = [];
  for (const file of filesIn(task, "reference")) reference.push(await read("reference", 0, [file]));
  const record = await read("record", 0.3);
  reading();
  const onProgress = ({ share }: { share: number }) => progress(0.6 + 0.4 * share);
  const findings = respellFindings(
    runMethods(record, { ...options, powerCurve, reference, onProgress }),
    asFieldNames,
  );
  return reportParts(toAnalysis(findings), findings);
};

async function stationsOf(task: ToolTask, reading: (slot?: Slot) => void) {
  const { by, wide, ...options } = task.options;
  checkComparisonOptions(options);
  reading("record");
  const [places] = filesIn(task, "places");
  const listing = await listStations(openFile, filesIn(task, "record"), {
    ...task.chosen.record.options,
    by,
    wide,
    places,
  });
  return [listing, runHere(openFile, progress), options, asFieldNames] as const;
}

const TOOLS: Record<string, Tool> = {
  analyse,
  compare: async (task, reading) =>
    comparisonReport(await compareListed(...(await stationsOf(task, reading)))),
  replicate: async (task, reading) =>
    replicationReport(await replicateListed(...(await stationsOf(task, reading)))),
};

let lastReport = { title: "", body: "" };

/** Makes a tool's report. */
export async function runTool(task: ToolTask): Promise<Partial<Outcome>> {
  let slot: Slot | undefined;
  try {
    const { title, body, files } = await TOOLS[task.tool](task, (now) => (slot = now));
    lastReport = { title, body };
    return { html: body, files };
  } catch (error) {
    return { fault: { message: (error as Error).message, slot } };
  }
}

/** The last report as one page that needs no other file. */
export function standalonePage(): string {
  return pageHtml({ ...lastReport, standalone: true });
}
