import js from "@eslint/js";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

// A layer may import only the layers before it.
const layers = [
  "basics",
  "stats",
  "wind",
  "io",
  "figures",
  "report",
  "analysis",
  "reproduction",
  "notebook",
  "runner",
  "cli",
];
// These run in a browser too.
const pureLayers = ["basics", "stats", "wind", "figures"];

const layerRules = layers.map((layer, position) => {
  const pure = pureLayers.includes(layer);
  const barred = layers.filter((other, index) => index > position || (pure && other === "io"));
  const patterns = [];
  if (barred.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`,
      message: `${layer} may not use that layer.`,
    });
  }
  if (pure) {
    patterns.push({
      regex: `^(node:|(${builtinModules.join("|")})$)`,
      message: `${layer} must run in a browser.`,
    });
  }
  return {
    files: [`src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-console": "error" },
  };
});

export default [
  { ignores: ["dist", "report"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { rules: { eqeqeq: "error", "no-undef": "off" } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["src/**"], rules: { "@typescript-eslint/explicit-module-boundary-types": "error" } },
  { files: ["assets/*.js"], languageOptions: { sourceType: "script" } },
  ...layerRules,
];
