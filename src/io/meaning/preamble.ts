import { describeName, type NameMeaning } from "./column-names";
import type { Column, Layout } from "../table/layout";
import { findHeight, findSpeedUnit, type StatedUnit } from "../units";

const ABOUT_WIND =
  /wind|speed|tuul|ветр|ветер|скорост|vind|vent|anemom|\bunits?\b|ühik|yksikk|единиц|einheit/i;

/** What the preamble says of one column, in a line such as "FH : Hourly mean wind speed (in 0.1 m/s)". */
export function legendOf({ name, isNamed }: Column, preamble: readonly string[]): string | undefined {
  if (!isNamed) return undefined;
  for (const line of preamble) {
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
export function describeChannel(name: string, preamble: readonly string[]): NameMeaning | null {
  const [, channel, statistic] = /^ch ?(\d+) ?(avg|sd|max|min)$/i.exec(name) ?? [];
  if (!channel) return null;
  const channelOf = (line: string) => /^channel[\s#:]*(\d+)$/i.exec(line)?.[1];
  const start = preamble.findIndex((line) => channelOf(line) === channel);
  if (start < 0) return null;
  const end = preamble.findIndex((line, index) => index > start && channelOf(line));
  const block = preamble.slice(start, end < 0 ? undefined : end);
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

/** The numbers that the preamble declares to mean missing. */
export function codesInPreamble({ preamble }: Layout): string[] {
  const declaration =
    /(?:missing|no[ _]?data|fill|invalid|error)[ _]?(?:values?|data|code|flag)?(?: (?:is|are))?(?: (?:coded|marked|given|shown|indicated) (?:as|by|with))?[\s:=]+(-?\d+(?:\.\d+)?)\W*$/i;
  // "Missing values: 12" is a count, so only numbers that look like codes are believed.
  return preamble
    .flatMap((line) => declaration.exec(line.slice(0, 500))?.[1] ?? [])
    .filter((code) => /^-[1-9]|^([5-9])\.?\1(\.?\1)*(\.0+)?$|^255$/.test(code));
}

function theOnly<Item>(items: readonly (Item | null)[]): Item | null {
  const found = items.filter((item) => item !== null);
  return new Set(found.map((item) => JSON.stringify(item))).size === 1 ? found[0] : null;
}

/** The speed unit, if the lines about wind or units agree on one. Lines on gusts alone are asked apart. */
export function unitInPreamble({ preamble }: Layout, of: "speed" | "gusts" = "speed"): StatedUnit | null {
  const isAboutGusts = (line: string) =>
    /gust/i.test(line) && !/(?<!gust[ _])speed|mean|average|winds? and/i.test(line);
  const lines = preamble
    .map((line) => line.slice(0, 500))
    .filter((line) => ABOUT_WIND.test(line) && isAboutGusts(line) === (of === "gusts"));
  return theOnly(lines.map((line) => findSpeedUnit(line).stated));
}

/** The anemometer's height, if the preamble gives just one. The height of the ground does not count. */
export function heightInPreamble({ preamble }: Layout): number | null {
  const aboutSensor =
    /(anemometer|sensor|measure\w*|hub|mast|wind)[ _]height|^\W*height\b|above ground|\bagl\b|(wind|speed)\b.{0,20} at \d|mäthöjd|mõõtekõrgus|mittauskorkeus|высота (флюгера|анемометра|измер)/i;
  const hubs = preamble.map((line) => Number(/\bhub-height=(\d+(?:\.\d+)?)/i.exec(line)?.[1]) || null);
  const lines = preamble
    .map((line) => line.slice(0, 500))
    .filter((line) => aboutSensor.test(line) && !/sea|elevation|altitude|\ba?m?sl\b/i.test(line));
  const labelled = (line: string) =>
    Number(/[([]m(?:eter[^)\]]*)?[)\]][\s:=]*(\d+(?:\.\d+)?)/.exec(line)?.[1]) || null;
  return theOnly([...hubs, ...lines.map((line) => findHeight(findSpeedUnit(line).rest) ?? labelled(line))]);
}

/** Which end of its interval a stamp marks, if a sentence says so. */
export function stampMarksInPreamble({ preamble }: Layout): "start" | "end" | undefined {
  for (const line of preamble) {
    const word = /time ?stamps?\b.{0,60}?\b(beginning|start|end)\b/i.exec(line.slice(0, 500))?.[1];
    if (word) return word.toLowerCase() === "end" ? "end" : "start";
  }
  return undefined;
}
