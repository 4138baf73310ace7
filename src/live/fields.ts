import { respellHints } from "../basics/option-hints";

/** What a form calls an option: `hubHeight` is "Hub height". */
export function fieldName(option: string): string {
  return option[0].toUpperCase() + option.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** A message of the library's, with its options called as the form calls them. */
export function asFieldNames(message: string): string {
  return respellHints(
    message,
    (name, value) => `“${fieldName(name)}”${value === undefined || value === true ? "" : ` set to ${value}`}`,
  );
}
