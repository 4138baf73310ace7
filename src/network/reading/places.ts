import { InputError } from "../../basics/input-error";
import { toPosition, type Position } from "../../basics/position";
import type { Account } from "../../io/account";
import { naming, quote, quoteAll } from "../../io/messages";
import type { Input } from "../../io/source/input";
import { openParts } from "../../io/source/open-parts";
import { isComment } from "../../io/table/cells";
import { RowScanner } from "../../io/table/row-scanner";
import { takeSample } from "../../io/table/sample";

const HEADINGS = [
  /^(geo_?)?(lat|latitude|breite|laius\w*)(\b|_)/i,
  /^(geo_?)?(lon|lng|long|longitude|laenge|pikkus\w*)(\b|_)/i,
];

/** The positions that a table gives for these stations. They are known by the column that names the most of them. */
export async function readPlaces(
  input: Input,
  names: readonly string[],
  account: Account,
): Promise<Map<string, Position>> {
  const { axes, rows } = await naming(input.address, () => tableOfPlaces(input));
  const matches = (column: number) =>
    names.map((name) => rows.filter((row) => keyOf(row[column] ?? "") === keyOf(name)));
  const named = (found: string[][][]) => found.filter(({ length }) => length > 0).length;
  const [best = names.map(() => [])] = [...(rows[0] ?? []).keys()]
    .filter((column) => !axes.includes(column))
    .map(matches)
    .sort((a, b) => named(b) - named(a));
  const places = new Map<string, Position>();
  names.forEach((name, index) => {
    const written = new Map(
      best[index].map((row) => axes.map((axis) => row[axis] ?? "")).map((pair) => [pair.join(", "), pair]),
    );
    const [[text, [latitude, longitude]] = ["", []]] = written;
    const position = written.size === 1 && toPosition(degreesOf(latitude, "NS"), degreesOf(longitude, "EW"));
    if (position) places.set(name, position);
    else if (written.size > 1)
      account.warn(`${input.name} gives ${quote(name)} several positions, so none was used. Keep one.`);
    else if (written.size === 1)
      account.warn(
        `${input.name} gives ${quote(name)} the position ${quote(text)}, which is not in degrees. Write it like 58.26, -6.46.`,
      );
  });
  const absent = names.filter((_, index) => best[index].length === 0);
  if (absent.length > 0)
    account.warn(`${input.name} has no row for ${quoteAll(absent)}. Spell the names there as here.`);
  return places;
}

/** A spreadsheet drops the zeros before a station's number. */
const keyOf = (name: string) =>
  name
    .normalize()
    .trim()
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, "");

async function tableOfPlaces(input: Input): Promise<{ axes: number[]; rows: string[][] }> {
  const opening = { options: {}, namesWind: (name: string) => HEADINGS[0].test(name), onSkip: () => {} };
  for await (const part of openParts(input, opening)) {
    for (const separator of [takeSample(part, {}).separator, ",", ";", "\t"]) {
      const scanner = new RowScanner(separator, part);
      scanner.feed(part.head);
      scanner.finish();
      const rows: string[][] = [];
      while (scanner.next()) rows.push(scanner.cells());
      const axesOf = (cells: string[]) =>
        HEADINGS.map((heading) => cells.findIndex((cell) => heading.test(cell)));
      const header = rows.findIndex((cells) => !axesOf(cells).includes(-1));
      if (header < 0) continue;
      if (!part.complete)
        throw new InputError("It is over 2 MB long. Keep only the rows of the stations to compare.");
      const isPlace = (cells: string[]) => cells.length > 2 && !isComment(cells[0]);
      return { axes: axesOf(rows[header]), rows: rows.slice(header + 1).filter(isPlace) };
    }
  }
  throw new InputError(
    'It has no columns "latitude" and "longitude". Give it those, and one of the stations\' names.',
  );
}

/** Degrees written as 58.26, 58,26, 10.25W or 51°56'30"N; NaN for anything else. `letters` are the plus and the minus side. */
function degreesOf(text: string, letters: "NS" | "EW"): number {
  const written = new RegExp(
    `^([${letters}+−-]?) ?([\\d.,]+(?:[°ºd:'′ ]+[\\d.,]+){0,2})[°ºd'′"″ ]*([${letters}]?)$`,
    "i",
  );
  const [, before = "", numbers = "?", after = ""] = written.exec(text) ?? [];
  const parts = numbers.split(/[°ºd:'′ ]+/i).map((part) => Number(part.replace(",", ".")));
  if ((before && after) || parts.slice(1).some((part) => part >= 60)) return NaN;
  const sign = [letters[1], "-", "−"].includes((before || after).toUpperCase()) ? -1 : 1;
  return sign * parts.reduce((total, part, place) => total + part / 60 ** place, 0);
}
