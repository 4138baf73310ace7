"""Reference values for the production tests, from SciPy and pandas: python3 production.py > production.json"""

import json

import numpy as np
import pandas as pd
from scipy import integrate, stats

speeds, power = [4, 6, 10, 14, 25], [10, 40, 200, 300, 280]


def curve(speed):
    return np.interp(speed, speeds, power, left=0, right=0)


def weibull(shape, scale, location):
    law = stats.weibull_min(shape, location, scale)
    mean_power = integrate.quad(lambda v: curve(v) * law.pdf(v), 4, 25, points=speeds + [location], epsabs=1e-12)[0]
    return dict(shape=shape, scale=scale, location=location, meanPower=mean_power)


# Three-hourly speeds from March 1991, with scattered gaps and most of July 1993 lost.
time = pd.date_range("1991-03-01", periods=15000, freq="180min")
row = np.arange(len(time))
record = pd.Series(7 + 4 * np.sin(row / 3) + 3 * np.sin(row / 401), time)
record[(row % 17 == 0) | ((time >= "1993-07-08") & (time < "1993-08-01"))] = np.nan


def summary(values, weight=lambda month: 1, by_days=False):
    groups = values.groupby([time.year, time.month])
    table = pd.DataFrame({"mean": groups.mean(), "count": groups.count()})
    table["mean"] *= [weight(month) for _, month in table.index]
    table["coverage"] = table["count"] / [8 * pd.Timestamp(*key, 1).days_in_month for key in table.index]
    kept = table[table.coverage >= 0.8]["mean"]
    years = kept.groupby(level=0).agg(["mean", "count"]).query("count == 12")["mean"]
    if by_days:
        years[:] = [np.average(kept[year], weights=[pd.Timestamp(year, m, 1).days_in_month for m in range(1, 13)]) for year in years.index]
    means = table.groupby(level=1).apply(lambda part: np.average(part["mean"], weights=part.coverage))
    return dict(
        means=list(means),
        deviations=list(kept.groupby(level=1).std()),
        years={str(year): value for year, value in years.items()},
        annualDeviation=years.std(),
        pooled=values.mean(),
    )


def hours(month):
    return 24 * pd.Timestamp(2001, month, 1).days_in_month


print(
    json.dumps(
        dict(
            curve=dict(speeds=speeds, power=power),
            weibull=[weibull(*law) for law in [(2, 7.5, 0), (0.9, 4, 0), (3.6, 12, 0), (2, 6, 5)]],
            speed=summary(record, by_days=True),
            energy=summary(pd.Series(curve(record), time), hours),
            normalBand=stats.norm.interval(0.9, 57, 26),
            normalMean=stats.norm.interval(0.9, 57, 26 / 11**0.5),
            studentBand=stats.t.interval(0.9, 10, 57, 26 * (12 / 11) ** 0.5),
            studentMean=stats.t.interval(0.9, 10, 57, 26 / 11**0.5),
            normalLevels=list(stats.norm.isf([0.5, 0.75, 0.9], 1000, 100)),
            studentLevels=list(stats.t.isf([0.5, 0.75, 0.9], 4, 1000, 100 * (1 / 10 + 1 / 5) ** 0.5)),
        ),
        indent=2,
    )
)
