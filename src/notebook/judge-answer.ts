import { InputError } from "../basics/input-error";
import { directionDifference } from "../wind/record/directions";

/** What an exercise accepts, and what it says to a student. It is plain data. */
export interface Exercise {
  /** A number, or a word in which case, spaces and hyphens do not matter. */
  answer: number | string;
  /** How far a number may lie from the answer, in its own unit. 0.5 % of the answer unless given. */
  within?: number;
  /** True for a direction in degrees, where 359° is near 1°. */
  direction?: boolean;
  /** For a wrong answer that is none of the `mistakes`. */
  hint: string;
  /** The answers that likely slips lead to, each with a hint of its own. */
  mistakes?: readonly { answer: number | string; hint: string }[];
  /** What a right answer teaches. */
  explanation?: string;
}

/** How an answer fared. */
export interface Judgement {
  verdict: "unanswered" | "wrong" | "right";
  remark: string;
}

const DEFAULT_SHARE = 0.005;

const plainWord = (text: string) => text.toLowerCase().replace(/[\s\-–]/g, "");

function matches(exercise: Exercise, given: number | string, target: number | string): boolean {
  if (typeof given === "string" || typeof target === "string")
    return plainWord(String(given)) === plainWord(String(target));
  if (exercise.direction) return Math.abs(directionDifference(target, given)) <= (exercise.within ?? 0.5);
  // A mistake may be of another size altogether, such as kWh for MWh, so the margin scales with it.
  const answer = Number(exercise.answer);
  const margin = exercise.within ?? DEFAULT_SHARE * Math.abs(answer);
  const scale = answer === 0 ? 1 : Math.abs(target / answer);
  // The last term keeps an answer that lies exactly on the margin from failing in binary.
  return Math.abs(given - target) <= margin * scale + 1e-12 * Math.max(1, Math.abs(target));
}

/** Refuses an exercise that no student could answer, or that would take a known mistake for right. */
export function requireExercise(id: string, exercise: Exercise): void {
  const refuse = (fault: string) => {
    throw new InputError(`Exercise ${id} ${fault}`);
  };
  const { answer, within = 0, hint, mistakes = [] } = exercise ?? {};
  if (typeof answer === "string" ? !plainWord(answer) : !Number.isFinite(answer))
    refuse("needs an answer: a finite number or a word.");
  if (!hint) refuse("needs a hint.");
  if (!(Number.isFinite(within) && within >= 0)) refuse("needs a margin `within` of 0 or more.");
  for (const mistake of mistakes) {
    if (typeof mistake.answer !== typeof answer || !mistake.hint)
      refuse("has a mistake that lacks a hint, or an answer of the same type as its own.");
    if (matches(exercise, mistake.answer, answer))
      refuse(`would accept the mistake ${mistake.answer}. Narrow \`within\`, or change the question.`);
  }
}

/** Judges whatever a student's cell produced. It never throws, and a hint never holds the answer. */
export function judgeAnswer(exercise: Exercise, given: unknown): Judgement {
  const wrong = (remark: string): Judgement => ({ verdict: "wrong", remark });
  if (given === undefined || given === null || given === "")
    return { verdict: "unanswered", remark: "Put your answer in place of `undefined`, and run the cell." };
  if (typeof exercise.answer === "string") {
    if (typeof given !== "string") return wrong("The answer is a name, in quotation marks.");
  } else if (typeof given === "string") {
    return wrong("The answer is a number, with a decimal point and without quotation marks or a unit.");
  } else if (typeof given !== "number") {
    return wrong("The answer is one number. From a list or an object, pick the entry that is asked for.");
  } else if (!Number.isFinite(given)) {
    return wrong(`Your result is ${given}. Look for a misspelt field, a missing value or a division by 0.`);
  }
  if (matches(exercise, given, exercise.answer))
    return { verdict: "right", remark: exercise.explanation ?? "" };
  const mistake = exercise.mistakes?.find(({ answer }) => matches(exercise, given, answer));
  return wrong(mistake?.hint ?? exercise.hint);
}
