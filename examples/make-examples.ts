// npx tsx examples/make-examples.ts: writes the two example files. Neither holds a measurement.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { sequence, simulateWind } from "../src";

/** A windy winter, a summer with more northerlies, and two faults for the quality checks to find. */
export function simulatedMast(): string {
  const westerly = [5, 4, 6, 9, 16, 26, 22, 12];
  const northerly = [15, 11, 8, 7, 10, 17, 17, 15];
  const mast = simulateWind({
    seed: 2021,
    start: "2021-01-01",
    meanSpeed: [7.8, 7.5, 7.1, 6.5, 6, 5.7, 5.5, 5.7, 6.5, 7.2, 7.7, 8],
    shape: 2.2,
    dailyCycle: 0.08,
    directionFrequencies: sequence(1, 12).map((month) => (month >= 4 && month <= 8 ? northerly : westerly)),
    height: 60,
    otherHeights: [20, 40],
    shearExponent: 0.18,
    turbulenceIntensity: 0.12,
  });
  const rows = Array.from(mast.time ?? [], (moment, row) => {
    const stamp = new Date(moment).toISOString().slice(0, 16).replace("T", " ");
    const speeds = mast.levels.map(({ speed }) => speed[row].toFixed(1));
    if (stamp.startsWith("2021-02-11")) speeds[0] = "-999";
    return [stamp, ...speeds, mast.speedDeviation?.[row].toFixed(2), mast.direction?.[row].toFixed(0)].join(
      ",",
    );
  });
  return [
    "# SIMULATED DATA, not measurements: one year at a mast that does not exist. Made by make-examples.ts.",
    "# Two faults are put in on purpose: a day without the lowest anemometer, and three days without the logger.",
    "Time,Speed 20 m (m/s),Speed 40 m (m/s),Speed 60 m (m/s),Speed SD 60 m (m/s),Direction 60 m (deg)",
    ...rows.filter((row) => !/^2021-10-1[456]/.test(row)),
    "",
  ].join("\n");
}

/** A 90 m rotor that takes 44 % of the wind's power, up to 2000 kW. */
export function powerCurve(): string {
  const sweptArea = Math.PI * 45 ** 2;
  const rows = sequence(3, 25, 0.5).map((speed) => {
    const caught = (0.44 * 0.5 * 1.225 * sweptArea * speed ** 3) / 1000;
    // A smooth minimum rounds the knee, as gusts do.
    const power = speed === 3 ? 0 : (caught ** -6 + 2000 ** -6) ** (-1 / 6);
    return `${speed},${Math.round(power)}`;
  });
  return [
    "# A made-up 2000 kW turbine with a 90 m rotor, not a real product. Made by make-examples.ts.",
    "Wind speed (m/s),Power (kW)",
    ...rows,
    "",
  ].join("\n");
}

if (require.main === module) {
  writeFileSync(join(__dirname, "simulated-mast.csv"), simulatedMast());
  writeFileSync(join(__dirname, "power-curve.csv"), powerCurve());
}
