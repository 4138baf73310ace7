import { expect } from "chai";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../../src/report/chromium";
import { saveTable } from "../../src/report/save";
import { writeReport } from "../../src/report/write-report";
import { scratchFolder } from "../support/command";

describe("writeReport", () => {
  it("replaces its own files", () => {
    const folder = scratchFolder();
    writeReport(folder, { "a/b.html": "old" });
    writeReport(folder, { "a/b.html": "new" });
    expect(readFileSync(join(folder, "a/b.html"), "utf8")).to.equal("new");
  });

  it("writes nothing if a file is the user's, or was edited", () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "index.html"), "mine");
    expect(() => writeReport(folder, { "a.html": "", "index.html": "new" })).to.throw(
      /index.html.*Nothing was overwritten/,
    );
    expect(readdirSync(folder)).to.eql(["index.html"]);
    writeReport(folder, { "a.ipynb": "written" });
    writeFileSync(join(folder, "a.ipynb"), "edited");
    expect(() => writeReport(folder, { "a.ipynb": "again" })).to.throw(/you have changed/);
    expect(readFileSync(join(folder, "a.ipynb"), "utf8")).to.equal("edited");
  });
});

describe("saving", () => {
  it("picks a table's format by the ending, and overwrites only on request", () => {
    const path = join(scratchFolder(), "new", "t.md");
    saveTable([{ a: 1 }], path);
    expect(() => saveTable([{ a: 2 }], path)).to.throw(/overwrite: true/);
    saveTable([{ a: 3 }], path, { overwrite: true });
    expect(readFileSync(path, "utf8")).to.equal("| a |\n| ---: |\n| 3 |\n");
    expect(() => saveTable([], "t.docx")).to.throw(/one of csv, md, tex/);
  });

  it("says how to get a browser when there is none", async () => {
    const { PATH } = process.env;
    process.env.PATH = scratchFolder();
    try {
      const outcomeOf = (named) =>
        launchChromium(named).then((browser) => browser.close().then(() => "Chrome's usual place"), String);
      expect(await outcomeOf("")).to.match(/Install one.*TUUL_CHROMIUM|usual place/);
      expect(await outcomeOf("no-such-browser")).to.match(/no browser at no-such-browser/);
    } finally {
      process.env.PATH = PATH;
    }
  });
});
