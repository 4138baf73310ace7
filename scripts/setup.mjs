// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work straight after a clone.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function isInstalled([name, version]) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === version;
}

const { dependencies, devDependencies } = readJson("package.json");
if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error("Installing the dependencies. This happens once.");
  // No dependency needs its install script: their binaries come inside their packages.
  const install = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  const npm = process.env.npm_execpath;
  const { status } = npm?.endsWith("npm-cli.js")
    ? spawnSync(process.execPath, [npm, ...install], { stdio: ["ignore", 2, 2] })
    : spawnSync(`npm ${install.join(" ")}`, { stdio: ["ignore", 2, 2], shell: true });
  if (status !== 0) process.exit(1);
}
await import("./build.mjs");
