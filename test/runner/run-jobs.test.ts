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

describe("a notebook on a reader's record", () => {
  const mast = join(__dirname, "../../examples/simulated-mast.csv");
  const opening = [
    'import { InputError } from "tuul"; import { openPaper } from "tuul/notebook"; const paper = openPaper("aunin-2020");',
    `const record = await paper.readRecord(${JSON.stringify(mast)});`,
  ];
  const refusal = 'const fit = record.speed.length; throw new InputError("Give <two> heights.");';
  async function run(sources, files = [mast]) {
    const cells = [...opening, ...sources].map((source, id) => ({
      cell_type: "code",
      id,
      metadata: {},
      source,
    }));
    const record = files.length > 0 ? { files, options: {} } : undefined;
    const job = { name: "any", path: join(tmpdir(), "any.ipynb"), kind: "other" as const };
    const [result] = await runJobs(
      [job],
      { timeoutSeconds: 30, checkTypes: false, record },
      () => ({ metadata: {}, cells }) as never,
    );
    const shown = result.notebook.cells.slice(2).map(({ outputs }) => JSON.stringify(outputs));
    return { failures: result.failures.join("\n"), shown };
  }

  it("notes a refused step, passes over what needs it, and goes on", async () => {
    const { failures, shown } = await run([refusal, "const twice = 2 * fit;", "twice", "record.rows > 0"]);
    expect(failures).to.equal("");
    expect(shown[0]).to.include("A step is left out. Give <two> heights.").and.include("&#60;two");
    expect(shown[1]).to.include("Passed over");
    expect(shown[2]).to.equal("[]");
    expect(shown[3]).to.include("true");
  });

  it("still owes the verdicts on the print, though not the results that need raw data", async () => {
    const { failures } = await run([refusal, "paper.showVerdict();"]);
    expect(failures).to.include("It must be compared").and.not.include("It must be simulated");
  });

  it("fails on any other error, on an error apart from the record, in the reading, and without a record", async () => {
    expect((await run(["record.none.length"])).failures).to.include("TypeError");
    expect((await run(['paper.rows("none")'])).failures).to.include("InputError");
    expect((await run([], [join(tmpdir(), "absent.csv")])).failures).to.include("absent.csv");
    expect((await run([refusal], [])).failures).to.include("Give <two> heights.");
  });
});
