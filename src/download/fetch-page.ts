// The only code that uses the network.
import { BadReply, cutReply, type Archive, type Page, type Request } from "./archive";

/** How a download waits, and whom it tells. */
export interface Patience {
  sleep(seconds: number): Promise<void>;
  onRetry(message: string): void;
}

const PAUSES = [1, 3, 9];
const LONGEST_WAIT = 300;
const TIMEOUT_SECONDS = 300;
const MOST_BYTES = 2 ** 28;
const MOST_REDIRECTS = 3;

/** One request's rows. A fault that may pass is tried again after a pause; any other throws {@link BadReply}. */
export async function fetchPage(
  archive: Archive,
  url: string,
  request: Request,
  patience: Patience,
): Promise<Page> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await tryPage(archive, url, request);
    } catch (error) {
      if (!(error instanceof BadReply && error.mayPass)) throw error;
      const seconds = Math.max(PAUSES[attempt], error.retrySeconds);
      if (attempt === PAUSES.length)
        throw new BadReply(`${error.message} That was the last of ${attempt + 1} tries.`);
      if (seconds > LONGEST_WAIT)
        throw new BadReply(`${error.message} It asks for a wait of ${Math.ceil(seconds / 60)} minutes.`);
      patience.onRetry(`${error.message} Trying again in ${Math.ceil(seconds)} s.`);
      await patience.sleep(seconds);
    }
  }
}

async function tryPage(archive: Archive, url: string, request: Request): Promise<Page> {
  const response = await respond(url);
  const { status, ok, headers } = response;
  const text = await textOf(response);
  if (status === 404 && archive.lacksFiles) return { rows: [] };
  const said = archive.complaint?.(text) ?? titleOfPage(text);
  if (!ok || said !== undefined) {
    const wait = headers.get("retry-after") ?? "";
    throw new BadReply(
      `The archive answered with an error${ok ? "" : ` (status ${status})`}${said ? `: ${said.slice(0, 300).replace(/[.!]?$/, ".")}` : "."}`,
      status === 408 || status === 429 || status >= 500,
      Number(wait) || (Date.parse(wait) - Date.now()) / 1000 || (status === 429 ? 20 : 0),
    );
  }
  if (text.trim() === "") throw new BadReply("The reply was empty.", true);
  return archive.parse(text, request);
}

function titleOfPage(text: string): string | undefined {
  const opening = text.slice(0, 3000);
  if (!/^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|h1)/i.test(opening)) return undefined;
  const title = /<(?:title|h1)[^>]*>([^<]+)/i.exec(opening)?.[1].trim();
  return `a web page${title ? `, "${title}",` : ""} in place of data`;
}

async function respond(address: string): Promise<Response> {
  let url = new URL(address);
  for (let redirects = 0; ; redirects++) {
    const options = { redirect: "manual", signal: AbortSignal.timeout(1000 * TIMEOUT_SECONDS) } as const;
    const response = await fetch(url, options).catch((error: Error & { cause?: { code?: string } }) => {
      throw new BadReply(`${url.host} could not be reached (${error.cause?.code ?? error.message}).`, true);
    });
    const location = response.status >= 300 && response.status < 400 && response.headers.get("location");
    if (!location) return response;
    await response.body?.cancel();
    // The user asked this host, and no other.
    const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    if (next?.origin !== url.origin || redirects === MOST_REDIRECTS)
      throw new BadReply(`The archive sends the request on to ${location}, which tuul does not follow.`);
    url = next;
  }
}

async function textOf({ body }: Response): Promise<string> {
  const decoder = new TextDecoder();
  let [text, bytes] = ["", 0];
  try {
    for await (const chunk of (body ?? []) as unknown as AsyncIterable<Uint8Array>) {
      if ((bytes += chunk.length) > MOST_BYTES) break;
      text += decoder.decode(chunk, { stream: true });
    }
  } catch {
    throw cutReply();
  }
  if (bytes > MOST_BYTES)
    throw new BadReply(`The reply is over ${MOST_BYTES / 2 ** 20} MB, which no page of wind is.`);
  return text + decoder.decode();
}
