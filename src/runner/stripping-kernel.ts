import { createRequire } from "node:module";
import { join } from "node:path";
import { CellScope } from "../cells/cell-scope";
import type { Executor, ExecutorConsole } from "./kernel-server";
import { fromTslab } from "./tslab-patches";
import { RESET } from "./wire";

/** Keeps tslab from loading its compiler, which takes longer than most notebooks take to run. */
export function withoutCompiler(): void {
  const path = fromTslab.resolve("./dist/converter");
  require.cache[path] = { id: path, loaded: true, exports: {} } as NodeModule;
}

/** An executor that strips types and does not check them, as a live page does. */
export function strippingExecutor({ log, error }: ExecutorConsole): Executor {
  const newScope = () => new CellScope(createRequire(join(process.cwd(), "notebook.js")));
  let [scope, count] = [newScope(), 0];
  return {
    async execute(source) {
      if (source.startsWith(RESET)) {
        process.chdir(source.slice(RESET.length));
        [scope, count] = [newScope(), 0];
        return true;
      }
      try {
        const value = await scope.run(source, `cell-${++count}`);
        if (value !== undefined && value !== null) log(value);
        return true;
      } catch (thrown) {
        error(thrown);
        return false;
      }
    },
    close() {},
  };
}
