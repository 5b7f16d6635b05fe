#!/usr/bin/env python3
"""Writes fertility.csv to standard output, given data/gapminder.json of the npm package vega-datasets."""
import csv
import json
import sys
from pathlib import Path

YEARS: tuple[int, int] = (1965, 2005)


def main(path: str) -> None:
    rows = {(row["country"], row["year"]): row for row in json.loads(Path(path).read_text())}
    out = csv.writer(sys.stdout, lineterminator="\n")
    out.writerow(["country", "population", *YEARS])
    for country in sorted({country for country, _ in rows}):
        out.writerow([country, rows[country, YEARS[-1]]["pop"], *(rows[country, year]["fertility"] for year in YEARS)])


if __name__ == "__main__":
    main(sys.argv[1])
