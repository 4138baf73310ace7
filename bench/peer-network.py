"""Several stations in pandas and SciPy:  python3 bench/peer-network.py timed|classes FOLDER"""
import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import optimize, stats

LAWS = {"Weibull": stats.weibull_min, "Gamma": stats.gamma}


def timed(path):
    frame = pd.read_csv(path, index_col="time", parse_dates=True)
    frame.columns = ["speed", "direction"]
    winds = frame[frame.speed > 0]
    sectors = (winds.direction.to_numpy() / 22.5 + 0.5).astype(int) % 16
    return {
        "record": [len(frame), frame.speed.mean()],
        **{f"rounded{name}": law.fit(winds.speed.to_numpy(), floc=0)[::2] for name, law in LAWS.items()},
        "months": frame.speed.resample("MS").mean().groupby(lambda month: month.month).mean(),
        "roses": np.bincount(sectors, minlength=16) / len(frame),
    }


def classes(path):
    """Off the clock: the likelihood that tuul maximises, of classes 0.1 m/s wide, given a wind above the calms."""
    speeds = pd.read_csv(path, usecols=[1]).iloc[:, 0]
    values, counts = np.unique(speeds[speeds > 0], return_counts=True)

    def fit(law):
        def cost(parameters):
            above = lambda speed: law.sf(speed, parameters[0], scale=parameters[1])
            return -np.average(np.log((above(values - 0.05) - above(values + 0.05)) / above(0.05)), weights=counts)

        return optimize.minimize(cost, [2, 3], method="Nelder-Mead", options={"xatol": 1e-7, "fatol": 1e-13}).x

    return {f"class{name}": fit(law) for name, law in LAWS.items()}


task, folder = sys.argv[1:]
stations = [{"timed": timed, "classes": classes}[task](path) for path in sorted(Path(folder).iterdir())]
print(json.dumps({name: [float(value) for station in stations for value in station[name]] for name in stations[0]}))
