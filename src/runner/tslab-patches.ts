import { createRequire } from "node:module";
import { InputError } from "../basics/input-error";
import { spellOutProperties } from "./spell-out";

/** Loads tslab's own modules, and the packages as it sees them. */
export const fromTslab = createRequire(require.resolve("tslab/package.json"));

/** The TypeScript that compiles the cells. */
export const compiler = fromTslab("@tslab/typescript-for-tslab");

type Convert = (declarations: string, code: string) => { diagnostics: unknown[] };

/** Lets a cell use a name from an earlier cell in any object literal or pattern, and loads Node's types on need. */
export function mendCompiling(): void {
  const converters = fromTslab("./dist/converter") as {
    createConverter(options: object): { convert: Convert };
  };
  const { createConverter } = converters;
  converters.createConverter = (options) => {
    const converter = createConverter(options);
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
    return { ...converter, convert };
  };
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
