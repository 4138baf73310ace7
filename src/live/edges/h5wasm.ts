import { partModule } from "../worker/state";

/** A module with `then` is awaited, so importing this one gives the part. */
export function then(resolve: (library: unknown) => void): void {
  resolve(partModule("netcdf"));
}
