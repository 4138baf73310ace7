import Module, { createRequire } from "node:module";
import { packagePath } from "../package-root";

/** Loads tslab's own modules, and the packages as it sees them. */
export const fromTslab = createRequire(require.resolve("tslab/package.json"));

/** Makes `require` find this tuul from any folder. */
export function provideModules(): void {
  const entries = new Map([
    ["tuul", packagePath("dist", "index.js")],
    ["tuul/notebook", packagePath("dist", "notebook", "index.js")],
  ]);
  const loader = Module as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string };
  const resolveFilename = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (request, ...rest) => entries.get(request) ?? resolveFilename(request, ...rest);
}
