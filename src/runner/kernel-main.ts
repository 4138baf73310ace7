// The kernel's process: tslab, set up so that a notebook in any folder can import this very tuul.
// Usage: node kernel-main.js CONNECTION_FILE [RUNNER_PID [strip]]
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { ControlData } from "./control-thread";
import { startServer, type ExecutorConsole } from "./kernel-server";
import { provideModules } from "./tslab-patches";

/** A thread of its own, so that even a cell in an endless loop does not outlive a killed runner. */
function endWithRunner(pid: number): void {
  const watch = `setInterval(() => {
    try { process.kill(${pid}, 0); } catch { process.kill(process.pid, "SIGKILL"); }
    if (process.ppid !== ${pid}) process.kill(process.pid, "SIGKILL");
  }, 250);`;
  new Worker(watch, { eval: true }).unref();
}

async function main([configPath, runnerPid, mode]: string[]): Promise<void> {
  const isInJupyter = !runnerPid;
  if (!isInJupyter) endWithRunner(Number(runnerPid));
  provideModules();
  const [hasHeard, isCompiling] = [0, 1].map(() => new Int32Array(new SharedArrayBuffer(4)));
  const onCompiling = (state: boolean) => void Atomics.store(isCompiling, 0, Number(state));
  let createExecutor;
  if (mode === "strip") {
    const { strippingExecutor, withoutCompiler } = await import("./stripping-kernel.js");
    withoutCompiler();
    createExecutor = strippingExecutor;
  } else {
    const { checkingExecutor } = await import("./checking-kernel.js");
    createExecutor = (console: ExecutorConsole) => checkingExecutor(console, { isInJupyter, onCompiling });
  }
  const onListening = () => void (isInJupyter || process.stdout.write("listening\n"));
  const interrupt = startServer(createExecutor, configPath, { leavesControl: isInJupyter, onListening });
  process.on("SIGINT", interrupt);
  /* eslint-disable no-console -- a stray failure belongs in the last cell's output, and must not end the kernel */
  process.on("uncaughtException", (error) => console.error("Uncaught:", error));
  process.on("unhandledRejection", (reason) => console.error("Unhandled rejection:", reason));
  if (!isInJupyter) return;
  const workerData: ControlData = { configPath, hasHeard, isCompiling };
  const control = new Worker(join(__dirname, "control-thread.js"), { workerData, execArgv: [] });
  control.on("message", () => {
    Atomics.store(hasHeard, 0, 1);
    interrupt();
  });
}

void main(process.argv.slice(2));
