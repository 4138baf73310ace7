"""Reference values for the distributions and fits, from SciPy.

    python3 test/references/fitting.py > test/references/fitting.json

SciPy's own `fit` stops near 1e-5, so each likelihood, written with SciPy's densities, is maximised here until its
gradient vanishes. fitting.R reads the samples that this script draws.
"""
import json

import numpy as np
import scipy
from scipy import integrate, optimize, special, stats

random = np.random.default_rng(2020)
samples = {
    "speeds": np.round(7 * random.weibull(2.1, 200), 4),
    "rounded": np.maximum(np.round(random.gamma(3, 1.4, 300) * 2) / 2, 0.5),
    "shifted": np.round(2 + 5 * random.weibull(3, 200), 4),
    "twoRegimes": np.round(np.r_[3 * random.weibull(2.2, 120), 10 * random.weibull(4.5, 180)], 4),
    "components": np.round(np.r_[random.normal(-2.5, 1, 120), random.normal(3, 1.8, 180)], 4),
}
classes = {"edges": [0, 1, 2, 3, 4, 5, 6, 8, 10, 13, np.inf], "counts": [31, 118, 190, 204, 171, 120, 122, 37, 0, 7]}
two_peaks = {"edges": [0, 1, 2, 3, 4, 6, 8, 9, 10, 11, 12, np.inf], "counts": [35, 95, 120, 85, 98, 135, 112, 110, 92, 62, 56]}


class PowerNormal:
    def __init__(self, exponent, mean, standardDeviation):
        self.exponent, self.normal = exponent, stats.norm(mean, standardDeviation)

    def logpdf(self, x):
        return self.normal.logpdf(x**self.exponent) + np.log(self.exponent * x ** (self.exponent - 1))

    def cdf(self, x):
        return self.normal.cdf(x**self.exponent)


class Mixture:
    def __init__(self, weight, first, second):
        self.logpdf = lambda x: np.log(weight * first.pdf(x) + (1 - weight) * second.pdf(x))
        self.cdf = lambda x: weight * first.cdf(x) + (1 - weight) * second.cdf(x)


def weibull(shape, scale, location=0):
    return stats.weibull_min(shape, location, scale)


LAWS = {
    "Weibull": weibull,
    "Weibull, shape 2.5": lambda scale: weibull(2.5, scale),
    "Rayleigh": lambda mean: stats.rayleigh(scale=mean * np.sqrt(2 / np.pi)),
    "gamma": lambda shape, scale: stats.gamma(shape, scale=scale),
    "log-normal": lambda logMean, logDeviation: stats.lognorm(logDeviation, scale=np.exp(logMean)),
    "normal": lambda mean, standardDeviation: stats.norm(mean, standardDeviation),
    "power-normal": PowerNormal,
    "power-normal, exponent 0.5": lambda mean, standardDeviation: PowerNormal(0.5, mean, standardDeviation),
    "three-parameter Weibull": weibull,
    "Weibull mixture": lambda weight, shape1, scale1, shape2, scale2: Mixture(
        weight, weibull(shape1, scale1), weibull(shape2, scale2)
    ),
    "normal mixture": lambda weight, mean1, standardDeviation1, mean2, standardDeviation2: Mixture(
        weight, stats.norm(mean1, standardDeviation1), stats.norm(mean2, standardDeviation2)
    ),
}


def jacobian(f, x, step=1e-3):
    """Central differences of the sixth order."""
    stencil = [(1, 45 / 60), (2, -9 / 60), (3, 1 / 60)]
    return np.array([sum(c * (f(x + k * h) - f(x - k * h)) for k, c in stencil) / step for h in step * np.eye(len(x))])


def fit(family, data, **start):
    def log_likelihood(point):
        law = LAWS[family](**dict(zip(start, point)))
        if data in samples:
            return law.logpdf(samples[data]).sum()
        table = {"classes": classes, "twoPeaks": two_peaks}[data]
        return np.dot(table["counts"], np.log(np.diff(law.cdf(np.array(table["edges"], float)))))

    point = optimize.minimize(lambda p: -log_likelihood(p), list(start.values()), method="Nelder-Mead").x
    for _ in range(4):
        hessian = jacobian(lambda p: jacobian(log_likelihood, p), point)
        step = np.linalg.solve(hessian, jacobian(log_likelihood, point))
        point = point - step
    assert np.abs(step).max() < 1e-9, (family, data, step)
    return {
        "family": family,
        "data": data,
        "parameters": dict(zip(start, point)),
        "standardErrors": dict(zip(start, np.sqrt(np.diag(np.linalg.inv(-hessian))))),
        "logLikelihood": log_likelihood(point),
    }


STARTS = {
    "Weibull": dict(shape=2, scale=5),
    "Weibull, shape 2.5": dict(scale=5),
    "Rayleigh": dict(mean=5),
    "gamma": dict(shape=3, scale=2),
    "log-normal": dict(logMean=1, logDeviation=1),
    "normal": dict(mean=5, standardDeviation=3),
    "power-normal": dict(exponent=0.5, mean=2, standardDeviation=0.6),
    "power-normal, exponent 0.5": dict(mean=2, standardDeviation=0.6),
}
mixture_start = dict(weight=0.4, shape1=2, scale1=3, shape2=4, scale2=10)
fits = [fit(family, data, **start) for family, start in STARTS.items() for data in ["speeds", "rounded", "classes"]] + [
    fit("three-parameter Weibull", "shifted", shape=3, scale=5, location=1.5),
    fit("three-parameter Weibull", "classes", shape=2, scale=4.5, location=0.2),
    fit("Weibull mixture", "twoRegimes", **mixture_start),
    fit("Weibull mixture", "twoPeaks", **mixture_start),
    fit("normal mixture", "components", weight=0.4, mean1=-2, standardDeviation1=1, mean2=3, standardDeviation2=2),
]


