import { expect } from "chai";
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { NOTEBOOK_METADATA } from "../../src/runner/notebook-format";
import { runJobs } from "../../src/runner/run-jobs";

describe("notebooks that run one after another", () => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tuul-jobs-")));
  after(() => rmSync(folder, { recursive: true }));
  /** More notebooks than kernels. */
  const count = Math.min(availableParallelism(), 4) + 1;

  async function runAll(source: string) {
    const jobs = Array.from({ length: count }, (_, place) => {
      mkdirSync(join(folder, `${place}`), { recursive: true });
      return { name: `${place}`, path: join(folder, `${place}`, "any.ipynb"), kind: "other" as const };
    });
    const runs = await runJobs(jobs, { timeoutSeconds: 30, checkTypes: false }, () => ({
      metadata: NOTEBOOK_METADATA,
      cells: [{ cell_type: "code", id: "only", metadata: {}, source }],
    }));
    return runs.map(({ notebook }) => JSON.parse((notebook.cells[0].outputs![0] as { text: string }).text));
  }

  it("share a kernel, but neither names nor a folder", async () => {
    const seen = await runAll(
      "console.log(JSON.stringify([process.pid, typeof mine, process.cwd()])); const mine = 1;",
    );
    expect(new Set(seen.map(([pid]) => pid)).size).to.equal(count - 1);
    expect(seen.map(([, ...rest]) => rest)).to.eql(
      seen.map((_, place) => ["undefined", join(folder, `${place}`)]),
    );
  });

  it("get a new kernel after one that failed", async () => {
    const pids = await runAll('console.log(String(process.pid)); throw new Error("broken");');
    expect(new Set(pids).size).to.equal(count);
  });
});
