import { expect } from "chai";
import { experiment, thingsToTry, type Experiment } from "../support/experiments";
import { HOUR } from "../support/loggers";
import { scratchFile } from "../support/wind-files";

const NAME = "jurtom-2017";
const UNTIL = { slopes: "function drawYear", print: "function replicateTables", table6: "const toTheDigit" };
type Outcome = Awaited<ReturnType<typeof experiment>>;

const result = ({ ledger }: Outcome, id: string) => ledger.results.find((found) => found.id === id)!;
const differing = (outcome: Outcome, id: string) =>
  result(outcome, id)
    .cells.filter(({ verdict, check }) => verdict === "differs" && check === "method")
    .map(({ row, column }) => `${row} ${column}`);
const replicated = (outcome: Outcome, id: string) =>
  result(outcome, id).replications.flatMap(({ cells }) => cells);

/** The a, centred R² and uncentred R² that the table of slopes shows for a rhumb. */
function slopeRow({ text }: Outcome, rhumb: string) {
  const [line] = new RegExp(`^${rhumb} .*`, "m").exec(text.slice(text.indexOf("uncentred R²")))!;
  const [a, , , centred, uncentred] = line.split(/\s+/).slice(-5).map(Number);
  return { a, centred, uncentred };
}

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
  it("judges each claim, and shows no temperatures or replication without a record", async () => {
    const outcome = await experiment(NAME, {});
    expect(outcome.failures).to.eql([]);
    const doubted = outcome.ledger.claims.filter(({ verdict }) => verdict !== "holds");
    expect(doubted.map(({ id, verdict }) => [id, verdict])).to.eql([
      ["obstacle", "untested"],
      ["season", "untested"],
      ["stratification", "partly"],
    ]);
    expect(outcome.text).to.include("figure 5 gives 9.05 m/s from 128°");
    expect(result(outcome, "figure-13").treatments).to.eql(["explained"]);
    expect(replicated(outcome, "table-5")).to.eql([]);
    expect(result(outcome, "appendix-7").cells).to.have.length(18);
    expect(differing(outcome, "table-6")).to.eql([]);
  });

  const wrongMethods: Record<string, [Experiment["edits"], string[]]> = {
    "the land law without its 4.75 m": [
      [["Math.log10(height + 4.75)", "Math.log10(height)"]],
      ["E land", "SE land", "W land", "NW land"],
    ],
    "the handbook's row for 30 m": [[["upper / law(31.5)", "upper / law(30)"]], ["E land", "NW land"]],
  };
  for (const [method, [edits, cells]] of Object.entries(wrongMethods)) {
    it(`fails table 6 with ${method}`, async () => {
      expect(differing(await experiment(NAME, { edits, until: UNTIL.table6 }), "table-6")).to.eql(cells);
    });
  }

  describe("with a record", () => {
    it("drops zeros, averages the last ten minutes, and takes each temperature from the file that has it", async () => {
      const outcome = await experiment(NAME, {
        record: [mastFile(8760), stationFile(8760)],
        edits: [["  const clock =", "  show(`Hour ${hour}: ${cells[0].airMinusWater} K`);\n  const clock ="]],
      });
      expect(outcome.failures).to.eql([]);
      const cells = replicated(outcome, "table-5");
      expect(cells).to.have.length(16);
      cells.forEach(({ computed }, place) => expect(computed).closeTo(TRUTH[place >> 2][place % 4], 1e-4));
      const misses = cells.filter(({ verdict }) => verdict === "differs");
      expect(misses.map(({ row, column }) => [row, column])).to.eql([["DJF", "NW"]]);
      expect(replicated(outcome, "table-4")[0].computed).closeTo(0.877, 0.003);
      expect(replicated(outcome, "table-5-months")).to.have.length(8);
      expect(outcome.text).to.include("the thesis's 31.5 m is assumed");
      expect(outcome.text).to.include("Hour 6: 4 K").and.include("Hour 18: 3 K");
      expect(outcome.text).to.match(/can test [2-4] of the 6 claims/);
    });

    it("takes the levels nearest the thesis's from one file, and says what a month cannot give", async () => {
      const outcome = await experiment(NAME, { record: [towerFile(700)] });
      expect(outcome.failures).to.eql([]);
      expect(replicated(outcome, "table-4").map(({ computed }) => computed.toFixed(3))).to.eql(
        Array(4).fill("0.667"),
      );
      expect(replicated(outcome, "table-5").map(({ row }) => row)).to.eql(Array(4).fill("DJF"));
      expect(outcome.text).to.include("only 1 of the twelve months").and.include("no vane at 30 m");
      expect(outcome.text).to.include("the speeds at 30 m and 10 m, and the vane at 80 m");
      expect(outcome.text).to.include("It needs air temperatures, and water temperatures.");
      expect(outcome.text).not.to.match(/NaN|undefined|SIMULATED/);
    });

    it("says why a column of speeds supports no step, and simulates nothing", async () => {
      const outcome = await experiment(NAME, { record: [csv("speed", 200, (hour) => [`${speedAt(hour)}`])] });
      expect(outcome.failures).to.eql([]);
      expect(outcome.text).to.include("It needs speeds at two heights");
      expect(outcome.text).not.to.match(/NaN|undefined|SIMULATED/);
    });
  });

  thingsToTry(NAME, {
    "Raise the simulation's `scatter`": {
      edits: [["const scatter = 0.12", "const scatter = 0.25"]],
      until: UNTIL.slopes,
      check(outcome) {
        const { a, centred, uncentred } = slopeRow(outcome, "W");
        expect(a).closeTo(0.77, 0.015);
        expect(uncentred - centred).to.be.above(0.1);
      },
    },
    "replace 0.13 with the textbook's": {
      edits: [["** 0.13;", "** (1 / 7);"]],
      until: UNTIL.table6,
      check: (outcome) => expect(differing(outcome, "table-6")).to.eql(["W sea"]),
    },
    "raise the wind from 7 to 10 m/s": {
      edits: [["{ speed: 7,", "{ speed: 10,"]],
      check(outcome) {
        const far = result(outcome, "appendix-7").cells.filter(
          (cell) => Math.abs(cell.computed - cell.printed) > 0.025,
        );
        expect(far.map(({ column }) => column)).to.eql(Array(6).fill("stable"));
      },
    },
    "choose two of its levels with `ownHeights`": {
      edits: [
        ['ownFile: string = ""', `ownFile: string = ${JSON.stringify(towerFile(700))}`],
        ["PairingOptions = {}", "PairingOptions = { upperHeight: 80, lowerHeight: 30 }"],
      ],
      until: UNTIL.print,
      check(outcome) {
        expect(slopeRow(outcome, "E").a).to.equal(0.9);
        expect(outcome.text)
          .to.include("weaker at 80 m than at 30 m in SW")
          .and.include("from 80 m to 30 m and the thesis's");
      },
    },
  });
});
