/** A name as lower-case words without accents: "Päev_WindSpeed10" is "paev wind speed 10". */
export function toWords(name: string): string {
  return name
    .slice(0, 300)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/\b(W[SD])(?=avg|ave|mean|std|max|min|gust)/g, "$1 ")
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, " ")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** A pattern for any of some words, as {@link toWords} spells them. A star lets a word go on at that end. */
export function anyWord(list: string): RegExp {
  const patterns = list
    .trim()
    .split(/\s+/)
    .map((entry) => entry.replaceAll("*", "[^ ]*").replaceAll("_", " "));
  return new RegExp(`(?<![^ ])(?:${patterns.join("|")})(?![^ ])`);
}

/** A pattern for text as it is written, in any case, with no letter on either side. */
export function wholeWord(pattern: string): RegExp {
  return new RegExp(String.raw`(?<!\p{L})(?:${pattern})(?!\p{L})`, "iu");
}
