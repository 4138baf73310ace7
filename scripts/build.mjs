// Compiles src/ to dist/ and bundles danfo and the live pages, unless nothing has changed since the last build.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleDanfo, pointTypesAtBundle } from "./bundle-danfo.mjs";
import { bundleLive, bundleLiveLibraries, engineFiles } from "./bundle-live.mjs";
import { bundleModules } from "./bundle-modules.mjs";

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
    (name) => /\.(js|d\.ts)$/.test(name) && !/^(vendor|esm)/.test(name),
  )) {
    if (!existsSync(join("src", file.replace(/\.(js|d\.ts)$/, ".ts")))) rmSync(join("dist", file));
  }
}

const sources = filesIn("src")
  .filter((file) => file.endsWith(".ts"))
  .map((file) => join("src", file));
async function compile() {
  console.error("Building.");
  const tsc = ["node_modules/typescript/bin/tsc", "--incremental", "--tsBuildInfoFile", "dist/.tsbuildinfo"];
  const [status] = await once(spawn(process.execPath, tsc, { stdio: ["ignore", 2, 2] }), "exit");
  if (status !== 0) process.exit(1);
  removeOrphans();
  await bundleModules();
}

const liveScripts = ["scripts/bundle-live.mjs", "scripts/bundle-danfo.mjs"];
mkdirSync("dist", { recursive: true });
// The compiler uses one core, and the dependencies' bundles do not wait for it.
await Promise.all([
  whenChanged(
    "compile",
    [...sources, "scripts/bundle-modules.mjs", "tsconfig.json", "package.json"],
    compile,
  ),
  whenChanged("danfo", ["scripts/bundle-danfo.mjs", "scripts/notices.mjs", "package.json"], bundleDanfo),
  whenChanged("live-libraries", [...liveScripts, "package.json"], bundleLiveLibraries),
]);
pointTypesAtBundle();
await whenChanged("live", [...liveScripts, ...sources, ...engineFiles()], bundleLive);