def tabulate(family, **parameters):
    law, x, p = LAWS[family](**parameters), np.array([0.01, 0.7, 3, 8, 25]), np.array([1e-9, 0.05, 0.5, 0.9, 0.999999])
    return {
        "family": family, "parameters": parameters, "x": x, "probabilities": p,
        "density": law.pdf(x), "cdf": law.cdf(x), "survival": law.sf(x), "hazard": law.pdf(x) / law.sf(x),
        "quantile": law.ppf(p), "summary": np.array(law.stats("mvsk"), float), "cube": law.moment(3),
    }  # fmt: skip


def solve(f):
    return optimize.brentq(f, 0.3, 20, xtol=1e-14)


def estimators(mean, square, cube, share_above_mean, x, y, weights=None):
    k = solve(lambda k: weibull(k, 1).moment(2) / weibull(k, 1).mean() ** 2 - square / mean**2)
    atlas_scale = lambda k: (cube / special.gamma(1 + 3 / k)) ** (1 / 3)
    atlas = solve(lambda k: weibull(k, atlas_scale(k)).sf(mean) - share_above_mean)
    line = stats.linregress(np.log(x), np.log(-np.log(y)))
    return {
        "moments": {"shape": k, "scale": mean / weibull(k, 1).mean()},
        "wind atlas": {"shape": atlas, "scale": atlas_scale(atlas)},
        "regression": {"shape": line.slope, "scale": np.exp(-line.intercept / line.slope)},
        "rSquared": line.rvalue**2,
        "powerDensity": 1.225 / 2 * cube,
    }


def estimators_of_values(v):
    v = np.sort(v)
    exceedance = 1 - (stats.rankdata(v) - 0.5) / len(v)
    return estimators(v.mean(), np.mean(v**2), np.mean(v**3), np.interp(v.mean(), v, exceedance), v, exceedance)


def estimators_of_classes():
    edges, counts = np.array(classes["edges"][:-1] + [16.0]), np.array(classes["counts"])
    moments = [np.average(((edges[1:] + edges[:-1]) / 2) ** order, weights=counts) for order in (1, 2, 3)]
    exceedance = 1 - np.r_[0, np.cumsum(counts)] / counts.sum()
    return estimators(*moments, np.interp(moments[0], edges, exceedance), edges[1:-1], exceedance[1:-1])


def power_transform(v):
    def distance(b):
        return stats.kstest(v**b, "norm", (np.mean(v**b), np.std(v**b, ddof=1)), method="asymp").statistic

    grid = np.arange(0.01, 5, 0.002)
    for _ in range(9):
        best = grid[np.argmin([distance(b) for b in grid])]
        grid = best + np.linspace(-1, 1, 21) * (grid[1] - grid[0])
    return {"exponent": best, "distance": distance(best), "curve": [[b, distance(b)] for b in (0.1, 0.389, 1, 2)]}


power_normal = PowerNormal(0.4, 1.8, 0.45)
reference = {
    "scipy": scipy.__version__,
    "samples": samples,
    "tables": {name: {**t, "edges": t["edges"][:-1]} for name, t in [("classes", classes), ("twoPeaks", two_peaks)]},
    "distributions": [
        tabulate("Weibull", shape=1.552, scale=3.222),
        tabulate("Weibull", shape=0.7, scale=2),
        tabulate("three-parameter Weibull", shape=2.4, scale=6, location=-0.5),
        tabulate("Rayleigh", mean=6),
        tabulate("gamma", shape=3.3, scale=1.2),
        tabulate("gamma", shape=0.4, scale=5),
        tabulate("log-normal", logMean=1.2, logDeviation=0.6),
        tabulate("normal", mean=4, standardDeviation=2.5),
    ],
    "powerNormalCube": integrate.quad(lambda v: v**3 * np.exp(power_normal.logpdf(v)), 0, 200, epsrel=1e-12)[0],
    "fits": fits,
    "boxCoxExponent": optimize.brentq(
        lambda b: jacobian(lambda p: stats.boxcox_llf(p[0], samples["speeds"]), np.array([b]))[0], 0.1, 2
    ),
    "estimators": {
        "speeds": estimators_of_values(samples["speeds"]),
        "rounded": estimators_of_values(samples["rounded"]),
        "classes": estimators_of_classes(),
    },
    "powerTransforms": {name: power_transform(samples[name]) for name in ["speeds", "rounded", "twoRegimes"]},
    "shape": {"skewness": stats.skew(samples["speeds"]), "excessKurtosis": stats.kurtosis(samples["speeds"])},
    "special": {
        "normalCdf": [[z, stats.norm.cdf(z)] for z in (-30, -8, -1, 0.3, 6)],
        "studentT": [[p, n, stats.t.ppf(p, n)] for p in (0.025, 0.95) for n in (1, 4, 17, 300, 5000, 10**6)],
    },
}
print(json.dumps(reference, default=lambda array: array.tolist()))
