"""A Weibull fit to counts of Beaufort forces, with SciPy:  python3 test/references/beaufort.py > test/references/beaufort.json"""
import json

import numpy as np
from scipy import optimize, stats

edges = np.array([0.3, 1.6, 3.4, 5.5, 8.0, 10.8, 13.9, 17.2, 20.8, 24.5])
counts = np.histogram(stats.weibull_min.rvs(1.8, scale=6.5, size=5000, random_state=3), edges)[0]


def misfit(parameters):
    above = stats.weibull_min.sf(edges, parameters[0], scale=parameters[1])
    return -np.sum(counts * np.log(-np.diff(above) / above[0]))


best = optimize.minimize(misfit, [2, 6], method="Nelder-Mead", options={"xatol": 1e-9, "fatol": 1e-11})
print(json.dumps({"edges": edges.tolist(), "counts": counts.tolist(), "shape": best.x[0], "scale": best.x[1], "logLikelihood": -best.fun}))
