import type { ReadOptions } from "../options";
import type { Vocabulary } from "../table/vocabulary";
import { toWords } from "../words";
import { CERTAINTY, describeName, isStatistic } from "./column-names";
import { timeRoleOf } from "./time-names";

/** What the earlier stages may ask about words. A column that an option asks for counts as wind. */
export function vocabularyFor({ speed, east, count }: ReadOptions = {}): Vocabulary {
  const requested = [speed, east, count].filter((name) => typeof name === "string").map(toWords);
  return {
    namesWind(name) {
      if (name === "") return false;
      const { certainty, unit } = describeName(name);
      // A unit alone is no name, but some name with a unit in brackets is.
      const isNamed = unit
        ? certainty > CERTAINTY.doubtful || /\p{L}.*[([]/u.test(name)
        : certainty > CERTAINTY.none;
      return isNamed || requested.includes(toWords(name));
    },
    quantityOf: (name) => describeName(name).quantity,
    timeRoleOf,
    isStatistic,
  };
}
