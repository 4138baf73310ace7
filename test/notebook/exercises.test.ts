import { expect } from "chai";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openExercises } from "../../src/notebook/exercises";
import { judgeAnswer, type Exercise } from "../../src/notebook/judge-answer";
import { LESSONS } from "../../src/notebook/lessons";
import { packagePath } from "../../src/package-root";
import { InputError } from "../../src/basics/input-error";

const cube: Exercise = {
  answer: 8,
  within: 0.1,
  hint: "Think of the cube.",
  mistakes: [
    { answer: 4, hint: "That is the square." },
    { answer: 8000, hint: "That is in watts." },
  ],
  explanation: "Two cubed.",
};
const verdict = (exercise: Exercise, answer: unknown) => judgeAnswer(exercise, answer).verdict;

/** What a cell would show. Outside a kernel it goes to standard output. */
function shown(action: () => void): string {
  const write = process.stdout.write;
  let text = "";
  process.stdout.write = (chunk: string) => Boolean((text += chunk));
  try {
    action();
  } finally {
    process.stdout.write = write;
  }
  return text;
}

describe("judging an answer", () => {
  it("accepts a number up to the margin, and no further", () => {
    const verdicts = [7.89, 7.9, 8, 8.1, 8.11, -8].map((answer) => verdict(cube, answer));
    expect(verdicts).to.deep.equal(["wrong", "right", "right", "right", "wrong", "wrong"]);
  });

  it("allows 0.5 % where no margin is given", () => {
    const verdicts = [-200.9, -201.1].map((answer) => verdict({ answer: -200, hint: "?" }, answer));
    expect(verdicts).to.deep.equal(["right", "wrong"]);
  });

  it("takes undefined for no answer, and 0 for an answer", () => {
    expect(verdict(cube, undefined)).to.equal("unanswered");
    expect(verdict(cube, 0)).to.equal("wrong");
    expect(verdict({ answer: 0, hint: "?" }, 0)).to.equal("right");
  });

  it("gives a known mistake its own hint, at any size, and others the general one", () => {
    const remarks = [4.02, 7950, 5].map((answer) => judgeAnswer(cube, answer).remark);
    expect(remarks).to.deep.equal(["That is the square.", "That is in watts.", "Think of the cube."]);
  });

  it("says what is wrong with text, a list, an object and NaN", () => {
    expect(judgeAnswer(cube, "8").remark).to.include("without quotation marks");
    expect(judgeAnswer(cube, [8]).remark).to.include("one number");
    expect(judgeAnswer(cube, { answer: 8 }).remark).to.include("one number");
    expect(judgeAnswer(cube, NaN).remark).to.include("NaN");
  });

  it("compares directions around the compass", () => {
    const north = { answer: 359.8, direction: true, hint: "?" };
    const verdicts = [0, 360, -0.2, 1, 179.8].map((answer) => verdict(north, answer));
    expect(verdicts).to.deep.equal(["right", "right", "right", "wrong", "wrong"]);
  });

  it("ignores case, spaces and hyphens in a word", () => {
    const law = { answer: "log-normal", hint: "?" };
    const verdicts = [" Log Normal", "lognormal", "normal", 3].map((answer) => verdict(law, answer));
    expect(verdicts).to.deep.equal(["right", "right", "wrong", "wrong"]);
  });
});

describe("openExercises", () => {
  it("shows a verdict and never throws for a student's answer", () => {
    const exercises = openExercises({ a: cube });
    expect(shown(() => exercises.check("a", undefined))).to.include("not answered yet");
    expect(shown(() => exercises.check("a", 4))).to.match(/not right yet.*the square/);
    expect(shown(() => exercises.check("a", 8))).to.match(/is right.*Two cubed/);
  });

  it("passes a notebook only while the last answer to every exercise is right", () => {
    const exercises = openExercises({ a: cube, b: cube });
    shown(() => exercises.check("a", 8));
    expect(() => exercises.requireAllRight()).to.throw("no right answer: b.");
    shown(() => exercises.check("b", 8));
    expect(shown(() => exercises.requireAllRight())).to.include("accepted");
    shown(() => exercises.check("a", 4));
    expect(() => exercises.requireAllRight()).to.throw("no right answer: a.");
  });

  it("names the choices for an unknown lesson or exercise", () => {
    expect(() => openExercises("lesson 1")).to.throw(InputError, "1-cube-law");
    expect(() => openExercises({ a: cube }).check("b", 8)).to.throw(InputError, "Choose from a");
  });

  it("refuses a teacher's exercise that cannot work", () => {
    expect(() => openExercises({})).to.throw(InputError, "one or more");
    expect(() => openExercises({ a: { ...cube, answer: NaN } })).to.throw(InputError, "needs an answer");
    expect(() => openExercises({ a: { ...cube, hint: "" } })).to.throw(InputError, "needs a hint");
    expect(() => openExercises({ a: { ...cube, within: -1 } })).to.throw(InputError, "0 or more");
    expect(() => openExercises({ a: { ...cube, within: 5 } })).to.throw(InputError, "accept the mistake 4");
  });
});

describe("the lessons", () => {
  const folder = packagePath("notebooks", "lessons");
  const checkedIn = (code: string) =>
    [...code.matchAll(/^exercises\.check\(\s*"(\w+)"/gm)].map(([, id]) => id);

  it("each have exercises", () => {
    const twins = readdirSync(folder).filter((file) => file.endsWith(".ts"));
    expect(twins.sort()).to.deep.equal(Object.keys(LESSONS).map((name) => `${name}.ts`));
  });

  for (const [name, exercisesOf] of Object.entries(LESSONS)) {
    describe(name, () => {
      const lesson = readFileSync(join(folder, `${name}.ts`), "utf8");
      const solutions = readFileSync(join(folder, "solutions", `${name}-solutions.ts`), "utf8");
      let exercises: Record<string, Exercise>;
      before(() => (exercises = exercisesOf()));

      it("sets every exercise, unanswered", () => {
        const blanks = lesson.matchAll(/^const (\w+) = undefined;\nexercises\.check\("(\w+)", \1\);/gm);
        expect([...blanks].map(([, , id]) => id)).to.deep.equal(Object.keys(exercises));
        expect(checkedIn(lesson)).to.deep.equal(Object.keys(exercises));
      });

      it("has a solution to every exercise, in a notebook that fails if one is refused", () => {
        expect(checkedIn(solutions)).to.deep.equal(Object.keys(exercises));
        expect(solutions.trimEnd()).to.match(/^exercises\.requireAllRight\(\);$/m);
      });

      it("refuses each likely mistake with its own hint, and answers that are 5 % off", () => {
        for (const exercise of Object.values(exercises)) {
          expect(exercise.mistakes).to.have.length.above(1);
          for (const { answer, hint } of exercise.mistakes ?? [])
            expect(judgeAnswer(exercise, answer)).to.deep.equal({ verdict: "wrong", remark: hint });
          if (typeof exercise.answer === "number")
            for (const factor of [0.95, 1.05])
              expect(verdict(exercise, factor * exercise.answer), exercise.hint).to.equal("wrong");
        }
      });
    });
  }

  it("give lesson 5 and its solutions the same turbine", () => {
    const [lesson, solutions] = ["5-hub-height.ts", "solutions/5-hub-height-solutions.ts"].map(
      (file) => /createPowerCurve\(\{[^}]+\}/.exec(readFileSync(join(folder, file), "utf8"))?.[0],
    );
    expect(lesson).to.be.a("string").and.to.equal(solutions);
  });
});
