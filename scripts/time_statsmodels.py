"""Times statsmodels' Kalman filter on a solved model from LikelihoodBenchmark.

Prints [log likelihood, median seconds]. Unit roots get a large variance, and the
limit is taken by extrapolation, outside the timing.
"""

import json
import statistics
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from scipy import linalg  # type: ignore
from statsmodels.tsa.statespace.kalman_filter import KalmanFilter  # type: ignore


def build(system: dict[str, Any], large: float) -> tuple[Any, int]:
    """The filter on the states and the observed variables, and its unit roots."""
    transition = np.array(system["transition"])
    size = len(transition)
    pairs = list(zip(system["observed"], system["observed_states"]))
    extra = [row for row, state in pairs if state < 0]
    moves = np.vstack([transition, np.array(system["state_loading"])[extra]])
    impact = np.vstack(
        [system["state_shock_loading"], np.array(system["shock_loading"])[extra]]
    )
    noise = impact @ np.array(system["shock_covariance"]) @ impact.T
    _, vectors, roots = linalg.schur(
        transition, sort=lambda re, im: np.hypot(re, im) > 1 - 1e-6
    )
    diffuse = vectors[:, :roots] @ vectors[:, :roots].T
    stable = (np.eye(size) - diffuse) @ transition
    before = linalg.solve_discrete_lyapunov(stable, noise[:size, :size])
    first = moves @ (before + large * diffuse) @ moves.T + noise
    data = np.array(system["data"], dtype=float)
    kalman = KalmanFilter(len(pairs), len(moves), impact.shape[1], tolerance=0)
    kalman.bind(data)
    chosen = [size + extra.index(row) if state < 0 else state for row, state in pairs]
    kalman["design"] = np.eye(len(moves))[chosen]
    kalman["obs_intercept"] = np.array(system["steady_state"])[system["observed"]]
    kalman["obs_cov"] = np.diag(system["error_variances"])
    kalman["transition"] = np.hstack([moves, np.zeros((len(moves), len(extra)))])
    kalman["selection"] = impact
    kalman["state_cov"] = np.array(system["shock_covariance"])
    wide = 10 * np.eye(len(moves))
    kalman.initialize_known(np.zeros(len(moves)), wide if system["wide"] else first)
    return kalman, roots


def main() -> None:
    system = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    values = []
    for large in (100.0, 200.0):
        kalman, roots = build(system, large)
        values.append(kalman.loglike() + roots * np.log(large) / 2)
    times: list[float] = []
    while len(times) < 5 or sum(times) < 1:
        start = time.perf_counter()
        kalman.loglike()
        times.append(time.perf_counter() - start)
    print(json.dumps([2 * values[1] - values[0], statistics.median(times)]))


if __name__ == "__main__":
    main()
