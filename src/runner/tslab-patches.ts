import Module, { createRequire } from "node:module";
import { packagePath } from "../package-root";
import { InputError } from "../basics/input-error";

/** Loads tslab's own modules, and the packages as it sees them. */
export const fromTslab = createRequire(require.resolve("tslab/package.json"));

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

/** tslab never waits for a send, so a cell that prints some 500 lines would fail or lose output. */
export function keepAllOutput(): void {
  type Bind = (socket: object, port: number) => Promise<void>;
  const { prototype } = (fromTslab("./dist/jupyter") as { ZmqServer: { prototype: { bindSocket: Bind } } })
    .ZmqServer;
  const bindSocket = prototype.bindSocket;
  prototype.bindSocket = function (socket, port) {
    return bindSocket.call(this, Object.assign(socket, { sendTimeout: 0, sendHighWaterMark: 0 }), port);
  };
}

/** A stack trace would bury the message of bad input. */
export function printInputErrorsPlainly(): void {
  /* eslint-disable no-console -- this is how tslab reports a failed cell */
  const print = console.error;
  console.error = (...items) =>
    print(...items.map((item) => (item instanceof InputError ? `${item.name}: ${item.message}` : item)));
}
