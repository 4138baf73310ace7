"""The same work in pandas and SciPy:  python3 bench/peer.py TASK FILE"""
import json
import resource
import sys
import time
from contextlib import contextmanager

import numpy as np
import pandas as pd
from scipy import optimize, stats

stages = {}


@contextmanager
def timed(stage):
    start = time.perf_counter()
    yield
    stages[stage] = time.perf_counter() - start


def fit(law, speeds):
    shape, _, scale = law.fit(speeds, floc=0)
    return [shape, scale]


def distance(speeds, exponent):
    powers = speeds**exponent
    # Only the statistic is wanted, so ask for the cheap p-value.
    return stats.kstest(powers, "norm", (powers.mean(), powers.std(ddof=1)), method="asymp").statistic


def best_power(speeds):
    best = optimize.minimize_scalar(lambda b: distance(speeds, b), bounds=(0.1, 2), method="bounded")
    return {"exponent": [best.x], "distance": [best.fun]}


def read_record(path):
    frame = pd.read_csv(path, usecols=["begin time", "wind mean x", "wind mean y"])
    frame.columns = ["time", "x", "y"]
    frame.index = pd.to_datetime(frame.pop("time"), utc=True, **({} if pd.__version__ < "2" else {"format": "ISO8601"}))
    frame["speed"] = np.hypot(frame.x, frame.y)
    frame["direction"] = np.degrees(np.arctan2(frame.x, frame.y)) % 360
    return frame


def weibull(path):
    speeds = np.fromfile(path)
    with timed("Weibull"):
        found = fit(stats.weibull_min, speeds)
    # Off the clock: the likelihood equation solved tightly on every value, to check tuul to 1e-9.
    logs = np.log(speeds)
    k = optimize.brentq(lambda k: np.average(logs, weights=speeds**k) - 1 / k - logs.mean(), 1, 4, xtol=1e-14)
    return {"weibull": found, "exactWeibull": [k, np.mean(speeds**k) ** (1 / k)]}


def gamma(path):
    speeds = np.fromfile(path)
    with timed("gamma"):
        return {"gamma": fit(stats.gamma, speeds)}


def power(path):
    speeds = np.fromfile(path)
    with timed("power transform"):
        found = best_power(speeds)
    return {**found, "exactDistances": [distance(speeds, b) for b in (0.4, 0.6)]}


def read(path):
    with timed("read"):
        frame = read_record(path)
    return {"record": [len(frame), frame.index[-1].value / 1e6, frame.speed.mean(), frame.direction.mean()]}


def analysis(path):
    answers = {}
    with timed("read"):
        frame = read_record(path)
    with timed("Weibull, gamma and AIC"):
        speeds = frame.speed.to_numpy()
        answers["aic"] = []
        for name, law in [("weibull", stats.weibull_min), ("gamma", stats.gamma)]:
            shape, scale = answers[name] = fit(law, speeds)
            answers["aic"].append(4 - 2 * law.logpdf(speeds, shape, scale=scale).sum())
    with timed("monthly Weibull"):
        month = frame.index.month.to_numpy()
        fits = [fit(stats.weibull_min, group.to_numpy()) for _, group in frame.speed.groupby(month)]
        answers["monthlyWeibull"] = np.ravel(fits).tolist()
    with timed("power transform"):
        answers.update(best_power(speeds))
    with timed("monthly roses"):
        sector = (frame.direction.to_numpy() / 22.5 + 0.5).astype(int) % 16
        counts = np.bincount((month - 1) * 16 + sector, minlength=12 * 16).reshape(12, 16)
        counts = counts[counts.any(axis=1)]
        roses = 100 * counts / counts.sum(axis=1, keepdims=True)
    with timed("PCA"):
        variances = np.linalg.svd(roses - roses.mean(axis=0))[1] ** 2
    with timed("hourly vector means"):
        means = frame[["x", "y"]].resample("60min").mean()
        hourly = np.hypot(means.x, means.y)
    return {
        **answers,
        "roses": roses.ravel().tolist(),
        "components": (variances[:2] / variances.sum()).tolist(),
        "hourly": [len(hourly), hourly.mean(), hourly.std()],
    }


task, path = sys.argv[1:]
answers = {work.__name__: work for work in (weibull, gamma, power, read, analysis)}[task](path)
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
print(json.dumps({"seconds": sum(stages.values()), "peakMegabytes": peak, "stages": stages, "answers": answers}))
