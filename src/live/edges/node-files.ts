import { InputError } from "../../basics/input-error";
import { formatWaspTab } from "../../io/formats/wasp-tab";
import type * as InNode from "../../io/node-files";
import { readPowerCurveWith } from "../../io/read-power-curve";
import { readWindWith } from "../../io/read-wind";
import { openBlob, type Opener } from "../../io/source/input";
import { given } from "../worker/state";
import { hasFile, readText } from "./package-root";
import { nameOf, saveFile } from "./save-file";

/** A path stands for one of the examples, or for the chosen file of that name. */
export const openFile: Opener = async (path) => {
  if (typeof path !== "string") return openBlob(path);
  const file = hasFile(path)
    ? new File([readText(path)], nameOf(path))
    : given.files.find(({ name }) => name === nameOf(path));
  if (!file)
    throw new InputError(
      `${path}: A page cannot open files by itself. Drop the file on it, and run the cell again.`,
    );
  return openBlob(file);
};

/** A page has no folders. */
export const filesAmong: typeof InNode.filesAmong = async (paths) => [...paths];

export const readWind: typeof InNode.readWind = (paths, options = {}) =>
  readWindWith(openFile, paths, options);

export const readPowerCurve: typeof InNode.readPowerCurve = (path, options = {}) =>
  readPowerCurveWith(openFile, path, options);

export const writeWaspTab: typeof InNode.writeWaspTab = async (path, record, options) =>
  saveFile(path, formatWaspTab(record, options));
