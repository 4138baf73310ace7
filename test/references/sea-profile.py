"""Writes sea-profile.json: /usr/bin/python3 test/references/sea-profile.py

Shares no formula for psi with the library: it integrates the flux-gradient functions numerically,
and solves for u* and theta* with a general root finder.
"""
import json
from pathlib import Path

import numpy as np
from scipy.integrate import quad
from scipy.optimize import fsolve

KARMAN, GRAVITY = 0.4, 9.81


def solve(case):
    kelvin = 273.15 + case.get("airTemperature", 10)

    def state(log_friction, theta):
        friction = np.exp(log_friction)
        roughness = case.get("roughness", case.get("charnock", 0.0185) * friction**2 / GRAVITY)
        return friction, roughness, KARMAN * GRAVITY * theta / (kelvin * friction**2)

    def integral(height, roughness, inverse_length, power):
        def phi(log_z):
            zeta = np.exp(log_z) * inverse_length
            return 1 + 5 * zeta if zeta >= 0 else (1 - 16 * zeta) ** power

        return quad(phi, np.log(roughness), np.log(height), epsabs=1e-13, epsrel=1e-13)[0] / KARMAN

    def misfit(unknowns):
        friction, *layer = state(*unknowns)
        heat = integral(case.get("temperatureHeight", case["height"]), *layer, -0.5)
        return [
            friction * integral(case["height"], *layer, -0.25) - case["speed"],
            unknowns[1] * heat - case["airMinusWater"],
        ]

    root = fsolve(misfit, [np.log(case["speed"] / 30), case["airMinusWater"] / 30], xtol=1e-12)
    assert np.abs(misfit(root)).max() < 1e-10
    friction, roughness, inverse_length = state(*root)
    return {
        "speeds": [friction * integral(z, roughness, inverse_length, -0.25) for z in case["toHeights"]],
        "frictionVelocity": friction,
        "roughness": roughness,
        "inverseLength": inverse_length,
    }


cases = [dict(speed=7, height=z, airMinusWater=d) for z in (16, 32) for d in (0, -3, 3)] + [
    dict(speed=25, height=50, airMinusWater=6, charnock=0.011),
    dict(speed=2, height=20, airMinusWater=-12, airTemperature=-10),
    dict(speed=9, height=31.5, airMinusWater=2, temperatureHeight=10),
    dict(speed=5, height=25, airMinusWater=3, roughness=0.0002),
]
cases = [dict(case, toHeights=[2, 10, 100]) for case in cases]
results = [{"options": case, "expected": solve(case)} for case in cases]
Path(__file__).with_suffix(".json").write_text(json.dumps(results, indent=2) + "\n")
