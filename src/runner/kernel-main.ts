// The kernel's process: tslab, set up so that a notebook in any folder can import this very tuul.
// Usage: node kernel-main.js CONNECTION_FILE [RUNNER_PID]
import { Worker } from "node:worker_threads";
import { provideModules, provideTypes } from "./kernel-imports";
import { fromTslab, keepAllOutput, mendCompiling, printInputErrorsPlainly } from "./tslab-patches";

/** A thread of its own, so that even a cell in an endless loop does not outlive a killed runner. */
function endWithRunner(pid: number): void {
  const watch = `setInterval(() => {
    try { process.kill(${pid}, 0); } catch { process.kill(process.pid, "SIGKILL"); }
    if (process.ppid !== ${pid}) process.kill(process.pid, "SIGKILL");
  }, 250);`;
  new Worker(watch, { eval: true }).unref();
}

const [configPath, runnerPid] = process.argv.slice(2);
if (runnerPid) endWithRunner(Number(runnerPid));
provideTypes({ live: !runnerPid });
provideModules();
mendCompiling();
keepAllOutput();
printInputErrorsPlainly();
(fromTslab("./dist/main") as { startKernel(options: object): void }).startKernel({
  configPath,
  enableFindLocal: false,
});
