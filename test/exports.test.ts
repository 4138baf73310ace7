import { expect } from "chai";
import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import * as browser from "../src/browser";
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

  it("are all there in a browser's bundle, where those that need Node say so", async () => {
    const stdin = { contents: 'import * as all from "tuul"; result.all = all;', resolveDir: root };
    const result = {};
    const options = { stdin, bundle: true, platform: "browser", write: false, logLevel: "error" };
    runInNewContext(buildSync(options).outputFiles[0].text, { result, TextDecoder, TextEncoder });
    const { all } = result;
    expect(Object.keys(all)).to.have.members(released.tuul);
    expect(all.tableToCsv([{ speed: 2 }])).to.equal("speed\n2\n");

    const needNode = released.tuul.filter((name) => !(name in browser));
    expect(needNode).to.include("saveTable");
    for (const name of needNode) {
      const error = await (async () => all[name]())().catch((thrown) => thrown);
      expect(error).to.be.instanceOf(all.InputError);
      expect(error.message).to.match(new RegExp(`^${name} needs Node`));
    }
  });
});
