import { expect } from "chai";
import { transformSync } from "esbuild";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as library from "../src/index";
import * as notebook from "../src/notebook/index";
import { root, scratchFolder, tuul } from "./support/command";

const read = (path) => readFileSync(join(root, path), "utf8");
const pages = [
  "README.md",
  "environment.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);
const AsyncFunction = (async () => {}).constructor;

/** A folder like the project's root, where examples may write. */
function workingFolder() {
  const folder = scratchFolder();
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  return folder;
}

/** Runs code with the given names in scope, and keeps what it prints out of the test report. */
async function run(code, scope) {
  const [cwd, { write }] = [process.cwd(), process.stdout];
  process.chdir(workingFolder());
  process.stdout.write = () => true;
  try {
    await AsyncFunction(...Object.keys(scope), `{${code}\n}`)(...Object.values(scope));
  } finally {
    process.stdout.write = write;
    process.chdir(cwd);
  }
}

const load = (name) => ({ tuul: library, "tuul/notebook": notebook })[name] ?? import(name);

describe("the manual", () => {
  for (const page of pages) {
    // Saving a figure needs a browser, which npm test does not; the end-to-end tests save figures.
    blocks(page, "ts").forEach((code, index) => {
      it(`${page}: example ${index + 1} runs`, async () => {
        const script = transformSync(code, { loader: "ts" }).code.replace(
          /^import (\{[^}]*\}) from (".*");/gm,
          "const $1 = await load($2);",
        );
        await run(script.replace(/^await saveFigure\(.*$/gm, ""), { load });
      });
    });

    const commands = blocks(page, "sh").flatMap(
      (code) => code.match(/(?<=^npx tuul )(analyse|compare|replicate) examples\/[^#\n]*/gm) ?? [],
    );
    for (const command of commands) {
      it(`${page}: tuul ${command} succeeds`, () => {
        const { status, stderr } = tuul(
          command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', "")),
          { cwd: workingFolder() },
        );
        expect(status, stderr).to.equal(0);
      });
    }

    it(`${page} links only to files that exist`, () => {
      const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
      expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).to.eql([]);
    });
  }

  it("has doc comments whose examples all run", async () => {
    const files = readdirSync(join(root, "src"), { recursive: true }).filter((file) => file.endsWith(".ts"));
    const examples = files.flatMap((file) =>
      [...read(join("src", file)).matchAll(/@example\n(.*?)\*\//gs)].map(([, code]) => [
        file,
        code.replace(/^ *\* ?/gm, ""),
      ]),
    );
    expect(examples).to.have.length.above(100);
    for (const [file, code] of examples) {
      await run(code, { ...library, ...notebook }).catch((error) =>
        expect.fail(`${file}: ${error.message}\n${code}`),
      );
    }
  });
});
