// @stdlib's six functions are some 200 packages, slow to install and to load. So they ship inside the module that uses them.
import { writeFileSync } from "node:fs";
import { notices } from "./notices.mjs";

export async function bundleSpecialFunctions() {
  const { build } = await import("esbuild");
  const ownModules = (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ importer }) =>
      importer.endsWith("special.ts") ? { external: true } : undefined,
    );
  const { metafile } = await build({
    entryPoints: ["src/stats/numerics/special.ts"],
    outfile: "dist/stats/numerics/special.js",
    bundle: true,
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    external: ["jstat"],
    plugins: [{ name: "own-modules", setup: ownModules }],
    metafile: true,
    logLevel: "error",
  });
  writeFileSync("dist/stats/numerics/NOTICES.txt", notices("special.js", metafile));
}
