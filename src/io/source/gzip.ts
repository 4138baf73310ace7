import { InputError } from "../../basics/input-error";
import { checkUnpackedSize } from "../limits";
import { CHUNK_BYTES, joinBytes } from "./bytes";

// Each piece is unpacked whole, and can grow a thousandfold.
const PIECE_BYTES = 2 ** 15;

/** Unpacks gzip, within the limits on size. */
export async function* gunzip(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let [packedBytes, unpackedBytes, passedOn] = [0, 0, 0];
  let failure: unknown;
  let onRead = () => {};
  let isWanted = true;

  // Node's stream takes whatever it is given, so the writing waits here until the output is used.
  async function feed(): Promise<void> {
    for await (const chunk of packed) {
      for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
        while (!isWanted) await new Promise<void>((resume) => (onRead = resume));
        const piece = chunk.slice(at, at + PIECE_BYTES);
        packedBytes += piece.length;
        await writer.write(piece);
      }
    }
    await writer.close();
  }
  feed().catch((error: unknown) => writer.abort((failure = error)).catch(() => undefined));

  try {
    let pieces: Uint8Array[] = [];
    for (let next; !(next = await reader.read()).done;) {
      pieces.push(next.value);
      checkUnpackedSize((unpackedBytes += next.value.length), packedBytes);
      if (unpackedBytes - passedOn < CHUNK_BYTES) continue;
      isWanted = false;
      yield joinBytes(pieces);
      [pieces, passedOn, isWanted] = [[], unpackedBytes, true];
      onRead();
    }
    yield joinBytes(pieces);
  } catch (error) {
    const known = [error, failure].find((each) => each instanceof InputError);
    throw known ?? new InputError("The gzip data are cut short or damaged. Copy the file again.");
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
