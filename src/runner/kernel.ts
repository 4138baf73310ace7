import { EventEmitter } from "node:events";
import { Dealer, Subscriber } from "zeromq";
import type { Output } from "./notebook-format";
import { LOOPBACK, spawnKernel, type KernelOptions, type KernelProcess } from "./kernel-process";
import { packMessage, RESET, unpackMessage } from "./wire";

const START_SECONDS = 90;
const START_ATTEMPTS = 3;
const RESET_SECONDS = 5;

interface Message {
  type: string;
  content: Record<string, unknown>;
}

/** What a cell printed, and why it failed if it did. */
export interface CellResult {
  outputs: Output[];
  failure?: string;
}

/** A client for one tslab kernel, speaking the little of Jupyter's protocol that running cells needs. */
export class Kernel {
  private readonly shell = new Dealer({ linger: 0 });
  private readonly iopub = new Subscriber({ linger: 0, receiveHighWaterMark: 0 });
  /** Emits each message under the id of the request that it answers. */
  private readonly answers = new EventEmitter();
  /** The outputs that a later cell may update, by their display id. */
  private readonly displays = new Map<string, Output[]>();
  /** A socket takes one send at a time. */
  private sending = Promise.resolve();
  private hasFailed = false;

  private constructor(private readonly child: KernelProcess) {}

  static async start(options: KernelOptions): Promise<Kernel> {
    for (let attempt = 1; ; attempt++) {
      const kernel = new Kernel(await spawnKernel(options));
      const failure = await kernel.greet();
      if (!failure) return kernel;
      await kernel.stop();
      // Another program can take a port between our choosing it and the kernel binding it.
      if (attempt === START_ATTEMPTS || !failure.includes("already in use")) {
        throw new Error(`The tslab kernel did not start. ${failure}`);
      }
    }
  }

  /** Runs one cell. After a timeout or a crash the kernel is of no further use. */
  async execute(code: string, timeoutSeconds: number): Promise<CellResult> {
    const outputs: Output[] = [];
    let status: unknown;
    let idle = false;
    const finished = new Promise<undefined>((resolve) => {
      this.request(
        "execute_request",
        { code, silent: false, store_history: true, allow_stdin: false, stop_on_error: false },
        (message) => {
          if (message.type === "execute_reply") status = message.content.status;
          else if (message.type === "status") idle = message.content.execution_state === "idle";
          else collect(outputs, this.displays, message);
          if (status && idle) resolve(undefined);
        },
      );
    });
    const late = `It timed out after ${timeoutSeconds} s. If it needs longer, raise --timeout.`;
    const failure = await this.within(timeoutSeconds, late, finished);
    this.hasFailed ||= status !== "ok" || failure !== undefined;
    return { outputs, failure: failure ?? (status === "ok" ? undefined : errorMessage(outputs)) };
  }

  /** Makes a kernel that strips types forget its names, and move to a folder. False if any cell has failed in it. */
  async reset(folder: string): Promise<boolean> {
    this.displays.clear();
    return !this.hasFailed && !(await this.execute(RESET + folder, RESET_SECONDS)).failure;
  }

  async stop(): Promise<void> {
    this.shell.close();
    this.iopub.close();
    await this.child.stop();
  }

  private connect(): void {
    this.shell.connect(`tcp://${LOOPBACK}:${this.child.shellPort}`);
    this.iopub.connect(`tcp://${LOOPBACK}:${this.child.iopubPort}`);
    this.iopub.subscribe();
    void this.listen(this.shell);
    void this.listen(this.iopub);
  }

  /** A subscriber misses what is published before it has joined, so ask until an answer comes by that channel. */
  private async greet(): Promise<string | undefined> {
    const late = `It gave no answer in ${START_SECONDS} s.`;
    // A subscriber that dials before the kernel holds its ports now and then gives up for good.
    const notListening = await this.within(START_SECONDS, late, this.child.listening);
    if (notListening) return notListening;
    this.connect();
    let asking: NodeJS.Timeout | undefined;
    const heard = new Promise<undefined>((resolve) => {
      const ask = () =>
        this.request("kernel_info_request", {}, ({ type }) => type === "status" && resolve(undefined));
      asking = setInterval(ask, 30);
    });
    const failure = await this.within(START_SECONDS, late, heard);
    clearInterval(asking);
    return failure;
  }

  /** Waits for the work, and says what went wrong if time ran out or the kernel died first. */
  private async within(seconds: number, late: string, work: Promise<undefined>): Promise<string | undefined> {
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<string>(
      (resolve) => (timer = setTimeout(resolve, Math.min(seconds * 1000, 2 ** 31 - 1), late)),
    );
    const failure = await Promise.race([
      work,
      timeout,
      this.child.ended.then((reason) => `The kernel ended: ${reason}`),
    ]);
    clearTimeout(timer);
    return failure;
  }

  private request(type: string, content: object, onAnswer: (message: Message) => void): void {
    const { id, frames } = packMessage(this.child.key, type, content);
    this.answers.on(id, onAnswer);
    // A send fails only on a closed socket, and then `within` reports why.
    this.sending = this.sending.then(() => this.shell.send(frames)).catch(() => {});
  }

  private async listen(socket: Dealer | Subscriber): Promise<void> {
    for await (const frames of socket) {
      const message = unpackMessage(frames, this.child.key);
      if (message)
        this.answers.emit(message.parent.msg_id, { type: message.header.msg_type, content: message.content });
    }
  }
}

function collect(outputs: Output[], displays: Map<string, Output[]>, { type, content }: Message): void {
  const last = outputs.at(-1);
  if (type === "stream") {
    const { name, text } = content as { name: string; text: string };
    if (last?.output_type === "stream" && last.name === name) last.text += text;
    else outputs.push({ output_type: "stream", name, text });
  } else if (type === "error") {
    outputs.push({ output_type: "error", ...content } as Output);
  } else if (type === "display_data" || type === "update_display_data") {
    const { data = {}, metadata = {}, transient } = content as Record<string, Record<string, unknown>>;
    const [output, id] = [
      { output_type: "display_data" as const, data, metadata },
      String(transient?.display_id),
    ];
    for (const shown of transient?.display_id ? (displays.get(id) ?? []) : []) Object.assign(shown, output);
    if (type === "update_display_data") return;
    outputs.push(output);
    if (transient?.display_id) displays.set(id, [...(displays.get(id) ?? []), output]);
  }
}

function errorMessage(outputs: Output[]): string {
  const error = outputs.find((output) => output.output_type === "error");
  return error?.traceback.filter((line) => !/^ +at /.test(line)).join("\n") || "It failed without a message.";
}
