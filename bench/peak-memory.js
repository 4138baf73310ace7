// Loaded before a command, adds a last line to standard error: the peak memory of the whole process, in megabytes.
if (require("node:worker_threads").isMainThread)
  process.on("exit", () => require("node:fs").writeSync(2, `\n${process.resourceUsage().maxRSS * 1.024e-3}`));
