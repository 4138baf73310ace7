"""Reference values for extreme shapes and scales: python3 extremes.py > extremes.json"""
import json

import scipy
from scipy import stats

tails = [
    [shape, x, stats.gamma.cdf(x, shape), stats.gamma.sf(x, shape)]
    for shape in (400, 990, 1600, 1e5)
    for x in stats.gamma.isf([0.999999, 0.8, 0.5, 0.05, 1e-9, 1e-100], shape)
]
narrow = [5 + 0.01 * step for step in (-9, -4, -2, -1, 0, 0, 1, 3, 5, 12)]
shape, _, scale = stats.gamma.fit(narrow, floc=0)
law = stats.gamma(shape, scale=scale)
print(json.dumps({
    "scipy": scipy.__version__,
    "gammaTails": tails,
    "narrow": {
        "speeds": narrow,
        "logLikelihood": law.logpdf(narrow).sum(),
        "distance": stats.kstest(narrow, law.cdf).statistic,
    },
    "logNormal": [float(moment) for moment in stats.lognorm.stats(0.7, scale=3, moments="vsk")],
}))
