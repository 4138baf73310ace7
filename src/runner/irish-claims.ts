import { examplePath } from "../analysis/example-path";
import { readStations } from "../network/read-stations";
import { replicateStations } from "../replication/numbers/replicate-stations";
import type { Replication } from "../replication/numbers/replication";

/** The page of the report that shows {@link irishClaims}. */
export const IRISH_PAGE = "ireland.html";

/** What the twelve Irish stations say of the papers' claims. */
export async function irishClaims(): Promise<Replication> {
  const replication = replicateStations(
    await readStations(examplePath("ireland-daily.csv"), {
      wide: true,
      places: examplePath("ireland-places.csv"),
    }),
  );
  // The page's reader gives no options, so advice on them would puzzle.
  const withoutAdvice = (warning: string) => warning.replace(/ [^.]*`[^.]*\.$/, "");
  return { ...replication, warnings: replication.warnings.map(withoutAdvice) };
}
