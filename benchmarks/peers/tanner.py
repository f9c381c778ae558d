"""The usual script for a Turing pattern: Euler's method with the five-point Laplacian, in NumPy.

    tanner.py solve CELLS OUT.npy   solves tanner.vole to t = 500, and prints the seconds of its loop
    tanner.py error FILE REFERENCE  prints the root mean square error of the prey, as a share of its spread
"""
import sys
import time

import numpy as np
from scipy.fft import dctn

A, M, R, D1, D2, LENGTH, END = 0.1, 0.8, 0.25, 0.02, 1.0, 100.0, 500.0
WAVES = [(52, 7), (23, 45), (36, 41), (3, 50), (44, 31)]
SHARE_OF_SAFE_STEP = 0.95


def laplacian(padded):
    """Of the interior, times h^2, after mirroring it into the border."""
    padded[0], padded[-1] = padded[1], padded[-2]
    padded[:, 0], padded[:, -1] = padded[:, 1], padded[:, -2]
    return padded[2:, 1:-1] + padded[:-2, 1:-1] + padded[1:-1, 2:] + padded[1:-1, :-2] - 4 * padded[1:-1, 1:-1]


def solve(cells):
    h = LENGTH / cells
    s = (np.arange(cells) + 0.5) / cells * np.pi
    prey, predator = np.full((2, cells + 2, cells + 2), 0.4)
    x, y = prey[1:-1, 1:-1], predator[1:-1, 1:-1]
    x += 0.004 * sum(np.outer(np.cos(j * s), np.cos(i * s)) for i, j in WAVES)
    steps = int(np.ceil(END / (SHARE_OF_SAFE_STEP * h * h / (4 * D2))))
    dt = END / steps
    for _ in range(steps):
        dx = x * (1 - x) - M * x * y / (A + x) + D1 / h**2 * laplacian(prey)
        dy = R * y * (1 - y / x) + D2 / h**2 * laplacian(predator)
        x += dt * dx
        y += dt * dy
    return x


def cosine_series(file, size):
    """The prey's coefficients, by which two grids can be compared."""
    values = np.load(file) if file.endswith(".npy") else np.loadtxt(file, delimiter=",", skiprows=1)[:, 3]
    cells = round(values.size**0.5)
    series = np.zeros((size, size))
    series[:cells, :cells] = dctn(values.reshape(cells, cells), norm="ortho") / cells
    return series.ravel()


if __name__ == "__main__":
    if sys.argv[1] == "solve":
        began = time.perf_counter()
        result = solve(int(sys.argv[2]))
        print(f"{time.perf_counter() - began:.1f}")
        np.save(sys.argv[3], result)
    else:
        found, exact = (cosine_series(file, 1024) for file in sys.argv[2:4])
        print(f"{np.linalg.norm(found - exact) / np.linalg.norm(exact[1:]):.1%}")
