import { InputError } from "../basics/input-error";
import { createPowerCurve, type PowerCurve } from "../wind/energy/power-curve";
import { readCurveTable, type CurvePoints } from "./formats/power-curve-table";
import { readPow, readWtg } from "./formats/turbine-files";
import { vocabularyFor } from "./meaning/vocabulary";
import { Account } from "./account";
import { naming } from "./messages";
import type { PowerCurveFileOptions } from "./options";
import { openBlob, type BlobLike, type Opener } from "./source/input";
import { openParts } from "./source/open-parts";
import { NoWindTable } from "./source/part";

type ReadCurve = PowerCurve & { warnings: string[] };

/** No turbine's standby consumption comes near this share of its power. */
const MOST_STANDBY = 0.1;

/** `readPowerCurve` where there is no file system. */
export function readPowerCurve(file: BlobLike, options: PowerCurveFileOptions = {}): Promise<ReadCurve> {
  return readPowerCurveWith(openBlob, file, options);
}

/** Reads the first power curve in a file, which `open` finds the bytes of. */
export async function readPowerCurveWith(
  open: Opener,
  file: unknown,
  options: PowerCurveFileOptions,
): Promise<ReadCurve> {
  const input = await open(file);
  return naming(input.address, async () => {
    let failure: NoWindTable | undefined;
    const onSkip = (_: string, reason: NoWindTable) => void (failure ??= reason);
    for await (const part of openParts(input, {
      options: {},
      namesWind: vocabularyFor().namesWind,
      onSkip,
    })) {
      const account = new Account();
      try {
        const text = part.complete ? part.decode(part.head, 0, part.head.length) : "";
        const points =
          (await readWtg(text, options, account)) ?? readPow(text) ?? readCurveTable(part, options, account);
        return toCurve(
          { label: [input.name, part.within].filter(Boolean).join(", "), ...points },
          options,
          account,
        );
      } catch (error) {
        if (!(error instanceof NoWindTable)) throw error;
        onSkip(part.within, error);
      }
    }
    throw failure;
  });
}

function toCurve(found: CurvePoints, options: PowerCurveFileOptions, account: Account): ReadCurve {
  const { speeds, power } = found;
  const [lowest, highest] = [Math.min(...power), Math.max(...power)];
  if (lowest < -MOST_STANDBY * highest) {
    throw new InputError(
      `The power falls to ${lowest} kW, far more than a turbine uses on standby. If that is a code, empty those cells.`,
    );
  }
  if (lowest < 0) {
    account.warn(
      `Powers below 0, down to ${lowest} kW, are the turbine's own consumption. They were set to 0: count them among the losses.`,
    );
  }
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  // A file's own density is the one that its powers hold for.
  const curve = createPowerCurve({
    ...found,
    ...given,
    ...(found.airDensity && { airDensity: found.airDensity }),
    speeds,
    power: power.map((value) => Math.max(value, 0)),
  });
  return { ...curve, warnings: account.warnings };
}
