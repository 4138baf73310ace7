import { rank, type Rule } from "../ranking";
import { findSpeedUnit } from "../units";
import { isValue, type CellKind } from "./cells";
import { isData, isFilled } from "./data-rows";
import type { SampleRow } from "./sample";
import type { Vocabulary } from "./vocabulary";

/** How many rows above the data the names can be. */
export const HEADER_ROWS = 8;

interface Candidate {
  position: number;
  isComment: boolean;
  isShort: boolean;
  /** True if it only gives units or statistics. */
  isNotes: boolean;
  windNames: number;
  timeNames: number;
  filled: number;
}

const RULES: Rule<Candidate>[] = [
  // NDBC and KNMI mark their names as a comment, but then no other names follow.
  [
    "is no comment above other names",
    ({ isComment, position }, rivals) =>
      !isComment ||
      !rivals.some(
        (other) => other.position > position && !other.isComment && !other.isShort && !other.isNotes,
      ),
  ],
  // A preamble's last line, such as "Units deg", may speak of wind too.
  ["is nearly as long as the rows", ({ isShort }) => !isShort],
  ["has the most known names", ({ windNames, timeNames }) => windNames + timeNames],
  ["has the most names of wind", ({ windNames }) => windNames],
  ["names the most columns", ({ filled }) => filled],
  ["stands above the units", ({ position }) => -position],
];

/** The position of the row of names, or −1. It stands shortly before a run of data, and names wind if any row does. */
export function findHeader(
  rows: readonly SampleRow[],
  kinds: readonly CellKind[],
  namesOf: (row: SampleRow) => string[],
  words: Vocabulary,
): number {
  const hasLetters = (name: string) => /\p{L}/u.test(name);
  const isNote = (name: string) => {
    const { stated, rest } = findSpeedUnit(name);
    return (
      (stated && !hasLetters(rest)) || /^\W*(deg(rees?|t)?|°)\W*$/i.test(name) || words.isStatistic(name)
    );
  };
  const judge = (position: number): Candidate[] => {
    const { isComment, text } = rows[position];
    const names = namesOf(rows[position]);
    const windNames = names.filter((name, index) => kinds[index] !== "date" && words.namesWind(name)).length;
    const labels = names.filter(hasLetters).length;
    // Beside a name of wind, numbers can be names too: heights, say.
    const filled = Math.min(
      kinds.length,
      windNames > 0 && labels > 1 ? names.filter(Boolean).length : labels,
    );
    const isWide =
      filled >= Math.max(1, kinds.filter(isValue).length / 2) &&
      names.length >= kinds.filter(isFilled).length / 2;
    const isProse = isComment && (names.length > 2 * kinds.length || /[{[]\s*"/.test(text));
    if (!isWide || isProse) return [];
    const timeNames = names.filter((name) => words.timeRoleOf(name) !== null).length;
    const [isShort, isNotes] = [names.length <= kinds.length / 2, windNames === 0 && names.some(isNote)];
    return [{ position, isComment, isShort, isNotes, windNames, timeNames, filled }];
  };

  const namesWind = ({ cells, kinds: own }: SampleRow) =>
    cells.some((cell, index) => own[index] === "word" && isValue(kinds[index]) && words.namesWind(cell));
  const data = rows.map((row) => isData(row, kinds) && !namesWind(row));
  const runs: { length: number; names: Candidate | undefined }[] = [];
  for (let start = 0; start < rows.length; start++) {
    if (!data[start] || data[start - 1]) continue;
    const candidates = [];
    for (let at = start - 1; at >= 0 && at >= start - HEADER_ROWS && !data[at]; at--)
      candidates.push(...judge(at));
    const end = data.indexOf(false, start);
    runs.push({ length: (end < 0 ? rows.length : end) - start, names: rank(candidates, RULES).winners[0] });
  }
  const longest = [...runs].sort((a, b) => b.length - a.length)[0];
  const named = runs.filter((run) => run.names?.windNames);
  const chosen = (named.find((run) => run.length >= 3 || run === longest) ?? named[0])?.names;
  // The same names may stand before an earlier, shorter run.
  if (chosen) return rows.findIndex((row) => row.text === rows[chosen.position].text);
  const upToLongest = runs.slice(0, runs.indexOf(longest) + 1);
  return upToLongest.filter((run) => run.names).pop()?.names?.position ?? -1;
}
