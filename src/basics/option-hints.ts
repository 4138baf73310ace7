/**
 * An option as a message names it: `dateOrder`, or with a value `dateOrder: "dmy"`. The command rewrites these as
 * its flags, with {@link respellHints}.
 */
export function optionHint(name: string, value?: string | number | boolean): string {
  return `\`${name}${value === undefined ? "" : `: ${JSON.stringify(value)}`}\``;
}

const HINT = /`(\w+)(?:: ("(?:[^"\\]|\\["\\bfnrt]|\\u[\da-f]{4})*"|-?\d+(?:\.\d+)?|true))?`/g;

/** A message with each {@link optionHint} in another spelling. One for which `spell` gives undefined stays. */
export function respellHints(
  message: string,
  spell: (name: string, value: string | number | true | undefined) => string | undefined,
): string {
  return message.replace(HINT, (hint, name: string, value?: string) =>
    /\p{Cc}/u.test(hint) ? hint : (spell(name, value === undefined ? value : JSON.parse(value)) ?? hint),
  );
}

/** Rewrites a message of the library's for those who use the command or a form. */
export type Speller = (message: string) => string;
