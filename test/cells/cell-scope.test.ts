import { expect } from "chai";
import { CellScope } from "../../src/cells/cell-scope";

const modules = { wind: { mean: (values) => values.length, default: "whole" } };

async function lastValue(...cells) {
  const scope = new CellScope((name) => modules[name]);
  let value;
  for (const [index, cell] of cells.entries()) value = await scope.run(cell, `cell-${index + 1}`);
  return value;
}
const failure = (...cells) => lastValue(...cells).catch((error) => error);

describe("cells with their types stripped", () => {
  it("share every kind of declaration", async () => {
    const declarations = `const { a, b: [c = 2, ...d], ...e }: any = { a: 1, b: [undefined, 3], f: 4 }, g = 5
      let h: number; export class I<T> { j = 6 } enum K { L = 7 } interface M {} async function n() { return 8 }`;
    expect(await lastValue(declarations, "[a, c, d, e, g, h, new I().j, K.L, await n(), n.name]")).to.eql([
      1,
      2,
      [3],
      { f: 4 },
      5,
      undefined,
      6,
      7,
      8,
      "n",
    ]);
  });

  it("let earlier functions see later values, and hoist functions", async () => {
    const first = "const k = 1; const early = f(); function f() { return k } const g = () => f();";
    expect(await lastValue(first, "const k = 2;", "[early, g()]")).to.eql([1, 2]);
    expect(await lastValue(first, "function f() { return 3 }", "g()")).to.equal(3);
  });

  it("keep their names from the library and from other notebooks", async () => {
    expect(await lastValue("const Map = 1, Object = 2; function f() {}", "Map + Object")).to.equal(3);
    expect(await lastValue("new Map([[1, 2]]).size")).to.equal(1);
    expect(await failure("undeclared = 1")).to.be.instanceOf(ReferenceError);
  });

  it("import names, types, defaults and whole modules, and refuse a name that is not there", async () => {
    const imports = 'import whole, { mean as m, type A, B } from "wind"; import * as all from "wind";';
    expect(await lastValue(imports, "[whole, m([1]), all.mean === m]")).to.eql(["whole", 1, true]);
    expect((await failure('import { maen } from "wind";')).message).to.include("nothing called maen");
  });

  it("point at the line of a fault", async () => {
    expect(await failure("const a = 1;\nconst = 2;")).to.include({ line: 2, name: "SyntaxError" });
    const { stack } = await failure("1", 'import {\n  mean,\n} from "wind";\nnull.x;');
    expect(stack).to.include("cell-2:4:");
  });
});
