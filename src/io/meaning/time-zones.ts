import type { Account } from "../account";
import { quote, quoteAll } from "../messages";
import type { Column } from "../table/layout";
import { anyWord, toWords } from "../words";
import { timeColumns, type TimePlan } from "./time-columns";
import { namesZone } from "./time-names";

/** A file or sheet whose stamps have no offsets, and so are read as written. */
interface ZonelessTable {
  name: string;
  plan: { columns: readonly Column[]; time: TimePlan | null };
}

const UTC = /^(z|(etc\/)?(utc|gmt)? ?([-+]?0+([:.]0+)*)?)$/i;
const SAYS_UTC = anyWord("utc gmt");
const SAYS_LOCAL = anyWord("local lst lt paikallinen kohalik местное");

/** Warns where the tables themselves show that their stamps may not all be on one clock. */
export function warnOfZones(tables: readonly ZonelessTable[], account: Account): void {
  const clocks = tables.map(({ plan }) => {
    const column = plan.columns.find(({ name }) => namesZone(name));
    const zones = [...new Set(column?.cells)];
    if (column && !zones.every((zone) => UTC.test(zone))) {
      account.warn(
        `${quote(column.name)} (${quoteAll(zones, 4)}) was not applied: the stamps were read as written, with any summer time. To have them in UTC, write each with its offset.`,
      );
      return "local";
    }
    const says = (words: RegExp) => timeColumns(plan.time).some(({ name }) => words.test(toWords(name)));
    return says(SAYS_LOCAL) ? "local" : zones.length > 0 || says(SAYS_UTC) ? "utc" : null;
  });
  const [utc, local] = [tables[clocks.indexOf("utc")], tables[clocks.indexOf("local")]];
  if (utc && local) {
    account.warn(
      `${utc.name} is in UTC, but ${local.name} is in local time. Their stamps were joined as written: export them on one clock.`,
    );
  }
}
