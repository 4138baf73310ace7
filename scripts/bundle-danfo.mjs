// danfojs-node installs only with overrides, which do not reach those who install tuul. So tuul ships it bundled.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const VENDOR = "dist/vendor";
const DANFO = "node_modules/danfojs-node/dist";

export async function bundleDanfo() {
  const { build } = await import("esbuild");
  rmSync(VENDOR, { recursive: true, force: true });
  const { metafile } = await build({
    stdin: {
      // Production mode silences TensorFlow's banner.
      contents: `const { DataFrame, Series, tensorflow } = require("danfojs-node");
        tensorflow.enableProdMode();
        module.exports = { DataFrame, Series };`,
      resolveDir: ".",
    },
    outfile: join(VENDOR, "danfo.js"),
    bundle: true,
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    minifySyntax: true,
    external: ["plotly.js-dist-min", "encoding"],
    metafile: true,
    logLevel: "error",
  });
  writeFileSync(join(VENDOR, "NOTICES.txt"), notices(Object.keys(metafile.inputs)));
  copyTypes("danfojs-node/src/core/frame");
  copyTypes("danfojs-node/src/core/series");
  const exports = { DataFrame: "frame", Series: "series" };
  const lines = Object.entries(exports).map(
    ([name, file]) => `export { default as ${name} } from "./types/danfojs-node/src/core/${file}";\n`,
  );
  writeFileSync(join(VENDOR, "danfo.d.ts"), lines.join(""));
}

/** The licence of every package in the bundle. */
function notices(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const texts = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    return [
      `${name} ${version} (${license ?? "see below"})`,
      ...files.map((file) => readFileSync(join(folder, file), "utf8")),
    ].join("\n\n");
  });
  return [
    "danfo.js in this folder bundles these packages. Their source headers are kept at its end.",
    ...texts,
  ].join(`\n\n${"=".repeat(80)}\n\n`);
}

/** Copies a declaration file and those it imports. Types from packages that users lack become `any`. */
function copyTypes(module) {
  const file = existsSync(join(DANFO, `${module}.d.ts`)) ? `${module}.d.ts` : join(module, "index.d.ts");
  const target = join(VENDOR, "types", file);
  if (existsSync(target)) return;
  const text = readFileSync(join(DANFO, file), "utf8")
    .replace(/^import \{(.*)\} from ["'][^.].*$/gm, (_, names) =>
      names.replace(/\s*(\w+),?\s*/g, "type $1 = any;"),
    )
    .replace(/import\("[^."][^"]*"\)[\w.]*/g, "any");
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text);
  for (const [, path] of text.matchAll(/(?:^(?:import|export) .*from |import\()["'](\.[^"']*)/gm))
    copyTypes(join(dirname(file), path));
}

/** Makes tuul's declarations refer to the bundled types. */
export function pointTypesAtBundle() {
  const path = "dist/notebook/danfo.d.ts";
  const text = readFileSync(path, "utf8");
  if (text.includes('"danfojs-node"'))
    writeFileSync(path, text.replace('"danfojs-node"', '"../vendor/danfo"'));
}
