import type { Exercise } from "../judge-answer";
import { choosingAModel } from "./choosing-a-model";
import { cubeLaw } from "./cube-law";
import { directions } from "./directions";
import { hubHeight } from "./hub-height";
import { weibullLikelihood } from "./weibull-likelihood";

/** Each lesson's exercises, by the name of its notebook. The answers are computed when a lesson is opened. */
export const LESSONS: Readonly<Record<string, () => Record<string, Exercise>>> = {
  "1-cube-law": cubeLaw,
  "2-weibull-likelihood": weibullLikelihood,
  "3-choosing-a-model": choosingAModel,
  "4-directions": directions,
  "5-hub-height": hubHeight,
};
