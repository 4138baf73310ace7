import { expect } from "chai";
import { buildSync } from "esbuild";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expectAlike, openPage } from "./browser";

// Vite is 40 MB that only this test needs, so it goes into the test's own project.
const VITE = "vite@8.4.5";

const KNOTS =
  "Array.from({ length: 3000 }, (_, i) => Math.round(14 * Math.sqrt(-Math.log((i * 0.618034 + 0.1) % 1))) * 0.514444)";
const CSV = JSON.stringify("time,speed (km/h)\n2020-01-01 00:00,18\n2020-01-01 01:00,36\n");

/** What a page imports, what it computes, and the most bytes that it may cost. */
const PAGES = {
  mean: ["mean", "mean([2, 4, NaN, 9].filter(Number.isFinite))", 5_000],
  fit: [
    "fitWeibull",
    `[fitWeibull([2, 4, 6, 8]), fitWeibull({ speed: Float64Array.from(${KNOTS}) })]`,
    300_000,
  ],
  rows: ["readWind, tableToCsv", `readWind(new File([${CSV}], "a.csv")).then(tableToCsv)`, Infinity],
};

/** Bundles a program for a browser, as a user would. Each gives the scripts that it wrote, the page's own first. */
const BUNDLERS = {
  esbuild: (folder) =>
    buildSync({
      entryPoints: [join(folder, "main.mjs")],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles.map(({ text }) => ({ name: "main.js", text })),
  Vite: (folder) => {
    writeFileSync(join(folder, "index.html"), '<script type="module" src="./main.mjs"></script>');
    execFileSync("npx", ["--no", "--", "vite", "build"], { cwd: folder, stdio: "pipe" });
    const assets = join(folder, "dist", "assets");
    return readdirSync(assets)
      .sort((a, b) => Number(b.startsWith("index-")) - Number(a.startsWith("index-")))
      .map((name) => ({ name, text: readFileSync(join(assets, name), "utf8") }));
  },
};

async function answerInChromium(scripts) {
  const { browser, page, faults } = await openPage(/^http:\/\/localhost\//);
  try {
    await page.route("http://localhost/**", (route) => {
      const script = scripts.find(({ name }) => route.request().url().endsWith(name));
      return script
        ? route.fulfill({ contentType: "text/javascript", body: script.text })
        : route.fulfill({
            contentType: "text/html",
            body: `<script type="module" src="/assets/${scripts[0].name}"></script>`,
          });
    });
    await page.goto("http://localhost/");
    expect(faults).to.eql([]);
    return JSON.parse(await page.evaluate("globalThis.answer"));
  } finally {
    await browser.close();
  }
}

/** The tests of web pages that import the tuul which is installed in this folder. */
export function describeBundles(project) {
  describe("in a web page", () => {
    before(() =>
      execFileSync("npm", ["install", "--prefer-offline", "--no-audit", "--ignore-scripts", VITE], {
        cwd: project,
      }),
    );

    for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
      for (const [name, [imports, call, mostBytes]] of Object.entries(PAGES)) {
        it(`gives Node's answers from a small bundle of ${imports} by ${bundler}`, async () => {
          const folder = join(project, `${bundler}-${name}`);
          mkdirSync(folder);
          const program = `import { ${imports} } from "tuul"; globalThis.answer = Promise.resolve(${call}).then(JSON.stringify);`;
          writeFileSync(join(folder, "main.mjs"), program);
          const scripts = bundle(folder);
          const whole = scripts.map(({ text }) => text).join("");
          expect(Buffer.byteLength(whole)).to.be.below(mostBytes);
          expect(/netcdf|hdf5|ZipReader/i.test(whole)).to.equal(imports.includes("readWind"));

          const inNode = 'import("./main.mjs").then(() => answer).then(console.log)';
          const expected = execFileSync(process.execPath, ["-e", inNode], { cwd: folder, encoding: "utf8" });
          expectAlike(await answerInChromium(scripts), JSON.parse(expected), 1e-6);
        });
      }
    }

    it("has types that need none of Node's, and that leave out what a browser lacks", () => {
      const compile = (program, ...flags) => {
        writeFileSync(join(project, "page.ts"), program);
        const compilerOptions = {
          strict: true,
          noEmit: true,
          target: "es2022",
          module: "esnext",
          moduleResolution: "bundler",
          types: [],
        };
        writeFileSync(join(project, "page.json"), JSON.stringify({ compilerOptions, files: ["page.ts"] }));
        const words = [require.resolve("typescript/bin/tsc"), "-p", "page.json", ...flags];
        return spawnSync(process.execPath, words, { cwd: project, encoding: "utf8" }).stdout;
      };
      const program = `import { readWind, saveTable, tableToCsv, type WindAnalysis } from "tuul";
        export const text: string = tableToCsv(await readWind(new Blob([])));`;
      expect(compile(program)).to.equal("");
      expect(compile(program, "--customConditions", "browser").trim()).to.match(
        /^[^\n]*no exported member 'saveTable'[^\n]*$/,
      );
    });
  });
}
