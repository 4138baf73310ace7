import { format, inspect } from "node:util";
import type { Publisher, Router } from "zeromq";
import { InputError } from "../basics/input-error";
import { fromTslab } from "./tslab-patches";
import { packMessage, unpackMessage } from "./wire";

/** What runs the cells. It gives false for one that failed, having told its console why. */
export interface Executor {
  execute(source: string): Promise<boolean>;
  interrupt?(): void;
  close(): void;
}

/** Where an executor puts a cell's last value, and why a cell failed. */
export interface ExecutorConsole {
  log(value: unknown): void;
  error(...items: unknown[]): void;
}

interface Message {
  header: { msg_type: string };
  content: Record<string, unknown>;
  createReply(): Message;
  signAndSend(key: string, socket: unknown): void;
}

interface Tslab {
  JupyterHandlerImpl: new (
    executor: Executor,
    isJavaScript: boolean,
  ) => {
    execCount: number;
    handleKernel(): object;
    handleExecuteImpl(
      request: object,
      stream: (name: string, text: string) => void,
      display: (data: object, isUpdate: boolean) => void,
    ): Promise<unknown>;
  };
  ZmqServer: new (
    handler: object,
    configPath: string,
  ) => {
    connInfo: { key: string; control_port: number };
    iopub: Publisher;
    init(): Promise<void>;
    bindSocket(socket: object, port: number): Promise<void>;
    handleShellMessage(socket: Router, ...frames: Buffer[]): Promise<void>;
    handleExecute(socket: unknown, message: Message): Promise<void>;
  };
}

/** What front ends ask for, and tslab answers wrongly or not at all. */
const EMPTY_REPLIES = new Map<string, object>([
  ["history_request", { history: [] }],
  ["comm_info_request", { comms: {} }],
]);

/** Requests that were on their way when a cell failed arrive within this many milliseconds. */
const IN_TRANSIT = 200;

/**
 * Starts tslab's server, mended to follow Jupyter's protocol: a failure is an `error` output, and it stops the waiting
 * cells only if asked to. The result interrupts the running cell.
 */
export function startServer(
  createExecutor: (console: ExecutorConsole) => Executor,
  configPath: string,
  { leavesControl, onListening }: { leavesControl: boolean; onListening(): void },
): () => void {
  const { JupyterHandlerImpl, ZmqServer } = fromTslab("./dist/jupyter") as Tslab;
  let faults: unknown[][] = [];
  const executor = createExecutor({
    // eslint-disable-next-line no-console -- tslab sends the console to the cell
    log: (value) => console.log(value),
    error: (...items) => faults.push(items),
  });
  const handler = new JupyterHandlerImpl(executor, false);
  const server = new ZmqServer(handler, configPath);
  let [queue, failedAt, interrupt] = [Promise.resolve(), -Infinity, () => {}];

  async function execute(socket: unknown, request: Message, arrivedAt: number): Promise<void> {
    const send = (type: string, content: object, to: unknown = server.iopub) => {
      const reply = Object.assign(request.createReply(), { content });
      reply.header.msg_type = type;
      reply.signAndSend(server.connInfo.key, to);
    };
    if (arrivedAt < failedAt + IN_TRANSIT) return send("execute_reply", { status: "aborted" }, socket);
    const count = { execution_count: handler.execCount + 1 };
    send("execute_input", { code: request.content.code, ...count });
    faults = [];
    const isGood = await new Promise<boolean>((resolve) => {
      interrupt = () => {
        faults.push([Object.assign(new Error("The cell was interrupted."), { name: "KeyboardInterrupt" })]);
        resolve(false);
      };
      // In a turn of its own, since an interrupt unwinds all that is on the stack.
      setImmediate(() =>
        handler
          .handleExecuteImpl(
            request.content,
            (name, text) => send("stream", { name, text }),
            (data, isUpdate) => send(isUpdate ? "update_display_data" : "display_data", data),
          )
          .then(
            () => resolve(true),
            (reason: unknown) => (reason instanceof Error && faults.push([reason]), resolve(false)),
          ),
      );
    });
    if (isGood) {
      for (const items of faults) send("stream", { name: "stderr", text: `${format(...items)}\n` });
      return send("execute_reply", { status: "ok", ...count, payload: [], user_expressions: {} }, socket);
    }
    const error = describeFailure(faults);
    send("error", error);
    if (request.content.stop_on_error !== false) failedAt = performance.now();
    send("execute_reply", { status: "error", ...count, ...error }, socket);
  }

  server.handleExecute = (socket, request) => {
    const arrivedAt = performance.now();
    return (queue = queue.then(() => execute(socket, request, arrivedAt)));
  };
  const [handleKernel, handleShellMessage] = [
    handler.handleKernel.bind(handler),
    server.handleShellMessage.bind(server),
  ];
  handler.handleKernel = () => ({ status: "ok", ...handleKernel() });
  server.handleShellMessage = async (socket, ...frames) => {
    const { key } = server.connInfo;
    const request = unpackMessage(frames, key);
    const empty = request && EMPTY_REPLIES.get(request.header.msg_type);
    if (!request || !empty) return handleShellMessage(socket, ...frames);
    const type = request.header.msg_type.replace(/request$/, "reply");
    void socket.send([
      ...request.route,
      ...packMessage(key, type, { status: "ok", ...empty }, request.header).frames,
    ]);
    void server.iopub.send(packMessage(key, "status", { execution_state: "idle" }, request.header).frames);
  };
  const bindSocket = server.bindSocket.bind(server);
  server.bindSocket = async (socket, port) => {
    if (leavesControl && port === server.connInfo.control_port) return;
    // tslab never waits for a send, so a cell that prints some 500 lines would fail or lose output.
    await bindSocket(Object.assign(socket, { sendTimeout: 0, sendHighWaterMark: 0 }), port);
  };
  void server.init().then(onListening);
  return () => {
    interrupt();
    executor.interrupt?.();
  };
}

function describeFailure(faults: unknown[][]): { ename: string; evalue: string; traceback: string[] } {
  const [[thrown, ...more] = []] = faults;
  if (more.length > 0) {
    const lines = faults.map((items) => format(...items));
    return { ename: "CompileError", evalue: lines.join("\n"), traceback: lines };
  }
  const { name = "Error", message = inspect(thrown), stack = "" } = Object(thrown) as Partial<Error>;
  // Frames of the compiled cell and of the kernel are not the reader's, and any would bury a message on bad input.
  const frames =
    thrown instanceof InputError
      ? []
      : String(stack)
          .split("\n")
          .filter((line) => /^ +at .*[\\/]/.test(line) && !/tslab|node:|[\\/](runner|cells)[\\/]/.test(line));
  return { ename: String(name), evalue: String(message), traceback: [`${name}: ${message}`, ...frames] };
}
