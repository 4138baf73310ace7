import { spawn, type ChildProcess } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RECORD_VARIABLE, type GivenRecord } from "../notebook/kernel-link";
import { packagePath } from "../package-root";

export const LOOPBACK = "127.0.0.1";

/**
 * Node's arguments for a kernel. The compiler makes much short-lived garbage, which the first gives room. Without the
 * second, Node would abort when a loop is interrupted.
 */
export const KERNEL_ARGUMENTS = [
  "--max-semi-space-size=64",
  "--no-force-async-hooks-checks",
  packagePath("dist", "runner", "kernel-main.js"),
];

/** How a kernel is set up. */
export interface KernelOptions {
  /** Its working directory: the notebook's own folder, as in Jupyter. */
  folder: string;
  /** False strips the types unchecked, which is several times as fast. */
  checkTypes: boolean;
  /** What a paper's notebook reads in place of its settings. */
  record?: GivenRecord;
}

/** A running kernel and how to reach it. */
export interface KernelProcess {
  key: string;
  shellPort: number;
  iopubPort: number;
  /** Settles once the kernel holds its ports, and never if it cannot take them. */
  listening: Promise<undefined>;
  /** Settles when the process has ended, with the reason. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

/** Starts tslab in a folder, on loopback ports and with a random key. It ends with this process at the latest. */
export async function spawnKernel({ folder, checkTypes, record }: KernelOptions): Promise<KernelProcess> {
  const [shell_port, iopub_port, control_port, stdin_port, hb_port] = await freePorts(5);
  const key = randomBytes(32).toString("hex");
  const scratch = mkdtempSync(join(tmpdir(), "tuul-kernel-"));
  const connectionFile = join(scratch, "connection.json");
  const ports = { shell_port, iopub_port, control_port, stdin_port, hb_port };
  writeFileSync(
    connectionFile,
    JSON.stringify({ transport: "tcp", ip: LOOPBACK, signature_scheme: "hmac-sha256", key, ...ports }),
  );

  const child = spawn(
    process.execPath,
    [...KERNEL_ARGUMENTS, connectionFile, String(process.pid), ...(checkTypes ? [] : ["strip"])],
    {
      cwd: folder,
      env: { ...process.env, [RECORD_VARIABLE]: record && JSON.stringify(record) },
      stdio: ["ignore", "pipe", "pipe"],
      // Its own process group, so that whatever a cell started ends with it.
      detached: process.platform !== "win32",
    },
  );
  const cleanUp = () => {
    kill(child);
    rmSync(scratch, { recursive: true, force: true });
  };
  process.once("exit", cleanUp);

  const listening = new Promise<undefined>((resolve) => child.stdout.on("data", () => resolve(undefined)));
  let log = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    log = (log + text).slice(-2000);
    // tslab would only log this, and then wait for ever.
    if (text.includes("Address already in use")) kill(child);
  });
  const ended = new Promise<string>((resolve) => {
    child.once("error", (error) => resolve(error.message));
    child.once("exit", (status, signal) => resolve(`${signal ?? `exit status ${status}`}\n${log}`.trim()));
  });
  const stop = async () => {
    process.off("exit", cleanUp);
    cleanUp();
    await ended;
    child.stdout.destroy();
    child.stderr.destroy();
  };
  return { key, shellPort: shell_port, iopubPort: iopub_port, listening, ended, stop };
}

function kill(child: ChildProcess): void {
  try {
    if (process.platform === "win32" || child.pid === undefined) child.kill("SIGKILL");
    else process.kill(-child.pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, LOOPBACK));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}
