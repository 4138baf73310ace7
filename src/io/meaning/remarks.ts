import { toPosition, type Position } from "../../basics/position";
import type { DateOrder } from "../options";
import type { Column, Layout } from "../table/layout";
import { findHeight, findSpeedUnit, type StatedUnit } from "../units";
import { describeName, type NameMeaning } from "./column-names";
import type { Provider } from "./provider";

/** As much of a line as the patterns are given, so that a very long one cannot make them slow. */
const startOf = (line: string) => line.slice(0, 500);

const ABOUT_WIND =
  /wind|speed|tuul|ветр|ветер|скорост|vind|vent|anemom|\bunits?\b|ühik|yksikk|единиц|einheit/i;

/** What the remarks say of one column, in a line such as "FH : Hourly mean wind speed (in 0.1 m/s)". */
export function legendOf({ name: written, isNamed }: Column, remarks: readonly string[]): string | undefined {
  if (!isNamed) return undefined;
  const name = written.replace(/(?<=\S) +[([].*/, "");
  for (const line of remarks) {
    const text = startOf(line).replace(/^[#%;/*\s]*(?:\d+-\d+ +|long_name )?/, "");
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
    .flatMap((line) => declaration.exec(startOf(line))?.[1] ?? [])
    .filter((code) => /^-[1-9]|^([5-9])\.?\1(\.?\1)*(\.0+)?$|^255$/.test(code));
}

function theOnly<Item>(items: readonly (Item | null)[]): Item | null {
  const found = items.filter((item) => item !== null);
  return new Set(found.map((item) => JSON.stringify(item))).size === 1 ? found[0] : null;
}

const OTHER_SPEED = /\b(ship|vessel|boat|currents?|drift|rotor)\b/i;
// A number before a unit makes an amount, unless it is the 0.1 of "in 0.1 m/s".
const AMOUNT =
  /(?<![\p{L}\d._/])(?:(?<=(?:under|below|above|over|than|[<>±]) ?)|(?!0?[.,]0?1\b|1\/10))\d[\d.,]* ?([\p{L}/]+)/giu;

/** What the preamble says of something, or else what all the remarks do. */
function preambleFirst<Fact>(
  { preamble, remarks }: Layout,
  find: (lines: string[]) => Fact | null,
): Fact | null {
  const [first, all] = [preamble, remarks].map((lines) => lines.map(startOf));
  return find(first) ?? find(all);
}

/** The unit that a line declares. "A storm of 120 km/h" declares none, and "from knots to m/s" the second. */
function declaredUnit(line: string): StatedUnit | null {
  const text = line.replace(AMOUNT, (amount, word: string) => (findSpeedUnit(word).stated ? " " : amount));
  const [, target = ""] = /\bfrom .+ (?:in)?to (.+)/i.exec(text) ?? [];
  const { stated, rest } = findSpeedUnit(findSpeedUnit(target).stated ? target : text);
  const second = findSpeedUnit(rest).stated;
  return second && second.unit !== stated?.unit ? null : stated;
}

/** The speed unit, if the lines about wind or units agree on one. Lines on gusts alone are asked apart. */
export function unitInRemarks(layout: Layout, of: "speed" | "gusts" = "speed"): StatedUnit | null {
  const isAboutGusts = (line: string) =>
    /gust/i.test(line) && !/(?<!gust[ _])speed|mean|average|winds? and/i.test(line);
  const isAbout = (line: string) =>
    ABOUT_WIND.test(line) &&
    (/wind/i.test(line) || !OTHER_SPEED.test(line)) &&
    isAboutGusts(line) === (of === "gusts");
  return preambleFirst(layout, (lines) => theOnly(lines.filter(isAbout).map(declaredUnit)));
}

/** The unit of a setting such as "Calm threshold = 1 mph", which is most likely that of the speeds too. */
export function unitOfThreshold({ preamble }: Layout): StatedUnit | null {
  return theOnly(
    preamble
      .filter((line) => /calm|threshold/i.test(line))
      .map((line) => findSpeedUnit(startOf(line)).stated),
  );
}

const OTHER_SENSOR = /temperature|thermo|barom|pressure|humid|hygro|rain|precip|radiation|pyrano/i;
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
  layout: Layout,
  provider?: Provider,
): { height: number | null; isDoubtful: boolean } {
  const isAboutWind = (line: string) =>
    !ABOUT_GROUND.test(line) && (/wind|anemom/i.test(line) || !OTHER_SENSOR.test(line));
  const hubs = layout.remarks.map((line) => Number(/\bhub-height=(\d+(?:\.\d+)?)/i.exec(line)?.[1]) || null);
  const statedIn = (lines: string[]) => [
    ...hubs,
    ...lines.filter((line) => isAboutWind(line) && ABOUT_SENSOR.test(line)).map(heightIn),
  ];
  const all = layout.remarks.map(startOf);
  if (statedIn(all).some(Boolean))
    return { height: preambleFirst(layout, (lines) => theOnly(statedIn(lines))), isDoubtful: false };
  const says = (pattern: RegExp) => all.some((line) => pattern.test(line));
  const isGround = provider?.heightIsAltitude || (says(ABOUT_POSITION) && !says(ABOUT_GROUND));
  const height = isGround
    ? null
    : theOnly(all.filter((line) => isAboutWind(line) && BARE_HEIGHT.test(line)).map(heightIn));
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
    const [, before, value, after] = pattern.exec(startOf(line)) ?? [];
    return value ? Number(value) * (/^f/i.test(before ?? after ?? "") ? 0.3048 : 1) : null;
  });
  const cells = columns.find(({ name }) => /^elevation( \(m\))?$/i.test(name))?.cells ?? [];
  const elevation = theOnly(stated) ?? theOnly(cells.map(Number));
  return elevation !== null && elevation > -450 && elevation < 6000 ? elevation : null;
}

/** The station's position, from a remark such as "Latitude: 58.26" or from columns that keep one value. */
export function positionIn({ remarks, columns }: Layout): Position | null {
  const [latitude, longitude] = ["lat(?:itude)?", "lon(?:g|gitude)?"].map((word) => {
    // Degrees and minutes, or a letter of the compass, would be misread, and are passed over.
    const stated = new RegExp(
      `\\b${word}[\\s:=]+(-?\\d+\\.\\d+)(?!\\d|\\W{0,3}(?:deg\\w*\\W{0,3})?(?:S|W|south|west)\\b)`,
      "i",
    );
    const cells = columns.find(({ name }) => new RegExp(`^${word}$`, "i").test(name))?.cells ?? [];
    const texts = remarks.map((line) => stated.exec(startOf(line))?.[1] ?? null);
    return Number((theOnly(texts) ?? theOnly(cells))?.replace(",", "."));
  });
  return toPosition(latitude, longitude);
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
    const word =
      /time ?stamps?\b.{0,60}?\b(beginning|start|end)\b(?! of(?!.{0,30}\b(?:interval|step|period|hour|minute|averag|sampl)))/i.exec(
        startOf(line),
      )?.[1];
    if (word) return word.toLowerCase() === "end" ? "end" : "start";
  }
  return undefined;
}
