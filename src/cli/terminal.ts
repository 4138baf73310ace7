import { printable } from "../report/table-text";

/** A result, to standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Progress, a warning or an error, to standard error. */
export function warn(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** A command's result, as text or else as JSON; then its warnings, and where its report went. */
export function printResult(
  result: string | object,
  warnings: readonly string[],
  report?: { page: string; files: string[]; warnings: string[] },
): void {
  // JSON escapes only the lower control characters, and the terminal's guard would change the rest.
  const escape = (letter: string) => `\\u00${letter.charCodeAt(0).toString(16)}`;
  const isText = typeof result === "string";
  print(isText ? result : JSON.stringify(result, null, 2).replace(/[\x7f-\x9f]/g, escape));
  for (const warning of [...warnings, ...(report?.warnings ?? [])]) warn(`Warning: ${warning}`);
  if (!report) return;
  const wrote = `Wrote ${report.page} and ${report.files.length - 1} files beside it.`;
  if (isText) print(`\n${wrote}`);
  else warn(wrote);
}
