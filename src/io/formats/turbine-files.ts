import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { standardAirDensity } from "../../wind/energy/power-curve";
import type { Account } from "../account";
import { quote } from "../messages";
import type { PowerCurveFileOptions } from "../options";
import type { CurvePoints } from "./power-curve-table";

/** A WAsP turbine file, which has a table in watts for each air density; null if the text is none. */
export async function readWtg(
  text: string,
  options: PowerCurveFileOptions,
  account: Account,
): Promise<CurvePoints | null> {
  if (!/<WindTurbineGenerator\b/.test(text)) return null;
  const parser = new (await import("saxes")).SaxesParser({ position: false });
  const tables: (CurvePoints & { airDensity: number })[] = [];
  let label: string | undefined;
  parser.on("opentag", ({ name, attributes }) => {
    const number = (key: string) => Number(String(attributes[key] || NaN).replace(",", "."));
    if (name === "WindTurbineGenerator") label = attributes.Description as string | undefined;
    if (name === "PerformanceTable")
      tables.push({ speeds: [], power: [], airDensity: number("AirDensity") || standardAirDensity });
    const table = tables.at(-1);
    if (table && name === "StartStopStrategy") table.cutOut = number("HighSpeedCutOut") || undefined;
    if (table && name === "DataPoint") {
      table.speeds.push(number("WindSpeed"));
      table.power.push(number("PowerOutput") / 1000);
    }
  });
  try {
    parser.write(text).close();
  } catch (error) {
    throw new InputError(
      `The .wtg file is cut short or damaged (${quote((error as Error).message)}). Copy it again.`,
    );
  }
  const wanted = options.airDensity ?? standardAirDensity;
  const miss = ({ airDensity }: (typeof tables)[number]) => Math.abs(airDensity - wanted);
  const [nearest] = tables.filter(({ speeds }) => speeds.length > 0).sort((a, b) => miss(a) - miss(b));
  if (!nearest)
    throw new InputError("The .wtg file has no table of speeds and powers. Export the curve as CSV.");
  if (tables.length > 1) {
    const isOneDensity = tables.filter(({ airDensity }) => airDensity === nearest.airDensity).length > 1;
    account.warn(
      `Of ${tables.length} tables, the ${isOneDensity ? "first" : "one"} for air of ${nearest.airDensity} kg/m³ was read. ${optionHint("airDensity")} chooses by density.`,
    );
  }
  return { ...nearest, ...(label && { label }) };
}

const POW_SPEEDS = 30;

/**
 * A `.pow` file of the WindPower program; null if the text is none. It has one quoted value to a line: the name, the
 * rotor's metres and tenths, cut-out, cut-in, and then the kW at 1, 2 … 30 m/s. A note may follow.
 */
export function readPow(text: string): CurvePoints | null {
  const [name, ...lines] = text.trim().split(/\s*[\r\n]\s*/, 5 + POW_SPEEDS);
  const numbers = lines.map((line) => Number(/^"?(-?[\d.,]+)"?$/.exec(line)?.[1].replace(",", ".")));
  const end = numbers.findIndex(Number.isNaN);
  const [, , cutOut, cutIn, ...power] = end < 0 ? numbers : numbers.slice(0, end);
  if (!/^".*"$/.test(name) || power.length < 5 || !(cutIn < cutOut)) return null;
  if (power.length < Math.min(POW_SPEEDS, Math.floor(cutOut))) {
    throw new InputError(
      `The .pow file has powers up to ${power.length} m/s, but cuts out at ${cutOut}. It is cut short or damaged: copy it again.`,
    );
  }
  // The zeros beyond cut-out are no slope to interpolate along.
  const running = power.slice(0, Math.floor(cutOut));
  return {
    label: name.slice(1, -1) || "power curve",
    speeds: running.map((_, index) => index + 1),
    power: running,
    cutOut,
  };
}
