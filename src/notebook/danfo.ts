import type * as Danfo from "danfojs-node";
import { requireDanfo } from "./load-danfo";

/** danfo's table. */
export type DataFrame = Danfo.DataFrame;
export declare const DataFrame: typeof Danfo.DataFrame;
/** danfo's column. */
export type Series = Danfo.Series;
export declare const Series: typeof Danfo.Series;

/** danfo is slow to load, so that waits until it is used. */
export function loadDanfo(): { DataFrame: typeof DataFrame; Series: typeof Series } {
  return requireDanfo() as ReturnType<typeof loadDanfo>;
}

for (const name of ["DataFrame", "Series"] as const) {
  Object.defineProperty(module.exports, name, { enumerable: true, get: () => loadDanfo()[name] });
}
