"""Compare `en13906` with Gutekunst's catalogue of compression springs.

    python tests/validation/compare_catalogue.py CATALOGUE.csv

The catalogue is the maker's export of March 2020: assets/spring_catalogues/compression_springs.csv in
https://github.com/robertkovax/TrussFab. Like it, this takes the nominal wire size and a seating of 0.5.
"""

import argparse
import csv
import math
from pathlib import Path

from coilwright.families.helical.model import compression
from coilwright.materials.material import MATERIALS

GRADES = {"EN 10270-1": MATERIALS["en-dh"], "EN 10270-3-1.4310": MATERIALS["en-1.4310"]}
ENDS = {"Closed": "closed", "Closed and ground": "closed_ground"}
COLUMNS = {"rate": "R (N/mm)", "shortest_working_length": "Ln (mm)", "buckling_length": "Lk (mm)"}
AGREEMENT = 0.01


def read_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=";"))


def calculate(row):
    spec = compression.CompressionSpec(
        method="en13906",
        material=GRADES[row["Mat"]],
        ends=ENDS[row["Fdn"]],
        wire_diameter=float(row["d (mm)"]),
        mean_diameter=float(row["D (mm)"]),
        active_coils=float(row["n (pc.)"]),
        free_length=float(row["L0 (mm)"]),
    )
    return compression.analyze(spec).results


def listed(row, column):
    """The catalogue's figure, or None where it gives none."""
    return float(row[column].strip() or 0) or None


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("catalogue", type=Path)
    springs = [(row, calculate(row)) for row in read_rows(parser.parse_args().catalogue)]
    for name, column in COLUMNS.items():
        pairs = [(getattr(results, name), figure) for row, results in springs if (figure := listed(row, column))]
        agreeing = sum(abs(ours / figure - 1) <= AGREEMENT for ours, figure in pairs)
        print(f"{name}: {agreeing} of {len(pairs)} listed values within 1 % ({100 * agreeing / len(pairs):.2f} %)")
    unlisted = [results for row, results in springs if not listed(row, COLUMNS["buckling_length"])]
    stable = sum(
        math.isinf(each.buckling_length) or each.buckling_length <= each.shortest_working_length for each in unlisted
    )
    print(f"no buckling length listed: {stable} of {len(unlisted)} do not buckle above their shortest working length")


if __name__ == "__main__":
    main()
