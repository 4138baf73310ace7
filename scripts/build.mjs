// Compiles src/ to dist/ and bundles danfo and the live pages, unless nothing has changed since the last build.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleDanfo, pointTypesAtBundle } from "./bundle-danfo.mjs";
import { bundleLive, bundleLiveLibraries, engineFiles } from "./bundle-live.mjs";
import { bundleSpecialFunctions } from "./bundle-special-functions.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** Runs a step if its input files differ from those that it last ran on. */
async function whenChanged(name, inputs, step) {
  const hash = createHash("sha256");
  for (const path of inputs) hash.update(path).update(readFileSync(path));
  const [stampFile, stamp] = [join("dist", `.${name}-stamp`), hash.digest("hex")];
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;
  rmSync(stampFile, { force: true });
  await step();
  writeFileSync(stampFile, stamp);
}

const filesIn = (folder) => (existsSync(folder) ? readdirSync(folder, { recursive: true }).sort() : []);

/** The compiler leaves the output of deleted sources behind. */
function removeOrphans() {
  for (const file of filesIn("dist").filter(
    (name) => /\.(js|d\.ts)$/.test(name) && !name.startsWith("vendor"),
  )) {
    if (!existsSync(join("src", file.replace(/\.(js|d\.ts)$/, ".ts")))) rmSync(join("dist", file));
  }
}

const sources = filesIn("src")
  .filter((file) => file.endsWith(".ts"))
  .map((file) => join("src", file));
await whenChanged("compile", [...sources, "tsconfig.json", "package.json"], async () => {
  console.error("Building.");
  const { status } = spawnSync(
    process.execPath,
    ["node_modules/typescript/bin/tsc", "--incremental", "--tsBuildInfoFile", "dist/.tsbuildinfo"],
    {
      stdio: ["ignore", 2, 2],
    },
  );
  if (status !== 0) process.exit(1);
  removeOrphans();
  await bundleSpecialFunctions();
});
await whenChanged("danfo", ["scripts/bundle-danfo.mjs", "scripts/notices.mjs", "package.json"], bundleDanfo);
pointTypesAtBundle();
const liveScripts = ["scripts/bundle-live.mjs", "scripts/bundle-danfo.mjs"];
await whenChanged("live-libraries", [...liveScripts, "package.json"], bundleLiveLibraries);
await whenChanged("live", [...liveScripts, ...sources, ...engineFiles()], bundleLive);
