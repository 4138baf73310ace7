// Jupyter's messages, as they travel over ZeroMQ.
import { createHmac, randomUUID } from "node:crypto";

const DELIMITER = "<IDS|MSG>";
const SESSION = randomUUID();

/** The start of a cell that clears a stripping kernel for the next notebook, whose folder follows. */
export const RESET = "%reset ";

interface Header {
  msg_id: string;
  msg_type: string;
}

const sign = (key: string, parts: string[]) => createHmac("sha256", key).update(parts.join("")).digest("hex");

/** A signed message and its id. A reply names the `parent` that it answers. */
export function packMessage(
  key: string,
  type: string,
  content: object,
  parent: object = {},
): { id: string; frames: string[] } {
  const id = randomUUID();
  const header = {
    msg_id: id,
    msg_type: type,
    session: SESSION,
    username: "tuul",
    date: new Date(),
    version: "5.3",
  };
  const parts = [header, parent, {}, content].map((part) => JSON.stringify(part));
  return { id, frames: [DELIMITER, sign(key, parts), ...parts] };
}

/** A message, with the frames that lead back to its sender; undefined if its signature is wrong. */
export function unpackMessage(
  frames: Buffer[],
  key: string,
): { route: Buffer[]; header: Header; parent: Header; content: Record<string, unknown> } | undefined {
  const texts = frames.map(String);
  const start = texts.indexOf(DELIMITER);
  const [signature, ...parts] = texts.slice(start + 1, start + 6);
  if (start < 0 || signature !== sign(key, parts)) return undefined;
  const [header, parent, , content] = parts.map((part) => JSON.parse(part));
  return { route: frames.slice(0, start), header, parent, content };
}
