#!/usr/bin/env python3
"""Prints, as JSON, the cycles that statsmodels finds in the logarithm of one column.

Usage: scripts/statsmodels_filters.py TABLE.csv COLUMN LAMBDA SHORTEST LONGEST
"""

import csv
import importlib
import json
import math
import sys


def main() -> None:
    path, column = sys.argv[1:3]
    smoothing, shortest, longest = (float(word) for word in sys.argv[3:6])
    with open(path, encoding="utf-8") as file:
        logs = [math.log(float(r[column])) for r in csv.DictReader(file) if r[column]]
    # statsmodels has no type annotations, so it is loaded by name.
    hp = importlib.import_module("statsmodels.tsa.filters.hp_filter")
    cf = importlib.import_module("statsmodels.tsa.filters.cf_filter")
    cycles = {
        "hp": hp.hpfilter(logs, smoothing)[0].tolist(),
        "cf": cf.cffilter(logs, shortest, longest, drift=True)[0].tolist(),
    }
    json.dump(cycles, sys.stdout)


if __name__ == "__main__":
    main()
