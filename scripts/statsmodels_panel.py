#!/usr/bin/env python3
"""Prints, as JSON, the investment regression done with pandas and a dummy for every effect.

Usage: scripts/statsmodels_panel.py PANEL.csv SHOCKS.csv GDP.csv

It starts from the raw files, so it checks the cleaning and the weighting of shocks too.
"""

import importlib
import json
import sys
from typing import Any

# These libraries have no type annotations here, so they are loaded by name.
np = importlib.import_module("numpy")
pd = importlib.import_module("pandas")
linear = importlib.import_module("statsmodels.regression.linear_model")
linalg = importlib.import_module("scipy.linalg")

CONTROLS = ["total_assets", "sales_growth", "leverage", "net_financial_assets"]


def annual_shocks(path: str) -> dict[int, float]:
    """Easings by year, from monthly rises dated like 2001M01."""
    rise = dict(pd.read_csv(path).values)
    shocks = {}
    for year in range(1900, 2100):
        weights = {f"{year}M{m:02d}": (13 - m) / 12 for m in range(1, 13)}
        weights |= {f"{year - 1}M{m}": (m - 1) / 12 for m in (10, 11, 12)}
        if all(month in rise for month in weights):
            shocks[year] = -sum(w * rise[month] for month, w in weights.items())
    return shocks


def lag(column: Any) -> Any:
    """Last year's value, for a column indexed by firm and year."""
    later = column.rename(lambda year: year + 1, level="year")
    return later.reindex(column.index)


def winsorise(column: Any) -> Any:
    return column.clip(column.quantile(0.005), column.quantile(0.995))


def standardise(column: Any) -> Any:
    return (column - column.mean()) / column.std()


def variables(panel: str, shocks: str, gdp: str) -> Any:
    raw = pd.read_csv(panel).set_index(["firm", "year"])
    raw = raw[(raw.capital > 0) & (raw.value_added > 0)]
    raw = raw[~((raw.leverage < 0) | (raw.leverage > 10))]
    raw = raw[~(raw.net_financial_assets.abs() > 10)].copy()
    year = raw.index.get_level_values("year")
    mrpk = winsorise(np.log(raw.value_added / raw.capital))
    mrpk = lag(standardise(mrpk - mrpk.groupby("firm").transform("mean")))
    raw["total_assets"] = np.log(raw.total_assets)
    raw["sales_growth"] = np.log(raw.sales / lag(raw.sales))
    table = pd.DataFrame({name: lag(standardise(raw[name])) for name in CONTROLS})
    table["y"] = winsorise(np.log(raw.capital / lag(raw.capital)))
    table["investment"] = lag(table.y)
    table["mrpk"] = mrpk
    table["mrpk_x_shock"] = mrpk * year.map(annual_shocks(shocks))
    growth = dict(pd.read_csv(gdp).values)
    table["mrpk_x_gdp_growth"] = mrpk * (year - 1).map(growth)
    table["sector_year"] = raw.sector + year.astype(str)
    return table.dropna().reset_index()


def main() -> None:
    table = variables(*sys.argv[1:4])
    names = [n for n in table if n not in ("y", "firm", "year", "sector_year")]
    dummies = pd.get_dummies(table[["firm", "sector_year"]].astype(str)).astype(float)
    _, triangle, order = linalg.qr(dummies.values, mode="economic", pivoting=True)
    independent = order[: int((np.abs(np.diag(triangle)) > 1e-9).sum())]
    design = pd.concat([table[names], dummies.iloc[:, independent]], axis=1)
    results = {}
    for cluster in ("sector_year", "firm", "year"):
        groups = {"groups": pd.factorize(table[cluster])[0]}
        fit = linear.OLS(table.y, design).fit("pinv", "cluster", groups, use_t=True)
        results[cluster] = {
            "observations": len(table),
            "r_squared": 1 - fit.ssr / fit.centered_tss,
            "estimate": fit.params[names].to_dict(),
            "standard_error": fit.bse[names].to_dict(),
            "p_value": fit.pvalues[names].to_dict(),
        }
    json.dump(results, sys.stdout)


if __name__ == "__main__":
    main()
