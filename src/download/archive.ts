/** What is asked of an archive. Days are epoch milliseconds at their start, and `until` is the day after the last. */
export interface Request {
  from: number;
  until: number;
  station: string;
  at: { latitude: number; longitude: number } | null;
}

/** The days of one request. */
export type Period = Pick<Request, "from" | "until">;

/** What one reply holds. */
export interface Page {
  /** A stamp in UTC, and then a value or null for each of the archive's columns. */
  rows: [time: number, ...values: (number | null)[]][];
  /** What the reply says of the place, for the preamble. It must be the same in every reply. */
  place?: string;
  warnings?: string[];
}

/** A public archive of wind records. */
export interface Archive {
  title: string;
  /** Scheme and host. */
  server: string;
  /** The option that names the place, what it looks like, and an example. */
  needs?: { option: "station" | "at"; pattern?: RegExp; example: string };
  /** True if it also takes `at`, as the place where the station is expected to be. */
  checksPlace?: boolean;
  firstYear?: number;
  /** The preamble's lines on the credit, the licence and what the values are. */
  remarks: string[];
  /** The CSV's headings after the time. The first is the speed that a row is there for. */
  columns(request: Request): string[];
  /** The day after the last one that a request from this day may hold. */
  pageEnd(from: number): number;
  /** What keeps to the service's rate limit. */
  pauseSeconds: number;
  /** True if it answers 404 for a period without data. */
  lacksFiles?: boolean;
  /** The path and query of a request. */
  address(request: Request): string;
  /** The rows of a reply that lie in the request's period. Throws {@link BadReply}. */
  parse(text: string, request: Request): Page;
  /** What an error reply says, if it is one. */
  complaint?(text: string): string | undefined;
}

/** A reply that cannot be used. If it `mayPass`, another try could do better. */
export class BadReply extends Error {
  constructor(
    message: string,
    readonly mayPass = false,
    readonly retrySeconds = 0,
  ) {
    super(message);
  }
}

/** A reply that stops short. */
export const cutReply = (): BadReply => new BadReply("The reply was cut short.", true);

/** A reply that is not laid out as documented. */
export const changedLayout = (how: string): BadReply =>
  new BadReply(`The reply is not laid out as tuul expects: ${how}. The archive may have changed.`);

/** "2020-03-01T12:00:00Z". */
export const stampText = (moment: number): string => new Date(moment).toISOString().replace(".000", "");

/** A cell's number; null if it is empty or NaN. */
export function numberIn(cell: unknown): number | null {
  const text = String(cell ?? "").trim();
  if (/^(nan)?$/i.test(text)) return null;
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  throw changedLayout(`"${text.slice(0, 40)}" stands where a number should`);
}

/** A stamp such as "2020-03-01 12:00", taken as UTC. */
export function stampIn(cell: unknown): number {
  const [, day, clock] = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d)?)Z?$/.exec(String(cell)) ?? [];
  const stamp = Date.parse(`${day}T${clock}Z`);
  if (Number.isNaN(stamp)) throw changedLayout(`"${String(cell).slice(0, 40)}" stands where a time should`);
  return stamp;
}

/** Whether a moment lies in a period. */
export const isWithin = (moment: number, { from, until }: Period): boolean =>
  moment >= from && moment < until;

/** The heading and rows of delimited lines. A last line with too few fields was cut. */
export function splitLines(lines: string[], separator: string): { names: string[]; rows: string[][] } {
  const [names = [], ...rows] = lines.map((line) => line.split(separator).map((cell) => cell.trim()));
  const ragged = rows.findIndex((cells) => cells.length !== names.length);
  if (ragged >= 0 && ragged === rows.length - 1 && rows[ragged].length < names.length) throw cutReply();
  if (ragged >= 0)
    throw changedLayout(`row ${ragged + 1} has ${rows[ragged].length} fields, not ${names.length}`);
  return { names, rows };
}
