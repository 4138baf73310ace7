import { InputError } from "../basics/input-error";
import { judgeAnswer, requireExercise, type Exercise } from "./judge-answer";
import { LESSONS } from "./lessons";
import { show } from "./show";

// Each verdict has a look of its own, in plain Markdown so that Jupyter shows it too.
const HEADINGS = {
  unanswered: (id: string) => `*Exercise ${id} is not answered yet.*`,
  wrong: (id: string) => `> **Exercise ${id} is not right yet. ✗**`,
  right: (id: string) => `> **Exercise ${id} is right. ✓**`,
};

/** Exercises that check a student's answers. Get them from {@link openExercises}. */
export class Exercises {
  private readonly exercises: Map<string, Exercise>;
  private readonly solved = new Set<string>();

  constructor(exercises: Readonly<Record<string, Exercise>>) {
    this.exercises = new Map(Object.entries(exercises ?? {}));
    if (this.exercises.size === 0) throw new InputError("Give a lesson's name, or one or more exercises.");
    for (const [id, exercise] of this.exercises) requireExercise(id, exercise);
  }

  /** Shows whether an answer is right, with a hint if not. `undefined` is no answer yet. No answer stops a notebook. */
  check(id: string, answer: unknown): void {
    const exercise = this.exercises.get(id);
    if (!exercise)
      throw new InputError(
        `There is no exercise "${id}". Choose from ${[...this.exercises.keys()].join(", ")}.`,
      );
    const { verdict, remark } = judgeAnswer(exercise, answer);
    if (verdict === "right") this.solved.add(id);
    else this.solved.delete(id);
    show(`${HEADINGS[verdict](id)} ${remark}`.trim());
  }

  /** Throws unless the last answer to every exercise was right. It ends a notebook of solutions, or one to be marked. */
  requireAllRight(): void {
    const open = [...this.exercises.keys()].filter((id) => !this.solved.has(id));
    if (open.length > 0) throw new Error(`These exercises have no right answer: ${open.join(", ")}.`);
    show("**Every answer is accepted.**");
  }
}

/** Opens the exercises of one of tuul's lessons, such as `"1-cube-law"`, or your own, by their ids. */
export function openExercises(lesson: string | Readonly<Record<string, Exercise>>): Exercises {
  if (typeof lesson !== "string") return new Exercises(lesson);
  if (!Object.hasOwn(LESSONS, lesson))
    throw new InputError(`There is no lesson "${lesson}". Choose from ${Object.keys(LESSONS).join(", ")}.`);
  return new Exercises(LESSONS[lesson]());
}
