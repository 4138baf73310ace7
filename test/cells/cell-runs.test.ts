import { expect } from "chai";
import fc from "fast-check";
import { statementsOf } from "../../src/cells/cell-names";
import { CellRuns, takenName } from "../../src/cells/cell-runs";
import { CellScope } from "../../src/cells/cell-scope";

const runsOf = (sources) =>
  new CellRuns(sources.map((source, id) => ({ id: `${id}`, source, statements: statementsOf(source) })));
/** The other cells that an edit of one puts out of date. */
function touched(sources, edited) {
  const [before, after] = [
    sources,
    sources.map((code, index) => (index === edited ? `${code};0` : code)),
  ].map(runsOf);
  return [...sources.keys()].filter(
    (index) => index !== edited && before.looks[index] !== after.looks[index],
  );
}

describe("the graph of a notebook's cells", () => {
  it("takes no local, label or property for a shared name", () => {
    const others = [
      "(a) => a",
      "b.a; ({ a: 1 })",
      "{ const a = 2; a }",
      "try {} catch (a) { a }",
      "a: for (;;) break a",
    ];
    expect(touched(["const a = 1", ...others, "({ a })", "const { z = a } = {}"], 0)).to.eql([6, 7]);
  });

  it("counts a function's names for its caller", () => {
    expect(touched(["let a = 1; const f = () => a", "a = 2", "f()", "3"], 1)).to.eql([2]);
  });

  it("knows that tuul and a list's readers change nothing", () => {
    const setUp = 'import { mean } from "tuul"; const a = [1]';
    expect(touched([setUp, "mean(a); a.map((x) => x).sort(); [...a].reverse()", "a"], 1)).to.eql([]);
    expect(touched([setUp, "a.unheardOf()", "a"], 1)).to.eql([2]);
  });

  it("counts a function given by name as called", () => {
    const setUp =
      'import { seededRandom } from "tuul"; const random = seededRandom(1), { normal } = random, a = [1]';
    for (const draw of ["Array.from({ length: 3 }, random.uniform)", "a.map(normal)"])
      expect(touched([setUp, draw, "random.uniform()"], 1), draw).to.eql([2]);
    expect(touched([setUp, "Array.from(a).map(Math.sqrt)", "a"], 1)).to.eql([]);
  });

  it("ties a paper's steps to its summaries, and not to each other", () => {
    const cells = [
      'const paper = openPaper("x"); paper.showClaims()',
      "paper.compare(1)",
      "paper.judge(1)",
      "paper.rows(1)",
      "paper.showVerdict()",
    ];
    expect(touched(cells, 1)).to.eql([4]);
    expect(touched(cells, 2)).to.eql([0, 4]);
    expect(touched(cells, 3)).to.eql([]);
  });

  it("finds the page's names in a reader's code", () => {
    const page = statementsOf('import { sum } from "tuul"; const speeds = [1];');
    const taken = (code, own = "") => takenName(statementsOf(code), statementsOf(own), page);
    expect(["const sum = 1", "speeds = []", "const [speeds] = []"].map((code) => taken(code))).to.eql([
      "sum",
      "speeds",
      "speeds",
    ]);
    expect(taken('import { sum } from "tuul"; [1].map((speeds) => speeds)')).to.equal(undefined);
    expect(taken("const speeds = [3]", "const speeds = [2]")).to.equal(undefined);
  });

  it("gives what running all would, after random edits", async () => {
    const name = fc.constantFrom("a", "b", "c");
    const cell = fc
      .tuple(name, name, fc.nat(9), fc.nat(17))
      .map(
        ([x, y, n, form]) =>
          [
            `const ${x} = [{ n: ${n} }]`,
            `const ${x} = ${y}`,
            `const ${x} = ${y}.slice()`,
            `${x} = [...${y}, { n: ${n} }]`,
            `${x}.push({ n: ${n} })`,
            `${x}[0].n += ${n}`,
            `${x}[0] = ${y}[0]`,
            `${x}.forEach((row) => row.n++)`,
            `for (const row of ${x}) row.n *= 2`,
            `function f(list) { list.push({ n: ${y}.length }) }`,
            `const f = () => ${y}.reverse().length`,
            `const f = (() => { let count = ${n}; return () => count++ })()`,
            `f(${x})`,
            `Object.assign(${x}[0], { n: ${n} })`,
            `const late = ${n}`,
            "typeof late",
            `book.check(${n}, ${x}.length)`,
            "book.requireAllRight()",
          ][form] + (n % 2 ? `; JSON.stringify(${y})` : ""),
      );
    const openExercises = (seen = {}) => ({
      check: (id, value) => void (seen[id] = value),
      requireAllRight: () => ({ ...seen }),
    });
    const newScope = () => new CellScope(() => ({ openExercises }));
    const setUp = [
      'import { openExercises } from "tuul"; const book = openExercises()',
      "const a = [{ n: 1 }], f = () => 0",
      "const b = [{ n: 2 }]",
      "const c = [{ n: 3 }]",
    ];
    const edits = fc.array(fc.tuple(fc.nat(7), cell, fc.boolean()), { minLength: 6, maxLength: 6 });
    const property = fc.asyncProperty(
      fc.array(cell, { minLength: 8, maxLength: 8 }),
      edits,
      async (cells, changes) => {
        const sources = [...setUp, ...cells, "JSON.stringify([a, b, c])"];
        const [held, shown, shownFor] = [new Map(), [], []];
        let scope = newScope();
        for (const [place, source, isAllShown] of changes) {
          sources[setUp.length + place] = source;
          const runs = runsOf(sources);
          const stale = [...sources.keys()].filter((index) => shownFor[index] !== runs.looks[index]);
          const targets = [setUp.length + place, ...(isAllShown ? stale : [])];
          const plan = runs.plan(targets, held);
          if (plan.restarts) [scope] = [newScope(), held.clear()];
          for (const index of plan.cells) {
            const value = JSON.stringify(await scope.run(sources[index], "cell"));
            runs.record(index, held, true);
            if (targets.includes(index)) [shown[index], shownFor[index]] = [value, runs.looks[index]];
          }
          const whole = newScope();
          for (const [index, code] of sources.entries()) {
            const value = JSON.stringify(await whole.run(code, "cell"));
            if (shownFor[index] === runs.looks[index]) expect(shown[index], `cell ${index}`).to.equal(value);
          }
        }
      },
    );
    await fc.assert(property, { seed: 23, numRuns: Number(process.env.RUNS ?? 150) });
  });
});
