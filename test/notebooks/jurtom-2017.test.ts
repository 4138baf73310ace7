import { expect } from "chai";
import { experiment, thingsToTry } from "../support/experiments";
import { HOUR } from "../support/loggers";
import { scratchFile } from "../support/wind-files";

const NAME = "jurtom-2017";
type Outcome = Awaited<ReturnType<typeof experiment>>;

const result = ({ ledger }: Outcome, id: string) => ledger.results.find((found) => found.id === id)!;
const differing = (outcome: Outcome, id: string) =>
  result(outcome, id)
    .cells.filter(({ verdict, check }) => verdict === "differs" && check === "method")
    .map(({ row, column }) => `${row} ${column}`);
const replicated = (outcome: Outcome, id: string) =>
  result(outcome, id).replications.flatMap(({ cells }) => cells);

/** The numbers that the table of slopes shows for a rhumb. */
function slopeRow({ text }: Outcome, rhumb: string) {
  const [line] = new RegExp(`^${rhumb} .*`, "m").exec(text.slice(text.indexOf("uncentred R²")))!;
  const [ours, library, , , centred, uncentred] = line.trim().split(/\s+/).slice(1).map(Number);
  return { ours, library, centred, uncentred };
}
const DISAGREEMENT = "Our slopes and the library's differ";

const stamp = (hour: number, minutes = 0) =>
  new Date(Date.UTC(2015, 0, 1) + hour * HOUR + minutes * 60_000).toISOString().slice(0, 16) + "Z";
const csv = (header: string, hours: number, rows: (hour: number) => string[]) =>
  scratchFile([header, ...Array.from({ length: hours }, (_, hour) => rows(hour + 1)).flat()].join("\n"));
const speedAt = (hour: number) => 4 + ((hour * 37) % 101) / 10;
/** E, SE, W, NW and SW in turn. */
const directionAt = (hour: number) => [90, 135, 270, 315, 225][hour % 5];

/** Table 5 by season and rhumb, but for 0.85 in place of NW's winter 0.73, and a shadowed SW. */
const TRUTH = [
  [0.93, 0.94, 0.78, 0.85, 1.1],
  [0.81, 0.78, 0.72, 0.67, 1.1],
  [0.83, 0.83, 0.79, 0.72, 1.1],
  [0.94, 0.91, 0.8, 0.72, 1.1],
];
const seasonAt = (hour: number) => Math.floor((Number(stamp(hour, -1).slice(5, 7)) % 12) / 3);
const lowerAt = (hour: number) => (speedAt(hour) * TRUTH[seasonAt(hour)][hour % 5]).toFixed(3);

/** Five-minute values with no stated height. Only those stamped :55 and :00 average to the truth, and some are zeros. */
const mastFile = (hours: number) =>
  csv("time,speed (m/s),direction,air temperature (°C)", hours, (hour) => [
    `${stamp(hour, -10)},${(speedAt(hour) + 5).toFixed(1)},${directionAt(hour)},8`,
    `${stamp(hour, -5)},${hour % 7 === 0 ? 0 : (speedAt(hour) + 1).toFixed(1)},${directionAt(hour) + 4},8`,
    `${stamp(hour)},${(speedAt(hour) - 1).toFixed(1)},${hour % 11 === 0 ? 0 : directionAt(hour) - 4},${hour % 24 === 6 ? 9 : 8}`,
  ]);
const stationFile = (hours: number) =>
  csv("time,speed (m/s),water temperature (°C)", hours, (hour) => [`${stamp(hour)},${lowerAt(hour)},5`]);

/** Hours at three heights, in the ratios 1, 0.9 and 0.6. At 80 m the SW wind is shadowed. */
const towerFile = (hours: number) =>
  csv("time,speed 80 m (m/s),speed 30 m (m/s),speed 10 m (m/s),direction 80 m", hours, (hour) => {
    const speeds = [directionAt(hour) === 225 ? 0.8 : 1, 0.9, 0.6].map((share) => share * speedAt(hour));
    return [[stamp(hour), ...speeds.map((speed) => speed.toFixed(3)), directionAt(hour)].join()];
  });

