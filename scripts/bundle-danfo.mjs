// danfojs-node installs only with overrides, which do not reach those who install tuul. So tuul ships it bundled.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { notices } from "./notices.mjs";

const VENDOR = "dist/vendor";
const DANFO = "node_modules/danfojs-node/dist";
/** The little of TensorFlow that danfo uses. An override has put the plain JavaScript backend in tfjs-node's place. */
const TENSORFLOW = `(
  require("@tensorflow/tfjs-node/dist/index.js"),
  require("@tensorflow/tfjs-core/dist/public/chained_ops/register_all_chained_ops.js"),
  require("@tensorflow/tfjs-core")
)`;

export async function bundleDanfo() {
  const { build } = await import("esbuild");
  rmSync(join(VENDOR, "types"), { recursive: true, force: true });
  const { metafile } = await build({
    stdin: {
      contents: 'export { DataFrame, Series } from "danfojs-node";',
      resolveDir: ".",
    },
    outfile: join(VENDOR, "danfo.js"),
    bundle: true,
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    minifySyntax: true,
    external: ["plotly.js-dist-min", "encoding"],
    plugins: [{ name: "lazy", setup: loadOnFirstUse }],
    metafile: true,
    logLevel: "error",
  });
  writeFileSync(join(VENDOR, "NOTICES.txt"), notices("danfo.js", metafile));
  copyTypes("danfojs-node/src/core/frame");
  copyTypes("danfojs-node/src/core/series");
  const exports = { DataFrame: "frame", Series: "series" };
  const lines = Object.entries(exports).map(
    ([name, file]) => `export { default as ${name} } from "./types/danfojs-node/src/core/${file}";\n`,
  );
  writeFileSync(join(VENDOR, "danfo.d.ts"), lines.join(""));
}

/** How to bundle danfo's tables for a worker, without the file formats and plots that need Node or a window. */
export function danfoForBrowser() {
  const unused = /^(fs|stream|request|node-fetch|xlsx|papaparse|plotly\.js-dist-min|stream-json(\/.*)?)$/;
  const leaveOut = (build) => {
    build.onResolve({ filter: unused }, ({ path }) => ({ path, namespace: "unused" }));
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  };
  return {
    stdin: {
      contents: 'export { DataFrame, Series } from "danfojs-node/dist/danfojs-base";',
      resolveDir: ".",
    },
    format: "cjs",
    // danfo tells its classes apart by their names.
    keepNames: true,
    plugins: [
      { name: "unused", setup: leaveOut },
      { name: "lazy", setup: loadOnFirstUse },
    ],
  };
}

/** Most of danfo's loading time goes to packages that a plain table never calls. */
function loadOnFirstUse(build) {
  // Its methods on tensors come only as ES modules, and must meet the same Tensor class.
  build.onResolve({ filter: /^@tensorflow\/tfjs-core$/ }, () => ({
    path: resolve("node_modules/@tensorflow/tfjs-core/dist/index.js"),
  }));
  build.onResolve(
    { filter: /^(@tensorflow\/tfjs-node|mathjs|xlsx|request|node-fetch)$/ },
    ({ path, namespace, resolveDir }) =>
      namespace === "lazy" ? undefined : { path, namespace: "lazy", pluginData: resolveDir },
  );
  build.onLoad({ filter: /./, namespace: "lazy" }, ({ path, pluginData }) => ({
    resolveDir: pluginData,
    // Production mode silences TensorFlow's banner.
    // Every table asks whether its data are a tensor, which they cannot be before TensorFlow has loaded.
    contents: `let loaded;
      class NoTensor {}
      const load = () => {
        if (!loaded) (loaded = ${path.includes("tensorflow") ? TENSORFLOW : `require("${path}")`}).enableProdMode?.();
        return loaded;
      };
      module.exports = new Proxy(() => {}, {
        get: (_, name) => (name === "__esModule" ? undefined : name === "Tensor" && !loaded ? NoTensor : load()[name]),
        apply: (_, self, values) => load().apply(self, values),
      });`,
  }));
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
