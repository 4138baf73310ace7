// Jupyter's control channel, in a thread of its own, so that an interrupt is heard while a cell is in a loop.
import { readFileSync } from "node:fs";
import { Session } from "node:inspector";
import { setTimeout } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { Router } from "zeromq";
import { packMessage, unpackMessage } from "./wire";

/** What the main thread passes. Each flag is one shared number. */
export interface ControlData {
  configPath: string;
  /** Set when it has taken an interrupt. */
  hasHeard: Int32Array;
  isCompiling: Int32Array;
}

async function interrupt({ hasHeard, isCompiling }: ControlData): Promise<void> {
  Atomics.store(hasHeard, 0, 0);
  parentPort?.postMessage("interrupt");
  // The compiler must not be stopped halfway.
  for (let waited = 0; waited < 5; waited = Atomics.load(isCompiling, 0) ? 0 : waited + 1) {
    await setTimeout(50);
    if (Atomics.load(hasHeard, 0)) return;
  }
  const session = new Session();
  session.connectToMainThread();
  session.post("Runtime.terminateExecution");
  // Its answer may come only with the next termination.
  await setTimeout(200);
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
