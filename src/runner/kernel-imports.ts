import Module from "node:module";
import { dirname, join, posix } from "node:path";
import { packagePath } from "../package-root";
import { compiler, fromTslab } from "./tslab-patches";

/**
 * Shows tuul and Node's types to the compiler as if they were installed beside the notebook. Only a `live` notebook
 * has completion and help, so only there are doc comments parsed, and Node's types loaded before a cell needs them.
 */
export function provideTypes({ live }: { live: boolean }): void {
  type FileFunction = (path: string, ...rest: unknown[]) => unknown;
  const { sys } = compiler as { sys: Record<string, FileFunction> };
  // The compiler cannot name a type from a node_modules inside another, and an installed tuul's notebooks lie in one.
  const [folder] = process.cwd().replaceAll("\\", "/").split("/node_modules/");
  const modules = posix.join(folder, "node_modules");
  const forwards = [
    { virtual: `${modules}/tuul`, real: packagePath() },
    { virtual: `${modules}/@types/node`, real: dirname(fromTslab.resolve("@types/node/package.json")) },
  ];
  const forward = (path: string) => {
    const found = forwards.find(({ virtual }) => `${path}/`.startsWith(`${virtual}/`));
    return found ? join(found.real, path.slice(found.virtual.length)) : path;
  };
  const original = { ...sys };
  sys.getCurrentDirectory = () => folder;
  sys.readFile = (path, ...rest) => {
    const text = original.readFile(forward(path), ...rest) as string | undefined;
    return live || !path.endsWith(".d.ts") ? text : text?.replace(/^[ \t]*\/\*\*.*?\*\//gms, "");
  };
  sys.fileExists = (path) => original.fileExists(forward(path));
  sys.directoryExists = (path) =>
    [modules, `${modules}/@types`].includes(path) || original.directoryExists(forward(path));
  // Keeping the virtual path lets the compiler name tuul's types between cells.
  sys.realpath = (path) => (path.startsWith(`${modules}/tuul/`) ? path : original.realpath(forward(path)));
  // Other @types packages load when imported. Loading them all would slow every cell.
  const preloaded = live ? ["node"] : [];
  sys.getDirectories = (path) =>
    path.endsWith("node_modules/@types") ? preloaded : original.getDirectories(path);
}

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
