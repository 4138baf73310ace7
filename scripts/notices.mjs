import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of every package in an esbuild bundle. */
export function notices(bundle, metafile) {
  const inputs = Object.keys(metafile.inputs).filter((path) => !/^[\w()-]+:/.test(path));
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const packagesByText = new Map();
  for (const folder of [...folders].sort()) {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    const text = files.map((file) => readFileSync(join(folder, file), "utf8")).join("\n\n");
    packagesByText.set(
      text,
      `${packagesByText.get(text) ?? ""}${name} ${version} (${license ?? "see below"})\n`,
    );
  }
  const texts = [...packagesByText].map(([text, packages]) => `${packages}\n${text}`);
  return [
    `${bundle} in this folder bundles these packages. Their source headers are kept at its end, or beside it.`,
    ...texts,
  ].join(`\n\n${"=".repeat(80)}\n\n`);
}
