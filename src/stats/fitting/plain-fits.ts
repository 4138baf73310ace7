import { gammaOf } from "./fit-gamma";
import { logNormalOf } from "./fit-normal";
import type { Fit } from "./fit-result";
import { withoutMemory, type FitSample } from "./fit-sample";
import { weibullOf } from "./fit-weibull";

/** The Weibull, gamma and log-normal fits that converge, best first, for methods that need some distribution to lean on. */
export function plainLawsOf(sample: FitSample): Fit[] {
  const plain = withoutMemory(sample);
  const fits = [weibullOf, gammaOf, logNormalOf].map((fit): Fit => fit(plain, {}));
  return fits.filter(({ converged }) => converged).sort((a, b) => a.aic - b.aic);
}
