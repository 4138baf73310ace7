import { toAnalysis } from "../../analysis/numbers/analyse-wind";
import { respellFindings, runMethods } from "../../analysis/numbers/findings";
import { checkAnalysisOptions } from "../../analysis/numbers/options";
import { reportParts } from "../../analysis/presentation/report-files";
import { readPowerCurve } from "../../io/read-power-curve";
import { readWind } from "../../io/read-wind";
import { pageHtml } from "../../report/page";
import { asFieldNames } from "../fields";
import type { Outcome, Slot, Task } from "../messages";
import { tell } from "./state";

let lastReport = { title: "", body: "" };

/** What `tuul analyse --out` does, for chosen files. */
export async function analyse({
  chosen,
  options,
}: Extract<Task, { kind: "analyse" }>): Promise<Partial<Outcome>> {
  let slot: Slot | undefined;
  const progress = (share: number) => tell({ kind: "progress", share });
  const read = (which: Slot, from: number) =>
    readWind(chosen[(slot = which)].files, {
      ...chosen[which].options,
      onProgress: ({ bytesRead, totalBytes }) => progress(from + (0.3 * bytesRead) / totalBytes),
    });
  try {
    checkAnalysisOptions(options);
    const { files: curves, options: curveOptions } = chosen[(slot = "powerCurve")];
    const powerCurve = curves[0] && (await readPowerCurve(curves[0], curveOptions as object));
    const reference = chosen.reference.files.length > 0 ? await read("reference", 0) : undefined;
    const record = await read("record", 0.3);
    slot = undefined;
    const onProgress = ({ share }: { share: number }) => progress(0.6 + 0.4 * share);
    const findings = respellFindings(
      runMethods(record, { ...options, powerCurve, reference, onProgress }),
      asFieldNames,
    );
    const { title, body, files } = reportParts(toAnalysis(findings), findings);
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
