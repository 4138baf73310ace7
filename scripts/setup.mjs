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

/** True if it succeeded. No dependency needs its install script: their binaries come inside their packages. */
function install(flags, output) {
  const command = [
    "ci",
    "--include=dev",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
    ...flags,
  ];
  const [npm, stdio] = [process.env.npm_execpath, ["ignore", output, output]];
  const { status } = npm?.endsWith("npm-cli.js")
    ? spawnSync(process.execPath, [npm, ...command], { stdio })
    : spawnSync(`npm ${command.join(" ")}`, { stdio, shell: true });
  return status === 0;
}

const { dependencies, devDependencies } = readJson("package.json");
if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error("Installing the dependencies. This happens once.");
  // npm's cache spares it hundreds of requests, but may be older than a pinned version.
  if (!install(["--prefer-offline"], "ignore") && !install([], 2)) process.exit(1);
}
await import("./build.mjs");
