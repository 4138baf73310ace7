import type { Column } from "../table/layout";
import { anyWord, toWords } from "../words";
import type { Provider } from "./provider";

/** Where a value's quality flag is, and what its texts mean. */
export interface Flag {
  /** The flag's column; −1 if it is packed with the value. */
  index: number;
  erroneous?: RegExp;
  suspect?: RegExp;
  /** True if no provider explains it. */
  isUnknown?: boolean;
}

const FLAG = anyWord("*flag* q qc qa qf qual* kvalit* status ind *品質*");
// What needs no provider to explain it.
const PLAIN_FLAGS = {
  erroneous: /^(bad|invalid|erroneous|error|fail(ed)?|rejected|wrong)$/i,
  suspect: /^(suspect|suspicious|doubtful|questionable)$/i,
};

/** The flag of a column's values, if there is one that could tell against them. */
export function flagOf(
  column: Column,
  columns: readonly Column[],
  provider: Provider | undefined,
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
  const found = columns.find(
    (other) =>
      isFlag(other) &&
      (subject(other) === own || (subject(other) === "" && other.index === column.index + 1)),
  );
  return found && { index: found.index, ...PLAIN_FLAGS, isUnknown: true };
}
