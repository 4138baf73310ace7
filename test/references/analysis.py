"""The example mast analysed with pandas and SciPy:  python3 test/references/analysis.py > test/references/analysis.json"""
import json

import numpy as np
import pandas as pd
from scipy import optimize, stats

data = pd.read_csv("examples/simulated-mast.csv", comment="#", na_values=[-999], index_col=0, parse_dates=True)
data.columns = [20, 40, 60, "deviation", "direction"]
curve = pd.read_csv("examples/power-curve.csv", comment="#").to_numpy()
speed = data[60]


def weibull(values):
    v = values[values > 0].to_numpy()
    shape = optimize.brentq(lambda k: (v**k * np.log(v)).sum() / (v**k).sum() - 1 / k - np.log(v).mean(), 0.5, 20)
    scale = (v**shape).mean() ** (1 / shape)
    return [shape, scale, 4 - 2 * stats.weibull_min.logpdf(v, shape, 0, scale).sum()]


def rounded(family, values, start, step=0.1):
    """The likelihood of each reading's interval, given that it is no calm."""
    v, counts = np.unique(values[values > 0], return_counts=True)

    def loss(p):
        law = family(p[0], scale=p[1])
        return -(counts * np.log((law.sf(v - step / 2) - law.sf(v + step / 2)) / law.sf(step / 2))).sum()

    best = optimize.minimize(loss, start, method="Nelder-Mead", options={"xatol": 1e-10, "fatol": 1e-11})
    return [*best.x, 4 + 2 * best.fun]



sector = ((data.direction + 11.25) // 22.5 % 16).astype(int)[speed > 0]
roses = pd.crosstab(sector.index.month, sector).div(speed.groupby(speed.index.month).size(), axis=0)
variances = np.linalg.svd(roses - roses.mean(), compute_uv=False) ** 2
days = speed.resample("D").mean().dropna()
common = data[[20, 40, 60]].dropna()
levels = data[[20, 40, 60]].where(lambda v: v > 0.5).rename(columns=float)
windy = levels[(levels.count(axis=1) >= 2) & ~(levels <= 3).any(axis=1)]


def profile(rows):
    """Sums at each height; a height that the rows lack follows the power law of the others."""
    sums = rows.sum(min_count=1)
    slope, intercept = np.polyfit(np.log(sums.dropna().index), np.log(sums.dropna()), 1)
    return sums.fillna(pd.Series(np.exp(intercept) * sums.index**slope, sums.index))


sums = sum(profile(rows) for _, rows in windy.groupby(windy.isna().dot([1, 2, 4])))
exponent = np.polyfit(np.log([20, 40, 60]), np.log(sums), 1)[0]
top = data[[40, 60]].dropna()
top = top[(top.min(axis=1) >= 0.5) | (top.max(axis=1) <= 3)].mean()
to_hub = (80 / 60) ** (np.log(top[60] / top[40]) / np.log(60 / 40))
hub = speed * to_hub
power = pd.Series(np.interp(hub, curve[:, 0], curve[:, 1], left=0, right=0), hub.index)
months = power.groupby(power.index.month).mean() * 24 * pd.date_range("2021", periods=12, freq="MS").days_in_month
intensity = (data.deviation / speed)[speed >= 3.5]
at_ten = intensity[(speed >= 9.5) & (speed < 10.5)]
west = data[(data.direction >= 247.5) & (data.direction < 292.5) & (speed > 0)].dropna()

print(json.dumps({
    "speeds": [len(speed), speed.mean(), speed.median(), speed.std(), speed.max(), 0.6125 * (speed**3).mean()],
    "coverage": [len(speed) / 8760],
    "weibull": rounded(stats.weibull_min, speed, [2, 7]),
    "gamma": rounded(stats.gamma, speed, [4, 2])[:2],
    "rose": list(np.bincount(sector) / len(speed)),
    "components": list(variances[:3] / variances.sum()),
    "months": list(speed.groupby(speed.index.month).mean()),
    "july": rounded(stats.weibull_min, speed[speed.index.month == 7], [2, 7]),
    "hours": list(speed.groupby(speed.index.hour).mean()),
    "days": [len(days), days.mean(), days.std(), *weibull(days)[:2]],
    "heights": [len(common), *common.mean()],
    "shear": [len(windy), exponent],
    "west": [(west[60] * west[20]).sum() / (west[60] ** 2).sum()],
    "turbulence": [intensity.mean(), at_ten.mean(), at_ten.mean() + 1.28 * at_ten.std()],
    "hub": [hub.mean(), *rounded(stats.weibull_min, hub, [2, 7], 0.1 * to_hub)[:2]],
    "energy": [months.sum(), months.sum(), months.sum() / 8760 / curve[:, 1].max()],
}, indent=1))
