import { expect } from "chai";
import { buildSync } from "esbuild";
import { gzipSync } from "node:zlib";
import { root } from "../support/command";
import { grid, hours, zipOf } from "../support/wind-files";
import { openPage } from "./browser";

describe("the reader in a browser, with no shim of Node", () => {
  it("reads a File of text, gzip, zip or either NetCDF", async () => {
    const stdin = {
      contents: 'import { readWind } from "tuul"; globalThis.readWind = readWind;',
      resolveDir: root,
    };
    const [bundle] = buildSync({
      stdin,
      bundle: true,
      platform: "browser",
      write: false,
      logLevel: "silent",
    }).outputFiles;
    const text = hours("wind speed (km/h)", [18, 36]);
    const files = [Buffer.from(text), gzipSync(text), await zipOf({ "a.csv": text }), grid(3), grid(4)];
    const { browser, page, faults } = await openPage(/^(about|data|blob):/);
    try {
      await page.addScriptTag({ content: bundle.text });
      for (const [index, file] of files.entries()) {
        const options = JSON.stringify(index < 3 ? {} : { at: "58.25,-0.25" });
        const call = `readWind(new File([new Uint8Array([${file.join()}])], "wind"), ${options})`;
        expect(await page.evaluate(`${call}.then(({ speed }) => speed[1])`)).to.be.closeTo(10, 1e-3);
      }
      expect(faults).to.eql([]);
    } finally {
      await browser.close();
    }
  });
});
