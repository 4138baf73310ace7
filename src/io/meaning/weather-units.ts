import { wholeWord } from "../words";

/** The quantities that have units of their own. Gusts are in the unit of speeds. */
export type Measure = "temperature" | "pressure" | "humidity" | "density";

/** A unit, and how it becomes the record's: value × factor + offset. */
export interface WeatherUnit {
  name: string;
  factor: number;
  offset: number;
}

const degrees = (letter: string, name: string) =>
  new RegExp(
    String.raw`[°º] ?${letter}|(?<!\p{L})(?:deg(?:rees?)?[ _.]?${letter}|(?:deg(?:rees?)?[ _])?(?:${name}))(?!\p{L})|(?:^|[_.([ ])${letter}(?:$|[_.)\],])`,
    "iu",
  );

// Each unit's spelling, and the range in which the middle of a real record lies, in that unit.
const UNITS: Record<
  Measure,
  [name: string, spelling: RegExp, factor: number, offset: number, usual: number[]][]
> = {
  temperature: [
    ["°C", degrees("[cс]", "cel[sc]ius"), 1, 0, [-60, 40]],
    ["°F", degrees("f", "fahrenheit|farenheit"), 5 / 9, -160 / 9, []],
    ["K", degrees("k", "kelvin"), 1, -273.15, [210, 320]],
  ],
  pressure: [
    // From 700 to 790 a pressure could as well be in mmHg.
    ["hPa", wholeWord("h ?pa|mb|mbars?|millibars?|гпа"), 1, 0, [790, 1080]],
    ["kPa", wholeWord("k ?pa"), 10, 0, [50, 108]],
    ["Pa", wholeWord("pa|pascals?"), 0.01, 0, [50_000, 108_000]],
    ["mmHg", wholeWord(String.raw`mm ?hg|torr|мм\.? ?рт\.? ?ст`), 1.333224, 0, []],
    ["inHg", wholeWord("in ?hg|inches|in(?=[)\\]]|$)"), 33.86389, 0, [20, 32]],
    ["atm", wholeWord("atm(?=[)\\]]|$)"), 1013.25, 0, []],
    ["bar", wholeWord("bar(?=[)\\]]|$)"), 1000, 0, []],
  ],
  humidity: [
    ["%", /%|percent|pct/i, 1, 0, [1.5, 100]],
    ["fraction", wholeWord("fraction"), 100, 0, [0.02, 1]],
  ],
  density: [["kg/m³", /kg ?[/_. ] ?m(\^|\*\*)?-?3|kgm-?3/i, 1, 0, [0.5, 1.7]]],
};

/** The unit that some text states, and the text without it. */
export function findWeatherUnit(measure: Measure, text: string): { unit: WeatherUnit | null; rest: string } {
  const plain = text.normalize("NFKC").replace(/(?<=(?:[Tt]emp|[a-z]T))(?=[CFK]$|[CF]_)/, "_");
  for (const [name, spelling, factor, offset] of UNITS[measure]) {
    const match = spelling.exec(plain);
    if (!match) continue;
    const tenths = /(?:(?<![\d.,])0[.,]1|1\/10|tenths(?: of)?)[ *x×]*(?:(?:a )?(?:grad|deg)\w* ?)?$/i.exec(
      plain.slice(0, match.index),
    );
    const rest = `${plain.slice(0, tenths?.index ?? match.index)} ${plain.slice(match.index + match[0].length)}`;
    return {
      unit: tenths ? { name: `0.1 ${name}`, factor: factor / 10, offset } : { name, factor, offset },
      rest,
    };
  }
  return { unit: null, rest: plain };
}

/** The unit that the size of a column's middle value leaves no real doubt of; null if there is none. */
export function unitBySize(measure: Measure, median: number): WeatherUnit | null {
  const found = UNITS[measure].find(([, , , , [least, greatest]]) => median >= least && median <= greatest);
  return found ? { name: found[0], factor: found[2], offset: found[3] } : null;
}
