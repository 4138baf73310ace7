import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { root } from "../support/command";

describe("the bundled danfo", () => {
  it("groups, describes and does tensor arithmetic, without a banner", () => {
    const script = `const { DataFrame } = require("tuul/notebook");
      const table = new DataFrame({ site: ["a", "a", "b"], speed: [2, 4, 9] });
      const speed = table.column("speed");
      const results = [table.groupby(["site"]).mean().values, speed.median(), speed.var(), table.describe().shape, speed.tensor.add(1).arraySync(), speed.argMax()];
      console.log(JSON.stringify(results));`;
    const { stdout, stderr } = spawnSync(process.execPath, ["-e", script], { cwd: root, encoding: "utf8" });
    expect(stderr).to.equal("");
    expect(JSON.parse(stdout)).to.eql([
      [
        ["a", 3],
        ["b", 9],
      ],
      4,
      13,
      [7, 1],
      [3, 5, 10],
      2,
    ]);
  });
});
