import { printable } from "../report/table-text";

/** A result, to standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Progress, a warning or an error, to standard error. */
export function warn(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}
