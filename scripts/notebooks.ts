// npm run notebooks [-- NAME… --force --preview]: rebuilds the committed notebooks from their twins, and previews them in report/.
// --preview only runs them, without checking types, and writes report/.
import { existsSync, writeFileSync } from "node:fs";
import { isDeepStrictEqual, parseArgs } from "node:util";
import UPNG from "upng-js";
import type { Figure } from "../src/figures/figure";
import { CONTROLS_MIME, PLOTLY_MIME } from "../src/notebook/display";
import { renderStills } from "../src/report/still-image";
import { writeReport } from "../src/report/write-report";
import { LEDGER_MIME } from "../src/reproduction/ledger";
import { irishClaims } from "../src/runner/irish-claims";
import { notebookJson, type Notebook } from "../src/runner/notebook-format";
import { readNotebook } from "../src/runner/read-notebook";
import { runJobs } from "../src/runner/run-jobs";
import { siteFiles } from "../src/runner/site";
import { content, findTwins, fingerprint, readTwin } from "./twins";

/** A palette image is a third of the size, and a chart looks the same. */
function withFewColours(png: Buffer): Buffer {
  const image = UPNG.decode(png);
  return Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, 256));
}

/** GitHub runs no scripts, so the committed copy has a still image in place of each live figure. */
async function withStills(executed: Notebook): Promise<Notebook> {
  const notebook = structuredClone(executed);
  const outputs = notebook.cells
    .flatMap((cell) => cell.outputs ?? [])
    .filter((output) => output.output_type === "display_data");
  for (const output of outputs) for (const type of [LEDGER_MIME, CONTROLS_MIME]) delete output.data[type];
  const plots = outputs.filter((output) => PLOTLY_MIME in output.data);
  const figures = plots.map(({ data }) => ({ ...(data[PLOTLY_MIME] as Figure), alt: "" }));
  const images =
    figures.length > 0 ? await renderStills(figures, { format: "png", width: 860, scale: 1 }) : [];
  plots.forEach((output, index) => {
    output.metadata = { tuul: { figure: fingerprint(output) } };
    output.data = {
      "image/png": withFewColours(images[index]).toString("base64"),
      "text/plain": output.data["text/plain"],
    };
  });
  return notebook;
}

async function main(): Promise<void> {
  const { positionals: names, values } = parseArgs({
    allowPositionals: true,
    options: { force: { type: "boolean" }, preview: { type: "boolean" } },
  });
  const twins = findTwins();
  const unknown = names.find((name) => !twins.some((twin) => twin.name === name));
  if (unknown)
    throw new Error(
      `There is no twin "${unknown}". Choose from ${twins.map(({ name }) => name).join(", ")}.`,
    );
  const chosen = twins.filter(({ name }) => names.length === 0 || names.includes(name));
  const runs = await runJobs(chosen, { timeoutSeconds: 300, checkTypes: !values.preview }, readTwin);
  for (const run of runs) {
    if (run.failures.length > 0) {
      console.error(run.failures.join("\n"));
      process.exitCode = 1;
    } else if (values.preview) {
      console.log(`${run.name}: ran`);
    } else if (
      values.force ||
      !existsSync(run.path) ||
      !isDeepStrictEqual(content(readNotebook(run.path)), content(run.notebook))
    ) {
      writeFileSync(run.path, notebookJson(await withStills(run.notebook)));
      console.log(`${run.name}: rebuilt`);
    } else {
      console.log(`${run.name}: unchanged`);
    }
  }
  writeReport("report", siteFiles(runs, await irishClaims()));
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
