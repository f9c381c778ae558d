"""Follows orbits of the food chain with SciPy's DOP853: chain.py ORBITS TIME."""
import sys

import numpy as np
from scipy.integrate import solve_ivp


def rates(_, state, b1):
    x, y, z = state
    grazing = 5 * x * y / (1 + b1 * x)
    predation = 0.1 * y * z / (1 + 2 * y)
    return x * (1 - x) - grazing, grazing - predation - 0.4 * y, predation - 0.01 * z


orbits, time = int(sys.argv[1]), float(sys.argv[2])
for b1 in np.linspace(2.9, 3.3, orbits):
    solve_ivp(rates, (0, time), (0.8, 0.2, 9), "DOP853", t_eval=[time], args=(b1,), rtol=1e-8, atol=1e-10)
