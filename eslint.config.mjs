import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

// A layer may import only the layers before it, and so may a room within its layer.
const layers = {
  basics: [],
  stats: ["numerics", "summaries", "laws", "fitting", "regression", "components"],
  wind: ["record", "roses", "cycles", "heights", "energy", "simulation"],
  io: ["source", "table", "meaning", "assemble", "formats"],
  download: [],
  figures: [],
  report: [],
  analysis: ["numbers", "presentation"],
  network: ["reading", "numbers", "presentation"],
  reproduction: [],
  replication: ["claims", "numbers", "presentation"],
  notebook: [],
  cells: [],
  runner: [],
  live: [],
  cli: [],
};
const alsoBarred = {
  figures: ["io"],
  "analysis/numbers": ["figures", "report"],
  "network/numbers": ["figures", "report"],
};
// These run in a browser too.
const pure = [
  "basics",
  "stats",
  "wind",
  "io",
  "figures",
  "analysis/numbers",
  "network/reading",
  "network/numbers",
  "cells",
];
const NODE_EDGE = "src/io/node-files.ts";

const after = (names, name) => names.slice(names.indexOf(name) + 1);

function rulesFor(layer, room) {
  const folder = room ? `${layer}/${room}` : layer;
  const barred = [
    ...after(Object.keys(layers), layer),
    ...(room ? after(layers[layer], room) : []),
    ...(alsoBarred[folder] ?? []),
  ];
  const patterns = barred.map((name) => ({
    regex: `^(\\.\\./)+${name}(/|$)`,
    message: `${folder} may not use ${name}.`,
  }));
  const rules = { "no-restricted-imports": ["error", { patterns }], "no-console": "error" };
  if (pure.includes(layer) || pure.includes(folder)) {
    const message = `${folder} must run in a browser.`;
    patterns.push({ regex: `^(node:|(${builtinModules.join("|")})$)|/node-files$`, message });
    rules["no-restricted-globals"] = ["error", ...["Buffer", "process"].map((name) => ({ name, message }))];
  }
  return { files: [`src/${folder}/**`], ignores: [NODE_EDGE], rules };
}

export default [
  { ignores: ["dist", "report", "test/jupyterlab/dist"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { rules: { eqeqeq: "error", "no-undef": "off" } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [
        createNodeResolver({ extensions: [".ts"], extensionAlias: { ".js": [".ts"] } }),
      ],
    },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
    },
  },
  { files: ["assets/*.js"], languageOptions: { sourceType: "script" } },
  ...Object.entries(layers).flatMap(([layer, rooms]) =>
    [undefined, ...rooms].map((room) => rulesFor(layer, room)),
  ),
];
