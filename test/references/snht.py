# Alexandersson's (1986) statistic, straight from its definition, on the Irish stations' annual means.
# From the project root: python3 test/references/snht.py > test/references/snht.json
import json

import numpy as np
import pandas as pd

days = pd.read_csv("examples/ireland-daily.csv", comment="#", index_col="date", parse_dates=True)
cases = []
for name, means in days.groupby(days.index.year).mean().round(3).items():
    z = ((means - means.mean()) / means.std(ddof=1)).to_numpy()
    t = [k * z[:k].mean() ** 2 + (len(z) - k) * z[k:].mean() ** 2 for k in range(1, len(z))]
    cases.append({"name": name, "values": means.tolist(), "at": int(np.argmax(t)) + 1, "statistic": max(t)})
print(json.dumps({"made": f"NumPy {np.__version__}", "cases": cases}))
