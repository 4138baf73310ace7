import { expect } from "chai";
import { groupValues, lexisCheck, lexisFactor, mean, sequence, simulateWind } from "../../src";
import { caretPointer, explain } from "../../src/live/worker/explain";
import { judgeAnswer } from "../../src/notebook/judge-answer";
import { cubeLaw } from "../../src/notebook/lessons/cube-law";

describe("what lesson 1 concludes", () => {
  let record, cubes;
  before(() => {
    record = simulateWind({ seed: 1940, days: 730, meanSpeed: 3.5, dailyCycle: 0.3 });
    cubes = groupValues(record, "hour").map(({ values }) => mean(values.map((speed) => speed ** 3)));
  });
  const errorOf = (hours) => 100 * (mean(hours.map((hour) => cubes[hour])) / mean(cubes) - 1);
  const verdictsOn = (hours) => [lexisCheck(record, { hours }).factor.toFixed(2), errorOf(hours).toFixed(0)];

  it("a small Lexis factor does not clear a schedule", () => {
    expect(verdictsOn([8, 14, 20])).to.eql(["1.01", "19"]);
    expect(verdictsOn([7, 14, 21])).to.eql(["0.80", "10"]);
    expect(verdictsOn([20, 2, 8])).to.eql(["0.97", "-29"]);
  });

  it("hours drawn by lot give about 0.9", () => {
    expect(lexisCheck(record, { hours: [8, 14, 20] }).factorByChance).to.be.closeTo(0.9, 0.02);
  });

  it("only readings 8 hours apart are within 3 % whenever they start", () => {
    const worst = (gap) =>
      Math.max(
        ...sequence(0, 23).map((first) => Math.abs(errorOf([0, 1, 2].map((n) => (first + n * gap) % 24)))),
      );
    expect(sequence(1, 8).filter((gap) => worst(gap) < 3)).to.eql([8]);
  });

  it("the counts of exercise 1d give 0.71", () => {
    expect(lexisFactor([77, 13], [80, 10]).factor).to.be.closeTo(0.71, 0.005);
  });
});

describe("the feedback on a first formula", () => {
  it("holds 1a to two decimals, and knows the result of ^", () => {
    const exercise = cubeLaw()["1a"];
    expect([2.21, 2.26].map((answer) => judgeAnswer(exercise, answer).verdict)).to.eql(["wrong", "right"]);
    expect(judgeAnswer(exercise, eval("(2^3 + 5^3 + 11^3) / (3 * 6^3)")).remark).to.include("6 ** 3");
  });

  it("points at ^ in an exercise's code, and nowhere else", () => {
    expect(caretPointer('const a: number = 6 ^ 3; exercises.check("1a", a);')).to.include("**");
    expect(caretPointer('exercises.check("^", /^a/); // 6^3')).to.equal(undefined);
    expect(caretPointer("const bits = 6 ^ 3;")).to.equal(undefined);
  });

  it("gives the spelling of sqrt and ln, in each browser's words", () => {
    const told = (message) => explain(new Error(message), "cell").message;
    for (const message of ["sqrt is not defined", "Can't find variable: sqrt"])
      expect(told(message)).to.equal('Write Math.sqrt(…) for "sqrt".');
    for (const message of ["ln is not defined", "Can't find variable: ln", "Math.ln is not a function"])
      expect(told(message)).to.equal("The natural logarithm is written Math.log(x).");
    expect(told("expected is not defined")).to.include('"expected" is unknown');
  });
});
