import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { InputError } from "../../basics/input-error";
import type * as InNode from "../../package-root";
import { given, partText } from "../worker/state";

export const packagePath: typeof InNode.packagePath = (...parts) => ["tuul:", ...parts].join("/");
export const installedPath: typeof InNode.installedPath = (file) => file;
export const pathFrom: typeof InNode.pathFrom = (_, path) => path;
export const hasFile: typeof InNode.hasFile = (path) => Object.hasOwn(given.texts, path);
export const checksum: typeof InNode.checksum = (content) => bytesToHex(sha256(content));
export const runtimeVersions: typeof InNode.runtimeVersions = () => ({ "running in": "a browser" });

export const readText: typeof InNode.readText = (path) => {
  if (path.startsWith("world-atlas")) return partText("coastline");
  if (path.startsWith("plotly.js")) return partText("plotly");
  if (hasFile(path)) return given.texts[path];
  throw new InputError(`This page has no file ${path}.`);
};

export const filesIn: typeof InNode.filesIn = (folder) =>
  Object.keys(given.texts).flatMap((path) =>
    path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : [],
  );

export const tuulVersion: typeof InNode.tuulVersion = () =>
  (JSON.parse(readText(packagePath("package.json"))) as { version: string }).version;
