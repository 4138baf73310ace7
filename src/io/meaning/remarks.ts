import type { DateOrder } from "../options";
import type { Provider } from "./provider";
import { describeName, type NameMeaning } from "./column-names";
import type { Column, Layout } from "../table/layout";
import { findHeight, findSpeedUnit, type StatedUnit } from "../units";

const ABOUT_WIND =
  /wind|speed|tuul|ветр|ветер|скорост|vind|vent|anemom|\bunits?\b|ühik|yksikk|единиц|einheit/i;

/** What the remarks say of one column, in a line such as "FH : Hourly mean wind speed (in 0.1 m/s)". */
export function legendOf({ name, isNamed }: Column, remarks: readonly string[]): string | undefined {
  if (!isNamed) return undefined;
  for (const line of remarks) {
    const text = line.slice(0, 500).replace(/^[#%;/*\s]*(?:\d+-\d+ +|long_name )?/, "");
    if (text.slice(0, name.length).toLowerCase() !== name.toLowerCase()) continue;
    const rest = text.slice(name.length);
    if (/^\s*[:=]|^\s+\S/.test(rest)) return rest.replace(/^[\s:=-]+/, "");
  }
  return undefined;
}

/** What a legend says a column holds. Only its opening counts: later words speak of codes and sources. */
export function describeLegend(legend: string): NameMeaning {
  const opening = describeName(legend.split(/[(;/]/)[0].slice(0, 80));
  return { ...opening, unit: findSpeedUnit(legend).stated, height: findHeight(findSpeedUnit(legend).rest) };
}

/** What CH1Avg holds, where the preamble has a block of lines for each channel, as NRG's older loggers write. */
export function describeChannel(name: string, remarks: readonly string[]): NameMeaning | null {
  const [, channel, statistic] = /^ch ?(\d+) ?(avg|sd|max|min)$/i.exec(name) ?? [];
  if (!channel) return null;
  const channelOf = (line: string) => /^channel[\s#:]*(\d+)$/i.exec(line)?.[1];
  const start = remarks.findIndex((line) => channelOf(line) === channel);
  if (start < 0) return null;
  const end = remarks.findIndex((line, index) => index > start && channelOf(line));
  const block = remarks.slice(start, end < 0 ? undefined : end);
  const field = (label: RegExp) => block.find((line) => label.test(line))?.replace(label, "") ?? "";
  const units = field(/^units?[\s:]*/i);
  const description = field(/^description[\s:]*/i);
  const unit = findSpeedUnit(units).stated;
  const isVane = /vane|dir/i.test(description);
  if (/vert|prop/i.test(description) || (!unit && !isVane)) return null;
  return {
    ...describeName(`wind ${unit ? "speed" : "direction"} ${statistic}`),
    unit,
    height: findHeight(field(/^height[\s:]*/i).replace(/\s+/g, " ")),
    stem: `channel ${channel}`,
  };
}

/** The numbers that the remarks declare to mean missing. */
export function codesInRemarks({ remarks }: Layout): string[] {
  const declaration =
    /(?:missing|no[ _]?data|fill|invalid|error)[ _]?(?:values?|data|code|flag)?(?: (?:is|are))?(?: (?:coded|marked|given|shown|indicated) (?:as|by|with))?[\s:=]+(-?\d+(?:\.\d+)?)\W*$/i;
  // "Missing values: 12" is a count, so only numbers that look like codes are believed.
  return remarks
    .flatMap((line) => declaration.exec(line.slice(0, 500))?.[1] ?? [])
    .filter((code) => /^-[1-9]|^([5-9])\.?\1(\.?\1)*(\.0+)?$|^255$/.test(code));
}

function theOnly<Item>(items: readonly (Item | null)[]): Item | null {
  const found = items.filter((item) => item !== null);
  return new Set(found.map((item) => JSON.stringify(item))).size === 1 ? found[0] : null;
}

/** The speed unit, if the lines about wind or units agree on one. Lines on gusts alone are asked apart. */
export function unitInRemarks({ remarks }: Layout, of: "speed" | "gusts" = "speed"): StatedUnit | null {
  const isAboutGusts = (line: string) =>
    /gust/i.test(line) && !/(?<!gust[ _])speed|mean|average|winds? and/i.test(line);
  const lines = remarks
    .map((line) => line.slice(0, 500))
    .filter((line) => ABOUT_WIND.test(line) && isAboutGusts(line) === (of === "gusts"));
  return theOnly(lines.map((line) => findSpeedUnit(line).stated));
}

/** The unit of the one speed that the remarks mention in passing, as in "Calm threshold = 1 mph". */
export function unitInPassing({ remarks }: Layout): StatedUnit | null {
  const amounts = remarks.flatMap(
    (line) => line.slice(0, 500).match(/(?<![\p{L}\d.])\d[\d.,]* ?[\p{L}/]+/gu) ?? [],
  );
  return theOnly(amounts.map((amount) => findSpeedUnit(amount.replace(/^[\d.,]+/, "")).stated));
}

const ABOUT_SENSOR =
  /(anemometer|sensor|measure\w*|hub|mast|wind)[ _]height|height of (the )?(anemometer|sensor|mast|measure)|above ground|\bagl\b|(wind|speed)\b.{0,20} at \d|mäthöjd|mõõtekõrgus|mittauskorkeus|высота (флюгера|анемометра|измер)/i;
const ABOUT_GROUND = /\bsea\b|elevation|altitude|\ba?m?sl\b|station[ _]?(height|höhe)|havet/i;
const ABOUT_POSITION = /\b(lat|latitude|lon|longitude|location|coordinates)\b/i;
const BARE_HEIGHT = /^\W*height\b/i;

function heightIn(line: string): number | null {
  const labelled = /[([]m(?:eter[^)\]]*)?[)\]][\s:=]*(\d+(?:\.\d+)?)/.exec(line)?.[1];
  return findHeight(findSpeedUnit(line).rest) ?? (Number(labelled) || null);
}

/**
 * The anemometer's height, if the remarks give just one. A bare "height" may be the ground's: beside a position
 * with no elevation it is taken to be, and otherwise it is `isDoubtful`.
 */
export function heightInRemarks(
  { remarks }: Layout,
  provider?: Provider,
): { height: number | null; isDoubtful: boolean } {
  const all = remarks.map((line) => line.slice(0, 500));
  const hubs = remarks.map((line) => Number(/\bhub-height=(\d+(?:\.\d+)?)/i.exec(line)?.[1]) || null);
  const lines = all.filter((line) => !ABOUT_GROUND.test(line));
  const stated = [...hubs, ...lines.filter((line) => ABOUT_SENSOR.test(line)).map(heightIn)];
  if (stated.some(Boolean)) return { height: theOnly(stated), isDoubtful: false };
  const isGround =
    provider?.heightIsAltitude ||
    (lines.length === all.length && all.some((line) => ABOUT_POSITION.test(line)));
  const height = isGround ? null : theOnly(lines.filter((line) => BARE_HEIGHT.test(line)).map(heightIn));
  return { height, isDoubtful: height !== null };
}

/** The ground's height above the sea in metres, from the remarks or from a column of its own. */
export function elevationIn({ remarks, columns }: Layout, provider?: Provider): number | null {
  const label = provider?.heightIsAltitude ? "height G" : "elevation|altitude|station[ _]height";
  const pattern = new RegExp(
    `\\b(?:${label})(?: ?[([](m|ft)[)\\]])?[\\s:=]+(-?\\d+(?:\\.\\d+)?) ?(ft|feet)?`,
    "i",
  );
  const stated = remarks.map((line) => {
    const [, before, value, after] = pattern.exec(line.slice(0, 500)) ?? [];
    return value ? Number(value) * (/^f/i.test(before ?? after ?? "") ? 0.3048 : 1) : null;
  });
  const cells = columns.find(({ name }) => /^elevation( \(m\))?$/i.test(name))?.cells ?? [];
  const elevation = theOnly(stated) ?? theOnly(cells.map(Number));
  return elevation !== null && elevation > -450 && elevation < 6000 ? elevation : null;
}

/** The codes that a direction's legend gives for calm or variable, as in "0=calm, 990=variable". */
export function noDirectionIn(legend: string): number[] {
  const codes = legend.matchAll(
    /(?<![\d.])(-?\d{1,3}) ?[=:] ?(?:calm|variable|windstil|veranderlijk|umlaufend|tyyn|штиль)/gi,
  );
  return [...codes].map(([, code]) => Number(code));
}

/** The order that a header spells out, as in "Date (MM/DD/YYYY)". */
export function statedDateOrder(text: string): DateOrder | undefined {
  if (/\b(dd?|tt|pp|jj)[-./ ](mm?|kk)[-./ ](yy|jj|aa|vv)|дд.мм.гг/i.test(text)) return "dmy";
  if (/\bmm?[-./ ]dd?[-./ ]yy/i.test(text)) return "mdy";
  return /\byy[-./ ]mm[-./ ]dd/i.test(text) ? "ymd" : undefined;
}

/** Which end of its interval a stamp marks, if a sentence says so. */
export function stampMarksInRemarks({ remarks }: Layout): "start" | "end" | undefined {
  for (const line of remarks) {
    const word = /time ?stamps?\b.{0,60}?\b(beginning|start|end)\b/i.exec(line.slice(0, 500))?.[1];
    if (word) return word.toLowerCase() === "end" ? "end" : "start";
  }
  return undefined;
}
