import type { Column } from "../table/layout";
import { anyWord, toWords } from "../words";
import type { Provider } from "./provider";

/** Where a value's quality flag is, and what its texts mean. */
export interface Flag {
  /** The flag's column; −1 if it is packed with the value. */
  index: number;
  erroneous?: RegExp;
  suspect?: RegExp;
  /** Its column, if no provider explains it. */
  unknown?: Column;
}

const FLAG = anyWord("*flag* q qc qa qf qual* kvalit* status ind *品質*");
// What needs no provider to explain it.
const PLAIN_FLAGS = {
  erroneous: /^(bad|invalid|erroneous|error|fail(ed)?|rejected|wrong)$/i,
  suspect: /^(suspect|suspicious|doubtful|questionable)$/i,
};

/** The flag of a column's values, if there is one that could tell against them. */
export function findFlag(
  column: Column,
  columns: readonly Column[],
  provider: Provider | undefined,
  isWind: boolean,
): Flag | undefined {
  const isFlag = (other: Column | undefined) => other !== undefined && FLAG.test(toWords(other.name));
  if (provider?.flags) {
    const { column: place, erroneous, suspect } = provider.flags;
    if (place === undefined) return (erroneous ?? suspect) && { index: -1, erroneous, suspect };
    const found =
      typeof place === "number"
        ? [columns[column.index + place]].find(isFlag)
        : columns.find(({ name }) => name.toLowerCase() === place.split("$").join(column.name).toLowerCase());
    return found && { index: found.index, erroneous, suspect };
  }
  const own = toWords(column.name.replace(/[([].*/, ""));
  const subject = ({ name }: Column) =>
    toWords(name)
      .replace(new RegExp(`${FLAG.source}|\\bcode\\b`, "g"), "")
      .trim();
  const flags = columns.filter(isFlag);
  // A flag that names no quantity belongs to the column before it; if it is the only one, to the row's wind.
  const bare = flags.filter((other) => subject(other) === "");
  const found =
    flags.find((other) => subject(other) === own) ??
    bare.find(({ index }) => (bare.length === 1 ? isWind : index === column.index + 1));
  return found && { index: found.index, ...PLAIN_FLAGS, unknown: found };
}
