"""The Euler map of prey-refuge.vole over 4096 steps dt, in Numba: refuge.py STEPS."""

import sys

import numba
import numpy


@numba.njit
def sweep(dts, steps):
    total = 0.0
    for dt in dts:
        x, y = 21.0, 12.0
        for _ in range(steps):
            caught = 0.099 * x * y / (1 + 0.00198 * x)
            x, y = x + dt * (2 * x * (1 - 0.02 * x) - caught), y + dt * (0.01 * caught - 0.02 * y)
        total += x
    return total


print(sweep(numpy.linspace(2.98, 3.04, 4096), int(sys.argv[1])))