describe("the Jurtom notebook", () => {
  it("notices wrong methods: in the slope, the land formula and the theory's wind", async () => {
    const outcome = await experiment(NAME, {
      edits: [
        ["x.mul(y)", "y.mul(y)"],
        ["Math.log10(height + 4.75)", "Math.log10(height)"],
        ["{ speed: 7,", "{ speed: 10,"],
      ],
      until: 'paper.compare("appendix-7"',
    });
    expect(outcome.text).to.include(DISAGREEMENT);
    expect(differing(outcome, "table-6")).to.eql(["E land", "SE land", "W land", "NW land"]);
    const far = result(outcome, "appendix-7").cells.filter(
      (cell) => Math.abs(cell.computed - cell.printed) > 0.025,
    );
    expect(far.map(({ column }) => column)).to.eql(Array(6).fill("stable"));
  });

  describe("with a record", () => {
    it("drops zeros, averages the last ten minutes, and takes each temperature from the file that has it", async () => {
      const showCell = "  show(`Hour ${hour}: ${cells[2].airMinusWater} K`);\n";
      const outcome = await experiment(NAME, {
        record: [mastFile(8760), stationFile(8760)],
        edits: [["  if (cells.every(", `${showCell}  if (cells.every(`]],
      });
      expect(outcome.failures).to.eql([]);
      const cells = replicated(outcome, "table-5");
      expect(cells).to.have.length(16);
      cells.forEach(({ computed }, place) => expect(computed).closeTo(TRUTH[place >> 2][place % 4], 1e-4));
      const misses = cells.filter(({ verdict }) => verdict === "differs");
      expect(misses.map(({ row, column }) => [row, column])).to.eql([["DJF", "NW"]]);
      expect(replicated(outcome, "table-4")[0].computed).closeTo(0.877, 0.003);
      expect(outcome.text).to.match(/^DJF +0.93 +0.94 +0.78 +0.85/m);
      expect(outcome.text).to.include("the thesis's is assumed");
      expect(outcome.text).to.include("Hour 6: 3.5 K").and.include("Hour 18: 3 K");
      expect(outcome.text).to.match(/[2-4] of the 6 claims can be tested/);
      expect(outcome.text).not.to.include(DISAGREEMENT);
    });

    it("says why a column of speeds supports no step, and shows no simulation", async () => {
      const outcome = await experiment(NAME, { record: [csv("speed", 200, (hour) => [`${speedAt(hour)}`])] });
      expect(outcome.failures).to.eql([]);
      expect(outcome.text).to.include("It needs speeds at two heights");
      expect(outcome.text).not.to.match(/NaN|undefined|SIMULATED/);
    });
  });

  thingsToTry(NAME, {
    "Raise the simulation's `scatter`": {
      edits: [["const scatter = 0.12", "const scatter = 0.25"]],
      check(outcome) {
        const { ours, library, centred, uncentred } = slopeRow(outcome, "W");
        expect(ours).to.equal(library).and.closeTo(0.77, 0.015);
        expect(uncentred - centred).to.be.above(0.1);
        expect(outcome.text).not.to.include(DISAGREEMENT);
        expect(outcome.failures).to.eql([]);
        const doubted = outcome.ledger.claims.filter(({ verdict }) => verdict !== "holds");
        expect(doubted.map(({ id, verdict }) => [id, verdict])).to.eql([
          ["obstacle", "untested"],
          ["season", "untested"],
          ["stratification", "partly"],
        ]);
        for (const id of ["figure-2", "figure-13", "figure-14"])
          expect(result(outcome, id).treatments).to.eql(["simulated"]);
        expect(replicated(outcome, "table-5")).to.eql([]);
      },
    },
    "replace 0.13 with the textbook's": {
      edits: [["** 0.13;", "** (1 / 7);"]],
      until: 'paper.compare("table-6"',
      check: (outcome) => expect(differing(outcome, "table-6")).to.eql(["W sea"]),
    },
    "choose other levels": {
      edits: [
        ["ownFiles: string[] = []", `ownFiles: string[] = ${JSON.stringify([towerFile(700)])}`],
        ["nearest(10,", "nearest(30,"],
        ["nearest(31.5,", "nearest(80,"],
      ],
      until: 'paper.replicate("table-4"',
      check(outcome) {
        expect(slopeRow(outcome, "E")).to.include({ ours: 0.9, library: 0.9 });
        expect(replicated(outcome, "table-5").map(({ row }) => row)).to.eql(Array(4).fill("DJF"));
        expect(outcome.text).to.include("from 80 m to 30 m, in 1 of the 12 months");
        expect(outcome.text)
          .to.match(/^SW +1.125/m)
          .and.not.match(/NaN|undefined|SIMULATED/);
      },
    },
  });
});
