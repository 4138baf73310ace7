// A live page has its twin in live/edges.
import { createRequire } from "node:module";
import { packagePath } from "../package-root";

/** The build bundles danfo (see environment.md). */
export function requireDanfo(): unknown {
  return createRequire(__filename)(packagePath("dist", "vendor", "danfo.js"));
}
