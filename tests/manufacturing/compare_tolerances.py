"""Compare EN 15800 grade 2 with the tolerances in Gutekunst's catalogue of compression springs.

    python -m tests.manufacturing.compare_tolerances CATALOGUE.csv

tests/validation/compare_catalogue.py says where the catalogue is found.
"""

import argparse
from collections import defaultdict
from pathlib import Path

from coilwright.families.helical.manufacturing.tolerances import study_tolerances
from coilwright.families.helical.model.compression import CompressionSpec
from coilwright.families.helical.model.spec import PointSpec
from tests.validation.compare_catalogue import ENDS, GRADES, listed, read_rows

AGREEMENT = 0.05


def tolerances(row, material):
    spec = CompressionSpec(
        method="en13906",
        standard="en",
        grade=2,
        material=material,
        ends=ENDS[row["Fdn"]],
        wire_diameter=listed(row, "d (mm)"),
        mean_diameter=listed(row, "D (mm)"),
        active_coils=listed(row, "n (pc.)"),
        free_length=listed(row, "L0 (mm)"),
        points=(PointSpec(force=listed(row, "Fn (N)") or 0.0),),
    )
    return study_tolerances(spec).tolerances


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("catalogue", type=Path)
    ratios, outside = defaultdict(list), 0
    for row in read_rows(parser.parse_args().catalogue):
        found = tolerances(row, GRADES[row["Mat"]])
        if found.coil_diameter is None:
            outside += 1
            continue
        ours = {"Detol (mm)": found.coil_diameter, "L0tol (mm)": found.free_length, "Fntol (N)": found.loads[0]}
        for column, value in ours.items():
            if figure := listed(row, column):
                ratios[f"{column}, {row['Mat']}"].append(value / figure)
        if row["Mat"] != "EN 10270-1" and ours["L0tol (mm)"] > (1 + AGREEMENT) * listed(row, "L0tol (mm)"):
            as_carbon = tolerances(row, GRADES["EN 10270-1"]).free_length
            ratios["L0tol of stainless where ours is wider, as carbon steel"].append(
                as_carbon / listed(row, "L0tol (mm)")
            )
    print(f"{outside} springs are outside the standard's scope")
    for name, each in sorted(ratios.items()):
        agreeing = sum(abs(ratio - 1) <= AGREEMENT for ratio in each)
        tighter = sum(ratio < 1 - AGREEMENT for ratio in each)
        print(f"{name}: {agreeing} of {len(each)} within 5 % ({agreeing / len(each):.1%}); ours tighter in {tighter}")


if __name__ == "__main__":
    main()
