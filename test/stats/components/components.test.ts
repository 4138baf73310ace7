import { expect } from "chai";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { correspondenceAnalysis } from "../../../src/stats/components/correspondence";
import { InputError } from "../../../src/basics/input-error";
import {
  labelledMatrix,
  matrixRows,
  transposeMatrix,
  type LabelledMatrix,
} from "../../../src/stats/components/labelled-matrix";
import { sum } from "../../../src/stats/summaries/moments";
import { principalComponents, type ComponentShare } from "../../../src/stats/components/principal-components";
import references from "../../references/components.json";

const lines = readFileSync("datasets/aunin-2020/figure-18.csv", "utf8").trim().split("\n");
const months = transposeMatrix(lines.slice(1).map((line) => line.split(",").slice(2).map(Number)));

/** R leaves each axis's sign to chance, so one sign is allowed for its rows and columns together. */
function expectAsR(
  reference: typeof references.covariance,
  components: ComponentShare[],
  rows: LabelledMatrix,
  columns: LabelledMatrix,
): void {
  const variances = reference.variances.filter((variance) => variance > 1e-20);
  expect(components).to.have.length(variances.length);
  variances.forEach((variance, axis) => expect(components[axis].variance / variance).to.be.closeTo(1, 1e-9));
  for (const axis of [0, 1, 2]) {
    const ours = [...columns.values, ...rows.values].map((line) => line[axis]);
    const theirs = [...reference.columns[axis], ...reference.rows[axis]];
    const sign = Math.sign(ours[0] * theirs[0]);
    theirs.forEach((value, index) => expect(ours[index]).to.be.closeTo(sign * value, 1e-9));
    const entries = columns.values.map((line) => line[axis]);
    expect(Math.max(...entries)).to.be.above(-Math.min(...entries));
  }
}

describe("principalComponents", () => {
  const cases = [
    ["covariance", months, "covariance"],
    ["correlation", months, "correlation"],
    ["transposed", transposeMatrix(months), "covariance"],
  ] as const;

  for (const [name, table, method] of cases) {
    it(`agrees with R's prcomp (${name}), with the largest loading positive`, () => {
      const { components, scores, loadings } = principalComponents(table, { method });
      expectAsR(references[name], components, scores, loadings);
    });
  }

  it("gives back any table from its scores and loadings", () => {
    const tables = fc.integer({ min: 1, max: 6 }).chain((width) =>
      fc.array(fc.array(fc.integer({ min: -50, max: 50 }), { minLength: width, maxLength: width }), {
        minLength: 2,
      }),
    );
    const property = fc.property(tables, (table) => {
      fc.pre(new Set(table.map(String)).size > 1);
      const { scores, loadings, means } = principalComponents(table);
      table.forEach((row, index) =>
        row.forEach((value, column) => {
          const parts = scores.values[index].map((score, axis) => score * loadings.values[column][axis]);
          expect(means[column] + sum(parts)).to.be.closeTo(value, 1e-9);
        }),
      );
    });
    fc.assert(property, { seed: 5 });
  });

  it("keeps its loadings, signs included, when the unit or the order of the rows changes", () => {
    const before = principalComponents(months).loadings.values;
    const after = principalComponents(months.values.map((row) => row.map((value) => value / 100)).reverse());
    after.loadings.values
      .flat()
      .forEach((value, index) => expect(value).to.be.closeTo(before.flat()[index], 1e-9));
  });

  it("refuses tables that have no components", () => {
    expect(() => principalComponents([])).to.throw(InputError, "empty");
    expect(() => principalComponents([[1, 2]])).to.throw(InputError, "two rows");
    expect(() => principalComponents([[0.1], [0.1], [0.1]])).to.throw(InputError, "all alike");
    expect(() =>
      principalComponents(
        [
          [1, 2],
          [1, 3],
        ],
        { method: "correlation" },
      ),
    ).to.throw(InputError, '"1" is constant');
    expect(() => principalComponents([[1, 2], [1]])).to.throw(InputError, "must hold 2");
    expect(() => principalComponents([[1], [NaN]])).to.throw(InputError, "NaN");
  });
});

describe("correspondenceAnalysis", () => {
  it("agrees with R's ca", () => {
    const { components, rowCoordinates, columnCoordinates } = correspondenceAnalysis(months);
    expectAsR(references.correspondence, components, rowCoordinates, columnCoordinates);
  });

  it("has chi-square over n as its inertia", () => {
    expect(
      correspondenceAnalysis([
        [30, 10],
        [10, 30],
      ]).totalInertia,
    ).to.be.closeTo(20 / 80, 1e-14);
  });

  it("refuses negative numbers, empty columns and rows in proportion", () => {
    expect(() =>
      correspondenceAnalysis([
        [1, -1],
        [1, 2],
      ]),
    ).to.throw(InputError, "negative");
    expect(() =>
      correspondenceAnalysis([
        [1, 0],
        [2, 0],
      ]),
    ).to.throw(InputError, 'Column "2" is all 0');
    expect(() =>
      correspondenceAnalysis([
        [1, 2],
        [3, 6],
      ]),
    ).to.throw(InputError, "in proportion");
  });
});

describe("labelled matrices", () => {
  it("go to and from rows of objects", () => {
    const rows = [
      { sector: "N", Jan: 3, Feb: 4 },
      { sector: "S", Jan: 5, Feb: 6 },
    ];
    expect(matrixRows(rows, "sector")).to.eql(rows);
    expect(matrixRows(transposeMatrix(rows), "month")[1]).to.eql({ month: "Feb", N: 4, S: 6 });
  });

  it("refuse a column that mixes text with numbers", () => {
    expect(() => labelledMatrix([{ a: 1 }, { a: "2" }])).to.throw(InputError, 'the text "2"');
  });
});
