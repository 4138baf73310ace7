import { expect } from "chai";
import { experiment, thingsToTry } from "../support/experiments";

/** The numbers in the row of a shown table that starts with this label. */
function rowOf(text: string, label: string): number[] {
  const row = text.split("\n").find((line) => line.startsWith(`${label}  `));
  expect(row, `a row ${label}`).to.be.a("string");
  return row!.slice(label.length).trim().replaceAll("−", "-").split(/\s+/).map(Number);
}

const SECTION_1 = "const contest";
const SECTION_2 = "const equalAt";
const SECTION_3 = "const predictions";

describe("across-papers", () => {
  it("answers its four questions", async () => {
    const { text } = await experiment("across-papers", {});
    expect(text).to.include(
      "**Weibull** wins at Jäneda, Tallinn, Vasknarva and Vilsandi, and **gamma** at Tahkuna and Tartu.",
    );
    expect(text).to.include("at 10 of the 16 stations").and.to.include("record, gamma wins");
    expect(rowOf(text, "Refitted to the counts")[0]).to.be.closeTo(2.41, 0.02);
    expect(rowOf(text, "Kärsna's counts, level from 12 m/s")[1]).to.equal(2.9);
    expect(text).to.include("errors of −10 to 0 % in easterly winds and 3 to 20 % in westerly ones");
    expect(text).to.include("would have to average **3.9 m/s**");
    expect(text).not.to.match(/NaN|undefined/);
  });

  it("does not say that gamma wins at Tartu when the margin leaves it undecided", async () => {
    const { text } = await experiment("across-papers", {
      edits: [["margin = 10", "margin = 1000"]],
      until: SECTION_1,
    });
    expect(text).to.include("**Weibull** wins at no station").and.to.include("record, neither law wins");
  });

  thingsToTry("across-papers", {
    "keep the winters alone": {
      edits: [['seasonsKept = ["T", "S"]', 'seasonsKept = ["T"]']],
      until: SECTION_1,
      check: ({ text }) => {
        expect(text).to.include(
          "**Weibull** wins at Jõgeva, Jäneda, Tallinn, Vasknarva and Vilsandi, and **gamma** at Tartu.",
        );
        expect(text).to.include("puts 5 to 16 % of the readings");
      },
    },
    "set `margin` to 0": {
      edits: [["margin = 10", "margin = 0"]],
      until: SECTION_1,
      check: ({ text }) => expect(text).to.include("at 8 of the 16 stations"),
    },
    "raise `cutIn` to 5 m/s": {
      edits: [["cutIn = 3.5", "cutIn = 5"]],
      until: SECTION_2,
      check: ({ text }) => {
        const zeros = [10, 12, 14].map((rated) => rowOf(text, `Kärsna's counts, level from ${rated} m/s`)[1]);
        expect(zeros).to.eql([2.53, 3.14, 3.31]);
      },
    },
    "Rykhlov's summer equations": {
      edits: [['["eq-5", "eq-6"]', '["eq-9", "eq-10"]']],
      until: SECTION_3,
      check: ({ text }) => {
        expect(rowOf(text, "Rykhlov, power law")).to.eql([5, 2, 24, 24, 14]);
        expect(rowOf(text, "Rykhlov, log law")).to.eql([1, -1, 18, 20, 10]);
        expect(text).to.include("3 to 24 % in westerly ones");
      },
    },
  });
});
