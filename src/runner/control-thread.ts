// Jupyter's control channel, in a thread of its own, so that an interrupt is heard while a cell is in a loop.
import { readFileSync } from "node:fs";
import { Session } from "node:inspector";
import { setTimeout } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { Router } from "zeromq";
import { packMessage, unpackMessage } from "./wire";

/** What the main thread passes. It sets `flags[HEARD]` when it takes an interrupt, and `flags[COMPILING]` while it compiles. */
export interface ControlData {
  configPath: string;
  flags: Int32Array;
}

const [HEARD, COMPILING] = [0, 1];

async function interrupt({ flags }: ControlData): Promise<void> {
  Atomics.store(flags, HEARD, 0);
  parentPort?.postMessage("interrupt");
  // The compiler must not be stopped halfway.
  for (let waited = 0; waited < 5; waited = Atomics.load(flags, COMPILING) ? 0 : waited + 1) {
    await setTimeout(50);
    if (Atomics.load(flags, HEARD)) return;
  }
  const session = new Session();
  session.connectToMainThread();
  await new Promise((resolve) => session.post("Runtime.terminateExecution", resolve));
  session.disconnect();
}

async function serve(data: ControlData): Promise<void> {
  const { transport, ip, control_port: port, key } = JSON.parse(readFileSync(data.configPath, "utf8"));
  const socket = new Router();
  await socket.bind(transport === "ipc" ? `ipc://${ip}-${port}` : `${transport}://${ip}:${port}`);
  for await (const frames of socket) {
    const request = unpackMessage(frames, key);
    if (!request) continue;
    const { route, header, content } = request;
    if (header.msg_type === "interrupt_request") await interrupt(data);
    const reply = { status: "ok", restart: content.restart, protocol_version: "5.3" };
    await socket.send([
      ...route,
      ...packMessage(key, header.msg_type.replace(/request$/, "reply"), reply, header).frames,
    ]);
    if (header.msg_type === "shutdown_request")
      await setTimeout(50).then(() => process.kill(process.pid, "SIGKILL"));
  }
}

void serve(workerData as ControlData);
