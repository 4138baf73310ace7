"""Fits to rounded speeds above a threshold, with SciPy:  python3 test/references/rounded.py > test/references/rounded.json"""
import json

import numpy as np
from scipy import optimize, stats

KNOT = 1852 / 3600
true = stats.gamma.rvs(4, scale=1.3, size=600, random_state=11)
knots = np.where(true < 2.5 * KNOT, 0, np.round(true / KNOT))


class PowerNormal:
    def __init__(self, b, mean, deviation):
        self.b, self.law = b, stats.norm(mean, deviation)

    def sf(self, v):
        return self.law.sf(np.asarray(v) ** self.b)

    def logpdf(self, v):
        return self.law.logpdf(v**self.b) + np.log(self.b) + (self.b - 1) * np.log(v)


LAWS = {
    "Weibull": (lambda k, a: stats.weibull_min(k, scale=a), [2, 6]),
    "Rayleigh": (lambda mean: stats.rayleigh(scale=mean * np.sqrt(2 / np.pi)), [5]),
    "gamma": (lambda a, s: stats.gamma(a, scale=s), [4, 1.3]),
    "log-normal": (lambda m, s: stats.lognorm(s, scale=np.exp(m)), [1.5, 0.5]),
    "normal": (stats.norm, [4, 3]),
    "power-normal": (PowerNormal, [0.35, 1.7, 0.3]),
    "three-parameter Weibull": (lambda k, a, l: stats.weibull_min(k, l, a), [1.8, 5, 0.5]),
}


def classes(law):
    v = knots[knots > 0] * KNOT
    return np.log((law.sf(v - KNOT / 2) - law.sf(v + KNOT / 2)) / law.sf(2.5 * KNOT)).sum()


def values(law):
    return (law.logpdf(true[true >= 2]) - np.log(law.sf(2))).sum()


def fits(likelihood):
    found = {}
    for name, (law, start) in LAWS.items():
        options = {"xatol": 1e-11, "fatol": 1e-13, "maxiter": 20000, "maxfev": 20000}
        best = optimize.minimize(lambda p: -likelihood(law(*p)), start, method="Nelder-Mead", options=options)
        found[name] = [*best.x, -best.fun]
    return found


print(json.dumps({"speeds": list(true), "rounded": fits(classes), "cut": fits(values)}))
