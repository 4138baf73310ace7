// The kernel's process: tslab, set up so that a notebook in any folder can import this very tuul.
// Usage: node kernel-main.js CONNECTION_FILE [PARENT_PID]
import Module, { createRequire } from "node:module";
import { dirname, join, posix } from "node:path";
import { Worker } from "node:worker_threads";
import { packagePath } from "../package-root";
import { InputError } from "../stats/input-error";
import { spellOutProperties } from "./spell-out";

const [configPath, parentPid] = process.argv.slice(2);
const fromTslab = createRequire(require.resolve("tslab/package.json"));
const compiler = fromTslab("@tslab/typescript-for-tslab");

/** Shows tuul and Node's types to the compiler as if they were installed beside the notebook. */
function provideTypes(): void {
  type FileFunction = (path: string, ...rest: unknown[]) => unknown;
  const { sys } = compiler as { sys: Record<string, FileFunction> };
  const modules = posix.join(process.cwd().replaceAll("\\", "/"), "node_modules");
  const forwards = [
    { virtual: `${modules}/tuul`, real: packagePath() },
    { virtual: `${modules}/@types/node`, real: dirname(fromTslab.resolve("@types/node/package.json")) },
  ];
  const forward = (path: string) => {
    const found = forwards.find(({ virtual }) => `${path}/`.startsWith(`${virtual}/`));
    return found ? join(found.real, path.slice(found.virtual.length)) : path;
  };
  const original = { ...sys };
  sys.readFile = (path, ...rest) => original.readFile(forward(path), ...rest);
  sys.fileExists = (path) => original.fileExists(forward(path));
  sys.directoryExists = (path) =>
    [modules, `${modules}/@types`].includes(path) || original.directoryExists(forward(path));
  // Keeping the virtual path lets the compiler name tuul's types between cells.
  sys.realpath = (path) => (path.startsWith(`${modules}/tuul/`) ? path : original.realpath(forward(path)));
  // Other @types packages load when imported. Loading them all would slow every cell.
  sys.getDirectories = (path) =>
    path.endsWith("node_modules/@types") ? ["node"] : original.getDirectories(path);
}

function provideModules(): void {
  const entries = new Map([
    ["tuul", packagePath("dist", "index.js")],
    ["tuul/notebook", packagePath("dist", "notebook", "index.js")],
  ]);
  const loader = Module as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string };
  const resolveFilename = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (request, ...rest) => entries.get(request) ?? resolveFilename(request, ...rest);
}

/** tslab never waits for a send, so a cell that prints some 500 lines would fail or lose output. */
function keepAllOutput(): void {
  type Bind = (socket: object, port: number) => Promise<void>;
  const { prototype } = (fromTslab("./dist/jupyter") as { ZmqServer: { prototype: { bindSocket: Bind } } })
    .ZmqServer;
  const bindSocket = prototype.bindSocket;
  prototype.bindSocket = function (socket, port) {
    return bindSocket.call(this, Object.assign(socket, { sendTimeout: 0, sendHighWaterMark: 0 }), port);
  };
}

/** Lets a cell use a name from an earlier cell in any object literal or pattern. */
function mendEarlierNames(): void {
  type Convert = (declarations: string, code: string) => { diagnostics: unknown[] };
  const converters = fromTslab("./dist/converter") as {
    createConverter(options: object): { convert: Convert };
  };
  const { createConverter } = converters;
  converters.createConverter = (options) => {
    const converter = createConverter(options);
    const convert: Convert = (declarations, code) => {
      const converted = converter.convert(declarations, spellOutProperties(compiler, code));
      if (converted.diagnostics.length === 0) return converted;
      // Errors should point into the cell as it was typed.
      const asTyped = converter.convert(declarations, code);
      return asTyped.diagnostics.length > 0 ? asTyped : converted;
    };
    return { ...converter, convert };
  };
}

/** A stack trace would bury the message of bad input. */
function printInputErrorsPlainly(): void {
  const print = console.error;
  console.error = (...items) =>
    print(...items.map((item) => (item instanceof InputError ? `${item.name}: ${item.message}` : item)));
}

/** A thread of its own, so that even a cell in an endless loop does not outlive a killed runner. */
function endWithParent(pid: number): void {
  const watch = `setInterval(() => {
    try { process.kill(${pid}, 0); } catch { process.kill(process.pid, "SIGKILL"); }
    if (process.ppid !== ${pid}) process.kill(process.pid, "SIGKILL");
  }, 250);`;
  new Worker(watch, { eval: true }).unref();
}

if (parentPid) endWithParent(Number(parentPid));
provideTypes();
provideModules();
keepAllOutput();
mendEarlierNames();
printInputErrorsPlainly();
(fromTslab("./dist/main") as { startKernel(options: object): void }).startKernel({
  configPath,
  enableFindLocal: false,
});
