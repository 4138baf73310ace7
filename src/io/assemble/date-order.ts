import { InputError } from "../../basics/input-error";
import type { Account } from "../account";
import { optionHint } from "../../basics/option-hints";
import type { DateOrder } from "../options";
import type { TimeReader } from "./time-reader";

const NAMES = { dmy: "day first", mdy: "month first", ymd: "year first" };

/**
 * The order of day and month that the files prove, all together: the only one in which the dates exist, or
 * failing that the one in which time runs on without jumps. Null if the dates do not depend on it.
 */
export function settleDateOrder(
  readers: readonly TimeReader[],
  stated: DateOrder | undefined,
  account: Account,
): DateOrder | null {
  const open = readers.filter((reader) => reader.firstOpenDate !== null);
  const example = open[0]?.firstOpenDate;
  if (!example) return null;
  const shared = open[0].readings.filter(({ order }) =>
    open.every((reader) => reader.readings.some((other) => other.order === order)),
  );
  if (shared.length === 1) return shared[0].order;
  const trials = shared.map(({ order }) => {
    const readings = open.flatMap((reader) => reader.readings.filter((reading) => reading.order === order));
    const failure = readings.find((reading) => reading.firstFailure)?.firstFailure;
    const columns = readings.map(({ times }) => times.finish());
    return {
      order,
      failure,
      columns,
      jumps: () => columns.reduce((sum, times) => sum + countJumps(times), 0),
    };
  });
  const cure = `Give ${optionHint("dateOrder", "dmy")}, or mdy for month first.`;
  // Nearly any short date can be read year first, so one mistyped date must not hand the file to that order.
  const isJumpier = (trial: (typeof trials)[number]) =>
    trials.some((other) => other.jumps() < trial.jumps() && other.columns.every(isMostlyRead));
  let possible = trials.filter((trial) => !trial.failure && !(trial.order === "ymd" && isJumpier(trial)));
  if (possible.length === 0) {
    const evidence = trials.slice(0, 2).map(({ order, failure }) => `${failure} cannot be ${NAMES[order]}`);
    throw new InputError(
      `The dates are in mixed orders: ${evidence.join(", and ")}. Repair them. ${cure.replace("Give", "To drop those of the other order, give")}`,
    );
  }
  if (possible.length === 1) return possible[0].order;
  if (stated && possible.some(({ order }) => order === stated)) return stated;

  const jumps = possible.map((trial) => trial.jumps());
  const fewest = Math.min(...jumps);
  possible = possible.filter((_, index) => jumps[index] === fewest);
  const sameAsFirst = ({ columns }: (typeof trials)[number]) =>
    columns.every((times, part) => times.every((time, row) => time === possible[0].columns[part][row]));
  if (possible.every(sameAsFirst)) return possible[0].order;
  // Nobody writes the month first with points.
  if (possible[0].order === "dmy" && /"\d+\. ?\d+\./.test(example)) {
    if (possible.some(({ order }) => order === "ymd")) {
      account.warn(
        `Dates were read day first (${example}). If the year is first, give ${optionHint("dateOrder", "ymd")}.`,
      );
    }
    return "dmy";
  }
  const choices = possible.map(({ order }) => NAMES[order]).join(" or ");
  throw new InputError(
    `The dates could be ${choices} (${example}), and nothing in the file shows which. ${cure}`,
  );
}

function isMostlyRead(times: Float64Array): boolean {
  return times.filter(Number.isNaN).length < times.length / 2;
}

/** Steps far longer than the usual one. A wrong order makes one at every midnight, or at every new month. */
function countJumps(times: Float64Array): number {
  const steps = times.subarray(1).map((time, row) => Math.abs(time - times[row]));
  const early = steps
    .subarray(0, 10_000)
    .filter((step) => step > 0)
    .sort();
  const usual = early[(early.length - 1) >> 1] ?? 0;
  // A night or a weekend without rows is no jump: the wrong order skips four weeks at least.
  const longest = Math.max(1.5 * usual, 20 * 86_400_000);
  return steps.reduce((count, step) => count + (step > longest ? 1 : 0), 0);
}
