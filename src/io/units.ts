import type { SpeedUnit } from "./options";
import { wholeWord } from "./words";

/** Metres per second in one of each unit. */
export const METRES_PER_SECOND: Record<SpeedUnit, number> = {
  "m/s": 1,
  "km/h": 1 / 3.6,
  kn: 1852 / 3600,
  mph: 0.44704,
};

/** A unit as a file states it: "0.1 m/s" is m/s with a scale of 0.1. */
export interface StatedUnit {
  unit: SpeedUnit;
  scale: number;
}

const PER = String.raw`(?: ?\/ ?|[ _.-](?:per|par|por|pro|в)[ _.-])`;
const SECOND = String.raw`(?:s|se[ck]\p{L}*|seg\p{L}*)`;
const INVERSE = String.raw`(?:\*\*|\^)?[({]?[-−]1`;

const SPELLINGS: [RegExp, SpeedUnit, number][] = [
  [
    wholeWord(
      String.raw`(?:km|kilomet\p{L}+|км)(?:${PER}|[ _.*·-]{0,2})(?:h|hr|hour|t|u|std|ч|час)(?:${INVERSE})?|km?ph`,
    ),
    "km/h",
    1,
  ],
  [wholeWord(String.raw`m\.?p[./]?h|(?:mi|miles?)${PER}(?:h|hr|hour)|(?<=speed[ _])miles`), "mph", 1],
  [
    wholeWord(
      String.raw`kn|kts?|s?knts?|knots?|knoten|knop(?:en)?|n(?:oe|œ)uds?|nudos|solmua?|sõlm\p{L}*|уз|узл\p{L}+`,
    ),
    "kn",
    1,
  ],
  [wholeWord(String.raw`cm(?:${PER}${SECOND}| ?s${INVERSE})`), "m/s", 0.01],
  [wholeWord(String.raw`dm(?:${PER}${SECOND}| ?s${INVERSE})`), "m/s", 0.1],
  [wholeWord(String.raw`(?:ft|feet)${PER}${SECOND}|fps`), "m/s", 0.3048],
  [
    wholeWord(
      String.raw`(?:m|me+t(?:er|re|ri|ro)\p{L}?)${PER}${SECOND}|m[ ._*·]?s${INVERSE}|mps|м${PER}(?:с|c|сек\p{L}*)|` +
        // Programs that forbid "/" in names leave m_s, m.s or ms. "80m_S" is a height and a boom.
        String.raw`(?<!\d[ _]?)(?:m[_. ]s|ms)(?=[^\p{L}]*$|_)|(?<=\d[ _])ms$`,
    ),
    "m/s",
    1,
  ],
];

/** The speed unit that some text names, and the text without it. */
export function findSpeedUnit(text: string): { stated: StatedUnit | null; rest: string } {
  const plain = text
    .normalize("NFKC")
    .replace(/(?<![\d.])(?:10(?:\^|\*\*)?|1e)[-−]1(?= ?m)/, "0.1")
    // EddyPro spells out every exponent.
    .replace(/\bm\+1s/, "m s")
    .replace(/^(ws|wspd)(?=kt|kn|mph|kph|kmh)/i, "$1 ")
    .replace(/(?<=[a-z]{2})(?=[A-Z])|(?<=speed)(?=mph|km|kph|kt|kn|ms$)/g, " ");
  for (const [spelling, unit, scale] of SPELLINGS) {
    const match =
      spelling.exec(plain) ??
      (/speed/i.test(plain) ? spelling.exec(plain.replace(/(speed)(?=\p{L})/iu, "$1 ")) : null);
    if (!match) continue;
    // Kilonewtons.
    if (match[0] === "kN" && !/speed|wind/i.test(plain)) continue;
    const before = match.input.slice(0, match.index);
    const after = match.input.slice(match.index + match[0].length);
    const factor = /(?:(?<![\d.,])0?[.,](0?1)|1\/(100?)(?!\d)|tenths(?: of)?(?: a)?)[ *x×]*$/i.exec(before);
    const multiplied = /^[ \])]*[*x×] ?(100?)(?![\d.]| ?m)/i.exec(after);
    const digits = factor?.[1] ?? factor?.[2] ?? multiplied?.[1];
    const fraction =
      digits === "01" || digits === "100" ? 0.01 : factor || multiplied || /tenths/i.test(plain) ? 0.1 : 1;
    const rest = `${before.slice(0, factor?.index)} ${after.slice(multiplied?.[0].length)}`;
    return { stated: { unit, scale: scale * fraction }, rest };
  }
  return { stated: null, rest: plain };
}

/** The unit of angle that some text names. */
export function findDirectionUnit(text: string): "deg" | "tens" | "rad" | null {
  if (
    /10'?s (of )?deg|tens of deg|deka ?grad|(deg[a-z]*|°) ?\/ ?10\b|десятк\p{L}* град|[([]10 ?(°|deg|grad)/iu.test(
      text,
    )
  )
    return "tens";
  if (/(?<!\p{L})rad(ians?)?(?!\p{L})/iu.test(text)) return "rad";
  return /°|º|(?<!\p{L})(deg|grad|град|aste|kraad)/iu.test(text) ? "deg" : null;
}

/** A height in metres that some text states with its unit, as in "Spd80mN" or "at 33 ft". */
export function findHeight(text: string): number | null {
  const match =
    /(?<![\d.,])(\d{1,3}(?:[.,p]\d+)?)[ _]?(?:(ft|feet|cm)(?!\p{L})|me+t(?:er|re|ri)|метр|м(?!\p{L})|m(?!in|ax|ean|ed|it|[/%]))/iu.exec(
      text,
    );
  if (!match) return null;
  const factor = match[2] === undefined ? 1 : match[2].toLowerCase() === "cm" ? 0.01 : 0.3048;
  const height = Number((Number(match[1].replace(/[,p]/i, ".")) * factor).toFixed(2));
  return height > 0 ? height : null;
}
