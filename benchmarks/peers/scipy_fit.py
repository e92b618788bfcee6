"""The curve-fitting works with SciPy's leastsq, its thinnest wrapper, and hand-written Jacobians.

    scipy_fit.py MODEL FILE ROWS GROUPS START...

A FILE of native doubles (all x, then all y) is fitted repeatedly; each run prints its seconds and
the sum of the groups' RSS. A CSV file is read and fitted once, as a user's script would.
"""

import sys
import time

import numpy as np
from scipy.optimize import leastsq


class Peaks:
    """Terms a exp(-(x - m)^2 / s^2) after a decay (two parameters) or a level (one)."""

    def __init__(self, x, y, size):
        self.x, self.y, self.first = x, y, size % 3
        self.columns = np.ones((size, len(x)))

    def residuals(self, p):
        """Leaves the exponentials in their columns, for a Jacobian at the same point."""
        if self.first == 2:
            np.exp(-p[1] * self.x, out=self.columns[0])
        r = p[0] * self.columns[0] - self.y
        for j in range(self.first, len(p), 3):
            z = (self.x - p[j + 1]) / p[j + 2]
            r += p[j] * np.exp(-z * z, out=self.columns[j])
        return r

    def jacobian(self, p):
        if self.first == 2:
            np.multiply(-p[0] * self.x, self.columns[0], out=self.columns[1])
        for j in range(self.first, len(p), 3):
            z = (self.x - p[j + 1]) / p[j + 2]
            np.multiply(2 * p[j] / p[j + 2] * z, self.columns[j], out=self.columns[j + 1])
            np.multiply(z, self.columns[j + 1], out=self.columns[j + 2])
        return self.columns


class Logistic:
    """bottom + (top - bottom) / (1 + (ec50 / x)^hill)."""

    def __init__(self, x, y, _size):
        self.log_x, self.y = np.log(x), y

    def residuals(self, p):
        self.distance = np.log(p[2]) - self.log_x
        self.share = 1 / (1 + np.exp(p[3] * self.distance))
        return p[0] + (p[1] - p[0]) * self.share - self.y

    def jacobian(self, p):
        rest = 1 - self.share
        slope = (p[0] - p[1]) * self.share * rest
        return np.array([rest, self.share, slope * (p[3] / p[2]), slope * self.distance])


def fit_all(kind, x, y, groups, start):
    total = 0.0
    for group_x, group_y in zip(x.reshape(groups, -1), y.reshape(groups, -1)):
        model = kind(group_x, group_y, len(start))
        best, _ = leastsq(model.residuals, start, Dfun=model.jacobian, col_deriv=True)
        r = model.residuals(best)
        total += r @ r
    return total


def main(name, file, _rows, groups, *start):
    np.seterr(all="ignore")
    kind = Logistic if name == "logistic" else Peaks
    once = file.endswith(".csv")
    if once:
        x, y = np.ascontiguousarray(np.loadtxt(file, delimiter=",", skiprows=1, unpack=True))
    else:
        x, y = np.fromfile(file).reshape(2, -1)
    begin, runs = time.perf_counter(), 0
    while runs == 0 or (not once and (runs < 2 or time.perf_counter() - begin < 10)):
        before = time.perf_counter()
        rss = fit_all(kind, x, y, int(groups), np.array(start, dtype=float))
        print(f"{time.perf_counter() - before:.9f} {rss:.17g}")
        runs += 1


if __name__ == "__main__":
    main(*sys.argv[1:])
