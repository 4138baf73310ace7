import { expect } from "chai";
import { chart, InputError, sliderFigure, withSource } from "../../src";
import { sliderPositions } from "../../src/figures/slider";
import { CONTROLS_MIME, PLOTLY_MIME } from "../../src/notebook/display";
import { interact } from "../../src/notebook/interact";
import { outputHtml, outputKey } from "../../src/runner/notebook-html";

const line = (y, length = 2) =>
  chart({
    title: `At ${y}`,
    alt: "A line.",
    x: "x",
    y: "y",
    series: [{ name: "y", x: Array(length).fill(1), y: Array(length).fill(y) }],
  });
const shape = { label: "Shape", min: 1, max: 4, step: 0.05, value: 2 };

/** The outputs that a kernel would be sent. */
function outputsOf(controls, view) {
  const [outputs, kernel] = [[], "/stand-in/tslab/dist/jupyter.js"];
  const lastWriteDisplayData = (message) => outputs.push({ output_type: "display_data", ...message });
  require.cache[kernel] = { exports: { lastWriteDisplayData } } as NodeJS.Module;
  try {
    interact(controls, view);
  } finally {
    delete require.cache[kernel];
  }
  return JSON.parse(JSON.stringify(outputs));
}
const sliderOf = ({ data }) => sliderPositions(data[PLOTLY_MIME]);
const textsOf = (output) => sliderOf(output).positions.map(({ text }) => text);

describe("interact, without the engine", () => {
  it("slides each figure over the first slider, holds the rest, and says so", () => {
    const calls = [];
    const [head, first, second, table] = outputsOf(
      { draws: { button: "Draw" }, shape, month: { label: "Month", choices: ["Jan", "Feb"], value: "Feb" } },
      (values) => (calls.push(values), [line(values.shape), line(-values.shape), { k: values.shape }]),
    );
    expect(calls).to.have.length(12);
    for (const call of calls) expect(call).to.include({ draws: 0, month: "Feb" });
    expect(head.data["text/markdown"]).to.include("Shape has 12 positions").and.include("Month stays at Feb");
    expect(head.data[CONTROLS_MIME].shown).to.have.length(3);
    for (const [output, sign] of [
      [first, 1],
      [second, -1],
    ]) {
      const { positions, active } = sliderOf(output);
      expect([0, active, 11].map((place) => positions[place].text)).to.eql(["1", "2", "4"]);
      for (const { text, data } of positions) expect(data[0].y[0]).to.equal(sign * Number(text));
    }
    expect(table.data["text/plain"]).to.match(/k\s+2/);
  });

  it("gives rising positions that include any start", () => {
    for (let max = 1; max < 26; max += 3)
      for (let value = 0; value <= max; value++) {
        const [, figure] = outputsOf({ n: { label: "n", min: 0, max, step: 1, value } }, ({ n }) => line(n));
        const values = textsOf(figure).map(Number);
        expect(values)
          .to.have.length(Math.min(12, max + 1))
          .and.eql([...new Set(values)].sort((a, b) => a - b));
        expect(values[sliderOf(figure).active]).to.equal(value);
      }
  });

  it("keeps to three positions of a large figure, and computes once without a figure", () => {
    expect(textsOf(outputsOf({ shape }, (values) => line(values.shape, 40_000))[1])).to.eql(["1", "2", "4"]);
    let calls = 0;
    outputsOf({ shape }, () => ++calls);
    expect(calls).to.equal(1);
  });

  it("leaves off a position that fails, but fails at the start", () => {
    const view = ({ n }) => {
      if (n === 2) throw new Error("Not two.");
      return line(n);
    };
    expect(textsOf(outputsOf({ n: { label: "n", choices: [1, 2, 3] } }, view)[1])).to.eql(["1", "3"]);
    expect(() => outputsOf({ n: { label: "n", choices: [2, 3] } }, view)).to.throw("Not two.");
  });

  it("takes a list of like rows for one table", () => {
    expect(outputsOf({ shape }, () => [{ a: 1 }, { a: 2 }])).to.have.length(2);
    expect(outputsOf({ shape }, () => [{ a: 1 }, { b: 2 }])).to.have.length(3);
  });

  it("gives a page the controls once, with users' text as text, and keyed by the inputs alone", () => {
    const controls = {
      '"><i>': { label: "<i>", choices: ['"><i>', "b"] },
      shape: { ...shape, unit: '"><i>' },
    };
    const [one, other] = [1, 2].map((y) => outputsOf(controls, () => line(y)).map(outputHtml));
    expect(one[0]).to.include("tuul-plot").and.not.include("<i>");
    expect(one[1]).to.equal("");
    expect(one[0]).not.to.equal(other[0]);
    expect(outputKey(one[0])).to.equal(outputKey(other[0]));
  });

  it("names what is wrong with a control or the function", () => {
    for (const [control, words] of [
      [3, 'for "k"'],
      [{ ...shape, label: undefined }, "a label"],
      [{ ...shape, step: undefined }, "numbers for min, max, step"],
      [{ ...shape, step: 0 }, "a step above 0"],
      [{ ...shape, max: 1 }, "above its min"],
      [{ ...shape, value: 5 }, "from 1 to 4, not 5"],
      [{ ...shape, value: 2.01 }, "steps of 0.05"],
      [{ ...shape, start: 2 }, '"start" is not an option'],
      [{ label: "k", choices: [] }, "two or more choices"],
      [{ label: "k", choices: [1, 1] }, "all differ"],
      [{ label: "k", choices: [1, 2], value: "1" }, "among its choices"],
    ])
      expect(() => outputsOf({ k: control }, () => 1)).to.throw(InputError, words as string);
    expect(() => outputsOf({}, () => 1)).to.throw("one or more controls");
    expect(() => outputsOf({ shape }, undefined)).to.throw("a function");
    for (const view of [() => {}, async () => 1])
      expect(() => outputsOf({ shape }, view)).to.throw("must return");
  });
});

describe("sliderPositions", () => {
  it("gives back each figure of a sliderFigure, with its remark, and leaves other figures alone", () => {
    const figure = sliderFigure({ label: "a < b", values: [1, 2], figureAt: line });
    const { label, layout, positions } = sliderPositions(withSource(figure, { label: "x", simulated: true }));
    expect(label).to.equal("a < b");
    expect(layout).not.to.have.property("sliders");
    expect(positions[1].data).to.eql([{ ...line(2).data[0], visible: true }]);
    expect(JSON.stringify(positions[1].title)).to.include("At 2").and.include("SIMULATED");
    expect(sliderPositions(line(1))).to.equal(undefined);
    const byHand = { ...figure.layout, sliders: [{ active: 0, steps: [{ args: ["line.color", "red"] }] }] };
    expect(sliderPositions({ ...figure, layout: byHand })).to.equal(undefined);
  });
});
