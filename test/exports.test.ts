import { expect } from "chai";
import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { root } from "./support/command";

const node = (script) =>
  JSON.parse(execFileSync(process.execPath, ["-e", script], { cwd: root, encoding: "utf8" }));

describe("the exports", () => {
  // A released name stays for ever. Add to exports.json on purpose; never take from it.
  const released = JSON.parse(readFileSync(join(__dirname, "exports.json"), "utf8"));

  for (const entry of ["tuul", "tuul/notebook"]) {
    it(`of ${entry} are the released ones, by require and by import`, () => {
      expect(node(`console.log(JSON.stringify(Object.keys(require("${entry}"))))`)).to.have.members(
        released[entry],
      );
      expect(
        node(`import("${entry}").then((all) => console.log(JSON.stringify(Object.keys(all))))`),
      ).to.include.members(released[entry]);
    });
  }

  it("load neither danfo nor a browser driver until they are used", () => {
    const loaded = node(
      'require("tuul"); require("tuul/notebook"); console.log(JSON.stringify(Object.keys(require.cache)))',
    );
    expect(loaded.filter((path) => /vendor|playwright|zeromq|tslab/.test(path))).to.eql([]);
  });

  it("work in a browser bundle, without Node", () => {
    const stdin = {
      contents: 'import { fitWeibull } from "tuul"; result.shape = fitWeibull([2, 4, 6, 8]).shape;',
      resolveDir: root,
    };
    const result = {};
    runInNewContext(
      buildSync({ stdin, bundle: true, platform: "browser", write: false }).outputFiles[0].text,
      { result },
    );
    expect(result.shape).to.be.closeTo(2.453197, 1e-6);
  });
});
