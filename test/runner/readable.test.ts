import { expect } from "chai";
import { findTwins } from "../../scripts/twins";
import { statementsOf } from "../../src/cells/cell-names";
import { readNotebook } from "../../src/runner/read-notebook";

const LONGEST_CELL = 30;

const isFolded = ({ metadata }) => Boolean(metadata.jupyter?.source_hidden);
const opening = ({ source }) => source.split("\n")[0];
const withoutImports = (source) => source.replace(/^import [^;]*;/gm, "").trim();
const statements = ({ source }) => statementsOf(withoutImports(source));
const onlyDefines = (cell) => statements(cell).every(({ kind }) => kind === "function");

describe("a reader who opens no folded cell", () => {
  for (const { name, path } of findTwins().filter(({ kind }) => kind !== "lesson")) {
    const cells = readNotebook(path).cells.filter(({ cell_type }) => cell_type === "code");
    const open = cells.filter((cell) => !isFolded(cell));

    it(`sees what each cell of ${name} computes`, () => {
      // The settings, and the reading of a file that nobody has given, have nothing to show.
      const silent = open.filter((cell) => cell.outputs.length === 0 && !onlyDefines(cell));
      expect(silent.filter(({ source }) => !/ownFile|openPaper/.test(source)).map(opening)).to.eql([]);
    });

    it(`has seen every name that ${name} uses`, () => {
      const declaredIn = (some) => some.flatMap(statements).flatMap(({ declares }) => declares);
      const hidden = declaredIn(cells.filter(isFolded)).filter((each) => each !== "paper");
      expect(
        open
          .flatMap(statements)
          .flatMap(({ reads }) => reads)
          .filter((each) => hidden.includes(each)),
      ).to.eql([]);
    });

    it(`misses no long cell of ${name}`, () => {
      const isLong = ({ source }) => withoutImports(source).split("\n").length > LONGEST_CELL;
      expect(cells.filter(isLong).map(opening)).to.eql([]);
    });
  }
});
