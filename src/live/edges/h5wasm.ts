import type * as Library from "h5wasm";
import { partModule } from "../worker/state";

// A getter, since the part may arrive after this module was first asked for.
for (const name of ["Dataset", "File", "ready"] as const) {
  Object.defineProperty(module.exports, name, {
    enumerable: true,
    get: () => (partModule("netcdf") as typeof Library)[name],
  });
}
