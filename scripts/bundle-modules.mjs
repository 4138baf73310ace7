// What esbuild adds to the compiler's CommonJS: the special functions, and ES modules for browsers' bundlers.
import { rmSync, writeFileSync } from "node:fs";
import { notices } from "./notices.mjs";

const ESM = "dist/esm";
const SPECIAL = "stats/numerics/special";

/** Leaves each of tuul's modules a file of its own, named in full as ES modules must be. */
const keepModulesApart = {
  name: "modules-apart",
  setup: (build) =>
    build.onResolve({ filter: /^\./ }, ({ path, importer }) =>
      importer.endsWith(".ts") ? { path: path.replace(/(\.js)?$/, ".js"), external: true } : undefined,
    ),
};

async function build(options) {
  const settings = { bundle: true, target: "es2022", charset: "utf8", metafile: true, logLevel: "error" };
  return (await (await import("esbuild")).build({ ...settings, ...options })).metafile;
}

/** @stdlib's six functions are some 200 packages, slow to install and to load. So they ship inside the module that uses them. */
async function bundleSpecialFunctions(folder, options) {
  const metafile = await build({
    entryPoints: [`src/${SPECIAL}.ts`],
    outfile: `${folder}/${SPECIAL}.js`,
    minifyWhitespace: true,
    plugins: [keepModulesApart],
    ...options,
  });
  writeFileSync(`${folder}/stats/numerics/NOTICES.txt`, notices("special.js", metafile));
}

/** A bundler can drop whole modules that a page does not use, since none of them does anything on import. */
async function writeEsModules() {
  rmSync(ESM, { recursive: true, force: true });
  const esm = { format: "esm", packages: "external", outbase: "src", outdir: ESM };
  const { inputs } = await build({ ...esm, entryPoints: ["src/browser-bundle.ts"], write: false });
  await build({ ...esm, entryPoints: Object.keys(inputs), plugins: [keepModulesApart] });
  // Its sources' 60 kB of licence headers would end up in every page, so they go to a file that one line points to.
  await bundleSpecialFunctions(ESM, {
    format: "esm",
    minify: true,
    legalComments: "external",
    banner: { js: `/*! Parts of @stdlib, Apache-2.0. Notices: tuul/${ESM}/${SPECIAL}.js.LEGAL.txt */` },
  });
  writeFileSync(`${ESM}/package.json`, `${JSON.stringify({ type: "module", sideEffects: false })}\n`);
}

export async function bundleModules() {
  await Promise.all([bundleSpecialFunctions("dist", { platform: "node" }), writeEsModules()]);
}
