import type { Distribution, DistributionFamily } from "../laws/distribution";
import {
  gammaDistribution,
  logNormalDistribution,
  normalDistribution,
  powerNormalDistribution,
  rayleighDistribution,
  weibullDistribution,
} from "../laws/distributions";
import type { Fit } from "./fit-result";
import { lawAbove, type LawAbove } from "./truncation";
import { isLogged, type LoggedSpeeds } from "../summaries/logged";
import { survey, type Survey } from "../summaries/survey";
import { InputError } from "../../basics/input-error";
import { normalMixtureDistribution, weibullMixtureDistribution } from "../laws/mixtures";
import { toFloat64, type Values } from "../../basics/values";

// Each of these checks its own parameters.
const CREATORS: Record<DistributionFamily, (parameters: never) => Distribution> = {
  Weibull: weibullDistribution,
  Rayleigh: rayleighDistribution,
  gamma: gammaDistribution,
  "log-normal": logNormalDistribution,
  normal: normalDistribution,
  "power-normal": powerNormalDistribution,
  "three-parameter Weibull": weibullDistribution,
  "Weibull mixture": weibullMixtureDistribution,
  "normal mixture": normalMixtureDistribution,
};

/** The law of a fit, even one that was copied or read back from JSON; or the law itself. */
export function toDistribution(model: Distribution | Fit): Distribution {
  if (typeof model !== "object" || model === null || !Object.hasOwn(CREATORS, model.family)) {
    throw new InputError(
      "Expected a fit or a distribution. From parameters alone, build one: weibullDistribution({ shape, scale }).",
    );
  }
  return "cdf" in model ? model : CREATORS[model.family](model.parameters as never);
}

/** Below what speed a model leaves values out as calms; null if it describes values of either sign. */
export function calmLimitOf(model: Distribution | Fit): number | null {
  if ("calmBelow" in model) return model.calmBelow;
  return model.family === "normal" || model.family === "normal mixture" ? null : 0;
}

/** What a model says of the values that it was fitted to: its law, given a speed above any threshold. */
export function lawAsLogged(model: Distribution | Fit): LawAbove {
  return lawAbove(toDistribution(model), (model as Partial<Fit>).threshold ?? 0);
}

/** Finds the values that a model is meant to describe, so that they can be set against it. */
export function surveyFor(
  values: Values | LoggedSpeeds,
  model: Distribution | Fit,
): { law: LawAbove; numbers: Float64Array; found: Survey } {
  const law = lawAsLogged(model);
  const numbers = isLogged(values) ? values.speed : toFloat64(values);
  const calmBelow = calmLimitOf(model);
  const found = calmBelow === null ? survey(numbers, "signed") : survey(numbers, "speeds", calmBelow);
  if (found.count === 0) {
    throw new InputError(
      `No values are left once calms (${found.calms}) and missing values (${found.missing}) are left out. Use a longer sample.`,
    );
  }
  return { law, numbers, found };
}
