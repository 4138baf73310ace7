// Bundles what a live page loads: its editor, its two workers, and the parts that they ask for.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, posix, resolve } from "node:path";
import { danfoForBrowser } from "./bundle-danfo.mjs";
import { notices } from "./notices.mjs";

const OUT = "dist/vendor/live";
const require = createRequire(import.meta.url);
const read = (path) => readFileSync(path, "utf8");

/** On file:// a page can load nothing but scripts, so a part is a script that sets a string. */
function writePart(name, text) {
  mkdirSync(OUT, { recursive: true });
  // JSON would spell each byte of an embedded binary in six characters.
  const quoted = text.replace(/[\\'\n\r]/g, (sign) => `\\${{ "\n": "n", "\r": "r" }[sign] ?? sign}`);
  writeFileSync(join(OUT, `${name}.js`), `(self.tuulParts ??= {}).${name} = '${quoted}';\n`);
}

async function bundle(name, options) {
  const { build } = await import("esbuild");
  const settings = {
    bundle: true,
    platform: "browser",
    target: "es2022",
    minify: true,
    charset: "utf8",
    logLevel: "error",
  };
  const { outputFiles, metafile } = await build({ ...settings, write: false, metafile: true, ...options });
  mkdirSync(OUT, { recursive: true });
  writeFileSync(join(OUT, `${name}.NOTICES.txt`), notices(`${name}.js`, metafile));
  return outputFiles[0].text;
}

/** A module whose default export is these texts. */
const textsAs = (name, texts) => ({
  name,
  setup(build) {
    build.onResolve({ filter: new RegExp(`^${name}$`) }, () => ({ path: name, namespace: "texts" }));
    build.onLoad({ filter: /./, namespace: "texts" }, () => ({
      contents: JSON.stringify(texts),
      loader: "json",
    }));
  },
});

/** Each module that knows Node has a twin of the same name in src/live/edges. */
const edges = {
  name: "edges",
  setup(build) {
    const names = readdirSync("src/live/edges").map((file) => basename(file, ".ts"));
    build.onResolve({ filter: new RegExp(`(^|/)(${names.join("|")})(\\.js)?$`) }, ({ path, importer }) =>
      importer.includes("node_modules")
        ? undefined
        : { path: resolve("src/live/edges", `${basename(path, ".js")}.ts`) },
    );
  },
};

/** The package's files that the engine holds. */
export function engineFiles() {
  const within = (folder) =>
    readdirSync(folder, { recursive: true }).map((file) => posix.join(folder, file.replaceAll("\\", "/")));
  return [
    "package.json",
    ...["datasets", "examples", "assets"].flatMap(within).filter((file) => /\.(csv|json|css|js)$/.test(file)),
  ].sort();
}

/** The declarations of tuul and of the language, by the paths that the language service asks for. */
function declarations() {
  const texts = { "/globals.d.ts": read("src/live/language/globals.txt") };
  const addLibrary = (name) => {
    if (texts[`/lib.${name}.d.ts`]) return;
    texts[`/lib.${name}.d.ts`] = read(require.resolve(`typescript/lib/lib.${name}.d.ts`));
    for (const [, next] of texts[`/lib.${name}.d.ts`].matchAll(/<reference lib="(.*?)"/g)) addLibrary(next);
  };
  const addModule = (module) => {
    const file = [`${module}.d.ts`, `${module}/index.d.ts`].find((name) => existsSync(join("dist", name)));
    if (!file || texts[`/tuul/${file}`]) return;
    texts[`/tuul/${file}`] = read(join("dist", file));
    for (const [, next] of texts[`/tuul/${file}`].matchAll(/(?:from |import\()["'](\.[^"']*)/g))
      addModule(posix.join(posix.dirname(file), next));
  };
  addLibrary("es2022");
  ["index", "notebook/index"].forEach(addModule);
  return texts;
}

/** What changes with tuul's own source. */
export async function bundleLive() {
  const files = Object.fromEntries(engineFiles().map((file) => [`tuul:/${file}`, read(file)]));
  const compiler = {
    name: "compiler",
    setup: (build) => {
      build.onResolve({ filter: /^typescript$/ }, () => ({ path: "typescript", namespace: "global" }));
      build.onLoad({ filter: /./, namespace: "global" }, () => ({
        contents: "module.exports = self.tuulTypeScript;",
      }));
    },
  };
  const [page, engine, language] = await Promise.all([
    bundle("live", { entryPoints: ["src/live/page/main.ts"] }),
    // Names stay, since messages and Jupyter's outputs show some.
    bundle("engine", {
      entryPoints: ["src/live/worker/main.ts"],
      keepNames: true,
      plugins: [edges, textsAs("tuul:files", files)],
      logOverride: { "direct-eval": "silent" },
    }),
    bundle("language", {
      entryPoints: ["src/live/language/main.ts"],
      plugins: [compiler, textsAs("tuul:types", declarations())],
    }),
  ]);
  writeFileSync(join(OUT, "live.js"), page);
  writePart("engine", engine);
  writePart("language", language);
}

/** What changes only with the dependencies. */
export async function bundleLiveLibraries() {
  const library = (contents, more = {}) => ({ stdin: { contents, resolveDir: "." }, format: "cjs", ...more });
  const nodeOnly = ["fs", "path", "os", "crypto", "inspector", "perf_hooks", "source-map-support"];
  const [typescript, danfo, netcdf] = await Promise.all([
    bundle(
      "typescript",
      library('self.tuulTypeScript = require("typescript");', { format: "iife", external: nodeOnly }),
    ),
    bundle("danfo", danfoForBrowser()),
    bundle(
      "netcdf",
      library('export { Dataset, File, ready } from "h5wasm";', {
        define: { "import.meta.url": '"file:///"' },
      }),
    ),
  ]);
  writePart("typescript", typescript);
  writePart("danfo", danfo);
  writePart("netcdf", netcdf);
  writePart("coastline", read(join(dirname(require.resolve("world-atlas/package.json")), "land-10m.json")));
}
