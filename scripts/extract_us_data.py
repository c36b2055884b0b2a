#!/usr/bin/env python3
"""Writes data/us/*.csv from the St Louis Fed database in Debian's gretl-data.

Usage: scripts/extract_us_data.py [DATABASE_FOLDER [OUTPUT_FOLDER]]

A gretl database is an index of two lines a series, and a file of all the series' values in
that order, as little-endian single-precision numbers with -999 for a missing one.
"""

import csv
import struct
import sys
from pathlib import Path

FIRST_YEAR = 1947
MISSING = -999.0
MONTHLY = ["fedfunds", "cnp16ov"]
QUARTERLY = [
    "gdpc1",
    "pcecc96",
    "gpdic1",
    "gcec1",
    "expgsc1",
    "impgsc1",
    "gdp",
    "grecpt",
    "hoanbs",
    "comprnfb",
    "ipdnbs",
    "cumfn",
    "usnptl",
]
ANNUAL_MEANS = ["grecpt", "gdp"]

# Values by year and by the month or quarter in it, counted from 1.
Series = dict[tuple[int, int], float]


def as_published(value: float) -> float:
    """The shortest decimal that gives the same single-precision number."""
    for digits in range(1, 10):
        decimal = float(f"{value:.{digits}g}")
        if struct.pack("<f", decimal) == struct.pack("<f", value):
            return decimal
    return value


def read_database(folder: Path) -> dict[str, Series]:
    """The series named above."""
    index = (folder / "fedstl.idx").read_text(encoding="latin-1").splitlines()
    lines = [line for line in index if not line.startswith("#")]
    numbers = (folder / "fedstl.bin").read_bytes()
    found: dict[str, Series] = {}
    offset = 0
    for title, span in zip(lines[::2], lines[1::2]):
        name, fields = title.split()[0], span.split()
        count = int(fields[-1])
        if name in MONTHLY + QUARTERLY:
            per_year = {"M": 12, "Q": 4}[fields[0]]
            year, part = (int(word) for word in fields[1].split("."))
            values = struct.unpack_from(f"<{count}f", numbers, offset)
            found[name] = {
                (year + t // per_year, t % per_year + 1): as_published(value)
                for t, value in enumerate(values, start=part - 1)
                if value != MISSING
            }
        offset += 4 * count
    if offset != len(numbers):
        sys.exit(f"{folder}: the index does not describe the file of values")
    return found


def annual_mean(series: Series) -> Series:
    """The mean of each complete year of a quarterly series."""
    return {
        (year, 1): round(sum(series[year, q] for q in range(1, 5)) / 4, 3)
        for year, _ in series
        if all((year, q) in series for q in range(1, 5))
    }


def write(path: Path, columns: dict[str, Series], spelling: str) -> None:
    """One table, with a row for every period in which any column has a value."""
    periods = sorted({p for s in columns.values() for p in s if p[0] >= FIRST_YEAR})
    with path.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(["date", *columns])
        for period in periods:
            cells = [
                f"{s[period]:.10g}" if period in s else "" for s in columns.values()
            ]
            table.writerow([spelling.format(*period), *cells])


def main() -> None:
    source = Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/gretl/db")
    bundled = Path(__file__).resolve().parent.parent / "data" / "us"
    target = Path(sys.argv[2]) if len(sys.argv) > 2 else bundled
    target.mkdir(parents=True, exist_ok=True)
    series = read_database(source)
    write(target / "monthly.csv", {n: series[n] for n in MONTHLY}, "{0}M{1:02d}")
    write(target / "quarterly.csv", {n: series[n] for n in QUARTERLY}, "{0}Q{1}")
    annual = {f"{n}_annual": annual_mean(series[n]) for n in ANNUAL_MEANS}
    write(target / "annual.csv", annual, "{0}")


if __name__ == "__main__":
    main()
