import { toWords } from "../words";

const POINTS = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split(" ");

// Finnish and Estonian have words of their own for the points between the four. Longer words come first.
const WORDS: [RegExp, string][] = [
  [/koilli[a-z]*|kirre|kirde/g, "NE"],
  [/kaak[a-z]*|kagu/g, "SE"],
  [/louna(s|asta|is)|edela?/g, "SW"],
  [/luode|luotee[a-z]*|loode|loe/g, "NW"],
  [/north(erly|ern)?|noord|nord(en)?|norte?|pohjoi(nen|s)|pohi|pohja|север[аоныи]*/g, "N"],
  [/south(erly|ern)?|zuid|sued|sud(en)?|syd|sur|etela|louna|юг[аоу]?|южн[аоыи]*/g, "S"],
  [/west(erly|ern|en)?|ouest|oeste|ovest|vast|vest|lansi|laas|laane|запад[аоныи]*/g, "W"],
  [/east(erly|ern)?|oost|ost(en)?|este?|ita|ida|восто[кч][аоныи]*/g, "E"],
];

const LETTERS: Record<string, string> = {
  z: "s",
  v: "w",
  ø: "e",
  с: "n",
  ю: "s",
  в: "e",
  з: "w",
  北: "n",
  南: "s",
  東: "e",
  东: "e",
  西: "w",
};

/** O is east in German, Dutch and Swedish, but west in French and Spanish. A column's other letters tell. */
export function meaningOfO(cells: readonly string[]): "e" | "w" | null {
  const letters = cells.filter((cell) => /^[NSEWOVZ]{1,3}$/i.test(cell)).join("");
  return /[WVZ]/i.test(letters) ? "e" : /E/i.test(letters) ? "w" : null;
}

/** The degrees of one of the 16 compass points, written as letters or words; NaN for other text. */
export function parseCompassPoint(text: string, letterO: "e" | "w" | null = null): number {
  if (/[ÖöØø]/.test(text)) letterO = "e";
  // Russian letters are often typed as the Latin ones that look the same.
  if (/^(?=.*[СЮВЗ])[СЮВЗCB3-]+$/.test(text))
    text = text.replaceAll("C", "С").replaceAll("B", "В").replaceAll("3", "З");
  let letters = toWords(text.toLowerCase()).replace(
    /(?<![^ ])(ветер|дующии|с(?= .{3})|wind|blowing|from|the)(?![^ ])/g,
    "",
  );
  for (const [word, point] of WORDS) letters = letters.replace(word, point);
  letters = letters.replaceAll(" ", "").toLowerCase();
  // Chinese puts east and west first: 东北 is north-east.
  letters = letters.replace(/[风風]$/, "").replace(/(东|西)(北|南)$/, "$2$1");
  const point = POINTS.indexOf(
    letters.replace(/./g, (letter) => (letter === "o" ? letterO : LETTERS[letter]) ?? letter),
  );
  return point < 0 ? NaN : point * 22.5;
}
