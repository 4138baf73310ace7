import { createRequire } from "node:module";
import { join } from "node:path";
import { CellScope } from "../cells/cell-scope";
import { fromTslab } from "./tslab-patches";

interface TslabServer {
  JupyterHandlerImpl: new (executor: object, isJavaScript: boolean) => object;
  ZmqServer: new (handler: object, configPath: string) => { init(): void };
}

/** Keeps tslab from loading its compiler, which takes longer than most notebooks take to run. */
export function withoutCompiler(): void {
  const path = fromTslab.resolve("./dist/converter");
  require.cache[path] = { id: path, loaded: true, exports: {} } as NodeModule;
}

/** Starts tslab's server with an executor that strips types and does not check them. */
export function startStrippingKernel(configPath: string): void {
  const scope = new CellScope(createRequire(join(process.cwd(), "notebook.js")));
  let count = 0;
  /* eslint-disable no-console -- tslab sends the console to the cell */
  const execute = (source: string) =>
    scope.run(source, `cell-${++count}`).then(
      (value) => {
        if (value !== undefined && value !== null) console.log(value);
        return true;
      },
      (error: unknown) => {
        console.error(error);
        return false;
      },
    );
  const { JupyterHandlerImpl, ZmqServer } = fromTslab("./dist/jupyter") as TslabServer;
  new ZmqServer(new JupyterHandlerImpl({ execute, close() {} }, false), configPath).init();
}
