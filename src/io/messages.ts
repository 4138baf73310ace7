import { InputError } from "../basics/input-error";

/** A file's text, made fit for a message: short, on one line, and with no terminal controls. */
export function quote(text: string): string {
  const plain = text.replace(/[\p{Cc}\p{Cf}]+/gu, " ");
  return `"${plain.length > 60 ? `${plain.slice(0, 57)}…` : plain}"`;
}

/** The first few of some names, quoted. */
export function quoteAll(texts: readonly string[], most = 12): string {
  const rest = texts.length > most ? ` and ${texts.length - most} more` : "";
  return texts.slice(0, most).map(quote).join(", ") + rest;
}

/** "1 row", "2 rows". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Runs some work on a file, and puts the file's name before any complaint about it. */
export async function naming<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError && name !== "" && !error.message.startsWith(name))
      error.message = `${name}: ${error.message}`;
    throw error;
  }
}
