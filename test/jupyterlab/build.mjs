// Bundles JupyterLab's front end into dist/lab, for a Jupyter server to serve as static files.
import { build } from "esbuild";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const here = dirname(fileURLToPath(import.meta.url));
const out = join(here, "dist", "lab");
const readJson = (...path) => JSON.parse(readFileSync(join(here, ...path), "utf8"));
const versions = readJson("package.json").devDependencies;
const extensions = Object.keys(versions).filter((name) => name.endsWith("-extension"));

/** An extension's default settings, as JupyterLab's Python half would serve them. */
function settingsOf(name) {
  const folder = join("node_modules", name, "schema");
  const files = existsSync(join(here, folder)) ? readdirSync(join(here, folder)) : [];
  return files.map((file) => ({
    id: `${name}:${file.replace(/\.json$/, "")}`,
    schema: readJson(folder, file),
    version: versions[name],
    raw: "{}",
  }));
}

const styles = extensions
  .map((name) => `${name}/style/index.js`)
  .filter((path) => existsSync(join(here, "node_modules", path)));
const entry = `
  import { start } from "./front-end.mjs";
  ${extensions.map((name, index) => `import plugins${index} from "${name}";`).join("\n")}
  ${styles.map((path) => `import "${path}";`).join("\n")}
  import "@jupyterlab/theme-light-extension/style/theme.css";
  start([${extensions.map((_, index) => `plugins${index}`)}].flat(), ${JSON.stringify(extensions.flatMap(settingsOf))});`;

/** What JupyterLab's sources expect of webpack. */
const likeWebpack = {
  name: "like-webpack",
  setup(bundler) {
    bundler.onResolve({ filter: /^~/ }, ({ path, kind, resolveDir }) =>
      bundler.resolve(path.slice(1), { kind, resolveDir }),
    );
    // An icon is text to a script, but an address to a style sheet.
    bundler.onResolve({ filter: /\.svg$/ }, ({ path, kind, resolveDir }) =>
      kind === "url-token" ? { path: join(resolveDir, path), namespace: "address" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "address" }, ({ path }) => ({
      contents: readFileSync(path),
      loader: "dataurl",
    }));
  },
};

mkdirSync(out, { recursive: true });
await build({
  stdin: { contents: entry, resolveDir: here },
  outfile: join(out, "lab.js"),
  bundle: true,
  // Most of the bundle otherwise, and no notebook has such a diagram.
  external: ["mermaid", "@mermaid-js/*"],
  loader: {
    ".svg": "text",
    ".raw.css": "text",
    ".png": "dataurl",
    ".woff": "file",
    ".woff2": "file",
    ".ttf": "file",
    ".eot": "empty",
  },
  define: { global: "globalThis", __dirname: '"/"' },
  banner: { js: 'var process = { env: {}, argv: [], cwd: () => "/" }, __webpack_public_path__ = "";' },
  plugins: [likeWebpack],
  logLevel: "error",
});

const config = {
  baseUrl: "/",
  appUrl: "/static/lab",
  appName: "JupyterLab",
  appVersion: versions["@jupyterlab/application"],
};
writeFileSync(
  join(out, "index.html"),
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>JupyterLab</title><link rel="stylesheet" href="lab.css">
<script id="jupyter-config-data" type="application/json">${JSON.stringify(config)}</script>
<body class="jp-ThemedContainer"><script src="lab.js"></script></body></html>`,
);
