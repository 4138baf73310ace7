// The kernel's process: tslab, set up so that a notebook in any folder can import this very tuul.
// Usage: node kernel-main.js CONNECTION_FILE [RUNNER_PID [strip]]
import { Worker } from "node:worker_threads";
import { startStrippingKernel, withoutCompiler } from "./stripping-kernel";
import { keepAllOutput, printInputErrorsPlainly, provideModules } from "./tslab-patches";

/** A thread of its own, so that even a cell in an endless loop does not outlive a killed runner. */
function endWithRunner(pid: number): void {
  const watch = `setInterval(() => {
    try { process.kill(${pid}, 0); } catch { process.kill(process.pid, "SIGKILL"); }
    if (process.ppid !== ${pid}) process.kill(process.pid, "SIGKILL");
  }, 250);`;
  new Worker(watch, { eval: true }).unref();
}

const [configPath, runnerPid, mode] = process.argv.slice(2);
if (runnerPid) endWithRunner(Number(runnerPid));
if (mode === "strip") withoutCompiler();
provideModules();
keepAllOutput();
printInputErrorsPlainly();
if (mode === "strip") startStrippingKernel(configPath);
else
  void import("./checking-kernel.js").then(({ startCheckingKernel }) =>
    startCheckingKernel(configPath, { live: !runnerPid }),
  );
