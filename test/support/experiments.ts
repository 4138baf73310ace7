import { expect } from "chai";
import { readFileSync } from "node:fs";
import { findTwins, parseTwin } from "../../scripts/twins";
import { runJobs, type Run } from "../../src/runner/run-jobs";

/** A change to a notebook, as a reader would make it. */
export interface Experiment {
  /** Pairs of a text in the notebook's twin and what replaces it. */
  edits?: [string, string][];
  /** The run ends with the first cell that holds this text, to save time. There is then no full ledger. */
  until?: string;
  /** Files as for `tuul reproduce --record`. */
  record?: string[];
}

const twinOf = (name: string) => findTwins().find((twin) => twin.name === name)!;

/** Runs an edited notebook, which must reach its end. `text` is all that it showed. */
export async function experiment(name: string, { edits = [], until, record }: Experiment) {
  let source = readFileSync(twinOf(name).twinPath, "utf8");
  for (const [before, after] of edits) {
    expect(source.includes(before), `${name} has ${before}`).to.equal(true);
    source = source.replace(before, () => after);
  }
  const notebook = parseTwin(source);
  if (until) {
    const last = notebook.cells.findIndex((cell) => cell.cell_type === "code" && cell.source.includes(until));
    expect(last, `${name} has a cell with ${until}`).to.be.at.least(0);
    notebook.cells.length = last + 1;
  }
  const options = {
    timeoutSeconds: 120,
    checkTypes: false,
    record: record && { files: record, options: {} },
  };
  const [run] = await runJobs([twinOf(name)], options, () => notebook);
  expect(run.reachedEnd, run.failures.join("\n")).to.equal(true);
  const outputs = run.notebook.cells.flatMap((cell) => cell.outputs ?? []);
  const text = outputs
    .map((output) => ("data" in output ? output.data["text/plain"] : "text" in output && output.text))
    .join("\n");
  return { ledger: run.ledgers[0] as Run["ledgers"][number], failures: run.failures, text };
}

/** A test for each item under a notebook's "Things to try", named by words from it. No item may lack one. */
export function thingsToTry(
  name: string,
  tests: Record<string, Experiment & { check(outcome: Awaited<ReturnType<typeof experiment>>): void }>,
) {
  it("has a test for each thing to try", () => {
    const { cells } = parseTwin(readFileSync(twinOf(name).twinPath, "utf8"));
    const prose = cells.find(({ source }) => source.includes("## Things to try"))!.source;
    const items = prose
      .split("## Things to try")[1]
      .split("\n## ")[0]
      .split(/^(?:-|\d\.) /m)
      .slice(1);
    expect(items).to.have.length.above(0);
    const isTested = (item: string) =>
      Object.keys(tests).some((words) => item.replace(/\s+/g, " ").includes(words));
    expect(items.filter((item) => !isTested(item))).to.eql([]);
  });
  for (const [words, test] of Object.entries(tests)) {
    it(`runs the thing to try "${words}"`, async () => test.check(await experiment(name, test)));
  }
}
