// A live page has its twin in live/edges.
import { createRequire } from "node:module";
import type * as Danfo from "danfojs-node";
import { packagePath } from "../package-root";

/** danfo's table. */
export type DataFrame = Danfo.DataFrame;
export declare const DataFrame: typeof Danfo.DataFrame;
/** danfo's column. */
export type Series = Danfo.Series;
export declare const Series: typeof Danfo.Series;

/** The build bundles danfo (see environment.md). It is slow to load, so that waits until it is used. */
export function loadDanfo(): { DataFrame: typeof DataFrame; Series: typeof Series } {
  return createRequire(__filename)(packagePath("dist", "vendor", "danfo.js"));
}

for (const name of ["DataFrame", "Series"] as const) {
  Object.defineProperty(module.exports, name, { enumerable: true, get: () => loadDanfo()[name] });
}
