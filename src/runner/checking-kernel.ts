import { dirname, join, posix } from "node:path";
import { packagePath } from "../package-root";
import type { Executor, ExecutorConsole } from "./kernel-server";
import { spellOutProperties } from "./spell-out";
import { fromTslab } from "./tslab-patches";
import { guardWaits, Waits } from "./waits";

const compiler = fromTslab("@tslab/typescript-for-tslab");

/**
 * Shows tuul and Node's types to the compiler as if they were installed beside the notebook. Only Jupyter
 * asks for completion and help, so only there are doc comments parsed, and Node's types loaded before a cell needs them.
 */
function provideTypes({ isInJupyter }: { isInJupyter: boolean }): void {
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
    return isInJupyter || !path.endsWith(".d.ts") ? text : text?.replace(/^[ \t]*\/\*\*.*?\*\//gms, "");
  };
  sys.fileExists = (path) => original.fileExists(forward(path));
  sys.directoryExists = (path) =>
    [modules, `${modules}/@types`].includes(path) || original.directoryExists(forward(path));
  // Keeping the virtual path lets the compiler name tuul's types between cells.
  sys.realpath = (path) => (path.startsWith(`${modules}/tuul/`) ? path : original.realpath(forward(path)));
  // Other @types packages load when imported. Loading them all would slow every cell.
  const preloaded = isInJupyter ? ["node"] : [];
  sys.getDirectories = (path) =>
    path.endsWith("node_modules/@types") ? preloaded : original.getDirectories(path);
}

type Convert = (declarations: string, code: string) => { diagnostics: unknown[]; output?: string };
type Converter = { convert: Convert; close(): void };

/** Lets a cell use a name from an earlier cell in any object literal or pattern, loads Node's types on need, and guards its waits. */
function mended(converter: Converter, onCompiling: (isCompiling: boolean) => void): Converter {
  let nodeTypes = "";
  const convert: Convert = (declarations, code) => {
    const converted = converter.convert(nodeTypes + declarations, spellOutProperties(compiler, code));
    if (converted.diagnostics.length === 0) return converted;
    if (!nodeTypes) {
      nodeTypes = 'import "node";\n';
      return convert(declarations, code);
    }
    // Errors should point into the cell as it was typed.
    const asTyped = converter.convert(nodeTypes + declarations, code);
    return asTyped.diagnostics.length > 0 ? asTyped : converted;
  };
  return {
    ...converter,
    convert(declarations, code) {
      onCompiling(true);
      try {
        const converted = convert(declarations, code);
        if (!converted.output?.includes("await")) return converted;
        // tslab overlooks `for await` and `await (…)`, and an async cell that never waits runs as any other.
        return { ...converted, output: guardWaits(compiler, converted.output), hasToplevelAwait: true };
      } finally {
        onCompiling(false);
      }
    },
  };
}

/** tslab's own executor, which checks each cell's types. */
export function checkingExecutor(
  console: ExecutorConsole,
  { isInJupyter, onCompiling }: { isInJupyter: boolean; onCompiling(isCompiling: boolean): void },
): Executor {
  provideTypes({ isInJupyter });
  const { createConverter } = fromTslab("./dist/converter") as {
    createConverter(options: object): Converter;
  };
  const { createExecutor } = fromTslab("./dist/executor") as {
    createExecutor(folder: string, converters: object, console: object): Executor;
  };
  const node = mended(createConverter({ isJS: false, isBrowser: false }), onCompiling);
  let browser: Converter | undefined;
  const converters = {
    node,
    get browser() {
      return (browser ??= createConverter({ isJS: false, isBrowser: true }));
    },
    close: () => [node, browser].forEach((converter) => converter?.close()),
  };
  const [executor, waits] = [createExecutor(process.cwd(), converters, console), new Waits()];
  return {
    ...executor,
    execute: (source) => waits.during(() => executor.execute(source)),
    interrupt() {
      waits.abandon();
      executor.interrupt?.();
    },
  };
}
