import { expect } from "chai";
import { experiment, thingsToTry } from "../support/experiments";

/** The numbers in the row of a shown table that starts with this label. */
function rowOf(text: string, label: string): number[] {
  const row = text.split("\n").find((line) => line.startsWith(`${label}  `));
  expect(row, `a row ${label}`).to.be.a("string");
  return row!.slice(label.length).trim().replaceAll("−", "-").split(/\s+/).map(Number);
}

const errorsIn = (text: string) => text.split("Error of each law")[1];

const SECTION_1 = "const wonBy";
const SECTION_2 = "interact(";
const SECTION_3 = "const errors";

describe("across-papers", () => {
  it("answers its four questions", async () => {
    const { text } = await experiment("across-papers", {});
    expect(text).to.include(
      "**Weibull** wins at Jäneda, Tallinn, Vasknarva and Vilsandi, and **gamma** at Tahkuna and Tartu.",
    );
    expect(text).to.include("at 10 of the 16 stations");
    expect(rowOf(text, "Refitted to the counts")[0]).to.be.closeTo(2.41, 0.02);
    expect(rowOf(text, "Ireland")).to.eql([2.66, 0.04]);
    expect(rowOf(text, "Kärsna's counts")[1]).to.be.closeTo(2.9, 0.005);
    expect(rowOf(errorsIn(text), "SE")).to.eql([-10, -2, -4, -4]);
    expect(rowOf(errorsIn(text), "W")).to.eql([3, 12, 20, 16]);
    expect(text).to.include("would have to average **3.9 m/s**");
    expect(text).not.to.match(/NaN|undefined/);
  });

  thingsToTry("across-papers", {
    "keep the winters alone": {
      edits: [['seasonsKept = ["T", "S"]', 'seasonsKept = ["T"]']],
      until: SECTION_1,
      check: ({ text }) => {
        expect(text).to.include(
          "**Weibull** wins at Jõgeva, Jäneda, Tallinn, Vasknarva and Vilsandi, and **gamma** at Tartu.",
        );
      },
    },
    "set `margin` to 0": {
      edits: [["margin = 10", "margin = 0"]],
      until: SECTION_1,
      check: ({ text }) => expect(text).to.include("at 8 of the 16 stations"),
    },
    "start the motor at 5 m/s": {
      edits: [["value: 3.5", "value: 5"]],
      until: SECTION_2,
      check: ({ text }) => expect(rowOf(text, "Kärsna's counts")[1]).to.be.closeTo(3.14, 0.005),
    },
    "Rykhlov's summer equations": {
      edits: [['["eq-5", "eq-6"]', '["eq-9", "eq-10"]']],
      until: SECTION_3,
      check: ({ text }) => {
        expect(rowOf(errorsIn(text), "W").slice(2)).to.eql([24, 18]);
        expect(rowOf(errorsIn(text), "NW").slice(2)).to.eql([24, 20]);
      },
    },
  });
});
