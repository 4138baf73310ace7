import { InputError } from "../../basics/input-error";
import type * as InNode from "../../report/save-file";
import { tell } from "../worker/state";

/** A path without its folders. */
export const nameOf = (path: string): string => path.replace(/^.*[\\/]/, "");

/** A browser gives a download a new name by itself. */
export const isTaken: typeof InNode.isTaken = () => false;

export const saveFile: typeof InNode.saveFile = (path, content) =>
  tell({ kind: "download", name: nameOf(path), content });

export const saveStill: typeof InNode.saveStill = async (path, figure, options) => {
  if (options.format === "pdf")
    throw new InputError("A page cannot make a PDF. Save the figure as .svg or .png.");
  tell({ kind: "figure", name: nameOf(path), figure: JSON.parse(JSON.stringify(figure)), options });
};
