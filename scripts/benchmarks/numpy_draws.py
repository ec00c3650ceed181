"""The yardstick for draws.js: FOD's Monte Carlo run in NumPy, for the one-section project on standard input."""

import json
import sys
import time

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

DRAWS = 10_000
LN2 = float(np.log(2))
# DOC with its factors at both ends, then the half-life with both ends; see docs/parameters.md.
CLASSES = {
    "msw": (0.18, 0.8, 1.2, 7, 6, 9),
    "mbt": (0.023, 0.6, 1.2, 12, LN2 / 0.07, LN2 / 0.05),
    "food": (0.15, 0.8, 1.2, 4, LN2 / 0.2, LN2 / 0.1),
    "sludge": (0.15, 0.8, 1.2, 4, LN2 / 0.2, LN2 / 0.1),
    "garden": (0.2, 0.8, 1.2, 7, LN2 / 0.1, LN2 / 0.06),
    "paper": (0.4, 0.8, 1.2, 12, LN2 / 0.07, LN2 / 0.05),
    "textiles": (0.24, 0.8, 1.2, 12, LN2 / 0.07, LN2 / 0.05),
    "composites": (0.1, 0.8, 1.2, 12, LN2 / 0.07, LN2 / 0.05),
    "wood": (0.43, 0.8, 1.2, 23, LN2 / 0.04, LN2 / 0.02),
}


def percentiles(tonnes: Floats, classes: Floats, collecting_from: int, rate: float) -> Floats:
    """The 2.5th and 97.5th percentile of each year's emission. `tonnes` is by year and class."""
    draw = np.random.default_rng(1).triangular
    doc, doc_low, doc_high, life, life_low, life_high = classes.T[:, :, None]
    each = (len(classes), DRAWS)
    mass, mcf, methane_share = draw(0.9, 1, 1.1, DRAWS), draw(0.9, 1, 1, DRAWS), draw(0.475, 0.5, 0.525, DRAWS)
    potential = doc * draw(doc_low, 1, doc_high, each) * (mass * mcf * methane_share * 0.5 * 16 / 12)
    k = LN2 / draw(life_low, life, life_high, each)
    start = 0.5 + draw(4, 6, 8, DRAWS) / 12
    late = start >= 1
    kept, kept_at_first = np.exp(-k), np.exp(-k * (late + 1 - start))
    weights = np.stack([1 - kept_at_first, kept_at_first - kept]) * potential

    generated = np.zeros((len(tonnes) + 2, DRAWS))
    stock = np.zeros(each)
    for year, deposits in enumerate(tonnes):
        stock *= kept
        stock += deposits[:, None]
        generated[year + 1 : year + 3] += np.einsum("acd,cd->ad", weights, stock)
    emitted = np.where(late, generated[:-2], generated[1:-1])
    emitted *= 1 - draw(0, 0.1, 0.2, DRAWS)
    emitted[collecting_from:] *= 1 - rate * draw(0.5, 1, 1.5, DRAWS)
    return np.percentile(emitted, [2.5, 97.5], axis=1, overwrite_input=True)


def main() -> None:
    section = json.load(sys.stdin)["site"]["sections"][0]
    rows, collection = section["deposits"]["rows"], section["collection"][0]
    tonnes = np.array([row["amounts"] for row in rows], dtype=np.float64)
    classes = np.array([CLASSES[column["class"]] for column in section["deposits"]["columns"]], dtype=np.float64)
    times = []
    for _ in range(15):
        start = time.perf_counter()
        found = percentiles(tonnes, classes, collection["from"] - rows[0]["year"], collection["rate"] / 100)
        times.append((time.perf_counter() - start) * 1000)
    json.dump({"times": times, "last_year": found[:, -1].tolist()}, sys.stdout)


if __name__ == "__main__":
    main()
