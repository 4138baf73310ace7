import { InputError } from "../../basics/input-error";
import { LIMITS } from "../limits";
import { quote } from "../messages";

/** A NetCDF file's variable of numbers, whichever version of the format holds it. */
export interface Variable {
  name: string;
  dimensions: string[];
  shape: number[];
  attribute(name: string): unknown;
  /** The values as stored. Each dimension is fixed at one index, or read whole where its index is null. */
  read(indices: readonly (number | null)[]): ArrayLike<number | bigint>;
}

/** Hands the variables of a NetCDF-3 or NetCDF-4 file to some work, and frees them afterwards. */
export async function withVariables<Result>(
  bytes: Uint8Array,
  work: (variables: Variable[]) => Result,
): Promise<Result> {
  const open = bytes[0] === 0x89 ? await hdf5Opener() : await classicOpener();
  let close = () => {};
  try {
    return work(open(bytes, (cleanUp) => (close = cleanUp)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("The NetCDF data are cut short or damaged. Download the file again.");
  } finally {
    close();
  }
}

type Open = (bytes: Uint8Array, onClose: (cleanUp: () => void) => void) => Variable[];

const product = (sizes: readonly number[]) => sizes.reduce((total, size) => total * size, 1);

/** A few bytes can declare a variable of any size. */
function checkLength(name: string, shape: readonly number[], indices: readonly (number | null)[]): void {
  if (product(shape.filter((_, axis) => indices[axis] === null)) <= LIMITS.heldRows) return;
  throw new InputError(
    `${quote(name)} has more than the limit of ${LIMITS.heldRows / 1e6} million values. Download a shorter period or a smaller area.`,
  );
}

async function hdf5Opener(): Promise<Open> {
  const { Dataset, File, ready } = await import("h5wasm");
  const library = await ready;
  library.activate_throwing_error_handler();
  return (bytes, onClose) => {
    // This is the library's own file system, in memory. Nothing else runs before the file is removed.
    const path = "/wind.nc";
    library.FS.writeFile(path, bytes, { canOwn: true } as object);
    onClose(() => library.FS.unlink(path));
    const file = new File(path, "r");
    onClose(() => (file.close(), library.FS.unlink(path)));
    return file.keys().flatMap((name): Variable[] => {
      const dataset = file.get(name);
      // HDF5's classes 0 and 1 are integers and floats.
      if (!(dataset instanceof Dataset) || dataset.metadata.type > 1) return [];
      const { attrs } = dataset;
      if (/^This is a netCDF dimension but not/.test(String(attrs.NAME?.value))) return [];
      const shape = dataset.shape ?? [];
      const read: Variable["read"] = (indices) => {
        checkLength(name, shape, indices);
        if (shape.length === 0) return [dataset.value as number];
        return dataset.slice(
          indices.map((index) => (index === null ? [] : [index, index + 1])),
        ) as Float64Array;
      };
      const dimensions = shape.map((_, axis) => dataset.get_attached_scales(axis)[0]?.slice(1) ?? name);
      return [{ name, dimensions, shape, attribute: (key) => attrs[key]?.value, read }];
    });
  };
}

const CLASSIC_TYPES: Record<string, [size: number, get: (view: DataView, at: number) => number]> = {
  byte: [1, (view, at) => view.getInt8(at)],
  short: [2, (view, at) => view.getInt16(at)],
  int: [4, (view, at) => view.getInt32(at)],
  float: [4, (view, at) => view.getFloat32(at)],
  double: [8, (view, at) => view.getFloat64(at)],
};

/** The library reads the header. It would unpack a whole grid for one point, so the values are picked out here. */
async function classicOpener(): Promise<Open> {
  const { NetCDFReader } = await import("netcdfjs");
  return (bytes) => {
    const file = new NetCDFReader(bytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const { length: records, id: recordAxis, recordStep = 0 } = file.recordDimension;
    return file.variables.flatMap(({ name, dimensions, attributes, type, offset, record }): Variable[] => {
      if (!(type in CLASSIC_TYPES)) return [];
      const [size, get] = CLASSIC_TYPES[type];
      const shape = dimensions.map((id) => (id === recordAxis ? records : file.dimensions[id].size));
      const read: Variable["read"] = (indices) => {
        checkLength(name, shape, indices);
        const places = shape.reduce(
          (starts, length, axis) => {
            const stride = record && axis === 0 ? recordStep : size * product(shape.slice(axis + 1));
            const index = indices[axis];
            if (index !== null) return starts.map((start) => start + index * stride);
            return starts.flatMap((start) => Array.from({ length }, (_, step) => start + step * stride));
          },
          [offset],
        );
        return places.map((at) => get(view, at));
      };
      const attribute = (key: string) =>
        (attributes as { name: string; value: unknown }[]).find((each) => each.name === key)?.value;
      return [{ name, dimensions: dimensions.map((id) => file.dimensions[id].name), shape, attribute, read }];
    });
  };
}
